//! Makes modules of the source folders that the build has said nothing of, and guesses what they see.

use std::collections::BTreeSet;
use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{DEFINITION, Layout, MAIN, Platform, Series, SourceSet, Target};
use crate::workspace::{Dialect, Evidence, Missing, Module, ModuleId, Tool};

/// The part that a module plays in its project.
struct Seat<'a> {
    module: ModuleId,
    configuration: &'a str,
    target: Target,
    /// Whether it has sources that any platform compiles
    is_portable: bool,
}

/// A module to be guessed. The main one of a target comes before those that see it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Wanted<'a> {
    target: Target,
    sees_main: bool,
    configuration: &'a str,
}

impl Layout {
    /// Adds to the modules that are known. Of two guesses that share a folder, the better comes first.
    pub fn guess(&self, modules: &mut Vec<Module>) {
        let mut projects = self.seat_known(modules);
        let known: FxHashSet<_> = modules.iter().flat_map(|module| module.sources.clone()).collect();
        for ((folder, sets), seats) in self.projects.iter().zip(&mut projects) {
            let unknown = sets.iter().filter(|set| !set.path.ancestors().any(|path| known.contains(path)));
            let wanted = unknown.flat_map(|set| wanted_for(set, sets, seats)).collect();
            self.guess_project(folder, sets, wanted, seats, modules);
        }
        // The sources that define a build are compiled apart from it.
        let is_apart = |folder: &Path| self.tool == Some(Tool::Sbt) && folder == self.root.join(DEFINITION);
        let projects: Vec<_> = self.folders().zip(projects).filter(|(it, _)| !is_apart(it)).map(|(_, it)| it).collect();
        for (index, seats) in projects.iter().enumerate() {
            for seat in seats {
                let module = &mut modules[seat.module.0];
                if module.missing.contains(&Missing::Dependencies) {
                    let others =
                        projects.iter().enumerate().flat_map(|(other, seats)| seat.candidates(seats, other == index));
                    let others = others.filter(|other| *other != seat.module && !module.sees.contains(other));
                    module.may_see = others.collect::<BTreeSet<_>>().into_iter().collect();
                }
            }
        }
    }

    /// The seats of each project that the known modules take.
    fn seat_known(&self, modules: &[Module]) -> Vec<Vec<Seat<'_>>> {
        let sets =
            self.projects.values().enumerate().flat_map(|(index, sets)| sets.iter().map(move |set| (index, set)));
        let by_path: FxHashMap<_, _> = sets.map(|(index, set)| (&set.path, (index, set))).collect();
        let mut projects: Vec<_> = self.projects.iter().map(|_| Vec::new()).collect();
        for (id, module) in modules.iter().enumerate() {
            let own: Vec<_> = module.sources.iter().filter_map(|path| by_path.get(path).copied()).collect();
            let Some(&(project, first)) = own.first() else { continue };
            let named = own.iter().map(|(_, set)| &set.variant.platforms).find(|platforms| platforms.len() == 1);
            let platform = named.map_or_else(|| Platform::of(&module.class_path), |platforms| platforms[0]);
            let series = module.dialect.scala.map_or(Series::Scala3, Series::of);
            projects[project].push(Seat {
                module: ModuleId(id),
                configuration: &first.configuration,
                target: Target { flavour: String::new(), platform, series },
                is_portable: own.iter().any(|(_, set)| set.variant.platforms.is_empty()),
            });
        }
        projects
    }

    fn guess_project<'a>(
        &self,
        folder: &Path,
        sets: &'a [SourceSet],
        wanted: BTreeSet<Wanted<'a>>,
        seats: &mut Vec<Seat<'a>>,
        modules: &mut Vec<Module>,
    ) {
        let has = |module: &Module, set: &SourceSet| module.sources.iter().any(|path| set.path.starts_with(path));
        for Wanted { target, configuration, .. } in wanted {
            let seated = |name| seats.iter().find(|seat| seat.configuration == name && seat.target == target);
            let admitted = || sets.iter().filter(|set| set.variant.admits(&target));
            let own: Vec<_> = admitted().filter(|set| set.configuration == configuration).collect();
            let is_seated =
                seated(configuration).is_some_and(|seat| own.iter().all(|set| has(&modules[seat.module.0], set)));
            if own.is_empty() || is_seated {
                continue;
            }
            let version = admitted().filter_map(|set| set.variant.version()).max();
            let mut module = Module {
                name: self.module_name(folder, configuration, &target, version.is_some()),
                evidence: Evidence::Layout,
                sources: own.iter().map(|set| set.path.clone()).collect(),
                dialect: Dialect::new(version, None),
                missing: vec![Missing::Dependencies],
                ..Module::default()
            };
            if let Some(Seat { module: id, .. }) = seated(MAIN) {
                let main = &modules[id.0];
                module.sees = [*id].into_iter().chain(main.sees.iter().copied()).collect();
                (module.class_path, module.java_home) = (main.class_path.clone(), main.java_home.clone());
                module.dialect = main.dialect.clone();
            }
            let is_portable = own.iter().any(|set| set.variant.platforms.is_empty());
            seats.push(Seat { module: ModuleId(modules.len()), configuration, target, is_portable });
            modules.push(module);
        }
    }

    /// Such as `core/test (js, 2.13)`.
    pub fn module_name(&self, project: &Path, configuration: &str, target: &Target, shows_version: bool) -> String {
        let mut name = self.name_of(project);
        if self.tool == Some(Tool::Sbt) && project == self.root.join(DEFINITION) {
            return name;
        }
        if configuration != MAIN {
            name = format!("{name}/{configuration}");
        }
        let platform = (target.platform != Platform::Jvm).then(|| target.platform.name());
        let flavour = Some(target.flavour.trim_start_matches(['-', '_'])).filter(|flavour| !flavour.is_empty());
        let words: Vec<_> =
            [platform, shows_version.then(|| target.series.name()), flavour].into_iter().flatten().collect();
        if words.is_empty() { name } else { format!("{name} ({})", words.join(", ")) }
    }
}

/// The module for a folder, and the main one that goes with it.
fn wanted_for<'a>(set: &'a SourceSet, project: &[SourceSet], known: &[Seat]) -> [Wanted<'a>; 2] {
    // Tests that were never compiled are best read as their main sources were.
    let compiled = known.iter().map(|seat| &seat.target).filter(|target| set.variant.admits(target)).min();
    let target = compiled.cloned().unwrap_or_else(|| set.variant.best_target(project.iter().map(|it| &it.variant)));
    [MAIN, &set.configuration].map(|configuration| Wanted {
        target: target.clone(),
        sees_main: configuration != MAIN,
        configuration,
    })
}

impl Seat<'_> {
    /// The modules of a project that this one may depend on. Of each configuration and flavour, that is the
    /// one nearest to its own target.
    fn candidates(&self, project: &[Seat], is_own: bool) -> Vec<ModuleId> {
        let Target { platform, series, flavour } = &self.target;
        let is_possible = |other: &&Seat| {
            (other.configuration == MAIN || self.configuration != MAIN)
                && (other.target.platform == *platform || (other.is_portable && other.target.platform == Platform::Jvm))
                && (other.target.series <= Series::Scala213 || *series > Series::Scala213)
                && (!is_own
                    || flavour.is_empty()
                    || other.target.flavour.is_empty()
                    || other.target.flavour == *flavour)
                && (!is_own || (other.target.platform, other.target.series) == (*platform, *series))
        };
        let mut possible: Vec<_> = project.iter().filter(is_possible).collect();
        let distance =
            |other: &Seat| (other.target.platform != *platform, (other.target.series as u8).abs_diff(*series as u8));
        possible.sort_by_key(|other| (other.configuration, &other.target.flavour, distance(other)));
        possible.dedup_by_key(|other| (other.configuration, other.target.flavour.clone()));
        possible.into_iter().map(|other| other.module).collect()
    }
}
