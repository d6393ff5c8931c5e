//! Says in the user's Scala why a goal fails, or is unknown. Decides no verdict, and checks no fix.
//!
//! The search that failed worked on η-expanded types with evidence, and tried every route. So it is not
//! what is shown: the goal is taken apart again in Scala's terms, by small questions to the same solver.

mod cause;

mod wording;

mod fixes;

use crate::calculus::Context;
use crate::goals::{Claim, Obligation, Purpose};
use crate::judge::{Judge, Ruling};
use crate::report::{Diagnostic, Fix, Label, Severity};
use crate::source::{Location, Span};
use crate::symbols::Symbol;
use cause::inquiry::Inquiry;
pub use wording::codes;
pub use wording::long::{holds, long_form, summary_of};
pub use wording::quirks::{Barren, note};
pub use wording::unknown::{skipped, unknown};
pub use wording::values::typing_of;
use wording::{misfit, variance};

/// An error, and the edits that might mend it.
pub struct Finding {
    pub diagnostic: Diagnostic,
    /// Best first. None has been checked.
    pub suggestions: Vec<Fix>,
    /// What it is about. Two errors in one place with one topic have one cause.
    pub topic: String,
}

/// How much is wanted of an error.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// Only its place and its topic
    Least,
    /// All but a counterexample
    Brief,
    Thorough,
}

/// The errors of a goal that fails: one, or one for each argument that does not fit.
pub fn errors<'a>(
    judge: &mut Judge<'_, 'a>,
    obligation: &Obligation<'a>,
    ruling: &Ruling<'a>,
    effort: Effort,
) -> Vec<Finding> {
    let context = if let Ruling::Fails(goal, _) = ruling { goal.context } else { Context::default() };
    let mut inquiry = Inquiry::new(judge, context, obligation.span, effort);
    let mut findings = match obligation.claim {
        Claim::Fits { ref operator, ref args, purpose } => {
            let application = misfit::Application { operator, args, purpose };
            match purpose {
                Purpose::Override { .. } | Purpose::MethodOverride { .. } | Purpose::OpaqueBounds { .. } => {
                    vec![inquiry.bad_override(&application, matches!(ruling, Ruling::Refuted))]
                }
                _ if matches!(ruling, Ruling::Refuted) => inquiry.bad_arity(&application),
                _ => inquiry.bad_arguments(&application),
            }
        }
        Claim::Proper(ref operator) => vec![inquiry.missing_arguments(operator, obligation.span)],
        Claim::Reducible { operator, wildcard } => vec![inquiry.abstract_wildcard(operator, wildcard)],
        Claim::Legal(flaw) => vec![inquiry.flawed(flaw)],
        Claim::Variance { param, holder, written, position, small, large, .. } => {
            vec![inquiry.bad_position(&variance::Occurrence { param, holder, written, position, small, large })]
        }
        Claim::InferredVariance { param, member, ty } => vec![inquiry.bad_inferred_position(param, member, ty)],
        Claim::Summoned { sub, sup, is_equality, .. } => vec![inquiry.bad_summon(sub, sup, is_equality)],
        Claim::Conforms { found, required, ref need } => vec![inquiry.bad_value(found, required, need)],
        Claim::Inhabited { class, ref members, lower, upper } => {
            vec![inquiry.crossed_bounds(class, members, lower, upper)]
        }
        Claim::Inherits { class, ref duty } => vec![inquiry.neglected(class, duty)],
        Claim::Acyclic(ref cycle) => vec![inquiry.cycle(cycle)],
        Claim::Untranslated => Vec::new(),
    };
    if let (Ruling::Fails(_, failure), Some(finding)) = (ruling, findings.first_mut()) {
        inquiry.add_reductions(finding, failure);
    }
    findings
}

impl Inquiry<'_, '_, '_> {
    /// An error in the checked file.
    fn finding(&self, code: &'static str, span: Span, headline: String, label: impl Into<String>) -> Finding {
        let location = Location::new(&self.judge.unit.source, span);
        let mut diagnostic = Diagnostic::new(Severity::Error, code, location, headline);
        diagnostic.primary.message = label.into();
        Finding { diagnostic, suggestions: Vec::new(), topic: code.into() }
    }

    /// A piece of the checked file.
    fn text(&self, span: Span) -> &str {
        self.judge.unit.source.slice(span)
    }
}

impl Finding {
    /// Marks a place in the file of `near`, unless it is marked already or is not written.
    fn label(&mut self, near: Symbol<'_>, span: Span, message: impl Into<String>) {
        let (location, Diagnostic { primary, labels, .. }) = (near.location(span), &mut self.diagnostic);
        let is_same = |label: &Label| label.location.span == span && label.location.source.name == location.source.name;
        if span.start != span.end && !is_same(primary) && !labels.iter().any(is_same) {
            labels.push(Label { location, message: message.into() });
        }
    }

    fn note(&mut self, reason: impl Into<String>) {
        self.diagnostic.reasons.push(reason.into());
    }

    fn suggest(&mut self, fixes: impl IntoIterator<Item = Fix>) {
        self.suggestions.extend(fixes);
    }
}
