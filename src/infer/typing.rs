//! What inference finds: the types of expressions, the goals that those raise, and what it passed over.

use std::rc::Rc;

use crate::calculus::Ty;
use crate::encode::{Gap, Value};
use crate::source::Span;
use crate::symbols::{Bodies, ExprId, ScopeId, Symbol, Type};

#[derive(Default)]
pub struct Typing<'a> {
    types: Vec<Option<Ty<'a>>>,
    pub demands: Vec<Demand<'a>>,
    pub instantiations: Vec<Instantiation<'a>>,
    pub skips: Vec<Skip>,
    /// How many expressions were visited, and how many of those have a type
    pub expressions: usize,
    pub typed: usize,
    /// A statement that was not asked for had to be typed too.
    pub has_strayed: bool,
}

/// An expression of one type stands where another is required.
pub struct Demand<'a> {
    pub span: Span,
    pub scope: ScopeId,
    pub found: Ty<'a>,
    pub required: Ty<'a>,
    pub need: Need<'a>,
    /// Why Scala might accept it, though it fails
    pub guess: Option<Rc<Gap>>,
}

/// Why a type is required.
#[derive(Clone, Default)]
pub struct Need<'a> {
    pub place: Place<'a>,
    pub part: Part,
    /// The inferred type arguments that went into it. They are listed only where the goal fails.
    pub inferred: Vec<Inferred<'a>>,
    /// The callee has other alternatives, which do not apply either.
    pub is_overloaded: bool,
}

#[derive(Clone, Copy, Default)]
pub enum Place<'a> {
    /// The right side of a definition, a `return` in it, or the default of a parameter
    Definition(Symbol<'a>),
    /// The right side of a member that has its type from this one, which it overrides
    Inherited(Symbol<'a>),
    Argument {
        callee: Symbol<'a>,
        param: Symbol<'a>,
    },
    Assigned(Symbol<'a>),
    /// Before the type that is written here
    Ascribed(Span),
    /// The language itself asks for the type: a condition is a `Boolean`.
    #[default]
    Language,
}

/// Which part of the type that its place wants an expression gives.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Part {
    #[default]
    Whole,
    /// Of a function
    Result,
    /// Of a function literal, which declares the required type and is passed the found one
    Parameter,
    /// The body of a context function, whose givens may bring conversions or extensions
    Enriched,
    /// Of a tuple
    Element,
    /// The `()` of a missing `else`, or of a block that ends in a definition
    Missing,
}

/// A method or a constructor is given one list of type arguments.
pub struct Instantiation<'a> {
    pub span: Span,
    pub scope: ScopeId,
    /// What is called, and an operator with the parameters of its clause
    pub callee: Result<(Symbol<'a>, Value<'a>), Rc<Gap>>,
    pub args: TypeArguments<'a>,
    /// Why Scala might call something else, or infer other arguments
    pub guess: Option<Rc<Gap>>,
}

pub enum TypeArguments<'a> {
    Written(&'a [Type]),
    /// They raise a goal only if the clause demands something of them.
    Inferred {
        args: Vec<Inferred<'a>>,
        are_bounded: bool,
    },
}

#[derive(Clone)]
pub struct Inferred<'a> {
    pub param: Symbol<'a>,
    pub value: Value<'a>,
    pub source: Source,
}

/// What a type argument is inferred from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    /// The bounds of its parameter, or nothing at all
    Declaration,
    ExpectedType,
    Argument(Span),
}

pub struct Skip {
    pub span: Span,
    pub gap: Rc<Gap>,
}

impl<'a> Typing<'a> {
    pub(super) fn of(bodies: &Bodies) -> Self {
        Self { types: vec![None; bodies.exprs.len()], ..Self::default() }
    }

    /// There is none for what is only called, and for what has not been visited.
    pub fn type_of(&self, expr: ExprId) -> Option<Ty<'a>> {
        self.types[expr.0 as usize]
    }

    pub(super) fn set_type(&mut self, expr: ExprId, ty: Ty<'a>, is_known: bool) {
        self.types[expr.0 as usize] = Some(ty);
        self.expressions += 1;
        self.typed += usize::from(is_known);
    }
}
