//! Finds the files of an artifact in the caches of Coursier and Maven, and in the local Ivy repository.

use std::env;
use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;
use rustc_hash::FxHashMap;

use super::coordinates::Artifact;
use crate::workspace::disk::{self, name_of};

/// Coursier files a download under its address, and a repository begins at most this far below its host.
const REPOSITORY_DEPTH: usize = 4;

pub struct Caches {
    ivy: PathBuf,
    maven: PathBuf,
    /// The folders near the top of Coursier's cache, by name. A group's first segment is looked for among them.
    coursier: FxHashMap<String, Vec<PathBuf>>,
}

#[derive(Clone, Copy)]
pub enum Kind {
    Jar,
    Sources,
    Pom,
}

impl Caches {
    pub fn locate() -> Self {
        let home = env::home_dir().unwrap_or_default();
        let variable = |name| env::var_os(name).map(PathBuf::from);
        let coursier = [
            variable("COURSIER_CACHE"),
            Some(variable("XDG_CACHE_HOME").unwrap_or(home.join(".cache")).join("coursier/v1")),
            Some(home.join("Library/Caches/Coursier/v1")),
            variable("LOCALAPPDATA").map(|data| data.join("Coursier/Cache/v1")),
        ];
        Self::at(&home, coursier.into_iter().flatten())
    }

    pub fn at(home: &Path, coursier_caches: impl Iterator<Item = PathBuf>) -> Self {
        let protocols = coursier_caches.flat_map(|cache| disk::subfolders(&cache));
        let mut level: Vec<_> = protocols.flat_map(|protocol| disk::subfolders(&protocol)).collect();
        let mut coursier: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for _ in 0..=REPOSITORY_DEPTH {
            level = level.iter().flat_map(|folder| disk::subfolders(folder)).take(2_000).collect();
            level.iter().for_each(|folder| coursier.entry(name_of(folder).into()).or_default().push(folder.clone()));
            // No repository begins inside a group.
            level.retain(|folder| !matches!(name_of(folder), "org" | "com" | "io" | "net"));
        }
        Self { ivy: home.join(".ivy2/local"), maven: home.join(".m2/repository"), coursier }
    }

    /// The names that the caches have in a group.
    pub fn names(&self, group: &str) -> Vec<String> {
        let folders = self.group_folders(group).into_iter().chain(self.ivy_folder(group));
        folders.flat_map(|folder| disk::subfolders(&folder)).map(|folder| name_of(&folder).into()).collect()
    }

    pub fn versions(&self, group: &str, name: &str) -> Vec<String> {
        let folders = self.group_folders(group).into_iter().chain(self.ivy_folder(group)).filter(|_| is_plain(name));
        let versions = folders.flat_map(|folder| disk::subfolders(&folder.join(name)));
        versions.map(|folder| percent_decode_str(name_of(&folder)).decode_utf8_lossy().into()).collect()
    }

    /// What was published on this machine comes first, as it does for Scala CLI.
    pub fn find(&self, Artifact { group, name, version }: &Artifact, kind: Kind) -> Option<PathBuf> {
        let (folder, ending) = match kind {
            Kind::Jar => ("jars", ".jar"),
            Kind::Sources => ("srcs", "-sources.jar"),
            Kind::Pom => ("poms", ".pom"),
        };
        let as_ivy =
            self.ivy_folder(group).map(|group| group.join(format!("{name}/{version}/{folder}/{name}{ending}")));
        let path = format!("{name}/{version}/{name}-{version}{ending}");
        // Coursier escapes a `+`, as in an address.
        let spellings = [Some(path.replace('+', "%2B")).filter(|escaped| *escaped != path), Some(path)];
        let groups = self.group_folders(group);
        let as_maven = groups.iter().flat_map(|group| spellings.iter().flatten().map(|path| group.join(path)));
        as_ivy.into_iter().chain(as_maven).filter(|_| is_plain(name) && is_plain(version)).find(|path| path.is_file())
    }

    /// Ivy's own description, for what was published without a POM.
    pub fn ivy_descriptor(&self, Artifact { group, name, version }: &Artifact) -> Option<String> {
        let group = self.ivy_folder(group).filter(|_| is_plain(name) && is_plain(version))?;
        disk::text(&group.join(name).join(version).join("ivys/ivy.xml"))
    }

    fn ivy_folder(&self, group: &str) -> Option<PathBuf> {
        is_plain(group).then(|| self.ivy.join(group))
    }

    fn group_folders(&self, group: &str) -> Vec<PathBuf> {
        let (first, rest) = group.split_once('.').unwrap_or((group, ""));
        let tops = self.coursier.get(first).into_iter().flatten().cloned().chain([self.maven.join(first)]);
        tops.filter(|_| group.split('.').all(is_plain)).map(|top| top.join(rest.replace('.', "/"))).collect()
    }
}

/// Coordinates come from source text, and must not lead out of the cache.
fn is_plain(part: &str) -> bool {
    !part.is_empty() && !part.starts_with('.') && !part.contains(['/', '\\', ':'])
}
