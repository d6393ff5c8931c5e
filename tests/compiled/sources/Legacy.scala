// What only Scala 2 can say, or stores in a way of its own. It compiles under 2.12 and 2.13.
package legacy

import scala.annotation.unchecked.uncheckedVariance
import scala.language.{existentials, higherKinds}
import scala.language.experimental.macros
import scala.reflect.macros.blackbox

trait Functor[F[_]]

trait Cell[A] { type Content }

trait Existentials {
  def wildcard: Map[_ <: AnyVal, _ >: Null]
  def spelledOut: Cell[A] forSome { type A <: Number }
  def inside: List[Cell[_]]
  def function: Function1[_, Int]
  def twice: Map[A, A] forSome { type A }
  def outside: List[Cell[A]] forSome { type A }
  def recursive: Cell[A] forSome { type A <: Comparable[A] }
  def higher: Functor[F] forSome { type F[_] }
  def nested: Map[A, Map[A, List[B]] forSome { type B }] forSome { type A }
  def value: cell.Content forSome { val cell: Cell[Int] }
}

trait Lambdas {
  def projected[E]: Functor[({ type L[X] = Either[E, X] })#L]
  def variant: Functor[({ type L[+X] = () => X })#L]
  def withSibling: Functor[({ type K = Int; type L[X] = Map[K, X] })#L]
  def inferred = projected[String]
}

trait Refinements { outer =>
  type Content
  def compound: Cell[Int] with Cloneable
  def structural: { def close(force: Boolean): Unit; val id: Int; var size: Long }
  def member: Cell[Int] { type Content = outer.Content }
  def recursive: Cell[Int] { type Content <: AnyRef; def get: Content }
  def dependent(cell: Cell[Int])(content: cell.Content): cell.type
  def projection: Cell[Int]#Content
}

class Fields[+A](plain: Int, val kept: A, private var hidden: Int = 0)(implicit protected val order: Ordering[Int]) {
  def this(kept: A) = this(0, kept)
  private val unseen = plain
  private val seen: Cell[Int] = null
  private[this] val local: Cell[Int] = null
  private type Contents = (seen.Content, local.Content)
  protected[this] var state: Option[A] = None
  private[legacy] lazy val shared: Int = unseen
  def unchecked(value: A @uncheckedVariance): Unit = ()
  def parameters(byName: => Int, thunk: (=> Int) => Int, pair: ((Int, Int)) => Int, rest: String*): Unit = ()
}

object Constants {
  final val Negative = -129
  final val Long = -9000000000L
  final val Float = -1.5f
  final val Double = 2.5
  final val Char = '\uffee'
  final val Text = "$plus é"
  final val Yes = true
  final val Absent = null
  final val Class = classOf[String]
  final val Day = java.time.DayOfWeek.MONDAY
}

object Names {
  class <+>[A, B]
  class ::[A, B]
  def `two words`: Int <+> Long <+> (Int :: Long :: Unit) = null
  def `type`: Int = 0
  def unary_! : Boolean = true
  def →(λ: Int): Int = λ
}

trait FromJava {
  def nested: java.util.Map.Entry[String, Int]
  def inner: java.util.concurrent.locks.AbstractQueuedSynchronizer#ConditionObject
}

class Outer {
  class Inner
  object Nested { class Deep; def deep: Deep = null; def self: this.type = this }
  def deep: Nested.Deep = null
  def module: Nested.type = Nested
}

trait Base { trait Node }
trait Derived extends Base { self: Cloneable => trait Node extends super.Node }

trait Greeter { val name: String; def greet(): Unit }
trait Loud extends Greeter { abstract override def greet(): Unit = super.greet() }
abstract class Early extends { val name = "early" } with Greeter

object Macros {
  def identity[A](value: A): A = macro expand
  def expand(c: blackbox.Context)(value: c.Tree): c.Tree = value
}

package object syntax {
  type Pair[A] = (A, A)
  implicit class Twice[A](private val value: A) extends AnyVal { def twice: Pair[A] = (value, value) }
}

trait Shapes { type Shape; abstract class Painter { def current: Shape } }
trait Brushes extends Shapes { abstract class Brush extends Painter }
trait Studio extends Brushes { abstract class Painter extends Brush }

private[legacy] class Vector[A, B]
private class Range[A]
object Secrets { protected class Iterator[A, B] }
