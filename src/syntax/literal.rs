//! Constants, by value, so that `0x10` and `16` are one type.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Name;

/// Floats are kept as their bits, so that equal constants compare equal.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Literal {
    Boolean(bool),
    Byte(i8),
    Short(i16),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(u32),
    Double(u64),
    String(Name),
}

impl Literal {
    /// The package and the name of its class.
    pub fn class(&self) -> (&'static str, &'static str) {
        match self {
            Self::Boolean(_) => ("scala", "Boolean"),
            Self::Byte(_) => ("scala", "Byte"),
            Self::Short(_) => ("scala", "Short"),
            Self::Char(_) => ("scala", "Char"),
            Self::Int(_) => ("scala", "Int"),
            Self::Long(_) => ("scala", "Long"),
            Self::Float(_) => ("scala", "Float"),
            Self::Double(_) => ("scala", "Double"),
            Self::String(_) => ("java.lang", "String"),
        }
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Boolean(value) => write!(f, "{value}"),
            Self::Byte(value) => write!(f, "({value}: Byte)"),
            Self::Short(value) => write!(f, "({value}: Short)"),
            Self::Char(unit) => match char::from_u32(u32::from(*unit)) {
                Some(letter) => write!(f, "{letter:?}"),
                None => write!(f, "'\\u{unit:04x}'"),
            },
            Self::Int(value) => write!(f, "{value}"),
            Self::Long(value) => write!(f, "{value}L"),
            Self::Float(bits) => write!(f, "{:?}f", f32::from_bits(*bits)),
            Self::Double(bits) => write!(f, "{:?}", f64::from_bits(*bits)),
            Self::String(text) => write!(f, "{:?}", text.as_str()),
        }
    }
}
