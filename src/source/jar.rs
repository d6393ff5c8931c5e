//! The source files in a jar, unpacked one at a time and only in memory.

use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use zip::ZipArchive;

use super::{Language, Origin, Problem, Source, file};

/// The most bytes in a jar, and in its source files once they are unpacked.
const SIZE_LIMIT: u64 = 512 << 20;

pub struct Jar {
    name: String,
    archive: ZipArchive<Cursor<Arc<[u8]>>>,
    entries: Vec<Entry>,
}

/// A Scala or Java file in a jar.
pub struct Entry {
    pub path: String,
    pub size: u64,
    index: usize,
}

impl Jar {
    pub fn open(path: &Path) -> Result<Self, Problem> {
        let io = |error| Problem::io(path, &error);
        let corrupt = |error| Problem::new(path, format!("it is not a folder or a readable jar: {error}"));
        let too_large = |what| Problem::new(path, format!("{what} larger than the limit of {} MiB", SIZE_LIMIT >> 20));
        let metadata = path.metadata().map_err(io)?;
        if !metadata.is_file() {
            return Err(Problem::new(path, "it is not a folder or a jar"));
        }
        if metadata.len() > SIZE_LIMIT {
            return Err(too_large("it is"));
        }
        let archive = ZipArchive::new(Cursor::new(Arc::from(std::fs::read(path).map_err(io)?))).map_err(corrupt)?;

        let (mut entries, mut has_classes) = (Vec::new(), false);
        for (index, name) in archive.file_names_raw().enumerate() {
            let path = String::from_utf8_lossy(name);
            has_classes |= path.ends_with(".class");
            let is_hidden = path.rsplit('/').next().is_some_and(|name| name.starts_with('.'));
            if !is_hidden && Language::of(&*path).is_some_and(Language::is_importable) {
                let size = archive.by_index_data(index).map_err(corrupt)?.size();
                entries.push(Entry { path: path.into_owned(), size, index });
            }
        }
        if entries.is_empty() && has_classes {
            return Err(Problem::new(path, "it holds compiled classes and no sources; name its `-sources.jar`"));
        }
        entries.sort_by(|left, right| left.path.cmp(&right.path));
        let jar = Self { name: path.display().to_string(), archive, entries };
        if jar.unpacked_size() > SIZE_LIMIT { Err(too_large("unpacked, its sources are")) } else { Ok(jar) }
    }

    pub fn unpacked_size(&self) -> u64 {
        self.entries.iter().map(|entry| entry.size).fold(0, u64::saturating_add)
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn read(&self, entry: &Entry) -> Result<Source, Problem> {
        let name = format!("{}!/{}", self.name, entry.path);
        let mut archive = self.archive.clone();
        let stream = archive.by_index(entry.index).map_err(|error| Problem::new(&name, error.to_string()))?;
        // An entry that understates its size must not get past the limit. One byte more reaches the checksum.
        file::read_stream(&name, stream.take(entry.size + 1), entry.size, Origin::Jar)
    }
}

/// Caches keep the sources of a jar beside it, and a sources jar is its own. The prelude stands for those of the standard library.
pub fn sources_beside(jar: &Path) -> Option<PathBuf> {
    let is_standard = |name: &str| name.starts_with("scala-library") || name.starts_with("scala3-library");
    let name = jar.file_name()?.to_str()?.strip_suffix(".jar").filter(|name| !is_standard(name))?;
    let name = name.strip_suffix("-sources").unwrap_or(name);
    Some(jar.with_file_name(format!("{name}-sources.jar"))).filter(|sources| sources.is_file())
}
