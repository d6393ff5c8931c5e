//! What is measured: cats-core and the compiler from Maven, and generated projects.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const CATS: [&str; 2] = ["org.typelevel:cats-kernel_3:2.13.0", "org.typelevel:cats-core_3:2.13.0"];

/// cats-core's sources need this to compile.
const ANNOTATIONS: &str = "org.typelevel:scalac-compat-annotation_3:0.1.4";

pub struct Cats {
    /// Unpacked
    pub sources: PathBuf,
    /// The sources jar of cats-kernel
    pub dependencies: PathBuf,
    /// What scalac compiles the sources against
    pub class_path: OsString,
}

impl Cats {
    pub fn fetch(work: &Path) -> Self {
        let jars = maven(&work.join("cats-jars"), &CATS, &["-Dclassifier=sources", "-DexcludeTransitive"]);
        let [core, kernel] = <[PathBuf; 2]>::try_from(jars).expect("one jar for each artifact, by name");
        let sources = work.join("cats-core");
        zip::ZipArchive::new(fs::File::open(core).unwrap()).and_then(|mut jar| jar.extract(&sources)).unwrap();
        let class_path = maven(&work.join("cats-classes"), &[CATS[0], ANNOTATIONS], &["-DexcludeTransitive"]);
        Self { sources, dependencies: kernel, class_path: std::env::join_paths(class_path).unwrap() }
    }
}

/// A file that uses five jars, and two class paths for it: those five, and 200 that end with them. The others are
/// the dependencies of some large libraries, copied as often as it takes.
pub fn class_paths(work: &Path) -> (PathBuf, [OsString; 2]) {
    const USED: [&str; 5] = ["scala-library", "cats-kernel", "cats-core", "cats-effect-kernel", "fs2-core"];
    let libraries = [
        "org.http4s:http4s-core_3:0.23.30",
        "org.apache.pekko:pekko-stream_3:1.1.3",
        "org.apache.kafka:kafka_2.13:3.9.0",
        "com.twitter:finagle-core_2.13:24.2.0",
    ];
    let is_one_of = |jar: &PathBuf, names: &[&str]| {
        names.iter().any(|name| jar.file_name().unwrap().to_string_lossy().starts_with(name))
    };
    let (used, mut others): (Vec<_>, Vec<_>) =
        maven(&work.join("libraries"), &libraries, &[]).into_iter().partition(|jar| is_one_of(jar, &USED));
    assert_eq!(used.len(), USED.len());
    others.retain(|jar| !is_one_of(jar, &["scala3-library"]));
    let copy = |(number, jar): (usize, &PathBuf)| {
        let copy = write(&work.join(format!("class-path/{number}.jar")), "");
        fs::copy(jar, &copy).map(|_| copy).unwrap()
    };
    let all: Vec<_> = others.iter().cycle().take(200 - used.len()).enumerate().map(copy).chain(used.clone()).collect();
    let text = "import cats.{Monad, Monoid}\n\
                import cats.effect.kernel.{Async, Resource}\n\
                import fs2.Stream\n\
                trait Feed[F[_]: Async, A: Monoid] { def open: Resource[F, Stream[F, A]] }\n\
                def monad[F[_]](async: Async[F]): Monad[F] = async\n";
    (write(&work.join("feed/Feed.scala"), text), [used, all].map(|jars| std::env::join_paths(jars).unwrap()))
}

/// The compiler, stopped before erasure.
pub fn scalac(work: &Path, version: &str, files: &[PathBuf], cats_class_path: Option<&OsString>) -> Command {
    let mut jars =
        maven(&work.join(format!("scalac-{version}")), &[&format!("org.scala-lang:scala3-compiler_3:{version}")], &[]);
    jars.extend(cats_class_path.into_iter().flat_map(std::env::split_paths));
    let mut command = Command::new("java");
    command.arg("-Xss8m").arg("-cp").arg(std::env::join_paths(jars).unwrap());
    command.args(["dotty.tools.dotc.Main", "-usejavacp", "-nowarn", "-Ystop-before:erasure", "-d"]).arg(work);
    command.args(cats_class_path.map(|_| "-Ykind-projector")).args(files);
    command
}

/// The jars of some artifacts, which are downloaded once.
fn maven(folder: &Path, artifacts: &[&str], options: &[&str]) -> Vec<PathBuf> {
    if !folder.join("complete").exists() {
        let dependency = |artifact: &&str| {
            let tags = ["groupId", "artifactId", "version"].into_iter().zip(artifact.split(':'));
            format!(
                "<dependency>{}</dependency>",
                tags.map(|(tag, it)| format!("<{tag}>{it}</{tag}>")).collect::<String>()
            )
        };
        let head =
            "<modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>a</artifactId><version>1</version>";
        let dependencies: String = artifacts.iter().map(dependency).collect();
        let pom = write(
            &folder.join("pom.xml"),
            &format!("<project>{head}<dependencies>{dependencies}</dependencies></project>"),
        );
        let mut maven = Command::new("mvn");
        maven
            .args(["-q", "-B", "dependency:copy-dependencies", "-DoutputDirectory=."])
            .args(options)
            .arg("-f")
            .arg(pom);
        super::measure(&mut maven);
        write(&folder.join("complete"), "");
    }
    files(folder, "jar")
}

pub fn scala_files(folder: &Path) -> Vec<PathBuf> {
    files(folder, "scala")
}

fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let all = ignore::WalkBuilder::new(folder).standard_filters(false).build().map(|entry| entry.unwrap().into_path());
    let mut files: Vec<_> = all.filter(|path| path.extension().is_some_and(|it| it == extension)).collect();
    files.sort();
    files
}

pub fn small_file(work: &Path) -> PathBuf {
    let text = "import scala.collection.immutable.SortedMap\n\
                trait Functor[F[_]] { def map[A, B](fa: F[A])(f: A => B): F[B] }\n\
                trait Index[K, +V] { def entries: SortedMap[K, List[V]] }\n\
                class Pages[C[X] <: Iterable[X]](val functor: Functor[C])\n\
                val pages: Option[Pages[Vector]] = None\n";
    write(&work.join("small/Small.scala"), text)
}

/// A project in which every ten lines declare a few generic types, and use those of the ten before.
pub fn project(work: &Path, files: usize, lines: usize) -> PathBuf {
    let (folder, groups) = (work.join(format!("project-{files}-{lines}")), lines / 10);
    for file in 0..files {
        let group = |own: usize| {
            let before = own.saturating_sub(1);
            format!(
                "trait Item{own}\n\
                 class Special{own} extends Item{own}\n\
                 trait Source{own}[F[+_], +A <: Item{own}] {{\n\
                 \x20 type Out <: Option[A]\n\
                 \x20 def next[B >: A](f: A => B): F[(A, B)]\n\
                 }}\n\
                 abstract class Lists{own} extends Source{own}[List, Special{own}] {{\n\
                 \x20 type Out = Some[Special{own}]\n\
                 \x20 def earlier: Source{before}[Vector, Special{before}]\n\
                 }}\n"
            )
        };
        let text: String = (file * groups..(file + 1) * groups).map(group).collect();
        write(&folder.join(format!("app/File{file}.scala")), &format!("package app\n{text}"));
    }
    folder
}

fn write(path: &Path, text: &str) -> PathBuf {
    fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(path, text)).unwrap();
    path.into()
}
