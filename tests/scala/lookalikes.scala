// Each of these looks like a mistake, and compiles.
import scala.annotation.targetName

object forwarders:
  trait Repo { def name: CharSequence }
  trait Named { def name: String }
  class Both(p: Repo & Named) extends Named { export p.name } // unknown: untranslated
  trait Sized { extension (x: Int) def size: Int }
  class Ops(x: Int) { def size: Int = x }
  class Lent extends Sized { extension (x: Int) { private def ops = Ops(x); export ops.size } } // unknown: untranslated

object aliases:
  type Nullable[T] = T | Null
  type Items[A] = Nullable[List[A]]
  type Some = Items[?] // ok

object overloads:
  trait Base { def f[T <: Number](x: T): Int = 1; def g: Int = 1 }
  class Bounded extends Base { def f[T <: String](x: T): String = "" } // unknown: overloaded
  class Renamed extends Base { @targetName("h") def g(): Int = 1 } // unknown: overloaded

object paths:
  class Key { type T }
  def key(i: Int): Key = ???
  object key { type T = Int }
  val one: key.T = 1 // ok
  class Holder(var k: Key)(t: k.T)
  trait Kinded { type T <: AnyKind }
  def fixed(k: Kinded { type T <: Any }): k.T = ??? // unknown: any-kind
