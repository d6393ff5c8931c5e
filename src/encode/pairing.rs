//! Two term members of a class side by side, with the parameters of the one standing for those of the other.

use super::{Encoder, Env, MemberShape, Origin, Value};
use crate::calculus::{Judgment, Role, Ty};
use crate::symbols::{ClauseKind, Symbol};

/// Each pair has the first member's type, and then the second's.
#[derive(Clone)]
pub struct Pairing<'a> {
    /// In the order of [`Encoder::parameter_types`]
    pub params: Vec<[Ty<'a>; 2]>,
    /// There are none if one is left to be inferred.
    pub results: Option<[Ty<'a>; 2]>,
}

impl<'a> Encoder<'_, 'a> {
    /// `None` if they do not have the same lists of parameters.
    pub fn pair(&mut self, this: Ty<'a>, members: [Symbol<'a>; 2]) -> Option<Pairing<'a>> {
        self.pair_in(this, members, |encoder| members.map(|member| encoder.seen_from(Some(this), member)))
    }

    /// The same, with each member read from a given point of view.
    pub fn pair_in(
        &mut self,
        this: Ty<'a>,
        members: [Symbol<'a>; 2],
        views: impl FnOnce(&mut Self) -> [Env<'a>; 2],
    ) -> Option<Pairing<'a>> {
        let [own, other] = members.map(|member| MemberShape::of_term(member).lengths());
        if own != other {
            return None;
        }
        let mut envs = views(self);
        let [own, other] = members.map(|it| it.clauses().filter(|(_, clause)| !clause.params.is_empty()));
        for ((id, own), (_, other)) in own.zip(other) {
            // In a compiled clause the evidence for context bounds comes first, and its source has no such parameters.
            let shared = own.params.len().min(other.params.len());
            let [left, right] = [own, other].map(|clause| &clause.params[clause.params.len() - shared..]);
            let params =
                left.iter().zip(right).map(|(&own, &other)| [members[0].sibling(own), members[1].sibling(other)]);
            if own.kind == ClauseKind::Types {
                let supposed = self.suppose_clause(&envs[0], id);
                for ([_, param], value) in params.zip(supposed.values) {
                    envs[1] = envs[1].with(param, value);
                }
                envs[0] = supposed.env;
            } else {
                params.for_each(|params| self.share_value(members, params, &mut envs));
            }
        }
        let [own, other] = [0, 1].map(|side| self.parameter_types(&envs[side], members[side]));
        let params =
            own.into_iter().zip(other).map(|(own, other)| self.with_java_object(members, [own, other])).collect();
        let [own, other] = [0, 1].map(|side| self.result_of(&envs[side], this, members[side]));
        let results = own.zip(other).map(|(own, other)| match members[1].is_java() && self.is_object(other) {
            true => [own, self.store.top()],
            false => [own, other],
        });
        Some(Pairing { params, results })
    }

    /// The result of an overridden member, in terms of the parameters of the member that overrides it.
    pub fn result_as_overridden(&mut self, this: Ty<'a>, member: Symbol<'a>, overridden: Symbol<'a>) -> Option<Ty<'a>> {
        let mut env = self.seen_from(Some(this), overridden);
        for (own, other) in member.type_params().zip(overridden.type_params()) {
            env = env.with(other, self.declared(own));
        }
        for (own, other) in member.value_params().zip(overridden.value_params()) {
            if depends_on(overridden, other) {
                env = env.with(other, self.term(&Env::of(own.unit), None, own));
            }
        }
        let is_simple = overridden.clauses().filter(|(_, clause)| clause.kind == ClauseKind::Types).count() <= 1;
        self.result_of(&env, this, overridden).filter(|_| is_simple)
    }

    /// That the parameters have the same types. There is nothing to ask if they evidently do.
    pub fn sameness(&self, pairing: &Pairing<'a>) -> Option<Judgment<'a>> {
        let (store, plain) = (self.store, |ty| self.without_guesses(self.dealias(self.without_guesses(ty))));
        let mut distinct =
            pairing.params.iter().filter(|[own, other]| own != other && plain(*own) != plain(*other)).peekable();
        distinct.peek()?;
        // `A → B → ⊤ ≤ B → A → ⊤` asks for both directions at once.
        let [sub, sup] = distinct.rev().fold([store.top(); 2], |[sub, sup], &[own, other]| {
            [store.arrow(own, store.arrow(other, sub)), store.arrow(other, store.arrow(own, sup))]
        });
        Some(Judgment::Subtype(sub, sup))
    }

    pub fn is_object(&self, ty: Ty<'a>) -> bool {
        let head = self.dealias(self.type_behind_guess(ty).0).head();
        head.and_then(|head| self.symbol_of(head)).is_some_and(|class| class.is_named("java.lang", "Object"))
    }

    /// Gives two parameters one singleton type, if a later type depends on either.
    fn share_value(&mut self, members: [Symbol<'a>; 2], params: [Symbol<'a>; 2], envs: &mut [Env<'a>; 2]) {
        if !members.into_iter().zip(params).any(|(member, param)| depends_on(member, param)) {
            return;
        }
        let ty = self.written_type(&envs[0], params[0]);
        let value = if self.is_singleton(self.dealias(ty)) {
            Value::proper(self.dealias(ty))
        } else {
            let kind = self.store.interval(self.store.bottom(), ty);
            let var = self.declare(
                params[0].name(),
                kind,
                Role::Plain,
                Origin::Singleton { symbol: params[0], prefix: None },
            );
            self.value_of(var)
        };
        *envs = [0, 1].map(|side| envs[side].with(params[side], value.clone()));
    }

    /// A parameter that Java declares as `Object` may be declared as `Any` in Scala.
    fn with_java_object(&self, members: [Symbol<'a>; 2], types: [Ty<'a>; 2]) -> [Ty<'a>; 2] {
        let is_any = |side: usize| self.dealias(self.type_behind_guess(types[side]).0).is_top();
        let stands_for_any = |side: usize| members[side].is_java() && self.is_object(types[side]) && is_any(1 - side);
        if stands_for_any(0) || stands_for_any(1) { [self.store.top(); 2] } else { types }
    }

    fn result_of(&mut self, env: &Env<'a>, this: Ty<'a>, member: Symbol<'a>) -> Option<Ty<'a>> {
        if member.is_object() {
            let object = self.class(Some(this), member);
            return Some(self.as_proper(&object));
        }
        member.as_term()?.result.as_ref().map(|written| self.proper(env, written))
    }
}

/// Whether a type in a method's signature mentions one of its value parameters.
pub fn depends_on(method: Symbol<'_>, param: Symbol<'_>) -> bool {
    let mut types = method.value_params().chain([method]).filter_map(|it| it.as_term()?.result.as_ref());
    types.any(|ty| method.unit.table.mentions(ty, &mut |name| name == param.name()))
}
