//! The quirks that lie in how something is declared, and leave no step in a derivation.

use super::Quirk;
use crate::calculus::{Context, Goal, Role, TyForm};
use crate::encode::{Bounds, Origin, Value};
use crate::explain::cause::positions::Positions;
use crate::goals::{Claim, Obligation, Purpose};
use crate::judge::Judge;
use crate::solver::Verdict;
use crate::symbols::{Symbol, Type, TypeKind, Variance};

/// The calculus has one form for all spellings.
pub(super) fn in_declarations<'a>(judge: &Judge<'_, 'a>, obligation: &Obligation<'a>) -> Option<Quirk<'a>> {
    let Claim::Fits { operator, args, purpose } = &obligation.claim else { return None };
    let (encoder, (_, layout)) = (&judge.encoder, operator.as_operator()?);
    if let Purpose::Override { member, overridden, .. } = *purpose {
        let def = overridden.as_type()?;
        let adds_variance = member
            .type_params()
            .zip(overridden.type_params())
            .any(|(own, other)| own.variance() != Variance::Invariant && own.variance() != other.variance());
        if def.lower.is_some() && adds_variance {
            return Some(Quirk::WiderWithLowerBound);
        }
        let mut variances =
            member.type_params().zip(overridden.type_params()).map(|pair| (pair.0.variance(), pair.1.variance()));
        let is_abstract = member.as_type().is_some_and(|own| own.alias.is_none());
        // An alias that has no mark takes its variance from its definition.
        let is_declared = |own| is_abstract || own != Variance::Invariant;
        if variances.any(|(own, other)| other != Variance::Invariant && own != other && is_declared(own)) {
            return Some(Quirk::ByPosition);
        }
        let has_only_lower = def.params.is_none()
            && def.upper.is_none()
            && def.alias.is_none()
            && layout.params[0].shape.layout().is_some();
        return has_only_lower.then_some(Quirk::OnlyLowerBound(overridden));
    }
    args.iter().zip(&layout.params).find_map(|(arg, param)| {
        let ((ty, own), wanted) = (arg.value.as_operator()?, param.shape.layout()?);
        let var = encoder.as_variable(ty);
        let symbol = var.and_then(|var| encoder.symbol_of(var)).filter(|symbol| symbol.clause().is_none());
        if let Some((symbol, bound)) = symbol.and_then(|symbol| Some((symbol, symbol.as_type()?.upper.as_ref()?))) {
            let is_inside = std::ptr::eq(symbol.unit, judge.unit) && bound.span.contains(arg.span);
            let is_param = matches!(encoder.origin(var?), Some(Origin::Param { .. }));
            return (is_param && is_inside && bound.is_lambda()).then_some(Quirk::RecursiveLambda(symbol));
        }
        let mut variances = wanted.params.iter().map(|param| param.variance).take(own.params.len()).enumerate();
        let is_unmet = |(place, wanted): (usize, Variance)| {
            wanted != Variance::Invariant
                && Positions::new(encoder).of_operator(&arg.value, place).is_some_and(|own| own != wanted)
        };
        variances.any(is_unmet).then_some(Quirk::ByPosition)
    })
}

/// Declarations of one member whose parameters differ, where one of them has a lower bound or a definition.
pub(super) fn in_domains<'a>(
    judge: &mut Judge<'_, 'a>,
    obligation: &Obligation<'a>,
    context: Context<'a>,
) -> Option<Quirk<'a>> {
    let is_nothing = |ty: &Type| matches!(&ty.kind, TypeKind::Name(path) if path.first_name() == Some("Nothing"));
    let has_lower = |it: Symbol<'a>| {
        it.as_type()
            .is_some_and(|def| def.lower.as_deref().is_some_and(|lower| !is_nothing(lower)) || def.alias.is_some())
    };
    let is_bounded_below = |member: Symbol<'a>, overridden: Symbol<'a>| {
        let mut params = member.type_params().zip(overridden.type_params());
        has_lower(overridden)
            || params.any(|(own, other)| other.clause().is_some() && has_lower(own) && has_lower(other))
    };
    let pairs = match &obligation.claim {
        Claim::Fits { operator, args, purpose: Purpose::Override { member, overridden, .. } }
            if is_bounded_below(*member, *overridden) =>
        {
            let (ty, layout) = operator.as_operator()?;
            let (TyForm::Lambda(_, kind, _), shape) = (ty.form(), layout.params[0].shape.clone()) else { return None };
            shape.layout()?;
            let declared = judge.encoder.stand_in(*overridden, &Bounds { kind, shape, unknown: None });
            vec![[args[0].value.clone(), judge.encoder.value_of(declared)]]
        }
        Claim::Fits { operator, args, purpose: Purpose::Application { .. } } => {
            let params = operator.as_operator()?.1.params.iter().map(|param| param.symbol);
            let bounded = params
                .zip(args)
                .filter_map(|(param, arg)| Some((param.filter(|&it| it.clause().is_some() && has_lower(it))?, arg)));
            // Bounds that mention a neighbour are not those that the argument has to meet.
            let is_alone = |param: Symbol<'a>| param.binder().is_some_and(|owner| owner.type_params().count() == 1);
            bounded
                .filter(|&(param, _)| is_alone(param))
                .map(|(param, arg)| [arg.value.clone(), judge.encoder.declared(param)])
                .collect()
        }
        Claim::Inhabited { members, .. } => {
            let &[first, second] = &members[..] else { return None };
            let orders = [[first, second], [second, first]].into_iter().filter(|&[_, narrow]| has_lower(narrow));
            orders.map(|pair| pair.map(|member| judge.encoder.declared(member))).collect()
        }
        _ => return None,
    };
    pairs.iter().any(|[wide, narrow]| accepts_more(judge, context, wide, narrow)).then_some(Quirk::WiderWithLowerBound)
}

/// Whether one operator takes some arguments that another does not.
fn accepts_more<'a>(judge: &mut Judge<'_, 'a>, context: Context<'a>, wide: &Value<'a>, narrow: &Value<'a>) -> bool {
    let (Some((ty, layout)), Some((_, other))) = (wide.as_operator(), narrow.as_operator()) else { return false };
    let names: Vec<_> = layout.params.iter().map(|param| param.symbol.map_or("X", Symbol::name)).collect();
    names.len() == other.params.len() && {
        let (args, _) = judge.encoder.suppose(judge.encoder.widest_for(ty), layout, &names);
        let judgment = judge.encoder.spine_kinding(narrow, &args, false);
        matches!(judge.solve(Goal { context, judgment }), Verdict::Fails(_))
    }
}

/// A variance that holds only because an alias, or a bound, makes the parameter count for nothing.
pub(super) fn in_positions<'a>(judge: &Judge<'_, 'a>, obligation: &Obligation<'a>) -> Option<Quirk<'a>> {
    let Claim::Variance { param, position, small, large, .. } = obligation.claim else { return None };
    let encoder = &judge.encoder;
    [small, large].into_iter().find_map(|side| {
        let vars = side.free_vars();
        let moved = vars.iter().find(|&&var| matches!(encoder.origin(var), Some(Origin::Moved { .. })))?;
        // With no alias in it, a type varies as its positions say.
        vars.iter().find(|var| var.is_alias() && var.role() == Role::Plain && !encoder.is_projection(**var))?;
        let found = Positions::new(encoder).of(*moved, side, position)?;
        (found != param.variance()).then_some(Quirk::ByPosition)
    })
}
