//// scala/Any.scala
package scala
abstract class Any {
  final def ==(that: Any): Boolean = ???
  final def !=(that: Any): Boolean = ???
  final def ## : Int = ???
  def equals(that: Any): Boolean = ???
  def hashCode(): Int = ???
  def toString(): String = ???
  def getClass(): Class[?] = ???
  final def asInstanceOf[T]: T = ???
  final def isInstanceOf[T]: Boolean = ???
}
final abstract class Nothing extends Any
final abstract class Null extends AnyRef
final abstract class AnyKind
trait Matchable extends Any
trait Singleton extends Any
abstract class AnyVal extends Any with Matchable
type AnyRef = java.lang.Object
final abstract class &[A, B]
final abstract class |[A, B]
//// java/lang/Object.java
package java.lang
class Object extends scala.Any with scala.Matchable {
  final def eq(that: AnyRef): scala.Boolean = ???
  final def ne(that: AnyRef): scala.Boolean = ???
  final def synchronized[T](body: T): T = ???
  final def notify(): Unit = ???
  final def notifyAll(): Unit = ???
  final def wait(): Unit = ???
  final def wait(timeout: scala.Long): Unit = ???
  final def wait(timeout: scala.Long, nanos: Int): Unit = ???
  protected def clone(): AnyRef = ???
  protected def finalize(): Unit = ???
}
