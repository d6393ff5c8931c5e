//! The source map: what each variable of the context stands for in Scala.

use std::rc::Rc;

use super::env::Env;
use super::matches::Match;
use super::{Encoder, Gap, MemberShape, Shape, Value};
use crate::calculus::{Kind, Role, Ty, Var};
use crate::symbols::{Literal, Symbol, Type, Variance};

#[derive(Clone)]
pub enum Origin<'a> {
    /// A class or trait, or the type of an object
    Class(Declaration<'a>),
    /// An alias, an abstract type or an opaque type
    Member(Declaration<'a>),
    /// A type member that only a refinement declares
    Refined {
        name: &'a str,
        prefix: Ty<'a>,
        shape: Shape<'a>,
    },
    /// A type parameter. A transient one is about to be bound, so no lasting kind may mention it.
    Param {
        symbol: Symbol<'a>,
        shape: Shape<'a>,
        transient: bool,
    },
    /// A variant parameter at its other value, in the variance check
    Moved {
        symbol: Symbol<'a>,
        shape: Shape<'a>,
    },
    /// `x.type`
    Singleton {
        symbol: Symbol<'a>,
        prefix: Option<Ty<'a>>,
    },
    /// `C.this.type`
    This(Symbol<'a>),
    /// Some value of its bound, which nobody can name
    Skolem,
    Literal,
    And,
    Or,
    /// `=> A`
    ByName,
    AnyKind,
    /// Makes an operator the argument for a parameter of any kind
    Box(Shape<'a>),
    /// A class with wildcard arguments. It takes two bounds for each invariant proper parameter.
    Wildcard {
        class: Var<'a>,
        shape: Shape<'a>,
    },
    /// `{ type name >: L <: U }` of `L` and `U`, or `{ def name: T }` of `T`
    Has {
        name: &'a str,
        member: MemberShape,
        shape: Shape<'a>,
    },
    /// An alias by which a goal refers to a type lambda, or to a type that has a goal of its own
    Named(Shape<'a>),
    Match(Rc<Match<'a>>),
    Gap(Rc<Gap>),
    /// The identity, around a type that is only the likeliest reading
    Guess(Rc<Gap>),
    Rule(RuleOrigin<'a>),
}

/// A declaration, as it is seen from one prefix.
#[derive(Clone)]
pub struct Declaration<'a> {
    pub symbol: Symbol<'a>,
    pub prefix: Option<Ty<'a>>,
    pub shape: Shape<'a>,
    pub env: Env<'a>,
    /// Its bounds mention it, so its kind is only an outline, and they are stated or asked apart.
    pub is_outline: bool,
}

#[derive(Clone)]
pub enum RuleOrigin<'a> {
    /// A parent of this class, with the type if it is written
    Parent(Symbol<'a>, Option<&'a Type>),
    /// For each evidence parameter: the Scala parameter that it compares, and whether the supertype's
    /// argument must be the smaller. The evidence comes after two copies of the owner's parameters.
    Variance(Rc<[(usize, bool)]>),
    /// A recursive or forward bound of this type
    Bound(Symbol<'a>),
    /// The bounds of this type, as an inequation between other types
    Inequation(Symbol<'a>),
    /// The definition of this opaque type, where it is in scope
    Transparency(Symbol<'a>),
    /// This implicit `<:<` or `=:=`
    Evidence(Symbol<'a>),
    /// A member of one prefix is below the same member of a wider one.
    SameMember,
    /// A rule of the language: for `&`, `|`, `Null`, wildcards and refinements
    Language,
}

/// Identifies a variable that is declared once, on first use.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Postulate<'a> {
    And,
    Or,
    ByName,
    AnyKind,
    Box(&'a str, Kind<'a>),
    /// An alias of `Object`, which tells that Java wrote it
    JavaObject,
    This(Symbol<'a>),
    Skolem(Ty<'a>),
    Literal(Literal),
    Match(*const Type, Kind<'a>, Vec<Symbol<'a>>),
    Wildcard(Var<'a>),
    Has(&'a str, MemberShape, Kind<'a>),
    Named(Ty<'a>),
    /// A variable without its bounds
    Stripped(Var<'a>),
    Gap(Rc<Gap>, Kind<'a>),
    Guess(Rc<Gap>),
}

impl<'a> Encoder<'_, 'a> {
    /// The solver's own variables, and those of rules, have none.
    pub fn origin(&self, var: Var<'a>) -> Option<&Origin<'a>> {
        self.origins.get(var.number() as usize)?.as_ref()
    }

    pub fn origin_of_head(&self, ty: Ty<'a>) -> Option<&Origin<'a>> {
        self.origin(ty.head()?)
    }

    /// How Scala's arguments lie in the spines of a variable.
    pub fn shape_of(&self, var: Var<'a>) -> Option<Shape<'a>> {
        use Variance::Covariant;
        Some(match self.origin(var)? {
            Origin::Class(Declaration { shape, .. })
            | Origin::Member(Declaration { shape, .. })
            | Origin::Refined { shape, .. }
            | Origin::Param { shape, .. }
            | Origin::Moved { shape, .. }
            | Origin::Wildcard { shape, .. }
            | Origin::Has { shape, .. }
            | Origin::Box(shape)
            | Origin::Named(shape) => shape.clone(),
            Origin::And | Origin::Or => Shape::of_variances(&[Covariant, Covariant]),
            Origin::ByName | Origin::Guess(_) => Shape::of_variances(&[Covariant]),
            Origin::Singleton { .. } | Origin::This(_) | Origin::Skolem | Origin::Literal | Origin::AnyKind => {
                Shape::Proper
            }
            Origin::Match(_) | Origin::Gap(_) | Origin::Rule(_) => return None,
        })
    }

    /// The definition that a variable stands for.
    pub fn symbol_of(&self, var: Var<'a>) -> Option<Symbol<'a>> {
        match *self.origin(var)? {
            Origin::Class(Declaration { symbol, .. })
            | Origin::Member(Declaration { symbol, .. })
            | Origin::Param { symbol, .. }
            | Origin::Moved { symbol, .. }
            | Origin::Singleton { symbol, .. }
            | Origin::This(symbol) => Some(symbol),
            Origin::Wildcard { class, .. } => self.symbol_of(class),
            _ => None,
        }
    }

    pub fn value_of(&self, var: Var<'a>) -> Value<'a> {
        Value::Known { ty: self.store.expand(var), shape: self.shape_of(var).unwrap_or_default() }
    }

    pub fn declare(&mut self, name: &'a str, kind: Kind<'a>, role: Role, origin: Origin<'a>) -> Var<'a> {
        let var = self.store.declare(name, kind, role);
        self.record(var, origin)
    }

    fn record(&mut self, var: Var<'a>, origin: Origin<'a>) -> Var<'a> {
        self.origins.resize_with(var.number() as usize, || None);
        self.origins.push(Some(origin));
        var
    }

    pub fn postulate(&mut self, key: Postulate<'a>, declare: impl FnOnce(&mut Self) -> Var<'a>) -> Var<'a> {
        if let Some(&known) = self.postulates.get(&key) {
            return known;
        }
        let var = declare(self);
        self.postulates.insert(key, var);
        var
    }

    /// States a rule of a variable.
    pub fn state(&mut self, of: Var<'a>, name: &'a str, kind: Kind<'a>, origin: RuleOrigin<'a>) -> Var<'a> {
        let rule = self.axioms.state(self.store, of, name, kind);
        self.record(rule, Origin::Rule(origin))
    }

    /// States `(params) → lower..upper` as a rule of the language.
    pub fn state_law(&mut self, of: Var<'a>, name: &'a str, params: &[Var<'a>], lower: Ty<'a>, upper: Ty<'a>) {
        let kind = self.store.kind_over(params, self.store.interval(lower, upper));
        self.state(of, name, kind, RuleOrigin::Language);
    }

    /// Whether a type mentions a variable that is about to be bound.
    pub fn is_transient(&self, vars: &[Var<'a>]) -> bool {
        vars.iter().any(|&var| matches!(self.origin(var), None | Some(Origin::Param { transient: true, .. })))
    }
}
