//! The long form of a goal: its kinds in both notations, every step, and what a derivation assumes.
//! This is the only place where a Scala file's check shows the calculus, and it does so on request.

use std::fmt::Write;

use rustc_hash::FxHashSet;

use super::misfit::Application;
use super::prose::{adjective, keyword, named, quoted};
use super::scala;
use crate::calculus::{Context, Derivation, Printer, Var, derivation_text};
use crate::encode::{Encoder, Origin, RuleOrigin, Shape, Slot, Value};
use crate::explain::cause::inquiry::Inquiry;
use crate::goals::{Claim, Duty, Obligation, Purpose};
use crate::judge::{Judge, Ruling};
use crate::report::{Diagnostic, Severity};
use crate::solver::{Failure, Via};
use crate::source::Location;
use crate::symbols::{Provenance, Symbol};

/// How many lines of a search are shown.
const MAX_LINES: usize = 400;

/// The note for a goal that holds.
pub fn holds<'a>(judge: &mut Judge<'_, 'a>, obligation: &Obligation<'a>) -> Diagnostic {
    let location = Location::new(&judge.unit.source, obligation.span);
    Diagnostic::new(Severity::Note, "holds", location, claim(judge, obligation))
}

pub fn long_form<'a>(judge: &mut Judge<'_, 'a>, obligation: &Obligation<'a>, ruling: &Ruling<'a>) -> String {
    let mut sections = vec![("The goal", claim(judge, obligation))];
    let encoder = &judge.encoder;
    let mut printer = Printer::limited(encoder.store, 600);
    sections.push(("The kinds", kinds(encoder, &mut printer, &obligation.claim)));
    if let Ruling::Holds(goal, _) | Ruling::Fails(goal, _) | Ruling::Undecided(goal, _) = ruling {
        let named = goal
            .judgment
            .free_vars()
            .filter(|&var| matches!(encoder.origin(var), Some(Origin::Named(_) | Origin::Moved { .. })));
        let mut seen = FxHashSet::default();
        let mut text = printer.judgment(goal.judgment);
        for var in named.chain(goal.context.assumptions()).filter(|&var| seen.insert(var)) {
            _ = write!(text, "\nwhere {} : {}", printer.var(var), printer.kind(var.kind()));
        }
        sections.push(("In the calculus", text));
    }
    match ruling {
        Ruling::Holds(_, derivation) => {
            sections.push(("It rests on", assumptions(encoder, *derivation)));
            sections.push(("The derivation", derivation_text(encoder.store, *derivation)));
        }
        Ruling::Fails(_, failure) => {
            let mut search = Search { encoder, printer, seen: FxHashSet::default(), lines: Vec::new() };
            search.add(failure, "", 0);
            sections.push(("The search, in which every step fails", search.lines.join("\n")));
        }
        Ruling::Refuted => sections.push(("In the calculus", "nothing is asked: the types have no translation".into())),
        Ruling::Undecided(..) | Ruling::Open(_) | Ruling::Moot => {}
    }
    let section =
        |(title, body): &(&str, String)| body.lines().fold(format!("  {title}:"), |text, line| text + "\n    " + line);
    sections.iter().filter(|(_, body)| !body.is_empty()).map(section).collect::<Vec<_>>().join("\n")
}

/// A type's declaration and its kind, in Markdown.
pub fn summary_of<'a>(encoder: &Encoder<'_, 'a>, value: &Value<'a>) -> Option<String> {
    let (declaration, kind) = describe(encoder, &mut Printer::brief(encoder.store), value)?;
    let var =
        crate::explain::cause::inquiry::known(&encoder.behind_guess(value).0).and_then(|ty| encoder.as_variable(ty));
    let symbol =
        std::iter::successors(var, |&alias| reexported(encoder, alias)).last().and_then(|var| encoder.symbol_of(var));
    let declaration = match symbol {
        Some(object) if object.is_object() => format!("object {}", object.name()),
        _ => format!("{}{declaration}", symbol.map_or("", keyword)),
    };
    // Indented blocks, since no text can close one.
    Some(format!(
        "    {}\n\nIts kind in the calculus:\n\n    {}",
        super::prose::one_line(&declaration),
        super::prose::one_line(&kind)
    ))
}

/// What the goal asks, as a statement.
fn claim<'a>(judge: &mut Judge<'_, 'a>, obligation: &Obligation<'a>) -> String {
    let inquiry = Inquiry::new(judge, Context::default(), obligation.span, crate::explain::Effort::Least);
    let of = |member: Symbol<'a>| {
        member.owner().map_or(named(member), |owner| format!("{} in {}", named(member), named(owner)))
    };
    match obligation.claim {
        Claim::Fits { purpose: Purpose::Override { member, overridden, .. }, .. }
        | Claim::Fits { purpose: Purpose::MethodOverride { method: member, overridden }, .. } => {
            format!("{} can override {}", of(member), of(overridden))
        }
        Claim::Fits { purpose: Purpose::OpaqueBounds { member }, .. } => {
            format!("the definition of {} lies within its bounds", named(member))
        }
        Claim::Fits { ref operator, ref args, purpose } => {
            let application = Application { operator, args, purpose };
            let given: Vec<_> = (0..args.len()).map(|place| inquiry.parties(&application, place).given).collect();
            let verb = if args.len() == 1 { "fits the parameter" } else { "fit the parameters" };
            format!("{} {verb} of {}", super::prose::listed(&given), inquiry.user(&application))
        }
        Claim::Proper(_) => format!("{} is a complete type", quoted(inquiry.text(obligation.span))),
        Claim::InferredVariance { param, ty, .. } => {
            format!("{} varies with {} as it is declared to", inquiry.show(ty), named(param))
        }
        Claim::Variance { param, written, position, .. } => {
            let (written, there) = (quoted(inquiry.text(written.span)), super::prose::with_article(position));
            format!("{written}, in {there} position, lets {} be {}", named(param), adjective(param.variance()))
        }
        Claim::Summoned { sub, sup, is_equality: true, .. } => {
            format!("{} and {} are the same type", inquiry.show(sub), inquiry.show(sup))
        }
        Claim::Summoned { sub, sup, .. } | Claim::Conforms { found: sub, required: sup, .. } => {
            format!("{} is a subtype of {}", inquiry.show(sub), inquiry.show(sup))
        }
        Claim::Inhabited { class, ref members, .. } => {
            format!(
                "some type lies within the bounds of {} in {}",
                members.first().map_or("a member".into(), |&it| named(it)),
                class.map_or("its package".into(), named)
            )
        }
        Claim::Inherits { class, ref duty } => match *duty {
            Duty::Conforms { member, overridden, .. }
            | Duty::Parentheses { member, overridden }
            | Duty::Stable { member, overridden }
            | Duty::Unshadowed { member, inherited: overridden } => {
                format!("{} can override {}", of(member), of(overridden))
            }
            Duty::Overrides { member, .. } => format!("{} has the parameters of an inherited member", of(member)),
            Duty::Implements { member, .. } | Duty::Sets { variable: member, .. } => {
                format!("{} implements {}", named(class), of(member))
            }
            Duty::SelfType { owner, .. } => format!("{} has the self type of {}", named(class), named(owner)),
            Duty::Unrefined { instances: [fixed, other], .. } => {
                format!("{} is a subtype of {}", inquiry.show(fixed), inquiry.show(other))
            }
            Duty::OneInstance { ancestor, .. } => format!("{} has one instance of {}", named(class), named(ancestor)),
        },
        Claim::Acyclic(ref cycle) => format!("{} does not lead back to itself", named(cycle[0])),
        Claim::Reducible { .. } | Claim::Legal(_) | Claim::Untranslated => {
            format!("{} is well-formed", quoted(inquiry.text(obligation.span)))
        }
    }
}

/// Each party to a claim, as Scala declares it and as the calculus does.
fn kinds<'a>(encoder: &Encoder<'_, 'a>, printer: &mut Printer<'_, 'a>, claim: &Claim<'a>) -> String {
    let mut rows = Vec::new();
    let types = match *claim {
        Claim::Fits { ref operator, ref args, .. } => {
            if let Some((ty, layout)) = operator.as_operator() {
                let (vars, ..) = encoder.open_layout(encoder.store.singleton(ty), layout);
                for (&var, slot) in vars.iter().zip(&layout.slots) {
                    let param = &layout.params[slot.param()];
                    let (role, text) = match slot {
                        Slot::Param(_) => {
                            ("parameter", scala::declaration(encoder, var.name(), var.kind(), &param.shape))
                        }
                        Slot::Variance(_) => {
                            ("evidence", format!("the variance of {}", param.symbol.map_or("_", Symbol::name)))
                        }
                        _ => ("evidence", format!("a recursive bound of {}", param.symbol.map_or("_", Symbol::name))),
                    };
                    rows.push((role, (text, printer.kind(var.kind()))));
                }
            }
            rows.extend(args.iter().filter_map(|arg| Some(("argument", describe(encoder, printer, &arg.value)?))));
            Vec::new()
        }
        Claim::Proper(ref value) => {
            rows.extend(describe(encoder, printer, value).map(|row| ("type", row)));
            Vec::new()
        }
        Claim::Variance { small: sub, large: sup, .. }
        | Claim::Summoned { sub, sup, .. }
        | Claim::Conforms { found: sub, required: sup, .. }
        | Claim::Inherits {
            duty: Duty::Conforms { found: sub, required: sup, .. } | Duty::SelfType { found: sub, required: sup, .. },
            ..
        }
        | Claim::Inhabited { lower: sub, upper: sup, .. } => [sub.free_vars(), sup.free_vars()].concat(),
        Claim::Inherits { .. }
        | Claim::Reducible { .. }
        | Claim::Legal(_)
        | Claim::InferredVariance { .. }
        | Claim::Acyclic(_)
        | Claim::Untranslated => Vec::new(),
    };
    let mut seen = FxHashSet::default();
    let is_declared = |var: &Var<'a>| {
        matches!(encoder.origin(*var), Some(Origin::Class(_) | Origin::Member(_) | Origin::Param { .. }))
    };
    for var in types.into_iter().filter(is_declared).filter(|&var| !var.kind().is_star() && seen.insert(var)) {
        rows.extend(describe(encoder, printer, &encoder.value_of(var)).map(|row| ("type", row)));
    }
    let width = rows.iter().map(|(_, (text, _))| text.chars().count()).max().unwrap_or(0).min(40);
    rows.iter().map(|(role, (text, kind))| format!("{role:9}  {text:width$}  :  {kind}\n")).collect()
}

/// A type in Scala's notation, and its kind.
fn describe<'a>(
    encoder: &Encoder<'_, 'a>,
    printer: &mut Printer<'_, 'a>,
    value: &Value<'a>,
) -> Option<(String, String)> {
    let (value, _) = &encoder.behind_guess(value);
    let Value::Known { ty, shape } = value else { return None };
    if let Some(original) = encoder.as_variable(*ty).and_then(|alias| reexported(encoder, alias)) {
        return describe(encoder, printer, &encoder.value_of(original));
    }
    Some(match encoder.as_variable(*ty) {
        Some(var) if var.kind().is_star() && !matches!(encoder.origin(var), Some(Origin::Param { .. })) => {
            (scala::value(encoder, value), "*".into())
        }
        Some(var) => (scala::binding(encoder, var), printer.kind(var.kind())),
        None if matches!(shape, Shape::Proper) => (scala::value(encoder, value), "*".into()),
        None => (scala::value(encoder, value), printer.kind(encoder.store.widest(encoder.store.singleton(*ty)))),
    })
}

/// The type of the same name that an alias stands for, as `scala.List` does.
fn reexported<'a>(encoder: &Encoder<'_, 'a>, alias: Var<'a>) -> Option<Var<'a>> {
    let original = encoder.as_variable(encoder.store.least(alias.kind()))?;
    (alias.is_alias() && original.name() == alias.name()).then_some(original)
}

/// The declarations that a derivation uses as facts.
fn assumptions<'a>(encoder: &Encoder<'_, 'a>, derivation: Derivation<'a>) -> String {
    let at = |symbol: Symbol<'a>| match symbol.unit.provenance {
        Provenance::Standard => "the standard library".into(),
        _ => format!("{}:{}", symbol.unit.source.name, symbol.unit.source.line_of(symbol.def().name.span.start)),
    };
    let (mut lines, mut seen) = (Vec::new(), FxHashSet::default());
    for step in derivation.steps() {
        let (crate::calculus::Rule::CstBnd1 { neutral } | crate::calculus::Rule::CstBnd2 { neutral }) = step.rule()
        else {
            continue;
        };
        let Some(var) = neutral.conclusion().types().next().and_then(|ty| ty.head()).filter(|&var| seen.insert(var))
        else {
            continue;
        };
        let owner = var.owner().and_then(|of| encoder.symbol_of(of));
        let symbol = match encoder.origin(var) {
            Some(Origin::Rule(RuleOrigin::Variance(_))) => owner,
            Some(Origin::Rule(RuleOrigin::Language)) => None,
            Some(&Origin::Rule(
                RuleOrigin::Parent(symbol, _)
                | RuleOrigin::Bound(symbol)
                | RuleOrigin::Inequation(symbol)
                | RuleOrigin::Transparency(symbol)
                | RuleOrigin::Evidence(symbol),
            )) => Some(symbol),
            _ => encoder.symbol_of(var),
        };
        let line =
            fact(encoder, var).map(|fact| symbol.map_or(fact.clone(), |symbol| format!("{fact} ({})", at(symbol))));
        lines.extend(line.filter(|line| !lines.contains(line)));
    }
    if lines.is_empty() { "no bound, parent or variance".into() } else { lines.join("\n") }
}

/// What a binding states, in Scala's terms.
fn fact<'a>(encoder: &Encoder<'_, 'a>, var: Var<'a>) -> Option<String> {
    let owner = var.owner();
    let owner = || owner.map_or("a type".into(), |of| format!("`{}`", scala::value(encoder, &encoder.value_of(of))));
    Some(match encoder.origin(var)? {
        Origin::Rule(RuleOrigin::Parent(class, Some(parent))) => {
            format!("{} extends {}", named(*class), quoted(class.unit.source.slice(parent.span)))
        }
        Origin::Rule(RuleOrigin::Parent(class, None)) => {
            let (_, (_, parent)) = encoder.store.parameters(var.kind());
            format!("{} is always a subtype of `{}`", named(*class), scala::ty(encoder, parent))
        }
        Origin::Rule(RuleOrigin::Variance(_)) => format!("the variance of {}", owner()),
        Origin::Rule(RuleOrigin::Bound(symbol)) => format!("the recursive bound of {}", named(*symbol)),
        Origin::Rule(RuleOrigin::Inequation(symbol)) => {
            format!("the lower bound of {} is taken to be below its upper bound", named(*symbol))
        }
        Origin::Rule(RuleOrigin::Transparency(symbol)) => {
            format!("the definition of the opaque type {}", named(*symbol))
        }
        Origin::Rule(RuleOrigin::Evidence(symbol)) => format!("the implicit evidence {}", named(*symbol)),
        Origin::Rule(RuleOrigin::Language) => format!("Scala's rule `{}` for {}", var.name(), owner()),
        Origin::Param { .. } | Origin::Member(_) | Origin::Refined { .. } | Origin::Singleton { .. } => {
            format!("`{}`", scala::binding(encoder, var))
        }
        _ => return None,
    })
}

/// A failure tree as indented lines.
struct Search<'e, 's, 'a> {
    encoder: &'e Encoder<'s, 'a>,
    printer: Printer<'s, 'a>,
    seen: FxHashSet<*const Failure<'a>>,
    lines: Vec<String>,
}

impl<'a> Search<'_, '_, 'a> {
    fn add(&mut self, failure: &Failure<'a>, route: &str, depth: usize) {
        if self.lines.len() >= MAX_LINES {
            self.lines.extend((self.lines.len() == MAX_LINES).then(|| "…".into()));
            return;
        }
        let is_new = self.seen.insert(std::ptr::from_ref(failure));
        let end = match (failure.attempts.is_empty(), is_new) {
            (true, _) => "  (no rule applies)",
            (false, false) => "  (as above)",
            (false, true) => "",
        };
        let (indent, judgment) = ("  ".repeat(depth.min(30)), self.printer.judgment(failure.judgment));
        self.lines.push(format!("{indent}{route}{judgment}{end}"));
        for attempt in failure.attempts.iter().filter(|_| is_new) {
            let route = self.route(attempt.via);
            self.add(&attempt.premise, &route, depth + 1);
        }
    }

    fn route(&mut self, via: Via<'a>) -> String {
        let mut rule = |var| fact(self.encoder, var).unwrap_or_else(|| self.printer.var(var));
        let text = match via {
            Via::Forward => return String::new(),
            Via::Formation => "it must be well-formed".into(),
            Via::Argument(place) => format!("argument {}", place + 1),
            Via::Domain => "domains, flipped".into(),
            Via::Codomain => "results".into(),
            Via::Lower => "lower bounds, flipped".into(),
            Via::Upper => "upper bounds".into(),
            Via::Backward => "the other direction".into(),
            Via::UpperBound => "by the left side's bound".into(),
            Via::LowerBound => "by the right side's bound".into(),
            Via::Assumption(var) => format!("using ({})", rule(var)),
            Via::Condition(var, _) => format!("a condition of ({})", rule(var)),
        };
        text + ": "
    }
}
