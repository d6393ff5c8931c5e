//! What a list of imports or exports brings.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::classes::Qualifier;
use super::members::Members;
use super::resolver::Missing;
use super::scopes::Lookup;
use super::{
    Ambiguity, Classes, Extent, Flags, Import, Meaning, Name, Namespace, Path, Prefix, Resolver, Root, ScopeKind,
    Symbol, Unit, qualified,
};

/// Fewer imports than this are quicker to scan than to index.
const WORTH_INDEXING: usize = 64;

#[derive(Default)]
pub(super) struct Memo<'w> {
    sources: FxHashMap<*const Path, Option<Rc<Qualifier<'w>>>>,
    /// For each long list of imports, the places of those that select each name
    selections: FxHashMap<*const Import, Selections<'w>>,
}

/// An index of the first so many imports of a scope.
#[derive(Default)]
struct Selections<'w> {
    indexed: usize,
    by_name: FxHashMap<&'w str, Vec<usize>>,
    wildcards: Vec<usize>,
}

impl<'w> Resolver<'w> {
    /// Named imports come before wildcards, and the import of a name that is not found still hides others.
    /// If none brings the name, the error tells whether one that is not resolved might.
    pub(super) fn through_imports(
        &mut self,
        unit: &'w Unit,
        imports: &'w [Import],
        name: &'w str,
        namespace: Namespace,
    ) -> Result<Lookup<'w>, Option<Ambiguity<'w>>> {
        let shortlist = self.shortlist(imports, name);
        let count = shortlist.as_ref().map_or(imports.len(), Vec::len);
        let imports = (0..count).rev().map(|at| &imports[shortlist.as_ref().map_or(at, |places| places[at])]);
        for import in imports.clone() {
            let Some(selector) = import.selectors.iter().find(|it| it.visible_as.as_deref() == Some(name)) else {
                continue;
            };
            if let Some(meaning) = self.select_import(unit, import, &selector.name, namespace).meaning {
                return Ok(Lookup { is_firm: true, ..Lookup::weak(meaning) });
            }
            let namesake = self.select_import(unit, import, &selector.name, namespace.other());
            if namesake.meaning.is_none() || namesake.open {
                let package = self.missing_package(unit, &import.from);
                return Ok(Lookup { meaning: Err(Missing { package }), doubt: None, is_firm: true });
            }
        }
        let mut unresolved = None;
        let wildcards = imports.filter(|it| it.wildcard || it.givens && namespace == Namespace::Terms);
        for import in wildcards.filter(|import| import.selectors.iter().all(|selector| selector.name != name)) {
            match self.select_import(unit, import, name, namespace) {
                Members { meaning: Some(meaning), .. } if is_importable(&meaning, unit, import) => {
                    return Ok(Lookup::weak(meaning));
                }
                Members { open: true, .. } => unresolved = Some(Ambiguity::Import(unit, &import.from)),
                Members { open: false, .. } => {}
            }
        }
        Err(unresolved)
    }

    /// A wildcard import from a package that is only partly in sight. It is held against a name that is not
    /// found, or is the standard library's, unless the package lies under the same root as the importing one.
    pub(super) fn open_import(
        &mut self,
        unit: &'w Unit,
        imports: &'w [Import],
        found: &Lookup<'w>,
    ) -> Option<Ambiguity<'w>> {
        let root = |package: &str| Name::from(package.split('.').next().unwrap_or_default());
        let is_standard = |symbol: Symbol<'w>| matches!(symbol.package(), "scala" | "java.lang");
        if matches!(&found.meaning, Ok(Meaning::Definitions(_, symbols)) if !is_standard(symbols[0]))
            || matches!(found.meaning, Ok(Meaning::Package(_)))
        {
            return None;
        }
        let open = imports.iter().filter(|import| import.wildcard).find(|import| {
            let Some(Qualifier::Package(package)) = self.imported(unit, &import.from).as_deref().cloned() else {
                return false;
            };
            let is_own = || {
                unit.table
                    .scopes
                    .iter()
                    .any(|it| matches!(&it.kind, ScopeKind::Package(own) if root(own) == root(&package)))
            };
            match self.world.extent(&package) {
                Extent::Whole => false,
                Extent::Open => !is_own(),
                Extent::Damaged => true,
            }
        });
        open.map(|import| Ambiguity::Import(unit, &import.from))
    }

    /// The places of the imports that could bring a name, if there are many to choose from.
    fn shortlist(&mut self, imports: &'w [Import], name: &str) -> Option<Vec<usize>> {
        let index =
            (imports.len() >= WORTH_INDEXING).then(|| self.imports.selections.entry(imports.as_ptr()).or_default())?;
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

    /// A member of what an import is from.
    fn select_import(
        &mut self,
        unit: &'w Unit,
        import: &'w Import,
        name: &'w str,
        namespace: Namespace,
    ) -> Members<'w> {
        let from = &import.from;
        if from.root == Root::Scope && from.segments.is_empty() {
            return Members {
                meaning: self.lookup(unit, from.scope, import.span.start, name, namespace).meaning.ok(),
                open: false,
            };
        }
        match self.imported(unit, from).as_deref() {
            Some(Qualifier::Package(package)) => {
                Members { meaning: self.in_package(package, name, namespace), open: false }
            }
            Some(Qualifier::Value(classes)) => {
                let Members { meaning, open } = self.members(classes, name, namespace);
                Members { meaning: meaning.map(|meaning| meaning.through(Prefix::Path(unit, from))), open }
            }
            None => Members { meaning: None, open: true },
        }
    }

    /// What an import is from.
    pub(super) fn imported(&mut self, unit: &'w Unit, from: &'w Path) -> Option<Rc<Qualifier<'w>>> {
        if let Some(known) = self.imports.sources.get(&std::ptr::from_ref(from)) {
            return known.clone();
        }
        // A path that depends on its own import finds nothing there.
        self.imports.sources.insert(from, Some(Rc::new(Qualifier::Value(Classes::default()))));
        let qualifier = self.qualifier(unit, from, &from.segments).map(Rc::new);
        self.imports.sources.insert(from, qualifier.clone());
        self.guard.forget();
        qualifier
    }

    /// The package that a path which does not resolve, or lacks a member, is missing.
    /// Where the path is not known, packages are told from objects by their lower case.
    pub fn missing_package(&mut self, unit: &'w Unit, path: &'w Path) -> Option<Name> {
        let mut package = Name::default();
        for (at, segment) in path.segments.iter().enumerate() {
            package = match self.qualifier(unit, path, &path.segments[..=at]) {
                Some(Qualifier::Package(known)) => known,
                Some(Qualifier::Value(_)) => return None,
                // `io.circe` begins with a library's package, and not with `scala.io`.
                None if at == 1 && package.strip_prefix("scala.") == Some(&path.segments[0].name) => {
                    qualified(&path.segments[0].name, &segment.name)
                }
                None if segment.name.starts_with(char::is_lowercase) => qualified(&package, &segment.name),
                None => break,
            };
        }
        Some(package).filter(|package| !package.is_empty() && matches!(path.root, Root::Scope | Root::Top))
    }
}

fn is_importable(meaning: &Meaning<'_>, into: &Unit, import: &Import) -> bool {
    let Meaning::Definitions(_, symbols) = meaning else { return import.wildcard };
    symbols.iter().any(|symbol| {
        let is_selected = import.wildcard && !symbol.is(Flags::GIVEN) || import.givens && symbol.is(Flags::IMPLICIT);
        is_selected && symbol.is_accessible_in(into, import.from.scope)
    })
}
