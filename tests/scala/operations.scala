// The operations of `scala.compiletime.ops` are computed on literal types.
import scala.compiletime.ops.{any, boolean, long, string}
import scala.compiletime.ops.int.*

class Vec[N <: Int]
class Checked[B <: true]
val sum = summon[Vec[2 + 3] =:= Vec[5]] // ok
val product = summon[Vec[2 * 3] =:= Vec[5]] // error: not-a-subtype
val overflow = summon[2147483647 + 1 =:= -2147483648] // ok
val remainder = summon[-7 % 2 =:= -1] // ok
val shift = summon[(-1 >>> 28) =:= 15] // ok
val longs = summon[long.*[4294967296L, 2L] =:= 8589934592L] // ok
val text = summon[string.Length[string.+["ab", "c"]] =:= 3] // ok
val logic = summon[boolean.&&[1 < 2, any.==["a", "b"]] =:= false] // ok
type Small = Checked[1 < 2] // ok
type Large = Checked[2 < 1] // error: bound-violation

val three: 3 = 3
val path = summon[three.type + 1 =:= 4] // ok
def same[N <: Int] = summon[Vec[N + 1] =:= Vec[N + 1]] // ok
def turned[N <: Int] = summon[Vec[N + 1] =:= Vec[1 + N]] // error: not-a-subtype
class Bits[W <: Int & Singleton]
def joined[W <: Int & Singleton] = new Bits[W + W] // error: bound-violation
val regex = summon[string.Matches["a", "a*"] =:= true] // unknown: compile-time

type Factorial[N <: Int] <: Int = N match
  case 0 => 1
  case S[n] => N * Factorial[n] // ok
val factorial = summon[Factorial[5] =:= 120] // ok

object Reals:
  import scala.compiletime.ops.double.*
  val sum = summon[1.5 + 2.0 =:= 3.5] // ok
  val product = summon[1.5 * 2.0 =:= 3.5] // error: not-a-subtype
  val truncated = summon[ToInt[1.5] =:= 1] // ok
  val rounded = summon[scala.compiletime.ops.float./[1.0f, 3.0f] =:= 0.33333334f] // ok

object Constancy:
  import scala.compiletime.ops.any.IsConst
  val literal = summon[IsConst[1] =:= true] // ok
  val plain = summon[IsConst[Int] =:= false] // ok
  def open[N <: Int] = summon[IsConst[N] =:= false] // error: not-a-subtype
