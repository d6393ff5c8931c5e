//! Refinements whose braces the grammar takes for something else, or does not expect.

use super::layout::Phrase;
use super::{Layout, Respelling};

/// `def f: A & B { type T }` becomes `def f: (A & B { type T })`. The grammar takes the braces for the method's body.
pub fn enclose_results(layout: &Layout, respelling: &mut Respelling) {
    for def in layout.find(|word| word == "def") {
        let limit = layout.statement(def).end;
        let mut head = std::iter::successors(Some(def + 1), |&at| Some(layout.past(at)))
            .take_while(|&at| at < limit && !matches!(layout.word(at), "=" | "def"));
        let Some(colon) = head.find(|&at| layout.word(at) == ":") else { continue };
        if let Some(last) = head.last().filter(|&last| layout.word(last) == "{" && layout.partner(last).is_some())
            && layout.tokens[last].indent.is_none()
            && layout.tokens[last].phrase == Phrase::Signature
        {
            respelling.enclose(layout.span(colon + 1..layout.past(last)), "(", ")");
        }
    }
}

/// The type `A with { type T }` becomes `A { type T }`.
pub fn blank_with(layout: &Layout, respelling: &mut Respelling) {
    for with in layout.find(|word| word == "with").filter(|&with| layout.word(with + 1) == "{") {
        let token = &layout.tokens[with];
        if matches!(token.phrase, Phrase::Signature | Phrase::Type) && token.indent.is_none() && !layout.ends_line(with)
        {
            respelling.blank(token.span);
        }
    }
}

/// The type `{ def f: A } @unchecked` becomes `({ def f: A }) @unchecked`.
pub fn enclose_annotated(layout: &Layout, respelling: &mut Respelling) {
    for open in layout.find(|word| word == "{").filter(|&open| layout.word_before(open) == ":") {
        let end = layout.past(open);
        if layout.word(end) == "@" && !layout.ends_line(end - 1) {
            respelling.enclose(layout.span(open..end), "(", ")");
        }
    }
}
