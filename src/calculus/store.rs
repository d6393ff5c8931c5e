//! The arenas in which everything of the calculus lives, and the constructors that intern into them.

use std::cell::{Cell, RefCell};
use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};
use typed_arena::Arena;

use super::axioms::InForce;
use super::binding::{Binding, Extension};
use super::derivation::Step;
use super::pages::{Home, Pages};
use super::terms::{TermBinding, TermNode};
use super::types::{Facts, Node};
use super::typing::TypingStep;
use super::{Context, Head, Hint, Index, Kind, KindForm, Spine, Ty, TyForm, Var};

/// Deeper types would endanger the stack of every function that walks them.
const MAX_DEPTH: u32 = 20_000;

/// Owns the memory of one [`Store`], and frees it all at once.
#[derive(Default)]
pub struct Arenas<'a> {
    types: Arena<Node<TyForm<'a>>>,
    kinds: Arena<Node<KindForm<'a>>>,
    spines: Arena<Ty<'a>>,
    names: Arena<u8>,
    pub(super) bindings: Arena<Binding<'a>>,
    pub(super) extensions: Arena<Extension<'a>>,
    pub(super) steps: Arena<Step<'a>>,
    pub(super) terms: Arena<TermNode<'a>>,
    pub(super) term_bindings: Arena<TermBinding<'a>>,
    pub(super) typings: Arena<TypingStep<'a>>,
}

pub struct Store<'a> {
    pub(super) arenas: &'a Arenas<'a>,
    types: RefCell<Pages<HashTable<Ty<'a>>>>,
    kinds: RefCell<Pages<HashTable<Kind<'a>>>>,
    pub(super) generics: RefCell<FxHashMap<(Kind<'a>, u32), Var<'a>>>,
    pub(super) contexts: RefCell<FxHashMap<(Context<'a>, Var<'a>), Context<'a>>>,
    pub(super) axioms: InForce<'a>,
    pub(super) vars: Cell<u32>,
    pub(super) work: Cell<u64>,
    overflowed: Cell<bool>,
    top: Ty<'a>,
    bottom: Ty<'a>,
    star: Kind<'a>,
}

pub(super) const LEAF: Facts = Facts { loose: 0, newest: 0, level: 0, home: Home(0), size: 1, depth: 0 };

impl<'a> Store<'a> {
    /// A store that can never have a rule. [`Store::with_axioms`] makes one that can.
    pub fn new(arenas: &'a Arenas<'a>) -> Self {
        let top = Ty(arenas.types.alloc(Node { form: TyForm::Top, facts: LEAF }));
        let bottom = Ty(arenas.types.alloc(Node { form: TyForm::Bottom, facts: LEAF }));
        let star = Kind(arenas.kinds.alloc(Node { form: KindForm::Interval(bottom, top), facts: LEAF }));
        Self {
            arenas,
            types: RefCell::default(),
            kinds: RefCell::default(),
            generics: RefCell::default(),
            contexts: RefCell::default(),
            axioms: InForce::default(),
            vars: Cell::new(0),
            work: Cell::new(0),
            overflowed: Cell::new(false),
            top,
            bottom,
            star,
        }
    }

    pub fn top(&self) -> Ty<'a> {
        self.top
    }

    pub fn bottom(&self) -> Ty<'a> {
        self.bottom
    }

    /// `* = ⊥..⊤`
    pub fn star(&self) -> Kind<'a> {
        self.star
    }

    pub fn arrow(&self, domain: Ty<'a>, codomain: Ty<'a>) -> Ty<'a> {
        self.intern(TyForm::Arrow(domain, codomain), LEAF.with(domain.0.facts).with(codomain.0.facts))
    }

    /// `∀X : domain. body`, where `X` is index 0 of `body`
    pub fn forall(&self, hint: Hint<'a>, domain: Kind<'a>, body: Ty<'a>) -> Ty<'a> {
        self.intern(TyForm::Forall(hint, domain, body), LEAF.with(domain.0.facts).with_body(body.0.facts))
    }

    /// `λX : domain. body`, where `X` is index 0 of `body`
    pub fn lambda(&self, hint: Hint<'a>, domain: Kind<'a>, body: Ty<'a>) -> Ty<'a> {
        self.intern(TyForm::Lambda(hint, domain, body), LEAF.with(domain.0.facts).with_body(body.0.facts))
    }

    pub fn neutral(&self, head: Head<'a>, spine: &[Ty<'a>]) -> Ty<'a> {
        let of_head = match head {
            Head::Free(var) => {
                let home = Home(if var.level() == 0 { var.number() } else { 0 });
                Facts { newest: var.number(), level: var.level(), home, ..LEAF }
            }
            Head::Bound(Index(index)) => Facts { loose: index + 1, ..LEAF },
        };
        let facts = spine.iter().fold(of_head, |facts, arg| facts.with(arg.0.facts));
        let is_it = |form| matches!(form, TyForm::Neutral(own, args) if own == head && args == spine);
        self.intern_by(hash_of_neutral(head, spine), is_it, || TyForm::Neutral(head, self.spine(spine)), facts)
    }

    /// A variable of the context, applied to all of its arguments.
    pub fn applied(&self, var: Var<'a>, spine: &[Ty<'a>]) -> Ty<'a> {
        self.neutral(Head::Free(var), spine)
    }

    pub fn interval(&self, lower: Ty<'a>, upper: Ty<'a>) -> Kind<'a> {
        if lower == self.bottom && upper == self.top {
            return self.star;
        }
        self.intern_kind(KindForm::Interval(lower, upper), LEAF.with(lower.0.facts).with(upper.0.facts))
    }

    /// `(X : domain) → codomain`, where `X` is index 0 of `codomain`
    pub fn arrow_kind(&self, hint: Hint<'a>, domain: Kind<'a>, codomain: Kind<'a>) -> Kind<'a> {
        let facts = LEAF.with(domain.0.facts).with_body(codomain.0.facts);
        self.intern_kind(KindForm::Arrow(hint, domain, codomain), facts)
    }

    pub fn spine(&self, args: &[Ty<'a>]) -> Spine<'a> {
        if args.is_empty() { &[] } else { self.arenas.spines.alloc_extend(args.iter().copied()) }
    }

    pub fn name(&self, name: &str) -> &'a str {
        self.arenas.names.alloc_str(name)
    }

    /// Whether a normal form has outgrown the limits. Normal forms can be non-elementary in size, so
    /// such a one is cut short, and from then on no answer about this store's types means anything.
    pub fn has_overflowed(&self) -> bool {
        self.overflowed.get()
    }

    /// How many nodes all substitutions have visited: a clock that is the same on every machine.
    pub fn work(&self) -> u64 {
        self.work.get()
    }

    /// How many variables have been declared.
    pub fn variables(&self) -> u32 {
        self.vars.get()
    }

    /// Goes on after an overflow. The caller must drop all that it has computed since, solvers included.
    pub fn recover(&self) {
        self.overflowed.set(false);
    }

    pub(super) fn overflow(&self) -> Ty<'a> {
        self.overflowed.set(true);
        self.top
    }

    fn intern(&self, form: TyForm<'a>, facts: Facts) -> Ty<'a> {
        self.intern_by(hash_of(form), |other| other == form, || form, facts)
    }

    /// The form is built only if it is new, since a spine must be copied into the arena for that.
    fn intern_by(
        &self,
        hash: u64,
        is_it: impl Fn(TyForm<'a>) -> bool,
        form: impl FnOnce() -> TyForm<'a>,
        facts: Facts,
    ) -> Ty<'a> {
        if facts.depth > MAX_DEPTH {
            return self.overflow();
        }
        let mut types = self.types.borrow_mut();
        let entry = types.at(facts.home).entry(hash, |ty| is_it(ty.form()), |ty| hash_of(ty.form()));
        *entry.or_insert_with(|| Ty(self.arenas.types.alloc(Node { form: form(), facts }))).get()
    }

    fn intern_kind(&self, form: KindForm<'a>, facts: Facts) -> Kind<'a> {
        let (mut kinds, hash) = (self.kinds.borrow_mut(), |form| FxBuildHasher.hash_one(form));
        let entry = kinds.at(facts.home).entry(hash(form), |kind| kind.form() == form, |kind| hash(kind.form()));
        *entry.or_insert_with(|| Kind(self.arenas.kinds.alloc(Node { form, facts }))).get()
    }
}

fn hash_of(form: TyForm<'_>) -> u64 {
    match form {
        TyForm::Neutral(head, spine) => hash_of_neutral(head, spine),
        _ => FxBuildHasher.hash_one(form),
    }
}

fn hash_of_neutral<'a>(head: Head<'a>, spine: &[Ty<'a>]) -> u64 {
    FxBuildHasher.hash_one((head, spine))
}
