// A call fails only if no overload could take its type arguments.
class Maker { def apply[B](b: B): Int = 1 }
trait Base { def first[A](items: List[A]): Int = 1; def same[A <: String](a: A): Int = 1 }
class Derived extends Base:
  def first[A <: String](item: Option[A]): Int = 1
  override def same[A <: String](a: A): Int = 2
  def later(i: Int): Maker = Maker()
  def later(s: String)[B <: String](b: B): Int = 1
  def bare[A <: String](a: A): Int = 1
  def bare: Maker = Maker()
def inherited(d: Derived) = d.first[Int](List(1)) // ok
def overridden(d: Derived) = d.same[Int](1) // error: bound-violation
def ofResult(d: Derived) = d.later(1)[Int](1) // ok
def ofValue(d: Derived) = d.bare[Int](1) // unknown: overloaded

// An abstract class cannot be called, so it hides no method.
def Plan[A](i: Int): String = ""
object Inner:
  abstract class Plan[A <: String]
  val plan = Plan[Int](1) // ok
