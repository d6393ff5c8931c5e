//! Type parameters and bounds, as kinds.
//!
//! `T[X <: B] >: L <: U` has the kind `(X : ⊥..B) → L..U`. What a kind cannot say follows the clause
//! as evidence: the variance of `F[+_]`, and a bound that mentions its own or a later parameter.

use std::cell::LazyCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Encoder, Env, Gap, Layout, Origin, Param, Reason, RuleOrigin, Shape, Slot, Value, any_kind};
use crate::calculus::{Kind, Role, Ty, Var};
use crate::symbols::{ClauseId, ScopeKind, Symbol, Type, TypeDef, TypeForm, TypeKind, Unit, Variance};

/// The variables of a clause.
pub struct Telescope<'a> {
    /// One for each slot
    pub vars: Vec<Var<'a>>,
    pub layout: Layout<'a>,
    /// One for each Scala parameter
    pub values: Vec<Value<'a>>,
    /// With the parameters bound
    pub env: Env<'a>,
}

/// Which bounds go into a kind.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    /// Those of the parameters, and the chosen ones of the result
    Bounds { lower: bool, upper: bool },
    /// None at any order, and no evidence
    Shape,
    /// Those of the parameters, and an opaque type's definition for the result
    Transparent,
}

impl Detail {
    pub const FULL: Self = Self::Bounds { lower: true, upper: true };
    pub const DOMAINS: Self = Self::Bounds { lower: false, upper: false };
}

/// The kind of a declared type.
pub struct Bounds<'a> {
    pub kind: Kind<'a>,
    pub shape: Shape<'a>,
    /// The gap that it is, if not even its shape is known
    pub unknown: Option<Value<'a>>,
}

impl<'a> Encoder<'_, 'a> {
    /// A type parameter, from some point of view.
    pub fn parameter(&mut self, env: &Env<'a>, symbol: Symbol<'a>, clause: ClauseId) -> Value<'a> {
        if let Some(value) = env.get(symbol) {
            return value.clone();
        }
        let place = symbol.unit.table[clause].params.iter().position(|&param| param == symbol.id);
        match (self.own_telescope(symbol.unit, clause), place) {
            (Some(telescope), Some(place)) => telescope.values[place].clone(),
            _ => Value::unknown(Gap::of(Reason::TooDeep, symbol.name())),
        }
    }

    /// The parameters of a clause, as its own scope sees them. There are none while they are being declared.
    pub fn own_telescope(&mut self, unit: &'a Unit, clause: ClauseId) -> Option<Rc<Telescope<'a>>> {
        let (key, table) = ((std::ptr::from_ref(unit), clause), &unit.table);
        if let Some(known) = self.clauses.get(&key) {
            return known.clone();
        }
        self.clauses.insert(key, None);
        let is_bound =
            table[clause].params.first().is_some_and(|&first| table[table[first].owner].kind == ScopeKind::Binder);
        let telescope = Rc::new(self.declare_params(&Env::of(unit), clause, Detail::FULL, is_bound));
        self.clauses.insert(key, Some(Rc::clone(&telescope)));
        Some(telescope)
    }

    /// New variables for a clause, which the caller is going to bind.
    pub fn open_clause(&mut self, env: &Env<'a>, clause: ClauseId, detail: Detail) -> Telescope<'a> {
        self.declare_params(env, clause, detail, true)
    }

    /// New variables for a clause, which stay in the context as arbitrary arguments.
    pub fn suppose_clause(&mut self, env: &Env<'a>, clause: ClauseId) -> Telescope<'a> {
        self.declare_params(env, clause, Detail::FULL, false)
    }

    fn declare_params(&mut self, env: &Env<'a>, clause: ClauseId, detail: Detail, transient: bool) -> Telescope<'a> {
        let (unit, mut env) = (env.unit, env.clone());
        let symbols: Vec<_> = unit.table[clause].params.iter().map(|&id| Symbol { unit, id }).collect();
        let order = dependency_order(&symbols);
        let turns = LazyCell::new(|| order.iter().map(|&it| symbols[it].name()).zip(0..).collect::<FxHashMap<_, _>>());
        let mut declared = Vec::with_capacity(symbols.len());
        let mut evidence = Vec::new();
        for (done, &place) in order.iter().enumerate() {
            let symbol = symbols[place];
            let def = symbol.as_type().expect("a clause lists type parameters");
            let is_early = |bound: &Option<Box<Type>>| {
                let mut is_undeclared = |name: &str| turns.get(name).is_some_and(|&turn| turn >= done);
                bound.as_ref().is_some_and(|bound| unit.table.mentions(bound, &mut is_undeclared))
            };
            let (lower, upper) = (!is_early(&def.lower), !is_early(&def.upper));
            let own_detail = if detail == Detail::Shape { detail } else { Detail::Bounds { lower, upper } };
            let Bounds { kind, shape, unknown } = self.bounds(&env, symbol, own_detail);
            if detail != Detail::Shape {
                let has_variance = shape.layout().is_some_and(|layout| layout.has_variance());
                let wanted =
                    [(has_variance, Slot::Variance(place)), (!lower, Slot::Lower(place)), (!upper, Slot::Upper(place))];
                evidence.extend(wanted.into_iter().filter(|&(is_wanted, _)| is_wanted).map(|(_, slot)| slot));
            }
            let var = self.declare(
                symbol.name(),
                kind,
                Role::Plain,
                Origin::Param { symbol, shape: shape.clone(), transient },
            );
            let any_kind = unknown.is_some() || self.has_any_kind(kind);
            let param = Param { symbol: Some(symbol), variance: symbol.variance(), shape, any_kind };
            let value = match unknown {
                Some(Value::Unknown { gap, .. }) => {
                    Value::Unknown { gap, parts: vec![self.store.expand(var)], is_proper: false }
                }
                _ => Value::Known { ty: self.store.expand(var), shape: param.shape.clone() },
            };
            env = env.with(symbol, value.clone());
            declared.push((place, var, param, value));
        }

        let mut vars: Vec<_> = declared.iter().map(|&(_, var, ..)| var).collect();
        declared.sort_by_key(|&(place, ..)| place);
        for &slot in &evidence {
            let (symbol, var) = (symbols[slot.param()], declared[slot.param()].1);
            vars.push(match slot {
                Slot::Variance(_) => self.state_variance(var).expect("the parameter has variance"),
                _ => self.state_bound(&env, symbol, var, matches!(slot, Slot::Upper(_))),
            });
        }
        let slots = order.iter().copied().map(Slot::Param).chain(evidence).collect();
        let (params, values) = declared.into_iter().map(|(_, _, param, value)| (param, value)).unzip();
        Telescope { vars, layout: Layout { params, slots, result: Shape::Proper }, values, env }
    }

    /// States a bound that is not in a variable's kind, as `(X̄) → T X̄..U` or `(X̄) → L..T X̄`.
    pub fn state_bound(&mut self, env: &Env<'a>, symbol: Symbol<'a>, var: Var<'a>, is_upper: bool) -> Var<'a> {
        let (store, own) = (self.store, self.value_of(var));
        let bounds = self.bounds(env, symbol, Detail::Bounds { lower: !is_upper, upper: is_upper });
        let (lower, upper) = (store.least(bounds.kind), store.greatest(bounds.kind));
        let own = self.coerce(&own, bounds.kind, &bounds.shape);
        let kind = if is_upper {
            store.interval_at(own, upper, bounds.kind)
        } else {
            store.interval_at(lower, own, bounds.kind)
        };
        self.state(var, if is_upper { "upper_bound" } else { "lower_bound" }, kind, RuleOrigin::Bound(symbol))
    }

    /// The kind that a parameter, an abstract type or an alias is declared with.
    pub fn bounds(&mut self, env: &Env<'a>, symbol: Symbol<'a>, detail: Detail) -> Bounds<'a> {
        let def = symbol.as_type().expect("only a type has bounds");
        let Some(clause) = def.params else { return self.result_bounds(env, def, detail) };
        let telescope = self.open_clause(env, clause, if detail == Detail::Shape { detail } else { Detail::FULL });
        let result = self.result_bounds(&telescope.env, def, detail);
        let shape = Shape::Operator(Rc::new(Layout { result: result.shape, ..telescope.layout }));
        // With a result of any kind, it may take any number of further arguments.
        let unknown = match result.unknown {
            Some(Value::Unknown { gap, .. }) if gap.reason == Reason::AnyKind => Some(Value::unknown(gap)),
            _ => (def.alias.is_none() && self.has_any_kind(result.kind)).then(|| Value::unknown(any_kind::gap())),
        };
        Bounds { kind: self.store.kind_over(&telescope.vars, result.kind), shape, unknown }
    }

    fn result_bounds(&mut self, env: &Env<'a>, def: &'a TypeDef, detail: Detail) -> Bounds<'a> {
        let store = self.store;
        let is_alias = def.form != TypeForm::Opaque || detail == Detail::Transparent;
        if let Some(alias) = def.alias.as_ref().filter(|_| is_alias) {
            if let (TypeKind::Match(..), Some(bound)) =
                (&alias.kind, def.upper.as_ref().filter(|_| def.form != TypeForm::Opaque))
            {
                let bound = self.proper(env, bound);
                if let Some(ty) = self.match_type(env, alias, bound) {
                    return Bounds { kind: store.singleton(ty), shape: Shape::Proper, unknown: None };
                }
            }
            let value = self.encode(env, alias);
            let (ty, shape) = match &value {
                Value::Known { ty, shape } => (*ty, shape.clone()),
                _ => (self.as_proper(&value), Shape::Proper),
            };
            // Of a match type that has no encoding, its bound is all that is known.
            let bound = def.upper.as_ref().filter(|_| def.form != TypeForm::Opaque && shape.layout().is_none());
            let ty = bound.map_or(ty, |bound| {
                let bound = self.proper(env, bound);
                self.and(ty, bound)
            });
            let unknown = matches!(value, Value::Unknown { is_proper: false, .. }).then_some(value);
            return Bounds { kind: store.singleton(ty), shape, unknown };
        }

        let wanted = match detail {
            Detail::Bounds { lower, upper } => (lower, upper),
            Detail::Shape | Detail::Transparent => (false, false),
        };
        let lower = def.lower.as_ref().map(|bound| self.bound(env, bound, wanted.0, detail, store.bottom()));
        let upper = def.upper.as_ref().map(|bound| self.bound(env, bound, wanted.1, detail, store.top()));
        if matches!(&upper, Some(Value::Unknown { gap, .. }) if gap.reason == Reason::AnyKind) {
            return Bounds { kind: store.star(), shape: Shape::Proper, unknown: upper };
        }
        // `opaque type F = [X] =>> R` is an operator, though it has no bounds to say so.
        let definition = def.alias.as_ref().map(|alias| self.bound(env, alias, false, detail, store.top()));
        // And `opaque type T[X <: AnyKind] = X` has no particular kind, whatever it is applied to.
        let is_any_kinded = |it: &Value<'a>| matches!(*it, Value::Known { ty, .. } if self.is_any_kinded(ty));
        let upper = upper.or_else(|| definition.clone().filter(is_any_kinded));
        let operator = [&upper, &lower, &definition].into_iter().flatten().find_map(Value::as_operator);
        let (kind, shape) = match operator {
            Some((ty, layout)) => (self.widest_for(ty), without_variance(layout)),
            None => (store.star(), Shape::Proper),
        };
        let upper = upper
            .clone()
            .filter(|upper| !matches!(upper, Value::Known { ty, .. } if self.type_behind_guess(*ty).0.is_top()));
        let lower = lower.map_or_else(|| store.bottom_at(kind), |lower| self.coerce(&lower, kind, &shape));
        let upper = upper.map_or_else(|| store.top_at(kind), |upper| self.coerce(&upper, kind, &shape));
        Bounds { kind: store.interval_at(lower, upper, kind), shape, unknown: None }
    }

    /// A bound. If it is not wanted, an extremum with the parameters that it visibly has.
    fn bound(
        &mut self,
        env: &Env<'a>,
        bound: &'a Type,
        is_wanted: bool,
        detail: Detail,
        extremum: Ty<'a>,
    ) -> Value<'a> {
        match &bound.kind {
            _ if is_wanted => self.encode_bound(env, bound),
            TypeKind::Annotated(inner, _) => self.bound(env, inner, false, detail, extremum),
            TypeKind::Projector(projector) => {
                let reading = self.resolver.reading(env.unit, projector);
                self.bound(env, reading, false, detail, extremum)
            }
            TypeKind::Lambda(clause, body) => {
                let telescope =
                    self.open_clause(env, *clause, if detail == Detail::Shape { detail } else { Detail::FULL });
                let body = self.bound(&telescope.env, body, false, detail, extremum);
                self.abstracted(&telescope.vars, &telescope.layout, &body)
            }
            TypeKind::Name(path) if extremum.is_top() && self.names_any_kind(env, path) => self.any_kind(),
            _ => Value::proper(extremum),
        }
    }
}

/// A bound gives a type its parameters, but not their variance.
fn without_variance<'a>(layout: &Layout<'a>) -> Shape<'a> {
    let params = layout.params.iter().map(|param| Param { variance: Variance::Invariant, ..param.clone() }).collect();
    Shape::Operator(Rc::new(Layout { params, ..layout.clone() }))
}

/// The written order, except that a parameter comes after those that its own parameters' bounds mention.
fn dependency_order(params: &[Symbol<'_>]) -> Vec<usize> {
    fn place(params: &[Symbol<'_>], at: usize, started: &mut [bool], order: &mut Vec<usize>) {
        if std::mem::replace(&mut started[at], true) {
            return;
        }
        for inner in params[at].type_params() {
            inner.unit.table.signature_mentions(inner.id, &mut |name| {
                if let Some(needed) = params.iter().position(|param| param.name() == name) {
                    place(params, needed, started, order);
                }
                false
            });
        }
        order.push(at);
    }
    let (mut started, mut order) = (vec![false; params.len()], Vec::with_capacity(params.len()));
    (0..params.len()).for_each(|at| place(params, at, &mut started, &mut order));
    order
}
