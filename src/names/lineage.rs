//! A class and its ancestors, in Scala's linearization.
//!
//! That ends with the whole linearization of the first parent, so the classes of a chain share theirs.

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::{Resolver, Symbol};

#[derive(Default)]
pub struct Lineage<'w> {
    /// The class, and those of its ancestors that are not in `rest`
    front: Vec<Symbol<'w>>,
    rest: Option<Rc<Lineage<'w>>>,
    /// Some ancestor was not resolved.
    pub open: bool,
    type_members: OnceCell<Rc<[Symbol<'w>]>>,
}

impl<'w> Lineage<'w> {
    pub fn classes(&self) -> impl Iterator<Item = Symbol<'w>> {
        std::iter::successors(Some(self), |it| it.rest.as_deref()).flat_map(|it| it.front.iter().copied())
    }

    /// The aliases and abstract types of all the classes, but for the private ones.
    pub fn type_members(&self) -> &Rc<[Symbol<'w>]> {
        self.type_members.get_or_init(|| {
            let declared = self.front.iter().flat_map(|class| class.declarations());
            let mut own = declared.filter(|member| member.as_type().is_some() && member.is_inherited()).peekable();
            match self.rest.as_ref().map(|rest| rest.type_members()) {
                Some(inherited) if own.peek().is_none() => Rc::clone(inherited),
                inherited => own.chain(inherited.into_iter().flat_map(|all| all.iter().copied())).collect(),
            }
        })
    }
}

impl<'w> Resolver<'w> {
    pub fn lineage(&mut self, class: Symbol<'w>) -> Rc<Lineage<'w>> {
        if let Some(known) = self.lineages.get(&class) {
            return Rc::clone(known);
        }
        let stopgaps = self.stopgaps;
        let parents = self.parents(class);
        let (mut lineage, mut seen) = (Lineage { open: parents.open, ..Lineage::default() }, FxHashSet::default());
        let mut unlisted = &parents.known[..];
        if let [first, others @ ..] = unlisted
            && self.is_well_founded(class)
        {
            let rest = self.lineage(*first);
            if !others.is_empty() {
                seen.extend(rest.classes());
            }
            (lineage.open, lineage.rest, unlisted) = (lineage.open || rest.open, Some(rest), others);
        }
        // The linearization is the reverse of a depth-first walk that lists a class after its parents.
        if !unlisted.is_empty() {
            seen.insert(class);
            unlisted.iter().for_each(|&parent| self.list_ancestors(parent, &mut seen, &mut lineage));
        }
        lineage.front.push(class);
        lineage.front.reverse();
        let lineage = Rc::new(lineage);
        if self.stopgaps == stopgaps {
            self.lineages.insert(class, Rc::clone(&lineage));
        }
        lineage
    }

    fn list_ancestors(&mut self, class: Symbol<'w>, seen: &mut FxHashSet<Symbol<'w>>, lineage: &mut Lineage<'w>) {
        if seen.insert(class) {
            let parents = self.parents(class);
            lineage.open |= parents.open;
            parents.known.iter().for_each(|&parent| self.list_ancestors(parent, seen, lineage));
            lineage.front.push(class);
        }
    }

    /// Remembers each step, since the classes of a long chain tend to be asked about one ancestor.
    pub fn derives_from(&mut self, class: Symbol<'w>, ancestor: Symbol<'w>) -> bool {
        if let Some(&known) = self.derivations.get(&(class, ancestor)) {
            return known;
        }
        if !self.is_well_founded(class) {
            return self.lineage(class).classes().any(|it| it == ancestor);
        }
        let derives =
            class == ancestor || self.parents(class).known.iter().any(|&parent| self.derives_from(parent, ancestor));
        self.derivations.insert((class, ancestor), derives);
        derives
    }

    /// Whether it is certain that no cycle of parents lies at or above a class.
    pub fn is_well_founded(&mut self, class: Symbol<'w>) -> bool {
        if let Some(&known) = self.well_founded.get(&class) {
            return known;
        }
        self.well_founded.insert(class, false);
        let stopgaps = self.stopgaps;
        let parents = self.parents(class);
        let holds = self.stopgaps == stopgaps && parents.known.iter().all(|&parent| self.is_well_founded(parent));
        self.well_founded.insert(class, holds);
        holds
    }
}
