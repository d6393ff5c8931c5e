// Explicit type arguments, and values whose types are all written.
trait Animal
trait Dog extends Animal
class Cell[A]
class Sink[-A]
case class Leash[A <: Dog](length: Int)
class Walks[Limit] { def walk[A <: Limit]: Unit = () }

object Calls:
  def adopt[A <: Dog]: Unit = ()
  def lift[F[_]]: Unit = ()
  def either[A <: Dog](a: Int): Unit = ()
  def either[A <: String](a: String): Unit = ()
  def run(walks: Walks[Dog], untyped: Int => Walks[Dog]): Unit =
    adopt[Dog] // ok
    adopt[Animal] // error: bound-violation
    lift[Cell] // ok
    lift[Int] // error: wrong-kind
    walks.walk[Animal] // error: bound-violation
    Leash[Dog](1) // ok
    Leash.apply[Animal](1) // error: bound-violation
    List.empty[Cell] // error: missing-arguments
    either[String]("") // ok
    untyped(1).walk[Dog] // ok
    untyped(1).asInstanceOf[Dog] // ok

object Values:
  val drain: Sink[Animal] = new Sink[Animal] // ok
  val forDogs: Sink[Dog] = drain // ok
  val forAll: Sink[Any] = drain // error: not-a-subtype
  val made: Cell[Animal] = new Cell[Dog] // error: not-a-subtype
  trait Maker { def make(length: Int): Leash[Dog] }
  val section: Maker = Leash[Dog](_)
  val newSection: Maker = new Leash[Dog](length = _)
  val count: Int = 1
  val wide: Long = count
  val text: String = count // error: not-a-subtype

object Converted:
  import scala.language.implicitConversions
  implicit def widen(cell: Cell[Dog]): Cell[Animal] = ???
  val cell: Cell[Animal] = new Cell[Dog] // skipped
