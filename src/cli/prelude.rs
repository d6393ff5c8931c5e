//! `scalacore prelude`, which regenerates the embedded standard library. `prelude/rebuild` runs it.

use std::env::split_paths;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::Args;

use super::{Console, Status};
use crate::load::ClassPath;
use crate::load::prelude::generate;

/// Regenerate the embedded standard library in a checkout of scalacore
#[derive(Args)]
#[command(hide = true)]
pub struct Arguments {
    /// The checkout's prelude folder
    #[arg(long, default_value = "prelude")]
    folder: PathBuf,

    /// The home of the JDK to embed
    #[arg(long)]
    jdk: PathBuf,

    /// The jars to embed; each gives only the top-level names that those before it lack
    #[arg(long, value_name = "A:B")]
    jars: OsString,

    /// The home of the oldest JDK that is in use
    #[arg(long)]
    old_jdk: PathBuf,

    /// The jars of the oldest Scala 3 that is in use
    #[arg(long, value_name = "A:B")]
    old_jars: OsString,
}

pub fn run(Arguments { folder, jdk, jars, old_jdk, old_jars }: &Arguments, console: &Console) -> Status {
    let open = |jars, jdk: &Path| ClassPath::open(&split_paths(jars).collect::<Vec<_>>(), Some(jdk));
    match generate::pack(folder, &open(jars, jdk), &open(old_jars, old_jdk)) {
        Ok(()) => Status::Passed,
        Err(problem) => console.complain(&[problem]),
    }
}
