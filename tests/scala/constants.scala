// A compiled constant has its literal type, and is converted as a literal is.
object Constants:
  val bits: 32 = java.lang.Integer.SIZE // ok
  val fewer: 16 = java.lang.Integer.SIZE // error: not-a-subtype
  val small: Byte = java.lang.Integer.SIZE

object Converted:
  class Count(n: Int)
  implicit def counted(n: Int): Count = new Count(n) // ok
  val least: Count = Byte.MinValue // skipped
