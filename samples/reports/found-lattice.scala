// An intersection with a literal type is not seen to lie below one of two unions
trait Cat
object Tom

val plain = summon[(String & Cat) <:< ((Int | String) & (Long | Cat))]
val both = summon[(1 & Tom.type) <:< ((Cat | 1) & (Cat | Tom.type))] // scalac rejects
