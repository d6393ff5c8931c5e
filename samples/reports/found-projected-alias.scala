// A member is below its projection only while it is abstract
trait Shop { type Good }
trait Bounded extends Shop { type Good <: String }
trait Defined extends Shop { type Good = String }

object Uses:
  summon[Bounded#Good <:< Shop#Good]
  summon[Defined#Good <:< Shop#Good] // scalac rejects
