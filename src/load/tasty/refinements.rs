//! Refined types, and what the compiler encodes as one: dependent and polymorphic function types.

use super::Result;
use super::definitions::{Definition, Key, Params};
use super::names::NameRef;
use super::reader::{Binding, Place, Reader};
use super::tags::*;
use super::trees::Tree;
use crate::load::sugar::{self, unwritten};
use crate::source::Span;
use crate::symbols::{ClassForm, Flags, Header, Modifiers, Name, ScopeKind, TermForm, Type, TypeForm, TypeKind};

/// `parent { members }` in either form.
struct Refinement<'a> {
    parent: Tree<'a>,
    /// Definitions in a type tree. A type has a layer for each member.
    members: Vec<Tree<'a>>,
    /// The trees by which its `this` is known
    binders: Vec<Tree<'a>>,
}

impl<'a> Reader<'a> {
    pub fn refined(&mut self, outer: Place, tree: Tree<'a>) -> Result<Type> {
        let outer = outer.deeper()?;
        let refinement = Refinement::read(tree)?;
        if let Some((clauses, result)) = self.function_signature(outer, &refinement)? {
            return self.function(outer, &clauses, result);
        }
        let name = sugar::ident(Name::default());
        let header = Header { name, span: Span::default(), modifiers: Modifiers::default() };
        let open = self.builder.add_class(outer.scope, header, ClassForm::Refinement);
        refinement.binders.iter().for_each(|&binder| self.bind(Key::of(binder), Binding::This(open.def)));
        let parent = self.ty(outer.within(open.signature), refinement.parent)?;
        self.builder.class(open.def).parents.push(parent);
        let place = outer.within(open.body);
        match tree.tag {
            REFINED_TPT => self.members(place, &refinement.members)?,
            _ => refinement.members.iter().try_for_each(|&layer| self.layer(place.deeper()?, layer))?,
        }
        Ok(unwritten(TypeKind::Refined(open.def)))
    }

    /// The lambda that `({ type L[X] = R })#L` spells.
    pub fn projected_lambda(&self, prefix: Tree<'a>, name: NameRef) -> Result<Option<Tree<'a>>> {
        if prefix.tag != REFINED_TPT {
            return Ok(None);
        }
        let [member] = Refinement::read(prefix)?.members[..] else { return Ok(None) };
        if member.tag != TYPE_DEF || member.name() != name {
            return Ok(None);
        }
        let info = member.first()?;
        Ok((info.tag == LAMBDA_TPT && Params::bound_by(info)?.1.tag != TYPE_BOUNDS_TPT).then_some(info))
    }

    fn layer(&mut self, place: Place, layer: Tree<'a>) -> Result<()> {
        let (header, info) = (self.header(layer.name(), Modifiers::default())?, layer_info(layer)?);
        if info.tag == TYPE_BOUNDS {
            let def = self.builder.add_type(place.scope, header, TypeForm::Member);
            return self.complete_type(place, def, info);
        }
        let is_method = matches!(info.tag, POLY_TYPE | METHOD_TYPE | BY_NAME_TYPE);
        let def = self.builder.add_term(place.scope, header, if is_method { TermForm::Def } else { TermForm::Val });
        let (clauses, result) = Params::of_method(info)?;
        self.complete_term(place, def, &clauses, Some(result))
    }

    /// The signature of `apply`, if that is all that is refined in a function's class.
    fn function_signature(
        &mut self,
        place: Place,
        refinement: &Refinement<'a>,
    ) -> Result<Option<(Vec<Params<'a>>, Tree<'a>)>> {
        let [member] = refinement.members[..] else { return Ok(None) };
        if !matches!(member.tag, DEF_DEF | REFINED_TYPE)
            || self.names.text(member.name())? != "apply"
            || !self.class_of(place, refinement.parent)?.is_some_and(|class| sugar::is_function_class(&class))
        {
            return Ok(None);
        }
        let (clauses, result) = match member.tag {
            DEF_DEF => Definition::read(member).map(|apply| (apply.clauses, apply.info))?,
            _ => Params::of_method(layer_info(member)?)?,
        };
        let shape = clauses.iter().map(|params| params.are_types);
        Ok((shape.clone().eq([false]) || shape.eq([true, false])).then_some((clauses, result)))
    }

    fn function(&mut self, outer: Place, clauses: &[Params<'a>], result: Tree<'a>) -> Result<Type> {
        let Some((params, rest)) = clauses.split_first() else { return self.ty(outer, result) };
        let place = self.open(outer.deeper()?, ScopeKind::Binder);
        if params.are_types {
            let clause = self.type_clause(place, params, &[])?;
            return Ok(unwritten(TypeKind::Polymorphic(clause, Box::new(self.function(place, rest, result)?))));
        }
        let forest = result.forest();
        let fuel = forest.fuel();
        let clause = self.value_clause(place, params, Flags::SYNTHETIC)?;
        // The types of the parameters are copied, which costs as much again as to read them.
        forest.spend(fuel - forest.fuel())?;
        let table = &self.builder.table;
        let types = table[clause].params.iter().filter_map(|&param| table[param].as_term()?.result.clone()).collect();
        let result = Box::new(self.function(place, rest, result)?);
        Ok(unwritten(TypeKind::Function { params: types, result, contextual: params.are_implicit }))
    }
}

impl<'a> Refinement<'a> {
    fn read(tree: Tree<'a>) -> Result<Self> {
        if tree.tag == REFINED_TPT {
            let mut rest = tree.children();
            return Ok(Self { parent: rest.tree()?, members: rest.take_while(|_| true)?, binders: vec![tree] });
        }
        let (mut parent, mut members, mut binders) = (tree, Vec::new(), Vec::new());
        while matches!(parent.tag, REFINED_TYPE | REC_TYPE) {
            if parent.tag == REC_TYPE { &mut binders } else { &mut members }.push(parent);
            parent = parent.first()?;
        }
        members.reverse();
        Ok(Self { parent, members, binders })
    }
}

fn layer_info(layer: Tree) -> Result<Tree> {
    let mut rest = layer.children();
    let _parent = rest.written()?;
    rest.tree()
}
