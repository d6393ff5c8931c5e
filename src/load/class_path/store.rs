//! What a jar, a folder and a JDK's image have in common: folders of compiled files.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use crate::load::pickle::names;
use crate::source::Problem;
use crate::symbols::Name;

/// The most bytes in one compiled file, once it is unpacked.
pub const FILE_SIZE_LIMIT: u64 = 64 << 20;

/// Folders are written `a/b`, and the root is `""`. The names of folders and files are [`decoded`].
pub trait Store: Send + Sync {
    /// The parents of a folder count.
    fn has_folder(&self, folder: &str) -> bool;

    fn folders(&self) -> io::Result<Vec<Name>>;

    /// The names of the compiled files in a folder.
    fn files(&self, folder: &str) -> io::Result<Vec<Name>>;

    fn find(&self, folder: &str, file: &str) -> io::Result<Option<Stored>>;
}

pub struct Stored {
    /// Within its store, as it is spelled there
    pub path: String,
    pub bytes: io::Result<Vec<u8>>,
}

pub fn folder_of(package: &str) -> String {
    package.replace('.', "/")
}

pub fn is_compiled(file: &[u8]) -> bool {
    file.ends_with(b".class") || file.ends_with(b".tasty")
}

/// A name with its operators spelled out.
pub fn decoded(stored: &[u8]) -> Name {
    names::decode(stored, false)
}

/// Opens a regular file, and gives its length. Opening or reading a pipe may never end.
pub fn open(path: &Path) -> io::Result<(File, u64)> {
    let metadata = path.metadata()?;
    if !metadata.is_file() {
        return Err(io::Error::other("it is neither a folder nor a regular file"));
    }
    Ok((File::open(path)?, metadata.len()))
}

pub fn read_at(file: &File, offset: u64, length: u64) -> io::Result<Vec<u8>> {
    let mut bytes = vec![0; within_limit(length)?];
    fill_at(file, offset, &mut bytes)?;
    Ok(bytes)
}

pub fn fill_at(mut file: &File, offset: u64, bytes: &mut [u8]) -> io::Result<()> {
    let filled = file.seek(SeekFrom::Start(offset)).and_then(|_| file.read_exact(bytes));
    filled.map_err(|error| match error.kind() {
        io::ErrorKind::UnexpectedEof | io::ErrorKind::InvalidInput => io::Error::other("it is truncated or corrupt"),
        _ => error,
    })
}

/// Unpacks a stream that claims a size. One that is longer is not followed to its end.
pub fn unpack(stream: impl Read, size: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(within_limit(size)? + 1);
    match stream.take(size + 1).read_to_end(&mut bytes) {
        Ok(length) if length as u64 == size => Ok(bytes),
        Ok(_) => Err(corrupt("it does not unpack to its stated size")),
        Err(_) => Err(corrupt("it cannot be unpacked")),
    }
}

pub fn within_limit(size: u64) -> io::Result<usize> {
    let too_large = || io::Error::other(format!("it is larger than the limit of {} MiB", FILE_SIZE_LIMIT >> 20));
    if size <= FILE_SIZE_LIMIT { Ok(size as usize) } else { Err(too_large()) }
}

pub fn corrupt(fault: &str) -> io::Error {
    io::Error::other(format!("it is corrupt: {fault}"))
}

/// An error that is kept, for another caller.
pub fn again(error: &io::Error) -> io::Error {
    error.raw_os_error().map_or_else(|| io::Error::other(error.to_string()), io::Error::from_raw_os_error)
}

/// Only the system's messages need rewording.
pub fn problem(path: impl AsRef<Path>, error: &io::Error) -> Problem {
    if error.raw_os_error().is_some() { Problem::io(path, error) } else { Problem::new(path, error.to_string()) }
}
