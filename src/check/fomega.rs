//! Checks one `.fomega` file: reads its statements in order, and poses the goal of each.

mod results;
mod wording;

mod reasons;

#[cfg(test)]
mod tests;

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Options;
use crate::calculus::written::{Expr, Given, Name, Param, Statement, StatementForm};
use crate::calculus::{
    Arenas, Axioms, Context, Derivation, Goal, Judgment, Meaning, Namespace, Normalizer, Obligation, Role, Scope,
    Store, Term, Ty, Typing, TypingProof, Unreadable, Var, parse,
};
use crate::kernel::Kernel;
use crate::report::{Diagnostic, Report, Severity};
use crate::solver::{Doubt, Solver, Stated, Untyped, Verdict};
use crate::source::{Source, Span};
use wording::Wording;

/// Needs a deep stack. Panics if it is to verify and the kernel refuses a derivation.
pub fn check(source: &Arc<Source>, options: &Options) -> Report {
    let arenas = Arenas::default();
    let (store, axioms) = Store::with_axioms(&arenas);
    let mut checker = Checker::new(&store, axioms, source, options);
    parse(&source.text).iter().for_each(|statement| checker.statement(statement));
    checker.finish()
}

struct Checker<'s, 't, 'a> {
    store: &'s Store<'a>,
    axioms: Axioms<'a>,
    source: &'t Arc<Source>,
    options: &'t Options,
    solver: Solver<'s, 'a>,
    kernel: Kernel<'s, 'a>,
    scope: Scope<'t, 'a>,
    context: Context<'a>,
    blocks: Vec<Block<'a>>,
    /// Where each variable of the context is bound
    bindings: FxHashMap<Var<'a>, Span>,
    report: Report,
}

/// An open brace, and what to go back to at its end.
struct Block<'a> {
    brace: Span,
    mark: usize,
    variables: u32,
    context: Context<'a>,
}

/// The normal forms of a statement's parts, and what reading them has left to show.
struct Reading<'a, T> {
    parts: T,
    obligations: Vec<Obligation<'a>>,
    has_reduced: bool,
    contractions: Vec<[Ty<'a>; 3]>,
}

/// The error or unknown that a statement ends in.
type Judged<T = ()> = Result<T, Box<Diagnostic>>;

impl<'s, 't, 'a> Checker<'s, 't, 'a> {
    fn new(store: &'s Store<'a>, axioms: Axioms<'a>, source: &'t Arc<Source>, options: &'t Options) -> Self {
        let (solver, kernel) = (Solver::new(store, options.fuel), Kernel::new(store));
        let (scope, context, blocks, bindings, report) = Default::default();
        Self { store, axioms, source, options, solver, kernel, scope, context, blocks, bindings, report }
    }

    fn statement(&mut self, statement: &Statement<'t>) {
        if let Err(diagnostic) = self.judge(statement) {
            self.raise(*diagnostic);
        }
        if self.store.has_overflowed() {
            self.store.recover();
            self.start_afresh();
        }
    }

    fn finish(mut self) -> Report {
        for block in std::mem::take(&mut self.blocks) {
            self.raise(self.wording().syntax(block.brace, "expected a `}` for this `{`, found the end of the file"));
        }
        self.report.summary.files = 1;
        self.report
    }

    fn judge(&mut self, Statement { span, form }: &Statement<'t>) -> Judged {
        let span = *span;
        match form {
            StatementForm::Type(param, definition) => self.bind_type(span, param, definition.as_ref()),
            StatementForm::Given(given, param) => self.bind_given(span, given, param),
            StatementForm::Postulate(name, ty) => self.bind_term(*name, |this, name| {
                let reading = this.read(|it| it.proper(ty))?;
                this.prove(ty.span, &reading, Judgment::Checks(reading.parts, this.store.star()))?;
                Ok(Meaning::Term(this.store.postulate(name, reading.parts, 0)))
            }),
            StatementForm::Define(name, ty, term) => self.bind_term(*name, |this, name| {
                let typing = this.typing(term, ty.as_ref())?;
                Ok(Meaning::Term(this.store.define(name, typing.ty(), typing.term())))
            }),
            StatementForm::Subtype(sub, sup, kind) => self.goal(sub.span.to(span), |it| {
                let (sub, sup, kind) = it.pair(sub, sup, kind.as_ref())?;
                Ok(if kind.is_star() { Judgment::Subtype(sub, sup) } else { Judgment::SubtypeAt(sub, sup, kind) })
            }),
            StatementForm::Equal(left, right, _) if left.is_kind() => {
                self.goal(left.span.to(span), |it| Ok(Judgment::KindEqual(it.kind(left)?, it.kind(right)?)))
            }
            StatementForm::Equal(left, right, kind) => self.goal(left.span.to(span), |it| {
                it.pair(left, right, kind.as_ref()).map(|(left, right, kind)| Judgment::Equal(left, right, kind))
            }),
            StatementForm::Subkind(sub, sup) => {
                self.goal(sub.span.to(span), |it| Ok(Judgment::Subkind(it.kind(sub)?, it.kind(sup)?)))
            }
            StatementForm::Kind(ty, Some(kind)) => self.goal(ty.span.to(span), |it| {
                let kind = it.kind(kind)?;
                Ok(Judgment::Checks(it.shaped(ty, kind)?, kind))
            }),
            StatementForm::Kind(ty, None) => self.well_kinded(ty).map(|reading| self.show_kind(ty.span, reading.parts)),
            StatementForm::Normalize(ty) => {
                self.well_kinded(ty).map(|reading| self.show_normal_form(ty.span, reading.parts, &reading.contractions))
            }
            StatementForm::Typeof(term, Some(ty)) => self.well_typed(term, Some(ty)).map(drop),
            StatementForm::Typeof(term, None) => {
                self.well_typed(term, None).map(|typing| self.show_type(term.span, typing.ty()))
            }
            StatementForm::Eval(term) => self.well_typed(term, None).map(|typing| self.show_value(term.span, typing)),
            StatementForm::Refuted(why) => Err(self.wording().stated(span, Severity::Error, why).into()),
            StatementForm::Unknown(why) => Err(self.wording().stated(span, Severity::Unknown, why).into()),
            StatementForm::Open => {
                let (mark, variables) = (self.scope.mark(), self.store.variables());
                self.blocks.push(Block { brace: span, mark, variables, context: self.context });
                Ok(())
            }
            StatementForm::Close => {
                let unopened = "expected a statement, found a `}` that closes nothing";
                let block = self.blocks.pop().ok_or_else(|| self.wording().syntax(span, unopened))?;
                self.scope.cut_back(block.mark);
                self.context = block.context;
                if self.axioms.retract_after(block.variables) {
                    self.start_afresh();
                }
                Ok(())
            }
            StatementForm::Malformed(error) => {
                if let Some((namespace, name)) = error.binds {
                    self.scope.bind(namespace, self.source.slice(name), Meaning::Broken, name);
                }
                Err(self.wording().syntax(error.span, &error.message).into())
            }
        }
    }

    fn bind_type(&mut self, span: Span, param: &Param<'t>, definition: Option<&Expr<'t>>) -> Judged {
        let store = self.store;
        let reading = self.read(|it| match definition {
            None => it.param_kind(param).map(|kind| (kind, Judgment::WellFormed(kind))),
            Some(ty) if param.annotation.parts().next().is_none() => {
                it.ty(ty).map(|ty| (store.singleton(ty), Judgment::Synthesizes(ty)))
            }
            Some(ty) => {
                let kind = it.param_kind(param)?;
                it.shaped(ty, kind).map(|ty| (store.singleton(ty), Judgment::Checks(ty, kind)))
            }
        });
        let kind = reading.and_then(|it| self.prove(param.name.span.to(span), &it, it.parts.1).map(|_| it.parts.0));
        let var = kind.map(|kind| store.declare(store.name(param.name.text), kind, Role::Plain));
        let var = self.name(span, param.name, var)?;
        self.context = store.extend(self.context, var);
        Ok(())
    }

    fn bind_given(&mut self, span: Span, given: &Given<'t>, param: &Param<'t>) -> Judged {
        let (store, name) = (self.store, self.store.name(param.name.text));
        let var = self.read(|it| it.param_kind(param)).and_then(|Reading { parts: kind, .. }| match given {
            Given::Assume | Given::Declare => Ok(store.declare(name, kind, Role::Plain)),
            Given::Opaque => Ok(store.declare(name, kind, Role::Opaque)),
            Given::Computed => Ok(store.declare(name, kind, Role::Computed)),
            Given::Rule { of } => self.owner(*of).map(|owner| self.axioms.state(store, owner, name, kind)),
        });
        let var = self.name(span, param.name, var)?;
        match given {
            Given::Assume => self.context = self.store.extend(self.context, var),
            // What the solver knows of the assumptions was found without this rule.
            Given::Rule { .. } => self.start_afresh(),
            Given::Declare | Given::Opaque | Given::Computed => {}
        }
        Ok(())
    }

    /// A rule lasts as long as its owner, so it must not mention what an inner block binds.
    fn owner(&mut self, name: Name<'t>) -> Judged<Var<'a>> {
        let owner = self.read(|it| it.type_var(name.text, name.span))?.parts;
        match self.blocks.last() {
            Some(block) if self.bindings[&owner] < block.brace => {
                Err(self.wording().stray_rule(name.span, owner).into())
            }
            _ => Ok(owner),
        }
    }

    /// Binds the name even if its binding is in error, so that its uses raise no further errors.
    fn name(&mut self, span: Span, name: Name<'t>, var: Judged<Var<'a>>) -> Judged<Var<'a>> {
        let meaning = var.as_ref().map_or(Meaning::Broken, |&var| Meaning::Type(var));
        self.scope.bind(Namespace::Types, name.text, meaning, name.span);
        self.bindings.extend(var.as_ref().ok().map(|&var| (var, span)));
        var
    }

    fn bind_term(&mut self, name: Name<'t>, bind: impl FnOnce(&mut Self, &'a str) -> Judged<Meaning<'a>>) -> Judged {
        let meaning = bind(self, self.store.name(name.text));
        self.scope.bind(Namespace::Terms, name.text, *meaning.as_ref().unwrap_or(&Meaning::Broken), name.span);
        meaning.map(drop)
    }

    fn goal(
        &mut self,
        span: Span,
        read: impl FnOnce(&mut Normalizer<'_, 't, 'a>) -> Result<Judgment<'a>, Unreadable<'a>>,
    ) -> Judged {
        let reading = self.read(read)?;
        let derivation = self.prove(span, &reading, reading.parts)?;
        self.holds(span, derivation);
        Ok(())
    }

    fn well_kinded(&mut self, ty: &Expr<'t>) -> Judged<Reading<'a, Ty<'a>>> {
        let reading = self.read(|it| it.ty(ty))?;
        let derivation = self.prove(ty.span, &reading, Judgment::Synthesizes(reading.parts))?;
        self.holds(ty.span, derivation);
        Ok(reading)
    }

    fn well_typed(&mut self, term: &Expr<'t>, ty: Option<&Expr<'t>>) -> Judged<Typing<'a>> {
        let typing = self.typing(term, ty)?;
        self.holds(term.span, TypingProof::Term(typing));
        Ok(typing)
    }

    fn typing(&mut self, written: &Expr<'t>, ty: Option<&Expr<'t>>) -> Judged<Typing<'a>> {
        let reading = self.read(|it| Ok((it.term(written)?, ty.map(|ty| it.proper(ty)).transpose()?)))?;
        self.discharge(&reading.obligations)?;
        let (term, expected): (Term, _) = reading.parts;
        let typing = self.solver.type_term(self.context, term, expected, &mut Stated).map_err(|it| match it {
            Untyped::Fails(mistyped) => self.wording().mistyped(written, &mistyped),
            Untyped::Unknown(doubt) => self.wording().doubt(written.span, doubt),
        })?;
        if self.options.verify {
            let verdict = self.kernel.verify_typing(self.context, term, expected.unwrap_or(typing.ty()), typing);
            verdict.unwrap_or_else(|rejection| panic!("{rejection}"));
        }
        Ok(typing)
    }

    fn read<T>(
        &mut self,
        read: impl FnOnce(&mut Normalizer<'_, 't, 'a>) -> Result<T, Unreadable<'a>>,
    ) -> Judged<Reading<'a, T>> {
        let mark = self.scope.mark();
        let mut normalizer = Normalizer::new(self.store, &mut self.scope, self.context);
        let parts = read(&mut normalizer);
        let Normalizer { obligations, has_reduced, contractions, .. } = normalizer;
        self.scope.cut_back(mark);
        let parts = parts.map_err(|unreadable| self.wording().unreadable(&unreadable))?;
        Ok(Reading { parts, obligations, has_reduced, contractions })
    }

    /// Proves a judgment about written types. Unless reduction has made the obligations say more than
    /// the judgment does, they serve only to find the argument at fault.
    fn prove<T>(&mut self, span: Span, reading: &Reading<'a, T>, judgment: Judgment<'a>) -> Judged<Derivation<'a>> {
        let outcome = match self.solve(Goal { context: self.context, judgment }) {
            Verdict::Holds(derivation) => Ok(derivation),
            Verdict::Fails(failure) => Err(Box::new(self.wording().failure(span, &failure))),
            Verdict::Unknown(doubt) => Err(Box::new(self.wording().doubt(span, doubt))),
        };
        let fails = outcome.as_ref().is_err_and(|diagnostic| diagnostic.severity == Severity::Error);
        if !fails && !reading.has_reduced {
            return outcome;
        }
        match self.discharge(&reading.obligations) {
            Err(diagnostic) if diagnostic.severity == Severity::Error || !fails => Err(diagnostic),
            _ => outcome,
        }
    }

    /// One that fails outweighs one that is unknown.
    fn discharge(&mut self, obligations: &[Obligation<'a>]) -> Judged {
        let mut doubt = None;
        for obligation in obligations {
            match self.solve(obligation.goal) {
                Verdict::Holds(_) => {}
                Verdict::Fails(failure) => return Err(self.wording().misfit(obligation, &failure).into()),
                Verdict::Unknown(cause) => {
                    doubt.get_or_insert((obligation.arg, cause));
                    // Each of the others could cost as much again.
                    if matches!(cause, Doubt::OutOfFuel | Doubt::TooDeep | Doubt::TooLarge) {
                        break;
                    }
                }
            }
        }
        doubt.map_or(Ok(()), |(span, doubt)| Err(self.wording().doubt(span, doubt).into()))
    }

    fn solve(&mut self, goal: Goal<'a>) -> Verdict<'a> {
        let verdict = self.solver.solve(goal, &mut Stated);
        if let (Verdict::Holds(derivation), true) = (&verdict, self.options.verify) {
            self.kernel.verify(goal, *derivation).unwrap_or_else(|rejection| panic!("{rejection}"));
        }
        verdict
    }

    fn start_afresh(&mut self) {
        (self.solver, self.kernel) = (Solver::new(self.store, self.options.fuel), Kernel::new(self.store));
    }

    fn raise(&mut self, diagnostic: Diagnostic) {
        match diagnostic.severity {
            Severity::Error => self.report.summary.fails += 1,
            Severity::Unknown => self.report.summary.unknown += 1,
            Severity::Warning | Severity::Note => {}
        }
        self.report.diagnostics.push(diagnostic);
    }

    fn wording(&self) -> Wording<'_, 'a> {
        Wording { store: self.store, source: self.source, bindings: &self.bindings, explain: self.options.explain }
    }
}
