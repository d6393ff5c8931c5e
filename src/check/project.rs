//! Gathers what a check needs: reads and parses the files to check, and finds those that they may use.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::dependencies::{self, Search, Taken};
use super::{Progress, libraries};
use crate::load::{Dependency, World};
use crate::report::Diagnostic;
use crate::source::walk::{Excludes, Found, Reach, identity, walk};
use crate::source::{Language, Problem, Source, file};
use crate::symbols::{Provenance, Unit};
use crate::syntax::Depth;
use crate::{load, workers};

/// What to check, and where else to look for declarations.
#[derive(Clone, Default)]
pub struct Request {
    /// Files and folders
    pub paths: Vec<PathBuf>,
    /// Texts that are already read. One that comes from a file stands in for that file.
    pub sources: Vec<Arc<Source>>,
    /// Texts that are read for their declarations only
    pub dependencies: Vec<Arc<Source>>,
    /// Folders and jars
    pub source_path: Vec<PathBuf>,
    /// Jars, folders of classes and `lib/*`
    pub class_path: Vec<PathBuf>,
    /// The home of the JDK whose classes are read in place of the embedded ones
    pub jdk: Option<PathBuf>,
    /// The folders that an editor has open, which are searched last, and only if they are of a project's size
    pub workspace: Vec<PathBuf>,
    pub excludes: Excludes,
    /// Keeps from looking for siblings and for the jars of `//> using dep`.
    pub isolated: bool,
}

pub struct Project {
    pub world: World,
    pub fomega: Vec<Arc<Source>>,
    /// Notes on the checked files that arose while loading
    pub notes: Vec<Diagnostic>,
    /// What could not be read. The rest is still checked.
    pub problems: Vec<Problem>,
    /// The folders that siblings are taken from
    pub sibling_folders: Vec<(PathBuf, Reach)>,
}

enum Input {
    File(Found),
    Text(Arc<Source>),
}

enum Loaded {
    Scala(Unit),
    Fomega(Arc<Source>),
}

struct Loader<'a> {
    request: &'a Request,
    taken: Taken,
    inputs: Vec<Input>,
    /// Java files among the inputs
    java: Vec<Dependency>,
    problems: Vec<Problem>,
}

impl Project {
    pub fn load(request: &Request, progress: &dyn Progress) -> Self {
        let mut loader =
            Loader { request, taken: Taken::default(), inputs: Vec::new(), java: Vec::new(), problems: Vec::new() };
        request.sources.iter().for_each(|source| loader.add_text(source));
        request.paths.iter().for_each(|path| loader.add_path(path));
        let (units, fomega) = loader.parse(progress);

        let Loader { taken, java, mut problems, .. } = loader;
        let (sibling_folders, (jars, notes)) = match request.isolated {
            true => Default::default(),
            false => (dependencies::sibling_folders(request, &units), libraries::find(&units)),
        };
        let (dependencies, unreadable) = Search { request, taken, java, sibling_folders: &sibling_folders, jars }.run();
        problems.extend(unreadable);
        Self { world: World::new(units, dependencies), fomega, notes, problems, sibling_folders }
    }

    /// Texts that see each other and the prelude, and nothing on disk.
    pub fn of(sources: impl IntoIterator<Item = Source>) -> Self {
        let sources = sources.into_iter().map(Arc::new).collect();
        Self::load(&Request { sources, isolated: true, ..Request::default() }, &())
    }
}

impl Loader<'_> {
    fn add_text(&mut self, source: &Arc<Source>) {
        self.taken.extend(source.path().map(identity));
        match Language::of(&source.name) {
            Some(Language::Java) => self.java.push(Dependency::Text(Arc::clone(source))),
            _ => self.inputs.push(Input::Text(Arc::clone(source))),
        }
    }

    fn add_path(&mut self, path: &Path) {
        let excludes = &self.request.excludes;
        let files = match path.metadata() {
            Err(error) => return self.problems.push(Problem::io(path, &error)),
            Ok(metadata) if excludes.matches(path, path.parent().unwrap_or(path), metadata.is_dir()) => return,
            Ok(metadata) if metadata.is_dir() => self.folder(path),
            Ok(_) => match Found::at(path) {
                Some(found) => vec![found],
                None if Language::of(path).is_some() => return self.refuse(path, "it is not a regular file"),
                None => return self.refuse(path, "it is not a `.scala`, `.sc` or `.fomega` file"),
            },
        };
        for found in files.into_iter().filter(|found| self.taken.insert(found.identity.clone())) {
            match found.language {
                Language::Java => self.java.push(Dependency::File(found)),
                _ => self.inputs.push(Input::File(found)),
            }
        }
    }

    fn folder(&mut self, folder: &Path) -> Vec<Found> {
        let mut listing = walk(folder, Reach::Everything, &self.request.excludes);
        if listing.problems.is_empty() && listing.files.iter().all(|found| found.language == Language::Java) {
            self.refuse(
                folder,
                "no `.scala`, `.sc` or `.fomega` file is in this folder, or all are ignored or excluded",
            );
        }
        self.problems.append(&mut listing.problems);
        listing.files
    }

    fn refuse(&mut self, path: &Path, cause: &str) {
        self.problems.push(Problem::new(path, cause));
    }

    fn parse(&mut self, progress: &dyn Progress) -> (Vec<Unit>, Vec<Arc<Source>>) {
        if self.inputs.is_empty() && self.problems.is_empty() && !self.java.is_empty() {
            let first = self.request.paths.first().map_or(Path::new("-"), PathBuf::as_path);
            self.refuse(first, "Java is read for its declarations only; name a Scala file to check");
        }
        progress.begin("reading", self.inputs.len());
        let load = |input: &Input| {
            let loaded = input.load();
            progress.advance();
            loaded
        };
        let (mut units, mut fomega) = (Vec::new(), Vec::new());
        for loaded in workers::map(&self.inputs, Input::size, load) {
            match loaded {
                Ok(Loaded::Scala(unit)) => units.push(unit),
                Ok(Loaded::Fomega(source)) => fomega.push(source),
                Err(problem) => self.problems.push(problem),
            }
        }
        (units, fomega)
    }
}

impl Input {
    fn size(&self) -> u64 {
        match self {
            Self::File(found) => found.size,
            Self::Text(source) => source.text.len() as u64,
        }
    }

    fn load(&self) -> Result<Loaded, Problem> {
        let source = match self {
            Self::File(found) => Arc::new(file::read(&found.path)?),
            Self::Text(source) => Arc::clone(source),
        };
        if Language::of(&source.name) == Some(Language::Fomega) {
            return Ok(Loaded::Fomega(source));
        }
        let parsed = workers::contain(|| load::source::read(Arc::clone(&source), Depth::Full, Provenance::Checked));
        let unit = parsed.map_err(|panic| Problem::bug(&source.name, &panic))?.map_err(|refusal| Problem {
            position: Some(source.position(refusal.span.start)),
            ..Problem::new(&source.name, format!("not checked: {}", refusal.message))
        })?;
        Ok(Loaded::Scala(unit))
    }
}
