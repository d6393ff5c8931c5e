//! Whether a private member is used through anything but `this`. Only then does its variance count.

use super::Collector;
use crate::symbols::{Meaning, Namespace, Path, Reference, ScopeId, Symbol, UseKind};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    Never,
    /// A member of its name is selected from something whose type is not written.
    Possible,
    Certain,
}

impl<'a> Collector<'_, '_, 'a> {
    /// Whether a member of a class is read from outside `this`, and whether it is assigned there.
    pub(super) fn outside_access(&mut self, member: Symbol<'a>) -> (Reach, Reach) {
        let (table, mut reads, mut writes) = (&self.unit.table, Reach::Never, Reach::Never);
        for used in &table.uses {
            if let UseKind::Selection { receiver, name, is_assigned } = &used.kind
                && name.name == member.name()
            {
                let reach = self.reach(member, used.scope, receiver.as_ref());
                let so_far = if *is_assigned { &mut writes } else { &mut reads };
                *so_far = reach.max(*so_far);
            }
        }
        // What is done with an imported member is not recorded.
        for import in table.scopes.iter().flat_map(|scope| &scope.imports) {
            if import.wildcard || import.selectors.iter().any(|it| it.name == member.name()) {
                let is_reached = self.reach(member, import.from.scope, Some(&import.from)) == Reach::Certain;
                writes = writes.max(if is_reached { Reach::Possible } else { Reach::Never });
            }
        }
        (reads, writes)
    }

    fn reach(&mut self, member: Symbol<'a>, scope: ScopeId, receiver: Option<&'a Path>) -> Reach {
        let (unit, resolver) = (self.unit, &mut self.encoder.resolver);
        if !member.is_accessible_in(unit, scope) {
            return Reach::Never;
        }
        let Some(receiver) = receiver else { return Reach::Possible };
        if let Reference { head: Ok(Meaning::This(_)), selections: [], .. } =
            resolver.resolve(unit, receiver, Namespace::Terms)
        {
            return Reach::Never;
        }
        let classes = resolver.classes_at(unit, receiver);
        match () {
            () if member.owner().is_some_and(|class| classes.known.contains(&class)) => Reach::Certain,
            () if classes.open || classes.known.is_empty() => Reach::Possible,
            () => Reach::Never,
        }
    }
}
