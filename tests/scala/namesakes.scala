// A term that has the name of a class or a trait is a value like any other.
trait Cat
object Cat
class Dog
val Dog: Cat = ???
val companion: Cat = Cat // error: not-a-subtype
val namesake: Dog = Dog // error: not-a-subtype
val own: Cat = Dog // ok
