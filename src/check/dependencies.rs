//! Finds the files that the checked ones may use: siblings, the source path, class paths, neighbours and the editor's folders.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashSet;

use super::Request;
use super::modules::{Modules, unplaced};
use crate::load::{Binaries, ClassPath, ClassPathSearch, Dependencies, Dependency, Layer, Outlook, SourcePath};
use crate::source::jar::{Jar, sources_beside};
use crate::source::walk::{Found, Reach, identity, walk};
use crate::source::{Problem, Source};
use crate::symbols::Home;
use crate::workspace::{Evidence, Module, ModuleId, from_working_folder, is_shared};

/// A neighbour is only a guess, and is not worth a long wait.
const NEIGHBOUR_SIZE_LIMIT: u64 = 1 << 20;

/// The identities of the files that have a place already, so that none gets two.
pub type Taken = FxHashSet<PathBuf>;

/// What is known of a project's surroundings once its own files are placed.
pub struct Search<'a, 'w> {
    pub request: &'a Request,
    pub modules: &'a mut Modules<'w>,
    pub taken: Taken,
    /// The Java texts among the inputs
    pub java: Vec<Dependency>,
    /// Those of the checked files
    pub homes: &'a [Home],
}

impl<'w> Search<'_, 'w> {
    /// Only the source path can have problems. Nobody asked for the other files.
    pub fn run(mut self) -> (Dependencies, Vec<Problem>) {
        let siblings = self.siblings();
        let checked: BTreeMap<_, _> = self.homes.iter().map(|&home| self.modules.reader(home)).collect();
        let outlooks = self.outlooks(&checked);
        // The sources that lie beside a jar will do if it has no classes to read.
        let is_unread = |jar: &&PathBuf| !outlooks.values().any(|outlook| outlook.binaries.reads(jar));
        let beside = self.request.class_path.iter().filter(is_unread).filter_map(|jar| sources_beside(jar));
        let jars: Vec<_> = checked.values().flat_map(|module| module.source_jars.clone()).chain(beside).collect();
        let (source_path, problems) = self.source_path(&jars);
        let neighbours =
            self.neighbours(checked.values().flat_map(|it| it.neighbours.clone()).collect()).map(LazyLock::new);
        let workspace =
            if outlooks.values().any(|outlook| outlook.is_loose) { self.open_folders() } else { Layer::default() };
        let outlooks =
            self.homes.iter().map(|&home| (home, Arc::clone(&outlooks[&self.modules.reader(home).0]))).collect();
        (Dependencies { siblings, neighbours, source_path, outlooks, workspace }, problems)
    }

    fn siblings(&mut self) -> Layer {
        let (mut files, here) = (std::mem::take(&mut self.java), identity(Path::new(".")));
        for (mut found, placement) in self.modules.place_siblings() {
            // Messages name a sibling as the user would, from the working folder.
            found.path = found.identity.strip_prefix(&here).unwrap_or(&found.identity).into();
            files.extend(self.taken.insert(found.identity.clone()).then_some(Dependency::File(found, placement)));
        }
        Layer::scan(files).0
    }

    /// Modules with the same class path share what is decoded of it.
    fn outlooks(&self, checked: &BTreeMap<ModuleId, &'w Module>) -> BTreeMap<ModuleId, Arc<Outlook>> {
        let searches: Vec<_> = checked.values().map(|module| self.class_path(module)).collect();
        let distinct: Vec<_> = searches.iter().collect::<BTreeSet<_>>().into_iter().collect();
        let opened = ClassPath::open_all(&distinct).into_iter().map(Binaries::new).map(Arc::new);
        let binaries: BTreeMap<_, _> = distinct.iter().copied().zip(opened).collect();
        let outlook = |((&id, module), search): ((&ModuleId, &&Module), _)| {
            let is_complete =
                module.missing.is_empty() && matches!(module.evidence, Evidence::Import | Evidence::Traces);
            let outlook = Outlook {
                sights: self.modules.sights(id),
                binaries: Arc::clone(&binaries[search]),
                is_complete,
                unseen_names: if is_complete { FxHashSet::default() } else { self.modules.templates(id) },
                is_loose: module.build.is_none() || module.evidence == Evidence::Loose,
            };
            (id, Arc::new(outlook))
        };
        checked.iter().zip(&searches).map(outlook).collect()
    }

    /// What the user names comes before what the build does.
    fn class_path(&self, module: &'w Module) -> ClassPathSearch {
        let compiled = self.modules.with_those_seen(module).filter_map(|module| module.classes.as_ref());
        let paths = self.request.class_path.iter().chain(&module.class_path).chain(compiled).cloned().collect();
        ClassPathSearch {
            paths,
            jdk: module.java_home.clone().filter(|home| home.is_dir()).or(self.request.jdk.clone()),
        }
    }

    /// Of the jars that were found, and that nobody named, nothing is reported.
    fn source_path(&mut self, found_jars: &[PathBuf]) -> (SourcePath, Vec<Problem>) {
        let text =
            |text: &Arc<Source>| Dependency::Text(Arc::clone(text), unplaced(&Module::default(), text.name.as_ref()));
        let mut files: Vec<_> = self.request.dependencies.iter().map(text).collect();
        let (mut jars, mut problems) = (Vec::new(), Vec::new());
        for entry in self.request.source_path.iter().chain(found_jars).filter(|entry| !entry.as_os_str().is_empty()) {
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
            found_jars
                .iter()
                .any(|jar| problem.file.starts_with(&*jar.to_string_lossy()) && !self.request.source_path.contains(jar))
        };
        problems.retain(|problem| !is_unnamed(problem));
        (source_path, problems)
    }

    fn neighbours(&self, folders: BTreeSet<PathBuf>) -> Option<Box<dyn FnOnce() -> Layer + Send>> {
        if folders.is_empty() {
            return None;
        }
        let (excludes, mut taken) = (self.request.excludes.clone(), self.taken.clone());
        Some(Box::new(move || {
            let folders = folders.iter().map(|folder| Path::new(".").join(from_working_folder(folder)));
            let files = folders.flat_map(|folder| walk(&folder, Reach::Folder, &excludes).files);
            let files = files.filter(|found| found.size <= NEIGHBOUR_SIZE_LIMIT).collect();
            Layer::scan_alone(importable(files, &mut taken).collect())
        }))
    }

    fn open_folders(&mut self) -> Layer {
        let folders = self.request.workspace.iter().filter(|folder| !is_shared(&identity(folder)));
        let files = folders.flat_map(|folder| walk(folder, Reach::Tree, &self.request.excludes).files).collect();
        Layer::scan(importable(files, &mut self.taken).collect()).0
    }
}

fn importable(files: Vec<Found>, taken: &mut Taken) -> impl Iterator<Item = Dependency> {
    let is_fresh = |found: &Found| found.language.is_importable() && taken.insert(found.identity.clone());
    files.into_iter().filter(is_fresh).map(|found| {
        let placement = unplaced(&Module::default(), &found.identity);
        Dependency::File(found, placement)
    })
}
