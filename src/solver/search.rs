//! The search for one goal: its fuel, its use of the memo table, and the cutting of cycles.

use super::memo::{Key, Unproved};
use super::verdict::{Outcome, Stop};
use super::{Doubt, RATION, Solver, Theory, Via};
use crate::calculus::{Context, Derivation, Goal, Hint, Judgment, Kind, Store, Ty, Var};

/// A step on large types costs more: one unit of fuel for so many nodes that substitution visits.
const WORK_PER_STEP: u64 = 25;

/// The deepest search that a stack has room for
const MAX_DEPTH: u64 = 20_000;
/// How much deeper a search may go for each level of the types that it is asked about
const DEPTH_PER_LEVEL: u64 = 12;

pub(super) struct Search<'q, 's, 'a> {
    pub solver: &'q mut Solver<'s, 'a>,
    pub theory: &'q mut dyn Theory<'a>,
    pub store: &'s Store<'a>,
    fuel: u64,
    /// The [work](Store::work) that fuel has paid for
    paid: u64,
    depth_left: u64,
    /// The memoized goals that do not hold as far as this search can tell, in the order in which they were settled
    failures: Vec<Key<'a>>,
    /// Set once a cycle is cut. The failures from then on lack the reasons that lie beyond the cut.
    has_cut: bool,
    /// Cleared if the store overflows while rules are stated
    pub is_theory_intact: bool,
    /// Set while the assumptions themselves are examined, which asks only for what holds
    pub examining: bool,
}

/// A premise, and its part in the conclusion.
pub(super) type Premise<'a> = (Via<'a>, Context<'a>, Judgment<'a>);

impl<'q, 's, 'a> Search<'q, 's, 'a> {
    pub fn new(solver: &'q mut Solver<'s, 'a>, theory: &'q mut dyn Theory<'a>) -> Self {
        let (store, fuel) = (solver.store, solver.reserve.clamp(solver.fuel / RATION, solver.fuel));
        Self {
            depth_left: (solver.fuel / 50).clamp(2_000, MAX_DEPTH),
            solver,
            theory,
            store,
            fuel,
            paid: store.work(),
            failures: Vec::new(),
            has_cut: false,
            is_theory_intact: true,
            examining: false,
        }
    }

    /// The limit on depth is for searches that never end, and not for types that are written deep.
    pub fn allow_for(&mut self, judgment: Judgment<'a>) {
        let depth = judgment.types().map(Ty::depth).max().unwrap_or(0);
        self.depth_left = self.depth_left.max(DEPTH_PER_LEVEL * u64::from(depth)).min(MAX_DEPTH);
    }

    pub fn consult(&mut self, sub: Ty<'a>, sup: Ty<'a>) {
        if !self.store.has_overflowed() {
            self.theory.consult(sub, sup);
            self.is_theory_intact = !self.store.has_overflowed();
        }
    }

    pub fn prove(&mut self, context: Context<'a>, judgment: Judgment<'a>) -> Outcome<'a> {
        let goal = Key::of(Goal { context, judgment });
        if let Some(derivation) = self.solver.memo.proof(goal) {
            return Ok(derivation);
        }
        match self.solver.memo.unproved(goal) {
            Some(Unproved::Stopped(stop)) => return Err(stop.clone()),
            // Derivations are finite, so a smallest one does not contain its own conclusion.
            Some(Unproved::Open { recurred }) => {
                (*recurred, self.has_cut) = (true, true);
                return Err(Stop::no_rule(judgment));
            }
            None if self.fuel == 0 => return Err(Stop::Unknown(Doubt::OutOfFuel)),
            None if self.depth_left == 0 => return Err(Stop::Unknown(Doubt::TooDeep)),
            None => self.solver.memo.open(goal),
        }
        let settled_before = self.failures.len();
        self.spend();
        self.depth_left -= 1;
        let outcome = self.by_its_rules(context, judgment);
        self.depth_left += 1;

        let has_recurred = self.solver.memo.settle(goal, outcome.clone());
        // What failed below may have failed only for want of this goal.
        if has_recurred && !matches!(outcome, Err(Stop::Fails(_))) {
            self.reconsider_since(settled_before, outcome.is_ok());
        }
        match outcome {
            Ok(_) => {}
            Err(Stop::Fails(_)) if !self.has_cut && !self.examining => self.solver.refuted.push(goal),
            Err(_) => self.failures.push(goal),
        }
        outcome
    }

    /// Proves the premises of a conclusion's only rule. One that fails outweighs one that is unknown.
    pub fn premises<const N: usize>(
        &mut self,
        conclusion: Judgment<'a>,
        premises: [Premise<'a>; N],
    ) -> Outcome<'a, [Derivation<'a>; N]> {
        let (mut derivations, mut doubt) = ([None; N], None);
        for (slot, (via, context, judgment)) in derivations.iter_mut().zip(premises) {
            match self.prove(context, judgment) {
                Ok(derivation) => *slot = Some(derivation),
                Err(stop @ Stop::Fails(_)) => return Err(stop.within(conclusion, via)),
                Err(stop) => doubt = doubt.or(Some(stop)),
            }
        }
        doubt.map_or_else(|| Ok(derivations.map(|derivation| derivation.expect("no premise was in doubt"))), Err)
    }

    /// Proves a premise that follows from the well-formedness of the conclusion. If it fails, the
    /// context is ill-formed, and nothing can be said against the conclusion.
    pub fn validity(&mut self, context: Context<'a>, judgment: Judgment<'a>) -> Outcome<'a> {
        self.prove(context, judgment).map_err(|stop| match stop {
            Stop::Fails(_) => Stop::Unknown(Doubt::IllFormed),
            Stop::Unknown(_) => stop,
        })
    }

    /// `Γ, X : domain`, for a variable that is fresh in the conclusion.
    pub fn bind(
        &self,
        context: Context<'a>,
        conclusion: Judgment<'a>,
        hint: Hint<'a>,
        domain: Kind<'a>,
    ) -> (Context<'a>, Var<'a>) {
        let var = self.store.generic(hint, domain, context.level().max(conclusion.level()));
        (self.store.extend(context, var), var)
    }

    /// Takes one step, if there is fuel for it.
    pub fn spend(&mut self) -> bool {
        let had_fuel = self.fuel > 0;
        let surcharge = (self.store.work() - std::mem::replace(&mut self.paid, self.store.work())) / WORK_PER_STEP;
        self.fuel = if self.store.has_overflowed() { 0 } else { self.fuel.saturating_sub(1 + surcharge) };
        self.solver.steps += 1 + surcharge;
        had_fuel
    }

    /// For a loop that substitutes and takes no step: whether the work so far is within the fuel.
    pub fn can_go_on(&mut self) -> bool {
        if (self.store.work() - self.paid) / WORK_PER_STEP >= self.fuel {
            self.spend();
        }
        !self.is_out_of_fuel()
    }

    pub fn is_out_of_fuel(&self) -> bool {
        self.fuel == 0
    }

    pub fn failures_so_far(&self) -> usize {
        self.failures.len()
    }

    pub fn forget_failures_since(&mut self, mark: usize) {
        for goal in self.failures.split_off(mark) {
            self.solver.memo.forget(goal);
        }
    }

    /// After a goal that was taken to fail has turned out to hold, or to be in doubt.
    fn reconsider_since(&mut self, mark: usize, holds: bool) {
        for goal in self.failures.split_off(mark) {
            if holds || matches!(self.solver.memo.unproved(goal), Some(Unproved::Stopped(Stop::Fails(_)))) {
                self.solver.memo.forget(goal);
            } else {
                self.failures.push(goal);
            }
        }
    }

    fn by_its_rules(&mut self, context: Context<'a>, judgment: Judgment<'a>) -> Outcome<'a> {
        let rule = match judgment {
            Judgment::Subtype(sub, sup) => return self.subtyping(context, sub, sup),
            Judgment::WellFormed(kind) => self.formation(context, kind),
            Judgment::Synthesizes(ty) => self.synthesis(context, ty),
            Judgment::Checks(ty, kind) => self.checking(context, ty, kind),
            Judgment::Subkind(sub, sup) => self.subkinding(context, sub, sup),
            Judgment::KindEqual(left, right) => self.kind_equality(context, left, right),
            Judgment::SubtypeAt(sub, sup, kind) => self.checked_subtyping(context, sub, sup, kind),
            Judgment::Equal(left, right, kind) => self.equality(context, left, right, kind),
            Judgment::Neutral(..) | Judgment::Spine(..) | Judgment::SpineEqual(..) => {
                unreachable!("a judgment with an output is derived by the rule that has it as a premise")
            }
        };
        Ok(self.store.derive(judgment, rule?))
    }
}
