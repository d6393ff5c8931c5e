//! Reads the *pickle* in which Scala 2.12 and 2.13 keep the signatures of a top-level class and its companion.
//! Knows no class file and no jar, and never looks up what a pickle refers to.
//!
//! A pickle is a graph of numbered entries, and a table holds trees. So an entry is translated anew wherever it
//! is used, and a symbol stands for the definition that the innermost binder has made of it.

// The format
mod bytes;
mod entries;
pub mod names;

// Its meaning, as symbols
mod binders;
mod declarations;
mod paths;
mod reader;
mod types;

#[cfg(test)]
mod tests;

use std::fmt;

use crate::symbols::Table;

/// Why a pickle gave no table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    Version {
        major: u64,
        minor: u64,
    },
    Truncated,
    Malformed,
    /// A cycle of entries ends here too.
    TooDeep,
    TooLarge,
}

type Result<T> = std::result::Result<T, Error>;

/// Takes the text of a `ScalaSignature` annotation in modified UTF-8, or the joined texts of a `ScalaLongSignature`.
pub fn read(signature: &[u8]) -> Result<Table> {
    read_unpacked(&bytes::unpack(signature)?)
}

fn read_unpacked(bytes: &[u8]) -> Result<Table> {
    reader::Reader::new(&entries::Pickle::index(bytes)?, bytes.len()).table()
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("its Scala 2 signature ")?;
        match self {
            Self::Version { major, minor } => write!(f, "has the unknown format {major}.{minor}"),
            Self::Truncated => f.write_str("is cut short"),
            Self::Malformed => f.write_str("is corrupt"),
            Self::TooDeep => write!(f, "has a cycle, or is nested more than {} levels deep", reader::DEPTH_LIMIT),
            Self::TooLarge => f.write_str("has types that are too large to write out"),
        }
    }
}

impl std::error::Error for Error {}
