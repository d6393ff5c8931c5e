// One of each declaration that only Scala 3 has.
package modern

import scala.annotation.targetName

enum Color:
  case Red, Green

enum Maybe[+A]:
  case Just(value: A)
  case Empty

opaque type Id <: AnyVal = Long
type Table[V] = Map[Id, V]
def fresh: Id = 0L
object Id:
  def zero: Id = 0L

object Units:
  opaque type Meters = Double
  opaque type Bag[+A] <: Iterable[A] = List[A]
  def meters: Meters = 1.0
  def id: Id = Id.zero
  def ids: Id.type = Id

trait Show[A]:
  extension (a: A) def show: String

object Show:
  given int: Show[Int] with
    extension (a: Int) def show: String = ""
  given list[A](using Show[A]): Show[List[A]] with
    extension (a: List[A]) def show: String = ""
  given alias: Ordering[Int] = Ordering.Int

object Syntax:
  extension [A](list: List[A])(using order: Ordering[A])
    def top(n: Int): List[A] = list
    def pair[B](b: B): (A, B) = ???
    def least: A = list.min
    def +:(other: Int): Int = other
  extension (text: String) def shout(using loud: Boolean): String = text

trait Box:
  type T

trait Types:
  type Union = Int | String
  type Both = Box & Serializable
  type Lambda = [X] =>> Either[Int, X]
  type Curried[A] = [B] =>> (A, B)
  type Contextual = Int ?=> String
  type Polymorphic = [A] => A => List[A]
  type Dependent = (box: Box) => box.T
  type Cons = Int *: EmptyTuple
  type Kindless[A <: AnyKind]
  type Element[X] <: Any = X match
    case String => Char
    case List[t] => t
    case Map[_, v] => v
    case _ => X
  type Size[X] <: Int = X match
    case EmptyTuple => 0
  infix type Or[A, B] = Either[A, B]

// The compiler writes what it has inferred as types, and what is in the source as trees.
class Inferred(val types: Types):
  def polymorphic = ??? : ([A] => A => List[A])
  def dependent = ??? : ((box: Box) => box.T)
  def refined = ??? : (Box { type U <: Int; def first(a: Int)(using b: Int): U })
  def wildcard = ??? : Set[? <: Box]
  def lambda = ??? : Higher[[X] =>> Either[Int, X]]
  def union = ??? : Set[Int | String]
  def matched[X] = ??? : Set[X match {
    case List[t] => t
    case Int => X
  }]
  def local =
    val box: Box { type T = Int } = ???
    box

trait Higher[F[_]]

trait Base[A]:
  type Node
  class Inner[B]
type Named[A] = Base[List[A]]
class ByAlias extends Named[Int]
class Expanded extends Higher[Holder]
class Holder[A](value: A)
class Deduced extends Holder(1)
class Nested(val base: Base[Int]) extends Base[String]:
  class Own extends base.Inner[Long]
  class Inherited extends Inner[Long]

trait Narrowed[A] { self: Narrowed[Int] => }

case class Point(x: Int, y: Int) derives CanEqual

open class Modifiers(using val context: Int):
  inline def twice(inline n: Int): Int = n + n
  transparent inline def choose: Any = 1
  @targetName("plus") infix def +(other: Int): Int = other

transparent trait Marker(val level: Int)

class Exporter(val box: Box, modifiers: Modifiers):
  export box.T
  export modifiers.context
