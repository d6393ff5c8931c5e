//! What an editor shows for the type under the pointer.

use crate::calculus::{Arenas, Store};
use crate::encode::{Encoder, Env};
use crate::explain;
use crate::load::World;
use crate::source::Span;
use crate::symbols::{DefKind, Flags, Symbol, Type, Unit, Use};

/// The kind and bounds of the type at an offset, in Markdown, with the span that they describe.
pub fn hover(world: &World, unit: &Unit, offset: u32) -> Option<(Span, String)> {
    let (arenas, at) = (Arenas::default(), Span::at(offset));
    let (store, axioms) = Store::with_axioms(&arenas);
    let mut encoder = Encoder::new(&store, axioms, world);
    let mut symbols = unit.symbols();
    let is_named_here = |symbol: &Symbol| {
        let span = symbol.def().name.span;
        symbol.as_term().is_none() && !symbol.is(Flags::SYNTHETIC) && span.start < span.end && span.contains(at)
    };
    let (span, value) = match symbols.find(is_named_here) {
        Some(symbol) => (symbol.def().name.span, encoder.declared(symbol)),
        None => {
            let written = outermost(unit).filter(|ty| ty.is_written() && ty.span.contains(at));
            let written = written.map(|ty| innermost(ty, at)).min_by_key(|ty| ty.span.range().len())?;
            (written.span, encoder.encode(&Env::of(unit), written))
        }
    };
    Some((span, explain::summary_of(&encoder, &value)?))
}

/// The types that are not written inside another, but for a refinement or a lambda's bounds.
fn outermost(unit: &Unit) -> impl Iterator<Item = &Type> {
    let in_definitions = unit.table.defs.iter().flat_map(|def| match &def.kind {
        DefKind::Class(class) => class.parents.iter().chain(class.self_type.as_deref()).collect::<Vec<_>>(),
        DefKind::Type(def) => def.sides().chain(&def.context_bounds).collect(),
        DefKind::Term(term) => term.result.iter().collect(),
    });
    in_definitions.chain(unit.table.uses.iter().flat_map(Use::types))
}

fn innermost(ty: &Type, at: Span) -> &Type {
    ty.parts().find(|part| part.is_written() && part.span.contains(at)).map_or(ty, |part| innermost(part, at))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::Project;
    use crate::source::{Origin, Source};

    /// The first line of what is shown for the last occurrence of some text.
    fn shown(marked: &str) -> Option<String> {
        let text = "trait Shape\nclass Store[F[+_ <: Shape], A <: Comparable[A]] { type Item = F[Shape] }\n\
                    def f(store: Store[List, String], size: Int => Long) = 42";
        let project = Project::of([Source::new("A.scala", text, Origin::Memory)]);
        let (_, markdown) = hover(&project.world, &project.world.checked()[0], text.rfind(marked)? as u32)?;
        Some(markdown.lines().next()?.trim().into())
    }

    #[test]
    fn a_name_shows_its_declaration() {
        assert_eq!(shown("Store").unwrap(), "class Store[F[+_ <: Shape], A <: Comparable[A]]");
        assert_eq!(shown("F[Shape]").unwrap(), "F[+_ <: Shape]");
        assert_eq!(shown("A]]").unwrap(), "A <: Comparable[A]");
        assert_eq!(shown("Item").unwrap(), "type Item = F[Shape]");
        assert_eq!(shown("=>").unwrap(), "Int => Long");
        assert_eq!(shown("42"), None);
    }
}
