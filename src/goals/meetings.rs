//! A definition that a class inherits overrides what comes after it in the linearization. Where no parent has seen
//! the two together, or has seen the other at a wider instance of its class, it is the class that answers for them.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::implementations::is_abstract;
use super::term_overrides::{is_overridable, is_root};
use super::{Collector, Site, head_span};
use crate::calculus::Ty;
use crate::encode::{Gap, Origin, Reason};
use crate::symbols::{Flags, Symbol};

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn raise_meetings(&mut self, class: Symbol<'a>) {
        let parents = self.encoder.resolver.parents(class);
        let linearization = self.encoder.resolver.linearization(class);
        if parents.known.len() < 2 || linearization.open {
            return;
        }
        // The first declaration of each name, unless the class's own comes before it.
        let mut first = FxHashMap::<&str, Symbol<'a>>::default();
        let (mut answers, mut inferred) = (FxHashMap::default(), None);
        for owner in linearization.classes().filter(|&it| !is_root(it)) {
            for other in owner.declarations().filter(|&it| is_overridable(it) && !it.is(Flags::SYNTHETIC)) {
                let member = *first.entry(other.name()).or_insert(other);
                let Some(home) = member.owner().filter(|&home| home != owner && home != class && !is_abstract(member))
                else {
                    continue;
                };
                if *answers.entry([home, owner]).or_insert_with(|| self.answers_for(class, member, other)) {
                    inferred = self.raise_meeting(class, [member, other]).or(inferred);
                }
            }
        }
        if let Some(gap) = inferred {
            self.raise_open(head_span(class), Site::of(class.def().owner), gap);
        }
    }

    /// It depends only on the classes of the two members.
    fn answers_for(&mut self, class: Symbol<'a>, member: Symbol<'a>, other: Symbol<'a>) -> bool {
        let (Some(home), Some(owner)) = (member.owner(), other.owner()) else { return false };
        let (this, resolver) = (self.encoder.this(&self.env, class), &mut self.encoder.resolver);
        let parents = resolver.parents(class);
        let heirs: Vec<_> = parents.known.iter().copied().filter(|&it| resolver.derives_from(it, owner)).collect();
        let have_met = heirs.iter().any(|&parent| resolver.derives_from(parent, home));
        let mut has_one_instance = |it| self.encoder.views(Some(this), it).len() == 1;
        (!have_met || heirs.len() > 1 && !has_one_instance(other)) && has_one_instance(member)
    }

    /// The type arguments of a parent, where they are inferred, leave all its members in doubt. That gap is returned,
    /// so that it is counted once.
    fn raise_meeting(&mut self, class: Symbol<'a>, members @ [member, other]: [Symbol<'a>; 2]) -> Option<Rc<Gap>> {
        let this = self.encoder.this(&self.env, class);
        let views = self.encoder.views(Some(this), other);
        // That is the goal of an implementation.
        if is_abstract(other) && views.len() == 1 {
            return None;
        }
        let mut pairings = Vec::new();
        for view in views {
            // Where the parameters differ from one instance to the next, the compiler merges them.
            match self.encoder.pair_in(this, members, |encoder| [encoder.seen_from(Some(this), member), view]) {
                Some(pairing) if self.encoder.sameness(&pairing).is_none() => pairings.push(pairing),
                _ => return None,
            }
        }
        pairings.retain(|pairing| pairing.results.is_some_and(|[own, wanted]| own != wanted));
        pairings.dedup_by_key(|pairing| pairing.results);
        let mut vars = pairings.iter().filter_map(|pairing| pairing.results).flatten().flat_map(Ty::free_vars);
        let inferred = vars.find_map(|var| match self.encoder.origin(var) {
            Some(Origin::Gap(gap)) if gap.reason == Reason::Inferred => Some(Rc::clone(gap)),
            _ => None,
        });
        if inferred.is_none() {
            pairings.iter().for_each(|pairing| self.raise_conformance(head_span(class), class, members, pairing));
        }
        inferred
    }
}
