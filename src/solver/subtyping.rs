//! Subtyping and equality of types. This is where the search has choices.

use std::rc::Rc;

use super::assumption::{Assumption, Side};
use super::search::Search;
use super::verdict::{Outcome, Stop};
use super::{Attempt, Doubt, Failure, Via};
use crate::calculus::Judgment::{self, Checks, Equal, Subkind, Subtype, SubtypeAt, Synthesizes, WellFormed};
use crate::calculus::{Context, Derivation, Kind, KindForm, Role, Rule, Ty, TyForm};

/// A way in which `sub ≤ sup` might be derived.
enum Route<'a> {
    /// CST-Arr, CST-All or CST-Ne
    Congruence,
    /// CST-Trans, through a bound of the type on this side
    Bound(Side),
    /// CST-Trans, through an instance of an assumption
    Through(Rc<Assumption<'a>>),
}

/// The routes that have led nowhere.
#[derive(Default)]
struct DeadEnds<'a> {
    attempts: Vec<Attempt<'a>>,
    doubt: Option<Doubt<'a>>,
}

impl<'a> DeadEnds<'a> {
    fn note(&mut self, outcome: Outcome<'a>) -> Option<Derivation<'a>> {
        match outcome {
            Ok(derivation) => return Some(derivation),
            Err(Stop::Fails(failure)) => self.attempts.extend(failure.attempts.iter().cloned()),
            Err(Stop::Unknown(doubt)) => self.doubt = self.doubt.or(Some(doubt)),
        }
        None
    }
}

impl<'a> Search<'_, '_, 'a> {
    pub fn subtyping(&mut self, context: Context<'a>, sub: Ty<'a>, sup: Ty<'a>) -> Outcome<'a> {
        let goal = Subtype(sub, sup);
        if sub == sup || sup.is_top() || sub.is_bottom() {
            let proper = self.validity(context, Synthesizes(if sub.is_bottom() { sup } else { sub }))?;
            let rule = match () {
                () if sub == sup => Rule::CstReflSyn { proper },
                () if sub.is_bottom() => Rule::CstBot { proper },
                () => Rule::CstTop { proper },
            };
            return Ok(self.store.derive(goal, rule));
        }

        self.consult(sub, sup);
        let mut dead_ends = DeadEnds::default();
        for route in self.routes(context, sub, sup) {
            let outcome = match route {
                Route::Congruence => self.congruence(context, sub, sup),
                Route::Bound(side) => self.through_bound(context, sub, sup, side),
                Route::Through(assumption) => self.through_match(context, &assumption, sub, sup),
            };
            if let Some(derivation) = dead_ends.note(outcome) {
                return Ok(derivation);
            }
        }
        for assumption in self.cuts(context) {
            if let Some(derivation) = dead_ends.note(self.through(context, &assumption, &[], sub, sup)) {
                return Ok(derivation);
            }
        }

        // The goal fails unless some route was cut short, or there are routes that are not seen.
        let opaque = [sub, sup].into_iter().filter_map(Ty::head).find(|head| head.role() == Role::Opaque);
        let doubt = opaque.map(Doubt::Opaque).or(dead_ends.doubt).or_else(|| self.left_out(context, sub));
        match doubt {
            _ if self.is_out_of_fuel() => Err(Stop::Unknown(Doubt::OutOfFuel)),
            Some(doubt) => Err(Stop::Unknown(doubt)),
            None => Err(Stop::Fails(Rc::new(Failure { judgment: goal, attempts: dead_ends.attempts }))),
        }
    }

    /// The routes to try, in order.
    fn routes(&mut self, context: Context<'a>, sub: Ty<'a>, sup: Ty<'a>) -> Vec<Route<'a>> {
        let (two_sided, mut one_sided): (Vec<_>, Vec<_>) =
            self.candidates(context, sub, sup).into_iter().partition(|assumption| assumption.is_two_sided());
        if one_sided.len() > 1 && !self.store.has_overflowed() {
            one_sided.sort_by_cached_key(|assumption| !self.theory.leads_to(assumption.var, sup));
        }

        // An alias equals its expansion, so unfolding one loses nothing, and the other side can wait.
        // The newer goes first, since it may be defined by the older.
        let aliases =
            [(Side::Sub, sub), (Side::Sup, sup)].into_iter().filter_map(|(side, ty)| Some((side, ty.head()?)));
        let alias = aliases.filter(|(_, head)| head.is_alias()).max_by_key(|(_, head)| head.number());

        // Types of one form are compared part by part before one of them is split, which would pair
        // each of its parts with each of the other's.
        let (variances, splits): (Vec<_>, Vec<_>) =
            two_sided.into_iter().partition(|assumption| assumption.lower.is_rigid() && assumption.upper.is_rigid());
        let mut routes: Vec<_> = variances.into_iter().map(Route::Through).collect();
        routes.push(Route::Congruence);
        let (early, late) = if alias.is_some() { (Vec::new(), splits) } else { (splits, Vec::new()) };
        routes.extend(early.into_iter().map(Route::Through));
        for side in [Side::Sub, Side::Sup] {
            if alias.is_none_or(|(alias_side, _)| alias_side == side) {
                routes.push(Route::Bound(side));
                routes.extend(one_sided.iter().filter(|it| it.trigger == side).cloned().map(Route::Through));
            }
        }
        routes.extend(late.into_iter().map(Route::Through));
        routes
    }

    fn congruence(&mut self, context: Context<'a>, sub: Ty<'a>, sup: Ty<'a>) -> Outcome<'a> {
        let (store, goal) = (self.store, Subtype(sub, sup));
        let rule = match (sub.form(), sup.form()) {
            (TyForm::Arrow(sub_domain, sub_codomain), TyForm::Arrow(sup_domain, sup_codomain)) => {
                let domains = (Via::Domain, context, Subtype(sup_domain, sub_domain));
                let codomains = (Via::Codomain, context, Subtype(sub_codomain, sup_codomain));
                let [domains, codomains] = self.premises(goal, [domains, codomains])?;
                Rule::CstArr { domains, codomains }
            }
            (TyForm::Forall(_, sub_domain, sub_body), TyForm::Forall(hint, sup_domain, sup_body)) => {
                let domains = (Via::Domain, context, Subkind(sup_domain, sub_domain));
                if !sub_domain.has_shape_of(sup_domain) {
                    self.premises(goal, [domains])?;
                }
                let (inner, var) = self.bind(context, goal, hint, sup_domain);
                let bodies = (Via::Codomain, inner, Subtype(store.open(sub_body, var), store.open(sup_body, var)));
                let [domains, bodies] = self.premises(goal, [domains, bodies])?;
                Rule::CstAll { sub_proper: self.validity(context, Synthesizes(sub))?, domains, var, bodies }
            }
            (TyForm::Neutral(sub_head, _), TyForm::Neutral(sup_head, _)) if sub_head == sup_head => {
                Rule::CstNe { spines: self.equal_spines(context, sub, sup)? }
            }
            _ => return Err(Stop::no_rule(goal)),
        };
        Ok(store.derive(goal, rule))
    }

    /// `Γ ⊢ K ⇉ Ū = V̄ ⇉ L`, for two neutral types with one head
    fn equal_spines(&mut self, context: Context<'a>, sub: Ty<'a>, sup: Ty<'a>) -> Outcome<'a> {
        let (store, ill_formed) = (self.store, Stop::Unknown(Doubt::IllFormed));
        let (Some((head, left)), Some((_, right))) = (sub.as_neutral(), sup.as_neutral()) else {
            return Err(ill_formed);
        };
        let (mut kind, mut steps, mut doubt) = (head.kind(), Vec::new(), None);
        for (place, (&left_arg, &right_arg)) in left.iter().zip(right).enumerate() {
            let KindForm::Arrow(_, domain, codomain) = kind.form() else { return Err(ill_formed) };
            if !self.can_go_on() {
                return Err(Stop::Unknown(Doubt::OutOfFuel));
            }
            match self.prove(context, Equal(left_arg, right_arg, domain)) {
                Ok(heads) => steps.push((kind, heads)),
                Err(stop @ Stop::Fails(_)) => return Err(stop.within(Subtype(sub, sup), Via::Argument(place))),
                Err(stop) => doubt = doubt.or(Some(stop)),
            }
            kind = store.instantiate_kind(codomain, domain, left_arg);
        }
        if left.len() != right.len() || kind.as_interval().is_none() {
            return Err(ill_formed);
        }
        doubt.map_or(Ok(()), Err)?;
        let empty = store.derive(Judgment::SpineEqual(kind, &[], &[], kind), Rule::SpEqEmpty);
        Ok(steps.into_iter().enumerate().rev().fold(empty, |rest, (place, (from, heads))| {
            let conclusion = Judgment::SpineEqual(from, &left[place..], &right[place..], kind);
            store.derive(conclusion, Rule::SpEqCons { heads, rest })
        }))
    }

    fn through_bound(&mut self, context: Context<'a>, sub: Ty<'a>, sup: Ty<'a>, side: Side) -> Outcome<'a> {
        let goal = Subtype(sub, sup);
        // An extremum is no step: whatever lies beyond it is reached from here as well.
        match (side, self.store.bounds(side.of((sub, sup)))) {
            (Side::Sub, Some((lower, upper))) if !upper.is_top() || lower == upper => {
                let rest = self.link(context, upper, sup).map_err(|stop| stop.within(goal, Via::UpperBound))?;
                let kinding = self.validity(context, Synthesizes(sub))?;
                let (_, to_upper) = self.between_bounds(kinding);
                Ok(self.chain([Some(to_upper), rest]))
            }
            (Side::Sup, Some((lower, upper))) if !lower.is_bottom() || lower == upper => {
                let rest = self.link(context, sub, lower).map_err(|stop| stop.within(goal, Via::LowerBound))?;
                let kinding = self.validity(context, Synthesizes(sup))?;
                let (from_lower, _) = self.between_bounds(kinding);
                Ok(self.chain([rest, Some(from_lower)]))
            }
            _ => Err(Stop::no_rule(goal)),
        }
    }

    pub fn checked_subtyping(
        &mut self,
        context: Context<'a>,
        sub: Ty<'a>,
        sup: Ty<'a>,
        kind: Kind<'a>,
    ) -> Outcome<'a, Rule<'a>> {
        let (store, goal) = (self.store, SubtypeAt(sub, sup, kind));
        let (var, [inner]) = match (sub.form(), sup.form(), kind.form()) {
            (_, _, KindForm::Interval(..)) => {
                (None, self.premises(goal, [(Via::Forward, context, Subtype(sub, sup))])?)
            }
            (
                TyForm::Lambda(_, _, sub_body),
                TyForm::Lambda(_, _, sup_body),
                KindForm::Arrow(hint, domain, codomain),
            ) => {
                let (inner, var) = self.bind(context, goal, hint, domain);
                let bodies =
                    SubtypeAt(store.open(sub_body, var), store.open(sup_body, var), store.open_kind(codomain, var));
                (Some(var), self.premises(goal, [(Via::Codomain, inner, bodies)])?)
            }
            _ => return Err(Stop::Unknown(Doubt::IllFormed)),
        };
        let (sub_fits, sup_fits) =
            (self.validity(context, Checks(sub, kind))?, self.validity(context, Checks(sup, kind))?);
        Ok(match var {
            None => Rule::CstIntv { sub_fits, sup_fits, proper: inner },
            Some(var) => Rule::CstAbs { sub_fits, sup_fits, var, bodies: inner },
        })
    }

    pub fn equality(
        &mut self,
        context: Context<'a>,
        left: Ty<'a>,
        right: Ty<'a>,
        kind: Kind<'a>,
    ) -> Outcome<'a, Rule<'a>> {
        if left == right {
            let fits = self.validity(context, Checks(left, kind))?;
            return Ok(Rule::CstReflEq { fits, formed: self.validity(context, WellFormed(kind))? });
        }
        let forward = (Via::Forward, context, SubtypeAt(left, right, kind));
        let backward = (Via::Backward, context, SubtypeAt(right, left, kind));
        let [forward, backward] = self.premises(Equal(left, right, kind), [forward, backward])?;
        Ok(Rule::CstAntiSym { formed: self.validity(context, WellFormed(kind))?, forward, backward })
    }

    /// One link of a chain of subtypings, which is empty if its ends are the same.
    pub fn link(&mut self, context: Context<'a>, sub: Ty<'a>, sup: Ty<'a>) -> Outcome<'a, Option<Derivation<'a>>> {
        if sub == sup { Ok(None) } else { self.prove(context, Subtype(sub, sup)).map(Some) }
    }

    /// Joins links with CST-Trans.
    pub fn chain<const N: usize>(&self, links: [Option<Derivation<'a>>; N]) -> Derivation<'a> {
        let join = |second: Derivation<'a>, first: Derivation<'a>| match (first.conclusion(), second.conclusion()) {
            (Subtype(sub, _), Subtype(_, sup)) => {
                self.store.derive(Subtype(sub, sup), Rule::CstTrans { first, second })
            }
            _ => unreachable!("a link is a subtyping"),
        };
        links.into_iter().flatten().rev().reduce(join).expect("a chain has a link")
    }

    /// `U ≤ N` and `N ≤ V`, from the synthesis of a neutral type whose bounds are `U` and `V`.
    pub fn between_bounds(&self, synthesis: Derivation<'a>) -> (Derivation<'a>, Derivation<'a>) {
        let Rule::CkSing { neutral } = synthesis.rule() else { unreachable!("a neutral type synthesizes by CK-Sing") };
        let Judgment::Neutral(ty, kind) = neutral.conclusion() else { unreachable!("CK-Sing has one premise") };
        let (lower, upper) = kind.result();
        let from_lower = self.store.derive(Subtype(lower, ty), Rule::CstBnd1 { neutral });
        (from_lower, self.store.derive(Subtype(ty, upper), Rule::CstBnd2 { neutral }))
    }
}
