//! The arrow of a type lambda, and names that begin like an arrow.

use super::{Layout, Respelling};
use crate::source::Span;

/// Turns the `=>>` of type lambdas into `=> `. Lowering looks the arrow up in the true text.
///
/// The grammar can read `=>>` as `=>` and a type named `>`. It does so for `[X] =>> (X => X)`, with
/// no error, and whenever a parameter has a variance. It never misreads `[X] => R`.
pub fn shorten_type_lambdas(layout: &Layout, respelling: &mut Respelling) {
    for arrow in layout.find(|word| word == "=>>").filter(|&arrow| layout.word_before(arrow) == "]") {
        if !layout.partner(arrow - 1).is_some_and(|open| bounds_wildcard(layout, open)) {
            let end = layout.tokens[arrow].span.end;
            respelling.blank(Span { start: end - 1, end });
        }
    }
}

/// The grammar reads the type `A =>? B` as `A => ? B`.
pub fn disguise_longer(layout: &Layout, respelling: &mut Respelling) {
    for name in layout.find(|word| word.len() > 2 && word.starts_with("=>") && word != "=>>") {
        let start = layout.tokens[name].span.start;
        respelling.fill(Span { start, end: start + 2 }, b'%');
    }
}

/// Whether a bracket is that of `? <: [X]`. There, the grammar accepts a type lambda and no other binder.
fn bounds_wildcard(layout: &Layout, open: usize) -> bool {
    matches!(layout.word_before(open), "<:" | ">:") && matches!(layout.word_before(open - 1), "?" | "_")
}
