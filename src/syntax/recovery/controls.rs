//! Control characters.

use super::{Layout, Respelling};
use crate::source::Span;

/// The grammar takes a NUL for the end of the text. Scala allows one in a comment or a literal.
pub fn replace_nul(layout: &Layout, respelling: &mut Respelling) {
    if !layout.text[layout.extent.range()].contains('\0') {
        return;
    }
    for span in layout.tokens.iter().map(|token| &token.span).chain(&layout.comments) {
        for (offset, _) in layout.text[span.range()].match_indices('\0') {
            let start = span.start + offset as u32;
            respelling.blank(Span { start, end: start + 1 });
        }
    }
}
