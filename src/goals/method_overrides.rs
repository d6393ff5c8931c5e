//! An overriding method must accept every type argument that the overridden one does.

use super::type_overrides::overriding_owner;
use super::{Argument, Collector, Purpose, Site};
use crate::calculus::Ty;
use crate::encode::{Detail, Env, Origin, Value};
use crate::symbols::{ClauseKind, Flags, Namespace, Symbol, TermForm};

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn raise_method_overrides(&mut self, method: Symbol<'a>) {
        let (Some(class), Some(clause)) = (overriding_owner(method), method.clause()) else { return };
        // Parameters with no bounds accept everything, unless it says that it overrides some of another kind.
        let is_plain =
            |param: Symbol<'a>| param.as_type().is_some_and(|def| def.params.is_none() && def.sides().next().is_none());
        let (accepts_all, says_so) = (method.type_params().all(is_plain), method.is(Flags::OVERRIDE));
        if method.as_term().is_none_or(|term| term.form != TermForm::Def) || accepts_all && !says_so {
            return;
        }
        let (site, span) = (Site::of(method.def().owner), method.def().name.span);
        let (mut candidates, unseen) = self.inherited(class, method.name(), Namespace::Terms);
        candidates.retain(|&other| same_arities(method, other));
        if accepts_all && candidates.iter().flat_map(|it| it.type_params()).all(|param| param.clause().is_none()) {
            return;
        }
        let (this, mut covered) = (self.encoder.this(&self.env, class), Vec::<Symbol<'a>>::new());
        for &overridden in &candidates {
            let is_covered = covered.iter().any(|&nearer| self.encoder.resolver.overrides(nearer, overridden));
            let Some(other_clause) = overridden.clause().filter(|_| !is_covered) else { continue };
            let seen = self.encoder.seen_from(Some(this), overridden);
            let given = self.encoder.suppose_clause(&seen, other_clause);
            let env = method
                .type_params()
                .zip(&given.values)
                .fold(self.env.clone(), |env, (param, value)| env.with(param, value.clone()));
            let (own, other) = (self.parameter_types(&env, method), self.parameter_types(&given.env, overridden));
            let is_only =
                candidates.iter().all(|&it| it == overridden || self.encoder.resolver.overrides(overridden, it));
            let guess = match own.iter().chain(&other).flat_map(|ty| ty.free_vars()).find_map(|var| {
                match self.encoder.origin(var) {
                    Some(Origin::Gap(gap)) => Some(gap.clone()),
                    _ => None,
                }
            }) {
                _ if own == other => None,
                _ if says_so && is_only => unseen.clone(),
                // The two may be the same behind the gap.
                gap @ Some(_) => gap,
                None => continue,
            };
            covered.push(overridden);
            let own = self.encoder.open_clause(&self.env, clause, Detail::FULL);
            let operator = self.encoder.abstracted(&own.vars, &own.layout, &Value::proper(self.encoder.store.top()));
            let args = given.values.into_iter().map(|value| Argument { value, span, written: None }).collect();
            let guess = guess.or_else(|| self.doubt_about_ancestry(class));
            self.raise_fit(span, site, &operator, args, Purpose::MethodOverride { method, overridden }, guess);
        }
    }

    /// The types of a method's parameters, and of the evidence for its context bounds, which tell overloads apart.
    fn parameter_types(&mut self, env: &Env<'a>, method: Symbol<'a>) -> Vec<Ty<'a>> {
        let types = self.encoder.parameter_types(env, method);
        types.into_iter().map(|ty| self.encoder.without_guesses(self.encoder.dealias(ty))).collect()
    }
}

/// Whether two methods have as many parameters as each other, in each list. A context bound is an implicit one.
pub fn same_arities<'a>(method: Symbol<'a>, other: Symbol<'a>) -> bool {
    let arities = |it: Symbol<'a>| {
        let (implicit, explicit): (Vec<_>, Vec<_>) = it
            .clauses()
            .map(|(_, clause)| (clause.kind, clause.params.len()))
            .partition(|&(kind, _)| kind == ClauseKind::Implicits);
        let bounds = it.type_params().filter_map(Symbol::as_type).map(|param| param.context_bounds.len());
        (explicit, bounds.chain(implicit.into_iter().map(|(_, length)| length)).sum::<usize>())
    };
    method.as_term().is_some() && other.as_term().is_some() && arities(method) == arities(other)
}
