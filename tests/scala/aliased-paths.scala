// A member that two refinements define is the path that one of them gives it.
trait Bridge { type Dsl; val dsl: Dsl }
type Of[D] = Bridge { type Dsl = D }
class Kit[D, B <: Of[D]](val dsl: D, val bridge: B & Of[dsl.type]):
  val same: Of[bridge.dsl.type] = bridge // ok
