//! scalac lets one method serve for another only if their parameters erase to the same classes.

use crate::calculus::{Role, Ty, TyForm, Var};
use crate::encode::{Encoder, MemberShape, Origin};
use crate::judge::Erased;
use crate::symbols::ClauseKind;

/// Compares two signatures of the member that a refinement asks for.
pub fn of_refinement_differs<'a>(encoder: &mut Encoder<'_, 'a>, has: Var<'a>, own: Ty<'a>, wanted: Ty<'a>) -> bool {
    let Some(Origin::Has { member: MemberShape::Def(clauses), .. }) = encoder.origin(has) else { return false };
    let count = clauses.iter().filter(|clause| clause.kind != ClauseKind::Types).map(|clause| clause.length).sum();
    differs(encoder, own, wanted, count)
}

/// Compares the first so many value parameters of two signatures.
pub fn differs<'a>(encoder: &mut Encoder<'_, 'a>, own: Ty<'a>, wanted: Ty<'a>, count: usize) -> bool {
    let [own, wanted] = [own, wanted].map(|signature| erased_parameters(encoder, signature, count));
    own.into_iter().zip(wanted).any(|(own, wanted)| own.differs_from(&wanted))
}

fn erased_parameters<'a>(encoder: &mut Encoder<'_, 'a>, mut signature: Ty<'a>, count: usize) -> Vec<Erased<'a>> {
    let (store, mut erased) = (encoder.store, Vec::new());
    while erased.len() < count {
        signature = match signature.form() {
            TyForm::Forall(hint, domain, body) => store.open(body, store.declare(hint.0, domain, Role::Plain)),
            TyForm::Arrow(param, rest) => {
                erased.push(Erased::of(encoder, param));
                rest
            }
            _ => break,
        };
    }
    erased
}
