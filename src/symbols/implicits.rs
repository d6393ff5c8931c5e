//! The implicit definitions that the compiler could find. No search is run on them: they only show
//! where one might succeed, so that a verdict which it could overturn is withheld.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::classes::Qualifier;
use super::packages::RootImport;
use super::{Classes, Flags, Name, Provenance, Resolver, ScopeId, ScopeKind, Symbol, Unit};

#[derive(Default)]
pub(super) struct Memo<'w> {
    of_scopes: FxHashMap<(*const Unit, ScopeId), Rc<[Symbol<'w>]>>,
    of_packages: FxHashMap<Name, Vec<Symbol<'w>>>,
}

#[derive(Default)]
pub struct Implicits<'w> {
    pub symbols: Vec<Symbol<'w>>,
    /// There may be more, in something that was not resolved.
    pub open: bool,
}

impl<'w> Resolver<'w> {
    /// Those that are declared, inherited or imported around a scope.
    pub fn implicits_in_scope(&mut self, unit: &'w Unit, scope: ScopeId) -> Implicits<'w> {
        let mut found = Implicits::default();
        for scope in unit.table.enclosing(scope) {
            let here = &unit.table[scope];
            found.add(self.contextual(unit, scope).iter().copied());
            match &here.kind {
                ScopeKind::Template(id) => {
                    let this = self.classes_of_this(Symbol { unit, id: *id });
                    self.add_members(&this, &mut found);
                }
                ScopeKind::Package(package) => self.add_package(package, &mut found),
                ScopeKind::Signature(_)
                | ScopeKind::Extension
                | ScopeKind::Binder
                | ScopeKind::Block
                | ScopeKind::Case { .. } => {}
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
        }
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

    /// Adds those of the companions of a type's classes, and of what encloses them.
    pub fn add_implicits_of(&mut self, part: Symbol<'w>, found: &mut Implicits<'w>) {
        let linearization = self.linearization(part);
        found.open |= linearization.open;
        for class in linearization.classes() {
            let namesakes = class.unit.table.declared(class.def().owner, class.name()).map(|id| class.sibling(id));
            let owners = std::iter::successors(class.owner(), |owner| owner.owner());
            let known = namesakes.filter(|namesake| namesake.is_object()).chain(owners).collect();
            self.add_members(&Classes { known, open: false }, found);
            self.add_package(&class.package().into(), found);
        }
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
        found.open |= self.world.exporters(package).iter().any(|(unit, _)| unit.provenance != Provenance::Standard);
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
                found.open |= !class.unit.table[template.body].exports.is_empty();
            }
        }
    }
}

impl<'w> Implicits<'w> {
    fn add(&mut self, symbols: impl Iterator<Item = Symbol<'w>>) {
        self.symbols.extend(symbols.filter(|symbol| symbol.is(Flags::IMPLICIT)));
    }
}

fn contextual_in(unit: &Unit, scope: ScopeId) -> impl Iterator<Item = Symbol<'_>> {
    let all = unit.table[scope].defs.iter().map(move |&id| Symbol { unit, id });
    all.filter(|it| it.is(Flags::IMPLICIT) || it.as_type().is_some_and(|def| !def.context_bounds.is_empty()))
}
