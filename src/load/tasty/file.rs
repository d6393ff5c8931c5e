//! The outline of a file: its header, names and sections. Knows no tree.

use super::cursor::Cursor;
use super::names::{NameRef, Names};
use super::{Error, Result};
use crate::symbols::Name;

pub const MAGIC: [u8; 4] = [0x5c, 0xa1, 0xab, 0x1f];

/// Scala 3.x writes version 28.x.
pub const MAJOR: u32 = 28;
pub const NEWEST_MINOR: u32 = 9;

pub const UUID_LENGTH: usize = 16;

const JAVA_ATTRIBUTE: u8 = 5;
const SOURCE_FILE_ATTRIBUTE: u8 = 129;

/// Among the positions, this header is followed by the path of the source that the next ones lie in.
const SOURCE_HEADER: i64 = 4;

pub struct File<'a> {
    pub names: Names<'a>,
    pub trees: &'a [u8],
    positions: &'a [u8],
    attributes: &'a [u8],
}

#[derive(Default)]
pub struct Attributes {
    /// The file holds the signatures of a Java source, as pipelined builds write them.
    pub is_java: bool,
    source_path: Option<NameRef>,
}

impl<'a> File<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        if bytes.iter().zip(MAGIC).any(|(&found, expected)| found != expected) {
            return Err(Error::NotTasty);
        }
        let mut cursor = Cursor::file(bytes);
        skip_header(&mut cursor)?;
        let names = Names::index(cursor.sized()?)?;
        let (mut trees, mut positions, mut attributes) = (None, &[][..], &[][..]);
        // The trees are never left out, so a file that ends before them has lost its end.
        while trees.is_none() || !cursor.is_done() {
            let (title, section) = (NameRef(cursor.natural()?), cursor.sized()?);
            match names.text(title)?.as_str() {
                "ASTs" => trees = Some(section),
                "Positions" => positions = section,
                "Attributes" => attributes = section,
                _ if trees.is_none() && cursor.is_done() => return Err(Error::Corrupt("it has no section of trees")),
                _ => {}
            }
        }
        Ok(Self { names, trees: trees.unwrap_or_default(), positions, attributes })
    }

    pub fn attributes(&self) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        let mut cursor = Cursor::part(self.attributes, 0);
        while !cursor.is_done() {
            match cursor.byte()? {
                JAVA_ATTRIBUTE => attributes.is_java = true,
                SOURCE_FILE_ATTRIBUTE => attributes.source_path = Some(NameRef(cursor.natural()?)),
                // The range of a tag tells what follows it: nothing, or a name.
                1..=32 => {}
                130..=160 => _ = cursor.natural()?,
                _ => return Err(Error::Corrupt("an attribute is of no known kind")),
            }
        }
        Ok(attributes)
    }

    /// Before Scala 3.4 there are no attributes, and the first position names the source.
    pub fn source_path(&self) -> Result<Option<&Name>> {
        let path = match self.attributes()?.source_path {
            Some(path) => Some(path),
            None => self.first_source()?,
        };
        path.map(|path| self.names.text(path)).transpose()
    }

    fn first_source(&self) -> Result<Option<NameRef>> {
        let mut cursor = Cursor::part(self.positions, 0);
        let lines = cursor.natural()?;
        for _ in 0..lines {
            cursor.integer()?;
        }
        while !cursor.is_done() {
            let header = cursor.integer()?;
            if header == SOURCE_HEADER {
                return Ok(u32::try_from(cursor.integer()?).ok().map(NameRef));
            }
            // The low bits tell which of a start, an end and a point follow.
            for _ in 0..(header & 0b111).count_ones() {
                cursor.integer()?;
            }
        }
        Ok(None)
    }
}

fn skip_header(cursor: &mut Cursor) -> Result<()> {
    cursor.take(MAGIC.len())?;
    let (major, minor) = (cursor.natural()?, cursor.natural()?);
    if major < MAJOR {
        return Err(Error::TooOld { major, minor });
    }
    if (major, minor) > (MAJOR, NEWEST_MINOR) {
        return Err(Error::TooNew { major, minor });
    }
    // A nightly build or a release candidate is read as the release that it leads to.
    let _experimental = cursor.natural()?;
    let _compiler = cursor.sized()?;
    cursor.take(UUID_LENGTH).map(drop)
}
