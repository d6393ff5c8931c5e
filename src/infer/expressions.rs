//! One rule for each form of expression. The expected type goes down to the branches, and a goal stands at each leaf.

use super::{Expected, Part, Place, Typer};
use crate::calculus::Ty;
use crate::encode::{Gap, Origin, Reason};
use crate::symbols::{Case, ExprId, ExprKind, Namespace, Type};

/// A type with more nodes is given up, so that a nest of calls takes time in proportion to its length.
const MAX_SIZE: u32 = 400;

impl<'a> Typer<'_, '_, 'a> {
    /// The type of an expression. Raises its goals on the way.
    pub(super) fn check(&mut self, id: ExprId, expected: Expected<'a>) -> Ty<'a> {
        let at = self.at(id);
        if let Expected::Type(_, _, Part::Enriched) = expected {
            self.enriched.push(at.span);
            let found = self.check(id, Expected::Unseen);
            self.enriched.pop();
            self.skip(at.span, Gap::of(Reason::Conversion, ""));
            return self.guess(found);
        }
        let ty = match &self.expr(id).kind {
            ExprKind::Block(statements, last) => {
                self.statements(statements);
                self.branch(id, *last, expected)
            }
            &ExprKind::If { condition, then, otherwise } => {
                self.condition(condition);
                let of_branches = if let Expected::Settled = expected { Expected::Anything } else { expected };
                let then = self.check(then, if otherwise.is_some() { of_branches } else { Expected::Unseen });
                let last = self.branch(id, otherwise, of_branches);
                if otherwise.is_some() { self.join(at.scope, [then, last]) } else { last }
            }
            &ExprKind::Match(scrutinee, ref cases) => {
                let scrutinee = self.apart(|this| this.check(scrutinee, Expected::Settled));
                let expected = self.for_cases(expected);
                let branches = self.cases(cases, scrutinee, expected);
                self.join(at.scope, branches)
            }
            &ExprKind::Try { body, ref cases, finalizer } => {
                let (expected, thrown) = (self.for_cases(expected), self.throwable());
                let mut branches = vec![self.check(body, expected)];
                branches.extend(self.cases(cases, thrown, expected));
                self.ignore(finalizer);
                self.join(at.scope, branches)
            }
            _ if self.discards(expected) => {
                let found = self.synthesize(id, Expected::Unseen);
                self.record(id, found);
                return self.standard("Unit");
            }
            ExprKind::Function(..) | ExprKind::Cases(_) => self.function(id, expected),
            ExprKind::Tuple(parts) => self.tuple(id, parts, expected),
            _ => {
                let found = self.synthesize(id, expected);
                self.demand(at, found, expected);
                found
            }
        };
        self.record(id, ty)
    }

    fn record(&mut self, id: ExprId, ty: Ty<'a>) -> Ty<'a> {
        let ty = if ty.size() > MAX_SIZE { self.give_up(id, Reason::TooLarge) } else { ty };
        let is_known = !self.is_unknown(ty);
        self.typing.set_type(id, ty, is_known);
        ty
    }

    /// The type of a leaf. What is expected only guides its type arguments.
    fn synthesize(&mut self, id: ExprId, expected: Expected<'a>) -> Ty<'a> {
        let store = self.store;
        let ty = match &self.expr(id).kind {
            ExprKind::Literal(literal) => self.encoder().literal(literal),
            ExprKind::Null => self.standard("Null"),
            ExprKind::Unit => self.standard("Unit"),
            ExprKind::Path(_) | ExprKind::Select(..) | ExprKind::New(_) => self.call(id, id, &[], expected),
            ExprKind::Call(function, lists) => self.call(id, *function, lists, expected),
            ExprKind::Instance(class, statements) => {
                self.statements(statements);
                self.oracle.encoder().own_type(&self.env, self.unit.symbol(*class))
            }
            ExprKind::Function(..) | ExprKind::Cases(_) => self.function(id, expected),
            ExprKind::Tuple(parts) => self.tuple(id, parts, expected),
            &ExprKind::While { condition, body } => {
                self.condition(condition);
                self.ignore([body]);
                self.standard("Unit")
            }
            &ExprKind::Assign(target, value) => self.apart(|this| this.assignment(target, value)),
            ExprKind::Ascribed(operand, ty) => self.ascription(*operand, ty),
            &ExprKind::Return(result) => {
                let expected = self.returns.last().copied().unwrap_or(Expected::Unseen);
                self.apart(|this| this.branch(id, result, expected));
                store.bottom()
            }
            &ExprKind::Throw(thrown) => {
                let required = self.throwable();
                self.apart(|this| this.check(thrown, Expected::Type(required, Place::Language, Part::Whole)));
                store.bottom()
            }
            ExprKind::Interpolated(context, parts) => {
                self.ignore(parts.iter().copied());
                let unit = self.unit;
                let class = self.encoder().resolver.named_by(unit, context, Namespace::Terms);
                let string = self.encoder().standard_proper("java.lang", "String");
                self.guess_unless(class.is_some_and(|it| it.standard_name().is_some()), string)
            }
            ExprKind::Filter => self.gap(),
            ExprKind::Untyped(parts) => {
                self.ignore(parts.iter().copied());
                self.give_up(id, Reason::Untyped)
            }
            ExprKind::Block(..) | ExprKind::If { .. } | ExprKind::Match(..) | ExprKind::Try { .. } => {
                unreachable!("what has branches is no leaf")
            }
        };
        self.applied_to_context(ty)
    }

    /// A context function is applied wherever it is named, and built anew where one is wanted.
    pub(super) fn applied_to_context(&mut self, ty: Ty<'a>) -> Ty<'a> {
        let wide = self.underlying(ty);
        match self.peel(wide).0.as_neutral() {
            Some((_, &[.., result])) if self.is_context_function(wide) => self.guess(result),
            _ => ty,
        }
    }

    fn give_up(&mut self, id: ExprId, reason: Reason) -> Ty<'a> {
        self.skip(self.expr(id).span, Gap::of(reason, "?"));
        self.gap()
    }

    /// Checks the insides of expressions whose types do not matter here.
    pub(super) fn ignore(&mut self, exprs: impl IntoIterator<Item = ExprId>) {
        for expr in exprs {
            if self.typing.type_of(expr).is_none() {
                self.apart(|this| this.check(expr, Expected::Unseen));
            }
        }
    }

    /// A branch of an expression, which is `()` if it is left out.
    fn branch(&mut self, whole: ExprId, branch: Option<ExprId>, expected: Expected<'a>) -> Ty<'a> {
        if let Some(branch) = branch {
            return self.check(branch, expected);
        }
        let unit = self.standard("Unit");
        if let (Expected::Type(required, place, _), false) = (expected, self.discards(expected)) {
            self.demand(self.at(whole), unit, Expected::Type(required, place, Part::Missing));
        }
        unit
    }

    /// The types of the bodies of some cases.
    pub(super) fn cases(&mut self, cases: &'a [Case], scrutinee: Ty<'a>, expected: Expected<'a>) -> Vec<Ty<'a>> {
        let check = |case: &'a Case| {
            self.pattern(case.scope, &case.pattern, scrutinee);
            case.guard.into_iter().for_each(|guard| self.condition(guard));
            self.check(case.body, expected)
        };
        cases.iter().map(check).collect()
    }

    /// Where a match type is wanted, each case has a type of its own.
    fn for_cases(&mut self, expected: Expected<'a>) -> Expected<'a> {
        match expected {
            Expected::Settled => Expected::Anything,
            Expected::Type(required, ..) => {
                let required = self.peel(required).0;
                let is_match = matches!(self.encoder().origin_of_head(required), Some(Origin::Match(_)));
                if is_match { Expected::Unseen } else { expected }
            }
            Expected::Anything | Expected::Unseen => expected,
        }
    }

    fn condition(&mut self, condition: ExprId) {
        let expected = Expected::Type(self.standard("Boolean"), Place::Language, Part::Whole);
        self.apart(|this| this.check(condition, expected));
    }

    fn throwable(&mut self) -> Ty<'a> {
        self.encoder().standard_proper("java.lang", "Throwable")
    }

    pub(super) fn ascription(&mut self, operand: ExprId, written: &'a Type) -> Ty<'a> {
        let ty = self.oracle.encoder().proper(&self.env, written);
        let expected = self.expecting(ty, Place::Ascribed(written.span), Part::Whole);
        self.apart(|this| this.check(operand, expected));
        ty
    }

    /// Only an assignment to a variable is checked. Any other calls a setter.
    fn assignment(&mut self, target: ExprId, value: ExprId) -> Ty<'a> {
        let found = self.target(target);
        let Some(variable) = self.as_variable(&found) else {
            self.ignore([value]);
            return self.give_up(target, Reason::Untyped);
        };
        self.definition(variable.symbol);
        let env = self.view_of(variable);
        let required = self.result_of(variable, &env);
        let expected = self.expecting(required, Place::Assigned(variable.symbol), Part::Whole);
        self.check(value, expected);
        self.standard("Unit")
    }

    fn tuple(&mut self, id: ExprId, parts: &'a [ExprId], expected: Expected<'a>) -> Ty<'a> {
        if parts.len() > MAX_SIZE as usize {
            self.ignore(parts.iter().copied());
            return self.give_up(id, Reason::TooLarge);
        }
        let wanted = match expected {
            Expected::Type(required, place, _) => self.elements(required, parts.len()).map(|all| (all, place)),
            _ => None,
        };
        let mut elements = Vec::with_capacity(parts.len());
        for (place, &part) in parts.iter().enumerate() {
            let of_part = match (&wanted, expected) {
                (Some((all, whole)), _) => self.expecting(all[place], *whole, Part::Element),
                (None, Expected::Anything | Expected::Settled) => Expected::Anything,
                (None, Expected::Unseen | Expected::Type(..)) => Expected::Unseen,
            };
            let found = match self.typing.type_of(part) {
                Some(found) => found,
                None => self.check(part, of_part),
            };
            let found = self.widen(found);
            elements.push(self.guess_unless(!matches!(of_part, Expected::Unseen), found));
        }
        let tuple = self.encoder().tuple_of(&elements);
        if wanted.is_none() {
            self.demand(self.at(id), tuple, expected);
        }
        tuple
    }

    /// The types of the elements, if this is the class of tuples with so many.
    pub(super) fn elements(&mut self, tuple: Ty<'a>, count: usize) -> Option<Vec<Ty<'a>>> {
        let (bare, doubt) = self.peel(tuple);
        let class = self.encoder().resolver.numbered("Tuple", count)?;
        let (_, elements) = bare.as_neutral().filter(|_| self.class_at_head(bare) == Some(class))?;
        Some(elements.iter().map(|&element| self.doubted(element, doubt.as_ref())).collect())
    }
}
