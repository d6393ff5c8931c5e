//! The rule for a call: a type application, and then applications. Each argument is checked against the greatest
//! type that its parameter can still have, so it fails only if no choice of type arguments would do.

use std::rc::Rc;

use super::adaptation::Fit;
use super::alignment::{Alignment, Argument, is_repeated, of_one_argument};
use super::callee::Callee;
use super::constraints::Constraints;
use super::{At, Expected, Failure, Instantiation, Part, Place, Source, TypeArguments, Typer};
use crate::calculus::Ty;
use crate::encode::{Detail, Env, Gap, Reason, Value};
use crate::symbols::{ClauseId, ExprId, ExprKind, Symbol};

/// A call whose arguments are being checked.
struct Call<'c, 'a> {
    at: At,
    callee: &'c Callee<'a>,
    env: Env<'a>,
    constraints: Constraints<'a>,
    /// No function literal is typed, since another alternative may be taken.
    is_trial: bool,
}

impl<'a> Typer<'_, '_, 'a> {
    /// How well the arguments of a call fit, and its type. Raises the goals of its arguments, and leaves that of its result to the caller.
    pub(super) fn apply(
        &mut self,
        at: At,
        callee: &Callee<'a>,
        alignment: &Alignment<'a>,
        expected: Expected<'a>,
    ) -> (Fit, Ty<'a>) {
        let (fit, result) = match alignment.lacking[..] {
            [] => self.apply_fully(at, callee, alignment, expected, false),
            _ => return (Fit::Yes, self.expand(at, callee, alignment, expected)),
        };
        if self.is_unknown(result) && callee.symbol.as_term().is_some_and(|term| term.result.is_none()) {
            self.skip(at.span, Gap::at_symbol(Reason::Inferred, callee.symbol));
        }
        // Where a function may be wanted, `f` need not be `f()`.
        let may_be_expanded = match expected {
            Expected::Type(required, ..) => alignment.is_auto_applied && self.as_function(required).is_some(),
            _ => alignment.is_auto_applied && matches!(expected, Expected::Unseen),
        };
        (fit, self.guess_unless(!may_be_expanded, result))
    }

    /// Whether a callee could apply to arguments that have been typed, and what it would give. Raises nothing.
    pub(super) fn trial(
        &mut self,
        at: At,
        callee: &Callee<'a>,
        alignment: &Alignment<'a>,
        expected: Expected<'a>,
    ) -> (Fit, Ty<'a>) {
        let expected = if alignment.lacking.is_empty() { expected } else { Expected::Unseen };
        self.tentatively(|this| this.apply_fully(at, callee, alignment, expected, true))
    }

    /// Takes back the goals that some work raises. The work must type no expression.
    pub(super) fn tentatively<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (demands, skips) = (self.typing.demands.len(), self.typing.skips.len());
        let instantiations = self.typing.instantiations.len();
        let result = self.apart(work);
        self.typing.demands.truncate(demands);
        self.typing.skips.truncate(skips);
        self.typing.instantiations.truncate(instantiations);
        result
    }

    /// Makes a function of a method that lacks its last list, where a function with so many parameters is wanted.
    fn expand(&mut self, at: At, callee: &Callee<'a>, alignment: &Alignment<'a>, expected: Expected<'a>) -> Ty<'a> {
        let wanted = match (expected, &alignment.lacking[..]) {
            (Expected::Type(required, place, _), [clause]) => {
                let params: Vec<_> = clause.params.iter().map(|&param| callee.symbol.sibling(param)).collect();
                let signature = self.as_function(required).filter(|it| it.params.len() == params.len());
                let is_plain = !params.iter().any(|&param| is_repeated(param));
                signature.filter(|_| is_plain).map(|signature| (required, place, signature, params))
            }
            _ => None,
        };
        let Some((required, place, signature, params)) = wanted else {
            self.apply_fully(at, callee, alignment, Expected::Unseen, false);
            self.skip(at.span, Gap::of(Reason::Arguments, callee.title().name()));
            return self.gap();
        };
        let mut passed = alignment.passed.clone();
        passed.extend(params.into_iter().zip(signature.params.iter().map(|&ty| Argument::Typed(self.by_value(ty)))));
        let (types, defaults, implicits) =
            (alignment.types.clone(), alignment.defaults.clone(), alignment.implicits.clone());
        let whole = Alignment { types, passed, defaults, implicits, ..Alignment::default() };
        let of_result = self.expecting(signature.result, place, Part::Result);
        let of_result = if self.discards(of_result) { Expected::Unseen } else { of_result };
        let (_, result) = self.apply_fully(at, callee, &whole, of_result, false);
        let result = self.applied_to_context(result);
        let is_exact = self.demand(at, result, of_result) == Fit::Yes;
        let (result, class) = (self.widen(result), self.standard_name(required));
        if is_exact
            && class.is_some_and(|name| name.starts_with("Function"))
            && !self.is_context_function(signature.result)
        {
            // The method may take more than it is asked to.
            let params: Vec<_> = signature.params.iter().map(|&param| self.guess(param)).collect();
            return self.encoder().function(&params, result);
        }
        self.guess(required)
    }

    fn apply_fully(
        &mut self,
        at: At,
        callee: &Callee<'a>,
        alignment: &Alignment<'a>,
        expected: Expected<'a>,
        is_trial: bool,
    ) -> (Fit, Ty<'a>) {
        let (mut constraints, env) = (Constraints::new(at.scope), self.view_of(callee));
        let env = self.bind_types(&mut constraints, callee, alignment, env);
        let mut call = Call { at, callee, env, constraints, is_trial };
        let generic = (!call.constraints.unknowns.is_empty()).then(|| self.result_of(callee, &call.env));
        if let Some(result) = generic {
            self.leave_open(&mut call, alignment);
            self.constrain_result(&mut call.constraints, result, expected);
        }
        let (mut fit, mut guided) = (Fit::Yes, Vec::<Failure>::new());
        for &(param, argument) in &alignment.passed {
            let first = self.failures.len();
            let (own, is_guided) = self.argument(&mut call, param, argument);
            guided.extend(self.failures[first..].iter().filter(|_| is_guided));
            fit = fit.min(own);
        }
        for &param in &alignment.implicits {
            self.bind_value(&mut call, param, None);
        }
        if let Some(result) = generic {
            let is_settled = matches!(expected, Expected::Settled);
            let misfit = self.instantiate(&mut call, alignment, result, is_settled);
            fit = if misfit { Fit::No } else { fit };
        }
        let result = self.result_of(callee, &call.env);
        // Without the expected type the arguments might do, and the result be converted.
        if let (Expected::Type(required, ..), false, false) = (expected, guided.is_empty(), is_trial) {
            let (_, unguided) = self.trial(at, callee, alignment, Expected::Anything);
            if let Some(conversion) = self.oracle.conversion(at.scope, unguided, required) {
                let others = self.failures.len();
                self.failures.extend(guided);
                self.excuse_failures(others, &conversion);
            }
        }
        (fit, result)
    }

    /// Binds the type parameters: to what is written, which is a goal, or else to unknowns.
    pub(super) fn bind_types(
        &mut self,
        constraints: &mut Constraints<'a>,
        callee: &Callee<'a>,
        alignment: &Alignment<'a>,
        mut env: Env<'a>,
    ) -> Env<'a> {
        for &(clause, written) in &alignment.types {
            let Some((args, span)) = written else {
                env = self.open_unknowns(constraints, &env, clause);
                continue;
            };
            let (target, operator) = (callee.title(), self.clause_as_operator(&env, clause));
            let (scope, guess) = (constraints.scope, callee.doubt.clone());
            let callee = Ok((target, operator.clone()));
            self.typing.instantiations.push(Instantiation {
                span,
                scope,
                callee,
                args: TypeArguments::Written(args),
                guess,
            });
            let params = operator.as_operator().map_or(&[][..], |(_, layout)| &layout.params);
            for (place, param) in params.iter().enumerate() {
                let value = args.get(place).filter(|_| args.len() == params.len());
                let value = value.map(|arg| self.oracle.encoder().encode(&self.env, arg));
                let value = value
                    .filter(|it| !matches!(it, Value::Wildcard { .. }) && !self.encoder().has_wrong_shape(param, it));
                env =
                    param.symbol.map_or(env.clone(), |symbol| env.with(symbol, value.unwrap_or_else(Value::erroneous)));
            }
        }
        env
    }

    pub(super) fn clause_as_operator(&mut self, env: &Env<'a>, clause: ClauseId) -> Value<'a> {
        let (top, encoder) = (Value::proper(self.store.top()), self.encoder());
        let telescope = encoder.open_clause(env, clause, Detail::FULL);
        encoder.abstracted(&telescope.vars, &telescope.layout, &top)
    }

    /// A default or an implicit argument may fix the type arguments that its parameter mentions.
    fn leave_open(&mut self, call: &mut Call<'_, 'a>, alignment: &Alignment<'a>) {
        let lacking =
            alignment.lacking.iter().flat_map(|clause| &clause.params).map(|&it| call.callee.symbol.sibling(it));
        for param in alignment.defaults.iter().copied().chain(lacking) {
            let ty = self.encoder().written_type(&call.env, param);
            call.constraints.taint(ty);
        }
        for &param in &alignment.implicits {
            let ty = self.encoder().written_type(&call.env, param);
            call.constraints.mentioned_in(ty).for_each(|unknown| unknown.is_implicit = true);
        }
    }

    /// Checks one argument, and returns also whether the expected type of the call had a say in it.
    fn argument(&mut self, call: &mut Call<'_, 'a>, param: Symbol<'a>, argument: Argument<'a>) -> (Fit, bool) {
        let written = param.as_term().and_then(|term| term.result.as_ref());
        let declared = match written {
            Some(written) => self.encoder().proper(&call.env, of_one_argument(written)),
            None => self.gap(),
        };
        let declared = match argument {
            Argument::Splat(sequence) => {
                // It may be an array too, which is taken to be converted.
                self.ignore([sequence]);
                let seq = self.encoder().standard_type("scala", "Seq");
                let seq = self.encoder().apply(&seq, &[Value::proper(declared)]);
                self.encoder().as_proper(&seq)
            }
            Argument::Expr(_) | Argument::Typed(_) => declared,
        };
        let declared = self.doubted(declared, call.callee.doubt.as_ref());
        let at = argument.expr().map_or(call.at, |expr| self.at(expr));
        let source = Source::Argument(at.span);
        let literal = argument.expr().filter(|&expr| self.is_function_literal(expr));
        let known = self.type_of_argument(argument);
        if literal.is_some_and(|literal| self.lacks_parameter_types(literal)) {
            self.settle_parameters(&mut call.constraints, declared);
        }
        let (required, inferred) = self.greatest(&call.constraints, declared);
        let place = Place::Argument { callee: call.callee.title(), param };
        let (expected, before) = (self.expecting(required, place, Part::Whole), self.failures.len());
        let (fit, found) = match (known, argument.expr()) {
            (Some(found), _) if literal.is_some() => (self.demand_of_function(at, found, expected), found),
            (Some(found), _) => (self.demand(at, found, expected), found),
            (None, Some(expr)) if !call.is_trial => {
                let (skips, found) = (self.typing.skips.len(), self.check(expr, expected));
                let is_plain =
                    self.typing.skips.len() == skips && !self.is_unknown(found) && self.peel(found).1.is_none();
                (if is_plain || literal.is_some() { Fit::Yes } else { Fit::Unsure }, found)
            }
            (None, _) => {
                let [domain, codomain] = [self.gap(), self.gap()];
                (self.demand_of_function(at, self.store.arrow(domain, codomain), expected), self.gap())
            }
        };
        call.constraints.unknowns.iter().for_each(|unknown| _ = self.free_holes.remove(&unknown.hole));
        for &failure in &self.failures[before..] {
            if let Failure::Demand(place) = failure {
                let need = &mut self.typing.demands[place].need;
                if matches!(need.place, Place::Argument { param: it, .. } if it == param) {
                    need.inferred.extend_from_slice(&inferred);
                }
            }
        }
        let fit = if self.failures.len() > before { Fit::No } else { fit };
        if fit == Fit::No {
            call.constraints.taint(declared);
        } else {
            self.pass(&mut call.constraints, found, declared, source);
        }
        self.bind_value(call, param, Some(found));
        (fit, inferred.iter().any(|it| it.source == Source::ExpectedType))
    }

    /// Lets the later types of the signature speak of an argument. One that is no path is only some value of its type.
    fn bind_value(&mut self, call: &mut Call<'_, 'a>, param: Symbol<'a>, found: Option<Ty<'a>>) {
        if !self.is_depended_on(call.callee.symbol, param) {
            return;
        }
        let found = found.unwrap_or_else(|| self.encoder().written_type(&call.env, param));
        let is_path = self.encoder().is_singleton(found);
        call.env = call.env.with(param, Value::proper(self.guess_unless(is_path, found)));
    }

    /// Solves the unknowns, and raises the goal that they fit. Returns whether one cannot.
    fn instantiate(
        &mut self,
        call: &mut Call<'_, 'a>,
        alignment: &Alignment<'a>,
        result: Ty<'a>,
        is_settled: bool,
    ) -> bool {
        let mut has_misfit = false;
        for &(clause, _) in alignment.types.iter().filter(|(_, written)| written.is_none()) {
            let (outer, table) = (call.env.clone(), &call.callee.symbol.unit.table);
            let params: Vec<_> = table[clause].params.iter().map(|&it| call.callee.symbol.sibling(it)).collect();
            let solution = self.solve(&call.constraints, &params, result, is_settled);
            call.env = solution.args.iter().fold(outer.clone(), |env, it| env.with(it.param, it.value.clone()));
            let is_bounded = |param: &Symbol<'a>| {
                param.as_type().is_some_and(|def| def.params.is_some() || def.sides().next().is_some())
            };
            let are_bounded = params.iter().any(is_bounded) && (solution.is_complete || solution.misfit.is_some());
            let operator = if are_bounded { self.clause_as_operator(&outer, clause) } else { Value::erroneous() };
            let mut guess: Option<Rc<Gap>> = Some(Gap::of(Reason::Approximate, ""));
            if solution.misfit.is_some() {
                self.failures.push(Failure::Instantiation(self.typing.instantiations.len()));
                (guess, has_misfit) = (call.callee.doubt.clone().or_else(|| self.suspicion(call.at)), true);
            } else if solution.has_open_bounds {
                self.skip(call.at.span, Gap::of(Reason::Approximate, ""));
            }
            let args = TypeArguments::Inferred { args: solution.misfit.unwrap_or(solution.args), are_bounded };
            let (At { span, scope }, callee) = (call.at, Ok((call.callee.title(), operator)));
            self.typing.instantiations.push(Instantiation { span, scope, callee, args, guess });
        }
        has_misfit
    }

    pub(super) fn type_of_argument(&self, argument: Argument<'a>) -> Option<Ty<'a>> {
        match argument {
            Argument::Expr(expr) | Argument::Splat(expr) => self.typing.type_of(expr),
            Argument::Typed(ty) => Some(ty),
        }
    }

    pub(super) fn is_function_literal(&self, expr: ExprId) -> bool {
        match &self.expr(expr).kind {
            ExprKind::Function(..) | ExprKind::Cases(_) => true,
            ExprKind::Block(_, Some(last)) => self.is_function_literal(*last),
            _ => false,
        }
    }

    fn lacks_parameter_types(&self, literal: ExprId) -> bool {
        let is_untyped = |&param| self.unit.symbol(param).as_term().is_some_and(|term| term.result.is_none());
        match &self.expr(literal).kind {
            ExprKind::Function(params, _) => params.iter().any(is_untyped),
            _ => true,
        }
    }
}
