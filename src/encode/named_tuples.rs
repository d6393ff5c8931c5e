//! `(name: A, age: B)` is the standard library's `NamedTuple[("name", "age"), (A, B)]`.

use super::{Encoder, Env, Gap, Origin, Reason, Value};
use crate::calculus::Ty;
use crate::symbols::{Ident, Literal, Namespace, Symbol, Type};

impl<'a> Encoder<'_, 'a> {
    pub(super) fn named_tuple(&mut self, fields: &'a [(Ident, Type)], values: &[Value<'a>]) -> Value<'a> {
        let Some(object) = self.resolver.standard("scala", "NamedTuple", Namespace::Terms) else {
            return Value::unknown(Gap::missing(Reason::UnresolvedName, "NamedTuple".into(), Some("scala".into())));
        };
        let prefix = self.own_type(&Env::of(object.unit), object);
        let operator = self.type_member(prefix, "NamedTuple");
        let name = |(name, _): &(Ident, Type)| Value::proper(self.literal(&Literal::String(name.name.clone())));
        let names: Vec<_> = fields.iter().map(name).collect();
        let args = [self.tuple(&names), self.tuple(values)];
        self.apply(&operator, &args)
    }

    pub fn is_named_tuple(&self, ty: Ty<'a>) -> bool {
        matches!(self.origin_of_head(ty), Some(Origin::Member(it)) if is_of_named_tuples(it.symbol, "NamedTuple"))
    }
}

/// Whether it is the member of the object `NamedTuple` that has this name.
pub(super) fn is_of_named_tuples(symbol: Symbol<'_>, name: &str) -> bool {
    symbol.name() == name && symbol.owner().is_some_and(|owner| owner.is_named("scala", "NamedTuple"))
}
