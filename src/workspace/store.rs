//! The file in which `scalacore import` keeps a build's answer.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::description::Description;
use super::{Tool, disk};

pub const FOLDER: &str = ".scalacore";

/// Rises whenever a file of the form before would be misread.
const VERSION: u32 = 1;

/// On disk, the paths inside the build are relative to its root, so that it can be moved.
#[derive(Serialize, Deserialize)]
pub struct Import {
    version: u32,
    pub tool: Tool,
    pub modules: Vec<Description>,
}

#[derive(Deserialize)]
struct Versioned {
    version: u32,
}

pub fn path(root: &Path) -> PathBuf {
    root.join(FOLDER).join("import.json")
}

/// `None` if there is no such file, and a cause if it cannot be used.
pub fn load(root: &Path) -> Option<Result<Import, String>> {
    let text = disk::text(&path(root))?;
    Some(match serde_json::from_str::<Import>(&text) {
        Ok(mut import) if import.version == VERSION => {
            let paths = import.modules.iter_mut().flat_map(Description::paths_mut);
            paths.filter(|path| path.is_relative()).for_each(|path| *path = root.join(&*path));
            Ok(import)
        }
        _ => Err(match serde_json::from_str(&text) {
            Ok(Versioned { version }) if version != VERSION => "another version of scalacore wrote it".into(),
            _ => "it is damaged".into(),
        }),
    })
}

/// Replaces the file in one step. It is dated when the build was asked, so that an edit during the import outdates it.
pub fn save(root: &Path, tool: Tool, mut modules: Vec<Description>, asked: SystemTime) -> io::Result<()> {
    for path in modules.iter_mut().flat_map(Description::paths_mut) {
        *path = path.strip_prefix(root).unwrap_or(path).into();
    }
    let folder = root.join(FOLDER);
    fs::create_dir_all(&folder)?;
    replace(&folder, &folder.join(".gitignore"), b"*\n", asked)?;
    replace(&folder, &path(root), &serde_json::to_vec_pretty(&Import { version: VERSION, tool, modules })?, asked)
}

fn replace(folder: &Path, path: &Path, content: &[u8], date: SystemTime) -> io::Result<()> {
    // The file is made as any other, and not as a private one.
    let mut fresh = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    fresh.write_all(content)?;
    fresh.as_file().set_modified(date)?;
    fresh.as_file().sync_all()?;
    fresh.persist(path)?;
    Ok(())
}
