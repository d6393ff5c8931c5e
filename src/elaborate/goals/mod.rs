//! The goals of a file: what each one asks in the calculus, and what it means in Scala.

mod application;
mod calls;
mod cycles;
mod overrides;
mod values;
mod variance;

mod dialect;
mod erasure;

mod scope;

use std::ops::Range;
use std::rc::Rc;

pub(super) use self::dialect::Dialect;
use super::env::Env;
use super::{Elaborator, Gap, Reason, Value};
use crate::calculus::{Judgment, Ty};
use crate::names::Symbol;
use crate::source::Span;
use crate::syntax::{Class, ClassForm, DefId, DefKind, ScopeId, Type, TypeDef, TypeForm, Use, UseKind, Variance};

pub struct Obligation<'a> {
    /// Where it is raised in the checked file
    pub span: Span,
    pub site: Site<'a>,
    pub claim: Claim<'a>,
    pub question: Question<'a>,
    /// Why a failure would not be certain
    pub excuse: Option<Rc<Gap>>,
    /// Why a derivation would not settle it either
    pub caveat: Option<Rc<Gap>>,
}

/// The scope whose inequations a goal may use.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub scope: ScopeId,
    /// The class whose members are under test, and so cannot vouch for themselves
    pub under_test: Option<Symbol<'a>>,
}

#[derive(Clone)]
pub enum Question<'a> {
    Ask(Judgment<'a>),
    /// It fails for a reason that the calculus cannot state: Scala's arity, or a cycle.
    Refuted,
    Open(Rc<Gap>),
}

pub enum Claim<'a> {
    /// The arguments fit the operator's parameters.
    Fits { operator: Value<'a>, args: Vec<Argument<'a>>, purpose: Purpose<'a> },
    /// This operator is a proper type.
    Proper(Value<'a>),
    /// An abstract operator, which has a wildcard for an argument, is some class.
    Reducible { operator: Symbol<'a>, wildcard: Span },
    /// A type that `holder` declares varies with `param` as its position requires. `small` and `large`
    /// are that type in a subtype and in a supertype of the parameter's owner.
    Variance {
        param: Symbol<'a>,
        holder: Symbol<'a>,
        written: &'a Type,
        position: Variance,
        small: Ty<'a>,
        large: Ty<'a>,
    },
    /// `summon[sub <:< sup]`, or `=:=`
    Summoned { sub: Ty<'a>, sup: Ty<'a>, is_equality: bool },
    /// The right side of a definition has its written type.
    Conforms { definition: Symbol<'a>, found: Ty<'a>, required: Ty<'a> },
    /// The bounds that a class gets for a member, from these declarations, do not cross.
    Inhabited { class: Symbol<'a>, members: Vec<Symbol<'a>>, lower: Ty<'a>, upper: Ty<'a> },
    /// These aliases, bounds or classes, each of which refers to the next, do not form a cycle.
    Acyclic(Vec<Symbol<'a>>),
    /// Something that was not translated
    Skipped,
}

#[derive(Clone)]
pub struct Argument<'a> {
    pub value: Value<'a>,
    /// Where an error about it stands, in the checked file
    pub span: Span,
    pub written: Option<&'a Type>,
}

#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    Application {
        head: Span,
    },
    /// `[param: Operator]`
    ContextBound {
        param: Symbol<'a>,
    },
    /// `target[args]`
    Call {
        target: Symbol<'a>,
    },
    /// The operator has `overridden` as its one parameter, and the argument is `member`.
    Override {
        class: Symbol<'a>,
        member: Symbol<'a>,
        overridden: Symbol<'a>,
    },
    /// The operator has the type parameters of `method`, and the arguments are those of `overridden`.
    MethodOverride {
        method: Symbol<'a>,
        overridden: Symbol<'a>,
    },
    /// The operator has the opaque type's bounds as its one parameter, and the argument is its definition.
    OpaqueBounds {
        member: Symbol<'a>,
    },
}

/// One of so many equal shares of a file's definitions and uses.
#[derive(Clone, Copy)]
pub struct Part {
    pub number: usize,
    pub count: usize,
}

impl Part {
    pub const WHOLE: Self = Self { number: 0, count: 1 };

    fn of(self, length: usize) -> Range<usize> {
        let share = length.div_ceil(self.count);
        length.min(self.number * share)..length.min((self.number + 1) * share)
    }
}

impl Default for Site<'_> {
    fn default() -> Self {
        Self { scope: ScopeId::ROOT, under_test: None }
    }
}

impl<'a> Elaborator<'_, 'a> {
    /// All the goals of the file, in source order.
    pub fn obligations(&mut self) -> Vec<Obligation<'a>> {
        self.obligations_of(Part::WHOLE)
    }

    pub fn obligations_of(&mut self, part: Part) -> Vec<Obligation<'a>> {
        let (unit, env) = (self.unit, Env::raising(self.unit));
        let symbols = part.of(unit.tree.defs.len()).map(|id| Symbol { unit, id: DefId(id as u32) });
        let mut symbols: Vec<_> = symbols.filter(|symbol| !symbol.def().modifiers.synthetic).collect();
        symbols.sort_by_cached_key(|symbol| symbol.def().span.start);
        // Cycles first, so that each is reported where it begins, whatever else reaches it.
        symbols.iter().for_each(|&symbol| self.raise_cycles(symbol));
        for symbol in symbols {
            self.enter(symbol.def().owner);
            match &symbol.def().kind {
                DefKind::Class(class) => self.raise_in_class(&env, symbol, class),
                DefKind::Type(def) => self.raise_in_type(&env, symbol, def),
                DefKind::Term(term) => {
                    term.result.iter().for_each(|written| self.raise_in_result(&env, symbol, written));
                    self.raise_method_overrides(symbol);
                }
            }
            self.raise_variance(symbol);
        }
        unit.tree.uses[part.of(unit.tree.uses.len())].iter().for_each(|written| self.raise_in_use(&env, written));
        let mut obligations = std::mem::take(&mut self.obligations);
        obligations.sort_by_cached_key(|obligation| obligation.span.start);
        obligations
    }

    fn raise_in_class(&mut self, env: &Env<'a>, symbol: Symbol<'a>, class: &'a Class) {
        // A refinement's parent is read with the type that it is part of.
        if class.form == ClassForm::Refinement {
            return;
        }
        match &class.parents[..] {
            // With no constructor call and no other parent, there is nothing to infer its arguments from.
            [parent] if class.form == ClassForm::Trait => _ = self.proper(env, parent),
            parents => parents.iter().for_each(|parent| drop(self.translate(env, parent))),
        }
        class.self_type.iter().for_each(|self_type| _ = self.proper_at_site(env, self_type));
        if !symbol.is_object() {
            self.raise_overrides(symbol);
        }
        self.enter(class.body);
        self.site.under_test = Some(symbol);
        self.raise_mixin_cycles(symbol);
        self.raise_inherited_conflicts(symbol);
        let is_concrete = class.form == ClassForm::Class && !symbol.def().modifiers.is_abstract;
        if is_concrete || symbol.is_object() || class.form == ClassForm::Anonymous {
            self.raise_instantiation(symbol, head_span(symbol));
        }
    }

    fn raise_in_type(&mut self, env: &Env<'a>, symbol: Symbol<'a>, def: &'a TypeDef) {
        for written in def.sides() {
            let (value, excuse) = self.with_excuse(|this| this.translate(env, written));
            // An opaque type cannot hide that it takes parameters.
            if def.form == TypeForm::Opaque && matches!(written.kind, crate::syntax::TypeKind::Name(_)) {
                self.require_proper(written, &value, excuse);
            }
        }
        def.context_bounds.iter().for_each(|bound| self.raise_context_bound(env, symbol, bound));
        if matches!(def.form, TypeForm::Member | TypeForm::Opaque) {
            self.raise_opaque_bounds(symbol);
        }
        self.raise_overrides(symbol);
    }

    fn raise_in_result(&mut self, env: &Env<'a>, term: Symbol<'a>, written: &'a Type) {
        let first = self.obligations.len();
        let ty = self.proper_at_site(env, written);
        // Scala 2 checks the result type of a macro only where it is expanded.
        if term.as_term().is_some_and(|term| term.value == Some(crate::syntax::Value::Macro)) {
            let gap = self.gap(Reason::Dialect, "Scala 2");
            self.obligations[first..].iter_mut().for_each(|it| it.excuse = Some(Rc::clone(&gap)));
        }
        self.raise_value(term, ty);
    }

    fn raise_in_use(&mut self, env: &Env<'a>, written: &'a Use) {
        self.enter(written.scope);
        match &written.kind {
            UseKind::Ascription(ty) => _ = self.proper(env, ty),
            UseKind::Pattern(ty) => {
                let (first, gap) = (self.obligations.len(), self.gap(Reason::PatternBounds, ""));
                self.proper(env, ty);
                let has_bounds = |it: &&mut Obligation<'a>| {
                    matches!((&it.claim, &it.question), (Claim::Fits { .. }, Question::Ask(_)))
                };
                self.obligations[first..]
                    .iter_mut()
                    .filter(has_bounds)
                    .for_each(|it| it.excuse = Some(Rc::clone(&gap)));
            }
            UseKind::Constructor(ty) => {
                let class = self.translate(env, ty);
                self.raise_new(&class, ty.span);
            }
            UseKind::Call { target, args, span } => self.raise_call(env, target, args, *span),
        }
    }

    fn proper_at_site(&mut self, env: &Env<'a>, written: &'a Type) -> Ty<'a> {
        self.site.scope = env.unit.tree.scope_of(written).unwrap_or(self.site.scope);
        self.proper(env, written)
    }

    /// Begins on the goals of another definition or expression.
    fn enter(&mut self, scope: ScopeId) {
        self.site = Site { scope, under_test: None };
        self.excuse = None;
    }

    pub(super) fn raise(&mut self, span: Span, claim: Claim<'a>, question: Question<'a>) -> &mut Obligation<'a> {
        let excuse = self.excuse.clone();
        self.obligations.push(Obligation { span, site: self.site, claim, question, excuse, caveat: None });
        self.obligations.last_mut().expect("it was just pushed")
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
