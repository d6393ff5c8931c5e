//! Source text to one surface tree. The only module that sees tree-sitter; knows no name's meaning.
//!
//! A text is parsed within [`limits`], copied by one pass of a cursor into a [`flat`] table, and
//! lowered from there to a [`File`].

mod words;

mod literal;

mod tree;

mod lexer;

mod scan;

mod limits;

mod flat;

mod recovery;

mod scala;

mod directives;

mod preamble;

pub mod java;

mod outline;

#[cfg(test)]
mod tests;

pub use directives::Directive;
pub use flat::merge;
pub use lexer::{Token, Tokens};
pub use limits::Refusal;
pub use literal::Literal;
pub use outline::{OutlineItem, OutlineKind, outline};
pub use preamble::Preamble;
pub use scala::{parse, parse_to};
pub use scan::{IMPLICIT, Section, qualified, sections};
pub use tree::*;
pub use words::{Access, Flags, Ident, Modifiers, Name, Variance};

/// How much of a file is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    Full,
    /// What other files can see: no uses, and nothing that is local to a body.
    Declarations,
}
