//! Takes apart the trees that define or bind something. Knows no symbols.
//!
//! A parameter looks the same from here whether it is a definition, or is counted by the type that binds it.

use super::modifiers::Marks;
use super::names::NameRef;
use super::tags::*;
use super::trees::{Address, Tree};
use super::{Error, Result};

/// A value, a method, a type or a class.
pub struct Definition<'a> {
    pub tree: Tree<'a>,
    pub clauses: Vec<Params<'a>>,
    /// The type of a value, the result of a method, the right side of a type, or the template of a class
    pub info: Tree<'a>,
    pub has_body: bool,
    pub marks: Marks<'a>,
}

/// One clause.
#[derive(Default)]
pub struct Params<'a> {
    pub are_types: bool,
    pub are_implicit: bool,
    pub list: Vec<Param<'a>>,
}

pub struct Param<'a> {
    pub key: Key,
    pub name: NameRef,
    /// The type of a value, or the bounds of a type
    pub info: Tree<'a>,
    pub marks: Marks<'a>,
}

/// What a reference knows its referent by: the tree that binds it, and its place among what that tree binds.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key(Address, u32);

pub struct Template<'a> {
    pub type_params: Params<'a>,
    /// The fields for the primary constructor's parameters, in one run whatever their clauses
    pub fields: Params<'a>,
    /// Types, or calls of constructors
    pub parents: Vec<Tree<'a>>,
    pub self_def: Option<Tree<'a>>,
    /// A Java class has no primary constructor.
    pub constructor: Option<Definition<'a>>,
    pub statements: Vec<Tree<'a>>,
}

/// `new class[type_args](…)`, as a parent or an annotation.
pub struct Construction<'a> {
    /// As written, so it may be an alias, and may have its arguments already
    pub class: Tree<'a>,
    /// The class that declares the constructor, with no arguments
    pub declarer: Option<Tree<'a>>,
    pub type_args: Vec<Tree<'a>>,
}

/// A match type in either form.
pub struct Match<'a> {
    pub bound: Option<Tree<'a>>,
    pub scrutinee: Tree<'a>,
    pub cases: Vec<Tree<'a>>,
}

impl Key {
    pub fn of(definition: Tree) -> Self {
        Self(definition.address(), 0)
    }

    pub fn referred_to(reference: Tree) -> Result<Self> {
        let index = if reference.tag == PARAM_TYPE { reference.children().natural()? } else { 0 };
        Ok(Self(reference.target_address(), index))
    }
}

impl<'a> Definition<'a> {
    pub fn read(tree: Tree<'a>) -> Result<Self> {
        let mut rest = tree.children();
        let mut clauses = Vec::new();
        while let Some(tag @ (TYPE_PARAM | PARAM | EMPTY_CLAUSE | SPLIT_CLAUSE)) = rest.peek() {
            match tag {
                EMPTY_CLAUSE => clauses.push(rest.written().map(|_| Params::default())?),
                SPLIT_CLAUSE => _ = rest.written()?,
                _ => clauses.push(Params::defined(tag, rest.take_while(|next| next == tag)?)?),
            }
        }
        let info = rest.tree()?;
        let has_body = rest.has_operand().then(|| rest.written()).transpose()?.is_some();
        Ok(Self { tree, clauses, info, has_body, marks: Marks::read(rest)? })
    }
}

impl<'a> Params<'a> {
    /// The parameters and the body of a type lambda in either form, or of a method's type.
    pub fn bound_by(binder: Tree<'a>) -> Result<(Self, Tree<'a>)> {
        let mut rest = binder.children();
        if binder.tag == LAMBDA_TPT {
            let params = Self::defined(TYPE_PARAM, rest.take_while(|tag| tag == TYPE_PARAM)?)?;
            return Ok((params, rest.tree()?));
        }
        let body = rest.tree()?;
        let mut list = Vec::new();
        while let Some(info) = rest.operand()? {
            let key = Key(binder.address(), list.len() as u32);
            list.push(Param { key, name: NameRef(rest.natural()?), info, marks: Marks::default() });
        }
        let are_implicit = Marks::read(rest)?.is_implicit();
        Ok((Self { are_types: binder.tag != METHOD_TYPE, are_implicit, list }, body))
    }

    /// The clauses and the result of a method's type.
    pub fn of_method(mut info: Tree<'a>) -> Result<(Vec<Self>, Tree<'a>)> {
        let mut clauses = Vec::new();
        while matches!(info.tag, POLY_TYPE | METHOD_TYPE) {
            let (params, result) = Self::bound_by(info)?;
            clauses.push(params);
            info = result;
        }
        Ok((clauses, if info.tag == BY_NAME_TYPE { info.first()? } else { info }))
    }

    /// The `F` of a lambda's body `F[A, B]`, if the compiler inferred it and these are its parameters `A` and `B`.
    pub fn operator_of(&self, body: Tree<'a>) -> Result<Option<Tree<'a>>> {
        if body.tag != APPLIED_TYPE {
            return Ok(None);
        }
        let mut rest = body.children();
        let operator = rest.tree()?;
        for param in &self.list {
            match rest.operand()? {
                Some(arg) if arg.tag == PARAM_TYPE && Key::referred_to(arg)? == param.key => {}
                _ => return Ok(None),
            }
        }
        // Any other shape may bind something, and must not be read twice.
        let is_name = matches!(operator.tag, TYPE_REF | TYPE_REF_SYMBOL | TYPE_REF_DIRECT | PARAM_TYPE);
        Ok((is_name && rest.is_done()).then_some(operator))
    }

    fn defined(tag: u8, trees: Vec<Tree<'a>>) -> Result<Self> {
        let param = |tree: Tree<'a>| {
            let mut rest = tree.children();
            Ok(Param { key: Key::of(tree), name: tree.name(), info: rest.tree()?, marks: Marks::read(rest)? })
        };
        let list: Vec<_> = trees.into_iter().map(param).collect::<Result<_>>()?;
        let are_implicit = list.first().is_some_and(|first| first.marks.is_implicit());
        Ok(Self { are_types: tag == TYPE_PARAM, are_implicit, list })
    }
}

impl<'a> Template<'a> {
    pub fn read(tree: Tree<'a>) -> Result<Self> {
        let mut rest = tree.children();
        let type_params = Params::defined(TYPE_PARAM, rest.take_while(|tag| tag == TYPE_PARAM)?)?;
        let fields = Params::defined(PARAM, rest.take_while(|tag| tag == PARAM)?)?;
        let parents = rest.take_while(|tag| !matches!(tag, SELF_DEF | DEF_DEF | SPLIT_CLAUSE))?;
        let self_def = rest.take_while(|tag| tag == SELF_DEF)?.pop();
        let constructor = match rest.tree()? {
            first if first.tag == DEF_DEF => Some(Definition::read(first)?),
            first if first.tag == SPLIT_CLAUSE => None,
            _ => return Err(Error::Corrupt("a class has no constructor")),
        };
        Ok(Self { type_params, fields, parents, self_def, constructor, statements: rest.take_while(|_| true)? })
    }
}

impl<'a> Construction<'a> {
    /// A type that stands in place of a call is its own class.
    pub fn read(mut tree: Tree<'a>) -> Result<Self> {
        let (mut declarer, mut type_args) = (None, Vec::new());
        loop {
            let mut rest = tree.children();
            match tree.tag {
                // Named and default arguments put the call at the end of a block.
                APPLY | BLOCK | INLINED | TYPED | NEW => tree = rest.tree()?,
                TYPE_APPLY => (tree, type_args) = (rest.tree()?, rest.take_while(|_| true)?),
                SELECT | SELECT_IN => (tree, declarer) = (rest.tree()?, rest.operand()?),
                _ => return Ok(Self { class: tree, declarer, type_args }),
            }
        }
    }
}

impl<'a> Match<'a> {
    pub fn read(tree: Tree<'a>) -> Result<Self> {
        let mut rest = tree.children();
        let first = rest.tree()?;
        let mut cases = rest.take_while(|_| true)?;
        // A type tree has a bound only if one was declared.
        if cases.first().is_none_or(|second| second.tag == CASE_DEF) {
            return Ok(Self { bound: None, scrutinee: first, cases });
        }
        Ok(Self { bound: Some(first), scrutinee: cases.remove(0), cases })
    }
}
