//! Prints a compiled table as the Scala that declares it, to stand in for a source that is not there.
//! Knows no reader, and resolves no name.
//!
//! The text is for people. Names are short and have no imports, and `…` stands for what a table does not keep.

mod declarations;

mod types;

mod names;

#[cfg(test)]
mod tests;

use std::sync::Arc;

use crate::source::{Origin, Source, Span};
use crate::symbols::{Name, Provenance, ScopeId, ScopeKind, Table, Unit};

/// A compiled table as a unit, with its rendition for a source of some name.
pub fn unit(table: &Table, name: String, origin: Origin, provenance: Provenance) -> Unit {
    let (text, table) = with_spans(table);
    Unit::new(Arc::new(Source::new(name, text, origin)), table, provenance)
}

/// The text, and a copy of the table whose spans lie in it. What is not printed keeps an empty span.
pub fn with_spans(table: &Table) -> (String, Table) {
    let (text, site, open_binders) = Default::default();
    let mut printer = Printer { table, copy: table.clone(), text, indent: 0, scope: ScopeId::ROOT, site, open_binders };
    printer.packages();
    (printer.text, printer.copy)
}

struct Printer<'a> {
    table: &'a Table,
    copy: Table,
    text: String,
    indent: usize,
    /// The innermost scope of what is being printed
    scope: ScopeId,
    /// The path of the innermost package or static object around it
    site: Vec<Name>,
    /// The scopes of the enclosing existentials, dependent functions and match cases
    open_binders: Vec<ScopeId>,
}

impl Printer<'_> {
    fn packages(&mut self) {
        let scopes = self.table.scopes.iter().zip(0..).filter(|(scope, _)| !scope.defs.is_empty());
        for (scope, id) in scopes {
            let ScopeKind::Package(package) = &scope.kind else { continue };
            self.site = package.split_terminator('.').map(Name::from).collect();
            if !package.is_empty() {
                self.write("package ");
                self.list(package.split('.'), ".", Self::name);
                self.write("\n");
            }
            for def in self.listed(ScopeId(id)) {
                if !self.text.is_empty() {
                    self.write("\n");
                }
                self.declaration(def);
                self.write("\n");
            }
        }
    }

    fn write(&mut self, text: &str) {
        self.text.push_str(text);
    }

    fn new_line(&mut self) {
        self.text.push('\n');
        self.text.extend(std::iter::repeat_n("  ", self.indent));
    }

    fn list<T>(&mut self, items: impl IntoIterator<Item = T>, separator: &str, mut print: impl FnMut(&mut Self, T)) {
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                self.write(separator);
            }
            print(self, item);
        }
    }

    /// The span of what a step prints.
    fn spanned(&mut self, print: impl FnOnce(&mut Self)) -> Span {
        let start = self.text.len();
        print(self);
        Span::new(start, self.text.len())
    }
}
