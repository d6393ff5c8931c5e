//! Classes, traits and objects, named or anonymous.

use super::{Kind, Lowering, Node, children_of_kind, sound_parts};
use crate::source::Span;
use crate::syntax::Depth;
use crate::syntax::flat::{Field, Kinds};
use crate::syntax::tree::*;

/// What follows `extends`, `new` or a given's signature, however the grammar grouped it.
#[derive(Default)]
pub struct TemplateParts<'a> {
    /// Each parent, and then its lists of arguments
    pub header: Vec<Node<'a>>,
    pub bodies: Vec<Node<'a>>,
}

impl<'a> TemplateParts<'a> {
    pub fn of(nodes: impl Iterator<Item = Node<'a>>) -> Self {
        let mut parts = Self::default();
        nodes.for_each(|node| parts.add(node));
        parts
    }

    fn of_class(class: Node<'a>) -> Self {
        Self::of(class.children().filter(|child| matches!(child.kind(), Kind::Extends | Kind::Body)))
    }

    fn add(&mut self, node: Node<'a>) {
        match node.kind() {
            Kind::Extends | Kind::CompoundType | Kind::AppliedConstructor => {
                node.children().for_each(|part| self.add(part));
            }
            Kind::Body | Kind::StructuralType | Kind::EarlyDefinitions => self.bodies.push(node),
            kind if kind.is_token() => {}
            _ => self.header.push(node),
        }
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn class(&mut self, node: Node<'a>, keyword: ClassKeyword) -> ClassDef {
        self.class_of(node, keyword, &TemplateParts::of_class(node), node.span())
    }

    /// The grammar takes braces for the body of the class before them, even after a blank line.
    pub(super) fn class_and_stray_block(&mut self, node: Node<'a>, block: &mut Block) {
        let keyword = match node.kind() {
            Kind::Trait => ClassKeyword::Trait,
            Kind::Object => ClassKeyword::Object,
            _ => ClassKeyword::Class,
        };
        let mut parts = TemplateParts::of_class(node);
        let stray_end = parts.bodies.last().and_then(|&body| self.end_before_blank_line(node, body));
        let stray = parts.bodies.pop_if(|_| stray_end.is_some());
        let span = Span { end: stray_end.unwrap_or(node.span().end), ..node.span() };
        let (mods, kind) = (self.mods(node), DefinitionKind::Class(self.class_of(node, keyword, &parts, span)));
        block.statements.push(Statement::Definition(Box::new(Definition { span, mods, kind })));
        if let Some(stray) = stray {
            let kind = match self.depth {
                Depth::Full => ExprKind::Block(self.block(stray.children())),
                Depth::Declarations => ExprKind::Skipped,
            };
            block.statements.push(Statement::Expr(Expr { span: stray.span(), kind }));
        }
    }

    /// Where a class's header ends, if a blank line stands between it and the braces.
    fn end_before_blank_line(&self, class: Node<'a>, body: Node<'a>) -> Option<u32> {
        let start = body.span().start;
        if !self.text(body).starts_with('{') || body.has(Kind::SelfType) || class.has_error() {
            return None;
        }
        let before = class.descendants().map(Node::span).take_while(|span| span.start < start);
        let end = before.map(|span| span.end).filter(|&end| end <= start).max()?;
        let end = self.text[..end as usize].trim_end().len();
        let mut lines = self.text[end..start as usize].split('\n');
        // The first and the last are the lines of the header and of the brace.
        lines.next().and(lines.next_back())?;
        lines.any(|line| line.trim().is_empty()).then_some(end as u32)
    }

    fn class_of(&mut self, node: Node<'a>, keyword: ClassKeyword, parts: &TemplateParts<'a>, span: Span) -> ClassDef {
        let mut constructor_mods = Mods::default();
        for child in node.children().skip_while(|child| child.field() != Field::Name) {
            self.add_mod(child, &mut constructor_mods);
        }
        let type_params = node.child(Kind::TypeParameters).map(|clause| self.type_clause(clause));
        let clauses = self.each(children_of_kind(node, Kind::Parameters), Self::value_clause);
        let derives = self.each(children_of_kind(node, Kind::Derives).flat_map(sound_parts), Self::ty);
        let template = Template { derives, ..self.template(parts, span) };
        ClassDef { keyword, name: self.name_or_none(node), type_params, constructor_mods, clauses, template }
    }

    /// Reads the parents and the members of a class whose whole definition is at `span`.
    pub(super) fn template(&mut self, parts: &TemplateParts<'a>, span: Span) -> Template {
        let header = Span { end: parts.bodies.last().map_or(span.end, |body| body.span().start), ..span };
        let is_damaged = self.damage.touches(header) || parts.bodies.is_empty() && self.damage.trails(span);
        Template {
            parents: self.constructors(&parts.header),
            derives: vec![],
            bodies: self.each(parts.bodies.iter().copied(), Self::body),
            damaged_header: is_damaged.then_some(header.end),
            is_cut: self.damage.follows(span),
        }
    }

    pub(super) fn parents(&mut self, nodes: impl Iterator<Item = Node<'a>>) -> Vec<Constructor> {
        self.constructors(&TemplateParts::of(nodes).header)
    }

    fn constructors(&mut self, header: &[Node<'a>]) -> Vec<Constructor> {
        let mut parents = Vec::with_capacity(header.len());
        for nodes in header.chunk_by(|_, next| next.kind() == Kind::Arguments) {
            let (class, lists) = match nodes[0].kind() {
                Kind::Arguments => (Type::damaged(Span::at(nodes[0].span().start)), nodes),
                _ => (self.ty(nodes[0]), &nodes[1..]),
            };
            parents.push(Constructor { class, arguments: self.each(lists.iter().copied(), Self::arguments) });
        }
        parents
    }

    pub(super) fn body(&mut self, node: Node<'a>) -> Body {
        let mut body = Body::default();
        match node.parts().next() {
            Some(first) if first.kind() == Kind::SelfType => {
                let mut parts = first.parts();
                let name = parts.next().filter(|&name| !matches!(self.text(name), "this" | "_"));
                body.self_name = name.map(|name| self.ident(name));
                body.self_type = parts.next().map(|ty| Box::new(self.ty(ty)));
            }
            // After `new`, the grammar takes a body that begins with a self type for a function.
            Some(function) if function.kind() == Kind::Lambda && function.has(Kind::Colon) => {
                let name = function.parts().next().filter(|&name| !matches!(self.text(name), "this" | "_"));
                body.self_name = name.map(|name| self.ident(name));
                body.self_type = function.after(Kind::Colon).next().map(|ty| Box::new(self.ty(ty)));
                let later = node.children().filter(|child| child.span().start >= function.span().end);
                return Body { members: self.block(function.after(Kind::Arrow).chain(later)), ..body };
            }
            Some(first) if !first.kind().is_definition() && self.damage.touches(first.span()) => {
                body.self_type = Some(Box::new(Type::damaged(Span::at(first.span().start))));
            }
            _ => {}
        }
        Body { members: self.block(node.children()), ..body }
    }
}
