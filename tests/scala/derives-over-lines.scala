// A `derives` clause may break after a comma.
class Pen[A <: String]
trait Shown[A]
object Shown { def derived[A]: Shown[A] = ??? }
object Models:
    case class Turn(marker: String)
        derives Shown,
          CanEqual

    case class Next(pen: Pen[Int]) // error: bound-violation
