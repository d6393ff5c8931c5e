//! A definition in some file.

use std::hash::{Hash, Hasher};

use super::Unit;
use crate::source::{Location, Span};
use crate::syntax::{
    Access, Class, ClassForm, ClauseId, Def, DefId, DefKind, ScopeId, ScopeKind, Term, TypeDef, TypeForm, Variance,
};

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

impl<'w> Symbol<'w> {
    pub fn def(self) -> &'w Def {
        &self.unit.tree[self.id]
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

    pub fn is_java(self) -> bool {
        self.unit.source.name.ends_with(".java") || self.package().starts_with("java.")
    }

    /// Whether a subclass has this member too.
    pub fn is_inherited(self) -> bool {
        !matches!(self.def().modifiers.access, Access::Private | Access::ObjectPrivate)
    }

    /// Whether the definition is not private, or a place lies in its class or in the companion of that.
    pub fn is_accessible_at(self, unit: &Unit, span: Span) -> bool {
        let Some(owner) = self.owner().filter(|_| !self.is_inherited()) else { return true };
        std::ptr::eq(self.unit, unit)
            && owner.companion().into_iter().chain([owner]).any(|it| it.def().span.contains(span))
    }

    /// A class is a term too, because its name can be called as a constructor.
    pub fn is_in(self, namespace: Namespace) -> bool {
        match &self.def().kind {
            DefKind::Type(_) => namespace == Namespace::Types,
            DefKind::Term(_) => namespace == Namespace::Terms,
            DefKind::Class(class) => match class.form {
                ClassForm::Class => true,
                ClassForm::Trait => namespace == Namespace::Types,
                ClassForm::Object => namespace == Namespace::Terms,
                ClassForm::PackageObject | ClassForm::Anonymous | ClassForm::Refinement => false,
            },
        }
    }

    /// The first clause of type parameters.
    pub fn clause(self) -> Option<ClauseId> {
        match &self.def().kind {
            DefKind::Class(class) => class.type_params,
            DefKind::Type(def) => def.params,
            DefKind::Term(term) => term.type_params.first().copied(),
        }
    }

    pub fn type_params(self) -> impl Iterator<Item = Symbol<'w>> {
        let params = self.clause().map_or(&[][..], |clause| &self.unit.tree[clause].params);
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
        match self.unit.tree[self.def().owner].kind {
            ScopeKind::Template(class) => Some(self.sibling(class)),
            ScopeKind::Signature(class) if self.as_term().is_some() => {
                Some(self.sibling(class)).filter(|class| class.as_class().is_some())
            }
            _ => None,
        }
    }

    /// The package around the definition, however deep in it that is.
    pub fn package(self) -> &'w str {
        let tree = &self.unit.tree;
        let package =
            |scope: ScopeId| if let ScopeKind::Package(name) = &tree[scope].kind { Some(name.as_str()) } else { None };
        tree.enclosing(self.def().owner).find_map(package).unwrap_or_default()
    }

    /// The name, if this is a top-level definition of the package `scala`, where the language keeps its own.
    pub fn standard_name(self) -> Option<&'w str> {
        matches!(&self.unit.tree[self.def().owner].kind, ScopeKind::Package(name) if name == "scala")
            .then(|| self.name())
    }

    /// The object of a class's name, or the class of an object's.
    pub fn companion(self) -> Option<Symbol<'w>> {
        let mut namesakes = self.unit.tree.declared(self.def().owner, self.name()).map(|id| self.sibling(id));
        namesakes.find(|other| other.as_class().is_some() && other.is_object() != self.is_object())
    }

    /// What a class itself declares, its fields included.
    pub fn declarations(self) -> impl Iterator<Item = Symbol<'w>> {
        let (fields, body) = self
            .as_class()
            .map_or((&[][..], &[][..]), |class| (&class.params[..], &self.unit.tree[class.body].defs[..]));
        fields.iter().chain(body).map(move |&id| self.sibling(id))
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
