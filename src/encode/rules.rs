//! Parents, variance and the rest of Scala's subtyping, as rules that are stated when the solver asks.

use super::bases::Parent;
use super::origin::Declaration;
use super::{Encoder, Env, Gap, Origin, Reason, RuleOrigin, Slot, Value};
use crate::calculus::{Role, Ty, TyForm, Var};
use crate::solver::Theory;
use crate::symbols::{ClassForm, Flags, Namespace, Symbol, Variance};

/// A group of rules that is stated at most once.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Topic<'a> {
    Supertypes(Var<'a>),
    Variance(Var<'a>),

    /// How types with one head relate to those with another. A function has none.
    Heads(Option<Var<'a>>, Option<Var<'a>>),
    /// How one type relates to those with some head
    Instance(Ty<'a>, Var<'a>),
    /// That one type is below another
    Lemma(Ty<'a>, Ty<'a>),
    /// That types with one head may be below those with another
    Doubt(Option<Var<'a>>, Var<'a>),
}

impl<'a> Theory<'a> for Encoder<'_, 'a> {
    fn consult(&mut self, sub: Ty<'a>, sup: Ty<'a>) {
        self.note_computed(sub);
        self.note_computed(sup);
        match (sub.head(), sup.head()) {
            (Some(head), Some(other))
                if head == other && !matches!(self.origin(head), Some(Origin::And | Origin::Or)) =>
            {
                self.state_variance(head);
                if !matches!(self.origin(head), Some(Origin::Class(_))) {
                    self.state_supertypes(head);
                }
            }
            (sub_head, sup_head) => {
                sub_head.into_iter().for_each(|head| self.state_supertypes(head));
                if let Some(head) = sup_head.filter(|&head| matches!(self.origin(head), Some(Origin::Member(_)))) {
                    self.state_supertypes(head);
                }
                self.state_relations(sub, sup);
            }
        }
    }

    /// A collection has dozens of ancestors, and those off the way would be searched at each level of a nested type.
    fn leads_to(&mut self, rule: Var<'a>, sup: Ty<'a>) -> bool {
        if !matches!(self.origin(rule), Some(Origin::Rule(RuleOrigin::Parent(..)))) {
            return false;
        }
        match [rule.kind().result().1, sup].map(|ty| self.origin_of_head(ty)) {
            [Some(Origin::Class(parent)), Some(Origin::Class(wanted))] => {
                let (parent, wanted) = (parent.symbol, wanted.symbol);
                self.resolver.derives_from(parent, wanted)
            }
            _ => false,
        }
    }
}

impl<'a> Encoder<'_, 'a> {
    /// States what a type is below, where its kind does not say.
    pub fn state_supertypes(&mut self, var: Var<'a>) {
        let has_some = match self.origin(var) {
            Some(Origin::Class(_) | Origin::This(_) | Origin::Wildcard { .. }) => true,
            Some(Origin::Member(declaration)) => declaration.is_outline,
            _ => false,
        };
        if !has_some || !self.stated.insert(Topic::Supertypes(var)) {
            return;
        }
        match self.origin(var).expect("only a declared variable has rules").clone() {
            Origin::Class(declaration) => self.state_parents(var, declaration.symbol),
            Origin::Wildcard { .. } => self.state_wildcard_parents(var),
            Origin::This(class) => self.state_self_type(var, class),
            Origin::Member(Declaration { symbol, env, .. }) => {
                let def = symbol.as_type().expect("a member is a type");
                for (is_upper, _) in
                    [(false, &def.lower), (true, &def.upper)].into_iter().filter(|(_, bound)| bound.is_some())
                {
                    self.apart(symbol, |this| this.state_bound(&env, symbol, var, is_upper));
                }
            }
            _ => {}
        }
    }

    /// `class C[A] extends D[A]` is `(A : *) → C A .. D A`.
    fn state_parents(&mut self, var: Var<'a>, class: Symbol<'a>) {
        let (params, instance) = self.generic_instance(var);
        for parent in self.all_parents(instance, class) {
            let name = self.store.name(&format!(
                "extends_{}",
                self.type_behind_guess(parent.ty).0.head().map_or("Function1", Var::name)
            ));
            let kind = self.store.kind_over(&params, self.store.interval(instance, parent.ty));

            self.state(var, name, kind, RuleOrigin::Parent(class, parent.written));
        }
    }

    /// The written parents, after those that Scala adds.
    pub fn all_parents(&mut self, instance: Ty<'a>, class: Symbol<'a>) -> Vec<Parent<'a>> {
        let mut implied = Vec::new();
        if self.is_reference_class(class)
            && self.resolver.standard("java.lang", "Object", Namespace::Types) != Some(class)
        {
            implied.push(self.standard_proper("java.lang", "Object"));
        }
        if class.is(Flags::CASE) {
            // In 2.12 this `Serializable` extends Java's. Since then it is an alias.
            implied.extend([self.standard_proper("scala", "Product"), self.standard_proper("scala", "Serializable")]);
        }
        // Scala 2's sources do not say what Scala 3 adds to these.
        if matches!(class.standard_name(), Some("AnyVal" | "Null")) {
            implied.push(self.standard_proper("scala", "Matchable"));
        }
        let implied = implied.into_iter().map(|ty| Parent { ty, written: None });
        let mut parents: Vec<_> = self.parents(instance).iter().filter(|parent| !parent.ty.is_top()).copied().collect();
        let implied: Vec<_> = implied.filter(|it| parents.iter().all(|parent| parent.ty != it.ty)).collect();
        parents.splice(0..0, implied);
        parents
    }

    /// Whether it is an `AnyRef`: neither a value class, nor a trait that says `extends Any`.
    fn is_reference_class(&mut self, class: Symbol<'a>) -> bool {
        let first_parent = self.resolver.parents(class).known.first().and_then(|parent| parent.standard_name());
        let is_universal = class.has_form(ClassForm::Trait) && first_parent == Some("Any");
        !is_universal
            && !self.is_value_class(class)
            && !matches!(class.standard_name(), Some("Null" | "Matchable" | "Singleton"))
    }

    /// A value class is final, so no further ancestor need be looked at.
    fn is_value_class(&mut self, class: Symbol<'a>) -> bool {
        self.resolver.parents(class).known.iter().chain([&class]).any(|it| it.standard_name() == Some("AnyVal"))
    }

    fn state_self_type(&mut self, this: Var<'a>, class: Symbol<'a>) {
        let (store, env) = (self.store, Env::of(class.unit));
        let own = self.own_type(&env, class);
        self.state(this, "is", store.interval(store.expand(this), own), RuleOrigin::Parent(class, None));
        if let Some(written) = class.as_class().and_then(|template| template.self_type.as_ref()) {
            let required = self.apart(class, |encoder| encoder.proper(&env, written));
            self.state(
                this,
                "self_type",
                store.interval(store.expand(this), required),
                RuleOrigin::Parent(class, Some(written)),
            );
        }
    }

    /// `C[+A]` is `(A₁ A₂ : *) → A₁..A₂ → C A₁ .. C A₂`, one rule for all the parameters at once. Each
    /// side has its own parameters, so it stays well-kinded where one bounds another.
    pub fn state_variance(&mut self, var: Var<'a>) -> Option<Var<'a>> {
        let layout = self.shape_of(var)?.layout().filter(|layout| layout.has_variance())?.clone();
        if !self.stated.insert(Topic::Variance(var)) {
            return None;
        }
        let store = self.store;
        let ((left, _, rest), (right, ..)) =
            (self.open_layout(var.kind(), &layout), self.open_layout(var.kind(), &layout));
        let (mut evidence, mut meanings) = (Vec::new(), Vec::new());
        for (place, &slot) in layout.slots.iter().enumerate() {
            let Slot::Param(param) = slot else { continue };
            let flips: &[bool] = match layout.params[param].variance {
                Variance::Covariant => &[false],
                Variance::Contravariant => &[true],
                Variance::Invariant => &[false, true],
            };
            for &is_flipped in flips {
                let (lower, upper) = if is_flipped { (right[place], left[place]) } else { (left[place], right[place]) };
                let (kind, shape) = (self.common_kind(lower.kind(), upper.kind()), &layout.params[param].shape);
                let [lower, upper] = [lower, upper]
                    .map(|it| self.coerce(&Value::Known { ty: store.expand(it), shape: shape.clone() }, kind, shape));
                evidence.push(store.declare("_", store.interval_at(lower, upper, kind), Role::Plain));
                meanings.push((param, is_flipped));
            }
        }
        let (curried, _) = store.parameters(rest);
        let [lower, upper] = [&left, &right].map(|side| self.applied_to(var, &[&side[..], &curried].concat()));
        let kind = store.kind_over(&[left, right, evidence, curried].concat(), store.interval(lower, upper));
        Some(self.state(var, "variance", kind, RuleOrigin::Variance(meanings.into())))
    }

    /// The rules that concern a pair of heads.
    fn state_relations(&mut self, sub: Ty<'a>, sup: Ty<'a>) {
        let (sub_origin, sup_origin) = (self.origin_of_head(sub).cloned(), self.origin_of_head(sup).cloned());
        let standard = |origin: &Option<Origin<'a>>| match origin {
            Some(Origin::Class(class)) => {
                class.symbol.standard_name().or((class.symbol.package() == "java.lang").then(|| class.symbol.name()))
            }
            _ => None,
        };
        let (sub_name, sup_name) = (standard(&sub_origin), standard(&sup_origin));
        let is_new = |this: &mut Self| this.stated.insert(Topic::Heads(sub.head(), sup.head()));
        let is_function = |ty: Ty<'a>| matches!(ty.form(), TyForm::Arrow(..));
        let is_polymorphic = |ty: Ty<'a>| matches!(ty.form(), TyForm::Forall(..));

        match (sub.head(), sup.head()) {
            (Some(null), None) if sub_name == Some("Null") && is_function(sup) && is_new(self) => {
                let (vars, [domain, codomain]) = self.proper_parameters(["A", "B"]);
                self.state_law(null, "is_function", &vars, sub, self.store.arrow(domain, codomain));
            }
            (Some(null), None)
                if sub_name == Some("Null") && is_polymorphic(sup) && self.is_new_instance(sup, null) =>
            {
                self.state_law(null, "is_polymorphic_function", &[], sub, sup);
            }
            (Some(_), Some(head)) if sub_name == Some("Null") && is_new(self) => self.state_null(sub, head),
            (None, Some(head)) if matches!(sup_name, Some("Object" | "Matchable" | "PolyFunction")) => {
                if is_function(sub) && sup_name != Some("PolyFunction") && is_new(self) {
                    let (vars, [domain, codomain]) = self.proper_parameters(["A", "B"]);
                    self.state_law(head, "functions", &vars, self.store.arrow(domain, codomain), sup);
                } else if is_polymorphic(sub) && self.is_new_instance(sub, head) {
                    self.state_law(head, "polymorphic_function", &[], sub, sup);
                }
            }
            (Some(head), Some(_)) if sup_name == Some("Singleton") && self.is_singleton(sub) && is_new(self) => {
                self.state_law(head, "is_singleton", &[], sub, sup);
            }
            (Some(_), Some(tuple))
                if (sub_name == Some("*:") || matches!(sub_origin, Some(Origin::And)))
                    && sup_name.is_some_and(is_tuple_class)
                    && self.is_new_instance(self.store.expand(tuple), tuple) =>
            {
                let (params, instance) = self.generic_instance(tuple);
                let parts: Vec<_> = params.iter().map(|&param| Value::proper(self.store.expand(param))).collect();
                let list = self.cons_list(&parts);
                let list = self.as_proper(&list);
                self.state_law(tuple, "as_list", &params, list, instance);
            }
            (_, Some(has)) if matches!(sup_origin, Some(Origin::Has { .. })) => self.state_has(sub, has),
            (Some(head), Some(other)) => match sup_origin {
                Some(Origin::Wildcard { class, .. }) if class == head && is_new(self) => {
                    self.state_packing(class, other)
                }
                _ if matches!(sub_origin, Some(Origin::Wildcard { class, .. }) if class == other) && is_new(self) => {
                    self.state_unpacking(head)
                }
                // No rule takes a class with a wildcard to the same class of another prefix.
                _ if [&sub_origin, &sup_origin].iter().any(|it| matches!(it, Some(Origin::Wildcard { .. })))
                    && self.symbol_of(head) == self.symbol_of(other)
                    && self
                        .symbol_of(head)
                        .and_then(Symbol::owner)
                        .is_some_and(|owner| !owner.is_object() && !owner.is_java()) =>
                {
                    let class =
                        |var| if let Some(&Origin::Wildcard { class, .. }) = self.origin(var) { class } else { var };
                    if class(head) != class(other) {
                        self.state_doubt_between(sub, other, Reason::Path);
                    }
                }
                _ => self.state_prefixes(head, other),
            },
            _ => {}
        }
    }

    /// Whether a rule may be stated for this one type. It cannot mention a variable of the solver's.
    pub fn is_new_instance(&mut self, ty: Ty<'a>, head: Var<'a>) -> bool {
        ty.level() == 0 && self.stated.insert(Topic::Instance(ty, head))
    }

    /// `Null` is below each reference class, and below the singleton of a value whose type it is below.
    fn state_null(&mut self, null: Ty<'a>, head: Var<'a>) {
        let (mut params, instance) = self.generic_instance(head);
        match self.origin(head) {
            Some(Origin::Has { .. }) => {}
            Some(Origin::Singleton { .. }) => params.push(self.evidence(null, head.kind().result().1)),
            Some(Origin::Class(_) | Origin::Wildcard { .. } | Origin::This(_)) => {
                // An enum's simple case is a `val`, though it is entered as an object.
                let is_module = |class: Symbol<'a>| class.is_object() && !class.is(Flags::ENUM);
                if !self.symbol_of(head).is_some_and(|class| !is_module(class) && !self.is_value_class(class)) {
                    return;
                }
            }
            _ => return,
        }
        self.state_law(head, "null", &params, null, instance);
    }

    /// Puts a gap below a new variable, so that no search for one of its subtypes can fail.
    pub fn state_doubt_below(&mut self, head: Var<'a>, reason: Reason) {
        let (params, instance) = self.generic_instance(head);
        let unknown = self.opaque_proper(&Gap::of(reason, head.name()));
        self.state_law(head, "others", &params, unknown, instance);
    }

    /// States that `sub` may be below the types with some head: a rule whose condition is a gap. It proves
    /// nothing, and leaves every search that does not take this very step as it was.
    pub fn state_doubt_between(&mut self, sub: Ty<'a>, sup: Var<'a>, reason: Reason) {
        let (mut params, upper) = self.generic_instance(sup);
        let lower = match (sub.head(), sub.form()) {
            (Some(head), _) if head.level() == 0 => {
                let (own, instance) = self.generic_instance(head);
                params.extend(own);
                instance
            }
            (_, TyForm::Arrow(..)) => {
                let (own, [domain, codomain]) = self.proper_parameters(["A", "B"]);
                params.extend(own);
                self.store.arrow(domain, codomain)
            }
            _ => {
                let (own, [any]) = self.proper_parameters(["A"]);
                params.extend(own);
                any
            }
        };
        if self.stated.insert(Topic::Doubt(lower.head().filter(|head| !params.contains(head)), sup)) {
            let unknown = self.opaque_proper(&Gap::of(reason, sup.name()));
            params.push(self.evidence(self.store.top(), unknown));
            let owner = sub.head().filter(|&head| lower.head() == Some(head)).unwrap_or(sup);
            self.state_law(owner, "perhaps", &params, lower, upper);
        }
    }

    /// New parameters for a variable, and the variable applied to them.
    pub fn generic_instance(&self, var: Var<'a>) -> (Vec<Var<'a>>, Ty<'a>) {
        let (params, _) = self.store.parameters(var.kind());
        let instance = self.applied_to(var, &params);
        (params, instance)
    }

    pub fn applied_to(&self, var: Var<'a>, params: &[Var<'a>]) -> Ty<'a> {
        self.store.applied(var, &params.iter().map(|&param| self.store.expand(param)).collect::<Vec<_>>())
    }
}

pub(super) fn is_tuple_class(name: &str) -> bool {
    name.strip_prefix("Tuple").is_some_and(|arity| arity.parse::<u8>().is_ok())
}
