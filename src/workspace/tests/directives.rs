//! Scala CLI's projects.

use super::*;
use crate::source::Origin;
use crate::source::dialect::Placeholder;

fn missing_libraries(module: &Module) -> Vec<&str> {
    let missing = module.missing.iter();
    missing
        .filter_map(|it| if let Missing::Library { coordinates, .. } = it { Some(&**coordinates) } else { None })
        .collect()
}

#[test]
fn directives_hold_for_the_whole_project() {
    let checkout = Checkout::of("deep/Use.scala inner/project.scala inner/Inner.scala");
    checkout.write("project.scala", "//> using scala \"3.7\"");
    checkout.write("Other.scala", "//> using options -Xkind-projector:underscores\nclass A\n//> using options -late");
    for workspace in [checkout.find("deep/Use.scala"), checkout.find(".")] {
        let module = checkout.module_in(&workspace, "deep/Use.scala");
        assert_eq!((&*scala(module), module.dialect.placeholder()), ("3.7", Some(Placeholder::Underscore)));
        assert_eq!((module.dialect.options().unwrap().len(), module.evidence), (1, Evidence::Directives));
        assert_eq!((&*checkout.sight_in(&workspace, "deep/Use.scala"), &*module.missing), ("Other project", &[][..]));
    }
}

#[test]
fn a_source_called_project_marks_nothing() {
    let checkout = Checkout::of("A.scala");
    checkout.write("project.scala", "class Project");
    assert_eq!(checkout.module("A.scala").build, None);
}

#[test]
fn tests_have_their_own_libraries_and_see_the_rest() {
    let checkout = Checkout::of("Main.scala test/Spec.scala");
    checkout.write("project.scala", "//> using dep no.such::main:1\n//> using test.dep no.such::lab:1");
    checkout.write("A.test.scala", "//> using toolkit no.such:default");
    assert_eq!(missing_libraries(&checkout.module("Main.scala")), ["no.such::main:1"]);
    assert_eq!(checkout.sight("Main.scala"), "project");
    assert_eq!(checkout.sight("test/Spec.scala"), "A.test Main project");
    let test = checkout.module("test/Spec.scala");
    assert_eq!(missing_libraries(&test)[1], "no.such::toolkit-test::latest.release");
    let Missing::Library { directive, .. } = &test.missing[3] else { panic!("{test:?}") };
    assert_eq!((directive.file.clone(), directive.span.start), (Some(checkout.path("project.scala")), 30));
}

#[test]
fn files_and_jars_are_named_from_the_file_of_the_directive() {
    let checkout = Checkout::of("lib/more/Far.scala lib/pets.jar lib/Unnamed.scala");
    checkout.write("main/Use.scala", "//> using file ../lib/Lib.scala");
    checkout.write("lib/Lib.scala", "//> using files more ../main/Use.scala\n//> using jars ${.}/pets.jar gone.jar");
    assert_eq!(checkout.sight("main/Use.scala"), "Far Lib");
    let module = checkout.module("main/Use.scala");
    assert_eq!(module.class_path, [checkout.path("lib/pets.jar")]);
    assert_eq!(module.missing, [Missing::File(checkout.path("lib/gone.jar"))]);
}

#[test]
fn what_is_excluded_is_left_out_unless_named() {
    let checkout = Checkout::of("A.scala drafts/B.scala deep/old/C.scala");
    checkout.write("project.scala", "//> using exclude drafts \"*/old/*\"");
    assert_eq!(left_out(&checkout.find(".")), "C B");
    assert_eq!(checkout.sight("drafts/B.scala"), "A project");
}

#[test]
fn each_script_is_an_object_named_after_its_path() {
    let checkout = Checkout::of("a.sc tools/my-script.sc A.scala");
    let script = checkout.path("tools/my-script.sc");
    let workspace = checkout.find(".");
    assert_eq!(checkout.module_in(&workspace, "a.sc").script_name(&script).unwrap(), ["tools", "my-script"]);
    let named = checkout.module("tools/my-script.sc");
    assert_eq!(named.script_name(&script).unwrap(), ["my-script"]);
    assert_eq!((named.script_name(&checkout.path("A.scala")), named.neighbours), (None, vec![checkout.path("tools")]));
}

#[test]
fn files_that_disagree_keep_their_own_dialects() {
    let checkout = Checkout::of("Plain.scala");
    checkout.write("Two.scala", "//> using scala 2.13\n//> using options -Xsource:3");
    checkout.write("Three.scala", "//> using scala 3");
    let workspace = checkout.find(".");
    let dialects = ["Plain.scala", "Two.scala", "Three.scala"].map(|file| {
        let module = checkout.module_in(&workspace, file);
        (module.dialect.scala.map(|scala| scala.major == 2), module.dialect.source_level())
    });
    assert_eq!(dialects, [(None, None), (Some(true), Some("3")), (Some(false), None)]);
    assert_eq!(checkout.sight_in(&workspace, "Plain.scala"), "? Three Two");
}

#[test]
fn the_one_file_with_directives_speaks_for_its_folder() {
    let checkout = Checkout::of("Use.scala");
    checkout.write("Main.scala", "//> using scala 2.13");
    assert_eq!(scala(&checkout.module("Use.scala")), "2.13");
    checkout.write("Other.scala", "//> using scala 2.13");
    assert_eq!(scala(&checkout.module("Use.scala")), "");
}

#[test]
fn a_text_stands_in_for_its_file() {
    let checkout = Checkout::of("Use.scala");
    checkout.write("project.scala", "//> using scala 3.3");
    let edited = Source::new("project.scala", "//> using scala 2.13", Origin::File(checkout.path("project.scala")));
    let texts = [edited, Source::new("-", "//> using scala 3.5", Origin::Memory)].map(Arc::new);
    let paths = [checkout.root.clone()];
    let workspace = Workspace::find(Request { paths: &paths, texts: &texts, excludes: &Excludes::default() });
    assert_eq!(workspace.texts.iter().map(|id| scala(&workspace[*id])).collect::<Vec<_>>(), ["2.13", "3.5"]);
    assert_eq!((&*checked(&workspace), workspace.files[0].1), ("Use", workspace.texts[0]));
}

#[test]
fn what_scala_cli_left_is_used_while_it_fits_the_directives() {
    let checkout = Checkout::of("lib/Lib.scala tools/run.sc Unrelated.scala jars/pets_3-1.2.jar");
    checkout.write("Main.scala", "//> using dep no.such::pets:1.1");
    checkout.write(
        ".scala-build/.bloop/p_1.json",
        r#"{"project": {"name": "p_1", "classpath": ["$ROOT/jars/pets_3-1.2.jar"], "classesDir": "$ROOT/.scala-build/main",
            "sources": ["$ROOT/Main.scala", "$ROOT/lib/Lib.scala", "$ROOT/.scala-build/p_1/src_generated/main/tools/run.scala"],
            "scala": {"version": "3.3.7", "options": ["-Ykind-projector"]}}}"#,
    );
    let module = checkout.module("lib/Lib.scala");
    assert_eq!(
        (module.evidence, &*scala(&module), &*stems(&module.class_path)),
        (Evidence::Traces, "3.3.7", "pets_3-1.2")
    );
    assert_eq!(
        (&*checkout.sight("lib/Lib.scala"), module.dialect.placeholder()),
        ("Main run", Some(Placeholder::Star))
    );
    checkout.write("Main.scala", "//> using dep no.such::pets:1.3");
    assert_eq!(missing_libraries(&checkout.module("lib/Lib.scala")), ["no.such::pets:1.3"]);
}

#[test]
fn an_import_is_outdated_once_the_directives_ask_for_more() {
    let checkout = Checkout::of("jars/pets_3-1.2.jar");
    checkout.write("Main.scala", "//> using dep no.such::pets:1.2");
    let stored =
        r#"{"version": 1, "tool": "scala-cli", "modules": [{"name": "main", "class_path": ["jars/pets_3-1.2.jar"]}]}"#;
    checkout.write(".scalacore/import.json", stored);
    checkout.postdate("Main.scala", 1);
    assert_eq!((checkout.module("Main.scala").evidence, checkout.find(".").notes), (Evidence::Import, Vec::new()));
    checkout.write("More.scala", "//> using dep no.such::farm:1");
    assert!(checkout.find("Main.scala").notes[0].to_string().contains("More.scala"));
}
