// A member has the bounds that a self type gives it too.
trait Boxed { type Item <: AnyRef }
trait Stored:
  self: Boxed =>
  type Item <: Serializable
  val both = summon[Item <:< (AnyRef & Serializable)] // ok
  val more = summon[Item <:< String] // error: not-a-subtype
class Text extends Boxed:
  type Item = String
  val inherited = summon[super.Item =:= String] // unknown: path
