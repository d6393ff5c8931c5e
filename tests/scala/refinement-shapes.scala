// A refinement asks for a member of its own shape.
class Meter { def scale(by: Int): Int = by; def size: Int = 1; var level: Int = 0; val unit: Int = 1 }
val asFunction = summon[Meter <:< { def scale: Int => Int }] // error: not-a-subtype
val defAsVal = summon[Meter <:< { val size: Int }] // error: not-a-subtype
val varAsVal = summon[Meter <:< { val level: Int }] // error: not-a-subtype
val asMethod = summon[Meter <:< { def scale(by: Int): Int }] // ok
val valAsDef = summon[Meter <:< { def unit: Int }] // ok
