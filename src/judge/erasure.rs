//! The class that a type erases to, as far as that is plain. Some of the compiler's checks go by it.

use crate::calculus::Ty;
use crate::encode::{Encoder, Origin};
use crate::symbols::{Symbol, TypeForm};

#[derive(PartialEq)]
pub enum Erased<'a> {
    Object,
    Nothing,
    ByName,
    /// There are several for an intersection, of which the compiler picks one.
    OneOf(Vec<Symbol<'a>>),
    Unclear,
}

impl<'a> Erased<'a> {
    pub fn of(encoder: &mut Encoder<'_, 'a>, ty: Ty<'a>) -> Self {
        if matches!(encoder.origin_of_head(ty), Some(Origin::ByName)) {
            return Self::ByName;
        }
        let bases = encoder.bases(ty);
        let is_empty = |&it: &Ty<'a>| encoder.store.bounds(it).is_some_and(|(_, upper)| upper.is_bottom());
        if bases.others.iter().any(is_empty) || encoder.is_nothing(ty) {
            return Self::Nothing;
        }
        let mut definitions = bases.others.iter().filter_map(|it| encoder.symbol_of(it.head()?)?.as_type());
        let is_opaque = definitions.any(|def| def.form == TypeForm::Opaque);
        let classes = encoder.classes(&bases);
        let is_root = |class: &Symbol<'a>| {
            class.is_named("java.lang", "Object")
                || matches!(class.standard_name(), Some("AnyVal" | "Matchable" | "Singleton"))
        };
        match classes.known {
            _ if classes.open || is_opaque => Self::Unclear,
            known if known.iter().all(is_root) => Self::Object,
            known => Self::OneOf(known),
        }
    }

    pub fn differs_from(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Unclear, _) | (_, Self::Unclear) => false,
            (Self::OneOf(own), Self::OneOf(others)) => !own.iter().any(|class| others.contains(class)),
            _ => self != other,
        }
    }

    /// An array has a class for each class of elements.
    pub fn is_surely(&self, other: &Self) -> bool {
        match self {
            Self::Unclear => false,
            Self::OneOf(classes) => {
                matches!(classes[..], [only] if only.standard_name() != Some("Array")) && self == other
            }
            Self::Object | Self::Nothing | Self::ByName => self == other,
        }
    }
}
