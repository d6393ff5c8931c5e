//! The arguments that say which files to read, for every subcommand that reads some.

use std::env::split_paths;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::{Args, ValueHint};

use super::progress::Bar;
use crate::check::{Project, Request};
use crate::load::find_jdk;
use crate::source::walk::Excludes;
use crate::source::{Origin, Problem, file};

#[derive(Args, Clone, Debug)]
pub struct Inputs {
    /// `.scala`, `.sc` and `.fomega` files, folders, or `-` for standard input
    #[arg(value_name = "PATH", default_value = ".", value_hint = ValueHint::AnyPath)]
    pub paths: Vec<PathBuf>,

    #[command(flatten)]
    pub search: Search,
}

/// The options of [`Inputs`], for a subcommand that names its files in another way.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Inputs")]
pub struct Search {
    /// Folders and `-sources.jar` files to read declarations from, separated as in PATH
    #[arg(long, value_name = "A:B", value_hint = ValueHint::AnyPath)]
    pub source_path: Vec<OsString>,

    /// Jars, folders of classes and `lib/*` to read compiled declarations from, as for scalac
    #[arg(long, value_name = "A:B", value_hint = ValueHint::AnyPath)]
    pub class_path: Vec<OsString>,

    /// Skip what matches a pattern, written as in `.gitignore`
    #[arg(long, value_name = "PATTERN")]
    pub exclude: Vec<String>,

    /// Do not look for a build, sibling files, the libraries of `//> using` or a JDK
    #[arg(long)]
    pub isolated: bool,

    /// What to call standard input; a name that ends in `.fomega` selects that language
    #[arg(long, value_name = "NAME")]
    pub stdin_name: Option<String>,
}

impl Inputs {
    /// What could not be read is among the project's problems.
    pub fn load(&self) -> Result<Project, Problem> {
        Ok(Project::load(&self.request()?, &Bar::new()))
    }

    pub fn request(&self) -> Result<Request, Problem> {
        self.search.request(&self.paths)
    }

    pub fn reads_stdin(&self) -> bool {
        self.paths.iter().any(|path| is_stdin(path))
    }
}

impl Search {
    /// Reads standard input, if it is among the paths.
    pub fn request(&self, paths: &[PathBuf]) -> Result<Request, Problem> {
        let mut request = Request {
            paths: paths.iter().filter(|path| !is_stdin(path)).cloned().collect(),
            source_path: self.source_path.iter().flat_map(split_paths).collect(),
            class_path: self.class_path.iter().flat_map(split_paths).collect(),
            jdk: if self.isolated { None } else { find_jdk() },
            excludes: Excludes::new(&self.exclude)?,
            isolated: self.isolated,
            ..Request::default()
        };
        if request.paths.len() < paths.len() {
            let name = self.stdin_name.as_deref().unwrap_or("<stdin>");
            request.sources.push(Arc::new(file::read_stream(name, io::stdin().lock(), 0, Origin::Memory)?));
        }
        Ok(request)
    }
}

fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}
