//! `scalacore explain`

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;

use super::inputs::Search;
use super::{Console, Status};
use crate::check::{self, DEFAULT_FUEL, DerivationFormat, Options, Project, Subject};
use crate::explain::codes;
use crate::report::{Diagnostic, Severity, printable, terminal};
use crate::source::Problem;
use crate::workers;

const EXAMPLES: &str = "\
Examples:
  scalacore explain Store.scala:7      every step for the goals on line 7, whatever their verdicts
  scalacore explain narrow-parameter   what a code means, with a failing and a mended example
  scalacore explain                    list the codes";

/// Explain the goals on one line step by step, or describe a code
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// `FILE:LINE`, or a code such as `narrow-parameter`
    #[arg(value_name = "FILE:LINE | CODE")]
    subject: Option<String>,

    /// The steps that the solver may spend on one goal
    #[arg(long, value_name = "STEPS", default_value_t = DEFAULT_FUEL)]
    fuel: u64,

    #[command(flatten)]
    search: Search,
}

pub fn run(arguments: &Arguments, console: &Console) -> Status {
    let Some(subject) = &arguments.subject else { return console.print(list) };
    if let Some((file, line)) = place(subject) {
        return explain_line(arguments, file, line, console).unwrap_or_else(|problem| console.complain(&[problem]));
    }
    match codes::descriptions().find(|(code, _)| code == subject) {
        Some((code, description)) => console.print(|out| describe(out, code, description)),
        None if subject.contains(['.', '/', ':']) => {
            console.refuse(format!("`{subject}` names no line; write it as `Store.scala:7`"))
        }
        None => {
            let all: Vec<_> = codes::descriptions().map(|(code, _)| code).collect();
            let hint = match similar::get_close_matches(subject.as_str(), &all, 1, 0.6).first() {
                Some(closest) => format!("the closest is `{closest}`"),
                None => "`scalacore explain` lists them".into(),
            };
            console.refuse(format!("`{subject}` is not a code; {hint}"))
        }
    }
}

/// `FILE:LINE`, or `FILE:LINE:COLUMN` as it is copied from a message.
fn place(subject: &str) -> Option<(&str, usize)> {
    let split = |text| str::rsplit_once(text, ':').and_then(|(file, number)| Some((file, number.parse().ok()?)));
    split(subject).map(|(file, line)| split(file).unwrap_or((file, line)))
}

fn list(out: &mut dyn Write) -> io::Result<()> {
    codes::descriptions().try_for_each(|(code, description)| {
        writeln!(out, "{code:24} {}", description.lines().next().unwrap_or_default())
    })
}

/// Markdown for a terminal: an example is indented, and not fenced.
fn describe(out: &mut dyn Write, code: &str, description: &str) -> io::Result<()> {
    writeln!(out, "{code}\n")?;
    let mut is_example = false;
    for line in description.lines() {
        match line.starts_with("```") {
            true => is_example = !is_example,
            false => writeln!(out, "{}{line}", if is_example && !line.is_empty() { "    " } else { "" })?,
        }
    }
    Ok(())
}

fn explain_line(arguments: &Arguments, file: &str, line: usize, console: &Console) -> Result<Status, Problem> {
    let path = PathBuf::from(file);
    if path.is_dir() {
        return Err(Problem::new(file, "it is a folder; name a file in it"));
    }
    let project = Project::load(&arguments.search.request(&[path])?, &());
    let status = console.complain(&project.problems);
    let Some(subject) = project.subjects().next() else {
        return if status == Status::Passed { Err(Problem::new(file, "it is excluded")) } else { Ok(status) };
    };
    let source = subject.source();
    if line == 0 || line > source.text.lines().count() {
        return Err(Problem::new(file, format!("it has no line {line}")));
    }
    let diagnostics = workers::contain(|| goals_on(&project, subject, line, arguments.fuel));
    let diagnostics = diagnostics.map_err(|panic| Problem::bug(&source.name, &panic))?;
    let printed = console.print(|out| {
        if diagnostics.is_empty() {
            let goals = "type application, override, variance check or asked subtyping";
            writeln!(out, "{}:{line}: no {goals} begins on this line", printable(&source.name))?;
        }
        diagnostics.iter().try_for_each(|diagnostic| terminal::write(out, diagnostic, console.color))
    });
    console.note(project.class_path_notes());
    let fails = diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error);
    Ok(status.max(printed).max(if fails { Status::Failed } else { Status::Passed }))
}

fn goals_on(project: &Project, subject: Subject, line: usize, fuel: u64) -> Vec<Diagnostic> {
    let source = subject.source();
    let mut all = match subject {
        Subject::Scala(unit) => check::scala::explain_line(&project.world, unit, line, fuel),
        Subject::Fomega(_) => {
            let options =
                Options { fuel, explain: true, derivation: Some(DerivationFormat::Text), ..Options::default() };
            let mut all = check::fomega::check(source, &options).diagnostics;
            all.retain(|diagnostic| diagnostic.primary.location.start().line == line);
            all
        }
    };
    if let Subject::Scala(unit) = subject {
        all.extend(check::syntax_warnings(unit).filter(|warning| warning.primary.location.start().line == line));
    }
    all
}
