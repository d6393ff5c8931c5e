//! Infers an operator from an application of it. As in the compiler, `Either[E, A]` matches `F[X]` from the right,
//! with `F = [Y] =>> Either[E, Y]`.

use super::constraints::{Bound, Constraints, Link, Side, Unknown};
use super::{Answer, Source, Typer};
use crate::calculus::{Ty, TyForm};
use crate::encode::{Detail, Gap, Layout, Origin, Param, Reason, Value};
use crate::symbols::{Symbol, Variance};

/// How many aliases and bounds are followed.
const MAX_READINGS: usize = 16;

/// One way to read a type as an operator with its last arguments.
struct Reading<'a> {
    ty: Ty<'a>,
    operator: Value<'a>,
    /// The parameters that the operator has left
    params: Vec<Param<'a>>,
    is_partial: bool,
}

impl<'a> Typer<'_, '_, 'a> {
    /// Relates `pattern`, which is the hole at `place` with its arguments, to a type on one side of it.
    pub(super) fn unify_operator(
        &mut self,
        constraints: &mut Constraints<'a>,
        place: usize,
        pattern: Ty<'a>,
        given: Ty<'a>,
        side: Side,
        link: Link,
    ) -> bool {
        let given = if side == Side::Lower { self.underlying(given) } else { given };
        let link = link.sure_if(self.peel(given).1.is_none());
        let Some(args) = self.arguments_of(pattern).filter(|_| !self.is_unknown(given) || self.is_applied_hole(given))
        else {
            return false;
        };
        if side == Side::Lower && self.peel(given).0.is_bottom() {
            return link.is_sure;
        }
        let unknown = &constraints.unknowns[place];
        let fixed = unknown.on(Side::Both).next().cloned();
        if let Some(fixed) = fixed {
            let applied =
                self.encoder().apply(&fixed.value, &args.into_iter().map(|arg| arg.upper).collect::<Vec<_>>());
            let applied = self.encoder().as_proper(&applied);
            let (sub, sup) = if side == Side::Upper { (applied, given) } else { (given, applied) };
            self.relate_parts(constraints, sub, sup, link.sure_if(fixed.is_sure));
            return true;
        }
        let unfolded = self.unfoldings(given, side);
        let mut readings: Vec<_> = unfolded.iter().filter_map(|&ty| self.reading(unknown, ty)).collect();
        let is_plain = match &readings[..] {
            [only] => !only.ty.head().is_some_and(|head| head.is_alias()) && !self.may_be_transparent(only.ty),
            [first, .., last] => side != Side::Upper && self.are_alike(unknown, first, last),
            [] => false,
        };
        let mut answers: Vec<_> =
            readings.first().map(|first| self.suits(constraints, place, first)).into_iter().collect();
        if !answers.first().is_some_and(Answer::holds) {
            let ancestors = if side == Side::Lower { self.ancestors(given, args.len()) } else { Vec::new() };
            readings.extend(ancestors.into_iter().filter_map(|ty| self.reading(unknown, ty)));
            answers = readings.iter().map(|reading| self.suits(constraints, place, reading)).collect();
        }
        let Some(chosen) = answers.iter().position(|answer| !answer.fails()) else {
            let bases = self.encoder().bases(given);
            let is_closed = bases.gap.is_none() && !bases.instances.iter().any(|&it| self.has_unseen_ancestors(it));
            if let (Some(first), Source::Argument(_), true) = (readings.first(), link.source, link.is_sure && is_closed)
            {
                let misfit = Bound { value: first.operator.clone(), side, source: link.source, is_sure: true };
                constraints.unknowns[place].misfit.get_or_insert(misfit);
            }
            return false;
        };
        let Reading { ty, operator, is_partial, .. } = readings.swap_remove(chosen);
        let link = link.sure_if(chosen == 0 && answers[0].holds() && is_plain && !(is_partial && side == Side::Upper));
        // Another operator may take its arguments in another order.
        let is_alone = !unknown.is_tainted
            && unknown.bounds.iter().all(|it| matches!(operator, Value::Known { ty, .. } if ty == it.ty()));
        let link = link.sure_if(is_alone);
        let args: Vec<_> = args.into_iter().map(|arg| arg.upper).collect();
        let applied = self.encoder().apply(&operator, &args);
        let applied = self.encoder().as_proper(&applied);
        self.bound(constraints, place, operator, side, link);
        let (sub, sup) = if side == Side::Upper { (applied, ty) } else { (ty, applied) };
        if self.is_applied_hole(ty) {
            let equal = Link { is_equality: true, ..link.unsure() };
            let pairs = sub.as_neutral().zip(sup.as_neutral()).map(|((_, own), (_, other))| own.iter().zip(other));
            let is_proper = |ty: &Ty<'a>| !matches!(ty.form(), TyForm::Lambda(..));
            pairs
                .into_iter()
                .flatten()
                .filter(|(it, _)| is_proper(it))
                .for_each(|(&own, &other)| self.relate_parts(constraints, own, other, equal));
            return false;
        }
        self.relate_parts(constraints, sub, sup, link);
        true
    }

    fn is_applied_hole(&mut self, ty: Ty<'a>) -> bool {
        self.peel(ty).0.as_neutral().is_some_and(|(head, spine)| !spine.is_empty() && self.holes.contains_key(&head))
    }

    fn has_unseen_ancestors(&mut self, instance: Ty<'a>) -> bool {
        self.class_at_head(instance).is_none_or(|class| self.encoder().resolver.linearization(class).open)
    }

    /// A type, what its aliases stand for, and for a subtype what its abstract types are bounded by.
    fn unfoldings(&mut self, ty: Ty<'a>, side: Side) -> Vec<Ty<'a>> {
        let mut all = vec![self.encoder().type_behind_guess(ty).0];
        while let Some(&last) = all.last().filter(|_| all.len() < MAX_READINGS) {
            let is_abstract =
                matches!(self.encoder().origin_of_head(last), Some(Origin::Param { .. } | Origin::Member(_)));
            let is_unapplied = last.as_neutral().is_some_and(|(_, spine)| spine.is_empty());
            let follows =
                last.head().is_some_and(|it| it.is_alias()) || is_abstract && is_unapplied && side == Side::Lower;
            let Some((_, upper)) = self.store.bounds(last).filter(|_| follows) else { break };
            all.push(self.encoder().type_behind_guess(upper).0);
        }
        all
    }

    /// The instances of a type's classes and their ancestors that have at least so many arguments.
    fn ancestors(&mut self, ty: Ty<'a>, count: usize) -> Vec<Ty<'a>> {
        let encoder = self.encoder();
        let bases = encoder.bases(ty);
        let mut found = bases.others.clone();
        for class in encoder.classes(&bases).known {
            for ancestor in
                encoder.resolver.linearization(class).classes().filter(|it| it.type_params().count() >= count)
            {
                found.extend(encoder.instances_of(ty, ancestor).first());
            }
        }
        found
    }

    fn reading(&mut self, unknown: &Unknown<'a>, ty: Ty<'a>) -> Option<Reading<'a>> {
        let wanted = unknown.shape.layout().filter(|layout| layout.result.layout().is_none())?;
        let args = self.arguments_of(ty).filter(|args| args.iter().all(|arg| arg.lower.is_none()))?;
        let head = match ty.head() {
            Some(head) => match self.holes.get(&head).cloned() {
                Some((_, shape)) => Value::Known { ty: self.store.expand(head), shape },
                None if matches!(
                    self.encoder().origin(head),
                    Some(Origin::Class(_) | Origin::Member(_) | Origin::Param { .. })
                ) =>
                {
                    self.encoder().value_of(head)
                }
                None => return None,
            },
            None => self.encoder().standard_type("scala", "Function1"),
        };
        let fixed = args.len().checked_sub(wanted.params.len())?;
        let params = head.as_operator()?.1.params[fixed..].to_vec();
        params.iter().zip(&wanted.params).all(|(own, other)| own.shape.agrees_with(&other.shape)).then_some(())?;
        if fixed == 0 {
            return Some(Reading { ty, operator: head, params, is_partial: false });
        }
        let encoder = self.encoder();
        let (vars, rest, _) = encoder.open_layout(unknown.hole.kind(), wanted);
        let all: Vec<_> = args.into_iter().take(fixed).map(|arg| arg.upper).chain(rest).collect();
        let body = encoder.apply(&head, &all);
        let with_variance =
            |(wanted, own): (&Param<'a>, &Param<'a>)| Param { variance: own.variance, ..wanted.clone() };
        let layout =
            Layout { params: wanted.params.iter().zip(&params).map(with_variance).collect(), ..Layout::clone(wanted) };
        Some(Reading { ty, operator: encoder.abstracted(&vars, &layout, &body), params, is_partial: true })
    }

    /// Whether it makes no difference if the compiler sees an alias or its definition.
    fn are_alike(&mut self, unknown: &Unknown<'a>, first: &Reading<'a>, last: &Reading<'a>) -> bool {
        let Some(layout) = unknown.shape.layout().filter(|_| !self.may_be_transparent(last.ty)) else { return false };
        let (_, args, _) = self.encoder().open_layout(unknown.hole.kind(), layout);
        let [own, other] = [first, last].map(|reading| {
            let applied = self.encoder().apply(&reading.operator, &args);
            let applied = self.encoder().as_proper(&applied);
            self.peel(applied).0
        });
        own == other && !last.ty.head().is_some_and(|head| head.is_alias())
    }

    /// Whether an operator has the kind and the variance that the parameter asks for.
    fn suits(&mut self, constraints: &Constraints<'a>, place: usize, reading: &Reading<'a>) -> Answer {
        let param = constraints.unknowns[place].param;
        let is_bounded = |it: Symbol<'a>| it.as_type().is_some_and(|def| def.sides().next().is_some());
        let is_narrow = reading.params.iter().filter_map(|it| it.symbol).any(is_bounded);
        let mut variances =
            param.type_params().zip(&reading.params).map(|(wanted, own)| (wanted.variance(), own.variance));
        let varies_rightly = variances.all(|(wanted, own)| wanted == Variance::Invariant || wanted == own);
        let Some(env) = constraints.env.as_ref().filter(|_| is_narrow || !varies_rightly) else { return Answer::Holds };
        let declared = self.encoder().bounds(env, param, Detail::DOMAINS);
        let accepting = self.encoder().accepting(param, &declared);
        match self.oracle.fits(constraints.scope, &accepting, std::slice::from_ref(&reading.operator)) {
            // The kind of a partial application was only borrowed from the parameter.
            Answer::Fails if reading.is_partial => Answer::Unsure(Gap::of(Reason::Approximate, "")),
            answer => answer,
        }
    }
}
