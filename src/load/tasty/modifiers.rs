//! The modifiers that end a definition, and those of them that source has too.

use super::tags::{self, ANNOTATION, FIRST_WITH_NUMBER, PRIVATE_QUALIFIED, PROTECTED_QUALIFIED};
use super::trees::{Tree, Trees};
use super::{Error, Result};
use crate::symbols::{Access, Flags, Modifiers, Variance};

/// A definition's modifiers as they are written.
#[derive(Default)]
pub struct Marks<'a> {
    /// A bit for each tag that stands alone
    tags: u64,
    qualified: Option<Access>,
    /// Their classes
    pub annotations: Vec<Tree<'a>>,
}

const FLAGS: [(u8, Flags); 18] = [
    (tags::ABSTRACT, Flags::ABSTRACT),
    (tags::FINAL, Flags::FINAL),
    (tags::SEALED, Flags::SEALED),
    (tags::OPEN, Flags::OPEN),
    (tags::CASE, Flags::CASE),
    (tags::ENUM, Flags::ENUM),
    (tags::OVERRIDE, Flags::OVERRIDE),
    (tags::LAZY, Flags::LAZY),
    (tags::IMPLICIT, Flags::IMPLICIT),
    (tags::GIVEN, Flags::GIVEN.union(Flags::IMPLICIT)),
    (tags::INLINE, Flags::INLINE),
    (tags::TRANSPARENT, Flags::TRANSPARENT),
    (tags::INFIX, Flags::INFIX),
    (tags::ERASED, Flags::ERASED),
    (tags::TRACKED, Flags::TRACKED),
    (tags::INTO, Flags::INTO),
    (tags::SYNTHETIC, Flags::SYNTHETIC),
    (tags::EXPORTED, Flags::SYNTHETIC),
];

impl<'a> Marks<'a> {
    pub fn read(mut rest: Trees<'a>) -> Result<Self> {
        let mut marks = Self::default();
        while !rest.is_done() {
            let modifier = rest.written()?;
            match modifier.tag {
                PRIVATE_QUALIFIED => marks.qualified = Some(Access::Qualified),
                PROTECTED_QUALIFIED => marks.qualified = Some(Access::Protected),
                ANNOTATION => marks.annotations.push(modifier.first()?),
                tag @ ..FIRST_WITH_NUMBER => marks.tags |= 1 << tag,
                _ => return Err(Error::Corrupt("a definition ends in something that is no modifier")),
            }
        }
        Ok(marks)
    }

    pub fn has(&self, tag: u8) -> bool {
        self.tags & 1 << tag != 0
    }

    pub fn is_implicit(&self) -> bool {
        self.has(tags::IMPLICIT) || self.has(tags::GIVEN)
    }

    /// It has no `OPAQUE` or `STATIC`, which the compiler also puts where source does not.
    pub fn modifiers(&self) -> Modifiers {
        let mut flags: Flags = FLAGS.iter().filter(|&&(tag, _)| self.has(tag)).map(|&(_, flag)| flag).collect();
        // An inline method that splices is marked as a macro too, but the flag is for Scala 2's.
        flags.set(Flags::MACRO, self.has(tags::MACRO) && !self.has(tags::INLINE));
        Modifiers { access: self.access(), flags }
    }

    pub fn variance(&self) -> Variance {
        [tags::COVARIANT, tags::CONTRAVARIANT]
            .into_iter()
            .find(|&tag| self.has(tag))
            .map_or(Variance::Invariant, variance)
    }

    fn access(&self) -> Access {
        match (self.has(tags::PRIVATE), self.has(tags::PROTECTED), self.has(tags::LOCAL)) {
            (true, _, true) => Access::ObjectPrivate,
            (true, _, false) => Access::Private,
            (false, true, true) => Access::ObjectProtected,
            (false, true, false) => Access::Protected,
            (false, false, _) => self.qualified.unwrap_or_default(),
        }
    }
}

pub fn variance(tag: u8) -> Variance {
    match tag {
        tags::COVARIANT => Variance::Covariant,
        tags::CONTRAVARIANT => Variance::Contravariant,
        _ => Variance::Invariant,
    }
}
