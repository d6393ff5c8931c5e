//! Every file that a check can see, indexed by package and top-level name. Resolves no name.
//!
//! Files lie in layers: the checked files, their siblings, the source path, the class path, the prelude.
//! Only the checked files are read beforehand; any other is read when a name in it is first wanted.

mod ahead;
mod binaries;
mod index;
mod layer;
mod source_path;
mod twins;

use std::path::Path;
use std::sync::{Arc, LazyLock, OnceLock};

pub use self::binaries::Binaries;
use self::index::{Index, Parsed};
pub use self::layer::{Dependency, Layer};
pub use self::source_path::SourcePath;
use super::{prelude, source};
use crate::source::{Origin, Source};
use crate::symbols::{Builder, Extent, Packages, Provenance, ScopeId, Symbol, Unit};
use crate::syntax::{Depth, IMPLICIT, Refusal};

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
    /// The rest of the checked files' project
    pub siblings: Layer,
    /// Files that only lie in the same folder, and may be other programs. Even listing them is put off.
    pub neighbours: Option<LazyLock<Layer, Box<dyn FnOnce() -> Layer + Send>>>,
    pub source_path: SourcePath,
    pub binaries: Binaries,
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

    pub fn binaries(&self) -> &Binaries {
        &self.shared.dependencies.binaries
    }

    /// The same world with new texts for some checked files. All else is shared, parsed or not.
    pub fn with_text(&self, edited: &[(Arc<Source>, String)]) -> World {
        let mut world = self.clone();
        for (old, text) in edited {
            let Some(number) = self.checked.iter().position(|unit| Arc::ptr_eq(&unit.source, old)) else { continue };
            let source = Arc::new(Source::new(&old.name, text, old.origin.clone()));
            let read = source::read(Arc::clone(&source), Depth::Full, Provenance::Checked);
            world.parsed[number] = Parsed::new(read.unwrap_or_else(|refusal| unread(source, &refusal)));
            world.checked[number] = Arc::clone(&world.parsed[number].unit);
            world.edited.push(number as u32);
        }
        world.edited.sort_unstable();
        world.edited.dedup();
        world.edited_index = Index::of(world.edited.iter().map(|&number| (number, &world.parsed[number as usize])));
        world
    }

    fn checked_files<'a>(&'a self, listed: impl Fn(&'a Index) -> &'a [u32]) -> impl Iterator<Item = &'a Parsed> {
        let unedited = listed(&self.shared.checked).iter().filter(|number| !self.edited.contains(number));
        unedited.chain(listed(&self.edited_index)).map(|&number| &self.parsed[number as usize])
    }

    fn prelude_files(&self, package: &str, name: &str) -> impl Iterator<Item = &Parsed> {
        prelude::units_declaring(package, name).map(|number| self.prelude_file(number))
    }

    fn prelude_file(&self, number: usize) -> &Parsed {
        self.shared.prelude[number].get_or_init(|| Parsed::new(prelude::load(number)))
    }

    /// The neighbours, unless a definition of theirs would hide a standard one.
    fn neighbours(&self, package: &str, name: &str) -> Option<&Layer> {
        let neighbours = self.shared.dependencies.neighbours.as_ref()?;
        let is_standard = if package.is_empty() { self.needs_no_import(name) } else { prelude::has_package(package) };
        (!is_standard).then(|| &**neighbours)
    }

    /// Whether every Scala file sees a name: through `java.lang`, `scala` or `Predef`.
    fn needs_no_import(&self, name: &str) -> bool {
        let is_member = |package, owner| {
            self.prelude_files(package, owner).any(|file| {
                let table = &file.unit.table;
                let mut owners = file.declared(package, owner).filter_map(|def| table[def].as_class());
                owners.any(|owner| table.declared(owner.body, name).next().is_some())
            })
        };
        matches!(name, "scala" | "java" | "Any" | "AnyRef" | "AnyKind" | "Nothing" | "Null")
            || ["scala", "java.lang"].iter().any(|package| prelude::units_declaring(package, name).next().is_some())
            || is_member("scala", "Predef")
            || is_member("scala", "package")
            || prelude::has_package(&smol_str::format_smolstr!("scala.{name}"))
    }
}

impl Packages for World {
    fn has_package(&self, package: &str) -> bool {
        let Dependencies { siblings, source_path, workspace, .. } = &self.shared.dependencies;
        let outermost = package.split('.').next().unwrap_or_default();
        self.shared.checked.has_package(package)
            || self.edited_index.has_package(package)
            || siblings.has_package(package)
            || source_path.has_package(package)
            || self.binaries().has_package(package)
            || prelude::has_package(package) && !self.binaries().supersedes(package)
            || (workspace.has_package(package) && !self.needs_no_import(outermost))
            || self.neighbours("", outermost).is_some_and(|layer| layer.has_package(package))
    }

    /// A layer that defines the name in a namespace hides the later layers there.
    fn declared(&self, package: &str, name: &str) -> Vec<Symbol<'_>> {
        let Dependencies { siblings, source_path, workspace, .. } = &self.shared.dependencies;
        let mut found = Vec::new();
        let checked = self.checked_files(|index| index.declaring(package, name));
        add_layer(&mut found, checked, package, name);
        add_layer(&mut found, siblings.declaring(package, name), package, name);
        // Another program's `object Box` is no companion of this one's `class Box`.
        if found.is_empty()
            && let Some(neighbours) = self.neighbours(package, name)
        {
            add_layer(&mut found, neighbours.declaring(package, name), package, name);
        }
        add_layer(&mut found, source_path.declaring(package, name), package, name);
        // What the compiler defines itself wins over every library, and a library on the class path over ours.
        let embedded = |is_intrinsic| {
            prelude::units_declaring(package, name).filter(move |&it| prelude::is_intrinsic(it) == is_intrinsic)
        };
        add_layer(&mut found, embedded(true).map(|it| self.prelude_file(it)), package, name);
        add_layer(&mut found, self.binaries().declaring(package, name), package, name);
        let library = embedded(false).filter(|_| !self.binaries().supersedes(package));
        add_layer(&mut found, library.map(|it| self.prelude_file(it)), package, name);
        if found.is_empty() && !package.is_empty() {
            add_layer(&mut found, workspace.declaring(package, name), package, name);
        }
        found
    }

    fn exporters(&self, package: &str) -> Vec<(&Unit, ScopeId)> {
        let Dependencies { siblings, source_path, workspace, .. } = &self.shared.dependencies;
        // An export in another program could bring any name, standard ones too.
        let neighbours = if package.is_empty() { None } else { self.neighbours(package, "") };
        let layers = [Some(siblings), neighbours, (!package.is_empty()).then_some(workspace)].into_iter().flatten();
        let files = self.checked_files(|index| index.exporting(package));
        let files = files.chain(layers.flat_map(|layer| layer.exporting(package)));
        let files = files.chain(source_path.exporting(package));
        let scopes = files.flat_map(|file| file.scopes_of(package).map(|scope| (&*file.unit, scope)));
        scopes.filter(|(unit, scope)| !unit.table[*scope].exports.is_empty()).collect()
    }

    /// The prelude has none.
    fn implicit_scopes(&self, package: &str) -> Vec<(&Unit, ScopeId)> {
        let Dependencies { siblings, source_path, workspace, .. } = &self.shared.dependencies;
        let layers = [Some(siblings), self.neighbours(package, IMPLICIT), (!package.is_empty()).then_some(workspace)];
        let files = layers.into_iter().flatten().flat_map(|layer| layer.declaring(package, IMPLICIT));
        let files = self.parsed.iter().chain(files).chain(source_path.declaring(package, IMPLICIT));
        let files = files.chain(self.binaries().top_level(package).0);
        files.flat_map(|file| file.scopes_of(package).map(|scope| (&*file.unit, scope))).collect()
    }

    fn extent(&self, package: &str) -> Extent {
        let Dependencies { source_path, binaries, .. } = &self.shared.dependencies;
        match () {
            () if binaries.may_have_lost(package) && !prelude::has_package(package) => Extent::Damaged,
            () if binaries.has_package(package)
                || source_path.has_package(package)
                || prelude::has_package(package) =>
            {
                Extent::Whole
            }
            () => Extent::Open,
        }
    }

    fn expect_ancestors(&self, class: Symbol<'_>) {
        class.as_class().into_iter().for_each(|template| self.read_ahead_of_class(class.unit, template));
    }
}

/// Adds what one layer's files define under a name, without what the earlier layers hide.
fn add_layer<'a>(found: &mut Vec<Symbol<'a>>, files: impl Iterator<Item = &'a Parsed>, package: &str, name: &str) {
    let earlier = found.len();
    for later in files.flat_map(|file| file.declared(package, name).map(|def| file.unit.symbol(def))) {
        if !found[..earlier].iter().any(|&earlier| hides(earlier, later)) {
            found.push(later);
        }
    }
}

/// Package objects, which are in no namespace, add up. But a compiled file may be left over from the very
/// source that is in sight, so its companion does not count beside that.
fn hides(earlier: Symbol<'_>, later: Symbol<'_>) -> bool {
    let is_compiled = matches!(later.unit.source.origin, Origin::Compiled | Origin::Prelude);
    // A file of the same name is a copy, as when a library's own jar is on the source path.
    let is_copy = || Path::new(&earlier.unit.source.name).file_name() == Path::new(&later.unit.source.name).file_name();
    match (earlier.namespace(), later.namespace()) {
        (None, None) => is_copy(),
        (Some(one), Some(other)) => {
            one == other || is_compiled && earlier.as_class().is_some() && later.as_class().is_some()
        }
        _ => false,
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

    fn world(checked: &[(&str, &str)], source_path: &[(&str, &str)]) -> World {
        let source = |&(name, text): &(&str, &str)| Arc::new(Source::new(name, text, Origin::Memory));
        let unit = |source: Arc<Source>| source::read(source, Depth::Full, Provenance::Checked).unwrap();
        let (source_path, _) =
            SourcePath::new(source_path.iter().map(source).map(Dependency::Text).collect(), Vec::new());
        World::new(
            checked.iter().map(source).map(unit).collect(),
            Dependencies { source_path, ..Dependencies::default() },
        )
    }

    fn files<'a>(world: &'a World, package: &str, name: &str) -> Vec<&'a str> {
        world.declared(package, name).iter().map(|symbol| symbol.unit.source.name.as_str()).collect()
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
        assert!(["a", "a.b", "a.b.c"].iter().all(|package| world.has_package(package)) && !world.has_package("b"));
    }

    #[test]
    fn new_text_replaces_the_old_and_shares_the_rest() {
        let old = world(&[("A", "class Gone; export X.*"), ("B", "class Kept")], &[("C", "class Far")]);
        let edit =
            |world: &World, text: &str| world.with_text(&[(Arc::clone(&world.checked()[0].source), text.into())]);
        let new = edit(&edit(&old, "class Brief"), "package p\nclass Fresh");
        assert_eq!((files(&old, "", "Gone"), files(&new, "p", "Fresh")), (vec!["A"], vec!["A"]));
        assert!(files(&new, "", "Gone").is_empty() && files(&new, "", "Brief").is_empty() && new.has_package("p"));
        assert_eq!((old.exporters("").len(), new.exporters("").len()), (1, 0));
        for name in ["Kept", "Far"] {
            assert!(std::ptr::eq(old.declared("", name)[0].unit, new.declared("", name)[0].unit));
        }
    }
}
