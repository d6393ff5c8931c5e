//! A class and its ancestors, in Scala's linearization.
//!
//! That ends with the whole linearization of the first parent, so the classes of a chain share theirs.

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Classes, Resolver, Symbol};

#[derive(Default)]
pub(super) struct Memo<'w> {
    /// `None` while they are being resolved
    parents: FxHashMap<Symbol<'w>, Option<Rc<Classes<'w>>>>,
    linearizations: FxHashMap<Symbol<'w>, Rc<Linearization<'w>>>,
    /// Whether no cycle of parents lies above a class
    well_founded: FxHashMap<Symbol<'w>, bool>,
    /// Whether a well-founded class derives from another
    derivations: FxHashMap<(Symbol<'w>, Symbol<'w>), bool>,
}

#[derive(Default)]
pub struct Linearization<'w> {
    /// The class, and those of its ancestors that are not in `rest`
    front: Vec<Symbol<'w>>,
    rest: Option<Rc<Linearization<'w>>>,
    /// Some ancestor was not resolved.
    pub open: bool,
    type_members: OnceCell<Rc<[Symbol<'w>]>>,
}

impl<'w> Linearization<'w> {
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
    /// The classes of the written parents.
    pub fn parents(&mut self, class: Symbol<'w>) -> Rc<Classes<'w>> {
        match self.ancestry.parents.get(&class) {
            Some(Some(known)) => return Rc::clone(known),
            // As in `import A.*; object A extends B`: the parents cannot be among what they bring.
            Some(None) => {
                self.guard.cuts += 1;
                return Rc::default();
            }
            None => self.ancestry.parents.insert(class, None),
        };
        let cuts = self.guard.cuts;
        self.world.expect_ancestors(class);
        let written = class.as_class().map_or(&[][..], |template| &template.parents);
        let parents =
            Rc::new(written.iter().fold(Classes::default(), |all, parent| all.and(self.classes(class.unit, parent))));
        self.ancestry.parents.insert(class, Some(Rc::clone(&parents)));
        self.guard.forget();
        // The parents are now settled, so what uses them from here on is not provisional.
        self.guard.cuts = cuts;
        parents
    }

    /// Whether a class is among its own ancestors.
    pub fn is_cyclic(&mut self, class: Symbol<'w>) -> bool {
        let parents = self.parents(class);
        !self.is_well_founded(class) && parents.known.iter().any(|&parent| self.derives_from(parent, class))
    }

    pub fn linearization(&mut self, class: Symbol<'w>) -> Rc<Linearization<'w>> {
        if let Some(known) = self.ancestry.linearizations.get(&class) {
            return Rc::clone(known);
        }
        let cuts = self.guard.cuts;
        let parents = self.parents(class);
        let (mut linearization, mut seen) =
            (Linearization { open: parents.open, ..Linearization::default() }, FxHashSet::default());
        let mut unlisted = &parents.known[..];
        if let [first, others @ ..] = unlisted
            && self.is_well_founded(class)
        {
            let rest = self.linearization(*first);
            if !others.is_empty() {
                seen.extend(rest.classes());
            }
            (linearization.open, linearization.rest, unlisted) = (linearization.open || rest.open, Some(rest), others);
        }
        // The linearization is the reverse of a depth-first walk that lists a class after its parents.
        if !unlisted.is_empty() {
            seen.insert(class);
            unlisted.iter().for_each(|&parent| self.list_ancestors(parent, &mut seen, &mut linearization));
        }
        linearization.front.push(class);
        linearization.front.reverse();
        let linearization = Rc::new(linearization);
        if self.guard.cuts == cuts {
            self.ancestry.linearizations.insert(class, Rc::clone(&linearization));
        }
        linearization
    }

    fn list_ancestors(
        &mut self,
        class: Symbol<'w>,
        seen: &mut FxHashSet<Symbol<'w>>,
        linearization: &mut Linearization<'w>,
    ) {
        if seen.insert(class) {
            let parents = self.parents(class);
            linearization.open |= parents.open;
            parents.known.iter().for_each(|&parent| self.list_ancestors(parent, seen, linearization));
            linearization.front.push(class);
        }
    }

    /// Remembers each step, since the classes of a long chain tend to be asked about one ancestor.
    pub fn derives_from(&mut self, class: Symbol<'w>, ancestor: Symbol<'w>) -> bool {
        if let Some(&known) = self.ancestry.derivations.get(&(class, ancestor)) {
            return known;
        }
        if !self.is_well_founded(class) {
            return self.linearization(class).classes().any(|it| it == ancestor);
        }
        let derives =
            class == ancestor || self.parents(class).known.iter().any(|&parent| self.derives_from(parent, ancestor));
        self.ancestry.derivations.insert((class, ancestor), derives);
        derives
    }

    /// Whether it is certain that no cycle of parents lies at or above a class.
    fn is_well_founded(&mut self, class: Symbol<'w>) -> bool {
        if let Some(&known) = self.ancestry.well_founded.get(&class) {
            return known;
        }
        self.ancestry.well_founded.insert(class, false);
        let cuts = self.guard.cuts;
        let parents = self.parents(class);
        let holds = self.guard.cuts == cuts && parents.known.iter().all(|&parent| self.is_well_founded(parent));
        self.ancestry.well_founded.insert(class, holds);
        holds
    }
}
