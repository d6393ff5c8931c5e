//! Makes the files in `prelude/`. Only a developer's command runs this.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::{EntryRecord, NO_UNIT, UnitRecord, Word};
use crate::load::source;
use crate::source::Problem;
use crate::symbols::{ClassForm, ScopeKind, Table};
use crate::syntax::{self, Depth};

const WRITTEN: &str = "written";
const EXTRACTED: &str = "extracted";
const IMAGE: &str = "prelude.bin";

/// A text file holds many units. Each starts with a line of this and its name.
const UNIT_MARK: &str = "//// ";

struct LibraryFile {
    path: String,
    text: String,
}

/// Rewrites the binary from the text.
pub fn pack(folder: &Path) -> Result<(), Problem> {
    write(&folder.join(IMAGE), &image(folder)?)
}

fn text_files(folder: &Path) -> Result<BTreeSet<PathBuf>, Problem> {
    let paths = std::fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: BTreeSet<PathBuf> = paths.map_err(|error| Problem::io(folder, &error))?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "scala"));
    Ok(paths)
}

fn read_units(folder: &Path) -> Result<Vec<LibraryFile>, Problem> {
    let mut units: Vec<LibraryFile> = vec![];
    for file in text_files(folder)? {
        let text = std::fs::read_to_string(&file).map_err(|error| Problem::io(&file, &error))?;
        for line in text.lines() {
            match (line.strip_prefix(UNIT_MARK), units.last_mut()) {
                (Some(path), _) => units.push(LibraryFile { path: path.into(), text: String::new() }),
                (None, Some(unit)) => unit.text.extend([line, "\n"]),
                (None, None) => return Err(Problem::new(&file, format!("it does not start with `{UNIT_MARK}`"))),
            }
        }
    }
    Ok(units)
}

fn write(path: &Path, bytes: &[u8]) -> Result<(), Problem> {
    std::fs::write(path, bytes).map_err(|error| Problem::io(path, &error))
}

pub(super) fn image(folder: &Path) -> Result<Vec<u8>, Problem> {
    let mut files = read_units(&folder.join(WRITTEN))?;
    files.extend(read_units(&folder.join(EXTRACTED))?);
    let mut heap = Heap::default();
    let (mut units, mut keys) = (Vec::<UnitRecord>::new(), BTreeSet::new());
    for (unit, LibraryFile { path, text }) in files.iter().enumerate() {
        let file = syntax::parse(text).map_err(|refusal| Problem::new(path, refusal.message))?;
        if let Some(fault) = file.faults.first() {
            let line = text[text[..fault.start as usize].rfind('\n').map_or(0, |end| end + 1)..].lines().next();
            return Err(Problem::new(path, format!("`{}` does not parse", line.unwrap_or_default().trim())));
        }
        let mut table = source::enter(&file, Depth::Declarations);
        table.is_java = path.ends_with(".java");
        add_keys(&table, unit, &mut keys);
        let encoded = postcard::to_allocvec(&table).expect("a tree can be encoded");
        let ([name, name_end], [text, text_end]) = (heap.add(path.as_bytes()), heap.add(text.as_bytes()));
        let [table, tree_end] = heap.add(&encoded);
        units.push([name, name_end, text, text_end, table, tree_end]);
    }

    // The keys lie together, so that a search touches few pages.
    let mut strings = BTreeMap::new();
    let mut entries = Vec::<EntryRecord>::new();
    for (package, name, unit) in &keys {
        let [[package, package_end], [name, name_end]] =
            [package, name].map(|key| *strings.entry(key).or_insert_with(|| heap.add(key.as_bytes())));
        entries.push([package, package_end, name, name_end, word(*unit)]);
    }
    let words = [&[word(units.len()), word(entries.len())], units.as_flattened(), entries.as_flattened()].concat();
    Ok([words.as_flattened(), &heap.0].concat())
}

fn add_keys(table: &Table, unit: usize, keys: &mut BTreeSet<(String, String, usize)>) {
    for scope in &table.scopes {
        let ScopeKind::Package(package) = &scope.kind else { continue };
        let names = scope.defs.iter().map(|&def| table[def].name.name.as_str()).filter(|name| !name.is_empty());
        let names = names.chain(scope.exports.first().map(|_| ""));
        keys.extend(names.map(|name| (package.to_string(), name.into(), unit)));

        // A package object is all that some packages have.
        let objects = scope.defs.iter().map(|&def| &table[def]);
        let objects = objects.filter(|def| def.as_class().is_some_and(|it| it.form == ClassForm::PackageObject));
        let inner = objects.map(|object| format!("{package}.{}", object.name.name).trim_start_matches('.').to_owned());
        let outer = package.match_indices('.').map(|(end, _)| package[..end].to_owned());
        keys.extend(inner.chain(outer).map(|package| (package, String::new(), NO_UNIT)));
    }
}

#[derive(Default)]
struct Heap(Vec<u8>);

impl Heap {
    fn add(&mut self, bytes: &[u8]) -> [Word; 2] {
        let start = self.0.len();
        self.0.extend(bytes);
        [word(start), word(self.0.len())]
    }
}

fn word(number: usize) -> Word {
    (number as u32).to_le_bytes()
}
