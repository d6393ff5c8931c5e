//! The standard library's declarations, embedded so that a check needs nothing installed. Resolves no name.
//!
//! `prelude/prelude.bin` is searched in place, and a unit is decoded only when a name in it is wanted. Its numbers
//! are little-endian `u32`s, and it holds:
//!
//! 1. the number of units, and the number of entries;
//! 2. for each unit, the ranges of its name, its text and its table, which is encoded and deflated. Only the
//!    *intrinsic* units, which say what the compiler defines itself, have a text;
//! 3. for each entry, the ranges of a package and of a name, and a unit, sorted by all three;
//! 4. the bytes that those ranges point to, counted from here.

pub mod generate;

use std::io::Read;
use std::sync::Arc;

use flate2::bufread::DeflateDecoder;

use super::rendition;
use crate::source::{Origin, Source};
use crate::symbols::{Provenance, Table, Unit};

static IMAGE: &[u8] = include_bytes!("../../../prelude/prelude.bin");

type Word = [u8; 4];
type UnitRecord = [Word; 6];
type EntryRecord = [Word; 5];

/// Whether the prelude declares anything in a dotted package, or in a package below it.
pub fn has_package(package: &str) -> bool {
    let image = Image::open();
    image.entries_from(package, "").first().is_some_and(|entry| image.key(entry).0 == package.as_bytes())
}

pub fn unit_count() -> usize {
    Image::open().units.len()
}

/// The units with a top-level definition of a name.
pub fn units_declaring(package: &str, name: &str) -> impl Iterator<Item = usize> {
    let image = Image::open();
    let entries = image.entries_from(package, name);
    let count = entries.iter().take_while(|entry| image.key(entry) == (package.as_bytes(), name.as_bytes())).count();
    entries[..count].iter().map(|entry| number(entry[4])).filter(|&unit| unit != NO_UNIT)
}

/// Whether a unit says what the compiler defines itself, and so is in no library.
pub fn is_intrinsic(unit: usize) -> bool {
    let image = Image::open();
    !image.bytes(&image.units[unit][2..4]).is_empty()
}

pub fn load(unit: usize) -> Unit {
    let (image, mut encoded) = (Image::open(), Vec::new());
    let record = &image.units[unit];
    let text = |range| str::from_utf8(image.bytes(range)).expect("the prelude's text is UTF-8");
    DeflateDecoder::new(image.bytes(&record[4..])).read_to_end(&mut encoded).expect("the prelude is not corrupt");
    let table: Table = postcard::from_bytes(&encoded).expect("the prelude is not stale");
    let name = format!("<{}>", text(&record[..2]));
    match text(&record[2..4]) {
        "" => rendition::unit(&table, name, Origin::Prelude, Provenance::Standard),
        text => Unit::new(Arc::new(Source::new(name, text, Origin::Prelude)), table, Provenance::Standard),
    }
}

/// The unit of an entry that says only that its package exists.
const NO_UNIT: usize = u32::MAX as usize;

struct Image {
    units: &'static [UnitRecord],
    entries: &'static [EntryRecord],
    heap: &'static [u8],
}

impl Image {
    fn open() -> Self {
        let (counts, rest) = IMAGE.split_at(2 * size_of::<Word>());
        let counts = counts.as_chunks().0;
        let (units, rest) = rest.split_at(number(counts[0]) * size_of::<UnitRecord>());
        let (entries, heap) = rest.split_at(number(counts[1]) * size_of::<EntryRecord>());
        Self { units: units.as_chunks().0.as_chunks().0, entries: entries.as_chunks().0.as_chunks().0, heap }
    }

    fn bytes(&self, range: &[Word]) -> &'static [u8] {
        &self.heap[number(range[0])..number(range[1])]
    }

    fn key(&self, entry: &EntryRecord) -> (&'static [u8], &'static [u8]) {
        (self.bytes(&entry[..2]), self.bytes(&entry[2..4]))
    }

    fn entries_from(&self, package: &str, name: &str) -> &'static [EntryRecord] {
        let wanted = (package.as_bytes(), name.as_bytes());
        &self.entries[self.entries.partition_point(|entry| self.key(entry) < wanted)..]
    }
}

fn number(word: Word) -> usize {
    u32::from_le_bytes(word) as usize
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::symbols::Flags;

    fn unit(package: &str, name: &str) -> Unit {
        let units: Vec<_> = units_declaring(package, name).collect();
        let [unit] = units[..] else { panic!("{name} is in {units:?}") };
        load(unit)
    }

    #[test]
    fn the_binary_is_not_stale() {
        let written = generate::intrinsics(&Path::new(env!("CARGO_MANIFEST_DIR")).join("prelude")).unwrap();
        let embedded: Vec<_> = (0..unit_count()).filter(|&it| is_intrinsic(it)).map(|it| load(it).table).collect();
        assert!(written.into_iter().map(|it| it.table).eq(embedded), "run `prelude/rebuild`");
        assert!((0..unit_count()).step_by(7).all(|it| !load(it).table.defs.is_empty()));
    }

    #[test]
    fn a_name_leads_to_the_unit_that_declares_it_with_all_its_members() {
        let list = unit("scala.collection.immutable", "List");
        assert_eq!(list.source.name, "<scala/collection/immutable/List.scala>");
        assert!(
            ["class List[+A]", "def reverse: List[A]"].iter().all(|it| list.source.text.contains(it)),
            "{}",
            list.source.text
        );
        assert!(unit("java.lang", "Integer").source.text.contains("SIZE: 32"));
        assert_eq!(units_declaring("scala.collection.immutable", "Lis").count(), 0);
    }

    #[test]
    fn a_package_has_its_object() {
        assert!(["scala", "scala.math"].iter().all(|package| units_declaring(package, "package").count() == 1));
    }

    #[test]
    fn the_parents_of_packages_exist() {
        assert!(
            ["java", "java.util", "java.util.concurrent.atomic", "scala.compiletime.ops"].into_iter().all(has_package)
        );
        assert!(!["jav", "java.util.List", "scala.collection.mut", "zzz", "sun"].into_iter().any(has_package));
    }

    #[test]
    fn what_the_compiler_defines_is_declared_once() {
        for name in ["Any", "AnyRef", "AnyVal", "Nothing", "&", "|", "Tuple2", "ContextFunction22", "*:", "Predef"] {
            assert_eq!(units_declaring("scala", name).count(), 1, "{name}");
        }
    }

    #[test]
    fn what_older_releases_lack_is_marked() {
        let is_recent =
            |package, name| unit(package, name).symbols().any(|it| it.name() == name && it.is(Flags::RECENT));
        assert!(is_recent("java.lang", "IO") && is_recent("java.lang", "Record") && is_recent("scala", "NamedTuple"));
        assert!(
            !is_recent("java.lang", "Runtime") && !is_recent("scala", "Conversion") && !is_recent("scala", "Option")
        );
    }
}
