//! Type members that override, that first meet in a class, or that are opaque.
//!
//! A member overrides another if it could be the argument for a parameter that is declared like the
//! other. Where neither has evidence, that is subkinding.

use std::rc::Rc;

use super::{Argument, Claim, Collector, Duty, Purpose, Question, Site, head_span};
use crate::calculus::Judgment;
use crate::encode::{Bounds, Detail, Env, Gap, Reason, Shape, Value};
use crate::source::Span;
use crate::symbols::{ClassForm, Namespace, Symbol, TypeForm};

impl<'a> Collector<'_, '_, 'a> {
    /// The goals of a type member against those that it overrides.
    pub(super) fn raise_type_overrides(&mut self, member: Symbol<'a>) {
        let Some(class) = overriding_owner(member) else { return };
        let (site, span) = (Site { under_test: Some(class), ..Site::of(member.def().owner) }, member.def().name.span);
        let (inherited, unseen) = self.inherited(class, member.name(), Namespace::Types);
        for overridden in self.encoder.resolver.standing(&inherited).into_iter().filter(|it| it.as_type().is_some()) {
            self.raise_override(span, site, class, member, overridden);
        }
        let is_defined = member.as_type().is_none_or(|def| def.alias.is_some());
        let is_class = |it: &&Symbol<'a>| it.as_class().is_some() && !it.is_java();
        if let Some(&inherited) = inherited.iter().find(is_class).filter(|_| is_defined) {
            self.raise_duty(span, class, Duty::Unshadowed { member, inherited }, Question::Refuted);
        }
        if let Some(gap) = unseen.filter(|_| inherited.is_empty() && member.as_type().is_some()) {
            self.raise_open(span, site, gap);
        }
    }

    /// The goals of the pairs of members that first meet in this class.
    pub(super) fn raise_inherited_conflicts(&mut self, site: Site<'a>, class: Symbol<'a>) {
        let parents = self.encoder.resolver.parents(class);
        if parents.known.len() < 2 {
            return;
        }
        let mut members = self.type_members(class).to_vec();
        members.retain(|member| member.owner() != Some(class));
        members.sort_by_key(|member| member.name());
        for namesakes in members.chunk_by(|left, right| left.name() == right.name()).filter(|it| it.len() > 1) {
            let (standing, this) = (self.encoder.resolver.standing(namesakes), self.encoder.this(&self.env, class));
            // A parent's override is only known to meet the bounds of that parent's instance.
            for &hidden in namesakes.iter().filter(|it| !standing.contains(it)) {
                if let Some(&member) = standing.first().filter(|_| self.encoder.views(Some(this), hidden).len() > 1) {
                    self.raise_override(head_span(class), site, class, member, hidden);
                }
            }
            for (at, &first) in standing.iter().enumerate() {
                for &second in &standing[at + 1..] {
                    let mut has = |parent, member: Symbol<'a>| {
                        member.owner().is_some_and(|owner| self.encoder.resolver.derives_from(parent, owner))
                    };
                    if !parents.known.iter().any(|&parent| has(parent, first) && has(parent, second)) {
                        self.raise_conflict(site, class, first, second);
                    }
                }
            }
        }
    }

    fn raise_conflict(&mut self, site: Site<'a>, class: Symbol<'a>, first: Symbol<'a>, second: Symbol<'a>) {
        let span = head_span(class);
        match [first, second].map(|member| member.as_type().is_some_and(|def| def.alias.is_some())) {
            [true, _] => self.raise_override(span, site, class, first, second),
            [false, true] => self.raise_override(span, site, class, second, first),
            [false, false] => {
                let [left, right] = [first, second].map(|member| self.bounds_in(class, member));
                if self.encoder.has_any_kind(left.kind) && !left.shape.agrees_with(&right.shape) {
                    self.raise_override(span, site, class, second, first);
                } else if left.shape.agrees_with(&right.shape) {
                    self.raise_inhabited(span, site, Some(class), vec![first, second], vec![left, right]);
                } else {
                    self.raise_override(span, site, class, first, second);
                }
            }
        }
    }

    fn raise_override(
        &mut self,
        span: Span,
        site: Site<'a>,
        class: Symbol<'a>,
        member: Symbol<'a>,
        overridden: Symbol<'a>,
    ) {
        let sides = [member, overridden].map(|it| (it, self.bounds_in(class, it)));
        let guess = self.doubt_about_ancestry(class);
        self.raise_member_fit(span, site, sides, Purpose::Override { class, member, overridden }, guess);
    }

    /// `opaque type T >: L <: U = R` asks for `R : L..U`.
    pub(super) fn raise_opaque_bounds(&mut self, site: Site<'a>, member: Symbol<'a>) {
        if member.as_type().is_some_and(|def| {
            def.form == TypeForm::Opaque && def.alias.is_some() && (def.lower.is_some() || def.upper.is_some())
        }) {
            let sides = [Detail::Transparent, Detail::FULL]
                .map(|detail| (member, self.encoder.bounds(&self.env, member, detail)));
            self.raise_member_fit(member.def().name.span, site, sides, Purpose::OpaqueBounds { member }, None);
        }
    }

    fn raise_member_fit(
        &mut self,
        span: Span,
        site: Site<'a>,
        [(member, own), (declared, required)]: [(Symbol<'a>, Bounds<'a>); 2],
        purpose: Purpose<'a>,
        guess: Option<Rc<Gap>>,
    ) {
        if let Some(Value::Unknown { gap, .. }) = own.unknown.as_ref().or(required.unknown.as_ref()) {
            return self.raise_open(span, site, Rc::clone(gap));
        }
        let given = self.encoder.stand_in(member, &own);
        let operator = self.encoder.accepting(declared, &required);
        let args = vec![Argument { value: self.encoder.value_of(given), span, written: None }];
        let has_evidence = operator.as_operator().is_some_and(|(_, layout)| layout.has_evidence());
        if has_evidence || !own.shape.is_plainly(&required.shape) {
            return self.raise_fit(span, site, &operator, args, purpose, guess);
        }
        let guess = guess.or_else(|| own.shape.layout().and_then(|_| self.encoder.doubt_about(&args[0].value)));
        self.raise(
            span,
            site,
            Claim::Fits { operator, args, purpose },
            Question::Ask(Judgment::Subkind(own.kind, required.kind)),
            guess,
        );
    }

    /// The kind of a member in a class. For overriding, an opaque type is its definition.
    fn bounds_in(&mut self, class: Symbol<'a>, member: Symbol<'a>) -> Bounds<'a> {
        let this = self.encoder.this(&Env::of(class.unit), class);
        if member.as_class().is_some() {
            let own = self.encoder.class(Some(this), member);
            return match self.encoder.with_declared_bounds(&own) {
                Value::Known { ty, shape } => Bounds { kind: self.encoder.store.singleton(ty), shape, unknown: None },
                unknown => Bounds { kind: self.encoder.store.star(), shape: Shape::Proper, unknown: Some(unknown) },
            };
        }
        let is_opaque = member.as_type().is_some_and(|def| def.form == TypeForm::Opaque && def.alias.is_some());
        self.encoder.bounds_from(Some(this), member, if is_opaque { Detail::Transparent } else { Detail::FULL })
    }

    /// The aliases and abstract types of a class and its ancestors.
    pub(super) fn type_members(&mut self, class: Symbol<'a>) -> Rc<[Symbol<'a>]> {
        Rc::clone(self.encoder.resolver.linearization(class).type_members())
    }

    /// The members of a name that a class's own would override, and why there may be more.
    pub(super) fn inherited(
        &mut self,
        class: Symbol<'a>,
        name: &'a str,
        namespace: Namespace,
    ) -> (Vec<Symbol<'a>>, Option<Rc<Gap>>) {
        let resolver = &mut self.encoder.resolver;
        let parents = resolver.parents(class);
        let members = resolver.members(&parents, name, namespace);
        let is_inherited = |&symbol: &Symbol<'a>| {
            overriding_owner(symbol).is_some_and(|owner| owner != class && resolver.derives_from(class, owner))
        };
        (
            members.symbols().iter().copied().filter(is_inherited).collect(),
            members.open.then(|| Gap::of(Reason::UnresolvedParent, class.name())),
        )
    }

    /// Why the parents of a class may not be the ones that it was taken to have.
    pub(super) fn doubt_about_ancestry(&mut self, class: Symbol<'a>) -> Option<Rc<Gap>> {
        let own = self.encoder.own_type(&self.env, class);
        self.encoder.parents(own).iter().find_map(|parent| self.encoder.doubt_about(&Value::proper(parent.ty)))
    }
}

/// The class of a member that takes part in overriding.
pub fn overriding_owner(member: Symbol<'_>) -> Option<Symbol<'_>> {
    member.owner().filter(|owner| member.is_inherited() && !owner.has_form(ClassForm::Refinement))
}
