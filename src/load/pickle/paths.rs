//! A prefix and a symbol to a path, or to a projection where the prefix is not stable.

use super::entries::{Bits, Ref, Shape, Sort};
use super::reader::{Binding, Reader};
use super::{Error, Result};
use crate::load::sugar::{self, ident, select_term, select_type, singleton, unwritten};
use crate::symbols::{Name, Path, Root, ScopeId, Type, TypeKind};

impl Reader<'_> {
    /// The type that a symbol names as a member of a prefix, before any arguments.
    pub fn reference(&mut self, prefix: Ref, entry: Ref, scope: ScopeId) -> Result<Type> {
        if let Some(variable) = self.variable(entry)? {
            return Ok(unwritten(TypeKind::Name(variable)));
        }
        if self.pickle.symbol(entry)?.sort == Sort::ModuleClass {
            return self.term_path(prefix, entry, scope);
        }
        if let Some(right_side) = self.inlined_alias(prefix, entry)? {
            return self.ty(right_side, scope);
        }
        Ok(select_type(self.prefix_of(prefix, entry, scope)?, &self.name(entry)?))
    }

    pub fn static_value(&mut self, entry: Ref, scope: ScopeId) -> Result<Type> {
        Ok(select_term(self.owner_of(entry, scope)?, &self.name(entry)?))
    }

    pub fn package_name(&mut self, package: Ref) -> Result<String> {
        let TypeKind::Singleton(path) = self.this(package, ScopeId::ROOT)?.kind else { return Err(Error::Malformed) };
        Ok(path.to_string())
    }

    /// A stable prefix is read as its singleton type.
    pub fn prefix(&mut self, entry: Ref, scope: ScopeId) -> Result<Type> {
        self.nested(|this| match this.pickle.shape(entry)? {
            Shape::This(class) => this.this(class, scope),
            Shape::Single { prefix, symbol } => this.term_path(prefix, symbol, scope),
            Shape::Super { this: inner } => Ok(into_super(this.prefix(inner, scope)?, None)),
            _ => this.ty(entry, scope),
        })
    }

    fn term_path(&mut self, prefix: Ref, entry: Ref, scope: ScopeId) -> Result<Type> {
        if let Some(variable) = self.variable(entry)? {
            return Ok(unwritten(TypeKind::Singleton(variable)));
        }
        if self.is_root(entry)? {
            return Ok(singleton(Root::Top));
        }
        Ok(select_term(self.prefix_of(prefix, entry, scope)?, &self.name(entry)?))
    }

    fn variable(&mut self, entry: Ref) -> Result<Option<Path>> {
        let (root, name) = match self.binding(entry) {
            Some(Binding::Variable(def)) => (Root::Def(def), self.out.table[def].name.name.clone()),
            Some(Binding::Field(class)) => (Root::This(class), self.name(entry)?),
            Some(Binding::This(_)) | None => return Ok(None),
        };
        Ok(Some(sugar::path(root, vec![ident(name)])))
    }

    fn prefix_of(&mut self, prefix: Ref, member: Ref, scope: ScopeId) -> Result<Type> {
        let symbol = self.pickle.symbol(member)?;
        match self.pickle.shape(prefix)? {
            // The compiler lets some variables escape from their binders.
            _ if symbol.has(Bits::PARAM | Bits::EXISTENTIAL) => Ok(sugar::unsupported()),
            Shape::Absent => self.owner_of(member, scope),
            // `super.C` is stored as `this.C`, and only the symbol tells it from a class of the same name here.
            Shape::This(class) if self.is_shadowed(class, member)? => {
                let this = match self.binding(class) {
                    Some(Binding::This(def)) => singleton(Root::This(def)),
                    _ => sugar::unsupported(),
                };
                Ok(into_super(this, self.parent_named(class, symbol.owner)?))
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

    fn owner_of(&mut self, member: Ref, scope: ScopeId) -> Result<Type> {
        match self.pickle.symbol(member)?.owner {
            Some(owner) => self.nested(|this| this.this(owner, scope)),
            None => Ok(singleton(Root::Top)),
        }
    }

    fn this(&mut self, class: Ref, scope: ScopeId) -> Result<Type> {
        let enclosing = if let Some(Binding::This(def)) = self.binding(class) { Some(def) } else { None };
        match (self.pickle.symbol(class)?.sort, enclosing) {
            _ if self.is_root(class)? => Ok(singleton(Root::Top)),
            (Sort::ModuleClass, _) => Ok(match (self.owner_of(class, scope)?, enclosing) {
                (owner, Some(def)) if !sugar::is_static(&owner) => singleton(Root::This(def)),
                (owner, _) => select_term(owner, &self.name(class)?),
            }),
            (_, Some(def)) => Ok(singleton(Root::This(def))),
            (Sort::Class | Sort::Type, None) => self.any_instance(class, scope),
            // What a method or a value owns is local to its body.
            (Sort::Term | Sort::Module, None) => Ok(sugar::unsupported()),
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
        Ok(sugar::apply(select_type(self.owner_of(class, scope)?, &self.name(class)?), wildcards))
    }

    /// A path from the top begins with a member of the root package or of the empty one.
    fn is_root(&mut self, entry: Ref) -> Result<bool> {
        Ok(sugar::is_unnamed_package(&self.name(entry)?))
    }
}

fn into_super(this: Type, parent: Option<Name>) -> Type {
    match this.kind {
        TypeKind::Singleton(Path { root: Root::This(class), segments, .. }) if segments.is_empty() => {
            singleton(Root::Super(class, parent))
        }
        _ => sugar::unsupported(),
    }
}
