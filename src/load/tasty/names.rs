//! The table of names. Most of them occur only in bodies, so each is spelled out when it is first wanted.

use std::cell::OnceCell;

use smol_str::format_smolstr;

use super::cursor::Cursor;
use super::{Error, Result};
use crate::symbols::Name;

/// The place of a name in the table.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NameRef(pub u32);

pub struct Names<'a>(Vec<Entry<'a>>);

struct Entry<'a> {
    tag: u8,
    content: &'a [u8],
    text: OnceCell<Name>,
}

pub const UTF8: u8 = 1;
pub const QUALIFIED: u8 = 2;
const EXPANDED: u8 = 3;
const EXPAND_PREFIX: u8 = 4;
const UNIQUE: u8 = 10;
const DEFAULT_GETTER: u8 = 11;
const SUPER_ACCESSOR: u8 = 20;
const INLINE_ACCESSOR: u8 = 21;
const BODY_RETAINER: u8 = 22;
const OBJECT_CLASS: u8 = 23;
const TARGET_SIGNED: u8 = 62;
const SIGNED: u8 = 63;

/// Limits on a name that is made of others, which can double in length with each entry.
const MAX_NESTING: u32 = 64;
const MAX_LENGTH: usize = 1024;

impl<'a> Names<'a> {
    pub fn index(table: &'a [u8]) -> Result<Self> {
        let mut cursor = Cursor::part(table, 0);
        let mut entries = Vec::new();
        while !cursor.is_done() {
            entries.push(Entry { tag: cursor.byte()?, content: cursor.sized()?, text: OnceCell::new() });
        }
        Ok(Self(entries))
    }

    /// As in source: without a method's signature, and without the `$` of an object's class.
    pub fn text(&self, name: NameRef) -> Result<&Name> {
        self.nested_text(name, 0)
    }

    pub fn is_object_class(&self, name: NameRef) -> bool {
        self.entry(name).is_ok_and(|entry| entry.tag == OBJECT_CLASS)
    }

    /// Whether the compiler made it up, as it does for the evidence of a context bound.
    pub fn is_fresh(&self, name: NameRef) -> bool {
        self.entry(name).is_ok_and(|entry| entry.tag == UNIQUE)
    }

    /// Whether it names a method that only the compiler calls, on behalf of another member.
    pub fn is_auxiliary(&self, name: NameRef) -> bool {
        let is_auxiliary = |tag| matches!(tag, DEFAULT_GETTER | SUPER_ACCESSOR | INLINE_ACCESSOR | BODY_RETAINER);
        self.entry(name).is_ok_and(|entry| is_auxiliary(entry.tag))
    }

    fn entry(&self, name: NameRef) -> Result<&Entry<'a>> {
        self.0.get(name.0 as usize).ok_or(Error::Corrupt("a name is missing from its table"))
    }

    fn nested_text(&self, name: NameRef, nesting: u32) -> Result<&Name> {
        let entry = self.entry(name)?;
        if let Some(text) = entry.text.get() {
            return Ok(text);
        }
        let text = match entry.tag {
            UTF8 => String::from_utf8_lossy(entry.content).into(),
            _ if nesting == MAX_NESTING => return Err(Error::TooLarge),
            _ => self.compose(name, nesting)?,
        };
        Ok(entry.text.get_or_init(|| text))
    }

    fn compose(&self, name: NameRef, nesting: u32) -> Result<Name> {
        let entry = self.entry(name)?;
        // The parts of a name are entered before it.
        let part = |cursor: &mut Cursor| match NameRef(cursor.natural()?) {
            part if part < name => self.nested_text(part, nesting + 1),
            part => self.entry(part).and(Err(Error::Cycle)),
        };
        let mut cursor = Cursor::part(entry.content, 0);
        let first = part(&mut cursor)?;
        let text = match entry.tag {
            OBJECT_CLASS | SIGNED | TARGET_SIGNED => first.clone(),
            QUALIFIED => format_smolstr!("{first}.{}", part(&mut cursor)?),
            EXPANDED => format_smolstr!("{first}$${}", part(&mut cursor)?),
            EXPAND_PREFIX => format_smolstr!("{first}${}", part(&mut cursor)?),
            UNIQUE => {
                let number = cursor.natural()?;
                let stem = if cursor.is_done() { "" } else { part(&mut cursor)? };
                format_smolstr!("{stem}{first}{number}")
            }
            DEFAULT_GETTER => format_smolstr!("{first}$default${}", u64::from(cursor.natural()?) + 1),
            SUPER_ACCESSOR => format_smolstr!("super${first}"),
            INLINE_ACCESSOR => format_smolstr!("inline${first}"),
            BODY_RETAINER => format_smolstr!("{first}$retainedBody"),
            _ => return Err(Error::Corrupt("a name is of no known kind")),
        };
        if text.len() > MAX_LENGTH { Err(Error::TooLarge) } else { Ok(text) }
    }
}
