//! The expressions of a checked file, desugared: an operator, a `for` and an `update` are calls, and `_ + 1` is a
//! function. A name in one is a [`Path`], as in a signature.

use std::ops::Index;

use super::{DefId, Ident, Literal, Name, Path, ScopeId, Type};
use crate::source::Span;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bodies {
    pub exprs: Vec<Expr>,
    /// What lies in no expression, in source order. Each of `exprs` is reached from one of these.
    pub outermost: Vec<Statement>,
    /// The spans of those statements in which the compiler may see other expressions, in order
    pub suspect: Vec<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ExprId(pub u32);

#[derive(Clone, Debug, PartialEq)]
pub enum Statement {
    /// Its value is not used.
    Expr(ExprId),
    /// A value, a method or a parameter with a [body](super::Term::body)
    Definition(DefId),
    /// `val pattern: ty = right`
    Destructuring { pattern: Pattern, ty: Option<Box<Type>>, right: ExprId },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub span: Span,
    pub scope: ScopeId,
    pub kind: ExprKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    Literal(Literal),
    Null,
    Unit,
    Path(Path),
    /// `e.name`
    Select(ExprId, Ident),
    /// The constructors of a class. It is always called.
    New(Box<Type>),
    /// What is called is no call itself.
    Call(ExprId, Vec<List>),
    /// `new A { … }`: an anonymous class, and the statements of its parents and body
    Instance(DefId, Vec<Statement>),
    Function(Vec<DefId>, ExprId),
    /// `{ case … }`
    Cases(Vec<Case>),
    /// With no last expression, it yields `()`.
    Block(Vec<Statement>, Option<ExprId>),
    If {
        condition: ExprId,
        then: ExprId,
        otherwise: Option<ExprId>,
    },
    Match(ExprId, Vec<Case>),
    Try {
        body: ExprId,
        cases: Vec<Case>,
        finalizer: Option<ExprId>,
    },
    While {
        condition: ExprId,
        body: ExprId,
    },
    Assign(ExprId, ExprId),
    Ascribed(ExprId, Box<Type>),
    Tuple(Vec<ExprId>),
    Return(Option<ExprId>),
    Throw(ExprId),
    /// `s"…"`, `f"…"` or `raw"…"`, with the name `StringContext` as it is seen there
    Interpolated(Box<Path>, Vec<ExprId>),
    /// The function that a `for` passes to `withFilter`. Its guards are entered where their variables are.
    Filter,
    /// A form that has no typing rule here, and the expressions in it
    Untyped(Vec<ExprId>),
}

/// One list of a call's arguments.
#[derive(Clone, Debug, PartialEq)]
pub enum List {
    /// The span reaches from the start of the call to the closing bracket.
    Types { args: Vec<Type>, span: Span },
    /// In `a op (b, c)` the arguments may be one tuple, which `as_tuple` makes of the same expressions.
    Values { args: Vec<Operand>, is_using: bool, as_tuple: Option<ExprId> },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    pub name: Option<Name>,
    pub value: ExprId,
    /// `xs*`
    pub is_splat: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    /// It lists the pattern's variables.
    pub scope: ScopeId,
    pub pattern: Pattern,
    pub guard: Option<ExprId>,
    pub body: ExprId,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Pattern {
    Wildcard,
    /// `name @ p`. A variable alone binds a wildcard.
    Bind(DefId, Box<Pattern>),
    Typed(Box<Pattern>, Box<Type>),
    Extractor(Box<Path>, Vec<Pattern>),
    Tuple(Vec<Pattern>),
    /// Any other. Its variables have no known type.
    Other,
}

impl Bodies {
    pub fn add(&mut self, span: Span, scope: ScopeId, kind: ExprKind) -> ExprId {
        self.exprs.push(Expr { span, scope, kind });
        ExprId(self.exprs.len() as u32 - 1)
    }

    pub fn is_suspect(&self, span: Span) -> bool {
        overlaps(&self.suspect, span)
    }

    /// The types that the calls are given.
    pub fn type_arguments(&self) -> impl Iterator<Item = &Type> {
        let calls =
            self.exprs.iter().filter_map(|it| if let ExprKind::Call(_, lists) = &it.kind { Some(lists) } else { None });
        calls.flatten().flat_map(|list| if let List::Types { args, .. } = list { &args[..] } else { &[] })
    }
}

impl Index<ExprId> for Bodies {
    type Output = Expr;

    fn index(&self, id: ExprId) -> &Expr {
        &self.exprs[id.0 as usize]
    }
}

impl List {
    pub fn of(values: impl IntoIterator<Item = ExprId>) -> Self {
        let args = values.into_iter().map(|value| Operand { name: None, value, is_splat: false }).collect();
        Self::Values { args, is_using: false, as_tuple: None }
    }

    pub fn operands(&self) -> &[Operand] {
        if let Self::Values { args, .. } = self { args } else { &[] }
    }
}

/// Whether an operator is `+=` or its like, which may stand for an assignment.
pub fn is_assignment(operator: &str) -> bool {
    let is_symbolic = !operator.starts_with(|first: char| first.is_alphabetic() || matches!(first, '_' | '='));
    is_symbolic && operator.ends_with('=') && !matches!(operator, "<=" | ">=" | "!=")
}

/// Whether a span touches one of some others, which are in order and apart.
pub fn overlaps(spans: &[Span], span: Span) -> bool {
    spans.get(spans.partition_point(|other| other.end < span.start)).is_some_and(|next| next.start <= span.end)
}
