//! Expressions, apart from functions and those that branch or loop.

use super::literals::literal;
use super::templates::TemplateParts;
use super::{Kind, Lowering, Node, children_of_kind, sound_parts};
use crate::source::Span;
use crate::syntax::flat::Kinds;
use crate::syntax::tree::*;
use crate::syntax::{Depth, Ident};

impl<'a> Lowering<'a> {
    pub(super) fn expr(&mut self, node: Node<'a>) -> Expr {
        let span = node.span();
        if self.depth == Depth::Declarations && !may_give_type(node) {
            return Expr { span, kind: ExprKind::Skipped };
        }
        if node.kind() == Kind::Guard
            && let Some(condition) = node.only_part()
        {
            return self.expr(condition);
        }
        match self.sound_expr(node) {
            Some(kind) if has_skipped(node) => Expr { span, kind: ExprKind::Damaged(vec![Expr { span, kind }]) },
            Some(kind) => {
                let expr = self.regrouped(Expr { span, kind });
                if node.kind() == Kind::Block {
                    self.note_block(&expr);
                }
                expr
            }
            None if node.kind() == Kind::Error => Expr { span, kind: ExprKind::Damaged(vec![]) },
            None => Expr { span, kind: ExprKind::Damaged(self.each(sound_parts(node), Self::expr)) },
        }
    }

    pub(super) fn operand(&mut self, node: Node<'a>) -> Box<Expr> {
        Box::new(self.expr(node))
    }

    /// Lowers no part before it is sure of the shape, so that none is lowered twice.
    fn sound_expr(&mut self, node: Node<'a>) -> Option<ExprKind> {
        let mut parts = sound_parts(node);
        let (first, second) = (parts.next(), parts.next());
        Some(match (node.kind(), first, second) {
            (Kind::Literal, ..) => ExprKind::Literal(literal(self.text(node))?),
            (Kind::Null, ..) => ExprKind::Null,
            (Kind::Unit, ..) => ExprKind::Unit,
            (Kind::Wildcard, ..) => ExprKind::Placeholder,
            (Kind::Identifier, ..) => ExprKind::Path(self.path(node)?),
            (Kind::Selection, Some(receiver), Some(name)) if !name.has_error() => self.selection(receiver, name),
            (Kind::Call, Some(function), Some(arguments)) => match misread_instance(node) {
                Some(parts) => self.instance(&parts, node.span()),
                None => self.call(function, arguments),
            },
            (Kind::TypeApplication, Some(function), Some(args)) => self.type_application(node, function, args),
            (Kind::InfixOperation, Some(left), Some(operator)) => {
                let right = parts.next()?;
                ExprKind::Infix(self.operand(left), self.ident(operator), self.operand(right))
            }
            (Kind::PrefixOperation, Some(operand), _) => {
                let (start, name) = (node.span().start, self.text(node).get(..1)?.into());
                ExprKind::Prefix(Ident { name, span: Span { start, end: start + 1 } }, self.operand(operand))
            }
            (Kind::PostfixOperation, Some(operand), Some(operator)) => {
                ExprKind::Postfix(self.operand(operand), self.ident(operator))
            }
            (Kind::Splat, Some(sequence), _) => ExprKind::Splat(self.operand(sequence)),
            (Kind::MethodValue, Some(method), _) => ExprKind::MethodValue(self.operand(method)),
            (Kind::Assignment, Some(left), Some(right)) => ExprKind::Assign(self.operand(left), self.operand(right)),
            (Kind::Ascription, Some(operand), Some(_)) => self.ascription(node, operand)?,
            (Kind::Parenthesized, Some(inner), _) => ExprKind::Parenthesized(self.operand(inner)),
            (Kind::Tuple, ..) => ExprKind::Tuple(self.each(sound_parts(node), Self::argument)),
            (Kind::New, ..) => self.instance(&TemplateParts::of(node.children()), node.span()),
            (Kind::Block, ..) => ExprKind::Block(self.local_block(node.children())),
            (Kind::Interpolated, Some(interpolator), Some(string)) => {
                let splices = children_of_kind(string, Kind::Interpolation).flat_map(sound_parts);
                ExprKind::Interpolated(self.ident(interpolator), self.each(splices, Self::expr))
            }
            (Kind::Xml, ..) => ExprKind::Xml(self.each(embedded_in_xml(node).into_iter(), Self::expr)),
            (Kind::Quote | Kind::Splice, ..) => self.quotation(node)?,
            (Kind::CapturePattern, ..) => ExprKind::Pattern(Box::new(self.pattern(node))),
            (Kind::Macro, Some(implementation), _) => ExprKind::Macro(self.operand(implementation)),
            _ => return self.control(node),
        })
    }

    fn selection(&mut self, receiver: Node<'a>, name: Node<'a>) -> ExprKind {
        match self.expr(receiver) {
            Expr { kind: ExprKind::Path(mut path), .. } => {
                path.push(self.ident(name));
                ExprKind::Path(path)
            }
            receiver => ExprKind::Select(Box::new(receiver), self.ident(name)),
        }
    }

    /// The grammar gives `new A(x)(y)` its first list of arguments only.
    fn call(&mut self, function: Node<'a>, arguments: Node<'a>) -> ExprKind {
        let (mut function, arguments) = (self.expr(function), self.arguments(arguments));
        if let ExprKind::New(template) = &mut function.kind
            && arguments.is_parenthesized
            && template.bodies.is_empty()
            && let Some(last) = template.parents.last_mut()
        {
            last.arguments.push(arguments);
            return function.kind;
        }
        ExprKind::Apply(Box::new(function), arguments)
    }

    pub(super) fn arguments(&mut self, list: Node<'a>) -> Arguments {
        let span = list.span();
        if list.kind() != Kind::Arguments {
            return Arguments { span, is_parenthesized: false, is_using: false, args: vec![self.expr(list)] };
        }
        let mut args = self.each(sound_parts(list), Self::argument);
        if has_skipped(list) {
            args = vec![Expr { span, kind: ExprKind::Damaged(args) }];
        }
        Arguments { span, is_parenthesized: true, is_using: list.has(Kind::Using), args }
    }

    fn argument(&mut self, node: Node<'a>) -> Expr {
        let mut argument = self.expr(node);
        argument.kind = match argument.kind {
            ExprKind::Assign(left, right) => match &left.kind {
                ExprKind::Path(path) if path.as_name().is_some() => ExprKind::Named(path.segments[0].clone(), right),
                _ => ExprKind::Assign(left, right),
            },
            other => other,
        };
        argument
    }

    fn type_application(&mut self, node: Node<'a>, function: Node<'a>, args: Node<'a>) -> ExprKind {
        let mut function = self.expr(function);
        // The brackets of `super[Parent]` hold no type argument.
        if let ExprKind::Path(Path { root: Root::Super(root), segments, span }) = &mut function.kind
            && segments.is_empty()
        {
            (root.parent, *span) = (args.only_part().map(|parent| self.ident(parent)), node.span());
            return function.kind;
        }
        // Named arguments have no order, so they cannot be matched with parameters any more than damaged ones.
        if node.has_error() || self.damage.touches(function.span) || args.has(Kind::NamedTypeArgument) {
            function = Expr { span: function.span, kind: ExprKind::Damaged(vec![function]) };
        }
        ExprKind::TypeApply(Box::new(function), self.each(args.parts(), Self::ty))
    }

    fn instance(&mut self, parts: &TemplateParts<'a>, span: Span) -> ExprKind {
        if self.depth == Depth::Declarations && !parts.bodies.is_empty() {
            return ExprKind::Skipped;
        }
        ExprKind::New(Box::new(self.template(parts, span)))
    }

    fn ascription(&mut self, node: Node<'a>, operand: Node<'a>) -> Option<ExprKind> {
        let written = node.after(Kind::Colon);
        Some(match written.clone().next()?.kind() {
            Kind::RepeatedType | Kind::Wildcard => ExprKind::Splat(self.operand(operand)),
            Kind::Annotation => {
                let operand = self.operand(operand);
                ExprKind::Annotated(operand, self.each(children_of_kind(node, Kind::Annotation), Self::annotation))
            }
            _ => {
                let mut items = vec![];
                written.for_each(|part| self.lay_out(part, &mut items));
                ExprKind::Ascribed(self.operand(operand), Box::new(self.sequence(&items)))
            }
        })
    }

    fn quotation(&mut self, node: Node<'a>) -> Option<ExprKind> {
        if !node.has(Kind::LeftBracket) {
            let inner = Box::new(self.statements_as_expr(node.children(), node.span()));
            return Some(if node.kind() == Kind::Quote { ExprKind::Quote(inner) } else { ExprKind::Splice(inner) });
        }
        let ty = node.parts().last()?;
        let variables = self.block(node.parts().filter(|part| part.kind().is_definition()));
        Some(ExprKind::TypeQuote(variables, Box::new(self.ty(ty))))
    }
}

/// Whether the parser skipped text between the node's children.
pub fn has_skipped(node: Node) -> bool {
    node.has_error() && node.has(Kind::Error)
}

/// The outermost nodes in an XML literal that are Scala.
pub fn embedded_in_xml(literal: Node) -> Vec<Node> {
    let is_markup = |node: Node| matches!(node.kind(), Kind::Other | Kind::XmlPattern);
    sound_parts(literal).flat_map(|part| if is_markup(part) { embedded_in_xml(part) } else { vec![part] }).collect()
}

/// Whether an expression, or an argument, can bear on the type of a definition that it is the right side of.
fn may_give_type(node: Node) -> bool {
    use Kind::*;
    match node.kind() {
        Block => node.only_part().is_some_and(|only| !only.kind().is_definition()),
        Identifier | Selection | Call | TypeApplication | New | Parenthesized => true,
        Wildcard | Ascription | Assignment | Splat => true,
        _ => false,
    }
}

/// The grammar takes the body of `new A(x)(y) { … }` for one more argument.
fn misread_instance(call: Node) -> Option<TemplateParts> {
    let body = call.parts().nth(1).filter(|last| last.kind() == Kind::Block)?;
    let (mut callee, mut arguments) = (call.parts().next()?, vec![]);
    while callee.kind() == Kind::Call {
        arguments.push(callee.child(Kind::Arguments)?);
        callee = callee.parts().next()?;
    }
    let parts = (callee.kind() == Kind::New && !callee.has(Kind::Body)).then(|| callee.children())?;
    let mut template = TemplateParts::of(parts.chain(arguments.into_iter().rev()));
    template.bodies.push(body);
    Some(template)
}
