// A named tuple is above its unnamed form, and its names count, in their order.
class Pen[A <: String]
type Person = (name: String, age: Int)
type Row = (name: String, pen: Pen[Int]) // error: bound-violation

val plain = summon[(String, Int) <:< Person] // ok
val wider = summon[Person <:< (name: Any, age: Int)] // ok
val turned = summon[(age: Int, name: String) <:< Person] // error: not-a-subtype
val renamed = summon[(title: String, age: Int) <:< Person] // error: not-a-subtype
val unnamed = summon[Person <:< (String, Int)] // error: not-a-subtype
val names = summon[NamedTuple.Names[Person] =:= ("name", "age")] // ok
val values = summon[NamedTuple.DropNames[Person] =:= (String, Int)] // ok

def drop(person: Person) =
  val pair: (String, Int) = person // skipped
