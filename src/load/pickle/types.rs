//! Type entries to types.

use super::Result;
use super::entries::{Constant, Ref, Refs, Shape};
use super::reader::Reader;
use crate::load::sugar::{self, unwritten};
use crate::symbols::{Literal, ScopeId, Type, TypeKind};

impl Reader<'_> {
    /// The definitions that the type binds go into scopes under the given one.
    pub fn ty(&mut self, entry: Ref, scope: ScopeId) -> Result<Type> {
        self.nested(|this| match this.pickle.shape(entry)? {
            Shape::Reference { prefix, symbol, args } => this.application(prefix, symbol, args, scope),
            Shape::This(_) | Shape::Single { .. } | Shape::Super { .. } => this.prefix(entry, scope),
            Shape::Constant(constant) => this.constant(constant, scope),
            Shape::Refined { class, parents } => this.refinement(class, parents, scope),
            Shape::Poly { result, params } => this.lambda(params, result, scope),
            Shape::Existential { body, variables } => this.existential(variables, body, scope),
            Shape::Annotated { inner, annotations } => this.annotated(inner, annotations, scope),
            Shape::Absent | Shape::Bounds { .. } | Shape::ClassInfo { .. } | Shape::Method { .. } => {
                Ok(sugar::unsupported())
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

    /// Without a bound that is the least or the greatest type.
    pub fn interval(&mut self, lower: Ref, upper: Ref, scope: ScopeId) -> Result<[Option<Box<Type>>; 2]> {
        Ok([sugar::lower_bound(self.ty(lower, scope)?), sugar::upper_bound(self.ty(upper, scope)?)])
    }

    pub fn intersection(&mut self, parts: Refs, scope: ScopeId) -> Result<Option<Type>> {
        let parts = self.types(parts, scope)?;
        // The tree is as deep as the list is long.
        self.nested(|this| parts.iter().try_for_each(|_| this.deepen()))?;
        Ok(parts.into_iter().reduce(Type::and))
    }

    fn application(&mut self, prefix: Ref, symbol: Ref, args: Refs, scope: ScopeId) -> Result<Type> {
        let args = self.types(args, scope)?;
        Ok(sugar::apply(self.reference(prefix, symbol, scope)?, args))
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
            Constant::Class(class) => sugar::apply(Type::qualified("java.lang.Class", 0), vec![self.ty(class, scope)?]),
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
        Ok(sugar::is_unchecked_variance(&class).then_some(class))
    }

    pub fn bounds(&self, variable: Ref) -> Result<Option<(Ref, Ref)>> {
        let info = self.pickle.symbol(variable)?.own_info()?;
        Ok(if let Shape::Bounds { lower, upper } = self.pickle.shape(info)? { Some((lower, upper)) } else { None })
    }
}
