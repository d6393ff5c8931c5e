//! Where a checked file's names are found: siblings, the source path and the caches.

use std::io::{Cursor, Write};

use serde_json::Value;

use crate::Sandbox;

const PETS: &str = "package zoo.pets\ntrait Dog\ntrait Cat\nclass Kennel[A <: Dog]\n";
const MISTAKE: &str = "package zoo.app\nimport zoo.pets.*\ntype Home = Kennel[Cat]\n";

pub fn jar(files: &[(&str, &str)]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        writer.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(text.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// How many goals fail, and whether any is unknown.
fn verdicts(report: &Value) -> (u64, bool) {
    (report["summary"]["fails"].as_u64().unwrap(), report["summary"]["unknown"] != 0)
}

/// The verdicts on a file that has a library on its source path.
fn verdicts_with(library: &str, app: &str) -> (u64, bool) {
    let sandbox = Sandbox::with(&[("app/App.scala", app), ("lib/Lib.scala", library)]);
    verdicts(&sandbox.check(&["app/App.scala", "--source-path", "lib"]))
}

const CAUGHT: (u64, bool) = (1, false);
const UNDECIDED: (u64, bool) = (0, true);
const CLEAN: (u64, bool) = (0, false);

#[test]
fn siblings_are_found_from_the_package_and_the_folder() {
    let layouts = [
        ("code/zoo/app/App.scala", "code/zoo/pets/Pets.scala"),
        ("src/main/scala/App.scala", "src/main/scala-3/anywhere/Pets.scala"),
        ("src/test/scala/zoo/app/App.scala", "src/main/scala/zoo/pets/Pets.scala"),
        ("core/jvm/src/main/scala/App.scala", "core/shared/src/main/scala/Pets.scala"),
        ("flat/App.scala", "flat/Pets.scala"),
    ];
    for (app, pets) in layouts {
        let sandbox = Sandbox::with(&[(app, MISTAKE), (pets, PETS)]);
        assert_eq!(verdicts(&sandbox.check(&[app])), CAUGHT, "{app}");
        assert_eq!(verdicts(&sandbox.check(&[app, "--isolated"])), UNDECIDED, "{app}");
    }
}

#[test]
fn folders_below_a_loose_file_are_not_searched() {
    let sandbox = Sandbox::with(&[("App.scala", MISTAKE), ("zoo/pets/Pets.scala", PETS)]);
    assert_eq!(verdicts(&sandbox.check(&["App.scala"])), UNDECIDED);
    let summary = sandbox.run(&["check", "App.scala"]).stdout;
    assert!(summary.contains("`zoo") && summary.contains("--source-path"), "{summary}");
}

#[test]
fn a_missing_package_stands_for_those_below_it() {
    let sandbox = Sandbox::with(&[("A.scala", "type A = org.zoo.A[Int]\ntype B = org.zoo.pets.B[Int]")]);
    assert_eq!(sandbox.check(&[])["summary"]["missing_packages"], serde_json::json!(["org.zoo"]));
}

#[test]
fn another_script_hides_no_standard_name() {
    let other = "class List[A <: Dog]\nclass Option\nclass Map[A]\ntrait Dog\nclass Box[A <: Dog]";
    let script = "type A = List[Int]\ntype B = Option[Int]\ntype C = Map[Int, Int]\nclass Box[X]\ntype D = Box[Int]";
    let sandbox = Sandbox::with(&[("Other.scala", other), ("Script.scala", script)]);
    assert_eq!(verdicts(&sandbox.check(&["Script.scala"])), CLEAN);
}

#[test]
fn a_name_from_two_versions_of_a_file_causes_no_error() {
    let lenient = PETS.replace(" <: Dog", "");
    let files = [
        ("src/main/scala-2/Pets.scala", PETS),
        ("src/main/scala-3/Pets.scala", &lenient),
        ("src/main/scala/App.scala", MISTAKE),
    ];
    for path in ["src/main/scala/App.scala", "src"] {
        assert_eq!(verdicts(&Sandbox::with(&files).check(&[path])).0, 0);
    }
}

#[test]
fn the_source_path_is_read_for_declarations_only() {
    let pets = format!("{PETS}type Unchecked = Kennel[Cat]");
    let sandbox = Sandbox::with(&[("App.scala", MISTAKE), ("lib/Pets.scala", &pets)]);
    sandbox.write("pets-sources.jar", jar(&[("zoo/Pets.scala", &pets)]));
    for entry in ["lib", "pets-sources.jar"] {
        assert_eq!(verdicts(&sandbox.check(&["App.scala", "--source-path", entry])), CAUGHT);
    }
    let class_path = ["App.scala", "--class-path", "pets.jar", "--class-path", "without-sources/other.jar"];
    assert_eq!(verdicts(&sandbox.check(&class_path)), CAUGHT);
    sandbox.write("Mine.scala", "package zoo.pets\nclass Kennel[A]");
    assert_eq!(verdicts(&sandbox.check(&["App.scala", "Mine.scala", "--source-path", "lib"])), CLEAN);
}

#[test]
fn java_in_a_checked_folder_declares_names() {
    let java =
        "package zoo.pets;\npublic interface Dog {}\npublic interface Cat {}\npublic class Kennel<A extends Dog> {}";
    assert_eq!(verdicts(&Sandbox::with(&[("App.scala", MISTAKE), ("Kennel.java", java)]).check(&[])), CAUGHT);
}

#[test]
fn a_raw_bound_demands_an_instance_of_its_class() {
    for (argument, expected) in [("String", CLEAN), ("Thread", CAUGHT)] {
        let app = format!("type T = Span[{argument}]");
        let sandbox =
            Sandbox::with(&[("App.scala", &app), ("Span.java", "public class Span<C extends Comparable> {}")]);
        assert_eq!(verdicts(&sandbox.check(&[])), expected);
    }
}

#[test]
fn a_jar_of_classes_or_past_the_limit_is_refused() {
    let sandbox = Sandbox::with(&[("App.scala", MISTAKE)]);
    let mut bomb = jar(&[("Pets.scala", PETS)]);
    let directory = bomb.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    bomb[directory + 24..][..4].copy_from_slice(&(1u32 << 30).to_le_bytes());
    for (content, complaint) in [(jar(&[("Dog.class", "")]), "-sources.jar"), (bomb, "limit")] {
        sandbox.write("pets.jar", content);
        let run = sandbox.run(&["check", "App.scala", "--source-path", "pets.jar"]);
        assert!(run.status == 2 && run.stderr.contains(complaint), "{run:?}");
    }
}

#[test]
fn using_dep_finds_cached_jars_and_what_they_need() {
    let pom = "<project><dependencies><dependency><groupId>${project.groupId}</groupId>\
               <artifactId>pets_3</artifactId><version>2.0</version></dependency></dependencies></project>";
    for cache in [".m2/repository", ".cache/coursier/v1/https/repository.example/releases"] {
        let sandbox = Sandbox::with(&[("App.scala", &format!("//> using dep org.zoo::all:1.0\n{MISTAKE}"))]);
        assert_eq!(sandbox.check(&[])["diagnostics"][0]["code"], "missing-sources");
        sandbox.write(&format!("{cache}/org/zoo/all_3/1.0/all_3-1.0-sources.jar"), jar(&[]));
        sandbox.write(&format!("{cache}/org/zoo/all_3/1.0/all_3-1.0.pom"), pom);
        sandbox.write(&format!("{cache}/org/zoo/pets_3/2.0/pets_3-2.0-sources.jar"), jar(&[("Pets.scala", PETS)]));
        assert_eq!(verdicts(&sandbox.check(&[])), CAUGHT, "{cache}");
    }
}

#[test]
fn the_result_of_a_scala_2_macro_may_be_out_of_bounds() {
    let text = "class Text[A <: String]\nobject Make { def text[A]: Text[A] = macro Macros.text }";
    let summary = &Sandbox::with(&[("Make.scala", text)]).check(&[])["summary"];
    assert!(summary["fails"] == 0 && summary["unknown_by_code"]["dialect"] == 1, "{summary}");
}

#[test]
fn what_a_dependency_declares_but_nobody_names_causes_no_false_error() {
    let value = "def walk(elk: Elk): Dog = elk";
    let cases = [
        ("implicit def tame(elk: Elk): Dog = ???", value),
        ("given Conversion[Elk, Dog] = ???", value),
        ("object Taming { given Conversion[Elk, Dog] = ??? }; export Taming.given", value),
        ("trait To[A] extends Conversion[A, Dog]\nobject Elk {\n implicit def to: To[Elk] = ???\n}", value),
        (
            "type Sub[A, B] = A <:< B\nobject Elk {\n implicit def is: Sub[Elk, Dog] = ???\n}",
            "val a = summon[Elk <:< Dog]",
        ),
        ("", "class Keyed[A <: java.util.Map[Any, Any]]; type T = Keyed[java.util.Properties]"),
    ];
    for (library, user) in cases {
        let [library, user] = [format!("package p\ntrait Dog\nclass Elk\n{library}"), format!("package p\n{user}")];
        let sandbox = Sandbox::with(&[("lib/Library.scala", &library), ("app/User.scala", &user)]);
        let summary = &sandbox.check(&["app", "--source-path", "lib"])["summary"];
        assert!(summary["fails"] == 0 && (summary["unknown"] == 1 || summary["skipped"] == 1), "{library}: {summary}");
    }
}

#[test]
fn the_methods_of_a_dependency_meet_a_refinement() {
    let library = "package p\ntrait Base { def get: Any }\nclass Exact extends Base { def get: Int = 1 }";
    let user = "package p\nclass Needs[A <: Base { def get: Int }]\ntype Good = Needs[Exact]\ntype Bad = Needs[Base]";
    let sandbox = Sandbox::with(&[("lib/Library.scala", library), ("app/User.scala", user)]);
    let summary = &sandbox.check(&["app", "--source-path", "lib"])["summary"];
    assert!(summary["holds"] == 1 && summary["fails"] == 1 && summary["unknown"] == 0, "{summary}");
}

#[test]
fn an_expression_that_is_not_typed_is_counted_and_listed_on_request() {
    let sandbox = Sandbox::with(&[(
        "A.scala",
        "val typed: Option[Int] = None\nval xml: Any = <a/>\ndef extended = typed.absent",
    )]);
    let (plain, listed) = (sandbox.check(&["--strict"]), sandbox.check(&["--show-unknown"]));
    assert!(plain["summary"]["skipped"] == 2 && plain["summary"]["unknown"] == 0, "{plain}");
    assert_eq!(plain["diagnostics"], serde_json::json!([]));
    let notes = listed["diagnostics"].as_array().unwrap().iter().map(|it| (it["code"].as_str(), it["line"].as_u64()));
    assert_eq!(notes.collect::<Vec<_>>(), [(Some("skipped"), Some(2)), (Some("skipped"), Some(3))]);
}

#[test]
fn a_plain_body_hides_neither_a_goal_nor_a_suppression() {
    let text = "class Text[A <: String]\ndef a(b: Text[Int]): Int = // scalacore:ok bound-violation\n  1 + 1\n\
                def c(d: Int) = { val e: String = d\n  e }";
    let summary = &Sandbox::with(&[("A.scala", text)]).check(&[])["summary"];
    assert!(summary["fails"] == 1 && summary["silenced"] == 1, "{summary}");
}

#[test]
fn a_generic_implicit_of_a_dependency_counts_by_the_class_of_its_result() {
    let library = "package lib\ntype Into[A] = Conversion[A, Int]\ntrait Below[A] extends (A <:< Int)\ntrait Show[A]\n\
                   object Instances { implicit def instance[A](implicit s: Show[A]): $[A] = ??? }";
    let cases = [("Into", "val n: Int = text", CLEAN), ("Below", "val e = summon[String <:< Int]", UNDECIDED)];
    for (class, goal, excused) in cases {
        let app = format!("import lib.Instances.*\nval text: String = \"\"\n{goal}");
        for (result, expected) in [(class, excused), ("Show", CAUGHT)] {
            assert_eq!(verdicts_with(&library.replace('$', result), &app), expected, "{result}");
        }
    }
}

#[test]
fn a_method_of_a_dependency_is_overridden_with_or_without_saying_so() {
    let library = "package lib\ntrait Base { def wrap[A](a: Int): Int = 1\n def lift[F[_]](a: Int): Int = 1 }";
    let cases = [
        ("def wrap[A <: String](a: Int): Int", CAUGHT),
        ("override def lift[F](a: Int): Int", CAUGHT),
        ("override def wrap[A](a: Int): Int", CLEAN),
    ];
    for (method, expected) in cases {
        let app = format!("trait App extends lib.Base {{ {method} = 2 }}");
        assert_eq!(verdicts_with(library, &app), expected, "{method}");
    }
}

#[test]
fn a_connective_of_another_file_is_not_taken_for_the_language_s() {
    let app = "import lib.*\nval e = summon[(Int | Long) <:< AnyRef]";
    assert_eq!(verdicts_with("package lib\nclass |[A, B]", app), UNDECIDED);
    assert_eq!(verdicts_with("package lib\nclass Other", app), CAUGHT);
    let app = "import lib.*\nval e = summon[(Int & Long) <:< AnyRef]";
    assert_eq!(verdicts_with("package lib\ntype &[A, B] = A with B", app), CAUGHT);
}

#[test]
fn only_scala_2_makes_a_companion_serializable() {
    let verdicts_in = |version: &str, parent: &str| {
        let uses = "object Note\nclass Mail[A <: Serializable]\nclass Post extends Mail[Note.type]";
        verdicts_with("", &format!("//> using scala {version}\nclass Note extends {parent}\n{uses}"))
    };
    assert_eq!(verdicts_in("2.13.16", "Serializable"), UNDECIDED);
    assert_eq!(verdicts_in("2.13.16", "AnyRef"), CAUGHT);
    assert_eq!(verdicts_in("3.9.0", "Serializable"), CAUGHT);
}
