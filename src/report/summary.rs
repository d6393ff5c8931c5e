//! The closing lines of a report: the counts, and the packages that were missed.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};

use super::{Outcome, Remedy, Severity, printable};

/// More missing packages than this are counted and not named.
const PACKAGES_NAMED: usize = 8;

pub fn write(out: &mut dyn Write, outcome: &Outcome, are_unknowns_shown: bool) -> io::Result<()> {
    write_what_is_missing(out, outcome)?;
    let summary = outcome.report.summary;
    write!(out, "checked {} in {}: ", counted(summary.goals(), "goal"), counted(summary.files, "file"))?;
    let verb = |count, verb| format!("{count} {verb}{}", if count == 1 { "s" } else { "" });
    write!(out, "{}, {}, {} unknown", verb(summary.holds, "hold"), verb(summary.fails, "fail"), summary.unknown)?;
    let reasons: Vec<_> = unknown_by_code(outcome).iter().map(|(code, count)| format!("{count} {code}")).collect();
    if !reasons.is_empty() {
        write!(out, " ({})", reasons.join(", "))?;
        write!(out, "{}", if are_unknowns_shown { "" } else { ", see `--show-unknown`" })?;
    }
    let (warnings, unchecked) = (outcome.with_severity(Severity::Warning).count(), outcome.problems.len());
    let extras = [
        (summary.skipped, format!("{} skipped", counted(summary.skipped, "expression"))),
        (warnings, counted(warnings, "warning")),
        (outcome.silenced, format!("{} silenced", outcome.silenced)),
        (outcome.left_out, format!("{} left out as no module's source", counted(outcome.left_out, "file"))),
        (unchecked, format!("{} skipped", counted(unchecked, "input"))),
    ];
    extras.iter().filter(|(count, _)| *count > 0).try_for_each(|(_, extra)| write!(out, "; {extra}"))?;
    writeln!(out)
}

/// Says how thin the check is, and the one command that mends most of it.
fn write_what_is_missing(out: &mut dyn Write, outcome: &Outcome) -> io::Result<()> {
    let missing = missing_packages(outcome);
    let remedy = outcome.remedies.iter().max_by_key(|(_, goals)| **goals).map(|(remedy, _)| remedy);
    if missing.is_empty() && remedy.is_none() {
        return Ok(());
    }
    let share = match 100 * outcome.wanting_dependencies() / outcome.report.summary.goals().max(1) {
        0 => "less than 1".into(),
        share => share.to_string(),
    };
    writeln!(out, "note: missing dependencies leave {share}% of the goals undecided")?;
    if !missing.is_empty() {
        let named: Vec<_> = missing.iter().take(PACKAGES_NAMED).map(|name| format!("`{}`", printable(name))).collect();
        let others = missing.len() - named.len();
        let others = if others > 0 { format!(" and {others} more") } else { String::new() };
        writeln!(out, "note: names are missing from {}{others}", named.join(", "))?;
    }
    let help = match remedy {
        None => "name their jars with `--class-path A:B`, or their sources with `--source-path A:B`".into(),
        Some(Remedy::Import(folder)) if folder.as_os_str().is_empty() => {
            "run `scalacore import`, which asks the build for them".into()
        }
        Some(Remedy::Import(folder)) => {
            format!("run `scalacore import` in `{}`, which asks the build for them", folder.display())
        }
        Some(Remedy::Resolve(module)) => {
            format!("the build could not resolve the module `{module}`; `scalacore import` says why")
        }
    };
    writeln!(out, "help: {}", printable(&help))
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub(super) fn unknown_by_code(outcome: &Outcome) -> Vec<(&str, usize)> {
    commonest_first(outcome.with_severity(Severity::Unknown).map(|diagnostic| diagnostic.code))
}

/// A package stands for those below it, unless it is an outermost one, which says too little.
pub(super) fn missing_packages(outcome: &Outcome) -> Vec<&str> {
    let named = outcome.report.diagnostics.iter().filter_map(|diagnostic| diagnostic.missing_package.as_deref());
    let named = named.filter(|package| !package.is_empty());
    let all: BTreeSet<_> = named.clone().collect();
    let widest = named.map(|package| {
        let mut above = package.match_indices('.').skip(1).map(|(dot, _)| &package[..dot]);
        above.find(|above| all.contains(above)).unwrap_or(package)
    });
    commonest_first(widest).into_iter().map(|(package, _)| package).collect()
}

fn commonest_first<'a>(items: impl Iterator<Item = &'a str>) -> Vec<(&'a str, usize)> {
    let mut counts = BTreeMap::new();
    items.for_each(|item| *counts.entry(item).or_insert(0) += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts
}
