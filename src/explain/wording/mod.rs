//! The messages, with a module for each sort of claim.

// From the calculus to words
pub mod prose;
pub mod scala;

// Errors
pub mod arity;
mod cycles;
mod flaws;
mod inheritance;
mod labels;
pub mod misfit;
mod overriding;
mod stuck;
mod subtyping;
pub mod values;
pub mod variance;

// All else
pub mod codes;
pub mod long;
pub mod quirks;
pub mod unknown;
