//! Compiled dependencies: the jars of `tests/compiled/`, whole and damaged.

use std::io::{BufRead, BufReader, Cursor, Read};

use serde_json::Value;

use crate::projects::jar;
use crate::{Run, Sandbox};

const STRAY: &str = "type Stray = zoo.Cage[zoo.Pet, zoo.Animal, Int]";

pub fn fixture(name: &str) -> String {
    format!("{}/tests/compiled/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// A sandbox with a mistake in `App.scala`, and the library that it is about in `lib/zoo.jar`.
fn with_zoo() -> Sandbox {
    let sandbox = Sandbox::with(&[("App.scala", STRAY)]);
    sandbox.write("lib/zoo.jar", std::fs::read(fixture("scala-3.3.jar")).unwrap());
    sandbox
}

fn files_of(name: &str) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(std::fs::read(fixture(name)).unwrap())).unwrap();
    let count = archive.len();
    let file = |index| {
        let (mut entry, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        entry.read_to_end(&mut bytes).unwrap();
        entry.is_file().then(|| (String::from_utf8_lossy(entry.name_raw()).into_owned(), bytes))
    };
    (0..count).filter_map(file).collect()
}

fn findings(report: &Value) -> Vec<(u64, &str, &str)> {
    let all = report["diagnostics"].as_array().unwrap().iter();
    all.map(|it| (it["line"].as_u64().unwrap(), it["severity"].as_str().unwrap(), it["code"].as_str().unwrap()))
        .collect()
}

fn check(sandbox: &Sandbox, class_path: &str) -> Value {
    sandbox.check(&["App.scala", "--isolated", "--class-path", class_path])
}

#[test]
fn a_declaration_gives_the_same_verdicts_from_its_source_and_from_each_compiled_form() {
    let cases: [(_, &[_]); 4] = [
        ("Legacy", &["scala-2.12", "scala-2.13"]),
        ("Zoo", &["scala-2.13", "scala-3.0", "scala-3.3", "scala-3.9"]),
        ("Modern", &["scala-3.0", "scala-3.3", "scala-3.9"]),
        ("Depot", &["java"]),
    ];
    for (name, jars) in cases {
        let file = fixture(&format!("uses/{name}.scala"));
        let check = |flag, path: &str| Sandbox::new().check(&[&file, "--isolated", flag, &fixture(path)]);
        let from_source = check("--source-path", "sources");
        let text = std::fs::read_to_string(&file).unwrap();
        let marked: Vec<_> = (1..)
            .zip(text.lines())
            .filter(|(_, it)| it.ends_with("// error"))
            .map(|(line, _)| (line, "error"))
            .collect();
        let found = findings(&from_source).into_iter().map(|(line, severity, _)| (line, severity));
        assert_eq!(found.filter(|it| it.1 != "note").collect::<Vec<_>>(), marked, "{name}");
        for jar in jars {
            let compiled = check("--class-path", &format!("{jar}.jar"));
            assert_eq!(findings(&compiled), findings(&from_source), "{name}, {jar}");
            assert_eq!(compiled["summary"], from_source["summary"], "{name}, {jar}");
        }
    }
}

#[test]
fn a_constant_of_java_has_its_literal_type_once_it_is_compiled() {
    let sandbox =
        Sandbox::with(&[("App.scala", "val count: 42 = depot.Limits.COUNT\nval other: 41 = depot.Limits.COUNT")]);
    assert_eq!(findings(&check(&sandbox, &fixture("java.jar"))), [(2, "error", "not-a-subtype")]);
    let from_source = sandbox.check(&["App.scala", "--source-path", &fixture("sources")]);
    assert!(from_source["summary"]["fails"] == 0 && from_source["summary"]["skipped"] == 2, "{from_source}");
}

/// What a text gives with the fixtures as sources, which must be what it gives with one of their jars.
fn verdicts_with(jar: &str, text: &str) -> Vec<String> {
    let sandbox = Sandbox::with(&[("App.scala", text)]);
    let from_source = sandbox.check(&["App.scala", "--isolated", "--source-path", &fixture("sources")]);
    assert_eq!(findings(&check(&sandbox, &fixture(jar))), findings(&from_source));
    findings(&from_source).into_iter().map(|(line, severity, code)| format!("{line} {severity} {code}")).collect()
}

#[test]
fn an_object_that_java_declares_causes_no_error_where_any_would_do() {
    let text = "class Use[A](sorter: depot.Sorter[A]):
      val wide: java.util.Comparator[? >: Int] = sorter
      val all: Array[Any] = sorter.all
      type Numbers = depot.Sorter.Using[Int, depot.Sorter[Int]]
      val sorted: Array[A & Object] = sorter.sorted
      val references: Array[AnyRef] = sorter.all
      val threads: java.util.Comparator[Thread] = sorter";
    let expected = ["4 unknown dialect", "7 error not-a-subtype"];
    assert_eq!(verdicts_with("java.jar", text), expected);
}

#[test]
fn an_import_that_may_be_out_of_reach_causes_no_error() {
    let text = "package legacy { package near { type Own = Vector[Int] } }
      package app { import legacy.Secrets.*; type Numbers = Iterator[Int] }";
    assert_eq!(verdicts_with("scala-2.13.jar", text), ["1 error argument-count", "2 unknown path"]);
}

#[test]
fn a_case_class_has_the_serializable_of_the_library_in_use() {
    let sandbox = Sandbox::with(&[
        ("App.scala", "case class Note()\nclass Mail[A <: Serializable]\ntype Sent = Mail[Note]"),
        ("library/Serializable.scala", "package scala\ntrait Serializable extends Any with java.io.Serializable"),
    ]);
    assert_eq!(findings(&sandbox.check(&["App.scala", "--isolated", "--source-path", "library"])), []);
}

#[test]
fn a_sources_jar_on_the_class_path_is_read_as_sources() {
    let sandbox = Sandbox::with(&[("App.scala", STRAY)]);
    let zoo = std::fs::read_to_string(fixture("sources/Zoo.scala")).unwrap();
    sandbox.write("lib/zoo-sources.jar", jar(&[("Zoo.scala", &zoo)]));
    assert_eq!(findings(&check(&sandbox, "lib/zoo-sources.jar")), [(1, "error", "bound-violation")]);
}

#[test]
fn explain_and_core_tell_of_an_entry_that_is_missing() {
    for call in [["explain", "App.scala:1"], ["core", "App.scala"]] {
        let run = with_zoo().run(&[&call[..], &["--class-path", "absent.jar"]].concat());
        assert!(run.status == 0 && run.stderr.contains("note[class-path]: could not read `absent.jar`"), "{run:?}");
    }
}

#[test]
fn watch_checks_again_when_a_jar_or_a_class_appears() {
    let cage = files_of("scala-3.3.jar").into_iter().find(|(name, _)| name == "zoo/Cage.tasty").unwrap().1;
    let whole = std::fs::read(fixture("scala-3.3.jar")).unwrap();
    for (entry, file, bytes) in [("lib/*", "lib/zoo.jar", whole), ("lib", "lib/zoo/Cage.tasty", cage)] {
        let sandbox = Sandbox::with(&[("App.scala", "type Bare = zoo.Cage[Int]"), ("lib/zoo/README", "")]);
        let mut child = sandbox.command(&["check", "--watch", "--format=json", "--class-path", entry]).spawn().unwrap();
        let mut reports = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
        let first = reports.next();
        sandbox.write("new", bytes);
        std::fs::rename(sandbox.path("new"), sandbox.path(file)).unwrap();
        let second = reports.next();
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(first.unwrap().contains(r#""fails":0"#) && second.unwrap().contains(r#""fails":1"#), "{entry}");
    }
}

#[test]
fn a_class_path_has_jars_folders_and_stars() {
    let sandbox = with_zoo();
    files_of("scala-2.13.jar").iter().for_each(|(name, bytes)| sandbox.write(&format!("classes/{name}"), bytes));
    for entry in ["lib/zoo.jar", "classes", "lib/*"] {
        assert_eq!(findings(&check(&sandbox, entry)), [(1, "error", "bound-violation")], "{entry}");
    }
}

#[test]
fn a_source_in_sight_wins_over_its_stale_classes() {
    let sandbox = with_zoo();
    sandbox.write(
        "Cage.scala",
        "package zoo\nclass Cage[A, B, C]\ncase class Branch[A <: Pet](a: A)\nval b = Branch[Int](1)",
    );
    let report = sandbox.check(&["App.scala", "Cage.scala", "--class-path", "lib/zoo.jar"]);
    assert_eq!(findings(&report), [(4, "error", "bound-violation")]);
}

#[test]
fn a_label_shows_the_signature_or_else_the_source_beside_the_jar() {
    let sandbox = with_zoo();
    let shown = || sandbox.run(&["check", "App.scala", "--class-path", "lib/zoo.jar"]);
    let signature = shown().stdout;
    assert!(
        signature.contains("lib/zoo.jar!/zoo/Cage.tasty:") && signature.contains("class Cage[+A <: Animal, "),
        "{signature}"
    );

    sandbox.write(
        "lib/zoo-sources.jar",
        jar(&[("Zoo.scala", &std::fs::read_to_string(fixture("sources/Zoo.scala")).unwrap())]),
    );
    let label = &check(&sandbox, "lib/zoo.jar")["diagnostics"][0]["labels"][1];
    assert_eq!(label["file"], "lib/zoo-sources.jar!/Zoo.scala");
    assert_eq!([&label["line"], &label["column"], &label["end_column"]], [23, 12, 24]);

    sandbox.write("lib/zoo-sources.jar", "not a jar");
    let Run { status, stdout, stderr } = shown();
    assert_eq!((status, stdout, stderr), (1, signature, String::new()));
}

#[test]
fn an_entry_that_is_missing_or_damaged_gets_a_note() {
    let sandbox = with_zoo();
    let whole = std::fs::read(sandbox.path("lib/zoo.jar")).unwrap();
    sandbox.write("cut.jar", &whole[..whole.len() / 2]);
    sandbox.write("cut-sources.jar", "not a jar");
    for entry in ["absent.jar", "cut.jar", "nowhere/*"] {
        let run = sandbox.run(&["check", "App.scala", "--class-path", entry]);
        assert!(
            run.status == 0 && run.stdout.contains(&format!("note[class-path]: could not read `{entry}`")),
            "{run:?}"
        );
        assert!(run.stdout.contains("1 unknown"), "{run:?}");
    }
}

#[test]
fn a_file_that_cannot_be_read_leaves_unknown_only_the_goals_that_need_it() {
    let too_new = |bytes: &mut Vec<u8>| bytes[5] = 0xff;
    let cut = |bytes: &mut Vec<u8>| bytes.truncate(bytes.len() / 2);
    type Damage = fn(&mut Vec<u8>);
    let cases: [(_, _, Damage, _); 3] = [
        ("scala-3.3.jar", "zoo/Cage.tasty", too_new, "the newest that can be read"),
        ("scala-3.3.jar", "zoo/Cage.tasty", cut, "truncated"),
        ("scala-2.13.jar", "zoo/Cage.class", cut, "truncated"),
    ];
    for (jar, damaged, damage, cause) in cases {
        let sandbox = Sandbox::with(&[("App.scala", &format!("{STRAY}\ntype Maps = zoo.Functor[Map]"))]);
        for (name, mut bytes) in files_of(jar) {
            if name == damaged {
                damage(&mut bytes);
            }
            sandbox.write(&format!("classes/{name}"), bytes);
        }
        let report = check(&sandbox, "classes");
        assert_eq!(
            findings(&report),
            [(1, "unknown", "unparsed"), (2, "error", "wrong-kind"), (1, "note", "class-path")]
        );
        let note = report["diagnostics"][2]["message"].as_str().unwrap();
        assert!(note.contains(damaged) && note.contains(cause), "{note}");
    }
}

#[test]
fn a_name_that_only_a_recent_release_has_causes_no_error() {
    let sandbox = Sandbox::with(&[(
        "App.scala",
        "def run: IO[Int] = ???\ndef stop: Runtime[Int] = ???\ndef say: java.lang.IO[Int] = ???",
    )]);
    let expected = [(1, "unknown", "unresolved-name"), (2, "error", "argument-count"), (3, "error", "argument-count")];
    assert_eq!(findings(&sandbox.check(&["App.scala", "--isolated"])), expected);
}

#[test]
fn an_unseen_part_of_a_nearer_package_may_hide_a_standard_name() {
    let files = [
        ("Helpers.scala", "package fx\ntrait Helper { def own: Runtime[Int] }"),
        ("Use.scala", "package app\nimport fx.*\ntrait Use { def imported: Runtime[Int] }"),
    ];
    assert_eq!(
        findings(&Sandbox::with(&files).check(&[])),
        [(2, "unknown", "unresolved-name"), (3, "unknown", "unresolved-name")]
    );
}

#[test]
fn a_scala_library_on_the_class_path_wins_over_the_embedded_one() {
    let sandbox = Sandbox::with(&[("App.scala", "type Lazy = LazyList[Int, Int]")]);
    assert_eq!(findings(&check(&sandbox, &fixture("java.jar"))), [(1, "error", "argument-count")]);
    // Whatever has a `Predef` is the library. This one has nothing else.
    sandbox.write("library/scala/Predef.tasty", "");
    assert_eq!(findings(&check(&sandbox, "library"))[0], (1, "unknown", "unresolved-name"));
}

#[test]
#[ignore = "needs a JDK"]
fn the_jdk_wins_over_the_embedded_one() {
    let sandbox =
        Sandbox::with(&[("App.scala", "type Node = org.w3c.dom.Node[Int]\ntype Keys = java.util.EnumSet[String]")]);
    let report = sandbox.check(&[]);
    assert_eq!(findings(&report), [(1, "error", "argument-count"), (2, "error", "bound-violation")]);
    assert!(!report["diagnostics"][1]["labels"][1]["file"].as_str().unwrap().starts_with('<'), "{report}");
}
