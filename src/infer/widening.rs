//! How far a type can be trusted, and the types that the compiler infers from those of expressions.

use std::rc::Rc;

use super::Typer;
use crate::calculus::Ty;
use crate::encode::{Env, Gap, Origin, Reason};
use crate::symbols::{ClassForm, Flags, ScopeId, Symbol};

/// Past so many different types, their join is not looked for.
pub const MAX_JOINED: usize = 8;

/// A tower of aliases can take exponentially many steps to show its head.
const MAX_UNFOLDED: usize = 1000;

impl<'a> Typer<'_, '_, 'a> {
    /// A type without the aliases and guesses at its head, and the reason for one of those guesses.
    pub(super) fn peel(&mut self, mut ty: Ty<'a>) -> (Ty<'a>, Option<Rc<Gap>>) {
        let (encoder, mut doubt) = (self.oracle.encoder(), None);
        for _ in 0..MAX_UNFOLDED {
            let Some((head, spine)) = ty.as_neutral() else { break };
            ty = match (encoder.origin(head), spine) {
                (Some(Origin::Guess(gap)), &[inner]) => {
                    doubt = Some(Rc::clone(gap));
                    inner
                }
                (Some(Origin::ByName), &[inner]) => inner,
                _ if head.is_alias() => self.store.bounds(ty).map_or(ty, |(_, definition)| definition),
                _ => break,
            };
        }
        (ty, doubt)
    }

    /// Whether nothing is known of a value of this type.
    pub(super) fn is_unknown(&mut self, ty: Ty<'a>) -> bool {
        let ty = self.underlying(ty);
        let ty = self.peel(ty).0;
        matches!(self.encoder().origin_of_head(ty), Some(Origin::Gap(_)))
    }

    /// Marks a type as one that the compiler may infer otherwise.
    pub(super) fn guess(&mut self, ty: Ty<'a>) -> Ty<'a> {
        self.doubted(ty, Some(&Gap::of(Reason::Approximate, "")))
    }

    pub(super) fn guess_unless(&mut self, is_exact: bool, ty: Ty<'a>) -> Ty<'a> {
        if is_exact { ty } else { self.guess(ty) }
    }

    pub(super) fn doubted(&mut self, ty: Ty<'a>, doubt: Option<&Rc<Gap>>) -> Ty<'a> {
        let encoder = self.encoder();
        if doubt.is_none() || encoder.type_behind_guess(ty).1.is_some() { ty } else { encoder.guessed_type(ty, doubt) }
    }

    /// The class at the head of a type.
    pub(super) fn class_at_head(&mut self, ty: Ty<'a>) -> Option<Symbol<'a>> {
        let (ty, encoder) = (self.peel(ty).0, self.encoder());
        let is_class = matches!(encoder.origin_of_head(ty), None | Some(Origin::Class(_) | Origin::Wildcard { .. }));
        encoder.class_of(ty).filter(|_| is_class)
    }

    /// Its name, if that class is one of the package `scala`.
    pub(super) fn standard_name(&mut self, ty: Ty<'a>) -> Option<&'a str> {
        self.class_at_head(ty).filter(|class| !class.is_object())?.standard_name()
    }

    /// The type of the value that a singleton type has, and any other type as it is.
    pub(super) fn underlying(&mut self, ty: Ty<'a>) -> Ty<'a> {
        let (bare, doubt) = self.peel(ty);
        let wider = match self.encoder().origin_of_head(bare) {
            Some(Origin::Singleton { .. } | Origin::Skolem | Origin::Literal) => {
                self.store.bounds(bare).map_or(self.store.top(), |(_, upper)| upper)
            }
            Some(&Origin::This(class)) => {
                let own = self.encoder().own_type(&Env::of(class.unit), class);
                self.guess_unless(class.as_class().is_some_and(|it| it.self_type.is_none()), own)
            }
            _ => return ty,
        };
        let wider = self.underlying(wider);
        self.doubted(wider, doubt.as_ref())
    }

    /// The type that the compiler gives a definition, or a type argument, for an expression of this one.
    pub(super) fn widen(&mut self, ty: Ty<'a>) -> Ty<'a> {
        let ty = self.underlying(ty);
        let bare = self.peel(ty).0;
        let (is_lattice, class) =
            (matches!(self.encoder().origin_of_head(bare), Some(Origin::And | Origin::Or)), self.class_at_head(bare));
        // Versions differ in what they keep of these.
        match class {
            Some(class)
                if class.has_form(ClassForm::Anonymous) || class.is(Flags::ENUM) && !class.is(Flags::ABSTRACT) =>
            {
                let parents = self.encoder().parents(bare);
                let joint = parents.iter().map(|it| it.ty).reduce(|all, one| self.encoder().and(all, one));
                self.guess(joint.unwrap_or(bare))
            }
            Some(class) if class.standard_name() == Some("Null") => self.guess(ty),
            _ => self.guess_unless(!is_lattice, ty),
        }
    }

    /// The type of an expression with branches of these types. It is exact if one of them is above the others.
    pub(super) fn join(&mut self, scope: ScopeId, types: impl IntoIterator<Item = Ty<'a>>) -> Ty<'a> {
        let (mut joint, mut distinct) = (self.store.bottom(), Vec::new());
        for ty in types.into_iter().filter(|ty| !ty.is_bottom()) {
            let ty = self.underlying(ty);
            if distinct.contains(&ty) {
                continue;
            }
            distinct.push(ty);
            if distinct.len() > MAX_JOINED || self.is_unknown(ty) {
                return self.gap();
            }
            joint = if joint.is_bottom() { ty } else { self.join_two(scope, joint, ty) };
        }
        joint
    }

    fn join_two(&mut self, scope: ScopeId, left: Ty<'a>, right: Ty<'a>) -> Ty<'a> {
        for (sub, sup) in [(right, left), (left, right)] {
            let (sub, sup) = self.fill_holes(scope, sub, sup);
            if self.oracle.is_below(scope, sub, sup).holds() {
                // The smaller one may be larger than it was guessed to be.
                let is_exact = self.encoder().without_guesses(sub) == sub;
                return self.guess_unless(is_exact, sup);
            }
        }
        let [left, right] = [left, right].map(|ty| self.encoder().type_behind_guess(ty).0);
        let union = self.encoder().or(left, right);
        self.guess(union)
    }
}
