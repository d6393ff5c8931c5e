//! What a class owes to its parents as types: their self types, one instance of each invariant ancestor,
//! and no narrower instance of a variant one than its superclass can answer for.

use super::{Claim, Collector, Duty, Question, Site, head_span};
use crate::calculus::{Judgment, Ty};
use crate::encode::Value;
use crate::source::Span;
use crate::symbols::{ClassForm, Flags, Symbol, Variance};

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn raise_self_types(&mut self, class: Symbol<'a>) {
        let has_self_type = |parent: &Symbol<'a>| parent.as_class().is_some_and(|it| it.self_type.is_some());
        let Some(template) = class.as_class() else { return };
        if !self.encoder.resolver.parents(class).known.iter().any(has_self_type) {
            return;
        }
        let (own, this) = (self.encoder.own_type(&self.env, class), self.encoder.this(&self.env, class));
        for parent in self.encoder.parents(own).iter() {
            for instance in self.encoder.bases(parent.ty).instances {
                self.raise_self_type(head_span(class), Site::of(template.body), class, this, instance);
            }
        }
    }

    /// A value of a class has the self type of an instance that it is made from.
    pub(super) fn raise_self_type(
        &mut self,
        span: Span,
        site: Site<'a>,
        class: Symbol<'a>,
        found: Ty<'a>,
        instance: Ty<'a>,
    ) {
        let Some(owner) = self.encoder.class_of(instance).filter(|owner| !owner.is_object()) else { return };
        let Some(written) = owner.as_class().and_then(|template| template.self_type.as_deref()) else { return };
        let env = self.encoder.instance_env(instance, owner).at(owner).with_this(owner, found);
        let required = self.encoder.proper(&env, written);
        let claim = Claim::Inherits { class, duty: Duty::SelfType { owner, found, required } };
        self.raise(span, site, claim, Question::Ask(Judgment::Subtype(found, required)), None);
    }

    pub(super) fn raise_base_instances(&mut self, class: Symbol<'a>) {
        let (resolver, is_invariant) =
            (&mut self.encoder.resolver, |param: Symbol<'a>| param.variance() == Variance::Invariant);
        let parents = resolver.parents(class);
        if parents.known.len() < 2 {
            return;
        }
        let mut shared: Vec<_> =
            resolver.linearization(class).classes().filter(|it| it.type_params().any(is_invariant)).collect();
        shared.retain(|&ancestor| parents.known.iter().filter(|&&it| resolver.derives_from(it, ancestor)).count() > 1);
        let own = self.encoder.own_type(&self.env, class);
        for ancestor in shared {
            let instances = self.encoder.instances_of(own, ancestor);
            for &other in instances.iter().skip(1) {
                let Some(wanted) = self.with_invariant_arguments(ancestor, instances[0], other) else { continue };
                let duty = Duty::OneInstance { ancestor, instances: [instances[0], other] };
                self.raise_duty(head_span(class), class, duty, Question::Ask(Judgment::Subtype(instances[0], wanted)));
            }
        }
    }

    /// A pattern takes a case class to have just the ancestors that it declares.
    pub(super) fn raise_case_ancestors(&mut self, class: Symbol<'a>) {
        if let Some(case) = self.encoder.resolver.linearization(class).classes().skip(1).find(|it| it.is(Flags::CASE)) {
            self.raise_unrefined(class, case, |_| true);
        }
    }

    /// The superclass has passed the arguments of its ancestors' constructors, at the types that it knows.
    pub(super) fn raise_fixed_ancestors(&mut self, class: Symbol<'a>) {
        let first = self.encoder.resolver.parents(class).known.first().copied();
        if let Some(superclass) = first.filter(|it| it.has_form(ClassForm::Class) && !class.has_form(ClassForm::Trait))
        {
            self.raise_unrefined(class, superclass, |ancestor| {
                !ancestor.is_java() && ancestor.value_params().next().is_some()
            });
        }
    }

    /// No other parent narrows the instance that a class has of some ancestors through `middle`.
    fn raise_unrefined(&mut self, class: Symbol<'a>, middle: Symbol<'a>, is_fixed: impl Fn(Symbol<'a>) -> bool) {
        if self.encoder.resolver.parents(class).known.len() < 2 {
            return;
        }
        let own = self.encoder.own_type(&self.env, class);
        let [through] = self.encoder.instances_of(own, middle)[..] else { return };
        let is_variant = |it: Symbol<'a>| it.type_params().any(|param| param.variance() != Variance::Invariant);
        let linearization = self.encoder.resolver.linearization(middle);
        for ancestor in linearization.classes().skip(1).filter(|&it| is_variant(it) && is_fixed(it)) {
            let [fixed] = self.encoder.instances_of(through, ancestor)[..] else { continue };
            for &other in self.encoder.instances_of(own, ancestor).iter().filter(|&&other| other != fixed) {
                let duty = Duty::Unrefined { middle, instances: [fixed, other] };
                self.raise_duty(head_span(class), class, duty, Question::Ask(Judgment::Subtype(fixed, other)));
            }
        }
    }

    /// One instance with the invariant arguments of another, unless that changes nothing.
    fn with_invariant_arguments(&mut self, class: Symbol<'a>, instance: Ty<'a>, other: Ty<'a>) -> Option<Ty<'a>> {
        let [own, others] = [instance, other].map(|it| self.encoder.instance_env(it, class));
        let argument = |param: Symbol<'a>| {
            (if param.variance() == Variance::Invariant { &others } else { &own }).get(param).cloned()
        };
        let args: Vec<Value<'a>> = class.type_params().map(argument).collect::<Option<_>>()?;
        let operator = self.encoder.value_of(instance.head()?);
        let mixed = self.encoder.apply(&operator, &args);
        Some(self.encoder.as_proper(&mixed)).filter(|&mixed| mixed != instance)
    }
}
