//! Finds a build's source folders by their names, as the tools lay them out. Reads no source.

mod guess;
mod variant;

use std::collections::{BTreeMap, VecDeque};
use std::path::{Path, PathBuf};

pub use self::variant::{Platform, Series, Target, Variant};
use super::disk::{self, Entry, name_of};
use super::{Build, Roots, Tool};
use crate::source::walk::identity;

/// The configuration that all others of a project see
pub const MAIN: &str = "main";

/// The folder of an sbt build whose sources define it, and the name of their module
pub const DEFINITION: &str = "project";

/// How many folders are looked into, the shallowest first. A build may lie in a home folder.
const FOLDER_LIMIT: usize = 5_000;

#[derive(Default)]
pub struct Layout {
    root: PathBuf,
    tool: Option<Tool>,
    /// By their folders. A project has all the platforms of a cross build.
    pub projects: BTreeMap<PathBuf, Vec<SourceSet>>,
}

/// A source folder, or a file that stands for one.
pub struct SourceSet {
    pub path: PathBuf,
    /// `main`, `test`, `it` and so on
    pub configuration: String,
    pub variant: Variant,
}

impl Layout {
    pub fn scan(build: &Build, roots: &mut Roots) -> Self {
        let root = &build.root;
        let mut layout = Self { root: root.clone(), tool: build.tool, ..Self::default() };
        let (mut pending, mut applications) = (VecDeque::from([root.clone()]), Vec::new());
        for _ in 0..FOLDER_LIMIT {
            let Some(folder) = pending.pop_front() else { break };
            let entries = disk::entries(&folder);
            let may_be_root = folder != *root && entries.iter().any(|entry| Roots::is_sign(name_of(&entry.path)));
            if may_be_root && roots.build_of(&folder).as_ref() != Some(build) {
                continue;
            }
            layout.add_sources(&folder, &entries);
            let children = entries.into_iter().filter(|entry| entry.is_folder && !entry.is_link);
            for child in children.map(|entry| entry.path).filter(|child| layout.may_hold_projects(child)) {
                applications.extend((name_of(&child) == "app").then(|| folder.clone()));
                pending.push_back(child);
            }
        }
        if build.tool == Some(Tool::Sbt) {
            applications.iter().for_each(|folder| layout.add_play_application(folder));
            layout.add_sbt_definition();
        }
        layout
    }

    /// That of some projects in no build, and of their other platforms.
    pub fn of_projects<'a>(folders: impl IntoIterator<Item = &'a Path>) -> Self {
        let mut layout = Self::default();
        let projects: std::collections::BTreeSet<_> = folders.into_iter().map(|it| layout.platform_of(it).0).collect();
        for project in projects {
            let platforms = disk::subfolders(project).filter(|it| Variant::of_platform_folder(name_of(it)).is_some());
            for folder in platforms.chain([project.into()]) {
                layout.add_sources(&folder, &disk::entries(&folder));
            }
        }
        layout
    }

    pub fn folders(&self) -> impl Iterator<Item = &Path> {
        self.projects.keys().map(PathBuf::as_path)
    }

    /// What a project is called, for want of the build's own name for it.
    pub fn name_of(&self, project: &Path) -> String {
        let below =
            project.strip_prefix(&self.root).ok().filter(|below| below.is_relative() && *below != Path::new(""));
        below.map_or_else(|| name_of(project).into(), |below| below.to_string_lossy().replace('\\', "/"))
    }

    fn may_hold_projects(&self, folder: &Path) -> bool {
        let is_top = folder.parent() == Some(&self.root);
        match name_of(folder) {
            "target" | "node_modules" => false,
            "out" | "mill-build" => !is_top,
            DEFINITION => self.tool != Some(Tool::Sbt),
            "build" | "buildSrc" => self.tool != Some(Tool::Gradle),
            name if name.starts_with('.') => Variant::of_platform_folder(name).is_some(),
            name => name != "src" && !name.starts_with("src-"),
        }
    }

    fn add_sources(&mut self, folder: &Path, entries: &[Entry]) {
        let has = |name: &str| entries.iter().any(|entry| entry.is_folder && name_of(&entry.path) == name);
        let is_conventional = has("src") && self.add_conventional(folder);
        // Mill has the sources right in `src`, `src-jvm` or `src-2`, and a module `test` inside the one that it tests.
        let is_test = matches!(name_of(folder), "test" | "tests" | "it") && folder != self.root;
        let (owner, configuration) = match folder.parent() {
            Some(parent) if is_test => (parent, name_of(folder)),
            _ => (folder, MAIN),
        };
        for entry in entries.iter().filter(|entry| entry.is_folder && !is_conventional) {
            let name = name_of(&entry.path);
            if let Some(suffix) = name.strip_prefix("src").filter(|rest| rest.is_empty() || rest.starts_with('-')) {
                self.add(owner, entry, configuration, Variant::of_suffix(name, suffix, has));
            } else if name == "test" && has("src") && !disk::subfolders(&entry.path).any(|it| name_of(&it) == "src") {
                self.add(owner, entry, name, Variant::default());
            }
        }
    }

    /// Adds `src/main/scala` and the like, and returns whether `src` is laid out so.
    fn add_conventional(&mut self, folder: &Path) -> bool {
        let mut is_conventional = false;
        for configuration in disk::subfolders(&folder.join("src")) {
            let entries = disk::entries(&configuration);
            let has = |name: &str| entries.iter().any(|entry| name_of(&entry.path) == name);
            is_conventional |= matches!(name_of(&configuration), MAIN | "test") && has("resources");
            for entry in entries.iter().filter(|entry| entry.is_folder) {
                if let Some(variant) = Variant::of_language_folder(name_of(&entry.path), has) {
                    self.add(folder, entry, name_of(&configuration), variant);
                    is_conventional = true;
                }
            }
        }
        is_conventional
    }

    /// Play keeps its packages in `app` and `test`. A module may be called `app` too, but then it has a `src`.
    fn add_play_application(&mut self, folder: &Path) {
        for (name, configuration) in [("app", MAIN), ("test", "test")] {
            let path = folder.join(name);
            if !path.is_dir() || self.projects.values().flatten().any(|set| set.path.starts_with(&path)) {
                return;
            }
            self.add(folder, &Entry { path, is_folder: true, is_link: false }, configuration, Variant::default());
        }
    }

    fn add_sbt_definition(&mut self) {
        let folder = self.root.join(DEFINITION);
        let properties = disk::text(&folder.join("build.properties")).unwrap_or_default();
        let version = properties.lines().find_map(|line| line.trim().strip_prefix("sbt.version"));
        let is_sbt_2 = version.is_some_and(|version| version.trim_start_matches([' ', '=']).starts_with('2'));
        let variant =
            Variant { series: vec![if is_sbt_2 { Series::Scala3 } else { Series::Scala212 }], ..<_>::default() };
        let below = Some(folder.join("src/main/scala")).filter(|sources| sources.is_dir());
        for path in disk::files_ending(&folder, &[".scala", ".java"]).into_iter().chain(below) {
            self.add(&folder, &Entry { path, is_folder: false, is_link: true }, MAIN, variant.clone());
        }
    }

    fn add(&mut self, owner: &Path, entry: &Entry, configuration: &str, variant: Variant) {
        let (project, platform) = self.platform_of(owner);
        let path = if entry.is_link { identity(&entry.path) } else { entry.path.clone() };
        let set = SourceSet { path, configuration: configuration.into(), variant: variant.within(&platform) };
        self.projects.entry(project.into()).or_default().push(set);
    }

    /// The project that a folder is, or is a platform of.
    fn platform_of<'a>(&self, folder: &'a Path) -> (&'a Path, Variant) {
        let platform = Variant::of_platform_folder(name_of(folder)).filter(|_| folder != self.root);
        folder.parent().zip(platform).unwrap_or((folder, Variant::default()))
    }
}

/// The folder above `src/main/scala` or the like, if a folder lies in such a one.
pub fn project_around(folder: &Path) -> Option<&Path> {
    folder.ancestors().find_map(|folder| {
        let src = folder.ancestors().nth(2).filter(|src| name_of(src) == "src")?;
        // Anything may lie in a `src/x/scala` that is a home for repositories.
        let is_configuration = matches!(name_of(folder.parent()?), MAIN | "test" | "it");
        Variant::of_language_folder(name_of(folder), |_| false).filter(|_| is_configuration).and(src.parent())
    })
}

/// Whether a path lies where a build writes. A package may have any name, so only what is above `src` counts.
pub fn is_output(root: &Path, path: &Path) -> bool {
    let below: Vec<_> = path.strip_prefix(root).into_iter().flatten().take_while(|name| *name != "src").collect();
    below.first().is_some_and(|name| *name == "out")
        || below.iter().any(|name| *name == "target" || *name == ".scala-build")
        || below.windows(2).any(|pair| pair[0] == "build" && pair[1] == "generated")
}

/// Whether a path lies in `src/test/resources` or the like, or in Mill's `test/resources`.
pub fn is_resource(root: &Path, path: &Path) -> bool {
    let mut folders = path.ancestors().take_while(|folder| folder.starts_with(root) && *folder != root);
    let is_beside_sources =
        |owner: &Path| owner.parent().is_some_and(|it| name_of(it) == "src") || owner.join("src").is_dir();
    folders.any(|folder| name_of(folder).starts_with("resources") && folder.parent().is_some_and(is_beside_sources))
}
