//! The type lambdas of the kind-projector plugin: `Either[E, *]` and `λ[X => R]`.
//!
//! A program may have a type of its own that is named `*` or `Lambda`, so both readings are entered.

use super::{Namer, Reading, named, simple_path};
use crate::source::Span;
use crate::symbols::{
    ClauseId, ClauseKind, Construct, Ident, Modifiers, Projector, ScopeId, ScopeKind, Type, TypeKind, Variance,
};
use crate::syntax::{self, ProjectorLambda, TypeKind as Written};

/// The lambda that placeholders make of the application, tuple or function type around them.
#[derive(Clone, Copy)]
pub struct Holes {
    clause: ClauseId,
    scope: ScopeId,
    /// Next to `+_` or `-_`, a plain `_` is a placeholder too.
    has_underscores: bool,
}

/// `*`, `+_` or `?[_]`
struct Placeholder<'t> {
    variance: Variance,
    symbol: &'t str,
    params: &'t [syntax::Type],
}

impl Namer<'_> {
    /// Enters a type with `build`, as a lambda if one of its direct arguments is a placeholder.
    pub(super) fn with_holes<'t>(
        &mut self,
        args: impl Iterator<Item = &'t syntax::Type>,
        span: Span,
        outer: ScopeId,
        build: impl Fn(&mut Self, Option<Holes>) -> TypeKind,
    ) -> TypeKind {
        let (mut has_holes, mut has_underscores, mut star) = (false, self.underscores_are_holes, None);
        for arg in args {
            let Some(hole) = self.placeholder(arg, self.underscores_are_holes) else { continue };
            has_holes = true;
            has_underscores |= hole.symbol == "_" && hole.params.is_empty();
            star = star.or((hole.symbol == "*").then_some(arg.span));
        }
        if !has_holes {
            return build(self, None);
        }
        let (clause, scope) = (self.out.add_clause(ClauseKind::Types, span), self.out.open(outer, ScopeKind::Binder));
        let body = Type { span, kind: build(self, Some(Holes { clause, scope, has_underscores })) };
        let lambda = TypeKind::Lambda(clause, Box::new(body));
        let Some(star) = star else { return lambda };
        let plain = self.reread(Reading::Plain, |this| build(this, None));
        both_readings(Ident { name: "*".into(), span: star }, lambda, plain, span, outer)
    }

    /// Enters the type in a pattern, where `_` is a wildcard in every dialect.
    pub(super) fn pattern_type(&mut self, ty: &syntax::Type, scope: ScopeId) -> Type {
        let outer = std::mem::take(&mut self.underscores_are_holes);
        let entered = self.ty(ty, scope);
        self.underscores_are_holes = outer;
        entered
    }

    pub(super) fn holed_types(&mut self, args: &[syntax::Type], holes: Option<Holes>, scope: ScopeId) -> Vec<Type> {
        args.iter().map(|arg| self.holed_type(arg, holes, scope)).collect()
    }

    pub(super) fn holed_type(&mut self, arg: &syntax::Type, holes: Option<Holes>, scope: ScopeId) -> Type {
        let hole = holes.and_then(|holes| Some((holes, self.placeholder(arg, holes.has_underscores)?)));
        let Some((Holes { clause, scope, .. }, hole)) = hole else { return self.ty(arg, scope) };
        let number = self.out.table[clause].params.len() + 1;
        let name = Ident { name: smol_str::format_smolstr!("*{number}"), span: arg.span };
        self.hole_param(&name, &hole, clause, scope);
        named(scope, name)
    }

    fn hole_param(&mut self, name: &Ident, hole: &Placeholder, clause: ClauseId, owner: ScopeId) {
        let def =
            self.out.add_type_param(owner, clause, self.header(name, name.span, Modifiers::default()), hole.variance);
        let Some(first) = hole.params.first() else { return };
        let scope = self.out.open(owner, ScopeKind::Signature(def));
        let own = self.out.add_clause(ClauseKind::Types, Span { start: first.span.start - 1, end: name.span.end });
        self.out.type_def(def).params = Some(own);
        for (param, blank) in hole.params.iter().filter_map(|param| Some((param, Placeholder::of(param)?))) {
            self.hole_param(&Ident { name: blank.symbol.into(), span: param.span }, &blank, own, scope);
        }
    }

    fn placeholder<'t>(&self, arg: &'t syntax::Type, has_underscores: bool) -> Option<Placeholder<'t>> {
        Placeholder::of(arg).filter(|hole| match hole.symbol {
            "*" => self.reading != Reading::Plain,
            "_" if has_underscores => true,
            _ => !hole.params.is_empty() || hole.variance != Variance::Invariant,
        })
    }

    pub(super) fn projector_lambda(&mut self, written: &ProjectorLambda, span: Span, scope: ScopeId) -> TypeKind {
        let ProjectorLambda { marker, clause, params, body, argument } = written;
        let plain = |this: &mut Self| {
            let (params, result) = (this.types(params, scope), this.part(body, scope));
            let function = Type { span: *argument, kind: TypeKind::Function { params, result, contextual: false } };
            TypeKind::Apply(Box::new(named(scope, marker.clone())), vec![function])
        };
        if self.reading == Reading::Plain {
            return plain(self);
        }
        let lambda = match clause {
            Some(clause) => self.binder(TypeKind::Lambda, clause, body, scope),
            None => TypeKind::Unsupported(Construct::Experimental, vec![]),
        };
        both_readings(marker.clone(), lambda, self.reread(Reading::Plain, plain), span, scope)
    }
}

impl<'t> Placeholder<'t> {
    /// Its own parameters must be blank too: `*[A, B]` is a product of numbers.
    fn of(ty: &'t syntax::Type) -> Option<Self> {
        let (head, params) =
            if let Written::Apply(head, params) = &ty.kind { (&**head, &params[..]) } else { (ty, &[][..]) };
        let (variance, symbol) = match head.kind {
            Written::Wildcard { is_underscore, lower: None, upper: None } => {
                (Variance::Invariant, if is_underscore { "_" } else { "?" })
            }
            _ => Variance::split(&head.as_name().filter(|name| !name.is_backquoted())?.name),
        };
        let is_blank = matches!(symbol, "*" | "_" | "?") && params.iter().all(|param| Self::of(param).is_some());
        is_blank.then_some(Self { variance, symbol, params })
    }
}

fn both_readings(marker: Ident, lambda: TypeKind, plain: TypeKind, span: Span, scope: ScopeId) -> TypeKind {
    let (lambda, plain) = (Type { span, kind: lambda }, Type { span, kind: plain });
    TypeKind::Projector(Box::new(Projector { marker: simple_path(scope, marker), lambda, plain }))
}
