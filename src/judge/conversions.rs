//! Whether an implicit conversion might mend a right side. Nothing is searched for: it goes by classes alone.

use std::rc::Rc;

use super::Judge;
use crate::calculus::Ty;
use crate::encode::{Gap, Origin, Reason};
use crate::symbols::{Classes, DefKind, Flags, Namespace, ScopeId, Symbol};

const NUMBERS: [&str; 7] = ["Byte", "Short", "Char", "Int", "Long", "Float", "Double"];

impl<'a> Judge<'_, 'a> {
    /// Why the compiler might turn a `found` into a `required`, though it is not one.
    pub(super) fn conversion(&mut self, scope: ScopeId, found: Ty<'a>, required: Ty<'a>) -> Option<Rc<Gap>> {
        let [mut sources, targets] = [found, required].map(|ty| self.erased_classes(ty));
        let rank = |classes: &[Symbol<'a>]| {
            classes.iter().filter_map(|class| NUMBERS.iter().position(|&it| class.standard_name() == Some(it))).max()
        };
        // A constant may be narrowed too, and is any wider number to a conversion.
        let is_constant = self
            .encoder
            .bases(found)
            .others
            .iter()
            .any(|&ty| matches!(self.encoder.origin_of_head(ty), Some(Origin::Literal)));
        let is_widening =
            matches!((rank(&sources), rank(&targets)), (Some(from), Some(to)) if from < to || is_constant && from > to);
        if let Some(from) = rank(&sources).filter(|_| is_constant) {
            sources.extend(
                NUMBERS[from..]
                    .iter()
                    .filter_map(|name| self.encoder.resolver.standard("scala", name, Namespace::Types)),
            );
        }
        let is_applied =
            sources.iter().any(|class| class.standard_name().is_some_and(|name| name.starts_with("ContextFunction")));
        if is_widening || is_applied || self.has_conversion_as_bound(scope) {
            return Some(Gap::of(Reason::Conversion, ""));
        }

        let mut implicits = self.encoder.resolver.implicits_in_scope(self.unit, scope);
        for part in self.parts_of_types(&[found, required]) {
            self.encoder.resolver.add_implicits_of(part, &mut implicits);
        }
        let sources: Vec<_> = sources
            .iter()
            .flat_map(|&class| self.encoder.resolver.linearization(class).classes().collect::<Vec<_>>())
            .collect();
        let converter =
            implicits.symbols.iter().find(|&&symbol| self.may_convert(symbol, &sources, &targets)).map(|it| it.name());
        converter.or(implicits.open.then_some("")).map(|name| Gap::of(Reason::Conversion, name))
    }

    /// The classes that a type erases to, or that an alternative of it does.
    fn erased_classes(&mut self, ty: Ty<'a>) -> Vec<Symbol<'a>> {
        let (mut classes, mut pending, mut seen) = (Vec::new(), vec![ty], Vec::new());
        while let Some(ty) = pending.pop().map(|ty| self.encoder.dealias(ty)) {
            let Some((head, spine)) = ty.as_neutral().filter(|_| !seen.contains(&ty)) else { continue };
            seen.push(ty);
            match self.encoder.origin(head) {
                Some(Origin::Or) => pending.extend(spine),
                Some(Origin::Singleton { .. }) => pending.extend(self.encoder.upper_bounds(ty)),
                Some(Origin::Member(member)) => {
                    let symbol = member.symbol;
                    let hidden = symbol.as_type().and_then(|def| def.alias.as_ref());
                    classes.extend(
                        hidden.into_iter().flat_map(|alias| self.encoder.resolver.classes(symbol.unit, alias).known),
                    );
                }
                _ => {}
            }
        }
        for ty in std::iter::once(ty).chain(seen) {
            let bases = self.encoder.bases(ty);
            classes.extend(self.encoder.classes(&bases).known);
        }
        classes
    }

    /// `[A: Into]` brings a conversion if `Into[A]` is one.
    fn has_conversion_as_bound(&mut self, scope: ScopeId) -> bool {
        let (unit, table) = (self.unit, &self.unit.table);
        let declared: Vec<_> =
            table.enclosing(scope).map(|scope| self.encoder.resolver.contextual(unit, scope)).collect();
        let params = declared.iter().flat_map(|symbols| symbols.iter()).filter_map(|symbol| symbol.as_type());
        params.flat_map(|param| &param.context_bounds).any(|bound| {
            let classes = self.encoder.resolver.classes(unit, bound).known;
            classes.into_iter().any(|class| self.encoder.resolver.linearization(class).classes().any(is_function))
        })
    }

    /// The definitions that some types mention, also through aliases and bounds.
    pub(super) fn parts_of_types(&self, types: &[Ty<'a>]) -> Vec<Symbol<'a>> {
        let (mut seen, mut pending) = (Vec::new(), types.iter().flat_map(|ty| ty.free_vars()).collect::<Vec<_>>());
        while let Some(var) = pending.pop() {
            if !seen.contains(&var) {
                seen.push(var);
                pending.extend(var.kind().free_vars());
            }
        }
        seen.into_iter().filter_map(|var| self.encoder.symbol_of(var)).collect()
    }

    /// Whether an implicit is a conversion from one of these classes to a subclass of those, going by erasure.
    fn may_convert(&mut self, implicit: Symbol<'a>, sources: &[Symbol<'a>], targets: &[Symbol<'a>]) -> bool {
        let unit = implicit.unit;
        let (params, result) = match &implicit.def().kind {
            DefKind::Class(_) => (implicit.value_params().next(), Classes::of(implicit)),
            DefKind::Term(term) => {
                let explicit = implicit.value_params().find(|param| !param.is(Flags::IMPLICIT));
                let Some(result) = &term.result else { return true };
                (explicit, self.encoder.resolver.classes(unit, result))
            }
            DefKind::Type(_) => return false,
        };
        let linearizations: Vec<_> =
            result.known.iter().map(|&class| self.encoder.resolver.linearization(class)).collect();
        let ancestors = || linearizations.iter().flat_map(|linearization| linearization.classes());
        let Some(param) = params else {
            // An implicit function converts. The standard library's are all the identity.
            return (ancestors().any(is_function) || result.open) && implicit.package() != "scala";
        };
        let from = param
            .as_term()
            .and_then(|term| term.result.as_ref())
            .map(|ty| self.encoder.resolver.classes(unit, ty))
            .unwrap_or_default();
        let is_root = |class: &Symbol<'a>| {
            class.is_named("java.lang", "Object") || matches!(class.standard_name(), Some("Any" | "Matchable"))
        };
        let takes = from.known.iter().all(|class| sources.contains(class) || is_root(class));
        let gives = result.open
            || result.known.is_empty()
            || targets.iter().any(|&target| ancestors().any(|class| class == target));
        takes && gives
    }
}

fn is_function(class: Symbol<'_>) -> bool {
    matches!(class.standard_name(), Some("Function1" | "Conversion"))
}
