//! The implicit definitions that the compiler could find. No search is run on them: they only show
//! where one might succeed.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::Qualifier;
use super::packages::RootImport;
use super::{ClassForm, Classes, Flags, Name, Provenance, Resolver, ScopeId, ScopeKind, Symbol, Unit};

#[derive(Default)]
pub(super) struct Memo<'w> {
    of_scopes: FxHashMap<(*const Unit, ScopeId), Rc<[Symbol<'w>]>>,
    of_packages: FxHashMap<Name, Vec<Symbol<'w>>>,
    /// What each scope adds to those around it. With no scope, the root imports.
    around: FxHashMap<(*const Unit, Option<ScopeId>), Rc<Implicits<'w>>>,
    of_types: FxHashMap<Symbol<'w>, Rc<Implicits<'w>>>,
    sources: FxHashMap<Symbol<'w>, Rc<[Symbol<'w>]>>,
    results: FxHashMap<Symbol<'w>, Rc<Classes<'w>>>,
}

#[derive(Default)]
pub struct Implicits<'w> {
    pub symbols: Vec<Symbol<'w>>,
    /// There may be more, in something that was not resolved.
    pub open: bool,
}

impl<'w> Resolver<'w> {
    /// Those that are declared, inherited or imported around a scope: a set for each scope that has some.
    pub fn implicits_around(&mut self, unit: &'w Unit, scope: ScopeId) -> Vec<Rc<Implicits<'w>>> {
        let of_scope = |scope: Option<ScopeId>| {
            let key = (std::ptr::from_ref(unit), scope);
            if let Some(known) = self.implicits.around.get(&key) {
                return Rc::clone(known);
            }
            let found = match scope {
                Some(scope) => self.implicits_in(unit, scope),
                None => self.predefined_implicits(unit),
            };
            Rc::clone(self.implicits.around.entry(key).or_insert(Rc::new(found)))
        };
        let sets = unit.table.enclosing(scope).map(Some).chain([None]).map(of_scope);
        sets.filter(|set| set.open || !set.symbols.is_empty()).collect()
    }

    /// Those of the companions of a type's classes, and of what encloses them.
    pub fn implicits_of(&mut self, part: Symbol<'w>) -> Rc<Implicits<'w>> {
        if let Some(known) = self.implicits.of_types.get(&part) {
            return Rc::clone(known);
        }
        let linearization = self.linearization(part);
        let mut found = Implicits { symbols: Vec::new(), open: linearization.open };
        let known = self.companions_of(part);
        self.add_members(&Classes { known, open: false }, &mut found);
        let packages: FxHashSet<_> = linearization.classes().map(Symbol::package).collect();
        let mut packages: Vec<_> = packages.into_iter().collect();
        packages.sort_unstable();
        packages.into_iter().for_each(|package| self.add_package(&package.into(), &mut found));
        Rc::clone(self.implicits.of_types.entry(part).or_insert(Rc::new(found)))
    }

    /// The companions of a type and of its ancestors, and the classes and objects around those.
    pub fn companions_of(&mut self, part: Symbol<'w>) -> Vec<Symbol<'w>> {
        let mut found = Vec::new();
        for class in self.linearization(part).classes() {
            let namesakes = class.unit.table.declared(class.def().owner, class.name()).map(|id| class.sibling(id));
            let owners = std::iter::successors(class.owner(), |owner| owner.owner());
            // The companion of a top-level opaque type may be compiled into another file.
            let is_apart = class.owner().is_none() && class.is(Flags::OPAQUE);
            let apart = if is_apart { self.world.declared(class.package(), class.name()) } else { Default::default() };
            for holder in namesakes.chain(apart).filter(|namesake| namesake.is_object()).chain(owners) {
                found.extend((!found.contains(&holder)).then_some(holder));
            }
        }
        found
    }

    /// The classes of what an implicit is, or of what it converts to.
    pub fn classes_of_result(&mut self, implicit: Symbol<'w>) -> Rc<Classes<'w>> {
        if let Some(known) = self.implicits.results.get(&implicit) {
            return Rc::clone(known);
        }
        let classes = self.classes_behind(implicit);
        Rc::clone(self.implicits.results.entry(implicit).or_insert(Rc::new(classes)))
    }

    /// The classes that a value must extend for a conversion to take it. There are none for any other implicit.
    pub fn classes_of_source(&mut self, implicit: Symbol<'w>) -> Rc<[Symbol<'w>]> {
        if let Some(known) = self.implicits.sources.get(&implicit) {
            return Rc::clone(known);
        }
        let param = implicit.value_params().find(|param| !param.is(Flags::IMPLICIT));
        let written = param.and_then(|param| param.as_term()?.result.as_ref());
        let classes = written.map(|ty| self.classes(implicit.unit, ty)).unwrap_or_default();
        let listed = self.listed_classes(&classes);
        Rc::clone(self.implicits.sources.entry(implicit).or_insert(listed.into()))
    }

    /// Those of some classes that the linearization of any subtype lists. A refinement stands for what it refines.
    pub fn listed_classes(&mut self, classes: &Classes<'w>) -> Vec<Symbol<'w>> {
        let mut listed = Vec::new();
        for &class in &classes.known {
            match class.has_form(ClassForm::Refinement) {
                true => listed.extend(self.linearization(class).classes()),
                false => listed.push(class),
            }
        }
        let is_implied = |class: &Symbol<'w>| {
            matches!(class.standard_name(), Some("Any" | "AnyRef" | "Matchable" | "Singleton" | "Product" | "Equals"))
                || class.is_named("java.lang", "Object")
                || class.name() == "Serializable"
        };
        listed.retain(|class| !class.has_form(ClassForm::Refinement) && !is_implied(class));
        listed
    }

    pub fn may_be_a_function(&mut self, classes: &Classes<'w>) -> bool {
        let function = self.numbered("Function", 1);
        classes.open || classes.known.iter().any(|&class| function.is_some_and(|it| self.derives_from(class, it)))
    }

    fn implicits_in(&mut self, unit: &'w Unit, scope: ScopeId) -> Implicits<'w> {
        let (here, mut found) = (&unit.table[scope], Implicits::default());
        found.add(self.contextual(unit, scope).iter().copied());
        match &here.kind {
            ScopeKind::Template(id) => {
                let this = self.classes_of_this(Symbol { unit, id: *id });
                self.add_members(&this, &mut found);
            }
            ScopeKind::Package(_) | ScopeKind::Signature(_) => {
                unit.package_of(scope).iter().for_each(|package| self.add_package(package, &mut found));
            }
            ScopeKind::Extension | ScopeKind::Binder | ScopeKind::Block | ScopeKind::Case { .. } => {}
        }
        for import in &here.imports {
            let mut offered = Implicits::default();
            match self.imported(unit, &import.from).as_deref() {
                Some(Qualifier::Package(package)) => {
                    self.add_package(package, &mut offered);
                    let named = import.selectors.iter().flat_map(|it| self.world.declared(package, &it.name));
                    offered.add(named);
                }
                Some(Qualifier::Value(classes)) => self.add_members(classes, &mut offered),
                None => offered.open = true,
            }
            let takes_all = import.wildcard || import.givens;
            let is_taken =
                |symbol: &Symbol<'w>| takes_all || import.selectors.iter().any(|it| it.name == symbol.name());
            found.symbols.extend(offered.symbols.into_iter().filter(is_taken));
            found.open |= offered.open;
        }
        found.open |= here.damaged;
        found
    }

    fn predefined_implicits(&mut self, unit: &'w Unit) -> Implicits<'w> {
        let mut found = Implicits::default();
        for import in self.root_imports(unit).iter() {
            match import {
                RootImport::Package(package) if matches!(&**package, "scala" | "java.lang") => {}
                RootImport::Package(package) => self.add_package(package, &mut found),
                RootImport::Object(object) => self.add_members(&Classes::of(*object), &mut found),
                RootImport::Unresolved(_) => found.open = true,
            }
        }
        found
    }

    /// The definitions of a scope that are implicit, or that have a context bound.
    pub fn contextual(&mut self, unit: &'w Unit, scope: ScopeId) -> Rc<[Symbol<'w>]> {
        let entry = self.implicits.of_scopes.entry((std::ptr::from_ref(unit), scope));
        Rc::clone(entry.or_insert_with(|| contextual_in(unit, scope).collect()))
    }

    fn add_package(&mut self, package: &Name, found: &mut Implicits<'w>) {
        let objects = self.package_objects(package).to_vec();
        self.add_members(&Classes { known: objects, open: false }, found);
        let world = self.world;
        let top_level = self.implicits.of_packages.entry(package.clone()).or_insert_with(|| {
            let scopes = world.implicit_scopes(package).into_iter();
            scopes.flat_map(|(unit, scope)| contextual_in(unit, scope)).collect()
        });
        found.add(top_level.iter().copied());
        for &(unit, scope) in
            self.world.exporters(package).iter().filter(|(it, _)| it.provenance != Provenance::Standard)
        {
            self.add_exported(unit, scope, found);
        }
    }

    /// What an export brings is not followed, so it leaves the set open if that may be implicit.
    fn add_exported(&mut self, unit: &'w Unit, scope: ScopeId, found: &mut Implicits<'w>) {
        for export in &unit.table[scope].exports {
            let Some(Qualifier::Value(classes)) = self.imported(unit, &export.from).as_deref().cloned() else {
                return found.open = true;
            };
            let is_taken = |it: Symbol<'w>| {
                export.wildcard || export.givens || export.selectors.iter().any(|selector| selector.name == it.name())
            };
            found.open |= classes.open
                || classes.known.iter().any(|&start| {
                    let linearization = self.linearization(start);
                    let exports = |class: Symbol<'w>| {
                        class.as_class().is_some_and(|it| !class.unit.table[it.body].exports.is_empty())
                    };
                    let may_bring = |class: Symbol<'w>| {
                        exports(class) || class.declarations().any(|it| it.is(Flags::IMPLICIT) && is_taken(it))
                    };
                    linearization.open || linearization.classes().any(may_bring)
                });
        }
    }

    fn add_members(&mut self, classes: &Classes<'w>, found: &mut Implicits<'w>) {
        found.open |= classes.open;
        for &start in &classes.known {
            let linearization = self.linearization(start);
            found.open |= linearization.open;
            for class in linearization.classes() {
                let Some(template) = class.as_class() else { continue };
                found.add(class.value_params());
                found.add(self.contextual(class.unit, template.body).iter().copied());
                found.open |= class.unit.table[template.body].damaged;
                self.add_exported(class.unit, template.body, found);
            }
        }
    }
}

impl<'w> Implicits<'w> {
    pub fn merged(sets: impl IntoIterator<Item = Rc<Self>>) -> Self {
        sets.into_iter().fold(Self::default(), |mut all, set| {
            all.symbols.extend(&set.symbols);
            Self { open: all.open || set.open, ..all }
        })
    }

    fn add(&mut self, symbols: impl Iterator<Item = Symbol<'w>>) {
        self.symbols.extend(symbols.filter(|symbol| symbol.is(Flags::IMPLICIT)));
    }
}

fn contextual_in(unit: &Unit, scope: ScopeId) -> impl Iterator<Item = Symbol<'_>> {
    let all = unit.table[scope].defs.iter().map(move |&id| Symbol { unit, id });
    all.filter(|it| it.is(Flags::IMPLICIT) || it.as_type().is_some_and(|def| !def.context_bounds.is_empty()))
}
