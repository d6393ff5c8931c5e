//! The messages for a member that cannot stand in for the one that it overrides.

use super::misfit::{Application, Parties, side};
use super::prose::{heading, named, nth, quoted};
use crate::encode::Value;
use crate::explain::Finding;
use crate::explain::cause::blame::{Breach, Fault, Misfit};
use crate::explain::cause::inquiry::Inquiry;
use crate::explain::fixes::edits;
use crate::goals::{Argument, Purpose};
use crate::symbols::Symbol;

const CODE: &str = "incompatible-override";

impl<'a> Inquiry<'_, '_, 'a> {
    pub fn bad_override(&mut self, application: &Application<'_, 'a>, has_other_shape: bool) -> Finding {
        let (member, overridden, lead) = match application.purpose {
            Purpose::Override { class, member, overridden } if member.owner() != Some(class) => {
                let [own, other] = [member, overridden].map(|it| format!("{} from {}", named(it), home(it)));
                (member, overridden, format!("in {}, {own} cannot override {other}", named(class)))
            }
            Purpose::Override { member, overridden, .. } | Purpose::MethodOverride { method: member, overridden } => {
                let lead = format!("{} cannot override {} in {}", named(member), named(overridden), home(overridden));
                (member, overridden, lead)
            }
            Purpose::OpaqueBounds { member } => {
                (member, member, format!("the opaque type {} does not keep to its own bounds", named(member)))
            }
            _ => return self.unplaced(application),
        };
        let is_own = member.def().name.span == self.span;
        let (code, label) = match (member == overridden, is_own) {
            (true, _) => ("bound-violation", String::new()),
            (false, true) => (CODE, format!("overrides {} in {}", named(overridden), home(overridden))),
            (false, false) => (CODE, "inherits both".into()),
        };
        let mut finding = self.finding(code, self.span, String::new(), label);
        finding.topic = member.name().into();
        let cause = match application.purpose {
            _ if has_other_shape => self.other_parameters(&mut finding, application, member, overridden),
            Purpose::MethodOverride { .. } => self.narrower_method(&mut finding, application, member, overridden),
            _ => self.other_bounds(&mut finding, application, member, overridden),
        };
        if cause.is_none() {
            finding
                .note("an overriding member must accept all that the overridden one does, and stay within its bounds");
            finding.label(overridden, heading(overridden), "the overridden declaration");
        }
        if !is_own {
            finding.label(member, member.def().name.span, format!("inherited from {}", home(member)));
        }
        finding.diagnostic.message = format!("{lead}: {}", cause.as_deref().unwrap_or("their bounds do not agree"));
        finding
    }

    fn other_parameters(
        &mut self,
        finding: &mut Finding,
        application: &Application<'_, 'a>,
        member: Symbol<'a>,
        overridden: Symbol<'a>,
    ) -> Option<String> {
        let (_, layout) = application.operator.as_operator()?;
        let mut pairs = layout.params.iter().zip(application.args);
        let (param, arg) = pairs.find(|(param, arg)| self.judge.encoder.has_wrong_shape(param, &arg.value))?;
        let Value::Known { shape, .. } = &arg.value else { return None };
        finding.label(overridden, heading(overridden), "the overridden declaration");
        finding.note(format!(
            "code that is written for {} uses {} with the parameters that it has there",
            home(overridden),
            named(overridden)
        ));
        finding.suggest(edits::copy_parameters(member, overridden));
        Some(match (application.purpose, param.symbol) {
            (Purpose::MethodOverride { .. }, Some(own)) => super::arity::disagreement(
                &format!("its parameter {}", named(own)),
                "the overridden one",
                &param.shape,
                shape,
            ),
            _ => super::arity::disagreement("it", "the overridden one", shape, &param.shape),
        })
    }

    /// The overridden method's type parameters are the arguments of the overriding one's.
    fn narrower_method(
        &mut self,
        finding: &mut Finding,
        application: &Application<'_, 'a>,
        method: Symbol<'a>,
        overridden: Symbol<'a>,
    ) -> Option<String> {
        let args = Argument::values(application.args);
        let misfit = self.misfits(application.operator, &args).into_iter().next()?;
        let (demand, offer) = self.demand_and_offer(&misfit);
        let whose = self.parameter_of(&misfit.param, misfit.place, args.len());
        let passed = self.show_value(&misfit.given);
        let parties = Parties {
            user: format!("this {}", named(method)),
            given: passed.clone(),
            expected: format!("its {whose}"),
        };
        let binding = self.variable(&misfit.given).map(|var| super::scala::binding(&self.judge.encoder, var));
        let (home, name) = (home(overridden), named(overridden));
        let any = binding.map_or(passed, |binding| format!("`{binding}`"));
        finding
            .note(format!("code that is written for {home} may call {name} with any {any}, and reach this override"));
        self.substantiate(finding, &misfit, &parties);
        finding.suggest(self.remedies(&misfit, true));
        let place = if args.len() == 1 {
            String::new()
        } else {
            format!(" as its {}", nth(misfit.place, args.len(), "type argument"))
        };
        Some(format!("it accepts only {demand}{place}, but must accept {offer}"))
    }

    fn other_bounds(
        &mut self,
        finding: &mut Finding,
        application: &Application<'_, 'a>,
        member: Symbol<'a>,
        overridden: Symbol<'a>,
    ) -> Option<String> {
        let misfit =
            self.misfits(application.operator, &[application.args.first()?.value.clone()]).into_iter().next()?;
        let user = if member == overridden {
            "code outside".into()
        } else {
            format!("code that is written for {}", home(overridden))
        };
        let parties =
            Parties { user, given: format!("the {} of {}", named(member), home(member)), expected: named(overridden) };
        let Fault::Bound { args, breach } = &misfit.fault else {
            let (_, has, needs) = self.contrast(&misfit);
            self.substantiate(finding, &misfit, &parties);
            finding.suggest(self.remedies(&misfit, matches!(misfit.fault, Fault::Narrow { .. })));
            return Some(format!("it {has}, but {needs}"));
        };

        // Both members have one name, so the message speaks of the overriding one's bound.
        let (lower, upper) = self.judge.encoder.store.bounds(breach.found)?;
        let own = Breach { found: if breach.is_upper { upper } else { lower }, ..*breach };
        let (found, bound, end) =
            (self.show(own.found), self.show(own.bound), if own.is_upper { "upper" } else { "lower" });
        let written = member
            .as_type()
            .and_then(|def| def.alias.as_ref().or(if own.is_upper { def.upper.as_ref() } else { def.lower.as_ref() }));
        // Each declaration has its own names for the parameters.
        let found = written.filter(|_| !args.is_empty()).map_or(found, |it| quoted(member.unit.source.slice(it.span)));
        let relation = format!("{} of {bound}", side(own.is_upper));
        let is_final = member != overridden && overridden.as_type().is_some_and(|def| def.alias.is_some());
        let is_unbounded = if own.is_upper { upper.is_top() } else { lower.is_bottom() };
        let cause = match (is_final, lower == upper) {
            (true, true) => format!("it is defined as {found}, but is already defined as {bound}"),
            (true, false) => format!("it is left abstract, but is already defined as {bound}"),
            (false, true) => format!("its definition {found} is not {relation}"),
            (false, false) if is_unbounded => format!("it has no {end} bound, but must be {relation}"),
            (false, false) => format!("its {end} bound {found} is not {relation}"),
        };
        let asked =
            overridden.as_type().and_then(|def| if own.is_upper { def.upper.as_ref() } else { def.lower.as_ref() });
        let required = if is_final {
            format!("{} defines it here", home(overridden))
        } else {
            format!("this asks for {relation}")
        };
        finding.label(overridden, asked.map_or(heading(overridden), |bound| bound.span), required);
        if let Some(written) = written {
            finding.label(member, written.span, format!("not {relation}"));
        }

        let restated = Misfit { fault: Fault::Bound { args: args.clone(), breach: own }, ..misfit.clone() };
        if is_final {
            finding.note(format!("{} counts on {} being exactly {bound}", parties.user, named(overridden)));
            finding.note("only an abstract type can be narrowed; a definition can at most be repeated");
            finding.suggest(self.redefinition(member, args, own.bound));
            return Some(cause);
        }
        if args.is_empty() {
            finding.note(format!("{} counts on {} being {relation}", parties.user, named(overridden)));
        }
        if is_unbounded && lower != upper {
            finding.note("an overriding type does not inherit bounds: it must repeat them, or narrow them");
        } else {
            self.exemplify(finding, &restated, &parties);
        }
        finding.suggest(self.member_remedies(member, overridden, args, own));
        Some(cause)
    }
}

/// The class that declares a member.
pub(super) fn home(member: Symbol<'_>) -> String {
    member.owner().map_or_else(|| "this file".into(), named)
}
