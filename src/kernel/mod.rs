//! Replays derivations against the canonical rules. Never searches; knows no Scala and no solver.
//!
//! Derivations are shared, so a step is replayed once, apart from any context. Replay returns the
//! stated inequations that the step rests on, as in natural deduction: a binder discharges its own,
//! and those that reach the root must be in the goal's context. That the context itself is
//! well-formed is not this goal's concern, but that of the goals which its bindings raise.
//!
//! A rule is believed if the store's [`Axioms`](crate::calculus::Axioms) has it in force. One that
//! depends on a variable which a binder could take is a hypothesis as well, so that binder refuses it.

mod kinding;
mod subtyping;
mod typing;

#[cfg(test)]
mod tests;

use std::fmt;

use rustc_hash::FxHashMap;

use crate::calculus::{Derivation, Goal, Judgment, Kind, KindForm, Store, Ty, TyForm, Var};

pub struct Kernel<'s, 'a> {
    store: &'s Store<'a>,
    replayed: FxHashMap<Derivation<'a>, Hypotheses<'a>>,
}

/// Why a derivation is none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rejection {
    /// The rule of the step at fault
    pub rule: &'static str,
    pub flaw: Flaw,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// The rule does not conclude a judgment of this form.
    Conclusion,
    /// A premise is not the one that the rule asks for.
    Premise,
    /// The variable of a binder is not fresh, or has the wrong kind.
    Variable,
    /// An assumption is used outside its scope.
    Scope,
    /// A rule is used that the store's theory has not stated, or has retracted.
    Unstated,
    /// A normal form was cut short, so types that differ may look the same.
    Overflow,
}

/// The variables that state an inequation and that a derivation uses, apart from the closed rules.
type Hypotheses<'a> = Vec<Var<'a>>;

impl<'s, 'a> Kernel<'s, 'a> {
    pub fn new(store: &'s Store<'a>) -> Self {
        Self { store, replayed: FxHashMap::default() }
    }

    /// Accepts a derivation if it proves the goal.
    pub fn verify(&mut self, goal: Goal<'a>, derivation: Derivation<'a>) -> Result<(), Rejection> {
        let reject = |flaw| Err(Rejection { rule: derivation.rule().name(), flaw });
        if derivation.conclusion() != goal.judgment {
            return reject(Flaw::Conclusion);
        }
        if self.store.has_overflowed() {
            return reject(Flaw::Overflow);
        }
        let used = self.replay(derivation)?;
        if !used.is_empty() {
            let in_scope = goal.bindings();
            if !used.iter().all(|var| in_scope.contains(var)) {
                return reject(Flaw::Scope);
            }
        }
        Ok(())
    }

    fn replay(&mut self, derivation: Derivation<'a>) -> Result<Hypotheses<'a>, Rejection> {
        if let Some(used) = self.replayed.get(&derivation) {
            return Ok(used.clone());
        }
        let mut step = Replay { store: self.store, kernel: self, derivation, used: Vec::new() };
        let outcome = step.run();
        step.require(!step.store.has_overflowed(), Flaw::Overflow).and(outcome)?;
        let used = step.used;
        self.replayed.insert(derivation, used.clone());
        Ok(used)
    }
}

/// The replay of one step.
struct Replay<'k, 's, 'a> {
    kernel: &'k mut Kernel<'s, 'a>,
    store: &'s Store<'a>,
    derivation: Derivation<'a>,
    used: Hypotheses<'a>,
}

type Checked<T = ()> = Result<T, Rejection>;

impl<'a> Replay<'_, '_, 'a> {
    fn run(&mut self) -> Checked {
        let rule = self.derivation.rule();
        match self.derivation.conclusion() {
            Judgment::WellFormed(kind) => self.formation(kind, rule),
            Judgment::Synthesizes(ty) => self.synthesis(ty, rule),
            Judgment::Checks(ty, kind) => self.checking(ty, kind, rule),
            Judgment::Neutral(ty, kind) => self.neutral(ty, kind, rule),
            Judgment::Spine(from, spine, to) => self.spine(from, spine, to, rule),
            Judgment::Subkind(sub, sup) => self.subkinding(sub, sup, rule),
            Judgment::KindEqual(left, right) => self.kind_equality(left, right, rule),
            Judgment::Subtype(sub, sup) => self.subtyping(sub, sup, rule),
            Judgment::SubtypeAt(sub, sup, kind) => self.checked_subtyping(sub, sup, kind, rule),
            Judgment::Equal(left, right, kind) => self.equality(left, right, kind, rule),
            Judgment::SpineEqual(from, left, right, to) => self.spine_equality(from, left, right, to, rule),
        }
    }

    /// `Γ ⊢ judgment`
    fn premise(&mut self, judgment: Judgment<'a>, premise: Derivation<'a>) -> Checked {
        for var in self.replay_as(judgment, premise)? {
            self.rest_on(var);
        }
        Ok(())
    }

    /// `Γ, var : domain ⊢ judgment`
    fn premise_under(
        &mut self,
        var: Var<'a>,
        domain: Kind<'a>,
        judgment: Judgment<'a>,
        premise: Derivation<'a>,
    ) -> Checked {
        // What has a lower level than the variable cannot mention it.
        let fresh = var.level() > self.derivation.conclusion().level() && var.rules().is_empty();
        self.require(fresh && var.kind() == domain, Flaw::Variable)?;
        for other in self.replay_as(judgment, premise)?.into_iter().filter(|&other| other != var) {
            self.require(other.level() < var.level(), Flaw::Scope)?;
            self.rest_on(other);
        }
        Ok(())
    }

    /// `Γ ⊢ V ⇉ V..V`
    fn proper(&mut self, ty: Ty<'a>, premise: Derivation<'a>) -> Checked {
        self.require(!matches!(ty.form(), TyForm::Lambda(..)), Flaw::Conclusion)?;
        self.premise(Judgment::Synthesizes(ty), premise)
    }

    /// CV-Var: `Γ(X) = K`
    fn variable(&mut self, var: Var<'a>) -> Checked<Kind<'a>> {
        let is_rule = var.owner().is_some();
        self.require(!is_rule || self.store.is_axiom(var), Flaw::Unstated)?;
        if var.kind().states_inequation() && !(is_rule && var.level() == 0) {
            self.rest_on(var);
        }
        Ok(var.kind())
    }

    fn replay_as(&mut self, judgment: Judgment<'a>, premise: Derivation<'a>) -> Checked<Hypotheses<'a>> {
        self.require(premise.conclusion() == judgment, Flaw::Premise)?;
        self.kernel.replay(premise)
    }

    fn rest_on(&mut self, var: Var<'a>) {
        if !self.used.contains(&var) {
            self.used.push(var);
        }
    }

    /// The domain and codomain of a kind that the conclusion must have as an arrow.
    fn arrow_kind(&self, kind: Kind<'a>) -> Checked<(Kind<'a>, Kind<'a>)> {
        match kind.form() {
            KindForm::Arrow(_, domain, codomain) => Ok((domain, codomain)),
            KindForm::Interval(..) => self.reject(Flaw::Conclusion),
        }
    }

    fn require(&self, condition: bool, flaw: Flaw) -> Checked {
        if condition { Ok(()) } else { self.reject(flaw) }
    }

    fn reject<T>(&self, flaw: Flaw) -> Checked<T> {
        Err(Rejection { rule: self.derivation.rule().name(), flaw })
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let flaw = match self.flaw {
            Flaw::Conclusion => "the rule does not have this conclusion",
            Flaw::Premise => "a premise is not the one that the rule needs",
            Flaw::Variable => "the bound variable is not fresh, or has the wrong kind",
            Flaw::Scope => "an assumption is used outside its scope",
            Flaw::Unstated => "it uses an axiom that was not stated",
            Flaw::Overflow => "a normal form was too large, and was cut short",
        };
        write!(f, "the kernel refuses a step by {}: {flaw}", self.rule)
    }
}
