//! Reads the projects that were exported for Bloop, as Metals and Scala CLI do.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::Traces;
use crate::workers;
use crate::workspace::description::Description;
use crate::workspace::disk;

#[derive(Deserialize)]
struct File {
    project: Project,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Project {
    name: String,
    sources: Vec<PathBuf>,
    sources_globs: Option<Vec<Glob>>,
    dependencies: Vec<String>,
    classpath: Vec<PathBuf>,
    classes_dir: PathBuf,
    scala: Option<Scala>,
    platform: Option<Platform>,
}

#[derive(Deserialize)]
struct Glob {
    directory: PathBuf,
}

#[derive(Deserialize)]
struct Scala {
    version: String,
    options: Option<Vec<String>>,
}

#[derive(Deserialize)]
struct Platform {
    config: Option<Jvm>,
}

#[derive(Deserialize)]
struct Jvm {
    home: Option<PathBuf>,
}

/// The projects in a `.bloop` folder, the newest first.
pub fn read(folder: &Path, root: &Path) -> Traces {
    let mut files = disk::files_ending(folder, &[".json"]);
    files.sort_by_cached_key(|file| Reverse(disk::modified(file)));
    let size = |file: &PathBuf| file.metadata().map_or(0, |metadata| metadata.len());
    let projects = workers::map(&files, size, |file| serde_json::from_str::<File>(&disk::text(file)?).ok());
    let (files, projects): (_, Vec<_>) =
        files.into_iter().zip(projects).filter_map(|(path, file)| Some((path, file?.project))).unzip();
    let outputs = projects.iter().map(|project| (project.classes_dir.clone(), project.name.clone())).collect();
    let descriptions: Vec<_> = projects.into_iter().map(|project| project.describe(root, &outputs)).collect();
    // An export that was made before the build was moved speaks of other files.
    match descriptions.iter().flat_map(|it| &it.sources).any(|path| super::lies_in(path, root)) {
        true => Traces { descriptions, names_all_modules: true, files },
        false => Traces::default(),
    }
}

impl Project {
    fn describe(self, root: &Path, outputs: &FxHashMap<PathBuf, String>) -> Description {
        let (upstream, class_path): (Vec<_>, _) = self.classpath.into_iter().partition(|it| outputs.contains_key(it));
        let upstream = upstream.iter().map(|classes| outputs[classes].clone());
        let globs = self.sources_globs.into_iter().flatten().map(|glob| glob.directory);
        let (scala, options) = self.scala.map(|scala| (scala.version, scala.options)).unzip();
        let mut description = Description {
            name: self.name,
            sources: self.sources.into_iter().chain(globs).collect(),
            depends_on: self.dependencies.into_iter().chain(upstream).collect(),
            class_path,
            java_home: self.platform.and_then(|platform| platform.config?.home),
            scala,
            options: options.flatten(),
            ..Description::default()
        };
        description.paths_mut().for_each(|path| *path = root.join(&*path));
        description.sort_out_generated(root);
        description
    }
}
