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
  type E1 = Poly[List] // unknown: any-kind
  type E2 = Poly[Int] // ok
  type Identity[T <: AnyKind] = T
  type E3 = Identity[List][Int] // unknown: any-kind
  trait Family[Up <: AnyKind] { type Member[T <: Up] = Option[Int] }
  object Unary extends Family[[_] =>> Any] // unknown: any-kind
  type E4 = Unary.Member[List] // unknown: any-kind
  trait Following[Up <: AnyKind, One[_ <: Up]]
  type E5 = Following[Dog, Kennel] // unknown: any-kind
  type F = Count[scala.compiletime.ops.double.ToInt[1.5]] // unknown: compile-time

def patterns[A](token: Token[A], pack: Option[Dog]): Any =
  token match
    case Token.Bark() => new Kennel[A] // unknown: pattern
  token match
    case Token.Bark() => new Kennel[String] // error: bound-violation
  pack match
    case _: Option[Kennel[String]] => () // unknown: pattern
