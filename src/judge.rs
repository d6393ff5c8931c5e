//! Puts the elaborator's goals to the solver, and weighs the answer against what Scala knows and the
//! translation does not. Words nothing.

use std::rc::Rc;

use crate::calculus::{Axioms, Context, Derivation, Goal, Judgment, Store};
use crate::elaborate::{Claim, Elaborator, Gap, Obligation, Question};
use crate::names::{Unit, World};
use crate::solver::{Doubt, Failure, Solver, Verdict, Via};

/// How often a goal is asked again because a type turned out to have several instances of one class.
const MAX_MERGES: usize = 8;

pub struct Judge<'s, 'a> {
    pub elaborator: Elaborator<'s, 'a>,
    solver: Solver<'s, 'a>,
}

/// The verdict on a Scala goal, and the goal of the calculus on which it was reached.
pub enum Ruling<'a> {
    Holds(Goal<'a>, Derivation<'a>),
    Fails(Goal<'a>, Rc<Failure<'a>>),
    /// It fails before the calculus is asked.
    Refuted,
    /// The solver could not tell.
    Undecided(Goal<'a>, Doubt<'a>),
    /// The translation leaves it open, whatever the solver says.
    Open(Rc<Gap>),
    /// It speaks of a type that is ill-kinded, which is the fault of another goal.
    Moot,
}

impl<'s, 'a> Judge<'s, 'a> {
    pub fn new(store: &'s Store<'a>, axioms: Axioms<'a>, world: &'a World, unit: &'a Unit, fuel: u64) -> Self {
        Self { elaborator: Elaborator::new(store, axioms, world, unit), solver: Solver::new(store, fuel) }
    }

    pub fn solve(&mut self, goal: Goal<'a>) -> Verdict<'a> {
        self.solver.solve(goal, &mut self.elaborator)
    }

    pub fn steps(&self) -> u64 {
        self.solver.steps()
    }

    pub fn rule(&mut self, obligation: &Obligation<'a>) -> Ruling<'a> {
        let (goal, verdict) = match &obligation.question {
            Question::Ask(judgment) => self.pursue(obligation, *judgment),
            Question::Refuted => return self.elaborator.excuse(obligation, None).map_or(Ruling::Refuted, Ruling::Open),
            Question::Open(gap) => return Ruling::Open(Rc::clone(gap)),
        };
        match (verdict, &obligation.caveat) {
            (Verdict::Holds(_) | Verdict::Unknown(_), Some(caveat)) => Ruling::Open(Rc::clone(caveat)),
            // A later question has overflowed the store, so the kernel could not replay the derivation.
            (Verdict::Holds(_), None) if self.elaborator.store.has_overflowed() => {
                Ruling::Undecided(goal, Doubt::TooLarge)
            }
            (Verdict::Holds(derivation), None) => Ruling::Holds(goal, derivation),
            (Verdict::Unknown(doubt), None) => Ruling::Undecided(goal, doubt),
            (Verdict::Fails(failure), _) if failure.is_malformed() && !asks_for_kinding(obligation, goal) => {
                Ruling::Moot
            }
            (Verdict::Fails(failure), _) => match self.elaborator.excuse(obligation, Some(&failure)) {
                Some(excuse) => Ruling::Open(excuse),
                None => Ruling::Fails(goal, failure),
            },
        }
    }

    /// Most goals hold as they are. The others are asked again with the inequations of their scope,
    /// and then apart from any fault inside an argument, which has a goal of its own. A variance
    /// that holds only by some bound does not count.
    fn pursue(&mut self, obligation: &Obligation<'a>, judgment: Judgment<'a>) -> (Goal<'a>, Verdict<'a>) {
        let mut goal = Goal { context: Context::default(), judgment };
        let mut verdict = self.solve(goal);
        if !verdict.holds() {
            goal.context = self.elaborator.context(obligation);
            if goal.context != Context::default() {
                verdict = self.solve(goal);
            }
        }
        for _ in 0..MAX_MERGES {
            match &verdict {
                Verdict::Fails(failure) if self.elaborator.state_merges(failure) => {
                    self.solver.forget_failures();
                    verdict = self.solve(goal);
                }
                _ => break,
            }
        }
        if let (Claim::Fits { operator, args, .. }, Judgment::Checks(..)) = (&obligation.claim, judgment)
            && may_lie_in_an_argument(&verdict)
        {
            goal.judgment = self.elaborator.spine_kinding(operator, args, true);
            verdict = self.solve(goal);
        }
        if verdict.holds()
            && goal.context == Context::default()
            && let Some(judgment) = self.elaborator.without_bounds(obligation)
            && let stricter @ Verdict::Fails(_) = self.solve(Goal { judgment, ..goal })
        {
            return (Goal { judgment, ..goal }, stricter);
        }
        (goal, verdict)
    }
}

/// Whether being ill-kinded is just what the goal is about.
fn asks_for_kinding(obligation: &Obligation<'_>, goal: Goal<'_>) -> bool {
    matches!((&obligation.claim, goal.judgment), (Claim::Fits { .. } | Claim::Proper(_), Judgment::Checks(..)))
}

fn may_lie_in_an_argument(verdict: &Verdict<'_>) -> bool {
    let is_inside = |step: &&Failure<'_>| {
        step.attempts.iter().any(|attempt| matches!(attempt.via, Via::Argument(_)) && attempt.premise.is_malformed())
    };
    match verdict {
        Verdict::Holds(_) => false,
        Verdict::Fails(failure) => failure.descendants().iter().any(is_inside),
        Verdict::Unknown(doubt) => matches!(doubt, Doubt::IllFormed | Doubt::Opaque(_)),
    }
}
