//! Takes a name as the compiler stores it back to the name that was written.

use crate::symbols::Name;

const OPERATORS: [(&str, u8); 18] = [
    ("$amp", b'&'),
    ("$at", b'@'),
    ("$bang", b'!'),
    ("$bar", b'|'),
    ("$bslash", b'\\'),
    ("$colon", b':'),
    ("$div", b'/'),
    ("$eq", b'='),
    ("$greater", b'>'),
    ("$hash", b'#'),
    ("$less", b'<'),
    ("$minus", b'-'),
    ("$percent", b'%'),
    ("$plus", b'+'),
    ("$qmark", b'?'),
    ("$tilde", b'~'),
    ("$times", b'*'),
    ("$up", b'^'),
];

/// A private member that another class reaches is *expanded*: `x` of `a.B` becomes `a$B$$x`. The field behind
/// a getter has a space after its name.
pub fn decode(stored: &[u8], is_expanded: bool) -> Name {
    let text = String::from_utf8_lossy(stored);
    let mut rest = text.strip_suffix(' ').unwrap_or(&text);
    if is_expanded && let Some(separator) = rest.rfind("$$") {
        // A third dollar belongs to an operator that begins the name.
        rest = &rest[separator + if rest[..separator].ends_with('$') { 1 } else { 2 }..];
    }
    if !rest.contains('$') {
        return rest.into();
    }
    // Escapes stand for UTF-16 units, so two of them may make one character.
    let mut units = Vec::with_capacity(rest.len());
    while let Some(first) = rest.chars().next() {
        let length = if let Some((unit, length)) = escape(rest) {
            units.push(unit);
            length
        } else {
            units.extend_from_slice(first.encode_utf16(&mut [0; 2]));
            first.len_utf8()
        };
        rest = &rest[length..];
    }
    String::from_utf16_lossy(&units).into()
}

/// What the escape at the start of a text stands for, and its length.
fn escape(text: &str) -> Option<(u16, usize)> {
    let code = text.strip_prefix('$')?;
    if let Some(&(word, operator)) = OPERATORS.iter().find(|(word, _)| text.starts_with(word)) {
        return Some((operator.into(), word.len()));
    }
    let digits = code.strip_prefix('u')?.get(..4)?;
    let is_hexadecimal = digits.bytes().all(|digit| matches!(digit, b'0'..=b'9' | b'A'..=b'F'));
    Some((u16::from_str_radix(digits, 16).ok().filter(|_| is_hexadecimal)?, "$u0000".len()))
}
