//! Draws the declarations that come before a question. The second word of each is its name.

use super::super::sketch::{Role, Sketch, sketch};
use super::dice::Dice;
use super::members::{Form, Owner, Signature, TermMember, TypeMember};
use super::scope::{Binder, Scope, Shape};
use super::types::{self, Definition, infix, optional, proper};

/// Draws a declaration, and adds what it declares to the scope.
pub type Declare = fn(&mut Dice, &mut Scope) -> Sketch;

pub const OPERATORS: [Declare; 4] = [of_order::<1, 1>, of_order::<1, 1>, of_order::<2, 2>, of_order::<0, 3>];
pub const MEMBERS: [Declare; 6] = [of_order::<0, 1>, owner, heir, value, opaque_or_plain, value];
pub const PARENTS: [Declare; 3] = [of_order::<0, 1>, of_order::<1, 1>, opaque_or_plain];
pub const SCRUTINEES: [Declare; 2] = [of_order::<0, 1>, super::matches::hierarchy];

/// A class, an alias or an abstract type.
fn of_order<const LEAST: usize, const MOST: usize>(dice: &mut Dice, scope: &mut Scope) -> Sketch {
    let order = LEAST + dice.below(MOST - LEAST + 1);
    let (shape, is_class) = (types::shape(dice, order), dice.chance(50));
    let name = scope.fresh(if is_class { "C" } else { "M" });
    let is_curried = !is_class && order > 0 && dice.chance(12);
    let (params, inner) = types::params(dice, scope, &shape, !is_curried);
    let (text, neighbours) = if is_class {
        let parent = dice.pick(&scope.types, |binder| binder.is_class).filter(|_| dice.chance(40));
        let parent = parent.map(|parent| types::application(dice, &inner, parent, 1, false));
        let keyword = dice.one_of(&["trait ", "trait ", "class "]);
        (sketch!(Fixed: keyword, &*name, params, optional(" extends ", parent)), Vec::new())
    } else if is_curried {
        let relation = dice.one_of(&[" <: ", " = "]);
        (sketch!(Fixed: "type ", &*name, relation, params, " =>> ", proper(dice, &inner, 1)), Vec::new())
    } else {
        let definition = types::definition(dice, &inner);
        (sketch!(Fixed: "type ", &*name, params, definition.sketch()), definition.neighbours(&shape))
    };
    scope.types.push(Binder { name, shape, is_class, neighbours });
    text
}

/// A trait with the types `T` and `U`, perhaps an operator `K`, and a term that may be named as a type is.
fn owner(dice: &mut Dice, scope: &mut Scope) -> Sketch {
    let (name, mut inner) = (scope.fresh("H"), scope.clone());
    let (mut members, mut body) = (Vec::new(), Vec::new());
    let shapes = [("T", Shape::default()), ("U", Shape::default()), ("K", Shape::unary())];
    for (member, shape) in shapes.into_iter().take(if dice.chance(25) { 3 } else { 2 }) {
        let (member, text) = TypeMember::draw(dice, &inner, member, shape);
        // A private type may not show in a public signature. The others are in twice, to be drawn more often.
        inner.types.extend(std::iter::repeat_n(member.binder(), if member.is_private { 0 } else { 2 }));
        members.push(member);
        body.push(text);
    }
    let term = dice.one_of(&["m", "m", "T", "U"]);
    let signature = Signature::draw(dice, &inner, term);
    let term = TermMember { signature, form: Form::in_class(dice), is_private: dice.chance(12) };
    let text = sketch!(Fixed: "trait ", &*name, " { ", Sketch::Group(Role::Fixed, body), term.sketch(), " }");
    enter(Owner { name, parent: None, types: members, term }, scope);
    text
}

/// A subtrait that defines some abstract types of its parent, and reuses the names of private ones.
fn heir(dice: &mut Dice, scope: &mut Scope) -> Sketch {
    let Some(parent) = scope.owners.last().cloned() else { return owner(dice, scope) };
    let mut heir = Owner { name: scope.fresh("H"), parent: Some(parent.name.clone()), ..parent };
    let mut body = Vec::new();
    for member in heir.types.iter_mut().filter(|member| member.shape.0.is_empty()) {
        let other = proper(dice, scope, 1);
        member.definition = match &member.definition {
            _ if member.is_private => Definition::Alias(other),
            Definition::Bounds { lower, upper } if dice.chance(70) => {
                let within = upper.as_ref().map_or(other.clone(), |upper| infix(upper, " & ", &other));
                let within = lower.as_ref().map_or(within.clone(), |lower| infix(lower, " | ", &within));
                match dice.chance(60) {
                    true => Definition::Alias(upper.clone().filter(|_| dice.chance(50)).unwrap_or(within)),
                    false => Definition::Bounds { lower: lower.clone(), upper: Some(within) },
                }
            }
            Definition::Bounds { .. } | Definition::Alias(_) => continue,
        };
        member.is_private = false;
        body.push(sketch!(Optional: " type ", member.name, member.definition.sketch(), ";"));
    }
    let text =
        sketch!(Fixed: "trait ", &*heir.name, " extends ", &*parent.name, " {", Sketch::Group(Role::Fixed, body), " }");
    enter(heir, scope);
    text
}

fn enter(owner: Owner, scope: &mut Scope) {
    let neighbours = owner.parent.iter().map(|parent| sketch!(Type: &**parent)).collect();
    scope.types.push(Binder::proper(owner.name.clone(), neighbours));
    owner.open(&format!("{}#", owner.name), scope);
    scope.owners.push(owner);
}

/// A `val`, a `def` or an object.
fn value(dice: &mut Dice, scope: &mut Scope) -> Sketch {
    let name = term_name(dice, scope);
    let keyword = dice.one_of(&["val ", "val ", "val ", "val ", "object ", "object ", "def "]);
    let owner = dice.pick(&scope.owners, |_| true).filter(|_| dice.chance(70)).cloned();
    let declared = match &owner {
        Some(owner) if keyword == "val " && dice.chance(25) => refined(dice, scope, owner),
        Some(owner) => sketch!(Fixed: &*owner.name),
        None if keyword == "object " => sketch!(Fixed: dice.one_of(&["Dog", "Cat"])),
        None => proper(dice, scope, 1),
    };
    scope.bind_value(&name, &declared, keyword != "def ");
    if let Some(owner) = owner.filter(|_| keyword != "def ") {
        owner.open(&format!("{name}."), scope);
    }
    match keyword {
        "object " => sketch!(Fixed: keyword, &*name, " extends ", declared),
        _ => sketch!(Fixed: keyword, &*name, ": ", declared, " = ???"),
    }
}

/// Half the time, the name of a type.
pub fn term_name(dice: &mut Dice, scope: &mut Scope) -> String {
    let is_free = |binder: &Binder| binder.name.chars().all(char::is_alphanumeric) && !scope.has_value(&binder.name);
    let namesake = dice.pick(&scope.types, is_free).filter(|_| dice.chance(50)).map(|binder| binder.name.clone());
    namesake.unwrap_or_else(|| scope.fresh("v"))
}

/// `H { type T <: A; def m: R }`, with the member's own bounds or with others.
pub fn refined(dice: &mut Dice, scope: &Scope, owner: &Owner) -> Sketch {
    let name = sketch!(Fixed: &*owner.name);
    // Where the bare name is in scope, a refinement of it could come to mention itself.
    let suits = |member: &TypeMember| member.is_visible_and_proper() && !scope.has_type(member.name);
    let Some(member) = dice.pick(&owner.types, suits) else { return name };
    let written = member.definition.neighbours(&member.shape);
    let bound = match dice.pick(&written, |_| true) {
        Some(bound) if dice.chance(60) => owner.seen_from(&format!("{}#", owner.name), bound),
        _ => proper(dice, scope, 0),
    };
    let right = match dice.below(4) {
        0 => Definition::Alias(bound),
        1 => Definition::Bounds { lower: Some(bound), upper: None },
        2 => Definition::Bounds { lower: None, upper: Some(bound) },
        _ => Definition::Bounds { lower: Some(infix(&bound, " & ", &proper(dice, scope, 0))), upper: Some(bound) },
    };
    // A form that the trait's own term lacks would overload it, which a refinement may not.
    let TermMember { signature, form, is_private } = &owner.term;
    let has_term = !is_private && matches!(form, Form::Val | Form::Def) && dice.chance(50);
    let term = has_term.then(|| Signature { result: proper(dice, scope, 0), ..signature.clone() }.declared(Form::Def));
    sketch!(Type: "(", name, " { ", &*format!("type {}", member.name), right.sketch(), optional("; ", term), " })")
}

fn opaque_or_plain(dice: &mut Dice, scope: &mut Scope) -> Sketch {
    if dice.chance(40) {
        return of_order::<0, 1>(dice, scope);
    }
    let name = scope.fresh("O");
    let members = opaque(dice, scope, &format!("{name}."));
    sketch!(Fixed: "object ", &*name, " { ", members, " }")
}

/// The members of an object: the opaque type `Id`, and perhaps a term of that name.
pub fn opaque(dice: &mut Dice, scope: &mut Scope, prefix: &str) -> Sketch {
    let shape = if dice.chance(25) { Shape::unary() } else { Shape::default() };
    let (params, inner) = types::params(dice, scope, &shape, true);
    let right = proper(dice, &inner, 1);
    let mut bound = |percent, operator| {
        let other = proper(dice, &inner, 0);
        let bound = if dice.chance(75) { infix(&right, operator, &other) } else { other };
        dice.chance(percent).then_some(bound)
    };
    let bounds = Definition::Bounds { lower: bound(30, " & "), upper: bound(55, " | ") };
    let neighbours = [bounds.neighbours(&shape), Definition::Alias(right.clone()).neighbours(&shape)].concat();
    let (path, declared) = (format!("{prefix}Id"), proper(dice, scope, 0));
    scope.types.push(Binder { name: path.clone(), shape, is_class: false, neighbours });
    let term = match dice.below(4) {
        0 => Some((sketch!(Fixed: "object Id"), sketch!(Type: "AnyRef"))),
        1 => Some((sketch!(Fixed: "val Id: ", &declared, " = ???"), declared)),
        _ => None,
    };
    let term = term.map(|(text, declared)| {
        scope.bind_value(&path, &declared, true);
        text
    });
    sketch!(Fixed: "opaque type Id", params, bounds.sketch(), " = ", right, optional("; ", term))
}
