//! Translates Scala into bindings and goals of the calculus. Never searches, and words no error.
//!
//! A declaration is elaborated when a goal first reaches it, and its rules (parents, variance) when
//! the solver first asks for them. [`Origin`] leads back from each variable to the source.

mod gap;
mod origin;
mod value;

mod env;
mod telescope;
mod types;

mod declarations;
mod members;
mod paths;

mod lattice;
mod prefixes;
mod refinements;
mod rules;
mod wildcards;

mod goals;
mod probe;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::calculus::{Axioms, Kind, Store, Ty, Var};
use crate::names::{Resolver, Symbol, Unit, World};
use crate::syntax::{ClauseId, ScopeId};
pub use gap::{Gap, Reason};
pub use goals::{Argument, Claim, Obligation, Part, Purpose, Question, Site};
pub use origin::{Origin, RuleOrigin};
pub use value::{Layout, Param, Shape, Slot, Value};

/// The translation of one file, and of what its goals reach in others.
pub struct Elaborator<'s, 'a> {
    pub store: &'s Store<'a>,
    axioms: Axioms<'a>,
    pub unit: &'a Unit,
    names: Resolver<'a>,
    /// By the variables' numbers
    origins: Vec<Option<Origin<'a>>>,
    declarations: declarations::Declarations<'a>,
    members: members::Members<'a>,
    /// The parameters of each clause, as its own scope sees them. `None` while they are being declared.
    clauses: FxHashMap<(*const Unit, ClauseId), Option<Rc<telescope::Telescope<'a>>>>,
    /// The variables that stand for no declaration
    postulates: FxHashMap<origin::Postulate<'a>, Var<'a>>,
    gaps: FxHashSet<Rc<Gap>>,
    stated: FxHashSet<rules::Topic<'a>>,
    /// Why the translation under way might not be what the source means
    excuse: Option<Rc<Gap>>,
    /// The same for each rule
    rule_excuses: FxHashMap<Var<'a>, Rc<Gap>>,
    obligations: Vec<Obligation<'a>>,
    site: Site<'a>,
    dialect: goals::Dialect,
    /// The inequations that each scope of the file states, with the definition that states each
    assumptions: FxHashMap<ScopeId, Rc<[(Symbol<'a>, Var<'a>)]>>,
    /// For each scope that has been asked about, an implicit that might prove a subtyping there
    unseen_evidence: FxHashMap<ScopeId, Option<Rc<Gap>>>,
    /// The sets of definitions that have been reported as cyclic
    reported: FxHashSet<Symbol<'a>>,
}

impl<'s, 'a> Elaborator<'s, 'a> {
    pub fn new(store: &'s Store<'a>, axioms: Axioms<'a>, world: &'a World, unit: &'a Unit) -> Self {
        let (origins, declarations, members, clauses, postulates, gaps) = Default::default();
        let (stated, excuse, rule_excuses, obligations, site, assumptions, reported) = Default::default();
        let names = Resolver::new(world);
        Self {
            store,
            axioms,
            unit,
            names,
            origins,
            declarations,
            members,
            clauses,
            postulates,
            gaps,
            stated,
            excuse,
            rule_excuses,
            obligations,
            site,
            dialect: goals::Dialect::default(),
            assumptions,
            unseen_evidence: FxHashMap::default(),
            reported,
        }
    }

    /// Whether some declaration was given up, since too many waited for each other.
    pub fn has_given_up(&self) -> bool {
        self.gaps.iter().any(|gap| gap.reason == Reason::TooDeep)
    }

    /// Does some work, and tells whether it rested on a guess.
    fn with_excuse<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, Option<Rc<Gap>>) {
        let outer = self.excuse.take();
        let result = work(self);
        (result, std::mem::replace(&mut self.excuse, outer))
    }

    fn add_excuse(&mut self, excuse: Option<Rc<Gap>>) {
        if self.excuse.is_none() {
            self.excuse = excuse;
        }
    }

    /// Unfolds aliases at the head of a proper type.
    pub fn dealias(&self, mut ty: Ty<'a>) -> Ty<'a> {
        // A tower of aliases can take exponentially many steps to show its head.
        for _ in 0..1000 {
            match ty.head().filter(|head| head.is_alias()).and_then(|_| self.store.bounds(ty)) {
                Some((_, expansion)) => ty = expansion,
                None => break,
            }
        }
        ty
    }

    /// The widest kind of which an operator is a member.
    fn widest_for(&self, ty: Ty<'a>) -> Kind<'a> {
        match ty.form() {
            crate::calculus::TyForm::Lambda(..) => self.store.widest(self.store.singleton(ty)),
            _ => self.store.star(),
        }
    }
}
