//! Assumptions. A binding `Y : (X̄ : J̄) → A..B` proves `A ≤ Y V̄ ≤ B` for all arguments that fit.
//!
//! Arguments for the parameters that occur in `A` or `B` are found by matching. The others are
//! evidence: the lower bound of such a parameter's kind is an argument for it if anything is, and
//! checking that it fits is the subgoal that the parameter stands for.

use std::rc::Rc;

use super::matching::{Pattern, Substitution};
use super::search::Search;
use super::verdict::{Outcome, Stop};
use super::{Attempt, Doubt, Via};
use crate::calculus::Judgment::{Subtype, Synthesizes};
use crate::calculus::{Context, KindForm, Role, Ty, Var};

pub(super) struct Assumption<'a> {
    pub var: Var<'a>,
    pub lower: Pattern<'a>,
    pub upper: Pattern<'a>,
    /// The side of a goal at whose head the assumption is tried, and which is matched first
    pub trigger: Side,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Sub,
    Sup,
}

impl Side {
    pub fn of<T>(self, (sub, sup): (T, T)) -> T {
        if self == Self::Sub { sub } else { sup }
    }

    pub fn other(self) -> Self {
        self.of((Self::Sup, Self::Sub))
    }
}

impl<'a> Assumption<'a> {
    fn new(var: Var<'a>) -> Self {
        let (arity, (lower, upper)) = (var.kind().domains().count(), var.kind().result());
        let (lower, upper) = (Pattern::new(lower, arity), Pattern::new(upper, arity));
        let suffices = |side: &Pattern<'a>| side.is_rigid() && side.determines(&lower) && side.determines(&upper);
        let on_sub = match var.owner() {
            Some(owner) => lower.ty.head() == Some(owner),
            // Of two sides that would do, one that repeats a parameter is the expanded one.
            _ if suffices(&lower) => lower.is_linear() || !(suffices(&upper) && upper.is_linear()),
            _ if suffices(&upper) => false,
            _ => lower.is_rigid() || !upper.is_rigid(),
        };
        Self { var, lower, upper, trigger: if on_sub { Side::Sub } else { Side::Sup } }
    }

    pub fn pattern(&self, side: Side) -> &Pattern<'a> {
        side.of((&self.lower, &self.upper))
    }

    /// Whether both sides of a goal are needed to find the arguments.
    pub fn is_two_sided(&self) -> bool {
        !self.pattern(self.trigger).determines(self.pattern(self.trigger.other()))
    }

    pub fn is_evidence(&self, param: usize) -> bool {
        !self.lower.mentions(param) && !self.upper.mentions(param)
    }

    /// Whether it states one inequation, and not a schema of them.
    pub fn is_ground(&self) -> bool {
        self.lower.ty.is_locally_closed() && self.upper.ty.is_locally_closed()
    }
}

impl<'a> Search<'_, '_, 'a> {
    pub fn assumption(&mut self, var: Var<'a>) -> Rc<Assumption<'a>> {
        Rc::clone(self.solver.assumptions.entry(var).or_insert_with(|| Rc::new(Assumption::new(var))))
    }

    /// The assumptions that are tried at the head of a type on one side of a goal.
    pub fn triggered(&mut self, context: Context<'a>, side: Side, ty: Ty<'a>) -> Vec<Rc<Assumption<'a>>> {
        let rules = ty.head().map(Var::rules).unwrap_or_default();
        let all = rules.into_iter().chain(context.assumptions()).map(|var| self.assumption(var));
        let is_another_entry = |it: &Assumption<'a>| {
            let is_entry = it.var.owner().is_some_and(|owner| owner.role() == Role::Computed) && it.is_ground();
            is_entry && it.pattern(side).ty != ty
        };
        all.filter(|it| it.trigger == side && it.pattern(side).admits_head_of(ty) && !is_another_entry(it)).collect()
    }

    pub fn candidates(&mut self, context: Context<'a>, sub: Ty<'a>, sup: Ty<'a>) -> Vec<Rc<Assumption<'a>>> {
        let mut candidates = self.triggered(context, Side::Sub, sub);
        candidates.extend(self.triggered(context, Side::Sup, sup));
        candidates
    }

    pub fn through_match(
        &mut self,
        context: Context<'a>,
        assumption: &Assumption<'a>,
        sub: Ty<'a>,
        sup: Ty<'a>,
    ) -> Outcome<'a> {
        let (first, second) = (assumption.trigger, assumption.trigger.other());
        let mut found = Substitution::default();
        for side in std::iter::once(first).chain(assumption.is_two_sided().then_some(second)) {
            let matches =
                self.matches(context, assumption.var, assumption.pattern(side), side.of((sub, sup)), &mut found);
            if !matches.map_err(Stop::Unknown)? {
                return Err(Stop::no_rule(Subtype(sub, sup)));
            }
        }
        self.through(context, assumption, &found, sub, sup)
    }

    /// `sub ≤ A ≤ Y V̄ ≤ B ≤ sup`
    pub fn through(
        &mut self,
        context: Context<'a>,
        assumption: &Assumption<'a>,
        found: &[Option<Ty<'a>>],
        sub: Ty<'a>,
        sup: Ty<'a>,
    ) -> Outcome<'a> {
        let (goal, var) = (Subtype(sub, sup), assumption.var);
        let (instance, (lower, upper)) = self.instance(var, found).ok_or(Stop::Unknown(Doubt::OutOfFuel))?;
        let aside = |stop: Stop<'a>| stop.within(goal, Via::Assumption(var));
        let before = match self.link(context, sub, lower) {
            Err(stop @ Stop::Fails(_)) => return Err(aside(stop)),
            before => before,
        };
        let after = self.link(context, upper, sup).map_err(aside)?;
        let kinding = self.prove(context, Synthesizes(instance)).map_err(|stop| match stop {
            Stop::Fails(failure) => match failure.attempts.first() {
                // A rule's other arguments are parts of the goal, and fit if the goal is well-kinded.
                Some(&Attempt { via: Via::Argument(place), ref premise })
                    if !premise.is_malformed() && (assumption.is_evidence(place) || var.owner().is_none()) =>
                {
                    Stop::Fails(Rc::clone(premise)).within(goal, Via::Condition(var, place))
                }
                // The instance is already being kinded further down the path.
                None => Stop::no_rule(goal),
                Some(_) => Stop::Unknown(Doubt::IllFormed),
            },
            Stop::Unknown(_) => stop,
        })?;
        let (into, out_of) = self.between_bounds(kinding);
        Ok(self.chain([before?, Some(into), Some(out_of), after]))
    }

    /// `Y V̄` and its bounds, with the least argument for each parameter that has none. It needs fuel.
    pub fn instance(&mut self, var: Var<'a>, found: &[Option<Ty<'a>>]) -> Option<(Ty<'a>, (Ty<'a>, Ty<'a>))> {
        let (mut kind, mut args) = (var.kind(), Vec::new());
        while let KindForm::Arrow(_, domain, codomain) = kind.form() {
            self.can_go_on().then_some(())?;
            let arg = found.get(args.len()).copied().flatten().unwrap_or_else(|| self.store.least(domain));
            kind = self.store.instantiate_kind(codomain, domain, arg);
            args.push(arg);
        }
        Some((self.store.applied(var, &args), kind.result()))
    }
}
