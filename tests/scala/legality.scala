// What Scala forbids whatever the bounds are: paths that may change, projections, operands and derivations.
trait Store { type Key }

trait Paths:
  val fixed: Store
  var changing: Store
  def computed: Store
  def same: fixed.type
  type A1 = Option[fixed.Key] // ok
  type A2 = changing.Key // error: unstable-path
  type A3 = computed.type // error: unstable-path
  def late(store: => Store): store.Key // error: unstable-path

object Projections:
  type Alias = Store
  type B1 = Option[Alias#Key] // ok
  def key[S <: Store](of: S#Key): Unit = () // error: abstract-projection

object Operands:
  type C1 = Option[List[Int] | Set[Int]] // ok
  type C2 = List | Set // error: missing-arguments
  type C3 = List & Set // error: missing-arguments

object Derivations:
  trait Show[A]
  object Show { def derived[A]: Show[A] = ??? }
  trait Mapper[F[_]]
  object Mapper { def derived[F[_]]: Mapper[F] = ??? }
  trait Convert[A, B]
  trait Marker
  case class Pair[A, B](first: A, second: B) derives Show, Mapper, CanEqual
  case class Plain() derives Mapper
  case class Effect[F[_], A](run: F[A]) derives Mapper
  case class Wrapped[F[_]](run: F[Int]) derives Show // error: cannot-derive
  case class Last[F[_]](run: F[Int]) derives Mapper // error: cannot-derive
  case class Two() derives Convert // error: cannot-derive
  case class Zero() derives Marker // error: cannot-derive

object Hidden:
  object Ask { opaque type Text = List[Reply.Text] }; object Reply { opaque type Text = Option[Ask.Text] } // error: cycle
  object Beside { type Row = List[Cell]; opaque type Cell = Row } // unknown: dialect

object Positions:
  trait Into[A, B]
  trait Sink[-A, B]
  trait Bounded[+A] { def to[B: [X] =>> Into[A, X]]: B } // error: variance-position
  trait Drained[+A] { def to[B: [X] =>> Sink[A, X]]: B } // ok
  class Buffer[+A](items: Array[A]):
    def fill[B](from: Array[B] = items): Unit = () // error: variance-position
  class Sequence[+A](items: List[A]):
    def fill[B](from: List[B] = items): Unit = () // ok
