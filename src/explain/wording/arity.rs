//! The messages for the wrong number or order of type arguments, or of their parameters.

use super::misfit::{Application, Parties, own_name};
use super::prose::{count, heading, named, nth, quoted, signature};
use crate::encode::{Shape, Value};
use crate::explain::Finding;
use crate::explain::cause::inquiry::{Inquiry, known};
use crate::explain::fixes::edits;
use crate::goals::Purpose;
use crate::source::Span;
use crate::symbols::{Provenance, Symbol, TypeKind};

impl<'a> Inquiry<'_, '_, 'a> {
    pub fn bad_arity(&mut self, application: &Application<'_, 'a>) -> Vec<Finding> {
        let args = application.args;
        let Some((_, layout)) = application.operator.as_operator().filter(|(_, it)| it.params.len() == args.len())
        else {
            return vec![self.argument_count(application)];
        };
        let is_wrong =
            |param: usize, arg: usize| self.judge.encoder.has_wrong_shape(&layout.params[param], &args[arg].value);
        let wrong: Vec<_> = (0..args.len()).filter(|&place| is_wrong(place, place)).collect();
        match wrong[..] {
            [] => vec![self.unplaced(application)],
            [first, second] if !is_wrong(first, second) && !is_wrong(second, first) => {
                vec![self.argument_order(application, first, second)]
            }
            _ => wrong.into_iter().filter_map(|place| self.wrong_kind(application, place)).collect(),
        }
    }

    fn argument_count(&mut self, application: &Application<'_, 'a>) -> Finding {
        let (user, given) = (self.user(application), application.args.len());
        let wanted = application.operator.as_operator().map_or(0, |(_, layout)| layout.params.len());
        let takes = count(wanted, "type argument");
        let (headline, label) = match application.purpose {
            Purpose::ContextBound { param } => (
                format!("{user} takes {takes}, but a context bound gives it 1"),
                format!("given only {}", named(param)),
            ),
            _ => (format!("{user} takes {takes}, but is given {given}"), format!("given {given}")),
        };
        let mut finding = self.finding("argument-count", self.span, headline, label);
        let declared = match application.purpose {
            Purpose::Call { target } | Purpose::Inferred { target } => Some(target),
            _ => known(application.operator).and_then(|ty| self.symbol(ty)),
        };
        self.mark_declaration(&mut finding, declared, wanted);
        finding.note(match wanted {
            0 if known(application.operator).is_some_and(|ty| self.judge.encoder.is_any_kinded(ty)) => {
                format!("{user} may be of any kind, so nothing is known of its parameters")
            }
            0 => format!("{user} is a complete type, and has no parameters to fill"),
            _ => format!("the parameters of {user} are {}", self.parameters_of("", application.operator)),
        });
        if given < wanted && matches!(application.purpose, Purpose::Application { .. }) {
            finding.note("type arguments cannot be left out; a type lambda leaves some for later");
        }
        let is_type = matches!(application.purpose, Purpose::Application { .. });
        let redeclared = declared.filter(|_| is_type).and_then(|param| edits::set_arity(param, given));
        // A parameter that is applied, though it is declared with no brackets, has most likely lost them.
        let (early, late) = if wanted == 0 { (redeclared, None) } else { (None, redeclared) };
        finding.suggest(early.into_iter().chain(self.recounts(application)).chain(late));
        finding
    }

    fn argument_order(&mut self, application: &Application<'_, 'a>, first: usize, second: usize) -> Finding {
        let [early, late] = [first, second].map(|place| self.parties(application, place));
        let headline = format!("{} and {} are in the wrong order for {}", early.given, late.given, early.user);
        let mut finding =
            self.finding("argument-order", application.args[first].span, headline, self.passing(application, first));
        let params = application.operator.as_operator().map_or(&[][..], |(_, layout)| &layout.params);
        for (place, Parties { given, expected, .. }) in [(first, early), (second, late)] {
            if let Value::Known { shape, .. } = &application.args[place].value {
                finding.note(disagreement(&given, &expected, shape, &params[place].shape));
            }
            if let Some(param) = params[place].symbol {
                finding.label(
                    param,
                    heading(param),
                    format!("takes {}", count(arity(&params[place].shape), "type argument")),
                );
            }
        }
        finding.suggest(edits::swap(self.judge.unit, application.args[first].span, application.args[second].span));
        finding
    }

    fn wrong_kind(&mut self, application: &Application<'_, 'a>, place: usize) -> Option<Finding> {
        let (arg, param) = (&application.args[place], &application.operator.as_operator()?.1.params[place]);
        let (Value::Known { ty, shape }, parties) = (&arg.value, self.parties(application, place)) else { return None };
        let Parties { user, given, expected } = &parties;
        if self.judge.encoder.is_any_kinded(*ty) {
            return Some(self.any_kinded(*ty, arg.span, &format!("{expected} stands for types of one kind")));
        }
        let (own, wanted) = (arity(shape), arity(&param.shape));
        let is_applied = arg.written.is_some_and(|written| matches!(written.kind, TypeKind::Apply(..)));
        let (code, headline) = match (own, wanted) {
            (_, 0) => (
                "missing-arguments",
                format!("{given} needs {}, since {expected} stands for a complete type", count(own, "type argument")),
            ),
            (0, _) if is_applied => (
                "wrong-kind",
                format!("{given} has its type arguments already, but {expected} must still take {wanted}"),
            ),
            _ => ("wrong-kind", disagreement(given, expected, shape, &param.shape)),
        };
        let mut finding = self.finding(code, arg.span, headline, self.passing(application, place));
        if let Some(symbol) = param.symbol {
            finding.label(symbol, heading(symbol), format!("takes {}", count(wanted, "type argument")));
        }
        let declared = self.judge.encoder.as_variable(*ty).and_then(|_| self.symbol(*ty));
        self.mark_declaration(
            &mut finding,
            declared.filter(|it| own > 0 || it.unit.provenance != Provenance::Standard),
            own,
        );
        let whose = self.parameter_of(param, place, application.args.len());
        finding.note(match (wanted, own_name(param)) {
            (0, _) => format!("{user} uses its {whose} as the type of values, and never gives it arguments"),
            (_, Some(name)) => format!(
                "{user} supplies the {} of `{name}` itself, as in `{name}[{}]`",
                if wanted == 1 { "argument" } else { "arguments" },
                vec!["…"; wanted].join(", ")
            ),
            (_, None) => format!("{user} applies its {whose} to {} itself", count(wanted, "type argument")),
        });
        finding.note(match own {
            0 => format!("{given} is a complete type, and cannot be given any"),
            _ => format!("{given} is a type constructor with the parameters {}", self.parameters_of("", &arg.value)),
        });
        finding.suggest(declared.filter(|_| own == 0).and_then(|given| edits::set_arity(given, wanted)));
        finding.suggest(self.reshapings(arg, param));
        finding.suggest(param.symbol.filter(|_| own > 0).and_then(|param| edits::set_arity(param, own)));
        Some(finding)
    }

    /// An operator stands where only a proper type can.
    pub fn missing_arguments(&mut self, operator: &Value<'a>, span: Span) -> Finding {
        let (given, wanted) = (quoted(self.text(span)), operator.as_operator().map_or(0, |(_, it)| it.params.len()));
        let headline = format!("{given} needs {} to be the type of a value", count(wanted, "type argument"));
        let mut finding = self.finding("missing-arguments", span, headline, "a complete type is needed here");
        let declared = self.variable(operator).and_then(|var| self.judge.encoder.symbol_of(var));
        self.mark_declaration(&mut finding, declared, wanted);
        finding.note(format!("{given} is a type constructor with the parameters {}", self.parameters_of("", operator)));
        finding.suggest(self.completions(operator, span));
        finding
    }

    pub fn abstract_wildcard(&self, operator: Symbol<'a>, wildcard: Span) -> Finding {
        let name = named(operator);
        let headline = format!("{name} is not a class, so it cannot have a wildcard for an argument");
        let mut finding = self.finding("abstract-wildcard", self.span, headline, "");
        finding.label(operator, signature(operator), "this may be any type constructor");
        finding.note(format!(
            "{name} may use its parameter twice, as `[X] =>> (X, X)` does, and {} cannot say that both are one type",
            quoted(self.text(wildcard))
        ));
        finding.diagnostic.help =
            Some(format!("name the argument with a type parameter, as in `def f[X](x: {}[X])`", operator.name()));
        finding
    }

    fn mark_declaration(&self, finding: &mut Finding, declared: Option<Symbol<'a>>, params: usize) {
        if let Some(symbol) = declared {
            finding.label(symbol, signature(symbol), format!("takes {}", count(params, "type argument")));
        }
    }
}

pub fn arity(shape: &Shape<'_>) -> usize {
    shape.layout().map_or(0, |layout| layout.params.len())
}

/// The first place at which two shapes differ, as a sentence about their owners.
pub fn disagreement(given: &str, expected: &str, own: &Shape<'_>, wanted: &Shape<'_>) -> String {
    let Some((own_list, wanted_list)) = own.layout().zip(wanted.layout()).filter(|_| arity(own) == arity(wanted))
    else {
        let wanted = if arity(wanted) == 0 { "none".into() } else { arity(wanted).to_string() };
        return format!("{given} takes {}, but {expected} takes {wanted}", count(arity(own), "type argument"));
    };
    let mut pairs = own_list.params.iter().zip(&wanted_list.params).enumerate();
    let (part, own, wanted) = match pairs.find(|(_, (own, wanted))| !own.shape.agrees_with(&wanted.shape)) {
        Some((place, (own, wanted))) => (nth(place, own_list.params.len(), "parameter"), &own.shape, &wanted.shape),
        None => ("result".into(), &own_list.result, &wanted_list.result),
    };
    let given = if given == "it" { format!("its {part}") } else { format!("the {part} of {given}") };
    disagreement(&given, &format!("the {part} of {expected}"), own, wanted)
}
