//! Two laws of Scala's that nothing in a goal says where to use: instances merge, and `&` distributes over `|`.
//!
//! As general rules they would send every search astray. So each is stated as a *lemma* about one type, once a
//! search has failed on that type.

use super::rules::Topic;
use super::{Encoder, Origin, Param, Shape, Value};
use crate::calculus::{Context, Goal, Head, Judgment, Role, Ty, TyForm};
use crate::symbols::Variance;

impl<'a> Encoder<'_, 'a> {
    /// States what else `sub` is below, as far as that might lead to `sup`. Tells whether anything is new.
    pub fn state_lemmas(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> bool {
        let Some(owner) = sub.head().filter(|owner| owner.level() == 0) else { return false };
        let is_union = matches!(self.origin_of_head(sup), Some(Origin::Or));
        let is_variant = !is_union && self.is_variant_instance(sup);
        let is_intersection = matches!(self.origin(owner), Some(Origin::And));
        // A union is taken apart as it is, and so is what an alias stands for.
        let says_more = !owner.is_alias() && !matches!(self.origin(owner), Some(Origin::Or));
        let merged = is_variant.then(|| self.merged(sub, sup)).flatten().map(|it| ("merges", it));
        let distributed =
            (is_union && says_more || is_variant && is_intersection).then(|| self.distributed(sub)).flatten();
        let mut lemmas: Vec<_> = merged.into_iter().chain(distributed.map(|it| ("distributes", it))).collect();
        lemmas.extend(is_intersection.then(|| self.joint_member(sub, sup)).flatten().map(|it| ("has", it)));
        lemmas.retain(|&(_, upper)| self.stated.insert(Topic::Lemma(sub, upper)));
        for &(name, upper) in &lemmas {
            // It holds for all values of the variables under which the solver met the type.
            let goal = Goal { context: Context::default(), judgment: Judgment::Subtype(sub, upper) };
            let generic: Vec<_> = goal.bindings().into_iter().filter(|var| var.level() > 0).collect();
            self.state_law(owner, name, &generic, sub, upper);
        }
        !lemmas.is_empty()
    }

    fn is_variant_instance(&self, ty: Ty<'a>) -> bool {
        match (ty.form(), self.origin_of_head(ty)) {
            (TyForm::Arrow(..) | TyForm::Forall(..), _) => true,
            (_, Some(Origin::And | Origin::Guess(_))) => false,
            _ => ty
                .head()
                .filter(|head| !head.is_alias())
                .and_then(|head| self.shape_of(head))
                .is_some_and(|shape| shape.layout().is_some_and(|layout| layout.has_variance())),
        }
    }

    /// What is an `F[A]` and an `F[B]` is an `F[A & B]`, if `F` is covariant. `F` is the head of `like`.
    fn merged(&mut self, sub: Ty<'a>, like: Ty<'a>) -> Option<Ty<'a>> {
        let instances = match self.origin_of_head(like) {
            None if matches!(like.form(), TyForm::Forall(..)) => {
                self.conjuncts(sub).into_iter().filter(|it| matches!(it.form(), TyForm::Forall(..))).collect()
            }
            Some(Origin::Class(_) | Origin::Wildcard { .. }) | None => {
                let class = self.class_of(like)?;
                self.instances_of(sub, class).to_vec()
            }
            Some(_) => {
                let bases = self.bases(sub);
                [bases.others, bases.refinements].concat().into_iter().filter(|it| it.head() == like.head()).collect()
            }
        };
        let (&first, others) = instances.split_first().filter(|(_, others)| !others.is_empty())?;
        Some(others.iter().fold(first, |all, &one| self.merge(all, one)))
    }

    /// What is below `A | B` is below `(A & itself) | (B & itself)`. It takes the first union that leaves a choice.
    fn distributed(&mut self, sub: Ty<'a>) -> Option<Ty<'a>> {
        let chosen = self.conjuncts(sub);
        let operands = |ty: Ty<'a>| ty.as_neutral().filter(|_| ty != sub)?.1.try_into().ok();
        let above = self.bases(sub).others.into_iter();
        let mut unions = above.filter(|&ty| matches!(self.origin_of_head(ty), Some(Origin::Or))).filter_map(operands);
        let cases: [Ty<'a>; 2] = unions.find(|cases: &[_; 2]| !cases.iter().any(|case| chosen.contains(case)))?;
        let [left, right] = cases.map(|case| self.and(case, sub));
        Some(self.or(left, right))
    }

    /// A type, and if it is an intersection, the same of its operands.
    fn conjuncts(&self, ty: Ty<'a>) -> Vec<Ty<'a>> {
        let mut all = vec![ty];
        let mut next = 0;
        while let Some(&ty) = all.get(next) {
            if let (Some(Origin::And), Some((_, operands))) = (self.origin_of_head(ty), ty.as_neutral()) {
                all.extend(operands.iter().filter(|operand| !all.contains(operand)).collect::<Vec<_>>());
            }
            next += 1;
        }
        all
    }

    /// The greatest instance of an operator that is below two others.
    fn merge(&mut self, left: Ty<'a>, right: Ty<'a>) -> Ty<'a> {
        match (left.form(), right.form()) {
            (TyForm::Arrow(domain, codomain), TyForm::Arrow(other_domain, other_codomain)) => {
                self.store.arrow(self.join(domain, other_domain), self.meet(codomain, other_codomain))
            }
            (TyForm::Forall(hint, domain, body), TyForm::Forall(_, other_domain, other_body))
                if domain == other_domain =>
            {
                let var = self.store.declare(hint.0, domain, Role::Plain);
                let both = self.meet(self.store.open(body, var), self.store.open(other_body, var));
                self.store.forall_over(&[var], both)
            }
            (TyForm::Neutral(Head::Free(class), spine), TyForm::Neutral(other, other_spine))
                if other == Head::Free(class) =>
            {
                let Some(Shape::Operator(layout)) = self.shape_of(class) else { return left };
                let pairs = layout.arguments(spine).into_iter().zip(layout.arguments(other_spine));
                let merged = |(param, (left, right)): (&Param<'a>, (Value<'a>, Value<'a>))| match param.variance {
                    Variance::Invariant => left,
                    variance => self.pointwise([&left, &right], variance == Variance::Covariant),
                };
                let args: Vec<_> = layout.params.iter().zip(pairs).map(merged).collect();
                let applied = self.apply(&self.value_of(class), &args);
                self.as_proper(&applied)
            }
            _ => left,
        }
    }
}
