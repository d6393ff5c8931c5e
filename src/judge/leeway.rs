//! What a compiler may allow that Scala 3.9 with no option does not, for all that is known of how a file is compiled.

use crate::source::Origin;
use crate::source::dialect::{Dialect, Placeholder, Version};
use crate::symbols::{ClassForm, ScopeKind, Symbol, Unit};

#[derive(Clone, Copy)]
pub struct Leeway {
    pub may_be_scala_2: bool,
    pub may_be_scala_2_12: bool,
    /// Any version before 3.9
    pub may_be_older: bool,
    /// What was read as a wildcard, in `Either[E, _]` or `Either[E, ?]`, may stand for the parameter of a type lambda.
    pub may_have_placeholders: bool,
    /// `language.experimental.modularity`
    pub has_modularity: bool,
    pub may_have_modularity: bool,
}

impl Leeway {
    pub fn of(unit: &Unit) -> Self {
        let scopes = &unit.table.scopes;
        // A build may choose a version and set options that the file does not show. A file in no package stands alone.
        let has_build = scopes.iter().any(|scope| matches!(&scope.kind, ScopeKind::Package(name) if !name.is_empty()))
            || unit.symbols().any(|symbol| symbol.has_form(ClassForm::PackageObject));
        let (dialect, stated) = (&unit.placement.dialect, stated_in(unit));
        let imports = |feature: &str| {
            let mut selectors = scopes.iter().flat_map(|scope| &scope.imports).flat_map(|import| &import.selectors);
            selectors.any(|selector| selector.name == feature)
        };
        let version = dialect.scala.or(stated.scala);
        // Where the project does not give the options, the file's own directives give some of them.
        let (options, may_have_more) =
            if dialect.options().is_some() { (dialect, false) } else { (&stated, has_build) };

        let is_migrating = imports("3.0-migration") || options.source_level() == Some("3.0-migration");
        let may_be_scala_2 = is_migrating || version.map_or(has_build, |version| version.major == 2);
        let has_modularity = imports("modularity") || options.has_feature("experimental.modularity") == Some(true);
        let may_have_placeholders = match options.placeholder() {
            Some(Placeholder::Underscore) => dialect.options().is_none(),
            // The plugin's older placeholder is `?`, which `-Xsource:3` makes a wildcard.
            Some(Placeholder::Star) => may_be_scala_2 && options.source_level().is_none_or(|it| !it.starts_with('3')),
            Some(Placeholder::Nothing) | None => false,
        };
        Self {
            may_be_scala_2,
            may_be_scala_2_12: version.map_or(has_build, |version| (version.major, version.minor) < (2, Some(13))),
            may_be_older: version.map_or(has_build, |version| (version.major, version.minor) < (3, Some(9))),
            may_have_placeholders: may_have_placeholders || may_have_more,
            has_modularity,
            may_have_modularity: has_modularity || may_have_more,
        }
    }
}

/// Whether a class is one of the embedded collections. They are those of 2.13, which were designed anew.
pub fn is_redesigned(class: Symbol<'_>) -> bool {
    class.unit.source.origin == Origin::Prelude && class.package().starts_with("scala.collection")
}

/// What a file's own directives say.
fn stated_in(unit: &Unit) -> Dialect {
    let values = |is_key: fn(&str) -> bool| {
        let settings = unit.directives.iter().flat_map(|directive| &directive.using);
        settings.filter(move |(key, _)| is_key(key)).flat_map(|(_, values)| values).map(ToString::to_string)
    };
    let plugins = values(|key| key.contains("plugin")).map(|plugin| format!("-Xplugin:{plugin}"));
    let options = values(|key| key.to_lowercase().contains("option")).chain(plugins).collect();
    Dialect::new(values(|key| key == "scala").find_map(|version| Version::parse(&version)), Some(options))
}
