//! `AnyKind`. The calculus has no kind polymorphism, so a parameter of any kind is a proper one, and an operator
//! is passed to it in a *box*: `Box : K → *`, which is covariant, and is declared once for each kind `K` in use.
//!
//! `AnyKind` itself is an alias of `⊤`. What is bounded by it is told from a proper type by that bound alone.

use std::rc::Rc;

use super::origin::Postulate;
use super::{Encoder, Env, Gap, Layout, Origin, Param, Reason, Shape, Value};
use crate::calculus::{Hint, Kind, Role, Ty};
use crate::symbols::{Namespace, Path, TypeKind, Variance};

/// How many aliases and bounds may lie between a type and its kind.
const MAX_BOUNDS: usize = 200;

/// What has been declared, so that a file with no `AnyKind` does not look for one.
#[derive(Default)]
pub(super) struct Memo {
    is_named: bool,
    has_boxes: bool,
}

impl<'a> Encoder<'_, 'a> {
    pub(super) fn any_kind(&mut self) -> Value<'a> {
        self.any_kinds.is_named = true;
        let var = self.postulate(Postulate::AnyKind, |this| {
            this.declare("AnyKind", this.store.singleton(this.store.top()), Role::Plain, Origin::AnyKind)
        });
        self.value_of(var)
    }

    /// Whether a type is `AnyKind`, or is bounded by it, and so may be an operator.
    pub fn is_any_kinded(&self, ty: Ty<'a>) -> bool {
        self.any_kinds.is_named && self.upward(ty).any(|it| matches!(self.origin_of_head(it), Some(Origin::AnyKind)))
    }

    /// The same, of the types of some kind.
    pub fn has_any_kind(&self, kind: Kind<'a>) -> bool {
        kind.as_interval().is_some_and(|(_, upper)| self.is_any_kinded(upper))
    }

    /// Whether a path names `AnyKind`, or a parameter that is bounded by it. No bound is encoded to tell.
    pub(super) fn names_any_kind(&mut self, env: &Env<'a>, mut path: &'a Path) -> bool {
        for _ in 0..MAX_BOUNDS {
            let Some(symbol) = self.resolver.named_by(env.unit, path, Namespace::Types) else { return false };
            let bound = symbol.as_type().filter(|_| symbol.is_type_param()).and_then(|def| def.upper.as_deref());
            match (env.get(symbol), bound.map(|bound| &bound.kind)) {
                (Some(value), _) => return matches!(*value, Value::Known { ty, .. } if self.is_any_kinded(ty)),
                (None, Some(TypeKind::Name(next))) => path = next,
                (None, _) => return symbol.standard_name() == Some("AnyKind"),
            }
        }
        false
    }

    /// A value as the argument for a parameter.
    pub(super) fn argument(&mut self, value: &Value<'a>, param: &Param<'a>, domain: Kind<'a>) -> Ty<'a> {
        let Some((operator, layout)) = value.as_operator().filter(|_| param.any_kind) else {
            return self.coerce(value, domain, &param.shape);
        };
        self.any_kinds.has_boxes = true;
        let (store, kind, shape) = (self.store, self.widest_for(operator), bare(&Shape::Operator(Rc::clone(layout))));
        // Operators with different bounds or evidence may be comparable, and their boxes would not be.
        if !kind.free_vars().is_empty() || !shape.is_plainly(&shape) || domain.as_interval().is_none() {
            return self.opaque(&gap(), &[operator], domain);
        }
        let name = store.name(&format!("Box{}", arities(&shape)));
        let var = self.postulate(Postulate::Box(name, kind), |this| {
            let shape = Shape::of_params(vec![Param::anonymous(Variance::Covariant, shape)]);
            this.declare(name, store.arrow_kind(Hint("F"), kind, store.star()), Role::Plain, Origin::Box(shape))
        });
        store.applied(var, &[operator])
    }

    /// The operator that a type stands for, if substitution has put a box in its place. What is only bounded by a
    /// box has parameters that its kind does not show, so it is a gap.
    pub(super) fn unboxed(&self, value: Value<'a>) -> Value<'a> {
        let (Value::Known { ty, shape: Shape::Proper }, true) = (&value, self.any_kinds.has_boxes) else {
            return value;
        };
        let mut is_exact = true;
        for above in self.upward(*ty) {
            match (self.origin_of_head(above), above.as_neutral()) {
                (Some(Origin::Box(Shape::Operator(layout))), Some((_, spine))) if is_exact => {
                    return layout.arguments(spine).swap_remove(0);
                }
                (Some(Origin::Box(_)), _) => return Value::Unknown { gap: gap(), parts: vec![*ty], is_proper: false },
                (Some(Origin::Gap(_)), _) => return self.as_any_kinded(above).unwrap_or(value),
                (_, head) => is_exact &= head.is_some_and(|(head, _)| head.is_alias() && head.role() == Role::Plain),
            }
        }
        value
    }

    /// The gap that a type is, if it stands for something of any kind.
    pub fn as_any_kinded(&self, ty: Ty<'a>) -> Option<Value<'a>> {
        match self.origin_of_head(ty)? {
            Origin::Gap(gap) if gap.reason == Reason::AnyKind => {
                Some(Value::Unknown { gap: Rc::clone(gap), parts: vec![ty], is_proper: false })
            }
            _ => None,
        }
    }

    /// A type, and the upper bounds from which it has its kind.
    fn upward(&self, ty: Ty<'a>) -> impl Iterator<Item = Ty<'a>> {
        let above = |&ty: &Ty<'a>| match self.origin_of_head(ty)? {
            Origin::Member(_)
            | Origin::Refined { .. }
            | Origin::Param { .. }
            | Origin::Moved { .. }
            | Origin::Named(_)
            | Origin::Guess(_) => Some(self.store.bounds(ty)?.1),
            _ => None,
        };
        std::iter::successors(Some(ty), above).take(MAX_BOUNDS)
    }
}

impl Param<'_> {
    /// Whether it takes any kind whatever the other arguments are, unlike the `A` of `[Up <: AnyKind, A <: Up]`.
    pub fn is_kindless(&self) -> bool {
        let bound = self.symbol.and_then(|symbol| symbol.as_type()?.upper.as_deref());
        let name = bound.and_then(|it| if let TypeKind::Name(path) = &it.kind { path.segments.last() } else { None });
        self.any_kind && self.shape.layout().is_none() && name.is_some_and(|last| last.name == "AnyKind")
    }
}

pub(super) fn gap() -> Rc<Gap> {
    Gap::of(Reason::AnyKind, "AnyKind")
}

/// A shape that says nothing of whose it was.
fn bare<'a>(shape: &Shape<'a>) -> Shape<'a> {
    let Some(layout) = shape.layout() else { return Shape::Proper };
    let params = layout.params.iter().map(|param| Param::anonymous(Variance::Invariant, bare(&param.shape))).collect();
    Shape::Operator(Rc::new(Layout { params, slots: layout.slots.clone(), result: bare(&layout.result) }))
}

/// The lengths of the parameter lists, which currying forgets.
fn arities(shape: &Shape<'_>) -> String {
    let Some(layout) = shape.layout() else { return "0".into() };
    let inner: String = layout.params.iter().map(|param| arities(&param.shape)).collect();
    format!("{}_{inner}{}", layout.params.len(), arities(&layout.result))
}
