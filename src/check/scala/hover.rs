//! What an editor shows for the type under the pointer.

use crate::calculus::{Arenas, Store};
use crate::elaborate::Elaborator;
use crate::explain;
use crate::names::{Symbol, Unit, World};
use crate::source::Span;
use crate::syntax::{DefId, DefKind, Type, TypeKind, UseKind};

/// The kind and bounds of the type at an offset, in Markdown, with the span that they describe.
pub fn hover(world: &World, unit: &Unit, offset: u32) -> Option<(Span, String)> {
    let (arenas, at) = (Arenas::default(), Span::at(offset));
    let (store, axioms) = Store::with_axioms(&arenas);
    let mut elaborator = Elaborator::new(&store, axioms, world, unit);
    let mut symbols = (0..unit.tree.defs.len() as u32).map(|id| Symbol { unit, id: DefId(id) });
    let is_named_here = |symbol: &Symbol| {
        let span = symbol.def().name.span;
        symbol.as_term().is_none() && !symbol.def().modifiers.synthetic && span.start < span.end && span.contains(at)
    };
    let (span, value) = match symbols.find(is_named_here) {
        Some(symbol) => (symbol.def().name.span, elaborator.declared(symbol)),
        None => {
            let written = outermost(unit).filter(|ty| ty.is_written() && ty.span.contains(at));
            let written = written.map(|ty| innermost(ty, at)).min_by_key(|ty| ty.span.range().len())?;
            (written.span, elaborator.read(written))
        }
    };
    Some((span, explain::summary_of(&elaborator, &value)?))
}

/// The types that are not written inside another, but for a refinement or a lambda's bounds.
fn outermost(unit: &Unit) -> impl Iterator<Item = &Type> {
    let in_definitions = unit.tree.defs.iter().flat_map(|def| match &def.kind {
        DefKind::Class(class) => class.parents.iter().chain(class.self_type.as_deref()).collect::<Vec<_>>(),
        DefKind::Type(def) => def.sides().chain(&def.context_bounds).collect(),
        DefKind::Term(term) => term.result.iter().collect(),
    });
    in_definitions.chain(unit.tree.uses.iter().flat_map(|written| match &written.kind {
        UseKind::Ascription(ty) | UseKind::Pattern(ty) | UseKind::Constructor(ty) => std::slice::from_ref(ty),
        UseKind::Call { args, .. } => args,
    }))
}

fn innermost(ty: &Type, at: Span) -> &Type {
    let parts: Vec<&Type> = match &ty.kind {
        TypeKind::Name(_) | TypeKind::Singleton(_) | TypeKind::Literal { .. } | TypeKind::Refined(_) => Vec::new(),
        TypeKind::Project(inner, _)
        | TypeKind::Lambda(_, inner)
        | TypeKind::Polymorphic(_, inner)
        | TypeKind::ByName(inner)
        | TypeKind::Repeated(inner)
        | TypeKind::UncheckedVariance(inner) => vec![inner],
        TypeKind::Apply(first, others) | TypeKind::Function { params: others, result: first, .. } => {
            others.iter().chain([&**first]).collect()
        }
        TypeKind::Wildcard { lower, upper } => lower.iter().chain(upper).map(|bound| &**bound).collect(),
        TypeKind::Tuple(parts) | TypeKind::Unsupported(_, parts) => parts.iter().collect(),
        TypeKind::And(left, right) | TypeKind::Or(left, right) => vec![left, right],
    };
    parts.into_iter().find(|part| part.is_written() && part.span.contains(at)).map_or(ty, |part| innermost(part, at))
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
