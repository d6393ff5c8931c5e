//! The messages for what is written where Scala does not allow it, whatever the bounds are.

use super::prose::{count, heading, named, quoted, signature};
use crate::calculus::Ty;
use crate::explain::Finding;
use crate::explain::cause::inquiry::Inquiry;
use crate::explain::fixes::edits;
use crate::goals::Flaw;
use crate::source::Span;
use crate::symbols::{Symbol, TermForm};

impl<'a> Inquiry<'_, '_, 'a> {
    pub fn flawed(&mut self, flaw: Flaw<'a>) -> Finding {
        match flaw {
            Flaw::AnyKinded(ty) => self.any_kinded(ty, self.span, "a complete type is needed here"),
            Flaw::WildAlias { param, place, is_repeated } => self.wild_alias(param, place, is_repeated),
            Flaw::Unstable(term) => self.unstable(term),
            Flaw::AbstractPrefix(prefix) => self.abstract_prefix(prefix),
            Flaw::Underivable { class, type_class } => self.underivable(class, type_class),
        }
    }

    pub fn any_kinded(&self, ty: Ty<'a>, span: Span, demand: &str) -> Finding {
        let given = self.show(ty);
        let headline = format!("{given} may be of any kind, but {demand}");
        let mut finding = self.finding("unfixed-kind", span, headline, "this may be a type constructor");
        finding.note("`AnyKind` is above `List` and `Map` as well as `Int`, and no value has those for its type");
        finding.note("what is bounded by it can only be passed to a parameter that is bounded by it too");
        if let Some(declared) = self.symbol(ty) {
            finding.label(declared, heading(declared), "declared here");
            finding.suggest(edits::drop_bound(declared, true));
        }
        finding
    }

    fn wild_alias(&self, param: Symbol<'a>, place: Span, is_repeated: bool) -> Finding {
        let (alias, name) = (param.binder().map_or("this type lambda".into(), named), named(param));
        let (how, label) = match is_repeated {
            true => ("more than once", "used again here"),
            false => ("other than as an argument of its outermost class", "a wildcard here would mean something else"),
        };
        let headline = format!("{alias} cannot have a wildcard for {name}, since it uses {name} {how}");
        let mut finding = self.finding("unreducible-wildcard", self.span, headline, "");
        finding.label(param, place, label);
        finding.note("an alias is replaced with its definition, and the wildcard takes the place of its parameter");
        finding.note(match is_repeated {
            true => "two wildcards may be different types, and Scala 3 cannot say that they are one",
            false => "a wildcard belongs to the nearest class, so `List[Set[?]]` is not a `List[Set[X]]` for one `X`",
        });
        finding.diagnostic.help = Some("name the argument with a type parameter, or write the definition out".into());
        finding
    }

    fn unstable(&self, term: Symbol<'a>) -> Finding {
        let what = match term.as_term().map(|term| term.form) {
            Some(TermForm::Var) => "a `var`",
            Some(TermForm::Def) => "a method",
            _ => "passed by name",
        };
        let headline = format!("{} is {what}, so a type cannot depend on it", named(term));
        let mut finding = self.finding("unstable-path", self.span, headline, "this may be another value each time");
        finding.label(term, signature(term), "declared here");
        finding.note("a path leads only through objects, `val`s and parameters that are passed by value");
        finding.suggest(edits::make_val(term).or_else(|| edits::make_stable(term)));
        finding
    }

    fn abstract_prefix(&self, prefix: Symbol<'a>) -> Finding {
        let headline = format!("{} is abstract, so no member can be projected from it", named(prefix));
        let mut finding = self.finding("abstract-projection", self.span, headline, "a class is needed before `#`");
        finding.label(prefix, heading(prefix), "declared here");
        finding.note(format!("{} may stand for a type whose members have crossed bounds", named(prefix)));
        let value = quoted(&format!("x: {}", prefix.name()));
        finding.diagnostic.help = Some(format!("select the member from a value {value}, or use a match type"));
        finding
    }

    fn underivable(&self, class: Symbol<'a>, type_class: Symbol<'a>) -> Finding {
        let params: Vec<_> = type_class.type_params().collect();
        let (cause, reason) = match params[..] {
            [param] if param.clause().is_none() => (
                format!("a parameter of {} is a type constructor", named(class)),
                "the instance asks for one of each parameter of the class, so those must be complete types",
            ),
            [param] => (
                format!("the last parameters of {} are not of the kinds that {} takes", named(class), named(param)),
                "the last parameters of the class are lined up with those of the type class's parameter",
            ),
            _ => (
                format!("it has {}", count(params.len(), "type parameter")),
                "a type class has one parameter, which stands for the class that derives it",
            ),
        };
        let headline = format!("{} cannot derive {}: {cause}", named(class), named(type_class));
        let mut finding = self.finding("cannot-derive", self.span, headline, "");
        finding.label(type_class, signature(type_class), "the type class");
        finding.label(class, signature(class), "the class");
        finding.note(reason);
        finding.diagnostic.help = Some("write the instance as a `given` in the companion".into());
        finding
    }
}
