//! Checks a project, file by file on all cores, and gathers the findings in a fixed order. Prints nothing.

mod dependencies;
pub mod fomega;
mod modules;
mod notes;
mod project;
pub mod scala;
mod suppress;

use std::sync::Arc;

pub use self::project::{Project, Request};
use crate::load::View;
use crate::report::{Diagnostic, Outcome, Report, Severity};
use crate::source::{Location, Origin, Problem, Source};
use crate::symbols::Unit;
use crate::{calculus, workers};

pub const DEFAULT_FUEL: u64 = 100_000;

#[derive(Clone, Debug)]
pub struct Options {
    /// The steps that the solver may spend on one goal
    pub fuel: u64,
    /// Has the kernel replay every derivation.
    pub verify: bool,
    /// Gives each error its long form.
    pub explain: bool,
    pub derivation: Option<DerivationFormat>,
    /// Shows the steps of evaluation and normalization.
    pub trace: bool,
    /// Looks for fixes, each of which costs a further check.
    pub fixes: bool,
    /// Gives each skipped expression a note.
    pub lists_skipped: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DerivationFormat {
    Text,
    Latex,
}

/// Is told how far the work has come. `()` ignores it.
pub trait Progress: Sync {
    fn begin(&self, _phase: &'static str, _files: usize) {}

    /// One more file is through the phase.
    fn advance(&self) {}
}

impl Progress for () {}

impl Default for Options {
    fn default() -> Self {
        Self {
            fuel: DEFAULT_FUEL,
            verify: false,
            explain: false,
            derivation: None,
            trace: false,
            fixes: false,
            lists_skipped: false,
        }
    }
}

/// One file to check.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    Scala(&'a Unit),
    Fomega(&'a Arc<Source>),
}

impl Project {
    pub fn subjects(&self) -> impl Iterator<Item = Subject<'_>> {
        let scala = self.world.checked().iter().map(|unit| Subject::Scala(unit));
        scala.chain(self.fomega.iter().map(Subject::Fomega))
    }

    pub fn check(&self, options: &Options, progress: &dyn Progress) -> Outcome {
        let subjects: Vec<_> = self.subjects().collect();
        progress.begin("checking", subjects.len());
        let check = |&subject: &Subject| {
            let outcome = self.check_one(subject, options);
            progress.advance();
            outcome
        };
        let mut whole = Outcome { problems: self.problems.clone(), left_out: self.left_out, ..Outcome::default() };
        for outcome in workers::map(&subjects, |subject| subject.source().text.len() as u64, check) {
            whole.absorb(outcome);
        }
        let general = self.notes.iter().filter(|note| note.primary.location.source.origin == Origin::Compiled);
        whole.report.diagnostics.extend(general.cloned().chain(self.class_path_notes()));
        whole
    }

    /// For the entries, and the compiled files that were wanted so far, that could not be read.
    pub fn class_path_notes(&self) -> impl Iterator<Item = Diagnostic> {
        self.world.unreadable_binaries().into_iter().map(notes::of_class_path)
    }

    /// Needs a deep stack.
    pub fn check_one(&self, subject: Subject, options: &Options) -> Outcome {
        let checked = workers::contain(|| {
            let mut outcome = match subject {
                Subject::Scala(unit) => self.check_scala(unit, options),
                Subject::Fomega(source) => check_fomega(source, options),
            };
            outcome.report.summary.files = 1;
            outcome.report.diagnostics.sort_by_key(|diagnostic| diagnostic.primary.location.span.start);
            outcome
        });
        let bug = |panic: String| vec![Problem::bug(&subject.source().name, &panic)];
        checked.unwrap_or_else(|panic| Outcome { problems: bug(panic), ..Outcome::default() })
    }

    fn check_scala(&self, unit: &Unit, options: &Options) -> Outcome {
        let mut report: Report = scala::check(&self.world, unit, options);
        show_sources(self.world.seen_from(unit), &mut report.diagnostics);
        let own_notes = self.notes.iter().filter(|note| Arc::ptr_eq(&note.primary.location.source, &unit.source));
        report.diagnostics.extend(own_notes.cloned().chain(syntax_warnings(unit)));
        let comments: Vec<_> = unit.directives.iter().map(|directive| directive.span).collect();
        let silenced = suppress::apply(&unit.source, &comments, &mut report);
        let mut outcome = Outcome { report, silenced, ..Outcome::default() };
        let (remedy, wanting) = (self.remedies.get(&unit.placement.home), outcome.wanting_dependencies());
        outcome.remedies.extend(remedy.filter(|_| wanting > 0).map(|remedy| (remedy.clone(), wanting)));
        outcome
    }
}

impl<'a> Subject<'a> {
    pub fn source(self) -> &'a Arc<Source> {
        match self {
            Self::Scala(unit) => &unit.source,
            Self::Fomega(source) => source,
        }
    }
}

fn check_fomega(source: &Arc<Source>, options: &Options) -> Outcome {
    let mut report = fomega::check(source, options);
    let silenced = suppress::apply(source, &calculus::comments(&source.text), &mut report);
    Outcome { report, silenced, ..Outcome::default() }
}

/// Moves the labels on compiled declarations to their sources, where those are at hand.
fn show_sources(view: View, diagnostics: &mut [Diagnostic]) {
    let labels = diagnostics.iter_mut().flat_map(|diagnostic| &mut diagnostic.labels);
    for label in labels.filter(|label| label.location.source.origin == Origin::Compiled) {
        if let Some(written) = view.binaries().in_source(&label.location) {
            label.location = written;
        }
    }
}

/// One for each line on which a fault begins.
pub fn syntax_warnings(unit: &Unit) -> impl Iterator<Item = Diagnostic> {
    let mut faults = unit.faults.clone();
    faults.sort();
    faults.dedup_by_key(|fault| unit.source.line_of(fault.start));
    faults.into_iter().map(|fault| {
        let last_line = unit.source.line_of(fault.start + unit.source.slice(fault).trim_end().len() as u32);
        let message = match last_line > unit.source.line_of(fault.start) {
            true => format!("could not parse from here to line {last_line}, so the types there are not checked"),
            false => "could not parse this, so the types in it are not checked".into(),
        };
        Diagnostic {
            reasons: vec!["if scalac accepts it, the grammar is at fault; the rest of the file is checked".into()],
            ..Diagnostic::new(Severity::Warning, "syntax", Location::new(&unit.source, fault), message)
        }
    })
}
