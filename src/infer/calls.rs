//! A call, from what its name refers to: the alternative that is taken, what is left for its result, and what is done
//! where none can be.

use std::rc::Rc;

use super::adaptation::Fit;
use super::alignment::{Alignment, Misalignment, is_empty};
use super::callee::Form;
use super::constraints::Constraints;
use super::overloads::Candidate;
use super::references::Target;
use super::{At, Expected, Failure, Instantiation, Part, Place, TypeArguments, Typer};
use crate::calculus::Ty;
use crate::encode::{Gap, Reason};
use crate::symbols::{ExprId, ExprKind, List, TermForm, is_assignment};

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
            if let Failure::Demand(place) = failure {
                let need = &mut self.typing.demands[place].need;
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
                self.bind_types(&mut Constraints::new(at.scope), callee, alignment, env);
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
