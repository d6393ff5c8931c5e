// Match types reduce by the specification, and a stuck one is a neutral type.
trait Animal
class Dog extends Animal
class Cat extends Animal
class Kennel[A <: Dog]
class Cell[A]
case class Box[+A](content: A)

object Reduction:
  type Element[X] = X match
    case String => Char
    case Array[t] => t
    case Iterable[t] => t
  val text = summon[Element[String] =:= Char] // ok
  val array = summon[Element[Array[Int]] =:= Int] // ok
  val list = summon[Element[List[Dog]] =:= Dog] // ok
  val nested = summon[Element[Element[List[List[Dog]]]] =:= Dog] // ok
  val wrong = summon[Element[List[Dog]] =:= Cat] // error: not-a-subtype
  type Home = Kennel[Element[List[Dog]]] // ok
  type Stray = Kennel[Element[List[Cat]]] // error: bound-violation

  type Leaf[X] = X match
    case List[t] => Leaf[t]
    case _ => X
  val leaf = summon[Leaf[List[List[Int]]] =:= Int] // ok

  type Wrapped[F[_], X] = X match
    case Int => F[X]
  val wrapped = summon[Wrapped[List, Int] =:= List[Int]] // ok

  trait Holder[A]:
    type Own
    type Pick[X] = X match
      case Int => A
      case String => Own
  object Dogs extends Holder[Dog] { type Own = Cat }
  val parameter = summon[Dogs.Pick[Int] =:= Dog] // ok
  val member = summon[Dogs.Pick[String] =:= Cat] // ok

object Disjointness:
  trait Open
  final class Shut
  sealed trait Few
  final class One extends Few
  enum Colour { case Red, Green }
  type Sort[X] = X match { case Open => 1; case Any => 2 }
  val byFinality = summon[Sort[Shut] =:= 2] // ok
  val byChildren = summon[Sort[Few] =:= 2] // ok
  val byUnion = summon[Sort[Shut | Int] =:= 2] // ok
  val overlap = summon[Sort[Dog] =:= 2] // error: not-a-subtype
  val empty = summon[Sort[Nothing] =:= 1] // error: not-a-subtype

  type Is[X, Y] = X match { case Y => true; case _ => false }
  val classes = summon[Is[Dog, Cat] =:= false] // ok
  val literals = summon[Is[1, 2] =:= false] // ok
  val cases = summon[Is[Colour.Red.type, Colour.Green.type] =:= false] // ok
  val invariant = summon[Is[Cell[Int], Cell[String]] =:= false] // ok
  val field = summon[Is[Box[Int], Box[String]] =:= false] // ok
  val pairs = summon[Is[(Int, Int), String *: Tuple] =:= false] // ok
  val noField = summon[Is[List[Int], List[String]] =:= false] // error: not-a-subtype
  val wider = summon[Is[Int, 1] =:= false] // error: not-a-subtype

object Stuck:
  type Pet[X] <: Animal = X match
    case Int => Dog // ok
    case String => Cat // ok
  def bound[X] = summon[Pet[X] <:< Animal] // ok
  def itself[X] = summon[Pet[X] =:= Pet[X]] // ok
  def abstractly[X] = summon[Pet[X] <:< Dog] // error: not-a-subtype
  def bounded[X <: Int] = summon[Pet[X] =:= Dog] // ok
  def unspecific[X <: List[Int]] = summon[Reduction.Element[X] =:= Int] // error: not-a-subtype
  type Undeclared[X] = X match { case Int => Dog; case String => Dog }
  def inferred[X] = summon[Undeclared[X] <:< Dog] // ok
  def beyond[X] = summon[Undeclared[X] <:< Cat] // error: not-a-subtype
  type Same[X] = X match { case Int => Dog; case String => Dog }
  def alike[X] = summon[Undeclared[X] =:= Same[X]] // unknown: match-type

object Transparent:
  opaque type Id = Int
  val inside = summon[Stuck.Pet[Id] =:= Dog] // unknown: match-type

object Tuples:
  val head = summon[Tuple.Head[(Int, String)] =:= Int] // ok
  val concat = summon[Tuple.Concat[(Int, Dog), (Cat, Int)] =:= (Int, Dog, Cat, Int)] // ok
  val map = summon[Tuple.Map[(Int, Dog), Option] =:= (Option[Int], Option[Dog])] // ok
  val element = summon[Tuple.Elem[(Int, Dog, Cat), 2] =:= Cat] // ok
  val size = summon[Tuple.Size[(Int, Dog, Cat)] =:= 3] // ok
  val zip = summon[Tuple.Zip[(Int, Dog), (Cat, Int)] =:= ((Int, Cat), (Dog, Int))] // ok
  val union = summon[Tuple.Union[(Dog, Cat)] =:= (Dog | Cat)] // ok
  val reverse = summon[Tuple.Reverse[(Int, Dog)] =:= (Int, Dog)] // error: not-a-subtype

// A pattern that is just a name binds nothing.
type Equal[wanted, X] = X match { case wanted => true; case _ => false }
val isEqual = summon[Equal[1, 1] =:= true] // ok
val isOther = summon[Equal[1, 2] =:= false] // ok
