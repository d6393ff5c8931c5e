//! The members of generated traits, and how they look from outside.

use super::super::sketch::{Role, Sketch, sketch};
use super::dice::Dice;
use super::scope::{Binder, Scope, Shape};
use super::types::{self, Definition};

/// A trait with members.
#[derive(Clone)]
pub struct Owner {
    pub name: String,
    pub parent: Option<String>,
    pub types: Vec<TypeMember>,
    pub term: TermMember,
}

#[derive(Clone)]
pub struct TypeMember {
    pub name: &'static str,
    pub shape: Shape,
    pub definition: Definition,
    pub is_private: bool,
}

#[derive(Clone)]
pub struct TermMember {
    pub signature: Signature,
    pub form: Form,
    pub is_private: bool,
}

/// What a term member is made of, whichever [`Form`] it takes.
#[derive(Clone)]
pub struct Signature {
    pub name: &'static str,
    pub param: Sketch,
    pub result: Sketch,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Val,
    Def,
    /// `def m: A => R`
    Function,
    /// `def m(): R`
    Nullary,
    /// A method with one parameter, and what stands before and after the parameter's type
    Method(&'static str, &'static str),
    Var,
}

impl Owner {
    /// Adds what can be selected from a prefix, such as `v.` or `H#`. The empty one is for the body of a subclass.
    pub fn open(&self, prefix: &str, scope: &mut Scope) {
        for member in self.types.iter().filter(|member| !member.is_private) {
            let written = member.definition.neighbours(&member.shape);
            let mut neighbours: Vec<_> = written.iter().map(|it| self.seen_from(prefix, it)).collect();
            let has_it =
                |other: &&Binder| other.is_proper() && other.name.rsplit(['.', '#']).next() == Some(member.name);
            neighbours.extend(scope.types.iter().filter(has_it).map(Binder::sketch));
            let name = format!("{prefix}{}", member.name);
            scope.types.push(Binder { name, shape: member.shape.clone(), is_class: false, neighbours });
        }
        let TermMember { signature, form, is_private } = &self.term;
        if !is_private && !prefix.ends_with('#') && matches!(form, Form::Val | Form::Def | Form::Var) {
            let declared = self.seen_from(prefix, &signature.result);
            scope.bind_value(&format!("{prefix}{}", signature.name), &declared, *form == Form::Val);
        }
    }

    /// Puts a prefix before the members that a type mentions. For a projection that is not always sound, which is the point.
    pub fn seen_from(&self, prefix: &str, written: &Sketch) -> Sketch {
        match written {
            Sketch::Text(name) if self.types.iter().any(|member| member.name == name) => {
                Sketch::Text(format!("{prefix}{name}"))
            }
            Sketch::Text(_) => written.clone(),
            Sketch::Group(role, parts) => {
                Sketch::Group(*role, parts.iter().map(|part| self.seen_from(prefix, part)).collect())
            }
        }
    }
}

impl TypeMember {
    /// The member, and its declaration.
    pub fn draw(dice: &mut Dice, scope: &Scope, name: &'static str, shape: Shape) -> (Self, Sketch) {
        let (params, inner) = types::params(dice, scope, &shape, true);
        let member =
            Self { name, shape, definition: types::definition(dice, &inner).ordered(), is_private: dice.chance(12) };
        let text =
            sketch!(Optional: access(member.is_private), "type ", name, params, member.definition.sketch(), "; ");
        (member, text)
    }

    pub fn binder(&self) -> Binder {
        let neighbours = self.definition.neighbours(&self.shape);
        Binder { name: self.name.into(), shape: self.shape.clone(), is_class: false, neighbours }
    }

    pub fn is_visible_and_proper(&self) -> bool {
        !self.is_private && self.shape.0.is_empty()
    }
}

impl TermMember {
    pub fn sketch(&self) -> Sketch {
        sketch!(Optional: access(self.is_private), self.signature.declared(self.form), " = ???")
    }
}

impl Signature {
    pub fn draw(dice: &mut Dice, scope: &Scope, name: &'static str) -> Self {
        Self { name, param: types::proper(dice, scope, 0), result: types::proper(dice, scope, 0) }
    }

    pub fn declared(&self, form: Form) -> Sketch {
        self.generic(&"".into(), form)
    }

    /// With a clause of type parameters, which may be empty.
    pub fn generic(&self, clause: &Sketch, form: Form) -> Sketch {
        let Self { name, param, result } = self;
        // The keyword and the name are one text, which no prefix can come between.
        let head = |keyword| sketch!(Fixed: &*format!("{keyword} {name}"), clause);
        match form {
            Form::Val => sketch!(Fixed: head("val"), ": ", result),
            Form::Var => sketch!(Fixed: head("var"), ": ", result),
            Form::Def => sketch!(Fixed: head("def"), ": ", result),
            Form::Function => sketch!(Fixed: head("def"), ": ", types::infix(param, " => ", result)),
            Form::Nullary => sketch!(Fixed: head("def"), "(): ", result),
            Form::Method(before, after) => sketch!(Fixed: head("def"), "(", before, param, after, "): ", result),
        }
    }

    pub fn in_refinement(&self, dice: &mut Dice) -> Sketch {
        self.declared(Form::in_refinement(dice))
    }
}

impl Form {
    pub fn in_class(dice: &mut Dice) -> Self {
        if dice.chance(10) { Self::Var } else { Self::in_refinement(dice) }
    }

    fn in_refinement(dice: &mut Dice) -> Self {
        match dice.fork().below(14) {
            0..4 => Self::Val,
            4..7 => Self::Def,
            7 => Self::Function,
            8 => Self::Nullary,
            _ => Self::method(dice),
        }
    }

    pub fn method(dice: &mut Dice) -> Self {
        let (before, after) =
            dice.fork().one_of(&[("x: ", ""), ("x: ", ""), ("y: ", ""), ("x: => ", ""), ("x: ", "*")]);
        Self::Method(before, after)
    }

    /// The same form, or now and then another that a refinement can have.
    pub fn varied(self, dice: &mut Dice) -> Self {
        if self != Self::Var && dice.chance(50) { self } else { Self::in_refinement(dice) }
    }
}

fn access(is_private: bool) -> Sketch {
    sketch!(Optional: if is_private { "private " } else { "" })
}
