//! Typing of terms. The last arm refuses a rule for a term of another form.

use super::{Checked, Flaw, Hypotheses, Kernel, Rejection};
use crate::calculus::Judgment::{self, Checks, Subtype, WellFormed};
use crate::calculus::{Context, Derivation, Filling, Term, TermForm, Ty, TyForm, Typing, TypingRule};

impl<'a> Kernel<'_, 'a> {
    /// Accepts a derivation if it proves `Γ ⊢ term : ty`.
    pub fn verify_typing(&mut self, context: Context<'a>, term: Term<'a>, ty: Ty<'a>, typing: Typing<'a>) -> Checked {
        let root = Step(typing);
        root.require(typing.term() == term && typing.ty() == ty, Flaw::Conclusion)?;
        let used = self.typing(typing);
        let used = root.require(!self.store.has_overflowed(), Flaw::Overflow).and(used)?;
        let (term_vars, type_vars) = term.free_vars();
        let in_types = term_vars.into_iter().map(|var| var.ty()).chain([ty]).flat_map(Ty::free_vars);
        let in_scope = context.bindings_with(in_types.chain(type_vars));
        root.require(used.iter().all(|var| in_scope.contains(var)), Flaw::Scope)
    }

    fn typing(&mut self, typing: Typing<'a>) -> Checked<Hypotheses<'a>> {
        let (store, step, term, ty) = (self.store, Step(typing), typing.term(), typing.ty());
        // What has a lower level than a variable cannot mention it.
        let level = term.level().max(ty.level());
        let used = match (typing.rule(), term.form(), ty.form()) {
            // T-Var: Γ ⊢ x : A
            (TypingRule::Var, TermForm::Free(x), _) if x.ty() == ty => vec![],
            // T-Abs: Γ ⊢ λx:A.t : A → B
            (TypingRule::Abs { domain, codomain, var, body }, TermForm::Lambda(_, a, t), TyForm::Arrow(from, b))
                if a == from =>
            {
                step.require(var.level() > level && var.ty() == a, Flaw::Variable)?;
                vec![
                    step.about_types(self, Checks(a, store.star()), domain)?,
                    step.about_types(self, Checks(b, store.star()), codomain)?,
                    step.about_term(self, store.substitute(t, store.term(TermForm::Free(var))), b, body)?,
                ]
            }
            // T-App: Γ ⊢ s t : B
            (TypingRule::App { function, arg }, TermForm::Apply(s, t), _) => {
                let a = arg.ty();
                vec![step.about_term(self, s, store.arrow(a, ty), function)?, step.about_term(self, t, a, arg)?]
            }
            // T-TAbs: Γ ⊢ ΛX:K.t : ∀X:K.A
            (TypingRule::TAbs { domain, var, body }, TermForm::TypeLambda(_, k, t), TyForm::Forall(_, over, a))
                if k == over =>
            {
                step.require(var.level() > level && var.rules().is_empty() && var.kind() == k, Flaw::Variable)?;
                let formed = step.about_types(self, WellFormed(k), domain)?;
                let opened = store.substitute_type(t, Filling::Var(var));
                let mut inside = step.about_term(self, opened, store.open(a, var), body)?;
                inside.retain(|&other| other != var);
                step.require(inside.iter().all(|other| other.level() < var.level()), Flaw::Scope)?;
                vec![formed, inside]
            }
            // T-TApp: Γ ⊢ t B : A[X := B]
            (TypingRule::TApp { function, arg_fits }, TermForm::TypeApply(t, b), _) => {
                let TyForm::Forall(_, k, a) = function.ty().form() else { return step.reject(Flaw::Premise) };
                step.require(store.instantiate(a, k, b) == ty, Flaw::Conclusion)?;
                vec![
                    step.about_term(self, t, function.ty(), function)?,
                    step.about_types(self, Checks(b, k), arg_fits)?,
                ]
            }
            // T-Sub: Γ ⊢ t : B
            (TypingRule::Sub { typing, subtyping }, _, _) => {
                let a = typing.ty();
                vec![step.about_term(self, term, a, typing)?, step.about_types(self, Subtype(a, ty), subtyping)?]
            }
            _ => return step.reject(Flaw::Conclusion),
        };
        let mut used = used.concat();
        used.sort_by_key(|var| var.number());
        used.dedup();
        Ok(used)
    }
}

/// The step whose premises are being replayed.
#[derive(Clone, Copy)]
struct Step<'a>(Typing<'a>);

impl<'a> Step<'a> {
    fn about_term(
        self,
        kernel: &mut Kernel<'_, 'a>,
        term: Term<'a>,
        ty: Ty<'a>,
        premise: Typing<'a>,
    ) -> Checked<Hypotheses<'a>> {
        self.require(premise.term() == term && premise.ty() == ty, Flaw::Premise)?;
        kernel.typing(premise)
    }

    fn about_types(
        self,
        kernel: &mut Kernel<'_, 'a>,
        judgment: Judgment<'a>,
        premise: Derivation<'a>,
    ) -> Checked<Hypotheses<'a>> {
        self.require(premise.conclusion() == judgment, Flaw::Premise)?;
        kernel.replay(premise)
    }

    fn require(self, condition: bool, flaw: Flaw) -> Checked {
        if condition { Ok(()) } else { self.reject(flaw) }
    }

    fn reject<T>(self, flaw: Flaw) -> Checked<T> {
        Err(Rejection { rule: self.0.rule().name(), flaw })
    }
}
