// A refinement in the bound of an operator's parameter is taken for a cycle
type Sized = AnyRef { def size: Int }

trait Named[F[X <: Sized]]
trait Spelled[F[X <: AnyRef { def size: Int }]] // scalac rejects
