//! Wildcards for variant parameters. The encoding leaves one bound of each, so they are sought in the written types.

use super::{Quirk, fails};
use crate::calculus::{Context, Judgment, Kind, Ty};
use crate::encode::{Detail, Env, Param, Value};
use crate::goals::{Claim, Obligation};
use crate::judge::Judge;
use crate::symbols::{Symbol, Type, TypeKind, Variance};

pub(super) fn in_wildcards<'a>(
    judge: &mut Judge<'_, 'a>,
    obligation: &Obligation<'a>,
    context: Context<'a>,
) -> Option<Quirk<'a>> {
    if let Claim::Variance { param, written, position, .. } = obligation.claim {
        return is_misplaced(judge, param, written, position, false).then_some(Quirk::VariantWildcard);
    }
    let Claim::Summoned { written: Some(written), is_equality, .. } = obligation.claim else { return None };
    let TypeKind::Apply(_, sides) = &written.kind else { return None };
    let [sub, sup] = &sides[..] else { return None };
    let mut comparison = Comparison { env: Env::of(judge.unit), judge, context };
    let variance = if is_equality { Variance::Invariant } else { Variance::Covariant };
    comparison.refuses(sub, sup, variance).then_some(Quirk::VariantWildcard)
}

/// Whether a variant parameter stands at a wrong position in the bound of a wildcard. scalac counts both bounds.
fn is_misplaced<'a>(
    judge: &mut Judge<'_, 'a>,
    param: Symbol<'a>,
    ty: &'a Type,
    position: Variance,
    is_in_bound: bool,
) -> bool {
    if !judge.unit.table.mentions(ty, &mut |name| name == param.name()) {
        return false;
    }
    let parts: Vec<_> = match &ty.kind {
        TypeKind::Name(path) => {
            return is_in_bound
                && position != param.variance()
                && judge.encoder.as_parameter(judge.unit, path) == Some(param);
        }
        TypeKind::Apply(head, args) => {
            let operator = judge.encoder.encode(&Env::of(judge.unit), head);
            let params = operator.as_operator().into_iter().flat_map(|(_, layout)| &layout.params);
            let inside = |(param, arg): (&Param<'a>, &'a Type)| match param.variance {
                _ if is_wildcard(arg) => (arg, position),
                Variance::Covariant => (arg, position),
                Variance::Contravariant => (arg, position.flipped()),
                Variance::Invariant => (arg, Variance::Invariant),
            };
            // The positions of an alias's parameters are not declared.
            let is_alias = operator
                .as_operator()
                .and_then(|(ty, _)| judge.encoder.as_variable(ty))
                .is_none_or(|var| var.is_alias());
            params
                .zip(args)
                .filter(|(param, _)| !is_alias || param.variance != Variance::Invariant)
                .map(inside)
                .collect()
        }
        TypeKind::Wildcard { lower, upper, .. } => {
            let sides = [(lower, position.flipped()), (upper, position)];
            sides.into_iter().filter_map(|(bound, position)| Some((bound.as_deref()?, position))).collect()
        }
        TypeKind::Function { params, result, .. } => {
            params.iter().map(|it| (it, position.flipped())).chain([(&**result, position)]).collect()
        }
        TypeKind::And(..) | TypeKind::Or(..) | TypeKind::Tuple(_) | TypeKind::ByName(_) | TypeKind::Repeated(_) => {
            ty.parts().map(|part| (part, position)).collect()
        }
        _ => Vec::new(),
    };
    parts.into_iter().any(|(part, position)| is_misplaced(judge, param, part, position, is_in_bound || is_wildcard(ty)))
}

/// Goes through two types of one form as scalac does.
struct Comparison<'c, 's, 'a> {
    judge: &'c mut Judge<'s, 'a>,
    env: Env<'a>,
    context: Context<'a>,
}

impl<'a> Comparison<'_, '_, 'a> {
    fn refuses(&mut self, sub: &'a Type, sup: &'a Type, position: Variance) -> bool {
        match (&sub.kind, &sup.kind) {
            (TypeKind::Apply(head, args), TypeKind::Apply(other, other_args)) => {
                let [operator, other] = [head, other].map(|head| self.judge.encoder.encode(&self.env, head));
                let (Some((ty, layout)), Some((other, _))) = (operator.as_operator(), other.as_operator()) else {
                    return false;
                };
                let mut pairs = layout.params.iter().zip(args.iter().zip(other_args));
                ty == other && pairs.any(|(param, (sub, sup))| self.refuses_argument(sub, sup, param, position))
            }
            (TypeKind::Function { params, result, .. }, TypeKind::Function { params: others, result: other, .. }) => {
                params.iter().zip(others).any(|(sub, sup)| self.refuses(sub, sup, position.flipped()))
                    || self.refuses(result, other, position)
            }
            // Against a wildcard, scalac also tries the join of the two.
            (TypeKind::Or(left, right), TypeKind::Apply(_, args))
                if position == Variance::Covariant && args.iter().any(is_wildcard) =>
            {
                self.refuses(left, sup, position) && self.refuses(right, sup, position)
            }
            (TypeKind::Or(left, right), _) if position == Variance::Covariant => {
                self.refuses(left, sup, position) || self.refuses(right, sup, position)
            }
            (_, TypeKind::Or(left, right)) if position == Variance::Covariant => {
                let refused = [left, right].map(|side| self.refuses(sub, side, position));
                let mut others = [left, right].into_iter().zip(refused).filter(|(_, is_refused)| !is_refused);
                refused.contains(&true) && others.all(|(side, _)| self.is_not_below(sub, side))
            }
            (_, TypeKind::Or(left, right)) if position == Variance::Contravariant => {
                self.refuses(sub, left, position) || self.refuses(sub, right, position)
            }
            _ => false,
        }
    }

    fn refuses_argument(&mut self, sub: &'a Type, sup: &'a Type, param: &Param<'a>, position: Variance) -> bool {
        let ([own_lower, own_upper], [lower, upper]) = (bounds(sub), bounds(sup));
        let inside = match param.variance {
            _ if is_wildcard(sub) || is_wildcard(sup) => position,
            Variance::Covariant => position,
            Variance::Contravariant => position.flipped(),
            Variance::Invariant => Variance::Invariant,
        };
        if !is_wildcard(sub) && !is_wildcard(sup) {
            return self.refuses(sub, sup, inside);
        }
        let forward = position != Variance::Contravariant && self.lies_outside(sub, sup, param);
        let backward = position != Variance::Covariant && self.lies_outside(sup, sub, param);
        forward
            || backward
            || own_upper.zip(upper).is_some_and(|(sub, sup)| self.refuses(sub, sup, inside))
            || own_lower.zip(lower).is_some_and(|(sub, sup)| self.refuses(sub, sup, inside.flipped()))
    }

    /// A wildcard must contain the other argument. Against a type, it has only the bounds of its parameter.
    fn lies_outside(&mut self, sub: &'a Type, sup: &'a Type, param: &Param<'a>) -> bool {
        let ((own_lower, own_upper), (lower, upper)) = (self.interval(sub), self.interval(sup));
        let encoder = &mut self.judge.encoder;
        let declared = param.symbol.map(|symbol| encoder.bounds(&Env::of(symbol.unit), symbol, Detail::FULL).kind);
        let Some((least, greatest)) = declared.and_then(Kind::as_interval) else { return false };
        let demands = match (param.variance, is_wildcard(sub), is_wildcard(sup)) {
            // Not even one whose bounds meet is taken for a type.
            (Variance::Invariant, true, false) => return true,
            (Variance::Invariant, ..) | (_, false, false) => return false,
            (_, false, true) => vec![(lower, own_lower), (own_upper, upper)],
            (_, true, true) => {
                vec![(lower, encoder.join(own_lower, least)), (encoder.meet(own_upper, greatest), upper)]
            }
            (Variance::Covariant, true, false) => vec![(greatest, upper)],
            (Variance::Contravariant, true, false) => vec![(lower, least)],
        };
        demands.into_iter().any(|(sub, sup)| fails(self.judge, self.context, Judgment::Subtype(sub, sup)))
    }

    fn is_not_below(&mut self, sub: &'a Type, sup: &'a Type) -> bool {
        let [sub, sup] = [sub, sup].map(|ty| self.judge.encoder.proper(&self.env, ty));
        fails(self.judge, self.context, Judgment::Subtype(sub, sup))
    }

    fn interval(&mut self, argument: &'a Type) -> (Ty<'a>, Ty<'a>) {
        match self.judge.encoder.encode(&self.env, argument) {
            Value::Wildcard { lower, upper } => (lower, upper),
            value => [self.judge.encoder.as_proper(&value); 2].into(),
        }
    }
}

fn is_wildcard(argument: &Type) -> bool {
    matches!(argument.kind, TypeKind::Wildcard { .. })
}

/// The written bounds of a wildcard. Any other argument is both of its own.
fn bounds(argument: &Type) -> [Option<&Type>; 2] {
    match &argument.kind {
        TypeKind::Wildcard { lower, upper, .. } => [lower.as_deref(), upper.as_deref()],
        _ => [Some(argument); 2],
    }
}
