//! The long form of the goals on one line, whatever their verdicts.

use super::{errors, fixes};
use crate::calculus::{Arenas, Store};
use crate::explain;
use crate::goals::{Claim, Part};
use crate::judge::{Judge, Ruling};
use crate::load::World;
use crate::report::Diagnostic;
use crate::source::Span;
use crate::symbols::Unit;

/// A diagnostic for each goal that begins on a line, or has an argument that does.
pub fn explain_line(world: &World, unit: &Unit, line: usize, fuel: u64) -> Vec<Diagnostic> {
    let (view, arenas) = (world.seen_from(unit), Arenas::default());
    let (store, axioms) = Store::with_axioms(&arenas);
    let mut judge = Judge::new(&store, axioms, &view, unit, fuel);
    let is_here = |span: Span| unit.source.line_of(span.start) == line;
    let (mut shown, mut failed) = (Vec::new(), Vec::new());
    for obligation in judge.goals(Part::WHOLE).obligations {
        let args = if let Claim::Fits { args, .. } = &obligation.claim { &args[..] } else { &[] };
        if !is_here(obligation.span) && !args.iter().any(|arg| is_here(arg.span)) {
            continue;
        }
        let ruling = judge.rule(&obligation);
        let diagnostic = match ruling {
            Ruling::Fails(..) | Ruling::Refuted => {
                failed.push((obligation, ruling));
                continue;
            }
            Ruling::Holds(..) => explain::holds(&mut judge, &obligation),
            _ => explain::unknown(&judge, &obligation, &ruling),
        };
        shown.push(Diagnostic { detail: Some(explain::long_form(&mut judge, &obligation, &ruling)), ..diagnostic });
    }
    let mut errors = errors(&mut judge, &failed, explain::Effort::Thorough, true);
    fixes::confirm(world, unit, fuel, &mut errors);
    shown.extend(errors.into_iter().map(|error| error.diagnostic));
    crate::check::show_sources(view, &mut shown);
    shown.sort_by_key(|diagnostic| diagnostic.primary.location.span.start);
    shown
}
