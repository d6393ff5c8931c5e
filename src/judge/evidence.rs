//! Whether an implicit that is not among a goal's assumptions might give the `<:<` that is summoned.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::Judge;
use crate::calculus::Ty;
use crate::encode::{Gap, Reason};
use crate::symbols::{Implicits, Namespace, Provenance, Scope, ScopeId, ScopeKind, Symbol};

impl<'a> Judge<'_, 'a> {
    /// Looks in the goal's scope, and then in the companions of its types.
    pub(super) fn evidence(&mut self, scope: ScopeId, sub: Ty<'a>, sup: Ty<'a>) -> Option<Rc<Gap>> {
        self.unseen_evidence(scope).or_else(|| {
            let parts = self.encoder.mentioned_definitions(&[sub, sup]);
            let mut implicits =
                Implicits::merged(parts.into_iter().map(|part| self.encoder.resolver.implicits_of(part)));
            implicits.symbols.retain(|symbol| symbol.unit.provenance != Provenance::Standard);
            self.find_unseen_evidence(scope, implicits)
        })
    }

    /// An implicit that may give a `<:<`, and that is not among the context's inequations.
    fn unseen_evidence(&mut self, scope: ScopeId) -> Option<Rc<Gap>> {
        // Only a scope that declares or imports something can differ from the one around it.
        let table = &self.unit.table;
        let is_bare = |it: &Scope| {
            matches!(it.kind, ScopeKind::Signature(_) | ScopeKind::Block) && it.defs.is_empty() && it.imports.is_empty()
        };
        let scope = table.enclosing(scope).find(|&it| !is_bare(&table[it])).unwrap_or(scope);
        if !self.unseen_evidence.contains_key(&scope) {
            let implicits = Implicits::merged(self.encoder.resolver.implicits_around(self.unit, scope));
            let found = self.find_unseen_evidence(scope, implicits);
            self.unseen_evidence.insert(scope, found);
        }
        self.unseen_evidence[&scope].clone()
    }

    fn find_unseen_evidence(&mut self, scope: ScopeId, implicits: Implicits<'a>) -> Option<Rc<Gap>> {
        let evidence = self.encoder.resolver.standard("scala", "<:<", Namespace::Types)?;
        let scopes: Vec<_> = self.unit.table.enclosing(scope).collect();
        let seen: FxHashSet<_> = scopes
            .into_iter()
            .flat_map(|scope| self.assumptions_of(scope).to_vec())
            .map(|(symbol, _)| symbol)
            .collect();
        let unseen =
            implicits.symbols.into_iter().filter(|symbol| symbol.package() != "scala" && !seen.contains(symbol)).find(
                |symbol| {
                    let Some(term) = symbol.as_term() else { return false };
                    let classes = term.result.as_ref().map(|ty| self.encoder.resolver.classes(symbol.unit, ty));
                    classes.is_none_or(|classes| {
                        classes.open
                            || classes.known.iter().any(|&class| self.encoder.resolver.derives_from(class, evidence))
                    })
                },
            );
        unseen.map(Symbol::name).or(implicits.open.then_some("")).map(|name| Gap::of(Reason::ImplicitEvidence, name))
    }
}
