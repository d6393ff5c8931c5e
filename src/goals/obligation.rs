//! A goal: what it asks in the calculus, what it means in Scala, and where it stands.

use std::rc::Rc;

use crate::calculus::{Judgment, Ty};
use crate::encode::{Gap, Pairing, Reason, Value};
use crate::infer::Need;
use crate::source::Span;
use crate::symbols::{ScopeId, Symbol, Type, Variance};

pub struct Obligation<'a> {
    /// Where it is raised in the checked file
    pub span: Span,
    pub site: Site<'a>,
    pub claim: Claim<'a>,
    pub question: Question<'a>,
    /// Why Scala might ask another question here, or none. A doubt about a part of this one lies in its types.
    pub guess: Option<Rc<Gap>>,
}

/// The surroundings of a goal.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub scope: ScopeId,
    /// The class whose members are under test, and so cannot vouch for themselves
    pub under_test: Option<Symbol<'a>>,
    pub setting: Setting<'a>,
}

/// What the goal's type is written in.
#[derive(Clone, Copy)]
pub enum Setting<'a> {
    Plain,
    Pattern,
    /// An `&` or a `|` of two operators that have the same parameters
    Pointwise,
    /// The result type of one of Scala 2's macros
    MacroResult,
    /// This type, which has no encoding
    Untranslated(Reason, &'a Type),
}

#[derive(Clone)]
pub enum Question<'a> {
    Ask(Judgment<'a>),
    /// The goal fails if this does, but a derivation would not settle it.
    Partly(Judgment<'a>, Rc<Gap>),
    /// The second is asked only where the first holds. The judge settles that before it rules on anything.
    Provided(Judgment<'a>, Judgment<'a>),
    /// One of these is enough, and there is at least one.
    OneOf(Vec<Judgment<'a>>),
    /// It fails for a reason that the calculus cannot state: Scala's arity, or a cycle.
    Refuted,
    Open(Rc<Gap>),
}

pub enum Claim<'a> {
    /// The arguments fit the operator's parameters.
    Fits { operator: Value<'a>, args: Vec<Argument<'a>>, purpose: Purpose<'a> },
    /// This operator is a proper type.
    Proper(Value<'a>),
    /// An abstract operator, which has a wildcard for an argument, is some class.
    Reducible { operator: Symbol<'a>, wildcard: Span },
    /// What is written is well-formed, as it is not with this flaw.
    Legal(Flaw<'a>),
    /// A type that `holder` declares varies with `param` as its position requires. `small` and `large`
    /// are that type in a subtype and in a supertype of the parameter's owner.
    Variance {
        param: Symbol<'a>,
        holder: Symbol<'a>,
        written: &'a Type,
        position: Variance,
        small: Ty<'a>,
        large: Ty<'a>,
        /// There is none if the parameter is the holder's own.
        exposure: Option<Exposure<'a>>,
    },
    /// The same, of the type that is inferred for a member.
    InferredVariance { param: Symbol<'a>, member: Symbol<'a>, ty: Ty<'a> },
    /// `summon[sub <:< sup]`, or `=:=`
    Summoned { sub: Ty<'a>, sup: Ty<'a>, is_equality: bool, written: Option<&'a Type> },
    /// An expression has the type that its place requires.
    Conforms { found: Ty<'a>, required: Ty<'a>, need: Need<'a> },
    /// The bounds that a class gets for a member, from these declarations, do not cross. A top-level type has no class.
    Inhabited { class: Option<Symbol<'a>>, members: Vec<Symbol<'a>>, lower: Ty<'a>, upper: Ty<'a> },
    /// These aliases, bounds or classes, each of which refers to the next, do not form a cycle.
    Acyclic(Vec<Symbol<'a>>),
    /// What inheriting demands of a class
    Inherits { class: Symbol<'a>, duty: Duty<'a> },
    /// Something that was not translated
    Untranslated,
}

/// What Scala forbids, and the calculus has no word for.
#[derive(Clone, Copy)]
pub enum Flaw<'a> {
    /// A type that may be of any kind stands for a proper one.
    AnyKinded(Ty<'a>),
    /// A wildcard is given for a parameter that cannot be replaced with one at `place`, in the parameter's file.
    WildAlias { param: Symbol<'a>, place: Span, is_repeated: bool },
    /// A path leads through this variable, method or by-name parameter.
    Unstable(Symbol<'a>),
    /// A member is projected from this abstract type.
    AbstractPrefix(Symbol<'a>),
    /// A class derives a type class that has no parameter of a kind to suit it.
    Underivable { class: Symbol<'a>, type_class: Symbol<'a> },
}

pub enum Duty<'a> {
    /// The type of a member, or its result, is below that of one which it overrides.
    Conforms { member: Symbol<'a>, overridden: Symbol<'a>, found: Ty<'a>, required: Ty<'a> },
    /// A member that says `override` has the parameters of one of its inherited namesakes.
    Overrides { member: Symbol<'a>, namesakes: Vec<Namesake<'a>> },
    /// An abstract member has the parameters of one of its concrete namesakes.
    Implements { member: Symbol<'a>, namesakes: Vec<Namesake<'a>> },
    /// An abstract variable, which has a getter, has a setter too.
    Sets { variable: Symbol<'a>, getter: Symbol<'a> },
    /// A member has an empty list of parameters just if the one that it overrides does.
    Parentheses { member: Symbol<'a>, overridden: Symbol<'a> },
    /// What overrides a value is a value.
    Stable { member: Symbol<'a>, overridden: Symbol<'a> },
    /// A class or an alias does not have the name of an inherited class.
    Unshadowed { member: Symbol<'a>, inherited: Symbol<'a> },
    /// The first instance of an ancestor, which the class has through `middle`, is below the second.
    Unrefined { middle: Symbol<'a>, instances: [Ty<'a>; 2] },
    /// An instance of the class has the self type of `owner`, which is a parent or the class itself.
    SelfType { owner: Symbol<'a>, found: Ty<'a>, required: Ty<'a> },
    /// Two instances of an ancestor have the same arguments for its invariant parameters.
    OneInstance { ancestor: Symbol<'a>, instances: [Ty<'a>; 2] },
}

pub struct Namesake<'a> {
    pub symbol: Symbol<'a>,
    /// The member that may override comes first. There is none if their lists of parameters differ.
    pub pairing: Option<Pairing<'a>>,
}

#[derive(Clone)]
pub struct Argument<'a> {
    pub value: Value<'a>,
    /// Where an error about it stands, in the checked file
    pub span: Span,
    pub written: Option<&'a Type>,
}

#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    Application {
        head: Span,
    },
    /// `[param: Operator]`
    ContextBound {
        param: Symbol<'a>,
    },
    /// `target[args]`
    Call {
        target: Symbol<'a>,
    },
    /// `target(…)`, whose type arguments are inferred. Each stands at the value that it is inferred from.
    Inferred {
        target: Symbol<'a>,
    },
    /// The operator has `overridden` as its one parameter, and the argument is `member`.
    Override {
        class: Symbol<'a>,
        member: Symbol<'a>,
        overridden: Symbol<'a>,
    },
    /// The operator has the type parameters of `method`, and the arguments are those of `overridden`.
    MethodOverride {
        method: Symbol<'a>,
        overridden: Symbol<'a>,
    },
    /// The operator has the opaque type's bounds as its one parameter, and the argument is its definition.
    OpaqueBounds {
        member: Symbol<'a>,
    },
}

/// A member, and the class through whose instances it can be reached.
#[derive(Clone, Copy)]
pub struct Exposure<'a> {
    pub member: Symbol<'a>,
    pub class: Symbol<'a>,
}

impl Claim<'_> {
    /// Whether it rests on inference. Such a goal is *skipped* if it is not decided, and is not *unknown*.
    pub fn is_inferred(&self) -> bool {
        matches!(
            self,
            Self::Conforms { .. }
                | Self::InferredVariance { .. }
                | Self::Fits { purpose: Purpose::Inferred { .. }, .. }
        )
    }
}

impl Site<'_> {
    pub fn of(scope: ScopeId) -> Self {
        Self { scope, under_test: None, setting: Setting::Plain }
    }
}

impl<'a> Argument<'a> {
    pub fn values(args: &[Self]) -> Vec<Value<'a>> {
        args.iter().map(|arg| arg.value.clone()).collect()
    }
}
