//! References, as paths. A file names what it defines itself by address, and everything else by prefix and name.

use super::definitions::Key;
use super::names::NameRef;
use super::reader::{Binding, Place, Reader};
use super::tags::*;
use super::trees::Tree;
use super::{Error, Result};
use crate::load::sugar::{self, unwritten};
use crate::symbols::{DefId, Path, Root, Type, TypeKind};

impl<'a> Reader<'a> {
    pub fn package_reference(&mut self, _: Place, tree: Tree<'a>) -> Result<Type> {
        let name = self.names.text(tree.name())?;
        let segments = name.split('.').filter(|segment| !sugar::is_unnamed_package(segment));
        let path = sugar::path(Root::Top, segments.map(sugar::ident).collect());
        tree.forest().spend(path.segments.len())?;
        Ok(unwritten(TypeKind::Singleton(path)))
    }

    pub fn local_reference(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        match self.binding(place, Key::referred_to(tree)?) {
            Some(binding) => Ok(self.bound(binding)),
            None => tree.target().map(|_| sugar::unsupported()),
        }
    }

    pub fn term_selection(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let name = self.names.text(selected_name(tree)?)?;
        Ok(sugar::select_term(self.ty(place, tree.first()?)?, name))
    }

    pub fn type_selection(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let (name, prefix) = (selected_name(tree)?, tree.first()?);
        if self.names.is_object_class(name) {
            return self.term_selection(place, tree);
        }
        // To the compiler a class's type parameter is a member of it, and so even a value can have one selected.
        if tree.tag == TYPE_REF_SYMBOL && tree.target()?.tag == TYPE_PARAM {
            return if prefix.tag == THIS { self.local_reference(place, tree) } else { Ok(sugar::unsupported()) };
        }
        match self.projected_lambda(prefix, name)? {
            Some(lambda) => self.ty(place, lambda),
            None => Ok(sugar::select_type(self.ty(place, prefix)?, self.names.text(name)?)),
        }
    }

    /// The `this` of a package or of a static object is its full name, wherever that is defined.
    pub fn this(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        // A refinement's class is written as the refinement itself, which is shared from within.
        let mut class = tree.children().written()?;
        while matches!(class.tag, SHARED_TYPE | SHARED_TERM | IDENT_TPT) {
            let next = if class.tag == IDENT_TPT { class.children().written()? } else { class.target()? };
            if next.address() == class.address() {
                return Err(Error::Cycle);
            }
            class = next;
        }
        let key = match class.tag {
            TYPE_REF_SYMBOL | TYPE_REF_DIRECT => Key::referred_to(class)?,
            _ => Key::of(class),
        };
        let own = self.binding(place, key).filter(|binding| matches!(binding, Binding::This(_)));
        let is_object = match class.tag {
            TYPE_REF | TYPE_REF_SYMBOL | TYPE_REF_IN => self.names.is_object_class(selected_name(class)?),
            tag => matches!(tag, TYPE_REF_PKG | TERM_REF_PKG),
        };
        let by_name = is_object.then(|| self.wrapped(place, tree)).transpose()?;
        Ok(match (by_name, own) {
            (Some(object), _) if own.is_none() || sugar::is_static(&object) => object,
            (_, own) => own.map_or_else(sugar::unsupported, |own| self.bound(own)),
        })
    }

    pub fn super_reference(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let mut rest = tree.children();
        let TypeKind::Singleton(this) = self.ty(place, rest.tree()?)?.kind else { return Ok(sugar::unsupported()) };
        let table = &self.builder.table;
        let class = match this.root {
            Root::This(class) => Some(class),
            // A static object is known by its name, and `super` stands only inside it.
            _ => table
                .enclosing(place.scope)
                .filter_map(|scope| self.class_at(place.within(scope)))
                .find(|&class| this.segments.last().is_some_and(|last| last.name == table[class].name.name)),
        };
        let parent = rest.operand()?.map(|parent| self.class_of(place, parent)).transpose()?.flatten();
        let parent = parent.as_ref().and_then(sugar::last_name).cloned();
        Ok(class.map_or_else(sugar::unsupported, |class| sugar::singleton(Root::Super(class, parent))))
    }

    pub fn bound(&self, binding: Binding) -> Type {
        unwritten(match binding {
            Binding::Local(def) if self.builder.table[def].as_type().is_some() => TypeKind::Name(self.local(def)),
            Binding::Local(def) => TypeKind::Singleton(self.local(def)),
            Binding::Field { class, param } => {
                TypeKind::Singleton(Path { root: Root::This(class), ..self.local(param) })
            }
            Binding::This(class) => TypeKind::Singleton(sugar::path(Root::This(class), vec![])),
            Binding::Wildcard => TypeKind::Wildcard { lower: None, upper: None, is_variable: false },
        })
    }

    fn local(&self, def: DefId) -> Path {
        sugar::path(Root::Def(def), vec![self.builder.table[def].name.clone()])
    }
}

fn selected_name(selection: Tree) -> Result<NameRef> {
    if !matches!(selection.tag, TERM_REF_SYMBOL | TYPE_REF_SYMBOL) {
        return Ok(selection.name());
    }
    match selection.target()? {
        target if is_member(target.tag) || matches!(target.tag, TYPE_PARAM | PARAM | BIND) => Ok(target.name()),
        _ => Err(Error::Corrupt("a reference points at no definition")),
    }
}
