//! A generated program as a tree of text, which tells what may be left out or replaced. Knows no Scala.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sketch {
    Text(String),
    Group(Role, Vec<Sketch>),
}

/// What may take a group's place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Fixed,
    /// Nothing may.
    Optional,
    /// A type inside it may, or a plain name.
    Type,
}

impl Sketch {
    /// With another sketch for each text that is just this name.
    pub fn replaced(&self, name: &str, by: &Self) -> Self {
        match self {
            Self::Text(text) => if text == name { by } else { self }.clone(),
            Self::Group(role, parts) => Self::Group(*role, parts.iter().map(|part| part.replaced(name, by)).collect()),
        }
    }
}

impl From<&str> for Sketch {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<&Sketch> for Sketch {
    fn from(sketch: &Sketch) -> Self {
        sketch.clone()
    }
}

impl fmt::Display for Sketch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Group(_, parts) => parts.iter().try_for_each(|part| part.fmt(f)),
        }
    }
}

/// `sketch!(Type: "List[", element, "]")`
macro_rules! sketch {
    ($role:ident: $($part:expr),*) => {
        Sketch::Group(Role::$role, vec![$(Sketch::from($part)),*])
    };
}
pub(super) use sketch;
