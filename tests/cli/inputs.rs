//! Which files are checked, and what becomes of those that cannot be.

use crate::{Run, Sandbox};

#[test]
fn a_walk_skips_what_is_hidden_ignored_or_excluded() {
    let names = ["A.scala", "with space/b.sc", "target/C.scala", ".bloop/D.scala", "old/E.scala", "F.java", "notes.md"];
    let sandbox = Sandbox::with(&names.map(|name| (name, "class A")));
    sandbox.write(".gitignore", "target/");
    let files = |arguments: &[&str]| sandbox.check(arguments)["summary"]["files"].clone();
    assert_eq!(files(&[]), 3);
    assert_eq!(files(&["--exclude", "./old"]), 2);
    assert_eq!(files(&["--exclude", "old/", "--exclude", "*.sc", "old/E.scala", "."]), 1);
    assert_eq!(files(&["target/C.scala"]), 1);
    assert_eq!(files(&["A.scala", "./A.scala", "."]), 3);
}

#[test]
fn an_unreadable_input_is_named_and_the_others_are_checked() {
    let sandbox = Sandbox::with(&[("A.scala", "class A"), ("docs/notes.md", ""), ("broken.jar", "PK\x03\x04")]);
    sandbox.write("Binary.scala", b"\xca\xfe\xba\xbe\0\0\0\x34\0\x1d\x0a\0\x06\0\x0f\x09");
    std::fs::File::create(sandbox.path("Huge.scala")).unwrap().set_len(65 << 20).unwrap();
    let cases: [(&[&str], &str); 7] = [
        (&["Absent.scala"], "Absent.scala: "),
        (&["docs"], "docs: no `.scala`"),
        (&["docs/notes.md"], "notes.md: it is not a `.scala`"),
        (&["Binary.scala"], "Binary.scala: it is binary"),
        (&["Huge.scala"], "Huge.scala: it is larger than the limit"),
        (&["--source-path", "broken.jar"], "broken.jar: it is not a folder or a readable jar"),
        (&["--source-path", "absent"], "absent: "),
    ];
    for (arguments, complaint) in cases {
        let run = sandbox.run(&[&["check", "--format", "json", "A.scala"], arguments].concat());
        assert!(run.status == 2 && run.stderr.contains(complaint), "{run:?}");
        assert_eq!(run.json()["summary"]["files"], 1);
        assert_eq!(run.json()["problems"].as_array().unwrap().len(), 1);
    }
}

#[test]
fn a_file_past_the_nesting_limit_is_refused_alone() {
    let deep = format!("type T = {}Int{}", "List[".repeat(100_000), "]".repeat(100_000));
    let run = Sandbox::with(&[("Deep.scala", &deep), ("A.scala", "class A")]).run(&["check"]);
    assert!(run.status == 2 && run.stderr.contains("Deep.scala:1:") && run.stdout.contains("in 1 file"), "{run:?}");
}

#[test]
fn a_text_that_the_lexer_reads_again_and_again_is_refused() {
    let run = Sandbox::with(&[("Ticks.scala", &"`".repeat(40_000))]).run(&["check"]);
    assert!(run.status == 2 && run.stderr.contains("Ticks.scala:1:1: not checked: parsing takes too many"), "{run:?}");
}

#[test]
fn a_half_written_header_gives_no_error_and_the_warning_says_how_far_it_reaches() {
    let text = "trait D\nclass K[A <: D]\nclass Box(a: Int) exten\n  def f = 1\n}\ntype T = K[Box]\n";
    let run = Sandbox::with(&[("A.scala", text)]).run(&["check"]);
    assert!(
        run.status == 0 && run.stdout.contains("from here to line 5") && run.stdout.contains("unparsed"),
        "{run:?}"
    );
}

#[test]
fn an_empty_file_passes() {
    assert_eq!(Sandbox::with(&[("A.scala", "")]).run(&["check", "--strict"]).status, 0);
}

#[test]
fn half_written_code_is_a_warning_that_strict_fails_on() {
    let sandbox = Sandbox::new();
    let check = |arguments: &[&str]| Run::of(&mut sandbox.command(arguments), "class A\nclass B[ extends }");
    let run = check(&["check", "-", "--stdin-name", "Draft.scala"]);
    assert!(
        run.status == 0 && run.stdout.contains("warning[syntax]") && run.stdout.contains("Draft.scala:2"),
        "{run:?}"
    );
    assert_eq!(check(&["check", "-", "--strict"]).status, 1);
}

#[cfg(unix)]
#[test]
fn a_loop_of_links_ends_and_each_file_is_checked_once() {
    let sandbox = Sandbox::with(&[("src/A.scala", "class A")]);
    for (link, target) in [("src/up", ".."), ("src/itself", "itself"), ("src/Same.scala", "A.scala"), ("again", "src")]
    {
        std::os::unix::fs::symlink(target, sandbox.path(link)).unwrap();
    }
    let run = sandbox.run(&["check"]);
    assert!(run.status == 0 && run.stdout.contains("in 1 file"), "{run:?}");
}
