//! Conditions that end in `then`.

use super::{Layout, Respelling};

/// `else if c then` becomes `else if (c)`.
///
/// Each `then` of a chain gives the parser more readings to follow, until it drops the right one.
pub fn parenthesize_chains(layout: &Layout, respelling: &mut Respelling) {
    for first in layout.find(|word| word == "if").filter(|&at| layout.word_before(at) == "else").map(|at| at + 1) {
        let limit = layout.statement(first - 1).end;
        let mut condition =
            std::iter::successors(Some(first), |&at| Some(layout.past(at))).take_while(|&at| at < limit);
        let then = condition
            .find(|&at| matches!(layout.word(at), "then" | "if" | "else") || layout.tokens[at].indent.is_some());
        if let Some(then) =
            then.filter(|&at| at > first && layout.word(at) == "then" && layout.region_after(at).is_some())
            && layout.tokens[then].indent.is_none()
        {
            respelling.enclose(layout.span(first..then), "(", ")");
            respelling.blank(layout.tokens[then].span);
        }
    }
}
