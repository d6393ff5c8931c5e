//! What stands under the headline of a misfit: its labels, its reasons and its counterexample.

use super::misfit::{Parties, own_name, side, told_apart};
use super::prose::{adjective, heading, listed, named, with_article};
use super::scala;
use crate::calculus::Ty;
use crate::encode::{Origin, Param, Value};
use crate::explain::Finding;
use crate::explain::cause::blame::{Fault, Misfit};
use crate::explain::cause::inquiry::{Inquiry, known};
use crate::symbols::{Provenance, Variance};

impl<'a> Inquiry<'_, '_, 'a> {
    /// Adds the labels, the reasons and the counterexample.
    pub fn substantiate(&mut self, finding: &mut Finding, misfit: &Misfit<'a>, parties: &Parties) {
        self.mark(finding, misfit, parties);
        self.exemplify(finding, misfit, parties);
    }

    /// Adds the counterexample and the reasons, which speak of it unless it is a type lambda.
    pub fn exemplify(&mut self, finding: &mut Finding, misfit: &Misfit<'a>, parties: &Parties) {
        let concrete =
            self.concrete(misfit).map(|(concrete, example)| (concrete, scala::value(&self.judge.encoder, &example)));
        if let Some((_, example)) = &concrete {
            finding.diagnostic.counterexample.get_or_insert_with(|| example.clone());
        }
        let concrete = concrete.filter(|(_, example)| !example.contains("=>>"));
        self.reason(finding, concrete.as_ref().map_or(misfit, |(misfit, _)| misfit), parties);
    }

    /// Labels the requirement and the declaration that falls short, at the order where they clash.
    fn mark(&mut self, finding: &mut Finding, misfit: &Misfit<'a>, parties: &Parties) {
        let inner = misfit.innermost();
        let is_nested = !std::ptr::eq(inner, misfit);
        let Some(param) = inner.param.symbol else { return };
        match &inner.fault {
            Fault::Bound { breach, .. } => {
                let demand = format!("{} of {}", side(breach.is_upper), self.show(breach.bound));
                let message = match (is_nested, &misfit.fault) {
                    (_, Fault::Narrow { inner: first, .. }) if std::ptr::eq(&**first, inner) => {
                        format!("{} restricts its parameter here", parties.given)
                    }
                    (true, _) => format!("this asks for {demand}"),
                    (false, _) => format!("{} asks for {demand} here", parties.user),
                };
                finding.label(param, heading(param), message);
                let declared =
                    known(&inner.given).and_then(|ty| self.symbol(ty)).filter(|_| self.is_abstract(breach.found));
                match (declared, self.symbol(breach.found)) {
                    (Some(own), _) => {
                        let message = match self.bound_of(breach.found, breach.is_upper) {
                            Some(bound) if is_nested => {
                                format!("this admits {} of {}", any_side(breach.is_upper), self.show(bound))
                            }
                            Some(bound) => {
                                format!("only known to be {} of {}", side(breach.is_upper), self.show(bound))
                            }
                            None if is_nested && self.bound_of(breach.found, !breach.is_upper).is_none() => {
                                "this admits any type".into()
                            }
                            None => format!("this has no {} bound", if breach.is_upper { "upper" } else { "lower" }),
                        };
                        finding.label(own, heading(own), message);
                    }
                    (None, Some(own)) if own.unit.provenance != Provenance::Standard && own.as_term().is_none() => {
                        finding.label(own, heading(own), format!("{} is declared here", named(own)));
                    }
                    _ => {}
                }
            }
            &Fault::Variance { place, required, .. } => {
                let marked = param.type_params().nth(place).unwrap_or(param);
                let asks = format!("`{}` asks for {} type constructor", scala::mark(required), with_article(required));
                finding.label(marked, heading(marked), asks);
                let cause = self.variance_trail(inner).and_then(|trail| trail.cause);
                if let Some(cause) = cause {
                    let message = match cause.variance() {
                        Variance::Invariant => "invariant: it has neither `+` nor `-`".into(),
                        variance => format!("declared {}", adjective(variance)),
                    };
                    finding.label(cause, heading(cause), message);
                }
            }
            Fault::Narrow { .. } => {}
        }
    }

    fn reason(&mut self, finding: &mut Finding, misfit: &Misfit<'a>, parties: &Parties) {
        let Parties { user, given, .. } = parties;
        match &misfit.fault {
            Fault::Bound { args, breach } => {
                let (sub, sup) = breach.sides();
                if !args.is_empty() {
                    let (usage, relation) = (self.usage(&misfit.param, args), side(breach.is_upper));
                    let (bound, found) = (self.show(breach.bound), self.show(breach.found));
                    let arbitrary = self.for_any(args);
                    finding.note(format!(
                        "{user} may {usage}{arbitrary} and count on {relation} of {bound}, but would get {found}"
                    ));
                }
                finding.diagnostic.reasons.extend(self.chain(sub, sup).reasons);
                self.instantiate(finding, sub, sup);
            }
            Fault::Narrow { args, inner } => {
                let usage = format!("{user} may {}{}", self.usage(&misfit.param, args), self.for_any(args));
                let passed = self.show_value(&inner.given);
                if let Fault::Bound { args, breach } = &inner.fault
                    && args.is_empty()
                {
                    let relation = format!("{} of {}", side(breach.is_upper), self.show(breach.bound));
                    finding.note(format!("{usage}, but {given} needs {passed} to be {relation}"));
                    let (sub, sup) = breach.sides();
                    return finding.diagnostic.reasons.extend(self.chain(sub, sup).reasons);
                }
                let whose = self.parameter_of(&inner.param, inner.place, args.len());
                finding.note(format!("{usage}, so the direction flips: {passed} must fit the {whose} of {given}"));
                let parties = Parties {
                    user: given.clone(),
                    given: told_apart(passed, &inner.param),
                    expected: format!("its {whose}"),
                };
                // What refutes the inner fit is no counterexample to the outer one.
                let outer = finding.diagnostic.counterexample.take();
                self.exemplify(finding, inner, &parties);
                finding.diagnostic.counterexample = outer;
            }
            Fault::Variance { .. } => _ = self.variance_reasons(finding, misfit, parties),
        }
    }

    /// What the mark promises, and why the argument does not keep that promise.
    fn variance_reasons(&mut self, finding: &mut Finding, misfit: &Misfit<'a>, parties: &Parties) -> Option<()> {
        let Fault::Variance { ref args, place, required, moved } = misfit.fault else { return None };
        let (store, var) = (self.judge.encoder.store, self.variable(&args[place])?);
        let (Parties { user, given, .. }, sign) = (parties, scala::mark(required));
        let [sub, sup] = self.movement(&misfit.given, args, place, store.expand(moved), required);
        let pair = known(&sub).zip(known(&sup)).filter(|_| sub.as_operator().is_none());
        let example = pair.and_then(|(sub, sup)| Some((sub, sup, self.instances(var, [var, moved], sub, sup)?)));
        let Some((sub, sup, [low, high])) = example else {
            let verb = if required == Variance::Covariant { "grow" } else { "shrink" };
            let grown = self.show_value(&args[place]);
            finding.note(format!(
                "{user} may {}{}, and the `{sign}` promises that this can only {verb} as {grown} grows",
                self.usage(&misfit.param, args),
                self.for_any(args)
            ));
            let reasons = self.variance_trail(misfit)?.reasons;
            if reasons.is_empty() {
                finding.note(format!("{given} yields {}, which does not", self.show_value(&sub)));
            }
            finding.diagnostic.reasons.extend(reasons);
            return Some(());
        };
        let [sub, sup] = [sub, sup].map(|ty| store.replace(store.replace(ty, var, low), moved, high));
        let others: Vec<_> = (0..args.len()).filter(|&it| it != place).map(|it| args[it].clone()).collect();
        let [from, to] = if required == Variance::Covariant { [low, high] } else { [high, low] }.map(|ty| {
            let mut args = args.clone();
            args[place] = Value::proper(ty);
            own_name(&misfit.param)
                .map_or_else(|| format!("its instance at {}", self.show(ty)), |name| self.show_applied(name, &args))
        });
        let promise = format!("the `{sign}` lets {user} use {from} as {to}{}", self.for_any(&others));
        finding.note(if self.show(sub) == from {
            promise
        } else {
            format!("{promise}, so {}", self.subtyping(sub, sup))
        });
        finding.diagnostic.reasons.extend(self.chain(sub, sup).reasons);
        finding.diagnostic.counterexample.get_or_insert(scala::ty(&self.judge.encoder, sub));
        Some(())
    }

    /// Where a subtyping fails for want of a bound on a type parameter, shows what that parameter may be.
    pub fn instantiate(&mut self, finding: &mut Finding, sub: Ty<'a>, sup: Ty<'a>) {
        let is_param = |ty| matches!(self.origin(ty), Some(Origin::Param { .. }));
        let param = [sub, sup].into_iter().filter(|&ty| is_param(ty)).find_map(Ty::head);
        let Some(param) = param.filter(|_| finding.diagnostic.counterexample.is_none()) else { return };
        if let Some(example) = self.instance(param, sub, sup) {
            let store = self.judge.encoder.store;
            let [sub, sup] = [sub, sup].map(|ty| self.show(store.replace(ty, param, example)));
            let (name, shown) = (self.show(store.expand(param)), self.show(example));
            finding.note(format!("{name} may be {shown}, and {sub} is not a subtype of {sup}"));
            finding.diagnostic.counterexample = Some(scala::ty(&self.judge.encoder, example));
        }
    }

    /// "use `F[Cat]`"
    fn usage(&self, param: &Param<'a>, args: &[Value<'a>]) -> String {
        match own_name(param) {
            Some(name) => format!("use {}", self.show_applied(name, args)),
            None => format!("apply it to {}", listed(&args.iter().map(|arg| self.show_value(arg)).collect::<Vec<_>>())),
        }
    }
}

fn any_side(is_upper: bool) -> &'static str {
    if is_upper { "any subtype" } else { "any supertype" }
}
