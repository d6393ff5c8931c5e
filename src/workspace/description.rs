//! What a build says of one module, in a form that is the same for every tool, and how such words become modules.

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::disk::{Identities, name_of};
use super::traces::zinc::Compilation;
use super::{Dialect, Evidence, Missing, Module, ModuleId, Version};

/// This is the form of a module in the stored import.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Description {
    pub name: String,
    pub sources: Vec<PathBuf>,
    pub generated: Vec<PathBuf>,
    pub excluded: Vec<PathBuf>,
    /// The names of the modules that it depends on
    pub depends_on: Vec<String>,
    /// It may depend on more than is listed.
    pub is_partial: bool,
    pub class_path: Vec<PathBuf>,
    pub java_home: Option<PathBuf>,
    pub scala: Option<String>,
    pub options: Option<Vec<String>>,
    /// What the tool said when it could not resolve the dependencies
    pub unresolved: Option<String>,
    /// Why the generated sources may be lacking
    pub ungenerated: Option<String>,
    /// Where the options can be read, if they are not given
    #[serde(skip)]
    pub compilation: Option<Compilation>,
    /// Where its classes are, if its sources are only a guess
    #[serde(skip)]
    pub classes: Option<PathBuf>,
}

/// The modules, in the order of their descriptions.
pub fn link<'a>(descriptions: &'a [Description], evidence: Evidence) -> Vec<Module> {
    let ids: FxHashMap<_, _> = descriptions.iter().enumerate().map(|(id, it)| (&it.name, ModuleId(id))).collect();
    let direct = |ModuleId(id)| descriptions[id].depends_on.iter().filter_map(|name| ids.get(name).copied());
    let (mut exists, mut identities) = (FxHashMap::default(), Identities::default());
    let mut modules = Vec::new();
    for (id, description) in descriptions.iter().enumerate() {
        let (mut reached, mut seen, mut next) = (vec![ModuleId(id)], FxHashSet::from_iter([ModuleId(id)]), 0);
        while let Some(&module) = reached.get(next) {
            reached.extend(direct(module).filter(|&other| seen.insert(other)));
            next += 1;
        }
        let is_there = |entry: &&'a PathBuf| *exists.entry(entry.as_os_str()).or_insert_with(|| entry.exists());
        let (class_path, absent): (Vec<_>, Vec<_>) = description.class_path.iter().partition(is_there);
        let class_path = class_path.into_iter().cloned().collect();
        let mut module =
            Module { evidence, sees: reached.split_off(1), class_path, ..description.alone(&mut identities) };
        // A folder of classes or resources need not exist.
        module
            .missing
            .extend(absent.into_iter().filter(|entry| name_of(entry).ends_with(".jar")).cloned().map(Missing::File));
        modules.push(module);
    }
    // What was not generated for a module is lacking for those that see it, too.
    for module in &mut modules {
        let lacking = module.sees.iter().find_map(|id| descriptions[id.0].ungenerated.clone());
        module.missing.extend(lacking.map(Missing::Generated));
    }
    modules
}

impl Description {
    pub fn version(&self) -> Option<Version> {
        self.scala.as_deref().and_then(Version::parse).or_else(|| Version::of_class_path(&self.class_path))
    }

    pub fn paths_mut(&mut self) -> impl Iterator<Item = &mut PathBuf> {
        let lists = [&mut self.sources, &mut self.generated, &mut self.excluded, &mut self.class_path];
        lists.into_iter().flatten().chain(&mut self.java_home)
    }

    /// Moves the sources that lie in the build's output among the generated ones.
    pub fn sort_out_generated(&mut self, root: &Path) {
        let is_generated = |path: &mut PathBuf| super::layout::is_output(root, path);
        self.generated.extend(self.sources.extract_if(.., is_generated));
    }

    fn alone(&self, identities: &mut Identities) -> Module {
        let mut resolved = |paths: &[PathBuf]| paths.iter().map(|path| identities.of(path)).collect();
        let missing = [
            self.unresolved.clone().map(Missing::Unresolved),
            self.ungenerated.clone().map(Missing::Generated),
            self.is_partial.then_some(Missing::Dependencies),
        ];
        Module {
            name: self.name.clone(),
            sources: resolved(&self.sources),
            generated: resolved(&self.generated),
            excluded: resolved(&self.excluded),
            classes: self.classes.clone().filter(|folder| folder.is_dir()),
            java_home: self.java_home.clone().filter(|home| home.is_dir()),
            dialect: match self.compilation.clone() {
                Some(compilation) => Dialect::deferred(self.version(), move || compilation.options()),
                None => Dialect::new(self.version(), self.options.clone()),
            },
            missing: missing.into_iter().flatten().collect(),
            ..Module::default()
        }
    }
}
