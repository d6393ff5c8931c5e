// An opaque type may not stand for an abstract type whose bounds cross
trait Dog
trait Puppy extends Dog
trait Kennel:
  type Pet >: Dog <: Puppy
  object Ids { opaque type Id = Pet } // scalac rejects
