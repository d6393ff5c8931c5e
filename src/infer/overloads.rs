//! Finds the one alternative of a call that could apply, and the extension that may take its place.

use std::rc::Rc;

use super::adaptation::Fit;
use super::alignment::{Alignment, Argument, Misalignment, Written, is_empty, is_repeated};
use super::callee::Callee;
use super::{At, Expected, Typer};
use crate::calculus::Ty;
use crate::encode::{Gap, Reason};
use crate::symbols::{ClauseId, ExprId, ExprKind, List, ScopeId};

/// An alternative whose clauses suit the lists of a call.
pub type Candidate<'c, 'a> = (&'c Callee<'a>, Alignment<'a>);

impl<'a> Typer<'_, '_, 'a> {
    /// Whether an overload is left after a look at the lists alone.
    pub(super) fn has_the_shape(
        &mut self,
        callee: &Callee<'a>,
        alignment: &Alignment<'a>,
        lists: &[List],
        expected: Expected<'a>,
    ) -> bool {
        let table = &callee.symbol.unit.table;
        let counts_agree = |&(clause, written): &(ClauseId, Option<Written<'a>>)| {
            written.is_none_or(|(args, _)| args.len() == table[clause].params.len())
        };
        let may_be_a_function = match expected {
            Expected::Anything | Expected::Settled => false,
            Expected::Unseen => true,
            Expected::Type(required, ..) => self.as_function(required).is_some(),
        };
        let takes_no_list = !lists.is_empty() && alignment.leftover.len() == lists.len() && !is_empty(&lists[0]);
        let can_be_applied = |this: &mut Self| {
            let env = this.view_of(callee);
            let result = this.result_of(callee, &env);
            callee.clauses().next().is_some() || !this.own_member(ScopeId::ROOT, result, "apply").is_absent
        };
        alignment.types.iter().all(counts_agree)
            && (alignment.lacking.is_empty() || may_be_a_function || lists.iter().any(|it| !it.operands().is_empty()))
            && (!takes_no_list || can_be_applied(self))
    }

    /// The candidate that the compiler takes. If that is not known, all that are left may still have one result.
    pub(super) fn choose<'c>(
        &mut self,
        at: At,
        mut candidates: Vec<Candidate<'c, 'a>>,
        expected: Expected<'a>,
    ) -> Result<Candidate<'c, 'a>, Option<Ty<'a>>> {
        if candidates.len() <= 1 {
            return candidates.pop().ok_or(None);
        }
        // Which method is made a function is not worked out.
        if candidates.iter().any(|(_, alignment)| !alignment.lacking.is_empty() && alignment.passed.is_empty()) {
            return Err(None);
        }
        // A function literal waits for the types of its parameters.
        let passed = candidates.iter().flat_map(|(_, alignment)| &alignment.passed);
        let mut operands: Vec<_> = passed.filter_map(|(_, it)| it.expr()).flat_map(|it| self.leaves(it)).collect();
        operands.retain(|&operand| !self.is_function_literal(operand));
        self.ignore(operands);
        let mut tried: Vec<_> = candidates
            .into_iter()
            .map(|(callee, alignment)| {
                let (fit, result) = self.trial(at, callee, &alignment, Expected::Unseen);
                let is_whole = alignment.leftover.is_empty() && alignment.lacking.is_empty();
                (if is_whole { fit } else { fit.min(Fit::Unsure) }, result, (callee, alignment))
            })
            .collect();
        let is_sure = |(fit, _, (callee, _)): &(Fit, _, Candidate<'c, 'a>)| *fit == Fit::Yes && callee.doubt.is_none();
        // Conversions are tried only if no alternative applies without.
        let least = if tried.iter().any(is_sure) { Fit::Widened } else { Fit::Converted };
        if tried.iter().all(|(fit, ..)| *fit == Fit::No) {
            // For `n + x`, the alternative to speak of is the one that takes another `Int`.
            let mut is_alike = |(_, _, (callee, _)): &(_, _, Candidate<'c, 'a>)| {
                let written = callee.symbol.value_params().next().and_then(|param| param.as_term()?.result.as_ref());
                written.is_some_and(|it| {
                    self.encoder().resolver.classes(callee.symbol.unit, it).known.first()
                        == callee.symbol.owner().as_ref()
                })
            };
            return Ok(tried.swap_remove(tried.iter().position(&mut is_alike).unwrap_or(0)).2);
        }
        tried.retain(|(fit, ..)| *fit >= least);
        let exact: Vec<_> = (0..tried.len()).filter(|&it| is_sure(&tried[it]) && self.is_exact(&tried[it].2)).collect();
        match (tried.len(), &exact[..]) {
            (1, _) => Ok(tried.swap_remove(0).2),
            // The expected type may make the compiler pass over the most specific.
            (_, &[best])
                if !self.prefers_another(at, tried[best].1, tried.iter().map(|it| it.1).collect(), expected) =>
            {
                Ok(tried.swap_remove(best).2)
            }
            _ => {
                let is_common = |(_, result, (_, it)): &(_, Ty<'a>, Candidate<'c, 'a>)| {
                    *result == tried[0].1 && it.leftover.is_empty() && it.lacking.is_empty()
                };
                Err(tried.iter().all(is_common).then_some(tried[0].1))
            }
        }
    }

    /// The arguments of `a op (b, c)` are typed apart, since some alternatives take a tuple and others do not.
    fn leaves(&self, operand: ExprId) -> Vec<ExprId> {
        match &self.expr(operand).kind {
            ExprKind::Tuple(parts) => parts.iter().copied().chain([operand]).collect(),
            _ => vec![operand],
        }
    }

    /// Whether each parameter has the very type of its argument. No other alternative that applies is more specific.
    fn is_exact(&mut self, (callee, alignment): &Candidate<'_, 'a>) -> bool {
        let env = self.view_of(callee);
        alignment.types.iter().all(|(_, written)| written.is_some())
            && alignment.defaults.is_empty()
            && !callee.symbol.value_params().any(is_repeated)
            && alignment.passed.iter().all(|&(param, argument)| {
                let Some(found) = self.type_of_argument(argument) else { return false };
                let (found, declared) = (self.underlying(found), self.encoder().written_type(&env, param));
                self.peel(found).0 == self.peel(declared).0
            })
    }

    fn prefers_another(&mut self, at: At, best: Ty<'a>, results: Vec<Ty<'a>>, expected: Expected<'a>) -> bool {
        let mut fit = |ty| self.tentatively(|this| this.demand(at, ty, expected));
        fit(best) == Fit::No && results.into_iter().any(|other| fit(other) != Fit::No)
    }

    /// Where a member does not apply, the compiler tries the extensions of its name.
    pub(super) fn rival(
        &mut self,
        at: At,
        (receiver, name): (Ty<'a>, &'a str),
        chosen: &Callee<'a>,
        lists: &'a [List],
        expected: Expected<'a>,
    ) -> Option<Rc<Gap>> {
        let args: Vec<_> =
            lists.iter().flat_map(List::operands).filter_map(|it| self.typing.type_of(it.value)).collect();
        let found = self.extensions(at, receiver, name, &args);
        let callees = found.all.iter().flat_map(|extension| &extension.callees);
        let is_chosen = |it: &Callee<'a>| it.symbol == chosen.symbol && it.prefix == chosen.prefix;
        let may_apply =
            callees.filter(|it| !is_chosen(it)).any(|callee| match self.aligned_or_tupled(callee, lists, &args) {
                Ok(alignment) => {
                    self.definition(callee.symbol);
                    let expected = if alignment.leftover.is_empty() { expected } else { Expected::Anything };
                    let (fit, result) = self.trial(at, callee, &alignment, expected);
                    let is_whole = alignment.lacking.is_empty();
                    fit != Fit::No
                        && (!is_whole || self.tentatively(|this| this.demand(at, result, expected)) != Fit::No)
                }
                Err(misalignment) => misalignment != Misalignment::Certain,
            });
        (may_apply || found.is_open).then(|| Gap::of(Reason::Extension, name))
    }

    /// The lists of a call as they are, or its one list as a tuple.
    fn aligned_or_tupled(
        &mut self,
        callee: &Callee<'a>,
        lists: &'a [List],
        args: &[Ty<'a>],
    ) -> Result<Alignment<'a>, Misalignment> {
        let (Err(Misalignment::Tupled), [_], [_, _, ..]) = (Alignment::of(callee, lists), lists, args) else {
            return Alignment::of(callee, lists);
        };
        self.encoder().resolver.numbered("Tuple", args.len()).ok_or(Misalignment::Certain)?;
        let mut alignment = Alignment::of(callee, &[])?;
        let param = alignment.lacking.first().and_then(|clause| clause.params.first()).ok_or(Misalignment::Possible)?;
        let elements: Vec<_> = args.iter().map(|&arg| self.guess(arg)).collect();
        alignment.passed.push((callee.symbol.sibling(*param), Argument::Typed(self.encoder().tuple_of(&elements))));
        alignment.lacking.remove(0);
        Ok(alignment)
    }
}
