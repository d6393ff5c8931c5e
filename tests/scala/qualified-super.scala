// `super[Parent].T` is the `T` of `this`, with the bounds that every parent gives it.
trait Boxed { type T <: AnyRef; def size: Int = 0 }
trait Sorted { type T <: Comparable[String] }
trait Both extends Boxed, Sorted:
  def own = summon[super[Sorted].T <:< Comparable[String]] // ok
  def other = summon[super[Boxed].T <:< Comparable[String]] // ok
  def same = summon[Both.super[ /* the first */ Boxed].T =:= T] // ok
  def neither = summon[super[Boxed].T <:< Runnable] // error: not-a-subtype
  def sized = summon[Int <:< AnyVal].apply(super[Boxed].size) // ok
