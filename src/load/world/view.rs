//! What one module sees of the world, and in which order.
//!
//! Files lie in layers: the module's own, those of each module that it sees, the source path, the class path, the
//! prelude, and last the modules that it only may see.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::index::{Index, Parsed};
use super::{Binaries, Dependencies, Layer, World};
use crate::load::prelude;
use crate::source::Origin;
use crate::symbols::{Extent, Home, Name, Packages, ScopeId, Symbol, Unit};
use crate::syntax::IMPLICIT;

#[derive(Clone, Copy)]
pub struct View<'w> {
    pub(super) world: &'w World,
    pub(super) outlook: &'w Outlook,
}

/// What a module is compiled against.
#[derive(Default)]
pub struct Outlook {
    /// By home. One that is not listed is in plain sight.
    pub sights: Vec<Sight>,
    pub binaries: Arc<Binaries>,
    /// The build has named all that it depends on.
    pub is_complete: bool,
    /// What sources that are still to be generated are likely to define
    pub unseen_names: FxHashSet<Name>,
    /// No build or layout says what its files go with, so those beside them and in the editor's folders are worth a look.
    pub is_loose: bool,
}

/// How a module sees a file, from the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sight {
    /// The file is its own, or is in the module that comes at this place on its class path.
    At(usize),
    /// Nothing says whether it depends on the file's module.
    Surmised,
    Hidden,
}

/// Files of the project, each with how it is seen and whether it is only read for its declarations
type Sighted<'w> = SmallVec<[((Sight, bool), &'w Parsed); 2]>;

impl<'w> View<'w> {
    pub fn binaries(&self) -> &'w Binaries {
        &self.outlook.binaries
    }

    fn dependencies(&self) -> &'w Dependencies {
        &self.world.shared.dependencies
    }

    fn sight(&self, home: Home) -> Sight {
        self.outlook.sights.get(home.0 as usize).copied().unwrap_or(Sight::At(0))
    }

    /// The checked files and their siblings that an index lists and that are not hidden, the best seen first.
    fn project_files(&self, listed: impl Fn(&'w Index) -> &'w [u32]) -> Sighted<'w> {
        let (World { parsed, edited, edited_index, shared, .. }, siblings) =
            (self.world, &self.dependencies().siblings);
        let checked = listed(&shared.checked).iter().filter(|number| !edited.contains(number));
        let checked = checked.chain(listed(edited_index)).map(|&number| &parsed[number as usize]);
        let mut files: Sighted = checked.map(|file| ((self.sight(file.unit.placement.home), false), file)).collect();
        files.retain(|((sight, _), _)| *sight != Sight::Hidden);
        for &number in listed(siblings.index()) {
            let sight = self.sight(siblings.home_of(number));
            let file = (sight != Sight::Hidden).then(|| siblings.parsed(number)).flatten();
            files.extend(file.map(|file| ((sight, true), file)));
        }
        files.sort_by_key(|&(rank, _)| rank);
        files
    }

    /// The rest of what an editor has open, but for its loose scripts.
    fn open_folders(&self, package: &str) -> Option<&'w Layer> {
        (self.outlook.is_loose && !package.is_empty()).then_some(&self.dependencies().workspace)
    }

    fn prelude_files(&self, package: &str, name: &str) -> impl Iterator<Item = &Parsed> {
        prelude::units_declaring(package, name).map(|number| self.prelude_file(number))
    }

    fn prelude_file(&self, number: usize) -> &Parsed {
        self.world.shared.prelude[number].get_or_init(|| Parsed::new(prelude::load(number)))
    }

    /// The neighbours, unless a definition of theirs would hide a standard one.
    fn neighbours(&self, package: &str, name: &str) -> Option<&Layer> {
        let neighbours = self.dependencies().neighbours.as_ref().filter(|_| self.outlook.is_loose)?;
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

impl Packages for View<'_> {
    fn has_package(&self, package: &str) -> bool {
        let Dependencies { siblings, source_path, .. } = self.dependencies();
        let outermost = package.split('.').next().unwrap_or_default();
        let indices = [&self.world.shared.checked, &self.world.edited_index, siblings.index()];
        let homes = indices.into_iter().flat_map(|index| index.homes(package));
        let is_in_project = match homes.map(|&home| self.sight(home)).min() {
            Some(Sight::At(_)) => true,
            Some(Sight::Surmised) => package != outermost || !self.needs_no_import(package),
            Some(Sight::Hidden) | None => false,
        };
        is_in_project
            || source_path.has_package(package)
            || self.binaries().has_package(package)
            || prelude::has_package(package) && !self.binaries().supersedes(package)
            || self.open_folders(package).is_some_and(|it| it.has_package(package) && !self.needs_no_import(outermost))
            || self.neighbours("", outermost).is_some_and(|layer| layer.has_package(package))
    }

    /// A layer that defines the name in a namespace hides the later layers there.
    fn declared(&self, package: &str, name: &str) -> Vec<Symbol<'_>> {
        let mut found = Vec::new();
        let project = self.project_files(|index| index.declaring(package, name));
        let (seen, surmised) = project.split_at(project.partition_point(|((sight, _), _)| *sight < Sight::Surmised));
        for layer in seen.chunk_by(|(left, _), (right, _)| left == right) {
            add_layer(&mut found, layer.iter().map(|&(_, file)| file), package, name);
        }
        // Another program's `object Box` is no companion of this one's `class Box`.
        if found.is_empty()
            && let Some(neighbours) = self.neighbours(package, name)
        {
            add_layer(&mut found, neighbours.declaring(package, name), package, name);
        }
        add_layer(&mut found, self.dependencies().source_path.declaring(package, name), package, name);
        // What the compiler defines itself wins over every library, and a library on the class path over ours.
        let embedded = |is_intrinsic| {
            prelude::units_declaring(package, name).filter(move |&it| prelude::is_intrinsic(it) == is_intrinsic)
        };
        add_layer(&mut found, embedded(true).map(|it| self.prelude_file(it)), package, name);
        add_layer(&mut found, self.binaries().declaring(package, name), package, name);
        let library = embedded(false).filter(|_| !self.binaries().supersedes(package));
        add_layer(&mut found, library.map(|it| self.prelude_file(it)), package, name);
        // These are one layer, so that a name which two of them define is in doubt.
        add_layer(&mut found, surmised.iter().map(|&(_, file)| file), package, name);
        if let Some(open) = self.open_folders(package).filter(|_| found.is_empty()) {
            add_layer(&mut found, open.declaring(package, name), package, name);
        }
        found
    }

    fn exporters(&self, package: &str) -> Vec<(&Unit, ScopeId)> {
        // An export in another program could bring any name, standard ones too.
        let neighbours = if package.is_empty() { None } else { self.neighbours(package, "") };
        let layers = neighbours.into_iter().chain(self.open_folders(package));
        let files = self.project_files(|index| index.exporting(package)).into_iter().map(|(_, file)| file);
        let files = files.chain(layers.flat_map(|layer| layer.exporting(package)));
        let files = files.chain(self.dependencies().source_path.exporting(package));
        let scopes = files.flat_map(|file| file.scopes_of(package).map(|scope| (&*file.unit, scope)));
        scopes.filter(|(unit, scope)| !unit.table[*scope].exports.is_empty()).collect()
    }

    /// The prelude has none.
    fn implicit_scopes(&self, package: &str) -> Vec<(&Unit, ScopeId)> {
        let layers = self.neighbours(package, IMPLICIT).into_iter().chain(self.open_folders(package));
        let files = self.project_files(|index| index.declaring(package, IMPLICIT)).into_iter().map(|(_, file)| file);
        let files = files.chain(layers.flat_map(|layer| layer.declaring(package, IMPLICIT)));
        let files = files.chain(self.dependencies().source_path.declaring(package, IMPLICIT));
        let files = files.chain(self.binaries().top_level(package).0);
        files.flat_map(|file| file.scopes_of(package).map(|scope| (&*file.unit, scope))).collect()
    }

    fn extent(&self, package: &str) -> Extent {
        let (binaries, is_standard) = (self.binaries(), prelude::has_package(package));
        let is_a_library = || binaries.has_package(package) || self.dependencies().source_path.has_package(package);
        match () {
            () if binaries.may_have_lost(package) && !is_standard => Extent::Damaged,
            () if self.outlook.is_complete || is_standard || is_a_library() => Extent::Whole,
            () => Extent::Open,
        }
    }

    fn may_be_generated(&self, name: &str) -> bool {
        self.outlook.unseen_names.contains(name)
    }

    fn is_surmised(&self, unit: &Unit) -> bool {
        self.sight(unit.placement.home) == Sight::Surmised
    }

    fn expect_ancestors(&self, class: Symbol<'_>) {
        class.as_class().into_iter().for_each(|template| self.world.read_ahead_of_class(class.unit, template));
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
