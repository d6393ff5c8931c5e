//! A class that has instances needs a type for each member that it leaves abstract, so their bounds must be in order.

use super::{Claim, Collector, Question, Site, head_span};
use crate::calculus::{Judgment, Ty};
use crate::encode::{Bounds, Detail, Value};
use crate::source::Span;
use crate::symbols::{ClassForm, Symbol};

impl<'a> Collector<'_, '_, 'a> {
    /// `new C`. Only a class that is certain is looked into: any class is checked where it is declared.
    pub(super) fn raise_new(&mut self, site: Site<'a>, class: &Value<'a>, span: Span) {
        let &Value::Known { ty: instance, .. } = class else { return };
        let class = instance.head().and_then(|head| self.encoder.symbol_of(head));
        if let Some(class) = class.filter(|class| class.has_form(ClassForm::Class)) {
            self.raise_bounds_of(span, Site { under_test: Some(class), ..site }, class, instance);
        }
    }

    pub(super) fn raise_instantiation(&mut self, site: Site<'a>, class: Symbol<'a>) {
        let this = self.encoder.this(&self.env, class);
        self.raise_bounds_of(head_span(class), site, class, this);
    }

    fn raise_bounds_of(&mut self, span: Span, site: Site<'a>, class: Symbol<'a>, instance: Ty<'a>) {
        let all = self.type_members(class);
        let has_lower_bound =
            |member: &Symbol<'a>| member.as_type().is_some_and(|def| def.lower.is_some() && def.alias.is_none());
        for member in all.iter().filter(|member| has_lower_bound(member)) {
            let namesakes: Vec<_> = all.iter().copied().filter(|other| other.name() == member.name()).collect();
            let decisive = self.encoder.resolver.decisive(&namesakes);
            if decisive.iter().find(|it| has_lower_bound(it)) == Some(member) {
                let bounds =
                    decisive.iter().map(|&it| self.encoder.bounds_from(Some(instance), it, Detail::FULL)).collect();
                self.raise_inhabited(span, site, class, decisive, bounds);
            }
        }
    }

    pub(super) fn raise_inhabited(
        &mut self,
        span: Span,
        site: Site<'a>,
        class: Symbol<'a>,
        members: Vec<Symbol<'a>>,
        bounds: Vec<Bounds<'a>>,
    ) {
        let (store, Some(Bounds { kind, .. })) = (self.encoder.store, self.encoder.meet_bounds(bounds)) else { return };
        let (lower, upper) = (store.least(kind), store.greatest(kind));
        let question = Question::Ask(Judgment::SubtypeAt(lower, upper, store.widest(kind)));
        self.raise(span, site, Claim::Inhabited { class, members, lower, upper }, question, None);
    }
}
