//! What a definition lets the goals in its scope assume of *other* types: that its bounds are in order, that an
//! opaque type is its definition, or what an implicit `<:<` says.

use super::{Detail, Encoder, Env, Origin, RuleOrigin, Value};
use crate::calculus::{Kind, Role, Ty, Var};
use crate::symbols::{DefKind, Flags, ScopeKind, Symbol, TermForm, TypeForm};

impl<'a> Encoder<'_, 'a> {
    /// A new variable for each inequation that a definition states.
    pub fn assumptions(&mut self, symbol: Symbol<'a>) -> Vec<Var<'a>> {
        let inequations = self.inequations(symbol).into_iter();
        inequations.map(|(kind, origin)| self.declare(symbol.name(), kind, Role::Plain, Origin::Rule(origin))).collect()
    }

    /// The two sides of `A <:< B` or `A =:= B`, and whether it is the latter.
    pub fn as_evidence(&self, ty: Ty<'a>) -> Option<(Ty<'a>, Ty<'a>, bool)> {
        let (head, &[sub, sup]) = self.dealias(ty).as_neutral()? else { return None };
        let name = self.symbol_of(head)?.standard_name().filter(|&name| matches!(name, "<:<" | "=:="))?;
        Some((sub, sup, name == "=:="))
    }

    fn inequations(&mut self, symbol: Symbol<'a>) -> Vec<(Kind<'a>, RuleOrigin<'a>)> {
        let (store, env) = (self.store, Env::of(symbol.unit));
        let mut found = Vec::new();
        match &symbol.def().kind {
            DefKind::Type(def) if def.form == TypeForm::Opaque => {
                let (own, definition) = (self.declared(symbol), self.bounds(&env, symbol, Detail::Transparent));
                let (own, body) = (self.coerce(&own, definition.kind, &definition.shape), store.least(definition.kind));
                let unfolding = store.interval_at(own, body, definition.kind);
                // "What is below the definition is below the type", so that the solver unfolds it on both sides.
                let (params, (own, body)) = store.parameters(unfolding);
                let (below, [any]) = self.proper_parameters(["Z"]);
                let params = [&params[..], &below, &[self.evidence(any, body)]].concat();
                let halves = [unfolding, store.kind_over(&params, store.interval(any, own))];
                found.extend(halves.map(|kind| (kind, RuleOrigin::Transparency(symbol))));
            }
            DefKind::Type(def) => {
                // The bounds of a top-level type must be in order anyway, so that its file makes no difference.
                let is_at_top = matches!(symbol.unit.table[symbol.def().owner].kind, ScopeKind::Package(_));
                if def.lower.is_some() && def.upper.is_some() && !is_at_top {
                    found.push((self.bounds(&env, symbol, Detail::FULL).kind, RuleOrigin::Inequation(symbol)));
                }
                if let TypeForm::Param { clause, .. } = def.form {
                    for bound in &def.context_bounds {
                        let (operator, param) = (self.encode(&env, bound), self.parameter(&env, symbol, clause));
                        let instance = self.apply(&operator, &[param]);
                        let instance = self.as_proper(&instance);
                        found.extend(self.evidence_of(symbol, instance));
                    }
                }
            }
            DefKind::Term(term) if term.clauses.is_empty() && term.result.is_some() => {
                if symbol.is(Flags::IMPLICIT) {
                    let ty = self.written_type(&env, symbol);
                    found.extend(self.evidence_of(symbol, ty));
                }
                if term.form == TermForm::Param {
                    found.extend(self.member_inequations(symbol));
                }
            }
            DefKind::Term(_) | DefKind::Class(_) => {}
        }
        found.retain(|(kind, _)| kind.states_inequation());
        found
    }

    /// The inequations of an implicit `A <:< B` or `A =:= B`.
    fn evidence_of(&self, implicit: Symbol<'a>, ty: Ty<'a>) -> Vec<(Kind<'a>, RuleOrigin<'a>)> {
        let Some((sub, sup, is_equality)) = self.as_evidence(ty) else { return Vec::new() };
        let halves = [(sub, sup), (sup, sub)].into_iter().take(if is_equality { 2 } else { 1 });
        halves.map(|(lower, upper)| (self.store.interval(lower, upper), RuleOrigin::Evidence(implicit))).collect()
    }

    /// A parameter brings the bounds of its type members.
    fn member_inequations(&mut self, param: Symbol<'a>) -> Vec<(Kind<'a>, RuleOrigin<'a>)> {
        let Value::Known { ty: path, .. } = self.term(&Env::of(param.unit), None, param) else { return Vec::new() };
        let bases = self.bases(path);
        let members: Vec<_> = self
            .classes(&bases)
            .known
            .into_iter()
            .flat_map(|class| self.resolver.linearization(class).type_members().to_vec())
            .collect();
        let bounded = members.into_iter().filter(|member| member.as_type().is_some_and(|def| def.lower.is_some()));
        let inequation = |member: Symbol<'a>| match self.type_member(path, member.name()) {
            Value::Known { ty, .. } => Some((self.as_variable(ty)?.kind(), RuleOrigin::Inequation(member))),
            _ => None,
        };
        bounded.filter_map(inequation).collect()
    }
}
