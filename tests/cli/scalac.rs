//! `compare` and `reports` against the real compilers. These need Java, and Coursier or Maven:
//! `cargo test -- --ignored`. They use the machine's caches, so that a compiler is fetched once.

use serde_json::json;

use super::compare::outcomes;
use super::{Run, Sandbox, program};

const RELEASES: [&str; 4] = ["--scala-version", "3.3.9", "--scala-version", "3.9.0"];

fn run(sandbox: &Sandbox, arguments: &[&str]) -> Run {
    Run::of(&mut program(&sandbox.path(""), &[arguments, &RELEASES, &["--format", "json"]].concat()), "")
}

#[test]
#[ignore = "runs scalac"]
fn the_recorded_verdicts_are_the_measured_ones() {
    let sandbox = Sandbox::new();
    assert_eq!(run(&sandbox, &["reports"]).json(), sandbox.run(&["reports", "--format", "json"]).json());
}

#[test]
#[ignore = "runs scalac"]
fn every_phase_gives_its_verdict() {
    let phases = "\
trait Dog
class Kennel[A <: Dog]
trait Store[F[_]]
trait Home { type Pet <: Dog }
trait Groomer[Style[_ <: Dog] <: Dog]
object Uses:
  type Same[T] = T
  type Kind = Store[Int]
  type Bound = Kennel[Int]
  trait Override extends Home:
    type Pet = Int
  val term: Int = \"a\"
  type Refused = Groomer[Same]
  type Dependent = (Kind, Kennel[Int])
";
    let sandbox = Sandbox::with(&[("a b;$c.scala", phases), ("syntax.scala", "def syntax = (1, , )")]);
    let run = run(&sandbox, &["compare", "."]);
    let (both, neither) = ("both-reject", "out-of-scope");
    let expected = json!([
        [8, both],
        [9, both],
        [11, both],
        [12, both],
        [13, "only-scalac-rejects"],
        [14, "scalac-not-reached"],
        [1, neither]
    ]);
    assert_eq!((outcomes(&run), run.status), (expected, 1));
}

#[test]
#[ignore = "runs scalac"]
fn many_files_many_errors_and_a_script_are_all_read() {
    let sandbox = Sandbox::with(&[("Errors.scala", include_str!("../scalac/Errors.scala"))]);
    sandbox.write("run.sc", "#!/usr/bin/env scala\nprintln(1)\ntype Bad = List[List]\n");
    for file in 0..50 {
        let errors: String = (0..3).map(|line| format!("type Bad{line} = List[List]\n")).collect();
        sandbox.write(&format!("p{file}/Same.scala"), format!("package p{file}\n{errors}"));
    }
    assert_eq!(run(&sandbox, &["compare", "."]).json()["summary"], json!({"both-reject": 155, "out-of-scope": 1}));
}
