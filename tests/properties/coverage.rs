//! The generator writes all that the manual says is encoded, and the cases in which names or access decide.

use std::collections::BTreeSet;

use crate::generate::{self, Program};

const MANUAL: &str = include_str!("../../docs/scala.md");
const PROGRAMS: u64 = 4_000;
const LEAST_OF_EACH: usize = 3;

/// Each form in the manual's table of encodings, and a pattern that shows it. See [`begins_with`] for the wildcards.
const ENCODED: [(&str, &str); 33] = [
    ("Any", "[Any]"),
    ("Nothing", "[Nothing]"),
    ("T[X <: B] >: L <: U", "type ~[~ <: ~] >: … <: "),
    ("T <: [X <: B] =>> U", "type ~ <: [~ <: ~] =>> "),
    ("type T[X] = R", "type M~[~] = "),
    ("opaque type T >: L <: U = R", "opaque type ~ >: … <: … = "),
    ("[X <: B] =>> R", "[[~ <: ~] =>> "),
    ("({ type L[X] = R })#L", "({ type L[~] = … })#L"),
    ("Either[E, *]", "Either[~, *]"),
    ("λ[X => R]", "λ[~ => "),
    ("A => B", "(~ => ~)"),
    ("[X <: B] => A => R", "([~ <: ~] => ~ => ~)"),
    ("=> A", "(=> ~)"),
    ("A*", "(x: ~*)"),
    ("(A, B)", " (~, ~)"),
    ("class C[A] extends D[A]", "class ~[~] extends ~[X~]"),
    ("class C[+A]", "class C~[+~]"),
    ("Null", "[Null <:< "),
    ("A & B", "(~ & ~)"),
    ("A with B", "(~ with ~)"),
    ("A | B", "(~ | ~)"),
    ("x.type", "v~.type"),
    ("this.type", "this.type"),
    ("1", "(1 | "),
    ("x.T", "v~.T <:< "),
    ("C#T", "H~#T <:< "),
    ("C[? >: L <: U]", "C~[? >: … <: "),
    ("A { type T >: L <: U; def f: R }", "(H~ { type ~ >: … <: …; def ~: "),
    ("S match { … }", " = X match { case "),
    ("case h *: t", "=> Select[t]"),
    ("T <: AnyKind", "K <: AnyKind]"),
    ("2 + 3", "(~ + ~)"),
    ("(name: A, age: B)", "(p: ~, q: ~)"),
];

#[test]
fn every_row_of_the_table_of_encodings_is_generated() {
    let table =
        MANUAL.split("## Encodings").nth(1).unwrap().lines().skip_while(|line| !line.starts_with("| ---")).skip(1);
    let cells = table.map_while(|row| row.strip_prefix("| ")?.split(" | ").next());
    // A remark may follow the forms.
    let cells = cells.flat_map(|cell| cell.split(" with the ").next()?.split(", of ").next());
    let forms: BTreeSet<_> =
        cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).map(|form| form.replace('\\', "")).collect();
    assert_eq!(forms, ENCODED.iter().map(|(form, _)| form.to_string()).collect(), "each form needs its pattern here");
    assert_generated(&ENCODED.map(|(_, pattern)| pattern));
}

#[test]
fn members_of_every_shape_and_access_are_generated() {
    let refinements = ["{ val ~: ", "{ def ~: ", "{ def ~(): ", "{ def ~(x: ", "{ def ~: (~ => ~)", "(H~ { type ~ = "];
    assert_generated(&refinements);
    assert_generated(&["private type ", "private val ", "private var ", "private def ", "= other.item"]);
    assert_generated(&["override type ", "override def ", "extends Parent, Other"]);
    assert_generated(&["((~ | ~) & ~)", "((~ & ~) | (~ & ~))", "(~[~] & ~[~]) <:< ~[(~ & ~)]", "((~, ~) => ~)"]);
}

#[test]
fn duties_to_parents_and_computed_types_are_generated() {
    assert_generated(&["override val ", "{ var m: ", "override def m[", "= new Parent", "given probe: Parent"]);
    assert_generated(&["{ self: ", "trait Other extends Root[", "K <: AnyKind]", "sealed trait S", "enum E "]);
    assert_generated(&["Tuple.Concat[", "Tuple.Map[", "NamedTuple.Names[", "ops.string.*", "=> Select[t]"]);
}

#[test]
fn terms_of_every_sort_share_a_name_with_a_type() {
    // Only types are given the names `H…`, `T` and `Id` in the first place.
    assert_generated(&[
        "val H~: ",
        "object H~ ",
        "def H~: ",
        "def probe(H~: ",
        "; val T: ",
        "; def T: ",
        "; object Id",
    ]);
}

#[test]
fn a_program_follows_from_its_seed() {
    let draw = |seed| {
        let Program { subject, declarations, sketch } = generate::program(seed, |_| true);
        (subject, declarations, sketch.to_string())
    };
    assert_eq!(draw(7), draw(7));
    assert_eq!((0..100).map(draw).collect::<BTreeSet<_>>().len(), 100);
}

fn assert_generated(patterns: &[&str]) {
    static TEXT: std::sync::LazyLock<String> = std::sync::LazyLock::new(|| {
        (0..PROGRAMS).map(|seed| generate::program(seed, |_| true).sketch.to_string()).collect()
    });
    let is_rare = |pattern: &&&str| {
        let start = pattern.split(['~', '…']).next().unwrap();
        let mut found = TEXT.match_indices(start).filter(|&(at, _)| begins_with(&TEXT[at..], pattern));
        found.nth(LEAST_OF_EACH - 1).is_none()
    };
    let rare: Vec<_> = patterns.iter().filter(is_rare).collect();
    assert!(rare.is_empty(), "seldom or never generated: {rare:?}");
}

/// In a pattern, `~` is a name or the rest of one, and `…` is any text within a line.
fn begins_with(text: &str, pattern: &str) -> bool {
    let mut rest = pattern.chars();
    match rest.next() {
        None => true,
        Some('~') => {
            let after = text.trim_start_matches(char::is_alphanumeric);
            after.len() < text.len() && begins_with(after, rest.as_str())
        }
        Some('…') => {
            let mut places = text.char_indices().take_while(|&(_, character)| character != '\n');
            places.any(|(at, _)| begins_with(&text[at..], rest.as_str()))
        }
        Some(literal) => text.strip_prefix(literal).is_some_and(|after| begins_with(after, rest.as_str())),
    }
}
