//! Calls, and what desugars into calls: operators, `update`, and `for`.

use super::Namer;
use super::expressions::is_named;
use crate::source::Span;
use crate::symbols::{Case, ExprId, ExprKind, Ident, List, Operand, ScopeId, Statement, Type, UseKind};
use crate::syntax::{self, Arguments, Enumerator, Expr, ExprKind as Written, ProjectorLambda};

impl Namer<'_> {
    pub(super) fn call(&mut self, call: &Expr, scope: ScopeId) -> ExprId {
        if let Some(ty) = self.natural_transformation(call) {
            let ty = self.ty(ty, scope);
            self.record(scope, UseKind::Constructor(ty));
            return self.add(call.span, scope, ExprKind::Untyped(vec![]));
        }
        let (function, list) = match &call.kind {
            Written::Apply(function, arguments) => (self.operand(function, scope), self.list(arguments, scope)),
            Written::TypeApply(function, args) => {
                (self.operand(function, scope), List::Types { args: self.types(args, scope), span: call.span })
            }
            Written::Infix(left, operator, right) if operator.name.ends_with(':') => {
                let argument = self.operand(left, scope);
                let receiver = self.operand(right, scope);
                (self.select(receiver, operator.clone()), List::of([argument]))
            }
            Written::Infix(left, operator, right) => {
                let receiver = self.operand(left, scope);
                (self.select(receiver, operator.clone()), self.right_operands(right, scope))
            }
            _ => unreachable!("only a call is passed"),
        };
        self.applied(call.span, function, list)
    }

    /// `new class(…)`, also as the call of a parent's constructor.
    pub(super) fn construction(&mut self, span: Span, class: Type, lists: &[Arguments], scope: ScopeId) -> ExprId {
        let function = self.add(class.span, scope, ExprKind::New(Box::new(class)));
        let mut lists: Vec<_> = lists.iter().map(|list| self.list(list, scope)).collect();
        lists.extend(lists.is_empty().then(|| List::of([])));
        self.add(span, scope, ExprKind::Call(function, lists))
    }

    /// `f(a) = b` is `f.update(a, b)`.
    pub(super) fn assignment(&mut self, span: Span, left: &Expr, right: &Expr, scope: ScopeId) -> ExprId {
        let Written::Apply(function, arguments) = &left.kind else {
            let target = match &left.kind {
                Written::Path(path) => self.add(left.span, scope, ExprKind::Path(self.path(path, scope))),
                Written::Select(receiver, name) => {
                    let receiver = self.operand(receiver, scope);
                    self.select(receiver, name.clone())
                }
                _ => self.operand(left, scope),
            };
            let value = self.expr(right, scope);
            return self.add(span, scope, ExprKind::Assign(target, value));
        };
        let receiver = self.operand(function, scope);
        let update = self.select(receiver, Ident { name: "update".into(), span: Span::at(function.span.end) });
        let args = arguments.args.iter().chain([right]).map(|arg| self.argument(arg, scope)).collect();
        self.applied(span, update, List::Values { args, is_using: false, as_tuple: None })
    }

    /// Each generator is a call of `flatMap`, `map` or `foreach`. The guards and values that follow it are entered
    /// at the start of the function that it passes, which gives the types of Scala's own desugaring.
    pub(super) fn comprehension(&mut self, all: &[Enumerator], body: &Expr, yields: bool, scope: ScopeId) -> ExprId {
        let Some((first, rest)) = all.split_first() else { return self.expr(body, scope) };
        let (right, span) = (self.expr(first.expr(), scope), first.expr().span.to(body.span));
        let is_generator = |it: &Enumerator| matches!(it, Enumerator::Generator { .. });
        let (statement, inner) = match first {
            // It need not be a `Boolean`: that is for `withFilter` to say.
            Enumerator::Guard(guard) => {
                (Statement::Expr(self.add(guard.span, scope, ExprKind::Untyped(vec![right]))), scope)
            }
            Enumerator::Value(pattern, _) => {
                let (inner, pattern) = self.open_case(pattern, scope);
                (Statement::Destructuring { pattern, ty: None, right }, inner)
            }
            Enumerator::Generator { pattern, source, filters } => {
                let named = |name: &'static str| Ident { name: name.into(), span: Span::at(source.span.end) };
                let mut following = rest.iter().take_while(|it| !is_generator(it));
                let mut receiver = right;
                if *filters || following.any(|it| matches!(it, Enumerator::Guard(_))) {
                    let filter = self.select(receiver, named("withFilter"));
                    let test = self.add(source.span, scope, ExprKind::Filter);
                    receiver = self.applied(source.span, filter, List::of([test]));
                }
                let method = match (yields, rest.iter().any(is_generator)) {
                    (false, _) => "foreach",
                    (true, true) => "flatMap",
                    (true, false) => "map",
                };
                let (method, (inner, pattern)) = (self.select(receiver, named(method)), self.open_case(pattern, scope));
                let case =
                    Case { scope: inner, pattern, guard: None, body: self.comprehension(rest, body, yields, inner) };
                let function = self.add(span, scope, ExprKind::Cases(vec![case]));
                return self.applied(source.span, method, List::of([function]));
            }
        };
        let last = self.comprehension(rest, body, yields, inner);
        self.add(span, scope, ExprKind::Block(vec![statement], Some(last)))
    }

    pub(super) fn argument(&mut self, argument: &Expr, scope: ScopeId) -> Operand {
        match &argument.kind {
            // `f(a = _)` may pass a function that assigns, or be a function that names its argument.
            Written::Named(_, value) if value.is_placeholder() => {
                self.misread.push(argument.span);
                self.argument(value, scope)
            }
            Written::Named(name, value) => Operand { name: Some(name.name.clone()), ..self.argument(value, scope) },
            Written::Splat(sequence) => Operand { is_splat: true, ..self.argument(sequence, scope) },
            _ => Operand { name: None, value: self.expr(argument, scope), is_splat: false },
        }
    }

    fn list(&mut self, list: &Arguments, scope: ScopeId) -> List {
        let args = list.args.iter().map(|arg| self.argument(arg, scope)).collect();
        List::Values { args, is_using: list.is_using, as_tuple: None }
    }

    fn right_operands(&mut self, right: &Expr, scope: ScopeId) -> List {
        let parts = match &right.kind {
            Written::Tuple(parts) => &parts[..],
            Written::Parenthesized(only) if !is_named(only) => std::slice::from_ref(&**only),
            Written::Unit => &[],
            _ => return List::of([self.operand(right, scope)]),
        };
        let args: Vec<_> = parts.iter().map(|part| self.argument(part, scope)).collect();
        let as_tuple = match &args[..] {
            [] => Some(ExprKind::Unit),
            [_, _, ..] if args.iter().all(|arg| arg.name.is_none() && !arg.is_splat) => {
                Some(ExprKind::Tuple(args.iter().map(|arg| arg.value).collect()))
            }
            _ => None,
        };
        List::Values { args, is_using: false, as_tuple: as_tuple.map(|kind| self.add(right.span, scope, kind)) }
    }

    fn select(&mut self, receiver: ExprId, name: Ident) -> ExprId {
        let crate::symbols::Expr { span, scope, .. } = self.out.table.bodies[receiver];
        let span = Span { start: span.start.min(name.span.start), end: span.end.max(name.span.end) };
        self.add(span, scope, ExprKind::Select(receiver, name))
    }

    /// Gives a function one more list.
    fn applied(&mut self, span: Span, function: ExprId, list: List) -> ExprId {
        let called = &mut self.out.table.bodies.exprs[function.0 as usize];
        if let ExprKind::Call(_, lists) = &mut called.kind {
            lists.push(list);
            called.span = span;
            return function;
        }
        let scope = called.scope;
        self.add(span, scope, ExprKind::Call(function, vec![list]))
    }

    /// The type that kind-projector's `λ[F ~> G](…)` instantiates.
    fn natural_transformation<'e>(&self, call: &'e Expr) -> Option<&'e syntax::Type> {
        let Written::TypeApply(function, args) = &call.kind else { return None };
        let (Written::Path(path), [ty]) = (&function.kind, &args[..]) else { return None };
        let is_applied = matches!(ty.kind, syntax::TypeKind::Infix(..) | syntax::TypeKind::Apply(..));
        (is_applied && !self.defines_marker && path.as_name().is_some_and(ProjectorLambda::is_marker)).then_some(ty)
    }
}
