// Variance is checked wherever another instance can reach.
class Cell[A]
class Field[+A](private var value: A) // ok
class Leak[+A](private var value: A) { def set(other: Leak[Any]): Unit = other.value = 1 } // error: variance-position
class Inner[+A] { private class Sink { def put(a: A) = 1 } }
class Outer[+A] { class Sink { def put(a: A) = 1 } } // error: variance-position
class Below[+A] { class Part[B <: A] } // error: variance-position
class Above[+A] { class Part[B >: A] } // ok
class Receiver[+A] { extension (a: A) def size: Int = 1 } // error: variance-position
class Bounded[+A] { extension [B >: A](b: B) def size: Int = 1 } // ok
class Called[+A] { private def apply(a: A) = 1; def use(o: Called[Any]) = o(1) } // error: variance-position
class Built[+A](i: Int) { private def apply(a: A) = 1; def use = Built[Any](1); def more = Built(1) }
class Updated[+A] { private def update(i: Int, a: A) = 1; def use(o: Updated[Any]) = o(1) = 2 } // error: variance-position
class Negated[+A] { private def unary_! : A => Int = ???; def use(o: Negated[Any]) = !o } // error: variance-position
class Prepended[+A] { private def ::(a: A) = 1; def use(o: Prepended[Any]) = o :: Nil }
class Typed[+A] { private type Sink = A => Int; def use(o: Typed[Any]) = { val s: o.Sink = ???; 1 } } // error: variance-position
class Kept[+A] { private type Sink = A => Int; def use = { val s: this.Sink = ???; 1 } }
class Made[+A] { private class Sink { def put(a: A) = 1 }; def use(o: Made[Any]) = { new o.Sink; 1 } } // error: variance-position
type Pinched[-A <: Nothing & Int] = A // error: variance-position
