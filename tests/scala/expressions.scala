// The expected type goes down to each branch, and types flow up through names, selections and patterns.
case class User(name: String, age: Int)
enum Expr[A] { case Number(n: Int) extends Expr[Int]; case Text(s: String) extends Expr[String] }
class Task[A] { def flatMap[B](f: A => Task[B]): Task[B] = ???; def map[B](f: A => B): Task[B] = ??? }

object forms:
  def names(users: List[User]): List[String] = users.map(_.name) // ok
  def ages(users: List[User]): List[String] = users.map(_.age) // error: not-a-subtype
  def branch(user: Option[User]): User = if user.isEmpty then User("", 0) else user // error: not-a-subtype
  def noElse(user: User): Int = if user.age > 0 then 1 // error: not-a-subtype
  def condition(user: User) = if user.age then 1 else 2 // error: not-a-subtype
  def caught(text: String): Int = try text.length catch { case e: Exception => e.getMessage } // error: not-a-subtype
  def early(user: User): Int = { if user.age < 0 then return user.name; 0 } // error: not-a-subtype
  def pair(user: User): (String, Int) = (user.name, user.age) // ok
  def swapped(user: User): (String, Int) = (user.name, user.name) // error: not-a-subtype
  def named = User(age = 1, name = "") // ok
  def misnamed = User(age = "", name = "") // error: not-a-subtype
  def copied(user: User) = user.copy(age = "old") // error: not-a-subtype
  def assigned = { var count = 0; count = "one" } // error: not-a-subtype
  def ascribed(user: User) = user.name: Int // error: not-a-subtype
  def thrown(user: User) = throw user // error: not-a-subtype

object patterns:
  def field(user: Option[User]): String = user match { case Some(User(name, _)) => name; case None => "" } // ok
  def wrong(user: Option[User]): String = user match { case Some(User(_, age)) => age; case None => "" } // error: not-a-subtype
  def whole(xs: List[Int]): List[Int] = xs match { case all @ _ :: _ => all; case Nil => Nil } // ok
  def parts(pair: (Int, String)): Int = { val (_, text) = pair; text } // error: not-a-subtype
  def taught[A](expr: Expr[A]): A = expr match { case Expr.Number(n) => n; case Expr.Text(s) => s }

object comprehensions:
  def load: Task[Int] = ???
  def fine: Task[Int] = for a <- load; b = a + 1; c <- load yield b + c // ok
  def mixed: Task[Int] = for a <- load; b <- Option(a) yield b // error: not-a-subtype
  class Query { def withFilter[T](p: Int => T): Query = this; def map(f: Int => Int): Query = this }
  def lifted(condition: Task[Int]): Query = for x <- Query() if condition yield x // ok
  def lists(a: Option[Int]): Option[Int] = for x <- a; y <- List(x) yield y // error: not-a-subtype
  def filtered(xs: List[Int]): List[Int] = for x <- xs if x > 0 yield x // ok

object adaptations:
  def twice(n: Int): Int = n * 2
  def lazily(n: => Int): Int = n
  def widened(users: List[User]): Long = users.size
  def narrowed: Array[Byte] = Array('a', 1) // ok
  val fraction: Float = 1.5
  def handle(h: java.lang.invoke.MethodHandle): Int = h.invokeExact(1)
  def given_[X, Y](x: X): (X <:< Y) ?=> Y = x
  def splat(xs: List[String]): List[Int] = List(xs*) // error: not-a-subtype
  def discarded(user: User): Unit = user.age
  def expanded(xs: List[Int]): List[Int] = xs.map(twice) // ok
  def misexpanded(xs: List[String]): List[Int] = xs.map(twice) // error: not-a-subtype
  val byName: (=> Int) => Int = lazily // ok
  val sam: Runnable = () => println()
  val comparator: java.util.Comparator[User] = (a, b) => a.name // error: not-a-subtype
  val contextual: User ?=> Int = 1 // ok
  def untupled(pairs: List[(Int, String)]): List[String] = pairs.map((n, text) => text) // ok

object assignments:
  class Fluent { def v = 1; def v_=(i: Int): Fluent = this; def +(s: String) = this; def +=(i: Int) = this }
  def setter(f: Fluent): Fluent = f.v = 1
  def fallback = { var f = Fluent(); f += "" }
  def grown = { var n = 0; n += 1 } // ok
  def spoiled = { var xs = List(1); xs ::= "a" } // error: not-a-subtype
  def key(ages: Map[String, Int]) = ages.get(1) // error: not-a-subtype

object grouping:
  var size = 0
  def update(user: Option[User]): Unit = size = user match { case Some(it) => it.age; case None => 0 } // ok
  def nested(a: Boolean, b: Boolean): Unit = if a then size = if b then 1 else 2 // ok
  type =>?[A, B] = A => Option[B]
  val partial: Int =>? Int = n => Some(n) // ok

trait Sized { def size: Int }
class Inferred extends Sized { def size = "big" } // error: not-a-subtype
class Source[+A](value: A) { def get = value } // ok
class Leak[+A](value: A) { def sink = (a: A) => () } // error: variance-position

trait Universe { trait Tag[T]; trait Strong[T] extends Tag[T] }
def projected(universe: Universe)(tag: universe.Strong[Int]): Universe#Tag[?] = tag // skipped
