//! Sequences of statements: files, packages, templates and blocks.

use super::{Kind, Lowering, Node, children_of_kind};
use crate::syntax::flat::{Field, Kinds};
use crate::syntax::tree::*;

impl<'a> Lowering<'a> {
    pub(super) fn file(&mut self, root: Node<'a>) -> Block {
        if root.kind() == Kind::Error { self.block(std::iter::once(root)) } else { self.block(root.children()) }
    }

    pub(super) fn block(&mut self, nodes: impl Iterator<Item = Node<'a>> + Clone) -> Block {
        if self.damage.is_none() {
            return self.unsifted_block(nodes);
        }
        let (certain, is_whole) = self.damage.certain_statements(nodes);
        let mut block = Block { statements: vec![], is_damaged: !is_whole };
        for node in certain {
            if node.kind().is_definition() && !self.damage.spares(node) {
                self.damage.give_up(node.span());
                block.is_damaged = true;
            } else {
                self.statement(node, &mut block);
            }
        }
        block
    }

    /// The statements of an expression. Where they write no type, misplacing one can do no harm.
    pub(super) fn local_block(&mut self, nodes: impl Iterator<Item = Node<'a>> + Clone) -> Block {
        if nodes.clone().any(Node::may_write_type) { self.block(nodes) } else { self.unsifted_block(nodes) }
    }

    fn unsifted_block(&mut self, nodes: impl Iterator<Item = Node<'a>> + Clone) -> Block {
        let nodes = nodes.filter(|node| !node.kind().is_token());
        let mut block = Block { statements: Vec::with_capacity(nodes.clone().count()), is_damaged: false };
        let is_statement = |node: &Node| node.kind() != Kind::SelfType;
        let spans = nodes.clone().filter(is_statement).map(Node::span);
        spans.clone().zip(spans.skip(1)).for_each(|(first, second)| self.check_border(first, second));
        nodes.for_each(|node| self.statement(node, &mut block));
        block
    }

    fn statement(&mut self, node: Node<'a>, block: &mut Block) {
        let statement = match node.kind() {
            Kind::SelfType => return,
            Kind::Import | Kind::Export => return self.imports(node, block),
            Kind::EnumCases => return self.enum_cases(node, block),
            Kind::Package => Statement::Package(Box::new(self.package(node))),
            Kind::Extension => Statement::Extension(Box::new(self.extension(node))),
            Kind::Class | Kind::Trait | Kind::Object => return self.class_and_stray_block(node, block),
            kind if kind.is_definition() => match self.definition(node) {
                Some(definition) => Statement::Definition(Box::new(definition)),
                None => return block.is_damaged = true,
            },
            _ => Statement::Expr(self.expr(node)),
        };
        block.statements.push(statement);
    }

    fn package(&mut self, node: Node<'a>) -> Package {
        let name = node.get(Field::Name).into_iter().flat_map(Node::parts).map(|it| self.ident(it)).collect();
        Package { span: node.span(), name, body: node.child(Kind::Body).map(|body| self.block(body.children())) }
    }

    fn enum_cases(&mut self, group: Node<'a>, block: &mut Block) {
        if self.damage.touches(group.span()) {
            return block.is_damaged = true;
        }
        let mods = self.mods(group);
        for case in children_of_kind(group, Kind::EnumCase) {
            let kind = DefinitionKind::Class(self.class(case, ClassKeyword::EnumCase));
            let definition = Definition { span: case.span(), mods: mods.clone(), kind };
            block.statements.push(Statement::Definition(Box::new(definition)));
        }
    }

    fn extension(&mut self, node: Node<'a>) -> Extension {
        let clauses = self.clauses(node);
        let mut members = Block::default();
        for child in node.parts() {
            match child.kind() {
                Kind::TypeParameters | Kind::Parameters => {}
                Kind::Function if self.damage.spares(child) => self.statement(child, &mut members),
                Kind::Import | Kind::Export => self.statement(child, &mut members),
                _ => members.is_damaged |= self.damage.touches(child.span()),
            }
        }
        Extension { span: node.span(), clauses, members }
    }

    fn imports(&mut self, node: Node<'a>, block: &mut Block) {
        let statement = if node.kind() == Kind::Export { Statement::Export } else { Statement::Import };
        let children: Vec<_> = node.children().collect();
        let expressions = children.split(|child| child.kind() == Kind::Comma);
        block.statements.extend(expressions.filter_map(|nodes| self.import(nodes)).map(statement));
    }

    fn import(&mut self, nodes: &[Node<'a>]) -> Option<Import> {
        let span = nodes.first()?.span().to(nodes.last()?.span());
        let length = nodes.iter().position(|node| node.kind() != Kind::Identifier).unwrap_or(nodes.len() - 1);
        let (prefix, rest) = nodes.split_at(length);
        let mut from = Box::new(Path { span, root: Root::None, segments: Default::default() });
        prefix.iter().for_each(|&segment| from.push(self.ident(segment)));
        let selectors = match rest[0].kind() {
            Kind::Selectors => self.selectors(rest[0].children()),
            _ => self.selectors(rest.iter().copied()),
        };
        Some(Import { span, from, selectors })
    }

    fn selectors(&mut self, nodes: impl Iterator<Item = Node<'a>>) -> Vec<Selector> {
        let (mut nodes, mut selectors) = (nodes.peekable(), Vec::with_capacity(1));
        while let Some(node) = nodes.next() {
            selectors.push(match (node.kind(), self.text(node)) {
                (Kind::GivenKeyword | Kind::NamespaceWildcard | Kind::Identifier, "given") => {
                    Selector::Given(nodes.next_if(|next| !next.kind().is_token()).map(|ty| Box::new(self.ty(ty))))
                }
                (Kind::NamespaceWildcard, _) | (Kind::Identifier, "*") => Selector::Wildcard,
                (Kind::Identifier, _) => Selector::Name(self.ident(node)),
                (Kind::Renaming, _) => {
                    let mut names = node.parts().map(|part| self.ident(part));
                    let Some(name) = names.next() else { continue };
                    match names.next().filter(|alias| alias.name != "_") {
                        Some(alias) => Selector::Renamed(name, alias),
                        None => Selector::Hidden(name),
                    }
                }
                _ => continue,
            });
        }
        selectors
    }
}
