//! The command line: a file for each subcommand, and what they share. Decides no verdict.

mod check;
mod compare;
mod completions;
mod core;
mod explain;
mod import;
mod prelude;
mod reports;
mod search;
mod server;

mod console;
mod inputs;
mod progress;
mod scalac;
mod watch;

use std::process::ExitCode;

use clap::{ColorChoice, Parser, Subcommand};

use self::console::Console;
use crate::source::Problem;
use crate::workers;

const EXAMPLES: &str = "\
Examples:
  scalacore check src                    check every source file under a folder
  scalacore check --fix Store.scala      apply the first fix of each error
  scalacore explain narrow-parameter     describe a code

Exit status: 0 if nothing fails, 1 if a goal fails, 2 for a wrong call or unreadable input,
101 for a bug in scalacore.";

/// Checks the types written in Scala: bounds, kinds, variance and overrides
#[derive(Parser)]
#[command(name = "scalacore", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,

    /// When to use colour; `auto` honours NO_COLOR
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", display_order = 900)]
    color: ColorChoice,

    /// How many threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "N", display_order = 901, value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Arguments),
    Import(import::Arguments),
    Explain(explain::Arguments),
    Core(core::Arguments),
    Compare(compare::Arguments),
    Reports(reports::Arguments),
    Search(search::Arguments),
    Server(server::Arguments),
    Completions(completions::Arguments),
    Prelude(prelude::Arguments),
}

/// The exit status. Where several apply, the greatest is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Passed = 0,
    Failed = 1,
    /// A wrong call, or unreadable input
    Refused = 2,
    Bug = 101,
}

/// Runs the command that the process was given.
pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    workers::quiet_contained_panics();
    workers::set_threads(arguments.threads.map_or(0, usize::from));
    let console = Console::new(arguments.color);
    let status = workers::on_deep_stack(|| match arguments.command {
        Command::Check(arguments) => check::run(&arguments, &console),
        Command::Import(arguments) => import::run(&arguments, &console),
        Command::Explain(arguments) => explain::run(&arguments, &console),
        Command::Prelude(arguments) => prelude::run(&arguments, &console),
        Command::Core(arguments) => core::run(&arguments, &console),
        Command::Compare(arguments) => compare::run(&arguments, &console),
        Command::Reports(arguments) => reports::run(&arguments, &console),
        Command::Search(arguments) => search::run(&arguments, &console),
        Command::Server(arguments) => server::run(&arguments, &console),
        Command::Completions(arguments) => completions::run(&arguments, &console),
    });
    ExitCode::from(status as u8)
}

impl Status {
    fn of(problem: &Problem) -> Self {
        if problem.is_bug { Self::Bug } else { Self::Refused }
    }
}
