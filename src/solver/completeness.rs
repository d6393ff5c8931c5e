//! Decides whether a search that found nothing has failed, or has only left something out.
//!
//! The search goes up from the subtype and down from the supertype until the two meet. What it never
//! finds is a peak in between: a step into some type `H V̄` that neither side mentions, followed by a
//! step out of it. A peak is needless if the rules for `H` are in *harmony*, that is, if each way in
//! followed by each way out can be derived without the detour. For the two bounds of a variable,
//! harmony is consistency. So each assumption in the context is one of these:
//!
//! - *redundant*: the assumptions before it prove its inequation;
//! - *ground*: it has one instance, and the search cuts through that wherever all else fails;
//! - *harmonious*: it matches every type with its head, in one way, and is in harmony with that head's other rules;
//! - *loose*: anything else. A goal that it might bear on is unknown.

use std::rc::Rc;

use super::Doubt;
use super::assumption::{Assumption, Side};
use super::matching::Pattern;
use super::search::Search;
use crate::calculus::Judgment::{self, Subkind, Subtype};
use crate::calculus::{Context, Head, Index, Kind, KindForm, Role, Ty, TyForm, Var};

impl<'a> Search<'_, '_, 'a> {
    /// The ground assumptions.
    pub fn cuts(&mut self, context: Context<'a>) -> Vec<Rc<Assumption<'a>>> {
        self.essential(context, |assumption| assumption.is_ground())
    }

    /// A loose assumption that a chain of subtypings from `sub` might enter.
    pub fn left_out(&mut self, context: Context<'a>, sub: Ty<'a>) -> Option<Doubt<'a>> {
        if self.examining || context.split().is_none() {
            return None;
        }
        self.loose(context).into_iter().find(|&var| self.may_enter(context, var, sub)).map(Doubt::Unmatched)
    }

    fn may_enter(&mut self, context: Context<'a>, loose: Var<'a>, sub: Ty<'a>) -> bool {
        let assumption = self.assumption(loose);
        let has_way_in = |search: &mut Self, head| !search.ways(context, head, Side::Sup).is_empty();
        assumption.lower.admits_head_of(sub) || assumption.lower.ty.head().is_some_and(|head| has_way_in(self, head))
    }

    fn loose(&mut self, context: Context<'a>) -> Vec<Var<'a>> {
        if let Some(loose) = self.solver.loose.get(&context) {
            return loose.clone();
        }
        let mut assumptions = self.essential(context, |_| true);
        assumptions.retain(|it| !(has_plain_evidence(it) && (it.is_ground() || self.is_harmonious(context, it))));
        let loose: Vec<_> = assumptions.iter().map(|assumption| assumption.var).collect();
        if !self.is_out_of_fuel() {
            self.solver.loose.insert(context, loose.clone());
        }
        loose
    }

    /// The assumptions of some sort that are not redundant.
    fn essential(&mut self, context: Context<'a>, wanted: fn(&Assumption<'a>) -> bool) -> Vec<Rc<Assumption<'a>>> {
        let (mut essential, mut rest) = (Vec::new(), context);
        while let Some((outer, var)) = rest.split() {
            let assumption = self.assumption(var);
            if wanted(&assumption) && !self.is_redundant(rest, outer, var) {
                essential.push(assumption);
            }
            rest = outer;
        }
        essential
    }

    fn is_redundant(&mut self, context: Context<'a>, outer: Context<'a>, var: Var<'a>) -> bool {
        if let Some(&known) = self.solver.redundant.get(&context) {
            return known;
        }
        self.solver.redundant.insert(context, false);
        let (inner, (lower, upper)) = self.suppose(outer, var.kind(), &[]);
        let redundant = self.examine(inner, Subtype(lower, upper));
        self.solver.redundant.insert(context, redundant);
        redundant
    }

    fn is_harmonious(&mut self, context: Context<'a>, assumption: &Assumption<'a>) -> bool {
        let side = assumption.trigger;
        let (own, other) = (assumption.pattern(side), assumption.pattern(side.other()));
        let Some(head) = own.ty.head().filter(|_| own.is_simple()) else { return false };
        let is_congruence = other.is_simple() && other.ty.head() == Some(head);
        if assumption.is_two_sided() && !is_congruence && !is_absorbing(assumption) {
            return false;
        }
        if !self.fixes_operators(context, assumption, side) {
            return false;
        }
        if assumption.is_two_sided() && is_congruence && !self.fixes_operators(context, assumption, side.other()) {
            return false;
        }
        let (kind, ways_in, ways_out) =
            (assumption.var.kind(), self.ways(context, head, Side::Sup), self.ways(context, head, Side::Sub));
        (!ways_out.contains(&kind) || ways_in.iter().all(|&way_in| self.detour_is_needless(context, way_in, kind)))
            && (!ways_in.contains(&kind)
                || ways_out.iter().all(|&way_out| self.detour_is_needless(context, kind, way_out)))
    }

    /// Whether a match of one simple side leaves no choice of operators. The head compares its arguments
    /// on its own domains, so for a parameter with a wider one, others than the matched argument would do.
    fn fixes_operators(&mut self, context: Context<'a>, assumption: &Assumption<'a>, side: Side) -> bool {
        let store = self.store;
        let (context, bounds) = self.suppose(context, assumption.var.kind(), &[]);
        let Some((head, spine)) = side.of(bounds).as_neutral() else { return false };
        spine.iter().enumerate().filter(|(_, arg)| matches!(arg.form(), TyForm::Lambda(..))).all(|(place, &arg)| {
            let KindForm::Arrow(_, slot, _) = store.kind_after(head.kind(), &spine[..place]).form() else {
                return false;
            };
            let Some(param) = head_under_lambdas(arg) else { return false };
            self.examine(context, Subkind(store.widest(slot), store.widest(param.kind())))
        })
    }

    /// The inequations that the search uses with this head on one side: for `Sub`, the ways out of it.
    /// Ground assumptions are not among them, since cuts find their peaks.
    fn ways(&mut self, context: Context<'a>, head: Var<'a>, side: Side) -> Vec<Kind<'a>> {
        let store = self.store;
        let mut ways = Vec::new();
        for var in head.rules().into_iter().chain(context.assumptions()) {
            let it = self.assumption(var);
            let is_used_here = it.trigger == side || it.is_two_sided() && it.lower.ty.head() == it.upper.ty.head();
            let is_cut = it.is_ground() && var.owner().is_none();
            if is_used_here && !is_cut && it.pattern(side).ty.head() == Some(head) {
                ways.push(var.kind());
            }
        }
        let (kind, own) = (head.kind(), store.expand(head));
        match (side, kind.result()) {
            (Side::Sub, (_, upper)) if !upper.is_top() => ways.push(store.interval_at(own, store.greatest(kind), kind)),
            (Side::Sup, (lower, _)) if !lower.is_bottom() => ways.push(store.interval_at(store.least(kind), own, kind)),
            _ => {}
        }
        ways
    }

    /// Whether `A ≤ B` can be derived when `way_in` gives `A ≤ H V̄`, and `way_out` gives `H V̄ ≤ B`.
    fn detour_is_needless(&mut self, context: Context<'a>, way_in: Kind<'a>, way_out: Kind<'a>) -> bool {
        let (context, (lower, peak)) = self.suppose(context, way_in, &[]);
        let pattern = Pattern::new(way_out.result().0, way_out.domains().count());
        let Some(found) = pattern.arguments_in(peak) else { return false };
        let (context, (_, upper)) = self.suppose(context, way_out, &found);
        self.examine(context, Subtype(lower, upper))
    }

    /// Binds the parameters of a kind that have no argument, and returns its bounds.
    fn suppose(
        &self,
        context: Context<'a>,
        kind: Kind<'a>,
        found: &[Option<Ty<'a>>],
    ) -> (Context<'a>, (Ty<'a>, Ty<'a>)) {
        let (store, mut context, mut kind, mut found) = (self.store, context, kind, found.iter());
        while let KindForm::Arrow(hint, domain, codomain) = kind.form() {
            let arg = found.next().copied().flatten().unwrap_or_else(|| {
                let var = store.declare(hint.0, domain, Role::Plain);
                context = store.extend(context, var);
                store.expand(var)
            });
            kind = store.instantiate_kind(codomain, domain, arg);
        }
        (context, kind.result())
    }

    /// Whether the search proves a judgment. Its failures are not final, so none is remembered.
    fn examine(&mut self, context: Context<'a>, judgment: Judgment<'a>) -> bool {
        let (was_examining, mark) = (std::mem::replace(&mut self.examining, true), self.failures_so_far());
        let holds = self.prove(context, judgment).is_ok();
        self.forget_failures_since(mark);
        self.examining = was_examining;
        holds
    }
}

/// The variable of which a type is the η-expansion.
fn head_under_lambdas(ty: Ty<'_>) -> Option<Var<'_>> {
    if let TyForm::Lambda(_, _, body) = ty.form() { head_under_lambdas(body) } else { ty.head() }
}

/// The kinds of the later parameters that mention a parameter, each with its index there.
fn uses<'a>(assumption: &Assumption<'a>, param: usize) -> impl Iterator<Item = (Kind<'a>, Index)> {
    let later = assumption.var.kind().domains().skip(param + 1).zip((0..).map(Index));
    later.filter(|(domain, index)| domain.loose_indices().contains(index))
}

/// Whether the choice of evidence is of no consequence, because no other parameter depends on it.
fn has_plain_evidence(assumption: &Assumption<'_>) -> bool {
    let params = 0..assumption.var.kind().domains().count();
    params.filter(|&param| assumption.is_evidence(param)).all(|param| uses(assumption, param).next().is_none())
}

/// Whether the far side is a parameter that can absorb any further steps, as `Z` does in
/// `Z..X → Z..Y → Z..(X ∧ Y)`: if the conditions hold of `Z`, they hold of all that is below it.
fn is_absorbing(assumption: &Assumption<'_>) -> bool {
    let far = assumption.trigger.other();
    let Some(param) = assumption.pattern(far).as_parameter() else { return false };
    let is_unbounded = assumption
        .var
        .kind()
        .domains()
        .nth(param)
        .and_then(Kind::as_interval)
        .is_some_and(|bounds| far.of((bounds.0.is_bottom(), bounds.1.is_top())));
    let is_monotone = |(domain, index): (Kind<'_>, Index)| {
        domain.as_interval().is_some_and(|bounds| {
            matches!(far.of(bounds).form(), TyForm::Neutral(Head::Bound(head), []) if head == index)
                && !far.other().of(bounds).loose_indices().contains(&index)
        })
    };
    is_unbounded && uses(assumption, param).all(is_monotone)
}
