//! The one way from a path to what it refers to.
//!
//! The resolver settles what scopes, imports and packages decide. What is left of a path are selections on
//! a value, and each of those is a [member lookup](Resolver::members) in the classes of that value's type.

use std::rc::Rc;

use super::cycle_guard::CycleGuard;
use super::{
    Access, Ident, Name, Namespace, Packages, Path, Root, ScopeId, Symbol, Unit, implicits, imports, linearization,
    packages, scopes,
};

/// Resolves the names that one file's check meets. Each part remembers its own answers.
pub struct Resolver<'w> {
    pub(super) world: &'w dyn Packages,
    pub(super) scopes: scopes::Memo<'w>,
    pub(super) imports: imports::Memo<'w>,
    pub(super) packages: packages::Memo<'w>,
    pub(super) ancestry: linearization::Memo<'w>,
    pub(super) implicits: implicits::Memo<'w>,
    pub(super) guard: CycleGuard<'w>,
}

/// A resolved path.
pub struct Reference<'w> {
    /// What its first segments mean
    pub head: Result<Meaning<'w>, Missing>,
    /// The members that are selected from that, one after another
    pub selections: &'w [Ident],
    /// Why the head might mean something else
    pub doubt: Option<Ambiguity<'w>>,
}

#[derive(Clone)]
pub enum Meaning<'w> {
    Package(Name),
    /// The `this` of a class, by that or another name
    This(Symbol<'w>),
    /// The `super` of a class, which may name one parent
    Super(Symbol<'w>, Option<&'w str>),
    /// Overloads, or a member and those that it overrides, the most derived first
    Definitions(Prefix<'w>, Rc<[Symbol<'w>]>),
}

/// Through what a definition is reached.
#[derive(Clone, Copy)]
pub enum Prefix<'w> {
    /// It is local, or at the top of a package.
    None,
    /// The `this` of an enclosing class, or of a package object or `Predef`
    This(Symbol<'w>),
    /// The path of an import or export
    Path(&'w Unit, &'w Path),
}

#[derive(Clone, Default)]
pub struct Missing {
    /// The package that it was to come from, as far as that is known
    pub package: Option<Name>,
}

#[derive(Clone, Copy)]
pub enum Ambiguity<'w> {
    /// A wildcard import from something unresolved lies in between.
    Import(&'w Unit, &'w Path),
    /// So does an import that the compiler's options give to every file.
    RootImport(&'w str),
    /// An enclosing class has a parent that is not resolved.
    Parent(Symbol<'w>),
    /// Part of an enclosing scope did not parse.
    Damage,
    /// Several files define the name.
    Duplicate,
    /// It hides something, but may be out of reach: a member in an auxiliary constructor, or an import that is not
    /// public or is selected by its type.
    OutOfReach,
    /// It is another module's, which this one may not depend on, and it hides a predefined name.
    Surmised,
    /// A source that the build has yet to generate may hide it.
    Generated,
    /// Only recent releases of the standard library have the name.
    Recent,
}

impl<'w> Resolver<'w> {
    pub fn new(world: &'w dyn Packages) -> Self {
        let (scopes, imports, packages, ancestry, implicits, guard) = Default::default();
        Self { world, scopes, imports, packages, ancestry, implicits, guard }
    }

    /// Resolves a path, whose last segment is in a namespace. Those before it are terms.
    pub fn resolve(&mut self, unit: &'w Unit, path: &'w Path, namespace: Namespace) -> Reference<'w> {
        self.resolve_segments(unit, path, &path.segments, namespace)
    }

    /// Resolves the beginning of a path.
    pub fn resolve_segments(
        &mut self,
        unit: &'w Unit,
        path: &'w Path,
        segments: &'w [Ident],
        namespace: Namespace,
    ) -> Reference<'w> {
        let before = |rest: &[Ident]| if rest.is_empty() { namespace } else { Namespace::Terms };
        let sure = |meaning, selections| Reference { head: Ok(meaning), selections, doubt: None };
        let mut reference = match (&path.root, segments) {
            (Root::Scope, [first, rest @ ..]) => {
                let found = self.lookup(unit, path.scope, path.span.start, &first.name, before(rest));
                Reference { head: found.meaning, selections: rest, doubt: found.doubt }
            }
            (Root::Scope | Root::Top, _) => sure(Meaning::Package(Name::default()), segments),
            (&Root::Def(def), _) => sure(Meaning::of(unit.symbol(def)), segments.get(1..).unwrap_or_default()),
            (&Root::This(class), _) => sure(Meaning::This(unit.symbol(class)), segments),
            (Root::Super(class, parent), _) => sure(Meaning::Super(unit.symbol(*class), parent.as_deref()), segments),
            (Root::Lost, _) => Reference { head: Err(Missing::default()), selections: segments, doubt: None },
        };
        while let (Ok(Meaning::Package(package)), [next, rest @ ..]) = (&reference.head, reference.selections) {
            let member = self.in_package(package, &next.name, before(rest));
            let doubt = reference.doubt.or(member.as_ref().and_then(Meaning::duplication));
            reference = Reference { head: member.ok_or_else(Missing::default), selections: rest, doubt };
        }
        reference
    }

    /// What a name that is not written means as a term, and whether it could mean nothing else.
    pub fn term_named(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        at: u32,
        name: &'w str,
    ) -> (Option<Meaning<'w>>, bool) {
        let found = self.lookup(unit, scope, at, name, Namespace::Terms);
        (found.meaning.ok(), found.doubt.is_none())
    }

    /// The definition that a simple name refers to.
    pub fn named_by(&mut self, unit: &'w Unit, path: &'w Path, namespace: Namespace) -> Option<Symbol<'w>> {
        match self.resolve(unit, path, namespace) {
            Reference { head: Ok(Meaning::Definitions(_, symbols)), selections: [], .. } => symbols.first().copied(),
            _ => None,
        }
    }
}

impl<'w> Meaning<'w> {
    /// One definition, as its own scope sees it.
    pub(super) fn of(symbol: Symbol<'w>) -> Self {
        Self::Definitions(symbol.owner().map_or(Prefix::None, Prefix::This), Rc::new([symbol]))
    }

    /// Gives members the prefix by which their class was reached. An export has its own.
    pub(super) fn through(self, prefix: Prefix<'w>) -> Self {
        match self {
            Self::Definitions(Prefix::None, symbols) if symbols[0].owner().is_some() => {
                Self::Definitions(prefix, symbols)
            }
            other => other,
        }
    }

    pub(super) fn is_public(&self) -> bool {
        !matches!(self, Self::Definitions(_, symbols) if symbols[0].def().modifiers.access != Access::Public)
    }

    /// Whether several files define a top-level name, as the source folders of a cross-build do.
    pub(super) fn duplication(&self) -> Option<Ambiguity<'w>> {
        let Self::Definitions(Prefix::None, symbols) = self else { return None };
        symbols.iter().any(|other| !std::ptr::eq(other.unit, symbols[0].unit)).then_some(Ambiguity::Duplicate)
    }
}
