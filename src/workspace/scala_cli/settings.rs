//! What the directives of some files ask for, taken together.

use std::path::{Path, PathBuf};

use super::coordinates::{Crossing, Library};
use super::header::Directive;
use crate::source::walk::identity;
use crate::workspace::Version;
use crate::workspace::module::Place;

pub const LIBRARY_KEYS: [&str; 5] = ["dep", "dependency", "lib", "compileOnly.dep", "compileOnly.dependency"];
pub const OPTION_KEYS: [&str; 2] = ["option", "scalacOption"];

#[derive(Default)]
pub struct Settings {
    pub scala: Option<String>,
    pub options: Vec<String>,
    pub libraries: Vec<(Library, Place)>,
    pub jars: Vec<PathBuf>,
    pub source_jars: Vec<PathBuf>,
    /// What the platform adds to the names of libraries
    platform_suffix: &'static str,
}

impl Settings {
    /// Each directive comes with its file.
    pub fn of<'a>(directives: impl Iterator<Item = (Option<&'a Path>, &'a Directive)>, is_test: bool) -> Self {
        let mut settings = Self::default();
        for (file, directive) in directives.filter(|(_, directive)| is_test || !directive.is_for_tests) {
            settings.add(file, directive, is_test);
        }
        settings
    }

    pub fn version(&self) -> Option<Version> {
        self.scala.as_deref().and_then(Version::parse)
    }

    pub fn crossing(&self) -> Crossing {
        Crossing { scala: self.version(), platform_suffix: self.platform_suffix }
    }

    fn add(&mut self, file: Option<&Path>, directive: &Directive, is_test: bool) {
        let values = || directive.values.iter();
        let placed =
            |text: &str| Some((Library::parse(text)?, Place { file: file.map(Into::into), span: directive.span }));
        if directive.is(&["scala"]) {
            self.scala = self.scala.take().or(values().next().cloned());
        } else if directive.is(&OPTION_KEYS) {
            self.options.extend(values().cloned());
        } else if directive.is(&["plugin"]) {
            self.options.extend(values().map(|plugin| format!("-Xplugin:{plugin}")));
        } else if directive.is(&LIBRARY_KEYS) {
            self.libraries.extend(values().filter_map(|text| placed(text)));
        } else if directive.is(&["toolkit"]) {
            self.libraries.extend(values().flat_map(|value| toolkit(value, is_test)).filter_map(|text| placed(&text)));
        } else if directive.is(&["jar"]) {
            self.jars.extend(paths(file, directive));
        } else if directive.is(&["sourceJar", "source.jar"]) {
            self.source_jars.extend(paths(file, directive));
        } else if directive.is(&["platform"]) {
            self.platform_suffix = match values().next().map(|name| name.trim_start_matches("scala-")) {
                Some("js") => "_sjs1",
                Some("native") => "_native0.5",
                _ => "",
            };
        }
    }
}

/// The paths that a directive gives, which are counted from the folder of its file.
pub fn paths<'a>(file: Option<&'a Path>, directive: &'a Directive) -> impl Iterator<Item = PathBuf> + 'a {
    let folder = file.and_then(Path::parent).unwrap_or(Path::new("."));
    directive.values.iter().map(move |value| identity(&folder.join(value.replace("${.}", "."))))
}

/// The libraries that `using toolkit` stands for. Its value is `default`, a version, or `group:version`.
fn toolkit(value: &str, is_test: bool) -> Vec<String> {
    let (group, version) = match value.split_once(':').unwrap_or(("scala", value)) {
        ("scala", version) => ("org.scala-lang", version),
        ("typelevel", version) => ("org.typelevel", version),
        other => other,
    };
    let version = if matches!(version, "default" | "latest") { "latest.release" } else { version };
    let names = ["toolkit"].into_iter().chain(is_test.then_some("toolkit-test"));
    names.map(|name| format!("{group}::{name}::{version}")).collect()
}
