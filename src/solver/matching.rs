//! Finds the arguments of an assumption by matching its bounds against a goal.
//!
//! A match is only a proposal: the search still has to prove that the instance meets the goal. So a
//! repeated parameter keeps its first argument, and a part of the goal may be rewritten to fit.

use std::mem::discriminant;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Doubt;
use super::assumption::Side;
use super::search::Search;
use crate::calculus::{Context, Head, Index, Role, Ty, TyForm, Var};

/// How many types one match may rewrite. Bounds and assumptions can lead upwards for ever.
const MAX_REWRITES: u32 = 256;

/// One bound of an assumption. Its loose indices are the assumption's parameters.
pub(super) struct Pattern<'a> {
    pub ty: Ty<'a>,
    /// For each parameter, how often it stands where matching finds an argument for it
    determined: Vec<u32>,
    mentioned: Vec<bool>,
}

/// An argument for each parameter that has been matched.
pub(super) type Substitution<'a> = Vec<Option<Ty<'a>>>;

impl<'a> Pattern<'a> {
    pub fn new(ty: Ty<'a>, arity: usize) -> Self {
        let mut pattern = Self { ty, determined: vec![0; arity], mentioned: vec![false; arity] };
        if !ty.is_locally_closed() {
            for Index(index) in ty.loose_indices() {
                pattern.mentioned[arity - 1 - index as usize] = true;
            }
            pattern.count(ty, 0, &mut FxHashSet::default());
        }
        pattern
    }

    pub fn mentions(&self, param: usize) -> bool {
        self.mentioned[param]
    }

    /// Whether matching this pattern finds all the parameters of the other.
    pub fn determines(&self, other: &Self) -> bool {
        self.determined.iter().zip(&other.mentioned).all(|(&count, &needed)| count > 0 || !needed)
    }

    pub fn is_linear(&self) -> bool {
        self.determined.iter().all(|&count| count <= 1)
    }

    /// Whether all of its instances have one head, other than `⊤` and `⊥`.
    pub fn is_rigid(&self) -> bool {
        !matches!(self.ty.form(), TyForm::Neutral(Head::Bound(_), _) | TyForm::Top | TyForm::Bottom)
    }

    /// The parameter that the whole pattern is.
    pub fn as_parameter(&self) -> Option<usize> {
        self.parameter(self.ty, 0)
    }

    /// Whether it is a variable of the context applied to distinct parameters, and so matches
    /// every type with that head.
    pub fn is_simple(&self) -> bool {
        let all_parameters = |spine: &[Ty<'a>]| spine.iter().all(|&arg| self.parameter(arg, 0).is_some());
        self.is_linear() && self.ty.as_neutral().is_some_and(|(_, spine)| all_parameters(spine))
    }

    /// The match of a [simple](Self::is_simple) pattern, which needs no rewriting.
    pub fn arguments_in(&self, ty: Ty<'a>) -> Option<Substitution<'a>> {
        let ((head, params), (other, args)) = (self.ty.as_neutral().filter(|_| self.is_simple())?, ty.as_neutral()?);
        let mut found = vec![None; self.mentioned.len()];
        for (&param, &arg) in params.iter().zip(args) {
            found[self.parameter(param, 0).filter(|_| same_shape(param, arg))?] = Some(arg);
        }
        (head == other).then_some(found)
    }

    pub fn admits_head_of(&self, ty: Ty<'a>) -> bool {
        !self.is_rigid() || same_head(self.ty, ty)
    }

    /// The parameter of which a part under some binders is the η-expansion.
    fn parameter(&self, part: Ty<'a>, binders: u32) -> Option<usize> {
        let index = contracted(part)?.0.checked_sub(binders)?;
        Some(self.determined.len() - 1 - index as usize)
    }

    fn count(&mut self, part: Ty<'a>, binders: u32, seen: &mut FxHashSet<(Ty<'a>, u32)>) {
        if let Some(param) = self.parameter(part, binders) {
            self.determined[param] += 1;
        } else if seen.insert((part, binders)) {
            for (child, entered) in matched_children(part, binders).unwrap_or_default() {
                self.count(child, binders + entered, seen);
            }
        }
    }
}

/// The index of which a type is the η-expansion.
fn contracted(ty: Ty<'_>) -> Option<Index> {
    let (mut body, mut lambdas) = (ty, 0);
    while let TyForm::Lambda(_, _, inner) = body.form() {
        (body, lambdas) = (inner, lambdas + 1);
    }
    let TyForm::Neutral(Head::Bound(Index(head)), spine) = body.form() else { return None };
    let passes_on = spine.len() == lambdas as usize
        && spine.iter().zip((0..lambdas).rev()).all(|(&arg, index)| contracted(arg) == Some(Index(index)));
    head.checked_sub(lambdas).filter(|_| passes_on).map(Index)
}

/// The parts that matching goes into, each with the number of binders that it enters. There are none
/// where a parameter is applied: that is higher-order matching.
fn matched_children(ty: Ty<'_>, binders: u32) -> Option<Vec<(Ty<'_>, u32)>> {
    match ty.form() {
        TyForm::Neutral(Head::Bound(Index(index)), _) if index >= binders => None,
        TyForm::Top | TyForm::Bottom => Some(Vec::new()),
        TyForm::Arrow(domain, codomain) => Some(vec![(domain, 0), (codomain, 0)]),
        TyForm::Forall(_, _, body) | TyForm::Lambda(_, _, body) => Some(vec![(body, 1)]),
        TyForm::Neutral(_, spine) => Some(spine.iter().map(|&arg| (arg, 0)).collect()),
    }
}

fn same_head<'a>(left: Ty<'a>, right: Ty<'a>) -> bool {
    match (left.form(), right.form()) {
        (TyForm::Neutral(left, _), TyForm::Neutral(right, _)) => left == right,
        (left, right) => discriminant(&left) == discriminant(&right),
    }
}

/// Whether an argument has the shape of the η-expanded parameter that it is matched with.
fn same_shape<'a>(expansion: Ty<'a>, arg: Ty<'a>) -> bool {
    match (expansion.form(), arg.form()) {
        (TyForm::Lambda(_, domain, body), TyForm::Lambda(_, arg_domain, arg_body)) => {
            domain.has_shape_of(arg_domain) && same_shape(body, arg_body)
        }
        (TyForm::Lambda(..), _) | (_, TyForm::Lambda(..)) => false,
        _ => true,
    }
}

impl<'a> Search<'_, '_, 'a> {
    /// Matches one side of a goal. Its head is left as it is, for the search itself goes on from there.
    /// It is a doubt, and not `false`, if a match might lie beyond a limit or inside an opaque type.
    pub fn matches(
        &mut self,
        context: Context<'a>,
        assumption: Var<'a>,
        pattern: &Pattern<'a>,
        ty: Ty<'a>,
        found: &mut Substitution<'a>,
    ) -> Result<bool, Doubt<'a>> {
        let (rewritten, tried) = Default::default();
        let mut matcher =
            Matcher { search: self, context, assumption, rewrites: MAX_REWRITES, rewritten, tried, doubt: None };
        match (matcher.whole(pattern, ty, found), matcher.doubt) {
            (true, _) => Ok(true),
            (false, _) if self.is_out_of_fuel() => Err(Doubt::OutOfFuel),
            (false, doubt) => doubt.map_or(Ok(false), Err),
        }
    }
}

struct Matcher<'m, 'q, 's, 'a> {
    search: &'m mut Search<'q, 's, 'a>,
    context: Context<'a>,
    assumption: Var<'a>,
    rewrites: u32,
    /// Each rule of a head asks for the rewritings of the same parts, which would cost twice as much at each level.
    rewritten: FxHashMap<Ty<'a>, Vec<Ty<'a>>>,
    /// The parts, under so many binders, and the types that have been rewritten for them since the last
    /// success. Supertypes are reached by many paths, and one visit is enough.
    tried: FxHashSet<(Ty<'a>, u32, Ty<'a>)>,
    /// Why a rewriting may have been missed
    doubt: Option<Doubt<'a>>,
}

impl<'a> Matcher<'_, '_, '_, 'a> {
    fn whole(&mut self, pattern: &Pattern<'a>, ty: Ty<'a>, found: &mut Substitution<'a>) -> bool {
        found.resize(pattern.mentioned.len(), None);
        pattern.admits_head_of(ty) && (pattern.ty.is_locally_closed() || self.part(pattern, pattern.ty, 0, ty, found))
    }

    fn part(
        &mut self,
        pattern: &Pattern<'a>,
        part: Ty<'a>,
        binders: u32,
        ty: Ty<'a>,
        found: &mut Substitution<'a>,
    ) -> bool {
        if let Some(param) = pattern.parameter(part, binders) {
            found[param].get_or_insert(ty);
            return ty.is_locally_closed() && same_shape(part, ty);
        }
        let Some(parts) = matched_children(part, binders).filter(|_| part != ty) else { return true };
        let before = found.clone();
        if same_head(part, ty) && self.search.spend() {
            let children = matched_children(ty, binders).unwrap_or_default();
            let mut pairs = parts.into_iter().zip(children);
            if pairs.all(|((part, entered), (child, _))| self.part(pattern, part, binders + entered, child, found)) {
                return true;
            }
        }
        if part == pattern.ty || !self.tried.insert((part, binders, ty)) {
            return false;
        }
        let is_match = self.rewritings(ty).into_iter().any(|rewritten| {
            found.clone_from(&before);
            self.part(pattern, part, binders, rewritten, found)
        });
        if is_match {
            self.tried.clear();
        }
        is_match
    }

    /// What a type steps up to: its bound, and the results of the assumptions that it triggers.
    fn rewritings(&mut self, ty: Ty<'a>) -> Vec<Ty<'a>> {
        if let Some(opaque) = ty.head().filter(|head| head.role() == Role::Opaque) {
            self.doubt.get_or_insert(Doubt::Opaque(opaque));
        }
        if !ty.is_locally_closed() {
            return Vec::new();
        }
        if self.rewrites == 0 {
            self.doubt.get_or_insert(Doubt::Unmatched(self.assumption));
            return Vec::new();
        }
        self.rewrites -= 1;
        if let Some(known) = self.rewritten.get(&ty) {
            return known.clone();
        }
        let store = self.search.store;
        self.search.consult(ty, store.top());
        let mut results = Vec::from_iter(store.bounds(ty).map(|(_, upper)| upper).filter(|upper| !upper.is_top()));
        for assumption in self.search.triggered(self.context, Side::Sub, ty) {
            let mut found = Substitution::default();
            if !assumption.is_two_sided() && self.whole(&assumption.lower, ty, &mut found) {
                results.extend(self.search.instance(assumption.var, &found).map(|(_, (_, upper))| upper));
            }
        }
        self.rewritten.insert(ty, results.clone());
        results
    }
}
