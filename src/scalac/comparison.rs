//! Lines scalac's verdicts up with ours. Prints nothing.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::compiler::Failure;
use super::topic::Topic;
use super::verdicts::{Verdict, Verdicts};
use crate::check::{self, DerivationFormat, Options, Project};
use crate::report::{Diagnostic, Severity};
use crate::source::{Location, Position, Problem, Source, Span};
use crate::symbols::Unit;
use crate::workers;

/// The code of the note on a goal that holds by a step which scalac is known to refuse.
pub const KNOWN_DIFFERENCE: &str = "scalac-rejects";

/// What scalacore says of each Scala file of a project.
pub struct Findings {
    pub sources: Vec<Arc<Source>>,
    pub diagnostics: Vec<Vec<Diagnostic>>,
    pub problems: Vec<Problem>,
}

pub struct Comparison<'a> {
    pub compilers: &'a [Verdicts],
    pub findings: &'a Findings,
    /// Those that somebody rejects, in order
    pub lines: Vec<Line<'a>>,
}

pub struct Line<'a> {
    pub file: usize,
    pub source: &'a Source,
    pub number: usize,
    /// The line stands for a file that scalac failed on, and is not itself to blame.
    pub is_whole_file: bool,
    pub ours: Ours,
    pub diagnostics: Vec<&'a Diagnostic>,
    /// One for each compiler
    pub theirs: Vec<(Verdict<'a>, Outcome)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ours {
    Accepts,
    Rejects,
    Unknown,
}

/// In order of concern. Where releases differ, a line has the greatest of their outcomes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    /// Arises only beside another release that rejects the line.
    NeitherRejects,
    OutOfScope,
    NotReached,
    BothReject,
    Undecided,
    TimedOut,
    Crashed,
    OnlyScalacoreRejects,
    OnlyScalacRejects,
}

impl Findings {
    /// Comments that silence a diagnostic are not obeyed, since scalac does not obey them either.
    pub fn of(project: &Project, options: &Options) -> Self {
        let units: Vec<&Unit> = project.world.checked().iter().map(|unit| -> &Unit { unit }).collect();
        let mut findings = Self { sources: Vec::new(), diagnostics: Vec::new(), problems: Vec::new() };
        let checked = workers::map(&units, |unit| unit.source.text.len() as u64, |unit| check(project, unit, options));
        for (unit, checked) in units.into_iter().zip(checked) {
            findings.sources.push(Arc::clone(&unit.source));
            findings.diagnostics.push(checked.unwrap_or_else(|panic| {
                findings.problems.push(Problem::bug(&unit.source.name, &panic));
                let whole = Location::new(&unit.source, Span::new(0, unit.source.text.len()));
                vec![Diagnostic::new(Severity::Unknown, "bug", whole, "a bug in scalacore stopped the check")]
            }));
        }
        findings
    }

    /// Adds the derivations of the files in which scalac rejects something. Those of all files would be too many.
    pub fn derive(&mut self, project: &Project, options: &Options, compilers: &[Verdicts]) {
        let options = Options { derivation: Some(DerivationFormat::Text), ..options.clone() };
        for (file, unit) in project.world.checked().iter().enumerate() {
            if compilers.iter().any(|verdicts| verdicts.rejected_lines(file).next().is_some())
                && let Ok(diagnostics) = check(project, unit, &options)
            {
                self.diagnostics[file] = diagnostics;
            }
        }
    }
}

fn check(project: &Project, unit: &Unit, options: &Options) -> Result<Vec<Diagnostic>, String> {
    let mut diagnostics = workers::contain(|| check::scala::check(&project.world, unit, options))?.diagnostics;
    let unread = |&fault| {
        Diagnostic::new(Severity::Unknown, "syntax", Location::new(&unit.source, fault), "could not parse this")
    };
    diagnostics.extend(unit.faults.iter().map(unread));
    diagnostics.sort_by_key(|diagnostic| (diagnostic.severity, diagnostic.primary.location.span.start));
    Ok(diagnostics)
}

impl<'a> Comparison<'a> {
    pub fn new(findings: &'a Findings, compilers: &'a [Verdicts]) -> Self {
        let lines = (0..findings.sources.len()).flat_map(|file| lines_of(file, findings, compilers)).collect();
        Self { compilers, findings, lines }
    }

    pub fn disagrees(&self) -> bool {
        self.lines.iter().any(|line| line.outcome().is_disagreement())
    }

    pub fn counts(&self) -> BTreeMap<Outcome, usize> {
        let mut counts = BTreeMap::new();
        self.lines.iter().for_each(|line| *counts.entry(line.outcome()).or_default() += 1);
        counts
    }
}

fn lines_of<'a>(file: usize, findings: &'a Findings, compilers: &'a [Verdicts]) -> Vec<Line<'a>> {
    let (source, diagnostics) = (&*findings.sources[file], &findings.diagnostics[file]);
    let rejected: BTreeSet<_> = compilers.iter().flat_map(|verdicts| verdicts.rejected_lines(file)).collect();
    let mut rows: BTreeMap<_, Vec<_>> = rejected.iter().map(|&number| (number, Vec::new())).collect();
    // Errors come first, so the other diagnostics find their rows made.
    for diagnostic in diagnostics {
        let lines = reach(&diagnostic.primary.location);
        if diagnostic.severity == Severity::Error {
            let number = rejected.range(lines.clone()).next().unwrap_or(lines.start());
            rows.entry(*number).or_default().push(diagnostic);
        } else {
            rows.range_mut(lines).for_each(|(_, row)| row.push(diagnostic));
        }
    }
    let line = |(number, diagnostics): (usize, Vec<&'a Diagnostic>)| {
        let ours = Ours::of(&diagnostics);
        let errors = diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Error);
        let column = errors.map(|error| error.primary.location.start().column).min().unwrap_or(1);
        let verdicts = compilers.iter().map(|verdicts| verdicts.at(file, number, column));
        let theirs = verdicts.map(|verdict| (verdict, Outcome::of(ours, verdict))).collect();
        Line { file, source, number, is_whole_file: false, ours, diagnostics, theirs }
    };
    let mut lines: Vec<_> = rows.into_iter().map(line).collect();
    let is_told = |index: usize| lines.iter().any(|line| matches!(line.theirs[index].0, Verdict::Failed(_)));
    if compilers.iter().enumerate().any(|(index, verdicts)| verdicts.failure_in(file).is_some() && !is_told(index)) {
        let ours = Ours::of(&diagnostics.iter().collect::<Vec<_>>());
        let verdicts = compilers.iter().map(|all| all.failure_in(file).map_or(Verdict::NotReached, Verdict::Failed));
        let theirs = verdicts.map(|verdict| (verdict, Outcome::of(ours, verdict))).collect();
        lines.insert(0, Line { file, source, number: 1, is_whole_file: true, ours, diagnostics: Vec::new(), theirs });
    }
    lines
}

/// The lines on which scalac might put the same error: those of the span, and the closing bracket of a `summon`.
fn reach(location: &Location) -> std::ops::RangeInclusive<usize> {
    let after = &location.source.text[location.span.end as usize..];
    let gap = &after[..after.len() - after.trim_start().len()];
    let further = if after[gap.len()..].starts_with(']') { gap.matches('\n').count() } else { 0 };
    location.start().line..=location.end().line + further
}

impl Line<'_> {
    pub fn outcome(&self) -> Outcome {
        self.theirs.iter().map(|&(_, outcome)| outcome).max().unwrap_or(Outcome::NeitherRejects)
    }

    pub fn text(&self) -> &str {
        self.source.line_span(self.number).map_or("", |span| self.source.slice(span))
    }

    /// The diagnostics behind our verdict, without the derivations.
    pub fn remarks(&self) -> impl Iterator<Item = &Diagnostic> {
        let is_wanted = |diagnostic: &&Diagnostic| match self.ours {
            Ours::Rejects => diagnostic.severity == Severity::Error,
            Ours::Unknown | Ours::Accepts => diagnostic.code != "derivation",
        };
        self.diagnostics.iter().copied().filter(is_wanted)
    }

    /// The proofs of what scalac alone rejects: those of the narrowest goals around its error, or else all on the line.
    pub fn derivations(&self) -> Vec<&str> {
        let disputed = self.theirs.iter().find(|&&(_, outcome)| outcome == Outcome::OnlyScalacRejects);
        let Some(&(Verdict::Rejects(errors), _)) = disputed else { return Vec::new() };
        let mut notes: Vec<_> = self.diagnostics.iter().filter(|note| note.code == "derivation").collect();
        if let Some(error) = errors.iter().max_by_key(|error| error.topic) {
            let at = Position { line: self.number, column: error.column };
            // An argument is blamed for the application around it, and missing evidence lies past the `summon`.
            let is_evidence = error.code == Some(172);
            let locations = notes.iter().map(|note| &note.primary.location);
            let around = locations.filter(|location| location.start() < at && (is_evidence || at < location.end()));
            let length = |span: &Span| span.end - span.start;
            let spans = around.map(|location| location.span);
            if let Some(span) = if is_evidence { spans.max_by_key(length) } else { spans.min_by_key(length) } {
                notes.retain(|note| note.primary.location.span == span);
            }
        }
        // The last goal of a place is the one that was asked for; those before it are its kindings.
        notes.iter().rev().filter_map(|note| note.detail.as_deref()).collect()
    }
}

impl Ours {
    fn of(diagnostics: &[&Diagnostic]) -> Self {
        match diagnostics.iter().map(|diagnostic| diagnostic.severity).min() {
            Some(Severity::Error) => Self::Rejects,
            Some(Severity::Unknown) => Self::Unknown,
            Some(Severity::Warning | Severity::Note) | None => Self::Accepts,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Accepts => "accepts",
            Self::Rejects => "rejects",
            Self::Unknown => "unknown",
        }
    }
}

impl Outcome {
    fn of(ours: Ours, theirs: Verdict) -> Self {
        let errors = match theirs {
            Verdict::Rejects(errors) => errors,
            Verdict::Accepts if ours == Ours::Rejects => return Self::OnlyScalacoreRejects,
            Verdict::Accepts => return Self::NeitherRejects,
            Verdict::NotReached => return Self::NotReached,
            Verdict::Failed(Failure::Timeout) => return Self::TimedOut,
            Verdict::Failed(Failure::Crash { .. } | Failure::Refusal { .. }) => return Self::Crashed,
        };
        match (errors.iter().map(|error| error.topic).max().unwrap_or(Topic::Terms), ours) {
            (Topic::Types | Topic::Conformance | Topic::Overflow, Ours::Rejects) => Self::BothReject,
            (Topic::Overflow, _) => Self::Crashed,
            (Topic::Types, Ours::Accepts) => Self::OnlyScalacRejects,
            (Topic::Types | Topic::Names, Ours::Unknown) => Self::Undecided,
            (Topic::Conformance | Topic::Names | Topic::Terms, _) => Self::OutOfScope,
        }
    }

    pub fn is_disagreement(self) -> bool {
        self >= Self::TimedOut
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::NeitherRejects => "neither-rejects",
            Self::OutOfScope => "out-of-scope",
            Self::NotReached => "scalac-not-reached",
            Self::BothReject => "both-reject",
            Self::Undecided => "undecided",
            Self::TimedOut => "scalac-timed-out",
            Self::Crashed => "scalac-crashed",
            Self::OnlyScalacoreRejects => "only-scalacore-rejects",
            Self::OnlyScalacRejects => "only-scalac-rejects",
        }
    }
}

impl Verdict<'_> {
    pub fn name(self) -> &'static str {
        match self {
            Self::Accepts => "accepts",
            Self::Rejects(_) => "rejects",
            Self::Failed(Failure::Timeout) => "times-out",
            Self::Failed(_) => "crashes",
            Self::NotReached => "none",
        }
    }
}
