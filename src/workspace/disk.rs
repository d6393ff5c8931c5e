//! Reads folders and files that nobody vouches for: within limits, never from a pipe, and with no complaint.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rustc_hash::FxHashMap;

use crate::source::Language;
use crate::source::walk::{Found, identity};

pub const SIZE_LIMIT: u64 = 256 << 20;

/// No source folder has more entries.
const TREE_LIMIT: usize = 200_000;

pub struct Entry {
    pub path: PathBuf,
    pub is_folder: bool,
    pub is_link: bool,
}

/// Resolves many paths that have folders in common, with one call to the system for each folder.
#[derive(Default)]
pub struct Identities(FxHashMap<PathBuf, PathBuf>);

impl Identities {
    pub fn of(&mut self, path: &Path) -> PathBuf {
        let mut unseen: Vec<_> = path.ancestors().take_while(|path| !self.0.contains_key(*path)).collect();
        let mut resolved = path.ancestors().nth(unseen.len()).map(|seen| self.0[seen].clone());
        while let Some(path) = unseen.pop() {
            let below = resolved.zip(path.file_name()).filter(|_| !path.is_symlink());
            let own = below.map_or_else(|| identity(path), |(folder, name)| folder.join(name));
            self.0.insert(path.into(), own.clone());
            resolved = Some(own);
        }
        resolved.unwrap_or_default()
    }
}

/// In order of their names.
pub fn entries(folder: &Path) -> Vec<Entry> {
    let entry = |entry: std::fs::DirEntry| {
        let (path, kind) = (entry.path(), entry.file_type().ok()?);
        let is_folder = if kind.is_symlink() { path.is_dir() } else { kind.is_dir() };
        Some(Entry { path, is_folder, is_link: kind.is_symlink() })
    };
    let mut entries: Vec<_> = folder.read_dir().into_iter().flatten().flatten().filter_map(entry).collect();
    entries.sort_by(|left, right| left.path.as_os_str().cmp(right.path.as_os_str()));
    entries
}

pub fn subfolders(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    entries(folder).into_iter().filter(|entry| entry.is_folder).map(|entry| entry.path)
}

/// The files of a folder whose names end in one of some ways.
pub fn files_ending(folder: &Path, endings: &[&str]) -> Vec<PathBuf> {
    let is_wanted = |entry: &Entry| !entry.is_folder && endings.iter().any(|end| name_of(&entry.path).ends_with(end));
    entries(folder).into_iter().filter(is_wanted).map(|entry| entry.path).collect()
}

/// What lies in source folders.
#[derive(Default)]
pub struct Contents {
    /// Scala, script and Java files
    pub sources: Vec<Found>,
    /// The names of the other files, up to the first dot. The build may generate a class `Foo` from a `Foo.template`.
    pub templates: Vec<String>,
}

pub fn sources_under(root: &Path) -> Vec<Found> {
    contents(root).sources
}

/// What is at or below a path that is its own identity.
pub fn contents(root: &Path) -> Contents {
    let mut pending = vec![Entry { path: root.into(), is_folder: root.is_dir(), is_link: false }];
    let (here, mut files) = (std::env::current_dir().unwrap_or_default(), Contents::default());
    for _ in 0..TREE_LIMIT {
        let Some(Entry { path, is_folder, is_link }) = pending.pop() else { break };
        if is_folder && !is_link {
            pending.extend(entries(&path).into_iter().rev().filter(|entry| !name_of(&entry.path).starts_with('.')));
        } else if let Some(language) = Language::of(&path).filter(|language| *language != Language::Fomega)
            && let Some(metadata) = path.metadata().ok().filter(|metadata| metadata.is_file())
        {
            let shown = path.strip_prefix(&here).unwrap_or(&path).into();
            let identity = if is_link { identity(&path) } else { path };
            files.sources.push(Found { path: shown, identity, language, size: metadata.len() });
        } else {
            files.templates.extend(name_of(&path).split_once('.').map(|(stem, _)| stem.to_owned()));
        }
    }
    files
}

pub fn open(path: &Path) -> Option<File> {
    path.is_file().then(|| File::open(path).ok())?
}

pub fn text(path: &Path) -> Option<String> {
    start_of(path, SIZE_LIMIT)
}

pub fn start_of(path: &Path, length: u64) -> Option<String> {
    let file = open(path)?;
    let mut bytes = Vec::with_capacity(file.metadata().ok()?.len().min(length) as usize + 1);
    file.take(length).read_to_end(&mut bytes).ok()?;
    Some(String::from_utf8(bytes).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned()))
}

pub fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().ok()?.modified().ok()
}

pub fn name_of(path: &Path) -> &str {
    path.file_name().and_then(|name| name.to_str()).unwrap_or_default()
}

/// A path as the user would write it.
pub fn from_working_folder(path: &Path) -> &Path {
    std::env::current_dir().ok().and_then(|here| path.strip_prefix(here).ok()).unwrap_or(path)
}
