//! Types, as they are written. Parentheses leave no node.

use super::{Block, Body, Constructor, Param, Path, TypeClause};
use crate::source::Span;
use crate::syntax::{Ident, Literal, Variance};

#[derive(Clone, Debug, PartialEq)]
pub struct Type {
    pub span: Span,
    pub kind: TypeKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TypeKind {
    /// Also kind-projector's placeholders, such as `*` and `+_`
    Name(Path),
    /// `x.type`
    Singleton(Path),
    Literal(Literal),
    /// `Prefix#Member`
    Project(Box<Type>, Ident),
    Apply(Box<Type>, Vec<Type>),
    /// `A Op B`, `A & B` and `A | B`, grouped by precedence
    Infix(Box<Type>, Ident, Box<Type>),
    /// `A with B`
    With(Box<Type>, Box<Type>),
    /// `? >: lower <: upper`
    Wildcard {
        is_underscore: bool,
        lower: Option<Box<Type>>,
        upper: Option<Box<Type>>,
    },
    /// `[X] =>> R`, and Scala 2's way to write it, `({ type L[X] = R })#L`
    Lambda(TypeClause, Box<Type>),
    ProjectorLambda(Box<ProjectorLambda>),
    /// `(A, B) => R`, or `(A, B) ?=> R` if contextual
    Function {
        params: Vec<Type>,
        result: Box<Type>,
        contextual: bool,
    },
    /// `(a: A) => a.T`
    Dependent {
        params: Vec<Param>,
        result: Box<Type>,
        contextual: bool,
    },
    /// `[X] => A => R`
    Polymorphic(TypeClause, Box<Type>),
    /// Two or more
    Tuple(Vec<Type>),
    NamedTuple(Vec<(Ident, Type)>),
    /// `A { … }`, or the braces alone
    Refined(Option<Box<Type>>, Box<Body>),
    Match(Box<Type>, Vec<TypeCase>),
    /// `A forSome { … }`
    Existential(Box<Type>, Block),
    /// `=> A`
    ByName(Box<Type>),
    /// `A*`
    Repeated(Box<Type>),
    Annotated(Box<Type>, Box<Constructor>),
    /// `A^{c}`
    Capturing(Box<Type>),
    /// A capture set, an application with named arguments, or an applied constructor type
    Experimental,
    /// What did not parse
    Damaged,
}

/// `λ[params => body]` or `Lambda[params => body]`, which has two readings.
#[derive(Clone, Debug, PartialEq)]
pub struct ProjectorLambda {
    pub marker: Ident,
    /// What stands before the arrow, as the parameters that kind-projector takes it for, if it is understood
    pub clause: Option<TypeClause>,
    /// The same, as the parameters of a function type
    pub params: Vec<Type>,
    pub body: Type,
    /// Of what stands between the brackets
    pub argument: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeCase {
    /// The lower-case names in the pattern
    pub variables: Vec<Ident>,
    pub pattern: Type,
    pub body: Type,
}

impl Type {
    pub fn damaged(span: Span) -> Self {
        Self { span, kind: TypeKind::Damaged }
    }

    /// The one name that the type consists of.
    pub fn as_name(&self) -> Option<&Ident> {
        if let TypeKind::Name(path) = &self.kind { path.as_name() } else { None }
    }
}

impl ProjectorLambda {
    pub fn is_marker(name: &Ident) -> bool {
        matches!(name.name.as_str(), "λ" | "Lambda") && !name.is_backquoted()
    }
}

impl Variance {
    /// Takes the mark off one of kind-projector's names, such as `+*`.
    pub fn split(name: &str) -> (Self, &str) {
        match name.as_bytes() {
            [b'+', ..] => (Self::Covariant, name[1..].trim_start()),
            [b'-', ..] => (Self::Contravariant, name[1..].trim_start()),
            _ => (Self::Invariant, name),
        }
    }
}
