//! A text as the parser is to see it, and the way back from its offsets to the true ones. Knows no Scala.

use std::cmp::Reverse;

use crate::source::Span;
use crate::syntax::flat::{Flat, Grammar, Kinds};
use crate::syntax::limits::Refusal;

#[derive(Clone, PartialEq)]
pub struct Respelling<'a> {
    text: &'a str,
    /// As long as the text
    overwritten: Vec<u8>,
    /// They do not overlap.
    edits: Vec<Edit>,
    /// Line comments that were blanked. They may be directives, so the tree gets them back.
    hidden_comments: Vec<Span>,
}

/// A change of length.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Edit {
    offset: u32,
    /// Of the brackets that close at one offset, the one that opened last comes first.
    opened: Reverse<u32>,
    removed: u32,
    inserted: &'static str,
}

impl<'a> Respelling<'a> {
    pub fn of(text: &'a str) -> Self {
        Self { text, overwritten: text.into(), edits: vec![], hidden_comments: vec![] }
    }

    /// Overwrites whole characters with an ASCII one.
    pub fn fill(&mut self, span: Span, byte: u8) {
        self.overwritten[span.range()].fill(byte);
    }

    pub fn blank(&mut self, span: Span) {
        self.fill(span, b' ');
    }

    /// Blanks the space between two tokens, with the comments in it, so that they stand on one line.
    pub fn join(&mut self, gap: Span, comments: &[Span]) {
        self.blank(gap);
        self.hidden_comments.extend(comments.iter().filter(|comment| self.text[comment.range()].starts_with("//")));
    }

    pub fn insert(&mut self, offset: u32, words: &'static str) {
        self.edits.push(Edit { offset, opened: Reverse(0), removed: 0, inserted: words });
    }

    /// Takes out one token or one gap, so that no other edit falls inside. For the start of a line, where
    /// blanks would change the indentation.
    pub fn remove(&mut self, span: Span) {
        self.edits.push(Edit { offset: span.start, opened: Reverse(0), removed: span.end - span.start, inserted: "" });
    }

    pub fn enclose(&mut self, span: Span, open: &'static str, close: &'static str) {
        self.insert(span.start, open);
        self.edits.push(Edit { offset: span.end, opened: Reverse(span.start), removed: 0, inserted: close });
    }

    pub fn spelled(&mut self) -> String {
        self.edits.sort_unstable();
        let (mut spelled, mut done) = (Vec::with_capacity(self.text.len()), 0);
        for edit in &self.edits {
            spelled.extend_from_slice(&self.overwritten[done..edit.offset as usize]);
            spelled.extend_from_slice(edit.inserted.as_bytes());
            done = (edit.offset + edit.removed) as usize;
        }
        spelled.extend_from_slice(&self.overwritten[done..]);
        String::from_utf8(spelled).expect("only whole characters are overwritten")
    }

    pub fn parse<K: Kinds>(&mut self, grammar: &Grammar<K>) -> Result<Flat<K>, Refusal> {
        let parsed = grammar.parse(&self.spelled());
        let original = self.way_back();
        let mut flat =
            parsed.map_err(|refusal| Refusal::at(self.text, original(refusal.span.start) as usize, refusal.message))?;
        if !self.edits.is_empty() {
            flat.relocate(original);
        }
        flat.line_comments.extend(&self.hidden_comments);
        flat.line_comments.sort_unstable();
        flat.line_comments.dedup();
        Ok(flat)
    }

    /// From an offset of the spelled text to the true one. All of an insertion maps to the place where it was made.
    fn way_back(&self) -> impl Fn(u32) -> u32 {
        // For each edit: where it starts and ends in the spelled text, and where it ends in the true one.
        let mut places: Vec<(u32, u32, u32)> = vec![];
        for edit in &self.edits {
            let start = places.last().map_or(edit.offset, |&(_, end, true_end)| end + edit.offset - true_end);
            places.push((start, start + edit.inserted.len() as u32, edit.offset + edit.removed));
        }
        move |offset| match places[..places.partition_point(|&(start, ..)| start <= offset)] {
            [] => offset,
            [.., (_, end, true_end)] => true_end + offset.saturating_sub(end),
        }
    }
}
