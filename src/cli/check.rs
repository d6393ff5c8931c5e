//! `scalacore check`

use std::io::{self, IsTerminal, Write};
use std::mem::ManuallyDrop;

use clap::{Args, ValueEnum};

use super::inputs::Inputs;
use super::progress::Bar;
use super::watch::Snapshot;
use super::{Console, Status};
use crate::calculus::latex_document;
use crate::check::{DEFAULT_FUEL, DerivationFormat, Options, Project, Request};
use crate::report::summary::counted;
use crate::report::{Outcome, fixes, json, lines, printable, sarif, summary, terminal};

const EXAMPLES: &str = "\
Examples:
  scalacore check src                                    check a folder
  scalacore check A.scala --source-path lib-sources.jar  read a library's declarations too
  scalacore check --diff src                             show the fixes that --fix would apply
  scalacore check --strict --format github .             annotate a pull request
  scalacore check --derivation=latex a.fomega > a.tex    typeset each goal's proof";

/// Check the types written in Scala files, or the goals of `.fomega` files
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// How to print the findings
    #[arg(long, value_enum, default_value_t = Format::Terminal)]
    format: Format,

    /// Exit with 1 on an unknown or a warning too, and list the unknowns
    #[arg(long)]
    strict: bool,

    /// List the goals that could not be decided
    #[arg(long)]
    show_unknown: bool,

    /// Give the long form of each error
    #[arg(long)]
    explain: bool,

    /// Print the first fix of each error as a diff, and the findings on standard error
    #[arg(long, conflicts_with_all = ["fix", "format"])]
    diff: bool,

    /// Apply the first fix of each error, then report what is left
    #[arg(long, conflicts_with = "watch")]
    fix: bool,

    /// Check again whenever a file changes
    #[arg(long)]
    watch: bool,

    /// Have the kernel replay every derivation
    #[arg(long, help_heading = "Proofs")]
    verify: bool,

    /// The steps that the solver may spend on one goal
    #[arg(long, help_heading = "Proofs", value_name = "STEPS", default_value_t = DEFAULT_FUEL)]
    fuel: u64,

    /// Print the derivation of each goal that holds
    #[arg(long, help_heading = "Proofs", value_name = "FORM")]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "text")]
    derivation: Option<Notation>,

    /// Print the steps of `eval` and `normalize` in `.fomega` files
    #[arg(long, help_heading = "Proofs")]
    trace: bool,

    #[command(flatten)]
    inputs: Inputs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Terminal,
    Json,
    Concise,
    Github,
    Sarif,
}

#[derive(Clone, Copy, ValueEnum)]
enum Notation {
    Text,
    Latex,
}

pub fn run(arguments: &Arguments, console: &Console) -> Status {
    if arguments.inputs.reads_stdin() && (arguments.fix || arguments.watch) {
        return console.refuse("`--fix` and `--watch` need files, not standard input; `--diff` shows the fixes");
    }
    let request = match arguments.inputs.request() {
        Ok(request) => request,
        Err(problem) => return console.refuse(problem),
    };
    if arguments.watch {
        return watch(arguments, &request, console);
    }
    // The process is about to end, which frees memory sooner than dropping would.
    let mut checked = ManuallyDrop::new(arguments.check(&request));
    let mut status = Status::Passed;
    if arguments.fix {
        let patches = fixes::plan(&checked.1);
        status = patches.iter().map(|patch| apply(patch, console)).fold(status, Status::max);
        if !patches.is_empty() {
            *checked = arguments.check(&request);
        }
    }
    status.max(arguments.report(&checked.1, console))
}

fn apply(patch: &fixes::Patch, console: &Console) -> Status {
    match patch.rewrite().and_then(|rewrite| rewrite.save().map(|()| rewrite.name)) {
        Ok(name) => {
            console.print_aside(|out| writeln!(out, "fixed {}: {}", printable(&name), counted(patch.edits(), "edit")));
            Status::Passed
        }
        Err(problem) => console.refuse(problem),
    }
}

/// Ends only when nobody reads the output any more, or when interrupted.
fn watch(arguments: &Arguments, request: &Request, console: &Console) -> Status {
    let clears = io::stdout().is_terminal() && arguments.format == Format::Terminal;
    let mut folders = Vec::new();
    loop {
        // Taken first, so that a save during the check is not missed.
        let before = Snapshot::take(request, &folders);
        let project = Project::load(request, &Bar::new());
        if project.watched != folders {
            folders = project.watched;
            continue;
        }
        let outcome = project.check(&arguments.options(), &Bar::new());
        console.print(|out| out.write_all(if clears { b"\x1b[2J\x1b[H" } else { b"" }));
        let status = arguments.report(&outcome, console);
        if console.is_closed() {
            return status;
        }
        console.print_aside(|out| writeln!(out, "watching for changes; Ctrl-C stops"));
        before.wait(request, &folders);
    }
}

impl Arguments {
    fn check(&self, request: &Request) -> (Project, Outcome) {
        let bar = Bar::new();
        let project = Project::load(request, &bar);
        let outcome = project.check(&self.options(), &bar);
        (project, outcome)
    }

    fn options(&self) -> Options {
        let derivation = self.derivation.map(|notation| match notation {
            Notation::Text => DerivationFormat::Text,
            Notation::Latex => DerivationFormat::Latex,
        });
        let Self { fuel, verify, explain, trace, .. } = *self;
        let fixes = self.fix || self.format != Format::Concise;
        Options { fuel, verify, explain, derivation, trace, fixes, lists_skipped: self.show_unknown }
    }

    fn report(&self, outcome: &Outcome, console: &Console) -> Status {
        let verdict = if outcome.passes(self.strict) { Status::Passed } else { Status::Failed };
        let printed = if self.diff {
            console.print_aside(|out| self.write(out, outcome, console.error_color));
            let show = |patch: &fixes::Patch| match patch.rewrite() {
                Ok(rewrite) => console.print(|out| fixes::write_diff(out, &rewrite, console.color)),
                Err(problem) => console.refuse(problem),
            };
            fixes::plan(outcome).iter().map(show).fold(Status::Passed, Status::max)
        } else if self.prints_document() {
            console.print_aside(|out| self.write(out, outcome, console.error_color));
            let proofs = outcome.report.diagnostics.iter().filter(|it| it.code == "derivation").filter_map(|it| {
                let location = &it.primary.location;
                Some((format!("{}:{}", location.source.name, location.start().line), it.detail.as_deref()?))
            });
            console.print(|out| out.write_all(latex_document(proofs).as_bytes()))
        } else {
            console.print(|out| self.write(out, outcome, console.color))
        };
        verdict.max(printed).max(console.complain(&outcome.problems))
    }

    fn prints_document(&self) -> bool {
        matches!((self.derivation, self.format), (Some(Notation::Latex), Format::Terminal))
    }

    fn write(&self, out: &mut dyn Write, outcome: &Outcome, color: bool) -> io::Result<()> {
        // Whatever makes the run fail is shown.
        let show_unknown = self.show_unknown || self.strict;
        let mut shown = outcome.shown(show_unknown).filter(|it| it.code != "derivation" || !self.prints_document());
        match self.format {
            Format::Json => return json::write(out, outcome),
            Format::Sarif => return sarif::write(out, outcome, show_unknown),
            Format::Terminal => shown.try_for_each(|diagnostic| terminal::write(out, diagnostic, color))?,
            Format::Concise => shown.try_for_each(|diagnostic| lines::write_concise(out, diagnostic))?,
            Format::Github => {
                shown.try_for_each(|diagnostic| lines::write_github(out, diagnostic))?;
                outcome.problems.iter().try_for_each(|problem| lines::write_github_problem(out, problem))?;
            }
        }
        let checked_nothing = outcome.report.summary.files == 0 && !outcome.problems.is_empty();
        if checked_nothing { Ok(()) } else { summary::write(out, outcome, show_unknown) }
    }
}
