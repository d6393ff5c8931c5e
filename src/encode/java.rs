//! Where a type that Java writes means more than its spelling: raw types, `Object`, and generic arrays.

use super::origin::Postulate;
use super::{Encoder, Env, Gap, Origin, Reason, Shape, Value};
use crate::calculus::{Role, Ty};
use crate::symbols::{Type, TypeKind};

impl<'a> Encoder<'_, 'a> {
    /// What a type of Java's means, from what it would mean in Scala.
    pub(super) fn as_in_java(&mut self, env: &Env<'a>, ty: &'a Type, value: Value<'a>) -> Value<'a> {
        if value.as_operator().is_some() {
            // A value of a raw type may pass for any instance of its class.
            let cooked = self.cooked(value);
            return self.guessed(cooked, Some(&Gap::at_type(Reason::JavaRawType, env.unit, ty)));
        }
        let is_spelled_object =
            matches!(&ty.kind, TypeKind::Name(path) if path.segments.last().is_some_and(|last| last.name == "Object"));
        if is_spelled_object && self.is_class(&value, "java.lang", "Object") { self.java_object() } else { value }
    }

    /// Java's raw `List` is `List[?]`.
    pub(super) fn cooked(&mut self, value: Value<'a>) -> Value<'a> {
        let Some((_, layout)) = value.as_operator() else { return value };
        let any = Value::Wildcard { lower: self.store.bottom(), upper: self.store.top() };
        self.apply_wildly(&value, &vec![any; layout.params.len()])
    }

    /// Java's arrays hold no primitives for a `T`, so its `T[]` is `Array[T & Object]`.
    pub(super) fn generic_array(&mut self, env: &Env<'a>, operator: &Value<'a>, args: &'a [Type]) -> Option<Value<'a>> {
        let [element @ Type { kind: TypeKind::Name(path), .. }] = args else { return None };
        (env.unit.table.is_java && self.is_class(operator, "scala", "Array")).then_some(())?;
        self.as_parameter(env.unit, path)?.as_type().filter(|param| param.upper.is_none())?;
        let [element, object] = [self.encode(env, element), self.java_object()];
        let element = self.pointwise([&element, &object], true);
        Some(self.apply_wildly(operator, &[element]))
    }

    /// The compiler takes every type for a subtype of this one, which the calculus cannot soundly do.
    pub fn is_java_object(&self, ty: Ty<'a>) -> bool {
        ty.head().is_some_and(|head| self.postulates.get(&Postulate::JavaObject) == Some(&head))
    }

    fn java_object(&mut self) -> Value<'a> {
        let object = self.standard_proper("java.lang", "Object");
        let var = self.postulate(Postulate::JavaObject, |this| {
            this.declare("FromJavaObject", this.store.singleton(object), Role::Plain, Origin::Named(Shape::Proper))
        });
        self.value_of(var)
    }

    fn is_class(&self, value: &Value<'a>, package: &str, name: &str) -> bool {
        let Value::Known { ty, .. } = value else { return false };
        self.as_variable(*ty).and_then(|var| self.symbol_of(var)).is_some_and(|class| class.is_named(package, name))
    }
}
