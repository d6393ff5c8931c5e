//! Measures whole processes side by side: scalacore, tree-sitter alone, and scalac. Needs Java and Maven.
//!
//! `cargo bench` prints the table of `docs/performance.md`, and fails if a bar is missed.
//! `cargo bench -- --no-scalac` leaves out the compiler, which takes most of the time.

mod editing;
mod inputs;
mod process;

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::Duration;

use rayon::prelude::*;

use inputs::Cats;
use process::{Cost, interleaved, measure};

/// Every this many-th file of cats-core is edited.
const SAMPLING: usize = 6;

/// Prints rows, and remembers whether all bars were met.
struct Table {
    all_met: bool,
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    if let [flag, folder] = &arguments[..]
        && flag == "--parse"
    {
        parse_alone(Path::new(folder));
        return ExitCode::SUCCESS;
    }
    let work = Path::new(env!("CARGO_TARGET_TMPDIR")).join("speed");
    let (cats, small) = (Cats::fetch(&work), inputs::small_file(&work));
    let mut table = Table { all_met: true };
    println!("| work | measured | ratio | bar | met |\n| --- | --- | --- | --- | --- |");

    let mut parsing = Command::new(std::env::current_exe().unwrap());
    parsing.arg("--parse").arg(&cats.sources);
    let on_cats = || check(&cats.sources, &[&cats.dependencies]);
    let mut verifying = on_cats();
    verifying.arg("--verify");
    let [all, parsed, verified] = interleaved(21, [on_cats(), parsing, verifying]);

    if !arguments.iter().any(|argument| argument == "--no-scalac") {
        let mut compiler = inputs::scalac(&work, "3.9.0", std::slice::from_ref(&small), None);
        let mut rounds: Vec<_> =
            (0..7).map(|_| (interleaved(21, [check(&small, &[])])[0], measure(&mut compiler))).collect();
        rounds.sort_by_key(|(ours, cold)| cold.time.as_nanos() / ours.time.as_nanos());
        table.faster("one small file, against scalac 3.9.0", rounds[3].0, rounds[3].1, 400.0);
        let compiled =
            measure(&mut inputs::scalac(&work, "3.3.9", &inputs::scala_files(&cats.sources), Some(&cats.class_path)));
        table.faster("cats-core, against scalac 3.3.9", all, compiled, 75.0);
    }
    table.at_most("cats-core, against parsing alone", all.time, parsed.time, 1.5);
    table.row(
        "cats-core, peak memory",
        format!("{} MB", all.megabytes),
        String::new(),
        "under 200 MB",
        all.megabytes < 200,
    );
    table.at_most("cats-core with `--verify`, against without", verified.time, all.time, 2.0);
    parts_of_cats(&mut table, &cats, all.time);
    many_jars(&mut table, &work);
    scaling(&mut table, &work);
    if table.all_met { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// One file at a time, from the command line and in the editor.
fn parts_of_cats(table: &mut Table, cats: &Cats, all: Duration) {
    let files = inputs::scala_files(&cats.sources);
    let alone = |file: &PathBuf| interleaved(5, [check(file, &[&cats.sources, &cats.dependencies])])[0].time;
    let checks = files.iter().map(alone).collect();
    table.spread("one file of cats-core, against all of it", checks, all, 0.2);
    let edits = files
        .iter()
        .step_by(SAMPLING)
        .map(|file| editing::time_of_edit(file, &cats.sources, &cats.dependencies))
        .collect();
    table.spread("an edit in the server, against a full check", edits, all, 0.05);
}

fn many_jars(table: &mut Table, work: &Path) {
    let (file, class_paths) = inputs::class_paths(work);
    let [five, all] = interleaved(
        41,
        class_paths.map(|class_path| {
            let mut command = check(&file, &[]);
            command.args(["--strict", "--class-path"]).arg(class_path);
            command
        }),
    );
    table.at_most("one file with 200 jars, against the five that it uses", all.time, five.time, 2.0);
}

fn scaling(table: &mut Table, work: &Path) {
    let cases = [
        ("100,000 lines in one file, against 10,000", [(1, 10_000), (1, 100_000)]),
        ("a million lines in 5,000 files, against a tenth", [(500, 200), (5_000, 200)]),
    ];
    for (name, sizes) in cases {
        let [less, more] = interleaved(7, sizes.map(|(files, lines)| check(&inputs::project(work, files, lines), &[])));
        table.at_most(&format!("{name}: time"), more.time, less.time, 12.0);
        let ratio = more.megabytes as f64 / less.megabytes as f64;
        let measured = format!("{} MB / {} MB", more.megabytes, less.megabytes);
        table.row(&format!("{name}: memory"), measured, format!("{ratio:.1}"), "at most 12", ratio <= 12.0);
    }
}

fn check(path: &Path, source_path: &[&Path]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_scalacore"));
    command.arg("check").arg(path);
    source_path.iter().for_each(|folder| _ = command.arg("--source-path").arg(folder));
    command
}

/// Reads and parses a folder with tree-sitter as it comes, on all cores, the largest files first, as `check` does.
fn parse_alone(folder: &Path) {
    let mut files = inputs::scala_files(folder);
    files.sort_by_cached_key(|file| std::cmp::Reverse(file.metadata().unwrap().len()));
    let new_parser = || {
        let mut parser = tree_sitter::Parser::new();
        parser.set_language(&tree_sitter_scala::LANGUAGE.into()).unwrap();
        parser
    };
    files.iter().par_bridge().for_each_init(new_parser, |parser, file| {
        std::hint::black_box(parser.parse(std::fs::read(file).unwrap(), None).unwrap());
    });
}

impl Table {
    fn faster(&mut self, work: &str, ours: Cost, theirs: Cost, bar: f64) {
        let ratio = theirs.time.div_duration_f64(ours.time);
        let measured = format!("{} / {} ({} MB)", shown(ours.time), shown(theirs.time), theirs.megabytes);
        self.row(work, measured, format!("{ratio:.0} times faster"), &format!("at least {bar}"), ratio >= bar);
    }

    fn at_most(&mut self, work: &str, time: Duration, base: Duration, bar: f64) {
        let ratio = time.div_duration_f64(base);
        self.row(
            work,
            format!("{} / {}", shown(time), shown(base)),
            format!("{ratio:.2}"),
            &format!("at most {bar}"),
            ratio <= bar,
        );
    }

    /// The bar is on the median. The next row tells how the rest fare.
    fn spread(&mut self, work: &str, mut times: Vec<Duration>, base: Duration, bar: f64) {
        times.sort();
        self.at_most(&format!("{work}: median"), times[times.len() / 2], base, bar);
        let (slowest, within) =
            (times[times.len() - 1], times.partition_point(|time| time.div_duration_f64(base) <= bar));
        let ratio = slowest.div_duration_f64(base);
        println!(
            "| the slowest of {} such | {} | {ratio:.2} | | {within} of {} |",
            times.len(),
            shown(slowest),
            times.len()
        );
    }

    fn row(&mut self, work: &str, measured: String, ratio: String, bar: &str, is_met: bool) {
        self.all_met &= is_met;
        println!("| {work} | {measured} | {ratio} | {bar} | {} |", if is_met { "yes" } else { "**no**" });
    }
}

fn shown(time: Duration) -> String {
    match time.as_secs_f64() {
        seconds if seconds >= 1.0 => format!("{seconds:.1} s"),
        seconds if seconds >= 0.02 => format!("{:.0} ms", seconds * 1e3),
        seconds => format!("{:.1} ms", seconds * 1e3),
    }
}
