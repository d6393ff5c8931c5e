//! Reads what a build tool or an editor has left on disk. Any of it may be partial, old or damaged.

pub mod bloop;
pub mod mill;
mod sbt;
pub mod zinc;

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::description::Description;
use super::layout::Layout;
use super::{Build, Tool, disk};
use crate::source::walk::identity;

#[derive(Default)]
pub struct Traces {
    pub descriptions: Vec<Description>,
    /// An export tells of every module, and a compile only of those that it reached.
    pub names_all_modules: bool,
    /// The files that were read
    pub files: Vec<PathBuf>,
}

/// Bloop's export tells the most, so it is taken unless it is outdated and the tool has left something itself.
pub fn read(build: &Build, layout: &Layout, is_outdated: impl Fn(Option<SystemTime>) -> bool) -> Traces {
    let exported = bloop::read(&build.root.join(".bloop"), &build.root);
    if !exported.descriptions.is_empty() && !is_outdated(exported.date()) {
        return exported;
    }
    let compiled = match build.tool {
        Some(Tool::Sbt) => sbt::read(layout),
        Some(Tool::Mill) => mill::read(&build.root),
        _ => Traces::default(),
    };
    if compiled.descriptions.is_empty() { exported } else { compiled }
}

impl Traces {
    /// When the build last ran. A tool does not rewrite what has stayed the same.
    pub fn date(&self) -> Option<SystemTime> {
        self.files.iter().filter_map(|file| disk::modified(file)).max()
    }
}

fn lies_in(path: &Path, root: &Path) -> bool {
    path.starts_with(root) || identity(path).starts_with(root)
}
