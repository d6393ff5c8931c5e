//! Finds which arguments of a failed application do not fit, and in what. Words nothing.
//!
//! An operator fits a parameter if it can be applied to arbitrary arguments of that parameter's own
//! parameters. That is again an application, so one search serves every order, and the roles of argument
//! and parameter swap at each.

use super::inquiry::{Inquiry, known};
use crate::calculus::{Judgment, Kind, KindForm, Role, Ty, Var};
use crate::encode::{Param, Shape, Slot, Value};
use crate::solver::Verdict;
use crate::symbols::Variance;

/// How many arguments of one application are blamed. Explaining each takes a pass over all of them.
const MAX_MISFITS: usize = 22;

/// An argument that does not fit its parameter.
#[derive(Clone)]
pub struct Misfit<'a> {
    /// Among Scala's parameters
    pub place: usize,
    pub param: Param<'a>,
    /// The parameter's kind, given the arguments before it
    pub kind: Kind<'a>,
    pub given: Value<'a>,
    pub fault: Fault<'a>,
}

#[derive(Clone)]
pub enum Fault<'a> {
    /// The argument is outside a bound. If it is an operator, it is so at these arguments.
    Bound { args: Vec<Value<'a>>, breach: Breach<'a> },
    /// The parameter can be applied to these arguments, and the operator cannot.
    Narrow { args: Vec<Value<'a>>, inner: Box<Misfit<'a>> },
    /// The operator does not vary as the parameter does, when the argument at `place` grows into `moved`.
    Variance { args: Vec<Value<'a>>, place: usize, required: Variance, moved: Var<'a> },
}

/// A proper type on the wrong side of a bound.
#[derive(Clone, Copy)]
pub struct Breach<'a> {
    pub found: Ty<'a>,
    pub bound: Ty<'a>,
    pub is_upper: bool,
}

impl<'a> Breach<'a> {
    /// The subtyping that fails.
    pub fn sides(self) -> (Ty<'a>, Ty<'a>) {
        if self.is_upper { (self.found, self.bound) } else { (self.bound, self.found) }
    }
}

impl<'a> Misfit<'a> {
    /// The misfit at the highest order.
    pub fn innermost(&self) -> &Self {
        if let Fault::Narrow { inner, .. } = &self.fault { inner.innermost() } else { self }
    }

    /// An operator that accepts just what the parameter does.
    pub fn expected(&self, inquiry: &Inquiry<'_, '_, 'a>) -> Value<'a> {
        Value::Known { ty: inquiry.judge.encoder.store.top_at(self.kind), shape: self.param.shape.clone() }
    }
}

impl<'a> Inquiry<'_, '_, 'a> {
    /// The arguments that do not fit, each once, in Scala's order. Their shapes must be right.
    pub fn misfits(&mut self, operator: &Value<'a>, args: &[Value<'a>]) -> Vec<Misfit<'a>> {
        let (store, operator) = (self.judge.encoder.store, self.judge.encoder.with_declared_bounds(operator));
        let Some((ty, layout)) = operator.as_operator().filter(|(_, layout)| layout.params.len() == args.len()) else {
            return Vec::new();
        };
        let (mut rest, mut found) = (store.singleton(ty), Vec::<Misfit<'a>>::new());
        let mut kinds = vec![store.star(); args.len()];
        for &slot in &layout.slots {
            let (KindForm::Arrow(_, domain, codomain), ..MAX_MISFITS) = (rest.form(), found.len()) else { break };
            let (place, param) = (slot.param(), &layout.params[slot.param()]);
            let given = match args[place] {
                Value::Wildcard { lower, upper } if matches!(slot, Slot::Param(_)) => {
                    Value::Known { ty: self.judge.encoder.witness(lower, upper, domain), shape: param.shape.clone() }
                }
                ref value => value.clone(),
            };
            if let Slot::Param(_) = slot {
                kinds[place] = domain;
            }
            if found.iter().all(|misfit| misfit.place != place) {
                let fault = self.attempt(|this| match slot {
                    Slot::Param(_) => this.fault(&given, domain, &param.shape),
                    Slot::Variance(_) => this.variance_fault(&given, kinds[place], &param.shape, domain),
                    Slot::Lower(_) | Slot::Upper(_) => this.recursive_fault(domain, &param.shape, slot),
                });
                let (param, given) = (param.clone(), args[place].clone());
                found.extend(fault.map(|fault| Misfit { place, param, kind: kinds[place], given, fault }));
            }
            let arg = match slot {
                Slot::Param(_) => self.judge.encoder.coerce(&given, domain, &param.shape),
                _ => store.least(domain),
            };
            rest = store.instantiate_kind(codomain, domain, arg);
        }
        found.sort_by_key(|misfit| misfit.place);
        found
    }

    fn fault(&mut self, given: &Value<'a>, kind: Kind<'a>, shape: &Shape<'a>) -> Option<Fault<'a>> {
        let ty = known(given)?;
        let Some(layout) = shape.layout() else {
            return Some(Fault::Bound { args: Vec::new(), breach: self.breach(ty, kind)? });
        };
        let (args, rest) = self.suppose(kind, layout, ty);
        if let Some(inner) = self.misfits(given, &args).into_iter().next() {
            return Some(Fault::Narrow { args, inner: Box::new(inner) });
        }
        let result = self.apply(given, &args);
        Some(match self.fault(&result, rest, &layout.result)? {
            Fault::Bound { args: later, breach } => Fault::Bound { args: [args, later].concat(), breach },
            in_a_later_list => in_a_later_list,
        })
    }

    pub fn breach(&mut self, found: Ty<'a>, kind: Kind<'a>) -> Option<Breach<'a>> {
        let (lower, upper) = kind.as_interval()?;
        let both = [Breach { found, bound: upper, is_upper: true }, Breach { found, bound: lower, is_upper: false }];
        both.into_iter().find(|breach| self.fails(breach.sides().0, breach.sides().1))
    }

    /// The evidence for a recursive bound has the kind `(X̄) → T X̄..U` or `(X̄) → L..T X̄`.
    fn recursive_fault(&mut self, evidence: Kind<'a>, shape: &Shape<'a>, slot: Slot) -> Option<Fault<'a>> {
        let top = self.judge.encoder.store.top();
        let (args, rest) = shape.layout().map_or((Vec::new(), evidence), |layout| self.suppose(evidence, layout, top));
        let ((lower, upper), is_upper) = (rest.as_interval()?, matches!(slot, Slot::Upper(_)));
        let (found, bound) = if is_upper { (lower, upper) } else { (upper, lower) };
        self.fails(lower, upper).then_some(Fault::Bound { args, breach: Breach { found, bound, is_upper } })
    }

    fn variance_fault(
        &mut self,
        given: &Value<'a>,
        kind: Kind<'a>,
        shape: &Shape<'a>,
        evidence: Kind<'a>,
    ) -> Option<Fault<'a>> {
        let (store, layout, (ty, own)) = (self.judge.encoder.store, shape.layout()?, given.as_operator()?);
        if !matches!(self.ask(Judgment::Checks(store.least(evidence), evidence)), Verdict::Fails(_)) {
            return None;
        }
        let (args, _) = self.suppose(kind, layout, ty);
        let mut declared_otherwise = None;
        for (place, param) in layout.params.iter().enumerate().filter(|(_, it)| it.variance != Variance::Invariant) {
            let var = self.judge.encoder.as_variable(known(&args[place])?)?;
            let above = store.interval_at(store.expand(var), store.greatest(var.kind()), var.kind());
            let moved = store.declare(var.name(), above, Role::Plain);
            let fault = Fault::Variance { args: args.clone(), place, required: param.variance, moved };
            let [sub, sup] = self.movement(given, &args, place, store.expand(moved), param.variance);
            if self.failing_pair(&sub, &sup).is_some() {
                return Some(fault);
            }
            // One argument cannot always move alone, as when another is bounded by it.
            if own.params.get(place).is_some_and(|own| own.variance != param.variance) {
                declared_otherwise.get_or_insert(fault);
            }
        }
        declared_otherwise
    }

    /// The subtyping that a variance promises, when the argument at `place` grows into `larger`.
    pub fn movement(
        &mut self,
        operator: &Value<'a>,
        args: &[Value<'a>],
        place: usize,
        larger: Ty<'a>,
        variance: Variance,
    ) -> [Value<'a>; 2] {
        let mut grown = args.to_vec();
        if let Value::Known { ty, .. } = &mut grown[place] {
            *ty = larger;
        }
        let (small, large) = (self.apply(operator, args), self.apply(operator, &grown));
        if variance == Variance::Contravariant { [large, small] } else { [small, large] }
    }
}
