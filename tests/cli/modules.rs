//! What a file's module decides: which names it sees, and in which dialect it is read.

use std::io::{BufRead, BufReader};

use serde_json::{Value, json};

use crate::Sandbox;

const PETS: &str = "package zoo\ntrait Dog\ntrait Cat\nclass Kennel[A <: Dog]\n";
const MISTAKE: &str = "package zoo\ntype Home = Kennel[Cat]\n";

/// An sbt build whose import has these modules. Each has its sources in the folder of its name.
fn imported(files: &[(&str, &str)], modules: Value) -> Sandbox {
    let sandbox = Sandbox::with(&[&[("build.sbt", "")], files].concat());
    store(&sandbox, modules);
    sandbox
}

fn store(sandbox: &Sandbox, mut modules: Value) {
    for module in modules.as_array_mut().unwrap() {
        module["sources"] = json!([module["name"]]);
    }
    sandbox.write(".scalacore/import.json", json!({"version": 1, "tool": "sbt", "modules": modules}).to_string());
}

/// The severity and the code of each diagnostic.
fn findings(sandbox: &Sandbox, path: &str) -> Vec<String> {
    let report = sandbox.check(&[path]);
    assert_ne!(report["summary"]["goals"], 0, "{report}");
    let text = |it: &Value, key| it[key].as_str().unwrap().to_owned();
    report["diagnostics"].as_array().unwrap().iter().map(|it| text(it, "severity") + " " + &text(it, "code")).collect()
}

fn in_dialect(scala: &str, options: &[&str], text: &str) -> Vec<String> {
    let files = [("app/App.scala", &*format!("package app\n{text}")), ("app/Base.scala", BASE)];
    findings(&imported(&files, json!([{"name": "app", "scala": scala, "options": options}])), ".")
}

const BASE: &str = "package base\nobject Prelude { class List[A <: String] }";

#[test]
fn a_module_sees_only_what_it_depends_on() {
    let lenient = PETS.replace(" <: Dog", "");
    let files = [("strict/Pets.scala", PETS), ("lenient/Pets.scala", &lenient), ("app/App.scala", MISTAKE)];
    let cases: [(&[&str], &[&str]); 4] = [
        (&["strict"], &["error bound-violation"]),
        (&["lenient"], &[]),
        (&["lenient", "strict"], &[]),
        (&[], &["unknown unresolved-name"]),
    ];
    for (depends_on, expected) in cases {
        let modules = json!([{"name": "strict"}, {"name": "lenient"}, {"name": "app", "depends_on": depends_on}]);
        let sandbox = imported(&files, modules);
        for path in [".", "app/App.scala"] {
            assert_eq!(findings(&sandbox, path), expected, "{depends_on:?} {path}");
        }
    }
}

#[test]
fn each_module_has_its_own_class_path() {
    let stray = "type Stray = zoo.Cage[zoo.Pet, zoo.Animal, Int]";
    let jar = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/compiled/scala-3.3.jar");
    let files = [("with/A.scala", stray), ("without/A.scala", stray)];
    let sandbox = imported(&files, json!([{"name": "with", "class_path": [jar]}, {"name": "without"}]));
    let found = findings(&sandbox, ".");
    assert!(found[0].starts_with("error") && found.last().unwrap() == "unknown unresolved-name", "{found:?}");
}

#[test]
fn the_layout_trusts_a_name_that_is_defined_once() {
    let app = "app/src/main/scala/App.scala";
    let sandbox = Sandbox::with(&[("build.sbt", ""), (app, MISTAKE), ("core/src/main/scala/Pets.scala", PETS)]);
    assert_eq!([findings(&sandbox, "."), findings(&sandbox, app)], [["error bound-violation"]; 2]);
    sandbox.write("other/src/main/scala/Pets.scala", PETS);
    assert_eq!([findings(&sandbox, "."), findings(&sandbox, app)], [["unknown defined-twice"]; 2]);
}

#[test]
fn a_standard_name_that_the_layout_may_hide_causes_no_error() {
    let cases = [
        ("other/src/main/scala/Set.scala", "package zoo\nclass Set[A <: String]", "type T = Set[Int]"),
        ("app/src/main/scala/Ordered.template", "", "def first(order: Ordered): Set[Int] = ???"),
    ];
    for (file, text, written) in cases {
        let app = ("app/src/main/scala/App.scala", &*format!("package zoo\n{written}"));
        let sandbox = Sandbox::with(&[("build.sbt", ""), app, (file, text)]);
        assert_eq!(findings(&sandbox, app.0), ["unknown unresolved-name"], "{file}");
    }
}

#[test]
fn a_known_version_drops_the_excuse_of_scala_2() {
    let text = "trait Store[F[_]] { def any: F[_] }";
    assert_eq!(in_dialect("2.13.16", &[], text), ["unknown dialect"]);
    assert_eq!(in_dialect("3.7.1", &["-source:3.0-migration"], text), ["unknown dialect"]);
    assert!(in_dialect("3.7.1", &[], text)[0].starts_with("error"));
}

#[test]
fn an_underscore_is_what_the_options_make_it() {
    let text = "trait Functor[F[_]]\ntype T = Functor[Either[String, _]]";
    assert_eq!(in_dialect("3.7.1", &[], text), ["error wrong-kind"]);
    let in_a_pattern = format!("{text}\ndef f(x: Any): Unit = x match {{ case _: List[_] => }}");
    assert_eq!(in_dialect("3.7.1", &["-Xkind-projector:underscores"], &in_a_pattern), [""; 0]);

    let (older, plugin) =
        (text.replace("String, _", "String, ?").replace("type T =", "trait T extends"), "-Xplugin:kind-projector.jar");
    assert_eq!(in_dialect("2.13.16", &[plugin], &older), ["unknown placeholder"]);
    assert_eq!(in_dialect("2.13.16", &[plugin, "-Xsource:3"], &older), ["error wrong-kind"]);
}

#[test]
fn root_imports_are_those_of_the_options() {
    let with = |imports: &str| in_dialect("3.7.1", &[&format!("-Yimports:java.lang,{imports}")], "type T = List[Int]");
    assert_eq!(with("scala,base.Prelude"), ["error bound-violation"]);
    assert_eq!(with("base.Prelude,scala"), [""; 0]);
    assert_eq!(with("scala,base.Prelude,absent.Prelude"), ["unknown unresolved-name"]);
}

#[test]
fn a_script_is_an_object_of_its_own() {
    let first = "enum Option { case Quiet }\ntrait Dog\nclass Kennel[A <: Dog]";
    let sandbox = Sandbox::with(&[("a.sc", first), ("b.sc", "type Fine = Option[Int]\ntype Bad = a.Kennel[Int]")]);
    assert_eq!([findings(&sandbox, "."), findings(&sandbox, "b.sc")], [["error bound-violation"]; 2]);
}

#[test]
fn what_no_module_compiles_is_counted_and_checked_only_if_it_is_named() {
    let resource = "src/test/resources/Home.scala";
    let files = [("build.sbt", ""), ("src/main/scala/Pets.scala", PETS), (resource, MISTAKE)];
    let sandbox = Sandbox::with(&files);
    let run = sandbox.run(&["check"]);
    assert!(run.status == 0 && run.stdout.contains("1 file left out"), "{run:?}");
    assert_eq!(sandbox.check(&[])["summary"]["left_out"], 1);
    assert_eq!(findings(&sandbox, resource), ["error bound-violation"]);
}

#[test]
fn a_thin_check_gives_the_share_and_the_command() {
    let text = "package app\ntype A = fx.Task[Int]\ntype B = List[Int]";
    let sandbox = Sandbox::with(&[("shop/build.sbt", ""), ("shop/src/main/scala/App.scala", text)]);
    let summary = sandbox.run(&["check"]).stdout;
    assert!(
        summary.contains("leave 50% of the goals") && summary.contains("`scalacore import` in `shop`"),
        "{summary}"
    );
}

#[test]
fn an_import_that_names_a_jar_which_is_gone_gets_a_note() {
    let files = [("app/Pets.scala", PETS), ("app/App.scala", MISTAKE)];
    let sandbox = imported(&files, json!([{"name": "app", "class_path": ["gone.jar"]}]));
    assert_eq!(findings(&sandbox, "."), ["error bound-violation", "note stale-import"]);
    assert!(sandbox.run(&["check"]).stdout.contains("gone.jar"));
}

#[test]
fn watch_checks_again_after_an_import() {
    let sandbox = imported(&[("core/Pets.scala", PETS), ("app/App.scala", MISTAKE)], json!([{"name": "app"}]));
    let mut child = sandbox.command(&["check", "--watch", "--format=json", "app"]).spawn().unwrap();
    let mut reports = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    let first = reports.next();
    store(&sandbox, json!([{"name": "core"}, {"name": "app", "depends_on": ["core"]}]));
    let second = reports.find(|report| report.contains(r#""fails":1"#));
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(first.unwrap().contains(r#""fails":0"#) && second.is_some());
}

#[test]
fn a_module_that_did_not_resolve_is_named_in_place_of_the_command() {
    let sandbox = imported(&[("app/App.scala", "type A = fx.Task[Int]")], json!([{"name": "app", "unresolved": "no"}]));
    let summary = sandbox.run(&["check"]).stdout;
    assert!(summary.contains("could not resolve the module `app`"), "{summary}");
}

#[test]
fn a_build_that_mentions_root_imports_leaves_standard_names_in_doubt() {
    let app = ("src/main/scala/App.scala", "package app\ntype T = Either[Int]");
    assert_eq!(findings(&Sandbox::with(&[("build.sbt", ""), app]), "."), ["error argument-count"]);
    let definition = ("build.sbt", r#"scalacOptions += "-Yimports:scala,app.Prelude""#);
    assert_eq!(findings(&Sandbox::with(&[definition, app]), "."), ["unknown unresolved-name"]);
}

#[test]
fn the_embedded_collections_cause_no_error_in_scala_2_12() {
    let value = "class A(buffer: collection.mutable.Buffer[Int]) { val all: Seq[Int] = buffer }";
    let class = "abstract class B extends Iterable[Int] { override def seq: Int = 0 }";
    for (text, expected) in [(value, &[][..]), (class, &["unknown dialect"])] {
        assert_eq!(in_dialect("2.12.20", &[], text), expected);
        assert!(in_dialect("2.13.16", &[], text)[0].starts_with("error"));
    }
}

#[cfg(unix)]
#[test]
fn a_source_that_a_link_in_the_resources_leads_to_goes_by_its_own_path() {
    let file = ("src/test/scala/App.scala", "type T = List[Int, Int]");
    let sandbox = Sandbox::with(&[("build.sbt", ""), ("src/test/resources/data", ""), file]);
    std::os::unix::fs::symlink("../scala", sandbox.path("src/test/resources/link")).unwrap();
    assert_eq!(sandbox.check(&[])["diagnostics"][0]["file"], file.0);
}

#[test]
fn what_only_scala_2_accepts_in_an_expression_is_no_error_there() {
    let parenthesis = "class A { def f(n: Int): Int = {\n  val millis = n * 1000\n   (millis * 37) + 1\n} }";
    let view = "class A { def f[N <% Int](n: N): Int = n }";
    let generated =
        "trait A { implicit class Rich(n: Int) }\ntrait B extends A { override def Rich(n: Int) = super.Rich(n) }";
    for text in [parenthesis, view, generated] {
        let text = &format!("{text}\ntype Checked = List[Int]");
        assert!(in_dialect("2.13.16", &[], text).iter().all(|finding| !finding.starts_with("error")), "{text}");
    }
    assert_eq!(in_dialect("3.9.0", &[], parenthesis), ["error not-a-subtype"]);
}
