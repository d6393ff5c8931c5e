//! Follows a type down to the occurrence of a parameter that moves it the wrong way.
//!
//! It is given the type twice, before and after the parameter has moved. The two differ nowhere else, so
//! they are taken apart together, and the solver says which part is at fault.

use super::inquiry::{Inquiry, known};
use crate::calculus::{Ty, TyForm, Var};
use crate::encode::{Origin, Value};
use crate::explain::wording::prose::with_article;
use crate::symbols::Symbol;
use crate::symbols::Variance::{self, Contravariant, Covariant, Invariant};

const MAX_STEPS: usize = 200;

pub struct Trail<'a> {
    /// The position of the occurrence
    pub position: Variance,
    /// One for each place where the position changes
    pub reasons: Vec<String>,
    /// The place of the part that is taken at each level, for as long as the type is as it was written
    pub route: Vec<usize>,
    /// The parameter whose declared variance last changed the position
    pub cause: Option<Symbol<'a>>,
}

/// One part of a type, on the smaller and on the larger side of a subtyping.
struct Part<'a> {
    place: usize,
    variance: Variance,
    sides: [Value<'a>; 2],
    fact: String,
    param: Option<Symbol<'a>>,
}

impl<'a> Inquiry<'_, '_, 'a> {
    /// `sides[0] ≤ sides[1]` fails, and the type stands at `position`. One side has `moved` for the parameter.
    pub fn trail(&mut self, mut sides: [Value<'a>; 2], position: Variance, moved: Var<'a>) -> Trail<'a> {
        let mut trail = Trail { position, reasons: Vec::new(), route: Vec::new(), cause: None };
        let mut is_as_written = true;
        for _ in 0..MAX_STEPS {
            let (Some(sub), Some(sup)) = (known(&sides[0]), known(&sides[1])) else { break };
            if let Some((_, layout)) = sides[1].as_operator() {
                let (args, _) = self.suppose(self.judge.encoder.store.singleton(sup), layout, sub);
                sides = sides.map(|side| self.apply(&side, &args));
                continue;
            }
            if trail.position == Invariant || [sub, sup].iter().any(|side| side.head() == Some(moved)) {
                break;
            }
            if let (Some(lower), Some(upper)) = (self.unfolded(sub), self.unfolded(sup)) {
                let reason = self.unfolding(sub, lower);
                is_as_written &= reason.is_empty();
                trail.reasons.extend(Some(reason).filter(|reason| !reason.is_empty()));
                sides = [lower, upper].map(Value::proper);
                continue;
            }
            let mut parts = self.parts(sub, sup);
            parts.retain(|part| known(&part.sides[0]) != known(&part.sides[1]));
            let is_alone = parts.len() == 1;
            let Some(part) = parts.into_iter().find(|part| is_alone || self.is_at_fault(part)) else { break };
            trail.route.extend(is_as_written.then_some(part.place));
            sides = part.sides;
            if part.variance != Covariant {
                let flips = part.variance == Contravariant;
                trail.position = if flips { trail.position.flipped() } else { Invariant };
                let (inner, there) = (self.show_value(&sides[0]), with_article(trail.position));
                let so = if flips { "so the direction flips:" } else { "so" };
                trail.reasons.push(format!("{}, {so} {inner} is in {there} position", part.fact));
                trail.cause = part.param;
                sides.reverse();
            }
        }
        super::chain::shorten(&mut trail.reasons);
        trail
    }

    fn is_at_fault(&mut self, Part { variance, sides: [sub, sup], .. }: &Part<'a>) -> bool {
        let mut fails = |sub, sup| {
            let mut does = false;
            self.attempt(|this| {
                does = this.failing_pair(sub, sup).is_some();
                None::<()>
            });
            does
        };
        *variance != Contravariant && fails(sub, sup) || *variance != Covariant && fails(sup, sub)
    }

    fn parts(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> Vec<Part<'a>> {
        let part = |place, variance, sides: [Ty<'a>; 2], fact: &str| Part {
            place,
            variance,
            sides: sides.map(Value::proper),
            fact: fact.into(),
            param: None,
        };
        match (sub.form(), sup.form()) {
            (TyForm::Arrow(takes, gives), TyForm::Arrow(must_take, must_give)) => {
                let fact = format!("a function such as {} is contravariant in its parameter", self.show(sub));
                vec![part(0, Contravariant, [takes, must_take], &fact), part(1, Covariant, [gives, must_give], "")]
            }
            (TyForm::Forall(_, own, own_body), TyForm::Forall(hint, domain, body)) => {
                let store = self.judge.encoder.store;
                let name = if crate::explain::wording::scala::is_name(hint.0) { hint.0 } else { "X" };
                let var = store.declare(name, domain, crate::calculus::Role::Plain);
                let bounds =
                    own.as_interval().zip(domain.as_interval()).map(|((own_lower, own_upper), (lower, upper))| {
                        let fact = "the upper bound of a type parameter limits what is passed in";
                        [part(0, Covariant, [own_lower, lower], ""), part(0, Contravariant, [own_upper, upper], fact)]
                    });
                let bodies = part(1, Covariant, [store.open(own_body, var), store.open(body, var)], "");
                bounds.into_iter().flatten().chain([bodies]).collect()
            }
            _ if sub.head() != sup.head() => Vec::new(),
            _ => {
                let Some(((layout, own), (_, wanted))) = self.arguments(sub).zip(self.arguments(sup)) else {
                    return Vec::new();
                };
                let is_bounded = matches!(self.origin(sub), Some(Origin::Wildcard { .. } | Origin::Has { .. }));
                let args = layout.params.iter().zip(own.into_iter().zip(wanted)).enumerate();
                args.map(|(place, (param, (own, wanted)))| Part {
                    place,
                    variance: param.variance,
                    sides: [own, wanted],
                    fact: match is_bounded {
                        true => format!("{} shrinks as its lower bound grows", self.show(sub)),
                        false => self.variance_fact(sub, param, place, layout.params.len()),
                    },
                    param: param.symbol.filter(|_| !is_bounded),
                })
                .collect()
            }
        }
    }
}
