//! A document's definitions, nested, for an editor.

use super::{
    Binding, Block, ClassKeyword, Definition, DefinitionKind, Expr, ExprKind, GivenBody, Ident, Statement, Template,
    ValueKeyword, parse,
};
use crate::source::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OutlineItem {
    /// Never empty
    pub name: String,
    pub kind: OutlineKind,
    pub span: Span,
    pub name_span: Span,
    pub children: Vec<OutlineItem>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutlineKind {
    Package,
    Class,
    Trait,
    Object,
    Enum,
    EnumCase,
    Type,
    Method,
    Value,
    Variable,
    Given,
    Extension,
}

/// A client may refuse JSON that is nested much deeper, and no outline that a person reads is this deep.
const MAX_NESTING: usize = 50;

/// A text that is past the parser's limits has no outline. The members of a refinement belong to a type,
/// and not to the document.
pub fn outline(text: &str) -> Vec<OutlineItem> {
    let mut level = Level { items: vec![], nesting: 0 };
    if let Ok(file) = parse(text) {
        level.block(&file.statements);
    }
    level.items
}

/// The children of one item.
struct Level {
    items: Vec<OutlineItem>,
    nesting: usize,
}

impl Level {
    fn add(&mut self, name: &Ident, kind: OutlineKind, span: Span, fill: impl FnOnce(&mut Self)) {
        if name.name.trim().is_empty() {
            return fill(self);
        }
        let mut inner = Self { items: vec![], nesting: self.nesting + 1 };
        if inner.nesting < MAX_NESTING {
            fill(&mut inner);
        }
        let (name, name_span) = (name.name.trim().to_owned(), name.span);
        self.items.push(OutlineItem { name, kind, span, name_span, children: inner.items });
    }

    fn block(&mut self, block: &Block) {
        for statement in &block.statements {
            match statement {
                Statement::Package(package) => {
                    let (Some(body), Some(first)) = (&package.body, package.name.first()) else { continue };
                    let dotted = package.name.iter().map(|it| it.name.as_str()).collect::<Vec<_>>().join(".");
                    let span = package.name.iter().fold(first.span, |span, segment| span.to(segment.span));
                    let name = Ident { name: dotted.into(), span };
                    self.add(&name, OutlineKind::Package, package.span, |inner| inner.block(body));
                }
                Statement::Extension(extension) => {
                    let (keyword, start) = ("extension", extension.span.start as usize);
                    let name = Ident { name: keyword.into(), span: Span::new(start, start + keyword.len()) };
                    self.add(&name, OutlineKind::Extension, extension.span, |inner| inner.block(&extension.members));
                }
                Statement::Definition(definition) => self.definition(definition),
                Statement::Expr(expr) => self.expr(expr),
                Statement::Import(_) | Statement::Export(_) => {}
            }
        }
    }

    fn definition(&mut self, &Definition { span, ref kind, .. }: &Definition) {
        match kind {
            DefinitionKind::Class(class) => {
                let kind = match class.keyword {
                    ClassKeyword::Class => OutlineKind::Class,
                    ClassKeyword::Trait => OutlineKind::Trait,
                    ClassKeyword::Object | ClassKeyword::PackageObject => OutlineKind::Object,
                    ClassKeyword::Enum => OutlineKind::Enum,
                    ClassKeyword::EnumCase => OutlineKind::EnumCase,
                };
                self.add(&class.name, kind, span, |inner| inner.template(&class.template));
            }
            DefinitionKind::Given(given) => {
                let keyword = Ident { name: "given".into(), span: given.keyword };
                let name = given.name.as_ref().unwrap_or(&keyword);
                self.add(name, OutlineKind::Given, span, |inner| match &given.body {
                    GivenBody::Alias(_, right) => inner.exprs(right),
                    GivenBody::Instance(template) => inner.template(template),
                });
            }
            DefinitionKind::Value(value) => {
                let Binding::Names(names) = &value.left else { return self.exprs(&value.right) };
                let kind = if value.keyword == ValueKeyword::Var { OutlineKind::Variable } else { OutlineKind::Value };
                let mut right = value.right.as_ref();
                names.iter().for_each(|name| self.add(name, kind, span, |inner| inner.exprs(right.take())));
            }
            DefinitionKind::Method(method) => {
                self.add(&method.name, OutlineKind::Method, span, |inner| inner.exprs(&method.right));
            }
            DefinitionKind::Type(def) => self.add(&def.name, OutlineKind::Type, span, |_| {}),
        }
    }

    fn template(&mut self, template: &Template) {
        self.exprs(template.parents.iter().flat_map(|parent| &parent.arguments).flat_map(|list| &list.args));
        template.bodies.iter().for_each(|body| self.block(&body.members));
    }

    fn exprs<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) {
        exprs.into_iter().for_each(|expr| self.expr(expr));
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Block(block) => self.block(block),
            ExprKind::New(template) => self.template(template),
            _ => expr.for_each_operand(|operand| self.expr(operand)),
        }
    }
}
