//! Laws that the verdicts on generated Scala must obey. The programs are those of `scalacore search`, from fixed seeds.

#[path = "../../src/scalac/search/generate/mod.rs"]
mod generate;
#[path = "../../src/scalac/search/sketch.rs"]
mod sketch;

mod verdicts;

mod coverage;
mod invariance;
mod noise;
mod transitivity;

/// The seeds of a test. `SCALACORE_ROUNDS=50` makes them fifty times as many.
fn seeds(first: u64, count: u64) -> std::ops::Range<u64> {
    let rounds =
        std::env::var("SCALACORE_ROUNDS").map_or(1, |text| text.parse().expect("SCALACORE_ROUNDS is a number"));
    first..first + count * rounds
}
