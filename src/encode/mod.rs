//! Symbols and their types, as bindings, kinds and rules of the calculus. Raises no goal, never searches, and
//! words nothing.
//!
//! A declaration is encoded when it is first wanted, and its rules (parents, variance) when the solver first asks
//! for them. What is not known comes back as a value: a [`Gap`] in place of a type, or a [guess](guess) around one.
//! [`Origin`] leads back from each variable to the source.

// What the encoding yields
mod gap;
mod guess;
mod origin;
mod value;

// Written types
mod any_kind;
mod env;
mod java;
mod matches;
mod named_tuples;
mod paths;
mod pattern_variables;
mod telescope;
mod types;

// Declarations, as seen from a prefix
mod bases;
mod declarations;
mod inferred;
mod members;
mod projections;
mod terms;

// Scala's subtyping, as rules
mod inequations;
mod lattice;
mod lemmas;
mod prefixes;
mod refinements;
mod rules;
mod signatures;
mod wildcards;

// The stuff that questions are made of
mod application;
mod pairing;
mod strip_bounds;
mod suppositions;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::calculus::{Axioms, Kind, Store, Ty, TyForm, Var};
use crate::symbols::{ClauseId, Packages, Resolver, Unit};
pub use application::Arity;
pub use env::Env;
pub use gap::{Gap, Reason};
pub use matches::Redex;
pub use origin::{Origin, RuleOrigin};
pub use pairing::{Pairing, depends_on};
pub use paths::{Denotation, Selection};
pub use signatures::{ClauseShape, MemberShape, may_be_generated};
pub use telescope::{Bounds, Detail};
pub use value::{Layout, Param, Shape, Slot, Value};
pub use wildcards::Entanglement;

/// The encoding of all that one file's goals reach. Its private fields only remember what has been encoded.
pub struct Encoder<'s, 'a> {
    pub store: &'s Store<'a>,
    pub resolver: Resolver<'a>,
    axioms: Axioms<'a>,
    /// By the variables' numbers
    origins: Vec<Option<Origin<'a>>>,
    declarations: declarations::Memo<'a>,
    bases: bases::Memo<'a>,
    matches: matches::Memo<'a>,
    inferred: inferred::Memo<'a>,
    any_kinds: any_kind::Memo,
    patterns: pattern_variables::Memo<'a>,
    selections: members::Memo<'a>,
    /// The parameters of each clause, as its own scope sees them. `None` while they are being declared.
    clauses: FxHashMap<(*const Unit, ClauseId), Option<Rc<telescope::Telescope<'a>>>>,
    /// The variables that stand for no declaration
    postulates: FxHashMap<origin::Postulate<'a>, Var<'a>>,
    stated: FxHashSet<rules::Topic<'a>>,
}

impl<'s, 'a> Encoder<'s, 'a> {
    pub fn new(store: &'s Store<'a>, axioms: Axioms<'a>, packages: &'a dyn Packages) -> Self {
        let (origins, declarations, bases, selections, clauses, postulates, stated) = Default::default();
        let (resolver, (matches, inferred, any_kinds, patterns)) = (Resolver::new(packages), Default::default());
        Self {
            store,
            resolver,
            axioms,
            origins,
            declarations,
            bases,
            matches,
            inferred,
            any_kinds,
            patterns,
            selections,
            clauses,
            postulates,
            stated,
        }
    }

    /// Unfolds aliases at the head of a proper type.
    pub fn dealias(&self, mut ty: Ty<'a>) -> Ty<'a> {
        // A tower of aliases can take exponentially many steps to show its head.
        for _ in 0..1000 {
            match ty.head().filter(|head| head.is_alias()).and_then(|_| self.store.bounds(ty)) {
                Some((_, expansion)) => ty = expansion,
                None => break,
            }
        }
        ty
    }

    /// The widest kind of which an operator is a member.
    pub fn widest_for(&self, ty: Ty<'a>) -> Kind<'a> {
        match ty.form() {
            TyForm::Lambda(..) => self.store.widest(self.store.singleton(ty)),
            _ => self.store.star(),
        }
    }
}
