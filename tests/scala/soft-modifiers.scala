// Soft modifiers come in any order, and are ordinary names elsewhere.
class Pen[A <: String]
trait Forks { type Shared }
object Table extends Forks:
  opaque override type Shared = Pen[Int] // error: bound-violation
def count(open: Long) = {
  open max 0L
}
