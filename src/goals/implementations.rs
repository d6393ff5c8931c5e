//! A class that has instances needs a definition for each abstract value and method, with the same parameters.

use rustc_hash::FxHashMap;

use super::term_overrides::{is_overridable, is_root, namesakes_in, sets_a_variable};
use super::{Collector, Duty, Namesake, Question, head_span};
use crate::calculus::Judgment;
use crate::encode::{Denotation, Env, Gap, Reason, may_be_generated};
use crate::symbols::{ClassForm, Flags, Namespace, Symbol, TermForm, TypeKind};

/// Whether a definition evidently implements an abstract member of one of its own class's ancestors
pub type Memo<'a> = FxHashMap<[Symbol<'a>; 2], bool>;

/// What the compiler defines in a case class or an enum
const OF_PRODUCTS: [&str; 4] = ["canEqual", "productArity", "productElement", "fromProduct"];

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn raise_implementations(&mut self, class: Symbol<'a>) {
        let resolver = &mut self.encoder.resolver;
        let linearization = resolver.linearization(class);
        // A concrete superclass has implemented all that it has. As the first parent, it has the rest of the order.
        let complete =
            linearization.classes().skip(1).find(|it| it.has_form(ClassForm::Class) && !it.is(Flags::ABSTRACT));
        let end = complete.filter(|complete| resolver.parents(class).known.first() == Some(complete));
        let owners = linearization.classes().take_while(|&owner| Some(owner) != end);
        let mut members: Vec<_> = owners.flat_map(Symbol::declarations).filter(|&it| is_abstract(it)).collect();
        members.retain(|it| complete.zip(it.owner()).is_none_or(|(done, owner)| !resolver.derives_from(done, owner)));
        if members.is_empty() {
            return;
        }
        let ancestors = self.ancestors(class);
        members.into_iter().for_each(|it| self.raise_implementation(class, &ancestors, it, linearization.open));
    }

    fn raise_implementation(&mut self, class: Symbol<'a>, ancestors: &[Symbol<'a>], member: Symbol<'a>, is_open: bool) {
        if is_supplied(ancestors, member) {
            return;
        }
        let mut definitions = namesakes_in(ancestors, member.name());
        definitions.retain(|&it| !is_abstract(it));
        if is_variable(member) && !is_open {
            self.raise_setter(class, ancestors, member, &definitions);
        }
        if definitions.iter().any(|&definition| self.implements_at_home([definition, member])) {
            return;
        }
        let (span, this, mut namesakes) = (head_span(class), self.encoder.this(&self.env, class), Vec::new());
        for symbol in definitions {
            match self.encoder.pair(this, [symbol, member]) {
                Some(pairing) if self.encoder.sameness(&pairing).is_none() => {
                    // One of the class's own has this goal already, and any other that comes first meets the member here.
                    if symbol.owner() != Some(class) && namesakes.is_empty() && !is_open {
                        self.raise_conformance(span, class, [symbol, member], &pairing);
                    }
                    return;
                }
                pairing => namesakes.push(Namesake { symbol, pairing }),
            }
        }
        // An only candidate meets the member here too, provided that their parameters prove to be the same.
        if let [Namesake { symbol, pairing: Some(pairing) }] = &namesakes[..]
            && symbol.owner() != Some(class)
            && !is_open
        {
            self.raise_conformance(span, class, [*symbol, member], pairing);
        }
        if self.raise_forwarded(class, ancestors, member) {
            return;
        }
        let question = match is_open {
            true => Question::Open(Gap::of(Reason::UnresolvedParent, class.name())),
            false => self.one_of(&namesakes),
        };
        self.raise_duty(span, class, Duty::Implements { member, namesakes }, question);
    }

    /// An abstract `var x: T` asks for `x_=(T)` too. Unless that is written out, only a `var` of the same type has it.
    fn raise_setter(
        &mut self,
        class: Symbol<'a>,
        ancestors: &[Symbol<'a>],
        variable: Symbol<'a>,
        getters: &[Symbol<'a>],
    ) {
        let setter = self.encoder.store.name(&format!("{}_=", variable.name()));
        let &[getter] = getters else { return };
        // The table does not say whether the variable of a pattern is a `var`.
        let is_of_a_pattern = getter.as_term().is_some_and(|term| term.result.is_none() && term.initializer.is_none());
        if is_of_a_pattern || namesakes_in(ancestors, setter).into_iter().any(|it| !is_abstract(it)) {
            return;
        }
        let this = self.encoder.this(&self.env, class);
        let question = match self.encoder.pair(this, [getter, variable]).map(|pairing| pairing.results) {
            Some(Some([found, required])) if is_variable(getter) => Question::Ask(Judgment::Subtype(required, found)),
            Some(_) if !is_variable(getter) => Question::Refuted,
            _ => return,
        };
        self.raise_duty(head_span(class), class, Duty::Sets { variable, getter }, question);
    }

    /// An export defines a forwarder with the signature of what it names. Tells whether one implements the member.
    fn raise_forwarded(&mut self, class: Symbol<'a>, ancestors: &[Symbol<'a>], member: Symbol<'a>) -> bool {
        let this = self.encoder.this(&self.env, class);
        for &exporter in ancestors {
            let Some(meaning) = self.encoder.resolver.exported_by(exporter, member.name()) else { continue };
            let env = Env::of(exporter.unit).with_this(exporter, this);
            let Denotation::Members(found) = self.encoder.reach(&env, meaning, Namespace::Terms) else { continue };
            for &target in found.symbols.iter().filter(|it| it.as_term().is_some() && found.doubt.is_none()) {
                let pairing = self.encoder.pair_in(this, [target, member], |encoder| {
                    [encoder.seen_from(found.prefix, target), encoder.seen_from(Some(this), member)]
                });
                let Some(mut pairing) = pairing.filter(|it| self.encoder.sameness(it).is_none()) else { continue };
                // The forwarder of a value has its singleton type.
                if let Some([own, _]) = pairing.results.as_mut().filter(|_| target.is_stable()) {
                    let value = self.encoder.term(&env, found.prefix, target);
                    *own = self.encoder.as_proper(&value);
                }
                // It has the types that all namesakes and refinements of the prefix give it.
                let bases = found.prefix.map(|prefix| self.encoder.bases(prefix)).unwrap_or_default();
                let is_refined = self.encoder.refinements_of(&bases, found.name, Namespace::Terms).next().is_some();
                if let Some([own, _]) = pairing.results.as_mut().filter(|_| is_refined || bases.instances.len() > 1) {
                    *own = self.encoder.guessed_type(*own, Some(&Gap::of(Reason::Exported, member.name())));
                }
                self.raise_conformance(head_span(class), class, [target, member], &pairing);
                return true;
            }
        }
        false
    }

    /// What holds in the definition's own class holds in all its subclasses.
    fn implements_at_home(&mut self, members @ [definition, member]: [Symbol<'a>; 2]) -> bool {
        if let Some(&known) = self.implementations.get(&members) {
            return known;
        }
        let home = definition.owner().filter(|_| self.encoder.resolver.overrides(definition, member));
        let this = home.map(|home| self.encoder.this(&Env::of(home.unit), home));
        let pairing = this.and_then(|this| self.encoder.pair(this, members));
        let is_evident = pairing.is_some_and(|pairing| self.encoder.sameness(&pairing).is_none());
        *self.implementations.entry(members).or_insert(is_evident)
    }
}

fn is_variable(member: Symbol<'_>) -> bool {
    member.as_term().is_some_and(|term| term.form == TermForm::Var)
}

pub fn is_abstract(member: Symbol<'_>) -> bool {
    let is_native = || {
        member.def().annotations.iter().any(|it| matches!(&it.kind, TypeKind::Name(path) if path.segments.last().is_some_and(|last| last.name == "native")))
    };
    // A field has no right side, and neither has the variable of a pattern.
    let lacks_a_right_side = member.as_term().is_some_and(|term| {
        term.initializer.is_none() && (term.result.is_some() || term.form == TermForm::Def) && member.binder().is_none()
    });
    lacks_a_right_side && is_overridable(member) && !is_native() && !member.owner().is_some_and(is_root)
}

/// Whether the compiler defines an abstract member by itself.
fn is_supplied<'a>(ancestors: &[Symbol<'a>], member: Symbol<'a>) -> bool {
    let name = member.name();
    let is_product = |class: Symbol<'a>| {
        class.companion().into_iter().chain([class]).any(|it| it.is(Flags::CASE) || it.is(Flags::ENUM))
    };
    name.contains('$')
        || sets_a_variable(ancestors, name)
        || ancestors
            .iter()
            .any(|&class| OF_PRODUCTS.contains(&name) && is_product(class) || may_be_generated(class, name))
}
