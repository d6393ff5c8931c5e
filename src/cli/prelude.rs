//! `scalacore prelude`, which regenerates the embedded standard library. It is for developers.

use std::path::PathBuf;

use clap::{Args, Subcommand};

use super::{Console, Status};
use crate::load::prelude::generate;

/// Regenerate the embedded standard library in a checkout of scalacore
#[derive(Args)]
#[command(hide = true)]
pub struct Arguments {
    #[command(subcommand)]
    step: Step,

    /// The checkout's prelude folder
    #[arg(long, global = true, default_value = "prelude")]
    folder: PathBuf,
}

#[derive(Subcommand)]
enum Step {
    /// Rewrite `prelude.bin` from the signatures
    Pack,
}

pub fn run(Arguments { step, folder }: &Arguments, console: &Console) -> Status {
    let Step::Pack = step;
    match generate::pack(folder) {
        Ok(()) => Status::Passed,
        Err(problem) => console.complain(&[problem]),
    }
}
