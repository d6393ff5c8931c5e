import zoo.*

class Needs[A <: Animal]
type Caged = Cage[Cat, Animal, Int]
type Stray = Cage[Pet, Animal, Int] // error
type Narrow = Cage[Cat, Kennel, Int] // error
type Lists = Functor[List]
type Maps = Functor[Map] // error
type Picky = Functor[Needs] // error
val kennel = summon[Kennel <:< Cage[Animal, Cat, Int]]
val other = summon[Kennel <:< Cage[Animal, Cat, Long]] // error
val leaf = summon[Leaf.type <:< Tree[Cat]]
val branch: Tree[Animal] = Branch[Cat](Leaf, ???)
val stump: Tree[Cat] = Branch[Animal](Leaf, ???) // error
def swap(cage: Cage[Cat, Cat, Int]) = cage.swap[Mammal](???)
def shrink(cage: Cage[Cat, Cat, Int]) = cage.swap[Pet](???) // error
val functor = Functor[Needs] // error
val meters = summon[Meters <:< AnyRef] // error
val label = summon[Label =:= String]
val id = summon[Registry.Id =:= Int] // error
def stable(members: Members): Int = members.stable
def mutable(members: Members): Int = members.mutable // error
def member(paths: Paths): paths.outer.T = paths.member
val sized = summon[Members <:< { def empty(): Unit; val stable: Int }]
val unstable = summon[Members <:< { val nullary: Int }] // error
trait Kept extends Kinds[List, Functor, List, String] { type Bounded = Mammal }
trait Loose extends Kinds[List, Functor, List, String] { type Bounded = Pet } // error
trait Unordered extends Kinds[List, Functor, List, Cat] // error
trait Fussy extends Functor[List] { override def map[A <: Pet, B](fa: List[A])(f: A => B): List[B] } // error
class Cell[+A](val cage: Cage[Cat, Cat, A]) // error
