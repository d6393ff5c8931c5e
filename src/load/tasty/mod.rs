//! Reads the declarations in a TASTy file, the typed trees that Scala 3 keeps beside each top-level class.
//!
//! It reads one file alone, so it never knows what a name from another file stands for. Bodies are passed over
//! by their length.

// The format: bytes, then sections and names, then trees.
mod cursor;
mod file;
mod names;
mod tags;
mod trees;

// The shapes that trees come in.
mod definitions;
mod modifiers;

// Their meaning, as symbols.
mod classes;
mod reader;
mod references;
mod refinements;
mod signatures;
mod types;

#[cfg(test)]
mod tests;

use std::fmt;

use self::file::File;
use self::reader::Reader;
use self::trees::Forest;
use crate::symbols::{Name, Table};

/// Why a file could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    NotTasty,
    /// From a preview of Scala 3.0
    TooOld {
        major: u32,
        minor: u32,
    },
    TooNew {
        major: u32,
        minor: u32,
    },
    Truncated,
    /// With what is wrong
    Corrupt(&'static str),
    /// A type or a name is part of itself.
    Cycle,
    TooDeep,
    /// A type or a name grows out of all proportion once its shared parts are written out.
    TooLarge,
}

type Result<T, E = Error> = std::result::Result<T, E>;

/// The top-level class of a file with its companion, or the top-level definitions of a source.
pub fn read(bytes: &[u8]) -> Result<Table, Error> {
    let file = File::open(bytes)?;
    let forest = Forest::new(file.trees);
    Reader::new(&file.names, file.attributes()?.is_java).table(forest.roots())
}

/// The name, without its folders, of the source that a file was compiled from. It decodes no tree.
pub fn source_file(bytes: &[u8]) -> Option<Name> {
    let file = File::open(bytes).ok()?;
    let path = file.source_path().ok()??;
    path.rsplit(['/', '\\']).next().filter(|name| !name.is_empty()).map(Name::from)
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let newest = file::NEWEST_MINOR;
        match *self {
            Self::NotTasty => f.write_str("it is not a TASTy file"),
            Self::TooOld { major, minor } => write!(f, "its TASTy version, {major}.{minor}, is older than Scala 3.0"),
            Self::TooNew { major: file::MAJOR, minor } => {
                write!(f, "it was compiled by Scala 3.{minor}, and the newest that can be read is 3.{newest}")
            }
            Self::TooNew { major, minor } => {
                write!(f, "its TASTy version is {major}.{minor}, and the newest that can be read is Scala 3.{newest}'s")
            }
            Self::Truncated => f.write_str("it is truncated"),
            Self::Corrupt(fault) => write!(f, "it is corrupt: {fault}"),
            Self::Cycle => f.write_str("it is corrupt: a type or a name in it contains itself"),
            Self::TooDeep => write!(f, "a declaration in it is nested more than {} levels deep", reader::MAX_DEPTH),
            Self::TooLarge => f.write_str("a type or a name in it is too large to write out"),
        }
    }
}

impl std::error::Error for Error {}
