//! Reads the results of Mill's tasks, which it keeps in `out/<module>/<task>.json`.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::Traces;
use crate::workspace::description::Description;
use crate::workspace::disk::{self, name_of};

/// The task that resolves a module's libraries, as it is called from Mill 1.0 on, and before.
pub const RESOLVING_TASKS: [&str; 2] = ["resolvedMvnDeps", "resolvedIvyDeps"];

#[derive(Deserialize)]
struct Cached<T> {
    value: T,
}

/// The modules whose libraries were resolved.
pub fn read(root: &Path) -> Traces {
    let (mut traces, out) = (Traces::default(), root.join("out"));
    for folder in module_folders(&out) {
        let description = describe(root, &folder);
        if description.unresolved.is_none() && description.sources.iter().any(|path| super::lies_in(path, root)) {
            traces.descriptions.push(description);
            let tasks = ["compileClasspath", "allScalacOptions"].iter().chain(&RESOLVING_TASKS);
            traces.files.extend(tasks.map(|task| folder.join(format!("{task}.json"))));
        }
    }
    // Every run writes this, and so shows that the results which it left alone are still good.
    traces.files.push(out.join("mill-profile.json"));
    traces
}

/// The folders in `out` that belong to a module with sources. That of a root module is `out` itself.
pub fn module_folders(out: &Path) -> Vec<PathBuf> {
    let (mut pending, mut modules) = (vec![out.to_path_buf()], Vec::new());
    while let Some(folder) = pending.pop() {
        for entry in disk::entries(&folder).into_iter().rev() {
            let name = name_of(&entry.path);
            let is_mills_own = folder == out && (name.starts_with("mill-") || name.starts_with("mill."));
            if name == "sources.json" {
                modules.push(folder.clone());
            } else if entry.is_folder
                && !entry.is_link
                && !is_mills_own
                && !name.ends_with(".dest")
                && !name.ends_with(".super")
            {
                pending.push(entry.path);
            }
        }
    }
    modules
}

pub fn describe(root: &Path, folder: &Path) -> Description {
    let out = root.join("out");
    let paths =
        |task: &str| Some(value::<Vec<String>>(folder, task)?.iter().map(|it| root.join(path_of(it))).collect());
    let compiled: Option<Vec<PathBuf>> = paths("compileClasspath");
    let resolved = || {
        let libraries: Vec<PathBuf> = RESOLVING_TASKS.into_iter().find_map(paths)?;
        Some([libraries, paths("unmanagedClasspath").unwrap_or_default()].concat())
    };
    let upstream = |entry: &PathBuf| {
        entry
            .ends_with("compile.dest/classes")
            .then(|| Some(module_name(entry.ancestors().nth(2)?.strip_prefix(&out).ok()?)))?
    };
    let (depends_on, is_partial) = (compiled.iter().flatten().filter_map(upstream).collect(), compiled.is_none());
    let class_path = resolved().or(compiled);
    Description {
        name: module_name(folder.strip_prefix(&out).unwrap_or(folder)),
        sources: paths("sources").unwrap_or_default(),
        generated: paths("generatedSources").unwrap_or_default(),
        depends_on,
        is_partial,
        unresolved: class_path.is_none().then(|| "Mill did not resolve its libraries".into()),
        class_path: class_path.into_iter().flatten().filter(|entry| upstream(entry).is_none()).collect(),
        scala: value(folder, "scalaVersion"),
        options: value(folder, "allScalacOptions"),
        ..Description::default()
    }
}

fn module_name(below_out: &Path) -> String {
    below_out.iter().map(|segment| segment.to_string_lossy()).collect::<Vec<_>>().join(".")
}

fn value<T: DeserializeOwned>(folder: &Path, task: &str) -> Option<T> {
    serde_json::from_str::<Cached<T>>(&disk::text(&folder.join(format!("{task}.json")))?).ok().map(|it| it.value)
}

/// The path in `qref:v1:015daf72:/path`. Before Mill 0.11 there is no `v1`.
fn path_of(reference: &str) -> &str {
    let Some(rest) = reference.strip_prefix("qref:").or(reference.strip_prefix("ref:")) else { return reference };
    rest.splitn(if rest.starts_with('v') { 3 } else { 2 }, ':').last().unwrap_or(rest)
}
