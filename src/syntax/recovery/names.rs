//! Names that the grammar takes for something else.

use super::layout::Phrase;
use super::modifiers::definer;
use super::vocabulary::{can_end_statement, is_name, is_operator, is_soft_modifier};
use super::{Layout, Respelling};
use crate::source::Span;

/// Gives each such name a spelling that means nothing to the grammar. Lowering reads the true one.
pub fn disguise(layout: &Layout, respelling: &mut Respelling) {
    for (at, token) in layout.tokens.iter().enumerate() {
        if is_operand_like_modifier(layout, at) || is_lone_operator(layout, at) || is_inline_scrutinee(layout, at) {
            respelling.fill(token.span, b'x');
        } else if is_infix_star(layout, at) {
            respelling.fill(token.span, b'%');
        }
    }
}

/// The grammar has no `super[Parent].T` among its types. It sees one name before the dot, which lowering takes apart.
pub fn join_qualified_super(layout: &Layout, respelling: &mut Respelling) {
    for at in layout.find(|word| word == "super") {
        if [1, 3, 4].map(|offset| layout.word(at + offset)) == ["[", "]", "."] && is_name(layout.word(at + 2)) {
            respelling.fill(layout.span(at..at + 4), b'x');
        }
    }
}

/// The grammar lacks some of Unicode's symbols, and a `/` at the end of some operators. Each becomes one of its length.
pub fn simplify_symbols(layout: &Layout, respelling: &mut Respelling) {
    for at in layout.find(|word| is_operator(word) && !word.starts_with('`')) {
        let start = layout.tokens[at].span.start as usize;
        for (offset, symbol) in layout.word(at).char_indices().filter(|(_, symbol)| !symbol.is_alphanumeric()) {
            let known = match (symbol, symbol.len_utf8()) {
                ('/', _) => "%",
                (_, 2) => "±",
                (_, 3) => "→",
                _ => "",
            };
            for (place, byte) in (start + offset..).zip(known.bytes()) {
                respelling.fill(Span::new(place, place + 1), byte);
            }
        }
    }
}

/// The `open` of `open max 0`, which no definition follows.
fn is_operand_like_modifier(layout: &Layout, at: usize) -> bool {
    let is_inline_control = || {
        let mut rest = (at..layout.statement(at).end).take_while(|&next| next == at || layout.word(next) != "inline");
        layout.word(at) == "inline" && rest.any(|next| matches!(layout.word(next), "if" | "match"))
    };
    is_soft_modifier(layout.word(at))
        && layout.tokens[at].phrase == Phrase::Expression
        && is_name(layout.word(at + 1))
        && !matches!(layout.word(at + 2), ":" | "," | ")")
        && definer(layout, at).is_none()
        && !is_inline_control()
}

/// A statement or a branch such as `???`, which the grammar can take for an operator between two lines.
fn is_lone_operator(layout: &Layout, at: usize) -> bool {
    let follows_condition = || {
        let open = layout.partner(at - 1).filter(|&open| open < at);
        open.is_some_and(|open| matches!(layout.word_before(open), "if" | "while"))
    };
    layout.tokens[at].phrase == Phrase::Expression
        && is_operator(layout.word(at))
        && layout.statement(at).end == at + 1
        && (layout.starts_statement(at) || follows_condition())
}

/// The `!!` of `inline !![T] match`, which makes the grammar take `inline` for its left operand.
fn is_inline_scrutinee(layout: &Layout, at: usize) -> bool {
    layout.word_before(at) == "inline"
        && layout.tokens[at].phrase == Phrase::Expression
        && is_operator(layout.word(at))
        && layout.word(at + 1) == "["
}

/// The `*` of the pattern `a * b`, which the grammar takes for that of `rest*`. A `%` binds just as tightly.
fn is_infix_star(layout: &Layout, at: usize) -> bool {
    layout.word(at) == "*"
        && matches!(layout.tokens[at].phrase, Phrase::Pattern | Phrase::Signature)
        && can_end_statement(layout.word_before(at))
        && !layout.ends_line(at)
        && is_name(layout.word(at + 1))
}
