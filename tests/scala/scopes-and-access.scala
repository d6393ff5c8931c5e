// A name means what the compiler takes it for: nothing that is private, given or not yet declared.
trait Animal
class Dog extends Animal { def bark[A <: Dog] = 1 }
class Cat extends Animal
class Kennel[A <: Dog]

object Hidden { private class Pet; given size: Int = 1 }
object Shown { class Pet extends Dog; val size: String = "" }
object Importing:
  import Shown.*
  import Hidden.*
  type Home = Kennel[Pet] // ok
  val label: String = size // ok

object Parameters:
  val pet: Dog = ???
  def before(home: Kennel[pet.type])(pet: Cat) = 1 // ok
  def after(pet: Cat)(home: Kennel[pet.type]) = 1 // error: bound-violation

trait HasAnimal { val pet: Animal }
trait HasDog { val pet: Dog }
trait HasBoth extends HasDog, HasAnimal { type Home = Kennel[pet.type] } // ok

class Shy { private def greet[A <: Dog] = 1 }
extension (shy: Shy) def greet[A] = 2
def meet(shy: Shy) = shy.greet[Cat] // ok

def right = Right[Int, Dog](???) // ok
def left = Left[Int](1) // error: argument-count
