//! What the top of a Scala file says to Scala CLI: its `//> using` directives, and its package.

use std::path::Path;

use crate::source::Span;
use crate::syntax::{self, Preamble};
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
        let Preamble { directives, package, package_object, has_code } = Preamble::of(text);
        Self {
            directives: directives.into_iter().filter_map(Directive::of).collect(),
            package,
            package_object,
            has_code,
        }
    }

    /// Whether a file is there for its directives.
    pub fn is_settings(&self) -> bool {
        !self.directives.is_empty() || !self.has_code
    }
}

impl Directive {
    fn of(syntax::Directive { span, using }: syntax::Directive) -> Option<Self> {
        let (key, values) = using?;
        let (plain, values) = (key.strip_prefix("test."), values.into_iter().map(String::from).collect());
        Some(Self { is_for_tests: plain.is_some(), key: plain.unwrap_or(&key).into(), values, span })
    }

    /// Whether its key is one of some, in the singular or the plural, in camel case or with hyphens.
    pub fn is(&self, keys: &[&str]) -> bool {
        let own = self.key.replace('-', "").replace("ies", "y");
        keys.iter().any(|key| own.eq_ignore_ascii_case(key) || own.eq_ignore_ascii_case(&format!("{key}s")))
    }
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
