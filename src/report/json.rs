//! The report as one JSON object. Scripts rely on these structs: fields may be added, and never changed.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::Serialize;

use super::{Outcome, escape, summary};
use crate::source::Location;

#[derive(Serialize)]
struct Report<'a> {
    diagnostics: Vec<Diagnostic<'a>>,
    problems: Vec<Problem<'a>>,
    summary: Summary<'a>,
}

#[derive(Serialize)]
pub struct Diagnostic<'a> {
    #[serde(flatten)]
    place: Place<'a>,
    severity: &'static str,
    code: &'static str,
    message: &'a str,
    reasons: &'a [String],
    counterexample: Option<&'a str>,
    labels: Vec<Label<'a>>,
    fixes: Vec<Fix<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    detail: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    missing_package: Option<&'a str>,
}

#[derive(Serialize)]
struct Place<'a> {
    file: &'a str,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

#[derive(Serialize)]
struct Label<'a> {
    #[serde(flatten)]
    place: Place<'a>,
    message: &'a str,
    primary: bool,
}

#[derive(Serialize)]
struct Fix<'a> {
    title: &'a str,
    edits: Vec<Edit<'a>>,
}

#[derive(Serialize)]
struct Edit<'a> {
    #[serde(flatten)]
    place: Place<'a>,
    text: &'a str,
}

#[derive(Serialize)]
struct Problem<'a> {
    file: &'a str,
    line: Option<usize>,
    column: Option<usize>,
    message: &'a str,
    bug: bool,
}

#[derive(Serialize)]
struct Summary<'a> {
    files: usize,
    goals: usize,
    holds: usize,
    fails: usize,
    unknown: usize,
    skipped: usize,
    expressions: usize,
    typed: usize,
    silenced: usize,
    unknown_by_code: BTreeMap<&'a str, usize>,
    missing_packages: Vec<&'a str>,
    left_out: usize,
    wanting_dependencies: usize,
}

pub fn write(out: &mut dyn Write, outcome: &Outcome) -> io::Result<()> {
    let counts = outcome.report.summary;
    let summary = Summary {
        files: counts.files,
        goals: counts.goals(),
        holds: counts.holds,
        fails: counts.fails,
        unknown: counts.unknown,
        skipped: counts.skipped,
        expressions: counts.expressions,
        typed: counts.typed,
        silenced: outcome.silenced,
        unknown_by_code: summary::unknown_by_code(outcome).into_iter().collect(),
        missing_packages: summary::missing_packages(outcome),
        left_out: outcome.left_out,
        wanting_dependencies: outcome.wanting_dependencies(),
    };
    let diagnostics = outcome.report.diagnostics.iter().map(Diagnostic::from).collect();
    write_value(out, &Report { diagnostics, problems: outcome.problems.iter().map(Problem::from).collect(), summary })
}

/// Writes any value on one line. JSON allows some unprintable characters raw; these are escaped too.
pub fn write_value(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    writeln!(out, "{}", escape::printable(&serde_json::to_string(value)?))
}

impl<'a> From<&'a super::Diagnostic> for Diagnostic<'a> {
    fn from(diagnostic: &'a super::Diagnostic) -> Self {
        let label = |(index, label): (usize, &'a super::Label)| Label {
            place: Place::from(&label.location),
            message: &label.message,
            primary: index == 0,
        };
        let edit = |edit: &'a super::Edit| Edit { place: Place::from(&edit.location), text: &edit.text };
        let fix = |fix: &'a super::Fix| Fix { title: &fix.title, edits: fix.edits.iter().map(edit).collect() };
        Self {
            place: Place::from(&diagnostic.primary.location),
            severity: diagnostic.severity.name(),
            code: diagnostic.code,
            message: &diagnostic.message,
            reasons: &diagnostic.reasons,
            counterexample: diagnostic.counterexample.as_deref(),
            labels: std::iter::once(&diagnostic.primary).chain(&diagnostic.labels).enumerate().map(label).collect(),
            fixes: diagnostic.fixes.iter().map(fix).collect(),
            help: diagnostic.help.as_deref(),
            detail: diagnostic.detail.as_deref(),
            missing_package: diagnostic.missing_package.as_deref(),
        }
    }
}

impl<'a> From<&'a Location> for Place<'a> {
    fn from(location: &'a Location) -> Self {
        let (start, end) = (location.start(), location.end());
        let file = &location.source.name;
        Self { file, line: start.line, column: start.column, end_line: end.line, end_column: end.column }
    }
}

impl<'a> From<&'a crate::source::Problem> for Problem<'a> {
    fn from(problem: &'a crate::source::Problem) -> Self {
        let (line, column) = problem.position.map(|position| (position.line, position.column)).unzip();
        Self { file: &problem.file, line, column, message: &problem.message, bug: problem.is_bug }
    }
}
