//! Normal kinds and types. Interning makes α-equivalence a comparison of addresses.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHashSet;

use super::Var;
use super::pages::Home;

/// Defines a `Copy` handle on a value in an arena, which is compared and hashed by its address.
macro_rules! handle {
    ($(#[$doc:meta])* $name:ident($target:ty)) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name<'a>(pub(super) &'a $target);

        impl PartialEq for $name<'_> {
            fn eq(&self, other: &Self) -> bool {
                std::ptr::eq(self.0, other.0)
            }
        }

        impl Eq for $name<'_> {}

        impl std::hash::Hash for $name<'_> {
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                std::ptr::hash(self.0, state);
            }
        }
    };
}
pub(super) use handle;

handle! {
    /// A type in η-long β-normal form.
    Ty(Node<TyForm<'a>>)
}

handle! {
    /// A kind whose bounds are normal.
    Kind(Node<KindForm<'a>>)
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum TyForm<'a> {
    /// `⊤`
    Top,
    /// `⊥`
    Bottom,
    /// `A → B`
    Arrow(Ty<'a>, Ty<'a>),
    /// `∀X : K. A`
    Forall(Hint<'a>, Kind<'a>, Ty<'a>),
    /// `λX : K. A`
    Lambda(Hint<'a>, Kind<'a>, Ty<'a>),
    /// `X V₁ … Vₙ`, with all the arguments that `X` takes
    Neutral(Head<'a>, Spine<'a>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum KindForm<'a> {
    /// `A..B`
    Interval(Ty<'a>, Ty<'a>),
    /// `(X : J) → K`
    Arrow(Hint<'a>, Kind<'a>, Kind<'a>),
}

pub type Spine<'a> = &'a [Ty<'a>];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Head<'a> {
    Free(Var<'a>),
    Bound(Index),
}

/// How many binders lie between a variable and its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Index(pub u32);

/// A name with which to print a binder. All hints are equal.
#[derive(Clone, Copy)]
pub struct Hint<'a>(pub &'a str);

pub struct Node<Form> {
    pub(super) form: Form,
    pub(super) facts: Facts,
}

/// What a traversal would learn about a node, cached so that it can be skipped.
#[derive(Clone, Copy, Default)]
pub(super) struct Facts {
    /// One more than the greatest index that points out of the node
    pub loose: u32,
    /// The greatest number among the free variables
    pub newest: u32,
    /// The greatest level among the free variables
    pub level: u32,
    /// As `newest`, but without the generic variables, which all goals share
    pub home: Home,
    /// The number of nodes as a tree, which saturates
    pub size: u32,
    pub depth: u32,
}

impl Facts {
    pub fn with(self, part: Facts) -> Self {
        Self {
            loose: self.loose.max(part.loose),
            newest: self.newest.max(part.newest),
            level: self.level.max(part.level),
            home: self.home.max(part.home),
            size: self.size.saturating_add(part.size),
            depth: self.depth.max(part.depth + 1),
        }
    }

    /// Whether the node has no variable but those of so many binders around it.
    fn is_closed_under(self, binders: u32) -> bool {
        self.newest == 0 && self.loose <= binders
    }

    pub fn with_body(self, body: Facts) -> Self {
        self.with(Facts { loose: body.loose.saturating_sub(1), ..body })
    }
}

impl<'a> Ty<'a> {
    pub fn form(self) -> TyForm<'a> {
        self.0.form
    }

    pub fn is_top(self) -> bool {
        matches!(self.form(), TyForm::Top)
    }

    pub fn is_bottom(self) -> bool {
        matches!(self.form(), TyForm::Bottom)
    }

    /// The head and spine, if this is a neutral type under a variable of the context.
    pub fn as_neutral(self) -> Option<(Var<'a>, Spine<'a>)> {
        if let TyForm::Neutral(Head::Free(var), spine) = self.form() { Some((var, spine)) } else { None }
    }

    pub fn head(self) -> Option<Var<'a>> {
        self.as_neutral().map(|(var, _)| var)
    }

    /// Whether every index points at a binder inside the type.
    pub fn is_locally_closed(self) -> bool {
        self.0.facts.loose == 0
    }

    /// The number of nodes that the type would have if it were written out, up to `u32::MAX`.
    pub fn size(self) -> u32 {
        self.0.facts.size
    }

    /// The length of the longest path from the root to a leaf.
    pub fn depth(self) -> u32 {
        self.0.facts.depth
    }

    /// The greatest [`Var::level`] in the type.
    pub fn level(self) -> u32 {
        self.0.facts.level
    }

    /// The variables of the context that occur, each once, from left to right.
    pub fn free_vars(self) -> Vec<Var<'a>> {
        let mut occurrences = Occurrences::default();
        occurrences.in_type(self, 0);
        occurrences.vars
    }

    /// Whether a variable of the context occurs. That is soon told of a new one.
    pub fn mentions(self, var: Var<'a>) -> bool {
        let newest = self.0.facts.newest;
        newest == var.number() || newest > var.number() && self.free_vars().contains(&var)
    }

    /// The indices that point out of the type.
    pub fn loose_indices(self) -> Vec<Index> {
        let mut occurrences = Occurrences::default();
        occurrences.in_type(self, 0);
        occurrences.indices
    }
}

impl<'a> Kind<'a> {
    pub fn form(self) -> KindForm<'a> {
        self.0.form
    }

    pub fn as_interval(self) -> Option<(Ty<'a>, Ty<'a>)> {
        if let KindForm::Interval(lower, upper) = self.form() { Some((lower, upper)) } else { None }
    }

    pub fn is_star(self) -> bool {
        self.as_interval().is_some_and(|(lower, upper)| lower.is_bottom() && upper.is_top())
    }

    /// The domains of the arrows that the kind begins with. Each lies under the binders before it.
    pub fn domains(self) -> impl Iterator<Item = Kind<'a>> {
        let mut rest = self;
        std::iter::from_fn(move || {
            let KindForm::Arrow(_, domain, codomain) = rest.form() else { return None };
            rest = codomain;
            Some(domain)
        })
    }

    /// The bounds of the interval that the kind ends in. They lie under all of its binders.
    pub fn result(self) -> (Ty<'a>, Ty<'a>) {
        match self.form() {
            KindForm::Interval(lower, upper) => (lower, upper),
            KindForm::Arrow(_, _, codomain) => codomain.result(),
        }
    }

    /// Whether a binding of this kind says something about other types: `A ≤ B`, for a result `A..B`.
    /// Every other kind has an inhabitant that can be written down, so assuming one proves nothing new.
    pub fn states_inequation(self) -> bool {
        let (lower, upper) = self.result();
        !lower.is_bottom() && !upper.is_top() && lower != upper
    }

    /// Whether `|self| = |other|`, that is, whether the kinds differ in bounds only.
    pub fn has_shape_of(self, other: Kind<'a>) -> bool {
        match (self.form(), other.form()) {
            (KindForm::Interval(..), KindForm::Interval(..)) => true,
            (KindForm::Arrow(_, domain, codomain), KindForm::Arrow(_, other_domain, other_codomain)) => {
                self == other || domain.has_shape_of(other_domain) && codomain.has_shape_of(other_codomain)
            }
            _ => false,
        }
    }

    pub fn level(self) -> u32 {
        self.0.facts.level
    }

    pub fn free_vars(self) -> Vec<Var<'a>> {
        let mut occurrences = Occurrences::default();
        occurrences.in_kind(self, 0);
        occurrences.vars
    }

    pub fn loose_indices(self) -> Vec<Index> {
        let mut occurrences = Occurrences::default();
        occurrences.in_kind(self, 0);
        occurrences.indices
    }
}

/// Collects variables, visiting a shared subtree once.
#[derive(Default)]
struct Occurrences<'a> {
    vars: Vec<Var<'a>>,
    indices: Vec<Index>,
    seen_types: FxHashSet<(Ty<'a>, u32)>,
    seen_kinds: FxHashSet<(Kind<'a>, u32)>,
    seen_heads: FxHashSet<Head<'a>>,
}

impl<'a> Occurrences<'a> {
    fn in_type(&mut self, ty: Ty<'a>, binders: u32) {
        if ty.0.facts.is_closed_under(binders) || !self.seen_types.insert((ty, binders)) {
            return;
        }
        match ty.form() {
            TyForm::Top | TyForm::Bottom => {}
            TyForm::Arrow(domain, codomain) => {
                self.in_type(domain, binders);
                self.in_type(codomain, binders);
            }
            TyForm::Forall(_, domain, body) | TyForm::Lambda(_, domain, body) => {
                self.in_kind(domain, binders);
                self.in_type(body, binders + 1);
            }
            TyForm::Neutral(head, spine) => {
                self.at_head(head, binders);
                spine.iter().for_each(|&arg| self.in_type(arg, binders));
            }
        }
    }

    fn at_head(&mut self, head: Head<'a>, binders: u32) {
        match head {
            Head::Free(var) if self.seen_heads.insert(head) => self.vars.push(var),
            Head::Bound(Index(index)) if index >= binders => {
                let outside = Index(index - binders);
                if self.seen_heads.insert(Head::Bound(outside)) {
                    self.indices.push(outside);
                }
            }
            Head::Free(_) | Head::Bound(_) => {}
        }
    }

    fn in_kind(&mut self, kind: Kind<'a>, binders: u32) {
        if kind.0.facts.is_closed_under(binders) || !self.seen_kinds.insert((kind, binders)) {
            return;
        }
        match kind.form() {
            KindForm::Interval(lower, upper) => {
                self.in_type(lower, binders);
                self.in_type(upper, binders);
            }
            KindForm::Arrow(_, domain, codomain) => {
                self.in_kind(domain, binders);
                self.in_kind(codomain, binders + 1);
            }
        }
    }
}

impl PartialEq for Hint<'_> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Hint<'_> {}

impl Hash for Hint<'_> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}
