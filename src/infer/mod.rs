//! The types of expressions, and the type arguments that were left out. It proposes, and the solver proves: each
//! proposal is a goal. Searches for no implicit argument, expands no macro, and words nothing.
//!
//! Inference is local and bidirectional, and visits each expression once. A type says itself how far it can be trusted:
//!
//! - a plain type is the one that the compiler has too;
//! - a *guess* is one that the compiler may have chosen otherwise. It proves goals, and refutes none;
//! - a *gap* is not known at all;
//! - a *hole* is a gap for a type argument that is still open, so a goal may fill it with what suits.
//!
//! So a poor guess is never an error.

mod typing;

// Expressions, by their forms
mod definitions;
mod expressions;
mod functions;
mod patterns;

// Calls
mod alignment;
mod application;
mod callee;
mod calls;
mod extensions;
mod overloads;
mod references;
mod signatures;

// Type arguments
mod constraints;
mod operators;
mod solution;

// Types
mod adaptation;
mod widening;

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::adaptation::NUMBERS;
pub use self::typing::{Demand, Inferred, Instantiation, Need, Part, Place, Skip, Source, TypeArguments, Typing};
use crate::calculus::{Role, Store, Ty, Var};
use crate::encode::{Encoder, Env, Gap, Origin, Reason, Shape, Value};
use crate::source::Span;
use crate::symbols::{Expr, ExprId, ScopeId, Statement, Symbol, Unit};

/// Who answers inference's questions. `Fails` is as sure as an error is.
pub trait Oracle<'s, 'a> {
    fn encoder(&mut self) -> &mut Encoder<'s, 'a>;

    fn is_below(&mut self, scope: ScopeId, sub: Ty<'a>, sup: Ty<'a>) -> Answer;

    /// Whether arguments of the right shapes fit an operator's parameters.
    fn fits(&mut self, scope: ScopeId, operator: &Value<'a>, args: &[Value<'a>]) -> Answer;

    /// Why the compiler might turn a `found` into a `required`, though it is not one.
    fn conversion(&mut self, scope: ScopeId, found: Ty<'a>, required: Ty<'a>) -> Option<Rc<Gap>>;
}

pub enum Answer {
    Holds,
    Fails,
    Unsure(Rc<Gap>),
}

/// What the surroundings of an expression want of it.
#[derive(Clone, Copy)]
enum Expected<'a> {
    /// Any type will do, as for a receiver or a statement.
    Anything,
    /// The same, and it becomes the type of a definition, so no type argument stays open.
    Settled,
    /// Some type is wanted, which is not known.
    Unseen,
    Type(Ty<'a>, Place<'a>, Part),
}

/// Where an expression stands.
#[derive(Clone, Copy)]
struct At {
    span: Span,
    scope: ScopeId,
}

/// A goal that fails, by its place in the typing.
#[derive(Clone, Copy)]
enum Failure {
    Demand(usize),
    Instantiation(usize),
}

struct Typer<'o, 's, 'a> {
    oracle: &'o mut dyn Oracle<'s, 'a>,
    store: &'s Store<'a>,
    unit: &'a Unit,
    /// The file's own point of view
    env: Env<'a>,
    typing: Typing<'a>,
    /// The failures that a call around them may yet excuse, since they rest on what it expected
    failures: Vec<Failure>,
    holes: FxHashMap<Var<'a>, (Symbol<'a>, Shape<'a>)>,
    /// The holes of the calls underway that nothing bounds from above
    free_holes: FxHashSet<Var<'a>>,
    /// The definitions whose right sides have been begun
    begun: FxHashSet<Symbol<'a>>,
    /// What a `return` must give, for each method underway
    returns: Vec<Expected<'a>>,
    /// The expressions that have givens in scope which no definition lists
    enriched: Vec<Span>,
    /// The expressions that name a variable
    variables: FxHashMap<ExprId, Symbol<'a>>,
    callees: callee::Memo<'a>,
    extensions: extensions::Memo<'a>,
    functions: functions::Memo<'a>,
}

/// Types some of a file's [outermost statements](crate::symbols::Bodies::outermost).
pub fn statements<'s, 'a: 's>(oracle: &mut dyn Oracle<'s, 'a>, unit: &'a Unit, which: Range<usize>) -> Typing<'a> {
    let (store, typing) = (oracle.encoder().store, Typing::of(&unit.table.bodies));
    let all = &unit.table.bodies.outermost;
    let others = all[..which.start].iter().chain(&all[which.end..]);
    let others =
        others.filter_map(|it| if let &Statement::Definition(def) = it { Some(unit.symbol(def)) } else { None });
    let (failures, holes, free_holes, begun, returns, callees, extensions, functions) = Default::default();
    let (env, (enriched, variables)) = (Env::of(unit), Default::default());
    let mut typer = Typer {
        oracle,
        store,
        unit,
        env,
        typing,
        failures,
        holes,
        free_holes,
        begun,
        returns,
        enriched,
        variables,
        callees,
        extensions,
        functions,
    };
    typer.statements(&all[which]);
    typer.typing.has_strayed = { others }.any(|other| typer.begun.contains(&other));
    typer.typing
}

impl<'s, 'a> Typer<'_, 's, 'a> {
    fn encoder(&mut self) -> &mut Encoder<'s, 'a> {
        self.oracle.encoder()
    }

    fn expr(&self, id: ExprId) -> &'a Expr {
        &self.unit.table.bodies[id]
    }

    fn at(&self, id: ExprId) -> At {
        At { span: self.expr(id).span, scope: self.expr(id).scope }
    }

    fn standard(&mut self, name: &'static str) -> Ty<'a> {
        self.encoder().standard_proper("scala", name)
    }

    /// A type that is not known, and so is not known to equal any other.
    fn gap(&mut self) -> Ty<'a> {
        let (store, origin) = (self.store, Origin::Gap(Gap::of(Reason::Untyped, "?")));
        store.expand(self.encoder().declare("Unknown", store.star(), Role::Opaque, origin))
    }

    /// Counts an expression that is not typed, or a goal of one that is not decided.
    fn skip(&mut self, span: Span, gap: Rc<Gap>) {
        self.typing.skips.push(Skip { span, gap });
    }

    /// Why the compiler may see another expression than the one that is typed here.
    fn suspicion(&self, At { span, scope }: At) -> Option<Rc<Gap>> {
        let is_a_stub = self.enclosing_classes(scope).any(|class| class.standard_name() == Some("AnyRef"));
        if self.enriched.last().is_some_and(|around| around.contains(span)) {
            return Some(Gap::of(Reason::Conversion, ""));
        }
        (is_a_stub || self.unit.table.bodies.is_suspect(span)).then(|| Gap::of(Reason::Damaged, ""))
    }

    /// Does work whose failures owe nothing to what is expected around it.
    fn apart<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.failures.len();
        let result = work(self);
        self.failures.truncate(before);
        result
    }

    /// Withdraws the failures from one on, since Scala may have another way.
    fn excuse_failures(&mut self, first: usize, excuse: &Rc<Gap>) {
        for failure in self.failures.drain(first..) {
            match failure {
                Failure::Demand(place) => self.typing.demands[place].guess = Some(Rc::clone(excuse)),
                Failure::Instantiation(place) => self.typing.instantiations[place].guess = Some(Rc::clone(excuse)),
            }
        }
    }
}

impl Answer {
    fn holds(&self) -> bool {
        matches!(self, Self::Holds)
    }

    fn fails(&self) -> bool {
        matches!(self, Self::Fails)
    }
}
