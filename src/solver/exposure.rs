//! Finds the arrows and quantifiers above a type, so that a term of that type can be applied.
//!
//! In a context without inequations there is at most one that matters, at the end of the chain of
//! upper bounds. An assumption can put any number there, and can hide some from matching.

use super::Doubt;
use super::assumption::{Assumption, Side};
use super::matching::Substitution;
use super::search::Search;
use super::verdict::Stop;
use crate::calculus::Judgment::Subtype;
use crate::calculus::{Context, Role, Ty, TyForm};

/// How many supertypes of one type may be reached through assumptions.
const MAX_DETOURS: usize = 64;

impl<'a> Search<'_, '_, 'a> {
    /// The supertypes of `ty` that are not neutral. Every other arrow or quantifier above it is above
    /// one of these by CST-Arr, CST-All or CST-Bot, unless `doubt` is set.
    pub fn expose(&mut self, context: Context<'a>, ty: Ty<'a>, doubt: &mut Option<Doubt<'a>>) -> Vec<Ty<'a>> {
        let (mut above, mut next, mut detours) = (vec![ty], 0, 0);
        while let Some(&sub) = above.get(next) {
            next += 1;
            if detours > MAX_DETOURS || !self.spend() {
                doubt.get_or_insert(Doubt::OutOfFuel);
                break;
            }
            let bound = self.store.bounds(sub).map(|(_, upper)| upper);
            above.extend(bound.filter(|upper| !above.contains(upper)));
            for sup in self.proposals(context, sub, doubt) {
                if above.contains(&sup) {
                    continue;
                }
                match self.prove(context, Subtype(sub, sup)) {
                    Ok(_) => {
                        above.push(sup);
                        detours += 1;
                    }
                    Err(Stop::Unknown(cause)) => *doubt = doubt.or(Some(cause)),
                    Err(Stop::Fails(_)) => {}
                }
            }
        }
        above.retain(|ty| !matches!(ty.form(), TyForm::Neutral(..)));
        above
    }

    /// The upper bounds of the assumptions that `sub` might enter.
    fn proposals(&mut self, context: Context<'a>, sub: Ty<'a>, doubt: &mut Option<Doubt<'a>>) -> Vec<Ty<'a>> {
        self.consult(sub, self.store.top());
        let opaque = sub.head().filter(|head| head.role() == Role::Opaque).map(Doubt::Opaque);
        *doubt = doubt.or(opaque).or_else(|| self.left_out(context, sub));
        let mut proposals: Vec<_> = self.cuts(context).iter().map(|cut| cut.upper.ty).collect();
        for assumption in self.triggered(context, Side::Sub, sub) {
            let mut found = Substitution::default();
            if assumption.is_two_sided() {
                *doubt = doubt.or((!keeps_head(&assumption)).then_some(Doubt::Unmatched(assumption.var)));
                continue;
            }
            match self.matches(context, assumption.var, &assumption.lower, sub, &mut found) {
                Ok(true) => match self.instance(assumption.var, &found) {
                    Some((_, (_, upper))) => proposals.push(upper),
                    None => *doubt = doubt.or(Some(Doubt::OutOfFuel)),
                },
                Ok(false) => {}
                Err(cause) => *doubt = doubt.or(Some(cause)),
            }
        }
        proposals
    }
}

/// Whether it is a rule of variance, which leads to nothing that the ways out of its head do not.
fn keeps_head(assumption: &Assumption<'_>) -> bool {
    assumption.lower.ty.head().is_some_and(|head| assumption.upper.ty.head() == Some(head))
}
