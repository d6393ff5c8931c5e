//! Finds the uses in expressions, and enters the binders around them.

use super::{Namer, unwritten};
use crate::source::Span;
use crate::symbols::{
    Arguments, Construct, Flags, Ident, Initializer, Path, ScopeId, ScopeKind, Target, TermForm, Type, TypeKind,
    UseKind,
};
use crate::syntax::{self, Case, Depth, Enumerator, Expr, ExprKind, ProjectorLambda, Template};

/// The type that is expected of an expression, which `new { … }` extends.
#[derive(Clone, Copy)]
pub enum Expected<'t> {
    Written(&'t Type),
    Unknown,
    Nothing,
}

impl Namer<'_> {
    /// Enters the right side of a definition.
    pub(super) fn initializer(&mut self, right: &Expr, expected: Expected, scope: ScopeId) -> Initializer {
        let next_fault = self.faults.get(self.faults.partition_point(|fault| fault.end < right.span.start));
        let is_sound = next_fault.is_none_or(|fault| fault.start > right.span.end);
        let simple = if is_sound { self.simple_initializer(right.bare(), scope) } else { None };
        simple.unwrap_or_else(|| {
            self.expr_of_type(right, expected, scope);
            Initializer::Other(right.span)
        })
    }

    /// Enters nothing unless it returns something.
    fn simple_initializer(&mut self, right: &Expr, scope: ScopeId) -> Option<Initializer> {
        match &right.kind {
            ExprKind::Path(path) => {
                self.expr(right, scope);
                Some(Initializer::Name(Box::new(self.path(path, scope))))
            }
            ExprKind::New(template) => {
                // A second list may be passed to the new object's `apply`.
                let constructor = template.as_constructor().filter(|it| it.arguments.len() <= 1)?;
                let is_function = constructor.arguments.iter().any(syntax::Arguments::has_placeholder);
                (!is_function).then(|| Initializer::New(Box::new(self.instance(constructor, scope))))
            }
            ExprKind::Apply(callee, arguments) if arguments.is_parenthesized && !arguments.has_placeholder() => {
                let (function, args) = match &callee.kind {
                    ExprKind::TypeApply(..) if self.natural_transformation(callee).is_some() => return None,
                    ExprKind::TypeApply(function, args) => (function, &args[..]),
                    _ => (callee, &[][..]),
                };
                let ExprKind::Path(path) = &function.kind else { return None };
                self.expr(function, scope);
                let (target, args) = (self.path(path, scope), self.types(args, scope));
                if !args.is_empty() && self.wants_uses() {
                    let lists = vec![Arguments::Types { args: args.clone(), span: callee.span }];
                    self.record(scope, UseKind::Call { target: Target::Path(target.clone()), lists });
                }
                self.implied_selection(function, "apply", scope);
                self.arguments(std::slice::from_ref(arguments), scope);
                Some(Initializer::Call { target: Box::new(target), args, span: right.span })
            }
            _ => None,
        }
    }

    pub(super) fn arguments(&mut self, lists: &[syntax::Arguments], scope: ScopeId) {
        lists.iter().flat_map(|list| &list.args).for_each(|arg| self.expr(arg, scope));
    }

    pub(super) fn expr(&mut self, expr: &Expr, scope: ScopeId) {
        self.expr_of_type(expr, Expected::Unknown, scope);
    }

    fn expr_of_type(&mut self, expr: &Expr, expected: Expected, scope: ScopeId) {
        if !self.wants_uses() {
            return;
        }
        let expr = expr.bare();
        match &expr.kind {
            ExprKind::Path(_) | ExprKind::Select(..) => self.selections(expr, false, scope),
            ExprKind::Apply(function, _) => {
                self.implied_selection(function, "apply", scope);
                expr.for_each_operand(|operand| self.expr(operand, scope));
            }
            ExprKind::Assign(left, right) => {
                if let ExprKind::Apply(function, _) = &left.kind {
                    self.implied_selection(function, "update", scope);
                    left.for_each_operand(|operand| self.expr(operand, scope));
                } else {
                    self.selections(left, true, scope);
                }
                self.expr(right, scope);
            }
            ExprKind::Infix(left, operator, right) => {
                // `other.count += 1` may read and assign.
                if is_assignment(&operator.name) && matches!(left.kind, ExprKind::Path(_) | ExprKind::Select(..)) {
                    self.last_selection(left, true, scope);
                }
                self.expr(left, scope);
                self.selection(if operator.name.ends_with(':') { right } else { left }, operator, false, scope);
                self.expr(right, scope);
            }
            ExprKind::Prefix(operator, operand) => {
                let name = Ident { name: smol_str::format_smolstr!("unary_{}", operator.name), span: operator.span };
                self.selection(operand, &name, false, scope);
                self.expr(operand, scope);
            }
            ExprKind::TypeApply(..) => self.call(expr, scope),
            ExprKind::New(template) => self.creation(template, expr.span, expected, scope),
            ExprKind::Ascribed(operand, ty) => {
                let ty = self.ty(ty, scope);
                self.expr_of_type(operand, Expected::Written(&ty), scope);
                self.record(scope, UseKind::Ascription(ty));
            }
            ExprKind::Block(block) => self.block(block, scope),
            ExprKind::Lambda(lambda) => self.lambda(lambda, scope),
            ExprKind::Cases(cases) => self.cases(cases, scope),
            ExprKind::Match { scrutinee, cases, .. } => {
                self.expr(scrutinee, scope);
                self.cases(cases, scope);
            }
            ExprKind::For { enumerators, body, .. } => self.comprehension(enumerators, body, scope),
            ExprKind::TypeQuote(variables, ty) => {
                let scope = self.out.open(scope, ScopeKind::Block);
                self.statements(variables, scope);
                let ty = self.ty(ty, scope);
                self.record(scope, UseKind::Constructor(ty));
            }
            ExprKind::Damaged(parts) if !parts.is_empty() => {
                // What was lost may be a binder, or a pattern that refines.
                let scope = self.out.open(scope, ScopeKind::Case { refines: true });
                self.out.scope(scope).damaged = true;
                parts.iter().for_each(|part| self.expr(part, scope));
            }
            _ => expr.for_each_operand(|operand| self.expr(operand, scope)),
        }
    }

    /// Enters `a.b.c` or `e.c`, of which only the last name can be assigned.
    fn selections(&mut self, expr: &Expr, is_assigned: bool, scope: ScopeId) {
        match &expr.kind {
            ExprKind::Path(path) => {
                (1..path.segments.len().saturating_sub(1)).for_each(|at| self.selection_in(path, at, false, scope));
            }
            ExprKind::Select(receiver, _) => self.expr(receiver, scope),
            _ => return self.expr(expr, scope),
        }
        self.last_selection(expr, is_assigned, scope);
    }

    fn last_selection(&mut self, expr: &Expr, is_assigned: bool, scope: ScopeId) {
        match &expr.kind {
            ExprKind::Path(path) if path.segments.len() > 1 => {
                self.selection_in(path, path.segments.len() - 1, is_assigned, scope);
            }
            ExprKind::Select(receiver, name) => self.selection(receiver, name, is_assigned, scope),
            _ => {}
        }
    }

    fn selection_in(&mut self, path: &syntax::Path, at: usize, is_assigned: bool, scope: ScopeId) {
        let name = &path.segments[at];
        if self.private_names.contains(&name.name) {
            let mut receiver = Path { span: path.span.to(path.segments[at - 1].span), ..self.path(path, scope) };
            receiver.segments.truncate(at);
            self.record(scope, UseKind::Selection { receiver: Some(receiver), name: name.clone(), is_assigned });
        }
    }

    fn selection(&mut self, receiver: &Expr, name: &Ident, is_assigned: bool, scope: ScopeId) {
        if !self.private_names.contains(&name.name) {
            return;
        }
        let receiver = match &receiver.bare().kind {
            ExprKind::Path(path) if path.segments.is_empty() => return,
            ExprKind::Path(path) => Some(self.path(path, scope)),
            _ => None,
        };
        self.record(scope, UseKind::Selection { receiver, name: name.clone(), is_assigned });
    }

    /// The `apply` of `f(x)` or the `update` of `f(x) = y`, in case `f` is a value. Its name has no width.
    fn implied_selection(&mut self, function: &Expr, name: &'static str, scope: ScopeId) {
        if matches!(function.kind, ExprKind::Path(_)) {
            self.selection(function, &Ident { name: name.into(), span: Span::at(function.span.end) }, false, scope);
        }
    }

    /// Enters a call that ends in a list of types.
    fn call(&mut self, call: &Expr, scope: ScopeId) {
        if let Some(ty) = self.natural_transformation(call) {
            let ty = self.ty(ty, scope);
            return self.record(scope, UseKind::Constructor(ty));
        }
        let mut lists = vec![];
        let target = self.callee(call, &mut lists, scope);
        self.record(scope, UseKind::Call { target, lists });
    }

    /// Enters what is called, and adds the lists that it is applied to.
    fn callee(&mut self, call: &Expr, lists: &mut Vec<Arguments>, scope: ScopeId) -> Target {
        match &call.kind {
            ExprKind::TypeApply(function, args) if self.natural_transformation(call).is_none() => {
                let target = self.callee(function, lists, scope);
                lists.push(Arguments::Types { args: self.types(args, scope), span: call.span });
                target
            }
            ExprKind::Apply(function, arguments) => {
                let target = self.callee(function, lists, scope);
                self.arguments(std::slice::from_ref(arguments), scope);
                lists.push(Arguments::Values { is_using: arguments.is_using });
                target
            }
            kind => {
                self.expr(call, scope);
                match kind {
                    ExprKind::Path(path) => Target::Path(self.path(path, scope)),
                    ExprKind::Select(_, name) => Target::Member(name.clone()),
                    _ => Target::Other,
                }
            }
        }
    }

    /// The type that kind-projector's `λ[F ~> G](…)` instantiates.
    fn natural_transformation<'e>(&self, call: &'e Expr) -> Option<&'e syntax::Type> {
        let ExprKind::TypeApply(function, args) = &call.kind else { return None };
        let (ExprKind::Path(path), [ty]) = (&function.kind, &args[..]) else { return None };
        let is_applied = matches!(ty.kind, syntax::TypeKind::Infix(..) | syntax::TypeKind::Apply(..));
        (is_applied && !self.defines_marker && path.as_name().is_some_and(ProjectorLambda::is_marker)).then_some(ty)
    }

    fn creation(&mut self, template: &Template, span: Span, expected: Expected, scope: ScopeId) {
        if let Some(constructor) = template.as_constructor() {
            self.instance(constructor, scope);
            return;
        }
        let class = self.anonymous_class(template, span, scope);
        if template.parents.is_empty() {
            self.out.class(class).parents.extend(expected.as_parent(span));
        }
    }

    fn instance(&mut self, constructor: &syntax::Constructor, scope: ScopeId) -> Type {
        let class = self.ty(&constructor.class, scope);
        if self.depth == Depth::Full {
            self.record(scope, UseKind::Constructor(class.clone()));
            self.arguments(&constructor.arguments, scope);
        }
        class
    }

    fn lambda(&mut self, lambda: &syntax::Lambda, outer: ScopeId) {
        let scope = self.out.open(outer, ScopeKind::Block);
        if let Some(clause) = &lambda.type_params {
            self.type_clause(clause, scope);
        }
        for param in lambda.params.iter().flatten() {
            let mut header = self.param_header(param);
            if lambda.contextual {
                header.modifiers.flags |= Flags::IMPLICIT;
            }
            let def = self.out.add_term(scope, header, TermForm::Param);
            self.complete_param(def, param, scope, scope);
        }
        self.expr(&lambda.body, scope);
    }

    fn cases(&mut self, cases: &[Case], outer: ScopeId) {
        for case in cases {
            let scope = self.open_case(&case.pattern, outer);
            case.guard.as_deref().into_iter().chain([&case.body]).for_each(|part| self.expr(part, scope));
        }
    }

    fn comprehension(&mut self, enumerators: &[Enumerator], body: &Expr, mut scope: ScopeId) {
        for enumerator in enumerators {
            self.expr(enumerator.expr(), scope);
            if let Enumerator::Generator { pattern, .. } | Enumerator::Value(pattern, _) = enumerator {
                scope = self.open_case(pattern, scope);
            }
        }
        self.expr(body, scope);
    }
}

impl Expected<'_> {
    /// Scala finds a class in an expected type of any shape. Here it must be spelled as a parent would be.
    fn as_parent(self, class: Span) -> Option<Type> {
        let is_class = |ty: &Type| match &ty.kind {
            TypeKind::Name(_) | TypeKind::Project(..) => true,
            TypeKind::Apply(_, args) => !args.iter().any(|arg| matches!(arg.kind, TypeKind::Wildcard { .. })),
            _ => false,
        };
        match self {
            Self::Nothing => None,
            Self::Written(ty) if is_class(ty.unannotated()) => Some(unwritten(ty.unannotated())),
            Self::Written(_) | Self::Unknown => {
                Some(Type { span: Span::at(class.start), kind: TypeKind::Unsupported(Construct::Inferred, vec![]) })
            }
        }
    }
}

/// `+=` and its like
fn is_assignment(operator: &str) -> bool {
    let is_symbolic = !operator.starts_with(|first: char| first.is_alphabetic() || matches!(first, '_' | '='));
    is_symbolic && operator.ends_with('=') && !matches!(operator, "<=" | ">=" | "!=")
}
