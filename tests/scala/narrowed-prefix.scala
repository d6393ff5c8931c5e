// An import from a value of an abstract type may bring more than that type's bound has.
object Shapes { class Table }
trait Profile { val api: Object }
trait RichProfile extends Profile { val api: RichApi }
trait RichApi { class Table[A] }
abstract class Suite[P <: Profile](val profile: P)
import Shapes.*
class Rich(rich: RichProfile) extends Suite[RichProfile](rich):
  import profile.api.*
  type Rows = Table[Int] // unknown: unresolved-name
