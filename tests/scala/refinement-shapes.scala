// A refinement asks for a member of its own shape.
class Meter { def scale(by: Int): Int = by; def size: Int = 1; var level: Int = 0; val unit: Int = 1 }
val asFunction = summon[Meter <:< { def scale: Int => Int }] // error: not-a-subtype
val defAsVal = summon[Meter <:< { val size: Int }] // error: not-a-subtype
val varAsVal = summon[Meter <:< { val level: Int }] // error: not-a-subtype
val asMethod = summon[Meter <:< { def scale(by: Int): Int }] // ok
val valAsDef = summon[Meter <:< { def unit: Int }] // ok
trait Sorter { def min[A: Ordering](a: A): A; def max[A](a: A)(using Ordering[A]): A }
val boundAsClause = summon[Sorter <:< Sorter { def min[A](a: A)(using Ordering[A]): A }] // ok
val clauseAsBound = summon[Sorter <:< Sorter { def max[A: Ordering](a: A): A }] // ok
class Adder { def many(xs: Int*): Int = 1; def seq(xs: Seq[Int]): Int = 1; def all: List[Int] = Nil }
val repeatedAsSeq = summon[Adder <:< { def many(xs: Seq[Int]): Int }] // error: not-a-subtype
val seqAsRepeated = summon[Adder <:< { def seq(xs: Int*): Int }] // ok
val appliedAsVal = summon[Adder <:< { val all: List[Int] }] // unknown: dialect
val anyAsVal = summon[{ def size: Int } <:< { val size: Any }] // unknown: dialect
val nothingAsMethod = summon[{ val size: Nothing } <:< { def size(x: Int): Int }] // ok
val valAsMethod = summon[{ val size: Int } <:< { def size(x: Int): Int }] // error: not-a-subtype
trait Crate { type Load <: CharSequence }
val pinched = summon[Crate { type Load >: CharSequence } <:< Crate { type Load = CharSequence }] // ok
val loose = summon[Crate { type Load >: String } <:< Crate { type Load = String }] // error: not-a-subtype

// A refinement in the type of a member is not itself a member.
trait Hamper { type Item = AnyRef { def size: Int }; def first: Item; type Label <: Int }
val nestedBound = summon[Hamper <:< AnyRef { type Item <: AnyRef { def size: Int } }] // ok
val nestedResult = summon[Hamper <:< AnyRef { def first: AnyRef { def size: Int } }] // ok
val nestedOther = summon[Hamper <:< AnyRef { def first: AnyRef { def name: Int } }] // error: not-a-subtype
val bothBounds = summon[(Hamper { type Label >: Any }) <:< (Hamper { type Label = Int })] // ok

trait Secretive { private type Key = Int }
trait Forthcoming extends Secretive { type Key = String }
val privateKey = summon[Forthcoming <:< AnyRef { type Key = Int }] // unknown: refinement
def boundedAlias(it: Forthcoming { type Key <: Int }) = summon[it.Key <:< Int] // ok

trait Till { type Coin; def take(coin: Coin): Int; def give(): Coin; def same(): this.type }
val gives = summon[Till <:< AnyRef { def give(): Till#Coin; def same(): Till }] // ok
val takesAll = summon[Till <:< AnyRef { def take(coin: Till#Coin): Int }] // error: not-a-subtype
def takesOwn(till: Till) = summon[till.type <:< AnyRef { def take(coin: till.Coin): Int }] // ok
