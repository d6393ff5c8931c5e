//! The two encodings under a pickle: bytes as text, and numbers as bytes. Knows no entry.

use super::{Error, Result};

/// The bytes that are still to be read.
#[derive(Clone)]
pub struct Cursor<'a>(pub &'a [u8]);

/// Each character holds seven bits, the lowest first. It was raised by one, so that the common zero does not
/// take the two bytes that it has in modified UTF-8.
pub fn unpack(text: &[u8]) -> Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(text.len());
    let (mut bits, mut count) = (0_u32, 0);
    let mut text = text.iter();
    while let Some(&byte) = text.next() {
        let character = match byte {
            0..0x80 => byte,
            0xc0 if text.next() == Some(&0x80) => 0,
            _ => return Err(Error::Malformed),
        };
        bits |= u32::from(character.wrapping_sub(1) & 0x7f) << count;
        count += 7;
        if count >= 8 {
            bytes.push(bits as u8);
            (bits, count) = (bits >> 8, count - 8);
        }
    }
    Ok(bytes)
}

impl<'a> Cursor<'a> {
    /// Seven bits a byte, the highest first. The top bit of a byte says that another follows.
    pub fn natural(&mut self) -> Result<u64> {
        let mut value = 0;
        for _ in 0..u64::BITS.div_ceil(7) {
            let byte = self.take(1)?[0];
            value = value << 7 | u64::from(byte & 0x7f);
            if byte < 0x80 {
                return Ok(value);
            }
        }
        Err(Error::Malformed)
    }

    pub fn take(&mut self, length: u64) -> Result<&'a [u8]> {
        let parts = usize::try_from(length).ok().and_then(|length| self.0.split_at_checked(length));
        let (taken, rest) = parts.ok_or(Error::Truncated)?;
        self.0 = rest;
        Ok(taken)
    }
}

/// Big-endian two's complement, in as few bytes as it needs.
pub fn integer(bytes: &[u8]) -> i64 {
    let sign = bytes.first().map_or(0, |&first| i64::from(first.cast_signed() >> 7));
    bytes.iter().fold(sign, |value, &byte| value << 8 | i64::from(byte))
}
