//! Tries each suggested fix on a copy of the world, and keeps those that remove their error and add nothing.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Examination, examine};
use crate::check::Options;
use crate::explain::{Effort, Finding};
use crate::goals::Part;
use crate::load::World;
use crate::report::{Diagnostic, Edit, Fix, Severity};
use crate::source::{Source, Span};
use crate::symbols::{DefKind, Namespace, Resolver, ScopeKind, TypeForm, Unit};

/// The work that may go into the fixes of one file, in bytes read and in steps of the solver. It is not
/// counted in time, so that the fixes do not depend on the machine.
const BUDGET: u64 = 1_000_000;
/// How much of it may go into second and third fixes
const ALTERNATIVES: u64 = 60_000;
/// What a check costs before its first byte
const OVERHEAD: u64 = 2_000;
/// What it costs to place an error
const PER_ERROR: u64 = 100;
/// Even dense code takes no more steps than this for each byte.
const STEPS_PER_BYTE: u64 = 5;
/// Each step beyond those costs this much more, so that a pathological file gets few trials.
const SURCHARGE: u64 = 3;
/// How many steps an edit may add to a check, beyond doubling them
const LEEWAY: u64 = 8_000;
/// How many fixes one error is shown with
const MAX_SHOWN: usize = 3;

/// Moves the suggestions that work into their errors. Each error gets its first before any gets a second.
pub fn confirm(world: &World, unit: &Unit, fuel: u64, errors: &mut [Finding]) {
    let Some(home) = world.checked().iter().position(|it| std::ptr::eq(&**it, unit)) else { return };
    let (before, after) = Default::default();
    let mut trials = Trials { world, home, fuel, budget: BUDGET, before, after };
    let mut pending: Vec<_> = errors.iter_mut().map(|it| std::mem::take(&mut it.suggestions).into_iter()).collect();
    for round in 0..MAX_SHOWN {
        if round == 1 {
            trials.budget = trials.budget.min(ALTERNATIVES);
        }
        for (error, suggestions) in errors.iter_mut().zip(&mut pending) {
            let is_new = |fix: &Fix| error.diagnostic.fixes.iter().all(|kept| key(kept) != key(fix));
            let confirmed = suggestions.find(|fix| is_new(fix) && trials.mends(fix, error));
            error.diagnostic.fixes.extend(confirmed);
        }
    }
}

struct Trials<'w> {
    world: &'w World,
    /// The file whose errors are to be mended, by its place among the checked ones
    home: usize,
    fuel: u64,
    budget: u64,
    /// The marks of each file as it is, and the steps that its check takes
    before: FxHashMap<usize, (Marks, u64)>,
    /// What is left in the home file after each fix, unless the fix does harm. Many errors may share one.
    after: FxHashMap<Key, Option<Marks>>,
}

/// Where each diagnostic begins, and what it is about
type Marks = FxHashSet<(u32, String)>;

type Key = Vec<(*const Source, Span, String)>;

fn key(fix: &Fix) -> Key {
    fix.edits.iter().map(|edit| (Arc::as_ptr(&edit.location.source), edit.location.span, edit.text.clone())).collect()
}

impl Trials<'_> {
    fn mends(&mut self, fix: &Fix, error: &Finding) -> bool {
        if !self.after.contains_key(&key(fix)) {
            let left = self.attempt(fix);
            self.after.insert(key(fix), left);
        }
        let location = &error.diagnostic.primary.location;
        let mark = (shifted(location.span.start, &location.source, &fix.edits), error.topic.clone());
        self.after[&key(fix)].as_ref().is_some_and(|left| !left.contains(&mark))
    }

    /// A fix edits one file. That is checked again, and so is each file that names what was edited.
    fn attempt(&mut self, fix: &Fix) -> Option<Marks> {
        let (original, source) = (self.world, &fix.edits.first()?.location.source);
        let checked = original.checked();
        self.budget = self.budget.checked_sub(OVERHEAD)?;
        let edited = checked.iter().position(|unit| Arc::ptr_eq(&unit.source, source))?;
        let name = edited_name(&checked[edited], &fix.edits[0]);
        let is_affected =
            |file: &usize| *file == edited || name.is_some_and(|name| has_word(&checked[*file].source.text, name));
        let others = (0..checked.len()).filter(|file| *file != self.home).filter(is_affected);
        let files: Vec<_> = [self.home].into_iter().chain(others).collect();
        let bytes: usize = files.iter().map(|&file| checked[file].source.text.len()).sum();
        self.budget = self.budget.checked_sub(bytes as u64)?;

        let mut text = source.text.clone();
        fix.edits.iter().rev().for_each(|edit| text.replace_range(edit.location.span.range(), &edit.text));
        let world = original.with_text(&[(Arc::clone(source), text)]);
        (world.checked()[edited].faults.len() <= checked[edited].faults.len()).then_some(())?;
        writes_known_names(&world, &world.checked()[edited], &fix.edits).then_some(())?;
        let mut at_home = None;
        for file in files {
            if !self.before.contains_key(&file) {
                let before = self.check(original, file, self.budget)?;
                self.before.insert(file, before);
            }
            let (after, _) = self.check(&world, file, self.budget.min(2 * self.before[&file].1 + LEEWAY))?;
            let moved =
                |(offset, topic): &(u32, String)| (shifted(*offset, &checked[file].source, &fix.edits), topic.clone());
            after.is_subset(&self.before[&file].0.iter().map(moved).collect()).then_some(())?;
            at_home.get_or_insert(after);
        }
        at_home
    }

    fn check(&mut self, world: &World, file: usize, limit: u64) -> Option<(Marks, u64)> {
        let options = Options { fuel: self.fuel.min(limit + 1), ..Options::default() };
        let Examination { report, errors, steps, .. } =
            examine(world, &world.checked()[file], Part::WHOLE, &options, Effort::Least, limit);
        let excess = steps.saturating_sub(STEPS_PER_BYTE * world.checked()[file].source.text.len() as u64);
        self.budget = self.budget.saturating_sub(steps + SURCHARGE * excess + PER_ERROR * errors.len() as u64);
        let start = |diagnostic: &Diagnostic| diagnostic.primary.location.span.start;
        // One reason for an unknown may hide another.
        let topic = |it: &Diagnostic| if it.severity == Severity::Unknown { "unknown" } else { it.code }.to_owned();
        let others = report.diagnostics.iter().map(|it| (start(it), topic(it)));
        let marks = errors.into_iter().map(|error| (start(&error.diagnostic), error.topic)).chain(others);
        (steps <= limit).then(|| (marks.collect(), steps))
    }
}

/// A bound raises no goal for a name that is out of scope, so the check alone would not show one.
fn writes_known_names(world: &World, edited: &Unit, edits: &[Edit]) -> bool {
    let is_new = |offset: u32| {
        edits.iter().enumerate().any(|(place, edit)| {
            let start = shifted(edit.location.span.start, &edit.location.source, &edits[..place]);
            (start..start + edit.text.len() as u32).contains(&offset)
        })
    };
    let view = world.seen_from(edited);
    let mut resolver = Resolver::new(&view);
    !edited.table.any_path_in_file(&mut |path| {
        let is_missing =
            |namespace| resolver.resolve_segments(edited, path, &path.segments[..1], namespace).head.is_err();
        path.first_name().is_some()
            && is_new(path.span.start)
            && [Namespace::Types, Namespace::Terms].into_iter().all(is_missing)
    })
}

/// Where an offset of a file lies after some edits.
fn shifted(offset: u32, source: &Arc<Source>, edits: &[Edit]) -> u32 {
    let is_before = |edit: &&Edit| Arc::ptr_eq(&edit.location.source, source) && edit.location.span.end <= offset;
    let shift = |offset: u32, edit: &Edit| offset + edit.text.len() as u32 - edit.location.span.range().len() as u32;
    edits.iter().filter(is_before).fold(offset, shift)
}

/// The name of the innermost class, member or method around an edit.
fn edited_name<'u>(unit: &'u Unit, edit: &Edit) -> Option<&'u str> {
    let around =
        unit.table.defs.iter().filter(|def| def.span.contains(edit.location.span) && !def.name.name.is_empty());
    let declarations = around.filter(|def| match &def.kind {
        DefKind::Type(def) => !matches!(def.form, TypeForm::Param { .. }),
        _ => !matches!(unit.table[def.owner].kind, ScopeKind::Signature(_)),
    });
    declarations.min_by_key(|def| def.span.range().len()).map(|def| def.name.name.as_str())
}

fn has_word(text: &str, word: &str) -> bool {
    memchr::memmem::find_iter(text.as_bytes(), word).any(|at| {
        !text[..at].ends_with(char::is_alphanumeric) && !text[at + word.len()..].starts_with(char::is_alphanumeric)
            || !word.starts_with(char::is_alphanumeric)
    })
}
