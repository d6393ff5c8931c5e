//! Variables and contexts.
//!
//! A variable carries its kind, which can mention only older variables, so the variables of a store
//! are an ordered context by construction. All that is left for a [`Context`] to say is which of the
//! inequations that they state are in force.

use std::cell::{Cell, RefCell};

use super::types::handle;
use super::{Hint, Kind, Store, Ty};

handle! {
    /// A binding `X : K`.
    Var(Binding<'a>)
}

pub struct Binding<'a> {
    number: u32,
    level: u32,
    name: &'a str,
    kind: Kind<'a>,
    role: Role,
    owner: Option<Var<'a>>,
    rules: RefCell<Vec<Var<'a>>>,
    pub(super) expansion: Cell<Option<Ty<'a>>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Plain,
    /// More may be true of this variable than its kind says, so a search that meets it cannot fail.
    Opaque,
    /// Its rules are a table: one with no parameters is tried only on the very type that it speaks of.
    Computed,
}

/// The bindings whose inequations are in force, as a list that is shared with its extensions.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Context<'a>(Option<Link<'a>>);

handle! {
    Link(Extension<'a>)
}

pub struct Extension<'a> {
    outer: Context<'a>,
    assumption: Var<'a>,
    level: u32,
}

impl<'a> Var<'a> {
    pub fn name(self) -> &'a str {
        self.0.name
    }

    pub fn kind(self) -> Kind<'a> {
        self.0.kind
    }

    pub fn role(self) -> Role {
        self.0.role
    }

    /// The variable of which this one is a [rule](super::Axioms::state).
    pub fn owner(self) -> Option<Var<'a>> {
        self.0.owner
    }

    /// Its place in the order of declaration, from 1.
    pub fn number(self) -> u32 {
        self.0.number
    }

    /// For a [generic](Store::generic) variable, how many of those it can depend on, plus one.
    pub fn level(self) -> u32 {
        self.0.level
    }

    /// The rules that have been stated for this variable so far.
    pub fn rules(self) -> Vec<Var<'a>> {
        self.0.rules.borrow().clone()
    }

    /// Whether its kind ends in a singleton.
    pub fn is_alias(self) -> bool {
        let (lower, upper) = self.kind().result();
        lower == upper
    }
}

impl<'a> Context<'a> {
    /// The innermost assumption, and the context around it.
    pub fn split(self) -> Option<(Context<'a>, Var<'a>)> {
        self.0.map(|link| (link.0.outer, link.0.assumption))
    }

    /// From the innermost to the outermost.
    pub fn assumptions(self) -> impl Iterator<Item = Var<'a>> {
        std::iter::successors(self.split(), |(outer, _)| outer.split()).map(|(_, assumption)| assumption)
    }

    pub fn level(self) -> u32 {
        self.0.map_or(0, |link| link.0.level)
    }
}

impl<'a> Store<'a> {
    pub fn declare(&self, name: &'a str, kind: Kind<'a>, role: Role) -> Var<'a> {
        self.bind(name, kind, role, None, kind.level())
    }

    /// A rule depends on its owner, even if its kind does not mention that.
    pub(super) fn declare_rule(&self, owner: Var<'a>, name: &'a str, kind: Kind<'a>) -> Var<'a> {
        let rule = self.bind(name, kind, Role::Plain, Some(owner), kind.level().max(owner.level()));
        owner.0.rules.borrow_mut().push(rule);
        rule
    }

    /// The variable with which to go under a binder, in a judgment whose variables have at most this
    /// level. It is fresh there, and the same each time, so that derivations under binders are shared.
    pub fn generic(&self, hint: Hint<'a>, kind: Kind<'a>, level: u32) -> Var<'a> {
        let level = level.max(kind.level()) + 1;
        *self
            .generics
            .borrow_mut()
            .entry((kind, level))
            .or_insert_with(|| self.bind(hint.0, kind, Role::Plain, None, level))
    }

    /// Like a [generic](Self::generic) variable, but a new one, which keeps the name that it is given.
    pub fn fresh(&self, hint: Hint<'a>, kind: Kind<'a>, level: u32) -> Var<'a> {
        self.bind(hint.0, kind, Role::Plain, None, level.max(kind.level()) + 1)
    }

    /// `Γ, X : K`
    pub fn extend(&self, outer: Context<'a>, assumption: Var<'a>) -> Context<'a> {
        if !assumption.kind().states_inequation() {
            return outer;
        }
        *self.contexts.borrow_mut().entry((outer, assumption)).or_insert_with(|| {
            let level = outer.level().max(assumption.level());
            Context(Some(Link(self.arenas.extensions.alloc(Extension { outer, assumption, level }))))
        })
    }

    fn bind(&self, name: &'a str, kind: Kind<'a>, role: Role, owner: Option<Var<'a>>, level: u32) -> Var<'a> {
        let number = self.vars.get() + 1;
        self.vars.set(number);
        let (rules, expansion) = Default::default();
        Var(self.arenas.bindings.alloc(Binding { number, level, name, kind, role, owner, rules, expansion }))
    }
}
