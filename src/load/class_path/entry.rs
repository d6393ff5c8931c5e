//! One entry of a class path. Chooses the file that declares a name, and the reader for that file.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use rayon::prelude::*;

use super::folder::Folder;
use super::image::Image;
use super::jar::Jar;
use super::store::{self, Store, Stored};
use super::{Lookup, jdk};
use crate::load::classfile::{self, Contents};
use crate::load::{pickle, tasty};
use crate::source::Problem;
use crate::symbols::{Name, Table};

pub struct Entry {
    path: Arc<Path>,
    /// The home of the JDK that it is part of
    jdk: Option<Arc<Path>>,
    is_folder: bool,
    store: Box<dyn Store>,
    /// By file, so that their order does not depend on which thread met one first
    problems: Mutex<BTreeMap<String, Problem>>,
}

#[derive(Debug)]
pub struct Compiled {
    pub table: Table,
    pub origin: Place,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// What messages call the file
    pub name: String,
    /// The jar, the folder, or a JDK's `lib/modules`
    pub entry: Arc<Path>,
    /// The home of the JDK that the entry is part of
    pub jdk: Option<Arc<Path>>,
    /// Within the entry. In `lib/modules` it begins with the module: `java.base/java/lang/String.class`.
    pub file: String,
    /// The name, without its folders, of the file that it was compiled from
    pub source_file: Option<Name>,
}

/// Why a file gave no table.
type Fault = Box<dyn std::error::Error>;

impl Entry {
    pub(super) fn open(path: &Path, jdk: Option<&Path>, buffer: &mut Vec<u8>) -> io::Result<Self> {
        let is_folder = path.is_dir();
        let store: Box<dyn Store> = if is_folder {
            Box::new(Folder::open(path)?)
        } else if jdk.is_some() && path.ends_with(jdk::IMAGE) {
            Box::new(Image::open(path)?)
        } else {
            Box::new(Jar::open(path, buffer)?)
        };
        Ok(Self { path: path.into(), jdk: jdk.map(Arc::from), is_folder, store, problems: Mutex::default() })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Whether it has no compiled file.
    pub fn is_empty(&self) -> bool {
        !self.store.has_folder("")
    }

    /// Decodes every top-level class, package object and file of top-level definitions in the packages that are
    /// wanted, in the order of their names.
    pub fn all_classes(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<Result<Compiled, Problem>> {
        let names = || {
            let mut names = Vec::new();
            for folder in self.store.folders()?.iter().filter(|folder| !folder.contains('.')) {
                let package = Name::from(folder.replace('/', "."));
                // A jar keeps there the classes for other releases of Java.
                if is_wanted(&package) && folder.split('/').next() != Some("META-INF") {
                    let files = self.store.files(folder)?;
                    let stems = files.iter().filter_map(|file| Some(Name::from(file.rsplit_once('.')?.0)));
                    names.extend(stems.map(|name| (package.clone(), name)));
                }
            }
            names.sort_unstable();
            names.dedup();
            io::Result::Ok(names)
        };
        match names() {
            Ok(names) => {
                names.par_iter().filter_map(|(package, name)| self.class(package, name).into_option()).collect()
            }
            Err(error) => vec![Err(self.note(store::problem(&self.path, &error)))],
        }
    }

    pub(super) fn has_folder(&self, folder: &str) -> bool {
        self.store.has_folder(folder)
    }

    /// The names of the objects in which Scala 3 wraps the top-level definitions of a package's files.
    pub(super) fn wrappers(&self, package: &str) -> Result<Vec<Name>, Problem> {
        if self.jdk.is_some() {
            return Ok(vec![]);
        }
        let files = self.store.files(&store::folder_of(package));
        let files = files.map_err(|error| self.note(store::problem(&self.path, &error)))?;
        let stems = files.iter().filter_map(|file| file.strip_suffix(".tasty"));
        let mut names: Vec<_> = stems.filter(|stem| stem.ends_with("$package")).map(Name::from).collect();
        names.sort_unstable();
        Ok(names)
    }

    pub(super) fn class(&self, package: &str, name: &str) -> Lookup {
        match self.compiled(&store::folder_of(package), name) {
            Ok(Some(compiled)) => Lookup::Found(compiled),
            Ok(None) => Lookup::Absent,
            Err(problem) => Lookup::Unreadable(self.note(problem)),
        }
    }

    pub(super) fn problems(&self) -> Vec<Problem> {
        self.problems.lock().unwrap_or_else(PoisonError::into_inner).values().cloned().collect()
    }

    fn compiled(&self, folder: &str, name: &str) -> Result<Option<Compiled>, Problem> {
        let (file, read) = if let Some((file, bytes)) = self.file(folder, &format!("{name}.tasty"))? {
            (file, tasty::read(&bytes).map(|table| Some((table, tasty::source_file(&bytes)))).map_err(Fault::from))
        } else if let Some((file, bytes)) = self.file(folder, &format!("{name}.class"))? {
            let read = self.class_file(folder, &file, &bytes);
            (file, read)
        } else {
            return Ok(None);
        };
        let read = read.map_err(|fault| Problem::new(self.display(&file), fault.to_string()))?;
        Ok(read.map(|(table, source_file)| {
            let name = self.display(&file).display().to_string();
            let origin = Place { name, entry: Arc::clone(&self.path), jdk: self.jdk.clone(), file, source_file };
            Compiled { table, origin }
        }))
    }

    /// The table of a class file, and the name of its source.
    fn class_file(&self, folder: &str, file: &str, bytes: &[u8]) -> Result<Option<(Table, Option<Name>)>, Fault> {
        let member = |binary_name: &str| {
            let name = store::decoded(format!("{}.class", binary_name.rsplit('/').next()?).as_bytes());
            let found = self.file(folder, &name).map_err(|problem| self.note(problem)).ok()?;
            if found.is_none() {
                self.note(Problem::new(self.display(file), format!("its member class `{binary_name}` is missing")));
            }
            found.map(|(_, bytes)| bytes)
        };
        let class = classfile::read(bytes, &member)?;
        let table = match class.contents {
            Contents::Auxiliary => return Ok(None),
            Contents::Tasty => return Err("it is a Scala 3 class, and its TASTy file is missing".into()),
            Contents::Pickle(signature) => pickle::read(&signature)?,
            Contents::Java(table) => table,
        };
        let (package, name) = class.binary_name.rsplit_once('/').unwrap_or(("", &class.binary_name));
        if store::decoded(package.as_bytes()) != folder || file.rsplit('/').next() != Some(&format!("{name}.class")) {
            return Err(format!("it holds the class `{}`, which belongs elsewhere", class.binary_name).into());
        }
        Ok(Some((table, class.source_file)))
    }

    /// The path of a file within the entry, and its bytes.
    fn file(&self, folder: &str, name: &str) -> Result<Option<(String, Vec<u8>)>, Problem> {
        match self.store.find(folder, name).map_err(|error| store::problem(&self.path, &error))? {
            Some(Stored { path, bytes: Ok(bytes) }) => Ok(Some((path, bytes))),
            Some(Stored { path, bytes: Err(error) }) => Err(store::problem(self.display(&path), &error)),
            None => Ok(None),
        }
    }

    fn display(&self, file: &str) -> PathBuf {
        if self.is_folder { self.path.join(file) } else { format!("{}!/{file}", self.path.display()).into() }
    }

    fn note(&self, problem: Problem) -> Problem {
        self.problems.lock().unwrap_or_else(PoisonError::into_inner).insert(problem.to_string(), problem.clone());
        problem
    }
}

impl Place {
    /// The archive of sources that lies beside the jar, or the JDK's `src.zip`. It is not opened.
    pub fn sources(&self) -> Option<PathBuf> {
        if let Some(home) = &self.jdk {
            return jdk::sources(home);
        }
        let (folder, mut name) = (self.entry.parent()?, self.entry.file_stem()?.to_owned());
        name.push("-sources.jar");
        // Ivy keeps `jars/a.jar` and `srcs/a-sources.jar`.
        let in_ivy = folder.ends_with("jars").then(|| folder.with_file_name("srcs").join(&name));
        std::iter::once(folder.join(&name)).chain(in_ivy).find(|path| path.is_file())
    }
}
