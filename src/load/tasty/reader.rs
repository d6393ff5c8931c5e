//! The state of a translation from trees to symbols: the table so far, and what each address has become.

use rustc_hash::FxHashMap;

use super::definitions::Key;
use super::names::{NameRef, Names};
use super::tags::{PACKAGE, is_member};
use super::trees::{Tree, Trees};
use super::{Error, Result};
use crate::load::sugar;
use crate::source::Span;
use crate::symbols::{Builder, DefId, Header, Modifiers, ScopeId, ScopeKind, Table};

/// How deep classes and types may nest, together. A thread with 2 MB of stack has room for it.
pub const MAX_DEPTH: u32 = 256;

pub struct Reader<'a> {
    pub names: &'a Names<'a>,
    pub builder: Builder,
    /// A shared binder is read once for each use, and its latest reading is the one that is open.
    bindings: FxHashMap<Key, Binding>,
}

/// What a reference to a definition or a binder means. Members need none, since they are selected by name.
#[derive(Clone, Copy)]
pub enum Binding {
    /// A parameter or a pattern's variable
    Local(DefId),
    /// A parameter of the primary constructor of this class, which is selected on its `this`
    Field { class: DefId, param: DefId },
    /// The `this` of a class or a refinement
    This(DefId),
    /// The `_` of a pattern
    Wildcard,
}

/// Where a tree is read.
#[derive(Clone, Copy)]
pub struct Place {
    pub scope: ScopeId,
    depth: u32,
}

impl<'a> Reader<'a> {
    pub fn new(names: &'a Names<'a>, is_java: bool) -> Self {
        let mut builder = Builder::default();
        builder.table.is_java = is_java;
        Self { names, builder, bindings: FxHashMap::default() }
    }

    pub fn table(mut self, mut roots: Trees<'a>) -> Result<Table> {
        let root = Place { scope: ScopeId::ROOT, depth: 0 };
        for tree in roots.take_while(|_| true)? {
            if tree.tag != PACKAGE {
                return Err(Error::Corrupt("a definition is in no package"));
            }
            self.package(root, tree)?;
        }
        Ok(self.builder.finish())
    }

    /// A package clause has its full name, however it is nested.
    fn package(&mut self, root: Place, tree: Tree<'a>) -> Result<()> {
        let mut rest = tree.children();
        let name = self.names.text(rest.tree()?.name())?;
        let (packages, statements): (Vec<_>, Vec<_>) =
            rest.take_while(|_| true)?.into_iter().partition(|statement| statement.tag == PACKAGE);
        if statements.iter().any(|statement| is_member(statement.tag)) {
            let is_root = sugar::is_unnamed_package(name);
            let scope = if is_root { ScopeId::ROOT } else { self.builder.open_package(ScopeId::ROOT, name) };
            self.members(root.within(scope), &statements)?;
        }
        packages.into_iter().try_for_each(|inner| self.package(root.deeper()?, inner))
    }

    pub fn header(&self, name: NameRef, modifiers: Modifiers) -> Result<Header> {
        Ok(Header { name: sugar::ident(self.names.text(name)?.clone()), span: Span::default(), modifiers })
    }

    pub fn open(&mut self, place: Place, kind: ScopeKind) -> Place {
        place.within(self.builder.open(place.scope, kind))
    }

    pub fn bind(&mut self, key: Key, binding: Binding) {
        self.bindings.insert(key, binding);
    }

    /// `None` for what is local to a body, or is bound somewhere that does not enclose the place.
    pub fn binding(&self, place: Place, key: Key) -> Option<Binding> {
        let table = &self.builder.table;
        let binding = *self.bindings.get(&key)?;
        let extent = match binding {
            Binding::Local(def) | Binding::Field { param: def, .. } => table[def].owner,
            Binding::This(class) => table[table[class].as_class()?.body].parent?,
            Binding::Wildcard => return Some(binding),
        };
        table.enclosing(place.scope).any(|scope| scope == extent).then_some(binding)
    }
}

impl Place {
    pub fn within(self, scope: ScopeId) -> Self {
        Self { scope, ..self }
    }

    pub fn deeper(self) -> Result<Self> {
        if self.depth < MAX_DEPTH { Ok(Self { depth: self.depth + 1, ..self }) } else { Err(Error::TooDeep) }
    }
}
