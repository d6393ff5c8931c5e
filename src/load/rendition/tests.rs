//! The text of a rendition, and its spans.

use super::with_spans;
use crate::load::invariants;
use crate::load::scala_fixtures::{self as fixtures, SCALA_2, SCALA_3};
use crate::symbols::Table;
use crate::symbols::sketch::Sketch;

#[track_caller]
fn assert_lines(version: &str, class: &str, expected: &[&str]) {
    let (text, _) = with_spans(&fixtures::table(version, class));
    for expected in expected {
        assert!(text.lines().any(|line| line.trim() == *expected), "`{expected}` is no line of:\n{text}");
    }
}

fn all_tables() -> impl Iterator<Item = Table> {
    SCALA_2.into_iter().chain(SCALA_3).flat_map(fixtures::tables).map(|(_, table)| table)
}

#[test]
fn a_file_is_laid_out_as_source() {
    let expected = "\
package zoo

trait Functor[F[_]] {
  def map[A, B](fa: F[A])(f: A => B): F[B]
}

object Functor {
  def apply[F[_]](implicit functor: Functor[F]): Functor[F]
  implicit val list: Functor[List]
  def either[E]: Functor[[X] =>> Either[E, X]]
}
";
    for version in ["2.13"].into_iter().chain(SCALA_3) {
        assert_eq!(with_spans(&fixtures::table(version, "zoo/Functor")).0, expected);
    }
}

#[test]
fn every_span_covers_its_text() {
    all_tables().for_each(|table| invariants::assert_spans(&table));
}

#[test]
fn the_copy_differs_only_in_its_spans() {
    for table in all_tables() {
        assert_eq!(Sketch(&with_spans(&table).1).file(), Sketch(&table).file());
    }
}

#[test]
fn the_span_of_a_parameter_has_its_variance_and_its_bounds() {
    let (text, table) = with_spans(&fixtures::table("3.9", "zoo/Cage"));
    let clause = &table[table.defs[0].as_class().unwrap().type_params.unwrap()];
    assert_eq!(&text[clause.span.range()], "[+A <: Animal, -B >: Cat, C]");
    let first = &table[clause.params[0]];
    let upper = first.as_type().unwrap().upper.as_ref().unwrap();
    assert_eq!([first.span, first.name.span, upper.span].map(|it| &text[it.range()]), ["+A <: Animal", "A", "Animal"]);
}

#[test]
fn what_goes_without_saying_is_left_out() {
    assert_lines("3.9", "zoo/Mammal", &["abstract class Mammal(val name: String) extends Animal"]);
    assert_lines("3.9", "zoo/Kennel", &["class Kennel extends Cage[Cat, Animal, Int]"]);
    assert_lines("3.9", "modern/Point", &["case class Point(x: Int, y: Int) extends Product with Serializable {"]);
    assert_lines("3.9", "modern/Color", &["case Red extends Color"]);
}

#[test]
fn givens_and_extensions_have_their_own_syntax() {
    assert_lines("3.9", "modern/Show", &["given int: Show[Int] with {", "given alias: Ordering[Int]"]);
    assert_lines("3.9", "modern/Syntax", &["extension [A](list: List[A])(using order: Ordering[A]) def least: A"]);
}

#[test]
fn a_type_has_only_the_parentheses_that_it_needs() {
    assert_lines("2.13", "legacy/Names", &["def `two words`: Int <+> Long <+> (Int :: Long :: Unit)"]);
    assert_lines(
        "2.13",
        "legacy/Fields",
        &["def parameters(byName: => Int, thunk: (=> Int) => Int, pair: ((Int, Int)) => Int, rest: String*): Unit"],
    );
}

#[test]
fn a_binder_declares_its_variables() {
    assert_lines(
        "3.9",
        "modern/Types",
        &["type Dependent = (box: Box) => box.T", "type Polymorphic = [A] => A => List[A]"],
    );
    assert_lines(
        "2.13",
        "legacy/Existentials",
        &[
            "def nested: Map[A, Map[A, List[B]] forSome { type B }] forSome { type A }",
            "def higher: Functor[F] forSome { type F[_] }",
        ],
    );
}

#[test]
fn a_name_is_quoted_or_spaced_where_it_must_be() {
    assert_lines("2.13", "legacy/Names", &["def `type`: Int", "def unary_! : Boolean", "def →(λ: Int): Int"]);
}

#[test]
fn a_path_is_short_unless_that_would_mislead() {
    assert_lines("3.9", "zoo/Registry", &["def key: Keys.Key", "def t: outer.T"]);
    assert_lines("3.9", "zoo/Shapes", &["def entry: Map.Entry[String, Int]"]);
    assert_lines("2.13", "legacy/Constants", &["final val Class: lang.Class[String]"]);
    assert_lines("2.13", "legacy/Refinements", &["def member: Cell[Int] { type Content = Refinements.this.Content }"]);
}
