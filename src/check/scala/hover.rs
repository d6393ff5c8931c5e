//! What an editor shows for the type or the expression under the pointer.

use crate::calculus::{Arenas, Store};
use crate::check::Options;
use crate::encode::{Encoder, Env, Value};
use crate::explain;
use crate::infer::{self, TypeArguments};
use crate::judge::Judge;
use crate::load::{View, World};
use crate::report::printable;
use crate::source::{Location, Origin, Span};
use crate::symbols::{DefKind, ExprId, Flags, Symbol, Type, Unit};

/// The kind and bounds of the type at an offset, in Markdown, with the span that they describe.
pub fn hover(world: &World, unit: &Unit, offset: u32) -> Option<(Span, String)> {
    let (arenas, at) = (Arenas::default(), Span::at(offset));
    let view = world.seen_from(unit);
    let (store, axioms) = Store::with_axioms(&arenas);
    let mut encoder = Encoder::new(&store, axioms, &view);
    let mut symbols = unit.symbols();
    let is_named_here = |symbol: &Symbol| {
        let span = symbol.def().name.span;
        symbol.as_term().is_none() && !symbol.is(Flags::SYNTHETIC) && span.start < span.end && span.contains(at)
    };
    let (span, value) = match symbols.find(is_named_here) {
        Some(symbol) => (symbol.def().name.span, encoder.declared(symbol)),
        None => {
            let written = outermost(unit).filter(|ty| ty.is_written() && ty.span.contains(at));
            let written = written.map(|ty| innermost(ty, at)).min_by_key(|ty| ty.span.range().len());
            let Some(written) = written else { return of_expression(&view, unit, at) };
            (written.span, encoder.encode(&Env::of(unit), written))
        }
    };
    let summary = explain::summary_of(&encoder, &value)?;
    Some((span, summary + &compiled_declaration(view, &encoder, &value).unwrap_or_default()))
}

/// The type of the smallest expression at a place, or of a definition with no written type, and the type arguments
/// that a call was given.
fn of_expression(view: &View, unit: &Unit, at: Span) -> Option<(Span, String)> {
    let (arenas, bodies) = (Arenas::default(), &unit.table.bodies);
    let (store, axioms) = Store::with_axioms(&arenas);
    let mut judge = Judge::new(&store, axioms, view, unit, Options::default().fuel);
    let typing = infer::statements(&mut judge, unit, 0..bodies.outermost.len());
    let mut named_here = unit.symbols().filter(|it| it.def().name.span.contains(at));
    if let Some(definition) = named_here.find(|&it| judge.encoder.has_inferred_type(it)) {
        let ty = judge.encoder.written_type(&Env::of(unit), definition);
        return Some((definition.def().name.span, explain::typing_of(&judge.encoder, definition.name(), ty, &[])));
    }
    let around = (0..).map(ExprId).zip(&bodies.exprs).filter(|(_, expr)| expr.span.contains(at));
    let typed = around.filter_map(|(id, expr)| Some((expr.span, typing.type_of(id)?)));
    let (span, ty) = typed.min_by_key(|(span, _)| span.range().len())?;
    let inferred = typing.instantiations.iter().filter(|call| call.span == span).flat_map(|call| match &call.args {
        TypeArguments::Inferred { args, .. } => &args[..],
        TypeArguments::Written(_) => &[],
    });
    Some((span, explain::typing_of(&judge.encoder, "", ty, &inferred.collect::<Vec<_>>())))
}

/// The line that declares a compiled type, from its source or else from its signature, and where that is from.
fn compiled_declaration<'a>(view: View, encoder: &Encoder<'_, 'a>, value: &Value<'a>) -> Option<String> {
    let (Value::Known { ty, .. }, _) = encoder.behind_guess(value) else { return None };
    let symbol = encoder.symbol_of(encoder.as_variable(ty)?).filter(|it| it.unit.source.origin == Origin::Compiled)?;
    let signature = symbol.location(symbol.def().name.span);
    let Location { source, span } = view.binaries().in_source(&signature).unwrap_or(signature);
    let line = source.slice(source.line_span(source.line_of(span.start))?).trim();
    Some(format!("\n\nAs it is declared:\n\n    {}\n    {line}", printable(&source.name)))
}

/// The types that are not written inside another, but for a refinement or a lambda's bounds.
fn outermost(unit: &Unit) -> impl Iterator<Item = &Type> {
    let in_definitions = unit.table.defs.iter().flat_map(|def| match &def.kind {
        DefKind::Class(class) => class.parents.iter().chain(class.self_type.as_deref()).collect::<Vec<_>>(),
        DefKind::Type(def) => def.sides().chain(&def.context_bounds).collect(),
        DefKind::Term(term) => term.result.iter().collect(),
    });
    in_definitions.chain(unit.table.types_in_bodies())
}

fn innermost(ty: &Type, at: Span) -> &Type {
    ty.parts().find(|part| part.is_written() && part.span.contains(at)).map_or(ty, |part| innermost(part, at))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::Project;
    use crate::source::Source;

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
        assert_eq!(shown("def"), None);
    }

    #[test]
    fn an_expression_shows_its_type_and_its_inferred_arguments() {
        let text = "def f(names: List[String]) = { val sizes = names.map(_.length); sizes }";
        let project = Project::of([Source::new("A.scala", text, Origin::Memory)]);
        let shown =
            |marked| hover(&project.world, &project.world.checked()[0], text.find(marked).unwrap() as u32).unwrap().1;
        assert_eq!(shown("map"), "    List[Int]\n\nInferred: `B` is `Int`");
        assert_eq!(shown("sizes"), "    sizes: List[Int]");
        assert_eq!(shown("sizes }"), "    List[Int]");
    }
}
