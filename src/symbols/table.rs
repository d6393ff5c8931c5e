//! The declarations of one file, in the one form that every reader fills: source, compiled or embedded.
//!
//! Definitions, scopes and clauses lie in flat tables, so a signature can be read from anywhere, with no
//! walk from the root. What was not read from text has empty spans.

use std::ops::Index;

use serde::{Deserialize, Serialize};

use super::{Bodies, ExprId, Ident, Initializer, Modifiers, Name, Path, Type, Use, Variance};
use crate::source::Span;

/// Its outermost scope is [`ScopeId::ROOT`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub defs: Vec<Def>,
    pub scopes: Vec<Scope>,
    pub clauses: Vec<Clause>,
    /// What the bodies of a checked file do with types, in source order
    #[serde(skip)]
    pub uses: Vec<Use>,
    /// Only a checked file has them.
    #[serde(skip)]
    pub bodies: Bodies,
    /// In Java's declarations a generic class may be raw, and `Object` admits every type.
    pub is_java: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct DefId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ScopeId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ClauseId(pub u32);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scope {
    pub parent: Option<ScopeId>,
    pub kind: ScopeKind,
    /// What is declared here, in order.
    pub defs: Vec<DefId>,
    /// `defs` again, sorted by the [`name_hash`] beside each.
    pub by_name: Vec<(u32, DefId)>,
    pub imports: Vec<Import>,
    pub exports: Vec<Import>,
    /// Part of this scope could not be read, so it may declare more than `defs`.
    pub damaged: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ScopeKind {
    /// What one package clause covers, under the package's full dotted name. The root has `""`.
    Package(Name),
    /// The members of a class, trait, object or refinement.
    Template(DefId),
    /// Parameters of a class, method or type. Where a clause must not see a later one, these scopes nest.
    Signature(DefId),
    /// The parameters that the methods of one `extension` share.
    Extension,
    /// The parameters of a type lambda, or of a polymorphic or dependent function type.
    Binder,
    /// A block, or the parameters of a function literal.
    Block,
    /// The variables of a pattern. One that tests a type or a constructor may refine type parameters.
    Case { refines: bool },
}

/// One expression of an `import` or `export` clause.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Import {
    /// The import applies to what is written after this span.
    pub span: Span,
    /// Has no segments in `import a as b`.
    pub from: Path,
    pub selectors: Vec<Selector>,
    /// `*` or `_`
    pub wildcard: bool,
    /// `given`, with or without a type
    pub givens: bool,
}

/// `name`, or `name as visible_as`. Hiding, `name as _`, is visible as nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Selector {
    pub name: Name,
    pub visible_as: Option<Name>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Def {
    /// Empty for what is anonymous, and `_` for a type parameter that is written so.
    pub name: Ident,
    pub span: Span,
    /// The scope that lists this definition.
    pub owner: ScopeId,
    pub modifiers: Modifiers,
    /// The classes of its annotations. A compiled file keeps only `uncheckedVariance`.
    pub annotations: Vec<Type>,
    pub kind: DefKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum DefKind {
    Class(Box<Class>),
    Type(Box<TypeDef>),
    Term(Box<Term>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Class {
    pub form: ClassForm,
    pub type_params: Option<ClauseId>,
    /// The value clauses of the primary constructor. Their parameters are the class's fields too, and are
    /// listed in the signature's scope, around `body`.
    pub constructor: Vec<ClauseId>,
    /// As written, so `extends Box(1)` has no type arguments. A refinement has what it refines.
    pub parents: Vec<Type>,
    /// The type classes of its `derives` clause, unapplied
    pub derives: Vec<Type>,
    pub self_name: Option<Name>,
    pub self_type: Option<Box<Type>>,
    pub body: ScopeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ClassForm {
    /// Also an enum, which is abstract, and an enum case with parameters
    Class,
    /// Also a Java interface
    Trait,
    /// Also an enum case with no parameters, a given with a body and no parameters, and Java's statics
    Object,
    /// Named as its package, and listed in the package around that one
    PackageObject,
    /// `new A { … }`, `new A with B`, and the body of a given with parameters
    Anonymous,
    /// `A { … }` as a type
    Refinement,
}

/// A type parameter, an abstract type or an alias: `T[params] >: lower <: upper = alias`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TypeDef {
    pub form: TypeForm,
    pub params: Option<ClauseId>,
    pub lower: Option<Box<Type>>,
    pub upper: Option<Box<Type>>,
    pub alias: Option<Box<Type>>,
    /// `T: Ord` has `Ord`, unapplied. A compiled file has the parameters that these stand for instead.
    pub context_bounds: Vec<Type>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TypeForm {
    Param {
        clause: ClauseId,
        variance: Variance,
    },
    /// An abstract type or an alias, in a template, a package or a block
    Member,
    Opaque,
    /// The `t` of `case _: List[t]` or of a match type's case, or a type that `forSome` binds
    PatternVariable,
}

/// One list of parameters. A parameter's own span includes its variance mark and its bounds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clause {
    pub kind: ClauseKind,
    pub params: Vec<DefId>,
    /// With the brackets
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum ClauseKind {
    Types,
    Values,
    /// `implicit` or `using`
    Implicits,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Term {
    pub form: TermForm,
    /// Of types and of values, in order
    pub clauses: Vec<ClauseId>,
    /// The type of a value or parameter, or the result of a method, unless it is left to be inferred
    pub result: Option<Type>,
    /// `None` for an abstract member, and for a parameter with no default
    pub initializer: Option<Initializer>,
    /// The right side, in a checked file
    #[serde(skip)]
    pub body: Option<ExprId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TermForm {
    /// Also a class parameter that is not `var`, and a variable bound by a pattern
    Val,
    /// It stands for its setter too.
    Var,
    /// Also an auxiliary constructor, which is named `this`
    Def,
    /// Listed where its `extension` stands. So many of its first clauses are the extension's.
    Extension { leading: u8 },
    /// Of a method, a function literal or a dependent function type
    Param,
}

impl ScopeId {
    pub const ROOT: Self = Self(0);
}

/// The key of [`Scope::by_name`]. It is the same on every platform, since the prelude stores it.
pub fn name_hash(name: &str) -> u32 {
    name.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

impl Table {
    /// The types and terms that a scope itself declares under a name, in order.
    pub fn declared(&self, scope: ScopeId, name: &str) -> impl Iterator<Item = DefId> {
        self.declared_with_hash(scope, name, name_hash(name))
    }

    /// For those who ask many scopes about one name.
    pub fn declared_with_hash(&self, scope: ScopeId, name: &str, hash: u32) -> impl Iterator<Item = DefId> {
        let by_name = &self[scope].by_name;
        let candidates = &by_name[by_name.partition_point(|&(key, _)| key < hash)..];
        let same_hash = candidates.iter().take_while(move |&&(key, _)| key == hash);
        same_hash.map(|&(_, def)| def).filter(move |&def| self[def].name.name == name)
    }

    /// The types that are written in expressions and patterns.
    pub fn types_in_bodies(&self) -> impl Iterator<Item = &Type> {
        self.uses.iter().filter_map(Use::ty).chain(self.bodies.type_arguments())
    }

    /// Whether a pattern around a scope may have told more about the type parameters there.
    pub fn may_be_refined_in(&self, scope: ScopeId) -> bool {
        self.enclosing(scope).any(|it| self[it].kind == ScopeKind::Case { refines: true })
    }

    /// A scope and those around it, from the inside out.
    pub fn enclosing(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&inner| self[inner].parent)
    }
}

impl Def {
    pub fn as_class(&self) -> Option<&Class> {
        if let DefKind::Class(class) = &self.kind { Some(class) } else { None }
    }

    pub fn as_type(&self) -> Option<&TypeDef> {
        if let DefKind::Type(def) = &self.kind { Some(def) } else { None }
    }

    pub fn as_term(&self) -> Option<&Term> {
        if let DefKind::Term(term) = &self.kind { Some(term) } else { None }
    }
}

impl TypeDef {
    /// Its bounds and its right side, as far as it has them.
    pub fn sides(&self) -> impl Iterator<Item = &Type> {
        [&self.lower, &self.upper, &self.alias].into_iter().filter_map(Option::as_deref)
    }
}

macro_rules! index_by {
    ($id:ty, $table:ident, $entry:ty) => {
        impl Index<$id> for Table {
            type Output = $entry;

            fn index(&self, id: $id) -> &$entry {
                &self.$table[id.0 as usize]
            }
        }
    };
}

index_by!(DefId, defs, Def);
index_by!(ScopeId, scopes, Scope);
index_by!(ClauseId, clauses, Clause);
