//! The messages for goals that are one subtyping: a summoned one, and a member's two bounds.

use super::prose::{heading, named};
use crate::calculus::Ty;
use crate::encode::{Shape, Value};
use crate::explain::Finding;
use crate::explain::cause::inquiry::Inquiry;
use crate::explain::fixes::edits;
use crate::symbols::Symbol;

impl<'a> Inquiry<'_, '_, 'a> {
    pub fn bad_summon(&mut self, left: Ty<'a>, right: Ty<'a>, is_equality: bool) -> Finding {
        let (sub, sup) = if is_equality && !self.fails(left, right) { (right, left) } else { (left, right) };
        let headline = match is_equality {
            true => format!("{} and {} are not the same type", self.show(left), self.show(right)),
            false => format!("{} is not a subtype of {}", self.show(sub), self.show(sup)),
        };
        let mut finding = self.finding("not-a-subtype", self.span, headline, "there is no evidence for this");
        if is_equality {
            finding.note(format!("`=:=` asks for both directions, so {}", self.subtyping(sub, sup)));
        }
        self.justify(&mut finding, sub, sup);
        finding
    }

    pub fn crossed_bounds(
        &mut self,
        class: Option<Symbol<'a>>,
        members: &[Symbol<'a>],
        lower: Ty<'a>,
        upper: Ty<'a>,
    ) -> Finding {
        let shape = match members.first().map(|&member| self.judge.encoder.declared(member)) {
            Some(Value::Known { shape, .. }) => shape,
            _ => Shape::Proper,
        };
        let [least, greatest] = [lower, upper].map(|ty| Value::Known { ty, shape: shape.clone() });
        let (arbitrary, sub, sup) = self.failing_pair(&least, &greatest).unwrap_or((String::new(), lower, upper));
        let name = members.first().map_or("this type".into(), |&member| named(member));
        let class_name = class.map_or("its package".into(), named);
        let (low, high) = (self.show(sub), self.show(sup));
        let headline = format!(
            "no type can be {name} in {class_name}: its lower bound {low} is not a subtype of its upper bound {high}"
        );
        let mut finding = self.finding("crossed-bounds", self.span, headline, format!("this needs a type for {name}"));
        for &member in members {
            finding.label(member, heading(member), "bounded here");
        }
        finding.note(format!("{name} must lie between its bounds, so {}{arbitrary}", self.subtyping(sub, sup)));
        finding.diagnostic.reasons.extend(self.chain(sub, sup).reasons);
        finding.suggest(members.iter().filter_map(|&member| edits::swap_bounds(member)));
        finding.suggest(
            [false, true]
                .into_iter()
                .flat_map(|is_upper| members.iter().filter_map(move |&it| edits::drop_bound(it, is_upper))),
        );
        finding.topic = name;
        finding
    }

    /// Adds the chain of a subtyping, labels the declaration at which it breaks, and suggests changes to that.
    pub(super) fn justify(&mut self, finding: &mut Finding, sub: Ty<'a>, sup: Ty<'a>) {
        let chain = self.chain(sub, sup);
        finding.diagnostic.reasons.extend(chain.reasons.iter().cloned());
        self.instantiate(finding, sub, sup);
        if let Some(&(param, _)) = chain.invariant.last() {
            finding.label(param, heading(param), "invariant: it has neither `+` nor `-`");
        } else if let Some(&(low, high)) = chain.subtypings.last() {
            let symbols = [low, high].into_iter().filter(|&ty| self.is_abstract(ty)).filter_map(|ty| self.symbol(ty));
            symbols.for_each(|symbol| {
                finding.label(symbol, heading(symbol), format!("{} is declared here", named(symbol)))
            });
        }
        finding.suggest(self.chain_remedies(&chain));
    }
}
