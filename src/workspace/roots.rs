//! Finds the build that a folder lies in, by the files that define builds. A nested build is its own.

use std::fmt;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::disk::{self, name_of};
use super::scala_cli::{self, Header};
use super::{layout, store};
use crate::source::walk::identity;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Build {
    pub root: PathBuf,
    /// There is none if only a `.bloop` folder or a stored import tells of the build.
    pub tool: Option<Tool>,
}

/// Where a folder has the definitions of several, the first is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Tool {
    Sbt,
    Mill,
    Gradle,
    Maven,
    ScalaCli,
}

/// Remembers the build of each folder that it was asked about.
#[derive(Default)]
pub struct Roots(FxHashMap<PathBuf, Option<Build>>);

impl Tool {
    pub const ALL: [Self; 5] = [Self::Sbt, Self::Mill, Self::Gradle, Self::Maven, Self::ScalaCli];

    /// The files that only the root of a build has, and those that its modules may have too.
    fn markers(self) -> (&'static [&'static str], &'static [&'static str]) {
        match self {
            Self::Sbt => (&["project/build.properties", "project/plugins.sbt"], &["build.sbt"]),
            Self::Mill => (&["build.mill", "build.mill.scala", "build.mill.yaml", "build.sc"], &[]),
            Self::Gradle => (&["settings.gradle", "settings.gradle.kts"], &["build.gradle", "build.gradle.kts"]),
            Self::Maven => (&[], &["pom.xml"]),
            Self::ScalaCli => (&[scala_cli::PROJECT_FILE], &[]),
        }
    }

    pub fn is_defined_in(self, folder: &Path) -> bool {
        let (of_root, of_module) = self.markers();
        match self {
            // The name may also be that of a file that declares a class `Project`.
            Self::ScalaCli => Header::of_file(&folder.join(scala_cli::PROJECT_FILE)).is_some_and(|it| it.is_settings()),
            _ => has_any(folder, of_root) || has_any(folder, of_module),
        }
    }

    /// The files that define a build, given the folders of its modules. Scala CLI's are the sources themselves.
    pub(super) fn definition<'a>(self, root: &'a Path, modules: impl Iterator<Item = &'a Path>) -> Vec<PathBuf> {
        let (endings, folders): (&[_], &[_]) = match self {
            Self::Sbt => (&[".sbt"], &["project", "project/project"]),
            Self::Mill => (&[".mill", ".mill.scala", ".mill.yaml", "build.sc", ".mill-version"], &["mill-build/src"]),
            Self::Gradle => (&[".gradle", ".gradle.kts", "gradle.properties"], &["gradle", "buildSrc"]),
            Self::Maven => (&["pom.xml"], &[".mvn"]),
            Self::ScalaCli => return Vec::new(),
        };
        let code = [".scala", ".sbt", ".properties", ".toml", ".gradle", ".kts", ".config", ".xml"];
        let around = modules.flat_map(Path::ancestors).filter(|folder| folder.starts_with(root));
        let around: std::collections::BTreeSet<_> = around.chain([root]).collect();
        let scripts = around.into_iter().flat_map(|folder| disk::files_ending(folder, endings));
        let support = folders.iter().flat_map(|folder| disk::files_ending(&root.join(folder), &code));
        // An editor rewrites these whenever it is updated.
        scripts.chain(support).filter(|file| name_of(file) != "metals.sbt").collect()
    }
}

impl fmt::Display for Tool {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Sbt => "sbt",
            Self::Mill => "Mill",
            Self::Gradle => "Gradle",
            Self::Maven => "Maven",
            Self::ScalaCli => "Scala CLI",
        })
    }
}

impl Roots {
    /// The folder is its own identity.
    pub fn build_of(&mut self, folder: &Path) -> Option<Build> {
        if let Some(build) = self.0.get(folder) {
            return build.clone();
        }
        // Nothing among sources defines a build, so most folders need no look.
        let build = self.search(layout::project_around(folder).unwrap_or(folder));
        self.0.insert(folder.into(), build.clone());
        build
    }

    fn search(&mut self, folder: &Path) -> Option<Build> {
        let unseen: Vec<_> = folder.ancestors().take_while(|folder| !self.0.contains_key(*folder)).collect();
        let mut build = folder.ancestors().nth(unseen.len()).and_then(|seen| self.0[seen].clone());
        for folder in unseen.into_iter().rev() {
            // A repository is no part of a build that it happens to lie in.
            let outer = build.filter(|_| !folder.join(".git").is_dir());
            // What someone has left in the temporary folder says nothing of all that lies below it.
            build = rooted_at(folder, outer.as_ref()).filter(|_| folder != identity(&std::env::temp_dir())).or(outer);
            self.0.insert(folder.into(), build.clone());
        }
        build
    }

    /// Whether a folder's entry is a reason to ask if a build has its root there.
    pub fn is_sign(name: &str) -> bool {
        let markers = Tool::ALL.into_iter().map(Tool::markers).flat_map(|(of_root, of_module)| [of_root, of_module]);
        let mut signs = markers.flatten().filter_map(|marker| marker.split('/').next());
        name == ".git" || name == store::FOLDER || signs.any(|sign| sign == name)
    }
}

fn rooted_at(folder: &Path, outer: Option<&Build>) -> Option<Build> {
    let is_root =
        |tool: &Tool| tool.is_defined_in(folder) && !outer.is_some_and(|outer| is_module(folder, *tool, outer));
    let tool = match Tool::ALL.into_iter().find(is_root) {
        Some(tool) => Some(tool),
        None if store::path(folder).is_file() => store::load(folder).and_then(Result::ok).map(|import| import.tool),
        None if outer.is_none() && folder.join(".bloop").is_dir() && !is_home(folder) => None,
        None => return None,
    };
    Some(Build { root: folder.into(), tool })
}

/// Whether the definition in a folder is that of a module of the build around it.
fn is_module(folder: &Path, tool: Tool, outer: &Build) -> bool {
    let below = folder.strip_prefix(&outer.root).unwrap_or(folder);
    if tool == Tool::Maven {
        let mut above = folder.ancestors().skip(1).take(below.iter().count());
        // A build that is defined for two tools has a `pom.xml` in each module, whichever tool is taken.
        return above.any(|aggregator| lists_module(aggregator, folder));
    }
    let is_fixture = below.iter().any(|name| name == "src");
    tool.is_defined_in(&outer.root) && !is_fixture && !has_any(folder, tool.markers().0)
}

fn lists_module(aggregator: &Path, module: &Path) -> bool {
    let Some(text) = disk::text(&aggregator.join("pom.xml")) else { return false };
    let Ok(pom) = roxmltree::Document::parse(&text) else { return false };
    let listed = pom.descendants().filter(|node| node.has_tag_name("module")).filter_map(|node| node.text());
    let listed = listed.map(|path| aggregator.join(path.trim().trim_end_matches("pom.xml")));
    listed.filter(|path| path.file_name() == module.file_name()).any(|path| identity(&path) == module)
}

/// Bloop keeps its own settings in the home folder's `.bloop`.
fn is_home(folder: &Path) -> bool {
    std::env::home_dir().is_some_and(|home| identity(&home) == folder)
}

fn has_any(folder: &Path, files: &[&str]) -> bool {
    files.iter().any(|file| folder.join(file).is_file())
}
