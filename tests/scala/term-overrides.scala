// An overriding member's type is below the overridden one's, as seen from the subclass.
trait Pet
trait Dog extends Pet
trait Key { type Value }
trait Shelter[F[_]]:
  def find(name: String): F[Dog]
  def map[A, B](fa: F[A])(f: A => B): F[B]
  def get(key: Key): key.Value
  def sorted[A: Ordering](all: F[A]): F[A]
  val mascot: Pet
abstract class Good extends Shelter[Seq]:
  def find(name: String): List[Dog] // ok
  def map[X, Y](xs: Seq[X])(f: Function1[X, Y]): Vector[Y] // ok
  def get(k: Key): k.Value // ok
  override def sorted[A](all: Seq[A])(using Ordering[A]): List[A] // ok
  object mascot extends Dog // ok
  def find(age: Int): String
abstract class Bad extends Shelter[List]:
  def find(name: String): List[Pet] // error: incompatible-override
  def map[X, Y](xs: List[X])(f: X => Y): List[X] // error: incompatible-override
  val mascot: String // error: incompatible-override

// The parameters need only be equivalent.
trait Walker { def walk(both: Dog & Key): Int }
abstract class Swapped extends Walker { def walk(both: Key & Dog): String } // error: incompatible-override

// A definition must fit an abstract member that it first meets in a subclass.
trait Sized { def size: Int }
class Shirt { def size: String = ??? }
class SizedShirt extends Shirt, Sized // error: incompatible-override
