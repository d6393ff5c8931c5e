// A method that accepts more does not meet a refinement
trait Animal
trait Dog extends Animal
class Vet { def treat(pet: Animal): Unit = () }

object Uses:
  summon[Vet <:< { def treat(pet: Animal): Unit }]
  summon[Vet <:< { def treat(pet: Dog): Unit }] // scalac rejects
