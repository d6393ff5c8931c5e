//! TASTy's numbers and runs of bytes. Knows nothing of what they stand for.

use super::{Error, Result};

/// A place in a file, or in a part of one, and where that part ends.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    bytes: &'a [u8],
    offset: usize,
    /// To run off the end of the file is truncation. To run off a part whose length was stated is corruption.
    is_part: bool,
}

/// Numbers are written in base 128, high digits first, and this bit marks the last digit.
const LAST_DIGIT: u8 = 0x80;

/// Enough for 64 bits.
const MAX_DIGITS: usize = 10;

impl<'a> Cursor<'a> {
    pub fn file(bytes: &'a [u8]) -> Self {
        Self { bytes, offset: 0, is_part: false }
    }

    /// Offsets count from the start of `bytes`.
    pub fn part(bytes: &'a [u8], offset: usize) -> Self {
        Self { bytes, offset, is_part: true }
    }

    pub fn offset(&self) -> usize {
        self.offset
    }

    pub fn peek(&self) -> Option<u8> {
        self.bytes.get(self.offset).copied()
    }

    pub fn is_done(&self) -> bool {
        self.offset >= self.bytes.len()
    }

    pub fn byte(&mut self) -> Result<u8> {
        let byte = self.peek().ok_or_else(|| self.overrun())?;
        self.offset += 1;
        Ok(byte)
    }

    pub fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        let rest = self.bytes.get(self.offset..);
        let taken = rest.and_then(|rest| rest.get(..length)).ok_or_else(|| self.overrun())?;
        self.offset += length;
        Ok(taken)
    }

    /// A length, and then so many bytes.
    pub fn sized(&mut self) -> Result<&'a [u8]> {
        let length = self.natural()?;
        self.take(length as usize)
    }

    pub fn natural(&mut self) -> Result<u32> {
        u32::try_from(self.digits(0)?).map_err(|_| Error::Corrupt("a number is out of range"))
    }

    /// In two's complement, so the high bit of the first digit is the sign.
    pub fn integer(&mut self) -> Result<i64> {
        let is_negative = self.peek().is_some_and(|first| first & 0x40 != 0);
        self.digits(-i64::from(is_negative))
    }

    fn digits(&mut self, mut value: i64) -> Result<i64> {
        for _ in 0..MAX_DIGITS {
            let digit = self.byte()?;
            value = value << 7 | i64::from(digit & !LAST_DIGIT);
            if digit & LAST_DIGIT != 0 {
                return Ok(value);
            }
        }
        Err(Error::Corrupt("a number is out of range"))
    }

    fn overrun(&self) -> Error {
        if self.is_part { Error::Corrupt("an entry runs past its stated length") } else { Error::Truncated }
    }
}
