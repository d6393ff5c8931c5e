//! Draws questions on what a class owes to its parents: overrides, definitions, self types and one instance of each.

use super::super::sketch::{Role, Sketch, sketch};
use super::dice::Dice;
use super::members::{Form, Signature};
use super::scope::{Binder, Scope, Shape};
use super::types::{self, infix, proper};

/// A trait that may have the parameter `P`, and what its subclass passes for it.
struct Parent {
    /// Such as `trait Parent[P]`
    head: Sketch,
    /// Such as `Parent[Dog]`
    instance: Sketch,
    argument: Sketch,
    /// The scope of its body
    scope: Scope,
}

const CLASSES: [&str; 4] = ["Animal", "Dog", "Puppy", "Cat"];

pub fn overriding_term(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let parent = Parent::draw(dice, scope, suffix);
    // Nothing may override a variable.
    let [inherited, own] = parent.namesakes(dice, false);
    vec![
        sketch!(Fixed: &parent.head, " { ", inherited, " }"),
        sketch!(Fixed: "trait Probe", suffix, " extends ", parent.instance, " { override ", own, " }"),
    ]
}

/// Something that has instances, with a definition that may or may not be the one that it lacks.
pub fn implementation(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let parent = Parent::draw(dice, scope, suffix);
    let [inherited, own] = parent.namesakes(dice, true);
    let body = sketch!(Fixed: " { ", if dice.chance(92) { sketch!(Optional: own, " = ???") } else { "".into() }, " }");
    let (instance, keyword) = (&parent.instance, dice.one_of(&["class", "object"]));
    let mut lines = vec![sketch!(Fixed: &parent.head, " { ", inherited, " }")];
    match dice.below(6) {
        0 => lines.push(sketch!(Fixed: "def probe", suffix, ": Any = new ", instance, body)),
        1 => lines.push(sketch!(Fixed: "given probe", suffix, ": ", instance, " with", body)),
        2 | 3 => {
            let mut parents = [instance.clone(), sketch!(Fixed: "Other", suffix)];
            dice.shuffle(&mut parents);
            lines.push(sketch!(Fixed: "trait Other", suffix, body));
            lines.push(sketch!(Fixed: keyword, " Probe", suffix, " extends ", &parents[0], ", ", &parents[1]));
        }
        _ => lines.push(sketch!(Fixed: keyword, " Probe", suffix, " extends ", instance, body)),
    }
    lines
}

pub fn self_type(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let parent = Parent::draw(dice, scope, suffix);
    let [required, given] = dice.twins(|dice| class_type(dice, &parent.scope));
    let given = parent.seen_from_subclass(if dice.chance(30) { &required } else { &given });
    let required = match dice.below(8) {
        0 => infix(&required, dice.one_of(&[" & ", " | "]), &sketch!(Type: dice.one_of(&CLASSES))),
        1 => proper(dice, &parent.scope, 0),
        _ => required,
    };
    let (instance, keyword) = (&parent.instance, dice.one_of(&["trait", "class"]));
    let probe = match dice.below(5) {
        0 => sketch!(Fixed: "def probe", suffix, ": Any = new ", given, " with ", instance, " {}"),
        1 => sketch!(Fixed: "object Probe", suffix, " extends ", given, ", ", instance),
        2 => sketch!(Fixed: keyword, " Probe", suffix, " extends ", given, ", ", instance),
        _ => sketch!(Fixed: keyword, " Probe", suffix, " extends ", instance, " { self: ", given, " => }"),
    };
    vec![sketch!(Fixed: &parent.head, " { self: ", required, " => }"), probe]
}

/// A class that reaches one ancestor through two parents.
pub fn two_instances(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let order = if dice.chance(75) { 1 } else { 2 };
    let shape = types::shape(dice, order);
    let (params, _) = types::params(dice, scope, &shape, true);
    let ancestor = Binder { name: format!("Root{suffix}"), shape, is_class: true, neighbours: Vec::new() };
    let parent = Parent::draw(dice, scope, suffix);
    let [first, second] = dice.twins(|dice| types::application(dice, &parent.scope, &ancestor, 1, false));
    let second = parent.seen_from_subclass(if dice.chance(25) { &first } else { &second });
    let keyword = dice.one_of(&["class", "class", "object", "abstract class", "trait"]);
    vec![
        sketch!(Fixed: "trait ", &*ancestor.name, params),
        sketch!(Fixed: parent.head, " extends ", first),
        sketch!(Fixed: "trait Other", suffix, " extends ", second),
        sketch!(Fixed: keyword, " Probe", suffix, " extends ", parent.instance, ", Other", suffix),
    ]
}

impl Parent {
    fn draw(dice: &mut Dice, scope: &Scope, suffix: &str) -> Self {
        let (mut inner, name) = (scope.clone(), format!("Parent{suffix}"));
        let (params, shape, argument) = match dice.below(4) {
            0 => {
                let (head, instance) = (sketch!(Fixed: "trait ", &*name), sketch!(Fixed: &*name));
                return Self { head, instance, argument: "".into(), scope: inner };
            }
            1 => {
                let own = dice.pick(&scope.types, |it| it.shape == Shape::unary()).filter(|_| dice.chance(50));
                let operator = own.map_or(dice.one_of(&["List", "Set"]), |binder| &binder.name);
                ("[P[_]]", Shape::unary(), sketch!(Fixed: operator))
            }
            _ => ("[P]", Shape::default(), proper(dice, scope, 0)),
        };
        // It is in twice, to be drawn more often.
        let param = Binder { name: "P".into(), shape, is_class: false, neighbours: Vec::new() };
        inner.types.extend([param.clone(), param]);
        let instance = sketch!(Fixed: &*name, "[", &argument, "]");
        Self { head: sketch!(Fixed: "trait ", &*name, params), instance, argument, scope: inner }
    }

    fn seen_from_subclass(&self, written: &Sketch) -> Sketch {
        written.replaced("P", &self.argument)
    }

    /// An abstract member, and one much like it for the subclass. Their modifiers never conflict.
    fn namesakes(&self, dice: &mut Dice, may_be_variable: bool) -> [Sketch; 2] {
        let form = if dice.chance(40) { Form::method(dice) } else { Form::in_class(dice) };
        let form = if form == Form::Var && !may_be_variable { Form::Val } else { form };
        let own_form = match form {
            Form::Def | Form::Var if dice.chance(30) => Form::Val,
            Form::Method(..) if dice.chance(20) => Form::method(dice),
            _ => form,
        };
        let order = if matches!(form, Form::Val | Form::Var) || own_form == Form::Val { 0 } else { dice.below(2) };
        let shape = types::shape(dice, order);
        let (clause, inner) = types::params(dice, &self.scope, &shape, false);
        let [param, own_param] = alike(dice, &inner, 60);
        let [result, own_result] = alike(dice, &inner, 20);
        let own = Signature { name: "m", param: own_param, result: own_result }.generic(&clause, own_form);
        [Signature { name: "m", param, result }.generic(&clause, form), self.seen_from_subclass(&own)]
    }
}

/// Two types that are the same, or are equal and spelled differently, or are merely near each other.
fn alike(dice: &mut Dice, scope: &Scope, percent_same: u32) -> [Sketch; 2] {
    let depth = dice.below(2);
    let [first, second] = dice.twins(|dice| proper(dice, scope, depth));
    let tied = dice.pick(&scope.types, |binder| !binder.neighbours.is_empty());
    let mut pair = match (dice.below(8), tied) {
        _ if dice.chance(percent_same) => [first.clone(), first],
        (0, _) => [infix(&first, " & ", &second), infix(&second, " & ", &first)],
        (1, _) => [infix(&first, dice.one_of(&[" & ", " | "]), &second), first],
        (2 | 3, Some(tied)) => [tied.sketch(), tied.neighbours[dice.below(tied.neighbours.len())].clone()],
        _ => [first, second],
    };
    dice.shuffle(&mut pair);
    pair
}

/// What may stand first among the parents of a class.
fn class_type(dice: &mut Dice, scope: &Scope) -> Sketch {
    match dice.pick(&scope.types, |binder| binder.is_class).filter(|_| dice.chance(50)) {
        Some(class) => types::application(dice, scope, class, 1, false),
        None => sketch!(Fixed: dice.fork().one_of(&CLASSES)),
    }
}
