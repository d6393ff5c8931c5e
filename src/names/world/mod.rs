//! Every file that a check can see, indexed by package and top-level name. Resolves no name.
//!
//! Files lie in layers: the checked files, their siblings, the source path, the prelude. Only the
//! checked files are parsed beforehand; any other is parsed when a name in it is first wanted.

mod abridge;
mod ahead;
mod index;
mod layer;
mod plain;
mod scan;
mod source_path;
mod tokens;
mod vocabulary;

use std::path::Path;
use std::sync::{Arc, LazyLock, OnceLock};

use self::index::{IMPLICIT, Index, Parsed};
pub use self::layer::{Dependency, Layer};
pub use self::source_path::SourcePath;
pub use self::vocabulary::Vocabulary;
use super::prelude;
use crate::source::Source;
use crate::syntax::{ClassForm, Def, DefId, DefKind, Refusal, Scope, ScopeId, ScopeKind, Tree};

/// One parsed file. Its identity is its address.
#[derive(Debug)]
pub struct Unit {
    pub source: Arc<Source>,
    pub tree: Tree,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Checked,
    Dependency,
    Prelude,
}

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
    /// The rest of what an editor has open. Only its packages count, and not its loose scripts.
    pub workspace: Layer,
}

struct Shared {
    checked: Index,
    dependencies: Dependencies,
    prelude: Vec<OnceLock<Parsed>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Namespace {
    Type,
    Term,
    PackageObject,
}

type Definitions<'a> = Vec<(&'a Unit, DefId)>;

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

    /// Whether a dotted name is a package. The parents of a package count, and so do package objects.
    pub fn has_package(&self, package: &str) -> bool {
        let Dependencies { siblings, source_path, workspace, .. } = &self.shared.dependencies;
        let outermost = package.split('.').next().unwrap_or_default();
        self.shared.checked.has_package(package)
            || self.edited_index.has_package(package)
            || siblings.has_package(package)
            || source_path.has_package(package)
            || prelude::has_package(package)
            || (workspace.has_package(package) && !self.needs_no_import(outermost))
            || self.neighbours("", outermost).is_some_and(|layer| layer.has_package(package))
    }

    /// The top-level types, terms and package objects of a name. A layer that defines the name in one
    /// of those namespaces hides later layers there, so several results in one mean that it is defined
    /// twice. Package objects from different files are all kept, unless they are the prelude's.
    pub fn declared(&self, package: &str, name: &str) -> Vec<(&Unit, DefId)> {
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
        add_layer(&mut found, self.prelude_files(package, name), package, name);
        if found.is_empty() && !package.is_empty() {
            add_layer(&mut found, workspace.declaring(package, name), package, name);
        }
        found
    }

    /// The scopes of a package that have top-level exports.
    pub fn exporters(&self, package: &str) -> Vec<(&Unit, ScopeId)> {
        let Dependencies { siblings, source_path, workspace, .. } = &self.shared.dependencies;
        // An export in another program could bring any name, standard ones too.
        let neighbours = if package.is_empty() { None } else { self.neighbours(package, "") };
        let layers = [Some(siblings), neighbours, (!package.is_empty()).then_some(workspace)].into_iter().flatten();
        let files = self.checked_files(|index| index.exporting(package));
        let files = files.chain(layers.flat_map(|layer| layer.exporting(package)));
        let files = files.chain(source_path.exporting(package)).chain(self.prelude_files(package, ""));
        let scopes = files.flat_map(|file| file.scopes_of(package).map(|scope| (&*file.unit, scope)));
        scopes.filter(|(unit, scope)| !unit.tree[*scope].exports.is_empty()).collect()
    }

    /// The scopes of a package that may have top-level implicits, outside the prelude.
    pub fn implicit_scopes(&self, package: &str) -> Vec<(&Unit, ScopeId)> {
        let Dependencies { siblings, source_path, workspace, .. } = &self.shared.dependencies;
        let layers = [Some(siblings), self.neighbours(package, IMPLICIT), (!package.is_empty()).then_some(workspace)];
        let files = layers.into_iter().flatten().flat_map(|layer| layer.declaring(package, IMPLICIT));
        let files = self.parsed.iter().chain(files).chain(source_path.declaring(package, IMPLICIT));
        files.flat_map(|file| file.scopes_of(package).map(|scope| (&*file.unit, scope))).collect()
    }

    /// The same world with new texts for some checked files. All else is shared, parsed or not.
    pub fn with_text(&self, edited: &[(Arc<Source>, String)]) -> World {
        let mut world = self.clone();
        for (old, text) in edited {
            let Some(number) = self.checked.iter().position(|unit| Arc::ptr_eq(&unit.source, old)) else { continue };
            let source = Arc::new(Source::new(&old.name, text, old.origin.clone()));
            let tree = parse_checked(text).unwrap_or_else(|refusal| unread(&refusal));
            world.parsed[number] = Parsed::new(Unit { source, tree, role: Role::Checked });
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
        prelude::units_declaring(package, name).map(|number| {
            self.shared.prelude[number].get_or_init(|| {
                let (source, tree) = prelude::load(number);
                Parsed::new(Unit { source: Arc::new(source), tree, role: Role::Prelude })
            })
        })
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
                let tree = &file.unit.tree;
                let mut owners = file.declared(package, owner).filter_map(|def| tree[def].as_class());
                owners.any(|owner| tree.declared(owner.body, name).next().is_some())
            })
        };
        matches!(name, "scala" | "java" | "Any" | "AnyRef" | "AnyKind" | "Nothing" | "Null")
            || ["scala", "java.lang"].iter().any(|package| prelude::units_declaring(package, name).next().is_some())
            || is_member("scala", "Predef")
            || is_member("", "scala")
            || prelude::has_package(&smol_str::format_smolstr!("scala.{name}"))
    }
}

/// The tree of a file that is to be checked.
pub fn parse_checked(text: &str) -> Result<Tree, Refusal> {
    abridge::parse(text, abridge::Reading::Checked)
}

/// Adds what one layer's files define under a name, without what the earlier layers hide.
fn add_layer<'a>(found: &mut Definitions<'a>, files: impl Iterator<Item = &'a Parsed>, package: &str, name: &str) {
    let earlier = found.len();
    for file in files {
        for def in file.declared(package, name) {
            let later = (&*file.unit, def);
            if !found[..earlier].iter().any(|&earlier| hides(earlier, later)) {
                found.push(later);
            }
        }
    }
}

fn hides((unit, def): (&Unit, DefId), (later_unit, later_def): (&Unit, DefId)) -> bool {
    let namespace = Namespace::of(&unit.tree[def]);
    // A file of the same name is a copy, as when a library's own jar is on the source path.
    let is_copy = || Path::new(&unit.source.name).file_name() == Path::new(&later_unit.source.name).file_name();
    namespace == Namespace::of(&later_unit.tree[later_def])
        && (namespace != Namespace::PackageObject || later_unit.role == Role::Prelude || is_copy())
}

/// The tree of a text that the parser refused: one fault, and a scope that may declare anything.
fn unread(refusal: &Refusal) -> Tree {
    let root = Scope {
        parent: None,
        kind: ScopeKind::Package("".into()),
        defs: Vec::new(),
        by_name: Vec::new(),
        imports: Vec::new(),
        exports: Vec::new(),
        damaged: true,
    };
    Tree { scopes: vec![root], faults: vec![refusal.span], ..Tree::default() }
}

impl Namespace {
    fn of(def: &Def) -> Self {
        match &def.kind {
            DefKind::Class(class) if class.form == ClassForm::PackageObject => Self::PackageObject,
            DefKind::Class(class) if class.form == ClassForm::Object => Self::Term,
            DefKind::Class(_) | DefKind::Type(_) => Self::Type,
            DefKind::Term(_) => Self::Term,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Origin;

    fn world(checked: &[(&str, &str)], source_path: &[(&str, &str)]) -> World {
        let source = |&(name, text): &(&str, &str)| Arc::new(Source::new(name, text, Origin::Memory));
        let unit =
            |source: Arc<Source>| Unit { tree: parse_checked(&source.text).unwrap(), source, role: Role::Checked };
        let (source_path, _) =
            SourcePath::new(source_path.iter().map(source).map(Dependency::Text).collect(), Vec::new());
        World::new(
            checked.iter().map(source).map(unit).collect(),
            Dependencies { source_path, ..Dependencies::default() },
        )
    }

    fn files<'a>(world: &'a World, package: &str, name: &str) -> Vec<&'a str> {
        world.declared(package, name).iter().map(|(unit, _)| unit.source.name.as_str()).collect()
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
        world.read_ahead_of_class(unit, unit.tree.defs[0].as_class().unwrap());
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
            assert!(std::ptr::eq(old.declared("", name)[0].0, new.declared("", name)[0].0));
        }
    }
}
