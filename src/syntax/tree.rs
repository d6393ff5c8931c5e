//! The surface tree: what a file declares, and the types that it writes.
//!
//! Definitions, scopes and type-parameter clauses lie in flat tables, and every name records the
//! scope in which it was written. So a type can be read from anywhere, with no walk from the root.
//! Of expressions, only the written types and the binders that could shadow a name are kept.

use std::ops::Index;

use serde::{Deserialize, Serialize};

use crate::source::Span;

/// An identifier without its backquotes.
pub type Name = smol_str::SmolStr;

/// One file. Its outermost scope is [`ScopeId::ROOT`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tree {
    pub defs: Vec<Def>,
    pub scopes: Vec<Scope>,
    pub clauses: Vec<Clause>,
    /// The types written in expressions and patterns, in source order.
    pub uses: Vec<Use>,
    /// Text that the grammar could not read.
    pub faults: Vec<Span>,
    /// The line comments that address a tool: `//> using …` and `// scalacore:…`.
    pub directives: Vec<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct DefId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ScopeId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ClauseId(pub u32);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scope {
    pub parent: Option<ScopeId>,
    pub kind: ScopeKind,
    /// What is declared here, in source order.
    pub defs: Vec<DefId>,
    /// `defs` again, sorted by the [`name_hash`] beside each.
    pub by_name: Vec<(u32, DefId)>,
    pub imports: Vec<Import>,
    pub exports: Vec<Import>,
    /// Part of this scope did not parse, so it may declare more than `defs`.
    pub damaged: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ScopeKind {
    /// What one package clause covers, under the package's full dotted name. The root has `""`.
    Package(Name),
    /// The members of a class, trait, object or refinement.
    Template(DefId),
    /// The type and value parameters of a class, method or type.
    Signature(DefId),
    /// A block, or the binders of a lambda, a type lambda, an extension or a `for`.
    Block,
    /// The binders of a pattern. One that tests a type or a constructor may refine type parameters.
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
    pub kind: DefKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum DefKind {
    Class(Box<Class>),
    Type(Box<TypeDef>),
    Term(Box<Term>),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Modifiers {
    pub access: Access,
    /// `implicit`, `given`, or a parameter of an `implicit` or `using` list
    pub implicit: bool,
    /// Only `import a.given` brings these, while `import a.*` brings the other implicits.
    pub is_given: bool,
    pub is_abstract: bool,
    pub is_case: bool,
    pub is_override: bool,
    pub inline: bool,
    /// Annotated `@uncheckedVariance`
    pub unchecked_variance: bool,
    /// Made by desugaring. What it mentions is written, and checked, elsewhere.
    pub synthetic: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Access {
    #[default]
    Public,
    /// `protected`, `protected[pkg]` or `private[pkg]`
    Qualified,
    Private,
    /// `private[this]`, or a class parameter that is no field
    ObjectPrivate,
    /// `protected[this]`
    ObjectProtected,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Class {
    pub form: ClassForm,
    pub type_params: Option<ClauseId>,
    /// The constructor's parameters. They are listed in the signature's scope, around `body`.
    pub params: Vec<DefId>,
    /// The constructor has a second list of parameters that are not implicit.
    pub is_curried: bool,
    /// As written, so `extends Box(1)` has no type arguments. A refinement has what it refines.
    pub parents: Vec<Type>,
    pub self_name: Option<Name>,
    pub self_type: Option<Box<Type>>,
    pub body: ScopeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ClassForm {
    /// Also an enum, which is abstract, and an enum case with parameters
    Class,
    Trait,
    /// Also an enum case with no parameters, and a given with a body and no parameters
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
    /// `T: Ord` has `Ord`, unapplied.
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
    /// The `t` of `case _: List[t]`
    PatternVariable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Variance {
    Invariant,
    Covariant,
    Contravariant,
}

/// A list of type parameters. A parameter's own span includes its variance mark and its bounds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clause {
    pub params: Vec<DefId>,
    /// With the brackets
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Term {
    pub form: TermForm,
    /// More than one only where type and value parameters are interleaved
    pub type_params: Vec<ClauseId>,
    pub params: Vec<Vec<DefId>>,
    /// The written type of a value or parameter, or the written result of a method
    pub result: Option<Type>,
    pub value: Option<Value>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TermForm {
    /// Also a class parameter that is not `var`, and a variable bound by a pattern
    Val,
    Var,
    /// Also an auxiliary constructor, which is named `this`
    Def,
    /// Listed where its `extension` stands, whose parameters are in this scope, around its own
    Extension(ScopeId),
    /// Of a method, a lambda or a dependent function type
    Param,
}

/// The right side of a `val`, `var` or `def`, or the default of a parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    /// `a.b.c` or `this`
    Name(Box<Path>),
    /// `new C[A](…)` with one parent and no body. The type is among the tree's uses too.
    New(Box<Type>),
    /// `C[A](…)` or `C(…)`, with one list of arguments: a constructor call if `C` is a class
    Call {
        target: Box<Path>,
        args: Vec<Type>,
        span: Span,
    },
    /// Scala 2's `macro impl`
    Macro,
    Other,
}

/// `a.b.C`, `this.T`, `Outer.this.x` or `super.T`. With no segments, it is its root alone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Path {
    pub scope: ScopeId,
    pub root: Root,
    pub segments: Vec<Ident>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Root {
    /// The first segment is looked up in the scope.
    Scope,
    /// `_root_.`
    Top,
    /// `this.`, or `C.this.`
    This(Option<Name>),
    Super,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Type {
    pub span: Span,
    pub kind: TypeKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum TypeKind {
    Name(Path),
    /// `x.type`
    Singleton(Path),
    /// The literal's text, and the simple name of its class, such as `Int`
    Literal {
        text: Name,
        class: Name,
    },
    /// `Prefix#Member`
    Project(Box<Type>, Ident),
    /// `F[A, B]`, and the infix `A F B`
    Apply(Box<Type>, Vec<Type>),
    /// `? >: lower <: upper`, also spelled with `_`
    Wildcard {
        lower: Option<Box<Type>>,
        upper: Option<Box<Type>>,
    },
    /// `[X] =>> R`, `({ type L[X] = R })#L`, `λ[X => R]` and `Either[E, *]`
    Lambda(ClauseId, Box<Type>),
    /// `(A, B) => R`, or `(A, B) ?=> R` if contextual
    Function {
        params: Vec<Type>,
        result: Box<Type>,
        contextual: bool,
    },
    /// `[X] => A => R`
    Polymorphic(ClauseId, Box<Type>),
    /// Two or more
    Tuple(Vec<Type>),
    /// `A & B`, and `A with B`
    And(Box<Type>, Box<Type>),
    Or(Box<Type>, Box<Type>),
    /// A class of the form [`ClassForm::Refinement`]
    Refined(DefId),
    /// `=> A`
    ByName(Box<Type>),
    /// `A*`
    Repeated(Box<Type>),
    /// `A @uncheckedVariance`. Of other annotations, only type applications are kept, as uses.
    UncheckedVariance(Box<Type>),
    /// A construct with no encoding, and the types written inside it
    Unsupported(Construct, Vec<Type>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Construct {
    /// Its parts are the scrutinee and each case's result, whose pattern variables are in scope.
    MatchType,
    /// `forSome`
    Existential,
    NamedTuple,
    /// Capture sets, named type arguments, applied constructor types
    Experimental,
    /// Text that did not parse
    Damaged,
}

/// A type that is written in an expression or a pattern.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Use {
    pub scope: ScopeId,
    pub kind: UseKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum UseKind {
    /// `e: T`, the type of a destructuring `val`, or of an unnamed parameter
    Ascription(Type),
    /// `case _: T`. Its pattern variables stand as wildcards here.
    Pattern(Type),
    /// `new T(…)`, whose type arguments may be left out; or `'[T]`, which may be of any kind
    Constructor(Type),
    /// `target[args]`
    Call { target: Target, args: Vec<Type>, span: Span },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Target {
    /// `f` or `a.b.f`
    Path(Path),
    /// `e.f`, where `e` is no path
    Member(Ident),
    /// `f[A](x)` in `f[A](x)[B]`: a later clause of the call whose first is at this index of `uses`
    Continued(u32),
    Other,
}

impl ScopeId {
    pub const ROOT: Self = Self(0);
}

/// The key of [`Scope::by_name`]. It is the same on every platform, since the prelude stores it.
pub fn name_hash(name: &str) -> u32 {
    name.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

impl Tree {
    /// The types and terms that a scope itself declares under a name, in source order.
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

    /// Whether a definition is a generic method that might refuse a type argument which an inherited one takes.
    /// Parameters with no bounds accept everything, unless it says that it overrides some of another kind.
    pub fn may_override_wrongly(&self, def: &Def) -> bool {
        let clause = def.as_term().filter(|term| term.form == TermForm::Def).and_then(|term| term.type_params.first());
        clause.is_some_and(|&clause| def.modifiers.is_override || !self.accepts_all(clause))
    }

    /// Whether all the parameters of a clause are proper and have no bounds.
    pub fn accepts_all(&self, clause: ClauseId) -> bool {
        let is_plain = |def: &TypeDef| def.params.is_none() && def.sides().next().is_none();
        self[clause].params.iter().all(|&param| self[param].as_type().is_some_and(is_plain))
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
        impl Index<$id> for Tree {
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
