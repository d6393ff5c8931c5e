//! What the translation does not know. A gap becomes an opaque variable, so that it leaves in doubt
//! just the goals whose search meets it.

use std::rc::Rc;

use super::origin::Postulate;
use super::{Encoder, Origin, Value};
use crate::calculus::{Hint, Kind, Role, Ty};
use crate::source::Span;
use crate::symbols::{Name, Path, Symbol, Type, Unit};

#[derive(PartialEq, Eq, Hash)]
pub struct Gap {
    pub reason: Reason,
    /// The user's text for what is not known
    pub subject: String,
    /// The package that would fill the gap
    pub package: Option<Name>,
    /// Tells apart gaps whose text is the same, but which may be different types: the address of what is written.
    place: Option<*const ()>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reason {
    UnresolvedName,
    /// The subject is a class.
    UnresolvedParent,
    /// The subject is the path of a wildcard import.
    UnresolvedImport,
    DefinedTwice,
    /// The subject is a name whose nearest definition may be out of reach.
    OutOfReach,
    /// A name of a module that this one may not depend on
    Surmised,
    /// A name that a source which is not yet generated may define
    Generated,
    /// Only recent releases of the standard library have the name.
    Recent,
    /// The subject is a name of the standard library, which an unseen part of a nearer package may hide.
    OpenPackage,
    Damaged,
    /// A value with no written type, or type arguments that were left out
    Inferred,
    /// The method of a call is not found, or not without a search for implicits.
    UnresolvedCall,
    Overloaded,
    /// The subject is a name that an extension or a conversion may bring.
    Extension,
    /// The subject is a method whose arguments are not matched with its parameters.
    Arguments,
    /// An expression of a form that is not typed
    Untyped,
    /// The compiler may infer another type than the one that was proposed.
    Approximate,
    /// An inferred type is past the limit on size.
    TooLarge,
    /// The subject is a name that an export may define.
    Exported,
    /// The subject has an annotation, which may add members.
    Annotated,
    Conversion,
    ImplicitEvidence,
    PatternVariable,
    PatternRefinement,
    /// The compiler does not hold the type in a pattern to its bounds.
    PatternBounds,
    /// Another version allows it, and Scala 3.9 does not.
    Dialect,
    /// The subject is a member, about which the compiler does not ask all that it should.
    Overlooked,
    /// Where Java wants an `Object`, any type will do.
    JavaObject,
    MatchType,
    /// The subject is a match type whose reduction meets a limit.
    Endless,
    /// The subject is an operation of `scala.compiletime.ops`.
    Operation,
    AnyKind,
    Existential,
    /// The compiler may drop the names of a named tuple.
    NamedTuple,
    Experimental,
    JavaRawType,
    /// `_`, where a compiler flag may make it the parameter of a type lambda
    Placeholder,
    Wildcard,
    Refinement,
    Path,
    /// `C#T` for a `T` that depends on which `C` it is
    Projection,
    PrivateAccess,
    /// It has an error of its own.
    Erroneous,
    TooDeep,
}

impl Gap {
    pub fn of(reason: Reason, subject: &str) -> Rc<Self> {
        Rc::new(Self { reason, subject: subject.to_owned(), package: None, place: None })
    }

    /// Something that a package which is not at hand would have told.
    pub fn missing(reason: Reason, subject: String, package: Option<Name>) -> Rc<Self> {
        Rc::new(Self { reason, subject, package, place: None })
    }

    pub fn at_type(reason: Reason, unit: &Unit, ty: &Type) -> Rc<Self> {
        Self::at(reason, unit.source.slice(ty.span), ty)
    }

    pub fn at_path(reason: Reason, path: &Path) -> Rc<Self> {
        Self::at(reason, &path.to_string(), path)
    }

    pub fn at_symbol(reason: Reason, symbol: Symbol<'_>) -> Rc<Self> {
        Self::at(reason, symbol.name(), symbol.def())
    }

    /// The `this` of a refinement, or a `super` on its own.
    pub(super) fn at_this(class: Symbol<'_>) -> Rc<Self> {
        Self::at(Reason::Path, "this.type", class.def())
    }

    /// A gap that stands in no type, and only quotes a piece of a file.
    pub fn quoting(reason: Reason, unit: &Unit, span: Span) -> Rc<Self> {
        Self::of(reason, unit.source.slice(span))
    }

    fn at<T>(reason: Reason, subject: &str, written: &T) -> Rc<Self> {
        Rc::new(Self {
            reason,
            subject: subject.to_owned(),
            package: None,
            place: Some(std::ptr::from_ref(written).cast()),
        })
    }
}

impl Reason {
    /// Whether a gap for this reason is sure to be a proper type, and not an operator.
    pub(super) fn is_proper(self) -> bool {
        use Reason::{Erroneous, Existential, MatchType, PatternVariable, Refinement, Wildcard};
        matches!(self, PatternVariable | MatchType | Existential | Wildcard | Refinement | Erroneous)
    }
}

impl<'a> Value<'a> {
    pub fn unknown(gap: Rc<Gap>) -> Self {
        Self::Unknown { is_proper: gap.reason.is_proper(), gap, parts: Vec::new() }
    }
}

impl<'a> Encoder<'_, 'a> {
    /// A gap as a type of any kind. It is applied to the types inside it, so substitution reaches them.
    pub fn opaque(&mut self, gap: &Rc<Gap>, parts: &[Ty<'a>], kind: Kind<'a>) -> Ty<'a> {
        let store = self.store;
        let over_part = |codomain, &part| store.arrow_kind(Hint("X"), self.widest_for(part), codomain);
        let kind = parts.iter().rev().fold(store.widest(kind), over_part);
        let var = self.postulate(Postulate::Gap(Rc::clone(gap), kind), |this| {
            let is_name =
                gap.subject.len() <= 40 && !gap.subject.contains(char::is_whitespace) && !gap.subject.is_empty();
            let name = if is_name { store.name(&gap.subject) } else { "Unknown" };
            this.declare(name, kind, Role::Opaque, Origin::Gap(Rc::clone(gap)))
        });
        parts.iter().fold(store.expand(var), |operator, &part| store.apply(operator, part))
    }

    /// A gap as a proper type with nothing inside.
    pub fn opaque_proper(&mut self, gap: &Rc<Gap>) -> Ty<'a> {
        self.opaque(gap, &[], self.store.star())
    }
}
