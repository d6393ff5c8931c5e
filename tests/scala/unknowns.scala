// What is not known leaves in doubt the goals that depend on it, and no others.
trait Dog
class Kennel[A <: Dog]
class Count[N <: 3]
trait Store[F[_]]
trait Poly[T <: AnyKind]
enum Token[A] { case Bark() extends Token[Dog] }

object Unresolved:
  type A1 = Store[lib.Absent] // unknown: unresolved-name
  type A2 = Kennel[lib.Absent] // unknown: unresolved-name
  type A3 = Option[A2] // ok
  class Stray extends lib.Base
  type B1 = Kennel[Stray] // unknown: unresolved-name
  type B2 = Option[Stray] // ok
  type Unrelated = Kennel[String] // error: bound-violation

object Shadowed:
  import lib.*
  type C1 = Kennel[String] // unknown: unresolved-name
  type C2 = Kennel[Dog] // ok

object Untranslated:
  type Element[X] = X match { case Int => Dog }
  type D1 = Kennel[Element[Int]] // ok
  type D2 = Option[Element[Int]] // ok
  type E1 = Poly[Kennel] // ok
  trait Wrapping[F[_ <: AnyKind]]
  type E2 = Wrapping[Option] // unknown: any-kind

def patterns[A](token: Token[A], pack: Option[Dog]): Any =
  token match
    case Token.Bark() => new Kennel[A] // unknown: pattern
  token match
    case Token.Bark() => new Kennel[String] // error: bound-violation
  pack match
    case _: Option[Kennel[String]] => () // unknown: pattern
