//! The goal of a type application: its arguments fit the operator's parameters, in number, kind and bounds.

use std::rc::Rc;

use super::{Argument, Claim, Collector, Purpose, Question, Setting, Site};
use crate::encode::{Arity, Entanglement, Gap, Origin, Reason, Shape, Value};
use crate::source::Span;
use crate::symbols::{ScopeKind, Symbol, Type, TypeKind};

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn raise_fit(
        &mut self,
        span: Span,
        site: Site<'a>,
        operator: &Value<'a>,
        mut args: Vec<Argument<'a>>,
        purpose: Purpose<'a>,
        mut guess: Option<Rc<Gap>>,
    ) {
        let (operator, _) = self.encoder.behind_guess(operator);
        let operator = self.encoder.with_declared_bounds(&operator);
        let params = operator.as_operator().map_or(&[][..], |(_, layout)| &layout.params);
        // The kind of an argument is no type, so no search would meet a doubt about it.
        for (param, arg) in params.iter().zip(&mut args) {
            let is_of_higher_kind = param.shape.layout().is_some() || arg.value.as_operator().is_some();
            if is_of_higher_kind && !arg.written.is_some_and(Type::is_lambda) {
                guess = guess.or_else(|| self.encoder.doubt_about(&arg.value));
                arg.value = self.encoder.behind_guess(&arg.value).0;
            }
        }
        let question = self.question_of_fit(&operator, &Argument::values(&args));
        self.raise(span, site, Claim::Fits { operator, args, purpose }, question, guess);
    }

    fn question_of_fit(&mut self, operator: &Value<'a>, args: &[Value<'a>]) -> Question<'a> {
        let layout = match operator {
            Value::Unknown { gap, .. } => return Question::Open(Rc::clone(gap)),
            Value::Known { shape: Shape::Operator(layout), .. } if layout.params.len() == args.len() => layout,
            _ => return Question::Refuted,
        };
        let mut unsure = None;
        for (param, arg) in layout.params.iter().zip(args) {
            match self.encoder.arity(param, arg) {
                Arity::Right => {}
                Arity::Wrong => return Question::Refuted,
                Arity::Unsure(gap) => unsure = unsure.or(Some(gap)),
            }
        }
        let is_entangled = Entanglement::of(layout, args.iter()) == Entanglement::WithAnArgument;
        if is_entangled
            && unsure.is_none()
            && let Some(judgment) = self.encoder.fit_beside_wildcards(operator, args)
        {
            return Question::Ask(judgment);
        }
        let judgment = self.encoder.spine_kinding(operator, args, false);
        match unsure.or_else(|| is_entangled.then(|| Gap::of(Reason::Wildcard, "?"))) {
            Some(gap) => Question::Partly(judgment, gap),
            None => Question::Ask(judgment),
        }
    }

    /// A wildcard's bounds are of its parameter's kind, and Scala 3 has no wildcards for abstract operators.
    pub(super) fn raise_wildcards(
        &mut self,
        site: Site<'a>,
        whole: &'a Type,
        operator: &Value<'a>,
        args: &[Argument<'a>],
    ) {
        if !args.iter().any(|arg| matches!(arg.value, Value::Wildcard { .. })) {
            return;
        }
        let (operator, guess) = self.encoder.behind_guess(operator);
        let Some((ty, layout)) = operator.as_operator().filter(|(_, it)| it.params.len() == args.len()) else { return };
        let mut first = None;
        for (_, arg) in layout.params.iter().zip(args).filter(|(it, _)| it.shape.layout().is_none() && !it.any_kind) {
            let Some(Type { kind: TypeKind::Wildcard { lower, upper, is_variable }, .. }) = arg.written else {
                continue;
            };
            first = first.or((!is_variable).then_some(arg.span));
            for bound in lower.iter().chain(upper) {
                let value = self.encoder.encode(&self.env, bound);
                let value = self.encoder.guessed(value, guess.as_ref());
                self.require_proper(site, bound, &value);
            }
        }
        let in_pattern = matches!(site.setting, Setting::Pattern)
            || matches!(self.unit.table[site.scope].kind, ScopeKind::Case { .. });
        if !in_pattern {
            self.raise_wild_alias(site, whole, &operator, args, guess.clone());
        }
        let head = self.encoder.as_variable(ty).filter(|head| !head.is_alias());
        let is_abstract =
            |head: &_| matches!(self.encoder.origin(*head), Some(Origin::Param { .. } | Origin::Member(_)));
        if let (Some(wildcard), Some(symbol)) =
            (first, head.filter(is_abstract).and_then(|head| self.encoder.symbol_of(head)))
        {
            let is_defined_here = symbol.as_type().is_some_and(|def| def.alias.is_some())
                && (symbol.is_alias() || std::ptr::eq(symbol.unit, self.unit));
            if !is_defined_here && !in_pattern {
                self.raise(whole.span, site, Claim::Reducible { operator: symbol, wildcard }, Question::Refuted, guess);
            }
        }
    }

    /// `[A: Ord]` asks for an `Ord[A]`.
    pub(super) fn raise_context_bound(&mut self, site: Site<'a>, param: Symbol<'a>, bound: &'a Type) {
        let (value, operator) = (self.encoder.declared(param), self.walk(site, bound));
        let guess = self.encoder.doubt_about(&operator).filter(|_| !bound.is_lambda());
        let args = vec![Argument { value, span: bound.span, written: None }];
        self.raise_fit(bound.span, site, &operator, args, Purpose::ContextBound { param }, guess);
    }
}
