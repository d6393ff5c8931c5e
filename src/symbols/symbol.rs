//! A definition in some file.

use std::hash::{Hash, Hasher};

use super::{
    Access, Class, ClassForm, Clause, ClauseId, ClauseKind, Def, DefId, DefKind, Flags, Name, ScopeId, ScopeKind, Term,
    TermForm, TypeDef, TypeForm, Unit, Variance,
};
use crate::source::{Location, Span};

#[derive(Clone, Copy)]
pub struct Symbol<'w> {
    pub unit: &'w Unit,
    pub id: DefId,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Namespace {
    Types,
    Terms,
}

impl Namespace {
    pub fn other(self) -> Self {
        if self == Self::Types { Self::Terms } else { Self::Types }
    }
}

impl<'w> Symbol<'w> {
    pub fn def(self) -> &'w Def {
        &self.unit.table[self.id]
    }

    pub fn name(self) -> &'w str {
        &self.def().name.name
    }

    pub fn as_class(self) -> Option<&'w Class> {
        self.def().as_class()
    }

    pub fn as_type(self) -> Option<&'w TypeDef> {
        self.def().as_type()
    }

    pub fn as_term(self) -> Option<&'w Term> {
        self.def().as_term()
    }

    /// Another definition of the same file.
    pub fn sibling(self, id: DefId) -> Self {
        Self { unit: self.unit, id }
    }

    pub fn location(self, span: Span) -> Location {
        Location::new(&self.unit.source, span)
    }

    pub fn has_form(self, form: ClassForm) -> bool {
        self.as_class().is_some_and(|class| class.form == form)
    }

    pub fn is_object(self) -> bool {
        self.has_form(ClassForm::Object) || self.has_form(ClassForm::PackageObject)
    }

    pub fn is(self, flags: Flags) -> bool {
        self.def().modifiers.has(flags)
    }

    pub fn is_type_param(self) -> bool {
        self.as_type().is_some_and(|def| matches!(def.form, TypeForm::Param { .. }))
    }

    /// Whether it is a type with a definition that everyone sees.
    pub fn is_alias(self) -> bool {
        self.as_type().is_some_and(|def| def.alias.is_some() && def.form != TypeForm::Opaque)
    }

    /// Whether it is a value that is the same each time, so that a path can lead through it.
    pub fn is_stable(self) -> bool {
        self.is_object()
            || self.as_term().is_some_and(|term| {
                matches!(term.form, TermForm::Val | TermForm::Param) || self.is(Flags::GIVEN) && term.clauses.is_empty()
            })
    }

    /// Whether it takes an explicit argument, so that as an implicit it is a conversion.
    pub fn converts(self) -> bool {
        self.clauses().any(|(_, clause)| clause.kind == ClauseKind::Values && !clause.params.is_empty())
    }

    pub fn is_java(self) -> bool {
        self.unit.table.is_java
    }

    /// Whether a subclass has this member too.
    pub fn is_inherited(self) -> bool {
        !matches!(self.def().modifiers.access, Access::Private | Access::ObjectPrivate)
    }

    /// A private definition is so in its class and the companion of that, and one of Java's with no modifier in its package.
    pub fn is_accessible_in(self, unit: &Unit, scope: ScopeId) -> bool {
        if self.unit.table.is_java && self.def().modifiers.access == Access::Qualified {
            return unit.packages_around(scope).any(|package| package == self.package());
        }
        // The qualifier of `private[p]` is not kept, but it is no wider than the outermost package.
        if self.def().modifiers.access == Access::Qualified && !self.package().is_empty() {
            let root = self.package().split('.').next();
            return std::ptr::eq(self.unit, unit) || unit.packages_around(scope).any(|it| it.split('.').next() == root);
        }
        if self.owner().is_none() && !self.is_inherited() {
            return self.shares_its_package_with(unit, scope);
        }
        let Some(owner) = self.owner().filter(|_| !self.is_inherited()) else { return true };
        let is_inside = |class: Symbol<'_>| {
            unit.table.enclosing(scope).any(|it| unit.table[it].kind == ScopeKind::Signature(class.id))
        };
        std::ptr::eq(self.unit, unit) && owner.companion().into_iter().chain([owner]).any(is_inside)
    }

    /// Whether a scope lies in its file, in its package or in a package below that.
    pub(super) fn shares_its_package_with(self, unit: &Unit, scope: ScopeId) -> bool {
        let is_inside =
            |package: Name| package.strip_prefix(self.package()).is_some_and(|it| it.is_empty() || it.starts_with('.'));
        std::ptr::eq(self.unit, unit) || self.package().is_empty() || unit.packages_around(scope).any(is_inside)
    }

    /// What nothing can name has none.
    pub fn namespace(self) -> Option<Namespace> {
        match self.as_class().map(|class| class.form) {
            Some(ClassForm::Class | ClassForm::Trait) => Some(Namespace::Types),
            Some(ClassForm::Object) => Some(Namespace::Terms),
            Some(ClassForm::PackageObject | ClassForm::Anonymous | ClassForm::Refinement) => None,
            None if self.as_type().is_some() => Some(Namespace::Types),
            None => Some(Namespace::Terms),
        }
    }

    /// A concrete class is found among the terms too, because its name can be called as a constructor.
    pub fn is_in(self, namespace: Namespace) -> bool {
        self.namespace() == Some(namespace)
            || self.has_form(ClassForm::Class) && (!self.is(Flags::ABSTRACT) || self.is(Flags::CASE))
    }

    /// The clauses of a method, or the value clauses of a class's constructor, in order.
    pub fn clauses(self) -> impl Iterator<Item = (ClauseId, &'w Clause)> {
        let clauses = match &self.def().kind {
            DefKind::Class(class) => &class.constructor[..],
            DefKind::Term(term) => &term.clauses,
            DefKind::Type(_) => &[],
        };
        clauses.iter().map(move |&id| (id, &self.unit.table[id]))
    }

    /// The first clause of type parameters.
    pub fn clause(self) -> Option<ClauseId> {
        match &self.def().kind {
            DefKind::Class(class) => class.type_params,
            DefKind::Type(def) => def.params,
            DefKind::Term(_) => self.clauses().find(|(_, clause)| clause.kind == ClauseKind::Types).map(|(id, _)| id),
        }
    }

    /// Those of a method, or of a class's constructor.
    pub fn value_params(self) -> impl Iterator<Item = Symbol<'w>> {
        let clauses = self.clauses().filter(|(_, clause)| clause.kind != ClauseKind::Types);
        clauses.flat_map(|(_, clause)| &clause.params).map(move |&param| self.sibling(param))
    }

    pub fn type_params(self) -> impl Iterator<Item = Symbol<'w>> {
        let params = self.clause().map_or(&[][..], |clause| &self.unit.table[clause].params);
        params.iter().map(move |&param| self.sibling(param))
    }

    /// Of a type parameter; anything else is invariant.
    pub fn variance(self) -> Variance {
        match self.as_type().map(|def| def.form) {
            Some(TypeForm::Param { variance, .. }) => variance,
            _ => Variance::Invariant,
        }
    }

    /// The class of which this is a member or a field.
    pub fn owner(self) -> Option<Symbol<'w>> {
        match self.unit.table[self.def().owner].kind {
            ScopeKind::Template(class) => Some(self.sibling(class)),
            ScopeKind::Signature(class) if self.as_term().is_some() => {
                Some(self.sibling(class)).filter(|class| class.as_class().is_some())
            }
            _ => None,
        }
    }

    /// The package around the definition, however deep in it that is.
    pub fn package(self) -> &'w str {
        let table = &self.unit.table;
        let package =
            |scope: ScopeId| if let ScopeKind::Package(name) = &table[scope].kind { Some(name.as_str()) } else { None };
        table.enclosing(self.def().owner).find_map(package).unwrap_or_default()
    }

    /// The name, if this is a top-level definition of the package `scala`, where the language keeps its own.
    pub fn standard_name(self) -> Option<&'w str> {
        self.is_at_top_of("scala").then(|| self.name())
    }

    /// Whether this is the top-level definition with a full name.
    pub fn is_named(self, package: &str, name: &str) -> bool {
        self.name() == name && self.is_at_top_of(package)
    }

    fn is_at_top_of(self, package: &str) -> bool {
        matches!(&self.unit.table[self.def().owner].kind, ScopeKind::Package(name) if name == package)
    }

    /// The class, method or type of which this is a parameter.
    pub fn binder(self) -> Option<Symbol<'w>> {
        if let ScopeKind::Signature(id) = self.unit.table[self.def().owner].kind {
            Some(self.sibling(id))
        } else {
            None
        }
    }

    pub fn is_in_refinement(self) -> bool {
        let table = &self.unit.table;
        table.enclosing(self.def().owner).any(|scope| matches!(table[scope].kind, ScopeKind::Template(id) if self.sibling(id).has_form(ClassForm::Refinement)))
    }

    /// The object of a class's name, or the class of an object's.
    pub fn companion(self) -> Option<Symbol<'w>> {
        let mut namesakes = self.unit.table.declared(self.def().owner, self.name()).map(|id| self.sibling(id));
        namesakes.find(|other| other.as_class().is_some() && other.is_object() != self.is_object())
    }

    /// What a class itself declares, its fields included.
    pub fn declarations(self) -> impl Iterator<Item = Symbol<'w>> {
        self.as_class().into_iter().flat_map(move |class| {
            self.value_params().chain(self.unit.table[class.body].defs.iter().map(move |&id| self.sibling(id)))
        })
    }
}

impl PartialEq for Symbol<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.unit, other.unit) && self.id == other.id
    }
}

impl Eq for Symbol<'_> {}

impl Hash for Symbol<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.def(), state);
    }
}
