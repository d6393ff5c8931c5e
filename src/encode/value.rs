//! A Scala type in the calculus: its normal form, and how Scala's parameter lists lie in its λs.
//!
//! The calculus curries, and has evidence parameters for what does not fit a kind. A [`Shape`]
//! keeps what that forgets. No evidence is ever searched for: the argument of an evidence parameter
//! is the lower bound of its kind, and whether that fits is for the goal to say.

use std::rc::Rc;

use super::origin::Postulate;
use super::{Encoder, Gap, Origin, Reason};
use crate::calculus::{Kind, KindForm, Role, Ty, TyForm, Var};
use crate::symbols::{Symbol, Variance};

#[derive(Clone)]
pub enum Value<'a> {
    Known {
        ty: Ty<'a>,
        shape: Shape<'a>,
    },
    /// A gap, with the types that it depends on. It takes whatever shape is expected.
    Unknown {
        gap: Rc<Gap>,
        parts: Vec<Ty<'a>>,
        is_proper: bool,
    },
    /// `? >: lower <: upper`, which has a meaning only as an argument
    Wildcard {
        lower: Ty<'a>,
        upper: Ty<'a>,
    },
}

#[derive(Clone, Default)]
pub enum Shape<'a> {
    #[default]
    Proper,
    Operator(Rc<Layout<'a>>),
}

/// One Scala parameter list.
#[derive(Clone, Default)]
pub struct Layout<'a> {
    /// In Scala's order
    pub params: Vec<Param<'a>>,
    /// The parameters in the calculus, in its order
    pub slots: Vec<Slot>,
    pub result: Shape<'a>,
}

#[derive(Clone)]
pub struct Param<'a> {
    pub symbol: Option<Symbol<'a>>,
    pub variance: Variance,
    pub shape: Shape<'a>,
    /// Bounded by `AnyKind`
    pub any_kind: bool,
}

/// Each holds the place of a Scala parameter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slot {
    Param(usize),
    /// Evidence that the argument has the variance that the parameter's own parameters declare
    Variance(usize),
    /// Evidence for a bound that mentions the parameter itself, or a later one
    Lower(usize),
    Upper(usize),
}

impl Slot {
    pub fn param(self) -> usize {
        let (Self::Param(param) | Self::Variance(param) | Self::Lower(param) | Self::Upper(param)) = self;
        param
    }
}

impl<'a> Value<'a> {
    pub fn proper(ty: Ty<'a>) -> Self {
        Self::Known { ty, shape: Shape::Proper }
    }

    /// What is ill-formed, and has an error of its own.
    pub fn erroneous() -> Self {
        Self::unknown(Gap::of(Reason::Erroneous, ""))
    }

    pub fn as_operator(&self) -> Option<(Ty<'a>, &Rc<Layout<'a>>)> {
        if let Self::Known { ty, shape: Shape::Operator(layout) } = self { Some((*ty, layout)) } else { None }
    }
}

impl<'a> Param<'a> {
    pub fn anonymous(variance: Variance, shape: Shape<'a>) -> Self {
        Self { symbol: None, variance, shape, any_kind: false }
    }
}

impl<'a> Shape<'a> {
    /// An operator with these parameters, no evidence, and a proper result.
    pub fn of_params(params: Vec<Param<'a>>) -> Self {
        let slots = (0..params.len()).map(Slot::Param).collect();
        Self::Operator(Rc::new(Layout { params, slots, result: Self::Proper }))
    }

    pub fn of_variances(variances: &[Variance]) -> Self {
        Self::of_params(variances.iter().map(|&variance| Param::anonymous(variance, Self::Proper)).collect())
    }

    pub fn layout(&self) -> Option<&Rc<Layout<'a>>> {
        if let Self::Operator(layout) = self { Some(layout) } else { None }
    }

    /// Whether both take the same numbers of parameters, at every order.
    pub fn agrees_with(&self, other: &Self) -> bool {
        self.zip_all(other, &|_, _| true, &|left, right| left.any_kind || right.any_kind)
    }

    /// Whether a type of one shape has the other as it is, with no evidence to drop or to supply.
    pub fn is_plainly(&self, other: &Self) -> bool {
        let same_slots = |left: &Layout<'a>, right: &Layout<'a>| left.slots == right.slots && !left.has_evidence();
        self.zip_all(other, &same_slots, &|_, _| false)
    }

    /// Whether some parameter, at any order, is bounded by `AnyKind`.
    pub fn has_any_kind(&self) -> bool {
        self.layout()
            .is_some_and(|layout| layout.params.iter().any(|param| param.any_kind || param.shape.has_any_kind()))
    }

    /// Whether another shape takes any kind at a place where this one does not.
    pub fn lacks_a_kind_of(&self, other: &Self) -> bool {
        let takes_all = |own: &Layout<'a>, other: &Layout<'a>| {
            own.params.iter().zip(&other.params).all(|(own, other)| own.any_kind || !other.is_kindless())
        };
        !self.zip_all(other, &takes_all, &|_, _| false)
    }

    fn zip_all(
        &self,
        other: &Self,
        layouts: &impl Fn(&Layout<'a>, &Layout<'a>) -> bool,
        exempt: &impl Fn(&Param<'a>, &Param<'a>) -> bool,
    ) -> bool {
        match (self, other) {
            (Self::Proper, Self::Proper) => true,
            (Self::Operator(left), Self::Operator(right)) => {
                let mut params = left.params.iter().zip(&right.params);
                left.params.len() == right.params.len()
                    && layouts(left, right)
                    && params
                        .all(|(left, right)| exempt(left, right) || left.shape.zip_all(&right.shape, layouts, exempt))
                    && left.result.zip_all(&right.result, layouts, exempt)
            }
            _ => false,
        }
    }
}

impl<'a> Layout<'a> {
    pub fn has_evidence(&self) -> bool {
        self.slots.len() > self.params.len()
    }

    pub fn has_variance(&self) -> bool {
        self.params.iter().any(|param| param.variance != Variance::Invariant)
    }

    /// Scala's arguments in a spine, or in a list of expanded parameters.
    pub fn arguments(&self, spine: &[Ty<'a>]) -> Vec<Value<'a>> {
        let place = |param| self.slots.iter().position(|&slot| slot == Slot::Param(param)).expect("each has a slot");
        let value =
            |(at, param): (usize, &Param<'a>)| Value::Known { ty: spine[place(at)], shape: param.shape.clone() };
        self.params.iter().enumerate().map(value).collect()
    }
}

impl<'a> Encoder<'_, 'a> {
    /// `operator[args]`. What is ill-shaped becomes a gap; saying so is a goal's job.
    pub fn apply(&mut self, operator: &Value<'a>, args: &[Value<'a>]) -> Value<'a> {
        match operator {
            Value::Known { ty, shape: Shape::Operator(layout) } if layout.params.len() == args.len() => self
                .apply_with(*ty, layout, |this, param, domain| {
                    this.argument(&args[param], &layout.params[param], domain)
                }),
            Value::Known { ty, shape: Shape::Proper } if self.is_nothing(*ty) => operator.clone(),
            Value::Unknown { gap, parts, .. } => {
                let mut parts = parts.clone();
                parts.extend(args.iter().flat_map(|arg| self.parts_of(arg)).collect::<Vec<_>>());
                Value::Unknown { gap: Rc::clone(gap), parts, is_proper: true }
            }
            _ => Value::erroneous(),
        }
    }

    /// Applies an operator to what `argument` makes of each parameter's place and kind.
    pub fn apply_with(
        &mut self,
        operator: Ty<'a>,
        layout: &Layout<'a>,
        mut argument: impl FnMut(&mut Self, usize, Kind<'a>) -> Ty<'a>,
    ) -> Value<'a> {
        let store = self.store;
        let head = self.as_variable(operator);
        let mut kind = head.map_or_else(|| store.singleton(operator), Var::kind);
        let mut spine = Vec::with_capacity(layout.slots.len());
        for (place, &slot) in layout.slots.iter().enumerate() {
            let KindForm::Arrow(_, domain, codomain) = kind.form() else { return Value::erroneous() };
            let arg = if let Slot::Param(param) = slot { argument(self, param, domain) } else { store.least(domain) };
            if place + 1 < layout.slots.len() {
                kind = store.instantiate_kind(codomain, domain, arg);
            }
            spine.push(arg);
        }
        let ty = match (head, &layout.result) {
            (Some(head), Shape::Proper) => store.applied(head, &spine),
            _ => spine.iter().fold(operator, |operator, &arg| store.apply(operator, arg)),
        };
        Value::Known { ty, shape: layout.result.clone() }
    }

    /// A value as an argument of some kind and shape. An operator is η-expanded to the expected list.
    pub fn coerce(&mut self, value: &Value<'a>, kind: Kind<'a>, shape: &Shape<'a>) -> Ty<'a> {
        match (value, shape) {
            (Value::Known { ty, shape: own }, _) if own.is_plainly(shape) => *ty,
            (Value::Known { ty, shape: Shape::Proper }, _) if self.is_nothing(*ty) => self.store.bottom_at(kind),
            (Value::Known { shape: Shape::Operator(own), .. }, Shape::Operator(expected))
                if own.params.len() == expected.params.len() =>
            {
                let (vars, args, rest) = self.open_layout(kind, expected);
                let applied = self.apply(value, &args);
                let body = self.coerce(&applied, rest, &expected.result);
                self.store.lambda_over(&vars, body)
            }
            (Value::Known { ty, shape: Shape::Proper }, _) if self.is_any_kinded(*ty) => {
                self.opaque(&super::any_kind::gap(), &[*ty], kind)
            }
            (Value::Known { .. }, _) => self.coerce(&Value::erroneous(), kind, shape),
            (Value::Unknown { gap, parts, .. }, _) => self.opaque(gap, parts, kind),
            (Value::Wildcard { upper, .. }, Shape::Proper) => *upper,
            (Value::Wildcard { .. }, Shape::Operator(_)) => {
                let gap = Gap::of(Reason::Wildcard, "?");
                self.opaque(&gap, &[], kind)
            }
        }
    }

    pub fn as_proper(&mut self, value: &Value<'a>) -> Ty<'a> {
        self.coerce(value, self.store.star(), &Shape::Proper)
    }

    /// New variables for one parameter list of a kind, Scala's arguments among them, and the kind that is left.
    pub fn open_layout(&self, kind: Kind<'a>, layout: &Layout<'a>) -> (Vec<Var<'a>>, Vec<Value<'a>>, Kind<'a>) {
        let (mut vars, mut rest) = (Vec::new(), kind);
        for &slot in &layout.slots {
            let (hint, domain, codomain) = match rest.form() {
                KindForm::Arrow(hint, domain, codomain) => (hint.0, domain, codomain),
                // Only in a store that has overflowed
                KindForm::Interval(..) => ("X", rest, rest),
            };
            let own_name =
                layout.params[slot.param()].symbol.filter(|_| matches!(slot, Slot::Param(_))).map(Symbol::name);
            let var = self.store.declare(own_name.unwrap_or(hint), domain, Role::Plain);
            rest = self.store.open_kind(codomain, var);
            vars.push(var);
        }
        let spine: Vec<_> = vars.iter().map(|&var| self.store.expand(var)).collect();
        (vars, layout.arguments(&spine), rest)
    }

    /// The operator `[params] =>> body`.
    pub fn abstracted(&mut self, vars: &[Var<'a>], layout: &Layout<'a>, body: &Value<'a>) -> Value<'a> {
        let (body, result) = match body {
            Value::Known { ty, shape } => (*ty, shape.clone()),
            _ => (self.as_proper(body), Shape::Proper),
        };
        let shape = Shape::Operator(Rc::new(Layout { result, ..layout.clone() }));
        Value::Known { ty: self.store.lambda_over(vars, body), shape }
    }

    /// The value behind a variable. Normalization would reduce a lambda away, and with it the check
    /// of its bounds; a variable's kind keeps them, and hides what is inside from the goal.
    pub fn named(&mut self, value: &Value<'a>) -> Value<'a> {
        let Value::Known { ty, shape } = value else { return value.clone() };
        if self.as_variable(*ty).is_some() || ty.is_top() || ty.is_bottom() {
            return value.clone();
        }
        let var = self.postulate(Postulate::Named(*ty), |this| {
            let name = if shape.layout().is_some() { "Lambda" } else { "Part" };
            this.declare(name, this.store.singleton(*ty), Role::Plain, Origin::Named(shape.clone()))
        });
        Value::Known { ty: self.store.expand(var), shape: shape.clone() }
    }

    /// The variable of which a type is the η-expansion.
    pub fn as_variable(&self, ty: Ty<'a>) -> Option<Var<'a>> {
        let mut body = ty;
        while let TyForm::Lambda(_, _, inner) = body.form() {
            body = inner;
        }
        body.head().filter(|&head| self.store.expand(head) == ty)
    }

    pub fn is_nothing(&self, ty: Ty<'a>) -> bool {
        self.dealias(ty).is_bottom()
    }

    /// The types that a value depends on.
    pub fn parts_of(&mut self, value: &Value<'a>) -> Vec<Ty<'a>> {
        match value {
            Value::Known { ty, .. } => vec![*ty],
            Value::Unknown { .. } => vec![self.as_proper(value)],
            Value::Wildcard { lower, upper } => vec![*lower, *upper],
        }
    }
}
