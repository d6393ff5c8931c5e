//! Variance is a matter of positions, not of bounds. `Any | A` is `Any` whatever `A` is, and yet Scala
//! counts the `A`. So a variance goal that might hold by some bound, or by a law of `&` or `|`, is
//! asked once more of copies of its variables that have variance and definitions, and nothing else.

use super::origin::Postulate;
use super::rules::Topic;
use super::{Encoder, Origin};
use crate::calculus::{Head, Judgment, Kind, KindForm, Role, Ty, TyForm, Var};
use crate::symbols::Symbol;

/// Larger types are left as they are, for this walk does not share its work.
const MAX_SIZE: u32 = 10_000;

impl<'a> Encoder<'_, 'a> {
    /// The stricter form of a variance goal, if it differs.
    pub fn without_bounds(&mut self, judgment: Judgment<'a>) -> Option<Judgment<'a>> {
        Some(match judgment {
            Judgment::Subtype(sub, sup) if sub != sup && self.may_absorb([sub, sup]) => {
                Judgment::Subtype(self.stripped(sub), self.stripped(sup))
            }
            Judgment::Equal(left, right, kind) if left != right && kind.is_star() && self.may_absorb([left, right]) => {
                Judgment::Equal(self.stripped(left), self.stripped(right), kind)
            }
            _ => return None,
        })
    }

    /// Whether a type has a part that can be the same for different arguments, other than by its definition.
    fn may_absorb(&self, types: [Ty<'a>; 2]) -> bool {
        let (mut seen, mut pending) = (rustc_hash::FxHashSet::default(), types.map(Ty::free_vars).concat());
        while let Some(var) = pending.pop() {
            let origin = self.origin(var);
            if let Some(Origin::Guess(_)) = origin {
                continue;
            }
            let is_two_sided = var.kind().states_inequation() && !matches!(origin, Some(Origin::Moved { .. }));
            let is_pinched = var.is_alias() && !self.symbol_of(var).is_some_and(Symbol::is_alias);
            if is_two_sided || is_pinched || matches!(origin, Some(Origin::And | Origin::Or)) {
                return true;
            }
            if (var.is_alias() || matches!(origin, Some(Origin::Moved { .. }))) && seen.insert(var) {
                pending.extend(var.kind().free_vars());
            }
        }
        false
    }

    fn stripped(&mut self, ty: Ty<'a>) -> Ty<'a> {
        let store = self.store;
        match ty.form() {
            _ if ty.size() > MAX_SIZE => ty,
            TyForm::Top | TyForm::Bottom => ty,
            TyForm::Arrow(domain, codomain) => store.arrow(self.stripped(domain), self.stripped(codomain)),
            TyForm::Lambda(hint, domain, body) => {
                store.lambda(hint, self.shape_kind(domain, store.star()), self.stripped(body))
            }
            // The bounds of a polymorphic function's parameter are positions themselves.
            TyForm::Forall(hint, domain, body) => {
                store.forall(hint, self.with_stripped_result(domain), self.stripped(body))
            }
            TyForm::Neutral(head, spine) => {
                let spine: Vec<_> = spine.iter().map(|&arg| self.stripped(arg)).collect();
                store
                    .neutral(if let Head::Free(var) = head { Head::Free(self.stripped_var(var)) } else { head }, &spine)
            }
        }
    }

    fn stripped_var(&mut self, var: Var<'a>) -> Var<'a> {
        let Some(origin) = self.origin(var).cloned().filter(|_| var.role() == Role::Plain) else { return var };
        self.postulate(Postulate::Stripped(var), |this| {
            let kind = match origin {
                Origin::Moved { symbol, .. } => {
                    let (store, (lower, upper)) = (this.store, var.kind().result());
                    let is_above = lower.head().and_then(|head| this.symbol_of(head)) == Some(symbol);
                    let (lower, upper) = if is_above {
                        (this.stripped(lower), store.top())
                    } else {
                        (store.bottom(), this.stripped(upper))
                    };
                    this.shape_kind(var.kind(), store.interval(lower, upper))
                }
                Origin::Member(ref member) if member.symbol.is_alias() => this.with_stripped_result(var.kind()),
                _ => this.shape_kind(var.kind(), this.store.star()),
            };
            let copy = this.declare(var.name(), kind, Role::Plain, origin);
            this.stated.insert(Topic::Supertypes(copy));
            this.state_variance(copy);
            copy
        })
    }

    fn with_stripped_result(&mut self, kind: Kind<'a>) -> Kind<'a> {
        let (lower, upper) = kind.result();
        let result = self.store.interval(self.stripped(lower), self.stripped(upper));
        self.shape_kind(kind, result)
    }

    /// `|K|`, but for the interval that it ends in.
    fn shape_kind(&self, kind: Kind<'a>, result: Kind<'a>) -> Kind<'a> {
        match kind.form() {
            KindForm::Interval(..) => result,
            KindForm::Arrow(hint, domain, codomain) => self.store.arrow_kind(
                hint,
                self.shape_kind(domain, self.store.star()),
                self.shape_kind(codomain, result),
            ),
        }
    }
}
