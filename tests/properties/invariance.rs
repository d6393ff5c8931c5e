//! A verdict depends on meaning alone: a program that is written in another way has the same verdicts.

use std::process::Command;

use fastrand::Rng;
use scalacore::{Checker, Diagnostic};

use crate::generate::{BASE, Setting};
use crate::verdicts::{self, File, Verdict};
use crate::{noise, seeds};

const PROGRAMS: u64 = 7;
const QUESTIONS: usize = 10;
const LEAST_OF_EACH_VERDICT: usize = 15;

struct Program {
    file: File,
    /// How many statements come before the questions
    declarations: usize,
}

#[test]
fn the_order_of_declarations_does_not_matter() {
    assert_invariant_when_rewritten(10_000, |Program { file, declarations }, random| {
        let mut rewritten = file[*declarations..].to_vec();
        for declaration in &file[..*declarations] {
            rewritten.insert(random.usize(..=rewritten.len()), declaration.clone());
        }
        vec![rewritten]
    });
}

#[test]
fn the_order_of_goals_does_not_matter() {
    assert_invariant_when_rewritten(20_000, |Program { file, declarations }, random| {
        let mut rewritten = file.clone();
        random.shuffle(&mut rewritten[*declarations..]);
        vec![rewritten]
    });
}

#[test]
fn comments_and_spacing_do_not_matter() {
    assert_invariant_when_rewritten(30_000, |Program { file, .. }, random| {
        vec![file.iter().map(|(number, statement)| (*number, noise::add(statement, random))).collect()]
    });
}

#[test]
fn a_declaration_may_move_to_a_sibling_file() {
    assert_invariant_when_rewritten(40_000, |Program { file, declarations }, random| {
        // Companions must stay together, so what moves is all that has a name.
        let name = |statement: &str| statement.split(|c: char| !c.is_alphanumeric()).nth(1).map(String::from);
        let mut names: Vec<_> = file[..*declarations].iter().map(|(_, statement)| name(statement)).collect();
        random.shuffle(&mut names);
        names.truncate(random.usize(1..=names.len()));
        let (moved, kept) = file.iter().cloned().partition(|(_, statement)| names.contains(&name(statement)));
        vec![kept, moved]
    });
}

#[test]
fn the_printed_core_has_the_same_verdicts() {
    assert_invariant(50_000, |Program { file, .. }, _| {
        let core = core(file);
        let lines: Vec<_> = core.lines().collect();
        // Each goal stands under a comment with its Scala line.
        let place = |diagnostic: &Diagnostic| {
            let above = lines[..diagnostic.location.start.line].iter().rev();
            let line = above.filter_map(|line| line.split_once(".scala:")?.1.split_once(':')?.0.parse().ok()).next();
            verdicts::statement_at(file, line.unwrap_or_else(|| panic!("{diagnostic:?} is about no goal\n{core}")))
        };
        let report = verdicts::check(Checker::new().source("core.fomega", &core), std::slice::from_ref(file));
        (verdicts::tabulate(&report, file.len(), place), core.clone())
    });
}

fn assert_invariant_when_rewritten(first_seed: u64, rewrite: impl Fn(&Program, &mut Rng) -> Vec<File>) {
    assert_invariant(first_seed, |program, random| {
        let files = rewrite(program, random);
        (verdicts::of(&files), verdicts::listing(&files))
    });
}

/// `again` gives the verdicts on another form of a program, and the text of that form.
fn assert_invariant(first_seed: u64, again: impl Fn(&Program, &mut Rng) -> (Vec<Verdict>, String)) {
    let (mut met, mut offences) = (Vec::new(), Vec::new());
    for seed in seeds(first_seed, PROGRAMS) {
        let program = draw(seed);
        let before = verdicts::of(std::slice::from_ref(&program.file));
        let (after, other_form) = again(&program, &mut Rng::with_seed(seed));
        let differs = |number: usize| {
            before[number] != after[number] && ![before[number], after[number]].contains(&Verdict::OutOfFuel)
        };
        if let Some((number, statement)) = program.file.iter().find(|&&(number, _)| differs(number)) {
            let (before, after, text) = (before[*number], after[*number], verdicts::text(&program.file));
            offences.push(format!(
                "seed {seed}: {before:?} became {after:?} for\n{statement}\n\nin\n{text}\nas\n{other_form}"
            ));
        }
        met.extend(&before[program.declarations..]);
    }
    assert!(offences.is_empty(), "{}", offences.join("\n"));
    verdicts::assert_enough(&met, LEAST_OF_EACH_VERDICT);
}

/// Nothing is drawn again to suit the checker, so a seed's program does not change with it.
fn draw(seed: u64) -> Program {
    let mut setting = Setting::draw(seed, |_| true);
    let mut statements: Vec<_> = setting.lines.iter().map(|line| line.to_string().trim().to_owned()).collect();
    for index in 0..QUESTIONS {
        let question = setting.question();
        let lines = setting.ask(question, &index.to_string());
        statements.push(lines.iter().map(|line| line.to_string().trim().to_owned()).collect::<Vec<_>>().join("\n"));
    }
    Program { file: statements.into_iter().enumerate().collect(), declarations: setting.lines.len() }
}

fn core(file: &File) -> String {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Case.scala"), verdicts::text(file) + BASE).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_scalacore"));
    command.args(["core", "--isolated", "Case.scala"]).current_dir(&folder).env("HOME", folder.path());
    let output = command.env_remove("XDG_CACHE_HOME").output().unwrap();
    assert!(output.status.success(), "{output:?}\n{}", verdicts::text(file));
    String::from_utf8(output.stdout).unwrap()
}
