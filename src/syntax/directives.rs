//! The comments that address a tool.

use super::Name;
use crate::source::Span;

/// `//> using key values`, or a `// scalacore:` comment.
#[derive(Clone, Debug, PartialEq)]
pub struct Directive {
    pub span: Span,
    /// The key, and the values without their quotes
    pub using: Option<(Name, Vec<Name>)>,
}

impl Directive {
    pub(super) fn of(comment: &str, span: Span) -> Option<Self> {
        let Some(rest) = comment.strip_prefix("//>") else {
            let is_ours = comment.trim_start_matches('/').trim_start().starts_with("scalacore:");
            return is_ours.then_some(Self { span, using: None });
        };
        let mut words = words(rest);
        words.next().filter(|first| first == "using")?;
        Some(Self { span, using: Some((words.next()?, words.collect())) })
    }
}

/// A comma parts words only at the end of one: `org::name:1,classifier=tests` is one value.
fn words(mut rest: &str) -> impl Iterator<Item = Name> {
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(|it: char| it.is_whitespace() || it == ',');
        if rest.is_empty() || rest.starts_with("//") || rest.starts_with("/*") {
            return None;
        }
        let word;
        (word, rest) = match rest.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"').unwrap_or((quoted, "")),
            None => {
                let (word, after) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
                (word.trim_end_matches(','), after)
            }
        };
        Some(word.into())
    })
}
