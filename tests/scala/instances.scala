// A class with instances, and a package, need a type for each of their bounded ones.
trait Animal
trait Dog extends Animal
class Crossed[A >: Animal <: Dog] // error: crossed-bounds
class Chained[A, B >: A <: Dog] // error: crossed-bounds
class Ordered[A <: Dog, B >: A <: Animal] // ok
abstract class Open[A >: Animal <: Dog]
class Private { private type Pet >: Animal <: Dog } // error: crossed-bounds
type Loose >: Animal <: Dog // error: crossed-bounds
type Tight >: Dog <: Animal // ok
val unaided = summon[Animal <:< Dog] // error: not-a-subtype

// Of two parents' members, scalac asks only that they agree on the arguments that both accept.
trait Wide { type Pen[A] <: Animal }
trait Narrow { type Pen[A <: Dog] = Dog }
trait Wrong { type Pen[A <: Dog] = Int }
trait Mixed extends Wide, Narrow // unknown: dialect
trait Clash extends Wide, Wrong // error: incompatible-override
