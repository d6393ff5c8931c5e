trait Mapper[F[_]] { def map[A, B](fa: F[A])(f: A => B): F[B] }
object Lists extends Mapper[List] { def map[A, B](fa: List[A])(f: A => B): List[B] = ??? } // ok
object Vectors extends Mapper[Vector] { def map[A, B](fa: Seq[A])(f: A => B): Vector[B] = ??? } // error: missing-member
given Mapper[Option] with {} // error: missing-member
val sets = new Mapper[Set] {} // error: missing-member
class Idle extends Runnable // error: missing-member
class Own { def size: Int } // error: missing-member

// What defines a member without a `def` of its own
trait Named { def name: String }
class Field(val name: String) extends Named // ok
class Pattern extends Named { val (name, age) = ("", 1) }
class Private(name: String) extends Named // error: missing-member
trait Settable { def size_=(size: Int): Unit }
class Variable extends Settable { var size = 0 }
case class Point(x: Int) extends Product
class Native { @native def tick(): Int }
class Exporter(named: Named) extends Named { export named.name } // ok
val selfish = new Named { self: Named =>
  def name: String = "" // ok
}

// An abstract variable has a setter.
trait Counter { var count: AnyVal }
class Same(var count: AnyVal) extends Counter // ok
class Spelled extends Counter { def count: Int = 0; def count_=(to: AnyVal): Unit = () } // ok
class Unpacked extends Counter { var (count, rest) = (0: AnyVal, 0) }
class Narrowed extends Counter { var count: Int = 0 } // error: missing-setter
class Frozen(val count: AnyVal) extends Counter // error: missing-setter

// A definition from another parent, whose parameters are only spelled differently
trait Reader { def read(from: Named & Runnable): Int }
trait Exact { def read(from: Runnable & Named): Int = 0 }
trait Vague { def read(from: Runnable & Named): Any = 0 }
class Fitting extends Reader, Exact // ok
class Unfitting extends Reader, Vague // error: incompatible-override
