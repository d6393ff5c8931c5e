//! All that one run found, and what it means for the caller.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::{Diagnostic, Report, Severity};
use crate::source::Problem;

#[derive(Clone, Debug, Default)]
pub struct Outcome {
    pub report: Report,
    /// The files that were not checked
    pub problems: Vec<Problem>,
    /// How many diagnostics were silenced by comments. Their goals are not in the summary.
    pub silenced: usize,
    /// How many files in the checked folders no module compiles
    pub left_out: usize,
    /// Each with the number of goals that it could decide
    pub remedies: BTreeMap<Remedy, usize>,
}

/// What would supply the dependencies that a module lacks.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Remedy {
    /// Importing the build in a folder, which is counted from the working one
    Import(PathBuf),
    /// Mending a module that the build could not resolve
    Resolve(String),
}

impl Report {
    pub fn absorb(&mut self, mut other: Report) {
        let (total, part) = (&mut self.summary, other.summary);
        total.files += part.files;
        total.holds += part.holds;
        total.fails += part.fails;
        total.unknown += part.unknown;
        total.skipped += part.skipped;
        total.expressions += part.expressions;
        total.typed += part.typed;
        self.diagnostics.append(&mut other.diagnostics);
    }
}

impl Outcome {
    pub fn absorb(&mut self, mut other: Outcome) {
        self.report.absorb(other.report);
        self.problems.append(&mut other.problems);
        self.silenced += other.silenced;
        self.left_out += other.left_out;
        for (remedy, goals) in other.remedies {
            *self.remedies.entry(remedy).or_default() += goals;
        }
    }

    /// How many goals are undecided because a name was not found, or because several modules have it.
    pub fn wanting_dependencies(&self) -> usize {
        self.with_severity(Severity::Unknown)
            .filter(|it| matches!(it.code, "unresolved-name" | "defined-twice"))
            .count()
    }

    pub fn with_severity(&self, severity: Severity) -> impl Iterator<Item = &Diagnostic> {
        self.report.diagnostics.iter().filter(move |diagnostic| diagnostic.severity == severity)
    }

    /// The diagnostics that a person is shown.
    pub fn shown(&self, show_unknown: bool) -> impl Iterator<Item = &Diagnostic> {
        let diagnostics = self.report.diagnostics.iter();
        diagnostics.filter(move |diagnostic| show_unknown || diagnostic.severity != Severity::Unknown)
    }

    pub fn passes(&self, strict: bool) -> bool {
        self.report.diagnostics.iter().all(|diagnostic| match diagnostic.severity {
            Severity::Error => false,
            Severity::Unknown | Severity::Warning => !strict,
            Severity::Note => true,
        })
    }
}
