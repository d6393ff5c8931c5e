//! Line breaks that end a statement for the grammar and not for Scala, or the reverse.

use super::layout::{Fence, Lexeme, Phrase};
use super::vocabulary::{can_end_statement, is_arrow, is_name};
use super::{Layout, Respelling};
use crate::source::Span;

/// Puts a token on the line of the one before it.
pub fn join(layout: &Layout, at: usize, respelling: &mut Respelling) {
    respelling.join(layout.gap(at), layout.comments_in(layout.gap(at)));
}

/// A line's indentation ends where a comment begins, and for the grammar where its first token does.
pub fn remove_leading_comments(layout: &Layout, respelling: &mut Respelling) {
    for at in layout.line_starts() {
        let gap = layout.gap(at);
        let on_the_line = |comment: &&Span| !layout.spans_lines(Span { start: comment.start, ..gap });
        if let Some(first) = layout.comments_in(gap).iter().find(on_the_line) {
            respelling.remove(Span { start: first.start, ..gap });
        }
    }
}

/// An indented line that begins with a bracket applies what came before it. The grammar sees a new statement.
///
/// So it does after an `export` or a `given` that stands alone, which it takes for a name.
pub fn join_continuations(layout: &Layout, respelling: &mut Respelling) {
    for at in layout.line_starts() {
        let follows_keyword = matches!(layout.word(at - 1), "export" | "given")
            && layout.tokens[at - 1].phrase == Phrase::Expression
            && layout.word_before(at - 1) != "."
            && layout.tokens[at].indent > layout.region(at).width;
        let is_in_block = layout.region(at).fence != Fence::Parentheses;
        if follows_keyword || is_in_block && applies_last_line(layout, at) && !may_be_statement(layout, at) {
            join(layout, at, respelling);
        }
    }
}

/// Joins the lines that go on with a statement where the grammar has ended it.
pub fn join_rejected(layout: &Layout, respelling: &mut Respelling) {
    for at in layout.line_starts().filter(|&at| !layout.starts_statement(at)) {
        let region = layout.region(at);
        // The grammar closes an indented region at a comma that ends a line, as in `derives A,`.
        let follows_comma = layout.word(at - 1) == "," && region.fence != Fence::Parentheses;
        let is_in_generator = region.fence == Fence::Parentheses
            && layout.word_before(region.tokens.start - 1) == "for"
            && layout.tokens[at].indent > region.width
            && is_name(layout.word(at));
        let is_in_item = region.fence == Fence::Parentheses && applies_last_line(layout, at);
        if follows_comma || is_in_generator || is_in_item {
            join(layout, at, respelling);
        }
    }
}

/// A comma ends all the indented regions of its item. The grammar is sure to see that only at the end of a line.
pub fn break_after_commas(layout: &Layout, respelling: &mut Respelling) {
    for comma in layout.line_starts().filter(|&at| layout.word(at) == ",") {
        if !layout.ends_line(comma) && !is_beside(layout, comma) {
            respelling.insert(layout.tokens[comma].span.end, "\n");
        }
    }
}

/// A bracket after a blank line begins a statement. The grammar takes it for the body or parameters of a class.
pub fn separate_after_blank_lines(layout: &Layout, respelling: &mut Respelling) {
    for at in layout.line_starts().filter(|&at| matches!(layout.word(at), "{" | "(")) {
        let last = &layout.tokens[at - 1];
        let is_head = matches!(last.phrase, Phrase::Class | Phrase::Parents | Phrase::Signature);
        if is_head && is_beside(layout, at) && layout.starts_statement(at) && layout.follows_blank_line(at) {
            respelling.insert(last.span.end, ";");
        }
    }
}

/// The grammar allows a semicolon with no statement before it only in a block.
pub fn blank_empty_statements(layout: &Layout, respelling: &mut Respelling) {
    for at in layout.find(|word| word == ";") {
        if layout.word_before(at) == ";"
            && layout.tokens[at].indent.is_none()
            && layout.region(at).fence != Fence::Parentheses
        {
            respelling.blank(layout.tokens[at].span);
        }
    }
}

fn applies_last_line(layout: &Layout, at: usize) -> bool {
    // The enumerators of a `for` may hang below the first one, with no region of their own.
    let is_enumerator = layout.word(at) == "("
        && layout.tokens[at].phrase == Phrase::Expression
        && matches!(layout.word(layout.past(at)), "<-" | "←" | "=");
    matches!(layout.word(at), "(" | "[")
        && !is_enumerator
        && !layout.starts_statement(at)
        && can_end_statement(layout.word(at - 1))
        && is_beside(layout, at)
        && layout.tokens[at].indent > layout.region(at).width
}

/// Whether a token lies in the region of the one before it.
fn is_beside(layout: &Layout, at: usize) -> bool {
    std::ptr::eq(layout.region(at), layout.region(at - 1))
}

/// Scala 2 ends a statement before any `(`. Its code is kept safe where the `(` stands right below a statement's start.
fn may_be_statement(layout: &Layout, at: usize) -> bool {
    let (Some(indent), "(", Phrase::Expression) = (layout.tokens[at].indent, layout.word(at), layout.tokens[at].phrase)
    else {
        return false;
    };
    let (mut token, mut starts) = (at, vec![]);
    while token > layout.statement(at).start {
        token = layout.partner(token - 1).unwrap_or(token).min(token - 1);
        let Lexeme { span, indent: margin, .. } = layout.tokens[token];
        if layout.starts_statement(token) || is_arrow(layout.word_before(token)) {
            starts.push(span.start);
        }
        if let Some(margin) = margin {
            return starts.contains(&(span.start - margin + indent));
        }
    }
    false
}
