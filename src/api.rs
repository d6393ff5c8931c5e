//! The public interface. Its types are its own, so that no change inside the crate can break a caller.

use std::fmt;
use std::sync::Arc;

use crate::check::{Options, Project, Request};
use crate::report;
use crate::source::{self, Origin, Problem, Source};

/// Some sources, and how to check them.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Checker {
    sources: Vec<Arc<Source>>,
    dependencies: Vec<Arc<Source>>,
    options: Options,
}

/// What a check found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// File by file, and in each file from the top.
    pub diagnostics: Vec<Diagnostic>,
    /// The number of goals that hold.
    pub holds: usize,
    /// The number of goals that fail.
    pub fails: usize,
    /// The number of goals that could not be decided.
    pub unknown: usize,
    /// The number of expressions that could not be typed, and so raised no goal.
    pub skipped: usize,
}

/// One finding.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether a goal fails, is undecided, or neither.
    pub severity: Severity,
    /// A stable name for the cause, such as `narrow-parameter`.
    pub code: &'static str,
    /// A headline that stands alone.
    pub message: String,
    /// Where it stands.
    pub location: Location,
    /// The other places that it concerns.
    pub labels: Vec<Label>,
    /// The chain from what was required down to the step that failed.
    pub reasons: Vec<String>,
    /// A type that the requirement allows and the argument does not.
    pub counterexample: Option<String>,
    /// Advice that is not an edit.
    pub help: Option<String>,
    /// Best first. There are none unless [`Checker::fixes`] asks for them.
    pub fixes: Vec<Fix>,
}

/// What kind of finding a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// A goal fails.
    Error,
    /// A goal could not be decided.
    Unknown,
    /// Something other than a goal is amiss, such as text that does not parse.
    Warning,
    /// A fact that is worth knowing.
    Note,
}

/// A place that a diagnostic refers to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// It may lie in a dependency, or in the standard library.
    pub location: Location,
    /// The part that this place plays.
    pub message: String,
}

/// Edits that together remove an error and add none.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// What the edits do, in a few words.
    pub title: String,
    /// They do not overlap, and all refer to the text as it was checked.
    pub edits: Vec<Edit>,
}

/// A replacement of text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    /// What to replace. It is empty for an insertion.
    pub location: Location,
    /// What to put there.
    pub text: String,
}

/// A range of a source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The name that the source was given.
    pub file: String,
    /// The first character.
    pub start: Position,
    /// Just past the last character.
    pub end: Position,
}

/// A place in a source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Position {
    /// Counts from 1.
    pub line: usize,
    /// Counts characters, from 1.
    pub column: usize,
}

/// A source could not be checked: it is past a limit, or it met a bug in this crate.
#[derive(Clone, Debug)]
pub struct Error(Problem);

impl Checker {
    /// A checker with no sources yet. It knows the standard library.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a source to check. It is Scala, unless its name ends in `.fomega`. Scala sources see each other.
    pub fn source(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.sources.push(Arc::new(Source::normalized(name, text.into(), Origin::Memory)));
        self
    }

    /// Adds a source that is read for its declarations only. It is Scala, unless its name ends in `.java`.
    pub fn dependency(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.dependencies.push(Arc::new(Source::normalized(name, text.into(), Origin::Memory)));
        self
    }

    /// Sets the steps that the solver may spend on one goal before it calls the goal unknown.
    pub fn fuel(mut self, steps: u64) -> Self {
        self.options.fuel = steps;
        self
    }

    /// Sets whether the kernel replays every derivation.
    pub fn verify(mut self, verify: bool) -> Self {
        self.options.verify = verify;
        self
    }

    /// Sets whether errors come with fixes. Each is tried, at the cost of a further check.
    pub fn fixes(mut self, fixes: bool) -> Self {
        self.options.fixes = fixes;
        self
    }

    /// Checks the sources, on all cores.
    ///
    /// # Errors
    ///
    /// Names the first source that could not be checked. A mistake in a source is a diagnostic, not an error.
    pub fn check(&self) -> Result<Report, Error> {
        let (sources, dependencies) = (self.sources.clone(), self.dependencies.clone());
        let request = Request { sources, dependencies, isolated: true, ..Request::default() };
        // Deep trees are dropped as recursively as they are built.
        let outcome = crate::workers::on_deep_stack(|| Project::load(&request, &()).check(&self.options, &()));
        if let Some(problem) = outcome.problems.into_iter().next() {
            return Err(Error(problem));
        }
        let report::Summary { holds, fails, unknown, skipped, .. } = outcome.report.summary;
        Ok(Report {
            diagnostics: outcome.report.diagnostics.into_iter().map(diagnostic).collect(),
            holds,
            fails,
            unknown,
            skipped,
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Error {}

fn diagnostic(found: report::Diagnostic) -> Diagnostic {
    let label = |label: report::Label| Label { location: location(&label.location), message: label.message };
    let edit = |edit: report::Edit| Edit { location: location(&edit.location), text: edit.text };
    let fix = |fix: report::Fix| Fix { title: fix.title, edits: fix.edits.into_iter().map(edit).collect() };
    Diagnostic {
        severity: match found.severity {
            report::Severity::Error => Severity::Error,
            report::Severity::Unknown => Severity::Unknown,
            report::Severity::Warning => Severity::Warning,
            report::Severity::Note => Severity::Note,
        },
        code: found.code,
        message: found.message,
        location: location(&found.primary.location),
        labels: found.labels.into_iter().map(label).collect(),
        reasons: found.reasons,
        counterexample: found.counterexample,
        help: found.help,
        fixes: found.fixes.into_iter().map(fix).collect(),
    }
}

fn location(location: &source::Location) -> Location {
    let position = |source::Position { line, column }| Position { line, column };
    Location { file: location.source.name.clone(), start: position(location.start()), end: position(location.end()) }
}
