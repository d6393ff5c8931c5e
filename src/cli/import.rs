//! `scalacore import`, the one command that runs a build tool.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use clap::{Args, ValueEnum, ValueHint};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

use super::scalac::Waiting;
use super::{Console, Status};
use crate::report::printable;
use crate::scalac::{Observer, Obstacle};
use crate::workspace::Tool;
use crate::workspace::import::{self, Failure, Imported, Progress, Request};

#[cfg(unix)]
const SIGNALS: &[i32] = &[SIGINT, SIGTERM, signal_hook::consts::SIGHUP, signal_hook::consts::SIGQUIT];
#[cfg(not(unix))]
const SIGNALS: &[i32] = &[SIGINT, SIGTERM];

/// Ask the build in this folder for its modules and libraries, and store them for `check`
///
/// This runs the build's own code, so use it only on a build that you trust. Nothing needs to compile.
#[derive(Args)]
pub struct Arguments {
    /// The build tool, where the folder has definitions for several
    #[arg(long, value_name = "TOOL")]
    tool: Option<ToolName>,

    /// The program to run, perhaps with arguments [default: the build's wrapper script, or the tool on the PATH]
    #[arg(long, value_name = "COMMAND", value_hint = ValueHint::CommandName)]
    command: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum ToolName {
    Sbt,
    Mill,
    Gradle,
    Maven,
    ScalaCli,
}

pub fn run(arguments: &Arguments, console: &Console) -> Status {
    let command = match arguments.command.as_deref().map(shlex::split) {
        Some(Some(words)) if !words.is_empty() => Some(words),
        Some(_) => return console.refuse("`--command` is empty, or has a quote that is not closed"),
        None => None,
    };
    let (is_interrupted, received) = (Arc::new(AtomicBool::new(false)), Arc::new(AtomicUsize::new(0)));
    for &signal in SIGNALS {
        let registered = flag::register_usize(signal, Arc::clone(&received), signal as usize);
        if let Err(error) = registered.and_then(|_| flag::register(signal, Arc::clone(&is_interrupted))) {
            return console.refuse(format!("could not prepare for an interruption: {error}"));
        }
    }
    let request = Request {
        folder: Path::new("."),
        tool: arguments.tool.map(Tool::from),
        command,
        is_interrupted: &is_interrupted,
    };
    let result = Waiting::on(console, |waiting| {
        let tell = |progress: Progress| match progress {
            Progress::Event(message) => waiting.event(message),
            Progress::Waiting(message) => waiting.waiting(message),
        };
        import::run(&request, &tell).map_err(|Failure(message)| Obstacle(message))
    });
    if result.is_err() && is_interrupted.load(Ordering::Relaxed) {
        // The tool is stopped, so the signal can have its way, and a shell learns of it.
        signal_hook::low_level::emulate_default_handler(received.load(Ordering::Relaxed) as i32).ok();
    }
    result.map_or_else(|status| status, |imported| summarize(&imported, console))
}

fn summarize(Imported { tool, file, resolved, unresolved, ungenerated }: &Imported, console: &Console) -> Status {
    warn("did not resolve", unresolved, console);
    warn("may lack generated sources", ungenerated, console);
    let total = resolved + unresolved.len();
    let share = if unresolved.is_empty() { total.to_string() } else { format!("{resolved} of {total}") };
    let noun = if total == 1 { "module" } else { "modules" };
    console
        .print(|out| writeln!(out, "imported {share} {noun} from {tool} into {}", printable(&file.to_string_lossy())))
}

/// One cause often stops many modules, and is told once.
fn warn(what: &str, modules: &[(String, String)], console: &Console) {
    let label = if console.error_color { "\x1b[1;33mwarning\x1b[0m" } else { "warning" };
    let is_first = |(index, (_, message)): &(usize, &(_, String))| !modules[..*index].iter().any(|it| it.1 == *message);
    for (_, (_, message)) in modules.iter().enumerate().filter(is_first) {
        let names: Vec<_> = modules.iter().filter(|it| it.1 == *message).map(|(name, _)| format!("`{name}`")).collect();
        console.print_aside(|out| {
            writeln!(out, "{label}: {} {what}", printable(&names.join(", ")))?;
            message.lines().try_for_each(|line| writeln!(out, "  {}", printable(line)))
        });
    }
}

impl From<ToolName> for Tool {
    fn from(name: ToolName) -> Self {
        match name {
            ToolName::Sbt => Self::Sbt,
            ToolName::Mill => Self::Mill,
            ToolName::Gradle => Self::Gradle,
            ToolName::Maven => Self::Maven,
            ToolName::ScalaCli => Self::ScalaCli,
        }
    }
}
