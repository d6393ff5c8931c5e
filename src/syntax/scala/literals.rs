//! The values of literals.

use crate::syntax::{Literal, Name};

/// `None` if the text is no literal that Scala accepts.
pub fn literal(written: &str) -> Option<Literal> {
    if let Some(raw) = written.strip_prefix(r#"""""#) {
        return Some(Literal::String(raw.strip_suffix(r#"""""#)?.into()));
    }
    match written.as_bytes() {
        [b'"', .., b'"'] => string(&written[1..written.len() - 1]).map(Literal::String),
        [b'\'', .., b'\''] => match unescaped(&written[1..written.len() - 1])?[..] {
            [unit] => Some(Literal::Char(unit)),
            _ => None,
        },
        b"true" => Some(Literal::Boolean(true)),
        b"false" => Some(Literal::Boolean(false)),
        _ if written.contains('_') => number(&written.replace('_', "")),
        _ => number(written),
    }
}

fn number(digits: &str) -> Option<Literal> {
    let is_hexadecimal = digits.contains(['x', 'X']);
    Some(match digits.as_bytes() {
        [.., b'l' | b'L'] => Literal::Long(integer(&digits[..digits.len() - 1])? as i64),
        [.., b'f' | b'F'] if !is_hexadecimal => {
            Literal::Float(digits[..digits.len() - 1].parse::<f32>().ok()?.to_bits())
        }
        _ if !is_hexadecimal && digits.contains(['.', 'e', 'E', 'd', 'D']) => {
            Literal::Double(digits.trim_end_matches(['d', 'D']).parse::<f64>().ok()?.to_bits())
        }
        _ => Literal::Int(integer(digits)? as i32),
    })
}

/// Wider than any literal, since `0xFFFFFFFF` is an `Int`.
fn integer(digits: &str) -> Option<i128> {
    match digits.as_bytes() {
        [b'-', ..] => integer(&digits[1..]).map(|value| -value),
        [b'0', b'x' | b'X', ..] => i128::from_str_radix(&digits[2..], 16).ok(),
        [b'0', b'b' | b'B', ..] => i128::from_str_radix(&digits[2..], 2).ok(),
        _ => digits.parse().ok(),
    }
}

fn string(inside: &str) -> Option<Name> {
    Some(if inside.contains('\\') { String::from_utf16_lossy(&unescaped(inside)?).into() } else { inside.into() })
}

/// In UTF-16, since an escape may be half of a character.
fn unescaped(mut rest: &str) -> Option<Vec<u16>> {
    let mut units = vec![];
    while let Some((plain, escape)) = rest.split_once('\\') {
        let unit;
        (unit, rest) = match *escape.as_bytes().first()? {
            b'u' => {
                let (digits, after) = escape.trim_start_matches('u').split_at_checked(4)?;
                (u16::from_str_radix(digits, 16).ok()?, after)
            }
            letter => {
                let index = br#"btnfrs"'\"#.iter().position(|&known| known == letter)?;
                (u16::from(b"\x08\t\n\x0c\r \"'\\"[index]), &escape[1..])
            }
        };
        units.extend(plain.encode_utf16().chain([unit]));
    }
    units.extend(rest.encode_utf16());
    Some(units)
}
