//! A jar of classes. One pass over its central directory notes the stretch in which each folder's records lie, and
//! keeps nothing else. The file is not held open, since a class path may have more jars than a process may open.

use std::borrow::Cow;
use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::store::{self, Store, Stored};
use super::zip::{self, Layout, Packed};
use crate::symbols::Name;

/// The most bytes in a central directory, which is enough for about two million files.
const DIRECTORY_SIZE_LIMIT: u64 = 256 << 20;

/// The most folders in a jar, and the most bytes in the name of one that is a package. Each parent of a folder has a
/// name of its own, so these take memory out of proportion to the directory.
const FOLDER_LIMIT: usize = 100_000;
const NAME_SIZE_LIMIT: usize = 1024;

pub struct Jar {
    path: PathBuf,
    layout: Layout,
    /// Those with compiled files, and their parents
    folders: FxHashMap<Name, Folder>,
}

#[derive(Default)]
struct Folder {
    /// From its first record to its last. Those of other folders may lie in between.
    stretch: Range<u64>,
    listing: OnceLock<Box<io::Result<Listing>>>,
}

/// With the path that each file has in the jar.
type Listing = FxHashMap<Name, (Box<[u8]>, Packed)>;

impl Jar {
    pub fn open(path: &Path, buffer: &mut Vec<u8>) -> io::Result<Self> {
        let (file, length) = store::open(path)?;
        let layout = Layout::of(&file, length)?;
        let directory = layout.directory.clone();
        if directory.end - directory.start > DIRECTORY_SIZE_LIMIT {
            let limit = DIRECTORY_SIZE_LIMIT >> 20;
            return Err(io::Error::other(format!("its directory is larger than the limit of {limit} MiB")));
        }
        let mut jar = Self { path: path.into(), layout, folders: FxHashMap::default() };

        // The records of a folder mostly follow one another, and such a run is noted once.
        let (mut prefix, mut run) = (Vec::new(), 0..0);
        zip::each_record(&file, directory, buffer, |record| {
            if !store::is_compiled(record.name) {
                return;
            }
            if run.is_empty() || file_name(record.name, &prefix).is_none() {
                jar.note(&prefix, run.clone());
                prefix_of(record.name).clone_into(&mut prefix);
                run.start = record.place.start;
            }
            run.end = record.place.end;
        })?;
        jar.note(&prefix, run);
        if jar.folders.len() > FOLDER_LIMIT {
            return Err(io::Error::other(format!("it has more folders than the limit of {FOLDER_LIMIT}")));
        }
        Ok(jar)
    }

    fn note(&mut self, prefix: &[u8], run: Range<u64>) {
        if run.is_empty() {
            return;
        }
        let name = folder_name(prefix);
        if let Some(Folder { stretch, .. }) = self.folders.get_mut(&*name) {
            *stretch = if stretch.is_empty() { run } else { stretch.start..run.end };
        } else if name.len() <= NAME_SIZE_LIMIT && self.folders.len() <= FOLDER_LIMIT {
            for parent in name.rmatch_indices('/').map(|(end, _)| &name[..end]).chain([""]) {
                if self.folders.contains_key(parent) {
                    break;
                }
                self.folders.insert(parent.into(), Folder::default());
            }
            self.folders.insert(name.into(), Folder { stretch: run, listing: OnceLock::new() });
        }
    }

    fn listing(&self, name: &str) -> io::Result<Option<&Listing>> {
        let Some(folder) = self.folders.get(name).filter(|folder| !folder.stretch.is_empty()) else { return Ok(None) };
        let listing = folder.listing.get_or_init(|| Box::new(self.list(name, folder.stretch.clone())));
        listing.as_ref().as_ref().map(Some).map_err(store::again)
    }

    fn list(&self, name: &str, stretch: Range<u64>) -> io::Result<Listing> {
        let (mut listing, mut prefix, mut is_wanted) = (Listing::default(), Vec::new(), name.is_empty());
        zip::each_record(&store::open(&self.path)?.0, stretch, &mut Vec::new(), |record| {
            if file_name(record.name, &prefix).is_none() {
                prefix_of(record.name).clone_into(&mut prefix);
                is_wanted = folder_name(&prefix) == name;
            }
            if is_wanted && store::is_compiled(record.name) {
                listing.insert(store::decoded(&record.name[prefix.len()..]), (record.name.into(), record.packed()));
            }
        })?;
        Ok(listing)
    }
}

impl Store for Jar {
    fn has_folder(&self, folder: &str) -> bool {
        self.folders.contains_key(folder)
    }

    fn folders(&self) -> io::Result<Vec<Name>> {
        Ok(self.folders.keys().cloned().collect())
    }

    fn files(&self, folder: &str) -> io::Result<Vec<Name>> {
        Ok(self.listing(folder)?.into_iter().flat_map(Listing::keys).cloned().collect())
    }

    fn find(&self, folder: &str, file: &str) -> io::Result<Option<Stored>> {
        Ok(self.listing(folder)?.and_then(|listing| listing.get(file)).map(|(path, packed)| Stored {
            path: String::from_utf8_lossy(path).into_owned(),
            bytes: store::open(&self.path).and_then(|(jar, _)| packed.unpack(&jar, &self.layout)),
        }))
    }
}

/// A path up to its last slash, with that slash.
fn prefix_of(path: &[u8]) -> &[u8] {
    &path[..memchr::memrchr(b'/', path).map_or(0, |slash| slash + 1)]
}

/// The rest of a path, if it lies directly in the folder of a prefix.
fn file_name<'a>(path: &'a [u8], prefix: &[u8]) -> Option<&'a [u8]> {
    path.strip_prefix(prefix).filter(|rest| memchr::memchr(b'/', rest).is_none())
}

/// Some jars are in no order, so that this is asked for every file.
fn folder_name(prefix: &[u8]) -> Cow<'_, str> {
    let stored = prefix.strip_suffix(b"/").unwrap_or(prefix);
    match str::from_utf8(stored) {
        Ok(plain) if !plain.contains('$') => plain.into(),
        _ => String::from(store::decoded(stored)).into(),
    }
}
