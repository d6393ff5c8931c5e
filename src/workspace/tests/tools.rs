//! Imports from the real tools. Each test needs Java, its tool on the `PATH`, and a way to download libraries.

use std::process::Command;
use std::sync::atomic::AtomicBool;

use super::*;
use crate::source::dialect::Placeholder;
use crate::workspace::import::{self, Imported};

/// `app` depends on `core`, which does not compile, and `bad` needs a library that does not exist.
fn shop(main: &str, test: &str) -> Checkout {
    let checkout = Checkout::of(&format!("app/{main}/App.scala app/{test}/Test.scala bad/{main}/Bad.scala"));
    checkout.write(&format!("core/{main}/Core.scala"), "class Core extends Absent");
    checkout
}

/// Every file outside the folders in which tools write, with its content.
fn own_files(checkout: &Checkout) -> Vec<(PathBuf, Vec<u8>)> {
    let is_own =
        |entry: &ignore::DirEntry| !["target", "out", "build", ".scalacore"].iter().any(|it| entry.file_name() == *it);
    let walk = ignore::WalkBuilder::new(&checkout.root)
        .standard_filters(false)
        .filter_entry(is_own)
        .sort_by_file_name(Ord::cmp)
        .build();
    walk.flatten().filter_map(|entry| Some((entry.path().into(), std::fs::read(entry.path()).ok()?))).collect()
}

fn import(checkout: &Checkout) -> Imported {
    let before = own_files(checkout);
    let request =
        import::Request { folder: &checkout.root, tool: None, command: None, is_interrupted: &AtomicBool::new(false) };
    let imported = import::run(&request, &|_| {}).unwrap_or_else(|failure| panic!("{}", failure.0));
    assert_eq!(before, own_files(checkout));
    assert_eq!(checkout.find(".").notes, []);
    #[cfg(target_os = "linux")]
    for process in disk::subfolders(Path::new("/proc")) {
        assert!(!process.join("cwd").read_link().is_ok_and(|it| it.starts_with(&checkout.root)), "{process:?} is left");
    }
    imported
}

fn assert_is_shop(checkout: &Checkout, imported: &Imported, (main, test): (&str, &str), generated: &str) {
    let is_bad = |(name, message): &(String, String)| name.starts_with("bad") && message.contains("0.0.0");
    assert!(!imported.unresolved.is_empty() && imported.unresolved.iter().all(is_bad), "{:?}", imported.unresolved);
    assert_eq!(checkout.sight(&format!("app/{test}/Test.scala")), format!("App Core {generated}").trim());
    let core = checkout.module(&format!("core/{main}/Core.scala"));
    assert_eq!((core.evidence, &*scala(&core), &*core.missing), (Evidence::Import, "3.3.7", &[][..]));
    assert_eq!(core.dialect.placeholder(), Some(Placeholder::Star));
    assert!(stems(&checkout.module(&format!("app/{test}/Test.scala")).class_path).contains("cats-kernel_3-2.13.0"));
}

const CONVENTIONAL: (&str, &str) = ("src/main/scala", "src/test/scala");

const BUILD_SBT: &str = r#"
ThisBuild / scalaVersion := "3.3.7"
lazy val core = project.settings(
  libraryDependencies += "org.typelevel" %% "cats-core" % "2.13.0",
  scalacOptions += "-Ykind-projector",
  Compile / unmanagedSources / excludeFilter := "Draft.scala",
  Compile / sourceGenerators += Def.task {
    val file = (Compile / sourceManaged).value / "Made.scala"
    IO.write(file, "class Made")
    Seq(file)
  }.taskValue)
lazy val app = project.dependsOn(core % "provided;test->test")
lazy val bad = project.settings(libraryDependencies += "org.typelevel" %% "cats-core" % "0.0.0")
"#;

#[test]
#[ignore = "needs sbt"]
fn sbt_is_imported() {
    let checkout = shop(CONVENTIONAL.0, CONVENTIONAL.1);
    checkout.write("build.sbt", BUILD_SBT);
    checkout.write("core/src/main/scala/Draft.scala", "");
    checkout.write("project/Versions.scala", "object Versions");
    assert_is_shop(&checkout, &import(&checkout), CONVENTIONAL, "Made");
    assert_eq!(left_out(&checkout.find(".")), "Draft Made");
    let workspace = checkout.find(".");
    let sees =
        |file| checkout.module_in(&workspace, file).sees.iter().map(|id| &*workspace[*id].name).collect::<Vec<_>>();
    assert_eq!(sees("app/src/main/scala/App.scala"), ["core"]);
    assert_eq!(sees("app/src/test/scala/Test.scala"), ["app", "core", "core/test"]);
    assert!(stems(&checkout.module("project/Versions.scala").class_path).contains("sbt-"));
}

#[test]
#[ignore = "needs sbt"]
fn sbt_needs_no_import_once_it_has_compiled() {
    let checkout = shop(CONVENTIONAL.0, CONVENTIONAL.1);
    checkout.write("build.sbt", BUILD_SBT);
    checkout.write("core/src/main/scala/Core.scala", "class Core");
    // Compiling `core` a second time empties its log, so the options come from the analysis.
    let arguments = ["-Dsbt.server.autostart=false", "core/compile", "app/Test/compile"];
    assert!(Command::new("sbt").args(arguments).current_dir(&checkout.root).output().unwrap().status.success());
    assert_eq!(checkout.sight("app/src/test/scala/Test.scala"), "App Core Made");
    let core = checkout.module("core/src/main/scala/Core.scala");
    assert_eq!((core.evidence, &*scala(&core), &*core.missing), (Evidence::Traces, "3.3.7", &[][..]));
    assert_eq!(core.dialect.options().unwrap(), ["-Ykind-projector"]);
}

#[test]
#[ignore = "needs Mill"]
fn mill_is_imported() {
    let checkout = shop("src", "test/src");
    checkout.write(
        "build.mill",
        r#"//| mill-jvm-version: system
package build
import mill.*, scalalib.*
trait Common extends ScalaModule { def scalaVersion = "3.3.7" }
object core extends Cross[Core]("3.3.7")
trait Core extends CrossScalaModule {
  def scalacOptions = Seq("-Ykind-projector")
  def mvnDeps = Seq(mvn"org.typelevel::cats-core:2.13.0")
  def generatedSources = Task { os.write(Task.dest / "Made.scala", "class Made"); Seq(PathRef(Task.dest)) }
}
object app extends Common {
  def moduleDeps = Seq(core("3.3.7"))
  object test extends ScalaTests { def testFramework = "none" }
}
object bad extends Common { def mvnDeps = Seq(mvn"org.typelevel::cats-core:0.0.0") }
"#,
    );
    assert_is_shop(&checkout, &import(&checkout), ("src", "test/src"), "Made");
}

#[test]
#[ignore = "needs Maven"]
fn maven_is_imported() {
    let checkout = shop(CONVENTIONAL.0, CONVENTIONAL.1);
    let identity = |name| format!("<groupId>shop</groupId><artifactId>{name}</artifactId><version>1</version>");
    let pom = |rest: String| format!("<project><modelVersion>4.0.0</modelVersion>{rest}</project>");
    let modules = "<modules><module>core</module><module>app</module><module>bad</module></modules>";
    let plugin = "<groupId>net.alchim31.maven</groupId><artifactId>scala-maven-plugin</artifactId><version>4.9.2</version>\
                  <configuration><args><arg>-Ykind-projector</arg></args></configuration>";
    let build = format!("<build><plugins><plugin>{plugin}</plugin></plugins></build>");
    checkout.write("pom.xml", pom(format!("{}<packaging>pom</packaging>{modules}{build}", identity("all"))));
    let library = |group, name, version| {
        format!(
            "<dependency><groupId>{group}</groupId><artifactId>{name}</artifactId><version>{version}</version></dependency>"
        )
    };
    let scala = library("org.scala-lang", "scala3-library_3", "3.3.7");
    let needs = [
        ("core", scala + &library("org.typelevel", "cats-core_3", "2.13.0")),
        ("app", library("shop", "core", "1")),
        ("bad", library("org.typelevel", "cats-core_3", "0.0.0")),
    ];
    for (name, needs) in needs {
        let text =
            format!("<parent>{}</parent>{}<dependencies>{needs}</dependencies>", identity("all"), identity(name));
        checkout.write(&format!("{name}/pom.xml"), pom(text));
    }
    assert_is_shop(&checkout, &import(&checkout), CONVENTIONAL, "");
}

#[test]
#[ignore = "needs Gradle"]
fn gradle_is_imported() {
    let checkout = shop(CONVENTIONAL.0, CONVENTIONAL.1);
    checkout.write("settings.gradle", "include 'core', 'app', 'bad'");
    checkout.write(
        "build.gradle",
        r#"
subprojects {
  apply plugin: 'scala'
  apply plugin: 'java-library'
  repositories { mavenCentral() }
  dependencies { implementation 'org.scala-lang:scala3-library_3:3.3.7' }
}
project(':core') {
  dependencies { api 'org.typelevel:cats-core_3:2.13.0' }
  compileScala.scalaCompileOptions.additionalParameters = ['-Ykind-projector']
  def made = layout.buildDirectory.dir('made')
  sourceSets.main.scala.srcDir(tasks.register('make') {
    outputs.dir(made)
    doLast { made.get().file('Made.scala').asFile.text = 'class Made' }
  })
}
project(':app') { dependencies { implementation project(':core') } }
project(':bad') { dependencies { implementation 'org.typelevel:cats-core_3:0.0.0' } }
"#,
    );
    assert_is_shop(&checkout, &import(&checkout), CONVENTIONAL, "Made");
}

#[test]
#[ignore = "needs Scala CLI"]
fn scala_cli_is_imported() {
    let checkout = Checkout::of("A.test.scala");
    let directives = "//> using scala 3.3.7\n//> using dep org.typelevel::cats-core:2.13.0";
    checkout.write(
        "Main.scala",
        format!("{directives}\n//> using test.dep org.typelevel::cats-effect:0.0.0\nclass A extends Absent"),
    );
    let imported = import(&checkout);
    assert!(matches!(&imported.unresolved[..], [(name, message)] if name == "test" && message.contains("0.0.0")));
    let mut main = checkout.module("Main.scala");
    assert_eq!((main.evidence, &*main.missing), (Evidence::Import, &[][..]));

    // Our own reading of the cache agrees with Scala CLI's.
    std::fs::remove_dir_all(checkout.path(".scalacore")).unwrap();
    let mut cached = checkout.module("Main.scala");
    [&mut main, &mut cached].into_iter().for_each(|module| module.class_path.sort());
    assert_eq!((cached.evidence, stems(cached.class_path)), (Evidence::Directives, stems(main.class_path)));
}
