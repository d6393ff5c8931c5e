// Text in an XML literal is not a comment.
class Pen[A <: String]
object Page:
  def body = <p>
    see http://example.org {List.empty[Pen[Int]].size} // error: bound-violation
  </p>
