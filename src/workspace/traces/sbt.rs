//! Reads the class paths that sbt writes under `target/streams` whenever it compiles.
//!
//! They name no sources, so those are the folders of the layout that suit the platform and the version.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::Traces;
use super::zinc::Compilation;
use crate::workspace::Version;
use crate::workspace::description::Description;
use crate::workspace::disk::{self, name_of};
use crate::workspace::layout::{Layout, MAIN, Platform, Series, SourceSet, Target, Variant};

/// One configuration of a project, as it was last compiled.
struct Compiled<'a> {
    target_folder: PathBuf,
    configuration: &'a str,
    export: PathBuf,
    description: Description,
}

pub fn read(layout: &Layout) -> Traces {
    let mut compiled = Vec::new();
    for (project, sets) in &layout.projects {
        // The main sources of a project may all be generated.
        let configurations: BTreeSet<_> = sets.iter().map(|set| &*set.configuration).chain([MAIN]).collect();
        for (folder, platform) in target_folders(project) {
            let read = |configuration| Compiled::read(layout, (project, sets), &folder, platform, configuration);
            compiled.extend(configurations.iter().copied().filter_map(read));
        }
    }
    let describe = |it: &Compiled| {
        let mut description = it.description.clone();
        let class_path = std::mem::take(&mut description.class_path);
        for entry in class_path {
            // The innermost folder is taken, as those of a matrix lie in the `target` of their project.
            let makers = compiled.iter().filter(|other| entry.starts_with(&other.target_folder) && other.makes(&entry));
            match makers.max_by_key(|other| other.target_folder.as_os_str().len()) {
                Some(maker) => description.depends_on.push(maker.description.name.clone()),
                None => description.class_path.push(entry),
            }
        }
        let is_main = |other: &&Compiled| other.target_folder == it.target_folder && other.configuration == MAIN;
        description.depends_on.extend(compiled.iter().filter(is_main).map(|main| main.description.name.clone()));
        description
    };
    let descriptions = compiled.iter().map(describe).collect();
    Traces { descriptions, names_all_modules: false, files: compiled.into_iter().map(|it| it.export).collect() }
}

/// The folders that have `streams`: `target`, `.jvm/target` of a cross project, and `target/jvm-3` of a matrix.
fn target_folders(project: &Path) -> Vec<(PathBuf, Option<Platform>)> {
    let of_platform = |folder: PathBuf| {
        let platform = *Variant::of_platform_folder(name_of(&folder))?.platforms.first()?;
        Some((folder.join("target"), Some(platform)))
    };
    let of_row = |folder: PathBuf| name_of(&folder).split('-').find_map(Platform::named).map(|it| (folder, Some(it)));
    let plain = project.join("target");
    let others = disk::subfolders(project).filter_map(of_platform).chain(disk::subfolders(&plain).filter_map(of_row));
    others.chain([(plain, None)]).filter(|(folder, _)| folder.join("streams").is_dir()).collect()
}

impl<'a> Compiled<'a> {
    fn read(
        layout: &Layout,
        (project, sets): (&Path, &[SourceSet]),
        folder: &Path,
        platform: Option<Platform>,
        configuration: &'a str,
    ) -> Option<Self> {
        let streams = folder.join("streams").join(if configuration == MAIN { "compile" } else { configuration });
        let exported = |task: &str| {
            let file = streams.join(task).join("_global/streams/export");
            let text = disk::text(&file).filter(|text| !text.trim().is_empty())?;
            Some((std::env::split_paths(text.lines().next()?).collect::<Vec<_>>(), file))
        };
        // The whole class path is written only once the modules upstream have compiled.
        let whole = exported("dependencyClasspath");
        let is_whole = whole.is_some();
        let (class_path, export) = whole.or_else(|| exported("externalDependencyClasspath"))?;

        let own = || sets.iter().filter(|set| set.configuration == configuration);
        let version = version_of(folder, &class_path).or_else(|| own().filter_map(|it| it.variant.version()).max());
        let platform = platform.unwrap_or_else(|| Platform::of(&class_path));
        let target = Target { flavour: String::new(), platform, series: version.map_or(Series::Scala3, Series::of) };
        let (sources, others): (Vec<_>, Vec<_>) = own().partition(|set| set.variant.admits(&target));
        let output = output_folder(folder, version);
        let description = Description {
            name: layout.module_name(project, configuration, &target, folder != project.join("target")),
            sources: sources.into_iter().map(|set| set.path.clone()).collect(),
            generated: vec![output.join("src_managed").join(configuration)],
            // Whether a folder such as `scala-jdk21` was compiled too is not written down.
            is_partial: !is_whole || others.iter().any(|set| set.variant.admits_but_for_flavour(&target)),
            class_path,
            scala: version.map(|version| version.to_string()),
            classes: Some(output.join(prefixed(configuration, "classes"))),
            compilation: Some(Compilation {
                log: streams.join("compileIncremental/_global/streams/out"),
                analyses: output.join(prefixed(configuration, "zinc")),
            }),
            ..Description::default()
        };
        Some(Self { target_folder: folder.into(), configuration, export, description })
    }

    /// Whether an entry of a class path, which lies in its `target`, is its classes or its jar.
    fn makes(&self, entry: &Path) -> bool {
        match name_of(entry).strip_suffix(".jar") {
            Some(jar) => self.configuration == if jar.ends_with("-tests") { "test" } else { MAIN },
            None => name_of(entry) == prefixed(self.configuration, "classes"),
        }
    }
}

/// A project in Scala 2.13 may use libraries in Scala 3, and then only its output tells which it is in.
fn version_of(target: &Path, class_path: &[PathBuf]) -> Option<Version> {
    let (version, scala_2) = (Version::of_class_path(class_path), Version::parse("2.13"));
    let has_output = |version| output_folder(target, version) != target;
    if !has_output(version) && has_output(scala_2) { scala_2 } else { version }
}

/// `scala-3.3.7` or `scala-2.13`, and below that `sbt-1.0` for a plugin. Without `crossPaths` there is neither.
fn output_folder(target: &Path, version: Option<Version>) -> PathBuf {
    let suits = |folder: &PathBuf| {
        let own = name_of(folder).strip_prefix("scala-").and_then(Version::parse);
        own.zip(version).is_some_and(|(own, version)| version.is_within(own))
    };
    let Some(folder) = disk::subfolders(target).filter(suits).last() else { return target.into() };
    disk::subfolders(&folder).find(|plugin| name_of(plugin).starts_with("sbt-")).unwrap_or(folder)
}

fn prefixed(configuration: &str, name: &str) -> String {
    if configuration == MAIN { name.into() } else { format!("{configuration}-{name}") }
}
