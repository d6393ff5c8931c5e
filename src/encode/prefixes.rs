//! One member seen from two prefixes. The two are different variables, and these rules relate them.

use super::origin::Declaration;
use super::rules::Topic;
use super::{Encoder, Gap, Origin, Reason, RuleOrigin};
use crate::calculus::{Ty, Var};
use crate::symbols::{Namespace, Symbol, TypeKind};

impl<'a> Encoder<'_, 'a> {
    /// `p.T ≤ q.T` if `p ≤ q`. Longer paths may be equal for reasons that are not seen here.
    pub fn state_prefixes(&mut self, sub: Var<'a>, sup: Var<'a>) {
        let (Some((name, Some(from))), Some((other_name, Some(to)))) = (self.selection(sub), self.selection(sup))
        else {
            return;
        };
        // scalac goes by the names of abstract types, even if one is private.
        let is_abstract = |var| self.symbol_of(var).and_then(Symbol::as_type).is_some_and(|def| def.alias.is_none());
        let is_one = name == other_name && self.may_be_one_member(sub, sup);
        let is_confused = name == other_name && is_abstract(sub) && is_abstract(sup);
        if !is_one && !is_confused || !self.stated.insert(Topic::Heads(Some(sub), Some(sup))) {
            return;
        }
        if sub.kind().has_shape_of(sup.kind()) {
            let (store, (mut params, instance)) = (self.store, self.generic_instance(sub));
            let bounds = store.interval(instance, self.applied_to(sup, &params));
            params.push(self.evidence(from, to));
            if !is_one {
                let unknown = self.opaque_proper(&Gap::of(Reason::Overlooked, name));
                params.push(self.evidence(store.top(), unknown));
            }
            self.state(sub, "same_member", store.kind_over(&params, bounds), RuleOrigin::SameMember);
        }
        if !self.is_short_path(from) || !self.is_short_path(to) {
            self.state_doubt_between(self.generic_instance(sub).1, sup, Reason::Path);
        }
    }

    /// Whether two members of one name are the same, or one overrides the other. Nothing overrides a class or
    /// a private member, and a term is never a type.
    fn may_be_one_member(&self, left: Var<'a>, right: Var<'a>) -> bool {
        let [left, right] = [left, right].map(|var| self.symbol_of(var));
        let namespace = |it: Option<Symbol<'a>>| it.map_or(Some(Namespace::Types), Symbol::namespace);
        let both = [left, right].into_iter().flatten();
        left == right
            || namespace(left) == namespace(right)
                && both.clone().all(Symbol::is_inherited)
                && both.filter(|it| it.as_class().is_some()).count() < 2
    }

    /// The name and prefix of a member.
    fn selection(&self, var: Var<'a>) -> Option<(&'a str, Option<Ty<'a>>)> {
        match *self.origin(var)? {
            Origin::Class(Declaration { symbol, prefix, .. })
            | Origin::Member(Declaration { symbol, prefix, .. })
            | Origin::Singleton { symbol, prefix } => Some((symbol.name(), prefix)),
            Origin::Refined { name, prefix, .. } => Some((name, Some(prefix))),
            _ => None,
        }
    }

    /// Whether a prefix is a class, an object, `this`, or one value of those.
    fn is_short_path(&self, path: Ty<'a>) -> bool {
        match self.origin_of_head(path) {
            Some(Origin::Singleton { symbol, prefix }) => {
                let is_typed = symbol.as_term().is_some_and(|term| term.result.is_some());
                is_typed && !self.has_another_name(path) && prefix.is_none_or(|prefix| self.is_root(prefix))
            }
            Some(Origin::Class(class)) => class.prefix.is_none_or(|prefix| self.is_root(prefix)),
            _ => self.is_root(path),
        }
    }

    /// Whether a path is `this` or an object, and is reached through no value.
    fn is_root(&self, path: Ty<'a>) -> bool {
        match self.origin_of_head(path) {
            Some(Origin::This(class)) => {
                let self_type = class.as_class().and_then(|template| template.self_type.as_ref());
                !self_type.is_some_and(|ty| matches!(ty.kind, TypeKind::Singleton(_)))
            }
            Some(Origin::Skolem) => true,
            Some(Origin::Class(object)) => {
                object.symbol.is_object() && object.prefix.is_none_or(|prefix| self.is_root(prefix))
            }
            _ => false,
        }
    }

    /// Whether a path has a type such as `A & x.type`, and so the members of `x` too.
    pub fn has_another_name(&self, path: Ty<'a>) -> bool {
        let is_value = matches!(self.origin_of_head(path), Some(Origin::Singleton { .. }));
        is_value
            && self.store.bounds(path).is_some_and(|(_, declared)| self.has_singleton_conjunct(self.dealias(declared)))
    }

    pub fn has_singleton_conjunct(&self, ty: Ty<'a>) -> bool {
        match (self.origin_of_head(ty), ty.as_neutral()) {
            (Some(Origin::And), Some((_, operands))) => operands.iter().any(|&it| self.has_singleton_conjunct(it)),
            _ => self.is_singleton(ty),
        }
    }
}
