//! Says what became of the match types and the operations on which a goal failed.

use crate::explain::Finding;
use crate::explain::cause::inquiry::Inquiry;
use crate::judge::{Obstacle, Stuck};
use crate::report::Label;
use crate::solver::Failure;
use crate::source::Location;

impl<'a> Inquiry<'_, '_, 'a> {
    /// Adds why the first computed type that is stuck is so. If none is, it adds what the first reduces to.
    pub fn add_reductions(&self, finding: &mut Finding, failure: &Failure<'a>) {
        let (encoder, computed) = (&self.judge.encoder, self.judge.computed_in(&failure.descendants()));
        let Some((ty, stuck)) = computed.iter().find_map(|&ty| Some((ty, self.judge.stuck(ty)?))) else {
            if let Some(&first) = computed.first()
                && let Some(last) =
                    std::iter::successors(encoder.reduct(first), |&ty| encoder.reduct(encoder.dealias(ty))).last()
            {
                finding.note(format!("{} reduces to {}", self.show(first), self.show(last)));
            }
            return;
        };
        let reason = match stuck {
            Stuck::Operand(operand) => {
                format!("{} is not computed, since {} is no literal type", self.show(ty), self.show(operand))
            }
            Stuck::NoCase { scrutinee } => format!("the match is stuck: {} matches no case", self.show(scrutinee)),
            Stuck::At { scrutinee, unit, case, obstacle } => {
                let (scrutinee, pattern) = (self.show(scrutinee), unit.source.slice(case.pattern.span));
                let why = match obstacle {
                    Obstacle::Overlap => "does not match it, and is not provably disjoint from it",
                    Obstacle::Unspecific => "is abstract, so it only bounds the pattern's variables",
                    Obstacle::Empty => "has no values",
                };
                if case.pattern.is_written() {
                    let location = Location::new(&unit.source, case.pattern.span);
                    finding.diagnostic.labels.push(Label { location, message: "the match is stuck here".into() });
                }
                format!("the match is stuck at `case {pattern}`: {scrutinee} {why}")
            }
        };
        finding.note(reason);
    }
}
