//! Makes `prelude/prelude.bin`. Only a developer's command runs this.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::write::DeflateEncoder;

use super::{EntryRecord, NO_UNIT, UnitRecord, Word};
use crate::load::class_path::{ClassPath, Compiled, Lookup};
use crate::load::{adjustments, source};
use crate::source::Problem;
use crate::symbols::{DefId, Flags, ScopeKind, Table};
use crate::syntax::{self, Depth};

/// A written file holds many units. Each starts with a line of this and its name.
const UNIT_MARK: &str = "//// ";

/// The modules of the JDK that are embedded
const MODULES: [&str; 2] = ["java.base/", "java.sql/"];

pub struct File {
    name: String,
    /// Empty unless it is written
    text: String,
    pub table: Table,
}

/// Rewrites the binary from the written units, and from a class path whose earlier entries win. What the baseline,
/// an older JDK and Scala, does not have is marked as recent.
pub fn pack(folder: &Path, libraries: &ClassPath, baseline: &ClassPath) -> Result<(), Problem> {
    if let Some(problem) = [libraries, baseline].into_iter().flat_map(ClassPath::problems).next() {
        return Err(problem);
    }
    let mut files = intrinsics(folder)?;
    let mut taken: BTreeSet<_> = files.iter().flat_map(|file| top_level(&file.table)).map(|(_, name)| name).collect();
    let exists =
        |class_path: &ClassPath, package: &str, name: &str| matches!(class_path.class(package, name), Lookup::Found(_));
    let is_standard = |package: &str| matches!(package.split('.').next(), Some("java" | "javax" | "scala"));
    for entry in libraries.entries() {
        let mut new = Vec::new();
        for compiled in entry.all_classes(is_standard) {
            let Compiled { mut table, origin } = compiled?;
            let names = top_level(&table);
            if origin.jdk.is_some() && !MODULES.iter().any(|it| origin.file.starts_with(it))
                || names.iter().any(|(_, name)| taken.contains(name))
            {
                continue;
            }
            adjustments::adjust(&mut table, &|package, name| exists(libraries, package, name));
            for (id, (package, name)) in &names {
                let is_new = table[*id].as_class().is_some() && !exists(baseline, package, name);
                table.defs[id.0 as usize].modifiers.flags.set(Flags::RECENT, is_new);
            }
            let folder = origin.file.rsplit_once('/').map_or("", |(folder, _)| folder);
            let folder = MODULES.iter().find_map(|module| folder.strip_prefix(module)).unwrap_or(folder);
            files.push(File {
                name: format!("{folder}/{}", origin.source_file.unwrap_or_default()),
                text: String::new(),
                table,
            });
            new.extend(names.into_iter().map(|(_, name)| name));
        }
        taken.extend(new);
    }
    let path = folder.join("prelude.bin");
    image(&files).and_then(|image| std::fs::write(&path, image)).map_err(|error| Problem::io(&path, &error))
}

/// The units of the folder `written`.
pub fn intrinsics(folder: &Path) -> Result<Vec<File>, Problem> {
    let folder = folder.join("written");
    let paths = std::fs::read_dir(&folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let paths: BTreeSet<PathBuf> = paths.map_err(|error| Problem::io(&folder, &error))?;
    let mut files = Vec::new();
    for path in paths {
        let all = std::fs::read_to_string(&path).map_err(|error| Problem::io(&path, &error))?;
        for (name, text) in all.split(UNIT_MARK).filter_map(|unit| unit.split_once('\n')) {
            let parsed = syntax::parse(text).ok().filter(|file| file.faults.is_empty());
            let parsed = parsed.ok_or_else(|| Problem::new(&path, format!("its unit `{name}` does not parse")))?;
            files.push(File {
                name: name.into(),
                text: text.into(),
                table: source::enter(&parsed, Depth::Declarations, &Default::default()),
            });
        }
    }
    Ok(files)
}

/// The definitions at the top of a table, each with its package and its name.
fn top_level(table: &Table) -> Vec<(DefId, (String, String))> {
    let packages = table
        .scopes
        .iter()
        .filter_map(|scope| if let ScopeKind::Package(name) = &scope.kind { Some((name, &scope.defs)) } else { None });

    packages
        .flat_map(|(package, defs)| {
            defs.iter().map(move |&id| (id, (package.to_string(), table[id].name.name.to_string())))
        })
        .collect()
}

fn image(files: &[File]) -> std::io::Result<Vec<u8>> {
    let (mut heap, mut units, mut keys) = (Heap::default(), Vec::<UnitRecord>::new(), BTreeSet::new());
    for (unit, File { name, text, table }) in files.iter().enumerate() {
        for (_, (package, name)) in top_level(table) {
            let outer = package.match_indices('.').map(|(end, _)| package[..end].to_owned());
            keys.extend(outer.map(|package| (package, String::new(), NO_UNIT)));
            keys.extend((!name.is_empty()).then_some((package, name, unit)));
        }
        let mut deflated = DeflateEncoder::new(Vec::new(), Compression::best());
        deflated.write_all(&postcard::to_allocvec(table).expect("a table can be encoded"))?;
        let [[name, name_end], [text, text_end], [table, table_end]] =
            [name.as_bytes(), text.as_bytes(), &deflated.finish()?].map(|bytes| heap.add(bytes));
        units.push([name, name_end, text, text_end, table, table_end]);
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
