// One of each declaration that Scala 2.13 and Scala 3 have in common, in syntax that both accept.
package zoo

import scala.annotation.unchecked.uncheckedVariance
import scala.language.implicitConversions

trait Animal {
  def name: String
  def legs: Int = 4
}

trait Pet

abstract class Mammal(val name: String) extends Animal

final class Cat(name: String, var lives: Int, private val secret: Long, protected val toy: String = "ball")
    extends Mammal(name)
    with Pet {
  def this() = this("Tom", 9, 0L)
  override def legs: Int = lives
}

class Cage[+A <: Animal, -B >: Cat, C](val occupant: A)(implicit val order: Ordering[C]) {
  def this(occupant: A, order: Ordering[C], label: String) = this(occupant)(order)
  def swap[D >: A <: Animal](other: D): Cage[D, B, C] = new Cage[D, B, C](other)
  def force(other: A @uncheckedVariance): Unit = ()
}

class Kennel extends Cage[Cat, Animal, Int](new Cat)

trait Functor[F[_]] {
  def map[A, B](fa: F[A])(f: A => B): F[B]
}

object Functor {
  def apply[F[_]](implicit functor: Functor[F]): Functor[F] = functor
  implicit val list: Functor[List] = new Functor[List] {
    def map[A, B](fa: List[A])(f: A => B): List[B] = fa.map(f)
  }
  def either[E]: Functor[({ type L[X] = Either[E, X] })#L] = ???
}

trait Kinds[F[+_] <: Iterable[Any], G[_[_]], H[X <: Animal] >: List[X], S <: Comparable[S]] {
  type Abstract
  type Bounded >: Cat <: Animal
  type Operator[-X, +Y] <: X => Y
  type Alias = List[Abstract]
  type Pair[X] = (X, X)
  type Covariant[+X] = List[X]
  type Listed[X] = List[X]
  private type Hidden = Int
}

sealed trait Tree[+A]
case class Branch[+A](left: Tree[A], value: A) extends Tree[A]
case object Leaf extends Tree[Nothing]

class Meters(val value: Double) extends AnyVal {
  def +(other: Meters): Meters = new Meters(value + other.value)
}

trait Members {
  val stable: Int
  var mutable: String
  var counted: Int = 0
  lazy val late: Long = 1L
  final val Constant = 42
  def nullary: Int
  def empty(): Unit
  def defaults(a: Int, b: String = "b")(c: Long = 1L): Unit = ()
  def byName(a: => Int): Int
  def repeated(names: String*): Int
  def bounded[A: Ordering](a: A): A
  def overloaded(a: Int): Int
  def overloaded(a: String): String
  def ::(head: Int): Members
  def `two words`: Int
  def inferred = List(1)
  implicit def convert(a: Int): String = ""
  protected def guarded: Int
  private[zoo] def internal: Int
  protected[zoo] def family: Int
  private def unseen: Int = 0
  private val unheard: Int = 0
}

trait Shapes {
  def functions(a: () => Int, b: (Int, String) => Long): Int => Int => Int
  def tuples(a: (Int, String), b: Tuple1[Int]): (Int, Int, Int)
  def wildcards(a: List[_], b: Set[_ <: Animal], c: Map[_ >: Cat, Int]): Unit
  def compound: Animal with Pet
  def extremes(a: Any, b: AnyRef, c: AnyVal, d: Null): Nothing
  def literals(a: 1, b: 2L, c: 'c', d: true, e: "e", f: 1.5f, g: -2.5): Unit
  def array: Array[Int]
  def entry: java.util.Map.Entry[String, Int]
  def annotated: Int @unchecked
  def refined: Outer { type T = Int; def size(unit: String): Int; val tag: String }
  def recursive: Outer { type U <: Animal; def first: U }
}

class Outer {
  type T
  class Inner {
    def outer: Outer.this.type = Outer.this
    def t: T = ???
  }
  object Nested {
    type N
    def n: N = ???
  }
  private class Secret
}

class Paths(val outer: Outer) {
  def member: outer.T = ???
  def nested: outer.Nested.N = ???
  def projected: Outer#Inner = ???
  def dependent(other: Outer)(t: other.T): other.Inner = ???
  def singleton: outer.type = outer
  def self: this.type = this
  def module: Registry.type = Registry
  def static: Registry.Keys.Key = ???
  def packaged: Label = ???
  def foreign: scala.collection.immutable.Nil.type = Nil
}

class Heir extends Outer {
  def inherited: T = ???
}

trait Keeper { self: Animal =>
  def kept: String = self.name
}

trait Aliased[A] { self => }

object Registry extends Pet {
  object Keys {
    class Key
  }
  type Id = Long
  val outer: Outer = new Outer
  def id: Id = 0L
  def key: Keys.Key = new Keys.Key
  def t: outer.T = ???
  implicit class Rich(val id: Id)
}

object `package` {
  type Label = String
  class Tag
  val label: Label = "zoo"
  def tag: Tag = new Tag
}
