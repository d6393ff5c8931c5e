//! Draws match types, and the classes whose disjointness decides how they reduce.

use super::super::sketch::{Role, Sketch, sketch};
use super::dice::Dice;
use super::scope::{Binder, Scope, Shape};
use super::types::{infix, optional, proper};

/// A case, in which `t` is the variable of the pattern if it has one.
struct Case {
    pattern: Sketch,
    body: Sketch,
}

const LEAVES: [&str; 14] = [
    "Int",
    "Int",
    "String",
    "String",
    "1",
    "2",
    "Boolean",
    "Dog",
    "Cat",
    "Any",
    "AnyRef",
    "AnyVal",
    "Unit",
    "None.type",
];
/// What stands before and after the argument
const CONTEXTS: [(&str, &str); 12] = [
    ("List[", "]"),
    ("Seq[", "]"),
    ("Set[", "]"),
    ("Option[", "]"),
    ("Some[", "]"),
    ("Array[", "]"),
    ("Either[String, ", "]"),
    ("(", ", Int)"),
    ("(String, ", ")"),
    ("(", " *: EmptyTuple)"),
    ("(Int => ", ")"),
    ("(", " => Int)"),
];

/// An object with a small hierarchy. It is one statement, since a sealed class must stay with its children.
pub fn hierarchy(dice: &mut Dice, scope: &mut Scope) -> Sketch {
    let name = scope.fresh("Z");
    let mut bind = |member: &str, shape| {
        scope.types.push(Binder { name: format!("{name}.{member}"), shape, is_class: false, neighbours: Vec::new() });
    };
    let root = dice.one_of(&["sealed trait", "sealed trait", "sealed abstract class", "sealed class", "trait"]);
    let mut body = vec![sketch!(Fixed: root, " S")];
    bind("S", Shape::default());
    for child in ["A", "B"] {
        let keyword = dice.one_of(&["final class", "final class", "class", "trait", "sealed trait", "case object"]);
        let parents = dice.one_of(&[" extends S", " extends S", " extends S with Dog", " extends Cat", ""]);
        body.push(sketch!(Fixed: "; ", keyword, " ", child, sketch!(Optional: parents)));
        bind(&if keyword.ends_with("object") { format!("{child}.type") } else { child.into() }, Shape::default());
    }
    if dice.chance(30) {
        body.push(sketch!(Fixed: "; enum E { case P, Q; case R(x: Int) }"));
        ["E", "E.P.type", "E.Q.type", "E.R"].into_iter().for_each(|member| bind(member, Shape::default()));
    }
    let boxed =
        ["case class Box[+X](x: X)", "case class Box[X](x: X)", "class Box[+X]", "trait Box[X]", "trait Box[-X]"];
    body.push(sketch!(Fixed: "; ", dice.one_of(&boxed)));
    scope.types.push(Binder {
        name: format!("{name}.Box"),
        shape: Shape::unary(),
        is_class: true,
        neighbours: Vec::new(),
    });
    sketch!(Fixed: "object ", &*name, " { ", Sketch::Group(Role::Fixed, body), " }")
}

/// A match type, and whether it gives one of its right sides for a type that is near one of its patterns.
pub fn reduction(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let name = format!("Select{suffix}");
    let mut cases: Vec<_> = (1..=2 + dice.below(2)).map(|number| Case::draw(dice, scope, &name, number)).collect();
    if dice.chance(40) {
        cases.push(Case { pattern: "Any".into(), body: sketch!(Type: "0") });
    }
    let written = cases.iter().map(|case| sketch!(Optional: " case ", &case.pattern, " => ", &case.body, ";"));
    let bound = optional(" <: ", dice.chance(15).then(|| sketch!(Type: dice.one_of(&["Int", "Matchable"]))));
    let cases_text = Sketch::Group(Role::Fixed, written.collect());
    let declaration = sketch!(Fixed: "type ", &*name, "[X]", bound, " = X match {", cases_text, " }");

    let (aimed, argument) = (&cases[dice.below(cases.len())], leaf(dice, scope));
    let near = aimed.pattern.replaced("t", &argument);
    let scrutinee = match dice.below(10) {
        0 => infix(&near, dice.one_of(&[" & ", " | "]), &leaf(dice, scope)),
        1 => leaf(dice, scope),
        2 => in_context(dice, scope, &argument),
        _ => near,
    };
    let (params, scrutinee) = match dice.below(10) {
        0 | 1 => (sketch!(Fixed: "[Y <: ", scrutinee, "]"), sketch!(Type: "Y")),
        2 => (sketch!(Fixed: "(y: ", scrutinee, ")"), sketch!(Type: "y.type")),
        3 => (sketch!(Fixed: "[Y <: ", &argument, "]"), aimed.pattern.replaced("t", &"Y".into())),
        _ => ("".into(), scrutinee),
    };
    let expected = match dice.below(10) {
        0 => sketch!(Type: "Int"),
        1 | 2 => cases[dice.below(cases.len())].body.replaced("t", &argument),
        _ => aimed.body.replaced("t", &argument),
    };
    let applied = sketch!(Fixed: &*name, "[", scrutinee, "]");
    let goal = match dice.below(4) {
        0 => sketch!(Fixed: expected, " <:< ", applied),
        1 => sketch!(Fixed: applied, " <:< ", expected),
        _ => sketch!(Fixed: applied, " =:= ", expected),
    };
    vec![declaration, sketch!(Fixed: "def probe", suffix, params, " = summon[", goal, "]")]
}

impl Case {
    fn draw(dice: &mut Dice, scope: &Scope, name: &str, number: usize) -> Self {
        let (variable, number) = (sketch!(Fixed: "t"), sketch!(Type: &*number.to_string()));
        let pattern = match dice.below(10) {
            0..4 => leaf(dice, scope),
            4 => infix(&leaf(dice, scope), dice.one_of(&[" & ", " | ", " | "]), &leaf(dice, scope)),
            5 | 6 => {
                let argument = leaf(dice, scope);
                in_context(dice, scope, &argument)
            }
            _ => {
                let recursive = sketch!(Type: name, "[", &variable, "]");
                let bodies =
                    [variable.clone(), variable.clone(), sketch!(Type: "Set[", &variable, "]"), recursive, number];
                let body = bodies[dice.below(bodies.len())].clone();
                return Self { pattern: in_context(dice, scope, &variable), body };
            }
        };
        Self { pattern, body: number }
    }
}

fn leaf(dice: &mut Dice, scope: &Scope) -> Sketch {
    match (dice.below(10), dice.pick(&scope.types, Binder::is_proper)) {
        (0..5, Some(own)) => own.sketch(),
        (5, _) => proper(dice, scope, 0),
        _ => sketch!(Type: dice.one_of(&LEAVES)),
    }
}

fn in_context(dice: &mut Dice, scope: &Scope, argument: &Sketch) -> Sketch {
    let own = dice.pick(&scope.types, |binder| binder.is_class && binder.shape == Shape::unary());
    match (own.filter(|_| dice.chance(35)), dice.one_of(&CONTEXTS)) {
        (Some(class), _) => sketch!(Type: &*class.name, "[", argument, "]"),
        (None, (before, after)) => sketch!(Type: before, argument, after),
    }
}
