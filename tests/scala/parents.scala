// A class has the self types of its parents, and one instance of each invariant ancestor.
trait Store[A]
trait Cache[A] { self: Store[A] => }
class Both extends Cache[Int], Store[Int] // ok
trait Later extends Cache[Int] { self: Store[Int] => } // ok
class Alone extends Cache[Int] // error: unmet-self-type
class Other extends Cache[Int], Store[String] // error: unmet-self-type
class Needy { self: Store[Int] => }
val needy = new Needy // error: unmet-self-type

trait Pipe[+Out, Tag]
trait Ints extends Pipe[Int, Unit]
trait Anys extends Pipe[Any, Unit]
trait Tagged extends Pipe[Int, String]
class Agreeing extends Anys, Ints
class Clashing extends Ints, Tagged // error: conflicting-parents
