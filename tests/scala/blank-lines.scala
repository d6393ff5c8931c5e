// A block after a blank line is not the body of the class before it.
trait Home { type Pet <: String }
def run(): Unit = {
  abstract class Flat extends Home

  { type Pet = Int }
}
