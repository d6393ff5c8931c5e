//! Breaks sound derivations in each way that a rule can be broken, and expects the kernel to notice.

use std::collections::BTreeSet;
use std::mem::discriminant;

use super::{Flaw, Kernel, Rejection};
use crate::calculus::Judgment::{self, *};
use crate::calculus::fixture::Fixture;
use crate::calculus::{
    Arenas, Context, Derivation, Goal, Hint, Kind, Role, Rule, Store, TermForm, Ty, Typing, TypingRule, Var,
};
use crate::solver::{Solver, Stated, Verdict};

const RULES: usize = 32;

const BINDINGS: &[(&str, &str)] = &[
    ("Animal", "*"),
    ("Dog", "Bot..Animal"),
    ("Above", "Dog..Top"),
    ("Same", "Dog..Dog"),
    ("Kennel", "Bot..Dog -> *"),
    ("Pair", "* -> * -> *"),
];

fn derive<'a>(it: &Fixture<'_, 'a>, judgment: Judgment<'a>) -> Derivation<'a> {
    match Solver::new(it.store, 10_000).solve(Goal { context: it.context, judgment }, &mut Stated) {
        Verdict::Holds(derivation) => derivation,
        _ => panic!("the judgment should hold"),
    }
}

fn replay<'a>(store: &Store<'a>, derivation: Derivation<'a>) -> Result<(), Rejection> {
    Kernel::new(store).replay(derivation).map(drop)
}

/// Runs a test on steps among which is every rule.
fn on_every_rule(test: impl for<'a> Fn(&mut Fixture<'_, 'a>, Derivation<'a>)) {
    let arenas = Arenas::default();
    let store = Store::new(&arenas);
    let it = &mut Fixture::new(&store, BINDINGS);
    let judgments = [
        Subtype(it.ty("forall X : *. Animal -> Pair Same X"), it.ty("forall X <: Dog. Dog -> Pair Dog X")),
        Subtype(it.ty("Above -> Bot"), it.ty("Dog -> Kennel Dog")),
        SubtypeAt(it.ty(r"\X : *. X"), it.ty(r"\X : *. Top"), it.kind("Bot..Dog -> *")),
        KindEqual(it.kind("Dog..Dog -> Bot..Dog"), it.kind("Same..Same -> Bot..Dog")),
        Synthesizes(it.ty("forall X : *. X")),
        Subtype(it.ty("Dog"), it.ty("Above")),
        Subtype(it.ty("Same"), it.ty("Animal")),
    ];
    let mut rules = BTreeSet::new();
    for step in judgments.map(|judgment| derive(it, judgment)).into_iter().flat_map(Derivation::steps) {
        assert_eq!(replay(&store, step), Ok(()));
        rules.insert(step.rule().name());
        test(it, step);
    }
    assert_eq!(rules.len(), RULES, "{rules:?}");
}

/// The step with one premise replaced, for each of its premises.
fn with_each_premise<'a>(
    store: &Store<'a>,
    step: Derivation<'a>,
    replace: impl Fn(Derivation<'a>) -> Derivation<'a>,
) -> Vec<Derivation<'a>> {
    let broken = (0..step.rule().premises().len()).map(|place| {
        let mut rule = step.rule();
        let premise = rule.premises_mut().swap_remove(place);
        *premise = replace(*premise);
        store.derive(step.conclusion(), rule)
    });
    broken.collect()
}

/// A step with a true conclusion that its rule does not have.
fn forged<'a>(store: &Store<'a>, premise: Derivation<'a>) -> Derivation<'a> {
    store.derive(premise.conclusion(), if matches!(premise.rule(), Rule::CkTop) { Rule::CkBot } else { Rule::CkTop })
}

#[test]
fn each_rule_refuses_a_premise_that_is_not_proved() {
    on_every_rule(|it, step| {
        for broken in with_each_premise(it.store, step, |premise| forged(it.store, premise)) {
            assert_eq!(replay(it.store, broken).map_err(|it| it.flaw), Err(Flaw::Conclusion), "{}", step.rule().name());
        }
    });
}

#[test]
fn each_rule_refuses_a_premise_that_proves_something_else() {
    on_every_rule(|it, step| {
        let (ty, kind) = (it.ty("Pair Top Top"), it.kind("Pair Top Top .. Top"));
        let roots = [Equal(ty, ty, kind), SubtypeAt(ty, ty, kind), Subtype(ty, it.store.top()), Subkind(kind, kind)];
        let others = roots.map(|judgment| derive(it, judgment));
        for broken in with_each_premise(it.store, step, |premise| unlike(&others, premise)) {
            assert_eq!(replay(it.store, broken).map_err(|it| it.rule), Err(step.rule().name()));
        }
    });
}

/// A sound step that proves another judgment, of the same form if there is one.
fn unlike<'a>(roots: &[Derivation<'a>], premise: Derivation<'a>) -> Derivation<'a> {
    let mut steps = roots.iter().flat_map(|root| root.steps());
    let own = premise.conclusion();
    steps.find(|it| it.conclusion() != own && discriminant(&it.conclusion()) == discriminant(&own)).unwrap_or(roots[0])
}

#[test]
fn each_rule_refuses_a_conclusion_with_one_part_changed() {
    on_every_rule(|it, step| {
        let (ty, kind) = (it.ty("Kennel Animal"), it.kind("Kennel Animal .. Top"));
        for conclusion in with_each_part(it.store, step.conclusion(), ty, kind) {
            let verdict = replay(it.store, it.store.derive(conclusion, step.rule()));
            assert_eq!(verdict.map_err(|it| it.rule), Err(step.rule().name()));
        }
    });
}

fn with_each_part<'a>(store: &Store<'a>, judgment: Judgment<'a>, t: Ty<'a>, k: Kind<'a>) -> Vec<Judgment<'a>> {
    let s = store.spine(&[t]);
    match judgment {
        WellFormed(_) => vec![WellFormed(k)],
        Synthesizes(_) => vec![Synthesizes(t)],
        Checks(a, j) => vec![Checks(t, j), Checks(a, k)],
        Neutral(a, j) => vec![Neutral(t, j), Neutral(a, k)],
        Spine(j, v, l) => vec![Spine(k, v, l), Spine(j, s, l), Spine(j, v, k)],
        Subkind(j, l) => vec![Subkind(k, l), Subkind(j, k)],
        KindEqual(j, l) => vec![KindEqual(k, l), KindEqual(j, k)],
        Subtype(a, b) => vec![Subtype(t, b), Subtype(a, t)],
        SubtypeAt(a, b, j) => vec![SubtypeAt(t, b, j), SubtypeAt(a, t, j), SubtypeAt(a, b, k)],
        Equal(a, b, j) => vec![Equal(t, b, j), Equal(a, t, j), Equal(a, b, k)],
        SpineEqual(j, u, v, l) => {
            vec![SpineEqual(k, u, v, l), SpineEqual(j, s, v, l), SpineEqual(j, u, s, l), SpineEqual(j, u, v, k)]
        }
    }
}

#[test]
fn each_binder_refuses_a_variable_that_is_stale_or_of_another_kind() {
    on_every_rule(|it, step| {
        let Some(own) = step.rule().bound_var() else { return };
        let stale = it.store.declare("Stale", own.kind(), Role::Plain);
        let absurd = it.store.fresh(Hint("Absurd"), it.kind("Top..Bot"), own.level());
        for other in [stale, absurd] {
            let broken = it.store.derive(step.conclusion(), binding(step.rule(), other));
            assert_eq!(replay(it.store, broken), Err(Rejection { rule: step.rule().name(), flaw: Flaw::Variable }));
        }
    });
}

fn binding<'a>(mut rule: Rule<'a>, other: Var<'a>) -> Rule<'a> {
    match &mut rule {
        Rule::CwfDArr { var, .. }
        | Rule::CkAll { var, .. }
        | Rule::CkAbs { var, .. }
        | Rule::CskDArr { var, .. }
        | Rule::CstAll { var, .. }
        | Rule::CstAbs { var, .. } => *var = other,
        _ => panic!("{} binds nothing", rule.name()),
    }
    rule
}

#[test]
fn an_assumption_counts_only_in_its_scope() {
    let arenas = Arenas::default();
    let store = Store::new(&arenas);
    let it = &mut Fixture::new(&store, &[("Absurd", "Top..Bot")]);
    let judgment = Subtype(store.top(), store.bottom());
    let verify = |context, derivation| Kernel::new(&store).verify(Goal { context, judgment }, derivation);
    let derivation = derive(it, judgment);
    assert_eq!(verify(it.context, derivation), Ok(()));
    assert_eq!(verify(Context::default(), derivation).map_err(|it| it.flaw), Err(Flaw::Scope));
    assert_eq!(verify(it.context, derive(it, Synthesizes(store.top()))).map_err(|it| it.flaw), Err(Flaw::Conclusion));

    // The assumption of a binder does not escape with a premise that was proved under it.
    it.context = Context::default();
    let under = Subtype(it.ty("forall X : Top..Bot. Top"), it.ty("forall X : Top..Bot. Bot"));
    let Rule::CstAll { bodies, .. } = derive(it, under).rule() else { panic!("quantifiers are compared by CST-All") };
    assert_eq!(verify(Context::default(), bodies).map_err(|it| it.flaw), Err(Flaw::Scope));
}

#[test]
fn a_binder_refuses_an_assumption_that_may_mention_its_variable() {
    let arenas = Arenas::default();
    let store = Store::new(&arenas);
    let it = &mut Fixture::new(&store, &[]);
    let conclusion = Subtype(it.ty("forall X : *. X"), it.ty("forall X : *. Bot"));
    let var = store.fresh(Hint("X"), store.star(), 0);
    let about_var = store.declare("Empty", store.interval(store.expand(var), store.bottom()), Role::Plain);
    let sub = it.ty("forall X : *. X");
    let (sub_proper, domains) = (derive(it, Synthesizes(sub)), derive(it, Subkind(store.star(), store.star())));
    it.context = store.extend(it.context, about_var);
    let bodies = derive(it, Subtype(store.expand(var), store.bottom()));
    let broken = store.derive(conclusion, Rule::CstAll { sub_proper, domains, var, bodies });
    assert_eq!(replay(&store, broken), Err(Rejection { rule: "CST-All", flaw: Flaw::Scope }));
}

#[test]
fn a_rule_counts_only_while_the_theory_of_its_store_states_it() {
    let arenas = Arenas::default();
    let ((store, mut axioms), (_, mut foreign)) = (Store::with_axioms(&arenas), Store::with_axioms(&arenas));
    let it = &mut Fixture::new(&store, &[("Animal", "*"), ("Dog", "*"), ("Rock", "*")]);
    let [animal, dog, rock] = ["Animal", "Dog", "Rock"].map(|name| it.ty(name));
    let before = store.variables();
    axioms.state(&store, dog.head().unwrap(), "extends", store.interval(dog, animal));
    foreign.state(&store, rock.head().unwrap(), "forged", store.interval(rock, animal));
    let [stated, forged] = [dog, rock].map(|sub| derive(it, Subtype(sub, animal)));
    let unstated = Err(Rejection { rule: "CK-Ne", flaw: Flaw::Unstated });
    assert_eq!((replay(&store, stated), replay(&store, forged)), (Ok(()), unstated));
    assert!(axioms.retract_after(before));
    assert_eq!(replay(&store, stated), unstated);
}

/// `∀X. X ≤ ∀X. Empty` would follow from a rule `X ≤ Empty`, were it taken to hold of every `X`.
#[test]
fn a_binder_refuses_a_rule_about_its_variable() {
    for (is_owner, flaw) in [(true, Flaw::Variable), (false, Flaw::Scope)] {
        let arenas = Arenas::default();
        let (store, mut axioms) = Store::with_axioms(&arenas);
        let it = &mut Fixture::new(&store, &[("Empty", "*")]);
        let (sub, sup, empty) = (it.ty("forall X : *. X"), it.ty("forall X : *. Empty"), it.ty("Empty"));
        let var = store.fresh(Hint("X"), store.star(), 0);
        let owner = if is_owner { var } else { empty.head().unwrap() };
        axioms.state(&store, owner, "leaks", store.interval(store.expand(var), empty));
        let (sub_proper, domains) = (derive(it, Synthesizes(sub)), derive(it, Subkind(store.star(), store.star())));
        let bodies = derive(it, Subtype(store.expand(var), empty));
        let broken = store.derive(Subtype(sub, sup), Rule::CstAll { sub_proper, domains, var, bodies });
        assert_eq!(replay(&store, broken), Err(Rejection { rule: "CST-All", flaw }));
    }
}

#[test]
fn a_rule_of_a_bound_variable_does_not_count_where_that_is_not_bound() {
    let arenas = Arenas::default();
    let (store, mut axioms) = Store::with_axioms(&arenas);
    let (top, bottom) = (store.top(), store.bottom());
    let owner = store.fresh(Hint("X"), store.star(), 0);
    let rule = axioms.state(&store, owner, "absurd", store.interval(top, bottom));
    let it = &mut Fixture::new(&store, &[]);
    it.context = store.extend(it.context, rule);
    let goal = Goal { context: Context::default(), judgment: Subtype(top, bottom) };
    assert_eq!(Kernel::new(&store).verify(goal, derive(it, goal.judgment)).map_err(|it| it.flaw), Err(Flaw::Scope));
}

/// An operator and its argument are each within the limit on depth, and the bound of the application is not.
#[test]
fn a_step_is_refused_if_its_normal_forms_overflow() {
    crate::workers::on_deep_stack(|| {
        let arenas = Arenas::default();
        let store = Store::new(&arenas);
        let it = &mut Fixture::new(&store, &[]);
        let (top, star) = (store.top(), store.star());
        let nest = |ty| (0..12_000).fold(ty, |ty, _| store.arrow(top, ty));
        let param = store.declare("X", star, Role::Plain);
        let kind = store.kind_over(&[param], store.interval(nest(store.expand(param)), top));
        let tall = nest(top);
        let step = |ty, rule| store.derive(Synthesizes(ty), rule);
        let domain = step(top, Rule::CkTop);
        let (_, synthesis) = (0..12_000).fold((top, domain), |(ty, codomain), _| {
            (store.arrow(top, ty), step(store.arrow(top, ty), Rule::CkArr { domain, codomain }))
        });
        let arg_fits = store.derive(Checks(tall, star), Rule::CkProper { synthesis });
        let domain = derive(it, WellFormed(star));
        let sound = Goal { context: it.context, judgment: WellFormed(star) };
        let term = it.term(r"\x : Top. x");
        let typing =
            Solver::new(&store, 1_000).type_term(it.context, term, None, &mut Stated).ok().expect("it is typed");

        let cut_short = store.kind_after(kind, &[tall]);
        assert!(store.has_overflowed());
        store.recover();
        let rest = store.derive(Spine(cut_short, &[], cut_short), Rule::CkEmpty);
        let judgment = Spine(kind, store.spine(&[tall]), cut_short);
        let broken = store.derive(judgment, Rule::CkCons { arg_fits, domain, rest });
        let mut kernel = Kernel::new(&store);
        assert_eq!(kernel.verify(sound, domain), Ok(()));
        let flaw = |verdict: Result<(), Rejection>| verdict.map_err(|it| it.flaw);
        assert_eq!(flaw(kernel.verify(Goal { judgment, ..sound }, broken)), Err(Flaw::Overflow));

        // Until the store recovers, even the goal may be what is left of another.
        assert_eq!(flaw(kernel.verify(sound, domain)), Err(Flaw::Overflow));
        assert_eq!(flaw(kernel.verify_typing(it.context, term, typing.ty(), typing)), Err(Flaw::Overflow));
        store.recover();
        assert_eq!(flaw(kernel.verify(Goal { judgment, ..sound }, broken)), Err(Flaw::Overflow));
    });
}

#[test]
fn a_narrow_domain_is_seen_under_a_binder() {
    let arenas = Arenas::default();
    let store = Store::new(&arenas);
    let it = &mut Fixture::new(&store, BINDINGS);
    let wide = it.ty(r"forall F : (* -> *) -> *. F (\X : *. X)");
    let narrow = it.ty(r"forall F : (* -> *) -> *. F (\X <: Dog. X)");
    let broken = store.derive(Synthesizes(narrow), derive(it, Synthesizes(wide)).rule());
    assert_eq!(replay(&store, broken), Err(Rejection { rule: "CK-All", flaw: Flaw::Premise }));
}

/// The step with each of its premises broken in turn, and with its variable made stale.
fn broken_typings<'a>(store: &Store<'a>, typing: Typing<'a>) -> Vec<TypingRule<'a>> {
    use TypingRule::{Abs, App, Sub, TAbs, TApp};
    let (term, ty) =
        (|it: Typing<'a>| store.derive_typing(it.term(), store.bottom(), it.rule()), |it| forged(store, it));
    match typing.rule() {
        TypingRule::Var => vec![],
        Abs { domain, codomain, var, body } => vec![
            Abs { domain: ty(domain), codomain, var, body },
            Abs { domain, codomain: ty(codomain), var, body },
            Abs { domain, codomain, var, body: term(body) },
            Abs { domain, codomain, var: store.postulate("stale", var.ty(), 0), body },
        ],
        App { function, arg } => vec![App { function: term(function), arg }, App { function, arg: term(arg) }],
        TAbs { domain, var, body } => vec![
            TAbs { domain: ty(domain), var, body },
            TAbs { domain, var, body: term(body) },
            TAbs { domain, var: store.declare("Stale", var.kind(), Role::Plain), body },
        ],
        TApp { function, arg_fits } => {
            vec![TApp { function: term(function), arg_fits }, TApp { function, arg_fits: ty(arg_fits) }]
        }
        Sub { typing, subtyping } => {
            vec![Sub { typing: term(typing), subtyping }, Sub { typing, subtyping: ty(subtyping) }]
        }
    }
}

#[test]
fn each_typing_rule_refuses_a_broken_derivation() {
    let arenas = Arenas::default();
    let store = Store::new(&arenas);
    let it = &mut Fixture::new(&store, BINDINGS);
    let term = it.term(r"\dog : Dog. (/\X : *. \x : X. x) [Animal] dog");
    let root = Solver::new(&store, 10_000).type_term(it.context, term, None, &mut Stated).ok().expect("it is typed");
    let (mut rules, mut pending) = (BTreeSet::new(), vec![root]);
    while let Some(step) = pending.pop() {
        rules.insert(step.rule().name());
        assert!(Kernel::new(&store).verify_typing(it.context, step.term(), step.ty(), step).is_ok());
        let other_term = store.term(TermForm::Apply(step.term(), step.term()));
        let broken = broken_typings(&store, step).into_iter().map(|rule| (step.term(), step.ty(), rule));
        for (term, ty, rule) in
            broken.chain([(step.term(), store.bottom(), step.rule()), (other_term, step.ty(), step.rule())])
        {
            let verdict = Kernel::new(&store).verify_typing(it.context, term, ty, store.derive_typing(term, ty, rule));
            assert!(verdict.is_err(), "{}", rule.name());
        }
        match step.rule() {
            TypingRule::Var => {}
            TypingRule::App { function, arg } => pending.extend([function, arg]),
            TypingRule::Abs { body: only, .. }
            | TypingRule::TAbs { body: only, .. }
            | TypingRule::TApp { function: only, .. }
            | TypingRule::Sub { typing: only, .. } => pending.push(only),
        }
    }
    assert_eq!(rules.len(), 6);
}

#[test]
fn a_typing_may_not_use_an_assumption_outside_its_scope() {
    let arenas = Arenas::default();
    let store = Store::new(&arenas);
    let it = &mut Fixture::new(&store, &[("Absurd", "Top..Bot")]);
    let (term, ty) = (it.term(r"\x : Top. x"), store.bottom());
    let typing =
        Solver::new(&store, 1_000).type_term(it.context, term, Some(ty), &mut Stated).ok().expect("it is typed");
    let verify = |context| Kernel::new(&store).verify_typing(context, term, ty, typing).map_err(|it| it.flaw);
    assert_eq!((verify(it.context), verify(Context::default())), (Ok(()), Err(Flaw::Scope)));
}
