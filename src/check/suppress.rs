//! `// scalacore:ok CODE`, which silences that code on one line.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::explain::codes;
use crate::report::{Diagnostic, Report, Severity};
use crate::source::{Location, Source, Span};

const MARKER: &str = "scalacore:ok";

/// Drops what the file's comments silence, and returns how many diagnostics that is.
pub fn apply(source: &Arc<Source>, comments: &[Span], report: &mut Report) -> usize {
    let comments: Vec<_> = comments.iter().filter_map(|&span| Comment::read(source, span)).collect();
    if comments.is_empty() {
        return 0;
    }
    let wanted = comments.iter().flat_map(|comment| comment.codes.iter().map(|&code| ((comment.line, code), false)));
    let mut was_used: FxHashMap<_, _> = wanted.collect();
    let before = report.diagnostics.len();
    let summary = &mut report.summary;
    report.diagnostics.retain(|diagnostic| {
        let location = &diagnostic.primary.location;
        let key = (source.line_of(location.span.start), diagnostic.code);
        let Some(used) = was_used.get_mut(&key).filter(|_| location.source.name == source.name) else { return true };
        *used = true;
        match diagnostic.severity {
            Severity::Error => summary.fails = summary.fails.saturating_sub(1),
            Severity::Unknown => summary.unknown = summary.unknown.saturating_sub(1),
            Severity::Warning | Severity::Note => {}
        }
        false
    });
    let silenced = before - report.diagnostics.len();

    for comment in &comments {
        let warning = |message: String| {
            Diagnostic::new(Severity::Warning, "unused-suppression", Location::new(source, comment.span), message)
        };
        if comment.codes.is_empty() {
            let help = Some(format!("name the code to silence, as in `// {MARKER} bound-violation`"));
            report.diagnostics.push(Diagnostic { help, ..warning("this comment silences nothing".into()) });
        }
        // A goal that was unknown is decided with more libraries at hand, or by a later release.
        let is_stale = |&&code: &&&str| !was_used[&(comment.line, code)] && !codes::is_of_an_unknown(code);
        for code in comment.codes.iter().filter(is_stale) {
            let message = format!("this comment silences nothing: line {} has no `{code}`", comment.line);
            report.diagnostics.push(warning(message));
        }
    }
    silenced
}

struct Comment<'a> {
    span: Span,
    /// Its own line, or the next if it stands alone
    line: usize,
    codes: Vec<&'a str>,
}

impl<'a> Comment<'a> {
    fn read(source: &'a Source, span: Span) -> Option<Self> {
        let rest = source.slice(span).strip_prefix("//")?.trim_start().strip_prefix(MARKER)?;
        if rest.starts_with(|c: char| !c.is_whitespace()) {
            return None;
        }
        let own_line = source.line_of(span.start);
        let stands_alone = source.slice(source.line_span(own_line)?).trim_start().starts_with("//");
        Some(Self { span, line: own_line + usize::from(stands_alone), codes: codes(rest) })
    }
}

/// Codes are separated by commas, and whatever follows them is the author's reason.
fn codes(text: &str) -> Vec<&str> {
    let mut codes = Vec::new();
    for part in text.split(',').map(str::trim) {
        let code = part.split(|c: char| !c.is_alphanumeric() && c != '-').next().unwrap_or_default();
        codes.extend((!code.is_empty()).then_some(code));
        if code != part {
            break;
        }
    }
    codes
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_reason_may_follow_the_codes() {
        assert_eq!(super::codes(" a-b, c because of this, and that"), ["a-b", "c"]);
        assert!(super::codes("  ").is_empty());
    }
}
