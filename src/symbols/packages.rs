//! The members of a package, which many files contribute, and the names that every file sees.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::resolver::Missing;
use super::scopes::Lookup;
use super::{
    Ambiguity, ClassForm, Classes, Home, Meaning, Name, Namespace, Placement, Prefix, Resolver, ScopeId, ScopeKind,
    Symbol, Unit,
};

/// All that the resolver asks of those who load declarations. Packages go by their full dotted names.
pub trait Packages {
    /// The parents of a package count, and so do package objects.
    fn has_package(&self, package: &str) -> bool;

    /// The top-level types, terms and package objects of a name. Several types, or several values, mean that
    /// it is defined twice.
    fn declared(&self, package: &str, name: &str) -> Vec<Symbol<'_>>;

    /// The scopes of a package that have top-level exports.
    fn exporters(&self, package: &str) -> Vec<(&Unit, ScopeId)>;

    /// The scopes of a package that may have top-level implicits.
    fn implicit_scopes(&self, package: &str) -> Vec<(&Unit, ScopeId)>;

    fn extent(&self, package: &str) -> Extent;

    /// Whether something suggests that the build generates a definition of a name.
    fn may_be_generated(&self, name: &str) -> bool;

    /// Whether a file is in sight only because nothing says that it is not.
    fn is_surmised(&self, unit: &Unit) -> bool;

    /// Says that the ancestors of a class are about to be wanted.
    fn expect_ancestors(&self, class: Symbol<'_>);
}

/// How much of a package is in sight. Any jar may add to any package, so this is never certain.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// A library that was given has it, or the build has named all that the module depends on.
    Whole,
    /// Only the project's own files declare it, and it may be that of a library which is not here.
    Open,
    /// Some of it may be in a file that could not be read.
    Damaged,
}

/// What a file imports all members of without saying so.
pub(super) enum RootImport<'w> {
    Package(Name),
    Object(Symbol<'w>),
    Unresolved(&'w str),
}

#[derive(Default)]
pub(super) struct Memo<'w> {
    members: FxHashMap<(Name, &'w str, Namespace), Option<Meaning<'w>>>,
    objects: FxHashMap<Name, Rc<[Symbol<'w>]>>,
    root_imports: FxHashMap<Home, Rc<[RootImport<'w>]>>,
    numbered: FxHashMap<(&'static str, usize), Option<Symbol<'w>>>,
}

impl<'w> Resolver<'w> {
    /// A member of a package: at its top, in a package object, exported, or a package itself.
    pub fn in_package(&mut self, package: &Name, name: &'w str, namespace: Namespace) -> Option<Meaning<'w>> {
        let key = (package.clone(), name, namespace);
        if let Some(known) = self.packages.members.get(&key) {
            return known.clone();
        }
        let (meaning, is_final) = self.settled(|this| this.in_package_afresh(package, name, namespace));
        if is_final {
            self.packages.members.insert(key, meaning.clone());
        }
        meaning
    }

    fn in_package_afresh(&mut self, package: &Name, name: &'w str, namespace: Namespace) -> Option<Meaning<'w>> {
        let world = self.world;
        let mut top = world.declared(package, name);
        top.retain(|symbol| symbol.is_in(namespace));
        // As a term, a class's name stands for its constructor only where no real term has that name.
        if top.iter().any(|symbol| symbol.namespace() == Some(namespace)) {
            return Some(Meaning::Definitions(Prefix::None, top.into()));
        }
        for &object in self.package_objects(package).iter() {
            if let Some(meaning) = self.members(&Classes::of(object), name, namespace).meaning {
                return Some(meaning.through(Prefix::This(object)));
            }
        }
        for (unit, scope) in world.exporters(package) {
            if let Some(meaning) = self.exported(unit, scope, name, namespace).meaning {
                return Some(meaning);
            }
        }
        if !top.is_empty() {
            return Some(Meaning::Definitions(Prefix::None, top.into()));
        }
        (namespace == Namespace::Terms)
            .then(|| qualified(package, name))
            .filter(|it| world.has_package(it))
            .map(Meaning::Package)
    }

    pub(super) fn package_objects(&mut self, package: &Name) -> Rc<[Symbol<'w>]> {
        // The empty package has no name to give one.
        if package.is_empty() {
            return Rc::default();
        }
        let world = self.world;
        let objects = self.packages.objects.entry(package.clone()).or_insert_with(|| {
            let (outer, name) = package.rsplit_once('.').unwrap_or(("", package));
            let objects =
                world.declared(outer, name).into_iter().filter(|symbol| symbol.has_form(ClassForm::PackageObject));
            objects.chain(world.declared(package, "package").into_iter().filter(|symbol| symbol.is_object())).collect()
        });
        Rc::clone(objects)
    }

    /// The top-level packages, and then the root imports.
    pub(super) fn predefined(&mut self, unit: &'w Unit, name: &'w str, namespace: Namespace) -> Lookup<'w> {
        if namespace == Namespace::Terms && self.world.has_package(name) {
            return Lookup::weak(Meaning::Package(name.into()));
        }
        let mut doubt = self.world.may_be_generated(name).then_some(Ambiguity::Generated);
        for import in self.root_imports(unit).iter() {
            let meaning = match *import {
                RootImport::Package(ref package) => {
                    self.in_package(package, name, namespace).filter(Meaning::is_public)
                }
                RootImport::Object(object) => {
                    let members = self.members(&Classes::of(object), name, namespace);
                    doubt = doubt.or(members.open.then_some(Ambiguity::Parent(object)));
                    members.meaning.map(|meaning| meaning.through(Prefix::This(object)))
                }
                RootImport::Unresolved(path) => {
                    doubt = doubt.or(Some(Ambiguity::RootImport(path)));
                    None
                }
            };
            if let Some(found) = meaning.map(Lookup::weak) {
                return Lookup { doubt: doubt.or(found.doubt), ..found };
            }
        }
        Lookup { meaning: Err(Missing::default()), doubt, is_firm: false }
    }

    /// The innermost first.
    pub(super) fn root_imports(&mut self, unit: &'w Unit) -> Rc<[RootImport<'w>]> {
        let Placement { home, dialect, .. } = &unit.placement;
        if let Some(known) = self.packages.root_imports.get(home) {
            return Rc::clone(known);
        }
        let (imports, is_final) = self.settled(|this| {
            let resolve = |path| this.root_import(path).unwrap_or(RootImport::Unresolved(path));
            dialect.root_imports().into_iter().rev().map(resolve).collect::<Rc<[_]>>()
        });
        if is_final {
            self.packages.root_imports.insert(*home, Rc::clone(&imports));
        }
        imports
    }

    fn root_import(&mut self, path: &'w str) -> Option<RootImport<'w>> {
        if self.world.has_package(path) {
            return Some(RootImport::Package(path.into()));
        }
        let (outer, name) = path.rsplit_once('.').unwrap_or(("", path));
        let member =
            match if outer.is_empty() { RootImport::Package(Name::default()) } else { self.root_import(outer)? } {
                RootImport::Package(package) => self.in_package(&package, name, Namespace::Terms),
                RootImport::Object(object) => self.members(&Classes::of(object), name, Namespace::Terms).meaning,
                RootImport::Unresolved(_) => None,
            };
        let Meaning::Definitions(_, symbols) = member? else { return None };
        symbols.iter().copied().find(|symbol| symbol.is_object()).map(RootImport::Object)
    }

    /// Whether a package around a scope may have members that are not in sight.
    pub fn is_in_an_open_package(&self, unit: &Unit, scope: ScopeId) -> bool {
        unit.table.enclosing(scope).any(|it| matches!(&unit.table[it].kind, ScopeKind::Package(package) if !package.is_empty() && self.world.extent(package) != Extent::Whole))
    }

    /// A definition that the language itself refers to.
    pub fn standard(&mut self, package: &'static str, name: &'w str, namespace: Namespace) -> Option<Symbol<'w>> {
        let Meaning::Definitions(_, symbols) = self.in_package(&Name::new_static(package), name, namespace)? else {
            return None;
        };
        symbols.first().copied()
    }

    /// `FunctionN` or `TupleN`
    pub fn numbered(&mut self, family: &'static str, arity: usize) -> Option<Symbol<'w>> {
        let world = self.world;
        *self.packages.numbered.entry((family, arity)).or_insert_with(|| {
            world
                .declared("scala", &format!("{family}{arity}"))
                .into_iter()
                .find(|symbol| symbol.is_in(Namespace::Types))
        })
    }
}

/// The full name of a package's member.
pub fn qualified(package: &str, name: &str) -> Name {
    if package.is_empty() { name.into() } else { smol_str::format_smolstr!("{package}.{name}") }
}
