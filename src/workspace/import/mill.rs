//! Asks Mill to run the tasks that need no compile, and reads their results where it keeps them.

use std::path::PathBuf;

use rustc_hash::FxHashMap;

use super::Failure;
use super::process::{Session, excerpt};
use crate::workspace::description::Description;
use crate::workspace::traces::mill::{self, RESOLVING_TASKS};

const TASKS: &str = "sources,generatedSources,unmanagedClasspath,scalaVersion,allScalacOptions,showModuleDeps";

pub fn ask(session: &Session) -> Result<Vec<Description>, Failure> {
    let run = |resolving: &str| {
        let tasks = format!("__.{{{TASKS},{resolving}}}");
        // `-i` starts no server, and `-k` goes on after a task has failed.
        session.run(session.command(["-i", "-k", "--ticker", "false", &tasks]).env_remove("MILL_OUTPUT_DIR"))
    };
    let mut finished = run(RESOLVING_TASKS[0])?;
    if finished.output.contains("Cannot resolve") && dependencies(&finished.output).is_empty() {
        finished = run(RESOLVING_TASKS[1])?;
    }
    let mut listed = dependencies(&finished.output);
    if listed.is_empty() {
        return Err(session.failure(&finished));
    }
    let folders = mill::module_folders(&session.root.join("out"));
    let cached: Vec<_> = folders.iter().map(|folder| mill::describe(session.root, folder)).collect();
    let names: FxHashMap<_, _> = cached.iter().map(|module| (plain_name(&module.name), module.name.clone())).collect();
    let complete = |(module, folder): (Description, &PathBuf)| {
        // Mill keeps the results of modules that are no longer in the build.
        let depends_on =
            listed.remove(&plain_name(&module.name))?.iter().filter_map(|it| names.get(it).cloned()).collect();
        let failure = |task| failure(&finished.output, &module.name, task);
        let unresolved = module.unresolved.clone().map(|plain| failure("resolved").unwrap_or(plain));
        let ungenerated = (!folder.join("generatedSources.json").exists())
            .then(|| failure("generatedSources").unwrap_or("Mill did not generate its sources".into()));
        Some(Description { depends_on, is_partial: false, unresolved, ungenerated, ..module })
    };
    let mut modules: Vec<_> = cached.into_iter().zip(&folders).filter_map(complete).collect();
    for name in listed.into_keys() {
        let message = failure(&finished.output, &name, "sources").unwrap_or("Mill did not list its sources".into());
        modules.push(Description { name, unresolved: Some(message), ..Description::default() });
    }
    Ok(modules)
}

/// What `showModuleDeps` printed: each module, with those that it depends on.
fn dependencies(output: &str) -> FxHashMap<String, Vec<String>> {
    let module = |text: &str| {
        let mut lines =
            text.lines().map(|line| line.strip_prefix('[').and_then(|it| it.split_once("] ")).map_or(line, |it| it.1));
        let name = plain_name(lines.next()?.trim_end().strip_suffix(':')?);
        let others = lines.map_while(|line| line.strip_prefix("  ")).filter(|line| !line.ends_with("(runtime)"));
        Some((name, others.filter_map(|line| line.split_whitespace().next()).map(plain_name).collect()))
    };
    output.split("Module dependencies of ").skip(1).filter_map(module).collect()
}

/// A cross-built module is printed as `core[3.3.7].test` or `core.3_3_7.test`, and lies in `core/3.3.7/test`.
fn plain_name(printed: &str) -> String {
    printed.replace(['[', ',', '_'], ".").replace(']', "")
}

/// The last report of a task that failed, which ends where the next one begins.
fn failure(output: &str, module: &str, task: &str) -> Option<String> {
    let heading = plain_name(&format!("{module}.{task}"));
    let lines: Vec<_> = output.lines().collect();
    let is_heading =
        |line: &&str| plain_name(line.trim_start_matches("[error] ")).starts_with(heading.trim_start_matches('.'));
    let (first, rest) = lines[lines.iter().rposition(is_heading)?..].split_first()?;
    let rest = rest.iter().copied().take_while(|line| !line.starts_with("[error]"));
    Some(excerpt(&[first.trim_start_matches("[error] ")].into_iter().chain(rest).collect::<Vec<_>>().join("\n")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dependencies_and_failures_are_picked_from_the_output() {
        let output = "Module dependencies of app[3.3.7]:\n  core.3_3_7.jvm\n  lab (compile)\n  log (runtime)\n\
                      Module dependencies of lab:\n[error] lab.resolvedMvnDeps\nnot found\n  \
                      a.B.c(B.scala:1)\n[error] other";
        let listed = dependencies(output);
        assert_eq!(listed["app.3.3.7"], ["core.3.3.7.jvm", "lab"]);
        assert!(listed["lab"].is_empty());
        assert_eq!(failure(output, "lab", "resolved").unwrap(), "lab.resolvedMvnDeps\nnot found");
    }
}
