//! What only TASTy has, and files that are not sound. What it shares with pickles is tested beside the fixtures.

use super::file::{MAGIC, MAJOR, NEWEST_MINOR, UUID_LENGTH};
use super::names::{QUALIFIED, UTF8};
use super::reader::MAX_DEPTH;
use super::tags::*;
use super::{Error, read, source_file};
use crate::load::scala_fixtures::{self as fixtures, SCALA_3, assert_declares};

#[track_caller]
fn assert_modern(class: &str, expected: &[(&str, &str)]) {
    for version in SCALA_3 {
        assert_declares(&fixtures::table(version, &format!("modern/{class}")), expected);
    }
}

#[test]
fn the_simple_case_of_an_enum_is_an_object() {
    assert_modern("Color", &[("Red", "case enum Object Red <: modern.Color {}")]);
    assert_modern("Maybe", &[("Empty", "case enum Object Empty <: modern.Maybe[Nothing] {}")]);
}

#[test]
fn top_level_definitions_are_directly_in_their_package() {
    for version in SCALA_3 {
        let table = fixtures::table(version, "modern/Modern$package");
        fixtures::assert_lacks(&table, &["Modern$package"]);
        assert_declares(&table, &[("fresh", "Def fresh: modern.Id = …")]);
    }
}

#[test]
fn an_opaque_alias_has_its_bound_and_its_right_side() {
    assert_modern(
        "Units",
        &[
            ("Meters", "opaque type Meters = Double"),
            ("Bag", "opaque type Bag[+A] <: Iterable[A] = List[A]"),
            ("ids", "Def ids: modern.Id.type = …"),
        ],
    );
}

#[test]
fn givens_are_implicit() {
    assert_modern("Show", &[("alias", "final lazy implicit given Val alias: Ordering[Int] = …")]);
    assert_modern("Modifiers", &[("context", "implicit given Val context: Int")]);
    let derived = "~lazy implicit given Val derived$CanEqual: CanEqual[modern.Point, modern.Point] = …";
    assert_declares(&fixtures::table("3.9", "modern/Point"), &[("derived$CanEqual", derived)]);
}

#[test]
fn an_extension_has_its_clauses_in_the_order_of_its_source() {
    let shared = "[A](list: List[A])(implicit given order: Ordering[A])";
    assert_modern(
        "Syntax",
        &[
            ("pair", &format!("Extension/3 pair{shared}[B](b: B): (A, B) = …")),
            ("least", &format!("Extension/3 least{shared}: A = …")),
            ("+:", &format!("Extension/3 +:{shared}(other: Int): Int = …")),
        ],
    );
}

#[test]
fn written_types_are_read() {
    assert_modern(
        "Types",
        &[
            ("Union", "type Union = (Int | Predef.String)"),
            ("Curried", "type Curried[A] = λ[B]((A, B))"),
            ("Contextual", "type Contextual = (Int ?=> Predef.String)"),
            ("Polymorphic", "type Polymorphic = ∀[A]((A => List[A]))"),
            ("Dependent", "type Dependent = (modern.Box => box.T)"),
            ("Kindless", "type Kindless[A <: AnyKind]"),
            ("Size", "type Size[X] <: Int = X match {EmptyTuple => 0}"),
            ("t", "variable t"),
        ],
    );
}

#[test]
fn inferred_types_are_read() {
    let (list, set) = ("collection.immutable.List", "collection.immutable.Set");
    assert_modern(
        "Inferred",
        &[
            ("polymorphic", &format!("Def polymorphic: ∀[A]((A => {list}[A])) = …")),
            ("dependent", "Def dependent: (modern.Box => box.T) = …"),
            ("first", "Def first(a: Int)(implicit b: Int): this().U"),
            ("wildcard", &format!("Def wildcard: {set}[? <: modern.Box] = …")),
            ("lambda", "Def lambda: modern.Higher[λ[X](util.Either[Int, X])] = …"),
            ("matched", &format!("Def matched[X]: {set}[X match {{{list}[t] => t; Int => X}}] = …")),
        ],
    );
}

#[test]
fn a_parent_is_a_class_with_its_arguments() {
    assert_modern("Deduced", &[("Deduced", "Class Deduced() <: modern.Holder[Int] {}")]);
    assert_modern("Expanded", &[("Expanded", "Class Expanded() <: AnyRef <: modern.Higher[modern.Holder] {}")]);
    assert_modern(
        "Nested",
        &[
            ("Own", "Class Own() <: this(Nested).base.Inner[Long] {}"),
            ("Inherited", "Class Inherited() <: this(Nested).Inner[Long] {}"),
        ],
    );
}

#[test]
fn a_self_type_may_be_the_class_with_other_arguments() {
    assert_modern("Narrowed", &[("Narrowed", "Trait Narrowed[A] {modern.Narrowed[Int] => }")]);
}

#[test]
fn an_export_is_a_synthetic_member() {
    assert_modern("Exporter", &[("T", "~final type T = this(Exporter).box.T")]);
}

#[test]
fn a_file_names_its_source() {
    for version in SCALA_3 {
        assert_eq!(source_file(&fixtures::file(version, "zoo/Cat")).as_deref(), Some("Zoo.scala"));
    }
}

#[test]
fn a_version_out_of_range_is_named() {
    let message = |major: u32, minor: u32| {
        read(&[&MAGIC[..], &natural(major as usize), &natural(minor as usize)].concat()).unwrap_err().to_string()
    };
    assert_eq!(message(27, 0), "its TASTy version, 27.0, is older than Scala 3.0");
    assert!(message(MAJOR, 99).starts_with("it was compiled by Scala 3.99, and the newest"));
    assert!(message(MAJOR + 1, 0).starts_with("its TASTy version is 29.0, and the newest"));
    assert_eq!(read(b"\xca\xfe\xba\xbe"), Err(Error::NotTasty));
}

#[test]
fn a_file_that_is_cut_short_gives_all_of_its_table_or_none() {
    let file = fixtures::file("3.9", "zoo/Cat");
    let whole = read(&file);
    for length in 0..file.len() {
        let part = read(&file[..length]);
        assert!(part == Err(Error::Truncated) || part == whole, "{length} bytes give {part:?}");
    }
}

#[test]
fn a_type_may_nest_as_far_as_the_limit() {
    let nested = |depth| {
        (0..depth).fold(name_in_package(), |inner, _| sized(APPLIED_TYPE, &[name_in_package(), inner].concat()))
    };
    assert!(read(&file_with_alias(&nested(MAX_DEPTH - 8), &[])).is_ok());
    assert_eq!(read(&file_with_alias(&nested(MAX_DEPTH), &[])), Err(Error::TooDeep));
    let refined = (0..MAX_DEPTH).fold(name_in_package(), |inner, _| {
        sized(REFINED_TYPE, &[natural(1), name_in_package(), sized(TYPE_BOUNDS, &inner)].concat())
    });
    assert_eq!(read(&file_with_alias(&refined, &[])), Err(Error::TooDeep));
}

#[test]
fn a_type_that_contains_itself_is_a_cycle() {
    let own = [vec![SHARED_TYPE], natural(ALIAS_ADDRESS)].concat();
    assert_eq!(read(&file_with_alias(&sized(AND_TYPE, &[name_in_package(), own].concat()), &[])), Err(Error::Cycle));
}

#[test]
fn a_name_that_contains_itself_is_a_cycle() {
    let own = sized(QUALIFIED, &[natural(2), natural(1)].concat());
    assert_eq!(read(&file_with_alias(&[vec![TERM_REF_PKG], natural(2)].concat(), &own)), Err(Error::Cycle));
}

#[test]
fn a_type_that_doubles_at_each_level_is_too_large() {
    let header = sized(AND_TYPE, &[]).len();
    let doubled = (1..=60).rev().fold(name_in_package(), |inner, level| {
        sized(AND_TYPE, &[inner, vec![SHARED_TYPE], natural(ALIAS_ADDRESS + level * header)].concat())
    });
    assert_eq!(read(&file_with_alias(&doubled, &[])), Err(Error::TooLarge));
}

#[test]
fn no_mutation_panics() {
    let files: Vec<_> = SCALA_3.into_iter().flat_map(fixtures::files).map(|(_, bytes)| bytes).collect();
    fixtures::assert_survives_mutation(&files, |bytes| {
        source_file(bytes);
        read(bytes).ok()
    });
}

/// Where [`file_with_alias`] puts the right side: after three tags and four numbers.
const ALIAS_ADDRESS: usize = 3 + 4 * 3;

/// `package a; type a = right_side`. Further names are numbered from 2.
fn file_with_alias(right_side: &[u8], names: &[u8]) -> Vec<u8> {
    let alias = sized(TYPE_DEF, &[&natural(1), right_side].concat());
    let trees = sized(PACKAGE, &[vec![TERM_REF_PKG], natural(1), alias].concat());
    let names = [&sized(UTF8, b"ASTs"), &sized(UTF8, b"a"), names].concat();
    let versions = [MAJOR as usize, NEWEST_MINOR as usize, 0, 0].map(natural).concat();
    let sections = [natural(names.len()), names, natural(0), natural(trees.len()), trees].concat();
    [&MAGIC[..], &versions, &[0; UUID_LENGTH], &sections].concat()
}

fn name_in_package() -> Vec<u8> {
    [vec![TYPE_REF], natural(1), vec![TERM_REF_PKG], natural(1)].concat()
}

fn sized(tag: u8, content: &[u8]) -> Vec<u8> {
    [&[tag], &natural(content.len())[..], content].concat()
}

/// Always of three digits, so that addresses are easy to foresee.
fn natural(value: usize) -> Vec<u8> {
    vec![(value >> 14) as u8, (value >> 7) as u8 & 0x7f, value as u8 | 0x80]
}
