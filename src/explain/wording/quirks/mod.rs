//! Notes on a goal that holds: the steps of its derivation that scalac is known to refuse, and the
//! crossed bounds that it rests on.

mod declarations;
mod erasure;
mod steps;
mod wildcards;

pub use self::steps::Barren;
use super::scala;
use crate::calculus::{Context, Derivation, Goal, Judgment, KindForm};
use crate::encode::{Slot, Value};
use crate::goals::{Argument, Claim, Obligation, Purpose};
use crate::judge::Judge;
use crate::report::{Diagnostic, Label, Severity};
use crate::solver::Verdict;
use crate::source::Location;
use crate::symbols::{Symbol, TypeKind};

#[derive(Clone, Copy)]
enum Quirk<'a> {
    /// The inequation between the bounds of this type is used by transitivity.
    CrossedBounds(Symbol<'a>),
    /// The bodies of two operators are related on the expected domain only.
    ExpectedDomain,
    /// The same, for two arguments that must be equal
    EqualOnDomain,
    /// One parameter's bound follows from another's.
    ThroughParameter,
    /// An operator accepts more than is expected, and has a lower bound to meet.
    WiderWithLowerBound,
    /// The variance of a curried operator, whose second domain depends on its first parameter
    CurriedVariance,
    /// A variance step between two operators that have different domains
    VariantDomain,
    /// A type is variant only because it ignores a parameter, or because all arguments are equal.
    ByPosition,
    /// This member has an operator as its lower bound, and no upper bound.
    OnlyLowerBound(Symbol<'a>),
    /// This parameter's recursive bound is a type lambda.
    RecursiveLambda(Symbol<'a>),
    /// A wildcard in a variant position is taken for one of its bounds.
    VariantWildcard,
    /// A method serves for one whose parameters have other classes.
    Erasure,
    /// An alias is taken for the member that it defines, as seen from a wider prefix.
    AliasAsMember,
    /// What a projection says of `this` is used.
    ProjectedThis,
}

pub fn note<'a>(
    judge: &mut Judge<'_, 'a>,
    barren: &mut Barren<'a>,
    obligation: &Obligation<'a>,
    goal: Goal<'a>,
    derivation: Derivation<'a>,
) -> Option<Diagnostic> {
    let quirk = declarations::in_declarations(judge, obligation)
        .or_else(|| declarations::in_domains(judge, obligation, goal.context))
        .or_else(|| declarations::in_positions(judge, obligation))
        .or_else(|| steps::in_steps(judge, barren, obligation, goal.context, derivation))
        .or_else(|| wildcards::in_wildcards(judge, obligation, goal.context))?;
    let location = Location::new(&judge.unit.source, obligation.span);
    let note = |code, message: &str| Diagnostic::new(Severity::Note, code, location.clone(), message);
    let label = |symbol: Symbol<'a>, message: &str| {
        vec![Label { location: symbol.location(symbol.def().span), message: message.into() }]
    };
    let expanded =
        || expansion(judge, obligation).map(|lambda| format!("scalac accepts the operator spelled as `{lambda}`"));
    let (why, report, help) = match quirk {
        Quirk::CrossedBounds(symbol) => {
            let message = format!("this holds only because the bounds of `{}` are assumed to be in order", symbol.name());
            return Some(Diagnostic {
                labels: label(symbol, "its lower bound is not known to be below its upper bound"),
                reasons: vec!["scalac does not reason from one bound of a type to the other, and rejects this (scala/scala3#2887)".into()],
                ..note("crossed-bounds-assumed", &message)
            });
        }
        Quirk::ExpectedDomain => (
            "scalac compares an operator under its own parameter bounds, not under those of the arguments that can reach it".into(),
            "scala/scala3#19544",
            expanded(),
        ),
        Quirk::ThroughParameter => (
            "scalac compares the bounds of two operators' parameters one by one, and does not chain them".into(),
            "scala/bug#2068",
            expanded(),
        ),
        Quirk::EqualOnDomain => (
            "the two operators agree on every argument that can reach them, but scalac compares them on all".into(),
            "scala/scala3#6499",
            None,
        ),
        Quirk::WiderWithLowerBound => (
            "where there is a lower bound, scalac wants the same parameters, and not more permissive ones".into(),
            "scala/scala3#6320",
            expanded().or_else(|| Some("scalac accepts it if the parameters are declared as in the overridden member".into())),
        ),
        Quirk::CurriedVariance => (
            "scalac counts the bound of a second parameter list as a position, though not that of a neighbour".into(),
            "scala/scala3#9695",
            Some("scalac accepts the parameters in one list".into()),
        ),
        Quirk::VariantDomain => {
            ("scalac does not compare operators whose parameter bounds differ on the arguments that both accept".into(), "scala/scala3#9697", None)
        }
        Quirk::ByPosition => (
            "the type is the same for all arguments that can reach it, so it has either variance, but scalac goes by where the parameter is written".into(),
            "see `scalacore reports found-ignored-parameter`",
            Some("scalac accepts it if what the parameter makes no difference to is written without it".into()),
        ),
        Quirk::OnlyLowerBound(member) => (
            format!("scalac takes the missing upper bound of `{}` for `Any`, which no operator is below", member.name()),
            "scala/scala3#21285",
            Some(format!("scalac accepts it if `{}` is declared with a parameter list", member.name())),
        ),
        Quirk::RecursiveLambda(param) => (
            format!("scalac does not see that `{}` takes parameters while it reads the lambda that bounds it", param.name()),
            "scala/scala3#8752",
            Some(format!("scalac accepts the bound with a parameter list, as in `{}[X] <: …`", param.name())),
        ),
        Quirk::VariantWildcard => (
            "scalac goes by both bounds of a wildcard, even where one is all that matters".into(),
            "scala/scala3#23683",
            Some("scalac accepts the bound that matters in place of the wildcard".into()),
        ),
        Quirk::Erasure => (
            "such a method is called by its erased signature, so scalac wants its parameters to be of the same classes".into(),
            "see `scalacore reports found-erased-parameter`",
            None,
        ),
        Quirk::AliasAsMember => (
            "scalac unfolds an alias first, and then no longer sees that it is the member which is projected".into(),
            "see `scalacore reports found-projected-alias`",
            None,
        ),
        Quirk::ProjectedThis => (
            "scalac forgets what a projection says of the other members of its class".into(),
            "see `scalacore reports found-projected-alias`",
            None,
        ),
    };
    Some(Diagnostic {
        reasons: vec![format!("{why} ({report})")],
        help,
        ..note("scalac-rejects", "this holds, but scalac is known to reject it")
    })
}

/// Whether a question that scalac would ask has no for an answer.
fn fails<'a>(judge: &mut Judge<'_, 'a>, context: Context<'a>, judgment: Judgment<'a>) -> bool {
    matches!(judge.solve(Goal { context, judgment }), Verdict::Fails(failure) if !failure.is_malformed())
}

/// The first named operator argument as a lambda with the bounds that its parameter has.
fn expansion<'a>(judge: &Judge<'_, 'a>, obligation: &Obligation<'a>) -> Option<String> {
    let Claim::Fits { operator, args, purpose: Purpose::Application { .. } | Purpose::Call { .. } } = &obligation.claim
    else {
        return None;
    };
    let (encoder, (ty, layout)) = (&judge.encoder, operator.as_operator()?);
    let is_named = |arg: &Argument<'a>| arg.written.is_some_and(|written| matches!(written.kind, TypeKind::Name(_)));
    let (place, arg) = args.iter().enumerate().find(|(_, arg)| arg.value.as_operator().is_some() && is_named(arg))?;
    let known = |arg: &Argument<'a>| if let Value::Known { ty, .. } = arg.value { Some(ty) } else { None };
    let earlier: Vec<_> = layout
        .slots
        .iter()
        .take_while(|&&slot| slot != Slot::Param(place))
        .map(|slot| known(&args[slot.param()]))
        .collect::<Option<_>>()?;
    let KindForm::Arrow(_, domain, _) = encoder.store.kind_after(encoder.store.singleton(ty), &earlier).form() else {
        return None;
    };
    let expected = layout.params[place].shape.layout()?;
    let (vars, ..) = encoder.open_layout(domain, expected);
    let mut names: Vec<String> = Vec::new();
    let mut params = Vec::new();
    for (var, param) in vars.iter().zip(&expected.params) {
        let name = if scala::is_name(var.name()) {
            var.name().into()
        } else {
            scala::fresh_name(&param.shape, |it| names.iter().any(|taken| taken == it))
        };
        params.push(scala::declaration(encoder, &name, var.kind(), &param.shape));
        names.push(name);
    }
    Some(format!("[{}] =>> {}[{}]", params.join(", "), judge.unit.source.slice(arg.span), names.join(", ")))
}
