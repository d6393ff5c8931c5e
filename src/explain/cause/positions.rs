//! Variance as scalac computes it: from the positions in which a parameter occurs, with no alias unfolded.

use crate::calculus::{Role, Ty, TyForm, Var};
use crate::symbols::Variance::{self, Contravariant, Covariant, Invariant};

use super::inquiry::known;
use crate::encode::{Encoder, Origin, Value};

/// How many types one question may visit. What lies beyond counts as no occurrence.
const MAX_VISITED: u32 = 2_000;

pub struct Positions<'e, 's, 'a> {
    encoder: &'e Encoder<'s, 'a>,
    visited: u32,
}

impl<'e, 's, 'a> Positions<'e, 's, 'a> {
    pub fn new(encoder: &'e Encoder<'s, 'a>) -> Self {
        Self { encoder, visited: 0 }
    }

    /// The variance of an operator in one of its parameters, or `None` if it has both.
    pub fn of_operator(&mut self, operator: &Value<'a>, place: usize) -> Option<Variance> {
        let (ty, layout) = operator.as_operator()?;
        let (store, head) = (self.encoder.store, self.encoder.as_variable(ty));
        // `[X] =>> C[X]` is `C` itself, with the marks of `C`.
        let declared = head.and_then(|head| Some(self.encoder.shape_of(head)?.layout()?.params.get(place)?.variance));
        let definition = match head {
            Some(head) if declared == Some(Invariant) && self.is_alias(head) => store.least(head.kind()),
            Some(_) => return declared,
            None => ty,
        };
        let (vars, args, _) = self.encoder.open_layout(store.singleton(definition), layout);
        let body = vars.iter().fold(definition, |body, &var| store.apply(body, store.expand(var)));
        self.of(self.encoder.as_variable(known(&args[place])?)?, body, Covariant)
    }

    /// All the positions of a variable in a type that stands at `position`, joined.
    pub fn of(&mut self, var: Var<'a>, ty: Ty<'a>, position: Variance) -> Option<Variance> {
        self.visited += 1;
        if self.visited > MAX_VISITED || !ty.free_vars().contains(&var) {
            return None;
        }
        let store = self.encoder.store;
        match ty.form() {
            TyForm::Top | TyForm::Bottom => None,
            TyForm::Arrow(domain, codomain) => {
                join(self.of(var, domain, position.flipped()), self.of(var, codomain, position))
            }
            TyForm::Forall(hint, domain, body) | TyForm::Lambda(hint, domain, body) => {
                self.of(var, store.open(body, store.declare(hint.0, domain, Role::Plain)), position)
            }
            TyForm::Neutral(_, spine) => {
                let head = ty.head()?;
                let own = (head == var).then_some(position);
                let layout = self.encoder.shape_of(head).and_then(|shape| shape.layout().cloned());
                let Some(layout) = layout.filter(|layout| layout.slots.len() <= spine.len()) else { return own };
                let operator = self.encoder.value_of(head);
                layout.arguments(spine).iter().enumerate().fold(own, |found, (place, arg)| {
                    let Some(arg) = known(arg).filter(|arg| arg.free_vars().contains(&var)) else { return found };
                    // A parameter that an alias ignores is taken for covariant where the alias is applied.
                    let inner = match self.of_operator(&operator, place).unwrap_or(Covariant) {
                        Covariant => position,
                        Contravariant => position.flipped(),
                        Invariant => Invariant,
                    };
                    join(found, self.of(var, arg, inner))
                })
            }
        }
        .filter(|_| self.visited <= MAX_VISITED)
    }

    fn is_alias(&self, var: Var<'a>) -> bool {
        let Some(Origin::Member(member)) = self.encoder.origin(var) else { return false };
        var.is_alias() && member.symbol.as_type().is_some_and(|def| def.alias.is_some())
    }
}

fn join(left: Option<Variance>, right: Option<Variance>) -> Option<Variance> {
    left.into_iter().chain(right).reduce(|left, right| if left == right { left } else { Invariant })
}
