//! Finds what a call calls: the one alternative that could apply, or an extension in its place.

use std::rc::Rc;

use super::adaptation::Fit;
use super::alignment::{Alignment, Argument, Misalignment, is_empty, is_repeated};
use super::callee::{Callee, Form};
use super::references::Target;
use super::{At, Expected, Failure, Instantiation, Need, Part, Place, TypeArguments, Typer};
use crate::calculus::Ty;
use crate::encode::{Gap, Reason};
use crate::symbols::{ExprId, ExprKind, List, TermForm, is_assignment};

/// An alternative whose clauses suit the lists of a call.
type Candidate<'c, 'a> = (&'c Callee<'a>, Alignment<'a>);

impl<'a> Typer<'_, '_, 'a> {
    /// The type of `function` with its lists, of which there may be none.
    pub(super) fn call(
        &mut self,
        whole: ExprId,
        function: ExprId,
        lists: &'a [List],
        expected: Expected<'a>,
    ) -> Ty<'a> {
        let (at, target) = (self.at(whole), self.target(function));
        match (&self.expr(function).kind, target.selection, lists) {
            (&ExprKind::Select(left, _), Some((receiver, name)), [_]) if is_assignment(name) => {
                let operator = &name[..name.len() - 1];
                if target.is_absent {
                    return self.apart(|this| this.reassign(at, left, receiver, operator, lists));
                }
                let (before, result) = (self.failures.len(), self.apply_target(at, target, lists, expected));
                // If `+=` does not apply, the compiler tries `+`.
                if self.failures.len() == before || self.encoder().is_singleton(receiver) {
                    return result;
                }
                self.excuse_failures(before, &Gap::of(Reason::Overloaded, name));
                self.guess(result)
            }
            (_, _, []) => {
                let variable = self.as_variable(&target).map(|variable| (whole, variable.symbol));
                self.variables.extend(variable);
                self.apply_target(at, target, lists, expected)
            }
            _ => self.apply_target(at, target, lists, expected),
        }
    }

    /// `left += b` as `left = left + b`
    fn reassign(&mut self, at: At, left: ExprId, receiver: Ty<'a>, operator: &'a str, lists: &'a [List]) -> Ty<'a> {
        let variable = self.variables.get(&left).copied();
        let expected =
            variable.map_or(Expected::Unseen, |it| self.expecting(receiver, Place::Assigned(it), Part::Whole));
        let operator = self.member(at, receiver, operator);
        let result = self.apply_target(at, operator, lists, expected);
        self.demand(at, result, expected);
        let unit = self.standard("Unit");
        self.guess_unless(variable.is_some(), unit)
    }

    pub(super) fn apply_target(
        &mut self,
        at: At,
        target: Target<'a>,
        lists: &'a [List],
        expected: Expected<'a>,
    ) -> Ty<'a> {
        if let Some(value) = target.value {
            return self.apply_value(at, value, lists, expected);
        }
        target.callees.iter().for_each(|callee| self.definition(callee.symbol));
        let (mut candidates, mut may_adapt) = (Vec::new(), false);
        for callee in &target.callees {
            match Alignment::of(callee, lists) {
                Ok(alignment) => candidates.push((callee, alignment)),
                Err(Misalignment::Certain) => {}
                Err(Misalignment::Tupled) => may_adapt = true,
                Err(Misalignment::Possible) => return self.abandon(at, &target, lists, Reason::Arguments),
            }
        }
        let is_overloaded = target.callees.len() > 1;
        if is_overloaded {
            candidates.retain(|(callee, alignment)| self.has_the_shape(callee, alignment, lists, expected));
        }
        let (before, is_contested) = (self.failures.len(), candidates.len() > 1);
        let chosen = match self.choose(at, candidates, expected) {
            Ok(chosen) => chosen,
            Err(result) => {
                let reason = if is_overloaded { Reason::Overloaded } else { Reason::Arguments };
                let unknown = self.abandon(at, &target, lists, reason);
                return result.unwrap_or(unknown);
            }
        };
        let (callee, alignment) = &chosen;
        let first_instantiation = self.typing.instantiations.len();
        let (fit, mut result) = self.apply(
            at,
            callee,
            alignment,
            if alignment.leftover.is_empty() { expected } else { Expected::Anything },
        );
        let overloaded = || Gap::of(Reason::Overloaded, callee.title().name());
        // Type arguments that do not fit one alternative make the compiler take another.
        if let Some(written) = self.typing.instantiations.get_mut(first_instantiation).filter(|_| is_contested)
            && matches!(written.args, TypeArguments::Written(_))
        {
            written.guess = Some(overloaded());
        }
        if fit != Fit::Yes {
            let rival = target.selection.and_then(|selection| self.rival(at, selection, callee, lists, expected));
            if let Some(excuse) = rival.or_else(|| may_adapt.then(overloaded)) {
                self.excuse_failures(before, &excuse);
                result = self.doubted(result, Some(&excuse));
            }
        }
        for &failure in self.failures[before..].iter().filter(|_| is_overloaded) {
            if let Failure::Demand(place) = failure
                && let need @ Need { place: Place::Argument { .. }, .. } = &mut self.typing.demands[place].need
            {
                need.is_overloaded |= matches!(need.place, Place::Argument { callee: it, .. } if it == callee.title());
            }
        }
        let mut leftover = alignment.leftover;
        if leftover.len() == lists.len() && !lists.is_empty() {
            // Java's `size()` may be Scala's `size`.
            if is_empty(&lists[0])
                && callee.symbol.as_term().is_some_and(|term| term.form == TermForm::Def)
                && self.own_member(at.scope, result, "apply").is_absent
            {
                leftover = &lists[1..];
            } else if callee.symbol.name() == "apply" {
                return self.abandon(at, &target, lists, Reason::Arguments);
            }
        }
        self.apply_value(at, result, leftover, expected)
    }

    fn apply_value(&mut self, at: At, value: Ty<'a>, lists: &'a [List], expected: Expected<'a>) -> Ty<'a> {
        if lists.is_empty() {
            return value;
        }
        let wide = self.underlying(value);
        let target = if self.is_context_function(wide) {
            Target::missing(Gap::of(Reason::UnresolvedCall, "apply"))
        } else {
            self.member(at, value, "apply")
        };
        self.apply_target(at, target, lists, expected)
    }

    /// Whether an overload is left after a look at the lists alone.
    fn has_the_shape(
        &mut self,
        callee: &Callee<'a>,
        alignment: &Alignment<'a>,
        lists: &[List],
        expected: Expected<'a>,
    ) -> bool {
        let table = &callee.symbol.unit.table;
        let counts_agree = |&(clause, written): &(_, Option<(&[_], _)>)| {
            written.is_none_or(|(args, _)| args.len() == table[clause as crate::symbols::ClauseId].params.len())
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
            callee.clauses().next().is_some()
                || !this.own_member(crate::symbols::ScopeId::ROOT, result, "apply").is_absent
        };
        alignment.types.iter().all(counts_agree)
            && (alignment.lacking.is_empty() || may_be_a_function || lists.iter().any(|it| !it.operands().is_empty()))
            && (!takes_no_list || can_be_applied(self))
    }

    /// The candidate that the compiler takes. If that is not known, all that are left may still have one result.
    fn choose<'c>(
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
    fn rival(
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

    /// Gives up on a call. Its arguments are still checked, and so are its written types, as far as they can be.
    pub(super) fn abandon(&mut self, at: At, target: &Target<'a>, lists: &'a [List], reason: Reason) -> Ty<'a> {
        let gap = target.callees.first().map(|it| Gap::of(reason, it.title().name())).or(target.gap.clone());
        gap.iter().for_each(|gap| self.skip(at.span, Rc::clone(gap)));
        for (place, list) in lists.iter().enumerate() {
            self.ignore(list.operands().iter().map(|operand| operand.value));
            let List::Types { args, span } = list else { continue };
            let aligned = target.callees.iter().filter_map(|it| Some((it, Alignment::of(it, &lists[..=place]).ok()?)));
            let mut fitting: Vec<_> = aligned.filter(|(_, it)| it.leftover.is_empty()).collect();
            let count = |(callee, it): &Candidate<'_, 'a>| {
                it.types
                    .iter()
                    .rfind(|(_, written)| written.is_some())
                    .map(|&(id, _)| callee.symbol.unit.table[id].params.len())
            };
            fitting.sort_by_key(|it| count(it) != Some(args.len()));
            let before = self.typing.instantiations.len();
            if let Some((callee, alignment)) = fitting.first().filter(|(it, _)| !matches!(it.form, Form::Extension(_)))
            {
                let env = self.view_of(callee);
                self.bind_types(&mut super::constraints::Constraints::new(at.scope), callee, alignment, env);
                let own = self.typing.instantiations.drain(before..).next_back();
                let rivalry = (target.callees.len() > 1).then(|| Gap::of(Reason::Overloaded, callee.title().name()));
                self.typing.instantiations.extend(own.map(|it| Instantiation { guess: it.guess.or(rivalry), ..it }));
            }
            if self.typing.instantiations.len() == before {
                let is_missing = |gap: &Rc<Gap>| gap.reason == Reason::UnresolvedName;
                let gap = gap
                    .clone()
                    .filter(is_missing)
                    .unwrap_or_else(|| Gap::quoting(Reason::UnresolvedCall, self.unit, *span));
                let (callee, args) = (Err(gap), TypeArguments::Written(args));
                self.typing.instantiations.push(Instantiation {
                    span: *span,
                    scope: at.scope,
                    callee,
                    args,
                    guess: None,
                });
            }
        }
        self.gap()
    }
}

impl Argument<'_> {
    pub fn expr(self) -> Option<ExprId> {
        if let Self::Expr(expr) | Self::Splat(expr) = self { Some(expr) } else { None }
    }
}
