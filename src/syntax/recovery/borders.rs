//! Where scalac's scanner has statements begin and end. An expression that the grammar has read across such a border
//! may have been misread.

use rustc_hash::FxHashMap;

use super::layout::{Fence, Layout};
use crate::source::Span;

#[derive(Default)]
pub struct Borders {
    /// By offset
    tokens: Vec<Token>,
}

#[derive(Clone, Copy)]
struct Token {
    offset: u32,
    statement: Span,
    /// It begins a line left of its region, as an operator may that takes the whole region for its operand.
    is_outdented: bool,
}

impl Borders {
    pub(super) fn of(layouts: &[Layout]) -> Self {
        let mut ends = FxHashMap::default();
        let mut token = |layout: &Layout, at: usize| {
            let own = layout.span(layout.statement(at));
            let end = *ends.entry((own.start, own.end)).or_insert_with(|| true_end(layout, at));
            let (region, lexeme) = (layout.region(at), &layout.tokens[at]);
            let is_outdented =
                region.fence == Fence::Indentation && lexeme.indent.is_some_and(|it| Some(it) < region.width);
            Token { offset: lexeme.span.start, statement: Span { end, ..own }, is_outdented }
        };
        let all = layouts.iter().flat_map(|layout| (0..layout.tokens.len()).map(move |at| (layout, at)));
        let mut tokens: Vec<_> = all.map(|(layout, at)| token(layout, at)).collect();
        tokens.sort_by_key(|token| token.offset);
        Self { tokens }
    }

    /// Whether something runs on past the end of the statement that it begins in.
    pub fn is_crossed_by(&self, span: Span) -> bool {
        self.at(span.start)
            .is_some_and(|first| self.at_or_after(first.statement.end).is_some_and(|next| next.offset < span.end))
    }

    /// Whether two statements in a row are apart for the scanner too.
    pub fn parts(&self, first: Span, second: Span) -> bool {
        self.at(first.start).is_none_or(|it| it.statement.end <= second.start)
            && self.at(second.start).is_none_or(|it| it.statement.start == second.start)
    }

    pub fn is_outdented(&self, operator: Span) -> bool {
        self.at(operator.start).is_some_and(|token| token.is_outdented)
    }

    fn at(&self, offset: u32) -> Option<Token> {
        self.at_or_after(offset).filter(|token| token.offset == offset)
    }

    fn at_or_after(&self, offset: u32) -> Option<Token> {
        self.tokens.get(self.tokens.partition_point(|token| token.offset < offset)).copied()
    }
}

/// Where the statement of a token ends. The `;` of `for a <- as; b <- bs yield` does not end it.
fn true_end(layout: &Layout, at: usize) -> u32 {
    let (mut tokens, mut is_open) = (layout.statement(at), false);
    while layout.word(tokens.end) == ";" && tokens.end + 1 < layout.tokens.len() {
        for token in tokens.clone().filter(|&token| std::ptr::eq(layout.region(token), layout.region(at))) {
            match layout.word(token) {
                "for" => is_open = !matches!(layout.word(token + 1), "(" | "{"),
                "yield" | "do" => is_open = false,
                _ => {}
            }
        }
        if !is_open {
            break;
        }
        tokens = layout.statement(tokens.end + 1);
    }
    layout.span(tokens).end
}
