//! Mends the expressions that the grammar groups otherwise than Scala, and lists those that it may have misread.

use super::Lowering;
use crate::source::Span;
use crate::syntax::tree::*;

impl Lowering<'_> {
    pub(super) fn regrouped(&mut self, mut expr: Expr) -> Expr {
        // An assignment reaches as far to the right as it can: `x = a match { … }`.
        if let Some(operand) = left_operand(&mut expr.kind)
            && let ExprKind::Assign(left, right) = take_if_assignment(operand)
        {
            let whole = expr.span;
            *left_operand(&mut expr.kind).expect("it has just been seen") = *right;
            expr.span.start = left_operand(&mut expr.kind).map_or(whole.start, |it| it.span.start);
            return Expr { span: whole, kind: ExprKind::Assign(left, Box::new(self.regrouped(expr))) };
        }
        match &mut expr.kind {
            ExprKind::If { then, otherwise: outer @ Some(_), .. } => {
                if let ExprKind::Assign(_, right) = &mut then.kind
                    && let ExprKind::If { otherwise: inner @ None, .. } = &mut right.kind
                {
                    *inner = outer.take();
                    (right.span.end, then.span.end) = (expr.span.end, expr.span.end);
                }
            }
            // Scala 2 begins a statement with any `(` at the start of a line.
            ExprKind::Apply(function, Arguments { span, is_parenthesized: true, .. }) => {
                let between = self.text.get(function.span.end as usize..span.start as usize);
                self.indented.extend(between.is_some_and(|text| text.contains('\n')).then_some(*span));
            }
            ExprKind::Block(block) => {
                extend_lambdas(block, expr.span);
                self.misread.extend(block.statements.iter().filter_map(may_be_a_lambda));
            }
            _ => {}
        }
        if self.may_be_misread(&mut expr) {
            self.misread.push(expr.span);
        }
        expr
    }

    fn may_be_misread(&self, expr: &mut Expr) -> bool {
        use ExprKind::*;
        let ends_openly = |it: &mut Expr| {
            matches!(it.kind, If { .. } | Lambda(_) | Try { .. } | For { .. } | While { .. } | Throw(_) | Return(_))
        };
        left_operand(&mut expr.kind).is_some_and(ends_openly)
            || match &expr.kind {
                // These may be several statements.
                Block(_) | Lambda(_) | Cases(_) | Damaged(_) => false,
                Infix(_, operator, _) | Postfix(_, operator)
                    if operator.name == "with" && !operator.is_backquoted() =>
                {
                    true
                }
                Infix(_, operator, _) if self.borders.is_outdented(operator.span) => true,
                _ => self.borders.is_crossed_by(expr.span),
            }
    }

    /// Notes a block of several statements. In Scala 2, indentation makes none.
    pub(super) fn note_block(&mut self, expr: &Expr) {
        let ExprKind::Block(block) = &expr.kind else { return };
        match (&block.statements[..], self.text[expr.span.range()].starts_with('{')) {
            ([] | [_], _) => {}
            (_, true) => self.braced += 1,
            // That is likelier to be a member which is indented too far.
            ([.., Statement::Definition(_)], false) => self.misread.push(expr.span),
            (_, false) => self.indented.push(expr.span),
        }
    }

    /// Notes two statements that are one to the scanner.
    pub(super) fn check_border(&mut self, first: Span, second: Span) {
        if !self.borders.parts(first, second) {
            self.misread.push(Span { start: first.end, end: second.start });
        }
    }
}

/// In a block of Scala 2, `x: A => b` is a function.
fn may_be_a_lambda(statement: &Statement) -> Option<Span> {
    let Statement::Expr(Expr { span, kind: ExprKind::Ascribed(_, ty) }) = statement else { return None };
    matches!(ty.kind, TypeKind::Function { .. }).then_some(*span)
}

fn left_operand(kind: &mut ExprKind) -> Option<&mut Expr> {
    use ExprKind::*;
    match kind {
        Match { scrutinee: left, .. } | Ascribed(left, _) | Annotated(left, _) | Splat(left) => Some(left),
        Infix(left, ..) | Postfix(left, _) | MethodValue(left) => Some(left),
        _ => None,
    }
}

fn take_if_assignment(expr: &mut Expr) -> ExprKind {
    if matches!(expr.kind, ExprKind::Assign(..)) {
        std::mem::replace(&mut expr.kind, ExprKind::Unit)
    } else {
        ExprKind::Unit
    }
}

/// A function literal that is a statement has the rest of its block for its body, however that is indented.
fn extend_lambdas(block: &mut Block, whole: Span) {
    let is_lambda = |it: &Statement| matches!(it, Statement::Expr(Expr { kind: ExprKind::Lambda(_), .. }));
    while let Some(place) = block.statements.split_last().and_then(|(_, before)| before.iter().rposition(is_lambda)) {
        let rest = block.statements.split_off(place + 1);
        let Some(Statement::Expr(Expr { span, kind: ExprKind::Lambda(lambda) })) = block.statements.last_mut() else {
            return;
        };
        let body = Span { end: whole.end, ..lambda.body.span };
        let mut inner = match std::mem::replace(&mut lambda.body.kind, ExprKind::Unit) {
            ExprKind::Block(inner) => inner,
            kind => {
                Block { statements: vec![Statement::Expr(Expr { span: lambda.body.span, kind })], is_damaged: false }
            }
        };
        inner.statements.extend(rest);
        (span.end, lambda.body) = (whole.end, Expr { span: body, kind: ExprKind::Block(inner) });
    }
}
