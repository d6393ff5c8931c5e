// The scrutinee and the patterns of a match type are invariant, and a result has the position of the whole.
type Scrutinee[+A] = A match { case Int => Long } // error: variance-position
type Pattern[-A, K] = K match { case List[A] => Long } // error: variance-position
type Bound[+A, K] = K match { case List[? >: A] => Long } // error: variance-position
type Result[+A, K] = K match { case Int => List[A] } // ok
type Flipped[-A, K] = K match { case Int => List[A] } // error: variance-position
trait Member[+A] { type Pick[K] = K match { case Int => A } } // error: variance-position

// Both are proper types, and a pattern has the right number of arguments.
type Operator[F[_]] = F match { case Int => Long } // error: missing-arguments
type Unapplied[K] = K match { case List => Long } // error: missing-arguments
type Surplus[K] = K match { case List[a, b] => a } // error: argument-count

// The compiler checks no bound in a scrutinee.
class Text[S <: String]
type Loose[K] = Text[K] match { case Int => Long } // unknown: match-type

// A variable is within the bound of its parameter.
type Count[T <: Tuple] <: Any = T match
  case _ *: rest => Option[Count[rest]] // ok
  case EmptyTuple => Unit
inline def count[T <: Tuple]: Int = inline compiletime.erasedValue[T] match
  case _: (_ *: rest) => count[rest] + 1 // ok
  case _: EmptyTuple => 0

// A whole pattern is no variable, though it is in lower case.
type Is[wanted, K] = K match { case wanted => true; case _ => false }
val differs = summon[Is[1, 2] =:= false] // ok

// Two values are different scrutinees.
val first: Int = 1
val second: Int = 2
val apart = summon[Is[0, first.type] =:= Is[0, second.type]] // error: not-a-subtype
