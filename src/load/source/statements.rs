//! Sequences of statements, and the packages and imports among them.

use super::Namer;
use crate::source::Span;
use crate::symbols::{Access, ClassForm, Flags, Ident, Import, Modifiers, Name, ScopeId, Selector, TermForm};
use crate::syntax::{self, Binding, Block, ClassKeyword, DefinitionKind, ProjectorLambda, Statement};

impl Namer<'_> {
    /// A script's statements are the body of its wrapper, unless it has package clauses of its own.
    pub(super) fn file(&mut self, block: &Block, wrapper: &[Name]) {
        let has_packages = block.statements.iter().any(|statement| matches!(statement, Statement::Package(_)));
        let Some((name, packages)) = wrapper.split_last().filter(|_| !has_packages) else {
            return self.statements(block, ScopeId::ROOT);
        };
        let owner = match packages {
            [] => ScopeId::ROOT,
            _ => self.out.open_package(ScopeId::ROOT, &packages.join(".")),
        };
        let name = Ident { name: name.clone(), span: Span::default() };
        let header = self.header(&name, name.span, Modifiers::default().with(Flags::SYNTHETIC));
        let object = self.out.add_class(owner, header, ClassForm::Object);
        self.statements(block, object.body);
    }

    pub(super) fn statements(&mut self, block: &Block, first_scope: ScopeId) {
        self.look_ahead(block);
        self.defines_connective |= block.definitions().any(is_connective);
        let (mut scope, mut enums) = (first_scope, vec![]);
        for statement in &block.statements {
            match statement {
                Statement::Package(package) => scope = self.package(package, scope),
                Statement::Import(import) => self.import(import, scope),
                Statement::Export(export) => {
                    let export = self.import_or_export(export, scope);
                    self.out.scope(scope).exports.push(export);
                }
                Statement::Extension(extension) => self.extension(extension, scope),
                Statement::Expr(expr) => self.statement(|this| this.expr(expr, scope)),
                Statement::Definition(definition) => match &definition.kind {
                    DefinitionKind::Class(class) => match class.keyword {
                        ClassKeyword::EnumCase => {}
                        ClassKeyword::Enum => enums.push((class, self.class(definition, class, scope))),
                        _ => _ = self.class(definition, class, scope),
                    },
                    DefinitionKind::Given(given) => self.given(definition, given, scope),
                    DefinitionKind::Value(value) => self.value(definition, value, scope),
                    DefinitionKind::Method(method) => self.method(definition, method, scope, scope, TermForm::Def, &[]),
                    DefinitionKind::Type(def) => self.type_member(definition, def, scope),
                },
            }
        }
        // An enum's companion may be written after it.
        for (written, class) in enums {
            self.complete_enum(written, class);
        }
        if block.is_damaged {
            // What was lost may have stood under any of the file's package clauses.
            (self.out.scope(first_scope).damaged, self.out.scope(scope).damaged) = (true, true);
        }
    }

    /// Notes what decides which expressions are uses. A class's companion may select its private members
    /// before they are written.
    fn look_ahead(&mut self, block: &Block) {
        if !self.wants_uses() {
            return;
        }
        self.note_private_members(block);
        for definition in block.definitions() {
            match &definition.kind {
                DefinitionKind::Class(class) => {
                    self.defines_marker |= ProjectorLambda::is_marker(&class.name);
                    let params = class.clauses.iter().flat_map(|clause| &clause.params);
                    let private = params.filter(|param| param.mods.modifiers.access == Access::Private);
                    self.private_names.extend(private.filter_map(|param| Some(param.name.as_ref()?.name.clone())));
                    class.template.bodies.iter().for_each(|body| self.note_private_members(&body.members));
                }
                DefinitionKind::Type(def) => self.defines_marker |= ProjectorLambda::is_marker(&def.name),
                DefinitionKind::Method(method) => self.defines_marker |= ProjectorLambda::is_marker(&method.name),
                DefinitionKind::Given(_) | DefinitionKind::Value(_) => {}
            }
        }
    }

    fn note_private_members(&mut self, members: &Block) {
        for member in members.definitions().filter(|member| member.mods.modifiers.access == Access::Private) {
            let names = match &member.kind {
                DefinitionKind::Value(syntax::ValueDef { left: Binding::Names(names), .. }) => &names[..],
                DefinitionKind::Method(method) => std::slice::from_ref(&method.name),
                DefinitionKind::Given(given) => given.name.as_slice(),
                DefinitionKind::Value(_) | DefinitionKind::Class(_) | DefinitionKind::Type(_) => &[],
            };
            self.private_names.extend(names.iter().map(|name| name.name.clone()));
        }
    }

    /// Returns the scope of the statements after the clause.
    fn package(&mut self, package: &syntax::Package, outer: ScopeId) -> ScopeId {
        let dotted = package.name.iter().map(|segment| segment.name.as_str()).collect::<Vec<_>>().join(".");
        let scope = self.out.open_package(outer, &dotted);
        let Some(body) = &package.body else { return scope };
        self.statements(body, scope);
        outer
    }

    pub(super) fn import(&mut self, import: &syntax::Import, scope: ScopeId) {
        let import = self.import_or_export(import, scope);
        self.out.scope(scope).imports.push(import);
    }

    pub(super) fn import_or_export(&self, written: &syntax::Import, scope: ScopeId) -> Import {
        let from = self.path(&written.from, scope);
        let mut import = Import { span: written.span, from, selectors: vec![], wildcard: false, givens: false };
        for selector in &written.selectors {
            let (name, visible_as) = match selector {
                syntax::Selector::Name(name) => (name, Some(name)),
                syntax::Selector::Renamed(name, alias) => (name, Some(alias)),
                syntax::Selector::Hidden(name) => (name, None),
                syntax::Selector::Wildcard => {
                    import.wildcard = true;
                    continue;
                }
                syntax::Selector::Given(_) => {
                    import.givens = true;
                    continue;
                }
            };
            import
                .selectors
                .push(Selector { name: name.name.clone(), visible_as: visible_as.map(|it| it.name.clone()) });
        }
        import
    }
}

fn is_connective(definition: &syntax::Definition) -> bool {
    let name = match &definition.kind {
        DefinitionKind::Class(class) => &class.name,
        DefinitionKind::Type(def) => &def.name,
        DefinitionKind::Given(_) | DefinitionKind::Value(_) | DefinitionKind::Method(_) => return false,
    };
    matches!(name.name.as_str(), "&" | "|")
}
