//! A term member as a refinement sees it: a type made of `∀` and `→`, and the shape that this type forgets.

use std::rc::Rc;

use super::{Detail, Encoder, Env};
use crate::calculus::Ty;
use crate::symbols::{ClassForm, ClauseKind, Flags, Namespace, Symbol, TypeKind};

/// What sort of member a refinement asks for. A signature alone would not tell `def f(x: A): B` from
/// `def f: A => B`, so each shape has its own `Has`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum MemberShape {
    Type,
    Val,
    Def(Rc<[ClauseShape]>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ClauseShape {
    pub kind: ClauseKind,
    /// A context bound counts as an implicit parameter.
    pub length: usize,
    /// The last parameter is `A*`.
    pub is_variadic: bool,
}

impl MemberShape {
    pub(super) fn of_term(symbol: Symbol<'_>) -> Self {
        if symbol.is_stable() {
            return Self::Val;
        }
        let is_repeated = |param: Symbol<'_>| {
            let written = param.as_term().and_then(|term| term.result.as_ref());
            written.is_some_and(|written| matches!(written.kind, TypeKind::Repeated(_)))
        };
        let clauses = symbol.clauses().map(|(_, clause)| ClauseShape {
            kind: clause.kind,
            length: clause.params.len(),
            is_variadic: clause.params.last().is_some_and(|&last| is_repeated(symbol.sibling(last))),
        });
        let mut clauses: Vec<_> = clauses.collect();
        let bounds = type_params(symbol).filter_map(Symbol::as_type).map(|param| param.context_bounds.len()).sum();
        match clauses.last_mut() {
            _ if bounds == 0 => {}
            Some(last) if last.kind == ClauseKind::Implicits => last.length += bounds,
            _ => clauses.push(ClauseShape { kind: ClauseKind::Implicits, length: bounds, is_variadic: false }),
        }
        Self::Def(clauses.into())
    }

    /// What an override must agree on: for each clause that is not empty, whether it is of types, and its length.
    pub(super) fn lengths(&self) -> Vec<(bool, usize)> {
        let clauses = if let Self::Def(clauses) = self { &clauses[..] } else { &[] };
        clauses.iter().filter(|it| it.length > 0).map(|it| (it.kind == ClauseKind::Types, it.length)).collect()
    }

    pub(super) fn setter() -> Self {
        Self::Def(Rc::new([ClauseShape { kind: ClauseKind::Values, length: 1, is_variadic: false }]))
    }

    pub(super) fn namespace(&self) -> Namespace {
        if *self == Self::Type { Namespace::Types } else { Namespace::Terms }
    }

    pub(super) fn is_parameterless(&self) -> bool {
        matches!(self, Self::Val) || matches!(self, Self::Def(clauses) if clauses.is_empty())
    }

    /// Whether a member of this shape will do where one of another is asked for. An `A*` is a `Seq[A]`.
    pub(super) fn serves_as(&self, wanted: &Self) -> bool {
        let serves = |(own, wanted): (&ClauseShape, &ClauseShape)| {
            (own.kind, own.length) == (wanted.kind, wanted.length) && (wanted.is_variadic || !own.is_variadic)
        };
        match (self, wanted) {
            (Self::Def(own), Self::Def(wanted)) => own.len() == wanted.len() && own.iter().zip(&**wanted).all(serves),
            _ => self == wanted || *self == Self::Val && wanted.is_parameterless(),
        }
    }

    /// `def f()` and `def f` are one to Java and to Scala 2, and implicit parameters were once like any others.
    pub(super) fn nearly_serves_as(&self, wanted: &Self) -> bool {
        let outline = |shape: &Self| match shape {
            Self::Def(clauses) => clauses
                .iter()
                .filter(|clause| clause.length > 0)
                .map(|clause| (clause.kind == ClauseKind::Types, clause.length, clause.is_variadic))
                .collect(),
            Self::Type | Self::Val => Vec::new(),
        };
        matches!(wanted, Self::Def(_)) && outline(self) == outline(wanted)
    }
}

impl<'a> Encoder<'_, 'a> {
    /// The type of a value or method, with `∀` for its type parameters and `→` for the others.
    pub(super) fn signature(&mut self, env: &Env<'a>, symbol: Symbol<'a>) -> Ty<'a> {
        let (store, mut env, mut vars) = (self.store, env.clone(), Vec::new());
        for (clause, _) in symbol.clauses().filter(|(_, clause)| clause.kind == ClauseKind::Types) {
            let telescope = self.open_clause(&env, clause, Detail::FULL);
            vars.extend(telescope.vars);
            env = telescope.env;
        }
        let (params, result) = (self.parameter_types(&env, symbol), self.written_type(&env, symbol));
        store.forall_over(&vars, params.into_iter().rev().fold(result, |result, param| store.arrow(param, result)))
    }

    pub(super) fn setter(&mut self, env: &Env<'a>, variable: Symbol<'a>) -> Ty<'a> {
        self.store.arrow(self.written_type(env, variable), self.standard_proper("scala", "Unit"))
    }

    /// The types of a method's parameters. The evidence for its context bounds comes first in the last clause if
    /// that is implicit, and otherwise after it.
    pub fn parameter_types(&mut self, env: &Env<'a>, method: Symbol<'a>) -> Vec<Ty<'a>> {
        let mut types: Vec<_> = method.value_params().map(|param| self.written_type(env, param)).collect();
        let last = method.clauses().last().filter(|(_, clause)| clause.kind == ClauseKind::Implicits);
        let implicits = types.split_off(types.len() - last.map_or(0, |(_, clause)| clause.params.len()));
        for param in type_params(method) {
            for bound in param.as_type().into_iter().flat_map(|def| &def.context_bounds) {
                let (operator, argument) = (self.encode(env, bound), env.get(param).cloned());
                let evidence = self.apply(&operator, argument.as_slice());
                types.push(self.as_proper(&evidence));
            }
        }
        types.extend(implicits);
        types
    }
}

/// Those of all of a method's clauses.
fn type_params(method: Symbol<'_>) -> impl Iterator<Item = Symbol<'_>> {
    let clauses = method.clauses().filter(|(_, clause)| clause.kind == ClauseKind::Types);
    clauses.flat_map(|(_, clause)| &clause.params).map(move |&param| method.sibling(param))
}

/// Whether the compiler may add a term of some name to a class, which its source does not show.
pub fn may_be_generated(class: Symbol<'_>, name: &str) -> bool {
    let is_sugared = |it: Symbol<'_>| it.is(Flags::CASE) || it.is(Flags::ENUM);
    let is_selector = name.strip_prefix('_').is_some_and(|place| place.parse::<u8>().is_ok());
    let is_standard =
        is_selector || matches!(name, "copy" | "apply" | "unapply" | "ordinal" | "values" | "valueOf" | "fromOrdinal");
    // An implicit class has a method of its name, a case class a companion, and a nameless given gets a name.
    let brings_it = |member: Symbol<'_>| {
        member.name() == name && member.has_form(ClassForm::Class) && (is_sugared(member) || member.is(Flags::IMPLICIT))
            || name.starts_with("given_") && member.is(Flags::GIVEN)
    };
    is_standard && class.companion().into_iter().chain([class]).any(is_sugared) || class.declarations().any(brings_it)
}
