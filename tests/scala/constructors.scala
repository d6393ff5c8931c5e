// The start of a constructor does not see what the class declares.
trait Dog
trait Cat
class Pen[A <: String]
object Yard:
  val pet: Dog = ???
  type Name = String
  class Block(val pet: Cat, other: Any = { val own: Dog = pet; own }) // ok
  class Later(pet: Cat)(other: Dog = pet) // error: not-a-subtype
  class Auxiliary(any: Any):
    val pet: Cat = ???
    type Name = Int
    type Own = Int
    def this(i: Int, dog: Dog = pet) = this(null) // skipped
    def this() = this(new Pen[Name]) // unknown: path
    def this(s: String) = { this(null); new Pen[Own] } // error: bound-violation
