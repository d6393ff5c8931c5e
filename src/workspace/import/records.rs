//! Reads the answer that our scripts for sbt and Gradle write: a key, a tab and a value on each line.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::Failure;
use super::process::{Session, excerpt};
use crate::source::walk::identity;
use crate::workspace::description::Description;
use crate::workspace::disk;

/// Runs a tool, and tells its script where to write.
pub fn ask(session: &Session, command: &mut std::process::Command) -> Result<Vec<Description>, Failure> {
    let answer = session.scratch().join("answer");
    let finished = session.run(command.env("SCALACORE_ANSWER", &answer))?;
    // Without the last line, the tool died on the way, and modules are lacking.
    let text =
        disk::text(&answer).filter(|text| text.ends_with("end\t\n")).ok_or_else(|| session.failure(&finished))?;
    let modules = format!("\n{text}");
    Ok(modules.split("\nmodule\t").skip(1).map(|records| describe(session.root, records)).collect())
}

fn describe(root: &Path, records: &str) -> Description {
    let (name, records) = records.split_once('\n').unwrap_or((records, ""));
    let mut module = Description { name: name.into(), ..Description::default() };
    let mut compiled: Option<Vec<PathBuf>> = None;
    for (key, value) in records.lines().filter_map(|line| line.split_once('\t')) {
        // A line end within a value is written as a form feed.
        let message = || Some(excerpt(&value.replace('\x0c', "\n").replace('\t', "  ")));
        match key {
            "source" => module.sources.push(identity(value.as_ref())),
            "generated" => module.generated.push(identity(value.as_ref())),
            "files" => compiled = Some(Vec::new()),
            "file" => compiled.get_or_insert_default().push(identity(value.as_ref())),
            "depends" => module.depends_on.push(value.into()),
            "entry" => module.class_path.push(value.into()),
            "java" => module.java_home = Some(value.into()),
            "scala" => module.scala = Some(value.into()),
            "options" => module.options = Some(Vec::new()),
            "option" => module.options.get_or_insert_default().push(value.into()),
            "unresolved" => module.unresolved = message(),
            "ungenerated" => module.ungenerated = message(),
            _ => {}
        }
    }
    module.sort_out_generated(root);
    compiled.into_iter().for_each(|files| reconcile(root, &mut module, files));
    module
}

/// Keeps the folders, so that new files in them count, and lists the files in which the build departs from them.
fn reconcile(root: &Path, module: &mut Description, compiled: Vec<PathBuf>) {
    let in_folders = module.sources.iter().flat_map(|folder| disk::sources_under(folder)).map(|found| found.identity);
    let listed: FxHashSet<_> = compiled.iter().collect();
    module.excluded = in_folders.filter(|file| !listed.contains(file)).collect();
    let is_elsewhere = |file: &PathBuf| !module.sources.iter().chain(&module.generated).any(|it| file.starts_with(it));
    let elsewhere: Vec<_> = compiled.into_iter().filter(is_elsewhere).collect();
    module.sources.extend(elsewhere);
    module.sort_out_generated(root);
}
