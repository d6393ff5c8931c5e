//! Kind formation, kinding and subkinding. Each judgment's last arm refuses the rules of the others.

use super::{Checked, Flaw, Replay};
use crate::calculus::Judgment::{self, Checks, Subkind, Subtype, Synthesizes, WellFormed};
use crate::calculus::{Kind, KindForm, Rule, Spine, Ty, TyForm};

impl<'a> Replay<'_, '_, 'a> {
    pub(super) fn formation(&mut self, kind: Kind<'a>, rule: Rule<'a>) -> Checked {
        match (rule, kind.form()) {
            // CWf-Intv: Γ ⊢ U..V kd
            (Rule::CwfIntv { lower, upper }, KindForm::Interval(u, v)) => {
                self.proper(u, lower)?;
                self.proper(v, upper)
            }
            // CWf-DArr: Γ ⊢ (X:J) → K kd
            (Rule::CwfDArr { domain, var, codomain }, KindForm::Arrow(_, j, k)) => {
                self.premise(WellFormed(j), domain)?;
                self.premise_under(var, j, WellFormed(self.store.open_kind(k, var)), codomain)
            }
            _ => self.reject(Flaw::Conclusion),
        }
    }

    pub(super) fn synthesis(&mut self, ty: Ty<'a>, rule: Rule<'a>) -> Checked {
        match (rule, ty.form()) {
            // CK-Top: Γ ⊢ ⊤ ⇉ ⊤..⊤
            (Rule::CkTop, TyForm::Top) => Ok(()),
            // CK-Bot: Γ ⊢ ⊥ ⇉ ⊥..⊥
            (Rule::CkBot, TyForm::Bottom) => Ok(()),
            // CK-Arr: Γ ⊢ U → V ⇉ (U → V)..(U → V)
            (Rule::CkArr { domain, codomain }, TyForm::Arrow(u, v)) => {
                self.proper(u, domain)?;
                self.proper(v, codomain)
            }
            // CK-All: Γ ⊢ ∀X:K.V ⇉ (∀X:K.V)..(∀X:K.V)
            (Rule::CkAll { domain, var, body }, TyForm::Forall(_, k, v)) => {
                self.premise(WellFormed(k), domain)?;
                self.require(!matches!(v.form(), TyForm::Lambda(..)), Flaw::Conclusion)?;
                self.premise_under(var, k, Synthesizes(self.store.open(v, var)), body)
            }
            // CK-Abs: Γ ⊢ λX:J.V ⇉ (X:J) → K
            (Rule::CkAbs { domain, var, body }, TyForm::Lambda(_, j, v)) => {
                self.premise(WellFormed(j), domain)?;
                self.premise_under(var, j, Synthesizes(self.store.open(v, var)), body)
            }
            // CK-Sing: Γ ⊢ N ⇉ N..N
            (Rule::CkSing { neutral }, TyForm::Neutral(..)) => {
                let (n, _, _) = self.bounded_neutral(neutral)?;
                self.require(n == ty, Flaw::Premise)
            }
            _ => self.reject(Flaw::Conclusion),
        }
    }

    pub(super) fn checking(&mut self, ty: Ty<'a>, kind: Kind<'a>, rule: Rule<'a>) -> Checked {
        match rule {
            // CK-Sub: Γ ⊢ V ⇇ K
            Rule::CkSub { synthesis, subkinding } => {
                self.premise(Synthesizes(ty), synthesis)?;
                self.premise(Subkind(self.store.singleton(ty), kind), subkinding)
            }
            // CK-Proper: Γ ⊢ V ⇇ *. Derivable: it abbreviates CK-Sub over CSK-Intv, CST-Bot and CST-Top.
            Rule::CkProper { synthesis } if kind.is_star() => self.proper(ty, synthesis),
            _ => self.reject(Flaw::Conclusion),
        }
    }

    pub(super) fn neutral(&mut self, ty: Ty<'a>, kind: Kind<'a>, rule: Rule<'a>) -> Checked {
        match (rule, ty.as_neutral()) {
            // CK-Ne: Γ ⊢ne X V̄ : K
            (Rule::CkNe { spine }, Some((x, vs))) => {
                let j = self.variable(x)?;
                self.premise(Judgment::Spine(j, vs, kind), spine)
            }
            _ => self.reject(Flaw::Conclusion),
        }
    }

    pub(super) fn spine(&mut self, from: Kind<'a>, spine: Spine<'a>, to: Kind<'a>, rule: Rule<'a>) -> Checked {
        match (rule, spine) {
            // CK-Empty: Γ ⊢ K ⇉ ε ⇉ K
            (Rule::CkEmpty, []) if from == to => Ok(()),
            // CK-Cons: Γ ⊢ (X:J) → K ⇉ U, V̄ ⇉ L
            (Rule::CkCons { arg_fits, domain, rest }, [u, vs @ ..]) => {
                let (j, k) = self.arrow_kind(from)?;
                self.premise(Checks(*u, j), arg_fits)?;
                self.premise(WellFormed(j), domain)?;
                self.premise(Judgment::Spine(self.store.instantiate_kind(k, j, *u), vs, to), rest)
            }
            _ => self.reject(Flaw::Conclusion),
        }
    }

    pub(super) fn subkinding(&mut self, sub: Kind<'a>, sup: Kind<'a>, rule: Rule<'a>) -> Checked {
        match (rule, sub.form(), sup.form()) {
            // CSK-Intv: Γ ⊢ U₁..V₁ ≤ U₂..V₂
            (Rule::CskIntv { lower, upper }, KindForm::Interval(u1, v1), KindForm::Interval(u2, v2)) => {
                self.premise(Subtype(u2, u1), lower)?;
                self.premise(Subtype(v1, v2), upper)
            }
            // CSK-DArr: Γ ⊢ (X:J₁) → K₁ ≤ (X:J₂) → K₂
            (
                Rule::CskDArr { sub_formed, domains, var, codomains },
                KindForm::Arrow(_, j1, k1),
                KindForm::Arrow(_, j2, k2),
            ) => {
                self.premise(WellFormed(sub), sub_formed)?;
                self.premise(Subkind(j2, j1), domains)?;
                let (k1, k2) = (self.store.open_kind(k1, var), self.store.open_kind(k2, var));
                self.premise_under(var, j2, Subkind(k1, k2), codomains)
            }
            // CSK-Refl: Γ ⊢ K ≤ K. Admissible by the paper's reflexivity lemma (`lem:canon-refl`).
            (Rule::CskRefl { formed }, _, _) if sub == sup => self.premise(WellFormed(sub), formed),
            _ => self.reject(Flaw::Conclusion),
        }
    }

    pub(super) fn kind_equality(&mut self, j: Kind<'a>, k: Kind<'a>, rule: Rule<'a>) -> Checked {
        match rule {
            // CSK-AntiSym: Γ ⊢ J = K
            Rule::CskAntiSym { left, right, forward, backward } => {
                self.premise(WellFormed(j), left)?;
                self.premise(WellFormed(k), right)?;
                self.premise(Subkind(j, k), forward)?;
                self.premise(Subkind(k, j), backward)
            }
            _ => self.reject(Flaw::Conclusion),
        }
    }
}
