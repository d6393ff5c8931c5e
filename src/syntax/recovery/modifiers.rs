//! Modifiers in places where the grammar has none.

use super::line_breaks::join;
use super::vocabulary::{is_definer, is_hard_modifier, is_soft_modifier};
use super::{Layout, Respelling};

/// No definition has more, and a longer run of such words is not searched again from each of them.
const MAX_MODIFIERS: usize = 16;

/// The keyword of the definition whose modifiers begin here.
pub fn definer(layout: &Layout, first: usize) -> Option<usize> {
    let is_modifier = |word| is_soft_modifier(word) || is_hard_modifier(word) || matches!(word, "case" | "[");
    let mut words = std::iter::successors(Some(first), |&at| Some(layout.past(at))).take(MAX_MODIFIERS);
    words.find(|&at| !is_modifier(layout.word(at))).filter(|&at| is_definer(layout.word(at)))
}

/// A soft modifier may end its line. The grammar takes it for a name there, and the definition goes without.
pub fn join_soft(layout: &Layout, respelling: &mut Respelling) {
    for at in layout.line_starts().filter(|&at| is_soft_modifier(layout.word(at - 1))) {
        let start = layout.statement(at - 1).start;
        let is_aligned = layout.tokens[start].indent == layout.tokens[at].indent && !layout.follows_blank_line(at);
        if is_aligned
            && definer(layout, start)
                .is_some_and(|keyword| keyword >= at && fits(layout.word(at - 1), layout.word(keyword)))
        {
            join(layout, at, respelling);
        }
    }
}

/// Where it does not, the word is more likely a call of a method by that name.
fn fits(modifier: &str, definer: &str) -> bool {
    match modifier {
        "opaque" => definer == "type",
        "open" => definer == "class",
        "inline" | "transparent" | "infix" => true,
        _ => false,
    }
}

/// The grammar wants `opaque` right before `type`.
pub fn move_opaque(layout: &Layout, respelling: &mut Respelling) {
    for opaque in layout.find(|word| word == "opaque").filter(|&at| layout.word_before(at) != ".") {
        if let Some(keyword) =
            definer(layout, opaque).filter(|&keyword| keyword > opaque + 1 && layout.word(keyword) == "type")
            && !layout.ends_line(opaque)
        {
            respelling.remove(layout.tokens[opaque].span);
            respelling.remove(layout.gap(opaque + 1));
            respelling.insert(layout.tokens[keyword].span.start, "opaque ");
        }
    }
}
