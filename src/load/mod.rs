//! Fills the symbols on demand, with a reader for each origin. Knows no calculus.

// The readers
pub mod source;

mod tasty;

mod pickle;

mod classfile;

// What the readers of compiled files share
mod sugar;

mod adjustments;

mod rendition;

// Where declarations are found
mod class_path;

pub mod prelude;

mod world;

#[cfg(test)]
mod invariants;
#[cfg(test)]
mod scala_fixtures;

pub use class_path::{ClassPath, Search as ClassPathSearch, find_jdk};
pub use world::{Binaries, Dependencies, Dependency, Layer, Outlook, Sight, SourcePath, View, World};
