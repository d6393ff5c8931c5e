//! Takes a goal to a ruling: puts it to the solver, and weighs the answer against what Scala knows and the
//! encoding does not. Every excuse and every difference of dialect is here. Words nothing.

mod context;

mod cases;
mod disjointness;
mod operations;
mod reduction;

mod conversions;
mod erasure;
mod evidence;
mod excuses;
mod inheritance;
mod leeway;
mod oracle;

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::erasure::Erased;
use self::leeway::Leeway;
pub use self::reduction::{Obstacle, Stuck};
use crate::calculus::{Axioms, Context, Derivation, Goal, Judgment, Store, Var};
use crate::encode::{Encoder, Gap, Origin, Reason};
use crate::goals::{Argument, Claim, Goals, Obligation, Part, Question};
use crate::infer;
use crate::solver::{Doubt, Failure, Solver, Verdict, Via};
use crate::symbols::{Packages, ScopeId, Symbol, Unit};

/// How often a goal is asked again with new lemmas.
const MAX_LEMMA_ROUNDS: usize = 32;

/// Rules on the goals of one file.
pub struct Judge<'s, 'a> {
    pub encoder: Encoder<'s, 'a>,
    pub unit: &'a Unit,
    solver: Solver<'s, 'a>,
    leeway: OnceCell<Leeway>,
    assumptions: FxHashMap<ScopeId, context::Assumptions<'a>>,
    /// For each scope that has been asked about, an implicit that might prove a subtyping there
    unseen_evidence: FxHashMap<ScopeId, Option<Rc<Gap>>>,
    reductions: reduction::Reductions<'a>,
    /// The gaps that stand for a failed search which met a type that might reduce
    unreduced: FxHashSet<Var<'a>>,
    ancestries: FxHashMap<Symbol<'a>, Rc<[Symbol<'a>]>>,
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
    pub fn new(
        store: &'s Store<'a>,
        axioms: Axioms<'a>,
        packages: &'a dyn Packages,
        unit: &'a Unit,
        fuel: u64,
    ) -> Self {
        let (encoder, solver) = (Encoder::new(store, axioms, packages), Solver::new(store, fuel));
        let (leeway, assumptions, unseen_evidence, reductions, unreduced, ancestries) = Default::default();
        Self { encoder, unit, solver, leeway, assumptions, unseen_evidence, reductions, unreduced, ancestries }
    }

    pub fn goals(&mut self, part: Part) -> Goals<'a> {
        let unit = self.unit;
        let typing = infer::statements(self, unit, part.of(unit.table.bodies.outermost.len()));
        let mut goals = Goals::of(&mut self.encoder, unit, part, typing);
        goals.obligations.retain_mut(|obligation| self.settle_premise(obligation));
        goals
    }

    pub fn rule(&mut self, obligation: &Obligation<'a>) -> Ruling<'a> {
        let (judgment, caveat) = match (&obligation.question, &obligation.claim) {
            (&Question::Ask(judgment), _) => (judgment, None),
            (Question::Partly(judgment, gap), _) => (*judgment, Some(Rc::clone(gap))),
            (Question::Open(gap), _) => return Ruling::Open(Rc::clone(gap)),
            (&Question::Provided(_, judgment), _) => (judgment, None),
            (Question::OneOf(judgments), _) => return self.best_of(obligation, judgments),
            (Question::Refuted, claim) => {
                let fit = if let Claim::Fits { operator, args, .. } = claim { Some((operator, args)) } else { None };
                match fit.and_then(|(operator, args)| Some((operator, args, self.placeholders(operator, args)?))) {
                    Some((operator, args, gap)) => {
                        (self.encoder.spine_kinding(operator, &Argument::values(args), false), Some(gap))
                    }
                    None => return self.excuse(obligation, &[]).map_or(Ruling::Refuted, Ruling::Open),
                }
            }
        };
        self.decide(obligation, judgment, caveat)
    }

    fn decide(&mut self, obligation: &Obligation<'a>, judgment: Judgment<'a>, caveat: Option<Rc<Gap>>) -> Ruling<'a> {
        let (goal, verdict) = self.pursue(obligation, judgment);
        // The solver has no such doubt, so the goal of the calculus does not show it.
        if let Verdict::Unknown(Doubt::Opaque(var)) = verdict
            && let Some(Origin::Gap(gap)) = self.encoder.origin(var).filter(|_| self.unreduced.contains(&var))
        {
            return Ruling::Open(Rc::clone(gap));
        }
        match (verdict, caveat) {
            (Verdict::Holds(_) | Verdict::Unknown(_), Some(caveat)) => Ruling::Open(caveat),
            // A later question has overflowed the store, so the kernel could not replay the derivation.
            (Verdict::Holds(_), None) if self.encoder.store.has_overflowed() => {
                Ruling::Undecided(goal, Doubt::TooLarge)
            }
            (Verdict::Holds(derivation), None) => Ruling::Holds(goal, derivation),
            (Verdict::Unknown(doubt), None) => Ruling::Undecided(goal, doubt),
            (Verdict::Fails(failure), _) if failure.is_malformed() && !asks_for_kinding(obligation, goal) => {
                Ruling::Moot
            }
            (Verdict::Fails(failure), _) => match self.excuse(obligation, &failure.descendants()) {
                Some(excuse) => Ruling::Open(excuse),
                None => Ruling::Fails(goal, failure),
            },
        }
    }

    /// A search fails only once no step of it leads to a new lemma.
    pub fn solve(&mut self, goal: Goal<'a>) -> Verdict<'a> {
        for _ in 0..MAX_LEMMA_ROUNDS {
            match self.solve_reducing(goal) {
                Verdict::Fails(failure) if self.state_lemmas(&failure) => self.solver.forget_failures(),
                Verdict::Fails(failure) => {
                    return self
                        .doubt_of_reductions(goal.context, &failure)
                        .map_or(Verdict::Fails(failure), Verdict::Unknown);
                }
                verdict => return verdict,
            }
        }
        Verdict::Unknown(Doubt::TooDeep)
    }

    pub fn steps(&self) -> u64 {
        self.solver.steps()
    }

    /// A goal whose premise fails does not arise, and one whose premise is in doubt cannot fail.
    fn settle_premise(&mut self, obligation: &mut Obligation<'a>) -> bool {
        let Question::Provided(premise, _) = obligation.question else { return true };
        match self.decide(obligation, premise, None) {
            Ruling::Holds(..) => {}
            Ruling::Fails(..) | Ruling::Refuted => return false,
            Ruling::Open(gap) => obligation.guess = Some(gap),
            Ruling::Undecided(_, doubt) => obligation.guess = Some(self.gap_behind(doubt)),
            Ruling::Moot => obligation.guess = Some(Gap::of(Reason::Erroneous, "")),
        }
        true
    }

    fn gap_behind(&self, doubt: Doubt<'a>) -> Rc<Gap> {
        let Doubt::Opaque(var) = doubt else { return Gap::of(Reason::TooDeep, "a type") };
        match self.encoder.origin(var) {
            Some(Origin::Gap(gap) | Origin::Guess(gap)) => Rc::clone(gap),
            _ => Gap::of(Reason::Path, var.name()),
        }
    }

    /// It holds if one does, and fails if all do.
    fn best_of(&mut self, obligation: &Obligation<'a>, judgments: &[Judgment<'a>]) -> Ruling<'a> {
        let mut best = Ruling::Refuted;
        for &judgment in judgments {
            match (self.decide(obligation, judgment, None), &best) {
                (ruling @ Ruling::Holds(..), _) => return ruling,
                (ruling, Ruling::Refuted)
                | (ruling @ (Ruling::Undecided(..) | Ruling::Open(_) | Ruling::Moot), Ruling::Fails(..)) => {
                    best = ruling
                }
                _ => {}
            }
        }
        best
    }

    fn state_lemmas(&mut self, failure: &Failure<'a>) -> bool {
        failure.descendants().into_iter().fold(false, |any, step| match step.judgment {
            Judgment::Subtype(sub, sup) => self.encoder.state_lemmas(sub, sup) || any,
            _ => any,
        })
    }

    /// Most goals hold as they are. The others are asked again with the inequations of their scope,
    /// and then apart from any fault inside an argument, which has a goal of its own. A variance
    /// that holds only by some bound does not count.
    fn pursue(&mut self, obligation: &Obligation<'a>, judgment: Judgment<'a>) -> (Goal<'a>, Verdict<'a>) {
        let mut goal = Goal { context: Context::default(), judgment };
        let mut verdict = self.solve(goal);
        if !verdict.holds() {
            goal.context = self.context(obligation);
            if goal.context != Context::default() {
                verdict = self.solve(goal);
            }
        }
        if let (Claim::Fits { operator, args, .. }, Judgment::Checks(..)) = (&obligation.claim, judgment)
            && may_lie_in_an_argument(&verdict)
        {
            goal.judgment = self.encoder.spine_kinding(operator, &Argument::values(args), true);
            verdict = self.solve(goal);
        }
        if matches!(obligation.claim, Claim::Variance { .. })
            && verdict.holds()
            && goal.context == Context::default()
            && let Some(judgment) = self.encoder.without_bounds(judgment)
            && let stricter @ Verdict::Fails(_) = self.solve(Goal { judgment, ..goal })
        {
            return (Goal { judgment, ..goal }, stricter);
        }
        (goal, verdict)
    }

    fn leeway(&self) -> Leeway {
        *self.leeway.get_or_init(|| Leeway::of(self.unit))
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
