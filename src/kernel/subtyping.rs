//! Subtyping and equality of types. Each judgment's last arm refuses the rules of the others.

use super::{Checked, Flaw, Replay};
use crate::calculus::Judgment::{self, Checks, Equal, SpineEqual, Subkind, Subtype, SubtypeAt, WellFormed};
use crate::calculus::{Derivation, Kind, KindForm, Rule, Spine, Ty, TyForm};

impl<'a> Replay<'_, '_, 'a> {
    pub(super) fn subtyping(&mut self, sub: Ty<'a>, sup: Ty<'a>, rule: Rule<'a>) -> Checked {
        match (rule, sub.form(), sup.form()) {
            // CST-Top: Γ ⊢ V ≤ ⊤
            (Rule::CstTop { proper }, _, TyForm::Top) => self.proper(sub, proper),
            // CST-Bot: Γ ⊢ ⊥ ≤ V
            (Rule::CstBot { proper }, TyForm::Bottom, _) => self.proper(sup, proper),
            // CST-Trans: Γ ⊢ U ≤ W
            (Rule::CstTrans { first, second }, _, _) => {
                let Subtype(_, middle) = first.conclusion() else { return self.reject(Flaw::Premise) };
                self.premise(Subtype(sub, middle), first)?;
                self.premise(Subtype(middle, sup), second)
            }
            // CST-Arr: Γ ⊢ U₁ → V₁ ≤ U₂ → V₂
            (Rule::CstArr { domains, codomains }, TyForm::Arrow(u1, v1), TyForm::Arrow(u2, v2)) => {
                self.premise(Subtype(u2, u1), domains)?;
                self.premise(Subtype(v1, v2), codomains)
            }
            // CST-All: Γ ⊢ ∀X:K₁.V₁ ≤ ∀X:K₂.V₂
            (
                Rule::CstAll { sub_proper, domains, var, bodies },
                TyForm::Forall(_, k1, v1),
                TyForm::Forall(_, k2, v2),
            ) => {
                self.proper(sub, sub_proper)?;
                self.premise(Subkind(k2, k1), domains)?;
                self.premise_under(var, k2, Subtype(self.store.open(v1, var), self.store.open(v2, var)), bodies)
            }
            // CST-Ne: Γ ⊢ X V̄₁ ≤ X V̄₂
            (Rule::CstNe { spines }, TyForm::Neutral(_, vs1), TyForm::Neutral(_, vs2)) => {
                let Some(x) = sub.head().filter(|_| sub.head() == sup.head()) else {
                    return self.reject(Flaw::Conclusion);
                };
                let SpineEqual(.., result) = spines.conclusion() else { return self.reject(Flaw::Premise) };
                self.require(result.as_interval().is_some(), Flaw::Premise)?;
                let k = self.variable(x)?;
                self.premise(SpineEqual(k, vs1, vs2, result), spines)
            }
            // CST-Bnd₁: Γ ⊢ V₁ ≤ N
            (Rule::CstBnd1 { neutral }, _, _) => {
                let (n, v1, _) = self.bounded_neutral(neutral)?;
                self.require((sub, sup) == (v1, n), Flaw::Premise)
            }
            // CST-Bnd₂: Γ ⊢ N ≤ V₂
            (Rule::CstBnd2 { neutral }, _, _) => {
                let (n, _, v2) = self.bounded_neutral(neutral)?;
                self.require((sub, sup) == (n, v2), Flaw::Premise)
            }
            // CST-ReflSyn: Γ ⊢ V ≤ V. Admissible by the paper's reflexivity lemma (`lem:canon-refl`).
            (Rule::CstReflSyn { proper }, _, _) if sub == sup => self.proper(sub, proper),
            _ => self.reject(Flaw::Conclusion),
        }
    }

    pub(super) fn checked_subtyping(&mut self, sub: Ty<'a>, sup: Ty<'a>, kind: Kind<'a>, rule: Rule<'a>) -> Checked {
        match (rule, sub.form(), sup.form(), kind.form()) {
            // CST-Intv: Γ ⊢ V₁ ≤ V₂ ⇇ U..W
            (Rule::CstIntv { sub_fits, sup_fits, proper }, _, _, KindForm::Interval(..)) => {
                self.premise(Checks(sub, kind), sub_fits)?;
                self.premise(Checks(sup, kind), sup_fits)?;
                self.premise(Subtype(sub, sup), proper)
            }
            // CST-Abs: Γ ⊢ λX:J₁.V₁ ≤ λX:J₂.V₂ ⇇ (X:J) → K
            (
                Rule::CstAbs { sub_fits, sup_fits, var, bodies },
                TyForm::Lambda(_, _, v1),
                TyForm::Lambda(_, _, v2),
                KindForm::Arrow(_, j, k),
            ) => {
                self.premise(Checks(sub, kind), sub_fits)?;
                self.premise(Checks(sup, kind), sup_fits)?;
                // Bind the expected J: the bodies need only agree on arguments that can reach them.
                let store = self.store;
                let opened = SubtypeAt(store.open(v1, var), store.open(v2, var), store.open_kind(k, var));
                self.premise_under(var, j, opened, bodies)
            }
            _ => self.reject(Flaw::Conclusion),
        }
    }

    pub(super) fn equality(&mut self, left: Ty<'a>, right: Ty<'a>, kind: Kind<'a>, rule: Rule<'a>) -> Checked {
        match rule {
            // CST-AntiSym: Γ ⊢ U = V ⇇ K
            Rule::CstAntiSym { formed, forward, backward } => {
                self.premise(WellFormed(kind), formed)?;
                self.premise(SubtypeAt(left, right, kind), forward)?;
                self.premise(SubtypeAt(right, left, kind), backward)
            }
            // CST-ReflEq: Γ ⊢ V = V ⇇ K. Admissible: CST-AntiSym over that lemma's CST-ReflCk, twice.
            Rule::CstReflEq { fits, formed } if left == right => {
                self.premise(Checks(left, kind), fits)?;
                self.premise(WellFormed(kind), formed)
            }
            _ => self.reject(Flaw::Conclusion),
        }
    }

    pub(super) fn spine_equality(
        &mut self,
        from: Kind<'a>,
        left: Spine<'a>,
        right: Spine<'a>,
        to: Kind<'a>,
        rule: Rule<'a>,
    ) -> Checked {
        match (rule, left, right) {
            // SpEq-Empty: Γ ⊢ K ⇉ ε = ε ⇉ K
            (Rule::SpEqEmpty, [], []) if from == to => Ok(()),
            // SpEq-Cons: Γ ⊢ (X:J) → K ⇉ U₁, V̄₁ = U₂, V̄₂ ⇉ L
            (Rule::SpEqCons { heads, rest }, [u1, vs1 @ ..], [u2, vs2 @ ..]) => {
                let (j, k) = self.arrow_kind(from)?;
                self.premise(Equal(*u1, *u2, j), heads)?;
                self.premise(SpineEqual(self.store.instantiate_kind(k, j, *u1), vs1, vs2, to), rest)
            }
            _ => self.reject(Flaw::Conclusion),
        }
    }

    /// A premise `Γ ⊢ne N : V₁..V₂`, and its three types.
    pub(super) fn bounded_neutral(&mut self, premise: Derivation<'a>) -> Checked<(Ty<'a>, Ty<'a>, Ty<'a>)> {
        let Judgment::Neutral(neutral, kind) = premise.conclusion() else { return self.reject(Flaw::Premise) };
        let Some((lower, upper)) = kind.as_interval() else { return self.reject(Flaw::Premise) };
        self.premise(premise.conclusion(), premise)?;
        Ok((neutral, lower, upper))
    }
}
