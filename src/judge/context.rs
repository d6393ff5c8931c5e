//! The inequations that are in force where a goal is raised. Few goals need any, so they are gathered only for
//! one that does not hold without.

use std::rc::Rc;

use super::Judge;
use crate::calculus::{Context, Var};
use crate::encode::{Origin, RuleOrigin};
use crate::goals::{Claim, Obligation, Purpose};
use crate::symbols::{Def, Flags, ScopeId, ScopeKind, Symbol};

/// The inequations of one scope, each with the definition that states it.
pub type Assumptions<'a> = Rc<[(Symbol<'a>, Var<'a>)]>;

impl<'a> Judge<'_, 'a> {
    pub(super) fn context(&mut self, Obligation { site, claim, .. }: &Obligation<'a>) -> Context<'a> {
        let mut scopes: Vec<_> = self.unit.table.enclosing(site.scope).collect();
        scopes.reverse();
        let mut context = Context::default();
        for &scope in &scopes {
            for &(symbol, assumption) in self.assumptions_of(scope).iter() {
                let applies = match self.encoder.origin(assumption) {
                    Some(Origin::Rule(RuleOrigin::Transparency(_))) => {
                        let is_under_test = matches!(*claim, Claim::Fits { purpose: Purpose::OpaqueBounds { member }, .. } if member == symbol);
                        !is_under_test && is_transparent_in(symbol, &scopes)
                    }
                    Some(Origin::Rule(RuleOrigin::Evidence(_))) => {
                        matches!(claim, Claim::Summoned { .. } | Claim::Conforms { .. })
                    }
                    _ => site.under_test.is_none() || symbol.owner() != site.under_test,
                };
                if applies {
                    context = self.encoder.store.extend(context, assumption);
                }
            }
        }
        context
    }

    pub(super) fn assumptions_of(&mut self, scope: ScopeId) -> Assumptions<'a> {
        let (unit, encoder) = (self.unit, &mut self.encoder);
        Rc::clone(self.assumptions.entry(scope).or_insert_with(|| {
            let symbols = unit.table[scope].defs.iter().map(|&id| unit.symbol(id));
            symbols.flat_map(|symbol| encoder.assumptions(symbol).into_iter().map(move |var| (symbol, var))).collect()
        }))
    }
}

/// An opaque type is transparent in its class. At the top of a file, it is so in the other top-level
/// definitions and in its companion, but not in other classes and objects.
fn is_transparent_in(opaque: Symbol<'_>, scopes: &[ScopeId]) -> bool {
    let table = &opaque.unit.table;
    let outermost_class = scopes.iter().find_map(|&scope| match table[scope].kind {
        ScopeKind::Template(class) => Some(&table[class]),
        _ => None,
    });
    let is_apart = |class: &Def| {
        class.owner == opaque.def().owner && !class.name.name.is_empty() && !class.modifiers.has(Flags::IMPLICIT)
    };
    opaque.owner().is_some() || outermost_class.is_none_or(|class| !is_apart(class) || class.name.name == opaque.name())
}
