// A wildcard for an alias must be able to take the place of its parameter.
type Row[X] = List[X]
type Reader[X] = X => Int
type Marked[X] = Set[X] & Serializable
type Holding[X] = AnyRef { type Item = X }
type Ignoring[X] = Int
type Keyed[K, V] = Map[K, List[V]]
type A1 = Row[?] // ok
type A2 = Reader[?] // ok
type A3 = Marked[?] // ok
type A4 = Holding[?] // ok
type A5 = Ignoring[?] // ok
type A6 = Keyed[?, Int] // ok

type Twin[X] = (X, X)
type Itself[X] = X
type Yielding[X] = AnyRef { def next: X }
type Grid = [X] =>> List[List[X]]
type B1 = Twin[?] // error: unreducible-wildcard
type B2 = Keyed[Int, ?] // error: unreducible-wildcard
type B3 = Itself[?] // error: unreducible-wildcard
type B4 = Yielding[?] // error: unreducible-wildcard
type B5 = Grid[?] // error: unreducible-wildcard
type B6 = ([X] =>> Set[Set[X]])[?] // error: unreducible-wildcard

def tested(value: Any): Boolean = value match
  case _: Twin[?] => true // ok

// The wildcards are put in the bounds that mention their parameters.
trait Node[K, Self <: Node[K, Self]] // ok
trait Cursor[N <: Node[?, N]] // ok
