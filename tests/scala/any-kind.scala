// A parameter that is bounded by `AnyKind` takes a type of any kind, and is not itself the type of a value.
trait Animal
trait Dog extends Animal
class Kennel[A <: Dog]
trait Label[T <: AnyKind]
trait Wider[+T <: AnyKind]
trait Mapper[F[_]]

object Arguments:
  type A1 = Label[Int] // ok
  type A2 = Label[List] // ok
  type A3 = Label[Map] // ok
  type A4 = Label[Mapper] // ok
  type A5 = Label[Kennel] // ok
  type A6 = Label[?] // ok
  def forward[T <: AnyKind]: Label[T] = ??? // ok
  def narrow[T <: AnyKind]: Option[T] = ??? // error: unfixed-kind
  type A7 = Option[AnyKind] // error: unfixed-kind

object Subtyping:
  val same = summon[Label[List] =:= Label[[X] =>> List[X]]] // ok
  val other = summon[Label[List] =:= Label[Option]] // error: not-a-subtype
  val kinds = summon[Label[List] =:= Label[Int]] // error: not-a-subtype
  val above = summon[Wider[List] <:< Wider[Seq]] // ok
  val below = summon[Wider[Seq] <:< Wider[List]] // error: not-a-subtype
  val top = summon[Wider[List] <:< Wider[AnyKind]] // ok

object Values:
  def keep[T <: AnyKind](value: T): Unit = () // error: unfixed-kind
  def both[T <: AnyKind]: T & Dog = ??? // error: unfixed-kind
  def applied[T <: AnyKind]: T[Int] = ??? // error: argument-count
  type Choose[T <: AnyKind] = T match { case Int => Dog } // error: unfixed-kind

object Substitution:
  type Same[T <: AnyKind] = T
  val number: Same[Int] = ??? // ok
  type B1 = Mapper[Same[List]] // ok
  type B2 = Mapper[Same[Map]] // error: wrong-kind
  trait Holder[T <: AnyKind] { type Held = T }
  object Lists extends Holder[List] // ok
  type B3 = Lists.Held[Int] // ok
  trait Family[Up <: AnyKind] { type Member[T <: Up] = Option[Int] }
  object Unary extends Family[[_] =>> Any] // ok
  type B4 = Unary.Member[List] // ok
  type B5 = Unary.Member[Int] // error: wrong-kind
  trait Following[Up <: AnyKind, One[_ <: Up]]
  type B6 = Following[Dog, Kennel] // ok
  type B7 = Following[Animal, Kennel] // error: narrow-parameter
  trait Forward[A <: Up, Up <: AnyKind]
  type B8 = Forward[List, AnyKind] // unknown: any-kind
  trait Recursive[T <: AnyKind, Self <: Recursive[T, Self]]
  class Knot extends Recursive[List, Knot] // ok
  object Hiding { opaque type Hidden[T <: AnyKind] = T }
  def hidden(value: Hiding.Hidden[Int]): Unit = () // error: unfixed-kind

object Overriding:
  trait Open { type Part <: AnyKind }
  trait Plain extends Open { type Part = Int } // ok
  trait Higher extends Open { type Part[X] = List[X] } // ok
  trait Unary { type Part[X] }
  trait Both extends Open, Unary { def part: Part[Int] } // ok
  trait Turned extends Unary, Open { def part: Part[Int] } // ok
  trait Named[T <: AnyKind] { def label(of: Label[T]): Label[T] }
  object Good extends Named[List] { def label(of: Label[List]): Label[List] = ??? } // ok
  object Bad extends Named[List] { def label(of: Label[List]): Label[Set] = ??? } // error: incompatible-override
