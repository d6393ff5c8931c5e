// `end new` closes an anonymous class with no members.
class Pen[A <: String]
trait Marker
val marker =
  new Marker:
    // nothing yet
  end new
type After = Pen[Int] // error: bound-violation
