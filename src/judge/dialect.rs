//! What a file shows of how it is compiled. A few rules depend on the compiler's version and flags.

use crate::symbols::{ClassForm, ScopeKind, Unit};

#[derive(Clone, Copy)]
pub struct Dialect {
    /// A build may choose a version and set flags that the file does not show. A file in no package stands alone.
    pub has_build: bool,
    pub may_be_scala_2: bool,
    /// `Either[E, _]` may be a type lambda.
    pub may_have_placeholders: bool,
    /// `language.experimental.modularity`
    pub has_modularity: bool,
}

impl Dialect {
    pub fn of(unit: &Unit) -> Self {
        let scopes = &unit.table.scopes;
        let has_build = scopes.iter().any(|scope| matches!(&scope.kind, ScopeKind::Package(name) if !name.is_empty()))
            || unit.symbols().any(|symbol| symbol.has_form(ClassForm::PackageObject));
        let settings = || {
            unit.directives
                .iter()
                .flat_map(|it| &it.using)
                .flat_map(|(key, values)| values.iter().map(move |value| (key, value)))
        };
        let has_flag = |flag: &str| settings().any(|(_, value)| value.contains(flag));
        let has_feature = |feature: &str| {
            let mut selectors = scopes.iter().flat_map(|scope| &scope.imports).flat_map(|import| &import.selectors);
            has_flag(feature) || selectors.any(|selector| selector.name == feature)
        };
        let is_scala_2 = settings().any(|(key, value)| key == "scala" && value.starts_with('2'));
        Self {
            has_build,
            may_be_scala_2: has_build || is_scala_2 || has_feature("3.0-migration"),
            may_have_placeholders: has_build || has_flag("kind-projector"),
            has_modularity: has_feature("modularity"),
        }
    }
}
