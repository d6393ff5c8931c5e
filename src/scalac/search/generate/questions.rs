//! Draws the question that ends a program: a subtyping, an application, an override, a variance or a value.

use super::super::sketch::{Role, Sketch, sketch};
use super::declarations::{opaque, term_name};
use super::dice::Dice;
use super::members::{Form, Signature};
use super::relatives::{self, Family};
use super::scope::{Binder, Scope, Shape};
use super::types::{self, applied, infix, proper};
use super::{inheritance, matches, operations};

#[derive(Clone, Copy)]
pub struct Question {
    pub subject: &'static str,
    pub sort: Sort,
}

#[derive(Clone, Copy)]
pub enum Sort {
    /// Whether one type of a family is below another
    Subtyping(Family),
    /// Draws its own statements, whose names end in the given suffix.
    Statements(fn(&mut Dice, &Scope, &str) -> Vec<Sketch>),
}

/// A question that is listed twice is drawn twice as often.
pub const ON_OPERATORS: [Question; 14] = [
    statements("applications", application),
    statements("applications", application),
    subtyping("applied types", relatives::applications),
    subtyping("applied types", relatives::applications),
    statements("overrides", overriding_type),
    statements("overrides", overriding_type),
    statements("overrides", overriding_method),
    statements("variance", variance),
    statements("variance", variance),
    subtyping("distribution", relatives::lattice),
    subtyping("merging", relatives::merges),
    subtyping("wildcards", relatives::wildcards),
    subtyping("functions and tuples", relatives::functions),
    statements("`AnyKind`", any_kind),
];

pub const ON_MEMBERS: [Question; 16] = [
    subtyping("members", relatives::bounded),
    subtyping("members", relatives::bounded),
    subtyping("singletons", relatives::singletons),
    subtyping("refinements of terms", relatives::term_refinements),
    subtyping("refinements of terms", relatives::term_refinements),
    subtyping("refinements of types", relatives::type_refinements),
    subtyping("`Null`", relatives::nulls),
    subtyping("distribution", relatives::lattice),
    subtyping("merging", relatives::merges),
    statements("values", value),
    statements("values", value),
    statements("the body of a trait", in_subtrait),
    statements("opaque types", in_opaque_scope),
    statements("private members", private_type),
    statements("private members", private_variance),
    statements("overrides", overriding_type),
];

pub const ON_PARENTS: [Question; 7] = [
    statements("overrides of terms", inheritance::overriding_term),
    statements("overrides of terms", inheritance::overriding_term),
    statements("missing members", inheritance::implementation),
    statements("missing members", inheritance::implementation),
    statements("self types", inheritance::self_type),
    statements("instances of an ancestor", inheritance::two_instances),
    subtyping("applied types", relatives::applications),
];

pub const ON_COMPUTED_TYPES: [Question; 7] = [
    statements("match types", matches::reduction),
    statements("match types", matches::reduction),
    statements("match types", matches::reduction),
    statements("match types", matches::reduction),
    subtyping("operations on tuples", operations::on_tuples),
    subtyping("named tuples", operations::on_named_tuples),
    statements("operations on constants", operations::on_constants),
];

const fn subtyping(subject: &'static str, family: Family) -> Question {
    Question { subject, sort: Sort::Subtyping(family) }
}

const fn statements(subject: &'static str, draw: fn(&mut Dice, &Scope, &str) -> Vec<Sketch>) -> Question {
    Question { subject, sort: Sort::Statements(draw) }
}

impl Question {
    pub fn draw(self, dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
        match self.sort {
            Sort::Subtyping(family) => {
                let order = dice.below(3);
                let (params, inner) = clause(dice, scope, order, false);
                let types = relatives::draw(dice, &inner, family);
                vec![sketch!(Fixed: "def probe", suffix, sketch!(Optional: params), " = ", summon(dice, &types))]
            }
            Sort::Statements(draw) => draw(dice, scope, suffix),
        }
    }
}

fn clause(dice: &mut Dice, scope: &Scope, order: usize, may_vary: bool) -> (Sketch, Scope) {
    let shape = types::shape(dice, order);
    types::params(dice, scope, &shape, may_vary)
}

/// Relates the first two types.
fn summon(dice: &mut Dice, types: &[Sketch]) -> Sketch {
    sketch!(Fixed: "summon[", &types[0], if dice.chance(15) { " =:= " } else { " <:< " }, &types[1], "]")
}

fn application(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let order = 1 + dice.below(2);
    let (params, inner) = clause(dice, scope, order, false);
    let param = applied(dice, &inner, 2);
    vec![sketch!(Fixed: "def probe", suffix, sketch!(Optional: params), "(x: ", param, "): Unit = ()")]
}

/// A parameter that takes a type of any kind: what may be passed for it, and what it may be passed for.
fn any_kind(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let (name, variance) = (&*format!("Poly{suffix}"), dice.one_of(&["", "+", "-"]));
    let order = dice.below(3);
    let shape = types::shape(dice, order);
    let instances = dice.twins::<_, 2>(|dice| {
        let argument =
            if order == 0 { proper(dice, scope, 1) } else { types::operator_argument(dice, scope, &shape, 0) };
        sketch!(Fixed: name, "[", argument, "]")
    });
    let probe = match dice.below(4) {
        0 => {
            let outer = dice.one_of(&[name, name, "List", "K"]);
            sketch!(Fixed: "def probe", suffix, "[K <: AnyKind](x: ", outer, "[K]): Unit = ()")
        }
        1 => sketch!(Fixed: "def probe", suffix, "(x: ", &instances[0], "): Unit = ()"),
        _ => sketch!(Fixed: "def probe", suffix, " = ", summon(dice, &instances)),
    };
    vec![sketch!(Fixed: "trait ", name, "[", variance, "K <: AnyKind]"), probe]
}

fn overriding_type(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let order = dice.below(3);
    let shape = types::shape(dice, order);
    let [parent, child] = dice.twins(|dice| {
        let (params, inner) = types::params(dice, scope, &shape, true);
        sketch!(Fixed: "type V", params, types::definition(&mut dice.fork(), &inner).sketch())
    });
    if dice.chance(80) {
        return overriding(parent, child, suffix);
    }
    let keyword = dice.one_of(&["trait", "trait", "object"]);
    vec![
        sketch!(Fixed: "trait Parent", suffix, " { ", parent, " }"),
        sketch!(Fixed: "trait Other", suffix, " { ", child, " }"),
        sketch!(Fixed: keyword, " Probe", suffix, " extends Parent", suffix, ", Other", suffix),
    ]
}

fn overriding_method(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let order = 1 + dice.below(2);
    let (shape, result) = (types::shape(dice, order), proper(dice, scope, 0));
    let method = |dice: &mut Dice| sketch!(Fixed: "def m", types::params(dice, scope, &shape, false).0, ": ", &result);
    let [parent, child] = dice.twins(method);
    overriding(parent, child, suffix)
}

fn overriding(parent: Sketch, child: Sketch, suffix: &str) -> Vec<Sketch> {
    vec![
        sketch!(Fixed: "trait Parent", suffix, " { ", parent, " }"),
        sketch!(Fixed: "trait Probe", suffix, " extends Parent", suffix, " { override ", child, " }"),
    ]
}

fn variance(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let order = 1 + dice.below(2);
    let (params, inner) = clause(dice, scope, order, true);
    let written = if dice.chance(70) { applied(dice, &inner, 2) } else { proper(dice, &inner, 2) };
    let member = match dice.below(6) {
        0 | 1 => return vec![sketch!(Fixed: "type Probe", suffix, params, " = ", written)],
        2 => sketch!(Fixed: "def wide[B >: ", written, "]: B"),
        _ => Signature { name: "m", param: written, result: proper(dice, &inner, 1) }.declared(Form::in_class(dice)),
    };
    vec![sketch!(Fixed: "trait Probe", suffix, params, " { ", member, " }")]
}

/// A value or a parameter, where its own type is expected, or the type that has its name, or another.
fn value(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let mut inner = scope.clone();
    let (name, owner) = (term_name(dice, &mut inner), dice.pick(&scope.owners, |_| true).filter(|_| dice.chance(40)));
    let declared = owner.map_or_else(|| proper(dice, scope, 1), |owner| sketch!(Fixed: &*owner.name));
    inner.bind_value(&name, &declared, true);
    if let Some(owner) = owner {
        owner.open(&format!("{name}."), &mut inner);
    }
    let body = assignment(dice, &inner);
    vec![sketch!(Fixed: "def probe", suffix, "(", &*name, ": ", declared, "): Unit = { ", body, " }")]
}

/// There must be a value in scope.
fn assignment(dice: &mut Dice, scope: &Scope) -> Sketch {
    let namesake = |path: &str| scope.types.iter().find(|binder| binder.name == path && binder.is_proper());
    let shared = dice.pick(&scope.values, |value| namesake(&value.path).is_some()).filter(|_| dice.chance(60));
    let value = shared.unwrap_or_else(|| &scope.values[dice.below(scope.values.len())]);
    let declared = scope.types.iter().find(|binder| binder.sketch() == value.declared);
    let near = declared.and_then(|binder| dice.pick(&binder.neighbours, |_| true));
    let expected = match (dice.below(8), namesake(&value.path), near) {
        (0..4, Some(namesake), _) => namesake.sketch(),
        (0..5, _, Some(near)) => near.clone(),
        (0..6, _, _) => infix(&value.declared, dice.one_of(&[" | ", " & "]), &proper(dice, scope, 0)),
        (6, _, _) => value.declared.clone(),
        _ => proper(dice, scope, 0),
    };
    sketch!(Fixed: "val result: ", expected, " = ", &*value.path)
}

/// A question from where `this` and the bare names of members are in scope.
fn in_subtrait(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let Some(owner) = dice.pick(&scope.owners, |_| true) else { return value(dice, scope, suffix) };
    let mut inner = scope.clone();
    owner.open(dice.one_of(&["", "", "this."]), &mut inner);
    inner.bind_value("this", &sketch!(Type: &*owner.name), true);
    let body = match dice.below(3) {
        0 => assignment(dice, &inner),
        sort => {
            let types =
                relatives::draw(dice, &inner, if sort == 1 { relatives::bounded } else { relatives::singletons });
            sketch!(Fixed: "def probe = ", summon(dice, &types))
        }
    };
    vec![sketch!(Fixed: "trait Probe", suffix, " extends ", &*owner.name, " { ", body, " }")]
}

fn in_opaque_scope(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let mut inner = scope.clone();
    let members = opaque(dice, &mut inner, "");
    let own = &inner.types[scope.types.len()];
    let mut types = match dice.pick(&own.neighbours, |_| true) {
        Some(neighbour) => vec![own.sketch(), neighbour.clone()],
        None => dice.twins::<_, 2>(|dice| types::application(dice, &inner, own, 1, false)).into(),
    };
    dice.shuffle(&mut types);
    vec![sketch!(Fixed: "object Probe", suffix, " { ", members, "; def probe = ", summon(dice, &types), " }")]
}

/// A private type, and a type of the same name in a subclass, as the first one's class sees them.
fn private_type(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let [hidden, shown] = dice.twins(|dice| types::definition(dice, scope).sketch());
    let mut types = ["V", "Base#V", "Heir#V", "Heir#V", "base.V", "heir.V"].map(|name| sketch!(Type: name));
    dice.shuffle(&mut types);
    let probe = sketch!(Fixed: "def probe(base: Base, heir: Heir): Unit = ", summon(dice, &types));
    let base = sketch!(Fixed: "class Base { private type V", hidden, "; ", probe, " }");
    vec![sketch!(Fixed: "object Probe", suffix, " { ", base, "; class Heir extends Base { type V", shown, " } }")]
}

/// A private member is exempt from the check of variance as long as it is used through `this` alone.
fn private_variance(dice: &mut Dice, scope: &Scope, suffix: &str) -> Vec<Sketch> {
    let own = Binder::proper("A".into(), Vec::new()).sketch();
    let other = dice.pick(&scope.types, |binder| binder.shape == Shape::unary()).filter(|_| dice.chance(30));
    let written = other.map_or(own.clone(), |operator| sketch!(Type: &*operator.name, "[", &own, "]"));
    let signature = Signature { name: "item", param: own, result: written };
    let member = signature.declared(dice.one_of(&[Form::Var, Form::Var, Form::Val, Form::Def, Form::Function]));
    let (name, variance) = (format!("Probe{suffix}"), dice.one_of(&["+", "-"]));
    let receiver = dice.one_of(&["", "this.", "other."]);
    let user = sketch!(Optional: "; def use(other: ", &*name, "[Dog]): Any = ", receiver, "item");
    vec![sketch!(Fixed: "class ", &*name, "[", variance, "A] { private ", member, " = ???", user, " }")]
}
