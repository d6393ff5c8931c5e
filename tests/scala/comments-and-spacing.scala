// Access is judged on code: not on comments or strings, and not by spacing.
class Quiet[+A](first: A):
  private var item: A = first // ok
  // Never write other.item = x, where other: Quiet[A].
  def get: A = item
class Loud[+A](first: A):
  private var item: A = first // error: variance-position
  def put(other: Loud[Any]): Unit = other . item = 1
