//! Bounds the work on one top-level class. Its members share constants, so a small file can stand for a huge table.

use std::cell::Cell;

use super::{Error, Result};

/// How deep types and classes may nest.
pub const DEPTH_LIMIT: usize = 64;

/// How many more names and types may be made.
pub struct Budget(Cell<usize>);

impl Default for Budget {
    fn default() -> Self {
        Self(Cell::new(1 << 22))
    }
}

impl Budget {
    /// Pays for one thing that is made from so many bytes.
    pub fn spend(&self, bytes: usize) -> Result<()> {
        self.0.set(self.0.get().checked_sub(1 + bytes / 32).ok_or(Error::TooLarge)?);
        Ok(())
    }
}

pub fn deeper(depth: usize) -> Result<usize> {
    if depth < DEPTH_LIMIT { Ok(depth + 1) } else { Err(Error::TooDeep) }
}
