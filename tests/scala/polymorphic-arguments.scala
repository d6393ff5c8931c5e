// A polymorphic function may follow a colon.
class Pen[A <: String]
def each(n: Int)(f: [T] => (T, T) => Any): Any = f(n, n)
val result = each(1): [T] =>
  (a: T, b: T) => new Pen[T] // error: bound-violation
