//! What `check` prints in each format, and the status that it ends with.

use std::io::{BufRead, BufReader};

use serde_json::json;

use crate::{Run, Sandbox};

const PETS: &str = "trait Dog\ntrait Cat\nclass Kennel[A <: Dog]\n";

fn with_line(line: &str) -> Sandbox {
    Sandbox::with(&[("Pets.scala", &format!("{PETS}{line}\n"))])
}

#[test]
fn the_status_follows_the_verdicts() {
    let cases = [("Kennel[Dog]", 0, 0), ("Kennel[Cat]", 1, 1), ("Kennel[lib.Absent]", 0, 1)];
    for (written, status, strict_status) in cases {
        let sandbox = with_line(&format!("type T = {written}"));
        assert_eq!(
            (sandbox.run(&["check"]).status, sandbox.run(&["check", "--strict"]).status),
            (status, strict_status)
        );
    }
    assert_eq!(Sandbox::new().run(&["check", "--no-such-flag"]).status, 2);
}

#[test]
fn unknowns_are_counted_always_and_listed_on_request() {
    let sandbox = with_line("type T = Kennel[lib.Absent]");
    let quiet = sandbox.run(&["check"]).stdout;
    assert!(quiet.contains("1 unknown (1 unresolved-name)") && !quiet.contains("unknown["), "{quiet}");
    assert!(sandbox.run(&["check", "--show-unknown"]).stdout.contains("unknown[unresolved-name]"));
}

#[test]
fn json_has_the_promised_fields() {
    let report = with_line("type T = Kennel[Cat]").check(&[]);
    let error = &report["diagnostics"][0];
    let fields = ["file", "line", "column", "end_line", "end_column", "severity", "code"].map(|field| &error[field]);
    assert_eq!(json!(fields), json!(["Pets.scala", 4, 17, 4, 20, "error", "bound-violation"]));
    assert!(["message", "reasons", "counterexample", "labels", "fixes"].iter().all(|field| error.get(field).is_some()));
    assert_eq!(json!(["files", "fails", "unknown"].map(|field| &report["summary"][field])), json!([1, 1, 0]));
}

#[cfg(unix)]
#[test]
fn each_format_for_machines_escapes_a_file_name_by_its_own_rules() {
    let sandbox = Sandbox::with(&[("a, 5%\n.scala", &format!("{PETS}type T = Kennel[Cat]"))]);
    let print = |format| sandbox.run(&["check", "--format", format]);
    assert!(print("concise").stdout.starts_with("a, 5%\\u000a.scala:4:17: error[bound-violation]: "));
    assert!(
        print("github").stdout.starts_with("::error file=a%2C 5%25%0A.scala,line=4,endLine=4,col=17,endColumn=20,")
    );
    let sarif = print("sarif").json();
    let result = &sarif["runs"][0]["results"][0];
    assert_eq!(result["ruleId"], sarif["runs"][0]["tool"]["driver"]["rules"][0]["id"]);
    let region = json!({"startLine": 4, "startColumn": 17, "endLine": 4, "endColumn": 20});
    let place = json!({"artifactLocation": {"uri": "a%2C%205%25%0A.scala"}, "region": region});
    assert_eq!(result["locations"][0]["physicalLocation"], place);
}

/// The crate's types are generated from the schema, so they refuse what is missing and drop what is foreign.
#[test]
fn sarif_follows_its_schema() {
    let sandbox = with_line("type T = Kennel[Cat]; type U = Kennel[lib.Absent] // scalacore:ok cycle");
    let printed = sandbox.run(&["check", "--format", "sarif", "--show-unknown", "Pets.scala", "Gone.scala"]).json();
    let read: serde_sarif::sarif::Sarif = serde_json::from_value(printed.clone()).unwrap();
    assert_eq!(serde_json::to_value(&read).unwrap(), printed);
    assert!(printed["runs"][0]["results"][0]["fixes"].is_array() && printed["version"] == "2.1.0");
}

#[test]
fn all_proofs_make_one_latex_document() {
    let run = with_line("type A = Kennel[Dog]; type B = Kennel[Nothing]; type C = Kennel[Cat]")
        .run(&["check", "--derivation=latex"]);
    assert!(run.stdout.starts_with(r"\documentclass") && run.stdout.ends_with("\\end{document}\n"), "{run:?}");
    assert_eq!([r"\documentclass", r"\section*"].map(|command| run.stdout.matches(command).count()), [1, 2]);
    assert!(run.stderr.contains("error[bound-violation]") && !run.stderr.contains("prooftree"), "{run:?}");
}

#[test]
fn a_comment_that_is_never_closed_is_a_warning() {
    for (end, status) in [("", 1), ("/* b */", 1), ("/* b */ */", 0)] {
        let run = with_line(&format!("/* a\ntype T = Kennel[Cat]\n{end}")).run(&["check", "--strict"]);
        assert_eq!((run.status, run.stdout.contains("warning[syntax]")), (status, status == 1), "{run:?}");
    }
}

#[test]
fn a_comment_silences_a_goal_of_the_calculus_too() {
    let report = Sandbox::with(&[("a.fomega", "subtype Top <= Bot // scalacore:ok not-subtype")]).check(&[]);
    assert_eq!(json!([report["summary"]["fails"], report["summary"]["silenced"]]), json!([0, 1]));
}

#[test]
fn no_format_prints_a_control_character_raw() {
    let sandbox = with_line("trait `Odd\u{202e}\u{9b}`; type T = Kennel[`Odd\u{202e}\u{9b}`] // \x1b[2J\x07");
    for flags in [
        "--format=terminal",
        "--format=json",
        "--format=concise",
        "--format=github",
        "--format=sarif",
        "--diff",
        "--explain",
    ] {
        let run = sandbox.run(&["check", flags]);
        let printed = run.stdout + &run.stderr;
        assert!(run.status == 1 && !printed.contains(['\x1b', '\x07', '\u{9b}', '\u{202e}']), "{flags}: {printed:?}");
    }
}

#[test]
fn the_calculus_is_printed_with_no_control_character_either() {
    let sandbox = Sandbox::with(&[("A\u{202e}\u{9b}.scala", "trait `Odd\u{202e}`; type T = List[`Odd\u{202e}`]")]);
    for command in [&["core", "."][..], &["check", "--derivation"], &["check", "--derivation=latex"]] {
        let run = sandbox.run(command);
        assert!(run.stdout.contains("Odd") && !run.stdout.contains(['\u{9b}', '\u{202e}']), "{run:?}");
    }
    sandbox.write("core.fomega", sandbox.run(&["core", "."]).stdout);
    assert_eq!(sandbox.check(&["core.fomega"])["summary"]["holds"], 1);
}

#[test]
fn colour_is_for_terminals_unless_it_is_asked_for() {
    let sandbox = with_line("type T = Kennel[Cat]");
    assert!(!sandbox.run(&["check"]).stdout.contains('\x1b'));
    assert!(Run::of(sandbox.command(&["check", "--color", "always"]).env("NO_COLOR", "1"), "").stdout.contains('\x1b'));
}

#[test]
fn a_file_gives_the_same_report_however_it_was_saved() {
    let text = format!("{PETS}\t/* café € */ type `Où` = Kennel[Cat]\n");
    let (crlf, marked) = (text.replace('\n', "\r\n"), format!("\u{feff}{text}"));
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    let forms = [
        crlf.clone().into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.trim_end().into(),
        text.replace("Dog\n", "Dog // \0 zero\n").into_bytes(),
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&crlf, u16::to_le_bytes),
        utf16(&text, u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(&crlf).0.into_owned(),
    ];
    let sandbox = Sandbox::with(&[("Pets.scala", &text)]);
    let expected = sandbox.check(&[]);
    assert_eq!(expected["diagnostics"][0]["column"], 34);
    for form in forms {
        sandbox.write("Pets.scala", form);
        assert_eq!(sandbox.check(&[]), expected);
    }
}

#[test]
fn a_comment_silences_one_code_on_one_line() {
    let codes = |lines: &str| {
        let report = with_line(lines).check(&[]);
        report["diagnostics"].as_array().unwrap().iter().map(|found| found["code"].clone()).collect::<Vec<_>>()
    };
    assert!(codes("type T = Kennel[Cat] // scalacore:ok bound-violation until the cat moves out").is_empty());
    assert!(codes("// scalacore:ok bound-violation\ntype T = Kennel[Cat]").is_empty());
    assert_eq!(codes("type T = Kennel[Dog] // scalacore:ok bound-violation"), ["unused-suppression"]);
    assert!(codes("val wide: Long = 1 // scalacore:ok implicit-conversion").is_empty());
    assert_eq!(codes("type T = Kennel[Cat] // scalacore:ok syntax"), ["bound-violation", "unused-suppression"]);
    assert_eq!(codes("val s: Kennel[Cat] = f(\"// scalacore:ok bound-violation\")"), ["bound-violation"]);
    assert_eq!(with_line("type T = Kennel[Cat] // scalacore:ok bound-violation").run(&["check", "--strict"]).status, 0);
}

/// Enough files to be shared among threads, and enough errors to fill a pipe.
fn many_errors() -> Sandbox {
    let sandbox = with_line("");
    for file in 0..20 {
        let lines = (0..2 * file).map(|line| format!("type Home{file}x{line} = Kennel[Cat]\n"));
        sandbox.write(&format!("Home{file}.scala"), lines.collect::<String>());
    }
    sandbox
}

#[test]
fn the_output_is_the_same_on_any_number_of_threads() {
    let sandbox = many_errors();
    let [one, many] =
        ["1", "7"].map(|threads| sandbox.run(&["check", "--format=concise", "--threads", threads]).stdout);
    assert!(one == many && one.lines().count() > 380);
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let sandbox = many_errors();
    let mut child = sandbox.command(&["check", "--format=concise"]).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(1), &b""[..]));
}

#[test]
fn derivation_does_not_swallow_a_path() {
    let sandbox = with_line("type T = Kennel[Dog]");
    sandbox.write("other/Other.scala", "class Other");
    assert_eq!(sandbox.check(&["--derivation", "Pets.scala"])["summary"]["files"], 1);
}

#[test]
fn standard_input_is_fomega_if_it_is_named_so() {
    let sandbox = Sandbox::new();
    let status = |name| Run::of(&mut sandbox.command(&["check", "-", "--stdin-name", name]), "class A").status;
    assert_eq!([status("A.scala"), status("A.fomega")], [0, 1]);
}

#[test]
fn watch_checks_again_when_a_sibling_changes() {
    let sandbox = Sandbox::with(&[("Pets.scala", PETS), ("Home.scala", "type T = Kennel[Cat]")]);
    let mut child = sandbox.command(&["check", "--watch", "--format=json", "Home.scala"]).spawn().unwrap();
    let mut reports = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    let first = reports.next();
    sandbox.write("Pets.tmp", PETS.replace("trait Cat", "trait Cat extends Dog"));
    std::fs::rename(sandbox.path("Pets.tmp"), sandbox.path("Pets.scala")).unwrap();
    let second = reports.next();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(first.unwrap().contains(r#""fails":1"#) && second.unwrap().contains(r#""fails":0"#));
}

#[test]
fn completions_know_the_flags() {
    assert!(Sandbox::new().run(&["completions", "bash"]).stdout.contains("--source-path"));
}
