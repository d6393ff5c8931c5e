//! Match types. Each written one is an operator, `Match : (X̄ : K̄) → (S B : *) → ⊥..B`, applied to the variables
//! that it mentions, to its scrutinee and to its bound. So substitution reaches it, and its cases are read only
//! when it is reduced. A reduction is stated as two rules about that one application.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::origin::Postulate;
use super::{Encoder, Env, Gap, Origin, Reason, Shape, Value};
use crate::calculus::{Context, Goal, Hint, Judgment, Role, Ty, Var};
use crate::symbols::{ClassForm, Literal, MatchCase, Namespace, ScopeKind, Symbol, Type, TypeForm, TypeKind, Unit};

/// A match type as it is written.
pub struct Match<'a> {
    unit: &'a Unit,
    scrutinee: &'a Type,
    cases: &'a [MatchCase],
    /// The type parameters and pattern variables that it mentions, and the classes for their `this`
    closure: Vec<(Symbol<'a>, Shape<'a>)>,
}

/// A match type, applied.
pub struct Redex<'a> {
    pub env: Env<'a>,
    pub scrutinee: Ty<'a>,
    pub bound: Ty<'a>,
    pub cases: &'a [MatchCase],
}

#[derive(Default)]
pub(super) struct Memo<'a> {
    /// The applications that the solver has met, and that nobody has asked for yet
    met: Vec<Ty<'a>>,
    reducts: FxHashMap<Ty<'a>, Ty<'a>>,
    pub constants: FxHashMap<Var<'a>, Literal>,
}

impl Match<'_> {
    pub fn gap(&self) -> Rc<Gap> {
        Gap::of(Reason::MatchType, &format!("{} match {{ … }}", self.unit.source.slice(self.scrutinee.span)))
    }
}

impl<'a> Encoder<'_, 'a> {
    /// `None` for any other type, and for a match whose cases depend on more than can be passed to it.
    pub(super) fn match_type(&mut self, env: &Env<'a>, written: &'a Type, bound: Ty<'a>) -> Option<Ty<'a>> {
        let TypeKind::Match(scrutinee, cases) = &written.kind else { return None };
        let (store, star) = (self.store, self.store.star());
        let (mut closure, mut spine) = (Vec::new(), Vec::new());
        for (symbol, value) in self.closure(env, scrutinee, cases)? {
            let (ty, shape) = match value {
                Value::Known { ty, shape } => (ty, shape),
                Value::Unknown { .. } => (self.as_proper(&value), Shape::Proper),
                Value::Wildcard { .. } => return None,
            };
            closure.push((symbol, shape));
            spine.push(ty);
        }
        let (vars, [_, upper]) = self.proper_parameters(["S", "B"]);
        let result = store.kind_over(&vars, store.interval(store.bottom(), upper));
        let over = |rest, &arg: &Ty<'a>| store.arrow_kind(Hint("X"), self.widest_for(arg), rest);
        let mut kind = spine.iter().rev().fold(result, over);
        // With `F[_ <: A]`, the kind of one argument mentions another. So each keeps the kind that it is declared with.
        if self.is_transient(&kind.free_vars()) {
            let params: Vec<_> = spine.iter().map(|&arg| self.as_variable(arg)).collect::<Option<_>>()?;
            kind = store.kind_over(&params, result);
            if self.is_transient(&kind.free_vars()) || !params.is_sorted_by(|a, b| a.number() < b.number()) {
                return None;
            }
        }
        let var = self.postulate(
            Postulate::Match(std::ptr::from_ref(written), kind, closure.iter().map(|&(symbol, _)| symbol).collect()),
            |this| {
                let origin = Origin::Match(Rc::new(Match { unit: env.unit, scrutinee, cases, closure }));
                this.declare("Match", kind, Role::Computed, origin)
            },
        );
        let scrutinee = self.encode(env, scrutinee);
        spine.extend([self.coerce(&scrutinee, star, &Shape::Proper), bound]);
        Some(store.applied(var, &spine))
    }

    fn closure(
        &mut self,
        env: &Env<'a>,
        scrutinee: &'a Type,
        cases: &'a [MatchCase],
    ) -> Option<Vec<(Symbol<'a>, Value<'a>)>> {
        let (unit, mut closure) = (env.unit, Vec::new());
        let around: Vec<_> = unit.table.enclosing(cases.first()?.scope).skip(1).collect();
        for &scope in &around {
            let ScopeKind::Template(class) = unit.table[scope].kind else { continue };
            let class = unit.symbol(class);
            if class.has_form(ClassForm::Refinement) {
                return None;
            }
            if !std::iter::successors(Some(class), |inner| inner.owner()).all(Symbol::is_object) {
                closure.push((class, Value::proper(self.this(env, class))));
            }
        }
        let is_variable = |symbol: &Symbol<'a>| {
            let form = symbol.as_type().map(|def| def.form);
            matches!(form, Some(TypeForm::Param { .. } | TypeForm::PatternVariable))
                && around.contains(&symbol.def().owner)
        };
        for part in cases.iter().flat_map(|case| [&case.pattern, &case.body]).chain([scrutinee]) {
            unit.table.any_path(part, &mut |path| {
                if path.segments.len() == 1
                    && let Some(symbol) = self.resolver.named_by(unit, path, Namespace::Types).filter(is_variable)
                    && closure.iter().all(|&(known, _)| known != symbol)
                {
                    closure.push((symbol, self.type_path(env, path)));
                }
                false
            });
        }
        // The order of declaration, in which a kind mentions only what is before it
        closure.sort_by_key(|(_, value)| match *value {
            Value::Known { ty, .. } => self.as_variable(ty).map(Var::number),
            _ => None,
        });
        Some(closure)
    }

    pub fn as_redex(&self, ty: Ty<'a>) -> Option<Redex<'a>> {
        let (Origin::Match(it), (_, [args @ .., scrutinee, bound])) = (self.origin_of_head(ty)?, ty.as_neutral()?)
        else {
            return None;
        };
        let env = it.closure.iter().zip(args).fold(Env::of(it.unit), |env, ((symbol, shape), &ty)| {
            env.with(*symbol, Value::Known { ty, shape: shape.clone() })
        });
        Some(Redex { env, scrutinee: *scrutinee, bound: *bound, cases: it.cases })
    }

    /// The pattern of a case, with some types in place of its [`blanks`](Self::blanks).
    pub fn pattern(&mut self, env: &Env<'a>, case: &'a MatchCase, blanks: &[Ty<'a>]) -> Ty<'a> {
        let value = match &case.pattern.kind {
            TypeKind::Apply(head, args) if !blanks.is_empty() => {
                let (operator, mut blanks) = (self.encode(env, head), blanks.iter().copied().map(Value::proper));
                let argument =
                    |arg| is_blank(arg).then(|| blanks.next()).flatten().unwrap_or_else(|| self.encode(env, arg));
                let args: Vec<_> = args.iter().map(argument).collect();
                self.apply_wildly(&operator, &args)
            }
            _ => self.encode(env, &case.pattern),
        };
        // Whatever the bounds of a wildcard's parameter are, a scrutinee of that class meets them.
        let (store, pattern) = (self.store, self.as_proper(&value));
        let is_of_bounds =
            |&var: &Var<'a>| matches!(self.origin(var), Some(Origin::Guess(gap)) if gap.reason == Reason::Wildcard);
        let guesses = pattern.free_vars().into_iter().filter(is_of_bounds);
        guesses.fold(pattern, |pattern, guess| store.replace(pattern, guess, store.least(guess.kind())))
    }

    /// How many `_` stand beside the variables of a pattern, as in `case Pair[a, _]`. Each captures a type too.
    pub fn blanks(unit: &Unit, case: &MatchCase) -> usize {
        match &case.pattern.kind {
            TypeKind::Apply(_, args) if !unit.table[case.scope].defs.is_empty() => {
                args.iter().filter(|arg| is_blank(arg)).count()
            }
            _ => 0,
        }
    }

    /// The right side of a case. A match there has the bound of the one around it.
    pub fn case_body(&mut self, env: &Env<'a>, case: &'a MatchCase, bound: Ty<'a>) -> Ty<'a> {
        self.match_type(env, &case.body, bound).unwrap_or_else(|| self.proper(env, &case.body))
    }

    /// Whether a type is an application of a match type, or of an operation on constants.
    pub fn is_computed(&self, ty: Ty<'a>) -> bool {
        ty.head().is_some_and(|head| head.role() == Role::Computed)
    }

    pub(super) fn note_computed(&mut self, ty: Ty<'a>) {
        if self.is_computed(ty) && self.reduct(ty).is_none() && self.matches.met.last() != Some(&ty) {
            self.matches.met.push(ty);
        }
    }

    /// The computed types that the solver has met since this was last asked.
    pub fn take_computed(&mut self) -> Vec<Ty<'a>> {
        std::mem::take(&mut self.matches.met)
    }

    pub fn reduct(&self, ty: Ty<'a>) -> Option<Ty<'a>> {
        self.matches.reducts.get(&ty).copied()
    }

    /// States that a computed type equals another, for all values of the variables under which the solver met it.
    pub fn state_reduction(&mut self, redex: Ty<'a>, reduct: Ty<'a>) {
        let Some(owner) = redex.head() else { return };
        self.matches.reducts.insert(redex, reduct);
        self.forget_instances();
        // A rule is tried from the side that has its owner for a head, so only one side may.
        let reduct = if reduct.head() == Some(owner) { self.and(reduct, self.store.top()) } else { reduct };
        let goal = Goal { context: Context::default(), judgment: Judgment::Subtype(redex, reduct) };
        // The bindings include every rule that has been stated, so they are listed only if they may matter.
        let mut generic = if redex.level().max(reduct.level()) == 0 { Vec::new() } else { goal.bindings() };
        generic.retain(|var| var.level() > 0);
        self.state_law(owner, "reduces", &generic, redex, reduct);
        self.state_law(owner, "expands", &generic, reduct, redex);
    }

    /// Where no bound is declared, Scala takes the union of the cases. A case that is itself computed may be recursive.
    pub fn inferred_bound(&mut self, ty: Ty<'a>) -> Ty<'a> {
        let (Some(Origin::Match(written)), Some(redex)) = (self.origin_of_head(ty).cloned(), self.as_redex(ty)) else {
            return self.store.top();
        };
        redex.cases.iter().fold(self.store.bottom(), |union, case| {
            let body = self.proper(&redex.env, &case.body);
            let is_plain = self.bases(body).others.iter().chain([&body]).all(|&it| !self.is_computed(self.dealias(it)));
            let body = if is_plain {
                body
            } else {
                self.opaque_proper(&Gap::at_type(Reason::MatchType, written.unit, &case.body))
            };
            self.join(union, body)
        })
    }

    /// States the bound of a stuck match that declares none, and tells whether it is one.
    pub fn state_inferred_bound(&mut self, ty: Ty<'a>) -> bool {
        let is_unbounded = ty.level() == 0 && self.as_redex(ty).is_some_and(|redex| redex.bound.is_top());
        let Some(owner) = ty.head().filter(|_| is_unbounded) else { return false };
        let bound = self.inferred_bound(ty);
        self.state_law(owner, "bound", &[], ty, bound);
        true
    }

    /// The value of a literal type.
    pub fn constant(&self, ty: Ty<'a>) -> Option<&Literal> {
        self.matches.constants.get(&ty.head()?)
    }
}

fn is_blank(ty: &Type) -> bool {
    matches!(ty.kind, TypeKind::Wildcard { lower: None, upper: None, .. })
}
