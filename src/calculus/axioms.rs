//! The right to state rules. A rule is believed without proof, so a store is made with at most one
//! [`Axioms`], and whoever has only the store, as the solver does, cannot add to what is believed.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Arenas, Kind, Store, Var};

/// The rules that are in force, oldest first.
pub(super) type InForce<'a> = Rc<RefCell<Vec<Var<'a>>>>;

/// Held by the author of a store's rules: the translation, or the reader of a `.fomega` file.
pub struct Axioms<'a>(InForce<'a>);

impl<'a> Store<'a> {
    /// A store, and the only means of stating its rules.
    pub fn with_axioms(arenas: &'a Arenas<'a>) -> (Self, Axioms<'a>) {
        let store = Self::new(arenas);
        let axioms = Axioms(Rc::clone(&store.axioms));
        (store, axioms)
    }

    /// Whether this store's own [`Axioms`] has stated a rule, and has not retracted it.
    pub fn is_axiom(&self, rule: Var<'a>) -> bool {
        let in_force = self.axioms.borrow();
        in_force.binary_search_by_key(&rule.number(), |it| it.number()).is_ok_and(|place| in_force[place] == rule)
    }
}

impl<'a> Axioms<'a> {
    /// States a *rule*: an assumption that belongs to the definition of its owner. The solver tries it
    /// where the owner is the head of a side, and its author vouches that this finds all that it proves.
    pub fn state(&mut self, store: &Store<'a>, owner: Var<'a>, name: &'a str, kind: Kind<'a>) -> Var<'a> {
        let rule = store.declare_rule(owner, name, kind);
        self.0.borrow_mut().push(rule);
        rule
    }

    /// Retracts the rules that are newer than so many [variables](Store::variables), and tells whether
    /// there were any. If so, the caller must drop its solvers and kernels, which remember what they proved.
    pub fn retract_after(&mut self, variables: u32) -> bool {
        let mut in_force = self.0.borrow_mut();
        let kept = in_force.partition_point(|rule| rule.number() <= variables);
        in_force.drain(kept..).len() > 0
    }
}
