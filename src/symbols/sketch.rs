//! Prints a table in a compact, unambiguous notation for tests to compare.
//!
//! `~` marks what is synthetic, `!` a damaged scope, and `‹…›` what is unsupported.

use super::*;

pub struct Sketch<'a>(pub &'a Table);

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

    /// Each use, and each call that is given types, after the local names that it sees.
    pub fn uses(&self) -> String {
        let uses = self.0.uses.iter().map(|used| (used.scope, self.used(&used.kind)));
        let calls = self.0.bodies.exprs.iter().filter_map(|expr| Some((expr.scope, self.call(&expr.kind)?)));
        list(uses.chain(calls), "; ", |(scope, used)| {
            let scopes = self.0.enclosing(scope).map(|scope| &self.0[scope]);
            let locals = scopes.filter(|scope| matches!(scope.kind, ScopeKind::Block | ScopeKind::Case { .. }));
            let locals = list(locals, "", |scope| {
                let refines = mark(scope.kind == ScopeKind::Case { refines: true }, "refines ");
                format!("{{{refines}{}}} ", self.members(scope))
            });
            locals + &used
        })
    }

    fn call(&self, kind: &ExprKind) -> Option<String> {
        let ExprKind::Call(function, lists) = kind else { return None };
        let target = match &self.0.bodies[*function].kind {
            ExprKind::Path(target) => self.path(target),
            ExprKind::Select(_, member) => format!("….{}", member.name),
            _ => "…".into(),
        };
        let last = lists.iter().rposition(|list| matches!(list, List::Types { .. }))?;
        Some(lists[..=last].iter().fold(target, |call, list| match list {
            List::Types { args, .. } => format!("{call}[{}]", self.types(args)),
            List::Values { is_using, .. } => format!("{call}({})", mark(*is_using, "using")),
        }))
    }

    fn used(&self, kind: &UseKind) -> String {
        match kind {
            UseKind::Ascription(ty) => format!(": {}", self.ty(ty)),
            UseKind::Pattern(ty) => format!("case {}", self.ty(ty)),
            UseKind::Constructor(ty) => format!("new {}", self.ty(ty)),
            UseKind::Selection { receiver, name, is_assigned } => {
                let receiver = receiver.as_ref().map_or("…".into(), |receiver| self.path(receiver));
                format!("{receiver}.{}{}", name.name, mark(*is_assigned, " ="))
            }
        }
    }

    fn members(&self, scope: &Scope) -> String {
        let imports = scope.imports.iter().map(|it| format!("import {}", self.import(it)));
        let exports = scope.exports.iter().map(|it| format!("export {}", self.import(it)));
        let defs = scope.defs.iter().map(|&def| &self.0[def]);
        let is_listed = |def: &&Def| def.as_class().is_none_or(|class| class.form != ClassForm::Refinement);
        let members = imports.chain(exports).chain(defs.filter(is_listed).map(|def| self.def(def)));
        format!("{}{}", mark(scope.damaged, "!"), list(members, "; ", |member| member))
    }

    pub fn def(&self, def: &Def) -> String {
        let Modifiers { access, flags } = def.modifiers;
        let access = if access == Access::Public { String::new() } else { format!("{access:?} ") };
        let words = list((flags - Flags::SYNTHETIC).iter_names(), "", |(name, _)| name.to_lowercase() + " ");
        let marks = [mark(flags.contains(Flags::SYNTHETIC), "~"), &access, &words].concat();
        let name = format!("{}{}", def.name.name, self.each("@", &def.annotations));
        match &def.kind {
            DefKind::Class(class) => format!(
                "{marks}{:?} {name}{}{}{} {{{}{}}}",
                class.form,
                list(class.type_params.iter().chain(&class.constructor), "", |&clause| self.clause(clause)),
                self.each(" <: ", &class.parents),
                self.each(" derives ", &class.derives),
                list(&class.self_type, "", |ty| format!("{} => ", self.ty(ty))),
                self.members(&self.0[class.body]),
            ),
            DefKind::Type(ty) => {
                let form = match ty.form {
                    TypeForm::Param { variance: Variance::Covariant, .. } => "+",
                    TypeForm::Param { variance: Variance::Contravariant, .. } => "-",
                    TypeForm::Param { .. } => "",
                    TypeForm::Member | TypeForm::Opaque => "type ",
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
                    TermForm::Extension { leading } => format!("Extension/{leading} "),
                    form => format!("{form:?} "),
                };
                let initializer = list(&term.initializer, "", |initializer| match initializer {
                    Initializer::Name(name) => format!(" = {}", self.path(name)),
                    Initializer::New(ty) => format!(" = new {}", self.ty(ty)),
                    Initializer::Other(_) => " = …".into(),
                });
                let clauses = list(&term.clauses, "", |&clause| self.clause(clause));
                format!("{marks}{form}{name}{clauses}{}{initializer}", self.each(": ", &term.result))
            }
        }
    }

    fn clause(&self, clause: ClauseId) -> String {
        let params = list(&self.0[clause].params, ", ", |&param| self.def(&self.0[param]));
        if self.0[clause].kind == ClauseKind::Types { format!("[{params}]") } else { format!("({params})") }
    }

    fn each<'t>(&self, sign: &str, types: impl IntoIterator<Item = &'t Type>) -> String {
        list(types, "", |ty| format!("{sign}{}", self.ty(ty)))
    }

    fn types(&self, types: &[Type]) -> String {
        list(types, ", ", |ty| self.ty(ty))
    }

    pub fn ty(&self, ty: &Type) -> String {
        match &ty.kind {
            TypeKind::Name(name) => self.path(name),
            TypeKind::Singleton(name) => format!("{}.type", self.path(name)),
            TypeKind::Literal(literal) => literal.to_string(),
            TypeKind::Project(prefix, member) => format!("{}#{}", self.ty(prefix), member.name),
            TypeKind::Apply(head, args) => format!("{}[{}]", self.ty(head), self.types(args)),
            TypeKind::Wildcard { lower, upper, .. } => {
                format!("?{}{}", self.each(" >: ", lower.as_deref()), self.each(" <: ", upper.as_deref()))
            }
            TypeKind::Lambda(clause, body) => format!("λ{}({})", self.clause(*clause), self.ty(body)),
            TypeKind::Projector(it) => format!("⟨{} or {}⟩", self.ty(&it.lambda), self.ty(&it.plain)),
            TypeKind::Polymorphic(clause, body) => format!("∀{}({})", self.clause(*clause), self.ty(body)),
            TypeKind::Function { params, result, contextual } => {
                format!("({} {}=> {})", self.types(params), mark(*contextual, "?"), self.ty(result))
            }
            TypeKind::Tuple(elements) => format!("({})", self.types(elements)),
            TypeKind::NamedTuple(fields) => {
                format!("({})", list(fields, ", ", |(field, ty)| format!("{}: {}", field.name, self.ty(ty))))
            }
            TypeKind::And(left, right) => format!("({} & {})", self.ty(left), self.ty(right)),
            TypeKind::Or(left, right) => format!("({} | {})", self.ty(left), self.ty(right)),
            TypeKind::Refined(def) => self.def(&self.0[*def]),
            TypeKind::Match(scrutinee, cases) => {
                let cases = list(cases, "; ", |it| format!("{} => {}", self.ty(&it.pattern), self.ty(&it.body)));
                format!("{} match {{{cases}}}", self.ty(scrutinee))
            }
            TypeKind::ByName(inner) => format!("=> {}", self.ty(inner)),
            TypeKind::Repeated(inner) => format!("{}*", self.ty(inner)),
            TypeKind::Annotated(inner, annotation) => format!("{}@{}", self.ty(inner), self.ty(annotation)),
            TypeKind::Unsupported(construct, parts) => format!("‹{construct:?}{}›", self.each(" ", parts)),
        }
    }

    fn path(&self, path: &Path) -> String {
        let root = match &path.root {
            Root::Scope | Root::Def(_) => None,
            Root::Top => Some("/".into()),
            Root::This(class) => Some(format!("this({})", self.0[*class].name.name)),
            Root::Super(class, _) => Some(format!("super({})", self.0[*class].name.name)),
            Root::Lost => Some("‹lost›".into()),
        };
        list(root.into_iter().chain(path.segments.iter().map(|segment| segment.name.to_string())), ".", |part| part)
    }

    fn import(&self, import: &Import) -> String {
        let selectors = import.selectors.iter().map(|selector| match &selector.visible_as {
            Some(name) if *name == selector.name => name.to_string(),
            name => format!("{} as {}", selector.name, name.as_deref().unwrap_or("_")),
        });
        let rest = import.wildcard.then(|| "*".into()).into_iter().chain(import.givens.then(|| "given".into()));
        format!("{}{{{}}}", self.path(&import.from), list(selectors.chain(rest), ", ", |selector| selector))
    }
}
