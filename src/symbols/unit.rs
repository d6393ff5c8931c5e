//! One file's declarations, with where they came from.

use std::sync::Arc;

use super::{DefId, Directive, Symbol, Table};
use crate::source::{Source, Span};

/// Its identity is its address.
#[derive(Debug)]
pub struct Unit {
    /// For messages only: the spans of the table point into it.
    pub source: Arc<Source>,
    pub table: Table,
    pub provenance: Provenance,
    /// The text that did not parse
    pub faults: Vec<Span>,
    pub directives: Vec<Directive>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Provenance {
    Checked,
    Dependency,
    /// The standard library of Scala or of Java, embedded or not
    Standard,
}

impl Unit {
    /// Declarations with no fault and no directive.
    pub fn new(source: Arc<Source>, table: Table, provenance: Provenance) -> Self {
        Self { source, table, provenance, faults: Vec::new(), directives: Vec::new() }
    }

    pub fn symbol(&self, id: DefId) -> Symbol<'_> {
        Symbol { unit: self, id }
    }

    pub fn symbols(&self) -> impl DoubleEndedIterator<Item = Symbol<'_>> {
        (0..self.table.defs.len() as u32).map(|id| self.symbol(DefId(id)))
    }
}
