// A file's own `&` and `|` are types like any other.
class &[A, B]
class |[A, B]
val both = summon[(Int & String) =:= &[Int, String]] // ok
val reference = summon[(Int | String) <:< AnyRef] // ok
val union = summon[Int <:< (Int | String)] // error: not-a-subtype
val compound = summon[(Int with 1) <:< Int] // ok
class +*
type Marked = List[+*] // ok
