//! Types that are made with operators and arrows.
//!
//! The grammar nests infix types with no regard to precedence, and takes a wildcard's bounds, and
//! sometimes an arrow, for operators too. So such a type is laid out flat and grouped again.

use super::{Kind, Lowering, Node, precedence};
use crate::source::Span;
use crate::syntax::Ident;
use crate::syntax::flat::Field;
use crate::syntax::tree::*;

#[derive(Clone, Copy)]
pub enum Item<'a> {
    Operand(Node<'a>),
    Operator(Node<'a>),
    /// `=>`, `?=>` or `=>>`
    Arrow(Node<'a>),
    /// The type parameters of a type lambda or a polymorphic function
    Binder(Node<'a>),
}

impl<'a> Item<'a> {
    fn node(self) -> Node<'a> {
        let (Self::Operand(node) | Self::Operator(node) | Self::Arrow(node) | Self::Binder(node)) = self;
        node
    }
}

pub fn span_of(items: &[Item]) -> Span {
    let ends = items.first().zip(items.last());
    ends.map_or(Span::default(), |(first, last)| first.node().span().to(last.node().span()))
}

impl<'a> Lowering<'a> {
    pub(super) fn items(&self, node: Node<'a>) -> Vec<Item<'a>> {
        let mut items = vec![];
        self.lay_out(node, &mut items);
        items
    }

    pub(super) fn lay_out(&self, node: Node<'a>, items: &mut Vec<Item<'a>>) {
        match node.kind() {
            _ if node.field() == Field::Operator && matches!(self.text(node), "=>" | "⇒" | "?=>" | "=>>") => {
                items.push(Item::Arrow(node));
            }
            _ if node.field() == Field::Operator => items.push(Item::Operator(node)),
            Kind::Arrow => items.push(Item::Arrow(node)),
            // Without capture checking, `->` is a name like any other.
            Kind::PureArrow => items.push(Item::Operator(node)),
            Kind::TypeParameters => items.push(Item::Binder(node)),
            Kind::TypeLambda => {
                items.push(Item::Binder(node));
                let rest = node.children().skip_while(|child| child.kind() != Kind::Arrow);
                rest.for_each(|child| self.lay_out(child, items));
            }
            Kind::ParameterTypes if node.has(Kind::LeftParen) => items.push(Item::Operand(node)),
            Kind::InfixType | Kind::FunctionType | Kind::ParameterTypes => {
                node.children().for_each(|child| self.lay_out(child, items));
            }
            _ => items.push(Item::Operand(node)),
        }
    }

    /// Reads a type that has been laid out.
    pub(super) fn sequence(&mut self, items: &[Item<'a>]) -> Type {
        self.group(items).unwrap_or_else(|| self.misread(span_of(items)))
    }

    fn group(&mut self, items: &[Item<'a>]) -> Option<Type> {
        let kind = match *items {
            [Item::Operand(node)] => return Some(self.ty(node)),
            [Item::Binder(clause), Item::Arrow(arrow), ref body @ ..] => {
                let binder = if self.is_lambda_arrow(arrow) { TypeKind::Lambda } else { TypeKind::Polymorphic };
                binder(self.type_clause(clause), Box::new(self.sequence(body)))
            }
            [Item::Operand(first), ref bounds @ ..] if self.is_wildcard(first) && self.starts_bounds(bounds) => {
                let (lower, upper) = self.interval(bounds);
                TypeKind::Wildcard { is_underscore: self.text(first) == "_", lower, upper }
            }
            _ => match items.iter().position(|item| matches!(item, Item::Arrow(_))) {
                Some(arrow) => self.function(&items[..arrow], items[arrow].node(), &items[arrow + 1..])?,
                None => return self.infix(items),
            },
        };
        Some(Type { span: span_of(items), kind })
    }

    /// The parser may have been shown `=> ` in its place.
    fn is_lambda_arrow(&self, arrow: Node<'a>) -> bool {
        self.text[arrow.span().start as usize..].starts_with("=>>")
    }

    fn is_operator(&self, item: &Item<'a>, name: &str) -> bool {
        matches!(*item, Item::Operator(operator) if self.text(operator) == name)
    }

    pub(super) fn starts_bounds(&self, items: &[Item<'a>]) -> bool {
        items.first().is_some_and(|first| self.is_operator(first, ">:") || self.is_operator(first, "<:"))
    }

    /// Reads `>: lower <: upper`, of which either half may be absent.
    pub(super) fn interval(&mut self, items: &[Item<'a>]) -> (Option<Box<Type>>, Option<Box<Type>>) {
        let middle = items.iter().position(|item| self.is_operator(item, "<:")).unwrap_or(items.len());
        let mut bound = |half: &[Item<'a>]| half.split_first().map(|(_, bound)| Box::new(self.sequence(bound)));
        (bound(&items[..middle]), bound(&items[middle..]))
    }

    fn function(&mut self, params: &[Item<'a>], arrow: Node<'a>, result: &[Item<'a>]) -> Option<TypeKind> {
        if self.is_lambda_arrow(arrow) {
            return None;
        }
        let contextual = self.text(arrow) == "?=>";
        if let Some(list) = parameter_list(params).filter(|list| list.has(Kind::Parameter)) {
            let params = self.each(list.parts(), Self::param);
            return Some(TypeKind::Dependent { params, result: Box::new(self.sequence(result)), contextual });
        }
        let params = self.parameter_types(params);
        Some(TypeKind::Function { params, result: Box::new(self.sequence(result)), contextual })
    }

    /// Reads what stands before the arrow of a function type.
    pub(super) fn parameter_types(&mut self, items: &[Item<'a>]) -> Vec<Type> {
        match parameter_list(items) {
            Some(list) => self.each(list.parts(), Self::ty),
            None => vec![self.sequence(items)],
        }
    }

    fn infix(&mut self, items: &[Item<'a>]) -> Option<Type> {
        if items.iter().any(|item| item.node().kind() == Kind::CaptureSet) {
            return Some(Type { span: span_of(items), kind: TypeKind::Experimental });
        }
        let (&Item::Operand(first), rest) = items.split_first()? else { return None };
        let is_sound = |pair: &[Item<'a>]| match *pair {
            [Item::Operator(operator), Item::Operand(_)] => {
                !matches!(self.text(operator), "<:" | ">:" | "<%" | "=" | ":" | "#" | "@" | "<-")
            }
            _ => false,
        };
        if !rest.chunks(2).all(is_sound) {
            return None;
        }
        // Beside each operand is its span with any parentheses around it.
        let first = (self.ty(first), first.span());
        let rest = rest.chunks(2).map(|pair| {
            let (operator, operand) = (pair[0].node(), pair[1].node());
            (self.ident(operator), (self.ty(operand), operand.span()))
        });
        let join = |(left, start): (Type, Span), operator: Ident, (right, end): (Type, Span)| {
            let (left, right, span) = (Box::new(left), Box::new(right), start.to(end));
            let is_with = operator.name == "with" && !operator.is_backquoted();
            let kind = if is_with { TypeKind::With(left, right) } else { TypeKind::Infix(left, operator, right) };
            (Type { span, kind }, span)
        };
        Some(precedence::group(first, rest, join).0)
    }
}

/// The parentheses that the items consist of.
pub fn parameter_list<'a>(items: &[Item<'a>]) -> Option<Node<'a>> {
    let [Item::Operand(list)] = *items else { return None };
    matches!(list.kind(), Kind::ParameterTypes | Kind::TupleType | Kind::NamedTupleType).then_some(list)
}
