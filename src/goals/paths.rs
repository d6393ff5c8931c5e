//! A path leads through values that never change, and a projection starts from a class.

use super::{Collector, Flaw, Site};
use crate::encode::{Denotation, Env, Origin, Selection, Shape, Value};
use crate::source;
use crate::symbols::{Flags, Namespace, Path, Symbol, TermForm, Type, TypeForm, TypeKind};

impl<'a> Collector<'_, '_, 'a> {
    /// `terms` counts the segments that name terms.
    pub(super) fn raise_path(&mut self, site: Site<'a>, path: &'a Path, terms: usize) {
        for end in (1..=terms).filter(|_| path.span.start != path.span.end) {
            let found = self.encoder.follow(&self.env, path, &path.segments[..end], Namespace::Terms);
            let Denotation::Members(Selection { prefix, name, symbols, doubt }) = found else { continue };
            let is_refined = |this: &mut Self| prefix.is_some_and(|it| this.encoder.refined_term(it, name).is_some());
            if let Some(&first) = symbols.first()
                && symbols.iter().all(|&symbol| self.may_change(symbol))
                && !is_refined(self)
                && !is_in_its_constructor(first, path)
            {
                return self.raise_flaw(path.segments[end - 1].span, site, Flaw::Unstable(first), doubt);
            }
        }
    }

    /// Whether a term is certain not to be stable. One whose type is a singleton is, and an annotation may say so.
    fn may_change(&mut self, symbol: Symbol<'a>) -> bool {
        let Some((term, written)) = symbol.as_term().and_then(|term| Some((term, term.result.as_ref()?))) else {
            return false;
        };
        let written = match (term.form, &written.kind) {
            (_, TypeKind::ByName(inner)) => inner,
            (TermForm::Var | TermForm::Def, _) => written,
            _ => return false,
        };
        let is_plain = !symbol.is(Flags::GIVEN) && !symbol.is(Flags::INLINE) && symbol.def().annotations.is_empty();
        // A compiled file keeps neither the annotations nor the mark of a stable accessor.
        is_plain
            && !symbol.is_java()
            && is_from_source(symbol)
            && {
                let ty = self.encoder.proper(&Env::of(symbol.unit), written);
                matches!(self.encoder.origin_of_head(self.encoder.dealias(ty)), Some(Origin::Class(it)) if !it.symbol.is_object())
            }
    }

    pub(super) fn raise_projection(&mut self, site: Site<'a>, written: &Type, prefix: &Value<'a>) {
        let (&Value::Known { ty, shape: Shape::Proper }, TypeKind::Name(_)) = (prefix, &written.kind) else { return };
        let head = ty.head().filter(|head| !head.is_alias() && written.is_written());
        let is_abstract = |symbol: &Symbol<'a>| {
            symbol.as_type().is_some_and(|def| def.alias.is_none() && def.form != TypeForm::PatternVariable)
        };
        if let Some(symbol) = head.and_then(|head| self.encoder.symbol_of(head)).filter(is_abstract) {
            self.raise_flaw(written.span, site, Flaw::AbstractPrefix(symbol), None);
        }
    }
}

/// In the parameters of its class, a `var` is still the argument that it was given.
fn is_in_its_constructor(field: Symbol<'_>, path: &Path) -> bool {
    field
        .binder()
        .is_some_and(|class| class.as_class().is_some() && class.clauses().any(|(_, it)| it.span.contains(path.span)))
}

fn is_from_source(symbol: Symbol<'_>) -> bool {
    !matches!(symbol.unit.source.origin, source::Origin::Compiled | source::Origin::Prelude)
}
