//! Runs the Scala files of `tests/scala/` and `samples/`, whose expectations stand on the line that they concern:
//! `// ok`, `// error: CODE`, `// unknown: CODE` or `// note: CODE`. A line with none must have no finding.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::{Run, Sandbox, program};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn scala_files(folder: &str) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let files: BTreeSet<_> = paths.filter(|path| path.extension().is_some_and(|it| it == "scala")).collect();
    assert!(!files.is_empty(), "{folder} has no Scala file");
    files.into_iter().collect()
}

fn fixtures() -> Vec<PathBuf> {
    [scala_files("tests/scala"), scala_files("samples/paper")].concat()
}

fn check(file: &Path) -> Value {
    Sandbox::new().check(&["--isolated", "--show-unknown", file.to_str().unwrap()])
}

fn core(file: &Path) -> String {
    let run = Sandbox::new().run(&["core", "--isolated", file.to_str().unwrap()]);
    assert_eq!(run.status, 0, "{run:?}");
    run.stdout
}

fn diagnostics(report: &Value) -> impl Iterator<Item = (usize, &str, &str)> {
    let all = report["diagnostics"].as_array().unwrap().iter();
    all.map(|it| {
        (it["line"].as_u64().unwrap() as usize, it["severity"].as_str().unwrap(), it["code"].as_str().unwrap())
    })
}

/// What a line is marked with, up to a `;`, after which a remark may follow.
fn marker(line: &str) -> Option<&str> {
    let (code, comment) = line.rsplit_once("// ")?;
    let marker = comment.split(';').next()?;
    let is_marker = matches!(marker, "ok" | "skipped")
        || ["error: ", "unknown: ", "note: "].iter().any(|it| marker.starts_with(it));
    (is_marker && !code.trim().is_empty()).then_some(marker)
}

#[test]
fn every_line_has_the_verdict_that_it_is_marked_with() {
    let mut misses = Vec::new();
    let pages = concat!(include_str!("../../docs/scala.md"), include_str!("../../docs/expressions.md"));
    let blocks = pages.split("```scala\n").skip(1).filter_map(|rest| rest.split("```").next());
    let examples: Vec<_> = blocks.map(|block| Sandbox::with(&[("Example.scala", block)])).collect();
    for file in fixtures().into_iter().chain(examples.iter().map(|it| it.path("Example.scala"))) {
        let (report, script) = (check(&file), core(&file));
        let mut found: BTreeMap<usize, BTreeSet<String>> = BTreeMap::new();
        for (line, severity, code) in diagnostics(&report) {
            found.entry(line).or_default().insert(format!("{severity}: {code}"));
        }
        for (line, text) in (1..).zip(std::fs::read_to_string(&file).unwrap().lines()) {
            let mut findings = found.remove(&line).unwrap_or_default();
            // What depends on an error is left open, on the error's own line too.
            if findings.iter().any(|it| it.starts_with("error")) {
                findings.remove("unknown: ill-kinded-part");
            }
            // Only a line that is marked so must have a skipped expression, and any line may.
            if findings.remove("note: skipped") && marker(text) == Some("skipped") {
                findings.insert("skipped".into());
            }
            let has_goal = script.contains(&format!(".scala:{line}: "));
            let actual = match findings.into_iter().collect::<Vec<_>>().join(", ") {
                findings if !findings.is_empty() => Some(findings),
                _ => (has_goal && marker(text) == Some("ok")).then(|| "ok".to_owned()),
            };
            if actual.as_deref() != marker(text) {
                misses.push(format!("{}:{line}: found {actual:?} in `{}`", file.display(), text.trim()));
            }
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn the_printed_core_has_the_same_verdicts() {
    for file in [fixtures(), scala_files("samples/reports"), scala_files("samples/mistakes")].concat() {
        let (report, script) = (check(&file), core(&file));
        let again = Sandbox::with(&[("core.fomega", &script)]).check(&["core.fomega"]);
        for count in ["goals", "holds", "fails", "unknown"] {
            assert_eq!(report["summary"][count], again["summary"][count], "{count} of {}\n{again:#}", file.display());
        }
        // Each goal stands under a comment with its Scala line.
        let lines: Vec<_> = script.lines().collect();
        let scala_line = |line: usize| {
            let comment = lines[..line].iter().rev().find_map(|it| it.split_once(".scala:")).unwrap().1;
            comment.split(':').next().unwrap().parse::<usize>().unwrap()
        };
        let unknown = |(_, severity, _): &(usize, &str, &str)| *severity == "unknown";
        let expected: Vec<_> = diagnostics(&report).filter(unknown).map(|(line, ..)| line).collect();
        let actual: Vec<_> = diagnostics(&again).filter(unknown).map(|(line, ..)| scala_line(line)).collect();
        assert_eq!(expected, actual, "the unknown goals of {}", file.display());
        let failing: BTreeSet<_> =
            diagnostics(&again).filter(|it| it.1 == "error").map(|it| scala_line(it.0)).collect();
        let errors: BTreeSet<_> = diagnostics(&report).filter(|it| it.1 == "error").map(|it| it.0).collect();
        assert_eq!(errors, failing, "the failing goals of {}", file.display());
    }
}

#[test]
fn the_core_reads_as_the_user_wrote_it() {
    let source = "trait Animal\ntrait Dog extends Animal\ntrait Unrelated\nclass Kennel[+A <: Animal]\n\
                  trait Store[F[_ <: Dog]]\ntype Stock = Store[Kennel]\nval sure = summon[Kennel[Dog] <:< Kennel[Animal]]\n";
    insta::assert_snapshot!(Sandbox::with(&[("Pets.scala", source)]).run(&["core", "Pets.scala"]).stdout);
}

/// The compiler judges the expectations: it rejects the errors and the notes, and nothing else that is decided.
#[test]
#[ignore = "needs Java, and Maven or Coursier"]
fn scalac_agrees_with_the_markers() {
    let mut disagreements = Vec::new();
    for file in fixtures() {
        let arguments =
            ["compare", "--isolated", "--format", "json", "--scala-version", "3.9.0", file.to_str().unwrap()];
        let report =
            Run::of(&mut program(Path::new(ROOT), &[&arguments[..], &["--", "-Xkind-projector"]].concat()), "").json();
        let text = std::fs::read_to_string(&file).unwrap();
        for row in report["lines"].as_array().unwrap() {
            let line = text.lines().nth(row["line"].as_u64().unwrap() as usize - 1).unwrap();
            let is_expected = match row["outcome"].as_str().unwrap() {
                "only-scalac-rejects" => line.contains("// note: ") || line.contains("; scalac rejects"),
                "only-scalacore-rejects" => line.contains("; scalac accepts"),
                "both-reject" | "undecided" | "out-of-scope" | "scalac-not-reached" => true,
                // A compiler that has crashed or run out of time has confirmed nothing.
                _ => false,
            };
            if !is_expected {
                disagreements.push(format!("{}:{}: {}: {}", file.display(), row["line"], row["outcome"], line.trim()));
            }
        }
    }
    assert!(disagreements.is_empty(), "{}", disagreements.join("\n"));
}

/// One rejected line may hide another, so each is compiled without the others.
#[test]
#[ignore = "needs Java, and Maven or Coursier"]
fn scalac_rejects_what_a_note_says_that_it_does() {
    let text = include_str!("../scala/scalac-quirks.scala");
    let is_noted = |line: &str| line.ends_with("// note: scalac-rejects");
    for noted in text.lines().filter(|line| is_noted(line)) {
        let alone: Vec<_> = text.lines().filter(|line| *line == noted || !is_noted(line)).collect();
        let arguments = ["compare", "--format", "json", "--scala-version", "3.9.0", "-"];
        let report = Run::of(&mut program(Path::new(ROOT), &arguments), &alone.join("\n")).json();
        let number = alone.iter().position(|line| *line == noted).unwrap() + 1;
        let is_rejected = |row: &Value| row["line"] == number && row["outcome"] == "only-scalac-rejects";
        assert!(report["lines"].as_array().unwrap().iter().any(is_rejected), "{noted}: {report}");
    }
}
