//! The point of view from which a written type is encoded.
//!
//! A type parameter or a `this` that is not listed stands for itself, as in its own scope. Listing
//! them gives Scala's "as seen from": a member of `xs: List[Int]` is read with `A` as `Int`.

use std::rc::Rc;

use super::{Gap, Reason, Value};
use crate::calculus::Ty;
use crate::symbols::{Symbol, Unit};

#[derive(Clone)]
pub struct Env<'a> {
    /// The file in which the type is written
    pub unit: &'a Unit,

    /// Under `@uncheckedVariance`, where a variant parameter does not move
    unchecked: bool,
    frames: Option<Rc<Frame<'a>>>,
}

struct Frame<'a> {
    /// A parameter, or a class for its `this`
    symbol: Symbol<'a>,
    value: Value<'a>,
    is_moved: bool,
    outer: Option<Rc<Frame<'a>>>,
}

impl<'a> Env<'a> {
    pub fn of(unit: &'a Unit) -> Self {
        Self { unit, unchecked: false, frames: None }
    }

    pub fn unchecked(&self) -> Self {
        Self { unchecked: true, ..self.clone() }
    }

    /// The same bindings, for what is written in a definition.
    pub fn at(&self, symbol: Symbol<'a>) -> Self {
        self.within(symbol.unit)
    }

    pub fn within(&self, unit: &'a Unit) -> Self {
        Self { unit, ..self.clone() }
    }

    pub fn with(&self, param: Symbol<'a>, value: Value<'a>) -> Self {
        self.push(param, value, false)
    }

    pub fn with_this(&self, class: Symbol<'a>, this: Ty<'a>) -> Self {
        self.push(class, Value::proper(this), false)
    }

    /// Puts a gap for each type parameter of a class.
    pub fn with_unknown_parameters(self, class: Symbol<'a>, reason: Reason) -> Self {
        class.type_params().fold(self, |env, param| env.with(param, Value::unknown(Gap::at_symbol(reason, param))))
    }

    /// Gives a variant parameter its other value.
    pub fn moving(&self, param: Symbol<'a>, value: Value<'a>) -> Self {
        self.push(param, value, true)
    }

    /// Whether some variant parameter has its other value.
    pub fn is_moving(&self) -> bool {
        !self.unchecked && self.frames().any(|frame| frame.is_moved)
    }

    /// Whether everything stands for itself.
    pub fn is_own(&self) -> bool {
        self.frames.is_none()
    }

    pub fn get(&self, symbol: Symbol<'a>) -> Option<&Value<'a>> {
        self.frames()
            .find(|frame| frame.symbol == symbol && !(frame.is_moved && self.unchecked))
            .map(|frame| &frame.value)
    }

    fn frames(&self) -> impl Iterator<Item = &Frame<'a>> {
        std::iter::successors(self.frames.as_deref(), |frame| frame.outer.as_deref())
    }

    fn push(&self, symbol: Symbol<'a>, value: Value<'a>, is_moved: bool) -> Self {
        Self { frames: Some(Rc::new(Frame { symbol, value, is_moved, outer: self.frames.clone() })), ..*self }
    }
}
