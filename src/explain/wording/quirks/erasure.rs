//! The classes that a method's parameters erase to. scalac lets one method serve for another only if they are the same.

use crate::calculus::{Role, Ty, TyForm, Var};
use crate::encode::{Encoder, MemberShape, Origin};
use crate::symbols::{ClauseKind, Symbol};

/// Compares two signatures of the member that a refinement asks for.
pub fn of_refinement_differs<'a>(encoder: &mut Encoder<'_, 'a>, has: Var<'a>, own: Ty<'a>, wanted: Ty<'a>) -> bool {
    let Some(Origin::Has { member: MemberShape::Def(clauses), .. }) = encoder.origin(has) else { return false };
    let count = clauses.iter().filter(|clause| clause.kind != ClauseKind::Types).map(|clause| clause.length).sum();
    differs(encoder, own, wanted, count)
}

/// Compares the first so many value parameters of two signatures.
pub fn differs<'a>(encoder: &mut Encoder<'_, 'a>, own: Ty<'a>, wanted: Ty<'a>, count: usize) -> bool {
    let [own, wanted] = [own, wanted].map(|signature| erased_parameters(encoder, signature, count));
    own.into_iter().zip(wanted).any(|pair| match pair {
        (Some(Erased::OneOf(classes)), Some(other)) | (Some(other), Some(Erased::OneOf(classes))) => match other {
            Erased::Class(class) => !classes.contains(&class),
            Erased::OneOf(_) => false,
            Erased::Object | Erased::Nothing | Erased::ByName => true,
        },
        (Some(own), Some(wanted)) => own != wanted,
        _ => false,
    })
}

fn erased_parameters<'a>(
    encoder: &mut Encoder<'_, 'a>,
    mut signature: Ty<'a>,
    count: usize,
) -> Vec<Option<Erased<'a>>> {
    let (store, mut erased) = (encoder.store, Vec::new());
    while erased.len() < count {
        signature = match signature.form() {
            TyForm::Forall(hint, domain, body) => store.open(body, store.declare(hint.0, domain, Role::Plain)),
            TyForm::Arrow(param, rest) => {
                erased.push(erase(encoder, param));
                rest
            }
            _ => break,
        };
    }
    erased
}

#[derive(PartialEq)]
enum Erased<'a> {
    Object,
    Nothing,
    ByName,
    Class(Symbol<'a>),
    /// An intersection, of whose classes scalac picks one
    OneOf(Vec<Symbol<'a>>),
}

fn erase<'a>(encoder: &mut Encoder<'_, 'a>, ty: Ty<'a>) -> Option<Erased<'a>> {
    if encoder.is_nothing(ty) {
        return Some(Erased::Nothing);
    }
    if matches!(encoder.origin_of_head(ty), Some(Origin::ByName)) {
        return Some(Erased::ByName);
    }
    let bases = encoder.bases(ty);
    if bases.others.iter().any(|&it| encoder.store.bounds(it).is_some_and(|(_, upper)| upper.is_bottom())) {
        return Some(Erased::Nothing);
    }
    let classes = encoder.classes(&bases);
    match classes.known[..] {
        _ if classes.open => None,
        [] => Some(Erased::Object),
        [class] if class.is_named("java.lang", "Object") => Some(Erased::Object),
        [class] if matches!(class.standard_name(), Some("AnyVal" | "Matchable")) => Some(Erased::Object),
        [class] => Some(Erased::Class(class)),
        _ => Some(Erased::OneOf(classes.known)),
    }
}
