// A private member is not overridden by a subclass's member of the same name.
class Base:
  private type Item = String
  val same = summon[Derived#Item <:< Base#Item] // error: not-a-subtype
class Derived extends Base { type Item = Int }
class Hidden:
  private type Item
  val confused = summon[Shown#Item <:< Hidden#Item] // unknown: dialect
  def apart(hidden: Hidden, shown: Shown) = summon[shown.Item <:< hidden.Item] // error: not-a-subtype
class Shown extends Hidden { type Item }

// From outside, what is private hides nothing.
class Named { def name: String = ""; type Key = String }
class Numbered(name: Int) extends Named
def inherited(n: Numbered): String = n.name // ok
class Keyed(size: Int) { private type Key = Int; def count = size }
def operand(k: Keyed & Named) = summon[k.Key =:= String] // ok
extension (k: Keyed) def size: String = ""
def extended(k: Keyed): String = k.size // ok
object Near { type Unit = String }
object Far { protected type Unit = Int }
object Importer { import Near.*, Far.*; val unit = summon[Unit =:= String] } // ok
object Nested { import Near.*; object Inner { import Far.*; val unit = summon[Unit =:= String] } } // unknown: path
object Givens { given label: Int = 1 }
object Labels { val label: String = "" }
object ByType { import Labels.*; object Inner { import Givens.{given String}; val s: String = label } } // skipped
