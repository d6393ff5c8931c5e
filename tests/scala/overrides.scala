// A member must keep the promises of each that it overrides.
trait Animal
trait Dog extends Animal
trait Cat extends Animal
class Cell[A]

trait Home { type Pet <: Animal; type Box[+A]; type Pen[A <: Dog] }
trait H1 extends Home { type Pet = Dog } // ok
trait H2 extends Home { type Pet = String } // error: incompatible-override
trait H3 extends Home { type Pet } // error: incompatible-override
trait H4 extends Home { type Box[A] = List[A] } // ok
trait H5 extends Home { type Box[A] = Cell[A] } // error: incompatible-override
trait H6 extends Home { type Box = Int } // error: incompatible-override
trait H7 extends Home { type Pen[A] = Cell[A] } // ok
trait H8 extends Home { type Pen[A <: Cat] = Cell[A] } // error: incompatible-override
trait H9 extends H1 { override type Pet = Cat } // error: incompatible-override
trait H10 extends Home { class Pet extends Dog } // ok
trait H11 extends Home { class Pet } // error: incompatible-override

trait Keyed[K] { type Key <: K }
trait K1 extends Keyed[Animal] { type Key = Dog } // ok
trait K2 extends Keyed[Cat] { type Key = Dog } // error: incompatible-override

trait Cats { type Pet <: Cat }
trait AtLeastDogs { type Pet >: Dog }
trait M1 extends Home, AtLeastDogs // ok
trait M2 extends H1, Cats // error: incompatible-override
trait M3 extends Cats, AtLeastDogs // error: crossed-bounds

trait Groomer { def groom[A <: Dog](pets: List[A]): Unit }
trait G1 extends Groomer { def groom[A <: Animal](pets: List[A]): Unit } // ok
trait G2 extends Groomer { override def groom[A <: Dog & Cat](pets: List[A]): Unit } // error: incompatible-override
trait Overloads { def feed[A <: Dog](a: A): Unit = (); def feed[A <: Cat](a: A): Unit = () }
trait O1 extends Overloads { override def feed[A <: Dog](a: A): Unit = () } // unknown: overloaded

trait Crossed { type T >: String <: Int }
class StillCrossed { type T >: String <: Int } // error: crossed-bounds
abstract class NeverMade { type T >: String <: Int }
object Instance extends Crossed // error: crossed-bounds
def make = new StillCrossed // error: crossed-bounds
object Ordered { type T >: Dog <: Animal } // ok

trait Plain { def run[X](times: Int): Int = 1; def lift[F[_]](times: Int): Int = 1 }
trait Overloading extends Plain { def run[X <: Dog: Ordering](times: Int): Int = 2 }
trait Flattening extends Plain { override def lift[F](times: Int): Int = 2 } // error: incompatible-override

// Of two parents, scalac does not ask that one's alias accepts every operator that the other's type does.
trait TakesNarrow { type Lifted[F[X <: String]] >: String }
trait TakesWide { type Lifted[F[X <: AnyRef]] = String }
trait TakesBoth extends TakesNarrow, TakesWide // unknown: dialect
