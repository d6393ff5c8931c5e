//! Classes, traits and objects, named or anonymous.

use super::{Kind, Lowering, Node};
use crate::source::Span;
use crate::syntax::builder::{OpenClass, anonymous, damaged};
use crate::syntax::flat::{Field, Kinds};
use crate::syntax::tree::*;

/// What follows `extends`, `new` or a given's signature, however the grammar grouped it.
#[derive(Default)]
pub struct Template<'a> {
    pub parents: Vec<Node<'a>>,
    pub arguments: Vec<Node<'a>>,
    pub bodies: Vec<Node<'a>>,
}

impl<'a> Template<'a> {
    pub fn of(nodes: impl Iterator<Item = Node<'a>>) -> Self {
        let mut template = Self::default();
        nodes.for_each(|node| template.add(node));
        template
    }

    fn add(&mut self, node: Node<'a>) {
        match node.kind() {
            Kind::Extends | Kind::CompoundType | Kind::AppliedConstructor => {
                node.children().for_each(|part| self.add(part));
            }
            Kind::Arguments => self.arguments.push(node),
            Kind::Body | Kind::StructuralType | Kind::EarlyDefinitions => self.bodies.push(node),
            kind if kind.is_token() => {}
            _ => self.parents.push(node),
        }
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn class(&mut self, node: Node<'a>, owner: ScopeId, form: ClassForm) -> OpenClass {
        let class = self.out.add_class(owner, self.name(node), node.span(), self.modifiers(node), form);
        self.class_definition(node, class);
        class
    }

    /// Reads all that follows a class's name.
    pub(super) fn class_definition(&mut self, node: Node<'a>, class: OpenClass) {
        if let Some(clause) = node.child(Kind::TypeParameters) {
            self.out.class(class.def).type_params = Some(self.clause(clause, class.signature));
        }
        let mut are_fields = self.out.def(class.def).modifiers.is_case;
        for list in node.children().filter(|child| child.kind() == Kind::Parameters) {
            let (implicit, own) = (list.has(Kind::Implicit), self.out.class(class.def));
            own.is_curried |= !implicit && !own.params.is_empty();
            for param in list.parts().filter(|param| param.kind() != Kind::Error) {
                self.class_parameter(param, class, implicit, are_fields && !implicit);
            }
            are_fields &= implicit;
        }
        let template = Template::of(node.children().filter(|child| matches!(child.kind(), Kind::Extends | Kind::Body)));
        self.template(&template, class, node.span());
    }

    fn class_parameter(&mut self, node: Node<'a>, class: OpenClass, implicit: bool, is_field: bool) {
        // In `class C(using Context)`, the grammar takes the type for a name.
        let is_type = node.kind() == Kind::Parameter && node.get(Field::Type).is_none();
        let node = node.get(Field::Name).filter(|_| is_type).unwrap_or(node);
        let param = self.parameter(node, class.signature, implicit);
        self.out.term(param).form = if node.has(Kind::VarKeyword) { TermForm::Var } else { TermForm::Val };
        if !(is_field || node.has(Kind::ValKeyword) || node.has(Kind::VarKeyword)) {
            self.out.def(param).modifiers.access = Access::ObjectPrivate;
        }
        self.out.class(class.def).params.push(param);
    }

    pub(super) fn anonymous_class(&mut self, template: &Template<'a>, owner: ScopeId, span: Span) -> DefId {
        let class = self.out.add_class(owner, anonymous(span), span, Modifiers::default(), ClassForm::Anonymous);
        self.template(template, class, span);
        class.def
    }

    /// Reads the parents and the members of a class whose whole definition is at `span`.
    pub(super) fn template(&mut self, template: &Template<'a>, class: OpenClass, span: Span) {
        self.out.class(class.def).parents = template.parents.iter().map(|&ty| self.ty(ty, class.signature)).collect();
        for &arguments in &template.arguments {
            self.expression(arguments, class.signature);
        }
        let header = Span { end: template.bodies.last().map_or(span.end, |body| body.span().start), ..span };
        if self.damage.touches(header) || template.bodies.is_empty() && self.damage.trails(span) {
            self.out.class(class.def).parents.push(damaged(Span::at(header.end)));
            self.out.scope(class.signature).damaged = true;
        }
        // Recovery may have closed the class too early, or too late.
        self.out.scope(class.body).damaged |= self.damage.follows(span);
        for &body in &template.bodies {
            self.members(body, class);
        }
    }

    pub(super) fn members(&mut self, body: Node<'a>, class: OpenClass) {
        match body.parts().next() {
            Some(first) if first.kind() == Kind::SelfType => {
                let mut parts = first.parts();
                let name = parts.next().filter(|&name| !matches!(self.text(name), "this" | "_"));
                self.out.class(class.def).self_name = name.map(|name| self.ident(name).name);
                self.out.class(class.def).self_type = parts.next().map(|ty| self.ty(ty, class.signature).into());
            }
            Some(first) if !first.kind().is_definition() && self.damage.touches(first.span()) => {
                self.out.class(class.def).self_type = Some(damaged(Span::at(first.span().start)).into());
            }
            _ => {}
        }
        self.statements(body.children(), class.body);
    }
}
