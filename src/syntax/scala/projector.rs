//! The notation `λ[X => R]` of the kind-projector plugin, whose parameters are spelled as types.

use super::operators::{Item, parameter_list, span_of};
use super::{Kind, Lowering, Node};
use crate::source::Span;
use crate::syntax::tree::*;
use crate::syntax::{Ident, Variance};

impl<'a> Lowering<'a> {
    pub(super) fn projector_lambda(&mut self, head: Node<'a>, args: Node<'a>) -> Option<ProjectorLambda> {
        let function = args.only_part().filter(|arg| arg.kind() == Kind::FunctionType)?;
        let marker = Some(self.ident(head)).filter(ProjectorLambda::is_marker)?;
        let items = self.items(function);
        let arrow = items.iter().position(|item| matches!(item, Item::Arrow(_)))?;
        let (params, body) = (&items[..arrow], &items[arrow + 1..]);
        let clause = match parameter_list(params) {
            Some(list) => self.spelled_clause(list),
            None => self.spelled_param(params).map(|only| TypeClause { span: span_of(params), params: vec![only] }),
        };
        // `A <: B` is no type, and is no fault here.
        let mark = self.damage.mark();
        let params = self.parameter_types(params);
        self.damage.forgive(mark);
        Some(ProjectorLambda { marker, clause, params, body: self.sequence(body), argument: function.span() })
    }

    fn spelled_clause(&mut self, list: Node<'a>) -> Option<TypeClause> {
        let params: Vec<_> = list.parts().map(|param| self.spelled_param(&self.items(param))).collect::<Option<_>>()?;
        (!params.is_empty()).then_some(TypeClause { span: list.span(), params })
    }

    /// Reads a type as the parameter that it spells: `A`, `+[A]`, `F[_]`, `A <: B`, or one in backquotes.
    fn spelled_param(&mut self, items: &[Item<'a>]) -> Option<TypeParam> {
        let (&Item::Operand(node), bounds) = items.split_first()? else { return None };
        let own_params = node.child(Kind::TypeArguments);
        let head = if node.kind() == Kind::GenericType { node.children().next()? } else { node };
        if !matches!(head.kind(), Kind::TypeIdentifier | Kind::Wildcard) {
            return None;
        }
        let (variance, spelling) = Variance::split(self.text(head).trim_matches('`'));
        if spelling.is_empty() && bounds.is_empty() {
            return Some(TypeParam { variance, ..self.spelled_param(&self.items(own_params?.only_part()?))? });
        }
        let (spelling, upper) = quoted_bound(spelling, "<:", head.span())?;
        let (spelling, lower) = quoted_bound(spelling, ">:", head.span())?;
        if spelling.contains(['[', ' ']) || !(bounds.is_empty() || self.starts_bounds(bounds)) {
            return None;
        }
        let params = if let Some(list) = own_params { Some(self.spelled_clause(list)?) } else { None };
        let (lower, upper) = if bounds.is_empty() { (lower, upper) } else { self.interval(bounds) };
        let name = Ident { name: spelling.into(), span: head.span() };
        let def = TypeDef { params, lower, upper, ..TypeDef::unbounded(name) };
        Some(TypeParam { span: span_of(items), annotations: vec![], variance, def })
    }
}

/// Splits a bound off a parameter in backquotes. That text was not parsed, so only a path is understood.
fn quoted_bound<'t>(text: &'t str, sign: &str, span: Span) -> Option<(&'t str, Option<Box<Type>>)> {
    let Some((rest, bound)) = text.split_once(sign) else { return Some((text, None)) };
    let is_name = |name: &str| !name.is_empty() && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_');
    let segment = |name: &str| is_name(name).then(|| Ident { name: name.into(), span });
    let segments = bound.trim().split('.').map(segment).collect::<Option<_>>()?;
    let kind = TypeKind::Name(Path { span, root: Root::None, segments });
    Some((rest.trim(), Some(Box::new(Type { span, kind }))))
}
