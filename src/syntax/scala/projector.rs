//! The type lambdas of the kind-projector plugin: `Either[E, *]` and `λ[X => R]`.

use super::operators::{Item, span_of};
use super::{Kind, Lowering, Node};
use crate::source::Span;
use crate::syntax::builder::named;
use crate::syntax::flat::Field;
use crate::syntax::tree::*;

/// The lambda that placeholders make of the application, tuple or function type around them.
pub struct Holes {
    lambda: Option<(ClauseId, ScopeId)>,
    /// Next to `+_` or `-_`, a plain `_` is a placeholder too.
    underscores: bool,
}

impl Holes {
    pub fn close(self, body: Type) -> Type {
        match self.lambda {
            Some((clause, _)) => Type { span: body.span, kind: TypeKind::Lambda(clause, Box::new(body)) },
            None => body,
        }
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn holes(&mut self, args: impl Iterator<Item = Node<'a>>, span: Span, scope: ScopeId) -> Holes {
        let mut holes = Holes { lambda: None, underscores: false };
        for arg in args {
            if self.placeholder(arg, false).is_some() {
                holes.underscores |= self.text(arg).ends_with('_');
                holes.lambda.get_or_insert_with(|| (self.out.add_clause(span), self.out.open(scope, ScopeKind::Block)));
            }
        }
        holes
    }

    /// Reads one of the arguments that `holes` was made from.
    pub(super) fn argument(&mut self, node: Node<'a>, holes: &mut Holes, scope: ScopeId) -> Type {
        let Some((clause, inner)) = holes.lambda else { return self.ty(node, scope) };
        let Some(variance) = self.placeholder(node, holes.underscores) else { return self.ty(node, scope) };
        let name = Ident { name: format!("*{}", self.out.tree[clause].params.len() + 1).into(), span: node.span() };
        let def = self.out.add_type_param(inner, clause, name.clone(), node.span(), variance);
        if let Some(params) = node.child(Kind::TypeArguments) {
            self.own_parameters(def, params, inner);
        }
        named(inner, name)
    }

    fn placeholder(&self, node: Node<'a>, underscores: bool) -> Option<Variance> {
        let is_applied = node.kind() == Kind::GenericType;
        let head = if is_applied { node.children().next()? } else { node };
        if !matches!(head.kind(), Kind::TypeIdentifier | Kind::Wildcard) {
            return None;
        }
        let (variance, name) = split_variance(self.text(head));
        let is_placeholder = match name {
            "*" => !self.is_redefined("*"),
            "_" if underscores => true,
            "_" | "?" => is_applied || variance != Variance::Invariant,
            _ => false,
        };
        // `*[A, B]` is a product of numbers.
        let is_blank =
            |part: Node| part.kind() != Kind::LiteralType && !self.text(part).starts_with(char::is_alphabetic);
        (is_placeholder && node.descendants().all(is_blank)).then_some(variance)
    }

    pub(super) fn is_projector_lambda(&self, head: Node<'a>) -> bool {
        let name = self.text(head);
        matches!(name, "λ" | "Lambda") && !self.is_redefined(name)
    }

    fn is_redefined(&self, name: &str) -> bool {
        let redefined = self.redefined.get_or_init(|| {
            let is_type = |kind| matches!(kind, Kind::Class | Kind::Trait | Kind::EnumCase | Kind::TypeDefinition);
            let statements = self.root.descendants().filter(|node| node.kind() != Kind::StructuralType);
            let defs = statements.filter(|node| node.kind() > Kind::LineComment).flat_map(Node::children);
            let names = defs.filter(|def| is_type(def.kind())).filter_map(|def| def.get(Field::Name));
            names.map(|name| self.text(name)).filter(|name| matches!(*name, "*" | "λ" | "Lambda")).collect()
        });
        redefined.contains(&name)
    }

    /// Reads `λ[params => body]`.
    pub(super) fn projector_lambda(
        &mut self,
        params: &[Item<'a>],
        body: &[Item<'a>],
        span: Span,
        scope: ScopeId,
    ) -> Type {
        let scope = self.out.open(scope, ScopeKind::Block);
        let clause = self.out.add_clause(span_of(params));
        let is_understood = match *params {
            [Item::Operand(list)] if matches!(list.kind(), Kind::ParameterTypes | Kind::TupleType) => {
                self.lambda_parameters(list, clause, scope)
            }
            _ => self.lambda_parameter(params, clause, None, scope).is_some(),
        };
        let kind = if is_understood {
            TypeKind::Lambda(clause, Box::new(self.sequence(body, scope)))
        } else {
            TypeKind::Unsupported(Construct::Experimental, vec![])
        };
        Type { span, kind }
    }

    fn lambda_parameters(&mut self, list: Node<'a>, clause: ClauseId, scope: ScopeId) -> bool {
        list.parts().all(|param| self.lambda_parameter(&self.items(param), clause, None, scope).is_some())
            && !self.out.tree[clause].params.is_empty()
    }

    /// Reads a type as the parameter that it spells: `A`, `+[A]`, `F[_]`, `A <: B`, or one in backquotes.
    fn lambda_parameter(
        &mut self,
        items: &[Item<'a>],
        clause: ClauseId,
        variance: Option<Variance>,
        scope: ScopeId,
    ) -> Option<()> {
        let (&Item::Operand(node), bounds) = items.split_first()? else { return None };
        let params = node.child(Kind::TypeArguments);
        let head = if node.kind() == Kind::GenericType { node.children().next()? } else { node };
        if !matches!(head.kind(), Kind::TypeIdentifier | Kind::Wildcard) {
            return None;
        }
        let (marked, spelling) = split_variance(self.text(head).trim_matches('`'));
        if spelling.is_empty() && bounds.is_empty() {
            return self.lambda_parameter(&self.items(params?.only_part()?), clause, Some(marked), scope);
        }
        let (spelling, upper) = self.quoted_bound(spelling, "<:", head.span(), scope)?;
        let (spelling, lower) = self.quoted_bound(spelling, ">:", head.span(), scope)?;
        if spelling.contains(['[', ' ']) || !(bounds.is_empty() || self.starts_bounds(bounds)) {
            return None;
        }
        let name = Ident { name: spelling.into(), span: head.span() };
        let def = self.out.add_type_param(scope, clause, name, span_of(items), variance.unwrap_or(marked));
        let scope = params.map_or(Some(scope), |params| self.own_parameters(def, params, scope))?;
        let (lower, upper) = if bounds.is_empty() { (lower, upper) } else { self.interval(bounds, scope) };
        let def = self.out.type_def(def);
        (def.lower, def.upper) = (lower.map(Box::new), upper.map(Box::new));
        Some(())
    }

    /// Splits a bound off a parameter in backquotes. That text was not parsed, so only a path is understood.
    fn quoted_bound(&self, text: &'a str, sign: &str, span: Span, scope: ScopeId) -> Option<(&'a str, Option<Type>)> {
        let Some((rest, bound)) = text.split_once(sign) else { return Some((text, None)) };
        let is_name =
            |name: &str| !name.is_empty() && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_');
        let segment = |name: &str| is_name(name).then(|| Ident { name: name.into(), span });
        let segments = bound.trim().split('.').map(segment).collect::<Option<_>>()?;
        Some((rest.trim(), Some(Type { span, kind: TypeKind::Name(self.rooted(segments, scope, span)) })))
    }

    /// Gives a parameter of higher kind its own parameters, and returns their scope.
    fn own_parameters(&mut self, def: DefId, list: Node<'a>, owner: ScopeId) -> Option<ScopeId> {
        let scope = self.out.open(owner, ScopeKind::Signature(def));
        let clause = self.out.add_clause(list.span());
        self.out.type_def(def).params = Some(clause);
        self.lambda_parameters(list, clause, scope).then_some(scope)
    }
}

fn split_variance(name: &str) -> (Variance, &str) {
    match name.as_bytes() {
        [b'+', ..] => (Variance::Covariant, name[1..].trim_start()),
        [b'-', ..] => (Variance::Contravariant, name[1..].trim_start()),
        _ => (Variance::Invariant, name),
    }
}
