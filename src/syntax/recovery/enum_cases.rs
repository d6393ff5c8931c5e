//! The cases of enums, whose heads may hold more than the grammar allows.

use super::layout::{Fence, Phrase};
use super::vocabulary::is_name;
use super::{Layout, Respelling};

/// `case A extends B, C` becomes `case A extends B with C`. The grammar takes `C` for one more case.
pub fn part_parents(layout: &Layout, respelling: &mut Respelling) {
    for comma in layout.find(|word| word == ",") {
        let (token, case) = (&layout.tokens[comma], layout.statement(comma).start);
        let is_parent = token.phrase == Phrase::Parents && layout.region(comma).fence != Fence::Parentheses;
        if is_parent && layout.word(case) == "case" && layout.word(case + 2) == "extends" {
            respelling.blank(token.span);
            respelling.insert(token.span.end, "with ");
        }
    }
}

/// The grammar's enum case has no access modifier on its constructor, and no type parameters without parameters.
///
/// The modifier is left out, which can only make more calls legal.
pub fn simplify_constructors(layout: &Layout, respelling: &mut Respelling) {
    for case in layout.find(|word| word == "case").filter(|&case| is_name(layout.word(case + 1))) {
        let has_type_parameters = layout.word(case + 2) == "[";
        let next = if has_type_parameters { layout.past(case + 2) } else { case + 2 };
        let Some(token) = layout.tokens.get(next).filter(|token| token.phrase == Phrase::Pattern) else { continue };
        match token.word {
            "private" | "protected" => {
                let end = if layout.word(next + 1) == "[" { layout.past(next + 1) } else { next + 1 };
                if layout.word(end) == "(" {
                    respelling.blank(layout.span(next..end));
                }
            }
            "extends" if has_type_parameters => respelling.insert(layout.tokens[next - 1].span.end, "()"),
            _ => {}
        }
    }
}
