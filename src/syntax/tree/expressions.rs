//! Expressions, as they are written.

use super::{Block, Constructor, Param, Path, Pattern, Template, Type, TypeClause};
use crate::source::Span;
use crate::syntax::{Ident, Literal};

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub span: Span,
    pub kind: ExprKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    Literal(Literal),
    Null,
    Unit,
    /// `_`
    Placeholder,
    /// `a`, `a.b.c`, `this` or `super.f`
    Path(Path),
    /// `e.name`, where `e` is no path
    Select(Box<Expr>, Ident),
    Apply(Box<Expr>, Arguments),
    TypeApply(Box<Expr>, Vec<Type>),
    /// `name = e`, as an argument or in a tuple
    Named(Ident, Box<Expr>),
    /// `xs*`, or `xs: _*`
    Splat(Box<Expr>),
    /// Grouped by precedence and associativity
    Infix(Box<Expr>, Ident, Box<Expr>),
    Prefix(Ident, Box<Expr>),
    Postfix(Box<Expr>, Ident),
    /// `f _`
    MethodValue(Box<Expr>),
    Assign(Box<Expr>, Box<Expr>),
    Ascribed(Box<Expr>, Box<Type>),
    /// `e: @unchecked`
    Annotated(Box<Expr>, Vec<Constructor>),
    /// They end the function that a placeholder makes.
    Parenthesized(Box<Expr>),
    Tuple(Vec<Expr>),
    New(Box<Template>),
    Block(Block),
    Lambda(Box<Lambda>),
    /// `{ case … }`
    Cases(Vec<Case>),
    If {
        is_inline: bool,
        condition: Box<Expr>,
        then: Box<Expr>,
        otherwise: Option<Box<Expr>>,
    },
    Match {
        is_inline: bool,
        scrutinee: Box<Expr>,
        cases: Vec<Case>,
    },
    Try {
        body: Box<Expr>,
        handler: Option<Box<Expr>>,
        finalizer: Option<Box<Expr>>,
    },
    While {
        condition: Box<Expr>,
        body: Box<Expr>,
    },
    DoWhile {
        body: Box<Expr>,
        condition: Box<Expr>,
    },
    For {
        enumerators: Vec<Enumerator>,
        body: Box<Expr>,
        yields: bool,
    },
    Return(Option<Box<Expr>>),
    Throw(Box<Expr>),
    /// `s"… $a ${b} …"`, with what is spliced into it
    Interpolated(Ident, Vec<Expr>),
    /// An XML literal, with the blocks in it
    Xml(Vec<Expr>),
    /// `'{ … }`, or `'name`, which in Scala 2 is a symbol
    Quote(Box<Expr>),
    /// `'[type t; T]`
    TypeQuote(Block, Box<Type>),
    /// `${ … }`
    Splice(Box<Expr>),
    /// `x @ p`, in a splice or an interpolation that is part of a pattern
    Pattern(Box<Pattern>),
    /// Scala 2's `macro impl`
    Macro(Box<Expr>),
    /// What was not wanted, at [`Depth::Declarations`](crate::syntax::Depth::Declarations)
    Skipped,
    /// What did not parse, and the parts of it that did. A binder around them may be lost.
    Damaged(Vec<Expr>),
}

/// One list of arguments: in parentheses, or one in braces or after a colon.
#[derive(Clone, Debug, PartialEq)]
pub struct Arguments {
    pub span: Span,
    pub is_parenthesized: bool,
    pub is_using: bool,
    pub args: Vec<Expr>,
}

/// `[X] => (x: X) => body`, or `?=>` if contextual.
#[derive(Clone, Debug, PartialEq)]
pub struct Lambda {
    pub type_params: Option<TypeClause>,
    /// `None` in `[X] => (e)`
    pub params: Option<Vec<Param>>,
    pub contextual: bool,
    pub body: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub pattern: Pattern,
    pub guard: Option<Box<Expr>>,
    pub body: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Enumerator {
    /// `p <- e`, or `case p <- e` if it filters
    Generator {
        pattern: Pattern,
        source: Expr,
        filters: bool,
    },
    /// `p = e`
    Value(Pattern, Expr),
    Guard(Expr),
}

impl Expr {
    /// Visits the expressions directly inside this one, in order. Those of a block, a template, a
    /// parameter or a pattern belong to that.
    pub fn for_each_operand<'e>(&'e self, mut visit: impl FnMut(&'e Expr)) {
        use ExprKind::*;
        let of_case = |case: &'e Case| case.guard.as_deref().into_iter().chain([&case.body]);
        match &self.kind {
            Literal(_) | Null | Unit | Placeholder | Path(_) | Skipped => {}
            New(_) | Block(_) | TypeQuote(..) | Pattern(_) => {}
            Select(only, _) | TypeApply(only, _) | Named(_, only) | Splat(only) | Prefix(_, only) => visit(only),
            Postfix(only, _) | MethodValue(only) | Ascribed(only, _) | Annotated(only, _) => visit(only),
            Parenthesized(only) | Throw(only) | Quote(only) | Splice(only) | Macro(only) => visit(only),
            Infix(first, _, second)
            | Assign(first, second)
            | While { condition: first, body: second }
            | DoWhile { body: first, condition: second } => [&**first, second].into_iter().for_each(visit),
            Apply(function, arguments) => std::iter::once(&**function).chain(&arguments.args).for_each(visit),
            Tuple(parts) | Interpolated(_, parts) | Xml(parts) | Damaged(parts) => parts.iter().for_each(visit),
            Lambda(lambda) => visit(&lambda.body),
            Cases(cases) => cases.iter().flat_map(of_case).for_each(visit),
            Match { scrutinee, cases, .. } => {
                std::iter::once(&**scrutinee).chain(cases.iter().flat_map(of_case)).for_each(visit);
            }
            If { condition, then, otherwise, .. } => {
                [&**condition, then].into_iter().chain(otherwise.as_deref()).for_each(visit);
            }
            Try { body, handler, finalizer } => {
                std::iter::once(&**body).chain(handler.as_deref()).chain(finalizer.as_deref()).for_each(visit);
            }
            For { enumerators, body, .. } => enumerators.iter().map(Enumerator::expr).chain([&**body]).for_each(visit),
            Return(result) => result.as_deref().into_iter().for_each(visit),
        }
    }

    /// Whether it is `_` alone, which makes a function of the expression around it.
    pub fn is_placeholder(&self) -> bool {
        use ExprKind::*;
        match &self.kind {
            Placeholder => true,
            Ascribed(inner, _) | Annotated(inner, _) | Parenthesized(inner) | Named(_, inner) | Splat(inner) => {
                inner.is_placeholder()
            }
            _ => false,
        }
    }

    /// The expression without the parentheses and braces that only hold it.
    pub fn bare(&self) -> &Self {
        match &self.kind {
            ExprKind::Parenthesized(inner) => inner.bare(),
            ExprKind::Block(Block { statements, is_damaged: false }) => match &statements[..] {
                [super::Statement::Expr(inner)] => inner.bare(),
                _ => self,
            },
            _ => self,
        }
    }
}

impl Arguments {
    /// Whether `_` is an argument, as in `C(_)` and `C(a = _: A)`. That makes a function of the call.
    pub fn has_placeholder(&self) -> bool {
        self.args.iter().any(Expr::is_placeholder)
    }
}

impl Enumerator {
    pub fn expr(&self) -> &Expr {
        let (Self::Generator { source: expr, .. } | Self::Value(_, expr) | Self::Guard(expr)) = self;
        expr
    }
}
