//! `scalacore compare`

use clap::{Args, ValueEnum};

use super::inputs::Inputs;
use super::scalac::{Compilers, Waiting};
use super::{Console, Status};
use crate::check::{DEFAULT_FUEL, Options};
use crate::scalac::render::{json, markdown, terminal};
use crate::scalac::{Comparison, Findings, Verdicts};

const EXAMPLES: &str = "\
Examples:
  scalacore compare Store.scala                                     use the scalac on the PATH
  scalacore compare Store.scala --scala-version 3.3.9 --scala-version 3.9.0
  scalacore compare Store.scala --format markdown                   write a bug report
  scalacore compare src --class-path cats.jar -- -Xkind-projector   give both a library, and scalac an option

Exit status: 0 if they agree, 1 if they disagree or scalac crashes or times out, 2 if scalac cannot be run.";

/// Run the real Scala 3 compiler too, and line up the two verdicts on each line
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// How to print the comparison
    #[arg(long, value_enum, default_value_t = Format::Terminal)]
    format: Format,

    /// The steps that the solver may spend on one goal
    #[arg(long, value_name = "STEPS", default_value_t = DEFAULT_FUEL)]
    fuel: u64,

    #[command(flatten)]
    inputs: Inputs,

    #[command(flatten)]
    compilers: Compilers,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Terminal,
    Json,
    /// A bug report
    Markdown,
}

pub fn run(arguments: &Arguments, console: &Console) -> Status {
    let project = match arguments.inputs.load() {
        Ok(project) => project,
        Err(problem) => return console.refuse(problem),
    };
    // Without a file that could not be read, scalac's verdicts on the others would mislead.
    if !project.problems.is_empty() {
        return console.complain(&project.problems);
    }
    if project.world.checked().is_empty() {
        return console.refuse("there is no Scala file to compare; scalac does not read `.fomega` files");
    }
    let options = Options { fuel: arguments.fuel, verify: true, fixes: true, ..Options::default() };
    let settings = arguments.compilers.settings().with_class_path(&arguments.inputs.search.class_path);
    let mut findings = Findings::of(&project, &options);
    let measured = Waiting::on(console, |waiting| {
        let compilers = arguments.compilers.find(waiting)?;
        compilers.iter().map(|compiler| Verdicts::measure(compiler, &findings.sources, &settings, waiting)).collect()
    });
    let verdicts: Vec<_> = match measured {
        Ok(verdicts) => verdicts,
        Err(status) => return status,
    };
    findings.derive(&project, &options, &verdicts);
    console.note(project.class_path_notes());

    let comparison = Comparison::new(&findings, &verdicts);
    let width = ::console::Term::stdout().size_checked().map_or(120, |(_, columns)| columns.into());
    let printed = console.print(|out| match arguments.format {
        Format::Terminal => terminal::write(out, &comparison, width, console.color),
        Format::Json => json::write(out, &comparison),
        Format::Markdown => markdown::write(out, &comparison, &settings),
    });
    let verdict = if comparison.disagrees() { Status::Failed } else { Status::Passed };
    verdict.max(printed).max(console.complain(&findings.problems))
}
