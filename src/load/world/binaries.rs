//! The layer of a class path. A file is decoded when a name in it is first wanted, and is then kept.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use elsa::sync::FrozenMap;

use super::index::Parsed;
use super::twins::SourceJars;
use crate::load::class_path::{ClassPath, Compiled, Lookup, Place};
use crate::load::{adjustments, prelude, rendition, sugar};
use crate::source::{Location, Origin, Problem, Source, Span};
use crate::symbols::{
    Builder, ClassForm, Header, Modifiers, Provenance, Scope, ScopeId, ScopeKind, Type, TypeForm, Unit,
};

#[derive(Default)]
pub struct Binaries {
    class_path: ClassPath,
    /// `None` for a package that no entry has
    packages: FrozenMap<String, Box<Option<Package>>>,
    /// Every file that has been decoded
    decoded: Mutex<Vec<(Arc<Unit>, Place)>>,
    sources: SourceJars,
    has_scala_library: OnceLock<bool>,
}

#[derive(Default)]
struct Package {
    classes: FrozenMap<String, Box<OnceLock<Option<Parsed>>>>,
    /// Scala 3's top-level definitions, and whether all of them could be read
    top_level: OnceLock<(Vec<Parsed>, bool)>,
}

impl Binaries {
    pub fn new(class_path: ClassPath) -> Self {
        let (packages, decoded, sources, has_scala_library) = Default::default();
        Self { class_path, packages, decoded, sources, has_scala_library }
    }

    /// Whether a jar is on the class path and has compiled files.
    pub fn reads(&self, jar: &std::path::Path) -> bool {
        self.class_path.entries().iter().any(|entry| entry.path() == jar && !entry.is_empty())
    }

    /// What could not be read so far.
    pub fn problems(&self) -> Vec<Problem> {
        self.class_path.problems()
    }

    /// The same place in the source of a compiled file, if a sources jar lies beside its jar.
    pub fn in_source(&self, location: &Location) -> Option<Location> {
        let decoded = self.decoded.lock().unwrap_or_else(PoisonError::into_inner);
        let (unit, place) = decoded.iter().find(|(unit, _)| Arc::ptr_eq(&unit.source, &location.source))?.clone();
        drop(decoded);
        self.sources.twin(&unit, &place, location.span)
    }

    pub(super) fn has_package(&self, package: &str) -> bool {
        self.package(package).is_some()
    }

    /// Whether a name that is not found in a package might be in a file that could not be read.
    pub(super) fn may_have_lost(&self, package: &str) -> bool {
        self.class_path.has_unreadable_entry() || !self.top_level(package).1
    }

    /// Whether it has its own release of the standard library that a package belongs to.
    pub(super) fn supersedes(&self, package: &str) -> bool {
        match package.split('.').next() {
            Some("java" | "javax") => self.has_package("java.lang"),
            _ => *self.has_scala_library.get_or_init(|| self.class("scala", "Predef").is_some()),
        }
    }

    /// The files that may declare a name: as a class or a package's object, or as a top-level definition.
    pub(super) fn declaring(&self, package: &str, name: &str) -> impl Iterator<Item = &Parsed> {
        self.class(package, name).into_iter().chain(self.top_level(package).0)
    }

    pub(super) fn top_level(&self, name: &str) -> (&[Parsed], bool) {
        let Some(package) = self.package(name) else { return (&[], true) };
        let (files, is_whole) = package.top_level.get_or_init(|| {
            let all = self.class_path.top_level_definitions(name);
            let is_whole = all.iter().all(Result::is_ok);
            (all.into_iter().flatten().map(|compiled| self.admit(compiled)).collect(), is_whole)
        });
        (files, *is_whole)
    }

    fn package(&self, name: &str) -> Option<&Package> {
        let open = || {
            self.packages.insert(name.to_owned(), Box::new(self.class_path.has_package(name).then(Package::default)))
        };
        self.packages.get(name).unwrap_or_else(open).as_ref()
    }

    fn class(&self, package: &str, name: &str) -> Option<&Parsed> {
        let classes = &self.package(package)?.classes;
        let slot = classes.get(name).unwrap_or_else(|| classes.insert(name.to_owned(), Box::default()));
        slot.get_or_init(|| match self.class_path.class(package, name) {
            Lookup::Found(compiled) => Some(self.admit(compiled)),
            Lookup::Unreadable(problem) => Some(unreadable(package, name, &problem)),
            Lookup::Absent => None,
        })
        .as_ref()
    }

    fn admit(&self, Compiled { mut table, origin: place }: Compiled) -> Parsed {
        adjustments::adjust(&mut table, &|package, name| self.class(package, name).is_some());
        let is_standard = |scope: &Scope| matches!(&scope.kind, ScopeKind::Package(name) if prelude::has_package(name));
        let provenance =
            if table.scopes.iter().any(is_standard) { Provenance::Standard } else { Provenance::Dependency };
        let parsed = Parsed::new(rendition::unit(&table, place.name.clone(), Origin::Compiled, provenance));
        self.decoded.lock().unwrap_or_else(PoisonError::into_inner).push((Arc::clone(&parsed.unit), place));
        parsed
    }
}

/// Stands for a file that could not be read. It declares its name, so that no other definition is taken for it,
/// and all that is said of it is unknown.
fn unreadable(package: &str, name: &str, problem: &Problem) -> Parsed {
    let (mut builder, damaged) = (Builder::default(), || Type::damaged(Span::default()));
    let header = || Header { name: sugar::ident(name), span: Span::default(), modifiers: Modifiers::default() };
    let scope = builder.open_package(ScopeId::ROOT, package);
    let (ty, object) =
        (builder.add_type(scope, header(), TypeForm::Member), builder.add_class(scope, header(), ClassForm::Object));
    builder.type_def(ty).alias = Some(Box::new(damaged()));
    builder.class(object.def).parents.push(damaged());
    Parsed::new(Unit::new(
        Arc::new(Source::new(&problem.file, "", Origin::Compiled)),
        builder.finish(),
        Provenance::Dependency,
    ))
}
