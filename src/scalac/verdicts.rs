//! Gets scalac's verdict on each line. Knows nothing of ours.
//!
//! scalac stops after the first phase that reports an error. So the rejected statements are set aside
//! and it is run again, until a run is clean. Only a line that is part of that run is accepted.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::compiler::{Compiler, Failure, Settings};
use super::draft::{Draft, File, Standing};
use super::topic::{self, Topic};
use super::{Observer, Obstacle, output};
use crate::source::Source;

/// Syntax, typing, bounds and overrides take a run each. The rest is for crashes and misplaced placeholders.
const MOST_RUNS: usize = 12;

/// One compiler's verdicts on some files.
pub struct Verdicts {
    /// Such as `scalac 3.9.0`
    pub compiler: String,
    pub version: Option<String>,
    pub runs: usize,
    pub failures: Vec<Failure>,
    files: Vec<FileVerdicts>,
}

#[derive(Default)]
struct FileVerdicts {
    errors: BTreeMap<usize, Vec<Error>>,
    /// For each line, the column before which it was part of a clean run
    accepted: Vec<usize>,
    /// What kept the other lines from a verdict: an index into the failures
    failure: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// From 1, in characters
    pub column: usize,
    pub code: Option<u16>,
    pub message: String,
    pub topic: Topic,
    /// The run that showed it. The first is of the program as it was written.
    pub run: usize,
}

#[derive(Clone, Copy, Debug)]
pub enum Verdict<'a> {
    Accepts,
    Rejects(&'a [Error]),
    Failed(&'a Failure),
    NotReached,
}

impl Verdicts {
    pub fn measure(
        compiler: &Compiler,
        sources: &[Arc<Source>],
        settings: &Settings,
        observer: &dyn Observer,
    ) -> Result<Self, Obstacle> {
        let files: Vec<_> = sources.iter().map(File::new).collect();
        let mut draft = Draft::new(&files);
        let mut verdicts = Self {
            compiler: compiler.name(),
            version: compiler.version.clone(),
            runs: 0,
            failures: Vec::new(),
            files: sources.iter().map(|_| FileVerdicts::default()).collect(),
        };
        while verdicts.runs < MOST_RUNS {
            verdicts.runs += 1;
            observer.waiting(&format!("{}, run {}", verdicts.compiler, verdicts.runs));
            let run = compiler.run(&draft.texts(), settings)?;
            if run.errors.is_empty() && run.failure.is_none() {
                verdicts.accept(&draft, &files);
                break;
            }
            let changes = draft.changes();
            verdicts.reject(run.errors, &mut draft, &files);
            match run.failure {
                Some(Failure::Refusal { output }) if verdicts.runs == 1 => return Err(refusal(compiler, &output)),
                Some(Failure::Refusal { .. }) => break,
                Some(failure @ Failure::Crash { file: Some(file), .. }) => {
                    verdicts.fail(file..file + 1, failure);
                    draft.set_file_aside(file);
                }
                Some(failure) => {
                    verdicts.fail(0..files.len(), failure);
                    break;
                }
                None => {}
            }
            if draft.changes() == changes {
                break;
            }
        }
        Ok(verdicts)
    }

    /// The verdict on what is written at a line and column, both from 1. An error anywhere on the line counts.
    pub fn at(&self, file: usize, line: usize, column: usize) -> Verdict<'_> {
        let file = &self.files[file];
        match (file.errors.get(&line), file.failure) {
            (Some(errors), _) => Verdict::Rejects(errors),
            (None, Some(failure)) => Verdict::Failed(&self.failures[failure]),
            (None, None) if file.accepted.get(line - 1).is_some_and(|&end| column <= end) => Verdict::Accepts,
            (None, None) => Verdict::NotReached,
        }
    }

    pub fn rejected_lines(&self, file: usize) -> impl Iterator<Item = usize> {
        self.files[file].errors.keys().copied()
    }

    pub fn failure_in(&self, file: usize) -> Option<&Failure> {
        self.files[file].failure.map(|failure| &self.failures[failure])
    }

    /// How many lines were set aside with a rejected one, and may hide errors of their own.
    pub fn set_aside(&self) -> usize {
        let count = |file: &FileVerdicts| {
            (1..).zip(&file.accepted).filter(|&(line, &end)| end == 0 && !file.errors.contains_key(&line)).count()
        };
        self.files.iter().filter(|file| file.failure.is_none()).map(count).sum()
    }

    /// Whether a run was clean, so that only what was set aside has no verdict.
    pub fn is_finished(&self) -> bool {
        self.files.iter().any(|file| !file.accepted.is_empty())
    }

    fn accept(&mut self, draft: &Draft, files: &[File]) {
        for (index, (file, verdicts)) in files.iter().zip(&mut self.files).enumerate() {
            let intact_columns = |(line, text): (usize, &String)| {
                let columns: Vec<_> = (0..=text.chars().count()).collect();
                let is_blank = text.trim().is_empty();
                columns.partition_point(|&column| is_blank || draft.standing(index, line, column) == Standing::Intact)
            };
            verdicts.accepted = file.layout.code.iter().enumerate().map(intact_columns).collect();
        }
    }

    fn reject(&mut self, errors: Vec<output::Error>, draft: &mut Draft, files: &[File]) {
        let (mut removals, mut seen) = (Vec::new(), FxHashSet::default());
        for output::Error { file, line, column, code, message } in errors {
            let layout = &files[file].layout;
            // An error at the end of the file may lie past its last line.
            let line = line.saturating_sub(1 + files[file].added_lines()).min(layout.code.len() - 1);
            let column = characters_before(&files[file].source, line + 1, column);
            removals.extend(draft.culprit(file, line, column));

            let statement = layout.statement_at(line).map_or("", |statement| &layout.statements[statement].header);
            let topic = topic::of(code, &message, statement);
            let is_about_inheritance = topic::is_about_inheritance(code, &message);
            // What is set aside can cause errors of its own: a missing name, or a class that is now abstract.
            let is_genuine = match draft.standing(file, line, column) {
                _ if self.runs == 1 => true,
                Standing::Intact => topic >= Topic::Types || is_about_inheritance,
                Standing::Weakened => topic >= Topic::Types && !is_about_inheritance,
                Standing::Gone => false,
            };
            if is_genuine && seen.insert((file, line, column, message.clone())) {
                let error = Error { column: column + 1, code, message, topic, run: self.runs };
                self.files[file].errors.entry(line + 1).or_default().push(error);
            }
        }
        removals.into_iter().for_each(|removal| draft.set_aside(removal));
    }

    fn fail(&mut self, files: std::ops::Range<usize>, failure: Failure) {
        for file in &mut self.files[files] {
            file.failure.get_or_insert(self.failures.len());
        }
        self.failures.push(failure);
    }
}

/// Turns scalac's column, which counts UTF-16 units, into characters.
fn characters_before(source: &Source, line: usize, units: usize) -> usize {
    let text = source.line_span(line).map_or("", |span| source.slice(span));
    let ends = text.chars().scan(0, |end, c| {
        *end += c.len_utf16();
        Some(*end)
    });
    ends.take_while(|&end| end <= units).count()
}

fn refusal(compiler: &Compiler, output: &str) -> Obstacle {
    let advice = if output.contains("UnsupportedClassVersionError") { "; it needs a newer Java" } else { "" };
    let said = if output.is_empty() { "it printed nothing" } else { output };
    Obstacle(format!("{} failed without an error in any of the files{advice}\n{said}", compiler.name()))
}
