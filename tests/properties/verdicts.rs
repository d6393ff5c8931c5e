//! Gets a verdict for each statement of a program, through the public interface.

use scalacore::{Checker, Diagnostic, Report, Severity};

use crate::generate::BASE;

/// Ample for programs of this size, and keeps the few that diverge from taking most of the time
const FUEL: u64 = 1_000;

/// A statement has the worst verdict of its goals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Holds,
    Unknown,
    /// The limit is of these tests' own choosing, so this contradicts no other verdict.
    OutOfFuel,
    Fails,
}

/// Statements with their numbers, which they keep wherever they are put. One may have several lines.
pub type File = Vec<(usize, String)>;

/// The verdicts, in the order of the statements' numbers.
pub fn of(files: &[File]) -> Vec<Verdict> {
    let name = |index| format!("File{index}.scala");
    let checker = Checker::new().dependency("Base.scala", BASE);
    let checker =
        files.iter().enumerate().fold(checker, |checker, (index, file)| checker.source(name(index), text(file)));
    let place = |diagnostic: &Diagnostic| {
        let index = (0..files.len()).find(|&index| name(index) == diagnostic.location.file).unwrap();
        statement_at(&files[index], diagnostic.location.start.line)
    };
    tabulate(&check(checker, files), files.iter().map(Vec::len).sum(), place)
}

/// `files` are shown if the check goes wrong.
pub fn check(checker: Checker, files: &[File]) -> Report {
    let report = checker.fuel(FUEL).verify(true).check().unwrap_or_else(|error| panic!("{error}\n{}", listing(files)));
    let warning = report.diagnostics.iter().find(|diagnostic| diagnostic.severity == Severity::Warning);
    assert!(warning.is_none(), "{warning:?}\n{}", listing(files));
    report
}

pub fn tabulate(report: &Report, statements: usize, place: impl Fn(&Diagnostic) -> usize) -> Vec<Verdict> {
    let mut verdicts = vec![Verdict::Holds; statements];
    for diagnostic in &report.diagnostics {
        let verdict = match diagnostic.severity {
            Severity::Error => Verdict::Fails,
            Severity::Unknown if diagnostic.code == "out-of-fuel" => Verdict::OutOfFuel,
            Severity::Unknown => Verdict::Unknown,
            _ => continue,
        };
        let worst = &mut verdicts[place(diagnostic)];
        *worst = verdict.max(*worst);
    }
    verdicts
}

/// The number of the statement on a line, which counts from 1.
pub fn statement_at(file: &File, line: usize) -> usize {
    let mut numbers = file.iter().flat_map(|(number, text)| text.split('\n').map(move |_| *number));
    numbers.nth(line - 1).expect("the line is in the file")
}

pub fn text(file: &File) -> String {
    file.iter().flat_map(|(_, statement)| [statement, "\n"]).collect()
}

pub fn listing(files: &[File]) -> String {
    files.iter().enumerate().map(|(index, file)| format!("-- File{index}.scala\n{}", text(file))).collect()
}

/// A law that met hardly one of the two verdicts has not been tested.
pub fn assert_enough(met: &[Verdict], least: usize) {
    let [holds, fails] = [Verdict::Holds, Verdict::Fails].map(|wanted| met.iter().filter(|&&it| it == wanted).count());
    assert!(holds >= least && fails >= least, "of {} questions, {holds} hold and {fails} fail", met.len());
}
