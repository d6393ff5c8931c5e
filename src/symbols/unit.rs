//! One file's declarations, with where they came from.

use std::sync::Arc;

use super::{ClassForm, DefId, Directive, Name, ScopeId, ScopeKind, Symbol, Table, qualified};
use crate::source::dialect::Dialect;
use crate::source::{Source, Span};

/// Its identity is its address.
#[derive(Debug)]
pub struct Unit {
    /// For messages only: the spans of the table point into it.
    pub source: Arc<Source>,
    pub table: Table,
    pub provenance: Provenance,
    pub placement: Placement,
    /// The text that did not parse
    pub faults: Vec<Span>,
    pub directives: Vec<Directive>,
}

/// What a project says of a file, and its text does not.
#[derive(Clone, Debug, Default)]
pub struct Placement {
    pub home: Home,
    pub dialect: Dialect,
    /// For a script, the packages around the object that it is wrapped in, and then that object's name
    pub wrapper: Vec<Name>,
}

/// Stands for the modules that compile a file. The default is that of a library, which every module sees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Home(pub u32);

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
        Self { source, table, provenance, placement: Placement::default(), faults: Vec::new(), directives: Vec::new() }
    }

    pub fn symbol(&self, id: DefId) -> Symbol<'_> {
        Symbol { unit: self, id }
    }

    /// The package that a scope opens. A package object stands inside its package.
    pub(super) fn package_of(&self, scope: ScopeId) -> Option<Name> {
        match &self.table[scope].kind {
            ScopeKind::Package(package) => Some(package.clone()),
            &ScopeKind::Signature(id) if self.symbol(id).has_form(ClassForm::PackageObject) => {
                Some(qualified(self.symbol(id).package(), self.symbol(id).name()))
            }
            _ => None,
        }
    }

    pub(super) fn packages_around(&self, scope: ScopeId) -> impl Iterator<Item = Name> {
        self.table.enclosing(scope).filter_map(|it| self.package_of(it))
    }

    /// The innermost package around a scope.
    pub fn package_at(&self, scope: ScopeId) -> Name {
        self.packages_around(scope).next().unwrap_or_default()
    }

    pub fn symbols(&self) -> impl DoubleEndedIterator<Item = Symbol<'_>> {
        (0..self.table.defs.len() as u32).map(|id| self.symbol(DefId(id)))
    }
}
