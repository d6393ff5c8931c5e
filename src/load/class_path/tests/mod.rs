//! Lays the compiled fixtures out as jars, folders and JDKs, and looks names up in them.

mod archives;
mod jdks;
mod lookups;

use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use ::zip::ZipWriter;
use ::zip::write::SimpleFileOptions;
use tempfile::TempDir;

use super::{ClassPath, Compiled, Lookup};
use crate::load::classfile::tests::{Files, JAVA, SCALA_2, SCALA_3, files_of, mutate};
use crate::symbols::sketch::Sketch;

/// A temporary folder.
struct Disk(TempDir);

impl Disk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: &[u8]) -> PathBuf {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, bytes).unwrap();
        path
    }

    fn unpack(&self, folder: &str, files: &Files) -> PathBuf {
        for (name, bytes) in files {
            self.write(&format!("{folder}/{name}"), bytes);
        }
        self.path(folder)
    }

    fn open(&self, jar: &[u8]) -> ClassPath {
        ClassPath::open(&[self.write("a.jar", jar)], None)
    }

    /// With paths that start at this folder.
    fn problems(&self, class_path: &ClassPath) -> Vec<String> {
        let root = format!("{}/", self.0.path().display()).replace('\\', "/");
        class_path.problems().iter().map(|problem| problem.to_string().replace('\\', "/").replace(&root, "")).collect()
    }
}

fn jar_with<'a>(files: impl IntoIterator<Item = (&'a String, &'a Vec<u8>)>, options: SimpleFileOptions) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        writer.start_file(name, options).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn jar_of(files: &Files) -> Vec<u8> {
    jar_with(files, SimpleFileOptions::default())
}

#[track_caller]
fn found(class_path: &ClassPath, package: &str, name: &str) -> Compiled {
    match class_path.class(package, name) {
        Lookup::Found(compiled) => compiled,
        other => panic!("{package}.{name} is {other:?}"),
    }
}

fn is_absent(class_path: &ClassPath, package: &str, name: &str) -> bool {
    matches!(class_path.class(package, name), Lookup::Absent)
}

fn is_unreadable(class_path: &ClassPath, package: &str, name: &str) -> bool {
    matches!(class_path.class(package, name), Lookup::Unreadable(_))
}

/// The sketch of every table that can be read.
fn contents(class_path: &ClassPath) -> Vec<String> {
    let classes = class_path.entries().iter().flat_map(|entry| entry.all_classes(|_| true));
    classes.flatten().map(|compiled| Sketch(&compiled.table).file()).collect()
}

fn java_contents() -> Vec<String> {
    contents(&Disk::new().open(JAVA))
}
