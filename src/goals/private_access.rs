//! Whether a private member is used through anything but `this`. Only then does its variance count.

use super::Collector;
use crate::encode::Denotation;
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
        if member.as_term().is_none() {
            return (if self.is_selected_as_type(member) { Reach::Certain } else { Reach::Never }, Reach::Never);
        }
        for used in &table.uses {
            if let UseKind::Selection { receiver, name, is_assigned } = &used.kind
                && name.name == member.name()
                && (name.span.start < name.span.end || receiver.as_ref().is_some_and(|path| self.names_a_value(path)))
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

    /// Whether some path of the file leads to a type member through another prefix than `this`.
    pub(super) fn is_selected_as_type(&mut self, member: Symbol<'a>) -> bool {
        let this = member.owner().map(|class| self.encoder.this(&self.env, class));
        self.unit.table.any_path_in_file(&mut |path| {
            matches!(&path.segments[..], [_, .., last] if last.name == member.name())
                && matches!(
                    self.encoder.follow(&self.env, path, &path.segments, Namespace::Types),
                    Denotation::Members(found) if found.symbols.first() == Some(&member) && found.prefix != this
                )
        })
    }

    /// Whether what is called is no method and no class, so that Scala calls a member of it.
    fn names_a_value(&mut self, path: &'a Path) -> bool {
        let found = self.encoder.follow(&self.env, path, &path.segments, Namespace::Terms);
        let is_value = |symbol: &Symbol<'a>| symbol.as_term().is_some_and(|term| term.clauses.is_empty());
        matches!(found, Denotation::Members(found) if found.symbols.iter().all(is_value))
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
