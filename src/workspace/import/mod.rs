//! Asks a build tool what its modules are, and stores the answer. This runs the build's own code.

mod gradle;
mod maven;
mod mill;
mod sbt;
mod scala_cli;

mod process;
mod records;

use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;
use std::time::SystemTime;

use self::process::Session;
use super::description::Description;
use super::layout::DEFINITION;
use super::scala_cli::Project;
use super::{Build, Roots, Tool, disk, store};
use crate::source::walk::identity;

pub struct Request<'a> {
    /// The root of the build, or a folder in it
    pub folder: &'a Path,
    /// For a folder that has the definitions of several
    pub tool: Option<Tool>,
    /// The program to run in place of the usual one, with any arguments
    pub command: Option<Vec<String>>,
    /// Once this is set, the tool is stopped and nothing is stored.
    pub is_interrupted: &'a AtomicBool,
}

pub struct Imported {
    pub tool: Tool,
    pub file: PathBuf,
    /// How many modules have their libraries
    pub resolved: usize,
    /// The other modules, each with the tool's message
    pub unresolved: Vec<(String, String)>,
    /// The modules whose generated sources may be lacking, each with the reason
    pub ungenerated: Vec<(String, String)>,
}

pub enum Progress<'a> {
    /// A fact that is worth keeping in a log
    Event(&'a str),
    /// What the tool is doing now
    Waiting(&'a str),
}

/// Why nothing was stored: a headline, and perhaps more lines.
pub struct Failure(pub String);

/// Stores nothing unless a module resolves, so that a failure leaves the last import as it was.
pub fn run(request: &Request, tell: &dyn Fn(Progress)) -> Result<Imported, Failure> {
    let (root, tool) = find_build(&identity(request.folder), request.tool)?;
    let session = Session::new(&root, tool, request, tell)?;
    // The clock of a file system may be coarser than that of the system.
    let asked = disk::modified(session.scratch()).unwrap_or_else(SystemTime::now);
    tell(Progress::Event(&format!("asking {tool} for the modules of {}", root.display())));
    let modules = match tool {
        Tool::Sbt => sbt::ask(&session),
        Tool::Mill => mill::ask(&session),
        Tool::Gradle => gradle::ask(&session),
        Tool::Maven => maven::ask(&session),
        Tool::ScalaCli => scala_cli::ask(&session),
    }?;
    let with = |message: fn(&_) -> &Option<String>| -> Vec<(String, String)> {
        modules.iter().filter_map(|module| Some((module.name.clone(), message(module).clone()?))).collect()
    };
    let (unresolved, ungenerated) = (with(|module| &module.unresolved), with(|module| &module.ungenerated));
    let is_of_use = |module: &&Description| module.unresolved.is_none();
    let resolved = modules.iter().filter(is_of_use).count();
    // The sources that define an sbt build always resolve, or there would be no answer.
    if modules.iter().filter(is_of_use).all(|module| tool == Tool::Sbt && module.name == DEFINITION) {
        let messages = unresolved.iter().map(|(name, message)| format!("\n{name}: {message}"));
        return Err(Failure(format!("{tool} could resolve no module{}", messages.collect::<String>())));
    }
    let file = store::path(&root);
    store::save(&root, tool, modules, asked)
        .map_err(|error| Failure(format!("could not write {}: {error}", file.display())))?;
    Ok(Imported { tool, file: disk::from_working_folder(&file).into(), resolved, unresolved, ungenerated })
}

fn find_build(folder: &Path, tool: Option<Tool>) -> Result<(PathBuf, Tool), Failure> {
    let mut roots = Roots::default();
    let has_directives = |roots: &mut Roots| Project::rooted(folder, &[], roots).states_anything();
    match (roots.build_of(folder), tool) {
        (Some(Build { root, .. }), Some(tool)) if tool.is_defined_in(&root) => Ok((root, tool)),
        (_, Some(tool)) if tool == Tool::ScalaCli || tool.is_defined_in(folder) => Ok((folder.into(), tool)),
        (_, Some(tool)) => Err(Failure(format!("there is no {tool} build in {} or above it", folder.display()))),
        (Some(Build { root, tool: Some(tool) }), None) => Ok((root, tool)),
        (_, None) if has_directives(&mut roots) => Ok((folder.into(), Tool::ScalaCli)),
        (_, None) => Err(Failure(format!(
            "there is no build in {} or above it\nscalacore imports from sbt, Mill, Gradle, Maven and Scala CLI",
            folder.display()
        ))),
    }
}
