//! `scalacore core`

use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::inputs::Search;
use super::{Console, Status};
use crate::check::{DEFAULT_FUEL, Project, scala};
use crate::report::printable_lines;
use crate::source::Problem;
use crate::workers;

const EXAMPLES: &str = "\
Examples:
  scalacore core Store.scala                  see what its types mean in the calculus
  scalacore core Store.scala > store.fomega   `scalacore check store.fomega` has the same verdicts";

/// Print a Scala file's context and goals in the calculus, as a `.fomega` file
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Scala files or folders, or `-` for standard input
    #[arg(value_name = "PATH", required = true, value_hint = ValueHint::AnyPath)]
    paths: Vec<PathBuf>,

    #[command(flatten)]
    search: Search,
}

pub fn run(arguments: &Arguments, console: &Console) -> Status {
    let project = match arguments.search.request(&arguments.paths) {
        Ok(request) => Project::load(&request, &()),
        Err(problem) => return console.refuse(problem),
    };
    if let Some(source) = project.fomega.first() {
        return console.refuse(format!("{} is in the calculus already; `core` reads Scala", source.name));
    }
    let (units, mut problems, mut scripts) = (project.world.checked(), project.problems.clone(), Vec::new());
    for unit in units {
        match workers::contain(|| scala::script(&project.world, unit, DEFAULT_FUEL)) {
            // Each file has a context of its own.
            Ok(script) if units.len() > 1 => scripts.push(format!("{{\n{script}}}\n")),
            Ok(script) => scripts.push(script),
            Err(panic) => problems.push(Problem::bug(&unit.source.name, &panic)),
        }
    }
    console.note(project.class_path_notes());
    console.print(|out| out.write_all(printable_lines(&scripts.join("\n")).as_bytes())).max(console.complain(&problems))
}
