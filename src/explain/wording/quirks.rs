//! Notes on a goal that holds: the steps of its derivation that scalac is known to refuse, and the
//! crossed bounds that it rests on.

use rustc_hash::FxHashSet;

use super::scala;
use crate::calculus::{Context, Derivation, Goal, Judgment, Kind, KindForm, Role, Rule, Ty, TyForm, Var};
use crate::encode::{Origin, RuleOrigin, Slot, Value};
use crate::explain::cause::positions::Positions;
use crate::goals::{Argument, Claim, Obligation, Purpose, Question};
use crate::judge::Judge;
use crate::report::{Diagnostic, Label, Severity};
use crate::solver::Verdict;
use crate::source::Location;
use crate::symbols::{Symbol, TypeKind, Variance};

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
}

/// The steps, of all the goals of a file, in which there is nothing to find for any goal.
#[derive(Default)]
pub struct Barren<'a>(FxHashSet<(Context<'a>, Derivation<'a>)>);

pub fn note<'a>(
    judge: &mut Judge<'_, 'a>,
    barren: &mut Barren<'a>,
    obligation: &Obligation<'a>,
    goal: Goal<'a>,
    derivation: Derivation<'a>,
) -> Option<Diagnostic> {
    let quirk = in_declarations(judge, obligation).or_else(|| in_positions(judge, obligation)).or_else(|| {
        let mut walk = Walk { judge, obligation, barren, seen: FxHashSet::default(), particular: 0 };
        match derivation.rule() {
            Rule::CkProper { synthesis } => walk.step(goal.context, synthesis),
            _ => walk.step(goal.context, derivation),
        }
    })?;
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
    };
    Some(Diagnostic {
        reasons: vec![format!("{why} ({report})")],
        help,
        ..note("scalac-rejects", "this holds, but scalac is known to reject it")
    })
}

/// Looks through the steps that relate types. Those that only show a part to be well-formed belong to
/// that part's own goal.
struct Walk<'w, 's, 'a> {
    judge: &'w mut Judge<'s, 'a>,
    obligation: &'w Obligation<'a>,
    barren: &'w mut Barren<'a>,
    /// The other steps that have been looked through
    seen: FxHashSet<Derivation<'a>>,
    /// How many steps were judged with regard to this very goal
    particular: usize,
}

impl<'a> Walk<'_, '_, 'a> {
    fn step(&mut self, context: Context<'a>, step: Derivation<'a>) -> Option<Quirk<'a>> {
        let store = self.judge.encoder.store;
        match step.rule() {
            Rule::CkSing { neutral: only } | Rule::CkNe { spine: only } | Rule::CstNe { spines: only } => {
                self.step(context, only)
            }
            Rule::CkCons { arg_fits: first, rest, .. } | Rule::SpEqCons { heads: first, rest } => {
                self.step(context, first).or_else(|| self.step(context, rest))
            }
            Rule::CkSub { subkinding: only, .. } | Rule::CstIntv { proper: only, .. } => self.step(context, only),
            Rule::CskIntv { lower: first, upper: second }
            | Rule::CstTrans { first, second }
            | Rule::CstArr { domains: first, codomains: second }
            | Rule::CstAntiSym { forward: first, backward: second, .. } => {
                self.once(context, step, |this| this.step(context, first).or_else(|| this.step(context, second)))
            }
            Rule::CskDArr { domains, var, codomains: inner, .. } | Rule::CstAll { domains, var, bodies: inner, .. } => {
                self.in_domains(context, step)
                    .or_else(|| self.through_parameter(domains))
                    .or_else(|| self.step(context, domains))
                    .or_else(|| self.step(store.extend(context, var), inner))
            }
            Rule::CstAbs { var, bodies, .. } => {
                self.in_domains(context, step).or_else(|| self.step(store.extend(context, var), bodies))
            }
            Rule::CstBnd2 { neutral } => self.in_assumption(context, neutral),
            _ => None,
        }
    }

    /// Derivations are shared within a goal, and between the goals along a chain of aliases or classes.
    fn once(
        &mut self,
        context: Context<'a>,
        step: Derivation<'a>,
        look: impl FnOnce(&mut Self) -> Option<Quirk<'a>>,
    ) -> Option<Quirk<'a>> {
        if self.barren.0.contains(&(context, step)) {
            return None;
        }
        if self.seen.contains(&step) {
            self.particular += 1;
            return None;
        }
        let particular = self.particular;
        let quirk = look(self);
        if quirk.is_none() && self.particular == particular {
            self.barren.0.insert((context, step));
        } else {
            self.seen.insert(step);
        }
        quirk
    }

    /// A step that compares two operators under the expected domain. scalac uses the operator's own.
    fn in_domains(&mut self, context: Context<'a>, step: Derivation<'a>) -> Option<Quirk<'a>> {
        let store = self.judge.encoder.store;
        self.particular += 1;
        let (judgment, quirk) = match step.conclusion() {
            Judgment::Subkind(sub, sup) if has_same_domains(sub, sup) => return None,
            Judgment::Subkind(_, sup) if !sup.result().0.is_bottom() && self.is_inequation_free(sup) => {
                return Some(Quirk::WiderWithLowerBound);
            }
            Judgment::Subkind(sub, sup) if self.is_inequation_free(sup) => {
                let on_own_domain = store.interval_at(store.bottom_at(sub), store.greatest(sup), sub);
                (Judgment::Subkind(sub, on_own_domain), Quirk::ExpectedDomain)
            }
            Judgment::SubtypeAt(sub, sup, kind) => {
                let (own, other) = (store.widest(store.singleton(sub)), store.widest(store.singleton(sup)));
                match self.obligation.claim {
                    Claim::Variance { small, large, .. } if own != other && [small, large].contains(&sub) => {
                        return Some(Quirk::CurriedVariance);
                    }
                    // Where the two differ, the translation has η-expanded one of them.
                    _ if own == other && !has_same_domains(own, kind) => {
                        (Judgment::SubtypeAt(sub, sup, own), Quirk::EqualOnDomain)
                    }
                    _ => return None,
                }
            }
            _ => return None,
        };
        self.fails(context, judgment).then_some(quirk)
    }

    /// Two domains that are related only through the bound of an earlier parameter.
    fn through_parameter(&self, domains: Derivation<'a>) -> Option<Quirk<'a>> {
        let is_named = |arg: &Argument<'a>| arg.written.is_some_and(|it| matches!(it.kind, TypeKind::Name(_)));
        let Claim::Fits { args, .. } = &self.obligation.claim else { return None };
        let (Rule::CskIntv { lower, upper }, true) = (domains.rule(), args.iter().all(is_named)) else { return None };
        let is_parameter =
            |ty: Ty<'a>| ty.as_neutral().is_some_and(|(head, spine)| head.level() > 0 && spine.is_empty());
        let links = |step: Derivation<'a>| matches!(step.conclusion(), Judgment::Subtype(sub, sup) if sub != sup && is_parameter(sub) && is_parameter(sup));
        (links(lower) || links(upper)).then_some(Quirk::ThroughParameter)
    }

    /// Whether a kind is a parameter's own, and not that of its evidence, whose bounds have one head.
    fn is_inequation_free(&self, kind: Kind<'a>) -> bool {
        let (lower, upper) = kind.result();
        let head = |ty: Ty<'a>| if let TyForm::Neutral(head, [_, ..]) = ty.form() { Some(head) } else { None };
        lower == upper || head(lower).is_none() || head(lower) != head(upper)
    }

    /// The use of an assumption: `Y V̄ ≤ B`.
    fn in_assumption(&mut self, context: Context<'a>, kinding: Derivation<'a>) -> Option<Quirk<'a>> {
        let Judgment::Neutral(instance, _) = kinding.conclusion() else { return None };
        let (rule, spine) = instance.as_neutral()?;
        match self.judge.encoder.origin(rule)?.clone() {
            Origin::Rule(RuleOrigin::Inequation(symbol)) if !self.holds_without_bounds(context) => {
                Some(Quirk::CrossedBounds(symbol))
            }
            Origin::Rule(RuleOrigin::Variance(meanings)) => {
                let (sides, _) = spine.split_at_checked(spine.len().checked_sub(meanings.len())?)?;
                let (left, right) = sides.split_at(sides.len() / 2);
                let class = rule.owner()?;
                let layout = self.judge.encoder.shape_of(class)?.layout()?.clone();
                let is_narrower = |&(param, is_flipped): &(usize, bool)| {
                    let place = layout.slots.iter().position(|&slot| slot == Slot::Param(param));
                    let pair = place.and_then(|place| Some([*left.get(place)?, *right.get(place)?]));
                    pair.is_some_and(|[left, right]| match is_flipped {
                        true => self.accepts_less(context, right, left),
                        false => self.accepts_less(context, left, right),
                    })
                };
                if meanings.iter().any(is_narrower) {
                    return Some(Quirk::VariantDomain);
                }
                self.once(context, kinding, |this| this.step(context, kinding))
            }
            _ => None,
        }
    }

    /// Whether one operator is declared on a smaller domain than another, whatever it was η-expanded to.
    fn accepts_less(&mut self, context: Context<'a>, sub: Ty<'a>, sup: Ty<'a>) -> bool {
        let store = self.judge.encoder.store;
        let [own, other] = [sub, sup].map(|operator| {
            let kind = store.singleton(operator);
            let named = kind.result().1.head().map(Var::kind).filter(|named| named.has_shape_of(kind));
            store.widest(named.unwrap_or(kind))
        });
        own != other && self.fails(context, Judgment::Subkind(own, other))
    }

    fn fails(&mut self, context: Context<'a>, judgment: Judgment<'a>) -> bool {
        matches!(self.judge.solve(Goal { context, judgment }), Verdict::Fails(failure) if !failure.is_malformed())
    }

    /// Whether the goal holds with the other assumptions alone, so that the bounds were only a short cut.
    fn holds_without_bounds(&mut self, context: Context<'a>) -> bool {
        self.particular += 1;
        let Question::Ask(judgment) = self.obligation.question else { return false };
        let encoder = &self.judge.encoder;
        let is_kept = |var: &Var<'a>| matches!(encoder.origin(*var), Some(Origin::Rule(origin)) if !matches!(origin, RuleOrigin::Inequation(_)));
        let kept =
            context.assumptions().filter(is_kept).fold(Context::default(), |kept, var| encoder.store.extend(kept, var));
        self.judge.solve(Goal { context: kept, judgment }).holds()
    }
}

fn has_same_domains<'a>(left: Kind<'a>, right: Kind<'a>) -> bool {
    left.domains().eq(right.domains())
}

/// The quirks that concern how something is declared. The calculus has one form for all spellings.
fn in_declarations<'a>(judge: &Judge<'_, 'a>, obligation: &Obligation<'a>) -> Option<Quirk<'a>> {
    let Claim::Fits { operator, args, purpose } = &obligation.claim else { return None };
    let (encoder, (_, layout)) = (&judge.encoder, operator.as_operator()?);
    if let Purpose::Override { member, overridden, .. } = *purpose {
        let def = overridden.as_type()?;
        let adds_variance = member
            .type_params()
            .zip(overridden.type_params())
            .any(|(own, other)| own.variance() != Variance::Invariant && own.variance() != other.variance());
        if def.lower.is_some() && adds_variance && member.as_type()?.alias.is_none() {
            return Some(Quirk::WiderWithLowerBound);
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

/// A variance that holds only because an alias, or a bound, makes the parameter count for nothing.
fn in_positions<'a>(judge: &Judge<'_, 'a>, obligation: &Obligation<'a>) -> Option<Quirk<'a>> {
    let Claim::Variance { param, position, small, large, .. } = obligation.claim else { return None };
    param.binder()?.as_class()?;
    let encoder = &judge.encoder;
    [small, large].into_iter().find_map(|side| {
        let vars = side.free_vars();
        let moved = vars.iter().find(|&&var| matches!(encoder.origin(var), Some(Origin::Moved { .. })))?;
        // With no alias in it, a type varies as its positions say.
        vars.iter().find(|var| var.is_alias() && var.role() == Role::Plain)?;
        let found = Positions::new(encoder).of(*moved, side, position)?;
        (found != param.variance()).then_some(Quirk::ByPosition)
    })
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
