//! Says which files form a module, and what it is compiled with. Knows no types.
//!
//! Finding a workspace only reads. Nothing outside [`import`] starts a program.

pub mod module;

mod build;
mod inputs;
mod roots;

mod description;
mod layout;
mod scala_cli;
mod siblings;
mod store;
mod traces;

mod disk;

pub mod import;

#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::Index;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use self::build::Plan;

pub use self::disk::from_working_folder;
use self::inputs::{Input, Inputs};
pub use self::module::{Evidence, Missing, Module, ModuleId};
use self::roots::Roots;
pub use self::roots::{Build, Tool};
pub use self::siblings::is_shared;
use crate::source::dialect::{Dialect, Version};
use crate::source::walk::{Excludes, Found};
use crate::source::{Language, Problem, Source};

/// What is to be checked.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// Files and folders
    pub paths: &'a [PathBuf],
    /// Scala texts that are already read. One that comes from a file stands in for that file.
    pub texts: &'a [Arc<Source>],
    pub excludes: &'a Excludes,
}

/// The modules of every build that a request touches, and the module of each file in it.
#[derive(Debug, Default)]
pub struct Workspace {
    pub modules: Vec<Module>,
    /// The Scala files and scripts to check, in the order of the request
    pub files: Vec<(Found, ModuleId)>,
    /// The module of each text of the request
    pub texts: Vec<ModuleId>,
    /// The `.fomega` files, which belong to no module
    pub fomega: Vec<Found>,
    /// The Scala files in the requested folders that no module compiles, or that a build generated
    pub left_out: Vec<Found>,
    pub notes: Vec<Note>,
    /// The requested paths that could not be read
    pub problems: Vec<Problem>,
    /// The files, besides sources, whose change or arrival may change the modules
    pub watched: Vec<PathBuf>,
}

/// Something about a stored import that the user should mend, by importing again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    Outdated { import: PathBuf, definition: PathBuf },
    JarsGone { import: PathBuf, jars: Vec<PathBuf> },
    Unreadable { import: PathBuf, cause: String },
}

impl Workspace {
    pub fn find(request: Request) -> Self {
        let mut roots = Roots::default();
        let mut inputs = Inputs::gather(request);
        let builds: BTreeSet<_> = inputs.folders().filter_map(|folder| roots.build_of(folder)).collect();
        let mut plans: BTreeMap<_, _> = builds.into_iter().map(|it| (it.clone(), Plan::of(it, &mut roots))).collect();
        inputs.add_hidden(plans.values().flat_map(Plan::source_paths), request.excludes);

        let mut groups: BTreeMap<Option<Build>, Vec<&Input>> = BTreeMap::new();
        for input in &inputs.all {
            groups.entry(input.folder().and_then(|folder| roots.build_of(folder))).or_default().push(input);
        }
        let mut workspace = Self::default();
        let mut places = vec![None; inputs.all.len()];
        for (build, group) in groups {
            let mut plan = match build {
                Some(build) => plans.remove(&build).unwrap_or_else(|| Plan::of(build, &mut roots)),
                None => Plan::without_build(&group),
            };
            let placed = plan.place(&group, &mut roots);
            let first = workspace.adopt(plan);
            for (input, module) in group.iter().zip(placed) {
                places[input.index] = module.map(|module| module.after(first));
            }
        }
        for (input, place) in inputs.all.into_iter().zip(places) {
            match (input.file, place) {
                (Some(file), _) if file.language == Language::Java => {}
                (Some(file), Some(module)) => workspace.files.push((file, module)),
                (Some(file), None) => workspace.left_out.push(file),
                (None, place) => workspace.texts.extend(place),
            }
        }
        Self { fomega: inputs.fomega, problems: inputs.problems, ..workspace }
    }

    /// One module of just the requested files. Nothing else on disk is looked at.
    pub fn isolated(request: Request) -> Self {
        let mut inputs = Inputs::gather(request);
        inputs.add_hidden([].iter(), request.excludes);
        let script_roots = inputs.all.iter().filter_map(|input| input.walked.as_deref()).map(PathBuf::from);
        let script_roots = script_roots.collect::<BTreeSet<_>>().into_iter().rev().collect();
        let (java, scala): (Vec<_>, _) =
            inputs.all.into_iter().filter_map(|input| input.file).partition(|file| file.language == Language::Java);
        let sources = java.into_iter().map(|file| file.identity).collect();
        Self {
            modules: vec![Module { sources, script_roots, missing: vec![Missing::Dependencies], ..Module::default() }],
            files: scala.into_iter().map(|file| (file, ModuleId(0))).collect(),
            texts: vec![ModuleId(0); request.texts.len()],
            fomega: inputs.fomega,
            problems: inputs.problems,
            ..Self::default()
        }
    }

    /// Takes in a build's modules, and returns how many there were before them.
    fn adopt(&mut self, plan: Plan) -> usize {
        let first = self.modules.len();
        for mut module in plan.modules {
            module.sees.iter_mut().chain(&mut module.may_see).for_each(|id| *id = id.after(first));
            self.modules.push(module);
        }
        self.notes.extend(plan.notes);
        self.watched.extend(plan.watched);
        first
    }
}

impl Index<ModuleId> for Workspace {
    type Output = Module;

    fn index(&self, id: ModuleId) -> &Module {
        &self.modules[id.0]
    }
}

impl Note {
    pub fn import(&self) -> &Path {
        let (Self::Outdated { import, .. } | Self::JarsGone { import, .. } | Self::Unreadable { import, .. }) = self;
        import
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let shown = |path: &Path| disk::from_working_folder(path).display().to_string();
        write!(f, "`{}` ", shown(self.import()))?;
        match self {
            Self::Outdated { definition, .. } => write!(f, "is older than `{}`", shown(definition)),
            Self::JarsGone { jars, .. } => match &jars[..] {
                [first, _, ..] => write!(f, "names {} jars that are gone, such as `{}`", jars.len(), shown(first)),
                only => only.iter().try_for_each(|jar| write!(f, "names a jar that is gone, `{}`", shown(jar))),
            },
            Self::Unreadable { cause, .. } => write!(f, "was not used: {cause}"),
        }?;
        write!(f, "; run `scalacore import` again")
    }
}
