//! What may be written at a place in a generated program.

use super::super::sketch::{Role, Sketch, sketch};
use super::members::Owner;

#[derive(Clone, Default)]
pub struct Scope {
    pub types: Vec<Binder>,
    pub values: Vec<Value>,
    pub owners: Vec<Owner>,
    /// How many names have been made up
    names: usize,
}

/// A type or an operator.
#[derive(Clone)]
pub struct Binder {
    /// Perhaps with a prefix, as in `v.T` or `H#T`
    pub name: String,
    pub shape: Shape,
    pub is_class: bool,
    /// The proper types that its declaration ties it to, or seems to
    pub neighbours: Vec<Sketch>,
}

/// The parameters of an operator. A proper type has none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Shape(pub Vec<Shape>);

#[derive(Clone)]
pub struct Value {
    pub path: String,
    pub declared: Sketch,
}

impl Scope {
    pub fn fresh(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    pub fn has_type(&self, name: &str) -> bool {
        self.types.iter().any(|binder| binder.name == name)
    }

    pub fn has_value(&self, path: &str) -> bool {
        self.values.iter().any(|value| value.path == path)
    }

    /// Adds a value, and its singleton type if it is stable.
    pub fn bind_value(&mut self, path: &str, declared: &Sketch, is_stable: bool) {
        self.values.push(Value { path: path.into(), declared: declared.clone() });
        if is_stable {
            let mut neighbours = vec![declared.clone(), sketch!(Type: "Null")];
            neighbours.extend(self.types.iter().find(|it| it.name == path && it.is_proper()).map(Binder::sketch));
            self.types.push(Binder::proper(format!("{path}.type"), neighbours));
        }
    }
}

impl Binder {
    pub fn proper(name: String, neighbours: Vec<Sketch>) -> Self {
        Self { name, shape: Shape::default(), is_class: false, neighbours }
    }

    pub fn is_proper(&self) -> bool {
        self.shape.0.is_empty()
    }

    pub fn is_higher_order(&self) -> bool {
        self.shape.0.iter().any(|param| !param.0.is_empty())
    }

    pub fn sketch(&self) -> Sketch {
        sketch!(Type: &*self.name)
    }
}

impl Shape {
    pub fn unary() -> Self {
        Self(vec![Self::default()])
    }
}
