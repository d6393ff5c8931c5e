//! What Scala demands of a file, with a module for each sort of obligation. Knows neither how a goal is solved
//! nor what might excuse it.

mod obligation;

mod application;
mod calls;
mod derivations;
mod paths;
mod wild_aliases;
mod written;

mod cycles;
mod implementations;
mod instantiation;
mod meetings;
mod method_overrides;
mod parents;
mod private_access;
mod term_overrides;
mod type_overrides;
mod variance;

use std::ops::Range;
use std::rc::Rc;

pub use self::method_overrides::same_arities;
pub use self::obligation::{
    Argument, Claim, Duty, Exposure, Flaw, Namesake, Obligation, Purpose, Question, Setting, Site,
};
use crate::encode::{Encoder, Env, Gap};
use crate::infer::Typing;
use crate::source::Span;
use crate::symbols::{
    Class, ClassForm, DefId, DefKind, Flags, Symbol, Term, TypeDef, TypeForm, TypeKind, Unit, Use, UseKind,
};

#[derive(Default)]
pub struct Goals<'a> {
    /// In source order
    pub obligations: Vec<Obligation<'a>>,
    /// What is left of it once its demands have become obligations
    pub typing: Typing<'a>,
}

/// One of so many equal shares of a file's definitions and uses.
#[derive(Clone, Copy)]
pub struct Part {
    pub number: usize,
    pub count: usize,
}

impl Part {
    pub const WHOLE: Self = Self { number: 0, count: 1 };

    pub fn of(self, length: usize) -> Range<usize> {
        let share = length.div_ceil(self.count);
        length.min(self.number * share)..length.min((self.number + 1) * share)
    }
}

/// Goes through a file, and gathers its goals.
struct Collector<'e, 's, 'a> {
    encoder: &'e mut Encoder<'s, 'a>,
    unit: &'a Unit,
    /// The file's own point of view
    env: Env<'a>,
    goals: Goals<'a>,
    cycles: cycles::Ledger<'a>,
    implementations: implementations::Memo<'a>,
}

impl<'a> Goals<'a> {
    pub fn of(encoder: &mut Encoder<'_, 'a>, unit: &'a Unit, part: Part, mut typing: Typing<'a>) -> Self {
        let (goals, cycles, implementations) = Default::default();
        let mut collector = Collector { encoder, unit, env: Env::of(unit), goals, cycles, implementations };
        let symbols = part.of(unit.table.defs.len()).map(|id| unit.symbol(DefId(id as u32)));
        let mut symbols: Vec<_> = symbols.filter(|symbol| !symbol.is(Flags::SYNTHETIC)).collect();
        symbols.sort_by_cached_key(|symbol| symbol.def().span.start);
        // Cycles first, so that each is reported where it begins, whatever else reaches it.
        symbols.iter().for_each(|&symbol| collector.raise_cycles(symbol));
        for symbol in symbols {
            match &symbol.def().kind {
                DefKind::Class(class) => collector.raise_in_class(symbol, class),
                DefKind::Type(def) => collector.raise_in_type(symbol, def),
                DefKind::Term(term) => collector.raise_in_term(symbol, term),
            }
            collector.raise_variance(symbol);
        }
        unit.table.uses[part.of(unit.table.uses.len())].iter().for_each(|used| collector.raise_in_use(used));
        typing.instantiations.iter().for_each(|call| collector.raise_type_arguments(call));
        typing.demands.drain(..).for_each(|demand| collector.raise_demand(demand));
        collector.goals.typing = typing;
        collector.goals.obligations.sort_by_cached_key(|obligation| obligation.span.start);
        collector.goals
    }
}

impl<'a> Collector<'_, '_, 'a> {
    fn raise_in_class(&mut self, symbol: Symbol<'a>, class: &'a Class) {
        let site = Site::of(symbol.def().owner);
        match (class.form, &class.parents[..]) {
            // A refinement's parent is read with the type that it is part of.
            (ClassForm::Refinement, _) => return,
            // With no constructor call and no other parent, there is nothing to infer its arguments from.
            (ClassForm::Trait, [parent]) => _ = self.walk_proper(site, parent),
            (_, parents) => parents.iter().for_each(|parent| drop(self.walk(site, parent))),
        }
        class.self_type.iter().for_each(|self_type| drop(self.walk_proper(site, self_type)));
        if !symbol.is_object() {
            self.raise_type_overrides(symbol);
        } else {
            self.raise_term_overrides(symbol);
        }
        self.raise_self_types(symbol);
        let site = Site { under_test: Some(symbol), ..Site::of(class.body) };
        self.raise_mixin_cycles(site, symbol);
        self.raise_inherited_conflicts(site, symbol);
        self.raise_meetings(symbol);
        self.raise_fixed_ancestors(symbol);
        class.derives.iter().for_each(|derived| self.raise_derivation(symbol, derived));
        let is_concrete = class.form == ClassForm::Class && !symbol.is(Flags::ABSTRACT);
        if is_concrete || symbol.is_object() || class.form == ClassForm::Anonymous {
            self.raise_instantiation(site, symbol);
            self.raise_implementations(symbol);
            self.raise_base_instances(symbol);
            self.raise_case_ancestors(symbol);
        }
    }

    fn raise_in_type(&mut self, symbol: Symbol<'a>, def: &'a TypeDef) {
        if let (Some(alias), Some(bound), TypeForm::Member) = (&def.alias, &def.upper, def.form) {
            self.raise_match_bound(Site::of(symbol.def().owner), alias, bound);
        }
        let site = Site::of(symbol.def().owner);
        for written in def.sides() {
            let value = self.walk(site, written);
            // An opaque type cannot hide that it takes parameters.
            if def.form == TypeForm::Opaque && matches!(written.kind, TypeKind::Name(_)) {
                self.require_applied(site, written, &value);
            }
        }
        def.context_bounds.iter().for_each(|bound| self.raise_context_bound(site, symbol, bound));
        self.raise_opaque_bounds(site, symbol);
        self.raise_top_level_bounds(site, symbol);
        self.raise_type_overrides(symbol);
    }

    fn raise_in_term(&mut self, symbol: Symbol<'a>, term: &'a Term) {
        let scope = term.result.as_ref().and_then(|written| self.unit.table.scope_of(written));
        let setting = if symbol.is(Flags::MACRO) { Setting::MacroResult } else { Setting::Plain };
        let site = Site { setting, ..Site::of(scope.unwrap_or(symbol.def().owner)) };
        term.result.iter().for_each(|written| drop(self.walk_proper(site, written)));
        self.raise_method_overrides(symbol);
        self.raise_term_overrides(symbol);
    }

    fn raise_in_use(&mut self, used: &'a Use) {
        let site = Site::of(used.scope);
        match &used.kind {
            UseKind::Ascription(ty) => drop(self.walk_proper(site, ty)),
            UseKind::Pattern(ty) => drop(self.walk_proper(Site { setting: Setting::Pattern, ..site }, ty)),
            UseKind::Constructor(ty) => {
                let class = self.walk(site, ty);
                self.raise_new(site, &class, ty.span);
            }
            // It bears on the variance of the member.
            UseKind::Selection { .. } => {}
        }
    }

    fn raise(&mut self, span: Span, site: Site<'a>, claim: Claim<'a>, question: Question<'a>, guess: Option<Rc<Gap>>) {
        self.goals.obligations.push(Obligation { span, site, claim, question, guess });
    }

    fn raise_flaw(&mut self, span: Span, site: Site<'a>, flaw: Flaw<'a>, guess: Option<Rc<Gap>>) {
        self.raise(span, site, Claim::Legal(flaw), Question::Refuted, guess);
    }

    /// Counts a goal that cannot even be stated.
    fn raise_open(&mut self, span: Span, site: Site<'a>, gap: Rc<Gap>) {
        self.raise(span, site, Claim::Untranslated, Question::Open(gap), None);
    }
}

/// Where an error about a whole definition stands: on its name, or else on its first parent.
fn head_span(symbol: Symbol<'_>) -> Span {
    let def = symbol.def();
    match symbol.as_class().and_then(|class| class.parents.first()) {
        _ if def.name.span.start != def.name.span.end && !def.name.name.is_empty() => def.name.span,
        Some(parent) if parent.is_written() => parent.span,
        _ => def.span,
    }
}
