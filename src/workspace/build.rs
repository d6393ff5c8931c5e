//! Gathers the modules of one build from the best that is known of it, and gives each file its module.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rustc_hash::FxHashMap;

use super::description::{self, Description};
use super::disk::{self, name_of};
use super::inputs::Input;
use super::layout::{self, Layout, Platform, Series};
use super::scala_cli::{self, Project};
use super::{Build, Evidence, Missing, Module, ModuleId, Note, Roots, Tool, store, traces};

/// The modules of one build. Their ids count from its first.
#[derive(Default)]
pub struct Plan {
    pub modules: Vec<Module>,
    pub notes: Vec<Note>,
    pub watched: Vec<PathBuf>,
    build: Option<Build>,
    /// The build has named all its modules, so it does not compile what only a guess would take.
    is_exhaustive: bool,
    /// What Scala CLI answered to `import`. Its modules follow from the directives, which may have changed since.
    imported: Vec<Description>,
}

/// What a build has said.
struct Account {
    descriptions: Vec<Description>,
    evidence: Evidence,
    names_all_modules: bool,
    date: Option<SystemTime>,
}

impl Plan {
    pub fn of(build: Build, roots: &mut Roots) -> Self {
        let (root, import) = (&build.root, store::path(&build.root));
        let mut plan = Self { build: Some(build.clone()), watched: vec![import.clone()], ..Self::default() };
        let stored = store::load(root).and_then(|loaded| {
            loaded.map_err(|cause| plan.notes.push(Note::Unreadable { import: import.clone(), cause })).ok()
        });
        let tool = stored.as_ref().map(|stored| stored.tool).or(build.tool);
        plan.build = Some(Build { root: root.clone(), tool });
        if tool == Some(Tool::ScalaCli) {
            plan.imported = stored.map(|stored| stored.modules).unwrap_or_default();
            plan.note_jars_gone(&import, &description::link(&plan.imported, Evidence::Import));
            return plan;
        }

        let layout = Layout::scan(&build, roots);
        let definition = tool.map(|tool| tool.definition(root, layout.folders())).unwrap_or_default();
        let newest = definition.iter().filter_map(|file| Some((disk::modified(file)?, file))).max();
        let newer_than = |date: Option<SystemTime>| newest.filter(|(changed, _)| date.is_some_and(|it| it < *changed));
        let account = match stored {
            Some(stored) => Account {
                descriptions: stored.modules,
                evidence: Evidence::Import,
                names_all_modules: true,
                date: disk::modified(&import),
            },
            None => {
                let traces = traces::read(&build, &layout, |date| newer_than(date).is_some());
                let date = traces.date();
                plan.watched.extend(traces.files);
                let names_all_modules = traces.names_all_modules;
                Account { descriptions: traces.descriptions, evidence: Evidence::Traces, names_all_modules, date }
            }
        };
        plan.modules = description::link(&account.descriptions, account.evidence);
        plan.is_exhaustive = account.names_all_modules;
        if let Some((_, definition)) = newer_than(account.date) {
            plan.is_exhaustive = false;
            plan.modules.iter_mut().for_each(|module| module.missing.push(Missing::Outdated));
            let note = Note::Outdated { import: import.clone(), definition: definition.clone() };
            plan.notes.extend((account.evidence == Evidence::Import).then_some(note));
        }
        if account.evidence == Evidence::Import {
            let modules = std::mem::take(&mut plan.modules);
            plan.note_jars_gone(&import, &modules);
            plan.modules = modules;
        }
        layout.guess(&mut plan.modules);
        let mut guessed = plan.modules.iter_mut().filter(|module| module.evidence == Evidence::Layout).peekable();
        let mentions_imports = |file: &PathBuf| disk::text(file).is_some_and(|text| text.contains("-Yimports"));
        if guessed.peek().is_some() && definition.iter().any(mentions_imports) {
            guessed.for_each(|module| module.dialect.may_change_imports = module.dialect.options().is_none());
        }
        plan.watched.extend(definition);
        plan
    }

    /// Files in no build may still be laid out as a build's are.
    pub fn without_build(inputs: &[&Input]) -> Self {
        let projects: Option<BTreeSet<_>> =
            inputs.iter().map(|input| layout::project_around(input.folder()?)).collect();
        let mut plan = Self::default();
        if let Some(projects) = projects.filter(|_| !inputs.iter().any(|input| scala_cli::has_directives(input))) {
            Layout::of_projects(projects).guess(&mut plan.modules);
        }
        plan
    }

    pub fn source_paths(&self) -> impl Iterator<Item = &PathBuf> + Clone {
        self.modules.iter().flat_map(|module| &module.sources)
    }

    /// The module of each input, unless it is left out. Those that are in no source folder get modules of their own.
    pub fn place<'a>(&mut self, inputs: &[&'a Input], roots: &mut Roots) -> Vec<Option<ModuleId>> {
        let claims = Claims::of(&self.modules);
        let judge = |&input: &&'a Input| {
            let claim = input.identity.as_deref().and_then(|file| claims.on(file));
            (input, claim, self.compiles(input, claim))
        };
        let judged: Vec<_> = inputs.iter().map(judge).collect();
        // Whoever names a folder of the build in which nothing is compiled means those very files.
        let fruitful: BTreeSet<_> = judged.iter().filter(|it| it.2).filter_map(|it| it.0.walked.as_deref()).collect();
        let holds_build = |folder: &Path| self.build.as_ref().is_some_and(|build| build.root.starts_with(folder));
        let (mut places, mut loose) = (Vec::new(), Vec::new());
        for (input, claim, is_compiled) in judged {
            let is_left_out =
                !is_compiled && input.walked.as_deref().is_some_and(|it| holds_build(it) || fruitful.contains(it));
            if claim.is_none() && !is_left_out {
                loose.push((places.len(), input));
            }
            places.push(claim.filter(|_| !is_left_out).map(|claim| claim.module));
        }
        if !loose.is_empty() {
            let (indices, inputs): (Vec<_>, Vec<_>) = loose.into_iter().unzip();
            for (index, place) in indices.into_iter().zip(self.place_loose(&inputs, roots)) {
                places[index] = place;
            }
        }
        self.modules.iter_mut().for_each(|module| module.build.clone_from(&self.build));
        places
    }

    fn place_loose(&mut self, inputs: &[&Input], roots: &mut Roots) -> Vec<Option<ModuleId>> {
        let project = match &self.build {
            Some(build) if build.tool == Some(Tool::ScalaCli) => Project::rooted(&build.root, inputs, roots),
            _ => Project::of(inputs),
        };
        let first = self.modules.len();
        let (modules, places) = project.modules(&self.imported);
        // What only 2.12 compiles often fills in for the library of 2.13, and must not hide that.
        let is_old = |module: &Module| module.dialect.scala.is_some_and(|scala| Series::of(scala) > Series::Scala213);
        let is_likely = |id: &ModuleId| self.modules[id.0].name != layout::DEFINITION && !is_old(&self.modules[id.0]);
        let rest_of_build: Vec<_> = (0..first).map(ModuleId).filter(is_likely).collect();
        for mut module in modules {
            module.sees.iter_mut().chain(&mut module.may_see).for_each(|id| *id = id.after(first));
            // A file with directives says itself what it depends on.
            if module.evidence == Evidence::Loose {
                module.may_see.extend(&rest_of_build);
            }
            self.modules.push(module);
        }
        if let Some(build) = self.build.as_ref().filter(|_| !self.imported.is_empty())
            && let Some(definition) = project.asks_for_more_than(&self.imported)
        {
            self.notes.push(Note::Outdated { import: store::path(&build.root), definition });
        }
        places.into_iter().map(|place| Some(place?.after(first))).collect()
    }

    fn compiles(&self, input: &Input, claim: Option<Claim>) -> bool {
        match (claim, &self.build, &input.identity) {
            // A whole build may be data for the tests of another.
            (_, Some(build), _) if input.walked.as_ref().is_some_and(|it| layout::is_resource(it, &build.root)) => {
                false
            }
            (Some(Claim { module, is_generated }), ..) => {
                let module = &self.modules[module.0];
                let is_excluded = input.identity.as_ref().is_some_and(|file| module.excluded.contains(file));
                !(is_generated || is_excluded || (self.is_exhaustive && module.evidence == Evidence::Layout))
            }
            (None, Some(Build { root, tool }), Some(file)) if *tool != Some(Tool::ScalaCli) => {
                let is_definition = *tool == Some(Tool::Mill) && name_of(file) == "build.sc";
                !(self.is_exhaustive
                    || is_definition
                    || layout::is_output(root, file)
                    || layout::is_resource(root, file))
            }
            (None, ..) => true,
        }
    }

    fn note_jars_gone(&mut self, import: &Path, modules: &[Module]) {
        let missing = modules.iter().flat_map(|module| &module.missing);
        let jars: BTreeSet<_> =
            missing.filter_map(|it| if let Missing::File(jar) = it { Some(jar) } else { None }).collect();
        if !jars.is_empty() {
            self.notes.push(Note::JarsGone { import: import.into(), jars: jars.into_iter().cloned().collect() });
        }
    }
}

/// The modules that have each source folder or file, the best first.
struct Claims<'a> {
    modules: &'a [Module],
    by_path: FxHashMap<&'a Path, Vec<Claim>>,
}

#[derive(Clone, Copy)]
struct Claim {
    module: ModuleId,
    is_generated: bool,
}

impl<'a> Claims<'a> {
    /// A shared file is checked once: in a module that resolved, for the JVM, with the newest Scala.
    fn of(modules: &'a [Module]) -> Self {
        let mut order: Vec<_> = modules.iter().enumerate().collect();
        order.sort_by_cached_key(|(_, module)| {
            let is_unresolved = module.missing.iter().any(|missing| matches!(missing, Missing::Unresolved(_)));
            // Guesses are made in the order in which they are preferred, but one may have inherited libraries.
            let is_guess = module.evidence == Evidence::Layout;
            let merits = (is_unresolved, Platform::of(&module.class_path), Reverse(module.dialect.scala));
            (is_guess, is_guess && module.class_path.is_empty(), (!is_guess).then_some(merits))
        });
        let mut by_path: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (id, module) in order {
            for (paths, is_generated) in [(&module.sources, false), (&module.generated, true)] {
                let claim = Claim { module: ModuleId(id), is_generated };
                paths.iter().for_each(|path| by_path.entry(&**path).or_default().push(claim));
            }
        }
        Self { modules, by_path }
    }

    /// The build's word counts for more than a guess, and then the innermost folder decides.
    fn on(&self, file: &Path) -> Option<Claim> {
        let claims = file.ancestors().filter_map(|path| self.by_path.get(path)).flatten();
        claims.copied().min_by_key(|claim| {
            let module = &self.modules[claim.module.0];
            (module.evidence == Evidence::Layout, module.excluded.iter().any(|excluded| excluded == file))
        })
    }
}
