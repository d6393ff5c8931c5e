//! Turns the checked files' `//> using dep` directives into jars for the source path.

use std::collections::BTreeSet;
use std::path::PathBuf;

use crate::report::{Diagnostic, Severity};
use crate::source::caches::{self, Caches};
use crate::source::walk::Found;
use crate::source::{Location, file};
use crate::symbols::Unit;

/// The jars that are in a cache, and a note for each library whose sources are not.
pub fn find(units: &[Unit]) -> (Vec<PathBuf>, Vec<Diagnostic>) {
    let written = |unit: &Unit| unit.directives.iter().map(|it| Location::new(&unit.source, it.span)).collect();
    let directives: Vec<Location> = units.iter().flat_map::<Vec<_>, _>(written).collect();
    // Scala CLI keeps the directives of a whole folder in `project.scala`.
    let folders: BTreeSet<_> = units.iter().filter_map(|unit| unit.source.path()?.parent()).collect();
    let settings = folders.into_iter().filter_map(|folder| Found::at(&folder.join("project.scala")));
    let settings: Vec<_> = settings.filter_map(|found| file::read(&found.path).ok()).collect();
    let comments = || directives.iter().map(Location::text).chain(settings.iter().flat_map(|file| file.text.lines()));

    let libraries: Vec<_> = comments().flat_map(caches::dependencies).collect();
    if libraries.is_empty() {
        return Default::default();
    }
    let mut versions = comments().filter_map(caches::directive).filter(|(key, _)| *key == "scala");
    let scala_version = versions.find_map(|(_, mut values)| values.next()).unwrap_or_default();
    let (jars, missing) = Caches::locate(scala_version).resolve(&libraries);
    let notes = directives.iter().flat_map(|directive| {
        let absent = caches::dependencies(directive.text()).filter(|library| missing.contains(library));
        absent.map(|library| missing_sources(directive, library))
    });
    (jars, notes.collect())
}

fn missing_sources(directive: &Location, library: &str) -> Diagnostic {
    let message = format!("the sources of `{library}` are in neither the Coursier nor the Maven cache");
    Diagnostic {
        help: Some(format!("fetch them with `cs fetch --sources {library}`")),
        ..Diagnostic::new(Severity::Note, "missing-sources", directive.clone(), message)
    }
}
