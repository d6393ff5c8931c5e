// These hold in the calculus, by a step that scalac refuses. Each stands beside a spelling that it accepts.
trait Cat
trait Groomer[Style[_ <: Cat] <: Cat]
trait Stream[F[+_]]
trait Cattery { type Pen[P <: Cat] >: Cat }
trait Steps[Elem, Self[_]]

trait Quirks:
  type Same[T] = T
  type A1 = Groomer[Same] // note: scalac-rejects
  type A2 = Groomer[[T <: Cat] =>> Same[T]] // ok

  type OnEqual[Pick[A, B >: A <: A]]
  type First[A, B] = A
  type Second[A, B] = B
  summon[OnEqual[First] =:= OnEqual[Second]] // note: scalac-rejects
  summon[OnEqual[First] =:= OnEqual[First]] // ok

  trait B1 extends Cattery { type Pen[P] >: Cat } // note: scalac-rejects
  trait B2 extends Cattery { type Pen[P <: Cat] >: Cat } // ok

  type Constant[T] = Cat
  type C1 = Stream[[T] =>> Array[Constant[T]]] // note: scalac-rejects
  type C2 = Stream[Constant] // ok
  trait C3[+A] { def put(cat: Constant[A]): Unit } // note: scalac-rejects
  trait C4[+A] { def get: Constant[A] } // ok

  type Flat[+Whole, +Part <: Whole] = Option[Part] // ok
  type Staged[+Whole] = [Part <: Whole] =>> Flat[Whole, Part] // note: scalac-rejects

  trait D1[Coll <: [E] =>> Steps[E, Coll]] // note: scalac-rejects
  trait D2[Coll[E] <: Steps[E, Coll]] // ok

  summon[List[? <: Cat] <:< List[Cat]] // note: scalac-rejects
  summon[List[?] <:< List[? >: Cat]] // note: scalac-rejects
  summon[List[Cat] <:< List[? <: Cat]] // ok

  summon[{ def feed(a: AnyRef): Int } <:< { def feed(a: Cat): Int }] // note: scalac-rejects
  summon[{ def feed(a: Seq[Any]): Int } <:< { def feed(a: Seq[Cat]): Int }] // ok
  summon[([T] => T => T) <:< ([T <: Cat] => T => T)] // note: scalac-rejects
  summon[([T] => List[T] => T) <:< ([T <: Cat] => List[T] => T)] // ok

  trait Shop { type Good; type Goods = List[Good]; type Best <: Good }
  trait PetShop extends Shop { type Good = Cat }
  summon[PetShop#Good <:< Shop#Good] // note: scalac-rejects
  summon[Shop#Goods <:< List[Shop#Good]] // note: scalac-rejects
  summon[Shop#Best <:< Shop#Good] // ok

  trait Keeper { type Fed[F[_]] = Cat; type Out[+T] }
  trait E1 extends Keeper { override type Fed[F[_ <: Cat]] = Cat } // note: scalac-rejects
  trait E2 extends Keeper { type Out[T] <: Nothing } // note: scalac-rejects
  trait E3 extends Keeper { type Out[+T] <: Nothing } // ok

  type Curried = [T] =>> Cat
  type F1[+T] = Curried[T] => Cat // note: scalac-rejects
  type F2[+T] = Array[Constant[T]] // note: scalac-rejects
  type F3[+T] = List[? >: T] // note: scalac-rejects
  type F4[+T] = List[? <: T] // ok

  summon[Set[? <: Nothing] <:< Set[Nothing]] // note: scalac-rejects
  summon[List[? <: Cat] <:< (List[Cat] | Int)] // note: scalac-rejects
  summon[([T] => T => T) <:< ([T <: Cat & Runnable] => T => T)] // note: scalac-rejects
  summon[{ def feed(a: => AnyRef): Int } <:< { def feed(a: => Cat): Int }] // ok

  trait Breeder { type Litter[T] >: Cat; type Pedigree[+T] <: Cat }
  trait G1 extends Breeder { type Litter[+T] = Cat } // note: scalac-rejects
  trait G2 extends Breeder { type Pedigree[-T] = Cat } // note: scalac-rejects
  trait G3 extends Breeder { type Litter[T] = Cat; type Pedigree[T] = Cat } // ok

  trait Fixed[F[T <: Array[T]] >: T]
  type H1 = Fixed[Array] // note: scalac-rejects
