//! A Scala file's context and goals, as a `.fomega` file that has the same verdicts.

use crate::calculus::{Arenas, Entry, Store, print_script};
use crate::explain;
use crate::goals::Part;
use crate::judge::{Judge, Ruling};
use crate::load::World;
use crate::source::Span;
use crate::symbols::Unit;

/// Longer pieces of source are cut in comments.
const MAX_QUOTED: usize = 100;

pub fn script(world: &World, unit: &Unit, fuel: u64) -> String {
    let (view, arenas) = (world.seen_from(unit), Arenas::default());
    let (store, axioms) = Store::with_axioms(&arenas);
    let mut judge = Judge::new(&store, axioms, &view, unit, fuel);
    let obligations = judge.goals(Part::WHOLE).obligations;
    // Judging states the rules that the goals need, and no others.
    let rulings: Vec<_> = obligations.iter().map(|obligation| judge.rule(obligation)).collect();
    let mut entries = Vec::new();
    for (obligation, ruling) in obligations.iter().zip(&rulings) {
        let comment = comment(unit, obligation.span);
        entries.push(match *ruling {
            Ruling::Undecided(..) | Ruling::Open(_) | Ruling::Moot if obligation.claim.is_inferred() => continue,
            Ruling::Holds(goal, _) | Ruling::Fails(goal, _) | Ruling::Undecided(goal, _) => {
                Entry::Goal { comment, goal }
            }
            Ruling::Refuted => {
                let errors = explain::errors(&mut judge, obligation, ruling, explain::Effort::Least);
                Entry::Fails {
                    comment,
                    why: errors.into_iter().next().map(|error| error.diagnostic.message).unwrap_or_default(),
                }
            }
            Ruling::Open(_) | Ruling::Moot => {
                Entry::Unknown { comment, why: explain::unknown(&judge, obligation, ruling).message }
            }
        });
    }
    print_script(&store, &entries)
}

/// `Foo.scala:7: type Bad = Store[Canvas]`
fn comment(unit: &Unit, span: Span) -> String {
    let (source, line) = (&unit.source, unit.source.line_of(span.start));
    let rest = &source.text[source.line_starts()[line - 1] as usize..];
    let code: String = rest.trim_start().chars().take_while(|&it| it != '\n').take(MAX_QUOTED).collect();
    // A comment after the code might read as an expectation of the goal below.
    let code = code.split("//").next().unwrap_or_default().trim_end();
    format!("{}:{line}: {code}", source.name)
}
