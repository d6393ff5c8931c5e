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
