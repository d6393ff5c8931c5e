//! Takes Java's types to Scala's.

use noak::AccessFlags;
use rustc_hash::FxHashMap;

use super::Result;
use super::file::ClassFile;
use super::limits::{Budget, deeper};
use super::signatures::{JavaType, Segment};
use crate::load::pickle::names;
use crate::load::sugar::{self, ident, path, unwritten};
use crate::source::Span;
use crate::symbols::{Construct, DefId, Ident, Name, Path, Root, Type, TypeKind};

/// What gives the names in a signature their meaning.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub file: &'a ClassFile<'a>,
    pub variables: Option<&'a Variables<'a>>,
    pub budget: &'a Budget,
}

/// The type parameters of a method or class, and those that it sees.
pub struct Variables<'a> {
    pub own: FxHashMap<Name, DefId>,
    pub outer: Option<&'a Variables<'a>>,
}

impl Context<'_> {
    pub fn ty(self, ty: &JavaType) -> Result<Type> {
        self.nested_type(ty, 0)
    }

    /// The intersection of some upper bounds. `Object` admits every type, so it is no bound.
    pub fn upper_bound<'t>(self, bounds: &'t [JavaType<'t>], mut depth: usize) -> Result<Option<Box<Type>>> {
        let mut all = None::<Type>;
        for bound in bounds.iter().filter(|bound| !bound.is_object()) {
            depth = deeper(depth)?;
            let bound = self.nested_type(bound, depth)?;
            all = Some(match all {
                Some(before) => before.and(bound),
                None => bound,
            });
        }
        Ok(all.map(Box::new))
    }

    pub fn ident(self, name: &str) -> Result<Ident> {
        self.budget.spend(name.len())?;
        Ok(ident(name))
    }

    /// The name of a class or package, which Scala may have declared.
    pub fn decoded(self, name: &str) -> Result<Ident> {
        self.budget.spend(name.len())?;
        Ok(ident(names::decode(name.as_bytes(), false)))
    }

    fn nested_type(self, ty: &JavaType, depth: usize) -> Result<Type> {
        self.budget.spend(0)?;
        Ok(match ty {
            JavaType::Primitive(class) => self.standard(class)?,
            JavaType::Variable(name) => self.variable(name)?,
            JavaType::Array(element) => {
                let element = self.nested_type(element, deeper(depth)?)?;
                self.standard("scala.Array")?.applied(vec![element], Span::default())
            }
            JavaType::Class(outermost, inner) => self.class_type(outermost, inner, depth)?,
            JavaType::Wildcard { lower, upper } => unwritten(TypeKind::Wildcard {
                lower: lower.as_ref().map(|lower| self.nested_type(lower, depth).map(Box::new)).transpose()?,
                upper: self.upper_bound(upper.as_deref().map_or(&[], std::slice::from_ref), depth)?,
                is_variable: false,
            }),
        })
    }

    fn standard(self, dotted: &str) -> Result<Type> {
        let segments = dotted.split('.').map(|name| self.ident(name)).collect::<Result<_>>()?;
        Ok(unwritten(TypeKind::Name(path(Root::Top, segments))))
    }

    /// Tools that rewrite class files can leave a variable with no binder.
    fn variable(self, name: &str) -> Result<Type> {
        let mut binders = std::iter::successors(self.variables, |variables| variables.outer);
        Ok(match binders.find_map(|variables| variables.own.get(name)) {
            Some(&param) => unwritten(TypeKind::Name(path(Root::Def(param), vec![self.ident(name)?]))),
            None => Type::damaged(Span::default()),
        })
    }

    fn class_type(self, outermost: &Segment, inner: &[Segment], depth: usize) -> Result<Type> {
        // The arguments of the outermost class lie below all the projections.
        let depth = inner.iter().try_fold(depth, |depth, _| deeper(depth))?;
        let mut ty = self.applied(self.reference(outermost.name, depth)?, &outermost.args, depth)?;
        for Segment { name, args } in inner {
            ty = self.applied(unwritten(TypeKind::Project(Box::new(ty), self.decoded(name)?)), args, depth)?;
        }
        Ok(ty)
    }

    fn applied(self, class: Type, args: &[JavaType], depth: usize) -> Result<Type> {
        if args.is_empty() {
            return Ok(class);
        }
        let args = args.iter().map(|arg| self.nested_type(arg, deeper(depth)?)).collect::<Result<_>>()?;
        Ok(sugar::apply(class, args))
    }

    /// A `$` may be part of a name, so only the file's table of member classes tells how a binary name divides.
    fn reference(self, binary_name: &str, depth: usize) -> Result<Type> {
        let Some(nested) = self.file.nesting.get(binary_name) else {
            let (package, name) = binary_name.rsplit_once('/').unwrap_or(("", binary_name));
            let packages = package.split_terminator('/').map(|name| self.decoded(name)).collect::<Result<_>>()?;
            return self.selection(path(Root::Top, packages), name);
        };
        let outer = self.reference(&nested.outer, deeper(depth)?)?;
        let is_static = nested.flags.contains(AccessFlags::STATIC);
        match outer.kind {
            TypeKind::Name(statics) if is_static => self.selection(statics, &nested.simple_name),
            TypeKind::Singleton(object) => self.selection(object, &nested.simple_name),
            // The statics of an inner class are reached only through some instance of the class around it.
            _ if is_static => Ok(unwritten(TypeKind::Unsupported(Construct::Existential, vec![]))),
            // Java does not tell apart the inner classes of two instances.
            _ => Ok(unwritten(TypeKind::Project(Box::new(outer), self.decoded(&nested.simple_name)?))),
        }
    }

    /// Java knows the type of Scala's `object A` as the class `A$`.
    fn selection(self, mut prefix: Path, name: &str) -> Result<Type> {
        let object = name.strip_suffix('$').filter(|object| !object.is_empty());
        prefix.segments.push(self.decoded(object.unwrap_or(name))?);
        Ok(unwritten(if object.is_some() { TypeKind::Singleton(prefix) } else { TypeKind::Name(prefix) }))
    }
}
