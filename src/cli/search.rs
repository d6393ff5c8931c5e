//! `scalacore search`, a developer's command, which `--help` does not list

use clap::Args;

use super::scalac::{Compilers, Waiting};
use super::{Console, Status};
use crate::scalac::Obstacle;
use crate::scalac::search::Search;

/// Compare with scalac on random programs, then shrink the disagreements and group them by cause
#[derive(Args)]
#[command(hide = true)]
pub struct Arguments {
    /// How many programs to draw
    #[arg(long, value_name = "N", default_value_t = 500, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    cases: u32,

    /// The seed of the first program; the next has the next
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u32,

    /// Draw the programs of these seeds alone
    #[arg(long, value_name = "N,N", value_delimiter = ',', conflicts_with_all = ["cases", "seed"])]
    only: Vec<u64>,

    /// How many programs to give scalac at once
    #[arg(long, value_name = "N", default_value_t = 500, value_parser = clap::value_parser!(u16).range(1..))]
    batch: u16,

    /// How many programs to shrink for each cause and subject
    #[arg(long, value_name = "N", default_value_t = 3)]
    shrink: usize,

    /// How many programs to print for each group
    #[arg(long, value_name = "N", default_value_t = 2)]
    examples: usize,

    #[command(flatten)]
    compilers: Compilers,
}

pub fn run(arguments: &Arguments, console: &Console) -> Status {
    let first = u64::from(arguments.seed);
    let range: Vec<_> = (first..first + u64::from(arguments.cases)).collect();
    let harvest = Waiting::on(console, |observer| {
        let [compiler] = &arguments.compilers.find(observer)?[..] else {
            return Err(Obstacle("`search` takes one compiler".into()));
        };
        let settings = &arguments.compilers.settings();
        let search = Search { compiler, settings, observer, batch: arguments.batch.into(), shrink: arguments.shrink };
        search.run(if arguments.only.is_empty() { &range } else { &arguments.only })
    });
    match harvest {
        Ok(harvest) => {
            let verdict = if harvest.disagrees() { Status::Failed } else { Status::Passed };
            verdict.max(console.print(|out| harvest.write(out, arguments.examples)))
        }
        Err(status) => status,
    }
}
