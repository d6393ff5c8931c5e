//! An *unknown* states our limit, and the way past it if there is one.

use crate::encode::{Gap, Origin, Reason};
use crate::goals::{Claim, Duty, Obligation, Purpose};
use crate::infer::Skip;
use crate::judge::{Judge, Ruling};
use crate::report::{Diagnostic, Severity};
use crate::solver::Doubt;
use crate::source::Location;
use crate::symbols::Unit;

/// Longer pieces of source are cut.
const MAX_QUOTED: usize = 60;

/// The note for an expression that was not typed, or whose goal was not decided.
pub fn skipped(unit: &Unit, Skip { span, gap }: &Skip) -> Diagnostic {
    skipped_for(Location::new(&unit.source, *span), &of_gap(gap).1)
}

fn skipped_for(location: Location, cause: &str) -> Diagnostic {
    Diagnostic::new(Severity::Note, "skipped", location, format!("skipped this expression: {cause}"))
}

pub fn unknown<'a>(judge: &Judge<'_, 'a>, obligation: &Obligation<'a>, ruling: &Ruling<'a>) -> Diagnostic {
    let gap = match ruling {
        Ruling::Open(gap) => Some(gap),
        Ruling::Undecided(_, Doubt::Opaque(var)) => match judge.encoder.origin(*var) {
            Some(Origin::Gap(gap) | Origin::Guess(gap)) => Some(gap),
            _ => None,
        },
        _ => None,
    };
    let (code, cause) = match (gap, ruling) {
        (Some(gap), _) => of_gap(gap),
        (None, Ruling::Undecided(_, doubt)) => of_doubt(*doubt),
        (None, _) => of_doubt(Doubt::IllFormed),
    };
    let location = Location::new(&judge.unit.source, obligation.span);
    if obligation.claim.is_inferred() {
        return skipped_for(location, &cause);
    }
    let message = format!("could not check {}: {cause}", subject(&obligation.claim));
    let missing_package = gap.and_then(|gap| gap.package.as_ref()).map(ToString::to_string);
    Diagnostic { missing_package, ..Diagnostic::new(Severity::Unknown, code, location, message) }
}

fn subject(claim: &Claim<'_>) -> &'static str {
    match claim {
        Claim::Fits { purpose: Purpose::Override { .. } | Purpose::MethodOverride { .. }, .. } => "this override",
        Claim::Fits { purpose: Purpose::ContextBound { .. }, .. } => "this context bound",
        Claim::Fits { purpose: Purpose::OpaqueBounds { .. }, .. } | Claim::Inhabited { .. } => "these bounds",
        Claim::Fits { .. } => "these type arguments",
        Claim::Variance { .. } | Claim::InferredVariance { .. } => "the variance here",
        Claim::Inherits {
            duty:
                Duty::Conforms { .. }
                | Duty::Overrides { .. }
                | Duty::Parentheses { .. }
                | Duty::Stable { .. }
                | Duty::Unshadowed { .. },
            ..
        } => "this override",
        Claim::Inherits { duty: Duty::Implements { .. } | Duty::Sets { .. }, .. } => {
            "that this class implements its members"
        }
        Claim::Inherits { .. } => "the parents of this class",
        Claim::Summoned { .. } => "this subtyping",
        Claim::Conforms { .. } => "this value's type",
        Claim::Proper(_) | Claim::Reducible { .. } | Claim::Legal(_) | Claim::Acyclic(_) | Claim::Untranslated => {
            "this"
        }
    }
}

fn of_gap(gap: &Gap) -> (&'static str, String) {
    let it = quoted(&gap.subject);
    match gap.reason {
        Reason::UnresolvedName => ("unresolved-name", format!("{it} is on neither the class path nor the source path")),
        Reason::UnresolvedParent if gap.subject.is_empty() => (
            "unresolved-name",
            "a parent of an anonymous class is inferred or was not found, and may bring any name".into(),
        ),
        Reason::UnresolvedParent => (
            "unresolved-name",
            format!("a parent of {it} is on neither the class path nor the source path, and may bring any name"),
        ),
        Reason::UnresolvedImport => {
            ("unresolved-name", format!("the members of {it} are not known, and its import may hide any name"))
        }
        Reason::DefinedTwice => {
            ("defined-twice", format!("several files define {it}, and the build has not said which is meant"))
        }
        Reason::Surmised => (
            "unresolved-name",
            format!(
                "{it} is another module's or the standard library's, and the build has not said what this module sees"
            ),
        ),
        Reason::Generated => (
            "unresolved-name",
            format!("a source folder has a file called {it}, from which the build may generate one"),
        ),
        Reason::Exported => ("untranslated", format!("an export may define {it}")),
        Reason::Annotated => ("untranslated", format!("an annotation of {it} may generate members")),
        Reason::Recent => (
            "unresolved-name",
            format!("{it} may be a library's, since only recent releases of Java or Scala have one"),
        ),
        Reason::OpenPackage => (
            "unresolved-name",
            format!("a library that is not on the class path may have its own {it} in this package"),
        ),
        Reason::Damaged => ("unparsed", "the answer depends on code that could not be read".into()),
        Reason::Inferred => ("inferred-type", format!("the compiler infers a type for {it}; write it out")),
        Reason::UnresolvedCall => {
            ("unresolved-call", format!("{it} was not found, or not without a search for implicits"))
        }
        Reason::Overloaded => ("overloaded", format!("{it} is overloaded, and another alternative may fit")),
        Reason::Extension => ("unresolved-call", format!("an extension may bring another {it}")),
        Reason::Arguments => ("unresolved-call", format!("the arguments were not matched with the parameters of {it}")),
        Reason::Untyped => ("inferred-type", "the answer depends on an expression that is not typed".into()),
        Reason::Approximate => ("inferred-type", "the compiler may infer another type here".into()),
        Reason::TooLarge => ("too-large", "its type is past the limit on size".into()),
        Reason::Conversion if gap.subject.is_empty() => {
            ("implicit-conversion", "an implicit conversion may apply".into())
        }
        Reason::Conversion => ("implicit-conversion", format!("the implicit conversion {it} may apply")),
        Reason::ImplicitEvidence if gap.subject.is_empty() => {
            ("implicit-evidence", "an implicit in scope may prove it".into())
        }
        Reason::ImplicitEvidence => ("implicit-evidence", format!("the implicit {it} may prove it")),
        Reason::PatternVariable => ("pattern", format!("the bounds of the pattern variable {it} are inferred")),
        Reason::PatternRefinement => ("pattern", "an enclosing pattern may narrow the type parameters".into()),
        Reason::PatternBounds => {
            ("pattern", "they are outside their bounds, which the compiler allows in a pattern".into())
        }
        Reason::Dialect => ("dialect", format!("Scala 3.9 rejects it, but {} does not", gap.subject)),
        Reason::Overlooked => ("dialect", format!("the calculus refuses this use of {it}, but scalac may let it pass")),
        Reason::JavaObject => ("dialect", "an `Object` that Java declares may stand for `Any`".into()),
        Reason::MatchType => ("match-type", format!("the compiler may know more about {it}")),
        Reason::Endless => ("match-type", format!("the reduction of {it} does not end, or takes too many steps")),
        Reason::Operation => of_computed(&gap.subject),
        Reason::AnyKind => ("any-kind", "the answer depends on which kind `AnyKind` stands for".into()),
        Reason::Existential => ("existential", "`forSome` types are not translated; use a wildcard".into()),
        Reason::NamedTuple => ("named-tuple", "the compiler may drop the names of a named tuple".into()),
        Reason::Experimental => ("untranslated", format!("{it} is not translated")),
        Reason::JavaRawType => ("untranslated", format!("Java leaves out the type arguments of {it}")),
        Reason::Placeholder => (
            "placeholder",
            format!("{it} is a type lambda only with `-Xkind-projector:underscores`; write it as `[X] =>> …`"),
        ),
        Reason::Wildcard => ("wildcard", "the answer depends on which type a wildcard stands for".into()),
        Reason::Refinement => ("refinement", "the answer depends on a refinement whose members are not matched".into()),
        Reason::Path => ("path", format!("the type behind {it} depends on a path that is not followed")),
        Reason::OutOfReach => ("path", format!("the nearest {it} may be out of reach here, and there is another")),
        Reason::Projection => {
            ("path", "the answer depends on which instance a projection is of, which the compiler may overlook".into())
        }
        Reason::PrivateAccess => (
            "private-access",
            format!("{it} is exempt if it is only used through `this`, which takes type inference to tell"),
        ),
        Reason::Erroneous => of_doubt(Doubt::IllFormed),
        Reason::TooDeep => ("too-deep", format!("the declaration of {it} depends on itself, or on too many others")),
    }
}

fn of_doubt(doubt: Doubt<'_>) -> (&'static str, String) {
    match doubt {
        Doubt::OutOfFuel => ("out-of-fuel", "the search ran out of fuel; raise it with `--fuel`".into()),
        Doubt::TooDeep => ("out-of-fuel", "the search kept going deeper; raise its limit with `--fuel`".into()),
        Doubt::TooLarge => ("too-large", "a type in this file expands past the limit on size".into()),
        // Every other opaque variable is a gap.
        Doubt::Opaque(var) => of_computed(var.name()),
        Doubt::Unmatched(var) => {
            ("crossed-bounds-in-scope", format!("the bounds of {} may prove it", quoted(var.name())))
        }
        Doubt::IllFormed => {
            ("ill-kinded-part", "the answer depends on a type that is not known to be well-formed".into())
        }
    }
}

fn of_computed(name: &str) -> (&'static str, String) {
    ("compile-time", format!("{} is computed by the compiler", quoted(name)))
}

fn quoted(text: &str) -> String {
    let line = text.split_whitespace().collect::<Vec<_>>().join(" ");
    match line.char_indices().nth(MAX_QUOTED) {
        Some((end, _)) => format!("`{}…`", &line[..end]),
        None => format!("`{line}`"),
    }
}
