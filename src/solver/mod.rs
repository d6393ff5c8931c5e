//! Searches for derivations in the canonical system. Knows no Scala, and is not trusted.
//!
//! The search is directed by kinds, and never guesses the middle type of CST-Trans: it goes through
//! the bounds of a neutral type, and through assumptions. It answers *fails* only if nothing that it
//! left out could have helped, which `completeness` decides.

mod verdict;

mod memo;
mod search;

mod kinding;
mod subtyping;

mod assumption;
mod matching;

mod completeness;

mod exposure;
mod typing;

use rustc_hash::FxHashMap;

use crate::calculus::{Context, Goal, Judgment, Store, Ty, Var};
use assumption::Assumption;
use memo::{Key, Memo};
use search::Search;
pub use typing::{Mistyped, Mistyping, Untyped};
pub use verdict::{Attempt, Doubt, Failure, Verdict, Via};

/// How many goals' worth of fuel may go into searches that find no derivation. After that a goal gets
/// [`RATION`], so that a thousand endless searches cost little more than a few.
const RESERVE: u64 = 4;
/// A fraction of the fuel, which is still enough for an ordinary goal
const RATION: u64 = 100;

/// What has been learned about the goals of one store.
pub struct Solver<'s, 'a> {
    store: &'s Store<'a>,
    /// The number of steps that each goal may take
    fuel: u64,
    /// The steps that all goals have taken
    steps: u64,
    /// What is left of the [`RESERVE`], in steps
    reserve: u64,
    memo: Memo<'a>,
    /// The memoized failures that outlast their search
    refuted: Vec<Key<'a>>,
    assumptions: FxHashMap<Var<'a>, std::rc::Rc<Assumption<'a>>>,
    /// Whether the innermost assumption of a context follows from the others
    redundant: FxHashMap<Context<'a>, bool>,
    /// The assumptions of a context that matching may fail to use
    loose: FxHashMap<Context<'a>, Vec<Var<'a>>>,
}

/// States [rules](crate::calculus::Axioms::state) on demand, so that only those that a search reaches cost anything.
pub trait Theory<'a> {
    /// Called before `sub ≤ sup` is tried. States the rules of their heads that could bear on it.
    fn consult(&mut self, sub: Ty<'a>, sup: Ty<'a>);

    /// Whether a rule leads towards `sup`, and so should be tried before the others of its owner. It is only advice.
    fn leads_to(&mut self, _rule: Var<'a>, _sup: Ty<'a>) -> bool {
        false
    }
}

/// The theory of a context whose rules are all stated.
pub struct Stated;

impl<'a> Theory<'a> for Stated {
    fn consult(&mut self, _: Ty<'a>, _: Ty<'a>) {}
}

impl<'s, 'a> Solver<'s, 'a> {
    pub fn new(store: &'s Store<'a>, fuel: u64) -> Self {
        let (memo, refuted, assumptions, redundant, loose) = Default::default();
        let reserve = fuel.saturating_mul(RESERVE);
        Self { store, fuel, steps: 0, reserve, memo, refuted, assumptions, redundant, loose }
    }

    /// To be called when a rule is stated that the theory would not have stated on being consulted.
    pub fn forget_failures(&mut self) {
        self.refuted.drain(..).for_each(|goal| _ = self.memo.forget(goal));
    }

    /// How many steps have been taken so far: a clock that is the same on every machine.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Decides a goal. If what it speaks of is ill-kinded, it fails by way of [`Via::Formation`].
    pub fn solve(&mut self, goal: Goal<'a>, theory: &mut dyn Theory<'a>) -> Verdict<'a> {
        let (store, start) = (self.store, self.steps);
        if store.has_overflowed() {
            return Verdict::Unknown(Doubt::TooLarge);
        }
        let mut search = Search::new(self, theory);
        search.allow_for(goal.judgment);
        let formation = presuppositions(store, goal.judgment)
            .into_iter()
            .flatten()
            .try_for_each(|judgment| search.prove(goal.context, judgment).map(drop))
            .map_err(|stop| stop.within(goal.judgment, Via::Formation));
        let outcome = formation.and_then(|()| search.prove(goal.context, goal.judgment));
        search.forget_failures_since(0);
        let is_theory_intact = search.is_theory_intact;
        if outcome.is_err() || store.has_overflowed() {
            self.reserve = self.reserve.saturating_sub((self.steps - start).saturating_sub(self.fuel / RATION));
        }
        match outcome {
            // One huge normal form need not take the later goals with it, if only this search has seen it.
            _ if store.has_overflowed() => {
                if is_theory_intact && self.reserve > 0 {
                    store.recover();
                    *self = Self { steps: self.steps, reserve: self.reserve, ..Self::new(store, self.fuel) };
                }
                Verdict::Unknown(Doubt::TooLarge)
            }
            Ok(derivation) => Verdict::Holds(derivation),
            Err(stop) => stop.into(),
        }
    }
}

/// The judgments that make this one meaningful. The search takes them for granted.
fn presuppositions<'a>(store: &Store<'a>, judgment: Judgment<'a>) -> [Option<Judgment<'a>>; 3] {
    use Judgment::{Checks, WellFormed};
    match judgment {
        Judgment::Checks(_, kind) if !kind.is_star() => [Some(WellFormed(kind)), None, None],
        Judgment::Subkind(left, right) | Judgment::KindEqual(left, right) => {
            [Some(WellFormed(left)), Some(WellFormed(right)), None]
        }
        Judgment::Subtype(sub, sup) => [Some(Checks(sub, store.star())), Some(Checks(sup, store.star())), None],
        Judgment::SubtypeAt(left, right, kind) | Judgment::Equal(left, right, kind) => {
            [Some(WellFormed(kind)), Some(Checks(left, kind)), Some(Checks(right, kind))]
        }
        _ => [None; 3],
    }
}
