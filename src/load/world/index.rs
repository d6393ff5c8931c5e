//! Which files may declare a name in a package. The file's own tree has the last word.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::symbols::{ClassForm, DefId, Flags, Home, Name, ScopeId, ScopeKind, Unit};
use crate::syntax::{IMPLICIT, Section, qualified};

/// Files are numbered by the index's owner, and are added in the order of their numbers.
#[derive(Clone, Default)]
pub struct Index {
    packages: FxHashMap<Name, Package>,
}

#[derive(Clone, Default)]
struct Package {
    declaring: FxHashMap<Name, Vec<u32>>,
    exporting: Vec<u32>,
    /// Those of the files in it or below it
    homes: Vec<Home>,
}

/// A unit, with its package scopes picked out from among the thousands that it may have.
#[derive(Clone)]
pub struct Parsed {
    pub unit: Arc<Unit>,
    packages: Arc<FxHashMap<Name, Vec<ScopeId>>>,
}

impl Index {
    pub fn of<'a>(files: impl Iterator<Item = (u32, &'a Parsed)>) -> Self {
        let mut index = Self::default();
        for (number, file) in files {
            file.sections().for_each(|section| index.add(number, file.unit.placement.home, section));
        }
        index
    }

    pub fn add(&mut self, file: u32, home: Home, section: Section) {
        let list = |files: &mut Vec<u32>| files.extend((files.last() != Some(&file)).then_some(file));
        for object in &section.package_objects {
            self.enter(&qualified(&section.package, object), home);
        }
        let package = self.enter(&section.package, home);
        for name in section.names.into_iter().chain(section.package_objects) {
            list(package.declaring.entry(name).or_default());
        }
        if section.has_exports {
            list(&mut package.exporting);
        }
    }

    pub fn packages(&self) -> impl Iterator<Item = &str> {
        self.packages.keys().map(Name::as_str)
    }

    /// Those of the files in a package or below it.
    pub fn homes(&self, package: &str) -> &[Home] {
        self.packages.get(package).map_or(&[], |package| &package.homes)
    }

    pub fn declaring(&self, package: &str, name: &str) -> &[u32] {
        self.packages.get(package).and_then(|package| package.declaring.get(name)).map_or(&[], Vec::as_slice)
    }

    pub fn exporting(&self, package: &str) -> &[u32] {
        self.packages.get(package).map_or(&[], |package| &package.exporting)
    }

    fn enter(&mut self, package: &Name, home: Home) -> &mut Package {
        for end in [package.len()].into_iter().chain(package.rmatch_indices('.').map(|(dot, _)| dot)) {
            if self.homes(&package[..end]).contains(&home) {
                break;
            }
            self.packages.entry(package[..end].into()).or_default().homes.push(home);
        }
        self.packages.entry(package.clone()).or_default()
    }
}

impl Parsed {
    pub fn new(unit: Unit) -> Self {
        let mut packages = FxHashMap::<Name, Vec<ScopeId>>::default();
        for (number, scope) in (0..).zip(&unit.table.scopes) {
            if let ScopeKind::Package(package) = &scope.kind {
                packages.entry(package.clone()).or_default().push(ScopeId(number));
            }
        }
        Self { unit: Arc::new(unit), packages: Arc::new(packages) }
    }

    pub fn scopes_of(&self, package: &str) -> impl Iterator<Item = ScopeId> + use<'_> {
        self.packages.get(package).into_iter().flatten().copied()
    }

    pub fn declared(&self, package: &str, name: &str) -> impl Iterator<Item = DefId> {
        self.scopes_of(package).flat_map(move |scope| self.unit.table.declared(scope, name))
    }

    pub fn sections(&self) -> impl Iterator<Item = Section> {
        let table = &self.unit.table;
        self.packages.iter().map(move |(package, scopes)| {
            let mut section = Section { package: package.clone(), ..Section::default() };
            for scope in scopes.iter().map(|&scope| &table[scope]) {
                section.has_exports |= !scope.exports.is_empty();
                for def in scope.defs.iter().map(|&def| &table[def]) {
                    let is_package = def.as_class().is_some_and(|class| class.form == ClassForm::PackageObject);
                    let names = if is_package { &mut section.package_objects } else { &mut section.names };
                    names.push(def.name.name.clone());
                    section.names.extend(def.modifiers.flags.contains(Flags::IMPLICIT).then(|| IMPLICIT.into()));
                }
            }
            section
        })
    }
}
