//! Builds of which only the folders are known.

use super::*;

#[test]
fn a_hidden_platform_folder_is_walked_and_sees_the_shared_one() {
    let checkout = Checkout::of(
        "build.sbt core/src/main/scala/Lib.scala core/.jvm/src/main/scala/Jvm.scala core/.js/src/main/scala/Js.scala
         core/.cache/src/main/scala/Hidden.scala",
    );
    assert_eq!(checked(&checkout.find(".")), "Lib Jvm Js");
    assert_eq!(checkout.sight("core/.js/src/main/scala/Js.scala"), "Lib");
    assert_eq!(checkout.sight("core/src/main/scala/Lib.scala"), "Jvm");

    let only_hidden = Checkout::of("build.sbt .jvm/src/main/scala/Jvm.scala").find(".");
    let below = Checkout::of("repo/build.sbt repo/src/main/scala/Lib.scala repo/.js/src/main/scala/Js.scala");
    assert_eq!(checked(&below.find(".")), "Lib Js");
    assert_eq!((&*checked(&only_hidden), only_hidden.problems.len()), ("Jvm", 0));
}

#[test]
fn platforms_see_what_they_share() {
    let checkout = Checkout::of(
        "build.sbt io/shared/src/main/scala/Shared.scala io/jvm/src/main/scala/Jvm.scala io/js/src/main/scala/Js.scala
         io/js-native/src/main/scala/JsNative.scala io/native/src/test/scala/Test.scala
         core/src/main/scala/Core.scala core/src/main/scalajvm/CoreJvm.scala core/src/main/scalajs/CoreJs.scala
         dom/src/main/scalajs/Dom.scala",
    );
    assert_eq!(checkout.sight("io/shared/src/main/scala/Shared.scala"), "Jvm ? Core CoreJvm");
    assert_eq!(checkout.sight("io/js/src/main/scala/Js.scala"), "JsNative Shared ? Core CoreJs Dom");
    assert_eq!(checkout.sight("io/native/src/test/scala/Test.scala"), "JsNative Shared ? Core CoreJvm");
}

#[test]
fn versions_do_not_mix_and_settle_the_dialect() {
    let checkout = Checkout::of(
        "build.sbt src/main/scala/All.scala src/main/scala-2.12/Old.scala src/main/scala-2.13/New.scala
         src/main/scala-2/Two.scala src/main/scala-2.13+/Up.scala src/main/java/Java.java",
    );
    assert_eq!(checkout.sight("src/main/scala-2.13/New.scala"), "All Java Two Up");
    assert_eq!(checkout.sight("src/main/scala-2.12/Old.scala"), "All Java Two");
    assert_eq!(scala(&checkout.module("src/main/scala/All.scala")), "2.13");
    checkout.write("src/main/scala-3/Three.scala", "");
    assert_eq!(checkout.sight("src/main/scala/All.scala"), "Java Three Up");
    assert_eq!(scala(&checkout.module("src/main/scala/All.scala")), "3");
}

#[test]
fn what_fills_in_for_an_old_library_is_not_seen_by_shared_code() {
    let checkout = Checkout::of(
        "build.sbt a/src/main/scala/All.scala a/src/main/scala-2.12/Old.scala b/src/main/scala-2.12/Other.scala",
    );
    assert_eq!(checkout.sight("a/src/main/scala/All.scala"), "");
    assert_eq!(scala(&checkout.module("a/src/main/scala/All.scala")), "");
    assert_eq!(checkout.sight("a/src/main/scala-2.12/Old.scala"), "All ? Other");
}

#[test]
fn folders_of_unknown_meaning_are_only_guessed_to_be_seen() {
    let checkout =
        Checkout::of("build.sbt src/main/scala/All.scala src/main/scala-spark2/A.scala src/main/scala-spark3/B.scala");
    assert_eq!(checkout.sight("src/main/scala/All.scala"), "? A B");
    assert_eq!(checkout.sight("src/main/scala-spark2/A.scala"), "All");
}

#[test]
fn other_modules_may_be_seen_but_their_tests_only_by_tests() {
    let checkout = Checkout::of(
        "build.sbt app/build.sbt app/src/main/scala/App.scala app/src/it/scala/It.scala project/Plugin.scala
         libs/core/src/main/scala/Core.scala libs/core/src/test/scala/Test.scala",
    );
    assert_eq!(checkout.sight("app/src/main/scala/App.scala"), "? Core");
    assert_eq!(checkout.sight("app/src/it/scala/It.scala"), "App ? Core Test");
    let module = checkout.module("app/src/it/scala/It.scala");
    assert_eq!(
        (&*module.name, module.evidence, &*module.missing),
        ("app/it", Evidence::Layout, &[Missing::Dependencies][..])
    );
    assert_eq!((module.folder_to_import(), module.dialect.options()), (Some(&*checkout.root), None));
    assert_eq!(
        (&*checkout.sight("project/Plugin.scala"), &*scala(&checkout.module("project/Plugin.scala"))),
        ("", "2.12")
    );
}

#[test]
fn mill_has_tests_inside_the_module() {
    let checkout = Checkout::of(
        "build.sc foo/src/Lib.scala foo/src-3/Three.scala foo/src-2/Two.scala foo/test/src/Test.scala bar/src/Bar.scala
         out/foo/generatedSources.dest/Made.scala",
    );
    assert_eq!(checkout.sight("foo/test/src/Test.scala"), "Lib Three ? Bar");
    assert_eq!(left_out(&checkout.find(".")), "build Made");
}

#[test]
fn play_has_packages_under_app() {
    let checkout = Checkout::of("build.sbt app/models/Lib.scala app/controllers/Use.scala test/Spec.scala");
    assert_eq!(checkout.sight("app/controllers/Use.scala"), "Lib");
    assert_eq!(checkout.sight("test/Spec.scala"), "Lib Use");
}

#[test]
fn a_nested_build_is_its_own() {
    let checkout = Checkout::of(
        "build.sbt src/main/scala/Outer.scala src/sbt-test/a/build.sbt src/sbt-test/a/src/main/scala/Scripted.scala
         demo/project/build.properties demo/src/main/scala/Demo.scala tool/build.mill tool/src/Tool.scala
         vendor/.git/HEAD vendor/src/main/scala/Vendor.scala",
    );
    let workspace = checkout.find(".");
    assert_eq!(checked(&workspace), "Demo Outer Scripted Tool Vendor");
    for (found, _) in &workspace.files {
        let file = found.identity.strip_prefix(&checkout.root).unwrap().to_str().unwrap();
        assert_eq!(checkout.sight_in(&workspace, file), "", "{file}");
    }
}

#[test]
fn a_pom_is_a_module_if_another_lists_it() {
    let checkout = Checkout::of(
        "a/pom.xml a/src/main/scala/A.scala libs/b/pom.xml libs/b/src/main/scala/B.scala c/pom.xml c/src/main/scala/C.scala",
    );
    checkout.write("pom.xml", "<project><modules><module>a</module><module>libs/b/</module></modules></project>");
    assert_eq!(checkout.sight("a/src/main/scala/A.scala"), "? B");
    assert_eq!(checkout.module("c/src/main/scala/C.scala").build.unwrap().root, checkout.path("c"));
}

#[test]
fn resources_and_output_are_left_out_unless_named() {
    let checkout = Checkout::of(
        "build.sbt src/main/scala/resources/target/A.scala src/test/resources/Data.scala target/src_managed/Made.scala
         src/test/resources/demo/build.sbt src/test/resources/demo/src/main/scala/Demo.scala code/Odd.scala A.fomega",
    );
    let workspace = checkout.find(".");
    assert_eq!((&*checked(&workspace), &*left_out(&workspace)), ("Odd A", "Data Demo Made"));
    assert_eq!(workspace.fomega.len(), 1);
    assert_eq!(checked(&checkout.find(". src/test/resources/Data.scala")), "Odd A Data");
    assert_eq!(checked(&checkout.find("src/test/resources")), "Data Demo");
    assert_eq!(checkout.sight("code/Odd.scala"), "? A");
}

#[test]
fn the_conventions_hold_without_a_build() {
    let checkout = Checkout::of("a/src/main/scala/A.scala a/src/main/scala/p/Near.scala b/src/main/scala/B.scala");
    assert_eq!(checkout.sight("a/src/main/scala/A.scala"), "Near");
    assert_eq!(checkout.sight_in(&checkout.find("a b"), "b/src/main/scala/B.scala"), "? A Near");
    assert_eq!(checkout.module("b/src/main/scala/B.scala").folder_to_import(), None);
}

#[test]
fn a_stray_file_goes_with_its_package_or_else_with_its_neighbours() {
    let checkout = Checkout::of("zoo/farm/Cow.scala other/Alone.scala");
    checkout.write("zoo/pets/Dog.scala", "package zoo\npackage object pets");
    assert_eq!(checkout.sight("zoo/pets/Dog.scala"), "Cow");
    let alone = checkout.module("other/Alone.scala");
    assert_eq!((alone.evidence, alone.neighbours), (Evidence::Loose, vec![checkout.path("other")]));
}

#[test]
fn wrong_paths_are_problems() {
    let workspace = Checkout::of("empty/A.java notes.txt").find("absent empty notes.txt");
    assert_eq!(stems(workspace.problems.iter().map(|problem| &problem.file)), "absent notes empty");
}

#[cfg(unix)]
#[test]
fn links_and_pipes_cause_no_wait() {
    let checkout = Checkout::of("build.sbt shared-code/A.scala src/main/java/B.java .bloop/keep");
    std::os::unix::fs::symlink(&checkout.root, checkout.path("loop")).unwrap();
    std::os::unix::fs::symlink(&checkout.root, checkout.path("src/main/java/loop")).unwrap();
    std::os::unix::fs::symlink(checkout.path("shared-code"), checkout.path("src/main/scala")).unwrap();
    let pipes = [".bloop/a.json", "project.scala", "src/main/java/Pipe.java"].map(|pipe| checkout.path(pipe));
    assert!(std::process::Command::new("mkfifo").args(pipes).status().unwrap().success());
    assert_eq!(checkout.sight("shared-code/A.scala"), "B");
}
