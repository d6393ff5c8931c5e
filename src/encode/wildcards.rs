//! Wildcard arguments.
//!
//! A wildcard is some type within its own bounds and those of its parameter. The application is formed
//! with a variable for that type, and then widened until the variable is gone. In a variant position
//! that leaves a bound. In an invariant one it takes a postulated operator, `C? L U`, which is
//! contravariant in `L` and covariant in `U`, and has `C X ≤ C? X X`.

use rustc_hash::FxHashMap;

use super::guess::result_head;
use super::origin::Postulate;
use super::{Encoder, Gap, Layout, Origin, Param, Reason, RuleOrigin, Shape, Slot, Value};
use crate::calculus::{Hint, Judgment, Kind, Role, Ty, TyForm, Var};
use crate::symbols::{Symbol, TypeDef, Variance};

/// How many types one widening may pass.
const MAX_WIDENED: usize = 2000;

/// How the wildcards among some arguments bear on the others. One witness stands for a wildcard, and another
/// might not do the same for a parameter that depends on it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Entanglement {
    None,
    /// The bounds of one wildcard's parameter mention another's.
    WithEachOther,
    /// The bounds that a written argument must meet mention a wildcard's parameter.
    WithAnArgument,
}

impl Entanglement {
    pub fn of<'v, 'a: 'v>(layout: &Layout<'a>, args: impl Iterator<Item = &'v Value<'a>>) -> Self {
        let params = layout.params.iter().zip(args).filter_map(|(param, arg)| Some((param.symbol?, arg)));
        let (wild, tame): (Vec<_>, Vec<_>) = params.partition(|(_, arg)| matches!(arg, Value::Wildcard { .. }));
        let depends_on_a_wildcard = |(param, _): &(Symbol<'a>, _)| {
            param.unit.table.signature_mentions(param.id, &mut |name| wild.iter().any(|(it, _)| it.name() == name))
        };
        match () {
            () if wild.is_empty() => Self::None,
            () if tame.iter().any(depends_on_a_wildcard) => Self::WithAnArgument,
            () if wild.iter().any(depends_on_a_wildcard) => Self::WithEachOther,
            () => Self::None,
        }
    }
}

/// Removes some variables from types.
struct Widening<'a> {
    hidden: Vec<Var<'a>>,
    done: FxHashMap<(Ty<'a>, bool), Ty<'a>>,
    steps: usize,
}

impl<'a> Encoder<'_, 'a> {
    /// [`Self::apply`], where arguments may be wildcards.
    pub fn apply_wildly(&mut self, operator: &Value<'a>, args: &[Value<'a>]) -> Value<'a> {
        let has_wildcard = args.iter().any(|arg| matches!(arg, Value::Wildcard { .. }));
        if !has_wildcard {
            return self.apply(operator, args);
        }
        let (plain, doubt) = self.behind_guess(operator);
        let Some((ty, layout)) = plain.as_operator().filter(|(_, layout)| layout.params.len() == args.len()) else {
            return self.apply(operator, args);
        };
        let doubt = doubt.or_else(|| self.has_bounds_apart(ty, layout).then(|| Gap::of(Reason::Wildcard, "?")));
        let mut hidden = Vec::new();
        let applied = self.apply_with(ty, layout, |this, param, domain| match (&args[param], domain.as_interval()) {
            (&Value::Wildcard { lower, upper }, Some(_)) => {
                let kind = this.meet_results(this.store.interval(lower, upper), domain);
                hidden.push(this.store.declare("?", kind, Role::Plain));
                this.store.expand(hidden[hidden.len() - 1])
            }
            (arg, _) => this.argument(arg, &layout.params[param], domain),
        });
        match applied {
            Value::Known { ty, shape: Shape::Proper } => {
                let widened = self.hiding(hidden, ty);
                Value::proper(self.guessed_type(widened, doubt.as_ref()))
            }
            _ => Value::Unknown { gap: Gap::of(Reason::Wildcard, "?"), parts: Vec::new(), is_proper: false },
        }
    }

    /// That the other arguments of a class meet its bounds, where those mention the parameters of unbounded
    /// wildcards. Like the compiler, it puts the wildcards themselves in the bounds.
    pub fn fit_beside_wildcards(&mut self, operator: &Value<'a>, args: &[Value<'a>]) -> Option<Judgment<'a>> {
        let (store, (ty, layout)) = (self.store, operator.as_operator()?);
        let Origin::Class(class) = self.origin(result_head(ty)?)?.clone() else { return None };
        let params = class.symbol.type_params().filter(|param| param.clause().is_none());
        let pairs: Vec<_> = params.zip(args).collect();
        let is_own = layout.params.iter().map(|param| param.symbol).eq(pairs.iter().map(|&(param, _)| Some(param)));
        is_own.then_some(())?;
        let env = pairs.iter().fold(class.env, |env, &(param, arg)| env.with(param, arg.clone()));
        let [mut sub, mut sup] = [store.top(); 2];
        for (param, arg) in pairs {
            match (arg, param.as_type()?) {
                (Value::Wildcard { lower, upper }, _) if lower.is_bottom() && upper.is_top() => {}
                (&Value::Known { ty, shape: Shape::Proper }, TypeDef { lower: None, upper, .. }) => {
                    let bound = upper.as_ref().map_or(store.top(), |bound| self.proper(&env, bound));
                    [sub, sup] = [store.arrow(bound, sub), store.arrow(ty, sup)];
                }
                _ => return None,
            }
        }
        Some(Judgment::Subtype(sub, sup))
    }

    /// Whether the operator's parameters have bounds that its kind does not show.
    fn has_bounds_apart(&self, operator: Ty<'a>, layout: &Layout<'a>) -> bool {
        let origin = self.as_variable(operator).and_then(|var| self.origin(var));
        matches!(origin, Some(Origin::Class(class)) if class.is_outline)
            || layout.slots.iter().any(|slot| matches!(slot, Slot::Lower(_) | Slot::Upper(_)))
    }

    /// A supertype of `ty` for every value of the hidden variables.
    fn hiding(&mut self, hidden: Vec<Var<'a>>, ty: Ty<'a>) -> Ty<'a> {
        self.widen(&mut Widening { hidden, done: FxHashMap::default(), steps: 0 }, ty, true)
    }

    /// A supertype (`up`) or a subtype that has no hidden variable in it.
    fn widen(&mut self, widening: &mut Widening<'a>, ty: Ty<'a>, up: bool) -> Ty<'a> {
        if !widening.occurs_in(ty) {
            return ty;
        }
        if let Some(&known) = widening.done.get(&(ty, up)) {
            return known;
        }
        widening.steps += 1;
        let widened = match (ty.form(), ty.head()) {
            _ if widening.steps > MAX_WIDENED => None,
            (TyForm::Arrow(domain, codomain), _) => {
                Some(self.store.arrow(self.widen(widening, domain, !up), self.widen(widening, codomain, up)))
            }
            (_, Some(head)) if head.is_alias() && head.role() == Role::Plain || widening.hidden.contains(&head) => {
                self.store.bounds(ty).map(|(lower, upper)| self.widen(widening, if up { upper } else { lower }, up))
            }
            (TyForm::Neutral(_, spine), Some(head)) => self.widen_arguments(widening, head, spine, up),
            _ => None,
        };
        let widened = widened.unwrap_or_else(|| self.opaque_proper(&Gap::of(Reason::Wildcard, "?")));
        widening.done.insert((ty, up), widened);
        widened
    }

    fn widen_arguments(
        &mut self,
        widening: &mut Widening<'a>,
        head: Var<'a>,
        spine: &[Ty<'a>],
        up: bool,
    ) -> Option<Ty<'a>> {
        let layout = self.shape_of(head)?.layout().filter(|layout| layout.slots.len() == spine.len())?.clone();
        // The arguments for the operator itself, and for its wildcard form.
        let (mut own, mut as_intervals, mut is_exact) = (Vec::new(), Vec::new(), true);
        for (param, arg) in layout.params.iter().zip(layout.arguments(spine)) {
            let Value::Known { ty, .. } = arg else { return None };
            let widened = match (&param.shape, param.variance) {
                (Shape::Operator(_), _) if widening.occurs_in(ty) => return None,
                (Shape::Operator(_), _) => arg,
                (Shape::Proper, Variance::Invariant) => {
                    let (lower, upper) = (self.widen(widening, ty, false), self.widen(widening, ty, true));
                    is_exact &= lower == upper;
                    as_intervals.push(Value::proper(lower));
                    Value::proper(upper)
                }
                (Shape::Proper, variance) => {
                    Value::proper(self.widen(widening, ty, up == (variance == Variance::Covariant)))
                }
            };
            own.push(widened.clone());
            as_intervals.push(widened);
        }
        let applied = match self.origin(head) {
            _ if is_exact => self.apply(&self.value_of(head), &own),
            _ if !up => return Some(self.store.bottom()),
            Some(Origin::Class(_)) => {
                let operator = self.wildcard_operator(head, &layout);
                self.apply(&self.value_of(operator), &as_intervals)
            }
            _ => return None,
        };
        Some(self.as_proper(&applied))
    }

    /// `C?`. Its kind has no bounds: its arguments have been met with those of `C` already.
    fn wildcard_operator(&mut self, class: Var<'a>, layout: &Layout<'a>) -> Var<'a> {
        self.postulate(Postulate::Wildcard(class), |this| {
            let params = layout.params.iter().flat_map(|param| match (&param.shape, param.variance) {
                (Shape::Proper, Variance::Invariant) => [Variance::Contravariant, Variance::Covariant]
                    .map(|variance| Param { variance, ..param.clone() })
                    .to_vec(),
                (shape, _) => vec![Param { shape: without_evidence(shape), ..param.clone() }],
            });
            let shape = Shape::of_params(params.collect());
            let name = this.store.name(&format!("{}?", class.name()));
            this.declare(name, this.unbounded_kind(&shape), Role::Plain, Origin::Wildcard { class, shape })
        })
    }

    /// The simple kind of a shape that has no evidence.
    fn unbounded_kind(&self, shape: &Shape<'a>) -> Kind<'a> {
        let Some(layout) = shape.layout() else { return self.store.star() };
        let over =
            |codomain, param: &Param<'a>| self.store.arrow_kind(Hint("X"), self.unbounded_kind(&param.shape), codomain);
        layout.params.iter().rev().fold(self.unbounded_kind(&layout.result), over)
    }

    /// `C X ≤ C? X X`
    pub fn state_packing(&mut self, class: Var<'a>, wildcard: Var<'a>) {
        let (Some(Shape::Operator(layout)), (params, instance)) = (self.shape_of(class), self.generic_instance(class))
        else {
            return;
        };
        let spine = instance.as_neutral().map_or(&[][..], |(_, spine)| spine);
        let doubled = |(param, arg): (&Param<'a>, Value<'a>)| vec![arg; if takes_interval(param) { 2 } else { 1 }];
        let args: Vec<_> = layout.params.iter().zip(layout.arguments(spine)).flat_map(doubled).collect();
        let packed = self.apply(&self.value_of(wildcard), &args);
        let packed = self.as_proper(&packed);
        self.state_law(class, "packs", &params, instance, packed);
    }

    /// `C? L U ≤ C L` if `U ≤ L`, since the wildcard can then stand for nothing else.
    pub fn state_unpacking(&mut self, wildcard: Var<'a>) {
        let (store, (mut params, packed)) = (self.store, self.generic_instance(wildcard));
        let Some((hidden, instance)) = self.unpacked(packed) else { return };
        let bounds: Vec<_> = hidden.iter().map(|var| var.kind().result()).collect();
        let lower: Vec<_> = bounds.iter().map(|&(lower, _)| lower).collect();
        let exact = store.kind_after(store.kind_over(&hidden, store.interval(packed, instance)), &lower);
        params.extend(bounds.into_iter().map(|(lower, upper)| self.evidence(upper, lower)));
        self.state(wildcard, "unpacks", store.kind_over(&params, exact), RuleOrigin::Language);
    }

    /// `C X` for `C? L U`, with new variables `X : L..U`.
    pub fn unpacked(&mut self, packed: Ty<'a>) -> Option<(Vec<Var<'a>>, Ty<'a>)> {
        let (wildcard, spine) = packed.as_neutral()?;
        let &Origin::Wildcard { class, .. } = self.origin(wildcard)? else { return None };
        let (store, layout) = (self.store, self.shape_of(class)?.layout()?.clone());
        let (mut given, mut hidden, mut args) = (spine.iter().copied(), Vec::new(), Vec::new());
        for param in &layout.params {
            args.push(if takes_interval(param) {
                let (symbol, kind) = (param.symbol?, store.interval(given.next()?, given.next()?));
                let origin =
                    Origin::Param { symbol, shape: Shape::Proper, transient: self.is_transient(&kind.free_vars()) };
                hidden.push(self.declare(symbol.name(), kind, Role::Plain, origin));
                self.value_of(hidden[hidden.len() - 1])
            } else {
                Value::Known { ty: given.next()?, shape: without_evidence(&param.shape) }
            });
        }
        let instance = self.apply(&self.value_of(class), &args);
        Some((hidden, self.as_proper(&instance)))
    }

    /// `C? L U` is below the parents of `C X`, with `X : L..U` hidden.
    pub fn state_wildcard_parents(&mut self, wildcard: Var<'a>) {
        let (store, (params, packed)) = (self.store, self.generic_instance(wildcard));
        let (Some((hidden, instance)), Some(symbol)) = (self.unpacked(packed), self.symbol_of(wildcard)) else {
            return;
        };
        for parent in self.all_parents(instance, symbol) {
            let upper = self.hiding(hidden.clone(), parent.ty);

            self.state(
                wildcard,
                "extends",
                store.kind_over(&params, store.interval(packed, upper)),
                RuleOrigin::Parent(symbol, parent.written),
            );
        }
    }
}

impl<'a> Widening<'a> {
    fn occurs_in(&self, ty: Ty<'a>) -> bool {
        ty.free_vars().iter().any(|var| self.hidden.contains(var))
    }
}

/// Whether the wildcard form of a class has two parameters for this one.
fn takes_interval(param: &Param<'_>) -> bool {
    param.variance == Variance::Invariant && param.shape.layout().is_none()
}

fn without_evidence<'a>(shape: &Shape<'a>) -> Shape<'a> {
    let Some(layout) = shape.layout() else { return Shape::Proper };
    let params = layout.params.iter().map(|param| Param { shape: without_evidence(&param.shape), ..param.clone() });
    let slots = (0..layout.params.len()).map(Slot::Param).collect();
    Shape::Operator(std::rc::Rc::new(Layout {
        params: params.collect(),
        slots,
        result: without_evidence(&layout.result),
    }))
}
