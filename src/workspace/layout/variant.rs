//! Reads from a folder's name, such as `scalajvm-2.13+` or `.js`, what its sources are compiled for.

use std::path::PathBuf;

use crate::workspace::Version;
use crate::workspace::disk::name_of;

/// In the order in which they are preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Platform {
    Jvm,
    Js,
    Native,
    Wasm,
}

/// The versions of Scala that share a source folder, in the order in which they are preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Series {
    Scala3,
    Scala213,
    Scala212,
    Older,
}

/// What a folder may be compiled for. An empty list rules out nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Variant {
    pub platforms: Vec<Platform>,
    pub series: Vec<Series>,
    /// What else its name says, such as `jdk21`
    pub flavour: String,
}

/// One way of compiling a project.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Target {
    pub flavour: String,
    pub platform: Platform,
    pub series: Series,
}

impl Platform {
    pub fn named(name: &str) -> Option<Self> {
        [Self::Jvm, Self::Js, Self::Native, Self::Wasm].into_iter().find(|platform| platform.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Jvm => "jvm",
            Self::Js => "js",
            Self::Native => "native",
            Self::Wasm => "wasm",
        }
    }

    /// The jars of the other platforms have it in their names.
    pub fn of(class_path: &[PathBuf]) -> Self {
        let of_jar = |name: &str| match name {
            _ if name.starts_with("scalajs-library") || name.contains("_sjs1_") => Some(Self::Js),
            _ => name.contains("_native0.").then_some(Self::Native),
        };
        class_path.iter().find_map(|jar| of_jar(name_of(jar))).unwrap_or(Self::Jvm)
    }
}

impl Series {
    const ALL: [Self; 4] = [Self::Scala3, Self::Scala213, Self::Scala212, Self::Older];

    pub fn name(self) -> &'static str {
        match self {
            Self::Scala3 => "3",
            Self::Scala213 => "2.13",
            Self::Scala212 => "2.12",
            Self::Older => "2.11",
        }
    }

    pub fn of(version: Version) -> Self {
        match (version.major, version.minor) {
            (3.., _) => Self::Scala3,
            (_, None | Some(13..)) => Self::Scala213,
            (_, Some(12)) => Self::Scala212,
            (_, Some(_)) => Self::Older,
        }
    }
}

impl Variant {
    /// That of a folder that holds a platform's `src`: `shared`, `jvm`, `.js` or `js-native`.
    pub fn of_platform_folder(name: &str) -> Option<Self> {
        let words = name.trim_start_matches('.').split(['-', '_']);
        let platforms =
            if name == "shared" { Vec::new() } else { words.map(Platform::named).collect::<Option<_>>()? };
        Some(Self { platforms, ..Self::default() })
    }

    /// That of a folder in `src/main`, if it is one of sources.
    pub fn of_language_folder(name: &str, has_sibling: impl Fn(&str) -> bool) -> Option<Self> {
        let suffix = name.strip_prefix("scala").or(name.strip_prefix("java"))?;
        let glued = suffix.split(['-', '_']).next().unwrap_or_default();
        let is_sources = glued.is_empty() || Platform::named(glued).is_some() || glued.starts_with(char::is_numeric);
        // The 2 of `java-2` would be no version of Scala.
        let is_java = name.starts_with("java") && Platform::named(glued).is_none();
        is_sources.then(|| match is_java {
            true => Self { flavour: suffix.into(), ..Self::default() },
            false => Self::of_suffix(name, suffix, has_sibling),
        })
    }

    /// The suffix is the end of the name that lists platforms and versions.
    pub fn of_suffix(name: &str, suffix: &str, has_sibling: impl Fn(&str) -> bool) -> Self {
        let mut variant = Self::default();
        for word in suffix.split(['-', '_']).filter(|word| !word.is_empty()) {
            let number = word.trim_end_matches('+');
            match (Platform::named(word), Version::parse(number).filter(|_| variant.flavour.is_empty())) {
                (Some(platform), _) => variant.platforms.push(platform),
                (None, Some(version)) => {
                    let own = Series::of(version);
                    let is_upper_bound = suffix.strip_suffix('-').is_some_and(|rest| rest.ends_with(word));
                    // Beside `2.13+`, the name `2.13-` stands for the versions before 2.13.
                    let is_strict = is_upper_bound && has_sibling(&format!("{}+", name.trim_end_matches('-')));
                    let is_within = |series: &Series| match (version.major, version.minor) {
                        (2, None) => *series != Series::Scala3 || word.ends_with('+'),
                        _ if word.ends_with('+') => *series <= own,
                        _ if is_upper_bound => *series > own || (*series == own && !is_strict),
                        _ => *series == own,
                    };
                    variant.series.extend(Series::ALL.into_iter().filter(is_within));
                    // Folders for two versions of Scala 3, or for two patch releases, exclude each other.
                    if version.patch.is_some() || (version.major == 3 && version.minor.is_some()) {
                        variant.flavour = suffix.into();
                    }
                }
                (None, None) => variant.flavour = suffix.into(),
            }
        }
        variant
    }

    /// That of a folder that lies in a platform's folder.
    pub fn within(self, outer: &Self) -> Self {
        if self.platforms.is_empty() { Self { platforms: outer.platforms.clone(), ..self } } else { self }
    }

    pub fn admits(&self, target: &Target) -> bool {
        self.admits_but_for_flavour(target) && (self.flavour.is_empty() || self.flavour == target.flavour)
    }

    pub fn admits_but_for_flavour(&self, Target { platform, series, .. }: &Target) -> bool {
        (self.platforms.is_empty() || self.platforms.contains(platform))
            && (self.series.is_empty() || self.series.contains(series))
    }

    /// The best target for a folder, given the other folders of its project. Shared code compiles
    /// for every target that the project has, so an error under any of them is a true one.
    pub fn best_target<'a>(&self, project: impl Iterator<Item = &'a Self>) -> Target {
        let platform = self.platforms.iter().copied().min().unwrap_or(Platform::Jvm);
        let is_admitted = |series: &Series| self.series.is_empty() || self.series.contains(series);
        // What only 2.12 compiles often fills in for the library of 2.13, and must not hide that.
        let attested = project.filter_map(Self::version).map(Series::of).filter(|series| *series <= Series::Scala213);
        let series = attested.filter(is_admitted).min().or(self.series.iter().copied().min());
        Target { flavour: self.flavour.clone(), platform, series: series.unwrap_or(Series::Scala3) }
    }

    /// The version that the name leaves no doubt about.
    pub fn version(&self) -> Option<Version> {
        let (newest, oldest) = (self.series.iter().min()?, self.series.iter().max()?);
        match newest {
            Series::Scala3 if newest != oldest => None,
            Series::Scala213 if newest != oldest => Version::parse("2"),
            _ => Version::parse(newest.name()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Series::*;
    use super::*;

    fn read(name: &str) -> Option<Variant> {
        Variant::of_language_folder(name, |sibling| sibling == "scala-2.13+")
    }

    #[test]
    fn a_name_gives_a_range_of_versions() {
        let cases: [(_, &[_]); 8] = [
            ("scala", &[]),
            ("scala-2", &[Scala213, Scala212, Older]),
            ("scala-2.13+", &[Scala3, Scala213]),
            ("scala-2.13-", &[Scala212, Older]),
            ("scala-2.12-", &[Scala212, Older]),
            ("scala_2.12_2.13", &[Scala212, Scala213]),
            ("scalajvm-3", &[Scala3]),
            ("scala-spark-3", &[]),
        ];
        for (name, series) in cases {
            assert_eq!(read(name).unwrap().series, series, "{name}");
        }
    }

    #[test]
    fn other_words_are_platforms_or_flavours() {
        assert_eq!(read("scalajs-native").unwrap().platforms, [Platform::Js, Platform::Native]);
        for name in ["scala-jdk21-only", "scala-3.4+", "java-2", "java11"] {
            assert!(!read(name).unwrap().flavour.is_empty(), "{name}");
        }
        assert_eq!([read("javascript"), read("scalafix"), read("resources")], [None, None, None]);
        assert_eq!(Variant::of_platform_folder("js-client"), None);
    }
}
