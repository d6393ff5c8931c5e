//! The steps of a derivation that scalac does not take.

use rustc_hash::FxHashSet;

use super::{Quirk, erasure, fails};
use crate::calculus::{Context, Derivation, Goal, Judgment, Kind, Rule, Ty, TyForm, Var};
use crate::encode::{Origin, RuleOrigin, Slot};
use crate::goals::{Argument, Claim, Obligation, Question};
use crate::judge::Judge;
use crate::symbols::{Symbol, TypeKind};

/// The steps, of all the goals of a file, in which there is nothing to find for any goal.
#[derive(Default)]
pub struct Barren<'a>(FxHashSet<(Context<'a>, Derivation<'a>)>);

pub(super) fn in_steps<'a>(
    judge: &mut Judge<'_, 'a>,
    barren: &mut Barren<'a>,
    obligation: &Obligation<'a>,
    context: Context<'a>,
    derivation: Derivation<'a>,
) -> Option<Quirk<'a>> {
    let mut walk = Walk { judge, obligation, barren, seen: FxHashSet::default(), particular: 0 };
    match derivation.rule() {
        Rule::CkProper { synthesis } => walk.step(context, synthesis),
        _ => walk.step(context, derivation),
    }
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
            Rule::CstAll { .. } if self.changes_erasure(step) => Some(Quirk::Erasure),
            Rule::CstBnd1 { neutral } => self.in_lower_bound(neutral),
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
            Judgment::Subkind(sub, sup) if !sup.result().0.is_bottom() && self.is_inequation_free(sup) => {
                (Judgment::Subkind(store.widest(sup), store.widest(sub)), Quirk::WiderWithLowerBound)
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
                    _ if own != other && !has_same_domains(own, kind) && !has_same_domains(other, kind) => {
                        (Judgment::Subkind(own, other), Quirk::EqualOnDomain)
                    }
                    _ => return None,
                }
            }
            _ => return None,
        };
        fails(self.judge, context, judgment).then_some(quirk)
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
                if let (&[own], &[wanted]) = (left, right)
                    && !matches!(self.obligation.claim, Claim::Variance { .. })
                    && erasure::of_refinement_differs(&mut self.judge.encoder, class, own, wanted)
                {
                    return Some(Quirk::Erasure);
                }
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
            Origin::Rule(RuleOrigin::SameMember) => self.in_prefixes(rule.owner()?),
            Origin::Rule(RuleOrigin::Language) => self.once(context, kinding, |this| this.step(context, kinding)),
            _ => None,
        }
    }

    /// A step from a member of one prefix to that of a wider one.
    fn in_prefixes(&mut self, member: Var<'a>) -> Option<Quirk<'a>> {
        self.particular += 1;
        let encoder = &self.judge.encoder;
        if encoder.symbol_of(member)?.is_alias() {
            return Some(Quirk::AliasAsMember);
        }
        let Question::Ask(judgment) = self.obligation.question else { return None };
        let is_projected_alias =
            |var| encoder.is_projection(var) && encoder.symbol_of(var).is_some_and(Symbol::is_alias);
        let mut vars = judgment.types().flat_map(Ty::free_vars);
        (encoder.depends_on_a_skolem(encoder.store.expand(member)) && vars.any(is_projected_alias))
            .then_some(Quirk::ProjectedThis)
    }

    /// scalac drops the lower bound of a projection if it mentions `this`.
    fn in_lower_bound(&self, kinding: Derivation<'a>) -> Option<Quirk<'a>> {
        let (encoder, Judgment::Neutral(ty, kind)) = (&self.judge.encoder, kinding.conclusion()) else { return None };
        let lower = encoder.dealias(kind.result().0);
        let is_about_this = lower.head().is_some_and(|head| encoder.depends_on_a_skolem(encoder.store.expand(head)));
        (encoder.is_projection(ty.head()?) && is_about_this).then_some(Quirk::ProjectedThis)
    }

    /// A polymorphic function type is a refinement with the method `apply`.
    fn changes_erasure(&mut self, step: Derivation<'a>) -> bool {
        self.particular += 1;
        let Judgment::Subtype(sub, sup) = step.conclusion() else { return false };
        !matches!(self.obligation.claim, Claim::Variance { .. })
            && erasure::differs(&mut self.judge.encoder, sub, sup, 1)
    }

    /// Whether one operator is declared on a smaller domain than another, whatever it was η-expanded to.
    fn accepts_less(&mut self, context: Context<'a>, sub: Ty<'a>, sup: Ty<'a>) -> bool {
        let store = self.judge.encoder.store;
        let [own, other] = [sub, sup].map(|operator| {
            let kind = store.singleton(operator);
            let named = kind.result().1.head().map(Var::kind).filter(|named| named.has_shape_of(kind));
            store.widest(named.unwrap_or(kind))
        });
        own != other && fails(self.judge, context, Judgment::Subkind(own, other))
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
