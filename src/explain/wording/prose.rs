//! The small pieces of English that messages share. Knows nothing of the calculus.

use crate::source::Span;
use crate::symbols::{ClassForm, DefKind, Flags, Symbol, TermForm, TypeForm, Variance};

/// Longer pieces of source are cut.
const MAX_QUOTED: usize = 72;

/// Source text on one line, and of a length that suits a sentence.
pub fn clipped(text: &str) -> String {
    let line = one_line(text).replace("[ ", "[").replace(" ]", "]");
    match line.char_indices().nth(MAX_QUOTED) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}

pub fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

pub fn quoted(text: &str) -> String {
    format!("`{}`", clipped(text))
}

/// "no type arguments", "1 type argument", "2 type arguments"
pub fn count(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{number} {noun}s"),
    }
}

/// The word for a place that is counted from 0.
pub fn ordinal(place: usize) -> String {
    let words = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
    let suffix = match ((place + 1) % 100, (place + 1) % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    words.get(place).map_or_else(|| format!("{}{suffix}", place + 1), |&word| word.into())
}

/// "parameter" where there is only one, and otherwise "second parameter"
pub fn nth(place: usize, among: usize, noun: &str) -> String {
    if among == 1 { noun.into() } else { format!("{} {noun}", ordinal(place)) }
}

/// "a, b and c"
pub fn listed(items: &[String]) -> String {
    match items {
        [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
        _ => items.concat(),
    }
}

pub fn adjective(variance: Variance) -> &'static str {
    match variance {
        Variance::Covariant => "covariant",
        Variance::Contravariant => "contravariant",
        Variance::Invariant => "invariant",
    }
}

/// "a covariant", "an invariant"
pub fn with_article(variance: Variance) -> String {
    format!("{} {}", if variance == Variance::Invariant { "an" } else { "a" }, adjective(variance))
}

/// A definition by its name, or by what it is if it has none.
pub fn named(symbol: Symbol<'_>) -> String {
    match (symbol.name(), symbol.binder()) {
        ("", _) if symbol.as_class().is_some() => "this anonymous class".into(),
        ("", _) => "this anonymous definition".into(),
        ("_", Some(of)) if symbol.as_type().is_some() => {
            let place = of.type_params().position(|param| param == symbol).unwrap_or(0);
            format!("the {} of {}", nth(place, of.type_params().count(), "parameter"), named(of))
        }
        (name, _) if name.starts_with('*') && symbol.is_type_param() => "`*`".into(),
        (name, _) => format!("`{name}`"),
    }
}

/// A definition's name with its type parameters.
pub fn signature(symbol: Symbol<'_>) -> Span {
    let name = symbol.def().name.span;
    match symbol.clause().map(|clause| symbol.unit.table[clause].span) {
        Some(clause) if clause.start >= name.end && name.start < name.end => name.to(clause),
        clause => clause.unwrap_or(name),
    }
}

/// The [`signature`], and for a type also its variance and its bounds or definition.
pub fn heading(symbol: Symbol<'_>) -> Span {
    let def = symbol.def();
    match def.kind {
        DefKind::Type(_) if keyword(symbol).is_empty() => def.span,
        DefKind::Type(_) => def.name.span.to(def.span),
        _ => signature(symbol),
    }
}

/// The word that introduces a definition, with a space after it. A parameter has none.
pub fn keyword(symbol: Symbol<'_>) -> &'static str {
    match &symbol.def().kind {
        _ if symbol.is(Flags::GIVEN) && symbol.binder().is_none() => "given ",
        _ if symbol.is(Flags::ENUM) => {
            if symbol.is(Flags::CASE) {
                "case "
            } else {
                "enum "
            }
        }
        DefKind::Class(class) => match class.form {
            ClassForm::Class => "class ",
            ClassForm::Trait => "trait ",
            ClassForm::Object | ClassForm::PackageObject => "object ",
            ClassForm::Anonymous | ClassForm::Refinement => "",
        },
        DefKind::Type(def) if matches!(def.form, TypeForm::Member | TypeForm::Opaque) => "type ",
        DefKind::Term(term) if matches!(term.form, TermForm::Def | TermForm::Extension { .. }) => "def ",
        DefKind::Type(_) | DefKind::Term(_) => "",
    }
}
