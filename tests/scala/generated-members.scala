// What the compiler adds to a class may meet a refinement.
case class Point(x: Int)
object Point
enum Colour { case Red }
class Host:
  implicit class Rich(x: Int)
  case class Guest(x: Int)
  given Ordering[String] = ???
  extension (x: Int) def +:(y: String): Int = 1
val applied = summon[Point.type <:< { def apply(x: Int): Point }] // unknown: refinement
val absent = summon[Point.type <:< { def make(x: Int): Point }] // error: not-a-subtype
val values = summon[Colour.type <:< { def values: Array[Colour] }] // unknown: refinement
val rich = summon[Host <:< { def Rich(x: Int): Any }] // unknown: refinement
val guest = summon[Host <:< { val Guest: AnyRef }] // unknown: refinement
val named = summon[Host <:< { val given_Ordering_String: Ordering[String] }] // unknown: refinement
val swapped = summon[Host <:< { def +:(y: String)(x: Int): Int }] // unknown: refinement
val simpleCase = summon[Null <:< Colour.Red.type] // ok
val module = summon[Null <:< Point.type] // error: not-a-subtype
