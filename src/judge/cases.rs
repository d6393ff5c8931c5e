//! Selects the case of a match type, by the section "Match Types" of Scala's specification (SIP-56).

use super::Judge;
use super::reduction::{Answer, Obstacle, Step, Stuck, Unsure};
use crate::calculus::{Role, Ty, TyForm, Var};
use crate::encode::{Encoder, Origin, Param, Redex, Value};
use crate::symbols::{Literal, MatchCase, Symbol, TermForm, Variance};

/// The variables of one pattern, and what they have been found to be.
struct Captures<'a> {
    vars: Vec<Var<'a>>,
    /// How many of them come before the blanks
    named: usize,
    found: Vec<Option<Ty<'a>>>,
    /// Cleared if the scrutinee only bounds one of them
    are_specific: bool,
}

/// Where a part of a pattern stands.
#[derive(Clone, Copy)]
struct Position {
    variance: Variance,
    /// The part of the scrutinee was reached through the bound of an abstract type.
    is_widened: bool,
}

impl<'a> Judge<'_, 'a> {
    pub(super) fn select_case(&mut self, redex: &Redex<'a>) -> Answer<Step<'a>> {
        for case in redex.cases {
            if let Some(step) = self.try_case(redex, case)? {
                return Ok(step);
            }
        }
        Ok(Step::Stuck(Stuck::NoCase { scrutinee: redex.scrutinee }))
    }

    /// `None` if the case is passed over.
    fn try_case(&mut self, redex: &Redex<'a>, case: &'a MatchCase) -> Answer<Option<Step<'a>>> {
        let (store, unit, scrutinee) = (self.encoder.store, redex.env.unit, redex.scrutinee);
        let stuck = |obstacle| Ok(Some(Step::Stuck(Stuck::At { scrutinee, unit, case, obstacle })));
        let symbols: Vec<_> = unit.table[case.scope].defs.iter().map(|&id| unit.symbol(id)).collect();
        let with = |types: &[Ty<'a>]| {
            symbols.iter().zip(types).fold(redex.env.clone(), |env, (&symbol, &ty)| env.with(symbol, Value::proper(ty)))
        };
        let names = symbols.iter().map(|it| it.name()).chain(std::iter::repeat_n("_", Encoder::blanks(unit, case)));
        let vars: Vec<_> = names.map(|name| store.declare(name, store.star(), Role::Plain)).collect();
        let (named, unknowns) = (symbols.len(), vars.iter().map(|&var| store.expand(var)).collect::<Vec<_>>());
        let pattern = self.encoder.pattern(&with(&unknowns), case, &unknowns[named..]);
        let is_disjoint = self.are_disjoint(scrutinee, pattern)?;

        let mut captures = Captures { found: vec![None; vars.len()], vars, named, are_specific: true };
        let top = Position { variance: Variance::Covariant, is_widened: false };
        if self.capture(&mut captures, pattern, scrutinee, top)? {
            if !captures.are_specific {
                return if is_disjoint { Err(Unsure::Unsupported) } else { stuck(Obstacle::Unspecific) };
            }
            let found: Vec<_> = captures.found.into_iter().collect::<Option<_>>().ok_or(Unsure::Unsupported)?;
            let env = with(&found);
            let instance = self.encoder.pattern(&env, case, &found[named..]);
            match (self.is_below(scrutinee, instance)?, is_disjoint) {
                (true, true) => return stuck(Obstacle::Empty),
                (true, false) => return Ok(Some(Step::To(self.encoder.case_body(&env, case, redex.bound)))),
                (false, _) => {}
            }
        }
        if is_disjoint { Ok(None) } else { stuck(Obstacle::Overlap) }
    }

    /// The specification's `matchPattern`. It tells whether the scrutinee has the pattern's form.
    fn capture(&mut self, captures: &mut Captures<'a>, pattern: Ty<'a>, ty: Ty<'a>, at: Position) -> Answer<bool> {
        if !pattern.free_vars().iter().any(|var| captures.vars.contains(var)) {
            return Ok(true);
        }
        let pattern = self.encoder.dealias(pattern);
        if let Some(place) = captures.vars.iter().position(|&var| pattern.head() == Some(var)) {
            captures.are_specific &= place >= captures.named || !at.is_widened || at.variance == Variance::Invariant;
            return if captures.found[place].replace(ty).is_none() { Ok(true) } else { Err(Unsure::Unsupported) };
        }
        if at.variance != Variance::Covariant {
            return Err(Unsure::Unsupported);
        }
        if let (Some(("int", "S")), Some((_, &[predecessor]))) = (self.as_operation(pattern), pattern.as_neutral()) {
            let Some(Literal::Int(number @ 1..)) = self.constant_of(ty)? else { return Ok(false) };
            let before = self.encoder.literal(&Literal::Int(number - 1));
            return self.capture(captures, predecessor, before, at);
        }
        let pattern = self.encoder.as_pairs(pattern);
        let (instance, is_widened) = match self.encoder.origin_of_head(pattern) {
            Some(Origin::Class(_)) | None => {
                let class = self.encoder.class_of(pattern).ok_or(Unsure::Unsupported)?;
                let Some(instance) = self.base_type(ty, class)? else { return Ok(false) };
                (instance, at.is_widened || !self.is_concrete(ty)?)
            }
            Some(Origin::Param { .. } | Origin::Member(_)) if !self.encoder.is_computed(pattern) => {
                let ty = self.head_form(ty)?;
                if ty.head() != pattern.head() {
                    let is_class = matches!(self.encoder.origin_of_head(ty), Some(Origin::Class(_)));
                    return if is_class { Ok(false) } else { Err(Unsure::Unsupported) };
                }
                (ty, at.is_widened)
            }
            _ => return Err(Unsure::Unsupported),
        };
        if instance.head() != pattern.head() {
            return Err(Unsure::Unsupported);
        }
        for ((variance, part), (_, arg)) in self.arguments_of(pattern).into_iter().zip(self.arguments_of(instance)) {
            if !self.capture(captures, part, arg, Position { variance, is_widened })? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Scala's arguments of an application, with the variances of their parameters.
    fn arguments_of(&self, ty: Ty<'a>) -> Vec<(Variance, Ty<'a>)> {
        if let TyForm::Arrow(domain, codomain) = ty.form() {
            return vec![(Variance::Contravariant, domain), (Variance::Covariant, codomain)];
        }
        let Some((head, spine)) = ty.as_neutral() else { return Vec::new() };
        let Some(layout) = self.encoder.shape_of(head).and_then(|shape| shape.layout().cloned()) else {
            return Vec::new();
        };
        let known = |(param, arg): (&Param<'a>, _)| match arg {
            Value::Known { ty, .. } => Some((param.variance, ty)),
            _ => None,
        };
        layout.params.iter().zip(layout.arguments(spine)).filter_map(known).collect()
    }

    /// The one instance of a class that a type is below.
    pub(super) fn base_type(&mut self, ty: Ty<'a>, class: Symbol<'a>) -> Answer<Option<Ty<'a>>> {
        let mut found = Vec::new();
        for part in self.boundary(ty)? {
            let part = match self.encoder.constant(part) {
                Some(_) => self.encoder.store.bounds(part).ok_or(Unsure::Unsupported)?.1,
                None => part,
            };
            // The base type of a union is a join, and `Nothing` has none.
            let Some(own) = self.encoder.class_of(part) else {
                let is_union = matches!(self.encoder.origin_of_head(part), Some(Origin::Or));
                if is_union && !self.are_strangers(part, class)? || !is_union && !part.is_bottom() {
                    return Err(Unsure::Unsupported);
                }
                continue;
            };
            if self.ancestors(own)?.contains(&class) {
                found.extend(self.encoder.instances_of(part, class).iter().copied());
            }
        }
        found.dedup();
        if found.len() > 1 { Err(Unsure::Unsupported) } else { Ok(found.pop()) }
    }

    /// Whether some operand of a union is no instance of a class.
    fn are_strangers(&mut self, union: Ty<'a>, class: Symbol<'a>) -> Answer<bool> {
        let Some((_, &[left, right])) = union.as_neutral() else { return Ok(false) };
        let [left, right] = [self.head_form(left)?, self.head_form(right)?];
        if left.is_bottom() || right.is_bottom() {
            return Ok(false);
        }
        Ok(self.base_type(left, class)?.is_none() || self.base_type(right, class)?.is_none())
    }

    /// Whether no substitution can make a type's arguments more precise.
    fn is_concrete(&mut self, ty: Ty<'a>) -> Answer<bool> {
        let ty = self.head_form(ty)?;
        match (self.encoder.origin_of_head(ty), ty.as_neutral()) {
            (Some(Origin::Class(_) | Origin::Wildcard { .. } | Origin::Literal | Origin::Has { .. }), _)
            | (_, None) => Ok(true),
            (Some(Origin::Param { .. } | Origin::Member(_) | Origin::Match(_)), _) => Ok(false),
            (Some(Origin::And), Some((_, &[left, right]))) => Ok(self.is_concrete(left)? && self.is_concrete(right)?),
            (Some(Origin::Singleton { symbol, .. }), _)
                if symbol.as_term().is_some_and(|term| term.form == TermForm::Val && term.result.is_some()) =>
            {
                self.is_concrete(self.encoder.store.bounds(ty).ok_or(Unsure::Unsupported)?.1)
            }
            _ => Err(Unsure::Unsupported),
        }
    }
}
