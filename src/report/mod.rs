//! What a check found, and its renderings. Knows neither Scala nor the calculus.

mod diagnostic;
mod outcome;

mod escape;
mod excerpt;
pub mod fixes;
pub mod json;
pub mod lines;
pub mod sarif;
pub mod summary;
pub mod terminal;

pub use diagnostic::*;
pub use escape::{printable, printable_lines};
pub use outcome::{Outcome, Remedy};
