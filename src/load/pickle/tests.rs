//! What only pickles have, and those that are not sound. What they share with TASTy is tested beside the fixtures.

use super::entries::tag;
use super::reader::DEPTH_LIMIT;
use super::{Error, bytes, names, read, read_unpacked};
use crate::load::scala_fixtures::{self as fixtures, SCALA_2, assert_declares};

#[track_caller]
fn assert_legacy(class: &str, expected: &[(&str, &str)]) {
    for version in SCALA_2 {
        assert_declares(&fixtures::table(version, &format!("legacy/{class}")), expected);
    }
}

#[test]
fn an_existential_is_a_wildcard_where_it_can_be() {
    assert_legacy(
        "Existentials",
        &[
            ("wildcard", "Def wildcard: Predef.Map[? <: AnyVal, ? >: Null]"),
            ("spelledOut", "Def spelledOut: legacy.Cell[? <: java.lang.Number]"),
            ("inside", "Def inside: List[legacy.Cell[?]]"),
            ("function", "Def function: Function1[?, Int]"),
            ("twice", "Def twice: ‹Existential Predef.Map[A, A]›"),
            ("outside", "Def outside: ‹Existential List[legacy.Cell[A]]›"),
            ("recursive", "Def recursive: ‹Existential legacy.Cell[A]›"),
            ("higher", "Def higher: ‹Existential legacy.Functor[F]›"),
        ],
    );
}

#[test]
fn a_projected_alias_is_a_lambda() {
    assert_legacy("Functor", &[("F", "F[_]")]);
    assert_legacy(
        "Lambdas",
        &[
            ("projected", "Def projected[E]: legacy.Functor[λ[X](util.Either[E, X])]"),
            ("variant", "Def variant: legacy.Functor[λ[+X](( => X))]"),
            ("inferred", "Def inferred: legacy.Functor[λ[X](util.Either[Predef.String, X])] = …"),
        ],
    );
}

#[test]
fn a_refinement_has_its_own_this() {
    assert_legacy(
        "Refinements",
        &[
            ("size", "Var size: Long"),
            ("Content", "type Content = this(Refinements).Content"),
            ("get", "Def get: this().Content"),
            ("projection", "Def projection: legacy.Cell[Int]#Content"),
        ],
    );
}

#[test]
fn a_field_and_its_accessors_are_one_definition() {
    assert_legacy(
        "Fields",
        &[
            ("plain", "ObjectPrivate Val plain: Int"),
            ("hidden", "Private Var hidden: Int = …"),
            ("order", "Protected implicit Val order: Ordering[Int]"),
            ("local", "ObjectPrivate Val local: legacy.Cell[Int] = …"),
            ("state", "ObjectProtected Var state: Option[A] = …"),
            ("shared", "Qualified lazy Val shared: Int = …"),
        ],
    );
}

#[test]
fn a_constant_has_its_value() {
    assert_legacy(
        "Constants",
        &[
            ("Negative", "final Val Negative: -129 = …"),
            ("Long", "final Val Long: -9000000000L = …"),
            ("Float", "final Val Float: -1.5f = …"),
            ("Char", "final Val Char: '\u{ffee}' = …"),
            ("Text", "final Val Text: \"$plus é\" = …"),
            ("Absent", "final Val Absent: Null = …"),
            ("Day", "final Val Day: java.time.DayOfWeek.MONDAY.type = …"),
        ],
    );
}

#[test]
fn a_class_of_java_is_static_or_inner() {
    assert_legacy(
        "FromJava",
        &[
            ("nested", "Def nested: java.util.Map.Entry[Predef.String, Int]"),
            ("inner", "Def inner: java.util.concurrent.locks.AbstractQueuedSynchronizer#ConditionObject"),
        ],
    );
}

#[test]
fn a_class_may_extend_the_one_that_it_shadows() {
    assert_legacy("Derived", &[("Node", "Trait Node <: AnyRef <: super(Derived).Node {}")]);
}

#[test]
fn macros_and_abstract_overrides_are_flagged() {
    assert_legacy("Macros", &[("identity", "macro Def identity[A](value: A): A = …")]);
    assert_legacy("Loud", &[("greet", "abstract override Def greet(): Unit = …")]);
}

#[test]
fn a_name_is_spelled_as_it_was_written() {
    for (stored, is_expanded, written) in [
        ("$colon$colon", false, "::"),
        ("two$u0020words", false, "two words"),
        ("$uD83D$uDE00", false, "😀"),
        ("$unit", false, "$unit"),
        ("field ", false, "field"),
        ("a$B$$x", true, "x"),
        ("a$B$$$plus", true, "+"),
        ("a$$x", false, "a$$x"),
    ] {
        assert_eq!(names::decode(stored.as_bytes(), is_expanded), written);
    }
}

#[test]
fn a_pickle_of_another_format_is_named() {
    assert_eq!(read_unpacked(&[6, 0]).unwrap_err().to_string(), "its Scala 2 signature has the unknown format 6.0");
    assert_eq!(read("é".as_bytes()), Err(Error::Malformed));
}

#[test]
fn a_pickle_that_is_cut_short_gives_all_of_its_table_or_none() {
    let pickle = bytes::unpack(&fixtures::file("2.13", "zoo/Cat")).unwrap();
    let whole = read_unpacked(&pickle);
    for length in 0..pickle.len() {
        let part = read_unpacked(&pickle[..length]);
        assert!(part == Err(Error::Truncated) || part == whole, "{length} bytes give {part:?}");
    }
}

#[test]
fn a_type_may_nest_as_far_as_the_limit() {
    assert!(read_unpacked(&pickle_with_alias(DEPTH_LIMIT - 8, |own| vec![own + 1])).is_ok());
    assert_eq!(read_unpacked(&pickle_with_alias(DEPTH_LIMIT, |own| vec![own + 1])), Err(Error::TooDeep));
}

#[test]
fn a_type_that_contains_itself_is_too_deep() {
    assert_eq!(read_unpacked(&pickle_with_alias(1, |own| vec![own])), Err(Error::TooDeep));
}

#[test]
fn a_type_that_doubles_at_each_level_is_too_large() {
    assert_eq!(read_unpacked(&pickle_with_alias(60, |own| vec![own + 1, own + 1])), Err(Error::TooLarge));
}

#[test]
fn a_reference_to_no_entry_is_corrupt() {
    assert_eq!(read_unpacked(&pickle_with_alias(1, |own| vec![own + 2])), Err(Error::Malformed));
}

#[test]
fn no_mutation_panics() {
    let files = SCALA_2.into_iter().flat_map(fixtures::files);
    let pickles: Vec<_> = files.map(|(_, text)| bytes::unpack(&text).unwrap()).collect();
    fixtures::assert_survives_mutation(&pickles, |pickle| read_unpacked(pickle).ok());
}

/// `package a; type a = a[…]`, with so many entries that apply `a`, and then one that is `a` alone.
/// Each has the arguments that go with its own number.
fn pickle_with_alias(count: usize, args: impl Fn(usize) -> Vec<usize>) -> Vec<u8> {
    let [name, package, class, prefix, _alias, first] = std::array::from_fn(|index| index);
    let numbers =
        |numbers: &[usize]| numbers.iter().flat_map(|&it| [(it >> 7) as u8 | 0x80, it as u8 & 0x7f]).collect();
    let reference = |args: Vec<usize>| (tag::REFERENCE, numbers(&[vec![prefix, class], args].concat()));
    let mut entries: Vec<(u8, Vec<u8>)> = vec![
        (tag::TYPE_NAME, b"a".to_vec()),
        (tag::EXTERNAL_MODULE_CLASS, numbers(&[name])),
        (tag::EXTERNAL, numbers(&[name, package])),
        (tag::THIS, numbers(&[package])),
        (tag::ABSTRACT_TYPE, numbers(&[name, package, 0, first])),
    ];
    entries.extend((first..first + count).map(args).chain([vec![]]).map(reference));
    let header = numbers(&[5, 2, entries.len()]);
    entries
        .into_iter()
        .fold(header, |bytes, (tag, content)| [bytes, vec![tag], numbers(&[content.len()]), content].concat())
}
