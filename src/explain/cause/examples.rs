//! Counterexamples: concrete types, the user's own first, each confirmed by the solver. Words nothing.

use super::blame::{Fault, Misfit};
use super::inquiry::{Inquiry, known};
use crate::calculus::{Judgment, Ty, Var};
use crate::encode::{Origin, Shape, Value};
use crate::solver::Verdict;
use crate::symbols::{Access, ClassForm, Flags, Namespace, Symbol};

/// How many of the file's classes are tried.
const MAX_OWN: usize = 10;

impl<'a> Inquiry<'_, '_, 'a> {
    /// The same misfit at concrete arguments, and the one among them that matters.
    pub fn concrete(&mut self, misfit: &Misfit<'a>) -> Option<(Misfit<'a>, Value<'a>)> {
        let (store, expected) = (self.judge.encoder.store, misfit.expected(self));
        let (args, culprit) = match &misfit.fault {
            Fault::Narrow { args, inner } => (args, inner.place),
            Fault::Bound { args, breach } => {
                let vars = [breach.found.free_vars(), breach.bound.free_vars()].concat();
                let occurs = |arg: &Value<'a>| self.variable(arg).is_some_and(|var| vars.contains(&var));
                (args, args.iter().position(occurs)?)
            }
            Fault::Variance { .. } => return None,
        };
        let params = &expected.as_operator().filter(|(_, layout)| layout.params.len() == args.len())?.1.params;
        let (mut args, mut fault) = (args.clone(), misfit.fault.clone());
        for place in std::iter::once(culprit).chain((0..args.len()).filter(|&place| place != culprit)) {
            let var = self.variable(&args[place])?;
            let found = self.candidates(var, &params[place].shape).into_iter().find_map(|candidate| {
                // An argument that does not matter reads better as a name than as a lambda.
                (place == culprit || candidate.as_operator().is_none() || self.variable(&candidate).is_some())
                    .then_some(())?;
                let mut trial = args.clone();
                trial[place] = candidate.clone();
                self.kinding(&expected, &trial).holds().then_some(())?;
                let fault = match &fault {
                    &Fault::Bound { mut breach, .. } => {
                        let ty = self.judge.encoder.coerce(&candidate, var.kind(), &params[place].shape);
                        [breach.found, breach.bound] =
                            [breach.found, breach.bound].map(|it| store.replace(it, var, ty));
                        let (sub, sup) = breach.sides();
                        self.fails(sub, sup).then(|| Fault::Bound { args: trial.clone(), breach })?
                    }
                    _ => {
                        matches!(self.kinding(&misfit.given, &trial), Verdict::Fails(_)).then_some(())?;
                        let inner = self.misfits(&misfit.given, &trial).into_iter().find(|it| it.place == culprit)?;
                        Fault::Narrow { args: trial.clone(), inner: Box::new(inner) }
                    }
                };
                Some((trial, fault))
            });
            match found {
                Some(found) => (args, fault) = found,
                None if place == culprit => return None,
                None => {}
            }
        }
        Some((Misfit { fault, ..misfit.clone() }, args.swap_remove(culprit)))
    }

    /// A type that a parameter may be, and with which `sub ≤ sup` still fails.
    pub fn instance(&mut self, param: Var<'a>, sub: Ty<'a>, sup: Ty<'a>) -> Option<Ty<'a>> {
        let (store, candidates) = (self.judge.encoder.store, self.values_of(param));
        candidates.into_iter().find(|&ty| self.fails(store.replace(sub, param, ty), store.replace(sup, param, ty)))
    }

    /// Two types that a parameter may be, the first below the second, with which `sub ≤ sup` still fails
    /// when they are put for `small` and `large`.
    pub fn instances(
        &mut self,
        param: Var<'a>,
        [small, large]: [Var<'a>; 2],
        sub: Ty<'a>,
        sup: Ty<'a>,
    ) -> Option<[Ty<'a>; 2]> {
        let (store, all) = (self.judge.encoder.store, self.values_of(param));
        let mut pairs: Vec<_> = (0..all.len())
            .flat_map(|low| (0..all.len()).map(move |high| (low, high)))
            .filter(|(low, high)| low != high)
            .collect();
        pairs.sort_by_key(|&(low, high)| low.max(high));
        pairs.into_iter().map(|(low, high)| [all[low], all[high]]).find(|&[low, high]| {
            let put = |ty| store.replace(store.replace(ty, small, low), large, high);
            self.holds(low, high) && self.fails(put(sub), put(sup))
        })
    }

    /// The concrete proper types that lie within all the bounds of a parameter.
    fn values_of(&mut self, param: Var<'a>) -> Vec<Ty<'a>> {
        let (store, own) = (self.judge.encoder.store, self.judge.encoder.store.expand(param));
        if param.kind().as_interval().is_none() {
            return Vec::new();
        }
        let (lowers, uppers) = (self.judge.encoder.lower_bounds(own), self.judge.encoder.upper_bounds(own));
        let mut types: Vec<_> = self.candidates(param, &Shape::Proper).iter().filter_map(known).collect();
        types.retain(|&ty| {
            lowers.iter().all(|&lower| self.holds(store.replace(lower, param, ty), ty))
                && uppers.iter().all(|&upper| self.holds(ty, store.replace(upper, param, ty)))
        });
        types
    }

    pub fn variable(&self, value: &Value<'a>) -> Option<Var<'a>> {
        self.judge.encoder.as_variable(known(value)?)
    }

    /// The types of a shape that are worth trying for a parameter, the most familiar first.
    fn candidates(&mut self, param: Var<'a>, shape: &Shape<'a>) -> Vec<Value<'a>> {
        if self.effort != crate::explain::Effort::Thorough {
            return Vec::new();
        }
        let (unit, arity) = (self.judge.unit, shape.layout().map_or(0, |layout| layout.params.len()));
        let scopes_around =
            |symbol: &Symbol<'a>| symbol.owner().is_none_or(|owner| owner.def().span.contains(self.span));
        // A class that takes part in the error would read as if it mattered.
        let declared = self.judge.encoder.symbol_of(param).filter(|it| std::ptr::eq(it.unit, unit));
        let parties = [self.span, declared.map_or(self.span, |it| it.def().span)];
        let is_plain = |symbol: &Symbol<'a>| {
            (symbol.has_form(ClassForm::Class) || symbol.has_form(ClassForm::Trait))
                && symbol.type_params().count() == arity
                && symbol.is_in(Namespace::Types)
                // Nor would a type class, or a holder of instances, pass for an example of data.
                && symbol.def().modifiers.access == Access::Public
                && symbol.declarations().all(|member| member.clause().is_none() && !member.is(Flags::IMPLICIT))
                && !parties.iter().any(|&span| symbol.def().span.contains(span))
        };
        let symbols = unit.symbols();
        let own: Vec<_> = symbols.filter(is_plain).filter(scopes_around).take(MAX_OWN).collect();
        let encoder = &mut self.judge.encoder;
        let mut all: Vec<_> = own.into_iter().map(|symbol| encoder.declared(symbol)).collect();
        let standard: &[_] = match arity {
            0 => &[("java.lang", "String"), ("scala", "Any"), ("scala", "Int")],
            1 => &[("scala", "List"), ("scala", "Array")],
            _ => &[("scala", "Either"), ("scala", "Function1")],
        };
        all.extend(standard.iter().map(|&(package, name)| encoder.standard_type(package, name)));
        let (store, kind) = (encoder.store, param.kind());
        let extremes = [store.greatest(kind), store.least(kind)].into_iter().filter(|ty| !ty.is_top());
        all.extend(extremes.map(|ty| Value::Known { ty, shape: shape.clone() }));
        all.retain(|value| match value {
            Value::Known { ty, shape: own } => {
                let is_concrete = ty
                    .free_vars()
                    .into_iter()
                    .all(|var| !matches!(self.judge.encoder.origin(var), Some(Origin::Param { .. })));
                is_concrete && own.agrees_with(shape) && self.ask(Judgment::Synthesizes(*ty)).holds()
            }
            _ => false,
        });
        all
    }
}
