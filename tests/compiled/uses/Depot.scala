import depot.*

type Words = Shelf[String, Int]
type Things = Shelf[Thread, Int] // error
type Short = Shelf[String] // error
val iterable = summon[Shelf[String, Int] <:< java.lang.Iterable[String]]
val other = summon[Shelf[String, Int] <:< java.lang.Iterable[Int]] // error
def first(shelf: Shelf[String, Int]): String = shelf.first
def wrong(shelf: Shelf[String, Int]): Thread = shelf.first // error
def pair(shelf: Shelf[String, Int]) = shelf.pair[Integer, Integer](1, ???)
def odd(shelf: Shelf[String, Int]) = shelf.pair[String, String]("", ???) // error
type Labelled = Crate.Label[Int]
type Twice = Crate.Label[Int, Int] // error
def slot(crate: Crate[Int]) = new crate.Slot[Int, Int](1, 2) // error

