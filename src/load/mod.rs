//! Fills the symbols on demand, with a reader for each origin. Knows no calculus.

pub mod source;

pub mod prelude;

mod world;

pub use world::{Dependencies, Dependency, Layer, SourcePath, World};
