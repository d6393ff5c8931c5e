//! What a name means where it is written: scopes, imports and packages, by Scala's precedence.
//!
//! Types are seen here only as the classes that they erase to. That is enough to say *which*
//! definition a name refers to and through what prefix; what it means from there is elaboration.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::following::Following;
use super::inheritance::Classes;
use super::lineage::Lineage;
use super::{Namespace, Role, Symbol, Unit, World};
use crate::syntax::{ClassForm, Import, Name, Path, Root, ScopeId, ScopeKind, TermForm};

/// Fewer imports than this are quicker to scan than to index.
const WORTH_INDEXING: usize = 64;

/// Resolves the names that one file's check meets, and remembers them.
pub struct Resolver<'w> {
    pub(super) world: &'w World,
    lookups: FxHashMap<(*const Unit, ScopeId, usize, &'w str, Namespace), Lookup<'w>>,
    in_packages: FxHashMap<(Name, &'w str, Namespace), Option<Meaning<'w>>>,
    package_objects: FxHashMap<Name, Rc<[Symbol<'w>]>>,
    pub(super) numbered: FxHashMap<(&'static str, usize), Option<Symbol<'w>>>,
    imported: FxHashMap<*const Path, Option<Rc<Qualifier<'w>>>>,
    /// `None` while they are being resolved
    pub(super) parents: FxHashMap<Symbol<'w>, Option<Rc<Classes<'w>>>>,
    pub(super) lineages: FxHashMap<Symbol<'w>, Rc<Lineage<'w>>>,
    /// Whether no cycle of parents lies above a class
    pub(super) well_founded: FxHashMap<Symbol<'w>, bool>,
    /// Whether a well-founded class derives from another
    pub(super) derivations: FxHashMap<(Symbol<'w>, Symbol<'w>), bool>,
    pub(super) contextual: FxHashMap<(*const Unit, ScopeId), Rc<[Symbol<'w>]>>,
    pub(super) package_implicits: FxHashMap<Name, Vec<Symbol<'w>>>,
    pub(super) following: Following<'w>,
    /// For each long list of imports, the places of those that select each name
    selections: FxHashMap<*const Import, Selections<'w>>,
    /// How often an answer had to do without something that was still being resolved
    pub(super) stopgaps: u64,
}

#[derive(Clone)]
pub struct Lookup<'w> {
    pub meaning: Result<Meaning<'w>, Missing>,
    /// Why the name might mean something else
    pub doubt: Option<Ambiguity<'w>>,
}

#[derive(Clone)]
pub enum Meaning<'w> {
    Package(Name),
    /// The `self` of `trait T { self => }`
    SelfAlias(Symbol<'w>),
    /// Overloads, or a member and those that it overrides, the most derived first
    Definitions(Prefix<'w>, Rc<[Symbol<'w>]>),
}

/// Through what a definition is reached.
#[derive(Clone, Copy)]
pub enum Prefix<'w> {
    /// It is local, or at the top of a package.
    None,
    /// The `this` of an enclosing class
    This(Symbol<'w>),
    /// A package object, or `Predef`
    Object(Symbol<'w>),
    /// The path of an import or export
    Path(&'w Unit, &'w Path),
}

#[derive(Clone, Default)]
pub struct Missing {
    /// The package that it was to come from, as far as that is known
    pub package: Option<Name>,
}

#[derive(Clone, Copy)]
pub enum Ambiguity<'w> {
    /// A wildcard import from something unresolved lies in between.
    Import(&'w Unit, &'w Path),
    /// An enclosing class has a parent that is not resolved.
    Parent(Symbol<'w>),
    /// Part of an enclosing scope did not parse.
    Damage,
    /// Several files define the name.
    Duplicate,
}

/// An index of the first so many imports of a scope.
#[derive(Default)]
struct Selections<'w> {
    indexed: usize,
    by_name: FxHashMap<&'w str, Vec<usize>>,
    wildcards: Vec<usize>,
}

/// What stands before a dot.
pub(super) enum Qualifier<'w> {
    Package(Name),
    Value(Classes<'w>),
}

impl<'w> Resolver<'w> {
    pub fn new(world: &'w World) -> Self {
        let (lookups, in_packages, package_objects, imported, parents, lineages, following) = Default::default();
        let (well_founded, derivations, selections, numbered, contextual, package_implicits) = Default::default();
        Self {
            world,
            lookups,
            in_packages,
            package_objects,
            numbered,
            imported,
            parents,
            lineages,
            well_founded,
            derivations,
            contextual,
            package_implicits,
            following,
            selections,
            stopgaps: 0,
        }
    }

    /// The meaning of a name at an offset of a scope.
    pub fn lookup(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        at: u32,
        name: &'w str,
        namespace: Namespace,
    ) -> Lookup<'w> {
        let here = &unit.tree[scope];
        let imports = &here.imports[..here.imports.partition_point(|import| import.span.end <= at)];
        if !matches!(here.kind, ScopeKind::Package(_) | ScopeKind::Template(_)) {
            return self.lookup_afresh(unit, scope, imports, at, name, namespace);
        }
        let key = (std::ptr::from_ref(unit), scope, imports.len(), name, namespace);
        if let Some(known) = self.lookups.get(&key) {
            return known.clone();
        }
        let stopgaps = self.stopgaps;
        let lookup = self.lookup_afresh(unit, scope, imports, at, name, namespace);
        if self.stopgaps == stopgaps {
            self.lookups.insert(key, lookup.clone());
        }
        lookup
    }

    fn lookup_afresh(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        imports: &'w [Import],
        at: u32,
        name: &'w str,
        namespace: Namespace,
    ) -> Lookup<'w> {
        let here = &unit.tree[scope];
        let mut doubt = None;
        let mut meaning = self.defined_in(unit, scope, at, name, namespace, &mut doubt).map(Ok);
        meaning = meaning.or_else(|| self.through_imports(unit, imports, name, namespace, &mut doubt));
        // What other files add to a package comes after the imports.
        if let (None, ScopeKind::Package(package)) = (&meaning, &here.kind) {
            meaning = self.in_package(package, name, namespace).map(Ok);
            doubt = doubt.or(meaning.iter().flatten().find_map(duplicated));
            // The prelude joins several versions of the library, and a file in its packages is of one.
            if let Some(Ok(Meaning::Definitions(_, found))) = &meaning
                && (found[0].unit.role, unit.role) == (Role::Prelude, Role::Checked)
                && let Ok(Meaning::Definitions(_, hidden)) = self.predefined(name, namespace).meaning
                && hidden[0] != found[0]
            {
                doubt = Some(Ambiguity::Duplicate);
            }
        }
        // A package object stands inside its package.
        if let (None, &ScopeKind::Signature(id)) = (&meaning, &here.kind)
            && let object = (Symbol { unit, id })
            && object.has_form(ClassForm::PackageObject)
        {
            meaning = self.in_package(&qualified(object.package(), object.name()), name, namespace).map(Ok);
            doubt = doubt.or(meaning.iter().flatten().find_map(duplicated));
        }
        if let Some(meaning) = meaning {
            return Lookup { meaning, doubt };
        }
        let mut outer = match here.parent {
            // The empty package is hidden from the named ones.
            Some(ScopeId::ROOT) if matches!(here.kind, ScopeKind::Package(_)) => {
                let root = &unit.tree[ScopeId::ROOT].imports;
                let before = &root[..root.partition_point(|import| import.span.end <= at)];
                match self.through_imports(unit, before, name, namespace, &mut doubt) {
                    Some(meaning) => Lookup { meaning, doubt: None },
                    None => self.predefined(name, namespace),
                }
            }
            Some(parent) => self.lookup(unit, parent, at, name, namespace),
            None => self.predefined(name, namespace),
        };
        outer.doubt = outer.doubt.or(doubt).or(here.damaged.then_some(Ambiguity::Damage));
        if let (Err(Missing { package: package @ None }), Some(Ambiguity::Import(_, from))) =
            (&mut outer.meaning, doubt)
        {
            *package = self.missing_package(unit, from);
        }
        outer
    }

    /// What this file declares in a scope, or what the scope's class inherits.
    fn defined_in(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        at: u32,
        name: &'w str,
        namespace: Namespace,
        doubt: &mut Option<Ambiguity<'w>>,
    ) -> Option<Meaning<'w>> {
        let ScopeKind::Template(id) = unit.tree[scope].kind else {
            // A value parameter is not in scope before it is declared.
            let is_later = |it: &Symbol<'w>| {
                it.as_term().is_some_and(|term| term.form == TermForm::Param) && it.def().span.start > at
            };
            let own = unit.tree.declared(scope, name).map(|id| Symbol { unit, id });
            let mut own = own.filter(|it| it.is_in(namespace) && !is_later(it));
            let first = own.next()?;
            let own: SmallVec<[_; 2]> = std::iter::once(first).chain(own).collect();
            return Some(Meaning::Definitions(first.owner().map_or(Prefix::None, Prefix::This), own[..].into()));
        };
        let class = Symbol { unit, id };
        if namespace == Namespace::Terms && class.as_class()?.self_name.as_deref() == Some(name) {
            return Some(Meaning::SelfAlias(class));
        }
        // A class's type parameters are its own definitions, though they are listed around its body.
        if namespace == Namespace::Types
            && let Some(param) = class.type_params().find(|param| param.name() == name)
        {
            return Some(Meaning::Definitions(Prefix::None, Rc::new([param])));
        }
        let this = self.classes_of_this(class);
        let members = self.members(&this, name, namespace);
        if members.meaning.is_none() && members.open {
            *doubt = Some(Ambiguity::Parent(class));
        }
        members.meaning.map(|meaning| meaning.through(Prefix::This(class)))
    }

    /// Named imports come before wildcards. The import of a name that is not found still hides others.
    pub(super) fn through_imports(
        &mut self,
        unit: &'w Unit,
        imports: &'w [Import],
        name: &'w str,
        namespace: Namespace,
        doubt: &mut Option<Ambiguity<'w>>,
    ) -> Option<Result<Meaning<'w>, Missing>> {
        let shortlist = self.shortlist(imports, name);
        let count = shortlist.as_ref().map_or(imports.len(), Vec::len);
        let imports = (0..count).rev().map(|at| &imports[shortlist.as_ref().map_or(at, |places| places[at])]);
        for import in imports.clone() {
            let Some(selector) = import.selectors.iter().find(|it| it.visible_as.as_deref() == Some(name)) else {
                continue;
            };
            if let (Some(meaning), _) = self.select_import(unit, import, &selector.name, namespace) {
                *doubt = doubt.or(duplicated(&meaning));
                return Some(Ok(meaning));
            }
            let other = if namespace == Namespace::Types { Namespace::Terms } else { Namespace::Types };
            if !matches!(self.select_import(unit, import, &selector.name, other), (Some(_), false)) {
                return Some(Err(Missing { package: self.missing_package(unit, &import.from) }));
            }
        }
        let mut unresolved = None;
        let wildcards = imports.filter(|it| it.wildcard || it.givens && namespace == Namespace::Terms);
        for import in wildcards.filter(|import| import.selectors.iter().all(|selector| selector.name != name)) {
            match self.select_import(unit, import, name, namespace) {
                (Some(meaning), _) if is_importable(&meaning, unit, import) => {
                    *doubt = duplicated(&meaning);
                    return Some(Ok(meaning));
                }
                (_, true) => unresolved = Some(Ambiguity::Import(unit, &import.from)),
                (_, false) => {}
            }
        }
        *doubt = doubt.or(unresolved);
        None
    }

    /// The places of the imports that could bring a name, if there are many to choose from.
    fn shortlist(&mut self, imports: &'w [Import], name: &str) -> Option<Vec<usize>> {
        let index = (imports.len() >= WORTH_INDEXING).then(|| self.selections.entry(imports.as_ptr()).or_default())?;
        for (place, import) in imports.iter().enumerate().skip(index.indexed) {
            index.wildcards.extend((import.wildcard || import.givens).then_some(place));
            for visible in import.selectors.iter().filter_map(|selector| selector.visible_as.as_deref()) {
                index.by_name.entry(visible).or_default().push(place);
            }
            index.indexed = place + 1;
        }
        let places = index.by_name.get(name).into_iter().flatten().chain(&index.wildcards);
        let mut places: Vec<_> = places.copied().filter(|&place| place < imports.len()).collect();
        places.sort();
        Some(places)
    }

    /// A member of what an import is from, and whether that may have more members than are seen.
    fn select_import(
        &mut self,
        unit: &'w Unit,
        import: &'w Import,
        name: &'w str,
        namespace: Namespace,
    ) -> (Option<Meaning<'w>>, bool) {
        let from = &import.from;
        if from.root == Root::Scope && from.segments.is_empty() {
            return (self.lookup(unit, from.scope, import.span.start, name, namespace).meaning.ok(), false);
        }
        match self.imported(unit, from).as_deref() {
            Some(Qualifier::Package(package)) => (self.in_package(package, name, namespace), false),
            Some(Qualifier::Value(classes)) => {
                let members = self.members(classes, name, namespace);
                (members.meaning.map(|meaning| meaning.through(Prefix::Path(unit, from))), members.open)
            }
            None => (None, true),
        }
    }

    pub(super) fn imported(&mut self, unit: &'w Unit, from: &'w Path) -> Option<Rc<Qualifier<'w>>> {
        if let Some(known) = self.imported.get(&std::ptr::from_ref(from)) {
            return known.clone();
        }
        // A path that depends on its own import finds nothing there.
        self.imported.insert(from, Some(Rc::new(Qualifier::Value(Classes::default()))));
        let qualifier = self.qualifier(unit, from, from.segments.len()).map(Rc::new);
        self.imported.insert(from, qualifier.clone());
        self.following.forget();
        qualifier
    }

    /// A member of a package: at its top, in a package object, exported, or a package itself.
    pub fn in_package(&mut self, package: &Name, name: &'w str, namespace: Namespace) -> Option<Meaning<'w>> {
        let key = (package.clone(), name, namespace);
        if let Some(known) = self.in_packages.get(&key) {
            return known.clone();
        }
        let stopgaps = self.stopgaps;
        let meaning = self.in_package_afresh(package, name, namespace);
        if self.stopgaps == stopgaps {
            self.in_packages.insert(key, meaning.clone());
        }
        meaning
    }

    fn in_package_afresh(&mut self, package: &Name, name: &'w str, namespace: Namespace) -> Option<Meaning<'w>> {
        let world = self.world;
        let top = world.declared(package, name).into_iter().map(|(unit, id)| Symbol { unit, id });
        let top: Vec<_> = top.filter(|symbol| symbol.is_in(namespace)).collect();
        if top.iter().any(|symbol| namespace == Namespace::Types || !symbol.has_form(ClassForm::Class)) {
            return Some(Meaning::Definitions(Prefix::None, top.into()));
        }
        for &object in self.package_objects(package).iter() {
            if let Some(meaning) = self.members(&Classes::of(object), name, namespace).meaning {
                return Some(meaning.through(Prefix::Object(object)));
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
        let objects = self.package_objects.entry(package.clone()).or_insert_with(|| {
            let (outer, name) = package.rsplit_once('.').unwrap_or(("", package));
            let symbols = world.declared(outer, name).into_iter().map(|(unit, id)| Symbol { unit, id });
            let named_package = world.declared(package, "package").into_iter().map(|(unit, id)| Symbol { unit, id });
            let objects = symbols.filter(|symbol| symbol.has_form(ClassForm::PackageObject));
            objects.chain(named_package.filter(|symbol| symbol.is_object())).collect()
        });
        Rc::clone(objects)
    }

    /// The top-level packages, and the imports that every file has.
    fn predefined(&mut self, name: &'w str, namespace: Namespace) -> Lookup<'w> {
        let root =
            (namespace == Namespace::Terms && self.world.has_package(name)).then(|| Meaning::Package(name.into()));
        let meaning = root
            .or_else(|| {
                let predef = self.standard("scala", "Predef", Namespace::Terms)?;
                Some(self.members(&Classes::of(predef), name, namespace).meaning?.through(Prefix::Object(predef)))
            })
            .or_else(|| self.in_package(&Name::new_static("scala"), name, namespace))
            .or_else(|| self.in_package(&Name::new_static("java.lang"), name, namespace));
        Lookup { meaning: meaning.ok_or_else(Missing::default), doubt: None }
    }

    /// A definition that the language itself refers to.
    pub fn standard(&mut self, package: &'static str, name: &'w str, namespace: Namespace) -> Option<Symbol<'w>> {
        match self.in_package(&Name::new_static(package), name, namespace)? {
            Meaning::Definitions(_, symbols) => symbols.first().copied(),
            Meaning::Package(_) | Meaning::SelfAlias(_) => None,
        }
    }

    /// The package that should be on the source path, for a path that does not resolve or lacks a member.
    /// Where the path is not known, packages are told from objects by their lower case.
    pub fn missing_package(&mut self, unit: &'w Unit, path: &'w Path) -> Option<Name> {
        let mut package = Name::default();
        for (at, segment) in path.segments.iter().enumerate() {
            package = match self.qualifier(unit, path, at + 1) {
                Some(Qualifier::Package(known)) => known,
                Some(Qualifier::Value(_)) => return None,
                None if segment.name.starts_with(char::is_lowercase) => qualified(&package, &segment.name),
                None => break,
            };
        }
        Some(package).filter(|package| !package.is_empty() && matches!(path.root, Root::Scope | Root::Top))
    }

    /// The class whose `this` a path begins with.
    pub fn enclosing_class(unit: &'w Unit, path: &Path) -> Option<Symbol<'w>> {
        let classes = unit.tree.enclosing(path.scope).filter_map(|scope| match unit.tree[scope].kind {
            ScopeKind::Template(id) => Some(Symbol { unit, id }),
            _ => None,
        });
        let wanted = if let Root::This(Some(name)) = &path.root { Some(name.as_str()) } else { None };
        classes.into_iter().find(|class| wanted.is_none_or(|name| class.name() == name))
    }
}

impl<'w> Meaning<'w> {
    /// Gives members the prefix by which their class was reached. An export has its own.
    fn through(self, prefix: Prefix<'w>) -> Self {
        match self {
            Self::Definitions(Prefix::None, symbols) if symbols[0].owner().is_some() => {
                Self::Definitions(prefix, symbols)
            }
            other => other,
        }
    }
}

/// Whether several files define a top-level name, as the source folders of a cross-build do.
pub fn duplicated<'w>(meaning: &Meaning<'w>) -> Option<Ambiguity<'w>> {
    let Meaning::Definitions(Prefix::None, symbols) = meaning else { return None };
    symbols.iter().any(|other| !std::ptr::eq(other.unit, symbols[0].unit)).then_some(Ambiguity::Duplicate)
}

fn is_importable(meaning: &Meaning<'_>, into: &Unit, import: &Import) -> bool {
    let Meaning::Definitions(_, symbols) = meaning else { return import.wildcard };
    symbols.iter().any(|symbol| {
        let modifiers = symbol.def().modifiers;
        let is_selected = import.wildcard && !modifiers.is_given || import.givens && modifiers.implicit;
        is_selected && symbol.is_accessible_at(into, import.span)
    })
}

fn qualified(package: &str, name: &str) -> Name {
    if package.is_empty() { name.into() } else { smol_str::format_smolstr!("{package}.{name}") }
}
