//! The Scala version and compiler options of a module, and what they mean for reading its types.

use std::fmt;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock};

type Options = LazyLock<Option<Vec<String>>, Box<dyn FnOnce() -> Option<Vec<String>> + Send>>;

/// Each question has the answer `None` if what decides it is not known.
#[derive(Clone, Debug, Default)]
pub struct Dialect {
    pub scala: Option<Version>,
    options: Option<Arc<Options>>,
    /// The options are not known, and the build's definition mentions one that changes the root imports.
    pub may_change_imports: bool,
}

/// A version of Scala, as far as it is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version {
    pub major: u8,
    pub minor: Option<u8>,
    pub patch: Option<u8>,
}

/// What stands for the parameter of a type lambda, as in `Either[String, *]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placeholder {
    Nothing,
    Star,
    Underscore,
}

impl Dialect {
    pub fn new(scala: Option<Version>, options: Option<Vec<String>>) -> Self {
        Self::deferred(scala, move || options)
    }

    /// For options that are dear to read, and that few modules are asked for.
    pub fn deferred(scala: Option<Version>, read: impl FnOnce() -> Option<Vec<String>> + Send + 'static) -> Self {
        Self { scala, options: Some(Arc::new(LazyLock::new(Box::new(read)))), may_change_imports: false }
    }

    pub fn options(&self) -> Option<&[String]> {
        self.options.as_ref()?.as_deref()
    }

    pub fn placeholder(&self) -> Option<Placeholder> {
        let meaning = |option: &String| match option.as_str() {
            "-Xkind-projector:underscores" | "-Ykind-projector:underscores" => Some(Placeholder::Underscore),
            "-P:kind-projector:underscore-placeholders" => Some(Placeholder::Underscore),
            "-Xkind-projector:disable" | "-Ykind-projector:disable" => Some(Placeholder::Nothing),
            "-Xkind-projector" | "-Ykind-projector" => Some(Placeholder::Star),
            _ => None,
        };
        let has_plugin = self.values("-Xplugin")?.iter().any(|plugin| plugin.contains("kind-projector"));
        let unstated = if has_plugin { Placeholder::Star } else { Placeholder::Nothing };
        Some(self.options()?.iter().rev().find_map(meaning).unwrap_or(unstated))
    }

    /// The value of `-source` or `-Xsource`, such as `future` or `3`. It is empty if neither is given.
    pub fn source_level(&self) -> Option<&str> {
        Some([self.values("-Xsource")?, self.values("-source")?].concat().pop().unwrap_or_default())
    }

    /// What every file imports without saying so, the outermost first. Unknown options are taken to change nothing.
    pub fn root_imports(&self) -> Vec<&str> {
        let has = |flag| self.options().is_some_and(|options| options.iter().any(|option| option == flag));
        match self.values("-Yimports").unwrap_or_default() {
            stated if !stated.is_empty() => stated.into_iter().filter(|name| !name.is_empty()).collect(),
            _ if has("-Yno-imports") => Vec::new(),
            _ if has("-Yno-predef") => vec!["java.lang", "scala"],
            // No package has this name, so it may bring any.
            _ if self.may_change_imports => vec!["java.lang", "scala", "scala.Predef", "-Yimports"],
            _ => vec!["java.lang", "scala", "scala.Predef"],
        }
    }

    /// Whether `-language` turns on a feature, such as `experimental.modularity`.
    pub fn has_feature(&self, feature: &str) -> Option<bool> {
        Some(self.values("-language")?.contains(&feature))
    }

    /// All that is given to a setting, as `-name:a,b` or as `-name a,b`.
    fn values(&self, name: &str) -> Option<Vec<&str>> {
        let options = self.options()?;
        let lists = options.iter().enumerate().filter_map(|(index, option)| match option.strip_prefix(name)? {
            "" => options.get(index + 1).map(String::as_str),
            rest => rest.strip_prefix(':'),
        });
        Some(lists.flat_map(|list| list.split(',')).collect())
    }
}

impl Version {
    /// Reads `3.3.7`, `2.13`, `3.8.0-RC1` or `3.nightly`.
    pub fn parse(text: &str) -> Option<Self> {
        let mut numbers = text.split(['.', '-']).map_while(|number| number.parse().ok()).fuse();
        let major = numbers.next().filter(|major| matches!(major, 2 | 3))?;
        Some(Self { major, minor: numbers.next(), patch: numbers.next() })
    }

    /// Whether it is one of the versions that a vaguer one stands for, as 2.13.16 is of 2.13.
    pub fn is_within(self, other: Self) -> bool {
        let agrees = |own: Option<u8>, other: Option<u8>| other.is_none() || own == other;
        self.major == other.major && agrees(self.minor, other.minor) && agrees(self.patch, other.patch)
    }

    /// That of the standard library on a class path. Up to 3.7, Scala 3 has the library of 2.13 beside its own.
    pub fn of_class_path(class_path: &[PathBuf]) -> Option<Self> {
        let version = |jar: &PathBuf| {
            let name = jar.file_name()?.to_str()?.strip_suffix(".jar")?;
            let own = || Some(name.strip_prefix("scala3-library_")?.split_once('-')?.1);
            Self::parse(own().or(name.strip_prefix("scala-library-"))?)
        };
        class_path.iter().filter_map(version).max()
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.major)?;
        self.minor.iter().chain(&self.patch).try_for_each(|number| write!(f, ".{number}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with(options: &str) -> Dialect {
        Dialect::new(None, Some(options.split_whitespace().map(String::from).collect()))
    }

    #[test]
    fn unknown_options_answer_nothing() {
        let dialect = Dialect::new(Version::parse("2.13"), None);
        assert_eq!(dialect.scala.map(|scala| scala.major == 2), Some(true));
        assert_eq!((dialect.placeholder(), dialect.source_level()), (None, None));
        assert_eq!(dialect.has_feature("dynamics"), None);
    }

    #[test]
    fn the_placeholder_comes_from_a_flag_or_from_the_plugin() {
        let plugin = "-Xplugin:/jars/kind-projector_2.13.16-0.13.3.jar";
        let cases = [
            ("-deprecation", Placeholder::Nothing),
            ("-Ykind-projector", Placeholder::Star),
            ("-Xkind-projector -Xkind-projector:underscores", Placeholder::Underscore),
            (plugin, Placeholder::Star),
            (&format!("-P:kind-projector:underscore-placeholders {plugin}"), Placeholder::Underscore),
        ];
        for (options, expected) in cases {
            assert_eq!(with(options).placeholder(), Some(expected), "{options}");
        }
    }

    #[test]
    fn a_value_follows_a_colon_or_a_space() {
        assert_eq!(with("-source future -sourcepath here").source_level(), Some("future"));
        assert_eq!(with("-Xsource:3 -Xsource-features:leading-infix").source_level(), Some("3"));
        assert_eq!(with("-language:dynamics,postfixOps").has_feature("postfixOps"), Some(true));
        assert_eq!(with("-Yimports:scala,zoo.Prelude").root_imports(), ["scala", "zoo.Prelude"]);
        assert_eq!(with("-Yno-predef").root_imports(), ["java.lang", "scala"]);
        assert!(with("-Yimports:").root_imports().is_empty());
    }

    #[test]
    fn versions_are_read_as_far_as_they_go() {
        let read = |text| Version::parse(text).map(|version| version.to_string());
        assert_eq!(["3.8.0-RC1", "3.nightly", "2.13"].map(|text| read(text).unwrap()), ["3.8.0", "3", "2.13"]);
        assert_eq!([read(""), read("21")], [None, None]);
        let jars = ["scala-library-2.13.16.jar", "scala3-library_sjs1_3-3.3.7.jar"].map(PathBuf::from);
        assert_eq!(Version::of_class_path(&jars), Version::parse("3.3.7"));
    }
}
