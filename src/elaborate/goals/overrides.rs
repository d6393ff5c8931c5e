//! Overriding: of type members, of methods' type parameters, and the members that a class is left with.
//!
//! A member overrides another if it could be the argument for a parameter that is declared like the
//! other. Where neither has evidence, that is subkinding.

use super::{Argument, Claim, Purpose, Question, head_span};
use crate::calculus::{Judgment, Role, Ty, Var};
use crate::elaborate::env::Env;
use crate::elaborate::telescope::{Bounds, Detail};
use crate::elaborate::value::Param;
use crate::elaborate::{Elaborator, Layout, Origin, Reason, Shape, Slot, Value};
use crate::names::{Meaning, Namespace, Symbol};
use crate::source::Span;
use crate::syntax::{ClassForm, TypeForm, TypeKind, Variance};

impl<'a> Elaborator<'_, 'a> {
    /// The goals of a type member against those that it overrides.
    pub(super) fn raise_overrides(&mut self, member: Symbol<'a>) {
        let Some(class) = overriding_owner(member) else { return };
        self.site.under_test = Some(class);
        let inherited = self.inherited(class, member.name(), Namespace::Types);
        for &overridden in &inherited {
            let is_nearest = !inherited.iter().any(|&other| self.overrides(other, overridden));
            if overridden.as_type().is_some() && is_nearest {
                self.raise_override(class, member, overridden, member.def().name.span);
            }
        }
    }

    /// The goals of the pairs of members that first meet in this class.
    pub(super) fn raise_inherited_conflicts(&mut self, class: Symbol<'a>) {
        let parents = self.names.parents(class);
        if parents.known.len() < 2 {
            return;
        }
        let mut members = self.type_members(class);
        members.retain(|member| member.owner() != Some(class));
        members.sort_by_key(|member| member.name());
        for namesakes in members.chunk_by(|left, right| left.name() == right.name()).filter(|it| it.len() > 1) {
            let standing: Vec<_> = namesakes
                .iter()
                .copied()
                .filter(|&it| !namesakes.iter().any(|&other| self.overrides(other, it)))
                .collect();
            // A parent's override is only known to meet the bounds of that parent's instance.
            for &hidden in namesakes.iter().filter(|it| !standing.contains(it)) {
                let this = self.this(&Env::of(class.unit), class);
                if let Some(&member) = standing.first().filter(|_| self.views(Some(this), hidden).len() > 1) {
                    self.excuse = None;
                    self.raise_override(class, member, hidden, head_span(class));
                }
            }
            for (at, &first) in standing.iter().enumerate() {
                for &second in &standing[at + 1..] {
                    let mut has = |parent, member: Symbol<'a>| {
                        member.owner().is_some_and(|owner| self.names.derives_from(parent, owner))
                    };
                    if !parents.known.iter().any(|&parent| has(parent, first) && has(parent, second)) {
                        self.raise_conflict(class, first, second);
                    }
                }
            }
        }
    }

    fn raise_conflict(&mut self, class: Symbol<'a>, first: Symbol<'a>, second: Symbol<'a>) {
        self.excuse = None;
        let is_defined = |member: Symbol<'a>| member.as_type().is_some_and(|def| def.alias.is_some());
        match (is_defined(first), is_defined(second)) {
            (true, _) => self.raise_override(class, first, second, head_span(class)),
            (false, true) => self.raise_override(class, second, first, head_span(class)),
            (false, false) => {
                let [left, right] = [first, second].map(|member| self.bounds_in(class, member));
                if left.shape.agrees_with(&right.shape) {
                    self.raise_inhabited(class, vec![first, second], vec![left, right], head_span(class));
                } else {
                    self.raise_override(class, first, second, head_span(class));
                }
            }
        }
    }

    fn raise_override(&mut self, class: Symbol<'a>, member: Symbol<'a>, overridden: Symbol<'a>, span: Span) {
        let (own, required) = (self.bounds_in(class, member), self.bounds_in(class, overridden));
        self.raise_member_fit(
            span,
            (member, own),
            (overridden, required),
            Purpose::Override { class, member, overridden },
        );
    }

    /// `opaque type T >: L <: U = R` asks for `R : L..U`.
    pub(super) fn raise_opaque_bounds(&mut self, member: Symbol<'a>) {
        if member.as_type().is_some_and(|def| {
            def.form == TypeForm::Opaque && def.alias.is_some() && (def.lower.is_some() || def.upper.is_some())
        }) {
            let [own, required] =
                [Detail::Transparent, Detail::FULL].map(|detail| self.bounds(&Env::of(member.unit), member, detail));
            self.raise_member_fit(
                member.def().name.span,
                (member, own),
                (member, required),
                Purpose::OpaqueBounds { member },
            );
        }
    }

    fn raise_member_fit(
        &mut self,
        span: Span,
        (member, own): (Symbol<'a>, Bounds<'a>),
        (declared, required): (Symbol<'a>, Bounds<'a>),
        purpose: Purpose<'a>,
    ) {
        let store = self.store;
        if let Some(Value::Unknown { gap, .. }) = own.unknown.or(required.unknown) {
            self.raise(span, Claim::Skipped, Question::Open(gap));
            return;
        }
        let stand_in = |this: &mut Self, symbol: Symbol<'a>, kind, shape: &Shape<'a>| {
            this.declare(
                symbol.name(),
                kind,
                Role::Plain,
                Origin::Param { symbol, shape: shape.clone(), transient: false },
            )
        };
        let (value, param) =
            (stand_in(self, member, own.kind, &own.shape), stand_in(self, declared, required.kind, &required.shape));
        let evidence = self.state_variance(param);
        let vars: Vec<Var<'a>> = [param].into_iter().chain(evidence).collect();
        let slots = [Slot::Param(0), Slot::Variance(0)][..vars.len()].to_vec();
        let params =
            vec![Param { symbol: Some(declared), ..Param::anonymous(Variance::Invariant, required.shape.clone()) }];
        let operator =
            self.abstracted(&vars, &Layout { params, slots, result: Shape::Proper }, &Value::proper(store.top()));
        let args = vec![Argument { value: self.value_of(value), span, written: None }];
        self.raise_fit(span, operator, args, purpose, self.excuse.clone());
        if evidence.is_none() && own.shape.is_plainly(&required.shape) {
            self.obligations.last_mut().expect("it was just raised").question =
                Question::Ask(Judgment::Subkind(own.kind, required.kind));
        }
    }

    /// The kind of a member in a class. For overriding, an opaque type is its definition.
    fn bounds_in(&mut self, class: Symbol<'a>, member: Symbol<'a>) -> Bounds<'a> {
        let this = self.this(&Env::of(class.unit), class);
        if member.as_class().is_some() {
            let own = self.class(Some(this), member);
            return match self.with_declared_bounds(&own) {
                Value::Known { ty, shape } => Bounds { kind: self.store.singleton(ty), shape, unknown: None },
                unknown => Bounds { kind: self.store.star(), shape: Shape::Proper, unknown: Some(unknown) },
            };
        }
        let is_opaque = member.as_type().is_some_and(|def| def.form == TypeForm::Opaque && def.alias.is_some());
        self.bounds_from(Some(this), member, if is_opaque { Detail::Transparent } else { Detail::FULL })
    }

    /// An overriding method must accept every type argument that the overridden one does.
    pub(super) fn raise_method_overrides(&mut self, method: Symbol<'a>) {
        let (Some(class), Some(clause)) = (overriding_owner(method), method.clause()) else { return };
        if !method.unit.tree.may_override_wrongly(method.def()) {
            return;
        }
        let (accepts_all, says_so) = (method.unit.tree.accepts_all(clause), method.def().modifiers.is_override);
        self.enter(method.def().owner);
        let mut candidates = self.inherited(class, method.name(), Namespace::Terms);
        candidates.retain(|&other| same_arities(method, other));
        if accepts_all && candidates.iter().flat_map(|it| it.type_params()).all(|param| param.clause().is_none()) {
            return;
        }
        let this = self.this(&Env::of(class.unit), class);
        let mut covered: Vec<Symbol<'a>> = Vec::new();
        for &overridden in &candidates {
            let Some(other_clause) =
                overridden.clause().filter(|_| !covered.iter().any(|&nearer| self.overrides(nearer, overridden)))
            else {
                continue;
            };
            self.excuse = None;
            let seen = self.seen_from(Some(this), overridden);
            let given = self.declare_clause(&seen, other_clause, Detail::FULL, false);
            let env = method
                .type_params()
                .zip(&given.values)
                .fold(Env::of(method.unit), |env, (param, value)| env.with(param, value.clone()));
            let is_same = self.parameter_types(&env, method) == self.parameter_types(&given.env, overridden);
            let is_meant =
                says_so && candidates.iter().all(|&other| other == overridden || self.overrides(overridden, other));
            if !is_same && !is_meant {
                continue;
            }
            // A bound changes the erasure of `x: A`, which makes the method an overload.
            let has_namesake =
                candidates.iter().any(|&other| other != overridden && other.owner() == overridden.owner());
            if (!says_so || has_namesake) && erases_to_a_bound(method) {
                self.excuse = Some(self.gap(Reason::Overloaded, method.name()));
            }
            if !is_same && self.names.lineage(class).open {
                self.excuse = Some(self.gap(Reason::UnresolvedParent, class.name()));
            }
            // Java's `T` may be overridden as `T <: AnyRef`.
            if overridden.is_java() {
                self.excuse = Some(self.gap(Reason::Dialect, "Java"));
            }
            covered.push(overridden);
            let own = self.open_clause(&Env::of(method.unit), clause, Detail::FULL);
            let operator = self.abstracted(&own.vars, &own.layout, &Value::proper(self.store.top()));
            let span = method.def().name.span;
            let args = given.values.into_iter().map(|value| Argument { value, span, written: None }).collect();
            self.raise_fit(span, operator, args, Purpose::MethodOverride { method, overridden }, self.excuse.clone());
        }
    }

    /// The types of a method's parameters, and its context bounds, which tell overloads apart.
    fn parameter_types(&mut self, env: &Env<'a>, method: Symbol<'a>) -> Vec<Ty<'a>> {
        let params = method.as_term().into_iter().flat_map(|term| term.params.iter().flatten());
        let mut types: Vec<_> = params.map(|&param| self.written_type(env, method.sibling(param))).collect();
        for bound in method.type_params().filter_map(Symbol::as_type).flat_map(|param| &param.context_bounds) {
            let operator = self.translate(env, bound);
            types.extend(self.parts_of(&operator));
        }
        types.into_iter().map(|ty| self.dealias(ty)).collect()
    }

    /// `new C` makes an instance, which needs a type for each member that is left abstract.
    pub(super) fn raise_new(&mut self, class: &Value<'a>, span: Span) {
        let Value::Known { ty, .. } = class else { return };
        let head = self.as_variable(*ty).or(ty.head());
        if let Some(class) = head.and_then(|head| self.symbol_of(head)).filter(|class| class.has_form(ClassForm::Class))
        {
            self.site.under_test = Some(class);
            let instance = Some(*ty).filter(|ty| ty.head().is_some());
            instance.into_iter().for_each(|instance| self.raise_bounds_of(class, instance, span));
        }
    }

    pub(super) fn raise_instantiation(&mut self, class: Symbol<'a>, span: Span) {
        let this = self.this(&Env::of(class.unit), class);
        self.raise_bounds_of(class, this, span);
    }

    fn raise_bounds_of(&mut self, class: Symbol<'a>, instance: Ty<'a>, span: Span) {
        let all = self.type_members(class);
        let has_lower_bound =
            |member: &Symbol<'a>| member.as_type().is_some_and(|def| def.lower.is_some() && def.alias.is_none());
        for member in all.iter().filter(|member| has_lower_bound(member)) {
            let namesakes: Vec<_> = all.iter().copied().filter(|other| other.name() == member.name()).collect();
            let decisive = self.decisive(&namesakes);
            if decisive.iter().find(|it| has_lower_bound(it)) == Some(member) {
                self.excuse = None;
                let bounds =
                    decisive.iter().map(|&member| self.bounds_from(Some(instance), member, Detail::FULL)).collect();
                self.raise_inhabited(class, decisive, bounds, span);
            }
        }
    }

    fn raise_inhabited(&mut self, class: Symbol<'a>, members: Vec<Symbol<'a>>, bounds: Vec<Bounds<'a>>, span: Span) {
        let Some(Bounds { kind, .. }) = self.meet_bounds(bounds) else { return };
        let (lower, upper) = (self.store.least(kind), self.store.greatest(kind));
        let judgment = Judgment::SubtypeAt(lower, upper, self.store.widest(kind));
        self.raise(span, Claim::Inhabited { class, members, lower, upper }, Question::Ask(judgment));
    }

    /// The aliases and abstract types of a class and its ancestors.
    pub(super) fn type_members(&mut self, class: Symbol<'a>) -> Vec<Symbol<'a>> {
        self.names.lineage(class).type_members().to_vec()
    }

    fn inherited(&mut self, class: Symbol<'a>, name: &'a str, namespace: Namespace) -> Vec<Symbol<'a>> {
        let parents = self.names.parents(class);
        let Some(Meaning::Definitions(_, symbols)) = self.names.members(&parents, name, namespace).meaning else {
            return Vec::new();
        };
        symbols
            .iter()
            .copied()
            .filter(|&symbol| {
                overriding_owner(symbol).is_some_and(|owner| owner != class && self.names.derives_from(class, owner))
            })
            .collect()
    }
}

/// The class of a member that takes part in overriding.
fn overriding_owner(member: Symbol<'_>) -> Option<Symbol<'_>> {
    member.owner().filter(|owner| member.is_inherited() && !owner.has_form(ClassForm::Refinement))
}

/// Whether two methods have as many parameters as each other, in each list.
pub(super) fn same_arities<'a>(method: Symbol<'a>, other: Symbol<'a>) -> bool {
    let (Some(left), Some(right)) = (method.as_term(), other.as_term()) else { return false };
    method.type_params().count() == other.type_params().count()
        && left.params.iter().map(Vec::len).eq(right.params.iter().map(Vec::len))
}

/// Whether the type of some parameter is one of the method's type parameters, or an array of one.
fn erases_to_a_bound(method: Symbol<'_>) -> bool {
    let params = method.as_term().into_iter().flat_map(|term| term.params.iter().flatten());
    params.filter_map(|&param| method.sibling(param).as_term()?.result.as_ref()).any(|ty| {
        let head = if let TypeKind::Apply(head, _) = &ty.kind { head } else { ty };
        let TypeKind::Name(path) = &head.kind else { return matches!(head.kind, TypeKind::And(..) | TypeKind::Or(..)) };
        path.first_name().is_some_and(|name| name == "Array" || method.type_params().any(|param| param.name() == name))
    })
}
