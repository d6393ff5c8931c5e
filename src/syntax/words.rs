//! The words that a declaration is made of, whatever it is read from: names, variance and modifiers.

use serde::{Deserialize, Serialize};

use crate::source::Span;

/// An identifier without its backquotes, and with its operators spelled out: `::`, and not `$colon$colon`.
pub type Name = smol_str::SmolStr;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Variance {
    Invariant,
    Covariant,
    Contravariant,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Modifiers {
    pub access: Access,
    pub flags: Flags,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Access {
    #[default]
    Public,
    /// `protected` or `protected[pkg]`
    Protected,
    /// `private[pkg]`, or Java's package access
    Qualified,
    Private,
    /// `private[this]`, or a class parameter that is no field
    ObjectPrivate,
    /// `protected[this]`
    ObjectProtected,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
    pub struct Flags: u32 {
        const ABSTRACT = 1;
        const FINAL = 1 << 1;
        const SEALED = 1 << 2;
        const OPEN = 1 << 3;
        /// A case class or object, or a case of an enum
        const CASE = 1 << 4;
        /// An enum, or one of its cases
        const ENUM = 1 << 5;
        const OVERRIDE = 1 << 6;
        const LAZY = 1 << 7;
        /// `implicit`, `given`, or a parameter of an `implicit` or `using` clause
        const IMPLICIT = 1 << 8;
        /// Only `import a.given` brings these, while `import a.*` brings the other implicits.
        const GIVEN = 1 << 9;
        const INLINE = 1 << 10;
        const TRANSPARENT = 1 << 11;
        /// Scala 2's `= macro impl`
        const MACRO = 1 << 12;
        const OPAQUE = 1 << 13;
        const INFIX = 1 << 14;
        const ERASED = 1 << 15;
        const TRACKED = 1 << 16;
        const INTO = 1 << 17;
        /// Java's `static`
        const STATIC = 1 << 18;
        /// Made by desugaring or by a compiler. What it mentions is written, and checked, elsewhere.
        const SYNTHETIC = 1 << 19;
/// It is in the embedded standard library, and older releases that are still in use lack it.
const RECENT = 1 << 20;
    }
}

impl Variance {
    pub fn flipped(self) -> Self {
        match self {
            Self::Covariant => Self::Contravariant,
            Self::Contravariant => Self::Covariant,
            Self::Invariant => Self::Invariant,
        }
    }
}

impl Modifiers {
    pub fn has(self, flags: Flags) -> bool {
        self.flags.contains(flags)
    }

    pub fn with(self, flags: Flags) -> Self {
        Self { flags: self.flags | flags, ..self }
    }
}
