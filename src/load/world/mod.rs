//! Every file that a check can see, indexed by package and top-level name. Resolves no name.
//!
//! Each module has its own [`View`] of them. Only the checked files are read beforehand; any other is read when a name in it is first wanted.

mod ahead;
mod binaries;
mod index;
mod layer;
mod source_path;
mod twins;
mod view;

use std::sync::{Arc, LazyLock, OnceLock};

use rustc_hash::FxHashMap;

pub use self::binaries::Binaries;
use self::index::{Index, Parsed};
pub use self::layer::{Dependency, Layer};
pub use self::source_path::SourcePath;
pub use self::view::{Outlook, Sight, View};
use super::{prelude, source};
use crate::source::{Problem, Source};
use crate::symbols::{Builder, Home, Provenance, ScopeId, Unit};
use crate::syntax::{Depth, Refusal};

#[derive(Clone)]
pub struct World {
    checked: Vec<Arc<Unit>>,
    /// The checked files again, with their package scopes
    parsed: Vec<Parsed>,
    /// The checked files whose text is no longer the one that `shared.checked` was made from
    edited: Vec<u32>,
    edited_index: Index,
    shared: Arc<Shared>,
}

/// The files that are read for their declarations only.
#[derive(Default)]
pub struct Dependencies {
    /// The rest of the checked files' modules, and the modules that those may see
    pub siblings: Layer,
    /// Files that only lie in the same folder, and may be other programs. Even listing them is put off.
    pub neighbours: Option<LazyLock<Layer, Box<dyn FnOnce() -> Layer + Send>>>,
    pub source_path: SourcePath,
    /// For each home of a checked file, what the module sees that it is checked in
    pub outlooks: FxHashMap<Home, Arc<Outlook>>,
    /// The rest of what an editor has open. Only its packages count, and not its loose scripts.
    pub workspace: Layer,
}

struct Shared {
    checked: Index,
    dependencies: Dependencies,
    prelude: Vec<OnceLock<Parsed>>,
}

impl World {
    pub fn new(checked: Vec<Unit>, dependencies: Dependencies) -> Self {
        let parsed: Vec<_> = checked.into_iter().map(Parsed::new).collect();
        let shared = Shared {
            checked: Index::of((0..).zip(&parsed)),
            dependencies,
            prelude: (0..prelude::unit_count()).map(|_| OnceLock::new()).collect(),
        };
        let checked = parsed.iter().map(|file| Arc::clone(&file.unit)).collect();
        Self { checked, parsed, edited: Vec::new(), edited_index: Index::default(), shared: Arc::new(shared) }
    }

    pub fn checked(&self) -> &[Arc<Unit>] {
        &self.checked
    }

    /// What a checked file sees.
    pub fn seen_from(&self, unit: &Unit) -> View<'_> {
        View { world: self, outlook: &self.shared.dependencies.outlooks[&unit.placement.home] }
    }

    /// What could not be read of the class paths so far.
    pub fn unreadable_binaries(&self) -> Vec<Problem> {
        let outlooks = self.shared.dependencies.outlooks.values();
        let mut problems: Vec<_> = outlooks.flat_map(|outlook| outlook.binaries.problems()).collect();
        problems.sort_by(|left, right| left.file.cmp(&right.file));
        problems.dedup();
        problems
    }

    /// The same world with new texts for some checked files. All else is shared, parsed or not.
    pub fn with_text(&self, edited: &[(Arc<Source>, String)]) -> World {
        let mut world = self.clone();
        for (old, text) in edited {
            let Some(number) = self.checked.iter().position(|unit| Arc::ptr_eq(&unit.source, old)) else { continue };
            let source = Arc::new(Source::new(&old.name, text, old.origin.clone()));
            let placement = &self.checked[number].placement;
            let read = source::read_placed(Arc::clone(&source), Depth::Full, Provenance::Checked, placement.clone());
            world.parsed[number] = Parsed::new(
                read.unwrap_or_else(|refusal| Unit { placement: placement.clone(), ..unread(source, &refusal) }),
            );
            world.checked[number] = Arc::clone(&world.parsed[number].unit);
            world.edited.push(number as u32);
        }
        world.edited.sort_unstable();
        world.edited.dedup();
        world.edited_index = Index::of(world.edited.iter().map(|&number| (number, &world.parsed[number as usize])));
        world
    }
}

/// A text that the parser refused: one fault, and a scope that may declare anything.
fn unread(source: Arc<Source>, refusal: &Refusal) -> Unit {
    let mut builder = Builder::default();
    builder.scope(ScopeId::ROOT).damaged = true;
    Unit { faults: vec![refusal.span], ..Unit::new(source, builder.finish(), Provenance::Checked) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Origin;
    use crate::symbols::Packages;

    fn world(checked: &[(&str, &str)], source_path: &[(&str, &str)]) -> World {
        let source = |&(name, text): &(&str, &str)| Arc::new(Source::new(name, text, Origin::Memory));
        let unit = |source: Arc<Source>| source::read(source, Depth::Full, Provenance::Checked).unwrap();
        let (source_path, _) = SourcePath::new(
            source_path.iter().map(source).map(|text| Dependency::Text(text, Default::default())).collect(),
            Vec::new(),
        );
        World::new(
            checked.iter().map(source).map(unit).collect(),
            Dependencies {
                source_path,
                outlooks: [Default::default()].into_iter().collect(),
                ..Dependencies::default()
            },
        )
    }

    fn view(world: &World) -> View<'_> {
        world.seen_from(&world.checked()[0])
    }

    fn files(world: &World, package: &str, name: &str) -> Vec<String> {
        view(world).declared(package, name).iter().map(|symbol| symbol.unit.source.name.clone()).collect()
    }

    #[test]
    fn a_layer_hides_later_ones_in_its_own_namespace_only() {
        let library = [("B", "package p\nclass Box\nclass Twice"), ("C", "package p\nval Box = 1\nclass Twice")];
        let world = world(&[("A", "package p\ntype Box = Int")], &library);
        assert_eq!(files(&world, "p", "Box"), ["A", "C"]);
        assert_eq!(files(&world, "p", "Twice"), ["B", "C"]);
        assert!(files(&world, "", "Box").is_empty());
    }

    #[test]
    fn reading_ahead_parses_what_is_named_and_in_reach() {
        let library = ["app", "lib.near", "lib.far"].map(|package| format!("package {package}\nclass Box"));
        let library =
            [("Own", &*library[0]), ("Near", &library[1]), ("Far", &library[2]), ("Idle", "package app\nclass Bag")];
        let world = world(&[("A", "package app\nimport lib.near.*\ntype T = Box")], &library);
        world.read_ahead_of_file(&world.checked()[0]);
        let layer = world.shared.dependencies.source_path.scanned().next().unwrap();
        let wanted = [("app", "Box"), ("lib.near", "Box"), ("lib.far", "Box"), ("app", "Bag")];
        assert_eq!(wanted.map(|(package, name)| layer.unparsed(package, name).count()), [0, 0, 1, 1]);
    }

    #[test]
    fn reading_ahead_of_a_class_follows_its_ancestors_alone() {
        let library =
            [("B", "trait B[X] extends C\ntrait Near extends D"), ("C", "trait C extends B[D]"), ("D", "trait D")];
        let world = world(&[("A", "class A extends B[D], Product")], &library);
        let unit = &world.checked()[0];
        world.read_ahead_of_class(unit, unit.table.defs[0].as_class().unwrap());
        let layer = world.shared.dependencies.source_path.scanned().next().unwrap();
        assert_eq!(["B", "C", "D"].map(|name| layer.unparsed("", name).count()), [0, 0, 1]);
    }

    #[test]
    fn package_objects_are_kept_unless_they_are_copies() {
        let text = "package a.b\npackage object c";
        let world = world(&[("src/package.scala", text)], &[("jar/package.scala", text), ("More.scala", text)]);
        assert_eq!(files(&world, "a.b", "c"), ["src/package.scala", "More.scala"]);
        assert!(
            ["a", "a.b", "a.b.c"].iter().all(|package| view(&world).has_package(package))
                && !view(&world).has_package("b")
        );
    }

    #[test]
    fn new_text_replaces_the_old_and_shares_the_rest() {
        let old = world(&[("A", "class Gone; export X.*"), ("B", "class Kept")], &[("C", "class Far")]);
        let edit =
            |world: &World, text: &str| world.with_text(&[(Arc::clone(&world.checked()[0].source), text.into())]);
        let new = edit(&edit(&old, "class Brief"), "package p\nclass Fresh");
        assert_eq!((files(&old, "", "Gone"), files(&new, "p", "Fresh")), (vec!["A".into()], vec!["A".into()]));
        assert!(
            files(&new, "", "Gone").is_empty() && files(&new, "", "Brief").is_empty() && view(&new).has_package("p")
        );
        assert_eq!((view(&old).exporters("").len(), view(&new).exporters("").len()), (1, 0));
        for name in ["Kept", "Far"] {
            assert!(std::ptr::eq(view(&old).declared("", name)[0].unit, view(&new).declared("", name)[0].unit));
        }
    }
}
