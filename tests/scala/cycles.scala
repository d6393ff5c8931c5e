// An alias, a bound or a parent may not lead back to itself.
object Aliases:
  type Forest = List[Tree]; type Tree = Option[Forest] // error: cycle
  type Guarded <: List[Guarded] // ok
  type Same[A] = A
  def loop[A <: Same[A]]: Unit = () // error: cycle

class Pair[A <: B, B <: A] // error: cycle
class Below[A >: List[A]] // error: cycle
trait Chicken extends Egg // error: cycle
trait Egg extends Chicken

trait Ends { type Head; type Tail }
trait Left extends Ends { type Head = Tail }
trait Right extends Ends { type Tail = Head }
trait Ring extends Left, Right // error: cycle
