// A reduction that does not end is unknown.
type Circle[X] = X match { case Int => Circle[X] }
type Spiral[X] = X match { case Any => Spiral[Option[X]] }
type Doubling[X] = X match { case Any => Doubling[(X, X)] }
val circle = summon[Circle[Int] =:= Int] // unknown: match-type
val spiral = summon[Spiral[Int] =:= Int] // unknown: match-type
val doubling = summon[Doubling[Int] =:= Int] // unknown: match-type
