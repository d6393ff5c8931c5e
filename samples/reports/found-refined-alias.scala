// A refinement that contradicts its class does not lend the class's bounds to its member
trait Cat
trait Dog
trait Home { type Pet = Cat }

val own = summon[Home { type Pet = Dog } <:< Home { type Pet >: Dog }]
val inherited = summon[Home { type Pet = Dog } <:< Home { type Pet >: Cat }] // scalac rejects
