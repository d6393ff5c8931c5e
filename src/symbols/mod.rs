//! Declarations, whatever their origin, and what their names mean. Knows no source text and no calculus.
//!
//! A reader fills a [`Table`]. A [`Symbol`] is one of its definitions, and the [`Resolver`] takes each
//! [`Path`] of a signature to the symbols that it refers to.

// What is declared

mod table;

mod types;

mod uses;

mod expressions;

mod builder;

mod visit;

mod unit;

mod symbol;

// What it means

mod resolver;

mod scopes;

mod imports;

mod packages;

mod classes;

mod linearization;

mod members;

mod implicits;

mod cycle_guard;

#[cfg(test)]
pub mod sketch;

pub use builder::{Builder, Header, OpenClass};
pub use classes::Classes;
pub use expressions::*;
pub use implicits::Implicits;
pub use packages::{Extent, Packages, qualified};
pub use resolver::{Ambiguity, Meaning, Prefix, Reference, Resolver};
pub use symbol::{Namespace, Symbol};
pub use table::*;
pub use types::*;
pub use unit::{Home, Placement, Provenance, Unit};
pub use uses::*;

pub use crate::syntax::{Access, Directive, Flags, Ident, Literal, Modifiers, Name, Variance};
