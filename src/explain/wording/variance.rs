//! The message for a variant parameter that occurs at a position of another variance.

use super::prose::{adjective, heading, named, quoted, with_article};
use super::scala;
use crate::calculus::{Ty, TyForm, Var};
use crate::encode::{Env, Origin, Shape, Value};
use crate::explain::Effort;
use crate::explain::Finding;
use crate::explain::cause::inquiry::Inquiry;
use crate::explain::fixes::edits;
use crate::source::Span;
use crate::symbols::Variance::{self, Contravariant, Covariant, Invariant};
use crate::symbols::{DefKind, Symbol, Table, TermForm, Type, TypeForm, TypeKind};

/// A written type that mentions a variant parameter, as in [`Claim::Variance`].
pub struct Occurrence<'a> {
    pub param: Symbol<'a>,
    pub holder: Symbol<'a>,
    pub written: &'a Type,
    pub position: Variance,
    pub small: Ty<'a>,
    pub large: Ty<'a>,
}

impl<'a> Inquiry<'_, '_, 'a> {
    pub fn bad_position(&mut self, occurrence: &Occurrence<'a>) -> Finding {
        let &Occurrence { param, holder, written, position, small, large } = occurrence;
        // A context bound is written as an operator, and stands for its application.
        let shape = match (self.judge.encoder.encode(&Env::of(holder.unit), written), small.form()) {
            (Value::Known { shape, .. }, TyForm::Lambda(..)) => shape,
            _ => Shape::Proper,
        };
        let is_moved = |var: &Var<'a>| matches!(self.judge.encoder.origin(*var), Some(Origin::Moved { .. }));
        let moved = [small.free_vars(), large.free_vars()].concat().into_iter().find(is_moved);
        let is_backward = position == Contravariant || position == Invariant && self.fails(large, small);
        let (sub, sup) = if is_backward { (large, small) } else { (small, large) };
        let sides = [sub, sup].map(|ty| Value::Known { ty, shape: shape.clone() });
        let trail = moved.map(|moved| self.trail(sides, position, moved));
        let (route, cause) = trail.as_ref().map_or((Vec::new(), None), |trail| (trail.route.clone(), trail.cause));
        // The trail ends early where only the whole is at fault, as with a bound that moves too.
        let found =
            trail.as_ref().map(|trail| trail.position).filter(|&found| found != param.variance()).unwrap_or(Invariant);

        let (declared, (place, why)) = (adjective(param.variance()), place_of(occurrence));
        let headline = format!(
            "{} is declared {declared}, but occurs in {} position in {place}",
            named(param),
            with_article(found)
        );
        let mut finding = self.finding("variance-position", self.span, headline, "");
        finding.topic = param.name().into();
        let at = find(&param.unit.table, written, &route, param.name());
        finding.label(holder, at, format!("{} position", adjective(found)));
        finding.label(param, heading(param), format!("declared {declared}"));
        finding.note(why);
        finding.diagnostic.reasons.extend(trail.into_iter().flat_map(|trail| trail.reasons));
        if let Some(moved) = moved.filter(|_| shape.layout().is_none()) {
            self.consequence(&mut finding, occurrence, moved, (sub, sup), is_backward);
        }

        // A method that gives back what it takes, as `prepend` does, can be widened with no change for its callers.
        let result = holder.binder().and_then(|method| method.as_term()?.result.as_ref());
        let gives_back =
            result.is_some_and(|result| param.unit.table.mentions(result, &mut |name| name == param.name()));
        let mut widened = edits::generalize(param, holder, written);
        finding.suggest(widened.take_if(|_| gives_back));
        finding.suggest(edits::set_variance(param, Invariant));
        // A new mark is weighed against every member of the class, which is too much to do for every error.
        let may_mark = self.effort == Effort::Thorough;
        finding.suggest(
            (may_mark && found != Invariant).then(|| edits::set_variance(param, param.variance().flipped())).flatten(),
        );
        finding.suggest(widened);
        finding.suggest(edits::make_val(holder));
        let invariant = cause.filter(|cause| may_mark && cause.variance() == Invariant);
        finding
            .suggest([Covariant, Contravariant].into_iter().filter_map(|mark| edits::set_variance(invariant?, mark)));
        finding
    }

    pub fn bad_inferred_position(&mut self, param: Symbol<'a>, member: Symbol<'a>, ty: Ty<'a>) -> Finding {
        let (declared, shown) = (adjective(param.variance()), self.show(ty));
        let headline = format!(
            "{} is declared {declared}, but the type {shown} of {} does not vary so",
            named(param),
            named(member)
        );
        let mut finding =
            self.finding("variance-position", self.span, headline, format!("this is inferred to be of type {shown}"));
        finding.topic = param.name().into();
        finding.label(param, heading(param), format!("declared {declared}"));
        finding.note(match member.as_term().map(|term| term.form) {
            Some(TermForm::Var) => "a `var` is in an invariant position, since it is both read and written",
            _ => "an inferred type is in a covariant position, as it would be if it were written",
        });
        finding.suggest(edits::set_variance(param, Invariant));
        finding
    }

    /// What would go wrong, with two concrete types for the parameter.
    fn consequence(
        &mut self,
        finding: &mut Finding,
        &Occurrence { param, holder, .. }: &Occurrence<'a>,
        moved: Var<'a>,
        (sub, sup): (Ty<'a>, Ty<'a>),
        is_backward: bool,
    ) -> Option<()> {
        let (store, declared) = (self.judge.encoder.store, self.judge.encoder.declared(param));
        let (own, owner) = (self.variable(&declared)?, param.binder()?);
        let vars = if moved.kind().result().0.head() == Some(own) { [own, moved] } else { [moved, own] };
        let [low, high] = self.instances(own, vars, sub, sup)?;
        let [sub, sup] = [sub, sup].map(|ty| self.show(store.replace(store.replace(ty, vars[0], low), vars[1], high)));
        let instance = |ty: Ty<'a>| {
            let argument =
                |it: Symbol<'a>| if it == param { scala::ty(&self.judge.encoder, ty) } else { it.name().into() };
            format!("{}[{}]", owner.name(), owner.type_params().map(argument).collect::<Vec<_>>().join(", "))
        };
        let [small, large] = if param.variance() == Covariant { [low, high] } else { [high, low] }.map(instance);
        let harm = match holder.as_term().map(|term| term.form) {
            Some(TermForm::Var) if is_backward => {
                format!("so a value of type {sub} could be stored in {}, which is of type {sup}", named(holder))
            }
            Some(_) if is_backward => format!("so a value of type {sub} could be passed where {sup} is expected"),
            Some(_) => format!("so {} could yield a value of type {sub} where {sup} is expected", named(holder)),
            None => format!("which needs {sub} to be a subtype of {sup}, and it is not"),
        };
        finding.note(format!(
            "`{}{}` lets `{small}` be used as `{large}`, {harm}",
            scala::mark(param.variance()),
            param.name()
        ));
        finding.diagnostic.counterexample = Some(small);
        Some(())
    }
}

/// Where the written type stands, and why that place has its variance.
fn place_of(&Occurrence { param, holder, written, position, .. }: &Occurrence<'_>) -> (String, String) {
    let (name, there) = (named(holder), with_article(position));
    match &holder.def().kind {
        DefKind::Class(_) => {
            let parent = quoted(holder.unit.source.slice(written.span));
            (
                format!("the parent {parent}"),
                format!("a parent is in {there} position, since {name} can be used as one"),
            )
        }
        _ if position == Invariant && is_matched(holder, written) => (
            format!("a match type of {name}"),
            "the scrutinee and the patterns of a match are in an invariant position, since they choose the case".into(),
        ),
        DefKind::Term(term) if term.form == TermForm::Param && position == Covariant => (
            format!("the default of {name}"),
            "a default argument is in a covariant position, since it is handed to whoever calls the method".into(),
        ),
        DefKind::Type(def) if def.context_bounds.iter().any(|bound| std::ptr::eq(bound, written)) => (
            format!("a context bound of {name}"),
            "a context bound is in a contravariant position, since it stands for a parameter".into(),
        ),
        DefKind::Term(_) if position == Invariant => (
            format!("the type of `var {}`", holder.name()),
            "a `var` is in an invariant position, since it is both read and written".into(),
        ),
        DefKind::Term(_) if position == Contravariant => {
            let of = holder.binder().map_or(String::new(), |method| format!(" of {}", named(method)));
            let name = if holder.name().is_empty() { "a parameter".into() } else { format!("the parameter {name}") };
            (
                format!("{name}{of}"),
                "a parameter is in a contravariant position, since values are passed in through it".into(),
            )
        }
        DefKind::Term(term) => {
            let what = if term.form == TermForm::Def { "result" } else { "value" };
            let place = format!("the {} of {name}", if term.form == TermForm::Def { "result type" } else { "type" });
            (place, format!("a {what} is in a covariant position, since it is handed out"))
        }
        DefKind::Type(def) => {
            let is = |side: &Option<Box<Type>>| side.as_deref().is_some_and(|side| side.span.contains(written.span));
            let part = if is(&def.alias) {
                "definition"
            } else if is(&def.lower) {
                "lower bound"
            } else {
                "upper bound"
            };
            let why = match def.form {
                _ if position == Invariant => {
                    "an alias is in an invariant position, since it is a lower and an upper bound at once".into()
                }
                _ if param.binder() == Some(holder) => format!("the {part} of {name} must vary as its parameters say"),
                TypeForm::Param { .. } if (position == Covariant) == is(&def.lower) => {
                    format!("callers choose {name}, so the direction flips: its {part} is in {there} position")
                }
                _ if position == Covariant => {
                    format!("the {part} of {name} is in {there} position, since a subtype may only lower it")
                }
                _ => format!("the {part} of {name} is in {there} position, since a subtype may only raise it"),
            };
            (format!("the {part} of {name}"), why)
        }
    }
}

/// Whether a type is part of the scrutinee or of a pattern of the match that a definition is.
fn is_matched(holder: Symbol<'_>, written: &Type) -> bool {
    fn search(ty: &Type, part: Span) -> bool {
        let TypeKind::Match(scrutinee, cases) = &ty.kind else { return false };
        scrutinee.span.contains(part) || cases.iter().any(|it| it.pattern.span.contains(part) || search(&it.body, part))
    }
    let sides = holder.as_type().into_iter().flat_map(|def| def.sides());
    sides.chain(holder.as_term().and_then(|term| term.result.as_ref())).any(|side| search(side, written.span))
}

/// The occurrence of a name that a route leads to. Where the route is lost, the first that is left.
fn find(table: &Table, mut written: &Type, mut route: &[usize], name: &str) -> Span {
    loop {
        let parts: Vec<&Type> = match &written.kind {
            TypeKind::Lambda(_, body) if table.mentions(body, &mut |it| it == name) => {
                written = body;
                continue;
            }
            TypeKind::Projector(projector) => {
                written = &projector.lambda;
                continue;
            }
            TypeKind::Annotated(inner, _) => {
                written = inner;
                continue;
            }
            TypeKind::Apply(_, parts) | TypeKind::Tuple(parts) => parts.iter().collect(),
            TypeKind::Function { params, result, .. } => params.iter().chain([&**result]).collect(),
            TypeKind::And(left, right) | TypeKind::Or(left, right) => vec![left, right],
            TypeKind::ByName(inner) | TypeKind::Repeated(inner) => vec![inner],
            _ => Vec::new(),
        };
        match route
            .first()
            .and_then(|&place| parts.get(place))
            .filter(|part| table.mentions(part, &mut |it| it == name))
        {
            Some(part) => (written, route) = (part, &route[1..]),
            None => return edits::occurrences(table, written, name).first().copied().unwrap_or(written.span),
        }
    }
}
