//! Regions that the grammar knows only in braces.

use super::layout::{Fence, Lexeme, Phrase, Region};
use super::{Layout, Respelling};
use crate::source::Span;

/// The grammar has no indented cases after a named argument's `=`, nor in a type before a comma, and no case
/// on the line of its `match`.
pub fn brace_cases(layout: &Layout, respelling: &mut Respelling) {
    brace_regions(layout, respelling, |opener, region| {
        begins_with_case(layout, region)
            && match (opener.word, opener.phrase) {
                ("=", Phrase::Expression) => true,
                ("match", Phrase::Type | Phrase::Signature) => layout.word(region.tokens.end) == ",",
                _ => false,
            }
    });
    for case in layout.find(|word| word == "case").filter(|&case| matches!(layout.word_before(case), "match" | "=")) {
        if layout.tokens[case].indent.is_none() && layout.tokens[case].phrase == Phrase::Expression {
            respelling.enclose(layout.span(case..layout.statement(case).end), "{", "}");
        }
    }
}

/// An indented block is an operand like any other: a selection or an ascription may follow its end.
pub fn brace_operands(layout: &Layout, respelling: &mut Respelling) {
    brace_regions(layout, respelling, |opener, region| {
        opener.word == "="
            && matches!(opener.phrase, Phrase::Signature | Phrase::Given)
            && matches!(layout.word(region.tokens.end), "." | ":")
            && layout.statement(region.tokens.start - 1).end > region.tokens.end
    });
}

/// The grammar ends a `return` with its line.
pub fn brace_returned(layout: &Layout, respelling: &mut Respelling) {
    brace_regions(layout, respelling, |opener, _| opener.word == "return");
}

fn brace_regions(layout: &Layout, respelling: &mut Respelling, is_wanted: impl Fn(&Lexeme, &Region) -> bool) {
    for region in layout.regions[1..].iter().filter(|it| it.fence == Fence::Indentation && !it.tokens.is_empty()) {
        let opener = &layout.tokens[region.tokens.start - 1];
        if is_wanted(opener, region) {
            respelling.enclose(Span { start: opener.span.end, ..layout.span(region.tokens.clone()) }, "{", "}");
        }
    }
}

fn begins_with_case(layout: &Layout, region: &Region) -> bool {
    layout.word(region.tokens.start) == "case" && !matches!(layout.word(region.tokens.start + 1), "class" | "object")
}

/// The grammar does not let `else` follow the braces of a `catch`.
pub fn brace_try_before_else(layout: &Layout, respelling: &mut Respelling) {
    for first in layout.find(|word| word == "try").filter(|&at| !layout.starts_statement(at)) {
        let handler = layout.past(first + 1) + 1;
        let end = layout.past(handler);
        if layout.word(handler - 1) == "catch" && layout.word(handler) == "{" && layout.word(end) == "else" {
            respelling.enclose(layout.span(first..end), "{", "}");
        }
    }
}
