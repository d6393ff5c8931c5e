//! Notes on what a check could not have. None of them stops it: they only leave unknown the goals that need more.

use std::sync::Arc;

use crate::report::{Diagnostic, Remedy, Severity};
use crate::source::walk::identity;
use crate::source::{Location, Origin, Problem, Source, Span};
use crate::symbols::Unit;
use crate::workspace::{Missing, Module, Note, from_working_folder};

pub fn of_class_path(Problem { file, message, .. }: Problem) -> Diagnostic {
    about_a_file(&file, "class-path", format!("could not read `{file}`: {message}"))
}

pub fn of_import(note: &Note) -> Diagnostic {
    about_a_file(&from_working_folder(note.import()).display().to_string(), "stale-import", note.to_string())
}

/// One for each directive of a file that asks for a library which is in no cache.
pub fn of_libraries(unit: &Unit, module: &Module) -> Vec<Diagnostic> {
    let note = |missing: &Missing| {
        let Missing::Library { coordinates, directive } = missing else { return None };
        let written = unit.directives.iter().find(|written| written.span.start == directive.span.start)?;
        (directive.file == unit.source.path().map(identity)).then(|| {
            let message = format!("`{coordinates}` is in none of the caches of Coursier, Ivy and Maven");
            Diagnostic {
                help: Some("fetch it with `scalacore import`".into()),
                ..Diagnostic::new(Severity::Note, "missing-sources", Location::new(&unit.source, written.span), message)
            }
        })
    };
    module.missing.iter().filter_map(note).collect()
}

pub fn remedy(module: &Module) -> Option<Remedy> {
    if module.missing.iter().any(|missing| matches!(missing, Missing::Unresolved(_))) {
        return Some(Remedy::Resolve(module.name.clone()));
    }
    module.folder_to_import().map(|folder| Remedy::Import(from_working_folder(folder).into()))
}

/// The file has no text to show.
fn about_a_file(file: &str, code: &'static str, message: String) -> Diagnostic {
    let location = Location::new(&Arc::new(Source::new(file, "", Origin::Compiled)), Span::default());
    Diagnostic::new(Severity::Note, code, location, message)
}
