//! `derives TC` needs a type class with one parameter, whose kind the class can be brought to.

use super::{Collector, Flaw, Site};
use crate::encode::{Origin, Shape, Value};
use crate::symbols::{Symbol, Type};

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn raise_derivation(&mut self, class: Symbol<'a>, derived: &'a Type) {
        let site = Site::of(class.def().owner);
        let value = self.walk(site, derived);
        let (Value::Known { ty, shape }, guess) = self.encoder.behind_guess(&value) else { return };
        // The compiler reads the parameters of an alias in a way of its own.
        let Some(Origin::Class(declaration)) = self.encoder.as_variable(ty).and_then(|var| self.encoder.origin(var))
        else {
            return;
        };
        let type_class = declaration.symbol;
        let Value::Known { shape: own, .. } = self.encoder.declared(class) else { return };
        if derived.is_written() && type_class.standard_name() != Some("CanEqual") && !can_derive(&own, &shape) {
            self.raise_flaw(derived.span, site, Flaw::Underivable { class, type_class }, guess);
        }
    }
}

/// The last parameters of the class are lined up with those of the type class's parameter, as far as both go.
fn can_derive<'a>(class: &Shape<'a>, type_class: &Shape<'a>) -> bool {
    let own = class.layout().map_or(&[][..], |layout| &layout.params);
    match type_class.layout().map_or(&[][..], |layout| &layout.params) {
        [_] if class.has_any_kind() || type_class.has_any_kind() => true,
        [param] => match param.shape.layout() {
            Some(wanted) => own
                .iter()
                .rev()
                .zip(wanted.params.iter().rev())
                .all(|(own, wanted)| own.shape.agrees_with(&wanted.shape)),
            None => own.iter().all(|param| param.shape.layout().is_none()),
        },
        _ => false,
    }
}
