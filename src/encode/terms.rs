//! Values. A stable one is a variable, `x.type`, that is bounded by its type; any other is just its type.

use std::rc::Rc;

use super::{Denotation, Encoder, Env, Gap, Origin, Reason, Selection, Value};
use crate::calculus::{Role, Ty};
use crate::symbols::{ClauseKind, Flags, Initializer, Namespace, Symbol, TermForm, Type, TypeKind};

impl<'a> Encoder<'_, 'a> {
    /// The singleton type of a value that is stable, and the type of any other.
    pub fn term(&mut self, env: &Env<'a>, prefix: Option<Ty<'a>>, symbol: Symbol<'a>) -> Value<'a> {
        let Some(term) = symbol.as_term() else { return Value::erroneous() };
        if let Some(value) = env.get(symbol) {
            return value.clone();
        }
        // What a dependent function type or a refinement's method binds has no variable in the calculus.
        if term.form == TermForm::Param && (symbol.is(Flags::SYNTHETIC) || symbol.is_in_refinement()) {
            let ty = term.result.as_ref().map(|ty| self.proper(&env.at(symbol), ty));
            return Value::Unknown {
                gap: Gap::at_symbol(Reason::Path, symbol),
                parts: ty.into_iter().collect(),
                is_proper: true,
            };
        }
        self.once_for_term(prefix, symbol, &|this| {
            let ty = this.type_from(prefix, symbol);
            if !symbol.is_stable() || prefix.is_some_and(|prefix| !this.is_singleton(prefix)) {
                return Value::proper(ty);
            }
            if this.is_singleton(this.dealias(ty)) {
                let doubt = this.doubt_about(&Value::proper(ty));
                return this.guessed(Value::proper(this.dealias(ty)), doubt.as_ref());
            }
            let (name, kind) =
                (this.name_from(prefix, symbol.name(), true), this.store.interval(this.store.bottom(), ty));
            let var = this.declare(name, kind, Role::Plain, Origin::Singleton { symbol, prefix });
            this.value_of(var)
        })
    }

    pub fn is_singleton(&self, ty: Ty<'a>) -> bool {
        match self.origin_of_head(ty) {
            Some(Origin::Singleton { .. } | Origin::This(_) | Origin::Skolem | Origin::Literal) => true,
            Some(Origin::Class(declaration)) => declaration.symbol.is_object(),
            _ => false,
        }
    }

    /// The type of a value, a parameter or a method's result, as it is written or was inferred.
    pub fn written_type(&mut self, env: &Env<'a>, term: Symbol<'a>) -> Ty<'a> {
        match term.as_term().and_then(|term| term.result.as_ref()) {
            Some(written) => self.proper(env, written),
            None => self
                .inferred_type(env, term)
                .unwrap_or_else(|| self.opaque_proper(&Gap::at_symbol(Reason::Inferred, term))),
        }
    }

    /// A value has the types that all the parents and refinements of its prefix give it.
    fn type_from(&mut self, prefix: Option<Ty<'a>>, symbol: Symbol<'a>) -> Ty<'a> {
        let declared = self.type_of_term(prefix, symbol).unwrap_or_else(|gap| self.opaque_proper(&gap));
        let Some(prefix) = prefix else { return declared };
        let declared = self.with_namesakes(prefix, symbol, declared);
        match self.refined_term(prefix, symbol.name()) {
            Some(refined) if self.is_singleton(refined) => refined,
            Some(refined) => self.meet(refined, declared),
            None => declared,
        }
    }

    fn with_namesakes(&mut self, prefix: Ty<'a>, symbol: Symbol<'a>, ty: Ty<'a>) -> Ty<'a> {
        let Denotation::Members(Selection { symbols, .. }) = self.select(prefix, symbol.name(), Namespace::Terms)
        else {
            return ty;
        };
        let is_value =
            |it: Symbol<'a>| it.as_term().is_some_and(|term| term.clauses.is_empty() && term.result.is_some());
        let mut others = self.resolver.standing(&symbols);
        others.retain(|&other| {
            other != symbol && is_value(other) && symbol.is_inherited() && !self.resolver.overrides(other, symbol)
        });
        others
            .into_iter()
            .fold(ty, |ty, other| self.type_of_term(Some(prefix), other).map_or(ty, |also| self.meet(ty, also)))
    }

    /// The written or inferred type of a value, or the one that its right side spells out.
    fn type_of_term(&mut self, prefix: Option<Ty<'a>>, symbol: Symbol<'a>) -> Result<Ty<'a>, Rc<Gap>> {
        let env = self.seen_from(prefix, symbol);
        let term = symbol.as_term().filter(|_| symbol.clauses().all(|(_, clause)| clause.kind != ClauseKind::Types));
        match term.map(|term| (&term.result, &term.initializer)) {
            Some((Some(Type { kind: TypeKind::ByName(ty), .. }), _)) => Ok(self.proper(&env, ty)),
            Some((Some(ty), _)) => Ok(self.proper(&env, ty)),
            Some((None, _)) if self.has_inferred_type(symbol) => {
                self.inferred_type(&env, symbol).ok_or_else(|| Gap::at_symbol(Reason::Inferred, symbol))
            }
            Some((None, Some(Initializer::New(class)))) => Ok(self.instantiated(&env, class)),
            Some((None, Some(Initializer::Name(path)))) => {
                let named = self.term_path(&env, path)?;
                let (named, doubt) = self.type_behind_guess(named);
                let is_value = matches!(self.origin_of_head(named), Some(Origin::Singleton { .. }));
                let widened = self.store.bounds(named).filter(|_| is_value).map_or(named, |(_, widened)| widened);
                Ok(self.guessed_type(widened, doubt.as_ref()))
            }
            _ => Err(Gap::at_symbol(Reason::Inferred, symbol)),
        }
    }
}
