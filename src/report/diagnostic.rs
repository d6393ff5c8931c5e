//! The findings of a check, as data.

use crate::source::Location;

#[derive(Clone, Debug, Default)]
pub struct Report {
    pub diagnostics: Vec<Diagnostic>,
    pub summary: Summary,
}

/// Goals, counted by verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    pub files: usize,
    pub holds: usize,
    pub fails: usize,
    pub unknown: usize,
    /// The expressions that could not be typed or decided. They are not goals.
    pub skipped: usize,
    /// All expressions, and those of them that have a type
    pub expressions: usize,
    pub typed: usize,
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    /// The cause of an error, warning or note, or the reason of an unknown
    pub code: &'static str,
    /// A headline that stands alone: lower case, no full stop
    pub message: String,
    /// Where it stands. The label's message may be empty.
    pub primary: Label,
    pub labels: Vec<Label>,
    /// The chain from what was required down to the step that failed, or other facts
    pub reasons: Vec<String>,
    /// A type that the requirement allows and the argument does not
    pub counterexample: Option<String>,
    /// Advice that is not an edit
    pub help: Option<String>,
    /// Best first
    pub fixes: Vec<Fix>,
    /// Lines that are shown as they are, on request: a derivation, a trace, the long form
    pub detail: Option<String>,
    /// The package that an unresolved name was expected in
    pub missing_package: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// A goal fails.
    Error,
    Unknown,
    Warning,
    Note,
}

#[derive(Clone, Debug)]
pub struct Label {
    pub location: Location,
    pub message: String,
}

#[derive(Clone, Debug)]
pub struct Fix {
    pub title: String,
    pub edits: Vec<Edit>,
}

/// Replaces the text at a location.
#[derive(Clone, Debug)]
pub struct Edit {
    pub location: Location,
    pub text: String,
}

impl Summary {
    pub fn goals(&self) -> usize {
        self.holds + self.fails + self.unknown
    }
}

impl Diagnostic {
    pub fn new(severity: Severity, code: &'static str, location: Location, message: impl Into<String>) -> Self {
        Self {
            severity,
            code,
            message: message.into(),
            primary: Label { location, message: String::new() },
            labels: Vec::new(),
            reasons: Vec::new(),
            counterexample: None,
            help: None,
            fixes: Vec::new(),
            detail: None,
            missing_package: None,
        }
    }
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Unknown => "unknown",
            Self::Warning => "warning",
            Self::Note => "note",
        }
    }
}
