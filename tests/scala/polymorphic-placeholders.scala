// A polymorphic function may have a placeholder for its body's parameter.
class Pen[A <: String]
val first: [X] => List[X] => Option[X] = [X] => _.headOption
val second = [X] => (_: List[X]).map(_ => new Pen[Int]) // error: bound-violation
