//! Types, apart from those that operators and arrows make.

use super::literals::literal;
use super::{Kind, Lowering, Node, children_of_kind};
use crate::source::Span;
use crate::syntax::Ident;
use crate::syntax::flat::Field;
use crate::syntax::tree::*;

impl<'a> Lowering<'a> {
    pub(super) fn ty(&mut self, node: Node<'a>) -> Type {
        let span = node.span();
        let is_damaged = !self.damage.is_none() && (node.has_error() || self.damage.touches(span));
        if is_damaged { Type::damaged(span) } else { self.sound_type(node).unwrap_or_else(|| self.misread(span)) }
    }

    /// A type that the grammar accepted, but in a shape that Scala does not have.
    pub(super) fn misread(&mut self, span: Span) -> Type {
        self.damage.give_up(span);
        Type::damaged(span)
    }

    fn sound_type(&mut self, node: Node<'a>) -> Option<Type> {
        let span = node.span();
        let mut parts = node.parts();
        let kind = match node.kind() {
            _ if self.is_wildcard(node) => {
                TypeKind::Wildcard { is_underscore: self.text(node) == "_", lower: None, upper: None }
            }
            Kind::Identifier | Kind::TypeIdentifier | Kind::StableType => {
                TypeKind::Name(self.path(node).filter(|path| !path.segments.is_empty())?)
            }
            Kind::SingletonType => TypeKind::Singleton(self.path(parts.next()?)?),
            Kind::LiteralType => TypeKind::Literal(literal(self.text(node))?),
            Kind::GenericType => self.application(parts.next()?, parts.next()?),
            Kind::ProjectedType => {
                let (prefix, member) = (parts.next()?, self.ident(parts.next()?));
                match self.projected_lambda(prefix, &member) {
                    Some(lambda) => lambda,
                    None => TypeKind::Project(Box::new(self.ty(prefix)), member),
                }
            }
            Kind::TupleType | Kind::ParameterTypes => match node.only_part() {
                Some(inner) => return Some(self.ty(inner)),
                None if node.parts().next().is_none() => TypeKind::Experimental,
                None => TypeKind::Tuple(self.each(parts, Self::ty)),
            },
            Kind::AnnotatedType => {
                let inner = self.ty(parts.next()?);
                return Some(children_of_kind(node, Kind::Annotation).fold(inner, |inner, annotation| Type {
                    span: span.to(annotation.span()),
                    kind: TypeKind::Annotated(Box::new(inner), Box::new(self.annotation(annotation))),
                }));
            }
            Kind::CompoundType => {
                let first = self.ty(parts.next()?);
                return Some(parts.fold(first, |left, part| {
                    let kind = match part.kind() {
                        Kind::Body => TypeKind::Refined(Some(Box::new(left)), Box::new(self.body(part))),
                        _ => TypeKind::With(Box::new(left), Box::new(self.ty(part))),
                    };
                    Type { span: span.to(part.span()), kind }
                }));
            }
            Kind::StructuralType => TypeKind::Refined(None, Box::new(self.body(node))),
            Kind::InfixType | Kind::FunctionType | Kind::TypeLambda => {
                let items = self.items(node);
                return Some(self.sequence(&items));
            }
            Kind::ByNameType => TypeKind::ByName(Box::new(self.ty(parts.last()?))),
            Kind::RepeatedType => TypeKind::Repeated(Box::new(self.ty(parts.next()?))),
            Kind::MatchType => {
                let scrutinee = Box::new(self.ty(parts.next()?));
                TypeKind::Match(scrutinee, parts.map(|case| self.type_case(case)).collect::<Option<_>>()?)
            }
            Kind::ExistentialType => {
                TypeKind::Existential(Box::new(self.ty(parts.next()?)), self.block(parts.next()?.children()))
            }
            Kind::NamedTupleType => {
                let fields = parts.map(|field| Some((self.name(field)?, self.ty(field.get(Field::Type)?))));
                TypeKind::NamedTuple(fields.collect::<Option<_>>()?)
            }
            Kind::CapturingType => TypeKind::Capturing(Box::new(self.ty(parts.next()?))),
            Kind::CaptureSet | Kind::NamedTypeArgument | Kind::AppliedConstructor => TypeKind::Experimental,
            _ => return None,
        };
        Some(Type { span, kind })
    }

    pub(super) fn is_wildcard(&self, node: Node<'a>) -> bool {
        node.kind() == Kind::Wildcard || node.kind() == Kind::TypeIdentifier && matches!(self.text(node), "?" | "_")
    }

    fn application(&mut self, head: Node<'a>, args: Node<'a>) -> TypeKind {
        if args.has(Kind::NamedTypeArgument) {
            return TypeKind::Experimental;
        }
        match self.projector_lambda(head, args) {
            Some(lambda) => TypeKind::ProjectorLambda(Box::new(lambda)),
            None => TypeKind::Apply(Box::new(self.ty(head)), self.each(args.parts(), Self::ty)),
        }
    }

    fn type_case(&mut self, case: Node<'a>) -> Option<TypeCase> {
        let (pattern, body) = (case.parts().next()?, case.parts().last()?);
        let mut variables = vec![];
        // A name that is the whole pattern refers to a type, whatever its first letter is.
        if pattern.kind() != Kind::TypeIdentifier {
            self.add_type_variables(pattern, &mut variables);
        }
        Some(TypeCase { variables, pattern: self.ty(pattern), body: self.ty(body) })
    }

    /// Lists the type variables of a quoted pattern, or of a match type's case.
    pub(super) fn add_type_variables(&self, node: Node<'a>, variables: &mut Vec<Ident>) {
        match node.kind() {
            Kind::TypeIdentifier => variables.extend(Some(self.ident(node)).filter(Ident::is_variable)),
            Kind::StableType | Kind::Annotation => {}
            Kind::ProjectedType => node.parts().take(1).for_each(|prefix| self.add_type_variables(prefix, variables)),
            _ => node.parts().for_each(|part| self.add_type_variables(part, variables)),
        }
    }

    /// Reads `({ type L[X] = R })#L` as the lambda that it stands for, unless `L` is recursive.
    fn projected_lambda(&mut self, mut prefix: Node<'a>, member: &Ident) -> Option<TypeKind> {
        while prefix.kind() == Kind::TupleType {
            prefix = prefix.only_part()?;
        }
        let alias = prefix.only_part().filter(|_| prefix.kind() == Kind::StructuralType)?;
        let (clause, body) = (alias.child(Kind::TypeParameters)?, alias.get(Field::Type)?);
        let is_plain =
            alias.kind() == Kind::TypeDefinition && !alias.has(Kind::LowerBound) && !alias.has(Kind::UpperBound);
        let is_lambda = is_plain && self.name(alias)?.name == member.name && !self.mentions(alias, &member.name);
        is_lambda.then(|| TypeKind::Lambda(self.type_clause(clause), Box::new(self.ty(body))))
    }

    /// A name that is declared or projected, as those of a nested lambda are, is no mention.
    fn mentions(&self, node: Node<'a>, name: &str) -> bool {
        match node.kind() {
            Kind::TypeIdentifier => node.field() != Field::Name && self.text(node).trim_matches('`') == name,
            Kind::ProjectedType => node.parts().take(1).any(|prefix| self.mentions(prefix, name)),
            _ => node.parts().any(|part| self.mentions(part, name)),
        }
    }
}
