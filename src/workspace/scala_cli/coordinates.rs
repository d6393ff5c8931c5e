//! The names of libraries, and the order of their versions.

use std::cmp::Ordering;
use std::path::PathBuf;

use crate::workspace::Version;
use crate::workspace::disk::name_of;

/// A library as a directive names it.
#[derive(Clone, Debug)]
pub struct Library {
    pub written: String,
    pub group: String,
    pub name: String,
    pub version: String,
    /// The colons after the group: one for Java, two for a binary version of Scala, three for a full one
    colons: usize,
    is_for_platform: bool,
}

/// What a project adds to the names of Scala libraries.
#[derive(Clone, Copy)]
pub struct Crossing {
    pub scala: Option<Version>,
    pub platform_suffix: &'static str,
}

/// One version of a library, under its name in a repository.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Artifact {
    pub group: String,
    pub name: String,
    pub version: String,
}

impl Library {
    /// Reads `group:name:1.0`, `group::name:1.0`, `group:::name:1.0` or `group::name::1.0`.
    pub fn parse(text: &str) -> Option<Self> {
        // What follows a comma is an attribute, unless the comma is in a range.
        let end = text.find([']', ')']).filter(|&end| !text[..end].contains('=')).map(|end| end + 1).or(text.find(','));
        let written = &text[..end.unwrap_or(text.len())];
        let (group, rest) = written.split_once(':')?;
        let (name, version) = rest.trim_start_matches(':').split_once(':')?;
        Some(Self {
            written: written.into(),
            group: group.into(),
            name: name.into(),
            version: version.trim_start_matches(':').into(),
            colons: 1 + rest.len() - rest.trim_start_matches(':').len(),
            is_for_platform: version.starts_with(':'),
        })
    }

    /// Whether a name in a repository is that of this library. If so, gives the version of Scala that it is for.
    pub fn crossed_as(&self, name: &str, crossing: Crossing) -> Option<Option<Version>> {
        let suffix = name.strip_prefix(&self.name)?;
        if self.colons == 1 {
            return suffix.is_empty().then_some(None);
        }
        let platform = if self.is_for_platform { crossing.platform_suffix } else { "" };
        let scala = Version::parse(suffix.strip_prefix(platform)?.strip_prefix('_')?)?;
        let suits = match self.colons {
            2 => scala.patch.is_none() && crossing.scala.is_none_or(|own| own.is_within(scala) || scala.is_within(own)),
            _ => scala.patch.is_some() && crossing.scala.is_none_or(|own| scala.is_within(own)),
        };
        suits.then_some(Some(scala))
    }

    /// Whether a class path has it, in its version or in a higher one that won.
    pub fn is_on(&self, class_path: &[PathBuf], crossing: Crossing) -> bool {
        class_path.iter().any(|jar| {
            let is_named = |name: &str| self.crossed_as(name, crossing).is_some();
            let suits = |version: &str| is_dynamic(&self.version) || compare(version, &self.version).is_ge();
            let stem = name_of(jar).trim_end_matches(".jar").replace("%2B", "+");
            // Ivy keeps the version in the name of a folder.
            let as_ivy = is_named(&stem) && jar.ancestors().nth(2).is_some_and(|folder| suits(name_of(folder)));
            as_ivy
                || stem
                    .match_indices('-')
                    .any(|(at, _)| is_named(&stem[..at]) && is_version(&stem[at + 1..]) && suits(&stem[at + 1..]))
        })
    }
}

fn is_version(text: &str) -> bool {
    text.trim_start_matches(['v', 'r']).starts_with(char::is_numeric)
}

/// Whether a version stands for several: `latest.release`, `1.+` or `[1.0,2.0)`.
pub fn is_dynamic(version: &str) -> bool {
    version.starts_with("latest.") || version.ends_with('+') || version.starts_with(['[', '('])
}

/// Whether a version is one of those that a dynamic one stands for.
pub fn satisfies(version: &str, wanted: &str) -> bool {
    let Some(range) = wanted.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')'])) else {
        return wanted.strip_suffix('+').is_none_or(|start| version.starts_with(start));
    };
    let (lowest, highest) = range.split_once(',').unwrap_or((range, range));
    let is_within = |bound: &str, side, is_closed: bool| match compare(version, bound.trim()) {
        _ if bound.trim().is_empty() => true,
        Ordering::Equal => is_closed,
        order => order == side,
    };
    is_within(lowest, Ordering::Greater, wanted.starts_with('['))
        && is_within(highest, Ordering::Less, wanted.ends_with(']'))
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    /// `alpha`, `M`, `RC` and so on, by their order
    Before(usize),
    End,
    Word(String),
    Number(u128),
}

/// Numbers count by their value, and a milestone comes before its release.
pub fn compare(left: &str, right: &str) -> Ordering {
    parts(left).cmp(&parts(right))
}

fn parts(version: &str) -> Vec<Part> {
    let stages: [&[_]; 5] = [&["alpha", "a"], &["beta", "b"], &["milestone", "m"], &["rc", "cr"], &["snapshot"]];
    let runs = version.as_bytes().chunk_by(|a, b| {
        (a.is_ascii_digit(), a.is_ascii_alphabetic()) == (b.is_ascii_digit(), b.is_ascii_alphabetic())
    });
    let words =
        runs.filter(|run| run[0].is_ascii_alphanumeric()).map(|run| String::from_utf8_lossy(run).to_lowercase());
    let read = |word: String| match (word.parse(), stages.iter().position(|names| names.contains(&&*word))) {
        (Ok(number), _) => Part::Number(number),
        (_, Some(stage)) => Part::Before(stage),
        _ => Part::Word(word),
    };
    let mut parts = Vec::new();
    for part in words.map(read).chain([Part::End]) {
        // 1.0 and 1.0.0 are one version.
        while !matches!(part, Part::Number(_)) && parts.last() == Some(&Part::Number(0)) {
            parts.pop();
        }
        parts.push(part);
    }
    parts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn versions_are_ordered() {
        let ordered = ["0.9", "1.0.0-M2", "1.0-M10", "1.0.0-RC1", "1.0-SNAPSHOT", "1.0", "1.0.0+3-abc", "1.2", "1.10"];
        assert!(ordered.is_sorted_by(|left, right| compare(left, right).is_lt()));
        assert!(compare("1.0", "1.0.0").is_eq());
    }

    #[test]
    fn a_dynamic_version_stands_for_several() {
        let cases = [("1.+", true), ("2.+", false), ("[1.0,1.5)", false), ("[1.0,1.5]", true), ("(1.5,)", false)];
        for (wanted, expected) in cases {
            assert!(is_dynamic(wanted) && satisfies("1.5", wanted) == expected, "{wanted}");
        }
    }

    #[test]
    fn colons_say_what_is_added_to_a_name() {
        let crossing = Crossing { scala: Version::parse("2.13.16"), platform_suffix: "_sjs1" };
        let names = ["b", "b_3", "b_2.13", "b_2.13.15", "b_2.13.16", "b_sjs1_2.13", "b-c_2.13"];
        for (text, name) in
            [("a:b:1", "b"), ("a::b:1", "b_2.13"), ("a:::b:1", "b_2.13.16"), ("a::b::1,x=y", "b_sjs1_2.13")]
        {
            let library = Library::parse(text).unwrap();
            let found: Vec<_> = names.into_iter().filter(|name| library.crossed_as(name, crossing).is_some()).collect();
            assert_eq!((found, &*library.version), (vec![name], "1"), "{text}");
        }
    }
}
