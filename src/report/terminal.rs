//! Diagnostics for a person to read: a headline, the labelled source, then reasons and advice.

use std::io::{self, Write};

use codespan_reporting::diagnostic as codespan;
use codespan_reporting::term::termcolor::{Buffer, WriteColor};
use codespan_reporting::term::{self, Config, Styles};

use super::excerpt::Excerpts;
use super::{Diagnostic, Label, Severity, printable, printable_lines};
use crate::source::Origin;

pub fn write(out: &mut dyn Write, diagnostic: &Diagnostic, color: bool) -> io::Result<()> {
    let buffer = || if color { Buffer::ansi() } else { Buffer::no_color() };
    let severity = match diagnostic.severity {
        Severity::Error => codespan::Severity::Error,
        Severity::Warning => codespan::Severity::Warning,
        Severity::Note => codespan::Severity::Note,
        Severity::Unknown => codespan::Severity::Help,
    };

    let (mut headline, styles) = (buffer(), Styles::default());
    headline.set_color(styles.header(severity))?;
    write!(headline, "{}[{}]", diagnostic.severity.name(), diagnostic.code)?;
    headline.set_color(styles.header_message())?;
    write!(headline, ": {}", printable(&diagnostic.message))?;
    headline.reset()?;
    out.write_all(headline.as_slice())?;

    // A note on a jar has no text to show.
    let has_text =
        |label: &&Label| label.location.source.origin != Origin::Compiled || !label.location.source.text.is_empty();
    let labels = || std::iter::once(&diagnostic.primary).chain(&diagnostic.labels).filter(has_text);
    let excerpts = Excerpts::new(labels().map(|label| &label.location));
    let styled = |(index, label): (usize, &Label)| {
        let style = if index == 0 { codespan::LabelStyle::Primary } else { codespan::LabelStyle::Secondary };
        let (file, range) = excerpts.find(&label.location);
        codespan::Label::new(style, file, range).with_message(printable(&label.message))
    };
    let snippet = codespan::Diagnostic::new(severity)
        .with_labels(labels().enumerate().map(styled).collect())
        .with_notes(footnotes(diagnostic).map(|note| printable_lines(&note)).collect());
    let mut body = buffer();
    term::emit_to_write_style(&mut body, &Config::default(), &excerpts, &snippet).map_err(io::Error::other)?;
    // The library has no severity called unknown, so its headline gives way to ours.
    let body = body.as_slice();
    out.write_all(&body[memchr::memchr(b'\n', body).unwrap_or(0)..])?;

    match &diagnostic.detail {
        Some(detail) => writeln!(out, "{}\n", printable_lines(detail.trim_end())),
        None => Ok(()),
    }
}

/// What follows the labelled source, in every format that is prose.
pub fn footnotes(diagnostic: &Diagnostic) -> impl Iterator<Item = String> {
    let reasons = diagnostic.reasons.iter().map(|reason| format!("note: {reason}"));
    let counterexample = diagnostic.counterexample.iter().map(|example| format!("counterexample: `{example}`"));
    let advice = diagnostic.fixes.iter().map(|fix| &fix.title).chain(&diagnostic.help);
    reasons.chain(counterexample).chain(advice.map(|advice| format!("help: {advice}")))
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::source::{Location, Source, Span};

    fn render(text: &str, marked: &str) -> String {
        let source = Arc::new(Source::new("A.scala", text, Origin::Memory));
        let start = text.rfind(marked).unwrap();
        let location = Location::new(&source, Span::new(start, start + marked.len()));
        let mut out = Vec::new();
        write(&mut out, &Diagnostic::new(Severity::Unknown, "code", location, "message"), false).unwrap();
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn control_characters_are_spelled_out_and_columns_stay_true() {
        insta::assert_snapshot!(render("\n/*\x1b[2J\u{202e}*/ Cat", "Cat"), @r"
        unknown[code]: message
          ┌─ A.scala:2:11
          │
        2 │ /*\u001b[2J\u202e*/ Cat
          │                     ^^^
        ");
    }

    #[test]
    fn a_long_line_is_clipped_around_its_label() {
        let shown = render(&format!("{0}Cat{0}", "é".repeat(50_000)), "Cat");
        assert!(shown.len() < 400 && shown.contains("A.scala:1:50001") && shown.contains("éCaté"), "{shown}");
    }

    #[test]
    fn a_label_may_be_empty_or_span_lines() {
        assert!(render("", "").contains("A.scala:1:1"));
        assert!(render("a\n", "").contains("A.scala:2:1"));
        assert!(!render("class A {\n  body\n}", "A {\n  body\n}").contains("body"));
    }
}
