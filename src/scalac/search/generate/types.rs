//! Draws types, bounds and parameter clauses. A type that is not atomic comes in parentheses.

use super::super::sketch::{Role, Sketch, sketch};
use super::dice::Dice;
use super::members::Signature;
use super::scope::{Binder, Scope, Shape};

const COMMON_TYPES: [&str; 12] =
    ["Animal", "Animal", "Animal", "Dog", "Dog", "Dog", "Dog", "Puppy", "Puppy", "Cat", "Any", "Nothing"];
const RARE_TYPES: [&str; 6] = ["Null", "Null", "AnyRef", "Int", "1", "String"];

/// The right side of a type member or a parameter.
#[derive(Clone)]
pub enum Definition {
    Alias(Sketch),
    Bounds { lower: Option<Sketch>, upper: Option<Sketch> },
}

pub fn proper(dice: &mut Dice, scope: &Scope, depth: usize) -> Sketch {
    let dice = &mut dice.fork();
    let variable = dice.pick(&scope.types, Binder::is_proper);
    let part = |dice: &mut Dice| proper(dice, scope, depth - 1);
    match (dice.below(if depth == 0 { 12 } else { 32 }), variable) {
        (0..5, Some(variable)) => variable.sketch(),
        (0..11, _) => sketch!(Type: dice.one_of(&COMMON_TYPES)),
        (11, _) => sketch!(Type: dice.one_of(&RARE_TYPES)),
        (12..22, _) => applied(dice, scope, depth),
        (22, _) => infix(&part(dice), " with ", &sketch!(Type: dice.one_of(&COMMON_TYPES))),
        (23..28, _) => {
            let operator = dice.one_of(&[" & ", " & ", " & ", " | ", " | ", " | ", " => ", " => ", ", "]);
            infix(&part(dice), operator, &part(dice))
        }
        (28, _) => sketch!(Type: "((", part(dice), ", ", part(dice), ") => ", part(dice), ")"),
        (29, _) => sketch!(Type: "((=> ", part(dice), ") => ", part(dice), ")"),
        (30, _) => polymorphic_function(dice, scope),
        _ => sketch!(Type: "(AnyRef { ", Signature::draw(dice, scope, "n").in_refinement(dice), " })"),
    }
}

pub fn infix(left: &Sketch, operator: &str, right: &Sketch) -> Sketch {
    sketch!(Type: "(", left, operator, right, ")")
}

pub fn polymorphic_function(dice: &mut Dice, scope: &Scope) -> Sketch {
    let (params, inner) = params(dice, scope, &Shape::unary(), false);
    let own = inner.types.last().expect("the clause has a parameter").sketch();
    let mut part = || if dice.chance(60) { own.clone() } else { proper(dice, &inner, 0) };
    sketch!(Type: "(", params, " => ", part(), " => ", part(), ")")
}

pub fn applied(dice: &mut Dice, scope: &Scope, depth: usize) -> Sketch {
    match dice.pick(&scope.types, |binder| !binder.is_proper()) {
        Some(operator) => application(dice, scope, operator, depth, operator.is_class),
        None => sketch!(Type: "List[", proper(dice, scope, depth - 1), "]"),
    }
}

pub fn application(dice: &mut Dice, scope: &Scope, operator: &Binder, depth: usize, may_be_wild: bool) -> Sketch {
    let argument = |shape: &Shape| {
        let dice = &mut dice.fork();
        match shape.0.is_empty() {
            true if may_be_wild && dice.chance(15) => sketch!(Type: "?", bounds(dice, scope, 0, 60).sketch()),
            true => proper(dice, scope, depth - 1),
            false => operator_argument(dice, scope, shape, depth - 1),
        }
    };
    sketch!(Type: &*operator.name, bracketed(operator.shape.0.iter().map(argument).collect()))
}

pub fn operator_argument(dice: &mut Dice, scope: &Scope, shape: &Shape, depth: usize) -> Sketch {
    let named = dice.pick(&scope.types, |binder| binder.shape == *shape);
    let is_unary = *shape == Shape::unary();
    match (dice.below(40), named) {
        (0..22, Some(operator)) => sketch!(Fixed: &*operator.name),
        (22, _) => sketch!(Fixed: dice.one_of(&["Nothing", "Nothing", "Any"])),
        (23 | 24, _) if is_unary => sketch!(Fixed: "Either[", proper(dice, scope, 0), ", *]"),
        (25 | 26, _) if is_unary => {
            let mut inner = scope.clone();
            let name = inner.fresh("X");
            inner.types.push(Binder::proper(name.clone(), Vec::new()));
            sketch!(Fixed: "λ[", &*name, " => ", proper(dice, &inner, depth), "]")
        }
        (spelling, _) => {
            // Without this, the bounds of lambdas would nest without end.
            let mut plain = scope.clone();
            let higher: Vec<_> = plain.types.extract_if(.., |binder| binder.is_higher_order()).collect();
            let (params, mut inner) = params(dice, &plain, shape, false);
            inner.types.extend(higher);
            let body = proper(dice, &inner, depth);
            match spelling {
                27..30 => sketch!(Fixed: "({ type L", params, " = ", body, " })#L"),
                _ => sketch!(Fixed: params, " =>> ", body),
            }
        }
    }
}

pub fn shape(dice: &mut Dice, order: usize) -> Shape {
    let Some(below) = order.checked_sub(1) else { return Shape::default() };
    let mut params = vec![shape(dice, below)];
    if dice.chance(25) {
        params.insert(dice.below(2), Shape::default());
    }
    Shape(params)
}

/// A clause, and the scope inside it.
pub fn params(dice: &mut Dice, scope: &Scope, shape: &Shape, may_vary: bool) -> (Sketch, Scope) {
    let (mut clause, mut scope) = (Vec::new(), scope.clone());
    for shape in &shape.0 {
        let name = scope.fresh(if shape.0.is_empty() { "X" } else { "F" });
        let variance = dice.fork().one_of(&["+", "-", "", "", ""]);
        let variance = sketch!(Optional: if may_vary { variance } else { "" });
        let (own, inner) = params(dice, &scope, shape, true);
        let dice = &mut dice.fork();
        let takes_it = |class: &Binder| class.is_class && class.shape.0 == std::slice::from_ref(shape);
        let (bounds, neighbours) = match dice.pick(&scope.types, takes_it) {
            Some(class) if dice.chance(10) => (sketch!(Optional: " <: ", &*class.name, "[", &*name, "]"), Vec::new()),
            _ => {
                let bounds = bounds(dice, &inner, 1, 40);
                (bounds.sketch(), bounds.neighbours(shape))
            }
        };
        clause.push(sketch!(Fixed: variance, &*name, own, bounds));
        scope.types.push(Binder { name, shape: shape.clone(), is_class: false, neighbours });
    }
    (bracketed(clause), scope)
}

pub fn definition(dice: &mut Dice, scope: &Scope) -> Definition {
    if dice.chance(50) { Definition::Alias(proper(dice, scope, 2)) } else { bounds(dice, scope, 1, 55) }
}

pub fn bounds(dice: &mut Dice, scope: &Scope, depth: usize, percent: u32) -> Definition {
    let mut bound = |percent| {
        let dice = &mut dice.fork();
        let depth = if dice.chance(30) { depth } else { 0 };
        dice.chance(percent).then(|| proper(dice, scope, depth))
    };
    let (mut lower, upper) = (bound(percent / 2), bound(percent));
    // Two bounds drawn apart mostly cross, and then prove anything. That is worth a few programs only.
    if dice.fork().chance(90)
        && let (Some(lower), Some(upper)) = (&mut lower, &upper)
    {
        *lower = infix(lower, " & ", upper);
    }
    Definition::Bounds { lower, upper }
}

impl Definition {
    /// With bounds that cannot cross. scalac allows no path through a trait whose members' bounds might.
    pub fn ordered(self) -> Self {
        match self {
            Self::Bounds { lower: Some(lower), upper: Some(upper) }
                if !lower.to_string().ends_with(&format!(" & {upper})")) =>
            {
                Self::Bounds { lower: Some(infix(&lower, " & ", &upper)), upper: Some(upper) }
            }
            other => other,
        }
    }

    pub fn sketch(&self) -> Sketch {
        match self {
            Self::Alias(right) => sketch!(Fixed: " = ", right),
            Self::Bounds { lower, upper } => {
                sketch!(Fixed: optional(" >: ", lower.clone()), optional(" <: ", upper.clone()))
            }
        }
    }

    /// The types in it. An operator has none to show, since they may mention its parameters.
    pub fn neighbours(&self, shape: &Shape) -> Vec<Sketch> {
        match self {
            _ if !shape.0.is_empty() => Vec::new(),
            Self::Alias(right) => vec![right.clone()],
            Self::Bounds { lower, upper } => lower.iter().chain(upper).cloned().collect(),
        }
    }
}

pub fn optional(prefix: &str, part: Option<Sketch>) -> Sketch {
    part.map_or("".into(), |part| sketch!(Optional: prefix, part))
}

/// Nothing, if there are no items.
fn bracketed(items: Vec<Sketch>) -> Sketch {
    let close = if items.is_empty() { "" } else { "]" };
    let separators = std::iter::once("[").chain(std::iter::repeat(", "));
    let parts = separators.zip(items).flat_map(|(separator, item)| [separator.into(), item]);
    Sketch::Group(Role::Fixed, parts.chain([close.into()]).collect())
}
