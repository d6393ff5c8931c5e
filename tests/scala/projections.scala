// A projection may not put the class for `this` in a contravariant or invariant position.
class Cell[A]
trait Shop { type Good; type Buy = Good => Int; type Stock = Cell[Good] }
val buy = summon[Shop#Buy <:< (Shop#Good => Int)] // error: not-a-subtype
val stock = summon[Shop#Stock =:= Cell[Shop#Good]] // error: not-a-subtype
