//! Function literals in the shapes that the grammar lacks.

use super::layout::{Fence, Phrase};
use super::vocabulary::{is_arrow, is_name};
use super::{Layout, Respelling};
use crate::source::Span;

/// `f: [T] => body` becomes `f { [T] => body }`.
///
/// After a colon, the grammar knows only one list of value parameters whose arrow ends the line. It rejects
/// any other function, or takes it for a type.
pub fn brace_colon_arguments(layout: &Layout, respelling: &mut Respelling) {
    for colon in layout.find(|word| word == ":").filter(|&colon| begins_unknown_argument(layout, colon)) {
        if let Some(end) = end_of_colon_argument(layout, colon) {
            respelling.blank(layout.tokens[colon].span);
            respelling.enclose(layout.span(colon..end), "{", "}");
        }
    }
}

/// It ends with its line, or with the region that the line opens. No line may begin two such arguments.
fn end_of_colon_argument(layout: &Layout, colon: usize) -> Option<usize> {
    let (mut end, limit) = (colon + 1, layout.statement(colon).end);
    while end < limit && layout.tokens[end].indent.is_none() {
        if layout.word(end) == ":" && begins_unknown_argument(layout, end) {
            return None;
        }
        end = layout.past(end);
    }
    Some(layout.region_after(end - 1).map_or(end, |body| body.tokens.end))
}

fn begins_unknown_argument(layout: &Layout, colon: usize) -> bool {
    let first = colon + 1;
    if layout.tokens[colon].phrase != Phrase::Expression || layout.ends_line(colon) || layout.starts_statement(colon) {
        return false;
    }
    let is_item = layout.region(colon).fence == Fence::Parentheses;
    let Some(arrow) = arrow_after(layout, first) else { return layout.word(first) == "case" && !is_item };
    let is_polymorphic = layout.word(first) == "[";
    if !is_polymorphic && (layout.ends_line(arrow) || !binds_value(layout, first) || types_parameter(layout, colon)) {
        return false;
    }
    // In parentheses, `e: A => B` is an ascription unless an indented body follows.
    let mut arrows = std::iter::successors(Some(arrow), |&arrow| arrow_after(layout, arrow + 1));
    !is_item || arrows.any(|arrow| layout.region_after(arrow).is_some())
}

/// The arrow of the parameters that begin here.
fn arrow_after(layout: &Layout, first: usize) -> Option<usize> {
    let (word, arrow) = (layout.word(first), layout.past(first));
    ((matches!(word, "(" | "[") || is_name(word)) && is_arrow(layout.word(arrow))).then_some(arrow)
}

/// Scala 2 reads `e: A => B` as an ascription anywhere. Only the case of its letters tells a parameter from a type.
fn binds_value(layout: &Layout, first: usize) -> bool {
    let name = first + usize::from(layout.word(first) == "(");
    if layout.word(name) == ")" {
        // With no parameter, the body has to tell.
        return !layout.word(name + 2).starts_with(char::is_uppercase);
    }
    layout.word(name).starts_with(|letter: char| letter.is_lowercase() || letter == '_') && layout.word(name + 1) != "."
}

/// Whether the colon is that of a self type, or of the parameter in `{ x: T => body }`.
fn types_parameter(layout: &Layout, colon: usize) -> bool {
    let (name, region) = (colon - 1, layout.region(colon));
    let before = layout.word_before(name);
    let is_first = layout.starts_statement(name) && (region.fence == Fence::Braces || region.tokens.start == name);
    let may_bind = is_first || before == "implicit" || is_arrow(before) && region.fence == Fence::Braces;
    may_bind && !layout.word(name).starts_with(char::is_uppercase)
}

/// The grammar knows `implicit x: T => body` only in braces.
pub fn brace_typed_implicits(layout: &Layout, respelling: &mut Respelling) {
    for first in layout.find(|word| word == "implicit").filter(|&at| layout.starts_statement(at)) {
        let block = layout.region(first);
        let is_function = is_name(layout.word(first + 1)) && layout.word(first + 2) == ":";
        if is_function && block.fence == Fence::Indentation {
            respelling.enclose(layout.span(first..block.tokens.end), "{", "}");
        }
    }
}

/// A function that is a statement takes the rest of its block, indented or not. The grammar forgets that in a case.
pub fn brace_unindented_bodies(layout: &Layout, respelling: &mut Respelling) {
    for first in layout.line_starts().filter(|&at| layout.starts_statement(at) && layout.word(at) != "[") {
        let (Some(arrow), block) = (arrow_after(layout, first), layout.region(first)) else { continue };
        let opener = block.tokens.start.saturating_sub(1);
        let is_in_case = block.fence == Fence::Indentation && layout.tokens[opener].phrase == Phrase::Pattern;
        if is_in_case && layout.ends_line(arrow) && layout.region_after(arrow).is_none() && arrow + 1 < block.tokens.end
        {
            respelling.enclose(layout.span(first..block.tokens.end), "{", "}");
        }
    }
}

/// `[T] => _.size` becomes `[T] => (_.size)`. The grammar wants a function with parameters there, or brackets.
pub fn enclose_polymorphic_bodies(layout: &Layout, respelling: &mut Respelling) {
    for open in layout.find(|word| word == "[").filter(|&open| begins_expression(layout, open)) {
        let Some(arrow) = arrow_after(layout, open) else { continue };
        let (body, Some(end)) = (arrow + 1, end_of_function(layout, open)) else { continue };
        let is_function = layout.word(body) != "[" && arrow_after(layout, body).is_some();
        if body >= end || is_function || matches!(layout.word(body), "(" | "{") && layout.past(body) == end {
            continue;
        }
        match layout.region_after(arrow) {
            Some(block) => {
                let span = Span { start: layout.tokens[arrow].span.end, ..layout.span(block.tokens.clone()) };
                respelling.enclose(span, "{", "}");
            }
            None => respelling.enclose(layout.span(body..end), "(", ")"),
        }
    }
}

fn begins_expression(layout: &Layout, at: usize) -> bool {
    let before = layout.word_before(at);
    layout.tokens[at].phrase == Phrase::Expression
        && (layout.starts_statement(at) || matches!(before, "=" | ":" | "using" | "else" | "yield") || is_arrow(before))
}

fn end_of_function(layout: &Layout, first: usize) -> Option<usize> {
    let follows_colon = layout.word_before(first) == ":" && !layout.starts_statement(first);
    if follows_colon { end_of_colon_argument(layout, first - 1) } else { Some(layout.statement(first).end) }
}
