//! Lays out small checkouts, and asks for their modules.

mod directives;
mod layouts;
mod records;
mod tools;

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use tempfile::TempDir;

use super::*;
use crate::source::walk::identity;

pub struct Checkout {
    pub root: PathBuf,
    _folder: TempDir,
}

impl Checkout {
    /// With some empty files.
    pub fn of(files: &str) -> Self {
        let folder = tempfile::Builder::new().prefix("checkout").tempdir().unwrap();
        let checkout = Self { root: identity(folder.path()), _folder: folder };
        files.split_whitespace().for_each(|file| checkout.write(file, ""));
        checkout
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.root.join(file)
    }

    /// `$ROOT` in the text stands for the checkout's folder.
    pub fn write(&self, file: &str, text: impl AsRef<str>) {
        let path = self.path(file);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text.as_ref().replace("$ROOT", &self.root.to_string_lossy())).unwrap();
    }

    /// Dates a file some minutes from now.
    fn postdate(&self, file: &str, minutes: u64) {
        let file = std::fs::File::options().write(true).open(self.path(file)).unwrap();
        file.set_modified(SystemTime::now() + Duration::from_secs(60 * minutes)).unwrap();
    }

    fn find(&self, paths: &str) -> Workspace {
        let paths: Vec<_> = paths.split_whitespace().map(|path| self.path(path)).collect();
        Workspace::find(Request { paths: &paths, texts: &[], excludes: &Excludes::default() })
    }

    /// The module of a file that is named.
    fn module(&self, file: &str) -> Module {
        self.module_in(&self.find(file), file).clone()
    }

    fn module_in<'a>(&self, workspace: &'a Workspace, file: &str) -> &'a Module {
        let place = workspace.files.iter().find(|(found, _)| found.identity == self.path(file));
        &workspace[place.unwrap_or_else(|| panic!("{file} is not checked: {workspace:#?}")).1]
    }

    /// The other files that a named file is compiled with, and after a `?` those that it may be.
    fn sight(&self, file: &str) -> String {
        self.sight_in(&self.find(file), file)
    }

    fn sight_in(&self, workspace: &Workspace, file: &str) -> String {
        let module = self.module_in(workspace, file);
        let mut taken = vec![self.path(file)];
        let mut list = |modules: Vec<&Module>| {
            let files =
                modules.iter().flat_map(|it| it.contents(&Excludes::default()).sources).map(|found| found.identity);
            let mut files: Vec<_> = files.filter(|file| !taken.contains(file)).collect();
            taken.extend(files.clone());
            files.sort_by(|left, right| left.file_name().cmp(&right.file_name()));
            files.dedup();
            stems(files.iter())
        };
        let sure = list(module.sees.iter().map(|id| &workspace[*id]).chain([module]).collect());
        let guessed = list(module.may_see.iter().map(|id| &workspace[*id]).collect());
        if guessed.is_empty() { sure } else { format!("{sure} ? {guessed}").trim().into() }
    }
}

fn stems(paths: impl IntoIterator<Item: AsRef<Path>>) -> String {
    let stem = |path: &Path| path.file_stem().unwrap().to_string_lossy().into_owned();
    paths.into_iter().map(|path| stem(path.as_ref())).collect::<Vec<_>>().join(" ")
}

fn checked(workspace: &Workspace) -> String {
    stems(workspace.files.iter().map(|(found, _)| &found.path))
}

fn left_out(workspace: &Workspace) -> String {
    stems(workspace.left_out.iter().map(|found| &found.path))
}

fn scala(module: &Module) -> String {
    module.dialect.scala.map(|version| version.to_string()).unwrap_or_default()
}
