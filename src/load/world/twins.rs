//! Finds a compiled declaration's *twin*: the same declaration in a sources jar. It serves labels alone, so
//! whatever goes wrong here only leaves a label on the signature.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use elsa::sync::FrozenMap;

use crate::load::class_path::Place;
use crate::load::source;
use crate::source::jar::Jar;
use crate::source::{Location, Span};
use crate::symbols::{DefKind, Flags, Provenance, ScopeKind, Symbol, Type, Unit};
use crate::syntax::Depth;

#[derive(Default)]
pub struct SourceJars {
    jars: FrozenMap<PathBuf, Box<OnceLock<Option<Jar>>>>,
    /// By the jar, and the number of the entry
    files: FrozenMap<(PathBuf, usize), Box<OnceLock<Option<Unit>>>>,
}

impl SourceJars {
    /// Where a span of a compiled file's rendition lies in its source.
    pub fn twin(&self, compiled: &Unit, place: &Place, span: Span) -> Option<Location> {
        let around = compiled.symbols().filter(|symbol| symbol.def().span.contains(span));
        let symbol = around.min_by_key(|symbol| symbol.def().span.range().len())?;
        let (path, file) = (place.sources()?, place.source_file.as_deref()?);
        let jar = self.jars.insert(path.clone(), Box::default()).get_or_init(|| Jar::open(&path).ok()).as_ref()?;
        // A file need not lie in the folder of its package, so each of that name is tried.
        let namesakes =
            jar.entries().iter().enumerate().filter(|(_, entry)| entry.path.rsplit('/').next() == Some(file));
        let mut units = namesakes.filter_map(|(number, entry)| {
            let read =
                || source::read(Arc::new(jar.read(entry).ok()?), Depth::Declarations, Provenance::Dependency).ok();
            self.files.insert((path.clone(), number), Box::default()).get_or_init(read).as_ref()
        });
        let twin = units.find_map(|unit| twin_of(symbol, unit))?;
        let pairs: Vec<_> =
            landmarks(symbol).into_iter().zip(landmarks(twin)).filter_map(|(own, other)| own.zip(other)).collect();
        let start = pairs.iter().find(|(own, _)| own.start == span.start).map(|(_, other)| other.start);
        let end = pairs.iter().find(|(own, _)| own.end == span.end).map(|(_, other)| other.end);
        let mapped = start.zip(end).filter(|(start, end)| start < end).map(|(start, end)| Span { start, end });
        Some(twin.location(mapped.unwrap_or(twin.def().name.span)))
    }
}

fn twin_of<'s>(symbol: Symbol<'_>, source: &'s Unit) -> Option<Symbol<'s>> {
    if let Some(binder) = symbol.binder() {
        let place = parameters(binder).position(|param| param == symbol)?;
        return parameters(twin_of(binder, source)?).nth(place).filter(|twin| twin.namespace() == symbol.namespace());
    }
    let candidates: Vec<_> = match &symbol.unit.table[symbol.def().owner].kind {
        ScopeKind::Package(package) => source.symbols().filter(|it| it.is_named(package, symbol.name())).collect(),
        _ => twin_of(symbol.owner()?, source)?.declarations().filter(|it| it.name() == symbol.name()).collect(),
    };
    // The names of their parameters tell most overloads apart.
    let names = |it: Symbol<'_>| -> Vec<String> {
        let written = it.type_params().chain(it.value_params().filter(|param| !param.is(Flags::IMPLICIT)));
        written.map(|param| if symbol.is_java() { String::new() } else { param.name().into() }).collect()
    };
    let mut alike = candidates.into_iter().filter(|it| it.namespace() == symbol.namespace());
    if symbol.as_term().is_some() { alike.find(|&it| names(it) == names(symbol)) } else { alike.next() }
}

fn parameters(symbol: Symbol<'_>) -> impl Iterator<Item = Symbol<'_>> {
    symbol.type_params().chain(symbol.value_params())
}

/// The parts of a definition at which a label may begin or end, in an order that is the same for twins.
fn landmarks(symbol: Symbol<'_>) -> Vec<Option<Span>> {
    let (def, span) = (symbol.def(), |ty: Option<&Type>| ty.map(|ty| ty.span));
    let mut spans = vec![Some(def.name.span), symbol.clause().map(|clause| symbol.unit.table[clause].span)];
    match &def.kind {
        DefKind::Type(ty) => spans.extend([&ty.lower, &ty.upper, &ty.alias].map(|side| span(side.as_deref()))),
        DefKind::Term(term) => spans.push(span(term.result.as_ref())),
        DefKind::Class(_) => {}
    }
    spans.push(Some(def.span));
    spans
}
