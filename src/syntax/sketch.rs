//! Prints a tree in a compact, unambiguous notation for tests to compare.
//!
//! `~` marks what is synthetic, `!` a damaged scope, and `‹…›` what is unsupported.

use super::tree::*;

pub struct Sketch<'a>(pub &'a Tree);

fn list<T>(items: impl IntoIterator<Item = T>, separator: &str, show: impl FnMut(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(separator)
}

fn mark(is_set: bool, mark: &str) -> &str {
    if is_set { mark } else { "" }
}

impl Sketch<'_> {
    /// The definitions of each package.
    pub fn file(&self) -> String {
        let packages = self.0.scopes.iter().filter_map(|scope| match &scope.kind {
            ScopeKind::Package(name) if name.is_empty() => Some(self.members(scope)),
            ScopeKind::Package(name) => Some(format!("package {name} {{{}}}", self.members(scope))),
            _ => None,
        });
        list(packages.filter(|package| !package.is_empty()), "; ", |package| package)
    }

    /// Each use, after the local names that it sees.
    pub fn uses(&self) -> String {
        list(&self.0.uses, "; ", |used| {
            let scopes = self.0.enclosing(used.scope).map(|scope| &self.0[scope]);
            let locals = scopes.filter(|scope| matches!(scope.kind, ScopeKind::Block | ScopeKind::Case { .. }));
            let locals = list(locals, "", |scope| {
                let refines = mark(scope.kind == ScopeKind::Case { refines: true }, "refines ");
                format!("{{{refines}{}}} ", self.members(scope))
            });
            let used = match &used.kind {
                UseKind::Ascription(ty) => format!(": {}", self.ty(ty)),
                UseKind::Pattern(ty) => format!("case {}", self.ty(ty)),
                UseKind::Constructor(ty) => format!("new {}", self.ty(ty)),
                UseKind::Call { target, args, .. } => {
                    let target = match target {
                        Target::Path(target) => path(target),
                        Target::Member(member) => format!("….{}", member.name),
                        Target::Continued(first) => format!("#{first}"),
                        Target::Other => "…".into(),
                    };
                    format!("{target}[{}]", self.types(args))
                }
            };
            locals + &used
        })
    }

    fn members(&self, scope: &Scope) -> String {
        let imports = scope.imports.iter().map(|it| format!("import {}", import(it)));
        let exports = scope.exports.iter().map(|it| format!("export {}", import(it)));
        let defs = scope.defs.iter().map(|&def| &self.0[def]);
        let is_listed = |def: &&Def| def.as_class().is_none_or(|class| class.form != ClassForm::Refinement);
        let members = imports.chain(exports).chain(defs.filter(is_listed).map(|def| self.def(def)));
        format!("{}{}", mark(scope.damaged, "!"), list(members, "; ", |member| member))
    }

    fn def(&self, def: &Def) -> String {
        let Modifiers { access, implicit, synthetic, is_case, unchecked_variance, .. } = def.modifiers;
        let access = if access == Access::Public { String::new() } else { format!("{access:?} ") };
        let marks = [mark(synthetic, "~"), &access, mark(implicit, "implicit "), mark(is_case, "case ")].concat();
        let name = format!("{}{}", def.name.name, mark(unchecked_variance, "@"));
        let params = |params: &Vec<DefId>| format!("({})", list(params, ", ", |&param| self.def(&self.0[param])));
        match &def.kind {
            DefKind::Class(class) => format!(
                "{marks}{:?} {name}{}{}{} {{{}{}}}",
                class.form,
                list(class.type_params, "", |clause| self.clause(clause)),
                if class.params.is_empty() { String::new() } else { params(&class.params) },
                self.each(" <: ", &class.parents),
                list(&class.self_type, "", |ty| format!("{} => ", self.ty(ty))),
                self.members(&self.0[class.body]),
            ),
            DefKind::Type(ty) => {
                let form = match ty.form {
                    TypeForm::Param { variance: Variance::Covariant, .. } => "+",
                    TypeForm::Param { variance: Variance::Contravariant, .. } => "-",
                    TypeForm::Param { .. } => "",
                    TypeForm::Member => "type ",
                    TypeForm::Opaque => "opaque ",
                    TypeForm::PatternVariable => "variable ",
                };
                let clause = list(ty.params, "", |clause| self.clause(clause));
                let bounds = self.each(" >: ", ty.lower.as_deref()) + &self.each(" <: ", ty.upper.as_deref());
                let rest = self.each(": ", &ty.context_bounds) + &self.each(" = ", ty.alias.as_deref());
                format!("{marks}{form}{name}{clause}{bounds}{rest}")
            }
            DefKind::Term(term) => {
                let form = match term.form {
                    TermForm::Param => String::new(),
                    TermForm::Extension(_) => "Extension ".into(),
                    form => format!("{form:?} "),
                };
                let clauses = list(&term.type_params, "", |&clause| self.clause(clause));
                let value = list(&term.value, "", |value| match value {
                    Value::Name(name) => format!(" = {}", path(name)),
                    Value::New(ty) => format!(" = new {}", self.ty(ty)),
                    Value::Call { target, args, .. } => format!(" = {}[{}]()", path(target), self.types(args)),
                    Value::Macro => " = macro".into(),
                    Value::Other => " = …".into(),
                });
                let (params, result) = (list(&term.params, "", params), self.each(": ", &term.result));
                format!("{marks}{form}{name}{clauses}{params}{result}{value}")
            }
        }
    }

    fn clause(&self, clause: ClauseId) -> String {
        format!("[{}]", list(&self.0[clause].params, ", ", |&param| self.def(&self.0[param])))
    }

    fn each<'t>(&self, sign: &str, types: impl IntoIterator<Item = &'t Type>) -> String {
        list(types, "", |ty| format!("{sign}{}", self.ty(ty)))
    }

    fn types(&self, types: &[Type]) -> String {
        list(types, ", ", |ty| self.ty(ty))
    }

    pub fn ty(&self, ty: &Type) -> String {
        match &ty.kind {
            TypeKind::Name(name) => path(name),
            TypeKind::Singleton(name) => format!("{}.type", path(name)),
            TypeKind::Literal { text, class } => format!("{class}({text})"),
            TypeKind::Project(prefix, member) => format!("{}#{}", self.ty(prefix), member.name),
            TypeKind::Apply(head, args) => format!("{}[{}]", self.ty(head), self.types(args)),
            TypeKind::Wildcard { lower, upper } => {
                format!("?{}{}", self.each(" >: ", lower.as_deref()), self.each(" <: ", upper.as_deref()))
            }
            TypeKind::Lambda(clause, body) => format!("λ{}({})", self.clause(*clause), self.ty(body)),
            TypeKind::Polymorphic(clause, body) => format!("∀{}({})", self.clause(*clause), self.ty(body)),
            TypeKind::Function { params, result, contextual } => {
                format!("({} {}=> {})", self.types(params), mark(*contextual, "?"), self.ty(result))
            }
            TypeKind::Tuple(elements) => format!("({})", self.types(elements)),
            TypeKind::And(left, right) => format!("({} & {})", self.ty(left), self.ty(right)),
            TypeKind::Or(left, right) => format!("({} | {})", self.ty(left), self.ty(right)),
            TypeKind::Refined(def) => self.def(&self.0[*def]),
            TypeKind::ByName(inner) => format!("=> {}", self.ty(inner)),
            TypeKind::Repeated(inner) => format!("{}*", self.ty(inner)),
            TypeKind::UncheckedVariance(inner) => format!("{}@", self.ty(inner)),
            TypeKind::Unsupported(construct, parts) => format!("‹{construct:?}{}›", self.each(" ", parts)),
        }
    }
}

fn path(path: &Path) -> String {
    let root = match &path.root {
        Root::Scope => None,
        Root::Top => Some("/".into()),
        Root::This(class) => Some(format!("this({})", class.as_deref().unwrap_or_default())),
        Root::Super => Some("super()".into()),
    };
    list(root.into_iter().chain(path.segments.iter().map(|segment| segment.name.to_string())), ".", |part| part)
}

fn import(import: &Import) -> String {
    let selectors = import.selectors.iter().map(|selector| match &selector.visible_as {
        Some(name) if *name == selector.name => name.to_string(),
        name => format!("{} as {}", selector.name, name.as_deref().unwrap_or("_")),
    });
    let rest = import.wildcard.then(|| "*".into()).into_iter().chain(import.givens.then(|| "given".into()));
    format!("{}{{{}}}", path(&import.from), list(selectors.chain(rest), ", ", |selector| selector))
}
