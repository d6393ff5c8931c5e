import modern.*

val red: Color = Color.Red
val just = summon[Maybe.Just[Int] <:< Maybe[Any]]
val unjust = summon[Maybe.Just[Any] <:< Maybe[Int]] // error
val value = summon[Id <:< AnyVal]
val long = summon[Id <:< Long] // error
val table = summon[Table[Int] =:= Map[Id, Int]]
val bag = summon[Units.Bag[Int] <:< Iterable[Any]]
val list = summon[Units.Bag[Int] <:< List[Int]] // error
def union(types: Types) = summon[Int <:< types.Union]
def double(types: Types) = summon[Double <:< types.Union] // error
def lambda(types: Types) = summon[types.Lambda[String] =:= Either[Int, String]]
def curried(types: Types) = summon[types.Curried[Int][String] =:= (String, Int)] // error
def polymorphic(types: Types) = summon[types.Polymorphic <:< ([B] => B => Seq[B])]
val alias = summon[ByAlias <:< Base[List[Int]]]
val other = summon[ByAlias <:< Base[Int]] // error
val point = summon[Point <:< Product]
def exported(exporter: Exporter) = summon[exporter.T =:= exporter.box.T]
type Twice = Higher[Map] // error
