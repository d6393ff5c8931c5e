//! A module: sources that are compiled together, what they can name, and how sure that knowledge is.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::disk::{self, Contents};
use super::{Build, Dialect};
use crate::source::walk::Excludes;
use crate::source::{Language, Span};

/// A place in [`Workspace::modules`](super::Workspace::modules).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ModuleId(pub usize);

/// All its paths are absolute. Modules may share sources, as the platforms of a cross build do, so
/// a name is defined twice only if two different files define it.
#[derive(Clone, Debug, Default)]
pub struct Module {
    pub name: String,
    /// There is none for files that lie in no build.
    pub build: Option<Build>,
    pub evidence: Evidence,
    /// Folders and files
    pub sources: Vec<PathBuf>,
    /// Folders and files that the build writes. They declare names, and a walk does not check them.
    pub generated: Vec<PathBuf>,
    /// Files in its folders that the build filters out
    pub excluded: Vec<PathBuf>,
    /// Every module that it is compiled against, directly or not, the nearest first
    pub sees: Vec<ModuleId>,
    /// The modules that it may be compiled against, where the build did not say. A name that they
    /// define once can be trusted, and one that they define twice cannot.
    pub may_see: Vec<ModuleId>,
    /// Folders whose own files are worth a look for a name that is found nowhere else
    pub neighbours: Vec<PathBuf>,
    /// Jars and folders of classes that exist, without those of the modules that it sees
    pub class_path: Vec<PathBuf>,
    /// What sbt last compiled of it, where the folders of its sources are only a guess. This may be old, so it
    /// is only for a name that the sources lack.
    pub classes: Option<PathBuf>,
    /// The sources of the libraries whose compiled jar is in no cache
    pub source_jars: Vec<PathBuf>,
    pub java_home: Option<PathBuf>,
    pub dialect: Dialect,
    /// Unless this is empty, any package may have members that are not seen.
    pub missing: Vec<Missing>,
    /// The folders from which a script's package is counted
    pub(super) script_roots: Vec<PathBuf>,
}

/// Where the knowledge of a module comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Evidence {
    /// The build's answer to `scalacore import`
    Import,
    /// What a build left on disk
    Traces,
    /// Scala CLI's `//> using`
    Directives,
    /// The names of folders
    Layout,
    /// Nothing but that the files were given together, or lie near each other
    #[default]
    Loose,
}

/// A reason why a module may be compiled against more than is known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Missing {
    /// Nothing has said what it depends on.
    Dependencies,
    /// The build's definition has changed since the build described it.
    Outdated,
    /// The build could not resolve its dependencies, and said this.
    Unresolved(String),
    /// The build did not generate its sources, for this reason.
    Generated(String),
    /// A jar on its class path, or a file that a directive names, does not exist.
    File(PathBuf),
    /// A library is in no cache. The directive asks for it, or for one that needs it.
    Library { coordinates: String, directive: Place },
}

/// Where a directive is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// There is none for a text that comes from no file.
    pub file: Option<PathBuf>,
    pub span: Span,
}

impl ModuleId {
    pub(super) fn after(self, modules: usize) -> Self {
        Self(self.0 + modules)
    }
}

impl Module {
    /// Lists its files, generated ones too. A compiler does not heed `.gitignore`, nor does this.
    pub fn contents(&self, excludes: &Excludes) -> Contents {
        let (mut all, mut taken) = (Contents::default(), self.excluded.iter().cloned().collect::<FxHashSet<_>>());
        for root in self.sources.iter().chain(&self.generated) {
            let Contents { sources, templates } = disk::contents(root);
            let wanted = sources.into_iter().filter(|found| !excludes.matches(&found.identity, root, false));
            all.sources.extend(wanted.filter(|found| taken.insert(found.identity.clone())));
            all.templates.extend(templates);
        }
        all
    }

    /// The packages around the object that a script is wrapped in, and then the object's name.
    pub fn script_name(&self, script: &Path) -> Option<Vec<String>> {
        Language::of(script).filter(|language| *language == Language::Script)?;
        let below = self.script_roots.iter().find_map(|root| script.strip_prefix(root).ok());
        let path = below.or(script.file_name().map(Path::new))?.with_extension("");
        Some(path.iter().map(|segment| segment.to_string_lossy().into_owned()).collect())
    }

    /// The folder in which `scalacore import` could supply what is missing.
    pub fn folder_to_import(&self) -> Option<&Path> {
        self.missing.iter().find_map(|missing| match (missing, &self.build) {
            (Missing::Library { directive, .. }, None) => directive.file.as_deref()?.parent(),
            (Missing::Dependencies, _) if self.evidence == Evidence::Loose => None,
            (Missing::File(_), _) if self.evidence == Evidence::Directives => None,
            (_, build) => build.as_ref().filter(|build| build.tool.is_some()).map(|build| &*build.root),
        })
    }
}
