// A type clause may follow a term clause, and has its own scope.
class Reader:
  type U = Number
  def pick[T <: U](x: T)[U](y: U): U = y
  def fallback(n: Int)[V <: Number](v: V): V = v
  val fine = pick[Integer](1)[String]("a") // ok
  val wrong = fallback(1)[String]("a") // error: bound-violation
