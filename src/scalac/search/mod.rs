//! Looks for disagreements with scalac among random programs, shrinks them, and groups them by cause.
//!
//! Starting the compiler costs as much as hundreds of small programs, so every step works on a batch.

mod edit;
mod generate;
mod harvest;
mod sketch;

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use self::edit::Edit;
use self::generate::Program;
use self::harvest::Harvest;
use self::sketch::Sketch;
use super::comparison::{KNOWN_DIFFERENCE, Line, Ours, Outcome};
use super::topic::Topic;
use super::verdicts::Verdict;
use super::{Comparison, Compiler, Findings, Observer, Obstacle, Settings, Verdicts, layout};
use crate::check::{Options, Project};
use crate::report::Severity;
use crate::source::{Origin, Source};
use crate::workers;

pub struct Search<'a> {
    pub compiler: &'a Compiler,
    pub settings: &'a Settings,
    pub observer: &'a dyn Observer,
    /// The programs of one run of scalac
    pub batch: usize,
    /// How many disagreements are shrunk, of those that look alike before shrinking
    pub shrink: usize,
}

struct Case {
    seed: u64,
    /// What the disputed line is about
    subject: &'static str,
    sketch: Sketch,
    judgment: Judgment,
    is_shrunk: bool,
}

#[derive(Clone)]
struct Judgment {
    cause: Cause,
    /// From 1, within the program
    line: Option<usize>,
    /// Both sides' messages
    said: String,
}

/// What must stay the same while a program shrinks.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Cause {
    outcome: Outcome,
    /// The code of our diagnostic
    ours: Option<&'static str>,
    /// How scalac's message begins, without names
    theirs: String,
}

/// A case that is being shrunk.
struct Shrinking<'a> {
    case: &'a mut Case,
    refused: FxHashSet<(String, String, Option<usize>)>,
    /// Edits that kept the cause one by one, and may do so together
    promising: Vec<Edit>,
}

/// Ample for programs of this size, and keeps the few that diverge from taking most of the time
const FUEL: u64 = 3_000;
/// The first two let `Either[E, *]` and `λ[X => R]` be lambdas, in later releases and in earlier ones. The third keeps
/// scalac from searching the library for an import to suggest with each error.
const SCALAC_OPTIONS: [&str; 3] = ["-Xkind-projector", "-Ykind-projector", "-Ximport-suggestion-timeout:0"];
const MOST_ROUNDS: usize = 12;
const EDITS_IN_A_ROUND: usize = 16;

impl Search<'_> {
    pub fn run(&self, seeds: &[u64]) -> Result<Harvest, Obstacle> {
        let mut harvest = Harvest::default();
        for batch in seeds.chunks(self.batch) {
            let draw = |&seed: &u64| generate::program(seed, |sketch| our_verdict(sketch) == Some(true));
            let programs = workers::map(batch, |_| 1 << 10, draw);
            let judgments = self.judge(&programs.iter().map(|program| &program.sketch).collect::<Vec<_>>())?;
            for ((&seed, program), judgment) in batch.iter().zip(programs).zip(judgments) {
                let Program { subject, declarations, sketch } = program;
                let subject =
                    if judgment.line.is_some_and(|line| line <= declarations) { "declarations" } else { subject };
                let Cause { outcome, ours, .. } = judgment.cause;
                *harvest.counts.entry(outcome).or_default() += 1;
                *harvest.subjects.entry(subject).or_default().entry(outcome).or_default() += 1;
                harvest.known += usize::from(ours == Some(KNOWN_DIFFERENCE) && outcome == Outcome::OnlyScalacRejects);
                // A note on a program that scalac accepts is wrong too.
                if outcome != Outcome::BothReject && (outcome != Outcome::NeitherRejects || ours.is_some()) {
                    let sketch = trimmed(&sketch, judgment.line);
                    harvest.cases.push(Case { seed, subject, sketch, judgment, is_shrunk: false });
                }
            }
            let done: usize = harvest.counts.values().sum();
            self.observer.event(&format!("{done} programs, {} to look into", harvest.cases.len()));
        }
        harvest.cases.sort_by_cached_key(|case| case.sketch.to_string().len());
        self.shrink_some(&mut harvest.cases)?;
        Ok(harvest)
    }

    fn judge(&self, sketches: &[&Sketch]) -> Result<Vec<Judgment>, Obstacle> {
        let findings = Findings::of(&project(sketches), &Options { verify: true, fuel: FUEL, ..Options::default() });
        let mut settings = self.settings.clone();
        settings.options.splice(..0, SCALAC_OPTIONS.map(Into::into));
        let verdicts = [Verdicts::measure(self.compiler, &findings.sources, &settings, self.observer)?];
        // A failure that names no file is pinned on one by halving.
        if !verdicts[0].is_finished() && sketches.len() > 1 {
            let (front, back) = sketches.split_at(sketches.len() / 2);
            return Ok([self.judge(front)?, self.judge(back)?].concat());
        }
        let comparison = Comparison::new(&findings, &verdicts);
        let judge = |file: usize| {
            // Later lines may only repeat the fault of the first.
            let first = comparison.lines.iter().find(|line| line.file == file);
            let stray = findings.diagnostics[file].iter().find(|found| [KNOWN_DIFFERENCE, "bug"].contains(&found.code));
            // Silence is acceptance only if every line was part of the clean run.
            let mut lines = 1..=findings.sources[file].text.lines().count();
            let is_accepted = lines.all(|line| matches!(verdicts[0].at(file, line, 1), Verdict::Accepts));
            let outcome = if is_accepted { Outcome::NeitherRejects } else { Outcome::NotReached };
            first.map(Judgment::of).unwrap_or_else(|| Judgment {
                cause: Cause { outcome, ours: stray.map(|it| it.code), theirs: String::new() },
                line: stray.map(|stray| stray.primary.location.start().line - 1),
                said: stray.map(|stray| format!("scalacore: {}", stray.message)).unwrap_or_default(),
            })
        };
        Ok((0..sketches.len()).map(judge).collect())
    }

    fn shrink_some(&self, cases: &mut [Case]) -> Result<(), Obstacle> {
        let mut seen = BTreeMap::<_, usize>::new();
        let mut active = Vec::new();
        for case in cases {
            let alike = seen.entry((case.judgment.cause.clone(), case.subject)).or_default();
            *alike += 1;
            case.is_shrunk = *alike <= self.shrink && case.judgment.cause.outcome.is_disagreement();
            if case.is_shrunk {
                active.push(Shrinking { case, refused: FxHashSet::default(), promising: Vec::new() });
            }
        }
        for round in 1..=MOST_ROUNDS {
            let trials: Vec<_> = active.iter_mut().map(Shrinking::trials).collect();
            let sketches: Vec<_> = trials.iter().flatten().map(|(_, sketch)| sketch).collect();
            if sketches.is_empty() {
                break;
            }
            self.observer.event(&format!("shrinking, round {round}: {} programs", sketches.len()));
            let judged: Result<Vec<_>, _> = sketches.chunks(self.batch * 2).map(|chunk| self.judge(chunk)).collect();
            let mut judgments = judged?.into_iter().flatten();
            for (shrinking, trials) in active.iter_mut().zip(trials) {
                shrinking.learn(trials.into_iter().zip(judgments.by_ref()));
            }
        }
        Ok(())
    }
}

impl Shrinking<'_> {
    /// Smaller programs on which our verdict is the same, each with its edit if it has only one.
    fn trials(&mut self) -> Vec<(Option<Edit>, Sketch)> {
        let current = &self.case.sketch;
        let verdict = our_verdict(current);
        let mut texts = FxHashSet::from_iter([current.to_string()]);
        let mut is_worth_trying = |sketch: &Sketch| texts.insert(sketch.to_string()) && our_verdict(sketch) == verdict;
        let needs_unused = without_unused_lines(current).to_string() != current.to_string();
        let tidy = |sketch: Sketch| if needs_unused { sketch } else { without_unused_lines(&sketch) };
        let mut trials = Vec::new();
        let mut combined = current.clone();
        for edit in std::mem::take(&mut self.promising) {
            let next = tidy(combined.with(&edit));
            if is_worth_trying(&next) {
                combined = next.clone();
                trials.push((None, next));
            }
        }
        let edits = current.edits().into_iter().filter(|edit| !self.refused.contains(&edit.key()));
        let mut singles: Vec<_> = edits.map(|edit| (tidy(current.with(&edit)), edit)).collect();
        singles.sort_by_cached_key(|(sketch, _)| sketch.to_string().len());
        let singles = singles.into_iter().filter(|(sketch, _)| is_worth_trying(sketch)).take(EDITS_IN_A_ROUND);
        trials.extend(singles.map(|(sketch, edit)| (Some(edit), sketch)));
        trials
    }

    fn learn(&mut self, results: impl Iterator<Item = ((Option<Edit>, Sketch), Judgment)>) {
        for ((edit, sketch), judgment) in results {
            if judgment.cause != self.case.judgment.cause {
                self.refused.extend(edit.as_ref().map(Edit::key));
                continue;
            }
            self.promising.extend(edit);
            if sketch.to_string().len() < self.case.sketch.to_string().len() {
                (self.case.sketch, self.case.judgment) = (sketch, judgment);
            }
        }
    }
}

impl Judgment {
    fn of(line: &Line) -> Self {
        let ours = line.remarks().next();
        let theirs = match line.theirs[0].0 {
            Verdict::Rejects(errors) => errors.iter().max_by_key(|error| error.topic).map(|error| &*error.message),
            Verdict::Failed(failure) => Some(super::render::failure_words(failure)),
            Verdict::Accepts | Verdict::NotReached => None,
        };
        let is_prose = |word: &&str| word.chars().skip(1).all(|c| c.is_ascii_lowercase()) && word.len() > 2;
        let gist = theirs.unwrap_or_default().split_whitespace().filter(is_prose);
        let gist = gist.filter(|word| !PROGRAM_WORDS.split(' ').any(|own| own == *word));
        let gist = gist.take(5).collect::<Vec<_>>().join(" ");
        let brief = |text: &str| text.lines().take(3).map(str::trim).collect::<Vec<_>>().join(" ");
        let said = [
            ours.map(|ours| format!("scalacore: {}", ours.message)),
            theirs.map(|theirs| format!("scalac: {}", brief(theirs))),
        ];
        Self {
            cause: Cause { outcome: outcome(line), ours: ours.map(|ours| ours.code), theirs: gist },
            line: (!line.is_whole_file).then(|| line.number - 1),
            said: said.into_iter().flatten().collect::<Vec<_>>().join("\n"),
        }
    }
}

/// Words of scalac's messages that vary with the program and not with the cause.
const PROGRAM_WORDS: &str = "Animal Dog Puppy Cat Any Nothing Null Int String Object Product Singleton def val type \
                             =>> <:< =:= covariant contravariant invariant";

/// No type is inferred in these programs, so a mismatch is about written types, which it need not be in other code.
fn outcome(line: &Line) -> Outcome {
    let is_mismatch =
        matches!(line.theirs[0].0, Verdict::Rejects(errors) if errors.iter().any(|it| it.topic == Topic::Conformance));
    match (line.outcome(), line.ours) {
        (Outcome::OutOfScope, Ours::Accepts) if is_mismatch => Outcome::OnlyScalacRejects,
        (Outcome::OutOfScope, Ours::Unknown) if is_mismatch => Outcome::Undecided,
        (outcome, _) => outcome,
    }
}

/// The programs in order, and then what they share.
fn project(sketches: &[&Sketch]) -> Project {
    let case = |(index, sketch)| {
        Source::new(format!("Case{index}.scala"), format!("trait Case{index}:\n{sketch}"), Origin::Memory)
    };
    let base = Source::new("Base.scala", generate::BASE, Origin::Memory);
    Project::of(sketches.iter().enumerate().map(case).chain([base]))
}

/// Whether all of a program's goals hold, unless one is unknown.
fn our_verdict(sketch: &Sketch) -> Option<bool> {
    let findings = Findings::of(&project(&[sketch]), &Options { fuel: FUEL, ..Options::default() });
    let has = |severity| findings.diagnostics[0].iter().any(|diagnostic| diagnostic.severity == severity);
    (!has(Severity::Unknown)).then(|| !has(Severity::Error))
}

/// Ends a program at its disputed line. Crossed bounds act without being mentioned, so what is unused may have to stay.
fn trimmed(sketch: &Sketch, line: Option<usize>) -> Sketch {
    let (Sketch::Group(role, lines), Some(line @ 1..)) = (sketch, line) else { return sketch.clone() };
    let start = Sketch::Group(*role, lines.iter().take(line).cloned().collect());
    Some(without_unused_lines(&start)).filter(|less| our_verdict(less) == our_verdict(&start)).unwrap_or(start)
}

/// Drops the declarations that the last line does not need, which takes no compiler to see.
fn without_unused_lines(sketch: &Sketch) -> Sketch {
    let Sketch::Group(role, lines) = sketch else { return sketch.clone() };
    let (mut kept, mut later) = (Vec::new(), String::new());
    for line in lines.iter().rev() {
        let text = line.to_string();
        let name = layout::words(&text).nth(1);
        if later.is_empty() || layout::words(&later).any(|word| Some(word) == name) {
            later += &text;
            kept.insert(0, line.clone());
        }
    }
    Sketch::Group(*role, kept)
}
