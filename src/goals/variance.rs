//! The variance check, as subtyping. For `class C[+A]`, a member's type `T[A]` must be below `T[B]` for
//! every `B` above `A`, and the other way round in a contravariant position.

use std::rc::Rc;

use super::private_access::Reach;
use super::{Claim, Collector, Exposure, Question, Site, head_span};
use crate::calculus::Judgment;
use crate::encode::{Denotation, Env, Gap, Reason, Value};
use crate::symbols::Variance::{self, Contravariant, Covariant, Invariant};
use crate::symbols::{
    Access, ClassForm, ClauseId, ClauseKind, DefKind, Initializer, Namespace, Symbol, TermForm, Type, TypeForm,
    TypeKind,
};

/// One variant parameter, as it is in a subtype and in a supertype of its owner.
#[derive(Clone)]
struct Movement<'a> {
    param: Symbol<'a>,
    small: Env<'a>,
    large: Env<'a>,
    exposure: Option<Exposure<'a>>,
    /// Why what is looked at might be exempt
    guess: Option<Rc<Gap>>,
}

impl<'a> Collector<'_, '_, 'a> {
    /// The goals of a definition, for its own variant parameters and for those of the classes around it.
    pub(super) fn raise_variance(&mut self, symbol: Symbol<'a>) {
        let variant = |owner: Symbol<'a>| owner.type_params().filter(|param| param.variance() != Invariant);
        for param in variant(symbol) {
            let sides: Vec<_> = match &symbol.def().kind {
                DefKind::Class(class) => class.parents.iter().collect(),
                DefKind::Type(def) => def.sides().collect(),
                DefKind::Term(_) => continue,
            };
            let Some(movement) = mentions(symbol, param).then(|| self.movement(symbol, param)).flatten() else {
                continue;
            };
            sides.into_iter().for_each(|side| self.position(&movement, symbol, side, Covariant));
        }

        if symbol.as_term().is_some() {
            symbol.value_params().for_each(|param| _ = self.raise_default_variance(symbol, param));
        }

        self.raise_inferred_variance(symbol);

        let (mut member, mut guess) = (symbol, None);
        while let Some(class) = exposing_owner(member) {
            match self.is_unchecked(member) {
                Ok(true) => break,
                Ok(false) => {}
                Err(gap) => guess = Some(gap),
            }
            for param in variant(class).filter(|&param| mentions(symbol, param)) {
                let Some(movement) = self.movement(symbol, param) else { continue };
                let exposure = Some(Exposure { member: symbol, class });
                self.raise_member(Movement { exposure, guess: guess.clone(), ..movement }, symbol);
            }
            let is_private = |it: Symbol<'a>| it.def().modifiers.access == Access::Private;
            let may_leak = exposing_owner(class).is_some_and(|outer| variant(outer).any(|it| mentions(symbol, it)));
            if is_private(member) || is_private(class) && !(may_leak && self.is_selected_as_type(class)) {
                break;
            }
            member = class;
        }
    }

    fn raise_member(&mut self, movement: Movement<'a>, member: Symbol<'a>) {
        let is_variable = member.as_term().is_some_and(|term| term.form == TermForm::Var);
        let (reads, writes) = match member.def().modifiers.access {
            Access::Private => self.outside_access(member),
            _ => (Reach::Certain, Reach::Certain),
        };
        // A private member that is only ever reached through `this` counts as object-private, but a constructor's
        // parameter is always read, as far as variance goes.
        let reads = if member.binder().is_some() { Reach::Certain } else { reads.max(writes) };
        let (reach, result) =
            if is_variable && writes != Reach::Never { (writes, Invariant) } else { (reads, Covariant) };
        let mut movement = match reach {
            Reach::Never => return,
            Reach::Possible => Movement { guess: Some(Gap::of(Reason::PrivateAccess, member.name())), ..movement },
            Reach::Certain => movement,
        };
        match &member.def().kind {
            DefKind::Term(term) => {
                for (clause, _) in member.clauses().filter(|(_, clause)| clause.kind == ClauseKind::Types) {
                    movement = self.clause_positions(&movement, clause, Covariant);
                }
                self.parameter_positions(&movement, member);
                for param in member.type_params() {
                    let bounds = param.as_type().into_iter().flat_map(|def| &def.context_bounds);
                    bounds.for_each(|bound| self.position(&movement, param, bound, Contravariant));
                }
                term.result.iter().for_each(|ty| self.position(&movement, member, ty, result));
            }
            DefKind::Type(_) => self.bound_positions(&movement, member, Covariant),
            DefKind::Class(inner) => {
                inner.parents.iter().for_each(|parent| self.position(&movement, member, parent, Covariant));
                let own = inner.type_params.map(|clause| self.clause_positions(&movement, clause, Covariant));
                self.parameter_positions(&own.unwrap_or(movement), member);
            }
        }
    }

    fn parameter_positions(&mut self, movement: &Movement<'a>, owner: Symbol<'a>) {
        for param in owner.value_params() {
            let (Some(ty), unchecked @ (Ok(false) | Err(_))) =
                (param.as_term().and_then(|term| term.result.as_ref()), self.is_unchecked(param))
            else {
                continue;
            };
            let guess = movement.guess.clone().or(unchecked.err());
            self.position(&Movement { guess, ..movement.clone() }, param, ty, Contravariant);
        }
    }

    /// A type's bounds. They may only narrow in a subtype if the type is at a covariant position.
    fn bound_positions(&mut self, movement: &Movement<'a>, symbol: Symbol<'a>, position: Variance) {
        let Some(def) = symbol.as_type() else { return };
        let inner = def.params.map(|clause| self.clause_positions(movement, clause, position));
        let alias = if def.form == TypeForm::Opaque { &None } else { &def.alias };
        for (side, position) in [(&def.lower, position.flipped()), (&def.upper, position), (alias, Invariant)] {
            side.iter().for_each(|side| self.position(inner.as_ref().unwrap_or(movement), symbol, side, position));
        }
    }

    /// Checks the bounds of a binder's parameters, and binds them as CST-All does: at the supertype's kinds.
    fn clause_positions(&mut self, movement: &Movement<'a>, clause: ClauseId, position: Variance) -> Movement<'a> {
        let wanted = if position == Contravariant { &movement.small } else { &movement.large };
        let (telescope, mut inner) = (self.encoder.suppose_clause(wanted, clause), movement.clone());
        let params = telescope.layout.params.iter().filter_map(|param| param.symbol);
        for (param, value) in params.clone().zip(&telescope.values) {
            (inner.small, inner.large) =
                (inner.small.with(param, value.clone()), inner.large.with(param, value.clone()));
        }
        params.for_each(|param| self.bound_positions(&inner, param, position.flipped()));
        inner
    }

    fn position(&mut self, movement: &Movement<'a>, holder: Symbol<'a>, written: &'a Type, position: Variance) {
        let (&Movement { param, exposure, .. }, table, encoder) = (movement, &self.unit.table, &mut *self.encoder);
        if !written.is_written() || !table.mentions(written, &mut |name| name == param.name()) {
            return;
        }
        if let TypeKind::Match(scrutinee, cases) = &written.kind {
            self.position(movement, holder, scrutinee, Invariant);
            for case in cases {
                self.pattern_positions(movement, holder, &case.pattern);
                self.position(movement, holder, &case.body, position);
            }
            return;
        }
        let is_context_bound =
            holder.as_type().is_some_and(|def| def.context_bounds.iter().any(|it| std::ptr::eq(it, written)));
        let [small, large] = [&movement.small, &movement.large].map(|env| {
            let (value, argument) = (encoder.encode(env, written), env.get(holder).filter(|_| is_context_bound));
            match argument.map_or(value.clone(), |argument| encoder.apply(&value, std::slice::from_ref(argument))) {
                Value::Known { ty, .. } => ty,
                other => encoder.as_proper(&other),
            }
        });
        let kind = encoder.common_kind(encoder.widest_for(small), encoder.widest_for(large));
        let (sub, sup) = if position == Contravariant { (large, small) } else { (small, large) };
        let judgment = match position {
            Invariant => Judgment::Equal(sub, sup, kind),
            _ if kind.is_star() => Judgment::Subtype(sub, sup),
            _ => Judgment::SubtypeAt(sub, sup, kind),
        };
        let span = if matches!(holder.name(), "" | "_") { written.span } else { head_span(holder) };
        let site = Site::of(table.scope_of(written).unwrap_or(holder.def().owner));
        let claim = Claim::Variance { param, holder, written, position, small, large, exposure };
        self.raise(span, site, claim, Question::Ask(judgment), movement.guess.clone());
    }

    /// The type that is inferred for a member stands where a written one would.
    fn raise_inferred_variance(&mut self, member: Symbol<'a>) -> Option<()> {
        let class = exposing_owner(member).filter(|_| member.is_inherited())?;
        let own = self.encoder.inferred_type(&self.env, member)?;
        let position = if member.as_term()?.form == TermForm::Var { Invariant } else { Covariant };
        for param in class.type_params().filter(|param| param.variance() != Invariant) {
            let Value::Known { ty, .. } = self.encoder.declared(param) else { continue };
            if !self.encoder.as_variable(ty).is_some_and(|var| own.mentions(var))
                || self.is_unchecked(member) != Ok(false)
            {
                continue;
            }
            let movement = self.movement(member, param)?;
            let [small, large] = [&movement.small, &movement.large].map(|env| self.encoder.inferred_type(env, member));
            let (small, large) = small.zip(large)?;
            let star = self.encoder.store.star();
            let judgment = if position == Invariant {
                Judgment::Equal(small, large, star)
            } else {
                Judgment::Subtype(small, large)
            };
            // An inferred type keeps the annotations of those that it is made of, and ours has lost them.
            let linearization = self.encoder.resolver.linearization(class);
            let mut written =
                linearization.classes().flat_map(Symbol::declarations).filter_map(|it| it.as_term()?.result.as_ref());
            let is_exact = !written.any(has_annotation)
                && !self.unit.table.types_in_bodies().any(has_annotation)
                && member.def().modifiers.access != Access::ObjectProtected;
            let guess = (!is_exact).then(|| Gap::of(Reason::Approximate, ""));
            let claim = Claim::InferredVariance { param, member, ty: own };
            self.raise(head_span(member), Site::of(member.def().owner), claim, Question::Ask(judgment), guess);
        }
        Some(())
    }

    /// Every part of a pattern is invariant, even a wildcard's bound that makes no difference to the whole.
    fn pattern_positions(&mut self, movement: &Movement<'a>, holder: Symbol<'a>, pattern: &'a Type) {
        match &pattern.kind {
            TypeKind::Apply(_, args) => args.iter().for_each(|arg| self.pattern_positions(movement, holder, arg)),
            TypeKind::Wildcard { .. } | TypeKind::Tuple(_) | TypeKind::Function { .. } => {
                pattern.parts().for_each(|part| self.pattern_positions(movement, holder, part));
            }
            _ => self.position(movement, holder, pattern, Invariant),
        }
    }

    /// A default argument is the result of a method that the compiler adds. That has the type of the parameter, and
    /// is exempt, unless the type mentions the method's own parameters: then it has the type of the default.
    fn raise_default_variance(&mut self, method: Symbol<'a>, param: Symbol<'a>) -> Option<()> {
        let (unit, term) = (self.unit, param.as_term()?);
        let (Some(Initializer::Name(path)), Some(expected)) = (&term.initializer, &term.result) else { return None };
        let class = exposing_owner(method).filter(|_| method.is_inherited() && path.segments.len() == 1)?;
        unit.table.mentions(expected, &mut |name| method.type_params().any(|it| it.name() == name)).then_some(())?;
        let Denotation::Members(found) = self.encoder.follow(&self.env, path, &path.segments, Namespace::Terms) else {
            return None;
        };
        let [field] = found.symbols[..] else { return None };
        let written =
            field.as_term().filter(|it| it.clauses.is_empty() && field.owner() == Some(class))?.result.as_ref()?;
        // Between different classes a conversion may apply.
        let [given, wanted] = [written, expected].map(|ty| self.encoder.resolver.classes(unit, ty).known);
        (given == wanted && matches!(self.is_unchecked(method), Ok(false))).then_some(())?;
        for variant in class.type_params().filter(|&it| it.variance() != Invariant && mentions(field, it)) {
            let exposure = Some(Exposure { member: method, class });
            let movement = Movement { exposure, guess: found.doubt.clone(), ..self.movement(method, variant)? };
            self.position(&movement, param, written, Covariant);
        }
        Some(())
    }

    /// Gives a parameter a second value: above its own, unless another parameter would no longer fit its kind.
    /// If not even its kind is known, the variance of the definition that mentions it is left open.
    fn movement(&mut self, at: Symbol<'a>, param: Symbol<'a>) -> Option<Movement<'a>> {
        let var = match self.encoder.declared(param) {
            Value::Known { ty, .. } => self.encoder.as_variable(ty)?,
            Value::Unknown { gap, .. } => {
                self.raise_open(head_span(at), Site::of(at.def().owner), gap);
                return None;
            }
            Value::Wildcard { .. } => return None,
        };
        let TypeForm::Param { clause, .. } = param.as_type()?.form else { return None };
        let is_above = !self.unit.table[clause]
            .params
            .iter()
            .any(|&other| narrows_as_it_grows(param, param.sibling(other), false));
        let (own, other) = (self.env.clone(), self.env.moving(param, self.encoder.moved(param, var, is_above)));
        let (small, large) = if is_above == (param.variance() == Covariant) { (own, other) } else { (other, own) };
        Some(Movement { param, small, large, exposure: None, guess: None })
    }

    /// Whether a definition is annotated `@uncheckedVariance`, unless an annotation is not resolved.
    fn is_unchecked(&mut self, symbol: Symbol<'a>) -> Result<bool, Rc<Gap>> {
        let mut answer = Ok(false);
        for annotation in &symbol.def().annotations {
            match self.encoder.resolver.is_unchecked_variance(self.unit, annotation) {
                Some(true) => return Ok(true),
                Some(false) => {}
                None => answer = Err(Gap::at_type(Reason::UnresolvedName, self.unit, annotation)),
            }
        }
        answer
    }
}

/// The class through whose instances a member can be reached.
fn exposing_owner(member: Symbol<'_>) -> Option<Symbol<'_>> {
    let is_exempt = member.def().modifiers.access == Access::ObjectPrivate || member.name() == "this";
    let is_member = !member.has_form(ClassForm::Anonymous) && !member.has_form(ClassForm::Refinement);
    member.owner().filter(|owner| is_member && !is_exempt && !owner.has_form(ClassForm::Refinement))
}

fn has_annotation(ty: &Type) -> bool {
    matches!(ty.kind, TypeKind::Annotated(..)) || ty.parts().any(has_annotation)
}

/// Whether a parameter stands in a lower bound of another, or in an upper bound of that one's parameters.
fn narrows_as_it_grows<'a>(param: Symbol<'a>, other: Symbol<'a>, is_flipped: bool) -> bool {
    let bound = other.as_type().and_then(|def| if is_flipped { def.upper.as_ref() } else { def.lower.as_ref() });
    bound.is_some_and(|bound| other.unit.table.mentions(bound, &mut |name| name == param.name()))
        || other.type_params().any(|inner| narrows_as_it_grows(param, inner, !is_flipped))
}

/// Whether a parameter's name stands in a definition's signature, or in the parameters of a class.
fn mentions<'a>(definition: Symbol<'a>, param: Symbol<'a>) -> bool {
    let of_class =
        definition.as_class().into_iter().flat_map(|_| definition.type_params().chain(definition.value_params()));
    let mut context_bounds = definition.type_params().filter_map(Symbol::as_type).flat_map(|def| &def.context_bounds);
    of_class.chain([definition]).any(|it| it.unit.table.signature_mentions(it.id, &mut |name| name == param.name()))
        || context_bounds.any(|bound| definition.unit.table.mentions(bound, &mut |name| name == param.name()))
}
