// A file in a package may be built with kind-projector's underscores.
package wiring
class Injector[A, B, C]
class Module[F[_]]
type OneHole = Module[Injector[?, _, Int]] // unknown: placeholder
type NoHole = Module[Injector[Int, Int, Int]] // error: wrong-kind
