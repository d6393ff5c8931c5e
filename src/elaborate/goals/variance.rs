//! The variance check, as subtyping. For `class C[+A]`, a member's type `T[A]` must be below `T[B]` for
//! every `B` above `A`, and the other way round in a contravariant position.

use super::{Claim, Question, head_span};
use crate::calculus::{Judgment, Role};
use crate::elaborate::env::Env;
use crate::elaborate::telescope::Detail;
use crate::elaborate::{Elaborator, Origin, Reason, RuleOrigin, Value};
use crate::names::Symbol;
use crate::syntax::Variance::{self, Contravariant, Covariant, Invariant};
use crate::syntax::{Access, ClassForm, ClauseId, DefKind, ScopeKind, TermForm, Type, TypeForm};

/// One variant parameter, as it is in a subtype and in a supertype of its owner.
#[derive(Clone)]
struct Movement<'a> {
    param: Symbol<'a>,
    small: Env<'a>,
    large: Env<'a>,
}

impl<'a> Elaborator<'_, 'a> {
    /// The goals of a definition, for its own variant parameters and for those of the classes around it.
    pub(super) fn raise_variance(&mut self, symbol: Symbol<'a>) {
        for param in symbol.type_params().filter(|param| param.variance() != Invariant) {
            let Some(movement) = self.movement(symbol, param) else { continue };
            match &symbol.def().kind {
                DefKind::Class(class) => {
                    class.parents.iter().for_each(|parent| self.position(&movement, symbol, parent, Covariant))
                }
                DefKind::Type(def) => {
                    def.sides().for_each(|side| self.position(&movement, symbol, side, Covariant));
                }
                DefKind::Term(_) => {}
            }
        }

        let mut member = symbol;
        while let Some(class) = exposing_owner(member) {
            for param in class.type_params().filter(|param| param.variance() != Invariant) {
                let is_mentioned = mentions(symbol, param) || outer_parameters(symbol).any(|it| mentions(it, param));
                if let Some(movement) = is_mentioned.then(|| self.movement(symbol, param)).flatten() {
                    self.raise_member(&movement, symbol, class);
                }
            }
            if [member, class].iter().any(|it| it.def().modifiers.access == Access::Private) {
                break;
            }
            member = class;
        }
    }

    fn raise_member(&mut self, movement: &Movement<'a>, member: Symbol<'a>, class: Symbol<'a>) {
        // A private member that is only ever reached through `this` counts as object-private.
        let is_private = member.def().modifiers.access == Access::Private;
        let is_field = matches!(member.unit.tree[member.def().owner].kind, ScopeKind::Signature(_));
        let access = is_private.then(|| member.unit.tree.outside_access(&member.unit.source.text, member.id, class.id));
        // A constructor's parameter is always read, as far as variance goes.
        let is_reached = access.filter(|access| access.writes || access.reads && !is_field);
        if is_private && (is_reached.is_none() && !is_field || member.as_class().is_some()) {
            return;
        }
        if is_reached.is_some_and(|access| !access.is_certain) {
            self.excuse = Some(self.gap(Reason::PrivateAccess, member.name()));
        }
        if is_private && is_field && self.has_build() {
            self.excuse = Some(self.gap(Reason::Dialect, "Scala 3.3"));
        }
        // Scala 2 exempts these too.
        let mut enclosing =
            std::iter::successors(Some(member), |inner| inner.owner()).take_while(|&inner| inner != class);
        let is_exempt = enclosing.any(|it| it.def().modifiers.access == Access::ObjectProtected);
        let is_disputed = is_exempt || member.as_class().is_some();
        let scala_2 = (is_disputed && self.may_be_scala_2()).then(|| self.gap(Reason::Dialect, "Scala 2"));
        self.add_excuse(scala_2.clone().filter(|_| is_exempt));
        match &member.def().kind {
            DefKind::Term(term) => {
                let (receivers, own): (Vec<_>, Vec<_>) =
                    outer_parameters(member).partition(|it| it.as_term().is_some());
                let outer_clause = own.first().and_then(|first| match first.as_type()?.form {
                    TypeForm::Param { clause, .. } => Some(clause),
                    _ => None,
                });
                let clauses = outer_clause.iter().chain(&term.type_params);
                let movement = clauses
                    .fold(movement.clone(), |movement, &clause| self.clause_positions(&movement, clause, Covariant));
                let params = receivers.iter().map(|it| it.id).chain(term.params.iter().flatten().copied());
                self.parameter_positions(&movement, member, params);
                let is_written_to = term.form == TermForm::Var && access.is_none_or(|access| access.writes);
                term.result.iter().for_each(|ty| {
                    self.position(&movement, member, ty, if is_written_to { Invariant } else { Covariant })
                });
            }
            DefKind::Type(_) => self.bound_positions(movement, member, Covariant),
            DefKind::Class(inner) => {
                inner.parents.iter().for_each(|parent| self.position(movement, member, parent, Covariant));
                self.add_excuse(scala_2);
                let own = inner.type_params.map(|clause| self.clause_positions(movement, clause, Covariant));
                self.parameter_positions(own.as_ref().unwrap_or(movement), member, inner.params.iter().copied());
            }
        }
    }

    fn parameter_positions(
        &mut self,
        movement: &Movement<'a>,
        owner: Symbol<'a>,
        params: impl Iterator<Item = crate::syntax::DefId>,
    ) {
        for param in params.map(|id| owner.sibling(id)).filter(|param| !param.def().modifiers.unchecked_variance) {
            param
                .as_term()
                .and_then(|term| term.result.as_ref())
                .into_iter()
                .for_each(|ty| self.position(movement, param, ty, Contravariant));
        }
    }

    /// A type's bounds. They may only narrow in a subtype if the type is at a covariant position.
    fn bound_positions(&mut self, movement: &Movement<'a>, symbol: Symbol<'a>, position: Variance) {
        let Some(def) = symbol.as_type() else { return };
        let inner = def.params.map(|clause| self.clause_positions(movement, clause, position));
        let alias = if def.form == TypeForm::Opaque { &None } else { &def.alias };
        for (side, position) in [(&def.lower, flip(position)), (&def.upper, position), (alias, Invariant)] {
            side.iter().for_each(|side| self.position(inner.as_ref().unwrap_or(movement), symbol, side, position));
        }
    }

    /// Checks the bounds of a binder's parameters, and binds them as CST-All does: at the supertype's kinds.
    fn clause_positions(&mut self, movement: &Movement<'a>, clause: ClauseId, position: Variance) -> Movement<'a> {
        let wanted = if position == Contravariant { &movement.small } else { &movement.large };
        let telescope = self.declare_clause(wanted, clause, Detail::FULL, false);
        let mut inner = movement.clone();
        for (param, value) in telescope.layout.params.iter().filter_map(|param| param.symbol).zip(&telescope.values) {
            (inner.small, inner.large) =
                (inner.small.with(param, value.clone()), inner.large.with(param, value.clone()));
        }
        telescope
            .layout
            .params
            .iter()
            .filter_map(|param| param.symbol)
            .for_each(|param| self.bound_positions(&inner, param, flip(position)));
        inner
    }

    fn position(&mut self, movement: &Movement<'a>, holder: Symbol<'a>, written: &'a Type, position: Variance) {
        let param = movement.param;
        if !written.is_written() || !param.unit.tree.mentions(written, &mut |name| name == param.name()) {
            return;
        }
        let ([small, large], excuse) =
            self.with_excuse(|this| [&movement.small, &movement.large].map(|env| this.translate(env, written)));
        let [small, large] =
            [small, large].map(|value| if let Value::Known { ty, .. } = value { ty } else { self.as_proper(&value) });
        let kind = self.common_kind(self.widest_for(small), self.widest_for(large));
        let (sub, sup) = if position == Contravariant { (large, small) } else { (small, large) };
        let judgment = match position {
            Invariant => Judgment::Equal(sub, sup, kind),
            _ if kind.is_star() => Judgment::Subtype(sub, sup),
            _ => Judgment::SubtypeAt(sub, sup, kind),
        };
        let is_anonymous = holder.name().is_empty() || holder.name() == "_";
        let span = if is_anonymous { written.span } else { head_span(holder) };
        self.site.scope = param.unit.tree.scope_of(written).unwrap_or(self.site.scope);
        let obligation = self.raise(
            span,
            Claim::Variance { param, holder, written, position, small, large },
            Question::Ask(judgment),
        );
        obligation.excuse = obligation.excuse.take().or(excuse);
    }

    /// Gives a parameter a second value: above its own, unless another parameter would no longer fit its kind.
    fn movement(&mut self, at: Symbol<'a>, param: Symbol<'a>) -> Option<Movement<'a>> {
        self.enter(at.def().owner);
        let (store, env, tree) = (self.store, Env::of(param.unit), &param.unit.tree);
        let TypeForm::Param { clause, .. } = param.as_type()?.form else { return None };
        let Value::Known { ty: own, shape } = self.parameter(&env, param, clause) else { return None };
        let var = self.as_variable(own)?;
        let is_above =
            !tree[clause].params.iter().any(|&other| narrows_as_it_grows(param, param.sibling(other), false));

        let kind = var.kind();
        let own = self.coerce(&Value::Known { ty: own, shape: shape.clone() }, kind, &shape);
        let (lower, upper) = if is_above { (own, store.greatest(kind)) } else { (store.least(kind), own) };
        let name = store.name(&format!("{}'", param.name()));
        let moved = self.declare(
            name,
            store.interval_at(lower, upper, kind),
            Role::Plain,
            Origin::Moved { symbol: param, shape },
        );
        for rule in var.rules() {
            if let Some(Origin::Rule(origin @ RuleOrigin::Bound(_))) = self.origin(rule).cloned() {
                let kind = store.kind_after(store.kind_over(&[var], rule.kind()), &[store.expand(moved)]);
                self.state(moved, rule.name(), kind, origin);
            }
        }
        let other = env.moving(param, self.value_of(moved));
        let (small, large) = if is_above == (param.variance() == Covariant) { (env, other) } else { (other, env) };
        Some(Movement { param, small, large })
    }
}

/// The parameters that are not in a term's own signature: a class's, or those of an extension.
fn outer_parameters(member: Symbol<'_>) -> impl Iterator<Item = Symbol<'_>> {
    let tree = &member.unit.tree;
    let of_extension = match member.as_term().map(|term| term.form) {
        Some(TermForm::Extension(around)) => &tree[around].defs[..],
        _ => &[],
    };
    let of_class =
        member.as_class().map(|class| class.params.iter().copied().chain(member.type_params().map(|it| it.id)));
    of_extension.iter().copied().chain(of_class.into_iter().flatten()).map(move |id| member.sibling(id))
}

/// The class through whose instances a member can be reached.
fn exposing_owner(member: Symbol<'_>) -> Option<Symbol<'_>> {
    let modifiers = member.def().modifiers;
    let is_exempt =
        modifiers.access == Access::ObjectPrivate || modifiers.unchecked_variance || member.name() == "this";
    let is_member = !member.has_form(ClassForm::Anonymous) && !member.has_form(ClassForm::Refinement);
    member.owner().filter(|owner| is_member && !is_exempt && !owner.has_form(ClassForm::Refinement))
}

/// Whether a parameter stands in a lower bound of another, or in an upper bound of that one's parameters.
fn narrows_as_it_grows<'a>(param: Symbol<'a>, other: Symbol<'a>, is_flipped: bool) -> bool {
    let bound = other.as_type().and_then(|def| if is_flipped { def.upper.as_ref() } else { def.lower.as_ref() });
    bound.is_some_and(|bound| other.unit.tree.mentions(bound, &mut |name| name == param.name()))
        || other.type_params().any(|inner| narrows_as_it_grows(param, inner, !is_flipped))
}

fn mentions<'a>(definition: Symbol<'a>, param: Symbol<'a>) -> bool {
    definition.unit.tree.signature_mentions(definition.id, &mut |name| name == param.name())
}

fn flip(position: Variance) -> Variance {
    match position {
        Covariant => Contravariant,
        Contravariant => Covariant,
        Invariant => Invariant,
    }
}
