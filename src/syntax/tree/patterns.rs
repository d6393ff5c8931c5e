//! Patterns, as they are written. Parentheses leave no node.

use super::{Expr, Path, Type};
use crate::source::Span;
use crate::syntax::Ident;

#[derive(Clone, Debug, PartialEq)]
pub struct Pattern {
    pub span: Span,
    pub kind: PatternKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PatternKind {
    Wildcard,
    Variable(Ident),
    /// A literal or a path, which the scrutinee must equal
    Value(Box<Expr>),
    /// `p: T`
    Typed(Box<Pattern>, Box<Type>),
    /// `given T`
    Given(Box<Type>),
    /// `name @ p`
    Bind(Ident, Box<Pattern>),
    Extractor(Box<Extractor>),
    /// `head :: tail`, grouped by precedence and associativity
    Infix(Box<Pattern>, Ident, Box<Pattern>),
    Tuple(Vec<Pattern>),
    /// `name = p`, in a tuple or among an extractor's arguments
    Named(Ident, Box<Pattern>),
    /// `p | q`
    Alternative(Box<Pattern>, Box<Pattern>),
    /// `xs*`
    Repeated(Box<Pattern>),
    /// An XML literal, with the patterns in it
    Xml(Vec<Pattern>),
    Quoted(Box<Quoted>),
    /// What did not parse, and the parts of it that did
    Damaged(Vec<Pattern>),
}

/// `path[type_args](args)`
#[derive(Clone, Debug, PartialEq)]
pub struct Extractor {
    pub path: Path,
    pub type_args: Vec<Type>,
    pub args: Vec<Pattern>,
}

/// A quote or an interpolated string, as a pattern.
#[derive(Clone, Debug, PartialEq)]
pub struct Quoted {
    pub expr: Expr,
    /// Those of `$x` and `${ … }`
    pub variables: Vec<Ident>,
    /// The lower-case names of types
    pub type_variables: Vec<Ident>,
}
