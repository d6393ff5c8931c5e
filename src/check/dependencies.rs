//! Finds the files that the checked ones may use: siblings, the source path, the class path, neighbours and the workspace.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use super::Request;
use crate::load::{Binaries, ClassPath, Dependencies, Dependency, Layer, SourcePath};
use crate::source::jar::Jar;
use crate::source::walk::{Found, Reach, identity, walk};
use crate::source::{Problem, caches, siblings};
use crate::symbols::{ClassForm, ScopeKind, Unit};

/// A neighbour is only a guess, and is not worth a long wait.
const NEIGHBOUR_SIZE_LIMIT: u64 = 1 << 20;

/// The identities of the files that have a place already, so that none gets two.
pub type Taken = FxHashSet<PathBuf>;

/// What is known of a project's surroundings once its own files are parsed.
pub struct Search<'a> {
    pub request: &'a Request,
    pub taken: Taken,
    /// The Java files among the inputs
    pub java: Vec<Dependency>,
    pub sibling_folders: &'a [(PathBuf, Reach)],
    /// The sources jars that were found, and that nobody named
    pub jars: Vec<PathBuf>,
}

/// The folders that may hold the rest of the checked files' project, and are not checked whole.
pub fn sibling_folders(request: &Request, units: &[Unit]) -> Vec<(PathBuf, Reach)> {
    let whole: Vec<_> = request.paths.iter().filter(|path| path.is_dir()).map(|path| identity(path)).collect();
    let here = identity(Path::new("."));
    let mut folders = BTreeSet::new();
    for (folder, package) in units.iter().filter_map(place).collect::<BTreeSet<_>>() {
        let folder = identity(&here.join(folder));
        match siblings::source_folders(&folder, &package) {
            trees if trees.is_empty() => folders.extend([(folder, Reach::Folder)]),
            trees => folders.extend(trees.into_iter().map(|tree| (tree, Reach::Tree))),
        }
    }
    folders.retain(|(folder, _)| !whole.iter().any(|whole| folder.starts_with(whole)));
    // Messages name a sibling as the user would, from the working folder.
    let shorten =
        |folder: PathBuf| folder.strip_prefix(&here).map(|below| Path::new(".").join(below)).unwrap_or(folder);
    folders.into_iter().map(|(folder, reach)| (shorten(folder), reach)).collect()
}

/// A file's folder, and the package that the folder would be named after: that of its first definition.
fn place(unit: &Unit) -> Option<(&Path, String)> {
    let folder = unit.source.path()?.parent()?;
    let first = unit.table.scopes.iter().find_map(|scope| match &scope.kind {
        ScopeKind::Package(package) => Some((package, &unit.table[*scope.defs.first()?])),
        _ => None,
    });
    let Some((package, first)) = first else { return Some((folder, String::new())) };
    let is_package_object = first.as_class().is_some_and(|class| class.form == ClassForm::PackageObject);
    if is_package_object && identity(&Path::new(".").join(folder)).ends_with(&*first.name.name) {
        return Some((folder, format!("{package}.{}", first.name.name).trim_start_matches('.').into()));
    }
    Some((folder, package.to_string()))
}

impl Search<'_> {
    /// Only the source path can have problems. Nobody asked for the other files.
    pub fn run(mut self) -> (Dependencies, Vec<Problem>) {
        let siblings = self.siblings();
        let class_path = ClassPath::open(&self.request.class_path, self.request.jdk.as_deref());
        // The sources that lie beside a jar will do if it has no classes to read.
        let is_read =
            |jar: &&PathBuf| class_path.entries().iter().any(|entry| entry.path() == *jar && !entry.is_empty());
        let sources = |jar: &PathBuf| match jar.to_string_lossy().ends_with("-sources.jar") {
            true => Some(jar.clone()),
            false => caches::sources_beside(jar),
        };
        self.jars.extend(self.request.class_path.iter().filter(|jar| !is_read(jar)).filter_map(sources));
        let (source_path, problems) = self.source_path();
        let neighbours = self.neighbours().map(LazyLock::new);
        (
            Dependencies {
                siblings,
                neighbours,
                source_path,
                binaries: Binaries::new(class_path),
                workspace: self.workspace(),
            },
            problems,
        )
    }

    fn siblings(&mut self) -> Layer {
        let mut files = std::mem::take(&mut self.java);
        for (folder, reach) in self.sibling_folders.iter().filter(|(_, reach)| *reach == Reach::Tree) {
            files.extend(importable(walk(folder, *reach, &self.request.excludes).files, &mut self.taken));
        }
        Layer::scan(files).0
    }

    fn source_path(&mut self) -> (SourcePath, Vec<Problem>) {
        let mut files: Vec<_> = self.request.dependencies.iter().cloned().map(Dependency::Text).collect();
        let (mut jars, mut problems) = (Vec::new(), Vec::new());
        for entry in self.request.source_path.iter().chain(&self.jars).filter(|entry| !entry.as_os_str().is_empty()) {
            if entry.is_dir() {
                let mut listing = walk(entry, Reach::Everything, &self.request.excludes);
                problems.append(&mut listing.problems);
                files.extend(importable(listing.files, &mut self.taken));
            } else if let Some(found) = Found::at(entry) {
                files.extend(importable(vec![found], &mut self.taken));
            } else if self.taken.insert(identity(entry)) {
                match Jar::open(entry) {
                    Ok(jar) => jars.push(jar),
                    Err(problem) => problems.push(problem),
                }
            }
        }
        let (source_path, unreadable) = SourcePath::new(files, jars);
        problems.extend(unreadable);
        let is_unnamed = |problem: &Problem| {
            self.jars
                .iter()
                .any(|jar| problem.file.starts_with(&*jar.to_string_lossy()) && !self.request.source_path.contains(jar))
        };
        problems.retain(|problem| !is_unnamed(problem));
        (source_path, problems)
    }

    fn neighbours(&self) -> Option<Box<dyn FnOnce() -> Layer + Send>> {
        let folders: Vec<_> =
            self.sibling_folders.iter().filter(|(_, reach)| *reach == Reach::Folder).cloned().collect();
        if folders.is_empty() {
            return None;
        }
        let (excludes, mut taken) = (self.request.excludes.clone(), self.taken.clone());
        Some(Box::new(move || {
            let files = folders.iter().flat_map(|(folder, reach)| walk(folder, *reach, &excludes).files);
            let files = files.filter(|found| found.size <= NEIGHBOUR_SIZE_LIMIT).collect();
            Layer::scan_alone(importable(files, &mut taken).collect())
        }))
    }

    fn workspace(&mut self) -> Layer {
        let folders = self.request.workspace.iter().filter(|folder| !siblings::is_shared(&identity(folder)));
        let files = folders.flat_map(|folder| walk(folder, Reach::Tree, &self.request.excludes).files).collect();
        Layer::scan(importable(files, &mut self.taken).collect()).0
    }
}

fn importable(files: Vec<Found>, taken: &mut Taken) -> impl Iterator<Item = Dependency> {
    let is_fresh = |found: &Found| found.language.is_importable() && taken.insert(found.identity.clone());
    files.into_iter().filter(is_fresh).map(Dependency::File)
}
