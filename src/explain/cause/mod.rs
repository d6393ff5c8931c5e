//! Finds what went wrong, by small questions to the solver: which argument, which step, which occurrence.

pub mod inquiry;

pub mod blame;
pub mod chain;
pub mod examples;
pub mod polarity;
pub mod positions;
