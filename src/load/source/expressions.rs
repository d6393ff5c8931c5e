//! Enters expressions, and the binders around them.

use super::{Namer, simple_path, unwritten};
use crate::source::Span;
use crate::symbols::{
    Case, Construct, DefId, ExprId, ExprKind, Flags, Ident, Initializer, Modifiers, Path, Root, ScopeId, ScopeKind,
    Statement, TermForm, Type, TypeKind, UseKind, overlaps,
};
use crate::syntax::{self, Expr, ExprKind as Written, Template};

/// The type that is expected of an expression, which `new { … }` extends.
#[derive(Clone, Copy)]
pub enum Expected<'t> {
    Written(&'t Type),
    Unknown,
    Nothing,
}

impl Namer<'_> {
    /// Enters the right side of a definition.
    pub(super) fn right_side(&mut self, def: DefId, right: &Expr, expected: Expected, scope: ScopeId) {
        let is_sound = !overlaps(self.faults, right.span);
        // `var x: T = _` has no expression.
        let body =
            (self.wants_uses() && right.kind != Written::Placeholder).then(|| self.whole(right, expected, scope));
        let initializer = is_sound.then(|| self.simple_initializer(right.bare(), body, scope)).flatten();
        let term = self.out.term(def);
        (term.initializer, term.body) = (initializer.or(Some(Initializer::Other(right.span))), body);
        self.entered.extend(body.map(|_| Statement::Definition(def)));
    }

    fn simple_initializer(&mut self, right: &Expr, body: Option<ExprId>, scope: ScopeId) -> Option<Initializer> {
        let template = match &right.kind {
            Written::Path(path) => return Some(Initializer::Name(Box::new(self.path(path, scope)))),
            Written::New(template) => template,
            _ => return None,
        };
        // A second list may be passed to the new object's `apply`.
        let constructor = template.as_constructor().filter(|it| it.arguments.len() <= 1)?;
        (!constructor.arguments.iter().any(syntax::Arguments::has_placeholder)).then_some(())?;
        let Some(body) = body else { return Some(Initializer::New(self.part(&constructor.class, scope))) };
        let bodies = &self.out.table.bodies;
        let ExprKind::Call(function, _) = bodies[body].kind else { return None };
        if let ExprKind::New(class) = &bodies[function].kind { Some(Initializer::New(class.clone())) } else { None }
    }

    pub(super) fn add(&mut self, span: Span, scope: ScopeId, kind: ExprKind) -> ExprId {
        self.out.table.bodies.add(span, scope, kind)
    }

    /// Enters an expression at which the function that a placeholder makes can end.
    pub(super) fn expr(&mut self, expr: &Expr, scope: ScopeId) -> ExprId {
        self.whole(expr, Expected::Unknown, scope)
    }

    fn whole(&mut self, expr: &Expr, expected: Expected, scope: ScopeId) -> ExprId {
        let before = self.placeholders.len();
        let body = self.form(expr, expected, scope);
        if self.placeholders.len() == before || expr.is_placeholder() {
            return body;
        }
        let mut params = self.placeholders.split_off(before);
        params.sort_by_key(|&param| self.out.table[param].span.start);
        self.add(expr.span, scope, ExprKind::Function(params, body))
    }

    /// Enters an operand, whose placeholders belong to the expression around it.
    pub(super) fn operand(&mut self, expr: &Expr, scope: ScopeId) -> ExprId {
        self.form(expr, Expected::Unknown, scope)
    }

    fn form(&mut self, expr: &Expr, expected: Expected, scope: ScopeId) -> ExprId {
        self.note_selections(expr, scope);
        let kind = match &expr.kind {
            Written::Literal(literal) => ExprKind::Literal(literal.clone()),
            Written::Null => ExprKind::Null,
            Written::Unit => ExprKind::Unit,
            Written::Placeholder => self.underscore(expr.span, None, scope),
            Written::Path(path) => ExprKind::Path(self.path(path, scope)),
            Written::Select(receiver, name) | Written::Postfix(receiver, name) => {
                ExprKind::Select(self.operand(receiver, scope), name.clone())
            }
            Written::Prefix(operator, operand) => ExprKind::Select(self.operand(operand, scope), unary(operator)),
            Written::Apply(..) | Written::TypeApply(..) | Written::Infix(..) => return self.call(expr, scope),
            Written::Assign(left, right) => return self.assignment(expr.span, left, right, scope),
            Written::For { enumerators, body, yields } => {
                let whole = self.comprehension(enumerators, body, *yields, scope);
                self.out.table.bodies.exprs[whole.0 as usize].span = expr.span;
                return whole;
            }
            Written::New(template) => return self.creation(template, expr.span, expected, scope),
            // `(age = 1)` is a named tuple, or before Scala 3.7 an assignment.
            Written::Parenthesized(inner) if is_named(inner) => ExprKind::Untyped(vec![self.named_value(inner, scope)]),
            Written::Parenthesized(inner) => return self.whole(inner, expected, scope),
            Written::Annotated(inner, _) => return self.form(inner, expected, scope),
            Written::Block(block) => match &block.statements[..] {
                [syntax::Statement::Expr(only)] if !block.is_damaged => return self.whole(only, expected, scope),
                _ => self.block(block, scope),
            },
            Written::Ascribed(operand, ty) => self.ascription(operand, ty, scope),
            Written::Tuple(parts) => {
                let is_named = parts.iter().any(|part| matches!(part.kind, Written::Named(..)));
                let parts = parts.iter().map(|part| self.argument(part, scope).value).collect();
                if is_named { ExprKind::Untyped(parts) } else { ExprKind::Tuple(parts) }
            }
            Written::Lambda(lambda) => self.lambda(lambda, scope),
            Written::Cases(cases) => ExprKind::Cases(self.cases(cases, scope)),
            Written::If { condition, then, otherwise, .. } => ExprKind::If {
                condition: self.expr(condition, scope),
                then: self.expr(then, scope),
                otherwise: otherwise.as_ref().map(|it| self.expr(it, scope)),
            },
            Written::Match { scrutinee, cases, .. } => {
                ExprKind::Match(self.operand(scrutinee, scope), self.cases(cases, scope))
            }
            Written::Try { body, handler, finalizer } => {
                self.attempt(body, handler.as_deref(), finalizer.as_deref(), scope)
            }
            Written::While { condition, body } | Written::DoWhile { body, condition } => {
                ExprKind::While { condition: self.expr(condition, scope), body: self.expr(body, scope) }
            }
            Written::Return(result) => ExprKind::Return(result.as_ref().map(|it| self.expr(it, scope))),
            Written::Throw(thrown) => ExprKind::Throw(self.expr(thrown, scope)),
            Written::Interpolated(prefix, parts) if matches!(prefix.name.as_str(), "s" | "f" | "raw") => {
                let context = simple_path(scope, Ident { name: "StringContext".into(), span: prefix.span });
                ExprKind::Interpolated(Box::new(context), parts.iter().map(|part| self.expr(part, scope)).collect())
            }
            Written::TypeQuote(variables, ty) => {
                let scope = self.out.open(scope, ScopeKind::Block);
                self.statements(variables, scope);
                let ty = self.ty(ty, scope);
                self.record(scope, UseKind::Constructor(ty));
                ExprKind::Untyped(vec![])
            }
            Written::Damaged(parts) if !parts.is_empty() => {
                // What was lost may be a binder, or a pattern that refines.
                let scope = self.out.open(scope, ScopeKind::Case { refines: true });
                self.out.scope(scope).damaged = true;
                ExprKind::Untyped(parts.iter().map(|part| self.expr(part, scope)).collect())
            }
            _ => {
                let mut parts = vec![];
                expr.for_each_operand(|part| parts.push(self.expr(part, scope)));
                ExprKind::Untyped(parts)
            }
        };
        self.add(expr.span, scope, kind)
    }

    pub(super) fn named_value(&mut self, named: &Expr, scope: ScopeId) -> ExprId {
        let Written::Assign(_, value) = &named.kind else { unreachable!("it has been seen to be named") };
        self.expr(value, scope)
    }

    fn underscore(&mut self, span: Span, ty: Option<&syntax::Type>, outer: ScopeId) -> ExprKind {
        let (name, scope) = (Ident { name: "_".into(), span }, self.out.open(outer, ScopeKind::Block));
        let def = self.out.add_term(scope, self.header(&name, span, Modifiers::default()), TermForm::Param);
        self.out.term(def).result = ty.map(|ty| self.ty(ty, outer));
        self.placeholders.push(def);
        ExprKind::Path(Path { scope, root: Root::Def(def), segments: vec![name], span })
    }

    fn ascription(&mut self, operand: &Expr, ty: &syntax::Type, scope: ScopeId) -> ExprKind {
        if operand.kind == Written::Placeholder {
            return self.underscore(operand.span, Some(ty), scope);
        }
        let ty = self.ty(ty, scope);
        let operand = self.form(operand, Expected::Written(&ty), scope);
        self.record(scope, UseKind::Ascription(ty.clone()));
        ExprKind::Ascribed(operand, Box::new(ty))
    }

    /// Enters statements whose definitions are local to them.
    fn block(&mut self, block: &syntax::Block, outer: ScopeId) -> ExprKind {
        let is_expr = |statement: &syntax::Statement| matches!(statement, syntax::Statement::Expr(_));
        let declares = block.is_damaged || !block.statements.iter().all(is_expr);
        let (scope, before) =
            (if declares { self.out.open(outer, ScopeKind::Block) } else { outer }, self.entered.len());
        self.statements(block, scope);
        let mut statements = self.entered.split_off(before);
        let last = match statements.pop_if(|_| block.statements.last().is_some_and(is_expr)) {
            Some(Statement::Expr(last)) => Some(last),
            _ => None,
        };
        ExprKind::Block(statements, last)
    }

    fn creation(&mut self, template: &Template, span: Span, expected: Expected, scope: ScopeId) -> ExprId {
        if let Some(constructor) = template.as_constructor() {
            let class = self.ty(&constructor.class, scope);
            self.record(scope, UseKind::Constructor(class.clone()));
            return self.construction(span, class, &constructor.arguments, scope);
        }
        let before = self.entered.len();
        let class = self.anonymous_class(template, span, scope);
        if template.parents.is_empty() {
            self.out.class(class).parents.extend(expected.as_parent(span));
        }
        let statements = self.entered.split_off(before);
        self.add(span, scope, ExprKind::Instance(class, statements))
    }

    fn lambda(&mut self, lambda: &syntax::Lambda, outer: ScopeId) -> ExprKind {
        let (scope, mut params) = (self.out.open(outer, ScopeKind::Block), vec![]);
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
            params.push(def);
        }
        let body = self.expr(&lambda.body, scope);
        let is_plain = !lambda.contextual && lambda.type_params.is_none();
        if is_plain { ExprKind::Function(params, body) } else { ExprKind::Untyped(vec![body]) }
    }

    fn cases(&mut self, cases: &[syntax::Case], outer: ScopeId) -> Vec<Case> {
        let enter = |case: &syntax::Case| {
            let (scope, pattern) = self.open_case(&case.pattern, outer);
            let guard = case.guard.as_ref().map(|guard| self.expr(guard, scope));
            Case { scope, pattern, guard, body: self.expr(&case.body, scope) }
        };
        cases.iter().map(enter).collect()
    }

    fn attempt(&mut self, body: &Expr, handler: Option<&Expr>, finalizer: Option<&Expr>, scope: ScopeId) -> ExprKind {
        let body = self.expr(body, scope);
        let (cases, handler) = match handler.map(|handler| &handler.bare().kind) {
            Some(Written::Cases(cases)) => (self.cases(cases, scope), None),
            _ => (vec![], handler),
        };
        let others: Vec<_> = handler.into_iter().chain(finalizer).map(|other| self.expr(other, scope)).collect();
        match handler {
            Some(_) => ExprKind::Untyped([&[body], &others[..]].concat()),
            None => ExprKind::Try { body, cases, finalizer: others.first().copied() },
        }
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

/// Whether it is `name = value`.
pub(super) fn is_named(expr: &Expr) -> bool {
    matches!(&expr.kind, Written::Assign(left, _) if matches!(&left.kind, Written::Path(path) if path.as_name().is_some()))
}

/// The method that a prefix operator calls.
pub(super) fn unary(operator: &Ident) -> Ident {
    Ident { name: smol_str::format_smolstr!("unary_{}", operator.name), span: operator.span }
}
