//! `scalacore import`, with a shell script in the place of the build tool.

use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::Command;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};

use crate::Sandbox;

const STORED: &str = ".scalacore/import.json";

const ANSWER: &str = r#"printf 'module\tcore\nsource\t%s/src\nmodule\tbad\nunresolved\tno such library\fanywhere
module\tworse\nunresolved\tno such library\fanywhere\nend\t\n' "$(pwd -P)" > "$SCALACORE_ANSWER""#;

fn with_sbt(script: &str) -> Sandbox {
    let sandbox = Sandbox::with(&[("build.sbt", ""), ("src/A.scala", "class A")]);
    install(&sandbox, "sbt", script);
    sandbox
}

fn install(sandbox: &Sandbox, name: &str, script: &str) {
    sandbox.write(name, format!("#!/bin/sh\n{script}\n"));
    std::fs::set_permissions(sandbox.path(name), std::fs::Permissions::from_mode(0o755)).unwrap();
}

fn read(sandbox: &Sandbox, name: &str) -> String {
    std::fs::read_to_string(sandbox.path(name)).unwrap_or_default()
}

/// Whether the process whose id the script wrote to `pid` is still at work.
fn is_running(sandbox: &Sandbox) -> bool {
    let state = Command::new("ps").args(["-o", "stat=", "-p", read(sandbox, "pid").trim()]).output().unwrap().stdout;
    state.trim_ascii().first().is_some_and(|state| *state != b'Z')
}

#[test]
fn what_resolves_is_stored_and_the_rest_is_named() {
    let sandbox = with_sbt(ANSWER);
    let run = sandbox.run(&["import"]);
    assert_eq!((run.status, &*run.stdout), (0, "imported 1 of 3 modules from sbt into .scalacore/import.json\n"));
    assert!(
        run.stderr.ends_with("warning: `bad`, `worse` did not resolve\n  no such library\n  anywhere\n"),
        "{run:?}"
    );
    let stored: serde_json::Value = serde_json::from_str(&read(&sandbox, STORED)).unwrap();
    assert!(stored["version"] == 1 && stored["modules"][0]["sources"][0] == "src", "{stored}");
    assert_eq!(read(&sandbox, ".scalacore/.gitignore"), "*\n");
    assert_eq!(sandbox.path(".scalacore").read_dir().unwrap().count(), 2);
}

#[test]
fn a_failure_gives_the_tools_words_and_keeps_the_last_import() {
    let cases = [
        ("echo '[info] loading'; echo '[error] build.sbt:1: not found: value x'; exit 1", "not found: value x"),
        (r#"printf 'module\tcore\n' > "$SCALACORE_ANSWER"; echo out of memory"#, "out of memory"),
        (
            r#"printf 'module\tcore\nunresolved\toffline\nmodule\tproject\nend\t\n' > "$SCALACORE_ANSWER""#,
            "core: offline",
        ),
    ];
    for (script, words) in cases {
        let sandbox = with_sbt(script);
        sandbox.write(STORED, "before");
        let run = sandbox.run(&["import"]);
        assert!(run.status == 2 && run.stderr.contains(words) && !run.stderr.contains("loading"), "{run:?}");
        assert_eq!(read(&sandbox, STORED), "before");
    }
}

#[test]
fn a_wrong_call_says_what_is_lacking() {
    let cases: [(&str, &[&str], &str); 5] = [
        ("A.scala", &[], "there is no build"),
        ("pom.xml", &["--tool", "gradle"], "there is no Gradle build"),
        ("pom.xml", &[], "`mvn` is not on the PATH"),
        ("pom.xml", &["--command", "absent -x"], "could not find the program `absent`"),
        ("pom.xml", &["--command", "'"], "quote"),
    ];
    for (file, arguments, complaint) in cases {
        let sandbox = Sandbox::with(&[(file, "")]);
        let run = crate::Run::of(sandbox.command(&["import"]).args(arguments).env("PATH", ""), "");
        assert!(run.status == 2 && run.stderr.contains(complaint), "{run:?}");
    }
}

#[test]
fn a_server_that_the_tool_started_is_stopped() {
    let sandbox = with_sbt(&format!("sleep 600 & echo $! > pid\n{ANSWER}"));
    assert_eq!(sandbox.run(&["import"]).status, 0);
    assert!(!is_running(&sandbox));
}

#[test]
fn an_interruption_stops_the_tool_and_stores_nothing() {
    let sandbox = with_sbt(&format!("{ANSWER}\nsleep 600 & echo $! > pid; wait"));
    let mut import = sandbox.command(&["import"]).spawn().unwrap();
    while !read(&sandbox, "pid").ends_with('\n') {
        assert_eq!(import.try_wait().unwrap(), None);
        std::thread::sleep(Duration::from_millis(10));
    }
    kill_process(Pid::from_child(&import), Signal::INT).unwrap();
    assert_eq!(import.wait().unwrap().signal(), Some(Signal::INT.as_raw()));
    assert!(!is_running(&sandbox) && !sandbox.path(".scalacore").exists());
}

#[test]
fn checking_runs_nothing_of_a_build() {
    for definition in ["build.sbt", "build.mill", "pom.xml", "settings.gradle", "project.scala", ".bsp/sbt.json"] {
        let sandbox = Sandbox::with(&[(definition, ""), ("src/main/scala/A.scala", "class A")]);
        for tool in ["sbt", "mill", "mvn", "mvnw", "gradle", "gradlew", "scala-cli", "scala", "java", "cs", "bloop"] {
            install(&sandbox, tool, "echo > \"$HOME/ran\"");
        }
        let run = crate::Run::of(sandbox.command(&["check", "."]).env("PATH", sandbox.path("")), "");
        assert!(run.status == 0 && !sandbox.path("ran").exists(), "{definition}: {run:?}");
    }
}
