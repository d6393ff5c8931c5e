//! A folder of classes. Every name is found in a listing, so its case counts on any file system, and none leads out.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::store::{self, Store, Stored};
use crate::symbols::Name;

pub struct Folder {
    root: PathBuf,
    top: Node,
}

/// A folder at or below the root, which is listed when it is first wanted.
struct Node {
    /// From the root, and with a slash at its end unless it is empty
    prefix: String,
    listing: OnceLock<io::Result<Listing>>,
}

#[derive(Default)]
struct Listing {
    folders: FxHashMap<Name, Node>,
    /// With the name that each has on disk
    files: FxHashMap<Name, String>,
}

impl Folder {
    pub fn open(root: &Path) -> io::Result<Self> {
        let folder = Self { root: root.into(), top: Node { prefix: String::new(), listing: OnceLock::new() } };
        folder.listing(&folder.top)?;
        Ok(folder)
    }

    fn node(&self, folder: &str) -> io::Result<Option<&Node>> {
        let mut node = &self.top;
        for name in folder.split_terminator('/') {
            let Some(child) = self.listing(node)?.folders.get(name) else { return Ok(None) };
            node = child;
        }
        Ok(Some(node))
    }

    fn listing<'n>(&self, node: &'n Node) -> io::Result<&'n Listing> {
        node.listing.get_or_init(|| self.list(&node.prefix)).as_ref().map_err(store::again)
    }

    fn list(&self, prefix: &str) -> io::Result<Listing> {
        let mut listing = Listing::default();
        for child in std::fs::read_dir(self.root.join(prefix))? {
            let child = child?;
            let Ok(name) = child.file_name().into_string() else { continue };
            if store::is_compiled(name.as_bytes()) {
                listing.files.insert(store::decoded(name.as_bytes()), name);
            } else if !name.contains('.') && child.path().is_dir() {
                let node = Node { prefix: format!("{prefix}{name}/"), listing: OnceLock::new() };
                listing.folders.insert(store::decoded(name.as_bytes()), node);
            }
        }
        Ok(listing)
    }
}

/// Those that can be listed, in a fixed order.
pub fn compiled_files(root: &Path) -> Vec<PathBuf> {
    let Ok(folder) = Folder::open(root) else { return vec![] };
    let names = folder.folders().unwrap_or_default();
    let listed = names.iter().filter_map(|name| {
        let node = folder.node(name).ok()??;
        Some(folder.listing(node).ok()?.files.values().map(|file| root.join(&node.prefix).join(file)))
    });
    let mut files: Vec<_> = listed.flatten().collect();
    files.sort_unstable();
    files
}

impl Store for Folder {
    /// What cannot be listed may have it, and says so when a file is wanted.
    fn has_folder(&self, folder: &str) -> bool {
        !matches!(self.node(folder), Ok(None))
    }

    fn folders(&self) -> io::Result<Vec<Name>> {
        let (mut folders, mut pending, mut seen) = (Vec::new(), vec![&self.top], FxHashSet::default());
        while let Some(node) = pending.pop() {
            // A link may lead back up.
            if seen.insert(self.root.join(&node.prefix).canonicalize()?) {
                folders.push(store::decoded(node.prefix.trim_end_matches('/').as_bytes()));
                pending.extend(self.listing(node)?.folders.values());
            }
        }
        Ok(folders)
    }

    fn files(&self, folder: &str) -> io::Result<Vec<Name>> {
        let Some(node) = self.node(folder)? else { return Ok(vec![]) };
        Ok(self.listing(node)?.files.keys().cloned().collect())
    }

    fn find(&self, folder: &str, file: &str) -> io::Result<Option<Stored>> {
        let Some(node) = self.node(folder)? else { return Ok(None) };
        Ok(self.listing(node)?.files.get(file).map(|name| {
            let path = format!("{}{name}", node.prefix);
            let bytes = store::open(&self.root.join(&path)).and_then(|(file, size)| store::read_at(&file, 0, size));
            Stored { path, bytes }
        }))
    }
}
