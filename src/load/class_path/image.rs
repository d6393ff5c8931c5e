//! The *jimage* file `lib/modules`, in which Java 9 and later keep their classes.
//!
//! After a header come a perfect hash table of names, the *locations* that it leads to, their strings, and then the
//! contents. A class is `/MODULE/a/b/C.class`, `/packages/a.b` lists the modules that have a package, and
//! `/modules/MODULE/a/b` lists a folder. So a lookup is a few small reads, and the index is never read whole.

use std::fs::File;
use std::io;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use flate2::bufread::ZlibDecoder;
use rustc_hash::FxHashMap;

use super::store::{self, Store, Stored, corrupt};
use crate::symbols::Name;

/// Numbers are in the byte order of the JDK's machine, which is this one.
pub const MAGIC: u32 = 0xcafe_dada;
pub const PACKED_MAGIC: u32 = 0xcafe_fafa;
pub const HASH_MULTIPLIER: u32 = 0x0100_0193;
const HEADER_SIZE: u64 = 28;
const PACKED_HEADER_SIZE: usize = 29;

/// The most bytes in a location, and in one string.
const LOCATION_SIZE_LIMIT: u64 = 128;
const STRING_SIZE_LIMIT: u64 = 1024;

/// The most modules that have a part of one package.
const MODULE_LIMIT: usize = 1024;

pub struct Image {
    file: Mutex<File>,
    slots: u64,
    /// Where these sections begin
    locations: u64,
    strings: u64,
    contents: u64,
    length: u64,
    /// For each folder that was asked about
    modules: Mutex<FxHashMap<Name, Arc<[String]>>>,
}

/// The four parts of its name are offsets of strings.
struct Location {
    module: u64,
    parent: u64,
    base: u64,
    extension: u64,
    offset: u64,
    /// Zero unless it is packed
    packed_size: u64,
    size: u64,
}

impl Image {
    pub fn open(path: &Path) -> io::Result<Self> {
        let (file, length) = store::open(path)?;
        let header: Vec<_> = words(&store::read_at(&file, 0, HEADER_SIZE)?).collect();
        let (slots, locations_size, strings_size) = match header[..] {
            [MAGIC, version, _, _, slots, locations, strings] if version >> 16 == 1 && slots > 0 => {
                (slots, locations, strings)
            }
            _ => return Err(io::Error::other("it is not an image of Java's modules in a known format")),
        };
        let locations = HEADER_SIZE + 8 * u64::from(slots);
        let strings = locations + u64::from(locations_size);
        let contents = strings + u64::from(strings_size);
        if contents > length {
            return Err(io::Error::other("it is truncated"));
        }
        let (file, modules) = (Mutex::new(file), Mutex::default());
        Ok(Self { file, slots: slots.into(), locations, strings, contents, length, modules })
    }

    /// The modules that have a folder, if only as the parent of another.
    fn modules(&self, folder: &str) -> io::Result<Arc<[String]>> {
        let cache = || self.modules.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = cache().get(folder) {
            return Ok(Arc::clone(known));
        }
        // Each module has a word of flags, and then its name.
        let list = self.list(&format!("/packages/{}", folder.replace('/', ".")))?;
        let names = list.iter().skip(1).step_by(2).take(MODULE_LIMIT).map(|&name| self.string(name.into()));
        let modules: Arc<[_]> = names.collect::<io::Result<_>>()?;
        cache().insert(folder.into(), Arc::clone(&modules));
        Ok(modules)
    }

    /// The full names of what lies in one of the image's own folders.
    fn children(&self, folder: &str) -> io::Result<Vec<String>> {
        self.list(folder)?.into_iter().take(self.slots as usize).map(|it| self.name(&self.location(it)?)).collect()
    }

    fn list(&self, name: &str) -> io::Result<Vec<u32>> {
        let Some(location) = self.locate(name)? else { return Ok(vec![]) };
        Ok(words(&self.contents(&location)?).collect())
    }

    /// A first hash gives the slot, or the seed of a second hash that does. An absent name leads anywhere.
    fn locate(&self, name: &str) -> io::Result<Option<Location>> {
        let slot_by = |seed| u64::from(hash(name, seed)) % self.slots;
        let slot = match self.word(HEADER_SIZE + 4 * slot_by(HASH_MULTIPLIER))?.cast_signed() {
            0 => return Ok(None),
            seed @ 1.. => slot_by(seed.cast_unsigned()),
            slot => u64::from((!slot).cast_unsigned()),
        };
        let location = self.location(self.word(HEADER_SIZE + 4 * (self.slots + slot))?)?;
        Ok((self.name(&location)? == name).then_some(location))
    }

    /// Each attribute is a byte with its kind and its length, and then a big-endian number.
    fn location(&self, offset: u32) -> io::Result<Location> {
        let start = self.locations + u64::from(offset);
        let bytes = self.read(start, self.strings.saturating_sub(start).min(LOCATION_SIZE_LIMIT))?;
        let (mut rest, mut values) = (&bytes[..], [0; 32]);
        loop {
            let malformed = || corrupt("a location in it is malformed");
            let &tag = rest.split_off_first().ok_or_else(malformed)?;
            if tag >> 3 == 0 {
                let [_, module, parent, base, extension, offset, packed_size, size, ..] = values;
                return Ok(Location { module, parent, base, extension, offset, packed_size, size });
            }
            let value = rest.split_off(..usize::from(tag & 7) + 1).ok_or_else(malformed)?;
            values[usize::from(tag >> 3)] = value.iter().fold(0, |high, &byte| high << 8 | u64::from(byte));
        }
    }

    fn name(&self, location: &Location) -> io::Result<String> {
        let Location { module, parent, base, extension, .. } = *location;
        let mut name = String::new();
        for (before, part, after) in [("/", module, "/"), ("", parent, "/"), ("", base, ""), (".", extension, "")] {
            // The first string is the empty one.
            if part != 0 {
                name.extend([before, &self.string(part)?, after]);
            }
        }
        Ok(name)
    }

    fn contents(&self, location: &Location) -> io::Result<Vec<u8>> {
        let start = self.contents.saturating_add(location.offset);
        if location.packed_size == 0 {
            return self.read(start, location.size);
        }
        // `jlink --compress` puts a header before the stream, with two sizes and then the name of its method.
        let packed = self.read(start, location.packed_size)?;
        let (header, stream) = packed.split_at_checked(PACKED_HEADER_SIZE).unwrap_or_default();
        let [PACKED_MAGIC, _, _, _, _, method, _] = words(header).collect::<Vec<_>>()[..] else {
            return Err(corrupt("it cannot be unpacked"));
        };
        match &*self.string(method.into())? {
            "zip" => store::unpack(ZlibDecoder::new(stream), location.size),
            method => Err(io::Error::other(format!("it is packed by `{method}`, and only `zip` can be unpacked"))),
        }
    }

    fn string(&self, offset: u64) -> io::Result<String> {
        let start = self.strings.saturating_add(offset);
        let bytes = self.read(start, self.contents.saturating_sub(start).min(STRING_SIZE_LIMIT))?;
        let end = memchr::memchr(0, &bytes).ok_or_else(|| corrupt("a name in it has no end"))?;
        Ok(String::from_utf8_lossy(&bytes[..end]).into_owned())
    }

    fn word(&self, offset: u64) -> io::Result<u32> {
        Ok(words(&self.read(offset, 4)?).next().unwrap_or_default())
    }

    fn read(&self, offset: u64, length: u64) -> io::Result<Vec<u8>> {
        if offset.saturating_add(length) > self.length {
            return Err(io::Error::other("it is truncated or corrupt"));
        }
        store::read_at(&self.file.lock().unwrap_or_else(PoisonError::into_inner), offset, length)
    }
}

impl Store for Image {
    /// What cannot be read may have it, and says so when a file is wanted.
    fn has_folder(&self, folder: &str) -> bool {
        !self.modules(folder).is_ok_and(|modules| modules.is_empty())
    }

    fn folders(&self) -> io::Result<Vec<Name>> {
        let packages = self.children("/packages")?;
        Ok(packages.iter().filter_map(|name| Some(store::folder_of(name.strip_prefix("/packages/")?).into())).collect())
    }

    fn files(&self, folder: &str) -> io::Result<Vec<Name>> {
        let mut files = Vec::new();
        for module in self.modules(folder)?.iter() {
            let paths = self.children(&format!("/modules/{module}/{folder}"))?;
            let names = paths.iter().filter_map(|path| path.rsplit('/').next());
            files.extend(names.filter(|name| store::is_compiled(name.as_bytes())).map(Name::from));
        }
        Ok(files)
    }

    fn find(&self, folder: &str, file: &str) -> io::Result<Option<Stored>> {
        for module in self.modules(folder)?.iter().filter(|_| file.ends_with(".class")) {
            let path = format!("{module}/{folder}/{file}");
            if let Some(location) = self.locate(&format!("/{path}"))? {
                return Ok(Some(Stored { path, bytes: self.contents(&location) }));
            }
        }
        Ok(None)
    }
}

pub fn hash(name: &str, seed: u32) -> u32 {
    name.bytes().fold(seed, |hash, byte| hash.wrapping_mul(HASH_MULTIPLIER) ^ u32::from(byte)) & 0x7fff_ffff
}

fn words(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.as_chunks().0.iter().map(|&word| u32::from_ne_bytes(word))
}
