//! A value or method overrides the inherited namesakes whose parameters have the same types, and its own type must
//! be below theirs. One that says `override` must have such a namesake.

use super::type_overrides::overriding_owner;
use super::{Claim, Collector, Duty, Namesake, Question, Site};
use crate::calculus::Judgment;
use crate::encode::{Gap, Pairing, Reason};
use crate::source::Span;
use crate::symbols::{Flags, Namespace, Provenance, Symbol, TermForm};

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn raise_term_overrides(&mut self, member: Symbol<'a>) {
        let Some(class) = overriding_owner(member).filter(|_| is_overridable(member)) else { return };
        let (span, says_so) = (member.def().name.span, member.is(Flags::OVERRIDE));
        let mut ancestors = self.ancestors(class);
        ancestors.retain(|&it| it != class && (says_so || !is_root(it)));
        let inherited = namesakes_in(&ancestors, member.name());
        if inherited.is_empty() && !says_so {
            return;
        }
        let this = self.encoder.this(&self.env, class);
        let (mut overridden, mut others) = (Vec::<Symbol<'a>>::new(), Vec::new());
        for symbol in inherited {
            // What a nearer one overrides has been checked there, and a class has only one with these parameters.
            let resolver = &mut self.encoder.resolver;
            if overridden.iter().any(|&nearer| nearer.owner() == symbol.owner() || resolver.overrides(nearer, symbol)) {
                continue;
            }
            match self.encoder.pair(this, [member, symbol]) {
                Some(pairing) if self.encoder.sameness(&pairing).is_none() => {
                    others.retain(|other: &Namesake<'a>| other.symbol.owner() != symbol.owner());
                    overridden.push(symbol);
                    self.raise_conformance(span, class, [member, symbol], &pairing);
                    self.raise_parentheses(class, member, symbol);
                    self.raise_stability(class, member, symbol);
                }
                pairing => others.push(Namesake { symbol, pairing }),
            }
        }
        for Namesake { symbol, pairing } in &others {
            pairing.iter().for_each(|pairing| self.raise_conformance(span, class, [member, *symbol], pairing));
        }
        if says_so && overridden.is_empty() {
            self.raise_overriding(class, member, others);
        }
    }

    /// The goal on the two results, provided that the parameters agree.
    pub(super) fn raise_conformance(
        &mut self,
        span: Span,
        class: Symbol<'a>,
        [member, overridden]: [Symbol<'a>; 2],
        pairing: &Pairing<'a>,
    ) {
        let Some([found, required]) = pairing.results else { return };
        let judgment = Judgment::Subtype(found, required);
        let question =
            self.encoder.sameness(pairing).map_or(Question::Ask(judgment), |it| Question::Provided(it, judgment));
        self.raise_duty(span, class, Duty::Conforms { member, overridden, found, required }, question);
    }

    /// `def next` and `def next()` are one only if Java, Scala 2 or `Any` has declared the member.
    fn raise_parentheses(&mut self, class: Symbol<'a>, member: Symbol<'a>, overridden: Symbol<'a>) {
        let lists =
            [member, overridden].map(|it| it.clauses().map(|(_, clause)| clause.params.len()).collect::<Vec<_>>());
        if !matches!((&lists[0][..], &lists[1][..]), ([], [0]) | ([0], [])) {
            return;
        }
        let is_strict = |it: &Symbol<'a>| {
            it.unit.provenance == Provenance::Checked && !it.is_java() && !it.owner().is_some_and(is_root)
        };
        if namesakes_in(&self.ancestors(class), member.name()).iter().all(is_strict) {
            let question = match self.encoder.resolver.linearization(class).open {
                true => Question::Open(Gap::of(Reason::UnresolvedParent, class.name())),
                false => Question::Refuted,
            };
            self.raise_duty(member.def().name.span, class, Duty::Parentheses { member, overridden }, question);
        }
    }

    /// A path may lead through a `val`, so what overrides one cannot change. An annotation may vouch for a method.
    fn raise_stability(&mut self, class: Symbol<'a>, member: Symbol<'a>, overridden: Symbol<'a>) {
        let form = |it: Symbol<'a>| it.as_term().filter(|_| !it.is(Flags::GIVEN)).map(|term| term.form);
        if let (Some(TermForm::Def | TermForm::Var), Some(TermForm::Val)) = (form(member), form(overridden))
            && member.def().annotations.is_empty()
        {
            self.raise_duty(member.def().name.span, class, Duty::Stable { member, overridden }, Question::Refuted);
        }
    }

    /// That one of some namesakes has the right parameters, where none evidently does.
    pub(super) fn one_of(&self, namesakes: &[Namesake<'a>]) -> Question<'a> {
        let judgments: Vec<_> = namesakes.iter().filter_map(|it| self.encoder.sameness(it.pairing.as_ref()?)).collect();
        if judgments.is_empty() { Question::Refuted } else { Question::OneOf(judgments) }
    }

    pub(super) fn raise_duty(&mut self, span: Span, class: Symbol<'a>, duty: Duty<'a>, question: Question<'a>) {
        let site = Site::of(class.as_class().map_or(class.def().owner, |template| template.body));
        self.raise(span, site, Claim::Inherits { class, duty }, question, None);
    }

    /// A class and its ancestors, with those that it has without naming them.
    pub(super) fn ancestors(&mut self, class: Symbol<'a>) -> Vec<Symbol<'a>> {
        let resolver = &mut self.encoder.resolver;
        let mut all: Vec<_> = resolver.linearization(class).classes().collect();
        let is_product = all.iter().any(|it| it.is(Flags::CASE));
        let implied = [("scala", "Product"), ("scala", "Equals"), ("java.lang", "Object"), ("scala", "Any")];
        for (package, name) in implied.into_iter().skip(if is_product { 0 } else { 2 }) {
            let ancestor = resolver.standard(package, name, Namespace::Types);
            all.extend(ancestor.filter(|ancestor| !all.contains(ancestor)));
        }
        all
    }

    /// A member may also override one of its class's self type, or be the setter of an inherited variable.
    fn raise_overriding(&mut self, class: Symbol<'a>, member: Symbol<'a>, mut namesakes: Vec<Namesake<'a>>) {
        let (span, this) = (member.def().name.span, self.encoder.this(&self.env, class));
        let own = self.ancestors(class);
        let required = self.encoder.resolver.classes_of_this(class);
        let mut ancestors: Vec<_> = required.known.iter().flat_map(|&it| self.ancestors(it)).collect();
        if sets_a_variable(&ancestors, member.name()) {
            return;
        }
        ancestors.retain(|it| !own.contains(it));
        for symbol in namesakes_in(&ancestors, member.name()) {
            match self.encoder.pair(this, [member, symbol]) {
                Some(pairing) if self.encoder.sameness(&pairing).is_none() => return,
                pairing => namesakes.push(Namesake { symbol, pairing }),
            }
        }
        let is_open = self.encoder.resolver.members(&required, member.name(), Namespace::Terms).open;
        let question = match is_open {
            true => Question::Open(Gap::of(Reason::UnresolvedParent, class.name())),
            false => self.one_of(&namesakes),
        };
        self.raise_duty(span, class, Duty::Overrides { member, namesakes }, question);
    }
}

/// The compiler defines these classes itself, and not quite as they are declared.
pub fn is_root(class: Symbol<'_>) -> bool {
    class.is_named("java.lang", "Object") || matches!(class.standard_name(), Some("Any" | "AnyRef" | "AnyVal"))
}

/// The members of some classes that have a name, and take part in overriding.
pub fn namesakes_in<'a>(classes: &[Symbol<'a>], name: &'a str) -> Vec<Symbol<'a>> {
    let declared = classes.iter().flat_map(|&class| {
        let in_body = class.as_class().into_iter().flat_map(move |it| class.unit.table.declared(it.body, name));
        class.value_params().filter(move |field| field.name() == name).chain(in_body.map(move |id| class.sibling(id)))
    });
    declared.filter(|&member| is_overridable(member)).collect()
}

/// A constructor is not, and neither is a field of Java's.
pub fn is_overridable(member: Symbol<'_>) -> bool {
    let is_term = match member.as_term() {
        Some(term) => term.form == TermForm::Def || !member.is_java(),
        None => member.is_object() && !member.is_java(),
    };
    is_term && member.is_inherited() && !matches!(member.name(), "" | "this")
}

/// Whether a name is `x_=`, for a variable `x` of one of some classes.
pub fn sets_a_variable<'a>(classes: &[Symbol<'a>], name: &'a str) -> bool {
    let variables = name.strip_suffix("_=").map(|variable| namesakes_in(classes, variable)).unwrap_or_default();
    variables.iter().any(|it| it.as_term().is_some_and(|term| term.form == TermForm::Var))
}
