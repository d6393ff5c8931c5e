//! The long form of the goals on one line, whatever their verdicts.

use super::{errors, fixes};
use crate::calculus::{Arenas, Store};
use crate::explain;
use crate::judge::{Judge, Ruling};
use crate::names::{Unit, World};
use crate::report::Diagnostic;
use crate::source::Span;

/// A diagnostic for each goal that begins on a line, or has an argument that does.
pub fn explain_line(world: &World, unit: &Unit, line: usize, fuel: u64) -> Vec<Diagnostic> {
    let arenas = Arenas::default();
    let (store, axioms) = Store::with_axioms(&arenas);
    let mut judge = Judge::new(&store, axioms, world, unit, fuel);
    let is_here = |span: Span| unit.source.line_of(span.start) == line;
    let (mut shown, mut failed) = (Vec::new(), Vec::new());
    for obligation in judge.elaborator.obligations() {
        let args = if let crate::elaborate::Claim::Fits { args, .. } = &obligation.claim { &args[..] } else { &[] };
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
            _ => explain::unknown(&judge.elaborator, &obligation, &ruling),
        };
        shown.push(Diagnostic { detail: Some(explain::long_form(&mut judge, &obligation, &ruling)), ..diagnostic });
    }
    let mut errors = errors(&mut judge, &failed, explain::Effort::Thorough, true);
    fixes::confirm(world, unit, fuel, &mut errors);
    shown.extend(errors.into_iter().map(|error| error.diagnostic));
    shown.sort_by_key(|diagnostic| diagnostic.primary.location.span.start);
    shown
}
