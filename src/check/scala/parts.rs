//! Checks a huge file in parts, each with a store of its own, so that it takes all cores and little memory.
//!
//! That only serves a file in which nothing fails. A cycle may span parts and must be reported once, and a
//! part that begins in the middle of a long chain meets limits that the whole file does not.

use std::sync::atomic::{AtomicBool, Ordering};

use super::{Examination, examine};
use crate::check::Options;
use crate::explain::Effort;
use crate::goals::Part;
use crate::load::World;
use crate::report::Report;
use crate::symbols::Unit;
use crate::workers;

/// The least number of definitions and uses in a part
const PART_SIZE: usize = 4096;

/// A part that declares more variables than this reaches so far into the others that little is gained.
const MAX_VARIABLES: u32 = 12 * PART_SIZE as u32;

/// `None` if the file is to be checked whole.
pub fn check(world: &World, unit: &Unit, options: &Options) -> Option<Report> {
    let count = (unit.table.defs.len() + unit.table.uses.len()) / PART_SIZE;
    // A derivation names its variables by the order in which they were declared.
    if count < 2 || options.derivation.is_some() {
        return None;
    }
    let is_abandoned = AtomicBool::new(false);
    let check_part = |&part: &Part| {
        let examination = (!is_abandoned.load(Ordering::Relaxed))
            .then(|| examine(world, unit, part, options, Effort::Least, u64::MAX))
            .filter(stands_alone);
        is_abandoned.fetch_or(examination.is_none(), Ordering::Relaxed);
        examination.map(|examination| examination.report)
    };
    let parts: Vec<_> = (0..count).map(|number| Part { number, count }).collect();
    let mut whole = Report::default();
    for report in workers::map(&parts, |_| PART_SIZE as u64, check_part) {
        whole.absorb(report?);
    }
    Some(whole)
}

fn stands_alone(part: &Examination) -> bool {
    part.report.summary.fails == 0 && !part.met_a_limit && part.variables <= MAX_VARIABLES
}
