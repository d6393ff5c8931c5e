//! The language of `.fomega` files: its spellings, its errors and limits, and what it prints.

use super::samples::assert_markers;
use super::{check, check_with, line_of, seeds};
use crate::check::{DerivationFormat, Options};
use crate::report::{Severity, Summary};

const ANIMALS: &str = "type Animal : *\ntype Dog <: Animal\ntype Kennel : Bot..Dog -> *\nval rex : Dog\n";

fn messages(text: &str) -> Vec<String> {
    check(text).diagnostics.into_iter().map(|diagnostic| diagnostic.message).collect()
}

fn detail(text: &str, options: Options) -> String {
    check_with(text, options).diagnostics.into_iter().filter_map(|diagnostic| diagnostic.detail).collect()
}

#[test]
fn spellings() {
    assert_markers(
        r"
type A; type B <: A; type List : *->*
type `x.T` >: B <: A
type type = `x.T`
type Both : * -> * = List
type Neither : Bot..B = A // error: ill-kinded
subtype type <: A // ok
subtype ∀X:⊥..⊤.X→⊥ ≤ ⊤ // ok
equal \X, Y. X == \(X : *) (Y : *). X // ok
equal forall X Y : *. X = forall X : *, Y <: Top. X // ok
equal List[A] = List A // ok
kind List forall X : *. X : * // ok
subkind (X : *) (Y : X..Top) -> X..Y <= * -> Top..Top -> * // ok
subkind (List A)..(A -> A) <= ((*)) // ok
subkind (* -> *) -> * <= (* -> Bot..A) -> * // ok
typeof (ΛX. λx : X. x) (List A) : List A -> Top // ok
typeof (ΛF : * → *. λx : F A. x) List : List A -> Top // ok
typeof \A : A. A : A -> A // ok
typeof \x : forall X : *. X -> X. x [A] : (forall X : *. X -> X) -> A -> A // ok
typeof \x : Bot. x x [A] x : Bot -> B // ok
typeof /\X : *. \x : X. /\X : *. x : forall X : *. X -> forall Y : *. X // ok
typeof /\X : *. \x : X. /\X : *. x : forall X : *. X -> forall Y : *. Y // error: ill-typed
{ type A <: B; subtype A <= B } // ok
subtype A <= B // error
",
    );
    assert_eq!(check("\u{feff}type A\r\nsubtype A <= A\r\n").summary.holds, 1);
}

#[test]
fn a_bound_is_kinded_as_it_is_written() {
    let bound = |domain| format!(r"(\F : (* -> *) -> *. F (\Y <: {domain}. Y))");
    for (bound, marker) in [(bound("Dog"), " // error"), (bound("Top"), "")] {
        assert_markers(&format!(
            r"{ANIMALS}
kind forall X <: {bound}. Top : *{marker}
kind forall X >: {bound}. Top : *{marker}
kind \X <: {bound} : ((* -> *) -> *) -> *. Top{marker}
subkind (X <: {bound}) -> * <= (X <: {bound}) -> *{marker}
typeof /\X <: {bound}. rex{marker}
type Below <: {bound}{marker}
"
        ));
    }
}

#[test]
fn a_match_beyond_the_limit_on_rewriting_is_unknown() {
    for (aliases, marker) in [(200, "ok"), (300, "unknown: unmatched-assumption")] {
        let chain: String = (0..aliases).map(|n| format!("type T{} = T{n}\n", n + 1)).collect();
        assert_markers(&format!(
            "type A; type B; type List : * -> *; type H : * -> *; type T0 = List A\n{chain}\
             rule nested of H : (X : *) -> H (List X)..B\nsubtype H T{aliases} <= B // {marker}\n"
        ));
    }
}

#[test]
fn bindings_that_are_given() {
    assert_markers(&format!(
        r#"{ANIMALS}
declare Between : Animal..Dog
subtype Animal <= Dog // error
subtype Animal <= Between // ok
{{
  assume Down : Animal..Dog
  subtype Animal <= Dog // ok
  rule inner of Dog : Dog..Bot // error: stray-rule
}}
declare Bad : Bot..Kennel Animal
subtype Bad <= Top // ok
opaque Vague : *
subtype Vague <= Top // ok
subtype Vague <= Dog // unknown: opaque
type Cat : *
subtype Cat <= Animal // error
rule parent of Cat : Cat..Animal
subtype Cat <= Animal // ok
refuted "a \"cause\"" // error: refuted
unknown "a reason" // unknown: stated
"#
    ));
}

#[test]
fn a_faulty_line_costs_only_itself() {
    assert_markers(&format!(
        r"{ANIMALS}
type Open : (Bot..Dog // error: syntax
subtype Open <= Top // unknown: broken-binding
type Bad = Kennel Animal // error: ill-kinded
subtype Bad <= Top // unknown: broken-binding
val bad = rex rex // error: ill-typed
eval bad // unknown: broken-binding
kind \X : *. Missing // error: unbound-name
kind X // error: unbound-name
kind (\X : *. X X) (\X : *. X X) // error: ill-kinded
}} // error: syntax
{{ // error: syntax
subtype Dog <= Animal // ok
"
    ));
}

#[test]
fn only_bindings_in_error_are_counted() {
    let summary = check(&format!("{ANIMALS}type Bad = Kennel Animal\nkind Bad\nkind Dog\neval rex")).summary;
    assert_eq!(summary, Summary { files: 1, holds: 2, fails: 1, unknown: 1, ..Summary::default() });
}

#[test]
fn a_syntax_error_says_what_was_expected() {
    for (line, message) in [
        ("subtype Top", "expected `<=`, found the end of the line"),
        ("subtype Top <= )", "expected a type, found `)`"),
        (r"kind \X : * X", "expected `.`, found the end of the line"),
        ("type : *", "expected a name, found `:`"),
        ("val x", "expected `:` or `=`, found the end of the line"),
        ("kind Top : Top", "expected a kind, found `Top`"),
        ("kind * : *", "expected a type, found `*`"),
        ("eval Top", "expected a term, found `Top`"),
        (r"eval \x. x", "expected `:` and a type after the parameter `x`"),
        ("kind Top % Top", "expected the end of the line, found `%`"),
        ("kind `Top", "expected a type, found a quotation that is never closed"),
        ("rule r : *", "expected `of`, found `:`"),
    ] {
        assert_eq!(messages(line), [message], "{line}");
    }
}

#[test]
fn an_error_stands_on_the_argument_and_gives_its_reasons() {
    let text = format!("{ANIMALS}kind Top -> (\\F : * -> *. Top) Kennel : *\ntypeof (\\x : Kennel Dog. x) rex");
    let report = check_with(&text, Options { explain: true, ..Options::default() });
    let [kinding, typing] = &report.diagnostics[..] else { panic!("{report:?}") };
    assert_eq!(kinding.primary.location.text(), "Kennel");
    assert_eq!(kinding.message, r"`Kennel` does not have kind `* -> *`, which `\F : * -> *. Top` needs");
    assert_eq!(
        kinding.reasons,
        ["in the domains, `*` is not a subkind of `Bot..Dog`", "in the upper bounds, `Top` is not a subtype of `Dog`"]
    );
    assert_eq!(typing.primary.location.text(), "rex");
    assert_eq!(typing.labels[0].location.text(), "type Dog <: Animal");
    assert_eq!(
        typing.detail.as_deref().unwrap(),
        "`Dog` is not a subtype of `Kennel Dog`\n  by the subtype's upper bound, `Animal` is not a subtype of `Kennel Dog`\n"
    );
}

#[test]
fn results_are_printed() {
    let text = r"
type Twice = \F : * -> *. \X : *. F (F X)
normalize Twice (\X : *. X -> X) Top
kind Twice
typeof /\A <: Dog. \a : A. a
eval (/\A : *. \a : A. \b : A. a) [Dog] rex
val feed : Dog -> Dog
eval (\x : Top. x) (feed rex)";
    assert_eq!(
        messages(&format!("{ANIMALS}{text}")),
        [
            "normalizes to `(Top -> Top) -> Top -> Top`",
            "has kind `(F : * -> *) -> (X : *) -> Twice F X..Twice F X`",
            "has type `forall A : Bot..Dog. A -> A`",
            r"evaluates to `\b : Dog. rex`",
            "evaluation is stuck at `feed rex`: what it applies has no definition",
        ]
    );
}

#[test]
fn traces_show_each_step() {
    let trace = |text: &str| detail(&format!("{ANIMALS}{text}"), Options { trace: true, ..Options::default() });
    assert_eq!(
        trace("val id = /\\X. \\x : X. x\neval id [Dog] (id [Dog] rex)").lines().collect::<Vec<_>>(),
        [
            r"  id [Dog] (id [Dog] rex)",
            r"⟶ (/\X : *. \x : X. x) [Dog] (id [Dog] rex)",
            r"⟶ (\x : Dog. x) (id [Dog] rex)",
            r"⟶ (\x : Dog. x) ((/\X : *. \x : X. x) [Dog] rex)",
            r"⟶ (\x : Dog. x) ((\x : Dog. x) rex)",
            r"⟶ (\x : Dog. x) rex",
            r"⟶ rex",
        ]
    );
    assert_eq!(
        trace("type Pet = Dog\nnormalize (\\X. X -> X) Pet").lines().collect::<Vec<_>>(),
        [r"β  (\X : *. X -> X) (Pet)  ⟶  Pet -> Pet", "nf Pet -> Pet", "δ  Dog -> Dog"]
    );
}

#[test]
fn a_derivation_is_a_tree_that_shows_a_shared_step_once() {
    let options = Options { derivation: Some(DerivationFormat::Text), ..Options::default() };
    assert_eq!(
        detail(&format!("{ANIMALS}subtype Animal -> Dog <= Dog -> Animal"), options),
        "\
Animal -> Dog <= Dog -> Animal   [CST-Arr]
├ Dog <= Animal   see (1)
└ Dog <= Animal   see (1)

(1)
Dog <= Animal   [CST-Bnd2]
└ ne Dog : Bot..Animal   [CK-Ne]
  └ Bot..Animal ⇉ ε ⇉ Bot..Animal   [CK-Empty]
"
    );
}

#[test]
fn latex_escapes_names_and_balances_its_trees() {
    let options = Options { derivation: Some(DerivationFormat::Latex), ..Options::default() };
    let name = r"`$%\input{x}_é`";
    let latex =
        detail(&format!("type {name}\ntypeof /\\X <: {name}. \\x : X. x : forall X <: Bot. X -> {name}"), options);
    assert!(latex.is_ascii() && latex.contains(r"\textsf{\$\%\textbackslash{}input\{x\}\_[U+00E9]}"), "{latex}");
    let mut stack = 0;
    for line in latex.lines() {
        let arities = [(r"\Axiom", 0), (r"\Unary", 1), (r"\Binary", 2), (r"\Trinary", 3), (r"\Quaternary", 4)];
        if let Some((_, arity)) = arities.into_iter().find(|(command, _)| line.starts_with(command)) {
            assert!(stack >= arity);
            stack += 1 - arity;
        } else if line == r"\end{prooftree}" {
            assert_eq!(std::mem::take(&mut stack), 1);
        }
    }
    assert!(latex.contains(r"\textsc{T-TAbs}"));
}

#[test]
fn nesting_is_limited() {
    let n = 50_000;
    for line in [
        format!("kind {}Top{}", "(".repeat(n), ")".repeat(n)),
        format!("kind {}Top", "Top -> ".repeat(n)),
        format!("kind Top{}", " Top".repeat(n)),
        format!("kind {}Top", r"\X : ".repeat(n)),
        format!(r"kind \{}. Top", "X ".repeat(n)),
    ] {
        assert_markers(&format!("{line} // error: syntax\nkind Top // ok"));
    }
    assert_markers(&format!("subtype {0}Bot <= {0}Top // ok", "Top -> ".repeat(900)));
    assert_eq!(check(&("{\n".repeat(n) + &"}\n".repeat(n))).diagnostics.len(), 0);
}

#[test]
fn an_enormous_type_costs_only_its_own_goal() {
    let twice = r"(\F : * -> *. \X : *. F (F X))";
    let doubled = (0..20).fold(r"(\X : *. Top -> X)".to_owned(), |inner, _| format!("({twice} {inner})"));
    assert_markers(&format!("kind {doubled} Top // unknown: too-large\nsubtype Top <= Bot // error"));

    let tower: String =
        (0..60).map(|n| format!("type A{0} = A{n} -> A{n}\ntype B{0} = B{n} -> B{n}\n", n + 1)).collect();
    let text = format!(
        "type A0\ntype B0 = A0\n{tower}equal A60 = B60 // ok\nnormalize A60 // ok\nsubtype A60 <= B59 // error"
    );
    assert_markers(&text);
    assert!(messages(&text).iter().all(|message| message.len() < 20_000));
}

#[test]
fn damaged_files_are_checked_without_a_panic() {
    let samples = [
        include_str!("../../../../samples/calculus/tour.fomega"),
        include_str!("../../../../samples/calculus/bounded.fomega"),
        include_str!("../../../../samples/calculus/church.fomega"),
        include_str!("../../../../samples/calculus/intersections.fomega"),
        include_str!("../../../../samples/calculus/fixpoints.fomega"),
        include_str!("../../../../samples/calculus/sk.fomega"),
    ];
    for seed in seeds(120) {
        let mut random = fastrand::Rng::with_seed(seed);
        let sample =
            samples[random.usize(..samples.len())].replace("type ", if seed % 2 == 0 { "type " } else { "assume " });
        let mut words: Vec<_> = sample.split_inclusive([' ', '(', ')', '\n']).collect();
        for _ in 0..random.usize(1..30) {
            let (at, other) = (random.usize(..words.len()), words[random.usize(..words.len())]);
            words[at] = if random.bool() { other } else { ["", "`", "\"", "é", "[", "\0"][random.usize(..6)] };
        }
        let report =
            check_with(&words.concat(), Options { fuel: 2_000, explain: true, trace: true, ..Options::default() });
        let errors = report.diagnostics.iter().filter(|it| it.severity == Severity::Error);
        assert_eq!(errors.count(), report.summary.fails, "seed {seed}");
        let lines = 1..=words.concat().split('\n').count();
        assert!(report.diagnostics.iter().all(|it| lines.contains(&line_of(it))), "seed {seed}");
    }
}
