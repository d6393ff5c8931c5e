//! Reduces the match types and the operations that a search has met, between one search and the next.
//!
//! A reduction is made with no inequation in force, so it is true in every scope. One that is *stuck* leaves a
//! neutral type, on which a goal can fail. One that meets doubt, or does not end, leaves such a goal unknown.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Judge, operations};
use crate::calculus::{Context, Goal, Judgment, Role, Ty};
use crate::encode::{Gap, Origin, Reason};
use crate::solver::{Doubt, Failure, Verdict};
use crate::symbols::{Literal, MatchCase, TermForm, Unit};

/// How many reductions one goal may cause.
const FUEL: u32 = 1000;
/// How many reductions may wait for each other.
const MAX_DEPTH: u32 = 300;
/// How many nodes a type may have, written out, and still be reduced.
const MAX_SIZE: u32 = 20_000;
/// How many aliases may lie between a type and its head.
const MAX_UNFOLDINGS: usize = 1000;

/// Why a question about a computed type has no answer.
#[derive(Clone)]
pub enum Unsure {
    /// The answer depends on what this stands for.
    Gap(Rc<Gap>),
    /// The specification has an answer, which is not worked out here.
    Unsupported,
    Endless,
}

pub type Answer<T> = Result<T, Unsure>;

#[derive(Clone)]
pub enum Step<'a> {
    To(Ty<'a>),
    Stuck(Stuck<'a>),
}

#[derive(Clone, Copy)]
pub enum Stuck<'a> {
    /// The scrutinee gets no further than this case.
    At { scrutinee: Ty<'a>, unit: &'a Unit, case: &'a MatchCase, obstacle: Obstacle },
    /// The scrutinee is disjoint from every pattern.
    NoCase { scrutinee: Ty<'a> },
    /// This argument of an operation is no constant.
    Operand(Ty<'a>),
}

#[derive(Clone, Copy)]
pub enum Obstacle {
    /// The scrutinee neither matches the pattern nor is disjoint from it.
    Overlap,
    /// It is abstract, so it only bounds a variable of the pattern.
    Unspecific,
    /// It both matches and is disjoint, so it has no values.
    Empty,
}

#[derive(Default)]
pub(super) struct Reductions<'a> {
    /// One that is under way is `Endless`, as it is to whatever needs it meanwhile.
    steps: FxHashMap<Ty<'a>, Answer<Step<'a>>>,
    stated: usize,
    depth: u32,
    spent: u32,
}

impl<'a> Judge<'_, 'a> {
    /// Asks again for as long as a search meets something new that reduces.
    pub(super) fn solve_reducing(&mut self, goal: Goal<'a>) -> Verdict<'a> {
        if self.reductions.depth == 0 {
            self.reductions.spent = 0;
        }
        loop {
            let verdict = self.solver.solve(goal, &mut self.encoder);
            if verdict.holds() {
                return verdict;
            }
            let (mut met, stated) = (self.encoder.take_computed(), self.reductions.stated);
            if let Verdict::Fails(failure) = &verdict {
                met.extend(self.computed_in(&failure.descendants()));
            }
            met.into_iter().for_each(|ty| drop(self.step(ty)));
            if self.reductions.stated == stated {
                return verdict;
            }
        }
    }

    /// A failure is not final if it met a computed type of which Scala may know more.
    pub(super) fn doubt_of_reductions(&mut self, context: Context<'a>, failure: &Failure<'a>) -> Option<Doubt<'a>> {
        let gap = failure.descendants().into_iter().find_map(|step| {
            let Judgment::Subtype(sub, sup) = step.judgment else { return None };
            let are_matches = self.may_be_one_match([sub, sup]);
            [sub, sup].into_iter().find_map(|ty| match self.reductions.steps.get(&ty)? {
                Err(Unsure::Gap(gap)) => Some(Rc::clone(gap)),
                Err(Unsure::Endless) => Some(Gap::of(Reason::Endless, &self.gap_of_computed(ty).subject)),
                Ok(Step::To(_)) if ty.level() == 0 => None,
                Ok(Step::Stuck(_)) if ty.level() == 0 && context == Context::default() && !are_matches => None,
                _ => Some(self.gap_of_computed(ty)),
            })
        })?;
        let var = self.encoder.declare("Unreduced", self.encoder.store.star(), Role::Opaque, Origin::Gap(gap));
        self.unreduced.insert(var);
        Some(Doubt::Opaque(var))
    }

    /// The computed types that the steps of a search compare.
    pub fn computed_in(&self, steps: &[&Failure<'a>]) -> Vec<Ty<'a>> {
        let sides = steps.iter().filter_map(|step| match step.judgment {
            Judgment::Subtype(sub, sup) => Some([sub, sup]),
            _ => None,
        });
        sides.flatten().filter(|&ty| self.encoder.is_computed(ty)).collect()
    }

    pub fn stuck(&self, ty: Ty<'a>) -> Option<Stuck<'a>> {
        if let Ok(Step::Stuck(stuck)) = self.reductions.steps.get(&ty)? { Some(*stuck) } else { None }
    }

    pub(super) fn gap_of_computed(&self, ty: Ty<'a>) -> Rc<Gap> {
        match self.encoder.origin_of_head(ty) {
            Some(Origin::Match(written)) => written.gap(),
            _ => Gap::of(Reason::Operation, ty.head().map_or("", |head| head.name())),
        }
    }

    /// The weak head normal form: no alias, and nothing that reduces.
    pub(super) fn head_form(&mut self, mut ty: Ty<'a>) -> Answer<Ty<'a>> {
        for _ in 0..MAX_UNFOLDINGS {
            let Some(head) = ty.head() else { return Ok(ty) };
            ty = match (self.encoder.origin(head), head.role()) {
                (Some(Origin::Gap(gap) | Origin::Guess(gap)), _) => return Err(Unsure::Gap(Rc::clone(gap))),
                (_, Role::Opaque) => return Err(Unsure::Unsupported),
                (_, Role::Computed) => match self.step(ty)? {
                    Step::To(reduct) => reduct,
                    Step::Stuck(_) => return Ok(ty),
                },
                _ if head.is_alias() => self.encoder.store.bounds(ty).ok_or(Unsure::Unsupported)?.1,
                _ => return Ok(ty),
            };
        }
        Err(Unsure::Endless)
    }

    /// Whether `sub ≤ sup`, with no inequation in force.
    pub(super) fn is_below(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> Answer<bool> {
        match self.solve(Goal { context: Context::default(), judgment: Judgment::Subtype(sub, sup) }) {
            Verdict::Holds(_) => Ok(true),
            Verdict::Fails(failure)
                if !failure.is_malformed() && !self.confuses_java_object(&failure.descendants()) =>
            {
                Ok(false)
            }
            Verdict::Unknown(Doubt::Opaque(var)) => match self.encoder.origin(var) {
                Some(Origin::Gap(gap)) if gap.reason == Reason::Endless => Err(Unsure::Endless),
                Some(Origin::Gap(gap) | Origin::Guess(gap)) => Err(Unsure::Gap(Rc::clone(gap))),
                _ => Err(Unsure::Unsupported),
            },
            Verdict::Unknown(Doubt::OutOfFuel | Doubt::TooDeep | Doubt::TooLarge) => Err(Unsure::Endless),
            _ => Err(Unsure::Unsupported),
        }
    }

    /// One step, which is stated only if the steps after it come to a head.
    fn step(&mut self, ty: Ty<'a>) -> Answer<Step<'a>> {
        let Reductions { steps, depth, spent, .. } = &mut self.reductions;
        if let Some(known) = steps.get(&ty) {
            return known.clone();
        }
        steps.insert(ty, Err(Unsure::Endless));
        if *depth == MAX_DEPTH || *spent >= FUEL || ty.size() > MAX_SIZE {
            return Err(Unsure::Endless);
        }
        (*depth, *spent) = (*depth + 1, *spent + 1);
        let mut step = match self.encoder.as_redex(ty) {
            Some(redex) => self.select_case(&redex),
            None => self.operate(ty),
        };
        if let Ok(Step::To(reduct)) = step {
            if let Err(Unsure::Endless) = self.head_form(reduct) {
                step = Err(Unsure::Endless);
            } else {
                self.encoder.state_reduction(ty, reduct);
                self.solver.forget_failures();
                self.reductions.stated += 1;
            }
        }
        if matches!(step, Ok(Step::Stuck(_))) && self.encoder.state_inferred_bound(ty) {
            self.solver.forget_failures();
            self.reductions.stated += 1;
        }
        self.reductions.depth -= 1;
        self.reductions.steps.insert(ty, step.clone());
        step
    }

    fn operate(&mut self, ty: Ty<'a>) -> Answer<Step<'a>> {
        let (Some((family, name)), Some((_, operands))) = (self.as_operation(ty), ty.as_neutral()) else {
            return Err(Unsure::Unsupported);
        };
        if let ("any", "IsConst", &[operand]) = (family, name, operands) {
            return self.is_constant(operand);
        }
        let mut args = Vec::new();
        for &operand in operands {
            match self.constant_of(operand)? {
                Some(constant) => args.push(constant),
                // These take any type, and have an answer for some that are no constants.
                None if family == "any" => return Err(Unsure::Unsupported),
                None => return Ok(Step::Stuck(Stuck::Operand(operand))),
            }
        }
        let result = operations::evaluate(family, name, &args).ok_or(Unsure::Unsupported)?;
        Ok(Step::To(self.encoder.literal(&result)))
    }

    /// `IsConst` waits for a type that a substitution could still make a constant.
    fn is_constant(&mut self, operand: Ty<'a>) -> Answer<Step<'a>> {
        let (is_constant, ty) = (self.constant_of(operand)?.is_some(), self.head_form(operand)?);
        match self.encoder.origin_of_head(ty) {
            _ if is_constant || ty.is_top() => {}
            Some(Origin::Class(_)) => {}
            Some(Origin::Param { .. } | Origin::Match(_)) => return Ok(Step::Stuck(Stuck::Operand(operand))),
            Some(Origin::Member(it)) if it.symbol.as_type().is_some_and(|def| def.alias.is_none()) => {
                return Ok(Step::Stuck(Stuck::Operand(operand)));
            }
            _ => return Err(Unsure::Unsupported),
        }
        Ok(Step::To(self.encoder.literal(&Literal::Boolean(is_constant))))
    }

    /// The compiler compares two stuck matches case by case, if their scrutinees are the same.
    fn may_be_one_match(&mut self, types: [Ty<'a>; 2]) -> bool {
        let scrutinee = |ty| self.stuck(ty).and_then(|_| Some(self.encoder.as_redex(ty)?.scrutinee));
        let [Some(left), Some(right)] = types.map(scrutinee) else { return false };
        // Two values are not the same, unless one has the type of the other. A parameter may be widened.
        let is_value = |ty: Ty<'a>| {
            matches!(self.encoder.origin_of_head(ty), Some(Origin::Singleton { symbol, prefix: None })
                if symbol.as_term().is_some_and(|term| term.form == TermForm::Val && term.result.is_some()))
        };
        let are_apart = left != right && is_value(left) && is_value(right);
        !are_apart
            || [(left, right), (right, left)]
                .into_iter()
                .any(|(own, other)| self.encoder.bases(own).others.contains(&other))
    }

    /// The object and the name of an operation, as `int` and `+`.
    pub(super) fn as_operation(&self, ty: Ty<'a>) -> Option<(&'a str, &'a str)> {
        let symbol = self.encoder.symbol_of(ty.head()?).filter(|_| self.encoder.is_computed(ty))?;
        Some((symbol.owner()?.name(), symbol.name()))
    }

    /// The value of a literal type, or of a path that has one for its type.
    pub(super) fn constant_of(&mut self, ty: Ty<'a>) -> Answer<Option<Literal>> {
        let (mut ty, mut is_exact) = (self.head_form(ty)?, true);
        for _ in 0..MAX_UNFOLDINGS {
            if let Some(constant) = self.encoder.constant(ty) {
                return if is_exact { Ok(Some(constant.clone())) } else { Err(Unsure::Unsupported) };
            }
            match self.encoder.origin_of_head(ty) {
                Some(Origin::Class(_)) => return Ok(None),
                Some(Origin::Singleton { .. }) => {}
                Some(Origin::And) => {
                    let has_constant = self.boundary(ty)?.iter().any(|&part| self.encoder.constant(part).is_some());
                    return if has_constant { Err(Unsure::Unsupported) } else { Ok(None) };
                }
                Some(Origin::Param { .. } | Origin::Member(_) | Origin::Match(_)) => is_exact = false,
                _ if ty.is_top() => return Ok(None),
                // A variable of a pattern
                None if ty.head().is_some() => is_exact = false,
                _ => return Err(Unsure::Unsupported),
            }
            ty = self.head_form(self.encoder.store.bounds(ty).ok_or(Unsure::Unsupported)?.1)?;
        }
        Err(Unsure::Endless)
    }
}
