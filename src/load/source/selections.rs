//! Lists the selections that may reach a private member from outside `this`. They decide whether its variance counts.

use super::Namer;
use super::expressions::unary;
use crate::source::Span;
use crate::symbols::{Ident, Path, ScopeId, UseKind, is_assignment};
use crate::syntax::{self, Expr, ExprKind};

impl Namer<'_> {
    /// Those that an expression makes itself, and not those of its operands.
    pub(super) fn note_selections(&mut self, expr: &Expr, scope: ScopeId) {
        match &expr.kind {
            _ if self.private_names.is_empty() => {}
            ExprKind::Path(_) | ExprKind::Select(..) => self.selections(expr, false, scope),
            ExprKind::Apply(function, _) => self.implied_selection(function, "apply", scope),
            ExprKind::Assign(left, _) => match &left.kind {
                ExprKind::Apply(function, _) => self.implied_selection(function, "update", scope),
                _ => self.selections(left, true, scope),
            },
            ExprKind::Infix(left, operator, right) => {
                // `other.count += 1` may read and assign.
                if is_assignment(&operator.name) {
                    self.last_selection(left, true, scope);
                }
                self.selection(if operator.name.ends_with(':') { right } else { left }, operator, false, scope);
            }
            ExprKind::Prefix(operator, operand) => self.selection(operand, &unary(operator), false, scope),
            _ => {}
        }
    }

    /// Of `a.b.c`, only the last name can be assigned.
    fn selections(&mut self, expr: &Expr, is_assigned: bool, scope: ScopeId) {
        if let ExprKind::Path(path) = &expr.kind {
            (1..path.segments.len().saturating_sub(1)).for_each(|at| self.selection_in(path, at, false, scope));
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
}
