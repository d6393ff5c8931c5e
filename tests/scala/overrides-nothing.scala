trait Pet
trait Dog extends Pet
trait Vet { def treat(pet: Pet): Unit = (); def fee: Int = 1; var open: Boolean }
abstract class Specialist extends Vet:
  override def treat(pet: Dog): Unit = () // error: overrides-nothing
  override def fees: Int = 2 // error: overrides-nothing
  override def toString: String = "" // ok
  override def equals(other: Any): Boolean = false // ok
trait Cheap { self: Vet => override def fee: Int = 0 }
case class Visit() { override def productPrefix: String = "" } // ok
abstract class Sorter extends java.util.Comparator[Pet] { override def equals(other: Any): Boolean = false } // ok

// A given with no name gets one from its type.
trait Sorting { given Ordering[Int] = compiletime.deferred }
class Ascending extends Sorting { override given given_Ordering_Int: Ordering[Int] = Ordering.Int } // unknown: overloaded

// scalac compares erased signatures here, and notices the mistake only if they clash in the bytecode.
trait Kennel[A] { def pick(among: List[Pet]): A; def count(among: List[Pet]): Int }
trait Unnoticed extends Kennel[Dog] { override def pick(among: List[Dog]): Dog } // unknown: dialect
trait Clashing extends Kennel[Dog] { override def count(among: List[Dog]): Int } // error: overrides-nothing
trait Plain extends Kennel[Dog] { override def pick(among: Set[Pet]): Dog } // error: overrides-nothing
