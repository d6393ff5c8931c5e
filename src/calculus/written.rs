//! A `.fomega` file as it is written: with names, redexes and spans.
//!
//! Kinds, types and terms share one tree, since `(A -> B)..C` shows what `A -> B` is only after its
//! end. The [normalizer](super::Normalizer) tells them apart.

use std::rc::Rc;

use crate::source::Span;

pub struct Statement<'t> {
    pub span: Span,
    pub form: StatementForm<'t>,
}

pub enum StatementForm<'t> {
    /// `type X : K`, `type X = A`, or both at once
    Type(Param<'t>, Option<Expr<'t>>),
    /// A binding whose formation is not asked
    Given(Given<'t>, Param<'t>),
    /// `val x : A`
    Postulate(Name<'t>, Expr<'t>),
    /// `val x = t`, or `val x : A = t`
    Define(Name<'t>, Option<Expr<'t>>, Expr<'t>),
    /// `subtype A <= B : K`
    Subtype(Expr<'t>, Expr<'t>, Option<Expr<'t>>),
    /// `equal A = B : K`, or `equal J = K`
    Equal(Expr<'t>, Expr<'t>, Option<Expr<'t>>),
    /// `kind A : K`
    Kind(Expr<'t>, Option<Expr<'t>>),
    /// `subkind J <= K`
    Subkind(Expr<'t>, Expr<'t>),
    /// `typeof t : A`
    Typeof(Expr<'t>, Option<Expr<'t>>),
    Normalize(Expr<'t>),
    Eval(Expr<'t>),
    Refuted(String),
    Unknown(String),
    Open,
    Close,
    Malformed(SyntaxError),
}

pub enum Given<'t> {
    Assume,
    Declare,
    Opaque,
    Computed,
    Rule { of: Name<'t> },
}

pub struct SyntaxError {
    pub span: Span,
    pub message: String,
    /// The name that the statement would have bound
    pub binds: Option<(super::Namespace, Span)>,
}

#[derive(Clone, Copy)]
pub struct Name<'t> {
    pub text: &'t str,
    pub span: Span,
}

/// `X >: L <: U : K`, with any part but the name left out
pub struct Param<'t> {
    pub name: Name<'t>,
    pub annotation: Rc<Annotation<'t>>,
}

#[derive(Default)]
pub struct Annotation<'t> {
    pub lower: Option<Expr<'t>>,
    pub upper: Option<Expr<'t>>,
    /// The kind of a type variable, or the type of a term variable
    pub classifier: Option<Expr<'t>>,
}

pub struct Expr<'t> {
    pub span: Span,
    pub form: Box<Form<'t>>,
    pub(super) height: u32,
}

pub enum Form<'t> {
    Name(&'t str),
    Top,
    Bottom,
    Star,
    /// `∅`
    Empty,
    /// `A..B`, or `A ..[K] B`
    Interval(Expr<'t>, Option<Expr<'t>>, Expr<'t>),
    Arrow(Expr<'t>, Expr<'t>),
    Bind(Binder, Param<'t>, Expr<'t>),
    Apply(Expr<'t>, Expr<'t>),
    /// `t [A]`, and `Top[K]`, `Bot[K]` and `*[K]`
    Bracket(Expr<'t>, Expr<'t>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binder {
    /// `(X : J) → K`
    Arrow,
    Forall,
    Lambda,
    TypeLambda,
}

impl<'t> Annotation<'t> {
    pub fn parts(&self) -> impl Iterator<Item = &Expr<'t>> {
        [&self.lower, &self.upper, &self.classifier].into_iter().flatten()
    }
}

impl<'t> Expr<'t> {
    /// The part of a term at this place: its body or function, or else its argument.
    pub fn part(&self, place: usize) -> &Expr<'t> {
        match (&*self.form, place) {
            (Form::Bind(_, _, part) | Form::Apply(part, _) | Form::Bracket(part, _), 0) => part,
            (Form::Apply(_, arg) | Form::Bracket(_, arg), _) => arg,
            _ => self,
        }
    }

    pub fn is_kind(&self) -> bool {
        match &*self.form {
            Form::Star | Form::Empty | Form::Interval(..) | Form::Bind(Binder::Arrow, ..) => true,
            Form::Arrow(_, last) => last.is_kind(),
            Form::Bracket(head, _) => matches!(*head.form, Form::Star),
            _ => false,
        }
    }
}
