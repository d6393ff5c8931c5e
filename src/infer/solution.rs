//! Chooses type arguments within their bounds. A choice is exact only where every compiler makes it.

use super::adaptation::Fit;
use super::constraints::{Bound, Constraints, Link, Side, Unknown};
use super::{Answer, At, Expected, Inferred, Source, Typer};
use crate::calculus::{Role, Ty};
use crate::encode::{Gap, Origin, Reason, Value};
use crate::symbols::{ScopeId, Symbol, Variance};

/// The arguments of one clause.
pub struct Solution<'a> {
    pub args: Vec<Inferred<'a>>,
    /// None is a gap or a hole.
    pub is_complete: bool,
    /// One that is a gap has bounds to meet.
    pub has_open_bounds: bool,
    /// What the arguments would have to be, if one of them then does not fit. The others are gaps.
    pub misfit: Option<Vec<Inferred<'a>>>,
}

impl<'a> Typer<'_, '_, 'a> {
    /// Bounds the unknowns of a call's result by the expected type.
    pub(super) fn constrain_result(
        &mut self,
        constraints: &mut Constraints<'a>,
        result: Ty<'a>,
        expected: Expected<'a>,
    ) {
        let required = match expected {
            Expected::Anything | Expected::Settled => return,
            Expected::Unseen => return constraints.taint(result),
            Expected::Type(required, ..) => required,
        };
        self.relate(constraints, result, required, Link::below(Source::ExpectedType));
        // If a declared bound rules the expected type out, the result is at best what that bound makes it.
        for place in 0..constraints.unknowns.len() {
            let unknown = &constraints.unknowns[place];
            let wanted = unknown.bounds.iter().filter(|it| it.source == Source::ExpectedType);
            let Some(declared) = wanted.clone().find_map(|it| self.violated(constraints.scope, unknown, it)) else {
                continue;
            };
            let position = if declared.side == Side::Lower { Variance::Covariant } else { Variance::Contravariant };
            let is_best = [Some(position), Some(Variance::Invariant)].contains(&self.polarity(result, unknown));
            let value = if is_best && declared.is_sure { declared.value } else { self.guess_value(declared.value) };
            let unknown = &mut constraints.unknowns[place];
            unknown.bounds = vec![Bound { value, side: Side::Both, source: Source::Declaration, is_sure: false }];
        }
    }

    /// Bounds the unknowns of a parameter's type by that of its argument.
    pub(super) fn pass(&mut self, constraints: &mut Constraints<'a>, found: Ty<'a>, declared: Ty<'a>, source: Source) {
        if !constraints.occur_in(declared) {
            return;
        }
        let had_misfit: Vec<_> = constraints.unknowns.iter().map(|it| it.misfit.is_some()).collect();
        self.relate(constraints, found, declared, Link::below(source));
        for place in (0..had_misfit.len()).filter(|&place| !had_misfit[place]) {
            let (scope, unknown) = (constraints.scope, &constraints.unknowns[place]);
            let mut new = unknown.bounds.iter().filter(|it| it.source == source);
            let violation = new.find_map(|it| Some((it.clone(), self.violated(scope, unknown, it)?)));
            let (misfit, wanted) = match (violation, &unknown.misfit) {
                (Some((misfit, bound)), _) => (misfit, Some(bound.ty())),
                (None, Some(misfit)) => (misfit.clone(), None),
                (None, None) => continue,
            };
            // The argument, or the result of a function literal, may be converted to what does fit.
            let suitable = wanted.map_or(declared, |bound| self.store.replace(declared, unknown.hole, bound));
            let is_function = self.as_function(found).is_some();
            let is_adapted = match wanted {
                Some(bound) if is_function => self.may_be_adapted(scope, misfit.ty(), bound),
                Some(bound) if self.peel(declared).0 == self.store.expand(unknown.hole) => {
                    self.may_be_adapted(scope, found, bound)
                }
                _ => self.oracle.conversion(scope, found, suitable).is_some(),
            };
            let unknown = &mut constraints.unknowns[place];
            (unknown.misfit, unknown.is_tainted) = ((!is_adapted).then_some(misfit), true);
        }
    }

    fn may_be_adapted(&mut self, scope: ScopeId, found: Ty<'a>, required: Ty<'a>) -> bool {
        let (at, expected) =
            (At { span: Default::default(), scope }, self.expecting(required, Default::default(), Default::default()));
        let is_function = self.as_function(found).is_some();
        is_function || self.tentatively(|this| this.demand(at, found, expected)) != Fit::No
    }

    /// The declared bound that a sure one cannot be reconciled with.
    fn violated(&mut self, scope: ScopeId, unknown: &Unknown<'a>, bound: &Bound<'a>) -> Option<Bound<'a>> {
        let declared = unknown.bounds.iter().filter(|it| it.source == Source::Declaration && it.side != Side::Both);
        let mut opposite =
            declared.filter(|it| bound.is_sure && it.side != bound.side && unknown.shape.layout().is_none());
        let crosses = |it: &&Bound<'a>| {
            let (sub, sup) = if it.side == Side::Upper { (bound.ty(), it.ty()) } else { (it.ty(), bound.ty()) };
            self.oracle.is_below(scope, sub, sup).fails()
        };
        opposite.find(crosses).cloned()
    }

    /// Fixes the unknowns from which a function literal is to take the types of its parameters.
    pub(super) fn settle_parameters(&mut self, constraints: &mut Constraints<'a>, declared: Ty<'a>) {
        let Some(signature) = constraints.occur_in(declared).then(|| self.as_function(declared)).flatten() else {
            return;
        };
        for place in 0..constraints.unknowns.len() {
            let unknown = &constraints.unknowns[place];
            if !signature.params.iter().any(|param| param.mentions(unknown.hole))
                || unknown.on(Side::Both).next().is_some()
            {
                continue;
            }
            let is_whole = signature.params.iter().any(|&param| self.peel(param).0 == self.store.expand(unknown.hole));
            let is_unopposed = unknown.on(Side::Upper).all(|it| it.source == Source::Declaration);
            // Recent compilers look past the `Nil` of `foldLeft(Nil)`.
            let is_object = unknown.on(Side::Lower).any(|it| self.is_of_an_object(it.ty()));
            let chosen = self.choice(constraints.scope, unknown, is_whole && is_unopposed && !is_object);
            let Inferred { value, source, .. } = chosen.unwrap_or_else(|| Inferred {
                param: unknown.param,
                value: self.unknown_value(unknown),
                source: Source::Declaration,
            });
            constraints.unknowns[place].bounds.push(Bound { value, side: Side::Both, source, is_sure: true });
        }
    }

    fn is_of_an_object(&mut self, ty: Ty<'a>) -> bool {
        let ty = self.underlying(ty);
        self.class_at_head(ty).is_some_and(Symbol::is_object)
    }

    /// The greatest that a parameter's type can still be, with holes where nothing is sure, and what was put into it.
    pub(super) fn greatest(&mut self, constraints: &Constraints<'a>, declared: Ty<'a>) -> (Ty<'a>, Vec<Inferred<'a>>) {
        let (mut required, mut inferred) = (declared, Vec::new());
        for unknown in constraints.unknowns.iter().filter(|unknown| declared.mentions(unknown.hole)) {
            let is_firm = |bound: &&Bound<'a>| bound.is_sure && bound.source != Source::Declaration;
            let exact = unknown.on(Side::Both).find(|it| it.is_sure);
            let extreme = match (exact, self.polarity(declared, unknown)) {
                (Some(exact), _) => Some((exact.value.clone(), exact.source)),
                (None, Some(Variance::Covariant)) => {
                    unknown.on(Side::Upper).find(is_firm).map(|it| (it.value.clone(), it.source))
                }
                (None, Some(Variance::Contravariant)) if unknown.on(Side::Lower).any(|it| it.is_sure) => {
                    self.choice(constraints.scope, unknown, true).map(|it| (it.value, it.source))
                }
                (None, _) => None,
            };
            match extreme {
                Some((value, source)) => {
                    required = self.substituted(required, unknown, &value);
                    inferred.push(Inferred { param: unknown.param, value, source });
                }
                None if !unknown.is_tainted && unknown.bounds.iter().all(|it| it.side == Side::Lower) => {
                    self.free_holes.insert(unknown.hole);
                }
                None => {}
            }
        }
        (required, inferred)
    }

    /// The arguments for some parameters, once all arguments of the call are known.
    pub(super) fn solve(
        &mut self,
        constraints: &Constraints<'a>,
        params: &[Symbol<'a>],
        result: Ty<'a>,
        is_settled: bool,
    ) -> Solution<'a> {
        let unknowns = || constraints.unknowns.iter().filter(|unknown| params.contains(&unknown.param));
        let (mut args, mut is_complete, mut has_open_bounds) = (Vec::new(), true, false);
        for unknown in unknowns() {
            let polarity = self.polarity(result, unknown);
            let is_passed = unknown.on(Side::Lower).any(|it| matches!(it.source, Source::Argument(_)));
            // Scala 3 leaves an argument open if the result is not covariant in it, until something needs it.
            let is_minimized = match unknown.is_implicit {
                true => is_passed,
                false => is_settled || matches!(polarity, None | Some(Variance::Covariant)),
            };
            let chosen = match polarity {
                Some(Variance::Contravariant) if unknown.on(Side::Both).next().is_none() => {
                    self.meet(constraints, unknown)
                }
                _ => None,
            };
            let chosen = chosen.or_else(|| {
                self.choice(constraints.scope, unknown, is_minimized && polarity != Some(Variance::Contravariant))
            });
            let chosen = chosen.filter(|it| !matches!(it.value, Value::Known { ty, .. } if constraints.occur_in(ty)));
            is_complete &= chosen.is_some();
            has_open_bounds |= chosen.is_none() && unknown.bounds.iter().any(|it| it.source == Source::Declaration);
            args.push(chosen.unwrap_or_else(|| {
                // Where nothing has a say, any type will do.
                let is_open = !unknown.is_tainted && unknown.bounds.is_empty();
                let hole = Value::Known { ty: self.store.expand(unknown.hole), shape: unknown.shape.clone() };
                let value = if is_open { hole } else { self.unknown_value(unknown) };
                Inferred { param: unknown.param, value, source: Source::Declaration }
            }));
        }
        let blamed = |unknown: &Unknown<'a>| match &unknown.misfit {
            Some(misfit) => {
                let is_widened = misfit.side == Side::Lower && unknown.shape.layout().is_none();
                let value = if is_widened { Value::proper(self.underlying(misfit.ty())) } else { misfit.value.clone() };
                Inferred { param: unknown.param, value, source: misfit.source }
            }
            None => Inferred { param: unknown.param, value: self.unknown_value(unknown), source: Source::Declaration },
        };
        let misfit = unknowns().any(|it| it.misfit.is_some()).then(|| unknowns().map(blamed).collect());
        Solution { args, is_complete, has_open_bounds, misfit }
    }

    /// The greatest type within the upper bounds. Versions differ in how they write it.
    fn meet(&mut self, constraints: &Constraints<'a>, unknown: &Unknown<'a>) -> Option<Inferred<'a>> {
        let mut bounds =
            unknown.on(Side::Upper).filter(|it| unknown.shape.layout().is_none() && !constraints.occur_in(it.ty()));
        let first = bounds.next()?;
        let all = bounds.fold(first.ty(), |all, bound| self.encoder().meet(all, bound.ty()));
        Some(Inferred { param: unknown.param, value: Value::proper(self.guess(all)), source: first.source })
    }

    /// The least type within the bounds. It is exact only if the compiler is known to take that one now.
    fn choice(&mut self, scope: ScopeId, unknown: &Unknown<'a>, is_minimized: bool) -> Option<Inferred<'a>> {
        let inferred = |value, bound: &Bound<'a>| Some(Inferred { param: unknown.param, value, source: bound.source });
        let is_pinned = |it: &&Bound<'a>| it.is_sure || it.source == Source::Declaration;
        if let Some(exact) = unknown.on(Side::Both).find(is_pinned) {
            return inferred(exact.value.clone(), exact);
        }
        let lowers: Vec<_> = unknown.on(Side::Lower).filter(|it| !it.ty().is_bottom()).collect();
        let (None, Some(&last)) = (unknown.on(Side::Both).next(), lowers.last()) else {
            let other = unknown.on(Side::Both).next().or_else(|| unknown.on(Side::Upper).last())?;
            return inferred(self.guess_value(other.value.clone()), other);
        };
        let mut is_exact = is_minimized && !unknown.is_tainted && unknown.bounds.iter().all(|it| it.is_sure);
        if unknown.shape.layout().is_some() {
            is_exact &= unknown.bounds.iter().all(|it| it.ty() == last.ty());
            let widest = unknown.on(Side::Upper).next().unwrap_or(last);
            return inferred(
                if is_exact { last.value.clone() } else { self.guess_value(widest.value.clone()) },
                widest,
            );
        }
        let widened: Vec<_> = lowers
            .iter()
            .map(|it| if it.source == Source::Declaration { it.ty() } else { self.widen(it.ty()) })
            .collect();
        let mut least = if let [only] = widened[..] { only } else { self.join(scope, widened) };
        for upper in unknown.on(Side::Upper) {
            let (sub, sup) = self.fill_holes(scope, least, upper.ty());
            match self.oracle.is_below(scope, sub, sup) {
                Answer::Holds if sub == least => {
                    is_exact &= self.encoder().without_guesses(sup) == sup || upper.source != Source::Declaration
                }
                Answer::Holds => least = sub,
                Answer::Unsure(_) => is_exact = false,
                // Some argument was adapted, or is not to be widened.
                Answer::Fails if self.oracle.is_below(scope, last.ty(), sup).holds() && lowers.len() == 1 => {
                    (least, is_exact) = (last.ty(), false);
                }
                Answer::Fails => return inferred(self.guess_value(upper.value.clone()), upper),
            }
        }
        inferred(Value::proper(self.guess_unless(is_exact, least)), last)
    }

    /// Two types that are to be compared, with a guess in each hole that makes them agree.
    pub(super) fn fill_holes(&mut self, scope: ScopeId, sub: Ty<'a>, sup: Ty<'a>) -> (Ty<'a>, Ty<'a>) {
        let mut constraints = Constraints::new(scope);
        for hole in sub.free_vars().into_iter().chain(sup.free_vars()) {
            if let Some((param, shape)) =
                self.holes.get(&hole).filter(|_| constraints.unknowns.iter().all(|it| it.hole != hole))
            {
                constraints.unknowns.push(Unknown::new(*param, hole, shape.clone()));
            }
        }
        if constraints.unknowns.is_empty() {
            return (sub, sup);
        }
        self.relate(&mut constraints, sub, sup, Link::below(Source::ExpectedType));
        constraints.unknowns.iter().fold((sub, sup), |(sub, sup), unknown| {
            let chosen = unknown.on(Side::Both).next().or(unknown.bounds.first()).map(|it| it.value.clone());
            let Some(value) = chosen.or(unknown.last_resort.clone()) else { return (sub, sup) };
            let value = self.guess_value(value);
            (self.substituted(sub, unknown, &value), self.substituted(sup, unknown, &value))
        })
    }

    /// A type with a gap in each of its holes.
    pub(super) fn without_holes(&mut self, ty: Ty<'a>) -> Ty<'a> {
        ty.free_vars().into_iter().fold(ty, |ty, hole| {
            let Some((param, shape)) = self.holes.get(&hole) else { return ty };
            let unknown = Unknown::new(*param, hole, shape.clone());
            let gap = self.unknown_value(&unknown);
            self.substituted(ty, &unknown, &gap)
        })
    }

    fn substituted(&mut self, ty: Ty<'a>, unknown: &Unknown<'a>, value: &Value<'a>) -> Ty<'a> {
        let replacement = self.encoder().coerce(value, unknown.hole.kind(), &unknown.shape);
        self.store.replace(ty, unknown.hole, replacement)
    }

    pub(super) fn guess_value(&mut self, value: Value<'a>) -> Value<'a> {
        if let Value::Known { ty, shape } = value { Value::Known { ty: self.guess(ty), shape } } else { value }
    }

    /// A gap of an unknown's kind.
    pub(super) fn unknown_value(&mut self, unknown: &Unknown<'a>) -> Value<'a> {
        let origin = Origin::Gap(Gap::at_symbol(Reason::Inferred, unknown.param));
        let gap = self.encoder().declare(unknown.param.name(), unknown.hole.kind(), Role::Opaque, origin);
        Value::Known { ty: self.store.expand(gap), shape: unknown.shape.clone() }
    }

    /// How a type varies with an unknown, if it mentions it.
    fn polarity(&mut self, ty: Ty<'a>, unknown: &Unknown<'a>) -> Option<Variance> {
        ty.mentions(unknown.hole).then_some(())?;
        let ty = self.peel(ty).0;
        let Some(args) = self.arguments_of(ty) else { return Some(Variance::Invariant) };
        let mut all = (ty.head() == Some(unknown.hole)).then_some(Variance::Covariant);
        for arg in args {
            for (value, is_flipped) in arg.lower.iter().map(|it| (it, true)).chain([(&arg.upper, false)]) {
                let Value::Known { ty, .. } = *value else { continue };
                let inner = if value.as_operator().is_some() {
                    ty.mentions(unknown.hole).then_some(Variance::Invariant)
                } else {
                    self.polarity(ty, unknown)
                };
                let own = match (inner, arg.variance) {
                    (None, _) => continue,
                    (Some(inner), _) if arg.lower.is_some() => {
                        if is_flipped {
                            inner.flipped()
                        } else {
                            inner
                        }
                    }
                    (Some(inner), Variance::Covariant) => inner,
                    (Some(inner), Variance::Contravariant) => inner.flipped(),
                    (Some(_), Variance::Invariant) => Variance::Invariant,
                };
                all = Some(if all.is_none_or(|it| it == own) { own } else { Variance::Invariant });
            }
        }
        all
    }
}
