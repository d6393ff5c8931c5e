// A private member is not overridden by a subclass's member of the same name.
class Base:
  private type Item = String
  val same = summon[Derived#Item <:< Base#Item] // error: not-a-subtype
class Derived extends Base { type Item = Int }
