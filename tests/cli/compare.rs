//! `compare` against scripts that stand in for scalac, Java, Coursier and Maven. What they print was recorded.

use std::os::unix::fs::PermissionsExt;

use serde_json::{Value, json};

use super::{Run, Sandbox};

const ERRORS: &str = include_str!("../scalac/Errors.scala");
const PETS: &str = "trait Dog\nclass Kennel[A <: Dog]\ntype Bad = Kennel[Int]\n";

/// Answers as scalac 3.9.0 did: the typer's errors, then the bound that they hid, then nothing.
const REPLAY: &str = r#"
for argument; do case $argument in *.scala) file=$argument;; esac; done
if grep -q 'Store.Int' "$file"; then cat errors.txt; exit 1; fi
if grep -q 'Kennel.Int' "$file"; then cat hidden.txt; exit 1; fi"#;

impl Sandbox {
    fn script(&self, name: &str, body: &str) {
        self.write(name, format!("#!/bin/sh\n{body}\n"));
        std::fs::set_permissions(self.path(name), std::fs::Permissions::from_mode(0o755)).unwrap();
    }

    fn with_scalac(files: &[(&str, &str)], body: &str) -> Self {
        let sandbox = Self::with(files);
        sandbox.write("errors.txt", include_str!("../scalac/errors-3.9.0.txt"));
        sandbox.write("hidden.txt", include_str!("../scalac/hidden-3.9.0.txt"));
        sandbox.write("crash.txt", include_str!("../scalac/crash-3.3.9.txt"));
        let banner = r#"[ "$1" = -version ] && echo "Scala compiler version 3.9.0 -- Copyright" >&2 && exit"#;
        sandbox.write("scalac.sh", format!("{banner}\ntrue\n{body}\n"));
        sandbox
    }

    fn compare(&self, arguments: &[&str]) -> Run {
        self.run(&[&["compare", "--scalac", "sh scalac.sh"], arguments].concat())
    }

    /// With nothing on the PATH but the sandbox's `bin`.
    fn run_with_bin(&self, arguments: &[&str]) -> Run {
        Run::of(self.command(arguments).env("PATH", self.path("bin")).env_remove("JAVA_HOME"), "")
    }
}

pub fn outcomes(run: &Run) -> Value {
    run.json()["lines"].as_array().unwrap().iter().map(|line| json!([line["line"], line["outcome"]])).collect()
}

/// An error of scalac's at a line of the last file that it is given.
fn error_at(line: usize, message: &str) -> String {
    format!("for file; do :; done; echo \"-- Error: $file:{line}:0 ---\n{line} |code\n  |^\n  |{message}\"; exit 1")
}

#[test]
fn a_hidden_error_is_found_by_a_further_run() {
    let sandbox = Sandbox::with_scalac(&[("Errors.scala", ERRORS)], REPLAY);
    let run = sandbox.compare(&["Errors.scala", "--format", "json"]);
    let both = "both-reject";
    assert_eq!(outcomes(&run), json!([[5, both], [6, both], [9, both], [10, "out-of-scope"], [11, both]]));
    let report = run.json();
    assert_eq!(report["compilers"], json!([{"version": "3.9.0", "runs": 3, "finished": true, "failures": []}]));
    // scalac says 17, from 0 and in UTF-16 units.
    assert_eq!(report["lines"][1]["scalac"][0]["errors"][0]["column"], 17);
    assert_eq!(report["lines"][4]["scalac"][0]["errors"][0]["run"], 2);
    assert_eq!(run.status, 0);
    assert_eq!(std::fs::read_to_string(sandbox.path("Errors.scala")).unwrap(), ERRORS);
}

#[test]
fn a_line_is_accepted_only_by_a_clean_run_that_has_it() {
    let accepting = Sandbox::with_scalac(&[("Pets.scala", PETS)], "").compare(&["Pets.scala", "--format", "json"]);
    assert_eq!((outcomes(&accepting), accepting.status), (json!([[3, "only-scalacore-rejects"]]), 1));

    let once = format!("[ -e ran ] && exit; touch ran; {}", error_at(2, "something else"));
    let run = Sandbox::with_scalac(&[("Pets.scala", PETS)], &once).compare(&["Pets.scala", "--format", "json"]);
    assert_eq!((outcomes(&run), run.status), (json!([[2, "out-of-scope"], [3, "scalac-not-reached"]]), 0));
}

#[test]
fn our_doubt_is_no_disagreement() {
    let text = PETS.replace("Int", "lib.Absent");
    let sandbox =
        Sandbox::with_scalac(&[("Pets.scala", &text)], &error_at(3, "Absent does not conform to upper bound"));
    let run = sandbox.compare(&["Pets.scala", "--format", "json"]);
    assert_eq!((outcomes(&run), run.status), (json!([[3, "undecided"]]), 0));
}

#[test]
fn silencing_our_error_makes_no_disagreement() {
    let text = PETS.replace("Kennel[Int]", "Kennel[Int] // scalacore:ok bound-violation");
    let sandbox = Sandbox::with_scalac(&[("Pets.scala", &text)], &error_at(3, "Int does not conform to upper bound"));
    assert_eq!(outcomes(&sandbox.compare(&["Pets.scala", "--format", "json"])), json!([[3, "both-reject"]]));
}

#[test]
fn a_disagreement_shows_both_sides_and_makes_a_report() {
    let text = PETS.replace("Int", "Dog") + "/*\n```\n\x1b[2J*/";
    let sandbox = Sandbox::with_scalac(&[("Pets.scala", &text)], &error_at(3, "Dog does not conform to \x07 Dog"));
    let shown = sandbox.compare(&["Pets.scala"]);
    assert_eq!(shown.status, 1);
    assert!(shown.stdout.starts_with("only-scalac-rejects: Pets.scala:3\n"), "{shown:?}");
    assert!(shown.stdout.lines().any(|line| line.contains("scalacore: accepts") && line.contains("3.9.0: rejects")));
    assert!(shown.stdout.contains("derivation") && shown.stdout.contains("conform to \\u0007"), "{shown:?}");

    let report = sandbox.compare(&["Pets.scala", "--format", "markdown"]).stdout;
    for part in ["## Compiler version", "````scala\ntrait Dog", "## Output", "`Pets.scala:3` should compile", "\\u001b"]
    {
        assert!(report.contains(part), "{part} is not in {report}");
    }
}

#[test]
fn a_crash_costs_only_its_own_file() {
    let crash = r#"for file; do :; done; grep -q . "$file" || exit 0; grep -v -e '^--' -e '|' crash.txt; exit 1"#;
    let sandbox = Sandbox::with_scalac(&[("Pets.scala", PETS), ("Errors.scala", "class Fine")], crash);
    let run = sandbox.compare(&["Pets.scala", "Errors.scala", "--format", "json"]);
    assert_eq!((outcomes(&run), run.status), (json!([[3, "only-scalacore-rejects"], [1, "scalac-crashed"]]), 1));
    assert!(sandbox.compare(&["Errors.scala"]).stdout.contains("AssertionError"));
}

#[test]
fn a_compiler_that_hangs_is_stopped_with_its_children() {
    let sandbox = Sandbox::with_scalac(&[("Pets.scala", PETS)], "sleep 600 & echo $! > child; wait");
    let run = sandbox.compare(&["Pets.scala", "--timeout", "2", "--format", "json"]);
    assert_eq!((outcomes(&run), run.status), (json!([[3, "scalac-timed-out"]]), 1));
    let child = std::fs::read_to_string(sandbox.path("child")).unwrap();
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.trim())).unwrap_or_default();
    assert!(!status.contains("sleeping"), "{status}");
}

#[test]
fn scalac_gets_plain_names_and_the_options_as_they_are() {
    let name = "-a b;$(touch x).scala";
    let sandbox = Sandbox::with_scalac(&[(name, "class A"), ("run.sc", "val a = 1")], r#"printf '%s\n' "$@" > given"#);
    let mut command = sandbox.command(&["compare", "--scalac", "sh scalac.sh", ".", "-", "--", "-cp", "a b;$c"]);
    let run = Run::of(&mut command, "class B");
    assert_eq!(run.stdout, "compared 3 files with scalac 3.9.0: no line is rejected\n");
    let given = std::fs::read_to_string(sandbox.path("given")).unwrap();
    assert!(given.contains("/_a_b___touch_x_.scala\n") && given.contains("/_stdin_.scala\n"), "{given}");
    assert!(given.ends_with("-cp\na b;$c\n"), "{given}");
}

#[test]
fn scalac_gets_the_class_path_unless_its_options_name_one() {
    let sandbox = Sandbox::with_scalac(&[("A.scala", "class A")], r#"printf '%s\n' "$@" > given"#);
    let given = |options: &[&str]| {
        let run =
            sandbox.compare(&[&["A.scala", "--class-path=a.jar:b", "--class-path=lib/*", "--"], options].concat());
        assert!(run.status == 0 && run.stderr.contains("could not read `a.jar`"), "{run:?}");
        std::fs::read_to_string(sandbox.path("given")).unwrap()
    };
    assert!(given(&["-explain"]).ends_with("A.scala\n-classpath\na.jar:b:lib/*\n-explain\n"));
    assert!(given(&["-cp", "own.jar"]).ends_with("A.scala\n-cp\nown.jar\n"));
}

#[test]
fn what_is_missing_is_named() {
    let sandbox = Sandbox::with(&[("A.scala", "class A"), ("a.fomega", "")]);
    let refusal = |arguments: &[&str], expected: &str| {
        let run = sandbox.run_with_bin(&[&["compare"], arguments].concat());
        assert!(run.status == 2 && run.stderr.contains(expected) && run.stdout.is_empty(), "{expected}: {run:?}");
    };
    refusal(&["A.scala"], "install Scala 3");
    refusal(&["a.fomega"], "no Scala file");
    refusal(&["A.scala", "--scalac", "'open"], "a quote is left open");
    refusal(&["A.scala", "--scala-version", "3.9.0</version>"], "a full Scala 3 version");
    refusal(&["A.scala", "--scala-version", "3.9.0"], "install a JDK");
    sandbox.script("bin/java", "");
    refusal(&["A.scala", "--scala-version", "3.9.0"], "Coursier (`cs`) or Maven (`mvn`)");
    sandbox.script("bin/mvn", "echo '[ERROR] Could not find artifact'; exit 1");
    refusal(&["A.scala", "--scala-version", "3.9.0"], "Could not find artifact");
    sandbox.script("bin/scalac", "echo 'Scala compiler version 2.13.16 -- Copyright'");
    refusal(&["A.scala"], "is Scala 2.13.16");
    sandbox.script("bin/scalac", "echo 'java.lang.UnsupportedClassVersionError: Main'; exit 1");
    refusal(&["A.scala"], "needs a newer Java");
}

#[test]
fn a_release_is_fetched_once_and_again_if_its_jars_vanish() {
    let download = r#"echo > "$HOME/c.jar"; echo fetched >> "$HOME/log""#;
    let maven = r#"echo '[INFO] Downloaded from central: repo/c.jar (1 kB)'; printf %s "$HOME/c.jar" > classpath"#;
    for (tool, answer) in [("bin/cs", r#"echo "$HOME/c.jar""#), ("bin/mvn", maven)] {
        let sandbox = Sandbox::with(&[("A.scala", "class A")]);
        sandbox.script("bin/java", r#"case "$*" in *"$HOME/c.jar"*) ;; *) exit 1;; esac"#);
        sandbox.script(tool, &format!("{download}; {answer}"));
        let compare = || sandbox.run_with_bin(&["compare", "A.scala", "--scala-version", "3.9.0"]);
        let first = compare();
        assert!(first.status == 0 && first.stderr.starts_with("fetching scalac 3.9.0"), "{first:?}");
        assert_eq!(compare().stderr, "");
        std::fs::remove_file(sandbox.path("c.jar")).unwrap();
        assert_eq!(compare().status, 0);
        assert_eq!(std::fs::read_to_string(sandbox.path("log")).unwrap(), "fetched\nfetched\n");
    }
}

#[test]
fn the_search_shrinks_what_a_compiler_wrongly_accepts() {
    let sandbox = Sandbox::with_scalac(&[], "");
    let run = sandbox.run(&["search", "--scalac", "sh scalac.sh", "--cases", "8", "--shrink", "1"]);
    assert!(run.status == 1 && run.stdout.contains("## only-scalacore-rejects"), "{run:?}");
    let programs = run.stdout.split("```scala\n").skip(2).map(|block| block.split("//").next().unwrap());
    assert!(programs.map(str::len).min().unwrap() < 120, "{run:?}");
}

#[test]
fn the_lines_that_scalac_never_judged_are_counted() {
    let is_clean = r#"for file; do :; done; grep -q Int "$file" || exit 0"#;
    let scalac = format!("{is_clean}\n{}", error_at(3, "Int does not conform to upper bound"));
    let sandbox = Sandbox::with_scalac(&[("Pets.scala", &format!("{PETS}type Worse = List[Bad]\n"))], &scalac);
    let shown = sandbox.compare(&["Pets.scala"]).stdout;
    assert!(shown.contains("gave no verdict on 1 other line,"), "{shown}");
}
