//! The source path, whose jars are unpacked on demand once there are too many to scan beforehand.
//!
//! A jar that is put off is known by its territory: the first two segments of the packages that are
//! found in one file from each of its folders. It is scanned when a name in that territory is wanted.

use std::sync::{Arc, OnceLock};

use rustc_hash::{FxHashMap, FxHashSet};

use super::index::Parsed;
use super::{Dependency, Layer};
use crate::source::Problem;
use crate::source::jar::Jar;
use crate::syntax::{Name, qualified};
use crate::workers;

/// So many bytes of jars are scanned outright, in some hundredths of a second.
const SCANNED_OUTRIGHT: u64 = 8 << 20;

#[derive(Default)]
pub struct SourcePath {
    scanned: Layer,
    deferred: Vec<(Arc<Jar>, OnceLock<Layer>)>,
    /// For a first segment, the deferred jars with their second segments. A missing segment is empty.
    territories: FxHashMap<Name, Vec<(usize, FxHashSet<Name>)>>,
}

impl SourcePath {
    /// Also says which files could not be read.
    pub fn new(files: Vec<Dependency>, jars: Vec<Jar>) -> (Self, Vec<Problem>) {
        Self::with_budget(files, jars, SCANNED_OUTRIGHT)
    }

    fn with_budget(mut files: Vec<Dependency>, jars: Vec<Jar>, mut budget: u64) -> (Self, Vec<Problem>) {
        let mut path = Self::default();
        for jar in jars.into_iter().map(Arc::new) {
            match budget.checked_sub(jar.unpacked_size()) {
                Some(left) => {
                    budget = left;
                    files.extend(entries(&jar));
                }
                None => path.deferred.push((jar, OnceLock::new())),
            }
        }
        let (scanned, mut problems) = Layer::scan(files);
        let sampled = workers::map(&path.deferred, |(jar, _)| jar.unpacked_size(), |(jar, _)| sample(jar));
        for (jar, packages) in sampled.into_iter().enumerate() {
            match packages {
                Ok(packages) => packages.iter().for_each(|package| path.claim(jar, package)),
                Err(problem) => problems.push(problem),
            }
        }
        (Self { scanned, ..path }, problems)
    }

    /// Those that have been scanned so far.
    pub(super) fn scanned(&self) -> impl Iterator<Item = &Layer> {
        std::iter::once(&self.scanned).chain(self.deferred.iter().filter_map(|(_, layer)| layer.get()))
    }

    pub(super) fn has_package(&self, package: &str) -> bool {
        self.territories.contains_key(package) || self.layers(package, "").any(|layer| layer.has_package(package))
    }

    pub(super) fn declaring(&self, package: &str, name: &str) -> impl Iterator<Item = &Parsed> {
        self.layers(package, name).flat_map(move |layer| layer.declaring(package, name))
    }

    pub(super) fn exporting(&self, package: &str) -> impl Iterator<Item = &Parsed> {
        self.layers(package, "").flat_map(move |layer| layer.exporting(package))
    }

    /// A jar is consulted only within its territory, even once it is scanned, so that no answer depends
    /// on which questions came before.
    fn layers(&self, package: &str, name: &str) -> impl Iterator<Item = &Layer> {
        let (first, second) = first_two(package);
        let jars = |first: &str| self.territories.get(first).into_iter().flatten();
        // The name may be that of a package object, whose files claim the package that it stands for.
        let is_claimed =
            move |seconds: &FxHashSet<Name>| seconds.contains(second) || (second.is_empty() && seconds.contains(name));
        let of_package = jars(first).filter(move |(_, seconds)| is_claimed(seconds));
        let is_root_object = move |(jar, seconds): &&(usize, FxHashSet<Name>)| {
            package.is_empty() && seconds.contains("") && jars("").all(|(other, _)| other != jar)
        };
        let deferred = of_package.chain(jars(name).filter(is_root_object)).map(|&(jar, _)| &self.deferred[jar]);
        let scan = |jar| Layer::scan_alone(entries(jar).collect());
        let deferred = deferred.map(move |(jar, layer)| layer.get_or_init(|| scan(jar)));
        std::iter::once(&self.scanned).chain(deferred)
    }

    fn claim(&mut self, jar: usize, package: &str) {
        let (first, second) = first_two(package);
        let jars = self.territories.entry(first.into()).or_default();
        match jars.last_mut().filter(|(last, _)| *last == jar) {
            Some((_, seconds)) => seconds.extend([second.into()]),
            None => jars.push((jar, FxHashSet::from_iter([second.into()]))),
        }
    }
}

fn entries(jar: &Arc<Jar>) -> impl Iterator<Item = Dependency> {
    (0..jar.entries().len()).map(|entry| Dependency::Packed(Arc::clone(jar), entry))
}

/// The packages of the first file with definitions in each folder, and of every file outside a folder.
fn sample(jar: &Arc<Jar>) -> Result<Vec<Name>, Problem> {
    let (mut packages, mut sampled) = (Vec::new(), FxHashSet::default());
    for (entry, file) in jar.entries().iter().zip(entries(jar)) {
        let folder = entry.path.rsplit_once('/').map_or(entry.path.as_str(), |(folder, _)| folder);
        if sampled.contains(folder) {
            continue;
        }
        let before = packages.len();
        for section in file.scan()? {
            packages.extend(section.package_objects.iter().map(|object| qualified(&section.package, object)));
            packages.extend((!section.names.is_empty() || section.has_exports).then_some(section.package));
        }
        sampled.extend((packages.len() > before).then_some(folder));
    }
    Ok(packages)
}

fn first_two(package: &str) -> (&str, &str) {
    let mut segments = package.split('.');
    (segments.next().unwrap_or_default(), segments.next().unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    fn jar(files: &[(&str, &str)]) -> Jar {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut writer = zip::ZipWriter::new(file.as_file());
        for (name, text) in files {
            writer.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
            writer.write_all(text.as_bytes()).unwrap();
        }
        writer.finish().unwrap();
        Jar::open(file.path()).unwrap()
    }

    #[test]
    fn a_deferred_jar_is_scanned_only_for_its_own_packages() {
        let zoo = jar(&[
            ("org/zoo/A.scala", "package org.zoo\nclass A"),
            ("org/zoo/B.scala", "package org.zoo.pets\nclass B"),
            ("org/zoo/package.scala", "package org\npackage object zoo"),
        ]);
        let farm = jar(&[("x/C.scala", "package org.farm\nclass C"), ("barn/package.scala", "package object barn")]);
        let (path, _) = SourcePath::with_budget(Vec::new(), vec![zoo, farm], 0);
        let is_scanned = || [0, 1].map(|jar| path.deferred[jar].1.get().is_some());
        let count = |package, name| path.declaring(package, name).count();

        assert!(path.has_package("org") && count("", "Int") + count("", "org") + count("org", "other") == 0);
        assert_eq!(is_scanned(), [false, false]);
        assert!(path.has_package("org.zoo.pets") && count("org.zoo.pets", "B") == 1 && count("org", "zoo") == 1);
        assert_eq!(is_scanned(), [true, false]);
        assert_eq!([count("org.farm", "C"), count("", "barn")], [1, 1]);
    }
}
