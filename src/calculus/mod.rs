//! FΩ··, the calculus of Stucki and Giarrusso in which a bound is an interval kind. Knows no Scala.
//!
//! A [`Ty`] or [`Kind`] is always η-long and β-normal, and is interned in a [`Store`]. Variables that
//! a type binds are de Bruijn indices, and variables of the context are [`Var`]s. Types with redexes
//! exist only as they are [`written`], and [`Normalizer`] turns those into normal ones.

mod types;

mod pages;
mod store;

mod axioms;
mod binding;

mod substitution;

mod encodings;

mod unfolding;

mod terms;

mod evaluation;

mod derivation;
mod typing;

pub mod written;

mod lexer;
mod notation;
mod parser;

mod normalization;
mod scope;

mod print;
mod proof;

mod evident;
mod script;

#[cfg(test)]
pub mod fixture;

pub use axioms::Axioms;
pub use binding::{Context, Role, Var};
pub use derivation::{Derivation, Goal, Judgment, Rule};
pub use evaluation::{Evaluation, Progress};
pub use lexer::comments;
pub use normalization::{Fault, Normalizer, Obligation, Sort, Unreadable};
pub use pages::Pages;
pub use parser::parse;
pub use print::Printer;
pub use proof::{Proof, TypingProof, derivation_latex, derivation_text, latex_document};
pub use scope::{Meaning, Namespace, Scope};
pub use script::{Entry, print_script};
pub use store::{Arenas, Store};
pub use substitution::Filling;
pub use terms::{Term, TermForm, TermVar};
pub use types::{Head, Hint, Index, Kind, KindForm, Spine, Ty, TyForm};
pub use typing::{Typing, TypingRule};
