//! The message for definitions that lead back to themselves.

use super::prose::{heading, listed, named};
use crate::explain::Finding;
use crate::explain::cause::inquiry::Inquiry;
use crate::symbols::{Symbol, TypeForm};

/// A longer cycle is shown by its beginning.
const MAX_SHOWN: usize = 6;

impl<'a> Inquiry<'_, '_, 'a> {
    /// Each definition refers to the next, and the last to the first.
    pub fn cycle(&mut self, cycle: &[Symbol<'a>]) -> Finding {
        let is_alias = |symbol: &Symbol<'a>| symbol.as_type().is_some_and(|def| def.alias.is_some());
        let link = |symbol: Symbol<'a>| match symbol.as_class() {
            Some(_) => "extends",
            None if is_alias(&symbol) => "is defined in terms of",
            None => "is bounded by",
        };
        let first = cycle[0];
        let mut others: Vec<_> = cycle[1..].iter().take(MAX_SHOWN).map(|&symbol| named(symbol)).collect();
        others.extend((cycle.len() > MAX_SHOWN + 1).then(|| format!("{} more", cycle.len() - MAX_SHOWN - 1)));
        let through = if others.is_empty() { String::new() } else { format!(", through {}", listed(&others)) };
        let headline = format!("{} {} itself{through}", named(first), link(first));
        let is_mixed_in = !first.def().span.contains(self.span);
        let label = if is_mixed_in { "the cycle closes when these members meet here" } else { "the cycle begins here" };
        let mut finding = self.finding("cycle", self.span, headline, label);
        for (&symbol, &next) in cycle.iter().zip(cycle.iter().cycle().skip(1)).take(MAX_SHOWN + 1) {
            if cycle.len() > 1 && (symbol != first || is_mixed_in) {
                finding.label(symbol, heading(symbol), format!("{} {} {}", named(symbol), link(symbol), named(next)));
            }
        }
        let (reason, help) = if first.as_class().is_some() {
            ("a class inherits from its parents, so it cannot be among them", "remove one of these parents")
        } else if first.as_type().is_some_and(|def| def.form == TypeForm::Opaque) && is_alias(&first) {
            (
                "an opaque type is an alias where it is defined, so its expansion would never end",
                "use a class, which may mention itself",
            )
        } else if cycle.iter().all(is_alias) {
            (
                "an alias is replaced with its definition, and here that would never end",
                "make one step a class, a trait or an enum, which may mention itself",
            )
        } else {
            (
                "an upper bound may mention its own type only inside an argument, as in `A <: Comparable[A]`, and a lower bound not at all",
                "remove one of these bounds",
            )
        };
        finding.note(reason);
        finding.diagnostic.help = Some(help.into());
        finding.topic = first.name().into();
        finding
    }
}
