package app

import legacy.*

// The parent of `Brush` is the `Painter` of `Shapes`, though `Studio` shadows that.
class Work(val studio: Studio):
  def shape(brush: studio.Brush): studio.Shape = brush.current
  def word(brush: studio.Brush): Thread = brush.current // error

// What is private to the library hides nothing.
type Numbers = Vector[Int]
type Pairs = Vector[Int, Int] // error
type Steps = Range
