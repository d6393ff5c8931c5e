//! Explicit type arguments of calls, and the subtypings that `summon` asks for.

use std::rc::Rc;

use super::callee::{Candidate, Candidates};
use super::{Argument, Claim, Collector, Purpose, Question, Site, same_arities};
use crate::calculus::Judgment;
use crate::encode::{Detail, Gap, Reason, Value};
use crate::source::Span;
use crate::symbols::{Arguments, ClauseId, ClauseKind, Symbol, Target, TermForm};

/// The type clauses of a method up to some list of a call, each with the place of its list, unless it is inferred.
type Alignment = Vec<(ClauseId, Option<usize>)>;

/// What a call is taken to mean, and the reason to doubt it.
type Choice<'a> = (Candidate<'a>, Alignment, Option<Rc<Gap>>);

#[derive(PartialEq, Eq)]
enum Misalignment {
    /// That list is given to the method's result.
    ListLeftOver,
    TypesForValues,
}

impl<'a> Collector<'_, '_, 'a> {
    /// Raises a goal for each list of type arguments.
    pub(super) fn raise_call(&mut self, site: Site<'a>, target: &'a Target, lists: &'a [Arguments]) {
        for (place, list) in lists.iter().enumerate() {
            let &Arguments::Types { ref args, span } = list else { continue };
            let args = self.arguments(site, args);
            let chosen = self.candidates(target, span).and_then(|all| self.choose(site, &all, &lists[..=place], span));
            match chosen {
                Ok(((prefix, target), alignment, guess)) => {
                    if !self.raise_summoned(site, target, &args, guess.as_ref()) {
                        let guess = guess.or_else(|| {
                            depends_on_a_value(target, &alignment)
                                .then(|| Gap::quoting(Reason::Inferred, self.unit, span))
                        });
                        let operator = self.parameters_of((prefix, target), &alignment, lists);
                        self.raise_fit(span, site, &operator, args, Purpose::Call { target }, guess);
                    }
                }
                Err(gap) => self.raise_open(span, site, gap),
            }
        }
    }

    /// The one definition that a call can mean, or the likeliest, with the reason to doubt it.
    fn choose(
        &mut self,
        site: Site<'a>,
        all: &Candidates<'a>,
        lists: &[Arguments],
        span: Span,
    ) -> Result<Choice<'a>, Rc<Gap>> {
        let is_extension = |(_, symbol): &Candidate<'a>| {
            symbol.as_term().is_some_and(|term| matches!(term.form, TermForm::Extension { .. }))
        };
        let aligned: Vec<_> =
            all.known.iter().filter_map(|&candidate| Some((candidate, align(candidate.1, lists).ok()?))).collect();
        let fits = |((_, symbol), alignment): &&(Candidate<'a>, Alignment)| match (alignment.last(), lists.last()) {
            (Some(&(clause, _)), Some(Arguments::Types { args, .. })) => {
                symbol.unit.table[clause].params.len() == args.len()
            }
            _ => false,
        };
        let mut fitting = aligned.iter().filter(fits);
        let chosen = fitting.next().or(aligned.first().filter(|_| aligned.len() == all.known.len()));
        let Some(&((prefix, chosen), ref alignment)) = chosen.filter(|_| !all.known.iter().any(is_extension)) else {
            return Err(Gap::quoting(Reason::UnresolvedCall, self.unit, span));
        };
        // The result of a method with fewer clauses may take the lists that are left.
        let shorter = all.known.iter().filter(|(_, other)| align(*other, lists) == Err(Misalignment::ListLeftOver));
        let mut others = fitting.map(|(candidate, _)| candidate).chain(shorter);
        // An extension may stand in for a member that is out of reach.
        let has_rival = !chosen.is_accessible_in(self.unit, site.scope)
            || others.any(|&(_, other)| !self.is_override(chosen, other));
        let guess = all.doubt.clone().or_else(|| has_rival.then(|| Gap::of(Reason::Overloaded, chosen.name())));
        Ok(((prefix, chosen), alignment.clone(), guess))
    }

    /// Whether a method takes the place of an inherited one, as far as the classes of their parameters tell.
    fn is_override(&mut self, method: Symbol<'a>, other: Symbol<'a>) -> bool {
        let resolver = &mut self.encoder.resolver;
        let written = |param: Symbol<'a>| param.as_term().and_then(|term| term.result.as_ref());
        let is_of_class = |name: &str| other.owner().is_some_and(|it| it.type_params().any(|it| it.name() == name));
        let mut pairs = method.value_params().filter_map(written).zip(other.value_params().filter_map(written));
        same_arities(method, other)
            && resolver.overrides(method, other)
            && pairs.all(|(own, inherited)| {
                resolver.classes(method.unit, own).known == resolver.classes(other.unit, inherited).known
                    || other.unit.table.mentions(inherited, &mut { is_of_class })
            })
    }

    /// The last clause of an alignment as an operator, with the arguments of the earlier ones put in.
    fn parameters_of(
        &mut self,
        (prefix, symbol): Candidate<'a>,
        alignment: &Alignment,
        lists: &'a [Arguments],
    ) -> Value<'a> {
        let Some((&(last, _), earlier)) = alignment.split_last().filter(|_| symbol.as_class().is_none()) else {
            return self.encoder.class(prefix, symbol);
        };
        let mut seen = self.encoder.seen_from(prefix, symbol);
        for &(clause, list) in earlier {
            let args = match list.map(|place| &lists[place]) {
                Some(Arguments::Types { args, .. }) => &args[..],
                _ => &[],
            };
            for (place, param) in symbol.unit.table[clause].params.iter().map(|&id| symbol.sibling(id)).enumerate() {
                let written = args.get(place).map(|arg| self.encoder.encode(&self.env, arg));
                seen = seen
                    .with(param, written.unwrap_or_else(|| Value::unknown(Gap::at_symbol(Reason::Inferred, param))));
            }
        }
        let telescope = self.encoder.open_clause(&seen, last, Detail::FULL);
        self.encoder.abstracted(&telescope.vars, &telescope.layout, &Value::proper(self.encoder.store.top()))
    }

    /// Raises the goal of `summon[A <:< B]` or `implicitly[A =:= B]`, if the call is one of those.
    fn raise_summoned(
        &mut self,
        site: Site<'a>,
        target: Symbol<'a>,
        args: &[Argument<'a>],
        guess: Option<&Rc<Gap>>,
    ) -> bool {
        let is_summon = matches!(target.name(), "summon" | "implicitly")
            && target.owner().is_some_and(|it| {
                ["scala", "scala.runtime.stdLibPatches"].iter().any(|package| it.is_named(package, "Predef"))
            });
        let [Argument { value: ref value @ Value::Known { ty, .. }, span, written }] = *args else { return false };
        let Some((sub, sup, is_equality)) = self.encoder.as_evidence(ty).filter(|_| is_summon) else { return false };
        let judgment = if is_equality {
            Judgment::Equal(sub, sup, self.encoder.store.star())
        } else {
            Judgment::Subtype(sub, sup)
        };
        let guess = guess.cloned().or_else(|| self.encoder.doubt_about(value));
        self.raise(span, site, Claim::Summoned { sub, sup, is_equality, written }, Question::Ask(judgment), guess);
        true
    }
}

/// Pairs the lists of a call with the clauses of a method, in order. Type clauses and `using` clauses may be left
/// out.
fn align(symbol: Symbol<'_>, lists: &[Arguments]) -> Result<Alignment, Misalignment> {
    let of_class = symbol.as_class().and_then(|class| class.type_params).map(|id| (id, ClauseKind::Types));
    let mut clauses = of_class.into_iter().chain(symbol.clauses().map(|(id, clause)| (id, clause.kind)));
    let mut alignment = Vec::new();
    for (place, list) in lists.iter().enumerate() {
        loop {
            match (clauses.next().ok_or(Misalignment::ListLeftOver)?, list) {
                ((clause, ClauseKind::Types), Arguments::Types { .. }) => break alignment.push((clause, Some(place))),
                ((clause, ClauseKind::Types), Arguments::Values { .. }) => alignment.push((clause, None)),
                ((_, ClauseKind::Implicits), Arguments::Values { is_using: true })
                | ((_, ClauseKind::Values), Arguments::Values { .. }) => break,
                ((_, ClauseKind::Implicits), _) => {}
                ((_, ClauseKind::Values), Arguments::Types { .. }) => return Err(Misalignment::TypesForValues),
            }
        }
    }
    Ok(alignment)
}

/// Whether the last clause has a bound such as `x.T`, where the type of the argument for `x` would count.
fn depends_on_a_value(method: Symbol<'_>, alignment: &Alignment) -> bool {
    let table = &method.unit.table;
    let mut params = alignment.last().into_iter().flat_map(|&(clause, _)| &table[clause].params);
    params.any(|&param| table.signature_mentions(param, &mut |name| method.value_params().any(|it| it.name() == name)))
}
