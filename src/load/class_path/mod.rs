//! Finds compiled declarations by name, in a JDK and on a class path, and gives each file to its reader.
//!
//! Opening learns only which jars have which packages. A package is listed when a name in it is first wanted, and a
//! file is decoded whenever it is asked for: keeping tables is for the caller.

mod entry;
mod jdk;

// Where files are kept
mod folder;
mod image;
mod jar;
mod store;
mod zip;

#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

pub use self::entry::{Compiled, Entry, Place};
pub use self::jdk::find_jdk;
use crate::source::Problem;
use crate::symbols::Name;

/// Packages go by their full dotted names, and all names are as Scala writes them: `::`, and not `$colon$colon`.
#[derive(Default)]
pub struct ClassPath {
    /// The JDK's come first, as they do for scalac.
    entries: Vec<Arc<Entry>>,
    unusable: Vec<Problem>,
    has_unreadable_entry: bool,
    /// For each package that was asked about, the entries that have it
    holders: Mutex<FxHashMap<Name, Arc<[usize]>>>,
}

/// Jars, folders of classes and `lib/*`, and the home of a JDK or JRE.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Search {
    pub paths: Vec<PathBuf>,
    pub jdk: Option<PathBuf>,
}

/// What a class path has under a name.
#[derive(Debug)]
pub enum Lookup {
    Found(Compiled),
    /// A file has the name, so it must not be looked for elsewhere.
    Unreadable(Problem),
    Absent,
}

impl ClassPath {
    pub fn open(paths: &[PathBuf], jdk: Option<&Path>) -> Self {
        Self::open_all(&[&Search { paths: paths.into(), jdk: jdk.map(PathBuf::from) }]).pop().unwrap_or_default()
    }

    /// Opens only once what several have in common.
    pub fn open_all(searches: &[&Search]) -> Vec<Self> {
        let mut class_paths: Vec<_> = searches.iter().map(|_| Self::default()).collect();
        let wanted: Vec<_> = class_paths.iter_mut().zip(searches).map(|(it, search)| it.list(search)).collect();
        let all: Vec<_> = wanted.iter().flatten().collect::<FxHashSet<_>>().into_iter().collect();
        // A task has one buffer, through which the directories of all its jars pass.
        let opened =
            all.par_iter().map_init(Vec::new, |buffer, (path, jdk)| Entry::open(path, *jdk, buffer).map(Arc::new));
        let opened: FxHashMap<_, _> = all.iter().copied().zip(opened.collect::<Vec<_>>()).collect();
        for (class_path, wanted) in class_paths.iter_mut().zip(&wanted) {
            for key in wanted {
                match &opened[key] {
                    Ok(entry) => class_path.entries.push(Arc::clone(entry)),
                    Err(error) => class_path.refuse(&key.0, error),
                }
            }
        }
        class_paths
    }

    /// The jars that some paths name, and the compiled files in their folders. None is opened.
    pub fn files(paths: &[PathBuf]) -> impl Iterator<Item = PathBuf> {
        let named = paths.iter().filter(|path| !path.as_os_str().is_empty());
        let entries = named.flat_map(|path| expand(path).unwrap_or_default());
        entries.flat_map(|entry| if entry.is_dir() { folder::compiled_files(&entry) } else { vec![entry] })
    }

    /// The parents of a package count.
    pub fn has_package(&self, package: &str) -> bool {
        self.holders(package).next().is_some()
    }

    /// The top-level class and object of a name, from the first entry that has it. A package's object is under the
    /// name `package`, in that package.
    pub fn class(&self, package: &str, name: &str) -> Lookup {
        let mut lookups = self.holders(package).map(|entry| entry.class(package, name));
        lookups.find(|lookup| !matches!(lookup, Lookup::Absent)).unwrap_or(Lookup::Absent)
    }

    /// Scala 3's top-level methods, values, aliases and givens, in a table for each source file.
    pub fn top_level_definitions(&self, package: &str) -> Vec<Result<Compiled, Problem>> {
        let (mut seen, mut tables) = (BTreeSet::new(), Vec::new());
        for entry in self.holders(package) {
            match entry.wrappers(package) {
                Ok(names) => {
                    let unshadowed = names.into_iter().filter(|name| seen.insert(name.clone()));
                    tables.extend(unshadowed.filter_map(|name| entry.class(package, &name).into_option()));
                }
                Err(problem) => tables.push(Err(problem)),
            }
        }
        tables
    }

    /// Those that could be opened, in order.
    pub fn entries(&self) -> &[Arc<Entry>] {
        &self.entries
    }

    /// Whether an entry exists and could not be opened, so that a name that is absent may be in it.
    pub fn has_unreadable_entry(&self) -> bool {
        self.has_unreadable_entry
    }

    /// The entries that are missing or unusable, and then the files that were wanted so far and could not be read.
    pub fn problems(&self) -> Vec<Problem> {
        self.unusable.iter().cloned().chain(self.entries.iter().flat_map(|entry| entry.problems())).collect()
    }

    fn holders(&self, package: &str) -> impl Iterator<Item = &Entry> {
        let cache = || self.holders.lock().unwrap_or_else(PoisonError::into_inner);
        let known = cache().get(package).cloned();
        let holders = known.unwrap_or_else(|| {
            let folder = store::folder_of(package);
            let holders: Arc<[_]> =
                (0..self.entries.len()).filter(|&it| self.entries[it].has_folder(&folder)).collect();
            cache().insert(package.into(), Arc::clone(&holders));
            holders
        });
        (0..holders.len()).map(move |place| &*self.entries[holders[place]])
    }

    /// The entries of a search, each once, with the JDK that it is part of.
    fn list<'s>(&mut self, Search { paths, jdk }: &'s Search) -> Vec<(PathBuf, Option<&'s Path>)> {
        let libraries = jdk.iter().map(|home| (home, jdk::libraries(home), Some(&**home)));
        let named = paths.iter().filter(|path| !path.as_os_str().is_empty()).map(|path| (path, expand(path), None));
        let (mut wanted, mut seen) = (Vec::new(), FxHashSet::default());
        for (path, entries, jdk) in libraries.chain(named) {
            let entries = entries.inspect_err(|error| self.refuse(path, error)).unwrap_or_default();
            wanted.extend(entries.into_iter().filter(|entry| seen.insert(entry.clone())).map(|entry| (entry, jdk)));
        }
        wanted
    }

    fn refuse(&mut self, path: &Path, error: &std::io::Error) {
        self.has_unreadable_entry |= error.kind() != std::io::ErrorKind::NotFound;
        self.unusable.push(store::problem(path, error));
    }
}

impl Lookup {
    fn into_option(self) -> Option<Result<Compiled, Problem>> {
        match self {
            Self::Found(compiled) => Some(Ok(compiled)),
            Self::Unreadable(problem) => Some(Err(problem)),
            Self::Absent => None,
        }
    }
}

/// To scalac, `lib/*` is the jars and the folders in `lib`. They are sorted, so that every machine has one order.
fn expand(path: &Path) -> std::io::Result<Vec<PathBuf>> {
    let Some(folder) = path.parent().filter(|_| path.ends_with("*")) else { return Ok(vec![path.into()]) };
    let is_archive = |path: &Path| {
        path.extension().is_some_and(|it| it.eq_ignore_ascii_case("jar") || it.eq_ignore_ascii_case("zip"))
    };
    let mut paths = Vec::new();
    for child in std::fs::read_dir(Path::new(".").join(folder))? {
        paths.extend(Some(folder.join(child?.file_name())).filter(|path| is_archive(path) || path.is_dir()));
    }
    paths.sort();
    Ok(paths)
}
