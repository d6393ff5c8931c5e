// A call fails only if no choice of type arguments could do.
class Sorted[A <: Comparable[A]]
class SortedList[A <: Comparable[A]] extends Iterable[A] { def iterator: Iterator[A] = ??? }
class Cell[A]
trait Shape; class Circle extends Shape with Ordered[Shape] { def compare(that: Shape): Int = 0 }

object kinds:
  def lift[F[_], A](fa: F[A]): F[Option[A]] = ???
  def widen[F[+_], A](fa: F[A]): F[Any] = fa
  def list(xs: List[String]): List[Option[String]] = lift(xs) // ok
  def partial(e: Either[String, Int]): Either[String, Option[Int]] = lift(e) // ok
  def narrow(xs: Sorted[String]) = lift(xs) // error: narrow-parameter
  def throughAParent(xs: SortedList[String]) = lift(xs) // ok
  def covariant(xs: Vector[Int]) = widen(xs) // ok
  def invariant(cell: Cell[Int]) = widen(cell) // error: missing-variance

object bounds:
  def largest[T <: Ordered[T]](items: List[T]): T = items.head
  def area[S <: Shape](shape: S): Int = 0
  def boxed[R <: AnyRef](value: R): R = value
  def numbers(scores: List[Int]) = largest(scores) // error: bound-violation
  def circle = area(Circle()) // ok
  def text = area("round") // error: bound-violation
  def converted = boxed(1)

object expected:
  def feed(shapes: Set[Shape]): Unit = ()
  def same[A](first: Set[A], second: Set[A]): Unit = ()
  def fresh = feed(Set(Circle())) // ok
  def stale(circles: Set[Circle]) = feed(circles) // error: not-a-subtype
  def inside: List[String] = List("a", 1) // error: not-a-subtype
  def widened: List[Long] = List(1, 2) // ok
  def disagree(ints: Set[Int], texts: Set[String]) = same(ints, texts) // error: not-a-subtype
  def open = Set(Circle()).contains(new Shape {})
  def lower(found: Option[Int]): String = found.getOrElse("none") // error: not-a-subtype
  def folded(xs: List[Int]): Int = xs.foldLeft(0)((sum, x) => sum + x) // ok
  def misfolded(xs: List[String]) = xs.foldLeft(0)((sum, x) => x) // error: not-a-subtype

object implicits:
  trait Pick[A]; given Pick[String] = ???
  def pick[A](using Pick[A]): List[A] = ???
  def fixed: Int = pick.size // ok
  def shape: Option[String] = pick // error: not-a-subtype
