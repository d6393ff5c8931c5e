//! Types: gives each path its scope, and each binder a scope of its own.

use super::{Namer, named, unwritten};
use crate::source::Span;
use crate::symbols::{
    ClassForm, ClauseId, Construct, DefKind, Flags, Ident, MatchCase, ScopeId, ScopeKind, Type, TypeForm, TypeKind,
};
use crate::syntax::{self, TypeKind as Written};

impl Namer<'_> {
    pub(super) fn ty(&mut self, ty: &syntax::Type, scope: ScopeId) -> Type {
        let span = ty.span;
        let kind = match &ty.kind {
            Written::Name(path) => TypeKind::Name(self.path(path, scope)),
            Written::Singleton(path) => TypeKind::Singleton(self.path(path, scope)),
            Written::Literal(literal) => TypeKind::Literal(literal.clone()),
            Written::Project(prefix, member) => TypeKind::Project(self.part(prefix, scope), member.clone()),
            Written::Apply(head, args) => self.with_holes(args.iter(), span, scope, |this, holes| {
                TypeKind::Apply(this.part(head, scope), this.holed_types(args, holes, scope))
            }),
            Written::Infix(left, operator, right) => {
                self.with_holes([&**left, right].into_iter(), span, scope, |this, holes| {
                    let (left, right) = (this.holed_type(left, holes, scope), this.holed_type(right, holes, scope));
                    match operator.name.as_str() {
                        "&" => TypeKind::And(Box::new(left), Box::new(right)),
                        "|" => TypeKind::Or(Box::new(left), Box::new(right)),
                        _ => TypeKind::Apply(Box::new(named(scope, operator.clone())), vec![left, right]),
                    }
                })
            }
            Written::Function { params, result, contextual } => {
                self.with_holes(params.iter().chain([&**result]), span, scope, |this, holes| TypeKind::Function {
                    params: this.holed_types(params, holes, scope),
                    result: Box::new(this.holed_type(result, holes, scope)),
                    contextual: *contextual,
                })
            }
            Written::Tuple(elements) => self.with_holes(elements.iter(), span, scope, |this, holes| {
                TypeKind::Tuple(this.holed_types(elements, holes, scope))
            }),
            Written::With(left, right) => TypeKind::And(self.part(left, scope), self.part(right, scope)),
            Written::Wildcard { lower, upper, .. } => TypeKind::Wildcard {
                lower: self.optional_type(lower, scope),
                upper: self.optional_type(upper, scope),
                is_variable: false,
            },
            Written::Lambda(clause, body) => self.binder(TypeKind::Lambda, clause, body, scope),
            Written::Polymorphic(clause, body) => self.binder(TypeKind::Polymorphic, clause, body, scope),
            Written::ProjectorLambda(lambda) => self.projector_lambda(lambda, span, scope),
            Written::Dependent { params, result, contextual } => self.dependent(params, result, *contextual, scope),
            Written::NamedTuple(fields) => {
                TypeKind::NamedTuple(fields.iter().map(|(name, ty)| (name.clone(), self.ty(ty, scope))).collect())
            }
            Written::Refined(parent, body) => self.refinement(parent.as_deref(), body, span, scope),
            Written::Match(scrutinee, cases) => TypeKind::Match(
                self.part(scrutinee, scope),
                cases.iter().map(|it| self.match_case(it, scope)).collect(),
            ),
            Written::Existential(body, declarations) => self.existential(body, declarations, scope),
            Written::ByName(inner) => TypeKind::ByName(self.part(inner, scope)),
            Written::Repeated(inner) => TypeKind::Repeated(self.part(inner, scope)),
            Written::Annotated(inner, annotation) => {
                TypeKind::Annotated(self.part(inner, scope), Box::new(self.annotation(annotation, scope)))
            }
            Written::Capturing(inner) => TypeKind::Unsupported(Construct::Experimental, vec![self.ty(inner, scope)]),
            Written::Experimental => TypeKind::Unsupported(Construct::Experimental, vec![]),
            Written::Damaged => return Type::damaged(span),
        };
        Type { span, kind }
    }

    pub(super) fn types(&mut self, types: &[syntax::Type], scope: ScopeId) -> Vec<Type> {
        types.iter().map(|ty| self.ty(ty, scope)).collect()
    }

    pub(super) fn part(&mut self, ty: &syntax::Type, scope: ScopeId) -> Box<Type> {
        Box::new(self.ty(ty, scope))
    }

    pub(super) fn optional_type(&mut self, ty: &Option<Box<syntax::Type>>, scope: ScopeId) -> Option<Box<Type>> {
        ty.as_deref().map(|ty| self.part(ty, scope))
    }

    pub(super) fn binder(
        &mut self,
        bind: fn(ClauseId, Box<Type>) -> TypeKind,
        clause: &syntax::TypeClause,
        body: &syntax::Type,
        outer: ScopeId,
    ) -> TypeKind {
        let scope = self.out.open(outer, ScopeKind::Binder);
        bind(self.type_clause(clause, scope), self.part(body, scope))
    }

    fn dependent(
        &mut self,
        params: &[syntax::Param],
        result: &syntax::Type,
        contextual: bool,
        outer: ScopeId,
    ) -> TypeKind {
        let scope = self.out.open(outer, ScopeKind::Binder);
        let flags = if contextual { Flags::IMPLICIT } else { Flags::empty() };
        let params = params.iter().map(|param| {
            let ty = param.ty.as_ref().map_or_else(|| Type::damaged(param.span), |ty| self.ty(ty, scope));
            let name = param.name.clone().unwrap_or_else(|| Ident::anonymous(param.span));
            let def = self.synthetic_param(&name, param.span, flags, scope);
            self.out.term(def).result = Some(unwritten(&ty));
            ty
        });
        TypeKind::Function { params: params.collect(), result: self.part(result, scope), contextual }
    }

    fn refinement(
        &mut self,
        parent: Option<&syntax::Type>,
        body: &syntax::Body,
        span: Span,
        scope: ScopeId,
    ) -> TypeKind {
        let parent = parent.map(|parent| self.ty(parent, scope));
        let class = self.nameless_class(ClassForm::Refinement, span, scope);
        self.out.class(class.def).parents = parent.into_iter().collect();
        self.body(body, class);
        TypeKind::Refined(class.def)
    }

    fn match_case(&mut self, case: &syntax::TypeCase, outer: ScopeId) -> MatchCase {
        let scope = self.out.open(outer, ScopeKind::Case { refines: true });
        case.variables.iter().for_each(|name| self.type_variable(name, scope));
        MatchCase { scope, pattern: self.pattern_type(&case.pattern, scope), body: self.ty(&case.body, scope) }
    }

    fn existential(&mut self, body: &syntax::Type, declarations: &syntax::Block, outer: ScopeId) -> TypeKind {
        let scope = self.out.open(outer, ScopeKind::Block);
        self.statements(declarations, scope);
        // Like a wildcard's, a quantified type's bounds are met with those of its position.
        for def in self.out.table[scope].defs.clone() {
            if let DefKind::Type(quantified) = &mut self.out.def(def).kind {
                quantified.form = TypeForm::PatternVariable;
            }
        }
        TypeKind::Unsupported(Construct::Existential, vec![self.ty(body, scope)])
    }
}
