//! Function literals, and the types that one can be: a function, a partial function, or a class with a single
//! abstract method.

use rustc_hash::FxHashMap;

use super::adaptation::Fit;
use super::{At, Expected, Part, Place, Typer};
use crate::calculus::{Ty, TyForm};
use crate::encode::{Gap, Reason, depends_on};
use crate::symbols::{ClassForm, ClauseKind, DefId, ExprId, ExprKind, Flags, Symbol, TermForm};

/// The one abstract method of each class that has been asked about
pub(super) type Memo<'a> = FxHashMap<Symbol<'a>, Option<Symbol<'a>>>;

/// What a function takes and gives.
pub struct Signature<'a> {
    pub params: Vec<Ty<'a>>,
    pub result: Ty<'a>,
}

impl<'a> Typer<'_, '_, 'a> {
    /// The type of a function literal, as a function, whatever class it is made an instance of.
    pub(super) fn function(&mut self, id: ExprId, expected: Expected<'a>) -> Ty<'a> {
        let (at, kind) = (self.at(id), &self.expr(id).kind);
        let wanted = match expected {
            Expected::Type(required, place, _) => self.as_function(required).map(|signature| (signature, place)),
            _ => None,
        };
        let of_body = match (&wanted, expected) {
            (Some((signature, place)), _) => self.expecting(signature.result, *place, Part::Result),
            (None, Expected::Anything | Expected::Settled) => Expected::Anything,
            (None, Expected::Unseen | Expected::Type(..)) => Expected::Unseen,
        };
        let passed = wanted.as_ref().map(|(signature, place)| (&signature.params[..], *place));
        let (params, body) = match kind {
            ExprKind::Function(params, body) => (self.parameters(at, params, passed), self.check(*body, of_body)),
            ExprKind::Cases(cases) => {
                let params = passed.map_or_else(|| vec![self.gap()], |(params, _)| params.to_vec());
                let scrutinee =
                    if let [only] = params[..] { self.by_value(only) } else { self.encoder().tuple_of(&params) };
                let branches = self.cases(cases, scrutinee, of_body);
                (params, self.join(at.scope, branches))
            }
            _ => unreachable!("only a function literal is passed"),
        };
        let result = self.widen(body);
        let result = self.guess_unless(!matches!(of_body, Expected::Unseen), result);
        let found = self.encoder().function(&params, result);
        if wanted.is_some() {
            return found;
        }
        self.demand_of_function(at, found, expected);
        self.guess_unless(matches!(kind, ExprKind::Function(..)) && !matches!(of_body, Expected::Unseen), found)
    }

    /// Types the parameters of a literal, and returns those of the function that it is.
    fn parameters(&mut self, at: At, params: &[DefId], passed: Option<(&[Ty<'a>], Place<'a>)>) -> Vec<Ty<'a>> {
        let is_direct = passed.is_some_and(|(passed, _)| passed.len() == params.len());
        let given = match passed {
            Some((passed, _)) if is_direct => Some(passed.to_vec()),
            // `(a, b) => …` may take one pair.
            Some((&[only], _)) => self.elements(only, params.len()),
            _ => None,
        };
        if passed.is_some() && given.is_none() {
            self.skip(at.span, Gap::of(Reason::Untyped, "?"));
        }
        let mut types = Vec::with_capacity(params.len());
        for (place, param) in params.iter().map(|&id| self.unit.symbol(id)).enumerate() {
            let given = given.as_ref().map(|all| all[place]).unwrap_or_else(|| self.gap());
            let Some(written) = param.as_term().and_then(|term| term.result.as_ref()) else {
                // A hole here belongs to a call that is still underway.
                let value = self.by_value(given);
                let value = self.without_holes(value);
                self.assign(param, value);
                types.push(given);
                continue;
            };
            let declared = self.oracle.encoder().proper(&self.env, written);
            if let Some((_, whole)) = passed.filter(|_| is_direct) {
                let at = At { span: written.span, ..at };
                let expected = self.expecting(declared, whole, Part::Parameter);
                let passed = self.by_value(given);
                self.demand(at, passed, expected);
            }
            types.push(declared);
        }
        match passed {
            Some((passed, _)) if !is_direct => passed.iter().map(|&param| self.guess(param)).collect(),
            _ => types,
        }
    }

    /// The goal of a function literal that was not checked against the parts of the expected type.
    pub(super) fn demand_of_function(&mut self, at: At, found: Ty<'a>, expected: Expected<'a>) -> Fit {
        let Expected::Type(required, place, _) = expected else { return self.demand(at, found, expected) };
        if let Some((wanted, own)) = self.as_function(required).zip(self.as_function(found)) {
            let expected = self.expecting(wanted.result, place, Part::Result);
            return self.demand(at, own.result, expected).min(Fit::Unsure);
        }
        let is_closed = |class: Symbol<'a>| {
            class.is(Flags::SEALED) || !class.is(Flags::ABSTRACT) && !class.has_form(ClassForm::Trait)
        };
        if self.class_at_head(required).is_some_and(is_closed) || self.peel(required).0.is_top() {
            return self.demand(at, found, expected);
        }
        self.skip(at.span, Gap::of(Reason::Untyped, "?"));
        Fit::Unsure
    }

    /// What a function literal must take and give to be of some type.
    pub(super) fn as_function(&mut self, ty: Ty<'a>) -> Option<Signature<'a>> {
        let (bare, doubt) = self.peel(ty);
        let class = self.class_at_head(bare)?;
        let is_numbered = |name: &str| name.strip_prefix("Function").is_some_and(|it| it.parse::<u8>().is_ok());
        let is_function = class.standard_name().is_some_and(|name| is_numbered(name) || name == "PartialFunction");
        let Signature { params, result } = match bare.form() {
            TyForm::Arrow(domain, codomain) => Signature { params: vec![domain], result: codomain },
            TyForm::Neutral(_, [params @ .., result]) if is_function => {
                Signature { params: params.to_vec(), result: *result }
            }
            _ => self.abstract_signature(bare, class)?,
        };
        let params = params.into_iter().map(|param| self.doubted(param, doubt.as_ref())).collect();
        Some(Signature { params, result: self.doubted(result, doubt.as_ref()) })
    }

    fn abstract_signature(&mut self, instance: Ty<'a>, class: Symbol<'a>) -> Option<Signature<'a>> {
        let method = match self.functions.get(&class) {
            Some(&known) => known,
            None => {
                let method = self.single_abstract_method(class);
                *self.functions.entry(class).or_insert(method)
            }
        }?;
        // `Function[? >: A, ? <: B]` takes a function from `A` to `B`.
        let (hidden, instance) = self.encoder().unpacked(instance).unwrap_or((Vec::new(), instance));
        let instance = hidden.iter().rev().fold(instance, |instance, &var| {
            let (lower, upper) = var.kind().result();
            let bound = self.guess(if lower.is_bottom() { upper } else { lower });
            self.store.replace(instance, var, bound)
        });
        let (this, mut env) = (self.gap(), self.encoder().seen_from(Some(instance), method));
        env = env.with_this(method.owner()?, this);
        let params = method.value_params().map(|param| self.encoder().written_type(&env, param)).collect();
        let result = self.encoder().written_type(&env, method);
        let is_dependent = method.value_params().any(|param| depends_on(method, param));
        (!is_dependent).then_some(Signature { params, result })
    }

    fn single_abstract_method(&mut self, class: Symbol<'a>) -> Option<Symbol<'a>> {
        let linearization = self.encoder().resolver.linearization(class);
        let is_abstract = |it: &Symbol<'a>| {
            it.binder().is_none() && it.as_term().is_some_and(|term| term.initializer.is_none() && it.name() != "this")
        };
        let all: Vec<_> =
            linearization.classes().flat_map(Symbol::declarations).filter(|it| it.as_type().is_none()).collect();
        let is_like = |it: Symbol<'a>, other: Symbol<'a>| {
            it.name() == other.name() && it.value_params().count() == other.value_params().count()
        };
        let mut left = all.iter().copied().filter(is_abstract).filter(|&method| {
            !matches!(method.name(), "equals" | "hashCode" | "toString")
                && !all
                    .iter()
                    .any(|other| !is_abstract(other) && other.owner() != method.owner() && is_like(method, *other))
        });
        let first = left.next().filter(|_| !linearization.open && !class.is(Flags::SEALED))?;
        let is_plain = first.as_term()?.form == TermForm::Def
            && first.clauses().map(|(_, clause)| clause.kind).eq([ClauseKind::Values]);
        (is_plain && left.all(|other| is_like(first, other))).then_some(first)
    }
}
