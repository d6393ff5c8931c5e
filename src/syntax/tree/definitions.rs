//! Definitions and their parameters, as they are written.

use super::{Arguments, Block, Expr, Pattern, Type};
use crate::source::Span;
use crate::syntax::{Ident, Modifiers, Variance};

#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    pub span: Span,
    pub mods: Mods,
    pub kind: DefinitionKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum DefinitionKind {
    Class(ClassDef),
    Given(GivenDef),
    Value(ValueDef),
    Method(MethodDef),
    Type(TypeDef),
}

/// The annotations and modifiers before a definition or a parameter.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mods {
    pub annotations: Vec<Constructor>,
    pub modifiers: Modifiers,
    /// The `p` of `private[p]`
    pub within: Option<Box<Ident>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClassDef {
    pub keyword: ClassKeyword,
    pub name: Ident,
    pub type_params: Option<TypeClause>,
    pub constructor_mods: Mods,
    pub clauses: Vec<ValueClause>,
    pub template: Template,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKeyword {
    Class,
    Trait,
    Object,
    PackageObject,
    Enum,
    /// Each name of `case A, B` is a definition of its own.
    EnumCase,
}

/// What follows a class's parameters, `new`, or a given's signature.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Template {
    pub parents: Vec<Constructor>,
    pub derives: Vec<Type>,
    /// More than one only with Scala 2's early definitions
    pub bodies: Vec<Body>,
    /// Where the header ends, if a parent or a parameter may be missing from it
    pub damaged_header: Option<u32>,
    /// The text after it did not parse, so it may have been closed too early or too late.
    pub is_cut: bool,
}

/// A class and its arguments: a parent, or an annotation.
#[derive(Clone, Debug, PartialEq)]
pub struct Constructor {
    pub class: Type,
    pub arguments: Vec<Arguments>,
}

/// The braces of a template or of a refinement.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Body {
    /// The `self` of `self: T =>`, unless it is `this` or `_`
    pub self_name: Option<Ident>,
    pub self_type: Option<Box<Type>>,
    pub members: Block,
}

/// In the syntax of Scala 3.0, or in that of 3.6.
#[derive(Clone, Debug, PartialEq)]
pub struct GivenDef {
    pub keyword: Span,
    pub name: Option<Ident>,
    pub clauses: Vec<Clause>,
    pub body: GivenBody,
}

#[derive(Clone, Debug, PartialEq)]
pub enum GivenBody {
    /// `T = e`, or an abstract `T`
    Alias(Type, Option<Expr>),
    Instance(Template),
}

#[derive(Clone, Debug, PartialEq)]
pub struct ValueDef {
    pub keyword: ValueKeyword,
    pub left: Binding,
    pub ty: Option<Type>,
    pub right: Option<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueKeyword {
    Val,
    Var,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Binding {
    /// `a`, or `a, b`
    Names(Vec<Ident>),
    Pattern(Box<Pattern>),
}

/// Also an auxiliary constructor, which is named `this`.
#[derive(Clone, Debug, PartialEq)]
pub struct MethodDef {
    pub name: Ident,
    pub clauses: Vec<Clause>,
    pub result: Option<Type>,
    pub right: Option<Expr>,
    /// Scala 2's `def f() { … }`, which returns `Unit`
    pub is_procedure: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Extension {
    pub span: Span,
    pub clauses: Vec<Clause>,
    pub members: Block,
}

/// `T[params] >: lower <: upper <% view : context = alias`, as a member or as a parameter.
#[derive(Clone, Debug, PartialEq)]
pub struct TypeDef {
    pub name: Ident,
    pub params: Option<TypeClause>,
    pub lower: Option<Box<Type>>,
    pub upper: Option<Box<Type>>,
    pub view_bounds: Vec<Type>,
    pub context_bounds: Vec<ContextBound>,
    pub alias: Option<Box<Type>>,
}

/// `Ord`, or `Ord as ord`
#[derive(Clone, Debug, PartialEq)]
pub struct ContextBound {
    pub ty: Type,
    pub name: Option<Ident>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Clause {
    Types(TypeClause),
    Values(ValueClause),
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeClause {
    pub span: Span,
    pub params: Vec<TypeParam>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeParam {
    /// With the variance mark and the bounds
    pub span: Span,
    pub annotations: Vec<Constructor>,
    pub variance: Variance,
    pub def: TypeDef,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ValueClause {
    pub span: Span,
    pub passing: Passing,
    pub params: Vec<Param>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    Explicit,
    Implicit,
    /// Also the conditions of a given
    Using,
}

/// Of a class, a method, a function literal or a dependent function type.
#[derive(Clone, Debug, PartialEq)]
pub struct Param {
    pub span: Span,
    pub mods: Mods,
    pub keyword: Option<ValueKeyword>,
    /// `None` for `_`, and in `(using Context)`
    pub name: Option<Ident>,
    pub ty: Option<Type>,
    pub default: Option<Box<Expr>>,
}

impl TypeDef {
    pub fn unbounded(name: Ident) -> Self {
        Self { name, params: None, lower: None, upper: None, view_bounds: vec![], context_bounds: vec![], alias: None }
    }
}

impl Param {
    pub fn new(span: Span, name: Option<Ident>, ty: Option<Type>) -> Self {
        Self { span, mods: Mods::default(), keyword: None, name, ty, default: None }
    }
}

impl Template {
    /// The class that `new` instantiates, unless it defines an anonymous one.
    pub fn as_constructor(&self) -> Option<&Constructor> {
        if let ([parent], []) = (&self.parents[..], &self.bodies[..]) { Some(parent) } else { None }
    }
}
