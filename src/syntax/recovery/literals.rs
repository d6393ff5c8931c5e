//! Literal types where the grammar expects a name.

use super::{Layout, Respelling};

/// The `with` of `A with 1` becomes an operator, which may have any operand. Lowering reads the true word.
pub fn disguise_with(layout: &Layout, respelling: &mut Respelling) {
    for with in layout.find(|word| word == "with").filter(|&with| !layout.ends_line(with)) {
        let next = layout.word(with + 1);
        if matches!(next, "true" | "false" | "-") || next.starts_with(|c: char| c.is_ascii_digit() || "\"'".contains(c))
        {
            respelling.fill(layout.tokens[with].span, b'%');
        }
    }
}
