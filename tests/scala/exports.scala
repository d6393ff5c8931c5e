// An export may implement an inherited member, and may overload a declared or exported one.
object Stock { type Item = Int; val label: String = ""; def take[A](count: Int): Int = count }
object Strict { def take[A <: String](name: String): Int = 1 }
trait Shelf { type Item; def label: Any }
object Shop extends Shelf { export Stock.{Item, label} } // ok
val item = summon[Shop.Item =:= Int] // ok
val other = summon[Shop.Item =:= String] // error: not-a-subtype
val label: String = Shop.label // ok
object Beside { export Stock.take; def take[A <: String](name: String): Int = 1 }
val beside = Beside.take[Int](1) // unknown: overloaded
object Both { export Stock.*; export Strict.* }
val both = Both.take[Int](1) // unknown: overloaded
object One { export Strict.* }
val one = One.take[Int]("") // error: bound-violation
