// A term and a type of one name are different things.
object Keys { opaque type Id = Int; object Id }
val key: Keys.Id = Keys.Id // error: not-a-subtype
class Form:
  type Field = String
  val Field: Int = 1
  val first: Field = Field // error: not-a-subtype
  val second: String = Field // error: not-a-subtype
