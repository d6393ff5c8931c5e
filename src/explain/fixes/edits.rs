//! Edits to Scala's text, each with a title that shows its result. Knows nothing of the calculus, and
//! edits only the checked files.

use crate::explain::wording::prose::{clipped, heading, keyword, named, quoted};
use crate::explain::wording::scala::mark;
use crate::report::{Edit, Fix};
use crate::source::{Location, Span};
use crate::symbols::{Flags, Path, Provenance, Symbol, Table, TermForm, Type, TypeForm, Unit, Variance};

pub type Change = (Span, String);

pub fn replace(unit: &Unit, span: Span, text: &str, title: &str) -> Option<Fix> {
    fix(unit, title.into(), vec![(span, text.into())])
}

pub fn swap(unit: &Unit, first: Span, second: Span) -> Option<Fix> {
    let [early, late] = [first, second].map(|span| unit.source.slice(span));
    fix(
        unit,
        format!("swap {} and {}", quoted(early), quoted(late)),
        vec![(first, late.into()), (second, early.into())],
    )
}

pub fn set_variance(param: Symbol<'_>, variance: Variance) -> Option<Fix> {
    let def = param.def();
    matches!(param.as_type()?.form, TypeForm::Param { .. }).then_some(())?;
    // The parameters of a method and of a type lambda have no marks.
    let owner = param.binder().filter(|owner| owner.as_term().is_none() && param.variance() != variance)?;
    if variance != Variance::Invariant && owner.declarations().any(|member| may_pin(member, param)) {
        return None;
    }
    let before = param.unit.source.slice(Span { start: def.span.start, end: def.name.span.start });
    let start = match before.rfind(['+', '-']).filter(|_| param.variance() != Variance::Invariant) {
        Some(at) => def.span.start + at as u32,
        None => def.name.span.start,
    };
    let what = match variance {
        Variance::Invariant => format!("drop the `{}` from {}", mark(param.variance()), named(param)),
        _ => format!("make {} {}", named(param), crate::explain::wording::prose::adjective(variance)),
    };
    redeclare(param, what, vec![(Span { start, end: def.name.span.start }, mark(variance).into())])
}

/// Whether a member's inferred type, which no check sees, is likely to keep a parameter invariant.
fn may_pin(member: Symbol<'_>, param: Symbol<'_>) -> bool {
    let mut is_mention = |path: &Path| member.def().span.contains(path.span) && path.first_name() == Some(param.name());
    member.as_term().filter(|term| term.result.is_none() && member.is_inherited()).is_some_and(|term| {
        term.form == TermForm::Var || term.form == TermForm::Val && member.unit.table.any_path_in_file(&mut is_mention)
    })
}

/// The warning for a bound that is given up where there are bodies, which no check sees.
fn proviso(symbol: Symbol<'_>) -> &'static str {
    let has_body = |it: Symbol<'_>| it.as_term().is_some_and(|term| term.initializer.is_some());
    let may_be_needed = symbol.binder().is_some_and(|owner| has_body(owner) || owner.declarations().any(has_body));
    if may_be_needed { ", if no body needs it" } else { "" }
}

/// How a new bound stands to the one that it replaces.
#[derive(Clone, Copy)]
pub enum Rebound {
    Relax,
    Narrow,
    /// It is that of the overridden member.
    Repeat,
}

/// Adds or replaces a bound. `renamed` names the parameters, so far written `_`, that it mentions.
pub fn set_bound(
    symbol: Symbol<'_>,
    is_upper: bool,
    bound: &str,
    how: Rebound,
    mut renamed: Vec<Change>,
) -> Option<Fix> {
    let def = symbol.as_type().filter(|def| def.alias.is_none() || def.form == TypeForm::Opaque)?;
    let text = format!(" {} {bound}", if is_upper { "<:" } else { ">:" });
    let place = bound_span(symbol, is_upper).unwrap_or_else(|| {
        let after_lower = bound_span(symbol, false).filter(|_| is_upper);
        Span::at(after_lower.map_or(end_of_head(symbol), |lower| lower.end))
    });
    let has_one = if is_upper { def.upper.is_some() } else { def.lower.is_some() };
    let (verb, proviso) = match how {
        Rebound::Relax => ("relax", proviso(symbol)),
        Rebound::Narrow => ("narrow", ""),
        Rebound::Repeat => ("repeat", ""),
    };
    let what = if has_one {
        format!("{verb} the bound of {}{proviso}", named(symbol))
    } else {
        format!("bound {}", named(symbol))
    };
    renamed.push((place, text));
    redeclare(symbol, what, renamed)
}

pub fn drop_bound(symbol: Symbol<'_>, is_upper: bool) -> Option<Fix> {
    let end = if bound_span(symbol, !is_upper).is_none() {
        ""
    } else if is_upper {
        "upper "
    } else {
        "lower "
    };
    let what = format!("drop the {end}bound of {}{}", named(symbol), proviso(symbol));
    redeclare(symbol, what, vec![(bound_span(symbol, is_upper)?, String::new())])
}

pub fn swap_bounds(symbol: Symbol<'_>) -> Option<Fix> {
    let def = symbol.as_type()?;
    let (lower, upper) = (def.lower.as_ref()?.span, def.upper.as_ref()?.span);
    let changes = [(lower, upper), (upper, lower)].map(|(at, from)| (at, symbol.unit.source.slice(from).into()));
    redeclare(symbol, format!("swap the bounds of {}", named(symbol)), changes.into())
}

pub fn set_definition(symbol: Symbol<'_>, text: &str) -> Option<Fix> {
    let changes = vec![(symbol.as_type()?.alias.as_ref()?.span, text.into())];
    redeclare(symbol, format!("change the definition of {}", named(symbol)), changes)
}

/// Makes a type parameter take so many type arguments.
pub fn set_arity(param: Symbol<'_>, arity: usize) -> Option<Fix> {
    matches!(param.as_type()?.form, TypeForm::Param { .. }).then_some(())?;
    let place = param.clause().map_or(Span::at(param.def().name.span.end), |clause| param.unit.table[clause].span);
    let text = if arity == 0 { String::new() } else { format!("[{}]", vec!["_"; arity].join(", ")) };
    redeclare(
        param,
        format!("let {} take {}", named(param), crate::explain::wording::prose::count(arity, "type argument")),
        vec![(place, text)],
    )
}

/// Gives a member the type parameters of the one that it overrides.
pub fn copy_parameters(member: Symbol<'_>, overridden: Symbol<'_>) -> Option<Fix> {
    let clause = |symbol: Symbol<'_>| symbol.clause().map(|clause| symbol.unit.table[clause].span);
    let text = clause(overridden).map_or(String::new(), |span| clipped(overridden.unit.source.slice(span)));
    let place = clause(member).unwrap_or(Span::at(member.def().name.span.end));
    redeclare(member, "repeat the parameters of the overridden declaration".into(), vec![(place, text)])
}

/// `def add(x: A)` becomes `def add[B >: A](x: B)`, for a covariant `A`.
pub fn generalize(param: Symbol<'_>, holder: Symbol<'_>, written: &Type) -> Option<Fix> {
    let (method, table) = (holder.binder().filter(|_| holder.as_term().is_some())?, &holder.unit.table);
    let term = method.as_term().filter(|term| term.form == TermForm::Def && !method.is(Flags::OVERRIDE))?;
    (param.variance() == Variance::Covariant && param.clause().is_none()).then_some(())?;
    let is_taken =
        |name: &str| table.enclosing(holder.def().owner).any(|scope| table.declared(scope, name).next().is_some());
    let name = ["B".into(), format!("{}1", param.name())].into_iter().find(|name: &String| !is_taken(name))?;
    let declaration = format!("{name} >: {}", param.name());
    let mut changes = vec![match method.clause() {
        Some(clause) => (Span::at(table[clause].span.end - 1), format!(", {declaration}")),
        None => (Span::at(method.def().name.span.end), format!("[{declaration}]")),
    }];
    let types = [written].into_iter().chain(&term.result);
    changes.extend(types.flat_map(|ty| occurrences(table, ty, param.name())).map(|span| (span, name.clone())));
    let params_end = method.clauses().map(|(_, clause)| clause.span.end).max()?;
    let shown =
        Span { start: method.def().name.span.start, end: term.result.as_ref().map_or(params_end, |ty| ty.span.end) };
    let result = changed(holder.unit, shown, &changes)?;
    let title =
        format!("let {} take any supertype of {}: {}", named(method), named(param), quoted(&format!("def {result}")));
    fix(holder.unit, title, changes)
}

pub fn drop_override(member: Symbol<'_>) -> Option<Fix> {
    let before = Span { start: member.def().span.start, end: member.def().name.span.start };
    let start = before.start as usize + member.unit.source.slice(before).rfind("override ")?;
    replace(member.unit, Span::new(start, start + "override ".len()), "", "drop `override`")
}

pub fn make_val(holder: Symbol<'_>) -> Option<Fix> {
    let def = holder.as_term().filter(|term| term.form == TermForm::Var).map(|_| holder.def())?;
    let before = holder.unit.source.text[..def.name.span.start as usize].trim_end();
    let start = before.strip_suffix("var")?.len();
    replace(
        holder.unit,
        Span::new(start, before.len()),
        "val",
        &format!("make {} a `val`, if it is never assigned", named(holder)),
    )
}

/// Makes a method with no parameters a value.
pub fn make_stable(method: Symbol<'_>) -> Option<Fix> {
    let term = method.as_term().filter(|term| term.form == TermForm::Def && term.clauses.is_empty())?;
    let before = method.unit.source.text[..method.def().name.span.start as usize].trim_end();
    let keyword = if term.initializer.is_some() { "lazy val" } else { "val" };
    let span = Span::new(before.strip_suffix("def")?.len(), before.len());
    replace(method.unit, span, keyword, &format!("make {} a `{keyword}`", named(method)))
}

pub fn make_var(value: Symbol<'_>) -> Option<Fix> {
    let before = value.unit.source.text[..value.def().name.span.start as usize].trim_end();
    let span = Span::new(before.strip_suffix("val")?.len(), before.len());
    replace(value.unit, span, "var", &format!("make {} a `var`", named(value)))
}

/// Adds an empty list of parameters to a method that has none, or drops the one that it has.
pub fn toggle_parentheses(method: Symbol<'_>) -> Option<Fix> {
    method.as_term().filter(|term| term.form == TermForm::Def)?;
    match method.clauses().next() {
        Some((_, clause)) => replace(method.unit, clause.span, "", "drop the `()`"),
        None => replace(method.unit, Span::at(method.def().name.span.end), "()", "add `()`"),
    }
}

/// Adds a definition at the end of a class.
pub fn add_member(class: Symbol<'_>, definition: &str) -> Option<Fix> {
    let (unit, whole, title) = (class.unit, class.def().span, format!("define it: {}", quoted(definition)));
    let text = &unit.source.text;
    let line_before = |at: u32| text[..at as usize].rsplit('\n').next().unwrap_or_default();
    let body = &unit.table[class.as_class()?.body];
    let members = body.defs.iter().map(|&id| unit.table[id].span).filter(|span| span.start < span.end);
    let members =
        members.map(|span| Span { end: span.start + unit.source.slice(span).trim_end().len() as u32, ..span });
    let (span, new) = match members.max_by_key(|span| span.end) {
        Some(last) if line_before(last.start).trim().is_empty() => {
            let (rest, next) = text[last.end as usize..].split_once('\n').unwrap_or((&text[last.end as usize..], ""));
            let is_free = (rest.trim().is_empty() || rest.trim_start().starts_with("//"))
                && !next.strip_prefix(line_before(last.start)).is_some_and(|next| next.starts_with("end "));
            let end = last.end + is_free.then_some(rest.trim_end_matches('\r').len())? as u32;
            let line_break = if rest.ends_with('\r') { "\r\n" } else { "\n" };
            (Span::at(end), format!("{line_break}{}{definition}", line_before(last.start)))
        }
        Some(last) => (Span::at(last.end), format!("; {definition}")),
        // The last character is replaced too, so that two such fixes overlap, and only one opens a body.
        None => {
            let written = unit.source.slice(whole).trim_end();
            let (at, last) = written.char_indices().last()?;
            let span = Span::new(whole.start as usize + at, whole.start as usize + written.len());
            (span, if last == '}' { format!(" {definition} }}") } else { format!("{last} {{ {definition} }}") })
        }
    };
    replace(unit, span, &new, &title)
}

/// Where a type mentions a name, from left to right.
pub fn occurrences(table: &Table, written: &Type, name: &str) -> Vec<Span> {
    let mut found = Vec::new();
    table.any_path(written, &mut |path| {
        found.extend((path.first_name() == Some(name)).then(|| path.segments[0].span));
        false
    });
    found.sort();
    found.dedup();
    found
}

/// Where a type's bounds would begin.
fn end_of_head(symbol: Symbol<'_>) -> u32 {
    symbol.clause().map_or(symbol.def().name.span, |clause| symbol.unit.table[clause].span).end
}

/// A bound with its sign, the space before that, and any parentheses around it.
fn bound_span(symbol: Symbol<'_>, is_upper: bool) -> Option<Span> {
    let (def, text) = (symbol.as_type()?, &symbol.unit.source.text);
    let bound = (if is_upper { &def.upper } else { &def.lower }).as_ref().filter(|bound| bound.is_written())?.span;
    let before = text[..bound.start as usize].trim_end_matches(|it: char| it.is_whitespace() || it == '(');
    let start = before.strip_suffix(if is_upper { "<:" } else { ">:" })?.trim_end().len();
    let opened = text[before.len()..bound.start as usize].matches('(').count();
    let closed = opened.checked_sub(1).and_then(|last| text[bound.end as usize..].match_indices(')').nth(last));
    Some(Span::new(start, bound.end as usize + closed.map_or(0, |(at, _)| at + 1)))
}

/// Changes to a definition. The title shows the declaration that it is part of, as it would be.
fn redeclare(symbol: Symbol<'_>, what: String, changes: Vec<Change>) -> Option<Fix> {
    let def = symbol.def();
    let is_written = symbol.unit.source.slice(def.name.span).trim_matches('`') == symbol.name();
    is_written.then_some(())?;
    let show = |it: Symbol<'_>| {
        // An enum's case has the enum's parameters, which are written before its name.
        let lead = if heading(it).start == it.def().name.span.start { keyword(it) } else { "" };
        Some(format!("{lead}{}", changed(symbol.unit, heading(it), &changes)?))
    };
    let mut around: Vec<_> = std::iter::successors(Some(symbol), |&it| it.binder()).filter_map(show).collect();
    let outermost = std::iter::successors(Some(symbol), |&it| it.binder()).last()?;
    // A lambda has no declaration, but it has a list of parameters.
    if let Some(TypeForm::Param { clause, .. }) = outermost.as_type().map(|def| def.form) {
        around.extend(changed(symbol.unit, symbol.unit.table[clause].span, &changes).map(|list| list + " =>>"));
    }
    // The outermost that is short enough to be shown whole
    around.reverse();
    let shown = around.iter().find(|text| !clipped(text).ends_with('…')).or(around.last())?;
    // An overriding member has the name of another.
    let home = outermost
        .owner()
        .filter(|class| outermost.as_class().is_none() && (outermost == symbol || has_namesake(outermost, *class)))
        .map_or(String::new(), |class| format!(" in {}", named(class)));
    fix(symbol.unit, format!("{what}{home}: {}", quoted(shown)), changes)
}

fn has_namesake(member: Symbol<'_>, class: Symbol<'_>) -> bool {
    member.unit.table.defs.iter().any(|def| def.name.name == member.name() && !class.def().span.contains(def.span))
}

/// A piece of a file after some changes, if it holds them all.
fn changed(unit: &Unit, piece: Span, changes: &[Change]) -> Option<String> {
    let (mut changes, mut text, mut at) = (changes.to_vec(), String::new(), piece.start);
    changes.sort();
    for (span, new) in changes {
        (at <= span.start && span.end <= piece.end).then_some(())?;
        text += unit.source.slice(Span { start: at, end: span.start });
        text += &new;
        at = span.end;
    }
    Some(text + unit.source.slice(Span { start: at, end: piece.end }))
}

/// Changes that meet become one edit, so that their order cannot be lost.
fn fix(unit: &Unit, title: String, mut changes: Vec<Change>) -> Option<Fix> {
    changes.sort();
    let mut edits: Vec<Edit> = Vec::new();
    for (span, text) in changes {
        match edits.last_mut() {
            Some(last) if last.location.span.end > span.start => return None,
            Some(last) if last.location.span.end == span.start => {
                last.location.span.end = span.end;
                last.text += &text;
            }
            _ => edits.push(Edit { location: Location::new(&unit.source, span), text }),
        }
    }
    let is_whole = edits.iter().all(|edit| !edit.text.contains('…'));
    let does_something = edits.iter().any(|edit| edit.text != edit.location.text());
    (unit.provenance == Provenance::Checked && is_whole && does_something).then_some(Fix { title, edits })
}
