// A value conforms by its type, however that is spelled, unless a conversion may apply.
import scala.language.implicitConversions

object Literals:
  summon[1_000 =:= 1000] // ok
  summon[0x10 =:= 16] // ok
  summon[1.0 =:= 1.00] // ok
  summon["\u0041" =:= "A"] // ok
  summon[16L =:= 16] // error: not-a-subtype

class Nullable[T >: Null]
type Polymorphic = Nullable[[A] => A => A] // ok
def path(nothing: Null, text: String): text.type = nothing // ok

class Word
trait Into[A] extends Conversion[A, Word]
object Ids { opaque type Id = Int; implicit def show(id: Id): Word = ??? }
def widened(int: Int): Long | Null = int // skipped
def shown(id: Ids.Id): Word = id // skipped
def bounded[A: Into](a: A): Word = a // skipped
def unbounded[A](a: A): Word = a // error: not-a-subtype

case class Curried[A](first: Int)(second: Int)
val partly: Int => Curried[Int] = Curried[Int](1) // ok
