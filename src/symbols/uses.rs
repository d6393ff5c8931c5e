//! What bodies do with types and with private members. A goal of an expression starts from one of these.

use serde::{Deserialize, Serialize};

use super::{Ident, Path, ScopeId, Type};
use crate::source::Span;

/// The right side of a `val`, `var` or `def`, or the default of a parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Initializer {
    /// `a.b.c` or `this`
    Name(Box<Path>),
    /// `new C[A](…)` with one parent and no body. The type is among the table's uses too.
    New(Box<Type>),
    /// `C[A](…)` or `C(…)`, with one list of arguments: a constructor call if `C` is a class
    Call { target: Box<Path>, args: Vec<Type>, span: Span },
    /// Any other expression
    Other(Span),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Use {
    pub scope: ScopeId,
    pub kind: UseKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum UseKind {
    /// `e: T`, or the type of a destructuring `val`
    Ascription(Type),
    /// `case _: T`. Its pattern variables stand as wildcards here.
    Pattern(Type),
    /// `new T(…)`, whose type arguments may be left out; or `'[T]`, which may be of any kind
    Constructor(Type),
    /// `target[A](x)[B]`, up to its last list of types
    Call { target: Target, lists: Vec<Arguments> },
    /// `receiver.name`, where the receiver is not `this` and some private member of the file has the name.
    /// The receiver is kept if it is a path. The name has no width if it is the `apply` or `update` that a call implies.
    Selection { receiver: Option<Path>, name: Ident, is_assigned: bool },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Target {
    /// `f` or `a.b.f`
    Path(Path),
    /// `e.f`, where `e` is no path
    Member(Ident),
    Other,
}

/// One list of a call's arguments.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Arguments {
    /// The span reaches from the start of the call to the closing bracket.
    Types {
        args: Vec<Type>,
        span: Span,
    },
    Values {
        is_using: bool,
    },
}

impl Initializer {
    pub fn span(&self) -> Span {
        match self {
            Self::Name(path) => path.span,
            Self::New(class) => class.span,
            Self::Call { span, .. } | Self::Other(span) => *span,
        }
    }
}

impl Use {
    /// The types that it writes.
    pub fn types(&self) -> impl Iterator<Item = &Type> {
        let (own, lists) = match &self.kind {
            UseKind::Ascription(ty) | UseKind::Pattern(ty) | UseKind::Constructor(ty) => (Some(ty), &[][..]),
            UseKind::Call { lists, .. } => (None, &lists[..]),
            UseKind::Selection { .. } => (None, &[][..]),
        };
        own.into_iter().chain(lists.iter().flat_map(|list| match list {
            Arguments::Types { args, .. } => &args[..],
            Arguments::Values { .. } => &[],
        }))
    }
}
