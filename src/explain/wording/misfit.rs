//! The headlines for an argument of the right shape that does not fit: its bounds, those of its
//! parameters, or its variance.

use super::prose::{adjective, named, nth, quoted, with_article};
use super::scala;
use crate::encode::{Param, Value};
use crate::explain::Finding;
use crate::explain::cause::blame::{Breach, Fault, Misfit};
use crate::explain::cause::inquiry::Inquiry;
use crate::explain::fixes::edits;
use crate::goals::{Argument, Purpose};
use crate::symbols::{Symbol, Variance};

pub struct Application<'o, 'a> {
    pub operator: &'o Value<'a>,
    pub args: &'o [Argument<'a>],
    pub purpose: Purpose<'a>,
}

/// What the sentences about one misfit call its parties.
pub struct Parties {
    /// Who declares the parameter, and may apply it
    pub user: String,
    /// The argument
    pub given: String,
    /// The parameter
    pub expected: String,
}

impl<'a> Inquiry<'_, '_, 'a> {
    pub fn bad_arguments(&mut self, application: &Application<'_, 'a>) -> Vec<Finding> {
        let values = Argument::values(application.args);
        let misfits = self.misfits(application.operator, &values);
        if misfits.is_empty() {
            return vec![self.unplaced(application)];
        }
        misfits.iter().map(|misfit| self.bad_argument(application, misfit)).collect()
    }

    /// The goal fails as a whole, and the solver could not tell for any one argument.
    pub fn unplaced(&mut self, application: &Application<'_, 'a>) -> Finding {
        let user = self.user(application);
        let headline = format!("these type arguments do not fit the bounds of {user}");
        let mut finding = self.finding("bound-violation", self.span, headline, "");
        finding.note(format!("the parameters are {}", self.parameters_of("", application.operator)));
        finding
    }

    fn bad_argument(&mut self, application: &Application<'_, 'a>, misfit: &Misfit<'a>) -> Finding {
        let (arg, parties) = (&application.args[misfit.place], self.parties(application, misfit.place));
        let Parties { user, given, expected } = &parties;
        let (code, headline) = match &misfit.fault {
            Fault::Bound { args, breach } if args.is_empty() => {
                let relation = format!("{} of {}", side(breach.is_upper), self.show(breach.bound));
                let fact = match arg.value {
                    Value::Wildcard { .. } => format!("no type that matches {given} is {relation}"),
                    _ => format!("{given} is not {relation}"),
                };
                let whose = self.parameter_of(&misfit.param, misfit.place, application.args.len());
                ("bound-violation", format!("{fact}, which {user} requires of its {whose}"))
            }
            Fault::Bound { args, breach } => {
                let is_direct = self.symbol(breach.found).is_some_and(|head| *given == named(head));
                let found = if is_direct {
                    self.show(breach.found)
                } else {
                    format!("the result {} of {given}", self.show(breach.found))
                };
                let required = match own_name(&misfit.param) {
                    Some(name) => self.show_applied(name, args),
                    None => format!("the result of {expected}"),
                };
                let relation = format!("{} of {}", side(breach.is_upper), self.show(breach.bound));
                ("result-bound", format!("{found} is not {relation}, but {required} must be"))
            }
            Fault::Narrow { .. } | Fault::Variance { .. } => {
                let (code, has, needs) = self.contrast(misfit);
                (code, format!("{given} {has}, but {expected} {needs}"))
            }
        };
        let headline = match application.purpose {
            Purpose::Inferred { .. } => {
                format!(
                    "{expected} would have to be {given}, from {}, but {}",
                    self.argument(arg.span),
                    headline.replacen(", but ", ", while ", 1)
                )
            }
            _ => headline,
        };
        let mut finding = self.finding(code, arg.span, headline, self.passing(application, misfit.place));
        finding.topic = "the argument's fit".into();
        if self.effort == crate::explain::Effort::Least {
            return finding;
        }
        let parties = Parties { given: told_apart(parties.given, &misfit.param), ..parties };
        self.substantiate(&mut finding, misfit, &parties);
        // A lambda's own bounds are the smaller change.
        let is_lambda = arg.written.is_some_and(|written| written.is_lambda());
        let is_first_order =
            matches!(&misfit.fault, Fault::Narrow { inner, .. } if inner.param.shape.layout().is_none());
        let remedies = self.remedies(misfit, is_lambda && is_first_order);
        if !matches!(application.purpose, Purpose::Inferred { .. }) {
            finding.suggest(self.reorderings(application, misfit.place));
        }
        finding.suggest(remedies);
        finding.suggest(self.replacement(arg, misfit));
        finding
    }

    /// The code for an operator's fault, what the operator does, and what it must do.
    pub fn contrast(&mut self, misfit: &Misfit<'a>) -> (&'static str, String, String) {
        match &misfit.fault {
            Fault::Narrow { args, inner } => {
                let (demand, offer) = self.demand_and_offer(inner);
                let (place, there) = match args.len() {
                    1 => (String::new(), ""),
                    among => (format!(" as its {}", nth(inner.place, among, "argument")), " there"),
                };
                ("narrow-parameter", format!("accepts only {demand}{place}"), format!("must accept {offer}{there}"))
            }
            &Fault::Variance { ref args, place, required, .. } => {
                let found = self.variance_trail(misfit).map_or(Variance::Invariant, |trail| trail.position);
                let code = if found == Variance::Invariant { "missing-variance" } else { "opposite-variance" };
                let (which, there) = match args.len() {
                    1 => (String::new(), ""),
                    among => (format!(" in its {}", nth(place, among, "parameter")), " in it"),
                };
                (code, format!("is {}{which}", adjective(found)), format!("must be {}{there}", adjective(required)))
            }
            Fault::Bound { breach, .. } => {
                let relation = format!("{} of {}", side(breach.is_upper), self.show(breach.bound));
                ("result-bound", format!("yields {}", self.show(breach.found)), format!("must yield {relation}"))
            }
        }
    }

    /// What a parameter asks for, in the plural, and the arbitrary argument that it refuses.
    pub fn demand_and_offer(&mut self, misfit: &Misfit<'a>) -> (String, String) {
        match &misfit.fault {
            &Fault::Bound { ref args, breach: Breach { found, bound, is_upper } } => {
                let (kin, shown) = (if is_upper { "subtype" } else { "supertype" }, self.show(bound));
                if !args.is_empty() {
                    return (format!("type constructors that yield {kin}s of {shown}"), "one that does not".into());
                }
                let demand = match found.head().filter(|head| bound.free_vars().contains(head)) {
                    Some(_) => format!("types {} that are {kin}s of {shown}", self.show(found)),
                    None => format!("{kin}s of {shown}"),
                };
                let offer = match (self.bound_of(found, is_upper), self.bound_of(found, !is_upper)) {
                    (Some(own), _) => format!("any {kin} of {}", self.show(own)),
                    (None, Some(own)) => {
                        format!("any {} of {}", side(!is_upper).trim_start_matches("a "), self.show(own))
                    }
                    (None, None) => "any type".into(),
                };
                (demand, offer)
            }
            Fault::Narrow { inner, .. } => {
                let (demand, offer) = self.demand_and_offer(inner);
                (format!("type constructors that take {offer}"), format!("one that takes only {demand}"))
            }
            &Fault::Variance { required, .. } => {
                let found = self.variance_trail(misfit).map_or(Variance::Invariant, |trail| trail.position);
                (format!("{} type constructors", adjective(required)), format!("{} one", with_article(found)))
            }
        }
    }

    pub fn variance_trail(&mut self, misfit: &Misfit<'a>) -> Option<crate::explain::cause::polarity::Trail<'a>> {
        let Fault::Variance { ref args, place, required, moved } = misfit.fault else { return None };
        let sides = self.movement(&misfit.given, args, place, self.judge.encoder.store.expand(moved), required);
        Some(self.trail(sides, Variance::Covariant, moved)).filter(|trail| trail.position != required).or_else(|| {
            let param = misfit.given.as_operator()?.1.params.get(place)?;
            let (reasons, route) = Default::default();
            Some(crate::explain::cause::polarity::Trail {
                position: param.variance,
                reasons,
                route,
                cause: param.symbol,
            })
        })
    }

    /// "parameter `A`", or "second parameter"
    pub fn parameter_of(&self, param: &Param<'a>, place: usize, among: usize) -> String {
        own_name(param).map_or_else(|| nth(place, among, "parameter"), |name| format!("parameter `{name}`"))
    }

    /// `name[params]`, as an operator's parameters would be declared.
    pub fn parameters_of(&self, name: &str, operator: &Value<'a>) -> String {
        let Value::Known { ty, shape } = operator else { return quoted(name) };
        let (encoder, store) = (&self.judge.encoder, self.judge.encoder.store);
        format!("`{}`", scala::declaration(encoder, name, store.widest(store.singleton(*ty)), shape))
    }

    pub fn user(&self, application: &Application<'_, 'a>) -> String {
        match application.purpose {
            Purpose::Application { head } => self.written(head),
            Purpose::ContextBound { .. } => self.written(self.span),
            Purpose::Call { target } | Purpose::Inferred { target } if target.name() == "apply" => {
                target.owner().map_or(named(target), named)
            }
            Purpose::Call { target }
            | Purpose::Inferred { target }
            | Purpose::Override { overridden: target, .. }
            | Purpose::MethodOverride { method: target, .. }
            | Purpose::OpaqueBounds { member: target } => named(target),
        }
    }

    pub fn parties(&self, application: &Application<'_, 'a>, place: usize) -> Parties {
        let (user, arg) = (self.user(application), &application.args[place]);
        let given = match (arg.written, application.purpose) {
            (Some(written), _) if written.is_lambda() => self.written(written.span),
            (Some(written), _) => quoted(self.text(written.span)),
            (None, Purpose::ContextBound { param }) => named(param),
            (None, _) => self.show_value(&arg.value),
        };
        let param = application.operator.as_operator().and_then(|(_, layout)| layout.params.get(place));
        let expected = match param.and_then(own_name) {
            Some(name) if format!("`{name}`") == given => format!("the `{name}` of {user}"),
            Some(name) => format!("`{name}`"),
            None => format!("the {} of {user}", nth(place, application.args.len(), "argument")),
        };
        Parties { user, given, expected }
    }

    /// A written operator. A lambda is too long to repeat in each sentence.
    fn written(&self, span: crate::source::Span) -> String {
        let text = self.text(span);
        if text.contains("=>") || text.contains("type ") { "the type lambda".into() } else { quoted(text) }
    }

    /// The label of an argument.
    pub fn passing(&self, application: &Application<'_, 'a>, place: usize) -> String {
        let param = application.operator.as_operator().and_then(|(_, layout)| layout.params.get(place));
        match (application.purpose, param.and_then(own_name)) {
            (Purpose::ContextBound { param }, _) => {
                format!("this context bound passes {} to {}", named(param), self.user(application))
            }
            (Purpose::Inferred { .. }, Some(name)) => format!("`{name}` is inferred from this"),
            (_, Some(name)) => format!("passed as `{name}`"),
            (_, None) => format!("passed as the {}", nth(place, application.args.len(), "argument")),
        }
    }

    /// Puts the bound itself for a concrete argument that is outside it.
    fn replacement(&mut self, arg: &Argument<'a>, misfit: &Misfit<'a>) -> Option<crate::report::Fix> {
        let Fault::Bound { args, breach } = &misfit.fault else { return None };
        let is_plain = args.is_empty() && arg.written.is_some() && !self.is_abstract(breach.found);
        let text = self.source_of(breach.bound).filter(|_| is_plain)?;
        edits::replace(self.judge.unit, arg.span, &text, &format!("pass a type within the bound, such as `{text}`"))
    }
}

/// The name by which the user can refer to a parameter.
pub fn own_name<'a>(param: &Param<'a>) -> Option<&'a str> {
    param.symbol.map(Symbol::name).filter(|name| scala::is_name(name))
}

/// An argument often has the name of its parameter.
pub fn told_apart(given: String, param: &Param<'_>) -> String {
    let is_namesake = own_name(param).is_some_and(|name| given == format!("`{name}`"));
    if is_namesake { format!("the {given} that is passed") } else { given }
}

pub fn side(is_upper: bool) -> &'static str {
    if is_upper { "a subtype" } else { "a supertype" }
}
