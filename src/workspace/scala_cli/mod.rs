//! Makes modules of the files that no build tool compiles, as Scala CLI would: directives hold for them all.

mod header;
mod members;
mod settings;

mod caches;
mod coordinates;
pub mod pom;
mod resolution;

use std::cell::LazyCell;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use self::caches::Caches;
pub use self::header::Header;
use self::members::Member;
pub use self::members::Project;
use self::settings::Settings;
use super::description::{self, Description};
use super::inputs::Input;
use super::{Dialect, Evidence, Missing, Module, ModuleId, Version};

pub const PROJECT_FILE: &str = "project.scala";

/// Members that are compiled together. Those that state different things form different parts.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Part<'a> {
    stated: [Vec<&'a String>; 2],
    is_test: bool,
}

pub fn has_directives(input: &Input) -> bool {
    !members::header_of(input).directives.is_empty()
}

impl Project {
    /// The modules, and that of each input that is not excluded. The first module is that of the main sources.
    pub fn modules(&self, imported: &[Description]) -> (Vec<Module>, Vec<Option<ModuleId>>) {
        let (has_directives, is_split) = (self.root.is_some() || self.states_anything(), self.is_split());
        let mut parts: BTreeMap<_, Vec<_>> = BTreeMap::from([(Part::default(), Vec::new())]);
        for (index, member) in self.members.iter().enumerate().filter(|(_, member)| !member.is_excluded) {
            let part = match is_split {
                true => Part { stated: member.stated(), is_test: false },
                false => Part { is_test: has_directives && member.is_test(), ..Part::default() },
            };
            parts.entry(part).or_default().push((index, member));
        }
        let (mut modules, mut places) = (Vec::new(), vec![None; self.members.len()]);
        let caches: LazyCell<Caches> = LazyCell::new(Caches::locate);
        for (id, (part, members)) in parts.iter().enumerate() {
            members.iter().for_each(|(index, _)| places[*index] = Some(ModuleId(id)));
            let members: Vec<_> = members.iter().map(|(_, member)| *member).collect();
            let mut module = self.module_of(&members);
            if has_directives {
                let settings =
                    if is_split { settings_of(members.into_iter(), true) } else { self.settings(part.is_test) };
                self.apply(&settings, part.is_test, imported, &caches, &mut module);
            }
            if is_split {
                // The files may be one project all the same, and then the others' directives hold for these too.
                module.may_see = (0..parts.len()).filter(|other| *other != id).map(ModuleId).collect();
                module.missing.push(Missing::Dependencies);
                if part.stated[1].is_empty() {
                    module.dialect = Dialect::new(module.dialect.scala, None);
                }
            }
            module.sees.extend(part.is_test.then_some(ModuleId(0)));
            module.name = if part.is_test { "test" } else { "main" }.into();
            modules.push(module);
        }
        places.truncate(self.inputs);
        (modules, places)
    }

    /// A file whose directives ask for what an import has not resolved.
    pub fn asks_for_more_than(&self, imported: &[Description]) -> Option<PathBuf> {
        imported.iter().filter(|it| it.unresolved.is_none()).find_map(|description| {
            let settings = self.settings(is_test(description));
            let is_absent =
                |library: &coordinates::Library| !library.is_on(&description.class_path, settings.crossing());
            let library = settings.libraries.iter().find(|(library, _)| is_absent(library));
            let version = self.members.iter().find(|it| !it.stated()[0].is_empty() && !suits(&settings, description));
            library.map(|(_, place)| &place.file).or(version.map(|member| &member.file))?.clone()
        })
    }

    /// The directives that decide the libraries, as the text of one file.
    pub fn dependency_directives(&self, is_test: bool) -> String {
        let others = ["scala", "toolkit", "repository", "platform", "jsVersion", "nativeVersion"];
        let members = self.members.iter().filter(|member| !member.is_excluded && (is_test || !member.is_test()));
        let directives = members.flat_map(|member| &member.header.directives).filter(|it| is_test || !it.is_for_tests);
        let lines = directives.filter(|it| it.is(&settings::LIBRARY_KEYS) || it.is(&others)).map(|directive| {
            let values: Vec<_> = directive.values.iter().map(|value| format!("\"{value}\"")).collect();
            format!("//> using {} {}\n", directive.key, values.join(" "))
        });
        lines.collect()
    }

    /// Whether its files, or Scala CLI's traces, say anything of how it is compiled.
    pub fn states_anything(&self) -> bool {
        !self.traces.is_empty() || self.members.iter().any(|member| !member.header.directives.is_empty())
    }

    /// Files that were only given together, and that disagree, may be programs of their own.
    fn is_split(&self) -> bool {
        let disagree = |index: usize| {
            let stated = self.members.iter().map(|member| member.stated()[index].clone());
            stated.filter(|values| !values.is_empty()).collect::<BTreeSet<_>>().len() > 1
        };
        disagree(0) || (self.root.is_none() && self.traces.is_empty() && disagree(1))
    }

    fn settings(&self, is_test: bool) -> Settings {
        settings_of(self.members.iter().filter(|it| !it.is_excluded && (is_test || !it.is_test())), is_test)
    }

    /// The sources of some members, and where else the rest of them may lie.
    fn module_of(&self, members: &[&Member]) -> Module {
        let bases: BTreeSet<_> = members.iter().filter_map(|member| member.base.as_deref()).collect();
        let is_outside = |folder: &PathBuf| !bases.iter().any(|base| folder.starts_with(base));
        let (mut trees, mut neighbours, mut seen) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
        let strays = members
            .iter()
            .filter(|member| self.root.is_none() && seen.insert((member.folder(), &member.header.package)));
        for (folder, found) in strays.filter_map(|member| member.source_folders()) {
            neighbours.extend(found.is_empty().then(|| folder.to_path_buf()));
            trees.extend(found);
        }
        let files = members.iter().filter_map(|member| member.file.clone());
        Module {
            sources: files.chain(trees.into_iter().filter(is_outside)).collect(),
            neighbours: neighbours.into_iter().filter(is_outside).collect(),
            script_roots: bases.iter().rev().map(|base| base.to_path_buf()).collect(),
            missing: vec![Missing::Dependencies],
            ..Module::default()
        }
    }

    /// Takes the libraries from Scala CLI's own answer if that still fits the directives, and else from the caches.
    fn apply(
        &self,
        settings: &Settings,
        for_tests: bool,
        imported: &[Description],
        caches: &LazyCell<Caches>,
        module: &mut Module,
    ) {
        let answers =
            imported.iter().map(|it| (it, Evidence::Import)).chain(self.traces.iter().map(|it| (it, Evidence::Traces)));
        let mut answers = answers.filter(|(description, _)| {
            let has_libraries =
                settings.libraries.iter().all(|(it, _)| it.is_on(&description.class_path, settings.crossing()));
            is_test(description) == for_tests && has_libraries && suits(settings, description)
        });
        let answer = answers.find_map(|(description, evidence)| {
            description::link(std::slice::from_ref(description), evidence).pop().filter(|it| it.missing.is_empty())
        });
        (module.evidence, module.missing) = (Evidence::Directives, Vec::new());
        let mut scala = settings.version().or(self.root.as_ref().and_then(|_| Version::parse("3")));
        let mut options = settings.options.clone();
        if let Some(answer) = answer {
            // Options may have been given on the command line.
            options.splice(
                ..0,
                answer.dialect.options().filter(|_| settings.options.is_empty()).unwrap_or_default().to_vec(),
            );
            scala = answer.dialect.scala.or(scala);
            (module.evidence, module.class_path, module.java_home) =
                (answer.evidence, answer.class_path, answer.java_home);
        } else if !settings.libraries.is_empty() || scala.is_some_and(|scala| scala.patch.is_some()) {
            let libraries: Vec<_> = settings.libraries.iter().map(|(library, _)| library).collect();
            let resolution = resolution::resolve(&libraries, settings.crossing(), caches);
            let missing = |(coordinates, index): (_, usize)| Missing::Library {
                coordinates,
                directive: settings.libraries[index].1.clone(),
            };
            module.missing.extend(resolution.missing.into_iter().map(missing));
            (module.class_path, module.source_jars) = (resolution.jars, resolution.source_jars);
        }
        module.dialect = Dialect::new(scala, Some(options));
        module.missing.extend(self.absent.iter().cloned().map(Missing::File));
        for (named, found) in
            [(&settings.jars, &mut module.class_path), (&settings.source_jars, &mut module.source_jars)]
        {
            found.extend(named.iter().filter(|jar| jar.exists()).cloned());
            module.missing.extend(named.iter().filter(|jar| !jar.exists()).cloned().map(Missing::File));
        }
    }
}

impl Member {
    /// The version of Scala and the options that it states.
    fn stated(&self) -> [Vec<&String>; 2] {
        let values = |keys| self.header.directives.iter().filter(move |it| it.is(keys)).flat_map(|it| &it.values);
        [values(&["scala"]).take(1).collect(), values(&settings::OPTION_KEYS).collect()]
    }

    fn folder(&self) -> Option<&Path> {
        self.file.as_ref()?.parent()
    }
}

fn settings_of<'a>(members: impl Iterator<Item = &'a Member>, is_test: bool) -> Settings {
    let directives =
        members.flat_map(|it| it.header.directives.iter().map(|directive| (it.file.as_deref(), directive)));
    Settings::of(directives, is_test)
}

fn is_test(description: &Description) -> bool {
    description.name == "test" || description.name.ends_with("-test")
}

/// Whether an answer of Scala CLI is for the version of Scala that is asked for.
fn suits(settings: &Settings, description: &Description) -> bool {
    settings.version().zip(description.version()).is_none_or(|(asked, answered)| answered.is_within(asked))
}
