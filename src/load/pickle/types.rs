//! Type entries to types, with the sugar that source has for functions, tuples and parameters.

use super::entries::{Constant, Ref, Refs, Shape};
use super::reader::Reader;
use super::Result;
use crate::source::Span;
use crate::symbols::{Construct, Ident, Literal, Path, Root, ScopeId, Type, TypeKind};

impl Reader<'_> {
    /// The definitions that the type binds go into scopes under the given one.
    pub fn ty(&mut self, entry: Ref, scope: ScopeId) -> Result<Type> {
        self.nested(|this| match this.pickle.shape(entry)? {
            Shape::Reference { prefix, symbol, args } => this.application(prefix, symbol, args, scope),
            Shape::This(_) | Shape::Single { .. } | Shape::Super { .. } => this.singleton(entry, scope),
            Shape::Constant(constant) => this.constant(constant, scope),
            Shape::Refined { class, parents } => this.refinement(class, parents, scope),
            Shape::Poly { result, params } => this.lambda(params, result, scope),
            Shape::Existential { body, variables } => this.existential(variables, body, scope),
            Shape::Annotated { inner, annotations } => this.annotated(inner, annotations, scope),
            Shape::Absent | Shape::Bounds { .. } | Shape::ClassInfo { .. } | Shape::Method { .. } => {
                Ok(inexpressible())
            }
        })
    }

    pub fn types(&mut self, entries: Refs, scope: ScopeId) -> Result<Vec<Type>> {
        let mut types = Vec::with_capacity(entries.clone().count());
        for entry in entries {
            types.push(self.ty(entry, scope)?);
        }
        Ok(types)
    }

    /// `None` if the bound is the given extreme type.
    pub fn bound(&mut self, entry: Ref, extreme: &str, scope: ScopeId) -> Result<Option<Box<Type>>> {
        let bound = self.ty(entry, scope)?;
        Ok((name_in_scala(&bound) != Some(extreme)).then(|| Box::new(bound)))
    }

    pub fn intersection(&mut self, parts: Refs, scope: ScopeId) -> Result<Option<Type>> {
        let parts = self.types(parts, scope)?;
        // The tree is as deep as the list is long.
        self.nested(|this| parts.iter().try_for_each(|_| this.deepen()))?;
        Ok(parts.into_iter().reduce(Type::and))
    }

    fn application(&mut self, prefix: Ref, symbol: Ref, args: Refs, scope: ScopeId) -> Result<Type> {
        let args = self.types(args, scope)?;
        Ok(applied(self.reference(prefix, symbol, scope)?, args))
    }

    fn constant(&mut self, entry: Ref, scope: ScopeId) -> Result<Type> {
        Ok(match self.pickle.constant(entry)? {
            Constant::Literal(literal) => {
                if let Literal::String(text) = &literal {
                    self.spend_on_text(text.len())?;
                }
                unwritten(TypeKind::Literal(literal))
            }
            Constant::Unit => Type::qualified("scala.Unit", 0),
            Constant::Null => Type::qualified("scala.Null", 0),
            Constant::Class(class) => applied(Type::qualified("java.lang.Class", 0), vec![self.ty(class, scope)?]),
            Constant::Enum(value) => self.static_value(value, scope)?,
        })
    }

    fn annotated(&mut self, inner: Ref, annotations: Refs, scope: ScopeId) -> Result<Type> {
        let inner = self.ty(inner, scope)?;
        for annotation in annotations {
            if let Some(kept) = self.kept_annotation(self.pickle.annotation(annotation)?, scope)? {
                return Ok(unwritten(TypeKind::Annotated(Box::new(inner), Box::new(kept))));
            }
        }
        Ok(inner)
    }

    /// Only `uncheckedVariance` bears on types.
    pub fn kept_annotation(&mut self, class: Ref, scope: ScopeId) -> Result<Option<Type>> {
        self.spend(1)?;
        let Shape::Reference { symbol, .. } = self.pickle.shape(class)? else { return Ok(None) };
        if self.pickle.text(self.pickle.symbol(symbol)?.name)? != b"uncheckedVariance" {
            return Ok(None);
        }
        let class = self.ty(class, scope)?;
        Ok(is_named(&class, &["scala", "annotation", "unchecked", "uncheckedVariance"]).then_some(class))
    }

    pub fn bounds(&self, variable: Ref) -> Result<Option<(Ref, Ref)>> {
        let info = self.pickle.symbol(variable)?.own_info()?;
        Ok(if let Shape::Bounds { lower, upper } = self.pickle.shape(info)? { Some((lower, upper)) } else { None })
    }
}

pub fn unwritten(kind: TypeKind) -> Type {
    Type { span: Span::default(), kind }
}

pub fn inexpressible() -> Type {
    unwritten(TypeKind::Unsupported(Construct::Experimental, vec![]))
}

pub fn applied(head: Type, mut args: Vec<Type>) -> Type {
    let has_wildcard = args.iter().any(|arg| matches!(arg.kind, TypeKind::Wildcard { .. }));
    let name = name_in_scala(&head).filter(|_| !has_wildcard).unwrap_or_default();
    let arity = |family| name.strip_prefix(family).and_then(|digits: &str| digits.parse::<usize>().ok());
    unwritten(match args.len() {
        0 => return head,
        1 if name == "<byname>" => TypeKind::ByName(Box::new(args.remove(0))),
        // The second is for a method that overrides Java's varargs.
        1 if name == "<repeated>" || name == "<repeated...>" => TypeKind::Repeated(Box::new(args.remove(0))),
        count if count > 1 && arity("Tuple") == Some(count) => TypeKind::Tuple(args),
        count if arity("Function") == Some(count - 1) => {
            let result = Box::new(args.remove(count - 1));
            TypeKind::Function { params: args, result, contextual: false }
        }
        _ => TypeKind::Apply(Box::new(head), args),
    })
}

pub fn is_any_ref(ty: &Type) -> bool {
    is_named(ty, &["scala", "AnyRef"]) || is_named(ty, &["java", "lang", "Object"])
}

fn is_named(ty: &Type, full_name: &[&str]) -> bool {
    static_path(ty).iter().map(|segment| segment.name.as_str()).eq(full_name.iter().copied())
}

fn name_in_scala(ty: &Type) -> Option<&str> {
    let [package, member] = static_path(ty) else { return None };
    (package.name == "scala").then_some(member.name.as_str())
}

fn static_path(ty: &Type) -> &[Ident] {
    if let TypeKind::Name(Path { root: Root::Top, segments, .. }) = &ty.kind { segments } else { &[] }
}
