//! Input that is huge, cyclic or exponential. A test here that does not end has found a lost bound on the work.

use std::collections::BTreeSet;

use crate::Sandbox;

const PAIRS: &str = "class P[A, B]\nclass Q[+A, +B]\n";

/// The codes of a file's diagnostics, each once and in order. The kernel replays all, and all must be short.
#[track_caller]
fn codes_with(text: &str, flags: &[&str]) -> String {
    let sandbox = Sandbox::with(&[("Hard.scala", text)]);
    let report = sandbox.check(&[&["--isolated", "Hard.scala"], flags].concat());
    assert_eq!(report["problems"].as_array().unwrap().len(), 0, "{}", report["problems"]);
    let diagnostics = report["diagnostics"].as_array().unwrap();
    for found in diagnostics {
        for line in found["reasons"].as_array().unwrap().iter().chain([&found["message"]]) {
            assert!(line.as_str().unwrap().chars().count() < 2_000, "{line}");
        }
    }
    let codes: BTreeSet<_> = diagnostics.iter().map(|found| found["code"].as_str().unwrap()).collect();
    Vec::from_iter(codes).join(" ")
}

#[track_caller]
fn codes(text: &str) -> String {
    codes_with(text, &[])
}

/// A line for each number from 1, which stands at `%`. The number before it stands at `^`.
fn lines(template: &str, count: usize) -> String {
    (1..=count).map(|at| template.replace('%', &at.to_string()).replace('^', &(at - 1).to_string()) + "\n").collect()
}

fn list(template: &str, count: usize, separator: &str) -> String {
    lines(template, count).trim_end().replace('\n', separator)
}

fn nested(opening: &str, depth: usize, innermost: &str) -> String {
    format!("{}{innermost}{}", opening.repeat(depth), "]".repeat(depth))
}

/// Towers `A` and `B` of 60 floors. `A0` has `Int` at `$`, and `B0` has `other`.
fn towers((ground, floor, top): (&str, &str, &str), other: &str) -> String {
    let tower = |name, leaf| format!("{}\n{}", ground.replace('$', leaf), lines(floor, 60)).replace('@', name);
    let [left, right] = ["A", "B"].map(|name| top.replace('@', name));
    format!("{PAIRS}{}{}val same = summon[{left} =:= {right}]", tower("A", "Int"), tower("B", other))
}

const TOWERS: &[(&str, &str, &str)] = &[
    ("type @0 = $", "type @% = P[@^, @^]", "@60"),
    ("type @0 = $", "type @% = Q[@^, @^]", "@60"),
    ("type @0 = $", "type @% = (@^, @^)", "@60"),
    ("type @0 = $", "type @% = [X] => @^ => @^", "@60"),
    ("type @0 = $", "type @% = @^ & @^", "@60"),
    ("type @0 = $", "type @% = @^ | @^", "@60"),
    ("type @0 = $", "type @% = P[? <: @^, ? >: @^]", "@60"),
    ("type @0 = $", "type @% = AnyRef { type X = @^; def y: @^ }", "@60"),
    ("type @0[X] = P[X, $]", "type @%[X] = P[@^[X], @^[X]]", "@60[Int]"),
    ("type @0[X] = P[X, $]", "type @%[X] = @^[P[X, X]]", "@60[Int]"),
    ("object @0 { type T = $ }", "object @% { type T = P[@^.T, @^.T] }", "@60.T"),
];

#[test]
fn towers_that_double_are_proved_equal() {
    let more = [
        ("type @0 = $", "type @% = (@^ | List[@^]) & Option[@^]", "@60"),
        ("trait @0[X] { type T = P[X, $] }", "trait @%[X] { type T = P[@^[X]#T, @^[X]#T] }", "@60[Int]#T"),
    ];
    TOWERS.iter().chain(&more).for_each(|&tower| assert_eq!(codes(&towers(tower, "Int")), "", "{tower:?}"));
}

#[test]
fn towers_that_differ_at_the_ground_are_told_apart() {
    TOWERS.iter().for_each(|&tower| assert_eq!(codes(&towers(tower, "String")), "not-a-subtype", "{tower:?}"));
}

#[test]
fn a_tower_that_doubles_in_depth_is_unknown_and_spares_the_other_goals() {
    let later = "\nclass K[X <: String]\ntype Bad = K[Int]";
    let composed = towers(("type @0[X] = P[X, $]", "type @%[X] = @^[@^[X]]", "@60[Int]"), "Int");
    assert_eq!(codes(&(composed + later)), "bound-violation out-of-fuel");
    let higher = towers(("type @0[F[_]] = F[$]", "type @%[F[_]] = @^[[X] =>> F[F[X]]]", "@60[List]"), "Int");
    assert_eq!(codes(&(higher + later)), "bound-violation too-large");
}

#[test]
fn variance_is_judged_through_a_tower() {
    let tower = format!("{PAIRS}type A0[X] = List[X]\n{}", lines("type A%[X] = Q[A^[X], A^[X]]", 60));
    assert_eq!(codes(&format!("{tower}trait V[+X] {{ def f: A60[X] }}")), "");
    assert_eq!(codes(&format!("{tower}trait V[-X] {{ def f: A60[X] }}")), "variance-position");
}

#[test]
fn members_are_found_through_a_tower_of_intersections() {
    let tower = format!("trait A0 {{ type T }}\n{}", lines("type A% = A^ & A^", 60));
    let uses = "val x: A60 = ???\nimport x.*\ntype U = Map[T, A60#T]\ntrait S { self: A60 => type V = List[T] }";
    assert_eq!(codes(&(tower + uses)), "");
}

#[test]
fn a_message_about_a_huge_type_is_short() {
    let doubled = nested("([X] =>> P[X, X])[", 60, "Int");
    assert_eq!(codes(&format!("{PAIRS}class K[X <: String]\ntype U = K[{doubled}]")), "bound-violation");
    let chain = lines("trait A%[+X] extends A^[Q[X, X]]", 60);
    assert_eq!(codes(&format!("{PAIRS}trait A0[+X]\n{chain}val e = summon[A60[Int] <:< A0[Int]]")), "not-a-subtype");
}

#[test]
fn a_chain_of_300_classes_is_decided() {
    let chain = format!("class A0[+X] {{ type T }}\n{}", lines("class A%[+X] extends A^[X]", 300));
    assert_eq!(codes(&format!("{chain}val e = summon[A300[Int] <:< A0[Any]]\ntype U = List[A300[Int]#T]")), "");
    assert_eq!(codes(&format!("{chain}val e = summon[A300[Int] <:< A0[String]]")), "not-a-subtype");
}

#[test]
fn a_chain_of_10_000_classes_needs_more_fuel() {
    let chain = format!("class A0\n{}val e = summon[A10000 <:< A0]", lines("class A% extends A^", 10_000));
    assert_eq!(codes(&chain), "out-of-fuel");
    assert_eq!(codes_with(&chain, &["--fuel", "1000000"]), "");
}

#[test]
fn a_chain_of_classes_keeps_its_members_and_their_order() {
    let chain = lines("trait M%\nclass A% extends A^, M%", 300);
    let text = format!("class A0 {{ type T <: Int }}\n{chain}class Last extends A300 {{ type T = $ }}");
    assert_eq!([codes(&text.replace('$', "Int")), codes(&text.replace('$', "String"))], ["", "incompatible-override"]);
}

#[test]
fn a_chain_of_aliases_is_not_walked_again_for_each_use() {
    let chain = lines("type A% = A^; type U% = K[A%]", 10_000);
    assert_eq!(codes(&format!("class K[X <: String]\ntype A0 = String\n{chain}")), "");
}

#[test]
fn a_huge_file_has_each_goal_once_and_each_cycle_once() {
    let body = lines("class C%[+X] { def f[Y >: X]: List[C^[Y]] = (??? : List[Absent[Y]]) }", 2_500);
    let summary = |text: String| {
        let report = Sandbox::with(&[("Huge.scala", &text)]).check(&["--isolated"]);
        ["holds", "unknown", "fails"].map(|verdict| report["summary"][verdict].as_u64().unwrap())
    };
    let [holds, unknown, fails] = summary(format!("class C0[+X]\n{body}"));
    assert!(holds >= 7_500 && unknown >= 2_500 && fails == 0, "{holds} {unknown} {fails}");
    assert_eq!(summary(format!("type A = B\nclass C0[+X]\n{body}type B = A")), [holds, unknown, 1]);
}

#[test]
fn a_ladder_of_diamonds_is_not_walked_path_by_path() {
    let ladder = |left: &str, right: &str| {
        let rung = format!("trait L%[+X] extends A^[{left}]\ntrait R%[+X] extends A^[{right}]");
        let rungs = lines(&format!("{rung}\ntrait A%[+X] extends L%[X], R%[X]"), 60);
        format!("trait A0[+X] {{ type T <: X }}\n{rungs}type U = List[A60[Int]#T]\n")
    };
    assert_eq!(codes(&(ladder("X", "X") + "val e = summon[A60[Int] <:< A0[String]]")), "not-a-subtype");
    assert_eq!(codes(&ladder("List[X]", "Option[X]")), "");
    let broken = ladder("List[X]", "Option[X]").replace("A0[List[X]]", "A0[X, X]").replace("A0[Option[X]]", "A0[X, X]");
    assert!(codes(&broken).contains("argument-count"));
}

const EXPANSIVE: &str = "trait N[-Z]\ntrait C[X] extends N[N[C[C[X]]]]\n";

#[test]
fn expansive_inheritance_is_unknown() {
    assert_eq!(codes(&format!("{EXPANSIVE}val e = summon[C[Int] <:< N[C[Int]]]")), "out-of-fuel");
}

#[test]
fn a_thousand_endless_goals_leave_fuel_for_an_ordinary_one() {
    let endless = lines("class T%\nval e% = summon[C[T%] <:< N[C[T%]]]", 1_000);
    let text = format!("{EXPANSIVE}{endless}class K[X <: T1]\ntype Bad = K[T2]");
    assert_eq!(codes_with(&text, &["--fuel", "10000"]), "bound-violation out-of-fuel");
}

#[test]
fn a_thousand_errors_are_all_reported() {
    let text = format!("class K[X <: String]\n{}", lines("class T%\ntype U% = K[T%]", 1_000));
    let report = Sandbox::with(&[("A.scala", &text)]).check(&[]);
    assert_eq!(report["diagnostics"].as_array().unwrap().len(), 1_000);
    assert_eq!(report["summary"]["fails"], 1_000);
}

#[test]
fn self_application_is_an_error() {
    assert!(codes("type W[F[_]] = F[F]\nval e = summon[W[W] <:< Int]").contains("wrong-kind"));
    assert!(codes("val e = summon[([F[_]] =>> F[F])[[F[_]] =>> F[F]] <:< Int]").contains("wrong-kind"));
}

#[test]
fn a_loop_through_projections_is_unknown() {
    let omega = "trait T { type A[X <: T] <: T }\ntrait W extends T { type A[X <: T] = X#A[X] }";
    assert_eq!(codes(&format!("{omega}\nval e = summon[W#A[W] <:< Int]")), "abstract-projection path");
    for member in [
        "type T = (H[List[X]]#T, H[Option[X]]#T)",
        "type T <: H[List[X]]#T & H[Option[X]]#T",
        "val l: H[List[X]]; val r: H[Option[X]]; type T = (l.T, r.T)",
    ] {
        assert_eq!(codes(&format!("trait H[X] {{ {member} }}\ntype U = List[H[Int]#T]")), "too-deep");
    }
}

#[test]
fn cycles_of_any_length_and_density_end() {
    let dense = lines(&format!("type A% = {}", list("A%", 20, " & ")), 20);
    for text in [
        format!("type A0 = A1000\n{}", lines("type A% = A^", 1_000)),
        format!("class A0 extends A3000\n{}", lines("class A% extends A^", 3_000)),
        format!("{dense}class D extends A1"),
        "import A.*\nimport B.*\nobject A extends B.X { trait Y extends X }\nobject B { trait X extends A.Y }".into(),
        "trait A { self: B => type T = U }\ntrait B { self: A => type U = T }".into(),
    ] {
        assert!(codes(&text).contains("cycle"));
    }
}

#[test]
fn exports_that_meet_again_are_searched_once() {
    let ladder = format!("object A0 {{ type Y }}\n{}", lines("object A% { export A^.*; export A^.* }", 60));
    assert_eq!(codes(&format!("{ladder}type U = List[A60.Y]")), "");
    assert_eq!(codes(&format!("{ladder}type U = List[A60.Absent]")), "path");
    let mutual = lines(&format!("object A% {{ {} }}", list("export A%.*", 20, "; ")), 20);
    assert_eq!(codes(&format!("{mutual}type U = List[A1.Absent]")), "path");
}

#[test]
fn deep_applications_are_decided() {
    assert_eq!(codes(&format!("type U = {}", nested("List[", 1_500, "Int"))), "");
    let [sub, sup] = [nested("List[", 1_500, "Int"), nested("Seq[", 1_500, "Any")];
    assert_eq!(codes(&format!("val e = summon[{sub} <:< {sup}]")), "");
    assert_eq!(codes(&format!("class K[X <: String]\ntype U = {}", nested("K[", 500, "Int"))), "bound-violation");
}

#[test]
fn deep_refinements_are_read_once() {
    let refined = format!("{}List[Int]{}", "AnyRef { type T = ".repeat(1_500), " }".repeat(1_500));
    assert_eq!(codes(&format!("type U = {refined}")), "");
}

#[test]
fn thousands_of_members_have_their_variance_checked() {
    let cases = lines("case C%(x: List[X])", 3_000);
    assert_eq!(codes(&format!("enum E[+X] {{\n{cases}def f(x: X): Int = 1\n}}")), "variance-position");
}

#[test]
fn thousands_of_parameters_get_an_answer() {
    let applied = |argument, count| format!("K[{}]", list(argument, count, ", "));
    assert_eq!(codes(&format!("class {}\ntype U = {}", applied("X%", 5_000), applied("Int", 5_000))), "");
    let bounded = format!("class {}\ntype U = {}", applied("X% <: String", 500), applied("Int", 500));
    let misapplied = format!("{bounded}\ntype V = List[K]\ntype W = K[Int]");
    assert_eq!(codes(&misapplied), "argument-count bound-violation missing-arguments");
    let [class, sub, sup] = ["+X%", "Int", "Any"].map(|argument| applied(argument, 500));
    assert_eq!(
        codes_with(&format!("class {class}\nval e = summon[{sub} <:< {sup}]"), &["--fuel", "9000"]),
        "out-of-fuel"
    );
}

#[test]
fn thousands_of_imports_keep_their_order() {
    let (objects, imports) = (lines("object O% { class C; class D% }", 2_000), lines("import O%.{C, D%}", 2_000));
    let uses = "import O1.*\nval last = summon[C =:= O2000.C]\nval first = summon[D1 =:= O1.D1]";
    assert_eq!(codes(&format!("{objects}{imports}{}{uses}", lines("type U% = List[D%]", 2_000))), "");
}

#[test]
fn a_script_with_a_shebang_tabs_and_odd_names_has_its_error_in_place() {
    let text = "#!/usr/bin/env scala\nclass `a b`[É <: String]\nobject 犬:\n\ttype `é` = `a b`[Int]";
    let report = Sandbox::with(&[("my scripts/a b.sc", text)]).check(&["my scripts"]);
    let [error] = &report["diagnostics"].as_array().unwrap()[..] else { panic!("{report}") };
    assert_eq!([&error["line"], &error["column"]], [4, 19]);
}

#[test]
fn long_and_nested_expressions_are_typed() {
    let chain = format!("def f(xs: List[Int]): List[String] = xs{}", ".map(_ + 1)".repeat(2_000));
    let literal = format!("val all: List[Int] = List({}, \"last\")", list("%", 20_000, ", "));
    let overloads = "def g(n: Int): Int = n\ndef g(s: String): String = s\n";
    let overloaded = format!("{overloads}val s: String = {}1{}", "g(".repeat(500), ")".repeat(500));
    for text in [chain, literal, overloaded] {
        assert_eq!(codes(&text), "not-a-subtype");
    }
    assert_eq!(codes(&format!("val deep = {}1{}", "Some(".repeat(1_000), ")".repeat(1_000))), "");
}

/// These are no fixtures, since scalac overflows its stack on them.
#[test]
fn a_reduction_that_does_not_end_is_unknown() {
    for next in ["Loop[X]", "Loop[Option[X]]", "Loop[(X, X)]"] {
        let text = format!("type Loop[X] = X match {{ case Any => {next} }}\nval same = summon[Loop[Int] =:= Int]");
        assert_eq!(codes(&text), "match-type", "{next}");
    }
}
