//! The messages for a class that does not do what inheriting demands of it.

use super::overriding::home;
use super::prose::{count, named, nth, signature};
use super::scala;
use crate::calculus::Ty;
use crate::encode::Env;
use crate::explain::Finding;
use crate::explain::cause::inquiry::Inquiry;
use crate::explain::fixes::{edits, stubs};
use crate::goals::{Duty, Namesake};
use crate::symbols::{ClauseKind, Flags, Symbol, Type};

impl<'a> Inquiry<'_, '_, 'a> {
    pub fn neglected(&mut self, class: Symbol<'a>, duty: &Duty<'a>) -> Finding {
        match *duty {
            Duty::Conforms { member, overridden, found, required } => {
                self.other_result(class, [member, overridden], found, required)
            }
            Duty::Overrides { member, ref namesakes } => self.overrides_nothing(class, member, namesakes),
            Duty::Implements { member, ref namesakes } => self.missing_member(class, member, namesakes),
            Duty::Sets { variable, getter } => self.missing_setter(class, variable, getter),
            Duty::Parentheses { member, overridden } => self.other_parentheses(member, overridden),
            Duty::Stable { member, overridden } => self.unstable_override(member, overridden),
            Duty::Unshadowed { member, inherited } => self.overridden_class(member, inherited),
            Duty::Unrefined { middle, instances } => self.refined_ancestor(class, middle, instances),
            Duty::SelfType { owner, found, required } => self.unmet_self_type(class, owner, found, required),
            Duty::OneInstance { ancestor, instances } => self.conflicting_instances(class, ancestor, instances),
        }
    }

    fn other_result(
        &mut self,
        class: Symbol<'a>,
        [member, overridden]: [Symbol<'a>; 2],
        found: Ty<'a>,
        required: Ty<'a>,
    ) -> Finding {
        let (own, wanted, is_own) = (self.show(found), self.show(required), member.owner() == Some(class));
        let (name, origin) = (named(member), home(overridden));
        let lead = match is_own {
            true => format!("{name} cannot override {name} in {origin}"),
            false => format!("in {}, {name} from {} cannot implement {name} from {origin}", named(class), home(member)),
        };
        let noun = if member.clauses().next().is_some() { "result" } else { "type" };
        let headline = format!("{lead}: its {noun} {own} is not a subtype of {wanted}");
        let label = if is_own { format!("overrides {name} in {origin}") } else { "inherits both".into() };
        let mut finding = self.finding("incompatible-override", self.span, headline, label);
        finding.topic = member.name().into();
        finding.label(member, written_type(member).map_or(signature(member), |it| it.span), format!("this is {own}"));
        let place = written_type(overridden).map_or(signature(overridden), |it| it.span);
        finding.label(overridden, place, format!("in {}, this is {wanted}", named(class)));
        self.retype(&mut finding, member, required);
        self.justify(&mut finding, found, required);
        finding
    }

    fn overrides_nothing(&mut self, class: Symbol<'a>, member: Symbol<'a>, namesakes: &[Namesake<'a>]) -> Finding {
        let lead = format!("{} overrides nothing", named(member));
        let mut finding = self.finding("overrides-nothing", self.span, String::new(), "this says `override`");
        let cause = match self.nearest(namesakes) {
            Some(near) => {
                finding.label(near.symbol, signature(near.symbol), format!("the nearest, in {}", home(near.symbol)));
                self.near_miss(&mut finding, [member, near.symbol], near, "its")
            }
            None => {
                let inherited: Vec<_> = self.judge.encoder.resolver.linearization(class).classes().skip(1).collect();
                let inherited = inherited.into_iter().flat_map(Symbol::declarations);
                let alike = inherited
                    .filter(|it| it.as_term().is_some() && it.is_inherited() && are_alike(it.name(), member.name()));
                if let Some(meant) = alike.min_by_key(|it| it.name().len().abs_diff(member.name().len())) {
                    finding.label(meant, signature(meant), format!("{} has one with a similar name", home(meant)));
                    finding.suggest(edits::replace(
                        member.unit,
                        self.span,
                        meant.name(),
                        &format!("rename it to {}", named(meant)),
                    ));
                }
                format!("no parent of {} has a member of that name", named(class))
            }
        };
        finding.suggest(edits::drop_override(member));
        finding.diagnostic.message = format!("{lead}: {cause}");
        finding
    }

    fn missing_member(&mut self, class: Symbol<'a>, member: Symbol<'a>, namesakes: &[Namesake<'a>]) -> Finding {
        let lead = match member.owner() == Some(class) {
            true => format!("{} does not define its member {}", named(class), named(member)),
            false => format!("{} does not implement {} from {}", named(class), named(member), home(member)),
        };
        let mut finding = self.finding("missing-member", self.span, lead, "this is not abstract");
        finding.topic = member.name().into();
        finding.label(member, signature(member), "declared here, with no definition");
        if let Some(near) = self.nearest(namesakes) {
            let whose =
                if near.symbol.owner() == Some(class) { "its own".into() } else { format!("{}'s", home(near.symbol)) };
            let cause = self.near_miss(&mut finding, [near.symbol, member], near, "the");
            finding.diagnostic.message += &format!(": in {whose} {}, {cause}", named(member));
        } else {
            let is_meant = |it: &Symbol<'a>| {
                it.as_term().is_some() && it.name() != member.name() && are_alike(it.name(), member.name())
            };
            if let Some(meant) = class.declarations().find(is_meant) {
                let span = meant.def().name.span;
                finding.label(meant, span, "this has a similar name");
                finding.suggest(edits::replace(
                    meant.unit,
                    span,
                    member.name(),
                    &format!("rename {} to {}", named(meant), named(member)),
                ));
            }
            finding.note("a class that has instances must define every member that it declares or inherits");
            let encoder = &mut self.judge.encoder;
            let this = encoder.this(&Env::of(class.unit), class);
            finding.suggest(stubs::stub(encoder, this, member).and_then(|stub| edits::add_member(class, &stub)));
        }
        finding
    }

    fn missing_setter(&self, class: Symbol<'a>, variable: Symbol<'a>, getter: Symbol<'a>) -> Finding {
        let headline =
            format!("{} does not implement the setter of {} from {}", named(class), named(variable), home(variable));
        let mut finding = self.finding("missing-setter", self.span, headline, "this is not abstract");
        finding.topic = format!("{}_=", variable.name());
        finding.label(variable, signature(variable), "declared as a `var`");
        finding.label(getter, signature(getter), "this is not a `var` of the same type");
        finding.note(format!("an abstract `var` stands for two methods, {} and `{}`", named(variable), finding.topic));
        finding.suggest(edits::make_var(getter));
        finding.suggest(edits::make_val(variable));
        finding
    }

    fn other_parentheses(&self, member: Symbol<'a>, overridden: Symbol<'a>) -> Finding {
        let has = |it: Symbol<'a>| if it.clauses().next().is_some() { "has `()`" } else { "has no `()`" };
        let headline = format!(
            "{} {}, but the one that it overrides in {} {}",
            named(member),
            has(member),
            home(overridden),
            has(overridden)
        );
        let mut finding = self.finding("override-parentheses", self.span, headline, format!("this {}", has(member)));
        finding.label(overridden, signature(overridden), format!("this {}", has(overridden)));
        finding.note("an empty list of parameters is part of a signature, unless Java or Scala 2 declares the member");
        finding.suggest(edits::toggle_parentheses(member));
        finding.suggest(edits::toggle_parentheses(overridden));
        finding
    }

    fn unstable_override(&self, member: Symbol<'a>, overridden: Symbol<'a>) -> Finding {
        let headline = format!("{} overrides a `val` in {}, so it must be one too", named(member), home(overridden));
        let mut finding = self.finding("unstable-override", self.span, headline, "this may be another value each time");
        finding.label(overridden, signature(overridden), "declared as a `val`");
        finding.note("a type may depend on a `val`, and so relies on it never to change");
        finding.suggest(edits::make_val(member).or_else(|| edits::make_stable(member)));
        finding
    }

    fn overridden_class(&self, member: Symbol<'a>, inherited: Symbol<'a>) -> Finding {
        let headline =
            format!("{} has the name of a class in {}, which nothing can override", named(member), home(inherited));
        let mut finding = self.finding("overridden-class", self.span, headline, "declared again here");
        finding.label(inherited, signature(inherited), "the inherited class");
        finding.note("the parent makes instances of its own class, and those would not have the new type");
        finding.diagnostic.help = Some("give it another name, or declare an abstract type in the parent".into());
        finding
    }

    fn refined_ancestor(&mut self, class: Symbol<'a>, middle: Symbol<'a>, [fixed, other]: [Ty<'a>; 2]) -> Finding {
        let (own, wanted) = (self.show(fixed), self.show(other));
        let headline = format!("{} inherits {wanted}, but {} makes it only {own}", named(class), named(middle));
        let mut finding = self.finding("refined-ancestor", self.span, headline, "its parents disagree");
        finding.label(middle, signature(middle), format!("this extends {own}"));
        finding.note(match middle.is(Flags::CASE) {
            true => "a pattern takes the type arguments of a case class from those of its ancestors, so a subclass cannot narrow them",
            false => "the superclass passes the arguments of that ancestor's constructor, so a subclass cannot narrow their types",
        });
        finding.diagnostic.reasons.extend(self.chain(fixed, other).reasons);
        finding.diagnostic.help = Some(format!("give {} type arguments that make it {wanted}", named(middle)));
        finding
    }

    /// The namesake with the fewest parameters that differ.
    fn nearest<'n>(&self, namesakes: &'n [Namesake<'a>]) -> Option<&'n Namesake<'a>> {
        let distance = |it: &&Namesake<'a>| {
            it.pairing.as_ref().map_or(usize::MAX, |it| it.params.iter().filter(|[own, other]| own != other).count())
        };
        namesakes.iter().min_by_key(distance)
    }

    /// Says how a member's parameters differ from those of the one that it was to override.
    fn near_miss(
        &mut self,
        finding: &mut Finding,
        [member, other]: [Symbol<'a>; 2],
        near: &Namesake<'a>,
        article: &str,
    ) -> String {
        let params = near.pairing.iter().flat_map(|pairing| &pairing.params).copied().enumerate();
        let params: Vec<_> = params.collect();
        let Some(&(place, [own, wanted])) =
            params.iter().find(|(_, [own, wanted])| self.fails(*own, *wanted) || self.fails(*wanted, *own))
        else {
            finding.label(member, signature(member), format!("this takes {}", lists(member)));
            finding.note("an override has the same lists of parameters as the member that it overrides");
            return format!("it takes {}, and the one in {} takes {}", lists(member), home(other), lists(other));
        };
        let (found, required) = (self.show(own), self.show(wanted));
        finding.note("the parameters of an override have exactly the types of the overridden ones; any other type, wider or narrower, makes an overload");
        let param = member.value_params().nth(place).filter(|_| member.value_params().count() == params.len());
        if let Some(param) = param {
            finding.label(
                param,
                written_type(param).map_or(param.def().span, |it| it.span),
                format!("{required} is needed here"),
            );
            self.retype(finding, param, wanted);
        }
        let which = param
            .filter(|it| !it.name().is_empty())
            .map_or_else(|| nth(place, params.len(), "parameter"), |it| format!("parameter {}", named(it)));
        format!("{article} {which} has the type {found}, where {} has {required}", home(other))
    }

    fn retype(&mut self, finding: &mut Finding, term: Symbol<'a>, ty: Ty<'a>) {
        let text = scala::ty(&self.judge.encoder, ty);
        let title = format!("give {} the type `{text}`", named(term));
        finding.suggest(written_type(term).and_then(|written| edits::replace(term.unit, written.span, &text, &title)));
    }

    fn unmet_self_type(&mut self, class: Symbol<'a>, owner: Symbol<'a>, found: Ty<'a>, required: Ty<'a>) -> Finding {
        let wanted = self.show(required);
        let headline = match class == owner {
            true => format!("{} cannot be instantiated alone: its self type requires {wanted}", named(class)),
            false => format!("{} extends {}, whose self type requires {wanted}", named(class), named(owner)),
        };
        let mut finding =
            self.finding("unmet-self-type", self.span, headline, format!("this is not a subtype of {wanted}"));
        finding.topic = owner.name().into();
        if let Some(written) = owner.as_class().and_then(|template| template.self_type.as_deref()) {
            finding.label(owner, written.span, "the self type");
        }
        let own = self.bound_of(found, true).filter(|_| self.judge.encoder.is_singleton(found)).unwrap_or(found);
        finding.diagnostic.reasons.extend(self.chain(own, required).reasons);
        finding.diagnostic.help = Some(format!("mix in {wanted}, or in a trait repeat the self type"));
        finding
    }

    fn conflicting_instances(&mut self, class: Symbol<'a>, ancestor: Symbol<'a>, instances: [Ty<'a>; 2]) -> Finding {
        let [later, earlier] = instances.map(|instance| self.show(instance));
        let headline = format!("{} inherits both {earlier} and {later}", named(class));
        let mut finding = self.finding("conflicting-parents", self.span, headline, "its parents disagree");
        finding.label(ancestor, signature(ancestor), "a parameter with neither `+` nor `-` is invariant");
        finding.note(format!("no value is two instances of {} that differ in an invariant argument", named(ancestor)));
        finding
    }
}

fn written_type(term: Symbol<'_>) -> Option<&Type> {
    term.as_term()?.result.as_ref()
}

/// `1 type parameter, then 2 parameters`
fn lists(method: Symbol<'_>) -> String {
    let noun = |kind| match kind {
        ClauseKind::Types => "type parameter",
        ClauseKind::Values => "parameter",
        ClauseKind::Implicits => "implicit parameter",
    };
    let bounds = method.type_params().filter_map(Symbol::as_type).map(|param| param.context_bounds.len()).sum();
    let clauses = method.clauses().map(|(_, clause)| count(clause.params.len(), noun(clause.kind)));
    let lists: Vec<_> = clauses.chain((bounds > 0).then(|| count(bounds, "context bound"))).collect();
    if lists.is_empty() { "no parameters".into() } else { lists.join(", then ") }
}

/// Whether one name could be a slip for the other.
fn are_alike(name: &str, other: &str) -> bool {
    let [name, other] = [name, other].map(str::to_lowercase);
    let is_extended = name.len().min(other.len()) > 2 && (name.starts_with(&other) || other.starts_with(&name));
    is_extended || strsim::damerau_levenshtein(&name, &other) <= name.len() / 4
}
