//! Parses Scala that tree-sitter-scala would misread or reject, by respelling it for the parser alone.
//!
//! A repair looks at the [`layout`] of the text, and says the same thing in words that the grammar knows. It may
//! overwrite characters, and add tokens of no width. The tree that results has the offsets of the true text, so
//! names and arrows are read from there. A repair never removes a type or a declaration.

mod vocabulary;

mod layout;

mod borders;

mod respelling;

mod arrows;

mod conditions;

mod controls;

mod end_markers;

mod enum_cases;

mod lambdas;

mod line_breaks;

mod literals;

mod modifiers;

mod names;

mod refinements;

mod regions;

#[cfg(test)]
mod tests;

pub use borders::Borders;
use layout::Layout;
use respelling::Respelling;

use super::Depth;
use super::flat::{Flat, Grammar, Kinds, merge};
use super::limits::{self, Refusal};
use crate::source::Span;

type Repair = fn(&Layout, &mut Respelling);

/// For what the grammar may misread without any fault. Every text gets these.
const MISREADINGS: &[Repair] = &[
    arrows::disguise_longer,
    arrows::shorten_type_lambdas,
    controls::replace_nul,
    end_markers::blank_misread,
    end_markers::brace_empty_bodies,
    enum_cases::part_parents,
    lambdas::brace_colon_arguments,
    line_breaks::remove_leading_comments,
    line_breaks::join_continuations,
    line_breaks::separate_after_blank_lines,
    modifiers::join_soft,
    refinements::enclose_results,
    regions::brace_returned,
];

/// For what the grammar rejects. Only a text with faults gets these.
const REJECTIONS: &[Repair] = &[
    conditions::parenthesize_chains,
    end_markers::blank_all,
    enum_cases::simplify_constructors,
    lambdas::brace_typed_implicits,
    lambdas::brace_unindented_bodies,
    lambdas::enclose_polymorphic_bodies,
    line_breaks::join_rejected,
    line_breaks::break_after_commas,
    line_breaks::blank_empty_statements,
    literals::disguise_with,
    modifiers::move_opaque,
    names::disguise,
    names::join_qualified_super,
    names::simplify_symbols,
    regions::brace_cases,
    regions::brace_operands,
    regions::brace_try_before_else,
    refinements::blank_with,
    refinements::enclose_annotated,
];

/// Parses at most twice. What is still a fault is one of the text's own, or one that no repair knows.
pub fn parse<K: Kinds>(grammar: &Grammar<K>, text: &str, depth: Depth) -> Result<(Flat<K>, Borders), Refusal> {
    limits::check_size(text)?;
    let layouts = Layout::all(text);
    let mut respelling = Respelling::of(text);
    repair(MISREADINGS, &layouts, &mut respelling);
    let mut flat = respelling.parse(grammar)?;
    if !flat.faults.is_empty() {
        let before = respelling.clone();
        repair(REJECTIONS, &layouts, &mut respelling);
        if respelling != before
            && let Ok(repaired) = respelling.parse(grammar)
            && damage(&repaired) < damage(&flat)
        {
            flat = repaired;
        }
    }
    // The grammar lets the end of the file close a comment.
    if let Some(start) = layouts[0].unclosed_comment {
        flat.faults.push(Span::new(start, start + "/*".len()));
        flat.faults = merge(flat.faults, |_| false);
    }
    Ok((flat, if depth == Depth::Full { Borders::of(&layouts) } else { Borders::default() }))
}

fn repair(repairs: &[Repair], layouts: &[Layout], respelling: &mut Respelling) {
    for layout in layouts {
        repairs.iter().for_each(|repair| repair(layout, respelling));
    }
}

/// A token that is missing has no width, and counts all the same.
fn damage<K>(flat: &Flat<K>) -> usize {
    flat.faults.iter().map(|fault| fault.range().len() + 1).sum()
}
