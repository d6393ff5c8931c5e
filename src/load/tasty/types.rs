//! Types and type trees, and the terms that paths are made of. A term is read as its singleton type.

use super::definitions::{Construction, Key, Match, Params};
use super::names::NameRef;
use super::reader::{Binding, Place, Reader};
use super::tags::*;
use super::trees::Tree;
use super::{Error, Result};
use crate::load::sugar::{self, unwritten};
use crate::symbols::{Literal, MatchCase, Modifiers, ScopeKind, Type, TypeForm, TypeKind};

impl<'a> Reader<'a> {
    /// Each arm is one call, which keeps small the frame that every level of a type adds to the stack.
    pub fn ty(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let place = place.deeper()?;
        let read = match tree.tag {
            UNIT_CONST..=NULL_CONST | BYTE_CONST..=STRING_CONST | CLASS_CONST => Self::constant,
            TERM_REF_PKG | TYPE_REF_PKG => Self::package_reference,
            TERM_REF_DIRECT | TYPE_REF_DIRECT | PARAM_TYPE | REC_THIS => Self::local_reference,
            TERM_REF | TERM_REF_SYMBOL | TERM_REF_IN | SELECT => Self::term_selection,
            TYPE_REF | TYPE_REF_SYMBOL | TYPE_REF_IN | SELECT_TPT => Self::type_selection,
            THIS | QUAL_THIS => Self::this,
            SUPER | SUPER_TYPE => Self::super_reference,
            IDENT | IDENT_TPT | SINGLETON_TPT | FLEXIBLE_TYPE | INLINED | BLOCK | TYPED => Self::wrapped,
            APPLIED_TYPE | APPLIED_TPT => Self::application,
            AND_TYPE | OR_TYPE => Self::connective,
            BY_NAME_TYPE | BY_NAME_TPT => Self::by_name,
            TYPE_BOUNDS | TYPE_BOUNDS_TPT => Self::wildcard,
            ANNOTATED_TYPE | ANNOTATED_TPT => Self::annotated,
            TYPE_LAMBDA_TYPE | LAMBDA_TPT => Self::lambda,
            REFINED_TYPE | REC_TYPE | REFINED_TPT => Self::refined,
            MATCH_TYPE | MATCH_TPT => Self::match_type,
            BIND => Self::pattern_variable,
            // Experimental features and macros put other terms where a path would be.
            FIRST_WITH_LENGTH.. => return Ok(sugar::unsupported()),
            _ => return Err(Error::Corrupt("something else stands where a type should be")),
        };
        read(self, place, tree)
    }

    pub fn types(&mut self, place: Place, trees: &[Tree<'a>]) -> Result<Vec<Type>> {
        let mut types = Vec::with_capacity(trees.len());
        for &tree in trees {
            types.push(self.ty(place, tree)?);
        }
        Ok(types)
    }

    /// The class at the head of a type, without reading its arguments.
    pub fn class_of(&mut self, place: Place, tree: Tree<'a>) -> Result<Option<Type>> {
        let head = tree.head()?;
        matches!(head.tag, TYPE_REF | TYPE_REF_SYMBOL | SELECT_TPT).then(|| self.ty(place, head)).transpose()
    }

    fn constant(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let value = || tree.children().integer();
        let literal = match tree.tag {
            UNIT_CONST => return Ok(Type::qualified("scala.Unit", 0)),
            NULL_CONST => return Ok(Type::qualified("scala.Null", 0)),
            CLASS_CONST => {
                return Ok(sugar::apply(Type::qualified("java.lang.Class", 0), vec![self.wrapped(place, tree)?]));
            }
            FALSE_CONST | TRUE_CONST => Literal::Boolean(tree.tag == TRUE_CONST),
            BYTE_CONST => Literal::Byte(value()? as i8),
            SHORT_CONST => Literal::Short(value()? as i16),
            CHAR_CONST => Literal::Char(tree.children().natural()? as u16),
            INT_CONST => Literal::Int(value()? as i32),
            LONG_CONST => Literal::Long(value()?),
            FLOAT_CONST => Literal::Float(value()? as u32),
            DOUBLE_CONST => Literal::Double(value()? as u64),
            _ => Literal::String(self.names.text(tree.name())?.clone()),
        };
        Ok(unwritten(TypeKind::Literal(literal)))
    }

    pub fn wrapped(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        self.ty(place, tree.first()?)
    }

    fn application(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let mut rest = tree.children();
        let head = self.ty(place, rest.tree()?)?;
        let args = self.types(place, &rest.take_while(|_| true)?)?;
        if args.is_empty() {
            return Err(Error::Corrupt("a type is applied to no arguments"));
        }
        Ok(sugar::apply(head, args))
    }

    fn connective(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let mut rest = tree.children();
        let connect = if tree.tag == AND_TYPE { TypeKind::And } else { TypeKind::Or };
        Ok(unwritten(connect(Box::new(self.ty(place, rest.tree()?)?), Box::new(self.ty(place, rest.tree()?)?))))
    }

    fn by_name(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        Ok(unwritten(TypeKind::ByName(Box::new(self.wrapped(place, tree)?))))
    }

    fn wildcard(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let mut rest = tree.children();
        let lower = rest.tree()?;
        let Some(upper) = rest.operand()? else { return self.ty(place, lower) };
        let lower = sugar::lower_bound(self.ty(place, lower)?);
        // A wildcard for an operator is given the top of its kind for a bound, which source leaves out.
        let upper = if self.is_top(place, upper)? { None } else { Some(Box::new(self.ty(place, upper)?)) };
        Ok(unwritten(TypeKind::Wildcard { lower, upper, is_variable: false }))
    }

    fn is_top(&mut self, place: Place, mut bound: Tree<'a>) -> Result<bool> {
        while bound.tag == TYPE_LAMBDA_TYPE || bound.tag == IDENT_TPT {
            bound = bound.first()?;
        }
        let may_be_top =
            matches!(bound.tag, TYPE_REF | SELECT_TPT) && self.names.text(bound.name())?.starts_with("Any");
        Ok(may_be_top && sugar::is_top(&self.ty(place, bound)?))
    }

    fn annotated(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let mut rest = tree.children();
        let underlying = self.ty(place, rest.tree()?)?;
        Ok(match self.class_of(place, Construction::read(rest.tree()?)?.class)? {
            Some(class) => sugar::annotate(underlying, class),
            None => underlying,
        })
    }

    fn lambda(&mut self, outer: Place, tree: Tree<'a>) -> Result<Type> {
        let (params, body) = Params::bound_by(tree)?;
        // The compiler expands `List` to `[A] =>> List[A]` where an operator is expected.
        if let Some(operator) = params.operator_of(body)?
            && let operator @ Type { kind: TypeKind::Name(_), .. } = self.ty(outer, operator)?
        {
            return Ok(operator);
        }
        let place = self.open(outer, ScopeKind::Binder);
        let clause = self.type_clause(place, &params, &[])?;
        Ok(unwritten(TypeKind::Lambda(clause, Box::new(self.ty(place, body)?))))
    }

    fn match_type(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let Match { scrutinee, cases, .. } = Match::read(tree)?;
        let scrutinee = Box::new(self.ty(place, scrutinee)?);
        let mut read = Vec::with_capacity(cases.len());
        for case in cases {
            read.push(self.match_case(place.deeper()?, case)?);
        }
        Ok(unwritten(TypeKind::Match(scrutinee, read)))
    }

    /// A type binds a case's variables with a lambda around it. A type tree binds each where it occurs.
    fn match_case(&mut self, outer: Place, mut case: Tree<'a>) -> Result<MatchCase> {
        let place = self.open(outer, ScopeKind::Case { refines: false });
        if case.tag == TYPE_LAMBDA_TYPE {
            let (variables, body) = Params::bound_by(case)?;
            for variable in variables.list {
                self.declare_variable(place, variable.key, variable.name)?;
            }
            case = body;
        }
        let mut rest = case.children();
        match case.tag {
            CASE_DEF | MATCH_CASE_TYPE => {}
            // The first releases write a case as an application of the class `MatchCase`.
            APPLIED_TYPE => _ = rest.written()?,
            _ => return Err(Error::Corrupt("something else stands where a case should be")),
        }
        let (pattern, body) = (self.ty(place, rest.tree()?)?, self.ty(place, rest.tree()?)?);
        Ok(MatchCase { scope: place.scope, pattern, body })
    }

    fn pattern_variable(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let table = &self.builder.table;
        let case = table.enclosing(place.scope).find(|&scope| matches!(table[scope].kind, ScopeKind::Case { .. }));
        let Some(case) = case else { return Ok(sugar::unsupported()) };
        let binding = self.declare_variable(place.within(case), Key::of(tree), tree.name())?;
        Ok(self.bound(binding))
    }

    /// As in source, a variable has no bounds of its own: they follow from where it stands in the pattern.
    fn declare_variable(&mut self, place: Place, key: Key, name: NameRef) -> Result<Binding> {
        let header = self.header(name, Modifiers::default())?;
        let binding = match sugar::is_nameless(&header.name.name) {
            true => Binding::Wildcard,
            false => Binding::Local(self.builder.add_type(place.scope, header, TypeForm::PatternVariable)),
        };
        self.bind(key, binding);
        Ok(binding)
    }
}
