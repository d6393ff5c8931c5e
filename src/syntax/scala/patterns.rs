//! Patterns.

use super::expressions::embedded_in_xml;
use super::{Kind, Lowering, Node, precedence, sound_parts};
use crate::syntax::Ident;
use crate::syntax::flat::Field;
use crate::syntax::tree::*;

impl<'a> Lowering<'a> {
    pub(super) fn pattern(&mut self, node: Node<'a>) -> Pattern {
        if node.kind() == Kind::TuplePattern
            && let Some(only) = node.only_part().filter(|only| only.kind() != Kind::NamedPattern)
        {
            return self.pattern(only);
        }
        let kind = self.sound_pattern(node).unwrap_or_else(|| {
            let parts = sound_parts(node).filter(|_| node.kind() != Kind::Error);
            PatternKind::Damaged(self.each(parts, Self::pattern))
        });
        Pattern { span: node.span(), kind }
    }

    fn subpattern(&mut self, node: Node<'a>) -> Box<Pattern> {
        Box::new(self.pattern(node))
    }

    fn sound_pattern(&mut self, node: Node<'a>) -> Option<PatternKind> {
        let mut parts = sound_parts(node);
        let (first, second) = (parts.next(), parts.next());
        Some(match (node.kind(), first, second) {
            (Kind::Wildcard, ..) => PatternKind::Wildcard,
            (Kind::Identifier, ..) if self.ident(node).is_variable() => PatternKind::Variable(self.ident(node)),
            (Kind::Identifier | Kind::StableIdentifier, ..) => {
                PatternKind::Value(Box::new(Expr { span: node.span(), kind: ExprKind::Path(self.path(node)?) }))
            }
            (Kind::Literal | Kind::Null | Kind::Unit, ..) => PatternKind::Value(self.operand(node)),
            (Kind::TypedPattern, Some(inner), Some(ty)) => {
                // Before `:`, a name is a variable however it is spelled.
                let inner = match inner.kind() {
                    Kind::Identifier => Pattern { span: inner.span(), kind: PatternKind::Variable(self.ident(inner)) },
                    _ => self.pattern(inner),
                };
                PatternKind::Typed(Box::new(inner), Box::new(self.ty(ty)))
            }
            (Kind::GivenPattern, Some(ty), _) => PatternKind::Given(Box::new(self.ty(ty))),
            (Kind::CapturePattern, Some(name), Some(inner)) => match name.kind() {
                Kind::Wildcard => self.pattern(inner).kind,
                _ => PatternKind::Bind(self.ident(name), self.subpattern(inner)),
            },
            (Kind::NamedPattern, Some(name), Some(inner)) => {
                PatternKind::Named(self.ident(name), self.subpattern(inner))
            }
            (Kind::ExtractorPattern, Some(extractor), _) => {
                let path = self.path(extractor)?;
                let type_args = self.each(node.child(Kind::TypeArguments).into_iter().flat_map(Node::parts), Self::ty);
                let args = sound_parts(node).skip(1).filter(|part| part.kind() != Kind::TypeArguments);
                PatternKind::Extractor(Box::new(Extractor { path, type_args, args: self.each(args, Self::pattern) }))
            }
            (Kind::InfixPattern, ..) => self.infix_pattern(node)?,
            (Kind::TuplePattern, ..) => PatternKind::Tuple(self.each(sound_parts(node), Self::pattern)),
            (Kind::AlternativePattern, Some(left), Some(right)) => {
                PatternKind::Alternative(self.subpattern(left), self.subpattern(right))
            }
            (Kind::RepeatedPattern, Some(inner), _) => PatternKind::Repeated(self.subpattern(inner)),
            (Kind::XmlPattern, ..) => PatternKind::Xml(self.each(embedded_in_xml(node).into_iter(), Self::pattern)),
            (Kind::Quote | Kind::Interpolated, ..) => {
                let mut type_variables = vec![];
                self.add_type_variables(node, &mut type_variables);
                PatternKind::Quoted(Box::new(Quoted {
                    expr: self.expr(node),
                    variables: self.holes(node),
                    type_variables,
                }))
            }
            _ => return None,
        })
    }

    /// The grammar nests every operator to the left, and may take `|` for one.
    fn infix_pattern(&mut self, mut node: Node<'a>) -> Option<PatternKind> {
        let mut rest = vec![];
        while node.kind() == Kind::InfixPattern {
            rest.push((node.get(Field::Operator)?, sound_parts(node).nth(2)?));
            node = sound_parts(node).next()?;
        }
        // The name in `all @ head :: tail` is that of the whole.
        let (first, name) = match self.pattern(node) {
            Pattern { kind: PatternKind::Bind(name, inner), .. } if node.kind() == Kind::CapturePattern => {
                (*inner, Some(name))
            }
            first => (first, None),
        };
        let rest = rest.into_iter().rev().map(|(operator, operand)| (self.ident(operator), self.pattern(operand)));
        let join = |left: Pattern, operator: Ident, right: Pattern| {
            let (span, left, right) = (left.span.to(right.span), Box::new(left), Box::new(right));
            let kind = match operator.name.as_str() {
                "|" => PatternKind::Alternative(left, right),
                _ => PatternKind::Infix(left, operator, right),
            };
            Pattern { span, kind }
        };
        let whole = precedence::group(first, rest, join);
        Some(match name {
            Some(name) => PatternKind::Bind(name, Box::new(whole)),
            None => whole.kind,
        })
    }

    /// The variables of `$x` and `${ … }` in a quoted or interpolated pattern.
    fn holes(&self, pattern: Node<'a>) -> Vec<Ident> {
        let (mut variables, mut splice_end) = (vec![], 0);
        for node in pattern.descendants() {
            let mut span = node.span();
            if matches!(node.kind(), Kind::Splice | Kind::Interpolation) {
                splice_end = splice_end.max(span.end);
            } else if node.kind() == Kind::Identifier {
                let is_spliced = self.text(node).starts_with('$');
                span.start += u32::from(is_spliced);
                let name = Ident { name: self.text[span.range()].into(), span };
                variables
                    .extend(Some(name).filter(|name| (is_spliced || span.end <= splice_end) && name.is_variable()));
            }
        }
        variables
    }
}
