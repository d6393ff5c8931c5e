//! What a type application asks: Scala's arity, which currying forgets, and then the kinding of its spine.

use std::rc::Rc;

use super::{Encoder, Gap, Param, Shape, Value, any_kind};
use crate::calculus::{Judgment, Kind, Role, Ty};

/// What can be said of an argument before its bounds are looked at.
pub enum Arity {
    Right,
    Wrong,
    /// It is right if the gap has the shape that is expected.
    Unsure(Rc<Gap>),
}

impl<'a> Encoder<'_, 'a> {
    pub fn arity(&self, param: &Param<'a>, arg: &Value<'a>) -> Arity {
        match (arg, &param.shape) {
            (Value::Known { ty, shape: Shape::Proper }, _) if !param.any_kind && self.is_any_kinded(*ty) => {
                Arity::Wrong
            }
            (Value::Wildcard { .. }, _)
            | (Value::Unknown { is_proper: true, .. } | Value::Known { shape: Shape::Proper, .. }, Shape::Proper) => {
                Arity::Right
            }
            _ if param.is_kindless() => Arity::Right,
            (Value::Unknown { gap, .. }, _) => Arity::Unsure(Rc::clone(gap)),
            (Value::Known { shape, .. }, expected) if param.any_kind || shape.agrees_with(expected) => {
                // A box is below `Any`, and `AnyKind` is `Any` too, so the kinding does not tell these apart.
                let is_polymorphic = param.any_kind
                    || (shape.has_any_kind() || expected.has_any_kind())
                        && (!shape.is_plainly(expected) || shape.lacks_a_kind_of(expected));
                if is_polymorphic { Arity::Unsure(any_kind::gap()) } else { Arity::Right }
            }
            (Value::Known { ty, shape: Shape::Proper }, _) if self.is_nothing(*ty) => Arity::Right,
            (Value::Known { .. }, _) => Arity::Wrong,
        }
    }

    /// Whether an argument is certain to take other numbers of parameters than it should.
    pub fn has_wrong_shape(&self, param: &Param<'a>, arg: &Value<'a>) -> bool {
        matches!(self.arity(param, arg), Arity::Wrong)
    }

    /// `Γ ⊢ operator args ⇇ *_K`. If `isolated`, no fault inside an argument can reach it.
    pub fn spine_kinding(&mut self, operator: &Value<'a>, args: &[Value<'a>], isolated: bool) -> Judgment<'a> {
        let head = self.named(operator);
        let applied = head.as_operator().map(|(ty, layout)| {
            self.apply_with(ty, layout, |this, param, domain| match &args[param] {
                &Value::Wildcard { lower, upper } => this.witness(lower, upper, domain),
                value if isolated || value.as_operator().is_some() => {
                    let declared = this.with_declared_bounds(value);
                    let named = this.named(&declared);
                    this.argument(&named, &layout.params[param], domain)
                }
                value => this.coerce(value, domain, &layout.params[param].shape),
            })
        });
        let ty = if let Some(Value::Known { ty, .. }) = applied { ty } else { self.store.top() };
        Judgment::Checks(ty, self.widest_for(ty))
    }

    /// A type that fits a parameter if the wildcard's bounds meet the parameter's.
    pub fn witness(&mut self, lower: Ty<'a>, upper: Ty<'a>, domain: Kind<'a>) -> Ty<'a> {
        match domain.as_interval() {
            // Some type is taken to lie between the parameter's own bounds, even if they cross.
            Some(_) if domain.states_inequation() => {
                let some = self.store.expand(self.store.declare("?", domain, Role::Plain));
                let below = self.meet(upper, some);
                self.join(lower, below)
            }
            Some((least, greatest)) if !lower.is_bottom() && !greatest.is_top() => self.join(lower, least),
            Some((least, greatest)) if !least.is_bottom() => self.meet(upper, greatest),
            _ => self.store.least(domain),
        }
    }
}
