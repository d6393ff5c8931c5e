//! The names of the methods that the checked files can ask a dependency about.
//!
//! A method matters only if it is called with type arguments, overridden in a way that can fail, imported or
//! used as a value, and each of those spells out its name. Most of a library's text is in the other methods.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Unit;
use crate::syntax::{Name, Path, Target, UseKind, Value};

/// The default has every name, as is needed where the files will be edited.
#[derive(Clone, Default)]
pub struct Vocabulary(Option<Arc<FxHashSet<Name>>>);

impl Vocabulary {
    pub fn of(units: &[Unit]) -> Self {
        let mut names = FxHashSet::from_iter([Name::new_static("apply")]);
        for tree in units.iter().map(|unit| &unit.tree) {
            let mut paths: Vec<&Path> = Vec::new();
            for (def, term) in tree.defs.iter().filter_map(|def| Some((def, def.as_term()?))) {
                names.extend(tree.may_override_wrongly(def).then(|| def.name.name.clone()));
                if let Some(Value::Name(path) | Value::Call { target: path, .. }) = &term.value {
                    paths.push(path);
                }
            }
            for written in &tree.uses {
                if let UseKind::Call { target: Target::Path(path), .. } = &written.kind {
                    paths.push(path);
                }
            }
            for import in tree.scopes.iter().flat_map(|scope| scope.imports.iter().chain(&scope.exports)) {
                paths.push(&import.from);
                names.extend(import.selectors.iter().map(|selector| selector.name.clone()));
            }
            names.extend(paths.into_iter().flat_map(|path| &path.segments).map(|segment| segment.name.clone()));
        }
        Self(Some(Arc::new(names)))
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.0.as_ref().is_none_or(|names| names.contains(name))
    }
}
