//! A set of files that are scanned for their top-level names, and parsed when one of those is wanted.

use std::sync::{Arc, OnceLock};

use super::index::{Index, Parsed};
use crate::load::source;
use crate::source::jar::Jar;
use crate::source::walk::Found;
use crate::source::{Language, Problem, Source, file};
use crate::symbols::{Home, Placement, Provenance};
use crate::syntax::{self, Depth, Section};
use crate::workers;

#[derive(Default)]
pub struct Layer {
    index: Index,
    files: Vec<(Dependency, OnceLock<Option<Parsed>>)>,
}

/// Where a file's text can be had again. Few are ever parsed, so none is kept after the scan.
pub enum Dependency {
    File(Found, Placement),
    /// A jar, and the number of one of its entries
    Packed(Arc<Jar>, usize),
    Text(Arc<Source>, Placement),
}

impl Layer {
    /// Also says which files could not be read.
    pub fn scan(files: Vec<Dependency>) -> (Self, Vec<Problem>) {
        // Scanning is some thirty times quicker than parsing, for which the workers weigh their input.
        let scanned = workers::map(&files, |file| file.size() / 32, Dependency::scan);
        Self::new(files, scanned)
    }

    /// Scans on this thread, for use in the middle of a check, when the workers may be waiting for the result.
    pub fn scan_alone(files: Vec<Dependency>) -> Self {
        let scanned = files.iter().map(Dependency::scan).collect();
        Self::new(files, scanned).0
    }

    fn new(files: Vec<Dependency>, scanned: Vec<Result<Vec<Section>, Problem>>) -> (Self, Vec<Problem>) {
        let (mut index, mut problems) = (Index::default(), Vec::new());
        for ((number, file), scanned) in (0..).zip(&files).zip(scanned) {
            match scanned {
                Ok(sections) => sections.into_iter().for_each(|section| index.add(number, file.home(), section)),
                Err(problem) => problems.push(problem),
            }
        }
        let files = files.into_iter().map(|file| (file, OnceLock::new())).collect();
        (Self { index, files }, problems)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.files.is_empty()
    }

    pub(super) fn packages(&self) -> impl Iterator<Item = &str> {
        self.index.packages()
    }

    /// The numbers of the files that may declare a name, and have not been wanted yet.
    pub(super) fn unparsed(&self, package: &str, name: &str) -> impl Iterator<Item = u32> {
        let files = self.index.declaring(package, name).iter().copied();
        files.filter(|&number| self.files[number as usize].1.get().is_none())
    }

    pub(super) fn size_of(&self, number: u32) -> u64 {
        self.files[number as usize].0.size()
    }

    pub(super) fn has_package(&self, package: &str) -> bool {
        !self.index.homes(package).is_empty()
    }

    pub(super) fn index(&self) -> &Index {
        &self.index
    }

    pub(super) fn home_of(&self, number: u32) -> Home {
        self.files[number as usize].0.home()
    }

    pub(super) fn declaring(&self, package: &str, name: &str) -> impl Iterator<Item = &Parsed> {
        self.index.declaring(package, name).iter().filter_map(|&number| self.parsed(number))
    }

    pub(super) fn exporting(&self, package: &str) -> impl Iterator<Item = &Parsed> {
        self.index.exporting(package).iter().filter_map(|&number| self.parsed(number))
    }

    /// A file that is gone, or past the parser's limits, declares nothing, and its names stay unresolved.
    pub(super) fn parsed(&self, number: u32) -> Option<&Parsed> {
        let (file, parsed) = &self.files[number as usize];
        let parse = || {
            let placement = file.placement().cloned().unwrap_or_default();
            source::read_placed(file.read().ok()?, Depth::Declarations, Provenance::Dependency, placement)
                .ok()
                .map(Parsed::new)
        };
        parsed.get_or_init(parse).as_ref()
    }
}

impl Dependency {
    pub(super) fn scan(&self) -> Result<Vec<Section>, Problem> {
        if let Some((object, packages)) = self.placement().and_then(|placement| placement.wrapper.split_last()) {
            return Ok(vec![Section {
                package: packages.join(".").into(),
                names: vec![object.clone()],
                ..Section::default()
            }]);
        }
        self.read().map(|source| syntax::sections(&source.text, is_java(&source)))
    }

    fn placement(&self) -> Option<&Placement> {
        match self {
            Self::File(_, placement) | Self::Text(_, placement) => Some(placement),
            Self::Packed(..) => None,
        }
    }

    fn home(&self) -> Home {
        self.placement().map(|placement| placement.home).unwrap_or_default()
    }

    fn read(&self) -> Result<Arc<Source>, Problem> {
        match self {
            Self::File(found, _) => file::read(&found.path).map(Arc::new),
            Self::Packed(jar, entry) => jar.read(&jar.entries()[*entry]).map(Arc::new),
            Self::Text(source, _) => Ok(Arc::clone(source)),
        }
    }

    fn size(&self) -> u64 {
        match self {
            Self::File(found, _) => found.size,
            Self::Packed(jar, entry) => jar.entries()[*entry].size,
            Self::Text(source, _) => source.text.len() as u64,
        }
    }
}

fn is_java(source: &Source) -> bool {
    Language::of(&source.name) == Some(Language::Java)
}
