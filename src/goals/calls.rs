//! The goals of expressions, from what inference has proposed: type arguments fit their parameters, and a value
//! fits its place. A `summon` of a subtyping asks for that subtyping.

use std::rc::Rc;

use super::{Argument, Claim, Collector, Purpose, Question, Site};
use crate::calculus::Judgment;
use crate::encode::{Gap, Value};
use crate::infer::{Demand, Inferred, Instantiation, Source, TypeArguments};
use crate::symbols::Symbol;

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn raise_demand(&mut self, demand: Demand<'a>) {
        let Demand { span, scope, found, required, need, guess } = demand;
        let question = Question::Ask(Judgment::Subtype(found, required));
        self.raise(span, Site::of(scope), Claim::Conforms { found, required, need }, question, guess);
    }

    pub(super) fn raise_type_arguments(&mut self, call: &Instantiation<'a>) {
        let (span, site, guess) = (call.span, Site::of(call.scope), call.guess.clone());
        match (&call.args, &call.callee) {
            (TypeArguments::Written(args), callee) => {
                let args = self.arguments(site, args);
                match *callee {
                    Ok((target, _)) if self.raise_summoned(site, target, &args, guess.as_ref()) => {}
                    Ok((target, ref operator)) => {
                        self.raise_fit(span, site, operator, args, Purpose::Call { target }, guess)
                    }
                    Err(ref gap) => self.raise_open(span, site, Rc::clone(gap)),
                }
            }
            (TypeArguments::Inferred { args, are_bounded: true }, &Ok((target, ref operator))) => {
                let argument = |it: &Inferred<'a>| Argument {
                    value: it.value.clone(),
                    span: if let Source::Argument(argument) = it.source { argument } else { span },
                    written: None,
                };
                self.raise_fit(
                    span,
                    site,
                    operator,
                    args.iter().map(argument).collect(),
                    Purpose::Inferred { target },
                    guess,
                );
            }
            (TypeArguments::Inferred { .. }, _) => {}
        }
    }

    /// Raises the goal of `summon[A <:< B]` or `implicitly[A =:= B]`, if the call is one of those.
    fn raise_summoned(
        &mut self,
        site: Site<'a>,
        target: Symbol<'a>,
        args: &[Argument<'a>],
        guess: Option<&Rc<Gap>>,
    ) -> bool {
        let is_summon = matches!(target.name(), "summon" | "implicitly")
            && target.owner().is_some_and(|it| {
                ["scala", "scala.runtime.stdLibPatches"].iter().any(|package| it.is_named(package, "Predef"))
            });
        let [Argument { value: ref value @ Value::Known { ty, .. }, span, written }] = *args else { return false };
        let Some((sub, sup, is_equality)) = self.encoder.as_evidence(ty).filter(|_| is_summon) else { return false };
        let judgment = if is_equality {
            Judgment::Equal(sub, sup, self.encoder.store.star())
        } else {
            Judgment::Subtype(sub, sup)
        };
        let guess = guess.cloned().or_else(|| self.encoder.doubt_about(value));
        self.raise(span, site, Claim::Summoned { sub, sup, is_equality, written }, Question::Ask(judgment), guess);
        true
    }
}
