//! Resolves names: packages, imports, scopes and inherited members. Knows no calculus.

pub mod prelude;
mod world;

mod symbol;

mod following;
mod implicits;
mod inheritance;
mod lineage;
mod resolver;

pub use implicits::Implicits;
pub use inheritance::Classes;
pub use resolver::{Ambiguity, Meaning, Prefix, Resolver, duplicated};
pub use symbol::{Namespace, Symbol};
pub use world::{Dependencies, Dependency, Layer, Role, SourcePath, Unit, Vocabulary, World, parse_checked};
