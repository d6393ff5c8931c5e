//! Reads Java's class files, as Scala sees them. Knows no jar, and looks up nothing but a class's own member classes.
//!
//! A class file that a Scala compiler wrote is only told apart here: its erased signatures would mislead.

// The format
mod file;
mod pickled;
mod signatures;

// Its meaning, as symbols
mod declarations;
mod types;

mod limits;

#[cfg(test)]
pub mod tests;

use std::fmt;

use self::file::{ClassFile, Compiler};
use self::limits::{Budget, DEPTH_LIMIT};
use crate::symbols::{Name, Table};

/// A class file, read.
#[derive(Debug)]
pub struct Class {
    /// With its package, as in `java/util/Map$Entry`
    pub binary_name: String,
    /// The name of the file that it was compiled from
    pub source_file: Option<Name>,
    pub contents: Contents,
}

#[derive(Debug)]
pub enum Contents {
    /// A top-level class with its statics and all its member classes
    Java(Table),
    /// The signature of a Scala 2 class and its companion, as the reader of pickles takes it
    Pickle(Vec<u8>),
    /// A Scala 3 class, whose declarations are in the TASTy file beside it
    Tasty,
    /// Nothing that a package declares: a nested, local or synthetic class, the class of an object, or a module
    Auxiliary,
}

/// Why a class file could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    NotAClass,
    /// It could not be read, and its version is later than any that is known.
    TooNew {
        major: u16,
    },
    Truncated,
    /// Tools that shrink jars drop the annotation.
    NoPickle,
    /// With what is wrong
    Corrupt(&'static str),
    /// A cycle of member classes ends here too.
    TooDeep,
    TooLarge,
    /// The fault is in the file of this member class.
    InMember(String, Box<Error>),
}

type Result<T> = std::result::Result<T, Error>;

/// Gives the class file of a member class, by its binary name. Without it, the class around it is damaged.
pub type Fetch<'a> = &'a dyn Fn(&str) -> Option<Vec<u8>>;

pub fn read(bytes: &[u8], fetch: Fetch) -> Result<Class> {
    let budget = Budget::default();
    let file = ClassFile::parse(bytes, &budget)?;
    let contents = match &file.compiler {
        Compiler::Scala3 => Contents::Tasty,
        Compiler::Scala2(pickle) => Contents::Pickle(pickle.clone()),
        Compiler::Java if file.is_top_level() => Contents::Java(declarations::table(&file, fetch, &budget)?),
        Compiler::Java | Compiler::ScalaBackend => Contents::Auxiliary,
    };
    Ok(Class { binary_name: file.name.into_owned(), source_file: file.source_file.map(Name::from), contents })
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAClass => f.write_str("it is not a class file"),
            Self::TooNew { major } => {
                let (release, newest) = (file::release(*major), file::release(file::NEWEST_MAJOR));
                write!(f, "it was compiled for Java {release}, and the newest that can be read is {newest}")
            }
            Self::Truncated => f.write_str("it is truncated"),
            Self::NoPickle => f.write_str("it is a Scala 2 class, and its signature is missing"),
            Self::Corrupt(fault) => write!(f, "it is corrupt: {fault}"),
            Self::TooDeep => {
                write!(f, "a class or a type in it has a cycle, or is more than {DEPTH_LIMIT} levels deep")
            }
            Self::TooLarge => f.write_str("its declarations are too large to write out"),
            Self::InMember(name, error) => write!(f, "its member class `{name}` cannot be read: {error}"),
        }
    }
}

impl std::error::Error for Error {}
