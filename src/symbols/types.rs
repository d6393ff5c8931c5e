//! The types of a signature. Each reference in one is a [`Path`], which only the resolver interprets.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{ClauseId, DefId, Ident, Literal, Name, ScopeId};
use crate::source::Span;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Type {
    pub span: Span,
    pub kind: TypeKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum TypeKind {
    /// The last segment names a type, and those before it name terms.
    Name(Path),
    /// `x.type`
    Singleton(Path),
    Literal(Literal),
    /// `Prefix#Member`
    Project(Box<Type>, Ident),
    /// `F[A, B]`, and the infix `A F B`
    Apply(Box<Type>, Vec<Type>),
    /// `? >: lower <: upper`, also spelled with `_`. What a pattern's type variable leaves is `is_variable`.
    Wildcard {
        lower: Option<Box<Type>>,
        upper: Option<Box<Type>>,
        is_variable: bool,
    },
    /// `[X] =>> R`, and `({ type L[X] = R })#L`
    Lambda(ClauseId, Box<Type>),
    Projector(Box<Projector>),
    /// `(A, B) => R`, or `(A, B) ?=> R` if contextual. The parameters of a dependent one are synthetic
    /// definitions in a scope around the types.
    Function {
        params: Vec<Type>,
        result: Box<Type>,
        contextual: bool,
    },
    /// `[X] => A => R`
    Polymorphic(ClauseId, Box<Type>),
    /// Two or more
    Tuple(Vec<Type>),
    /// `(name: A, age: B)`
    NamedTuple(Vec<(Ident, Type)>),
    /// `A & B`, and `A with B`
    And(Box<Type>, Box<Type>),
    Or(Box<Type>, Box<Type>),
    /// A class of the form [`Refinement`](super::ClassForm::Refinement)
    Refined(DefId),
    /// `scrutinee match { cases }`. Its bound is the upper bound of the type that it defines.
    Match(Box<Type>, Vec<MatchCase>),
    /// `=> A`
    ByName(Box<Type>),
    /// `A*`
    Repeated(Box<Type>),
    /// `A @annotation`, with the annotation's class. A compiled file keeps only `uncheckedVariance`.
    Annotated(Box<Type>, Box<Type>),
    /// A construct with no encoding, and the types written inside it
    Unsupported(Construct, Vec<Type>),
}

/// `Either[E, *]` or `λ[X => R]`: a type lambda to the kind-projector plugin, unless the program has a
/// type of its own that is named so.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Projector {
    /// `*`, `λ` or `Lambda`
    pub marker: Path,
    pub lambda: Type,
    /// The reading in which the marker is a name. Its definitions are synthetic.
    pub plain: Type,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MatchCase {
    /// It lists the pattern's variables.
    pub scope: ScopeId,
    pub pattern: Type,
    pub body: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Construct {
    /// `forSome`
    Existential,
    /// Capture sets, named type arguments, applied constructor types
    Experimental,
    /// The parent of `new { … }`, where the expected type is not written beside it
    Inferred,
    /// What could not be read
    Damaged,
}

/// `a.b.C`, `this.T` or `super.T`. With no segments, it is its root alone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Path {
    /// Where it is written. It is the root scope for a path that was never text.
    pub scope: ScopeId,
    pub root: Root,
    pub segments: Vec<Ident>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Root {
    /// The first segment is looked up in the path's scope. Only source has these.
    Scope,
    /// `_root_.`: the first segment is a top-level package, or a member of the empty package.
    Top,
    /// The first segment is this parameter, pattern variable or top-level definition of the same table.
    Def(DefId),
    /// The `this` of a class, object or refinement of the same table
    This(DefId),
    /// The `super`, or `super[Parent]`, of a class of the same table
    Super(DefId, Option<Name>),
    /// A `this` or `super` that has no class around it
    Lost,
}

impl Type {
    /// Whether the type stands in the source, and was not made by desugaring.
    pub fn is_written(&self) -> bool {
        self.span.start != self.span.end
    }
}

impl Path {
    /// The name of a definition that the path begins with, as opposed to that of a member or package.
    pub fn first_name(&self) -> Option<&str> {
        let first = self.segments.first().filter(|_| matches!(self.root, Root::Scope | Root::Def(_)));
        first.map(|first| first.name.as_str())
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let root = match self.root {
            Root::Scope | Root::Top | Root::Def(_) => None,
            Root::This(_) | Root::Lost => Some("this"),
            Root::Super(..) => Some("super"),
        };
        let names: Vec<_> = root.into_iter().chain(self.segments.iter().map(|it| it.name.as_str())).collect();
        f.write_str(&names.join("."))
    }
}
