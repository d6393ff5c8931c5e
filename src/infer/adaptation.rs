//! An expression meets what is expected of it: as it is, adapted, or not at all.

use super::extensions::is_extension;
use super::{Answer, At, Demand, Expected, Failure, Need, Part, Place, Typer};
use crate::calculus::Ty;
use crate::encode::Origin;
use crate::symbols::{Literal, Symbol};

/// The classes of numbers, from the narrowest
pub const NUMBERS: [&str; 7] = ["Byte", "Short", "Char", "Int", "Long", "Float", "Double"];

/// How well an expression suits its place, from the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    /// Only if something converts it
    Converted,
    /// A number of another type is wanted.
    Widened,
    Unsure,
    Yes,
}

impl<'a> Typer<'_, '_, 'a> {
    /// What a place wants, if it has this type. A context function is built around any expression.
    pub(super) fn expecting(&mut self, ty: Ty<'a>, place: Place<'a>, part: Part) -> Expected<'a> {
        let (bare, doubt) = self.peel(ty);
        match (self.encoder().origin_of_head(bare).cloned(), bare.as_neutral()) {
            (Some(Origin::Gap(_)), Some((hole, []))) if doubt.is_none() && self.free_holes.contains(&hole) => {
                Expected::Anything
            }
            (Some(Origin::Gap(_)), Some((head, spine))) if spine.is_empty() || !self.holes.contains_key(&head) => {
                Expected::Unseen
            }
            (_, Some((_, [givens @ .., result]))) if self.is_context_function(bare) => {
                if givens.iter().any(|&given| self.may_enrich(given)) {
                    return Expected::Type(self.gap(), place, Part::Enriched);
                }
                let result = self.doubted(*result, doubt.as_ref());
                self.expecting(result, place, Part::Result)
            }
            _ => Expected::Type(self.by_value(ty), place, part),
        }
    }

    /// `A` for `=> A`
    pub(super) fn by_value(&mut self, ty: Ty<'a>) -> Ty<'a> {
        let (bare, doubt) = self.encoder().type_behind_guess(ty);
        match (self.encoder().origin_of_head(bare), bare.as_neutral()) {
            (Some(Origin::ByName), Some((_, &[inner]))) => self.doubted(inner, doubt.as_ref()),
            _ => ty,
        }
    }

    /// Whether the value of an expression is discarded, since `Unit` is wanted.
    pub(super) fn discards(&mut self, expected: Expected<'a>) -> bool {
        matches!(expected, Expected::Type(required, ..) if self.standard_name(required) == Some("Unit"))
    }

    pub(super) fn is_context_function(&mut self, ty: Ty<'a>) -> bool {
        self.standard_name(ty).is_some_and(|name| name.starts_with("ContextFunction"))
    }

    /// Raises the goal that an expression has the expected type, unless the compiler is sure to adapt it.
    pub(super) fn demand(&mut self, at: At, found: Ty<'a>, expected: Expected<'a>) -> Fit {
        let (required, place, part) = match expected {
            Expected::Anything | Expected::Settled => return Fit::Yes,
            Expected::Unseen => return Fit::Unsure,
            Expected::Type(required, ..) if self.peel(required).0.is_top() => return Fit::Yes,
            Expected::Type(required, place, part) => (required, place, part),
        };
        if self.is_unknown(found) {
            return Fit::Unsure;
        }
        if let Some(fit) = self.adapts(found, required) {
            return fit;
        }
        let (found, required) = self.fill_holes(at.scope, found, required);
        let fit = match self.oracle.is_below(at.scope, found, required) {
            Answer::Holds if self.peel(found).1.is_some() => Fit::Unsure,
            Answer::Holds => Fit::Yes,
            Answer::Unsure(gap) => {
                self.skip(at.span, gap);
                return Fit::Unsure;
            }
            Answer::Fails => {
                if let Some(conversion) = self.oracle.conversion(at.scope, found, required) {
                    self.skip(at.span, conversion);
                    return Fit::Converted;
                }
                self.failures.push(Failure::Demand(self.typing.demands.len()));
                Fit::No
            }
        };
        let need = Need { place, part, ..Need::default() };
        let guess = (fit == Fit::No).then(|| self.suspicion(at)).flatten();
        self.typing.demands.push(Demand { span: at.span, scope: at.scope, found, required, need, guess });
        fit
    }

    /// The adaptations that the language makes by itself: it discards values, widens numbers and narrows literals.
    fn adapts(&mut self, found: Ty<'a>, required: Ty<'a>) -> Option<Fit> {
        let (wide, to) = (self.underlying(found), self.standard_name(required)?);
        let from = self.standard_name(wide);
        if to == "Unit" && from != Some(to) {
            return Some(Fit::Converted);
        }
        let value = match self.encoder().constant(found) {
            Some(&Literal::Int(value)) => Some(value),
            Some(&Literal::Char(unit)) => Some(i32::from(unit)),
            _ => None,
        };
        let is_in_range = |value: i32| match to {
            "Byte" => i8::try_from(value).is_ok(),
            "Short" => i16::try_from(value).is_ok(),
            "Char" => u16::try_from(value).is_ok(),
            _ => false,
        };
        let rank = |name| NUMBERS.iter().position(|&number| number == name);
        let (from, to) = (rank(from?)?, rank(to)?);
        (from < to || from != to && value.is_some_and(is_in_range)).then_some(Fit::Widened)
    }

    /// Whether a given of some type could convert, or lend an extension method.
    fn may_enrich(&mut self, given: Ty<'a>) -> bool {
        let encoder = self.encoder();
        let bases = encoder.bases(given);
        let classes = encoder.classes(&bases);
        let lends =
            |class| encoder.resolver.linearization(class).classes().flat_map(Symbol::declarations).any(is_extension);
        classes.known.iter().copied().any(lends) || encoder.resolver.may_be_a_function(&classes)
    }
}
