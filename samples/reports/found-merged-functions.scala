// An intersection of polymorphic function types is not below its first operand
trait Cat

trait Parent { def make[A]: [X >: A] => A => X }
trait Child extends Parent { override def make[A]: ([X >: A] => A => X) & ([X <: Cat] => A => X) } // scalac rejects
