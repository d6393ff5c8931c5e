//! A printed file has the verdicts of the goals that it was printed from.

use super::declarative::Generator;
use super::{check, check_with, line_of, seeds};
use crate::calculus::Judgment::{Checks, Equal, Subkind, Subtype, SubtypeAt};
use crate::calculus::fixture::Fixture;
use crate::calculus::{Arenas, Context, Entry, Goal, Role, Store, print_script};
use crate::check::Options;
use crate::report::{Severity, Summary};
use crate::solver::{Solver, Stated, Verdict};
use crate::workers::on_deep_stack;

#[test]
fn a_script_has_only_what_matters_and_is_plain_where_it_can_be() {
    let arenas = Arenas::default();
    let (store, mut axioms) = Store::with_axioms(&arenas);
    let it = &mut Fixture::new(&store, &[("Animal", "*"), ("Unused", "*")]);
    let dog = it.declare("Dog", "*", Role::Plain);
    it.declare("<:<", "Bot..Animal -> *", Role::Plain);
    axioms.state(&store, dog, "extends", it.kind("Dog..Animal"));
    it.declare("x.T", "`<:<` Dog .. `<:<` Dog", Role::Plain);
    it.declare("Bad", "Bot..`<:<` Top", Role::Plain);
    let older = it.ty("`x.T` -> Bad");
    it.declare("Dog", "*", Role::Opaque);
    let odd = store.expand(store.declare("two\nlines`", store.star(), Role::Plain));
    let top = store.expand(store.declare("Top", store.star(), Role::Plain));
    it.assume("proof", "Animal..Dog");
    let (judgment, context) = (Subtype(it.ty("Animal"), it.ty("Dog")), it.context);
    let plain = Goal { context: Context::default(), judgment: Subtype(older, store.arrow(odd, top)) };
    let script = print_script(
        &store,
        &[
            Entry::Goal { comment: "two\nlines".into(), goal: plain },
            Entry::Goal { comment: "assumed".into(), goal: Goal { context, judgment } },
            Entry::Fails { comment: "early".into(), why: "a \"cause\"\n\\".into() },
            Entry::Unknown { comment: "late".into(), why: "a reason".into() },
        ],
    );
    let expected = r#"type Animal : *
type Dog : *
rule extends of Dog : Dog..Animal
type `<:<` : Bot..Animal -> *
type `x.T` = `<:<` Dog
declare Bad : Bot..`<:<` Top
opaque Dog1 : *
type two'lines' : *
type `Top` : *

// two
// lines
subtype `x.T` -> Bad <= two'lines' -> `Top`

// assumed
{
  type proof : Animal..Dog1
  subtype Animal <= Dog1
}

// early
refuted "a \"cause\" \\"

// late
unknown "a reason"
"#;
    assert_eq!(script, expected);
    assert_eq!(check(&script).summary, Summary { files: 1, holds: 1, fails: 2, unknown: 1, ..Summary::default() });
}

#[test]
fn a_script_of_random_goals_has_their_verdicts() {
    const FUEL: u64 = 5_000;
    for seed in seeds(100) {
        let (script, expected) = on_deep_stack(|| {
            let arenas = Arenas::default();
            let store = Store::new(&arenas);
            let goals = random_goals(&store, seed);
            let mut solver = Solver::new(&store, FUEL);
            let verdict = |&goal| match solver.solve(goal, &mut Stated) {
                Verdict::Holds(_) => None,
                Verdict::Fails(_) => Some(Severity::Error),
                Verdict::Unknown(_) => Some(Severity::Unknown),
            };
            let entries: Vec<_> = goals.iter().map(|&goal| Entry::Goal { comment: "goal".into(), goal }).collect();
            (print_script(&store, &entries), goals.iter().map(verdict).collect::<Vec<_>>())
        });
        let report = check_with(&script, Options { fuel: FUEL, ..Options::default() });
        let mut found = vec![None; expected.len()];
        for diagnostic in &report.diagnostics {
            let comments = script.lines().take(line_of(diagnostic)).filter(|&line| line == "// goal").count();
            found[comments.checked_sub(1).expect("no binding is in error")] = Some(diagnostic.severity);
        }
        assert_eq!((found, report.summary.goals()), (expected.clone(), expected.len()), "seed {seed}:\n{script}");
    }
}

fn random_goals<'a>(store: &Store<'a>, seed: u64) -> Vec<Goal<'a>> {
    let (mut generator, mut it) = (Generator::new(seed, true), Fixture::new(store, &[]));
    generator.populate();
    let mut contexts = Vec::new();
    for (name, kind) in generator.context.clone() {
        let role = if generator.one_in(8) { Role::Opaque } else { Role::Plain };
        let var = it.declare(&format!("X{name}"), &kind.to_string(), role);
        it.context = store.extend(it.context, var);
        contexts.push(it.context);
    }
    let goal = |_| {
        let (sub, sup) = generator.subtyping(1);
        let (kind, other_kind) = (generator.kind(2), generator.kind(1));
        let [left, right] = [(); 2].map(|()| generator.inhabitant(&kind.widest(), 1).expect("it has no bounds"));
        let [sub, sup, left, right] = [sub, sup, left, right].map(|ty| it.ty(&ty.to_string()));
        let [kind, other_kind] = [kind, other_kind].map(|kind| it.kind(&kind.to_string()));
        let judgments = [
            Subtype(sub, sup),
            Subtype(sup, sub),
            Checks(left, kind),
            Checks(sub, other_kind),
            SubtypeAt(left, right, store.widest(kind)),
            Equal(left, right, kind),
            Subkind(kind, other_kind),
        ];
        let context = contexts[generator.random.usize(..contexts.len())];
        Goal { context, judgment: judgments[generator.random.usize(..judgments.len())] }
    };
    (0..8).map(goal).collect()
}
