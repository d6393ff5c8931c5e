//! What a search found, and its report.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::super::comparison::Outcome;
use super::{Case, generate};
use crate::report::printable_lines;

#[derive(Default)]
pub struct Harvest {
    /// Programs, by the outcome of their first rejected line
    pub counts: BTreeMap<Outcome, usize>,
    /// Those to which scalacore attaches its note on a known difference
    pub known: usize,
    /// The same counts, for each subject of a question
    pub subjects: BTreeMap<&'static str, BTreeMap<Outcome, usize>>,
    pub(super) cases: Vec<Case>,
}

impl Harvest {
    pub fn disagrees(&self) -> bool {
        self.counts.keys().any(|outcome| outcome.is_disagreement())
    }

    /// Writes Markdown: for each cause the shrunk programs, gathered by the features that they could not lose.
    pub fn write(&self, out: &mut dyn Write, examples: usize) -> io::Result<()> {
        writeln!(out, "| outcome | programs |\n| --- | --- |")?;
        self.counts.iter().try_for_each(|(outcome, count)| writeln!(out, "| {} | {count} |", outcome.name()))?;
        writeln!(out, "\nscalacore's note on known differences covers {} of only-scalac-rejects.", self.known)?;
        self.write_subjects(out)?;
        writeln!(out, "Each program is the body of a trait, and may use these:\n\n```scala\n{}```", generate::BASE)?;
        let mut causes = BTreeMap::<_, Vec<_>>::new();
        self.cases.iter().for_each(|case| causes.entry(&case.judgment.cause).or_default().push(case));
        for (cause, cases) in causes.into_iter().rev() {
            let (ours, theirs) = (cause.ours.unwrap_or("no remark"), printable_lines(&cause.theirs));
            writeln!(out, "\n## {}: {ours}; `{theirs} …` ({})", cause.outcome.name(), cases.len())?;
            let mut groups = BTreeMap::<_, Vec<_>>::new();
            for case in cases {
                let features = if case.is_shrunk { features(&case.sketch.to_string()) } else { "no shrinking".into() };
                groups.entry((case.subject, features)).or_default().push(case);
            }
            for ((subject, features), mut group) in groups {
                group.sort_by_cached_key(|case| case.sketch.to_string().len());
                let seeds: Vec<_> = group.iter().map(|case| case.seed.to_string()).collect();
                writeln!(out, "\nWith {features} (seeds {}), about {subject}:", seeds.join(","))?;
                for case in group.iter().take(examples) {
                    let said = textwrap::indent(&printable_lines(&case.judgment.said), "// ");
                    writeln!(out, "\n```scala\n{}{said}\n```", textwrap::dedent(&case.sketch.to_string()))?;
                }
            }
        }
        Ok(())
    }

    fn write_subjects(&self, out: &mut dyn Write) -> io::Result<()> {
        let names: Vec<_> = self.counts.keys().map(|outcome| outcome.name()).collect();
        writeln!(out, "\n| about | {} |\n|{}", names.join(" | "), " --- |".repeat(names.len() + 1))?;
        for (subject, counts) in &self.subjects {
            let cells = self.counts.keys().map(|outcome| counts.get(outcome).unwrap_or(&0).to_string());
            writeln!(out, "| {subject} | {} |", cells.collect::<Vec<_>>().join(" | "))?;
        }
        writeln!(out)
    }
}

fn features(text: &str) -> String {
    let signs: [(&str, &[&str]); 7] = [
        ("a lambda", &["=>>"]),
        ("a wildcard", &["?"]),
        ("variance", &["+", "-"]),
        ("a lower bound", &[">: "]),
        ("an upper bound", &[" <: "]),
        ("an intersection", &["&"]),
        ("a union", &["|"]),
    ];
    let found = signs.iter().filter(|(_, signs)| signs.iter().any(|sign| text.contains(sign))).map(|&(name, _)| name);
    Some(found.collect::<Vec<_>>().join(", ")).filter(|found| !found.is_empty()).unwrap_or("no bound".into())
}
