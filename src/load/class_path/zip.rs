//! The zip format (PKWARE's APPNOTE), as far as jars use it.
//!
//! The `zip` crate indexes every file of an archive on opening it, which for a long class path takes many times as
//! long as a check. Here the central directory is a stream of records, of which any stretch can be read again.

use std::fs::File;
use std::io;
use std::ops::Range;

use flate2::Crc;
use flate2::bufread::DeflateDecoder;

use super::store::{self, corrupt};

const END: &[u8] = b"PK\x05\x06";
const END_SIZE: usize = 22;
const LOCATOR: &[u8] = b"PK\x06\x07";
const LOCATOR_SIZE: usize = 20;
const END_64: &[u8] = b"PK\x06\x06";
const END_64_SIZE: usize = 56;
const RECORD: &[u8] = b"PK\x01\x02";
const RECORD_SIZE: usize = 46;
const LOCAL: &[u8] = b"PK\x03\x04";
const LOCAL_SIZE: usize = 30;

/// So much of a directory is read at once. It stays in the processor's cache.
const CHUNK_SIZE: usize = 64 << 10;

/// Where an archive lies in its file.
pub struct Layout {
    pub directory: Range<u64>,
    /// Its offsets count from here. An executable jar has a script before it.
    pub start: u64,
}

/// What the central directory says of one file.
pub struct Record<'a> {
    pub name: &'a [u8],
    /// Where the record itself lies
    pub place: Range<u64>,
    bytes: &'a [u8],
}

/// What it takes to unpack a file.
pub struct Packed {
    is_encrypted: bool,
    method: u64,
    checksum: u64,
    size: u64,
    packed_size: u64,
    offset: u64,
}

impl Layout {
    pub fn of(file: &File, length: u64) -> io::Result<Self> {
        // Few archives end in a comment, so the first try is short.
        for comment in [0, u16::MAX.into()] {
            let from = length.saturating_sub((END_64_SIZE + LOCATOR_SIZE + END_SIZE + comment) as u64);
            let tail = store::read_at(file, from, length - from)?;
            let mut ends = memchr::memmem::rfind_iter(&tail, END);
            if let Some(layout) = ends.find_map(|end| Self::ending_at(&tail, from, end).filter(|it| it.is_sound(file)))
            {
                return Ok(layout);
            }
        }
        let is_zip = store::read_at(file, 0, LOCAL.len() as u64).is_ok_and(|magic| magic == LOCAL);
        Err(io::Error::other(if is_zip { "it is a truncated or corrupt jar" } else { "it is not a folder or a jar" }))
    }

    fn ending_at(tail: &[u8], from: u64, end: usize) -> Option<Self> {
        let record = tail.get(end..end + END_SIZE)?;
        let wide = end.checked_sub(END_64_SIZE + LOCATOR_SIZE).map(|at| (at, &tail[at..]));
        let (end, size, offset) = match wide {
            Some((at, wide)) if wide.starts_with(END_64) && wide[END_64_SIZE..].starts_with(LOCATOR) => {
                (at, number::<8>(wide, 40), number::<8>(wide, 48))
            }
            _ => (end, number::<4>(record, 12), number::<4>(record, 16)),
        };
        let end = from + end as u64;
        let first = end.checked_sub(size)?;
        Some(Self { directory: first..end, start: first.checked_sub(offset)? })
    }

    /// A truncated jar may end in a jar that it stores, and a comment may hold anything.
    fn is_sound(&self, file: &File) -> bool {
        let begins = |magic: &[u8], at| store::read_at(file, at, magic.len() as u64).is_ok_and(|it| it == magic);
        self.start == 0 || (!self.directory.is_empty() && begins(RECORD, self.directory.start) && !begins(LOCAL, 0))
    }
}

/// Visits the records in a stretch of the central directory.
pub fn each_record(
    file: &File,
    mut stretch: Range<u64>,
    buffer: &mut Vec<u8>,
    mut visit: impl FnMut(Record),
) -> io::Result<()> {
    let mut wanted = CHUNK_SIZE;
    while !stretch.is_empty() {
        let length = (stretch.end - stretch.start).min(wanted as u64) as usize;
        buffer.resize(buffer.len().max(length), 0);
        store::fill_at(file, stretch.start, &mut buffer[..length])?;
        let mut rest = &buffer[..length];
        // A record that the chunk cuts short is read again with the next.
        let unfinished = loop {
            let Some(fixed) = rest.first_chunk::<RECORD_SIZE>() else { break RECORD_SIZE };
            if !fixed.starts_with(RECORD) {
                return Err(corrupt("its directory is malformed"));
            }
            let name_end = RECORD_SIZE + number::<2>(fixed, 28) as usize;
            let size = name_end + (number::<2>(fixed, 30) + number::<2>(fixed, 32)) as usize;
            let Some((bytes, after)) = rest.split_at_checked(size) else { break size };
            let place = stretch.start..stretch.start + size as u64;
            (stretch.start, rest) = (place.end, after);
            visit(Record { name: &bytes[RECORD_SIZE..name_end], place, bytes });
        };
        if !stretch.is_empty() && stretch.end - stretch.start < unfinished as u64 {
            return Err(corrupt("its directory is cut short"));
        }
        wanted = CHUNK_SIZE.max(unfinished);
    }
    Ok(())
}

impl Record<'_> {
    pub fn packed(&self) -> Packed {
        // A number that does not fit its field is in an extra one, after those before it that did not fit either.
        let mut wide = self.extra_field(1).unwrap_or_default().chunks_exact(8).map(|it| number::<8>(it, 0));
        let [size, packed_size, offset] = [24, 20, 42].map(|at| match number::<4>(self.bytes, at) {
            narrow @ 0xffff_ffff => wide.next().unwrap_or(narrow),
            narrow => narrow,
        });
        let (method, checksum) = (number::<2>(self.bytes, 10), number::<4>(self.bytes, 16));
        Packed { is_encrypted: self.bytes[8] & 1 == 1, method, checksum, size, packed_size, offset }
    }

    fn extra_field(&self, id: u64) -> Option<&[u8]> {
        let mut fields = &self.bytes[RECORD_SIZE + self.name.len()..][..number::<2>(self.bytes, 30) as usize];
        loop {
            let (header, rest) = fields.split_at_checked(4)?;
            let (field, rest) = rest.split_at_checked(number::<2>(header, 2) as usize)?;
            if number::<2>(header, 0) == id {
                return Some(field);
            }
            fields = rest;
        }
    }
}

impl Packed {
    pub fn unpack(&self, file: &File, layout: &Layout) -> io::Result<Vec<u8>> {
        store::within_limit(self.size)?;
        if self.is_encrypted {
            return Err(io::Error::other("it is encrypted"));
        }
        let offset = layout.start.saturating_add(self.offset);
        let header = store::read_at(file, offset, LOCAL_SIZE as u64)?;
        let data = offset + LOCAL_SIZE as u64 + number::<2>(&header, 26) + number::<2>(&header, 28);
        if !header.starts_with(LOCAL) || data.saturating_add(self.packed_size) > layout.directory.start {
            return Err(corrupt("it is not where the directory of its jar says"));
        }
        let packed = store::read_at(file, data, self.packed_size)?;
        let bytes = match self.method {
            0 => packed,
            8 => store::unpack(DeflateDecoder::new(&packed[..]), self.size)?,
            method => return Err(io::Error::other(format!("it is packed by method {method}, which jars do not use"))),
        };
        let mut checksum = Crc::new();
        checksum.update(&bytes);
        if u64::from(checksum.sum()) == self.checksum { Ok(bytes) } else { Err(corrupt("its checksum is wrong")) }
    }
}

/// The little-endian number of `N` bytes at a place in a header that is known to be whole.
fn number<const N: usize>(header: &[u8], at: usize) -> u64 {
    let mut bytes = [0; 8];
    bytes[..N].copy_from_slice(&header[at..at + N]);
    u64::from_le_bytes(bytes)
}
