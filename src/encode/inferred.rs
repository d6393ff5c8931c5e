//! The types that inference gives to definitions. Such a type is not written anywhere, so it is carried to another
//! point of view by substitution.

use rustc_hash::{FxHashMap, FxHashSet};

use super::origin::Declaration;
use super::{Encoder, Env, Origin};
use crate::calculus::{Ty, Var};
use crate::symbols::{ScopeKind, Symbol};

/// Each as the definition's own scope sees it
pub(super) type Memo<'a> = FxHashMap<Symbol<'a>, Ty<'a>>;

impl<'a> Encoder<'_, 'a> {
    pub fn assign_type(&mut self, symbol: Symbol<'a>, ty: Ty<'a>) {
        self.inferred.insert(symbol, ty);
    }

    pub fn has_inferred_type(&self, symbol: Symbol<'a>) -> bool {
        self.inferred.contains_key(&symbol)
    }

    /// There is none if it has a part that would be another from there, such as a member of `this`.
    pub fn inferred_type(&mut self, env: &Env<'a>, symbol: Symbol<'a>) -> Option<Ty<'a>> {
        let ty = *self.inferred.get(&symbol)?;
        let (mut moved, others): (Vec<_>, Vec<_>) =
            ty.free_vars().into_iter().partition(|&var| self.is_moved(env, var));
        if others.into_iter().any(|var| self.hangs_on(env, var)) {
            return None;
        }
        moved.sort_by_key(|var| var.number());
        let operator = self.store.lambda_over(&moved, ty);
        moved.into_iter().try_fold(operator, |operator, var| {
            let value = env.get(self.symbol_of(var)?)?;
            Some(self.store.apply(operator, self.coerce(value, var.kind(), &self.shape_of(var)?)))
        })
    }

    fn is_moved(&self, env: &Env<'a>, var: Var<'a>) -> bool {
        match self.origin(var) {
            Some(
                &(Origin::Param { symbol, .. } | Origin::This(symbol) | Origin::Singleton { symbol, prefix: None }),
            ) => env.get(symbol).is_some(),
            _ => false,
        }
    }

    /// Whether a variable is declared in terms of one that a point of view moves.
    fn hangs_on(&self, env: &Env<'a>, var: Var<'a>) -> bool {
        let (symbol, prefix) = match self.origin(var) {
            _ if env.is_own() => return false,
            Some(
                &(Origin::Class(Declaration { symbol, prefix, .. })
                | Origin::Member(Declaration { symbol, prefix, .. })
                | Origin::Singleton { symbol, prefix }),
            ) => (symbol, prefix),
            Some(&Origin::Wildcard { class, .. }) => return self.hangs_on(env, class),
            Some(Origin::Skolem | Origin::Refined { .. } | Origin::Named(_)) => {
                return var.kind().free_vars().into_iter().any(|it| self.is_moved(env, it) || self.hangs_on(env, it))
                    || matches!(self.origin(var), Some(Origin::Refined { .. }));
            }
            _ => return false,
        };
        match prefix {
            Some(prefix) => prefix.free_vars().into_iter().any(|it| self.is_moved(env, it) || self.hangs_on(env, it)),
            None => !matches!(symbol.unit.table[symbol.def().owner].kind, ScopeKind::Package(_)),
        }
    }

    /// The definitions that some types mention, also through aliases and bounds.
    pub fn mentioned_definitions(&self, types: &[Ty<'a>]) -> Vec<Symbol<'a>> {
        let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
        let mut pending: Vec<_> = types.iter().flat_map(|ty| ty.free_vars()).collect();
        while let Some(var) = pending.pop() {
            if seen.insert(var) {
                found
                    .extend(self.symbol_of(var).filter(|symbol| symbol.as_term().is_none() && !found.contains(symbol)));
                pending.extend(var.kind().free_vars());
                if let Some(Origin::Class(it) | Origin::Member(it)) = self.origin(var) {
                    pending.extend(it.prefix.iter().flat_map(|prefix| prefix.free_vars()));
                }
            }
        }
        found
    }
}
