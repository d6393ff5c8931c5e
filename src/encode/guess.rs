//! A type that is only the likeliest reading of the source, as `Int` is below an import that was not resolved.
//!
//! It is encoded as `Guess T`, where `Guess : (X : *) → X..X` is opaque. So it equals `T` in every derivation,
//! while a search that has to look at it cannot fail. The doubt goes wherever the type goes, and no further.

use std::rc::Rc;

use super::origin::Postulate;
use super::{Encoder, Gap, Origin, Reason, Value};
use crate::calculus::{Head, Role, Ty, TyForm, Var};
use crate::symbols::Ambiguity;

impl<'a> Encoder<'_, 'a> {
    /// The value, marked as a guess if there is a reason. An operator is marked in its result.
    pub fn guessed(&mut self, value: Value<'a>, doubt: Option<&Rc<Gap>>) -> Value<'a> {
        match value {
            Value::Known { ty, shape } => Value::Known { ty: self.guessed_type(ty, doubt), shape },
            other => other,
        }
    }

    pub fn guessed_type(&mut self, ty: Ty<'a>, doubt: Option<&Rc<Gap>>) -> Ty<'a> {
        let (store, Some(gap)) = (self.store, doubt) else { return ty };
        let guess = self.postulate(Postulate::Guess(Rc::clone(gap)), |this| {
            let (vars, [inner]) = this.proper_parameters(["X"]);
            let kind = store.kind_over(&vars, store.interval(inner, inner));
            this.declare("Guess", kind, Role::Opaque, Origin::Guess(Rc::clone(gap)))
        });
        self.with_result(ty, &mut |result| store.applied(guess, &[result]))
    }

    /// Undoes [`Self::guessed`].
    pub fn behind_guess(&self, value: &Value<'a>) -> (Value<'a>, Option<Rc<Gap>>) {
        let Value::Known { ty, shape } = value else { return (value.clone(), None) };
        let (ty, doubt) = self.type_behind_guess(*ty);
        (Value::Known { ty, shape: shape.clone() }, doubt)
    }

    pub fn type_behind_guess(&self, ty: Ty<'a>) -> (Ty<'a>, Option<Rc<Gap>>) {
        let Some(gap) = result_head(ty).and_then(|head| self.as_guess(head)) else { return (ty, None) };
        let inner = |result: Ty<'a>| if let TyForm::Neutral(_, &[inner]) = result.form() { inner } else { result };
        (self.type_behind_guess(self.with_result(ty, &mut { inner })).0, Some(Rc::clone(gap)))
    }

    /// Why a value might be another altogether, and take other parameters: it is a guess, or has its shape from one.
    pub fn doubt_about(&self, value: &Value<'a>) -> Option<Rc<Gap>> {
        let Value::Known { ty, shape } = value else { return None };
        let borrows_its_shape = |var: Var<'a>| match self.origin(var) {
            Some(Origin::Member(_) | Origin::Param { .. }) => {
                var.is_alias() && shape.layout().is_none()
                    || self.symbol_of(var).is_some_and(|it| it.clause().is_none())
            }
            _ => false,
        };
        let above = |&var: &Var<'a>| borrows_its_shape(var).then(|| result_head(var.kind().result().1)).flatten();
        std::iter::successors(result_head(*ty), above).find_map(|var| self.as_guess(var)).cloned()
    }

    /// The type with every guess in it taken at its word.
    pub fn without_guesses(&self, ty: Ty<'a>) -> Ty<'a> {
        let guesses = ty.free_vars().into_iter().filter(|&var| self.as_guess(var).is_some());
        guesses.fold(ty, |ty, guess| self.store.replace(ty, guess, self.store.least(guess.kind())))
    }

    /// Why a name may not mean what it was taken for.
    pub fn doubt_of(&mut self, name: &str, ambiguity: Ambiguity<'a>) -> Rc<Gap> {
        match ambiguity {
            Ambiguity::Import(unit, from) => {
                Gap::missing(Reason::UnresolvedImport, from.to_string(), self.resolver.missing_package(unit, from))
            }
            Ambiguity::Parent(class) => Gap::of(Reason::UnresolvedParent, class.name()),
            Ambiguity::RootImport(path) => Gap::of(Reason::UnresolvedImport, path),
            Ambiguity::Surmised => Gap::of(Reason::Surmised, name),
            Ambiguity::Generated => Gap::of(Reason::Generated, name),
            Ambiguity::Damage => Gap::of(Reason::Damaged, name),
            Ambiguity::Recent => Gap::of(Reason::Recent, name),
            Ambiguity::OutOfReach => Gap::of(Reason::OutOfReach, name),
            Ambiguity::Duplicate => Gap::of(Reason::DefinedTwice, name),
        }
    }

    fn as_guess(&self, var: Var<'a>) -> Option<&Rc<Gap>> {
        if let Origin::Guess(gap) = self.origin(var)? { Some(gap) } else { None }
    }

    /// Changes what lies under a type's λs.
    fn with_result(&self, ty: Ty<'a>, change: &mut dyn FnMut(Ty<'a>) -> Ty<'a>) -> Ty<'a> {
        match ty.form() {
            TyForm::Lambda(hint, domain, body) => self.store.lambda(hint, domain, self.with_result(body, change)),
            _ => change(ty),
        }
    }
}

/// The head of what lies under a type's λs.
pub(super) fn result_head(ty: Ty<'_>) -> Option<Var<'_>> {
    match ty.form() {
        TyForm::Lambda(_, _, body) => result_head(body),
        TyForm::Neutral(Head::Free(head), _) => Some(head),
        _ => None,
    }
}
