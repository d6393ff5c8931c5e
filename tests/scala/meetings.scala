// A class answers for the inherited members that no parent has seen together.
trait Animal
trait Dog extends Animal

trait Shelter { def resident: Animal = ??? }
trait Pound extends Shelter { override def resident: Dog = ??? }
trait Zoo extends Shelter { override def resident: Animal = ??? }
class Good extends Zoo, Pound // ok
class Bad extends Pound, Zoo // error: incompatible-override

trait Source[+A] { def next: A }
trait Animals extends Source[Animal] { def next: Animal = ??? }
trait Dogs extends Source[Dog] { def next: Dog = ??? }
class Widened extends Dogs, Source[Animal] // ok
class Narrowed extends Animals, Source[Dog] // error: incompatible-override

// What a case class or a constructor has fixed cannot be narrowed.
trait Tagged[+A]
case class Tag[+A]() extends Tagged[A]
class Loose extends Tag[Dog], Tagged[Animal] // ok
class Tight extends Tag[Animal], Tagged[Dog] // error: refined-ancestor
trait Boxed[+A](content: A)
class Crate extends Boxed[Animal](???)
class Roomy extends Crate, Boxed[Any] // ok
class Cramped extends Crate, Boxed[Dog] // error: refined-ancestor

// An export implements a member with the signature of what it names.
trait Finder { def find(name: String): Dog }
object Breeder { def find(name: String): Dog = ??? }
object Keeper { def find(name: String): Animal = ??? }
object Agent extends Finder { export Breeder.find } // ok
object Fraud extends Finder { export Keeper.find } // error: incompatible-override

// A variable has a setter.
trait Named { var name: String }
class Mutable extends Named { var name: String = "" } // ok
class Spelled extends Named { def name: String = ""; def name_=(to: String): Unit = () } // ok
class Fixed(val name: String) extends Named // error: missing-setter

// An empty list of parameters counts, unless Java declares the member.
trait Counter { def tick(): Int; def total: Int }
trait Bare extends Counter { def tick: Int = 1 } // error: override-parentheses
trait Dressed extends Counter { def total(): Int = 1 } // error: override-parentheses
trait Task extends Runnable { def run: Unit = () } // ok

// A value is overridden by a value, and a class by nothing.
trait Config { val port: Int; def host: String; class Entry }
trait Constant extends Config { val port: Int = 1; val host: String = "" } // ok
trait Computed extends Config { def port: Int = 1 } // error: unstable-override
trait Changing extends Config { var port: Int = 1 } // error: unstable-override
trait Shadowing extends Config { class Entry } // error: overridden-class
trait Aliasing extends Config { type Entry = Int } // error: overridden-class
