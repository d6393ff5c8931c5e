//! Variables that stand for "any type that…", of which goals and explanations make their questions.

use super::{Bounds, Encoder, Layout, Origin, Param, RuleOrigin, Shape, Slot, Value};
use crate::calculus::{Kind, KindForm, Role, Var};
use crate::symbols::{Symbol, Variance};

impl<'a> Encoder<'_, 'a> {
    /// Arbitrary arguments for one parameter list of a kind, and the kind that is left. Unlike those of
    /// [`Self::open_layout`], they have their variance and recursive bounds in every context.
    pub fn suppose(&mut self, kind: Kind<'a>, layout: &Layout<'a>, names: &[&'a str]) -> (Vec<Value<'a>>, Kind<'a>) {
        let (mut params, mut rest): (Vec<Option<Var<'a>>>, _) = (vec![None; layout.params.len()], kind);
        for &slot in &layout.slots {
            let KindForm::Arrow(_, domain, codomain) = rest.form() else { break };
            let (place, param) = (slot.param(), &layout.params[slot.param()]);
            let var = match (slot, param.symbol, params[place]) {
                (Slot::Param(_), Some(symbol), _) => {
                    let origin = Origin::Param { symbol, shape: param.shape.clone(), transient: false };
                    self.declare(names[place], domain, Role::Plain, origin)
                }
                (Slot::Lower(_) | Slot::Upper(_), Some(symbol), Some(of)) => {
                    self.state(of, "bound", domain, RuleOrigin::Bound(symbol))
                }
                // Variance is stated when the solver asks for it.
                _ => self.store.declare(names[place], domain, Role::Plain),
            };
            params[place].get_or_insert(var);
            rest = self.store.open_kind(codomain, var);
        }
        let values = params.into_iter().zip(&layout.params).map(|(var, param)| match var {
            Some(var) => Value::Known { ty: self.store.expand(var), shape: param.shape.clone() },
            None => Value::erroneous(),
        });
        (values.collect(), rest)
    }

    /// Any type that is declared like a member.
    pub fn stand_in(&mut self, symbol: Symbol<'a>, bounds: &Bounds<'a>) -> Var<'a> {
        let origin = Origin::Param { symbol, shape: bounds.shape.clone(), transient: false };
        self.declare(symbol.name(), bounds.kind, Role::Plain, origin)
    }

    /// An operator whose one parameter is declared like a member.
    pub fn accepting(&mut self, symbol: Symbol<'a>, bounds: &Bounds<'a>) -> Value<'a> {
        let param = self.stand_in(symbol, bounds);
        let vars: Vec<_> = std::iter::once(param).chain(self.state_variance(param)).collect();
        let slots = [Slot::Param(0), Slot::Variance(0)][..vars.len()].to_vec();
        let any_kind = self.has_any_kind(bounds.kind);
        let params = vec![Param {
            symbol: Some(symbol),
            any_kind,
            ..Param::anonymous(Variance::Invariant, bounds.shape.clone())
        }];
        self.abstracted(&vars, &Layout { params, slots, result: Shape::Proper }, &Value::proper(self.store.top()))
    }

    /// Any type above a parameter's variable, or below it, that is still within its bounds.
    pub fn moved(&mut self, symbol: Symbol<'a>, var: Var<'a>, is_above: bool) -> Value<'a> {
        let (store, kind, shape) = (self.store, var.kind(), self.shape_of(var).unwrap_or_default());
        let own = self.coerce(&self.value_of(var), kind, &shape);
        let (lower, upper) = if is_above { (own, store.greatest(kind)) } else { (store.least(kind), own) };
        let name = store.name(&format!("{}'", symbol.name()));
        let moved =
            self.declare(name, store.interval_at(lower, upper, kind), Role::Plain, Origin::Moved { symbol, shape });
        for rule in var.rules() {
            if let Some(Origin::Rule(origin @ RuleOrigin::Bound(_))) = self.origin(rule).cloned() {
                let kind = store.kind_after(store.kind_over(&[var], rule.kind()), &[store.expand(moved)]);
                self.state(moved, rule.name(), kind, origin);
            }
        }
        self.value_of(moved)
    }
}
