//! A prefix and a symbol to a path, or to a projection where the prefix is not stable.

use super::entries::{Bits, Ref, Shape, Sort};
use super::reader::{Binding, Reader, ident};
use super::types::{applied, inexpressible, unwritten};
use super::{Error, Result};
use crate::source::Span;
use crate::symbols::{Name, Path, Root, ScopeId, Type, TypeKind};

/// What a member is selected from.
enum Prefix {
    Path(Path),
    Type(Type),
}

impl Reader<'_> {
    /// The type that a symbol names as a member of a prefix, before any arguments.
    pub fn reference(&mut self, prefix: Ref, entry: Ref, scope: ScopeId) -> Result<Type> {
        if let Some(variable) = self.variable(entry)? {
            return Ok(unwritten(TypeKind::Name(variable)));
        }
        if self.pickle.symbol(entry)?.sort == Sort::ModuleClass {
            return self.term_path(prefix, entry, scope).map(Prefix::into_type);
        }
        if let Some(right_side) = self.inlined_alias(prefix, entry)? {
            return self.ty(right_side, scope);
        }
        Ok(self.prefix_of(prefix, entry, scope)?.select_type(self.name(entry)?))
    }

    pub fn singleton(&mut self, entry: Ref, scope: ScopeId) -> Result<Type> {
        self.prefix(entry, scope).map(Prefix::into_type)
    }

    pub fn static_value(&mut self, entry: Ref, scope: ScopeId) -> Result<Type> {
        Ok(self.owner_of(entry, scope)?.select_term(self.name(entry)?).into_type())
    }

    pub fn package_name(&mut self, package: Ref) -> Result<String> {
        let Prefix::Path(path) = self.this(package, ScopeId::ROOT)? else { return Err(Error::Malformed) };
        Ok(path.to_string())
    }

    fn prefix(&mut self, entry: Ref, scope: ScopeId) -> Result<Prefix> {
        self.nested(|this| match this.pickle.shape(entry)? {
            Shape::This(class) => this.this(class, scope),
            Shape::Single { prefix, symbol } => this.term_path(prefix, symbol, scope),
            Shape::Super { this: inner } => Ok(this.prefix(inner, scope)?.into_super(None)),
            _ => this.ty(entry, scope).map(Prefix::from),
        })
    }

    fn term_path(&mut self, prefix: Ref, entry: Ref, scope: ScopeId) -> Result<Prefix> {
        if let Some(variable) = self.variable(entry)? {
            return Ok(Prefix::Path(variable));
        }
        if self.is_root(entry)? {
            return Ok(Prefix::Path(path(Root::Top)));
        }
        Ok(self.prefix_of(prefix, entry, scope)?.select_term(self.name(entry)?))
    }

    fn variable(&mut self, entry: Ref) -> Result<Option<Path>> {
        let (root, name) = match self.binding(entry) {
            Some(Binding::Variable(def)) => (Root::Def(def), self.out.table[def].name.name.clone()),
            Some(Binding::Field(class)) => (Root::This(class), self.name(entry)?),
            Some(Binding::This(_)) | None => return Ok(None),
        };
        Ok(Some(Path { segments: vec![ident(name)], ..path(root) }))
    }

    fn prefix_of(&mut self, prefix: Ref, member: Ref, scope: ScopeId) -> Result<Prefix> {
        let symbol = self.pickle.symbol(member)?;
        match self.pickle.shape(prefix)? {
            // The compiler lets some variables escape from their binders.
            _ if symbol.has(Bits::PARAM | Bits::EXISTENTIAL) => Ok(Prefix::Type(inexpressible())),
            Shape::Absent => self.owner_of(member, scope),
            // `super.C` is stored as `this.C`, and only the symbol tells it from a class of the same name here.
            Shape::This(class) if self.is_shadowed(class, member)? => {
                let this = match self.binding(class) {
                    Some(Binding::This(def)) => Prefix::Path(path(Root::This(def))),
                    _ => Prefix::Type(inexpressible()),
                };
                Ok(this.into_super(self.parent_named(class, symbol.owner)?))
            }
            _ => self.prefix(prefix, scope),
        }
    }

    fn is_shadowed(&self, class: Ref, member: Ref) -> Result<bool> {
        let symbol = self.pickle.symbol(member)?;
        let own = self.pickle.type_member(class, symbol.name).filter(|_| symbol.owner != Some(class));
        Ok(own.map(|own| self.pickle.symbol(own)).transpose()?.is_some_and(|own| own.sort == Sort::Class))
    }

    /// The name of an ancestor, if it is a direct parent of the class.
    fn parent_named(&mut self, class: Ref, ancestor: Option<Ref>) -> Result<Option<Name>> {
        let Some(info) = self.pickle.symbol(class)?.info else { return Ok(None) };
        let mut info = self.pickle.shape(info)?;
        if let Shape::Poly { result, .. } = info {
            info = self.pickle.shape(result)?;
        }
        let Shape::ClassInfo { parents } = info else { return Ok(None) };
        for parent in parents {
            self.spend(1)?;
            if let Shape::Reference { symbol, .. } = self.pickle.shape(parent)?
                && Some(symbol) == ancestor
            {
                return self.name(symbol).map(Some);
            }
        }
        Ok(None)
    }

    fn owner_of(&mut self, member: Ref, scope: ScopeId) -> Result<Prefix> {
        match self.pickle.symbol(member)?.owner {
            Some(owner) => self.nested(|this| this.this(owner, scope)),
            None => Ok(Prefix::Path(path(Root::Top))),
        }
    }

    fn this(&mut self, class: Ref, scope: ScopeId) -> Result<Prefix> {
        let enclosing = if let Some(Binding::This(def)) = self.binding(class) { Some(def) } else { None };
        match (self.pickle.symbol(class)?.sort, enclosing) {
            _ if self.is_root(class)? => Ok(Prefix::Path(path(Root::Top))),
            (Sort::ModuleClass, _) => Ok(match (self.owner_of(class, scope)?, enclosing) {
                (owner, Some(def)) if !owner.is_static() => Prefix::Path(path(Root::This(def))),
                (owner, _) => owner.select_term(self.name(class)?),
            }),
            (_, Some(def)) => Ok(Prefix::Path(path(Root::This(def)))),
            (Sort::Class | Sort::Type, None) => self.any_instance(class, scope).map(Prefix::Type),
            // What a method or a value owns is local to its body.
            (Sort::Term | Sort::Module, None) => Ok(Prefix::Type(inexpressible())),
        }
    }

    /// Outside a class, its `this` stands for any instance, as in the name of an inner class of Java.
    fn any_instance(&mut self, class: Ref, scope: ScopeId) -> Result<Type> {
        let mut wildcards = vec![];
        if let Some(info) = self.pickle.symbol(class)?.info {
            match self.pickle.shape(info)? {
                Shape::Refined { .. } => return self.ty(info, scope),
                Shape::Poly { params, .. } => {
                    let wildcard = TypeKind::Wildcard { lower: None, upper: None, is_variable: false };
                    wildcards.extend(params.map(|_| unwritten(wildcard.clone())));
                    self.spend(wildcards.len())?;
                }
                _ => {}
            }
        }
        Ok(applied(self.owner_of(class, scope)?.select_type(self.name(class)?), wildcards))
    }

    /// A path from the top begins with a member of the root package or of the empty one.
    fn is_root(&self, entry: Ref) -> Result<bool> {
        Ok(matches!(self.pickle.text(self.pickle.symbol(entry)?.name)?, b"<root>" | b"_root_" | b"<empty>"))
    }
}

impl Prefix {
    fn is_static(&self) -> bool {
        matches!(self, Self::Path(Path { root: Root::Top, .. }))
    }

    fn select_term(self, name: Name) -> Self {
        match self {
            Self::Path(path) => Self::Path(extended(path, name)),
            Self::Type(_) => Self::Type(inexpressible()),
        }
    }

    fn select_type(self, name: Name) -> Type {
        match self {
            Self::Path(path) => unwritten(TypeKind::Name(extended(path, name))),
            Self::Type(unknown) if unknown == inexpressible() => unknown,
            Self::Type(prefix) => unwritten(TypeKind::Project(Box::new(prefix), ident(name))),
        }
    }

    fn into_super(self, parent: Option<Name>) -> Self {
        match self {
            Self::Path(Path { root: Root::This(class), segments, .. }) if segments.is_empty() => {
                Self::Path(path(Root::Super(class, parent)))
            }
            _ => Self::Type(inexpressible()),
        }
    }

    fn into_type(self) -> Type {
        match self {
            Self::Path(path) => unwritten(TypeKind::Singleton(path)),
            Self::Type(ty) => ty,
        }
    }
}

impl From<Type> for Prefix {
    fn from(ty: Type) -> Self {
        if let TypeKind::Singleton(path) = ty.kind { Self::Path(path) } else { Self::Type(ty) }
    }
}

fn path(root: Root) -> Path {
    Path { scope: ScopeId::ROOT, root, segments: vec![], span: Span::default() }
}

/// A member of a package object is named as a member of the package.
fn extended(mut path: Path, name: Name) -> Path {
    path.segments.pop_if(|last| path.root == Root::Top && last.name == "package");
    path.segments.push(ident(name));
    path
}
