// A wildcard that a parent does not mention leaves that parent exact.
trait Route[A, B]
class Detour[A, Via, B] extends Route[A, B]
def exact[A, B] = summon[Detour[A, ?, B] <:< Route[A, B]] // ok
def vague[A, B] = summon[Detour[?, A, B] <:< Route[A, B]] // error: not-a-subtype
