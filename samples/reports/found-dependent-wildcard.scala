// A wildcard is refused for a parameter whose bound mentions itself or a neighbour
class Range[Low, High >: Low]

type Exact = Range[Nothing, Nothing]
type Wild = Range[?, ? <: Nothing] // scalac rejects
