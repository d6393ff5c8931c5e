//! Draws families of types that are alike enough for subtyping to go either way. Knows no verdict.

use super::super::sketch::{Role, Sketch, sketch};
use super::declarations::refined;
use super::dice::Dice;
use super::members::Signature;
use super::scope::{Binder, Scope, Shape};
use super::types::{self, infix, proper};

/// Draws at least two proper types.
pub type Family = fn(&mut Dice, &Scope) -> Vec<Sketch>;

/// The types of a family in any order, and now and then all in the same context.
pub fn draw(dice: &mut Dice, scope: &Scope, family: Family) -> Vec<Sketch> {
    let mut types = family(dice, scope);
    dice.shuffle(&mut types);
    if dice.chance(80) {
        return types;
    }
    let (before, after) = dice.one_of(&[("List[", "]"), ("Set[", "]"), ("(List[", "] => Dog)"), ("Set[? <: ", "]")]);
    types.into_iter().map(|inner| sketch!(Type: before, inner, after)).collect()
}

pub fn applications(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    dice.twins::<_, 3>(|dice| types::applied(dice, scope, 2)).into()
}

/// What distributivity and absorption relate.
pub fn lattice(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    let [a, b, c, d] = &std::array::from_fn(|_| proper(dice, scope, 0));
    let (times, plus) = if dice.chance(60) { (" & ", " | ") } else { (" | ", " & ") };
    let (product, sum) = (|x: &_, y: &_| infix(x, times, y), |x: &_, y: &_| infix(x, plus, y));
    let (ac, bc, factored) = (product(a, c), product(b, c), product(&sum(a, b), c));
    match dice.below(3) {
        0 => vec![sum(&ac, &bc), sum(&ac, b), factored, ac],
        1 => vec![product(&factored, d), sum(&product(&ac, d), &product(d, &bc)), sum(&ac, &product(b, d))],
        _ => vec![product(&sum(a, b), &sum(c, d)), sum(&factored, &product(d, &sum(b, a))), sum(&ac, &product(b, d))],
    }
}

/// Two instances of an operator, met or joined inside it and outside.
pub fn merges(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    let of = unary(dice, scope, |_| true);
    let [a, b] = &dice.twins(|dice| proper(dice, scope, 0));
    let outside = dice.one_of(&[" & ", " & ", " | "]);
    let merged = vec![infix(&of(a), outside, &of(b)), of(&infix(a, " & ", b)), of(&infix(a, " | ", b))];
    [merged, vec![infix(&of(b), outside, &of(a))]].concat()
}

pub fn wildcards(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    let of = unary(dice, scope, |binder| binder.is_class);
    let [a, b] = &dice.twins(|dice| proper(dice, scope, 0));
    let between = sketch!(Fixed: "? >: ", infix(a, " & ", b), " <: ", infix(a, " | ", b));
    let wild = [sketch!(Fixed: "? <: ", a), sketch!(Fixed: "? >: ", b), sketch!(Fixed: "?"), between];
    [a, b].into_iter().chain(&wild).map(&of).chain([infix(&of(a), " | ", &of(b))]).collect()
}

/// Applies an operator of the scope or of the library.
fn unary(dice: &mut Dice, scope: &Scope, suits: fn(&Binder) -> bool) -> impl Fn(&Sketch) -> Sketch + use<> {
    let own = dice.pick(&scope.types, |binder| binder.shape == Shape::unary() && suits(binder));
    let library = dice.one_of(&["List", "Set", "Array"]);
    let name = own.filter(|_| dice.chance(80)).map_or(library, |binder| &binder.name).to_owned();
    move |argument| sketch!(Type: &*name, "[", argument, "]")
}

pub fn functions(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    let [a, b] = &dice.twins(|dice| proper(dice, scope, 0));
    let [r, s] = &dice.twins(|dice| proper(dice, scope, 0));
    let arrow = |from: &Sketch, to: &Sketch| sketch!(Type: "((", from, ") => ", to, ")");
    let (pair, swapped) = (sketch!(Fixed: a, ", ", b), sketch!(Fixed: b, ", ", a));
    let by_name = |param| sketch!(Fixed: "=> ", param);
    match dice.below(5) {
        0 => dice.twins::<_, 3>(|dice| types::polymorphic_function(dice, scope)).into(),
        1 => vec![arrow(&by_name(a), r), arrow(&by_name(b), r), arrow(&by_name(a), s), arrow(a, r)],
        2 => {
            let class = sketch!(Type: "Function2[", &pair, ", ", s, "]");
            vec![arrow(&pair, r), arrow(&swapped, r), arrow(&infix(a, ", ", b), r), class]
        }
        3 => {
            let class = sketch!(Type: "Tuple2[", a, ", ", s, "]");
            vec![infix(a, ", ", r), infix(b, ", ", r), class, sketch!(Type: "Product")]
        }
        _ => {
            let both = infix(&arrow(a, r), " & ", &arrow(b, s));
            let merged = arrow(&infix(a, " | ", b), &infix(r, " & ", s));
            vec![both, merged, arrow(a, s), sketch!(Type: "Function1[", b, ", ", r, "]")]
        }
    }
}

/// A trait, and refinements that ask for its term member in several forms.
pub fn term_refinements(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    let Some(owner) = dice.pick(&scope.owners, |_| true) else { return functions(dice, scope) };
    let (term, prefix) = (&owner.term, format!("{}#", owner.name));
    let mut refinement = || {
        let mut part = |own| if dice.chance(80) { owner.seen_from(&prefix, own) } else { proper(dice, scope, 0) };
        let (param, result) = (part(&term.signature.param), part(&term.signature.result));
        let member = Signature { name: term.signature.name, param, result }.declared(term.form.varied(dice));
        sketch!(Type: dice.one_of(&["(AnyRef { ", "({ "]), member, " })")
    };
    vec![sketch!(Type: &*owner.name), refinement(), refinement()]
}

pub fn type_refinements(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    let Some(owner) = dice.pick(&scope.owners, |_| true) else { return lattice(dice, scope) };
    let (first, second) = (refined(dice, scope, owner), refined(dice, scope, owner));
    let has_members = |binder: &Binder| {
        let is_owner = |name: &str| scope.owners.iter().any(|owner| owner.name == name);
        is_owner(&binder.name) || binder.neighbours.first().is_some_and(|first| is_owner(&first.to_string()))
    };
    let instance = dice.pick(&scope.types, has_members).map(Binder::sketch);
    [infix(&first, " & ", &second), first, second].into_iter().chain(instance).collect()
}

/// A member, an opaque type or a parameter, and the types that it is tied to.
pub fn bounded(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    neighbourhood(dice, scope, |binder| !binder.name.ends_with(".type"))
}

pub fn singletons(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    if dice.chance(15) {
        return ["1", "(1 | 2)", "Int", "\"a\"", "String", "Null", "Singleton"].map(|it| sketch!(Type: it)).into();
    }
    neighbourhood(dice, scope, |binder| binder.name.ends_with(".type"))
}

pub fn nulls(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    let other = proper(dice, scope, 1);
    let null = sketch!(Type: "Null");
    vec![infix(&other, " | ", &null), null, other]
}

fn neighbourhood(dice: &mut Dice, scope: &Scope, suits: fn(&Binder) -> bool) -> Vec<Sketch> {
    // The later of two, since what was declared last is nearest to the question.
    let candidates: Vec<_> = scope.types.iter().filter(|it| !it.neighbours.is_empty() && suits(it)).collect();
    let index = [(); 2].map(|()| dice.below(candidates.len().max(1))).into_iter().max().unwrap_or_default();
    let Some(binder) = candidates.get(index) else { return nulls(dice, scope) };
    let mut neighbours = binder.neighbours.clone();
    dice.shuffle(&mut neighbours);
    neighbours.truncate(2);
    let further = scope.types.iter().find(|other| other.sketch() == neighbours[0]);
    neighbours.extend(further.and_then(|other| dice.pick(&other.neighbours, |_| true)).cloned());
    [vec![binder.sketch()], neighbours].concat()
}
