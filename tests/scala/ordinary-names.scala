// No name is special.
class throws[A <: Number, B]
type Raised = throws[String, Int] // error: bound-violation
