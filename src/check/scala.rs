//! Checks one Scala file.

mod fixes;
mod hover;
mod line;
mod parts;
mod script;

use rustc_hash::FxHashSet;

pub use self::hover::hover;
pub use self::line::explain_line;
pub use self::script::script;
use super::{DerivationFormat, Options};
use crate::calculus::{Arenas, Store, derivation_latex, derivation_text};
use crate::explain::{self, Barren, Effort, Finding};
use crate::goals::{Goals, Obligation, Part};
use crate::judge::{Judge, Ruling};
use crate::kernel::Kernel;
use crate::load::World;
use crate::report::{Diagnostic, Report, Severity, Summary};
use crate::solver::Doubt;
use crate::source::Location;
use crate::symbols::Unit;

/// How many goals of one file get counterexamples. Whoever has more errors reads the first.
const MAX_THOROUGH: usize = 100;

#[derive(Default)]
struct Examination {
    /// Without the errors
    report: Report,
    /// With fixes that are still to be checked
    errors: Vec<Finding>,
    /// The solver's steps
    steps: u64,
    variables: u32,
    /// Of the translation or of the solver
    met_a_limit: bool,
}

pub fn check(world: &World, unit: &Unit, options: &Options) -> Report {
    world.read_ahead_of_file(unit);
    if let Some(report) = parts::check(world, unit, options) {
        return report;
    }
    let Examination { mut report, mut errors, .. } =
        examine(world, unit, Part::WHOLE, options, Effort::Thorough, u64::MAX);
    if options.fixes && !errors.is_empty() {
        fixes::confirm(world, unit, options.fuel, &mut errors);
    }
    report.diagnostics.extend(errors.into_iter().map(|error| error.diagnostic));
    report
}

/// Leaves the remaining goals out once it has taken more steps than `limit`, or once a part cannot stand alone.
fn examine(world: &World, unit: &Unit, part: Part, options: &Options, effort: Effort, limit: u64) -> Examination {
    let (view, arenas) = (world.seen_from(unit), Arenas::default());
    let (store, axioms) = Store::with_axioms(&arenas);
    let (mut judge, mut kernel) = (Judge::new(&store, axioms, &view, unit, options.fuel), Kernel::new(&store));
    let (mut report, mut failed, mut barren) = (Report::default(), Vec::new(), Barren::default());
    let Goals { obligations, typing } = judge.goals(part);
    let Summary { skipped, expressions, typed, .. } = &mut report.summary;
    (*skipped, *expressions, *typed) = (typing.skips.len(), typing.expressions, typing.typed);
    let skips = typing.skips.iter().filter(|_| options.lists_skipped);
    report.diagnostics.extend(skips.map(|skip| explain::skipped(unit, skip)));
    let mut met_a_limit = typing.has_strayed || !judge.encoder.abandoned().is_empty();
    for obligation in obligations {
        if part.count > 1 && (met_a_limit || !failed.is_empty()) {
            break;
        }
        if judge.steps() > limit {
            return Examination { report, steps: judge.steps(), ..Examination::default() };
        }
        let ruling = judge.rule(&obligation);
        match ruling {
            Ruling::Holds(goal, derivation) => {
                report.summary.holds += 1;
                if let Some(Err(rejection)) = options.verify.then(|| kernel.verify(goal, derivation)) {
                    panic!("line {}: {rejection}", unit.source.position(obligation.span.start).line);
                }
                report.diagnostics.extend(explain::note(&mut judge, &mut barren, &obligation, goal, derivation));
                if let Some(format) = options.derivation {
                    let tree = match format {
                        DerivationFormat::Text => derivation_text(&store, derivation),
                        DerivationFormat::Latex => derivation_latex(&store, derivation),
                    };
                    let location = Location::new(&unit.source, obligation.span);
                    let note = Diagnostic::new(Severity::Note, "derivation", location, "this holds");
                    report.diagnostics.push(Diagnostic { detail: Some(tree), ..note });
                }
            }
            Ruling::Fails(..) | Ruling::Refuted => {
                report.summary.fails += 1;
                failed.push((obligation, ruling));
            }
            _ if obligation.claim.is_inferred() => {
                report.summary.skipped += 1;
                report
                    .diagnostics
                    .extend(options.lists_skipped.then(|| explain::unknown(&judge, &obligation, &ruling)));
            }
            Ruling::Undecided(..) | Ruling::Open(_) | Ruling::Moot => {
                report.summary.unknown += 1;
                met_a_limit |=
                    matches!(ruling, Ruling::Undecided(_, Doubt::OutOfFuel | Doubt::TooDeep | Doubt::TooLarge));
                report.diagnostics.push(explain::unknown(&judge, &obligation, &ruling));
            }
        }
    }
    // Several goals in one place may rest on the same step.
    let key = |it: &Diagnostic| (it.primary.location.span, it.code);
    report.diagnostics.dedup_by(|next, last| next.code == "scalac-rejects" && key(next) == key(last));
    // Explaining asks the solver more, so it waits until no verdict can be affected.
    let errors = errors(&mut judge, &failed, effort, options.explain);
    met_a_limit |= !judge.encoder.abandoned().is_empty();
    Examination { report, errors, steps: judge.steps(), variables: store.variables(), met_a_limit }
}

/// One error for each cause.
fn errors<'a>(
    judge: &mut Judge<'_, 'a>,
    failed: &[(Obligation<'a>, Ruling<'a>)],
    effort: Effort,
    is_long: bool,
) -> Vec<Finding> {
    let (mut all, mut causes) = (Vec::new(), FxHashSet::default());
    for (number, (obligation, ruling)) in failed.iter().enumerate() {
        let effort = if effort == Effort::Thorough && number >= MAX_THOROUGH { Effort::Brief } else { effort };
        let mut errors = explain::errors(judge, obligation, ruling, effort);
        errors.retain(|error| causes.insert((error.diagnostic.primary.location.span, error.topic.clone())));
        if let Some(last) = errors.last_mut().filter(|_| is_long) {
            last.diagnostic.detail = Some(explain::long_form(judge, obligation, ruling));
        }
        all.extend(errors);
    }
    all
}
