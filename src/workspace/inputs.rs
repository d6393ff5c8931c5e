//! Turns the paths of a request into files, each once, and remembers how each was asked for.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Request;
use crate::source::walk::{Excludes, Found, Reach, identity, walk};
use crate::source::{Language, Problem, Source};

#[derive(Default)]
pub struct Inputs {
    pub all: Vec<Input>,
    pub fomega: Vec<Found>,
    pub problems: Vec<Problem>,
    walked: Vec<Walked>,
    taken: FxHashSet<PathBuf>,
}

/// A file or a text of the request.
pub struct Input {
    /// Its place in [`Inputs::all`]
    pub index: usize,
    /// There is none for a text that comes from no file.
    pub identity: Option<PathBuf>,
    pub file: Option<Found>,
    pub text: Option<Arc<Source>>,
    /// The folder in whose walk it was found, unless it was named
    pub walked: Option<Arc<Path>>,
}

struct Walked {
    written: PathBuf,
    identity: Arc<Path>,
    is_barren: bool,
}

impl Inputs {
    pub fn gather(Request { paths, texts, excludes }: Request) -> Self {
        let mut inputs = Self::default();
        for (index, text) in texts.iter().enumerate() {
            let identity = text.path().map(identity);
            inputs.taken.extend(identity.clone());
            inputs.all.push(Input { index, identity, file: None, text: Some(Arc::clone(text)), walked: None });
        }
        paths.iter().for_each(|path| inputs.add_path(path, excludes));
        // A file that is named is checked, even if a walk came upon it first.
        let named: FxHashSet<_> = paths.iter().map(|path| identity(path)).collect();
        for input in inputs.all.iter_mut().filter(|input| input.identity.as_ref().is_some_and(|it| named.contains(it)))
        {
            input.walked = None;
        }
        inputs
    }

    /// Those that were walked, and those of the files. A walked one may have all its sources in hidden places.
    pub fn folders(&self) -> impl Iterator<Item = &Path> {
        self.walked.iter().map(|walked| &*walked.identity).chain(self.all.iter().filter_map(Input::folder))
    }

    /// Adds the sources that a walk passed over for lying in a hidden folder, such as `.jvm`. That
    /// is a folder's last chance to yield something.
    pub fn add_hidden<'a>(&mut self, sources: impl Iterator<Item = &'a PathBuf> + Clone, excludes: &Excludes) {
        for mut walked in std::mem::take(&mut self.walked) {
            for below in sources.clone().filter_map(|source| source.strip_prefix(&walked.identity).ok()) {
                let path = walked.written.join(below);
                let is_hidden = below.iter().any(|name| name.as_encoded_bytes().starts_with(b"."));
                if is_hidden && path.is_dir() && !excludes.matches(&path, &walked.written, true) {
                    walked.is_barren &= self.add_folder(&path, &walked.identity, excludes);
                }
            }
            if walked.is_barren {
                let cause = "no `.scala`, `.sc` or `.fomega` file is in this folder, or all are ignored or excluded";
                self.refuse(&walked.written, cause);
            }
        }
    }

    fn add_path(&mut self, path: &Path, excludes: &Excludes) {
        match path.metadata() {
            Err(error) => self.problems.push(Problem::io(path, &error)),
            Ok(metadata) if excludes.matches(path, path.parent().unwrap_or(path), metadata.is_dir()) => {}
            Ok(metadata) if metadata.is_dir() => {
                let identity = identity(path).into();
                let is_barren = self.add_folder(path, &identity, excludes);
                self.walked.push(Walked { written: path.into(), identity, is_barren });
            }
            Ok(_) => match Found::at(path) {
                Some(found) => self.add_file(found, None),
                None if Language::of(path).is_some() => self.refuse(path, "it is not a regular file"),
                None => self.refuse(path, "it is not a `.scala`, `.sc` or `.fomega` file"),
            },
        }
    }

    /// Returns whether there was nothing to check, and nothing that could not be read.
    fn add_folder(&mut self, folder: &Path, walked: &Arc<Path>, excludes: &Excludes) -> bool {
        let mut listing = walk(folder, Reach::Everything, excludes);
        // A file that a link leads to as well goes by its own path.
        let base = identity(folder);
        let is_own = |found: &Found| found.identity.strip_prefix(&base).is_ok_and(|below| found.path.ends_with(below));
        let own: FxHashSet<_> =
            listing.files.iter().filter(|found| is_own(found)).map(|it| it.identity.clone()).collect();
        listing.files.retain(|found| is_own(found) || !own.contains(&found.identity));
        let is_barren =
            listing.problems.is_empty() && listing.files.iter().all(|found| found.language == Language::Java);
        self.problems.extend(listing.problems);
        listing.files.into_iter().for_each(|found| self.add_file(found, Some(Arc::clone(walked))));
        is_barren
    }

    fn add_file(&mut self, found: Found, walked: Option<Arc<Path>>) {
        if !self.taken.insert(found.identity.clone()) {
            return;
        }
        if found.language == Language::Fomega {
            return self.fomega.push(found);
        }
        let identity = Some(found.identity.clone());
        self.all.push(Input { index: self.all.len(), identity, file: Some(found), text: None, walked });
    }

    fn refuse(&mut self, path: &Path, cause: &str) {
        self.problems.push(Problem::new(path, cause));
    }
}

impl Input {
    pub fn folder(&self) -> Option<&Path> {
        self.identity.as_ref()?.parent()
    }
}
