//! A text without its long runs of spaces. The lexer reads each space several times, and a text that
//! has been abridged is mostly spaces.

use std::borrow::Cow;
use std::cell::Cell;

const RUN: [u8; 24] = [b' '; 24];

pub struct Squeezed<'t> {
    pub text: Cow<'t, str>,
    /// For each run: the offset just after the one space that is left of it, and all that is gone up to there
    cuts: Vec<(usize, usize)>,
    /// How many cuts lay before the last offset that was asked for. The next is seldom far.
    passed: Cell<usize>,
}

impl<'t> Squeezed<'t> {
    /// Indentation stays as it is.
    pub fn of(text: &'t str) -> Self {
        let finder = memchr::memmem::Finder::new(&RUN);
        let (mut kept, mut cuts, mut copied, mut from) = (String::new(), Vec::new(), 0, 0);
        while let Some(start) = finder.find(&text.as_bytes()[from..]).map(|found| from + found) {
            from = start + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b' ').count();
            if text[..start].ends_with(|before: char| !before.is_whitespace()) || text[from..].starts_with('\n') {
                kept.push_str(&text[copied..=start]);
                cuts.push((kept.len(), from - kept.len()));
                copied = from;
            }
        }
        let text = if cuts.is_empty() { Cow::Borrowed(text) } else { Cow::Owned(kept + &text[copied..]) };
        Self { text, cuts, passed: Cell::new(0) }
    }

    /// Where an offset lies in the text as it was given.
    pub fn original(&self, offset: usize) -> usize {
        let is_passed = |&(after, _): &(usize, usize)| after <= offset;
        let (before, ahead) = self.cuts.split_at(self.passed.get());
        if !before.last().is_none_or(is_passed) || ahead.first().is_some_and(is_passed) {
            self.passed.set(self.cuts.partition_point(is_passed));
        }
        offset + self.cuts[..self.passed.get()].last().map_or(0, |&(_, gone)| gone)
    }
}

#[cfg(test)]
mod tests {
    use super::Squeezed;

    #[test]
    fn every_word_maps_back_to_its_place() {
        let text = format!("a ={0}b\n{0}c{0}d", " ".repeat(30));
        let squeezed = Squeezed::of(&text);
        assert_eq!(squeezed.text, format!("a = b\n{}c d", " ".repeat(30)));
        for word in ['a', '=', 'b', 'c', 'd'] {
            let at = squeezed.text.find(word).unwrap();
            assert_eq!(&text[squeezed.original(at)..squeezed.original(at + 1)], word.to_string());
        }
    }
}
