//! Function literals, and the expressions that branch or loop.

use super::expressions::has_skipped;
use super::{Kind, Lowering, Node, children_of_kind, sound_parts};
use crate::source::Span;
use crate::syntax::Flags;
use crate::syntax::flat::{Field, Kinds};
use crate::syntax::tree::*;

impl<'a> Lowering<'a> {
    pub(super) fn control(&mut self, node: Node<'a>) -> Option<ExprKind> {
        let mut parts = sound_parts(node);
        let (first, second) = (parts.next(), parts.next());
        Some(match (node.kind(), first, second) {
            (Kind::Lambda, ..) => self.lambda(node),
            (Kind::Cases, ..) => ExprKind::Cases(self.cases(node)),
            (Kind::If, Some(condition), Some(then)) => ExprKind::If {
                is_inline: node.has(Kind::Inline),
                condition: self.operand(condition),
                then: self.operand(then),
                otherwise: parts.next().map(|otherwise| self.operand(otherwise)),
            },
            (Kind::Match, Some(scrutinee), Some(cases)) if !has_skipped(cases) => ExprKind::Match {
                is_inline: node.has(Kind::Inline),
                scrutinee: self.operand(scrutinee),
                cases: self.cases(cases),
            },
            (Kind::Try, Some(body), _) => ExprKind::Try {
                body: self.operand(body),
                handler: node.child(Kind::Catch).map(|clause| Box::new(self.handler(clause))),
                finalizer: node.child(Kind::Finally).map(|it| Box::new(self.statements_as_expr(it.parts(), it.span()))),
            },
            (Kind::While, Some(condition), Some(body)) => {
                ExprKind::While { condition: self.operand(condition), body: self.operand(body) }
            }
            (Kind::DoWhile, Some(body), Some(condition)) => {
                ExprKind::DoWhile { body: self.operand(body), condition: self.operand(condition) }
            }
            (Kind::For, Some(enumerators), Some(body)) => self.comprehension(enumerators, body, node.has(Kind::Yield)),
            (Kind::Return, result, _) => ExprKind::Return(result.map(|result| self.operand(result))),
            (Kind::Throw, Some(exception), _) => ExprKind::Throw(self.operand(exception)),
            _ => return None,
        })
    }

    /// The statements after an arrow or inside a quote, which are a block unless they are one expression.
    pub(super) fn statements_as_expr(&mut self, nodes: impl Iterator<Item = Node<'a>> + Clone, whole: Span) -> Expr {
        let mut parts = nodes.clone().filter(|node| !node.kind().is_token());
        let span = match (parts.next(), parts.last()) {
            (Some(only), None) if !only.kind().is_definition() && !only.has_error() => {
                let body = self.expr(only);
                // What follows an arrow is a block in every version.
                self.indented.pop_if(|last| *last == body.span);
                return body;
            }
            (Some(first), last) => first.span().to(last.unwrap_or(first).span()),
            (None, _) => Span::at(whole.end),
        };
        let kind = ExprKind::Block(self.local_block(nodes));
        self.regrouped(Expr { span, kind })
    }

    /// Also an argument after a colon, which may have no parameters and no arrow.
    fn lambda(&mut self, node: Node<'a>) -> ExprKind {
        let Some(arrow) = children_of_kind(node, Kind::Arrow).last() else {
            return self.statements_as_expr(node.children(), node.span()).kind;
        };
        let (mut type_params, mut params, mut flags) = (None, None, Flags::empty());
        let mut rest = node.children();
        while let Some(child) = rest.next().filter(|child| child.span().start < arrow.span().start) {
            match child.kind() {
                Kind::Implicit => flags = Flags::IMPLICIT,
                Kind::TypeParameters => type_params = Some(self.type_clause(child)),
                Kind::Bindings => params = Some(self.each(sound_parts(child), Self::param)),
                Kind::Identifier | Kind::Wildcard => {
                    let is_typed = rest.clone().next().is_some_and(|next| next.kind() == Kind::Colon);
                    let ty = if is_typed { rest.nth(1).map(|ty| self.ty(ty)) } else { None };
                    let name = (child.kind() == Kind::Identifier).then(|| self.ident(child));
                    params = Some(vec![Param::new(child.span(), name, ty)]);
                }
                _ => {}
            }
        }
        params.iter_mut().flatten().for_each(|param| param.mods.modifiers.flags |= flags);
        let (contextual, body) = (self.text(arrow) == "?=>", self.statements_as_expr(rest, node.span()));
        ExprKind::Lambda(Box::new(Lambda { type_params, params, contextual, body }))
    }

    fn cases(&mut self, list: Node<'a>) -> Vec<Case> {
        self.each(children_of_kind(list, Kind::Case), Self::case)
    }

    fn case(&mut self, node: Node<'a>) -> Case {
        let written = node.get(Field::Pattern);
        let pattern = self.case_pattern(written, has_skipped(node), node.span());
        let guard = node.child(Kind::Guard).map(|guard| self.operand(guard));
        let start = written.map_or(0, |pattern| pattern.span().end);
        let statements = node.parts().filter(|part| part.span().start >= start && part.kind() != Kind::Guard);
        Case { pattern, guard, body: self.statements_as_expr(statements, node.span()) }
    }

    /// A pattern that is marked as damaged, if any variable may have been lost in it or beside it.
    fn case_pattern(&mut self, node: Option<Node<'a>>, is_damaged: bool, whole: Span) -> Pattern {
        match node {
            Some(node) if !is_damaged && !node.has_error() => self.pattern(node),
            _ => Pattern { span: whole, kind: PatternKind::Damaged(self.each(node.into_iter(), Self::pattern)) },
        }
    }

    /// A `catch` has a pattern of its own only where it is followed by a single case.
    fn handler(&mut self, clause: Node<'a>) -> Expr {
        match clause.get(Field::Pattern) {
            Some(_) => Expr { span: clause.span(), kind: ExprKind::Cases(vec![self.case(clause)]) },
            None => self.statements_as_expr(clause.parts(), clause.span()),
        }
    }

    fn comprehension(&mut self, list: Node<'a>, body: Node<'a>, yields: bool) -> ExprKind {
        let mut enumerators = vec![];
        for node in children_of_kind(list, Kind::Enumerator) {
            let mut parts = sound_parts(node);
            if (node.has(Kind::LeftArrow) || node.has(Kind::Equals))
                && let (Some(pattern), Some(source)) = (parts.next(), parts.next())
            {
                let (pattern, source) = (self.case_pattern(Some(pattern), false, pattern.span()), self.expr(source));
                enumerators.push(if node.has(Kind::LeftArrow) {
                    Enumerator::Generator { pattern, source, filters: node.has(Kind::CaseKeyword) }
                } else {
                    Enumerator::Value(pattern, source)
                });
            }
            enumerators.extend(parts.map(|guard| Enumerator::Guard(self.expr(guard))));
        }
        let kind = ExprKind::For { enumerators, body: self.operand(body), yields };
        if list.has_error() { ExprKind::Damaged(vec![Expr { span: list.span().to(body.span()), kind }]) } else { kind }
    }
}
