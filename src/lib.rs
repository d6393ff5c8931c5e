//! Checks the types that people write in Scala by translating them into FΩ··.
//!
//! A [`Checker`] takes sources in memory, and returns a [`Report`]. It reads no file and prints nothing.
//!
//! ```
//! use scalacore::{Checker, Severity};
//!
//! let report = Checker::new()
//!     .dependency("Pets.scala", "trait Dog; trait Cat; class Kennel[A <: Dog]")
//!     .source("Home.scala", "type Home = Kennel[Cat]")
//!     .check()?;
//!
//! let error = &report.diagnostics[0];
//! assert_eq!((error.severity, error.code), (Severity::Error, "bound-violation"));
//! assert_eq!((error.location.start.line, error.location.start.column), (1, 20));
//! # Ok::<(), scalacore::Error>(())
//! ```

mod source;

mod syntax;

mod workspace;

mod symbols;

mod load;

mod encode;

mod infer;

mod goals;

mod calculus;

mod solver;

mod kernel;

mod judge;

mod explain;

mod report;

mod check;

mod workers;

mod scalac;

mod server;

mod cli;

mod api;

pub use api::{Checker, Diagnostic, Edit, Error, Fix, Label, Location, Position, Report, Severity};

#[doc(hidden)]
pub use cli::run as run_command_line;
