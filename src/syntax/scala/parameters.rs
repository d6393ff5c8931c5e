//! Clauses of type parameters and of value parameters.

use super::{Kind, Lowering, Node, sound_parts};
use crate::source::Span;
use crate::syntax::flat::{Field, Kinds};
use crate::syntax::tree::*;
use crate::syntax::{Ident, Variance};

impl<'a> Lowering<'a> {
    /// Those among a definition's children, in order.
    pub(super) fn clauses(&mut self, node: Node<'a>) -> Vec<Clause> {
        let lists = node.children().filter(|child| matches!(child.kind(), Kind::TypeParameters | Kind::Parameters));
        self.each(lists, |this, list| match list.kind() {
            Kind::TypeParameters => Clause::Types(this.type_clause(list)),
            _ => Clause::Values(this.value_clause(list)),
        })
    }

    pub(super) fn value_clause(&mut self, list: Node<'a>) -> ValueClause {
        let passing = match (list.has(Kind::Using), list.has(Kind::Implicit)) {
            (true, _) => Passing::Using,
            (false, true) => Passing::Implicit,
            (false, false) => Passing::Explicit,
        };
        let params = self.each(sound_parts(list), |this, param| {
            // In `class C(using Context)`, the grammar takes the type for a name.
            let is_type = param.kind() == Kind::Parameter && param.get(Field::Type).is_none();
            this.param(param.get(Field::Name).filter(|_| is_type).unwrap_or(param))
        });
        ValueClause { span: list.span(), passing, params }
    }

    /// A parameter, or the type alone of one that has no name.
    pub(super) fn param(&mut self, node: Node<'a>) -> Param {
        if node.kind() != Kind::Parameter {
            return Param::new(node.span(), None, Some(self.ty(node)));
        }
        let keyword = node.children().find_map(|child| match child.kind() {
            Kind::ValKeyword => Some(ValueKeyword::Val),
            Kind::VarKeyword => Some(ValueKeyword::Var),
            _ => None,
        });
        Param {
            span: node.span(),
            mods: self.mods(node),
            keyword,
            name: self.name(node),
            ty: node.get(Field::Type).map(|ty| self.ty(ty)),
            default: self.right_side(node).map(Box::new),
        }
    }

    /// The type parameters of a definition, or of a type lambda.
    pub(super) fn type_clause(&mut self, node: Node<'a>) -> TypeClause {
        let end = node
            .child(Kind::Arrow)
            .map_or(node.span().end, |arrow| self.text[..arrow.span().start as usize].trim_end().len() as u32);
        let children = node.children().take_while(|child| child.kind() != Kind::Arrow);
        let mut params: Vec<TypeParam> =
            Vec::with_capacity(1 + children.clone().filter(|child| child.kind() == Kind::Comma).count());
        let mut annotations = vec![];
        for child in children.filter(|child| !child.kind().is_token()) {
            let (variance, def) = match child.kind() {
                Kind::Annotation => {
                    annotations.push(self.annotation(child));
                    continue;
                }
                Kind::VariantParameter => {
                    let mut def = TypeDef::unbounded(self.name_or_none(child));
                    child.children().for_each(|bound| self.add_bound(bound, &mut def));
                    (if child.has(Kind::Minus) { Variance::Contravariant } else { Variance::Covariant }, def)
                }
                Kind::TypeLambda => {
                    let upper = Some(Box::new(self.misread(child.span())));
                    (Variance::Invariant, TypeDef { upper, ..TypeDef::unbounded(Ident::anonymous(child.span())) })
                }
                _ if child.field() == Field::Name => (Variance::Invariant, TypeDef::unbounded(self.ident(child))),
                // The grammar has no node for an invariant parameter, whose bounds follow its name.
                _ => {
                    if let Some(last) = params.last_mut() {
                        self.add_bound(child, &mut last.def);
                        last.span.end = child.span().end;
                    }
                    continue;
                }
            };
            params.push(TypeParam { span: child.span(), annotations: std::mem::take(&mut annotations), variance, def });
        }
        TypeClause { span: Span { start: node.span().start, end }, params }
    }
}
