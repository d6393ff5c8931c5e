//! Projections. `C#T` is the `T` of some `C`, and nobody knows of which.
//!
//! So the declaration of `T` is read with a *skolem* for `this`: a value of type `C` that is equal to no other.
//! With `C` itself for `this`, `type Buy = Good => Int` would let one shop buy the goods of all.

use rustc_hash::FxHashSet;

use super::origin::{Declaration, Postulate};
use super::{Encoder, Origin, RuleOrigin};
use crate::calculus::{Kind, Role, Ty, Var};

impl<'a> Encoder<'_, 'a> {
    /// What stands for `this` in the members of a prefix.
    pub fn as_this(&mut self, prefix: Ty<'a>) -> Ty<'a> {
        let is_lasting = prefix.level() == 0 && !self.is_transient(&prefix.free_vars());
        if self.has_singleton_conjunct(self.dealias(prefix)) || !is_lasting {
            return prefix;
        }
        let skolem = self.postulate(Postulate::Skolem(prefix), |this| {
            let (store, class) = (this.store, prefix.head().map_or("Any", Var::name));
            let name = store.name(&format!("(_: {class}).type"));
            this.declare(name, store.interval(store.bottom(), prefix), Role::Plain, Origin::Skolem)
        });
        self.store.expand(skolem)
    }

    /// An alias that depends on its skolem is not unfolded at once, or `x.T ≤ C#T` would be lost. It is bounded
    /// by its definition, and has a rule for the other direction.
    pub fn declare_projection(&mut self, name: &'a str, kind: Kind<'a>, role: Role, origin: Origin<'a>) -> Var<'a> {
        let (store, (lower, upper)) = (self.store, kind.result());
        let Origin::Member(Declaration { symbol, .. }) = origin else { return self.declare(name, kind, role, origin) };
        if lower != upper || !self.depends_on_a_skolem(upper) {
            return self.declare(name, kind, role, origin);
        }
        let definition = store.least(kind);
        let var = self.declare(name, store.interval_at(store.bottom_at(kind), definition, kind), role, origin);
        self.state(
            var,
            "lower_bound",
            store.interval_at(definition, store.expand(var), kind),
            RuleOrigin::Bound(symbol),
        );
        var
    }

    pub fn is_projection(&self, var: Var<'a>) -> bool {
        matches!(self.origin(var), Some(&(Origin::Class(Declaration { prefix: Some(prefix), .. }) | Origin::Member(Declaration { prefix: Some(prefix), .. }))) if !self.is_singleton(prefix))
    }

    /// Whether a type would be another for another choice of some projection's `this`.
    pub fn depends_on_a_skolem(&self, ty: Ty<'a>) -> bool {
        let (mut seen, mut pending) = (FxHashSet::default(), ty.free_vars());
        while let Some(var) = pending.pop() {
            match self.origin(var).filter(|_| seen.insert(var)) {
                Some(Origin::Skolem) => return true,
                Some(Origin::Member(_)) if var.is_alias() => pending.extend(var.kind().free_vars()),
                Some(
                    Origin::Class(Declaration { prefix, .. })
                    | Origin::Member(Declaration { prefix, .. })
                    | Origin::Singleton { prefix, .. },
                ) => pending.extend(prefix.iter().flat_map(|prefix| prefix.free_vars())),
                Some(Origin::Refined { prefix, .. }) => pending.extend(prefix.free_vars()),
                _ => {}
            }
        }
        false
    }
}
