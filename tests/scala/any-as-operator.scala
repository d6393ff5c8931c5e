// In Scala 2, which a file in a package may be for, `Any` has every kind.
package tags

trait Tagged[F[_], A]
object Uses {
  type Erased = Tagged[Any, Int] // unknown: dialect
  type Flat = Tagged[Int, Int] // error: wrong-kind
  type Both = Tagged[Any, List] // error: argument-order
}
