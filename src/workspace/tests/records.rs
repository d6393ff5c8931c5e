//! Builds of which there is a record: a stored import, or what a tool left on disk.

use std::io::Write;

use super::*;
use crate::source::dialect::Placeholder;

const SOURCES: &str =
    "build.sbt core/src/main/scala/Core.scala core/src/main/scala-2/Two.scala app/src/main/scala/App.scala
    app/src/test/scala/Test.scala old/src/main/scala/Old.scala jars/pets.jar jars/scala3-library_3-3.3.7.jar";

const IMPORT: &str = r#"{"version": 1, "tool": "sbt", "modules": [
    {"name": "coreJS", "sources": ["core/src/main/scala"], "class_path": ["jars/pets_sjs1_3.jar"], "scala": "3.3.7"},
    {"name": "core", "sources": ["core/src/main/scala"], "generated": ["core/target/made"], "scala": "3.3.7",
     "excluded": ["core/src/main/scala/Draft.scala"], "class_path": ["jars/pets.jar", "absent/classes"], "options": []},
    {"name": "app", "sources": ["app/src/main/scala"], "depends_on": ["core", "app/test"]},
    {"name": "app/test", "sources": ["app/src/test/scala"], "depends_on": ["app", "unknown"]},
    {"name": "old", "sources": ["old/src/main/scala"], "unresolved": "not found"}]}"#;

fn imported() -> Checkout {
    let more = "core/target/made/Made.scala core/src/main/scala/Draft.scala docs/Note.scala jars/pets_sjs1_3.jar";
    let checkout = Checkout::of(&format!("{SOURCES} {more}"));
    checkout.write(".scalacore/import.json", IMPORT);
    checkout
}

fn export(checkout: &Checkout, target: &str, task: &str, entries: &[&str]) {
    let class_path = std::env::join_paths(entries.iter().map(|entry| checkout.path(entry))).unwrap();
    checkout.write(&format!("{target}/streams/{task}/_global/streams/export"), class_path.to_string_lossy() + "\n");
}

#[test]
fn an_import_says_what_is_compiled_and_with_what() {
    let checkout = imported();
    let workspace = checkout.find(".");
    assert_eq!((&*checked(&workspace), &*left_out(&workspace)), ("App Test Core Draft Old", "Two Made Note"));
    assert_eq!(checkout.sight("app/src/test/scala/Test.scala"), "App Core Made");
    let core = checkout.module("core/src/main/scala/Core.scala");
    assert_eq!((&*core.name, core.evidence, &*stems(&core.class_path)), ("core", Evidence::Import, "pets"));
    assert!(core.missing.is_empty() && workspace.notes.is_empty() && core.folder_to_import().is_none());
    assert_eq!(checkout.module("old/src/main/scala/Old.scala").missing, [Missing::Unresolved("not found".into())]);
    assert_eq!(checkout.module("core/src/main/scala-2/Two.scala").evidence, Evidence::Layout);
    assert_eq!(checkout.module("core/src/main/scala/Draft.scala").name, "coreJS");
}

#[test]
fn an_outdated_import_is_noted_and_hides_no_new_module() {
    for definition in ["build.sbt", "core/build.sbt", "project/Dependencies.scala"] {
        let checkout = imported();
        checkout.write("new/src/main/scala/New.scala", "");
        checkout.write(definition, "");
        checkout.postdate(definition, 1);
        let workspace = checkout.find(".");
        let (import, definition) = (checkout.path(".scalacore/import.json"), checkout.path(definition));
        assert!(workspace.watched.contains(&import) && workspace.watched.contains(&definition));
        assert_eq!(workspace.notes, [Note::Outdated { import, definition }]);
        assert_eq!(checkout.module_in(&workspace, "app/src/main/scala/App.scala").missing, [Missing::Outdated]);
        assert!(checked(&workspace).contains("New"));
    }
}

#[test]
fn jars_that_are_gone_are_noted() {
    let checkout = imported();
    std::fs::remove_file(checkout.path("jars/pets.jar")).unwrap();
    let note = checkout.find(".").notes[0].to_string();
    assert!(note.contains("names a jar that is gone") && note.ends_with("pets.jar`; run `scalacore import` again"));
    assert_eq!(
        checkout.module("core/src/main/scala/Core.scala").missing,
        [Missing::File(checkout.path("jars/pets.jar"))]
    );
}

#[test]
fn an_import_that_cannot_be_read_gives_way_to_the_layout() {
    for (text, cause) in [(r#"{"version": 2, "modules": 1}"#, "another version"), (&IMPORT[..200], "damaged")] {
        let checkout = imported();
        checkout.write(".scalacore/import.json", text);
        let workspace = checkout.find(".");
        assert!(workspace.notes[0].to_string().contains(cause), "{:?}", workspace.notes);
        assert_eq!(checkout.module_in(&workspace, "app/src/main/scala/App.scala").evidence, Evidence::Layout);
    }
}

#[test]
fn sbt_leaves_class_paths_and_the_rest_is_guessed() {
    let checkout = Checkout::of(&format!("{SOURCES} core/target/scala-3.3.7/src_managed/main/Made.scala"));
    let jars = ["jars/scala3-library_3-3.3.7.jar", "jars/pets.jar"];
    export(&checkout, "core/target", "compile/dependencyClasspath", &jars);
    export(&checkout, "app/target", "compile/dependencyClasspath", &["core/target/scala-3.3.7/classes", jars[0]]);
    export(&checkout, "old/target", "compile/externalDependencyClasspath", &jars[1..]);

    let app = checkout.module("app/src/main/scala/App.scala");
    assert_eq!(
        (app.evidence, &*scala(&app), app.class_path.len(), &*app.missing),
        (Evidence::Traces, "3.3.7", 1, &[][..])
    );
    assert_eq!(checkout.sight("app/src/main/scala/App.scala"), "Core Made");
    assert_eq!(checkout.sight("old/src/main/scala/Old.scala"), "? App Core Made");
    let test = checkout.module("app/src/test/scala/Test.scala");
    assert_eq!((test.evidence, &*scala(&test), &test.class_path), (Evidence::Layout, "3.3.7", &app.class_path));
    assert_eq!(checkout.sight("app/src/test/scala/Test.scala"), "App Core Made ? Old");
    assert_eq!(left_out(&checkout.find(".")), "Made");
}

#[test]
fn tests_that_were_not_compiled_take_the_version_that_was() {
    let checkout = Checkout::of(&format!("{SOURCES} app/src/test/scala-3/Three.scala scala-library-2.13.16.jar"));
    export(&checkout, "app/target", "compile/dependencyClasspath", &["scala-library-2.13.16.jar"]);
    assert_eq!(scala(&checkout.module("app/src/test/scala/Test.scala")), "2.13.16");
    assert_eq!(scala(&checkout.module("app/src/test/scala-3/Three.scala")), "3");
}

#[test]
fn sbt_keeps_platforms_in_folders_of_their_own() {
    let checkout = Checkout::of(
        "build.sbt a/src/main/scala/A.scala a/.js/src/main/scala/Js.scala a/.jvm/src/main/scala/Jvm.scala
         b/src/main/scala/B.scala b/src/main/scalajvm-2/Two.scala b/src/main/scala-3/Three.scala scala-library-2.13.16.jar",
    );
    export(&checkout, "a/.jvm/target", "compile/dependencyClasspath", &["scala-library-2.13.16.jar"]);
    let entries = ["a/.jvm/target/scala-2.13/a_2.13-1.jar", "scala-library-2.13.16.jar"];
    export(&checkout, "b/target/jvm-2.13", "compile/dependencyClasspath", &entries);
    assert_eq!(checkout.sight("b/src/main/scala/B.scala"), "A Jvm Two");
    assert_eq!(checkout.module("a/.js/src/main/scala/Js.scala").evidence, Evidence::Layout);
}

#[test]
fn a_library_in_scala_3_does_not_make_a_project_so() {
    let checkout = Checkout::of(&format!("{SOURCES} core/target/scala-2.13/classes/Core.class"));
    export(&checkout, "core/target", "compile/dependencyClasspath", &["jars/scala3-library_3-3.3.7.jar"]);
    let core = checkout.module("core/src/main/scala/Core.scala");
    assert_eq!((&*scala(&core), core.classes), ("2.13", Some(checkout.path("core/target/scala-2.13/classes"))));
    assert_eq!(checkout.sight("core/src/main/scala/Core.scala"), "Two");
}

#[test]
fn the_options_of_sbt_are_in_its_log_or_in_its_analysis() {
    let checkout = Checkout::of(&format!("{SOURCES} core/target/scala-3.3.7/zinc/inc_compile_3.zip"));
    export(&checkout, "core/target", "compile/dependencyClasspath", &["jars/scala3-library_3-3.3.7.jar"]);
    let dialect = || checkout.module("core/src/main/scala/Core.scala").dialect;
    assert_eq!(dialect().options(), None);

    let file = std::fs::File::create(checkout.path("core/target/scala-3.3.7/zinc/inc_compile_3.zip")).unwrap();
    let mut archive = zip::ZipWriter::new(file);
    archive.start_file("inc_compile.bin", zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(b"\x08\x01\x12\x01x\x1a\x14\x1a\x12\x12\x10-Ykind-projector").unwrap();
    archive.finish().unwrap();
    assert_eq!(dialect().placeholder(), Some(Placeholder::Star));

    let log = "[debug] [zinc] The Scala compiler is invoked with:\n[debug] \t-source:future\n[debug] \t-classpath\n[debug] \tx\n";
    checkout.write("core/target/streams/compile/compileIncremental/_global/streams/out", log);
    assert_eq!(dialect().options().unwrap(), ["-source:future"]);
}

#[test]
fn bloop_tells_of_every_module_until_the_build_changes() {
    let checkout = Checkout::of(&format!("{SOURCES} core/target/src_managed/Made.scala .bloop/damaged.json"));
    checkout.write(
        ".bloop/core.json",
        r#"{"project": {"name": "core", "sources": ["$ROOT/core/src/main/scala", "$ROOT/core/target/src_managed"],
            "classesDir": "$ROOT/.bloop/core", "scala": {"version": "2.13.16", "options": ["-Xsource:3"]}}}"#,
    );
    checkout.write(
        ".bloop/app.json",
        r#"{"project": {"name": "app", "sources": ["$ROOT/app/src/main/scala"], "classesDir": "$ROOT/.bloop/app",
            "classpath": ["$ROOT/.bloop/core", "$ROOT/jars/pets.jar"], "platform": {"config": {"home": "$ROOT/jars"}}}}"#,
    );
    assert_eq!(checked(&checkout.find(".")), "App Core");
    assert_eq!(checkout.sight("app/src/main/scala/App.scala"), "Core Made");
    let app = checkout.module("app/src/main/scala/App.scala");
    assert_eq!((&*stems(&app.class_path), app.java_home), ("pets", Some(checkout.path("jars"))));
    assert_eq!(checkout.module("core/src/main/scala/Core.scala").dialect.source_level(), Some("3"));
    checkout.postdate("build.sbt", 1);
    assert_eq!(checked(&checkout.find(".")), "App Test Core Two Old");
}

#[test]
fn mill_leaves_the_results_of_its_tasks() {
    let checkout = Checkout::of(
        "build.mill core/src/Core.scala app/code/App.scala new/src/New.scala out/core/3.3.7/made.dest/Made.scala pets.jar",
    );
    let results = [
        ("core/3.3.7/sources", r#"["ref:v0:1:$ROOT/core/src"]"#),
        ("core/3.3.7/generatedSources", r#"["ref:2:$ROOT/out/core/3.3.7/made.dest"]"#),
        ("core/3.3.7/resolvedIvyDeps", "[]"),
        ("app/sources", r#"["ref:v0:1:$ROOT/app/code"]"#),
        (
            "app/compileClasspath",
            r#"["qref:v1:1:$ROOT/pets.jar", "ref:v0:1:$ROOT/out/core/3.3.7/compile.dest/classes"]"#,
        ),
        ("app/scalaVersion", r#""3.3.7""#),
        ("new/sources", r#"["ref:v0:1:$ROOT/new/src"]"#),
    ];
    for (task, value) in results {
        checkout.write(&format!("out/{task}.json"), format!(r#"{{"value": {value}}}"#));
    }
    assert_eq!(checkout.sight("app/code/App.scala"), "Core Made");
    let app = checkout.module("app/code/App.scala");
    assert_eq!((&*stems(&app.class_path), &*scala(&app), &*app.missing), ("pets", "3.3.7", &[][..]));
    assert_eq!(checkout.module("new/src/New.scala").evidence, Evidence::Layout);
}
