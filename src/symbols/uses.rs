//! What bodies do with types and with private members, apart from calls.

use serde::{Deserialize, Serialize};

use super::{Ident, Path, ScopeId, Type};
use crate::source::Span;

/// The right side of a `val`, `var` or `def`, or the default of a parameter, as far as another file knows it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Initializer {
    /// `a.b.c` or `this`
    Name(Box<Path>),
    /// `new C[A](…)` with one parent and no body. The type is among the table's uses too.
    New(Box<Type>),
    /// Any other expression
    Other(Span),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Use {
    pub scope: ScopeId,
    pub kind: UseKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum UseKind {
    /// `e: T`, or the type of a destructuring `val`
    Ascription(Type),
    /// `case _: T`. Its pattern variables stand as wildcards here.
    Pattern(Type),
    /// `new T(…)`, whose type arguments may be left out; or `'[T]`, which may be of any kind
    Constructor(Type),
    /// `receiver.name`, where the receiver is not `this` and some private member of the file has the name.
    /// The receiver is kept if it is a path. The name has no width if it is the `apply` or `update` that a call implies.
    Selection { receiver: Option<Path>, name: Ident, is_assigned: bool },
}

impl Use {
    /// The type that it writes.
    pub fn ty(&self) -> Option<&Type> {
        match &self.kind {
            UseKind::Ascription(ty) | UseKind::Pattern(ty) | UseKind::Constructor(ty) => Some(ty),
            UseKind::Selection { .. } => None,
        }
    }
}
