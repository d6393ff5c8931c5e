//! Places the files of a workspace: lists those of the modules that the checked ones see, and gives each its home.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::load::Sight;
use crate::source::walk::{Excludes, Found};
use crate::symbols::{Home, Name, Placement};
use crate::workers;
use crate::workspace::{Module, ModuleId, Workspace};

/// What listing a module costs, in the bytes of parsing by which the workers weigh their input
const LISTING_COST: u64 = 2 << 10;

pub struct Modules<'w> {
    workspace: &'w Workspace,
    /// Those that have a checked file, and those that they see or may see
    relevant: Vec<ModuleId>,
    /// Their files by identity, each with the modules that compile it, until it is placed
    unplaced: BTreeMap<PathBuf, (Found, Vec<ModuleId>)>,
    /// For each of them, the names of the files from which sources may be generated
    templates: FxHashMap<ModuleId, Vec<String>>,
    /// For each home, the modules that compile its files. They are read as part of the first.
    homes: Vec<Vec<ModuleId>>,
    known_homes: FxHashMap<Vec<ModuleId>, Home>,
}

impl<'w> Modules<'w> {
    pub fn list(workspace: &'w Workspace, excludes: &Excludes) -> Self {
        let checked: BTreeSet<_> = workspace.files.iter().map(|(_, module)| module).chain(&workspace.texts).collect();
        let around = checked
            .into_iter()
            .flat_map(|id| [id].into_iter().chain(&workspace[*id].sees).chain(&workspace[*id].may_see));
        let relevant: Vec<_> = around.copied().collect::<BTreeSet<_>>().into_iter().collect();
        let listings = workers::map(&relevant, |_| LISTING_COST, |&id| workspace[id].contents(excludes));
        let (mut unplaced, mut templates) = (BTreeMap::new(), FxHashMap::default());
        for (&id, contents) in relevant.iter().zip(listings) {
            templates.insert(id, contents.templates);
            for found in contents.sources {
                unplaced.entry(found.identity.clone()).or_insert((found, Vec::new())).1.push(id);
            }
        }
        // The first home is that of libraries.
        Self { workspace, relevant, unplaced, templates, homes: vec![Vec::new()], known_homes: FxHashMap::default() }
    }

    pub fn relevant(&self) -> impl Iterator<Item = &'w Module> {
        self.relevant.iter().map(|&id| &self.workspace[id])
    }

    pub fn with_those_seen(&self, module: &'w Module) -> impl Iterator<Item = &'w Module> {
        [module].into_iter().chain(module.sees.iter().map(|&id| &self.workspace[id]))
    }

    /// Places a file of the request. The path is its identity, or else the name of its text.
    pub fn place(&mut self, path: &Path, module: ModuleId) -> Placement {
        let sharers = self.unplaced.remove(path).into_iter().flat_map(|(_, modules)| modules);
        self.placement(path, [module].into_iter().chain(sharers.filter(|&other| other != module)).collect())
    }

    /// Places all the files that are left.
    pub fn place_siblings(&mut self) -> Vec<(Found, Placement)> {
        let unplaced = std::mem::take(&mut self.unplaced).into_iter();
        unplaced.map(|(identity, (found, modules))| (found, self.placement(&identity, modules))).collect()
    }

    /// The module in which the files of a home are read.
    pub fn reader(&self, home: Home) -> (ModuleId, &'w Module) {
        let id = self.homes[home.0 as usize][0];
        (id, &self.workspace[id])
    }

    /// The names that the build may define by generating sources, in a module or in one that it may see.
    pub fn templates(&self, id: ModuleId) -> FxHashSet<Name> {
        let Module { sees, may_see, .. } = &self.workspace[id];
        [&id].into_iter().chain(sees).chain(may_see).flat_map(|id| &self.templates[id]).map(Name::from).collect()
    }

    /// How a module sees the files of each home.
    pub fn sights(&self, id: ModuleId) -> Vec<Sight> {
        let Module { sees, may_see, .. } = &self.workspace[id];
        let seen = [&id].into_iter().chain(sees).enumerate().map(|(place, other)| (other, Sight::At(place)));
        let of_modules: FxHashMap<_, _> = may_see.iter().map(|other| (other, Sight::Surmised)).chain(seen).collect();
        let sight = |module| of_modules.get(module).copied().unwrap_or(Sight::Hidden);
        self.homes.iter().map(|modules| modules.iter().map(sight).min().unwrap_or(Sight::At(0))).collect()
    }

    fn placement(&mut self, path: &Path, modules: Vec<ModuleId>) -> Placement {
        let module = &self.workspace[modules[0]];
        let home = *self.known_homes.entry(modules).or_insert_with_key(|modules| {
            self.homes.push(modules.clone());
            Home(self.homes.len() as u32 - 1)
        });
        Placement { home, dialect: module.dialect.clone(), ..unplaced(module, path) }
    }
}

/// For a file that is in no module, and that is read as one of them would read it.
pub fn unplaced(module: &Module, path: &Path) -> Placement {
    Placement {
        wrapper: module.script_name(path).into_iter().flatten().map(Name::from).collect(),
        ..Placement::default()
    }
}
