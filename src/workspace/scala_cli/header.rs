//! Reads the top of a Scala file: its `//> using` directives, and its package.
//!
//! This is Scala CLI's own little language, which ends at the first line of code.

use std::path::Path;

use crate::source::Span;
use crate::workspace::disk;

/// No licence is longer.
const LENGTH_LIMIT: u64 = 16 << 10;

#[derive(Clone, Debug, Default)]
pub struct Header {
    pub directives: Vec<Directive>,
    pub package: String,
    /// The name of a package object that follows the package clauses
    pub package_object: Option<String>,
    has_code: bool,
}

#[derive(Clone, Debug)]
pub struct Directive {
    /// Without `test.`
    pub key: String,
    pub is_for_tests: bool,
    pub values: Vec<String>,
    pub span: Span,
}

impl Header {
    pub fn of_file(path: &Path) -> Option<Self> {
        // Spans count as they do in a source, whose lines end in `\n`.
        Some(Self::of(&disk::start_of(path, LENGTH_LIMIT)?.trim_start_matches('\u{feff}').replace("\r\n", "\n")))
    }

    pub fn of(text: &str) -> Self {
        let (mut header, mut rest) = (Self::default(), if text.starts_with("#!") { after_line(text) } else { text });
        loop {
            rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ';');
            let line = rest.lines().next().unwrap_or_default();
            if rest.starts_with("/*") {
                rest = after_comment(rest);
            } else if rest.starts_with("//") {
                let start = text.len() - rest.len();
                let directive = Directive::parse(line, Span::new(start, start + line.trim_end().len()));
                header.directives.extend(directive.filter(|_| !header.has_code));
                rest = after_line(rest);
            } else {
                header.has_code |= !rest.is_empty();
                let Some(clause) = rest.strip_prefix("package ").map(str::trim_start) else { return header };
                if let Some(object) = clause.strip_prefix("object ") {
                    return Self { package_object: Some(split_name(object.trim_start()).0), ..header };
                }
                let (name, after) = split_name(clause);
                header.package = if header.package.is_empty() { name } else { format!("{}.{name}", header.package) };
                rest = after;
            }
        }
    }

    /// Whether a file is there for its directives.
    pub fn is_settings(&self) -> bool {
        !self.directives.is_empty() || !self.has_code
    }
}

impl Directive {
    fn parse(line: &str, span: Span) -> Option<Self> {
        let mut words = words(line.strip_prefix("//>")?).into_iter();
        let key = words.next().filter(|word| word == "using").and(words.next())?;
        let plain = key.strip_prefix("test.");
        Some(Self { is_for_tests: plain.is_some(), key: plain.unwrap_or(&key).into(), values: words.collect(), span })
    }

    /// Whether its key is one of some, in the singular or the plural, in camel case or with hyphens.
    pub fn is(&self, keys: &[&str]) -> bool {
        let own = self.key.replace('-', "").replace("ies", "y");
        keys.iter().any(|key| own.eq_ignore_ascii_case(key) || own.eq_ignore_ascii_case(&format!("{key}s")))
    }
}

/// A comma ends a word only before a space or after a quote, as `-Wunused:imports,locals` is one option.
fn words(mut line: &str) -> Vec<String> {
    let mut words = Vec::new();
    loop {
        line = line.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
        let (word, rest) = match line.strip_prefix('"') {
            _ if line.is_empty() || line.starts_with("//") || line.starts_with("/*") => return words,
            Some(quoted) => quoted.split_once('"').unwrap_or((quoted, "")),
            None => line.split_once(char::is_whitespace).unwrap_or((line, "")),
        };
        words.push(word.trim_end_matches(',').into());
        line = rest;
    }
}

fn split_name(text: &str) -> (String, &str) {
    let end = text.find(|c: char| !c.is_alphanumeric() && !matches!(c, '.' | '_' | '$' | '`')).unwrap_or(text.len());
    (text[..end].replace('`', ""), &text[end..])
}

fn after_line(text: &str) -> &str {
    text.split_once('\n').map_or("", |(_, rest)| rest)
}

/// Comments nest.
fn after_comment(text: &str) -> &str {
    let (mut depth, mut at) = (1, 2);
    while depth > 0 {
        match text.as_bytes()[at..] {
            [] => break,
            [b'/', b'*', ..] => (depth, at) = (depth + 1, at + 2),
            [b'*', b'/', ..] => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
    &text[at..]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values(text: &str) -> Vec<String> {
        Header::of(text).directives.into_iter().flat_map(|directive| directive.values).collect()
    }

    #[test]
    fn values_are_read_in_every_spelling() {
        assert_eq!(values("//> using dep a::b:1 // pinned"), ["a::b:1"]);
        assert_eq!(values(r#"//> using test.deps "a::b:1","c:d:2", e:f:3"#), ["a::b:1", "c:d:2", "e:f:3"]);
        assert_eq!(values(r#"//>  using options -Wunused:a,b, "-x y""#), ["-Wunused:a,b", "-x y"]);
        assert!(Header::of("//> using test.dependencies a:b:1").directives[0].is(&["dependency"]));
    }

    #[test]
    fn only_the_top_of_a_file_counts() {
        let top = "#!/usr/bin/env -S scala-cli shebang\n/* a /* b */\n//> using scala 1\n*/\n// c\n//> using scala 2\n";
        assert_eq!(values(&format!("{top}package p\n//> using scala 3\nclass A\n//> using scala 4")), ["2"]);
    }

    #[test]
    fn package_clauses_add_up() {
        let header = Header::of("package a.`b`; // one\npackage c\n\npackage object d extends E");
        assert_eq!((&*header.package, header.package_object.as_deref()), ("a.b.c", Some("d")));
    }

    #[test]
    fn any_text_gives_spans_that_lie_in_it() {
        let pieces = ["//> using ", "dep ", "\"", "/*", "*/", "\n", "package ", "object ", "é", ",", "#!", "\r"];
        let mut random = fastrand::Rng::with_seed(15);
        for _ in 0..5_000 {
            let text: String = (0..random.usize(..12)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            assert!(Header::of(&text).directives.iter().all(|it| text[it.span.range()].starts_with("//>")), "{text:?}");
        }
    }
}
