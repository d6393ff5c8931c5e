// An overload, an extension or a conversion is taken where it alone could apply.
import scala.language.implicitConversions

case class Meters(n: Int)
object Meters { given Conversion[Int, Meters] = Meters(_) }
trait Functor[F[_]] { extension [A](fa: F[A]) def fmap[B](f: A => B): F[B] }

object overloads:
  def show(n: Int): String = ""
  def show(flag: Boolean): Boolean = flag
  def show(a: Int, b: Int): Int = a
  def byType: String = show(1) // ok
  def byCount: String = show(1, 2) // error: not-a-subtype
  def none = show("one") // error: not-a-subtype
  def sum(n: Int, big: BigInt): BigInt = n + big

object extensions:
  extension (meters: Meters) def feet: Double = meters.n * 3.28
  implicit class Doubling[A](xs: List[A]) { def doubled: List[A] = xs ++ xs }
  def method(m: Meters): Double = m.feet // ok
  def wrongMethod(m: Meters): String = m.feet // error: not-a-subtype
  def added(xs: List[Int]): List[Int] = xs.doubled // ok
  def wrongAdded(xs: List[Int]): Option[Int] = xs.doubled // error: not-a-subtype
  def bound[F[_]: Functor](fa: F[Int]): F[String] = fa.fmap(_.toString) // ok
  def wrongBound[F[_]: Functor](fa: F[Int]): F[String] = fa.fmap(_ + 1) // error: not-a-subtype
  def predefined(text: String): Boolean = text.toInt // error: not-a-subtype

object rivals:
  extension (text: String) def concat(meters: Meters): Meters = meters
  def instead(m: Meters): Meters = "".concat(m)

object conversions:
  def walk(distance: Meters) = ()
  implicit def arity(product: Product): Int = product.productArity
  val fields: Int = Meters(1) // skipped
  val converted = walk(3)
  val wrong = walk("far") // error: not-a-subtype
