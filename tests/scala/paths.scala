// A member is read as it is seen from its prefix.
trait Animal
trait Dog extends Animal
class Kennel[A <: Dog]
trait Home[A] { type Pet <: A; type Same = A; class Room }
trait Doghouse extends Home[Dog]
class Keyed[H <: Home[?] { type Pet <: Dog }]
trait Named { def name: String }

def seen(dogs: Home[Dog], all: Home[Animal], other: Home[Dog], same: dogs.type): Unit =
  type A1 = Kennel[dogs.Pet] // ok
  type A2 = Kennel[all.Pet] // error: bound-violation
  summon[dogs.Pet =:= same.Pet] // ok
  summon[dogs.Pet <:< other.Pet] // error: not-a-subtype
  summon[dogs.Room <:< other.Room] // error: not-a-subtype
  summon[dogs.Room <:< Home[Dog]#Room] // ok
  import dogs.*
  type A3 = Kennel[Same] // ok

def refined(home: Home[Animal] { type Pet <: Dog }, both: Home[Animal] & Doghouse): Unit =
  type B1 = Kennel[home.Pet] // ok
  type B2 = Kennel[both.Pet] // ok

type C1 = Kennel[Home[Dog]#Same] // ok
type C2 = Kennel[Home[Animal]#Same] // error: bound-violation
type D1 = Keyed[Doghouse] // ok
type D2 = Keyed[Home[Animal]] // error: bound-violation

trait Parts { type All <: Tuple }
def reshaped(parts: Parts { type All[X] <: Tuple }): parts.All[Int] = ??? // ok; scalac rejects

object Structural:
  summon[Named <:< AnyRef { def name: String }] // ok
  summon[Dog <:< AnyRef { def name: String }] // error: not-a-subtype
  summon[String <:< AnyRef { def length(): Int }] // ok
  summon[Any { var size: Int } <:< Any { def size: Int; def size_=(size: Int): Unit }] // ok

class Vet(val patient: Dog) {
  class Visit(who: Vet) { def this() = this({ val outer: Vet = this; outer }) }
}

trait Walker { self: Doghouse =>
  type ThroughSelf = Kennel[Pet] // ok
  type Own = Kennel[this.type] // error: bound-violation
}
