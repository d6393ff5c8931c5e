// An operator is refused if its parameters bound each other, even on a domain where those bounds are met
trait Store[F[A <: Nothing, B <: A]]

type Same = Store[[A <: Nothing, B <: A] =>> B]
type Turned = Store[[A, B >: A] =>> B] // scalac rejects
