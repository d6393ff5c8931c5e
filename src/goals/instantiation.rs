//! A class that has instances needs a type for each member that it leaves abstract, so their bounds must be in order.

use super::{Claim, Collector, Question, Site, head_span};
use crate::calculus::{Judgment, Ty};
use crate::encode::{Bounds, Detail, Value};
use crate::source::Span;
use crate::symbols::{ClassForm, ScopeKind, Symbol};

impl<'a> Collector<'_, '_, 'a> {
    /// `new C`. Only a class that is certain is looked into: any class is checked where it is declared.
    pub(super) fn raise_new(&mut self, site: Site<'a>, class: &Value<'a>, span: Span) {
        let &Value::Known { ty: instance, .. } = class else { return };
        let class = instance.head().and_then(|head| self.encoder.symbol_of(head));
        if let Some(class) = class.filter(|class| class.has_form(ClassForm::Class)) {
            self.raise_bounds_of(span, Site { under_test: Some(class), ..site }, class, instance);
            self.raise_self_type(span, site, class, instance, instance);
        }
    }

    pub(super) fn raise_instantiation(&mut self, site: Site<'a>, class: Symbol<'a>) {
        let this = self.encoder.this(&self.env, class);
        self.raise_bounds_of(head_span(class), site, class, this);
        // To scalac, type parameters are such members too. They are asked outside, where they assume nothing.
        for param in class.type_params().filter(|&param| has_both_bounds(param)) {
            let bounds = self.encoder.bounds(&self.env, param, Detail::FULL);
            self.raise_inhabited(head_span(param), Site::of(class.def().owner), Some(class), vec![param], vec![bounds]);
        }
    }

    /// A package is an instance too, and so is asked for each of its abstract types.
    pub(super) fn raise_top_level_bounds(&mut self, site: Site<'a>, member: Symbol<'a>) {
        let is_at_top = matches!(self.unit.table[member.def().owner].kind, ScopeKind::Package(_));
        if is_at_top && has_both_bounds(member) {
            let bounds = self.encoder.bounds(&self.env, member, Detail::FULL);
            self.raise_inhabited(head_span(member), site, None, vec![member], vec![bounds]);
        }
    }

    fn raise_bounds_of(&mut self, span: Span, site: Site<'a>, class: Symbol<'a>, instance: Ty<'a>) {
        let private = class.declarations().filter(|member| !member.is_inherited() && has_lower_bound(member));
        let all: Vec<_> = self.type_members(class).iter().copied().chain(private).collect();
        for member in all.iter().filter(|member| has_lower_bound(member)) {
            let namesakes: Vec<_> = all.iter().copied().filter(|other| other.name() == member.name()).collect();
            let decisive = self.encoder.resolver.decisive(&namesakes);
            if decisive.iter().find(|it| has_lower_bound(it)) == Some(member) {
                let bounds =
                    decisive.iter().map(|&it| self.encoder.bounds_from(Some(instance), it, Detail::FULL)).collect();
                self.raise_inhabited(span, site, Some(class), decisive, bounds);
            }
        }
    }

    pub(super) fn raise_inhabited(
        &mut self,
        span: Span,
        site: Site<'a>,
        class: Option<Symbol<'a>>,
        members: Vec<Symbol<'a>>,
        bounds: Vec<Bounds<'a>>,
    ) {
        let (store, Some(Bounds { kind, .. })) = (self.encoder.store, self.encoder.meet_bounds(bounds)) else { return };
        let (lower, upper) = (store.least(kind), store.greatest(kind));
        let question = Question::Ask(Judgment::SubtypeAt(lower, upper, store.widest(kind)));
        self.raise(span, site, Claim::Inhabited { class, members, lower, upper }, question, None);
    }
}

fn has_lower_bound(member: &Symbol<'_>) -> bool {
    member.as_type().is_some_and(|def| def.lower.is_some() && def.alias.is_none())
}

fn has_both_bounds(member: Symbol<'_>) -> bool {
    has_lower_bound(&member) && member.as_type().is_some_and(|def| def.upper.is_some())
}
