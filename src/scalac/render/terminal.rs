//! A comparison for a person to read: both sides of each disagreement, and one line for each other outcome.

use std::io::{self, Write};

use console::{Alignment, Style, measure_text_width, pad_str};

use super::{clip, failure_words, our_words, their_words};
use crate::report::summary::counted;
use crate::report::{printable, printable_lines};
use crate::scalac::comparison::{Comparison, Line, Outcome};
use crate::scalac::compiler::Failure;
use crate::scalac::topic::Topic;
use crate::scalac::verdicts::Verdict;

/// Columns that would be narrower than this are put one below the other.
const NARROWEST_COLUMN: usize = 28;

pub fn write(out: &mut dyn Write, comparison: &Comparison, width: usize, color: bool) -> io::Result<()> {
    let bold = Style::new().bold().force_styling(color);
    let lines = comparison.lines.iter().filter(|line| !line.is_whole_file);
    let (disputed, others): (Vec<_>, Vec<_>) = lines.partition(|line| line.outcome().is_disagreement());
    for line in disputed {
        writeln!(out, "{}: {}", bold.clone().red().apply_to(line.outcome().name()), place(line))?;
        let code: String = line.text().trim().chars().take(400).collect();
        writeln!(out, "  {}\n", printable(&code))?;
        let mut sides = vec![(format!("scalacore: {}", line.ours.name()), our_words(line))];
        for (verdicts, &(verdict, _)) in comparison.compilers.iter().zip(&line.theirs) {
            sides.push((format!("{}: {}", verdicts.compiler, verdict.name()), their_words(verdict)));
        }
        write_side_by_side(out, &sides, width, &bold)?;
        if let Some(derivation) = line.derivations().first() {
            let shown = textwrap::indent(&printable_lines(&clip(derivation, 24)), "    ");
            writeln!(out, "  {}\n{shown}\n", bold.apply_to("derivation"))?;
        }
    }
    for line in others {
        writeln!(out, "{}: {}: {}", bold.apply_to(line.outcome().name()), place(line), printable(gist(line)))?;
    }
    write_failures(out, comparison, &bold)?;
    for verdicts in comparison.compilers.iter().filter(|verdicts| verdicts.set_aside() > 0) {
        let (compiler, lines) = (&verdicts.compiler, counted(verdicts.set_aside(), "other line"));
        writeln!(out, "note: {compiler} gave no verdict on {lines}, which may depend on those that it rejects")?;
    }
    write_summary(out, comparison)
}

fn place(line: &Line) -> String {
    format!("{}:{}", printable(&line.source.name), line.number)
}

/// Our message if we have one, and otherwise the start of scalac's.
fn gist<'a>(line: &'a Line) -> &'a str {
    let theirs = line.theirs.iter().find_map(|(verdict, _)| match verdict {
        Verdict::Rejects(errors) => errors.first()?.message.lines().next(),
        _ => None,
    });
    let ours = line.remarks().next().filter(|_| line.outcome() != Outcome::OutOfScope);
    ours.map(|remark| remark.message.as_str()).or(theirs).unwrap_or_default()
}

fn write_side_by_side(out: &mut dyn Write, sides: &[(String, String)], width: usize, bold: &Style) -> io::Result<()> {
    let abreast = (width / (NARROWEST_COLUMN + 3)).clamp(1, sides.len());
    let column_width = (width / abreast).saturating_sub(3).max(NARROWEST_COLUMN);
    let column = |(title, text): &(String, String)| {
        let text = printable_lines(text).replace('\t', " ");
        let body = textwrap::wrap(&text, column_width).into_iter().map(String::from);
        std::iter::once(bold.apply_to(printable(title)).to_string()).chain(body).collect::<Vec<_>>()
    };
    for band in sides.chunks(abreast) {
        let columns: Vec<_> = band.iter().map(column).collect();
        let widths = columns.iter().map(|column| column.iter().map(|cell| measure_text_width(cell)).max().unwrap_or(0));
        let widths: Vec<_> = widths.collect();
        for row in 0..columns.iter().map(Vec::len).max().unwrap_or(0) {
            let cells = columns.iter().map(|column| column.get(row).map_or("", String::as_str));
            let cells = cells.zip(&widths).map(|(cell, &width)| pad_str(cell, width, Alignment::Left, None));
            writeln!(out, "  {}", cells.collect::<Vec<_>>().join(" │ ").trim_end())?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn write_failures(out: &mut dyn Write, comparison: &Comparison, bold: &Style) -> io::Result<()> {
    for verdicts in comparison.compilers {
        let compiler = printable(&verdicts.compiler);
        for failure in &verdicts.failures {
            let (outcome, on) = match failure {
                Failure::Timeout => (Outcome::TimedOut, None),
                Failure::Crash { file, .. } => (Outcome::Crashed, *file),
                Failure::Refusal { .. } => (Outcome::Crashed, None),
            };
            let on = on.map(|file| format!(", on {}", printable(&comparison.findings.sources[file].name)));
            writeln!(out, "{}: {compiler}{}", bold.clone().red().apply_to(outcome.name()), on.unwrap_or_default())?;
            writeln!(out, "{}\n", textwrap::indent(&printable_lines(&clip(failure_words(failure), 8)), "  "))?;
        }
        if verdicts.failures.is_empty() && !verdicts.is_finished() {
            writeln!(out, "note: no run of {compiler} was clean, so the lines that are not listed have no verdict")?;
        }
    }
    Ok(())
}

fn write_summary(out: &mut dyn Write, comparison: &Comparison) -> io::Result<()> {
    let mut verdicts = comparison.lines.iter().flat_map(|line| &line.theirs).map(|&(verdict, _)| verdict);
    if verdicts.any(|verdict| matches!(verdict, Verdict::Rejects(all) if all.iter().any(|e| e.topic == Topic::Names))) {
        writeln!(out, "help: scalac sees only the files that are named; give it the rest with `--class-path JARS`")?;
    }
    let compilers: Vec<_> = comparison.compilers.iter().map(|verdicts| printable(&verdicts.compiler)).collect();
    let counts = comparison.counts();
    let counts: Vec<_> = counts.iter().rev().map(|(outcome, count)| format!("{count} {}", outcome.name())).collect();
    let counts = if counts.is_empty() { "no line is rejected".into() } else { counts.join(", ") };
    let files = counted(comparison.findings.sources.len(), "file");
    writeln!(out, "compared {files} with {}: {counts}", compilers.join(" and "))
}
