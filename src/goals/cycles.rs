//! Cyclic aliases, bounds and inheritance. No ordered context has a place for them.

use rustc_hash::FxHashSet;

use super::{Claim, Collector, Question, Site, head_span};
use crate::calculus::{Ty, Var};
use crate::encode::{Detail, Origin, RuleOrigin, Value};
use crate::symbols::{Symbol, TypeForm};

/// How many types are passed in the search for a cycle of bounds.
const MAX_VISITED: usize = 500;

/// Sees that each cycle is reported once.
#[derive(Default)]
pub struct Ledger<'a> {
    reported: FxHashSet<Symbol<'a>>,
    /// The cycles of aliases that the encoder has met, and that no definition has claimed
    unclaimed: Vec<Vec<Symbol<'a>>>,
    /// How many it had met when it was last asked
    met: usize,
}

impl<'a> Collector<'_, '_, 'a> {
    /// Reports the cycle that a definition is the first member of.
    pub(super) fn raise_cycles(&mut self, symbol: Symbol<'a>) {
        let (site, abandoned) = (Site::of(symbol.def().owner), self.encoder.abandoned().len());
        let cycle = match symbol.as_type() {
            Some(def) if def.form == TypeForm::Opaque => self.opaque_cycle(symbol),
            Some(def) if def.alias.is_some() => {
                self.encoder.declared(symbol);
                self.claim_cycle(|cycle| cycle.contains(&symbol))
            }
            Some(def) if def.lower.is_some() || def.upper.is_some() => self.bound_cycle(symbol),
            None if self.cycles.reported.contains(&symbol) => None,
            None if symbol.as_class().is_some() && self.encoder.resolver.is_cyclic(symbol) => {
                Some(self.inheritance_cycle(symbol))
            }
            _ => None,
        };
        match (cycle, self.encoder.abandoned()[abandoned..].last()) {
            (Some(cycle), _) => self.report_cycle(site, cycle, symbol),
            // A cycle through a value, or one that makes a new path each time round, is not told from a deep type.
            (None, Some(gap)) => self.raise_open(head_span(symbol), site, gap.clone()),
            (None, None) => {}
        }
    }

    /// Aliases of different parents may form a cycle that none of the parents has.
    pub(super) fn raise_mixin_cycles(&mut self, site: Site<'a>, class: Symbol<'a>) {
        if self.encoder.resolver.parents(class).known.len() < 2 {
            return;
        }
        let aliases: Vec<_> = self.type_members(class).iter().copied().filter(|member| member.is_alias()).collect();
        if aliases.iter().any(|alias| alias.owner() != aliases[0].owner()) {
            let this = self.encoder.this(&self.env, class);
            (self.cycles.unclaimed, self.cycles.met) = (Vec::new(), self.encoder.alias_cycles().len());
            aliases.iter().for_each(|alias| drop(self.encoder.type_member(this, alias.name())));
            if let Some(cycle) = self.claim_cycle(|cycle| cycle.iter().any(|member| member.owner() != cycle[0].owner()))
            {
                self.report_cycle(site, cycle, class);
            }
        }
    }

    fn claim_cycle(&mut self, is_wanted: impl Fn(&[Symbol<'a>]) -> bool) -> Option<Vec<Symbol<'a>>> {
        let (Ledger { unclaimed, met, .. }, all) = (&mut self.cycles, self.encoder.alias_cycles());
        unclaimed.extend_from_slice(&all[std::mem::replace(met, all.len())..]);
        unclaimed.iter().position(|cycle| is_wanted(cycle)).map(|at| unclaimed.swap_remove(at))
    }

    fn report_cycle(&mut self, site: Site<'a>, mut cycle: Vec<Symbol<'a>>, at: Symbol<'a>) {
        if !cycle.iter().all(|member| self.cycles.reported.contains(member)) {
            let start = cycle.iter().position(|&member| member == at).unwrap_or(0);
            cycle.rotate_left(start);
            self.cycles.reported.extend(&cycle);
            self.raise(head_span(at), site, Claim::Acyclic(cycle), Question::Refuted, None);
        }
    }

    fn variable_of(&mut self, symbol: Symbol<'a>) -> Option<Var<'a>> {
        let Value::Known { ty, .. } = self.encoder.declared(symbol) else { return None };
        self.encoder.as_variable(ty)
    }

    /// An opaque type is an alias where it is defined, so it cannot mention itself, not even through other aliases.
    fn opaque_cycle(&mut self, symbol: Symbol<'a>) -> Option<Vec<Symbol<'a>>> {
        let (var, mut path) = (self.variable_of(symbol)?, Vec::new());
        self.expands_to(var, var, &mut FxHashSet::default(), &mut path).then_some(path)
    }

    fn expands_to(
        &mut self,
        goal: Var<'a>,
        var: Var<'a>,
        seen: &mut FxHashSet<Var<'a>>,
        path: &mut Vec<Symbol<'a>>,
    ) -> bool {
        let Some(Origin::Member(member)) = self.encoder.origin(var).cloned() else { return false };
        let is_defined = member.symbol.as_type().is_some_and(|def| def.alias.is_some());
        if !is_defined || seen.len() == MAX_VISITED || !seen.insert(var) {
            return false;
        }
        let kind = match var.is_alias() {
            true => var.kind(),
            false => self.encoder.bounds(&member.env, member.symbol, Detail::Transparent).kind,
        };
        path.push(member.symbol);
        let mut mentioned = kind.result().0.free_vars().into_iter();
        let found = mentioned.any(|next| next == goal || self.expands_to(goal, next, seen, path));
        path.truncate(path.len() - usize::from(!found));
        found
    }

    /// An upper bound may mention its own type only inside an argument, and a lower bound not at all.
    fn bound_cycle(&mut self, symbol: Symbol<'a>) -> Option<Vec<Symbol<'a>>> {
        let var = self.variable_of(symbol)?;
        self.encoder.state_supertypes(var);
        // A variable's kind mentions only older ones, so a cycle needs a bound that is stated apart.
        let is_bound = |rule: &Var<'a>| matches!(self.encoder.origin(*rule), Some(Origin::Rule(RuleOrigin::Bound(_))));
        let stated: Vec<_> = var.rules().into_iter().filter(is_bound).map(|rule| rule.kind().result()).collect();
        let is_own_lower_bound =
            |&(lower, upper): &(Ty<'a>, Ty<'a>)| upper.head() == Some(var) && lower.free_vars().contains(&var);
        if stated.iter().any(is_own_lower_bound) {
            return Some(vec![symbol]);
        }
        let (_, own) = self.encoder.generic_instance(var);
        [true, false].into_iter().filter(|_| !stated.is_empty()).find_map(|up| {
            let mut path = vec![symbol];
            let first = self.bounds_toward(own, up);
            let mut seen = FxHashSet::default();
            first.into_iter().any(|bound| self.leads_to(var, bound, up, &mut seen, &mut path)).then_some(path)
        })
    }

    fn leads_to(
        &mut self,
        goal: Var<'a>,
        ty: Ty<'a>,
        up: bool,
        seen: &mut FxHashSet<Ty<'a>>,
        path: &mut Vec<Symbol<'a>>,
    ) -> bool {
        let Some((head, spine)) = ty.as_neutral().filter(|_| seen.len() < MAX_VISITED && seen.insert(ty)) else {
            return false;
        };
        let next = match self.encoder.origin(head) {
            _ if head == goal => return true,
            Some(Origin::And | Origin::Or) => spine.to_vec(),
            Some(Origin::Param { .. } | Origin::Member(_) | Origin::Singleton { .. }) => self.bounds_toward(ty, up),
            _ => return false,
        };
        let length = path.len();
        path.extend(self.encoder.symbol_of(head));
        let found = next.into_iter().any(|bound| self.leads_to(goal, bound, up, seen, path));
        if !found {
            path.truncate(length);
        }
        found
    }

    fn bounds_toward(&mut self, ty: Ty<'a>, up: bool) -> Vec<Ty<'a>> {
        if up { self.encoder.upper_bounds(ty) } else { self.encoder.lower_bounds(ty) }
    }

    fn inheritance_cycle(&mut self, class: Symbol<'a>) -> Vec<Symbol<'a>> {
        let mut cycle = vec![class];
        loop {
            let parents = self.encoder.resolver.parents(cycle[cycle.len() - 1]);
            // Some parent leads back, so an only one does.
            let is_only = parents.known.len() == 1;
            let mut leading_back = parents
                .known
                .iter()
                .copied()
                .filter(|&parent| is_only || self.encoder.resolver.derives_from(parent, class));
            match leading_back.next().filter(|parent| !cycle.contains(parent)) {
                Some(parent) => cycle.push(parent),
                None => return cycle,
            }
        }
    }
}
