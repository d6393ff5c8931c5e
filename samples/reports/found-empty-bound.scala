// A lower bound that is empty is not taken for Nothing when Nothing is passed for an operator
trait Cat
trait Open[F[X] >: Nothing]
trait Spelled[F[X] >: Cat & Nothing]

type A = Open[Nothing]
type B = Spelled[Nothing] // scalac rejects
