package sloppy

// Code that is not laid out as Scala 3 would have it raises no error in the definition at fault.

class Braces {
  def level(n: Int): Int = {
    val half: Int =
    if (n > 0) n / 2 else 0
    half
  }
  def sound(n: Int): String = { val next = n + 1; next } // error: not-a-subtype
}
