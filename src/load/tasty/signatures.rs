//! The signatures of values, methods and types: their clauses, bounds and results.

use super::definitions::{Definition, Match, Param, Params};
use super::modifiers::{Marks, variance};
use super::reader::{Binding, Place, Reader};
use super::tags::*;
use super::trees::Tree;
use super::{Error, Result};
use crate::load::sugar;
use crate::source::Span;
use crate::symbols::{
    Access, ClauseId, ClauseKind, Def, DefId, Flags, Header, Modifiers, ScopeKind, Table, TermForm, Type, TypeForm,
    Variance,
};

/// The right side of a type's definition, once its parameters are bound.
struct Sides<'a> {
    lower: Option<Tree<'a>>,
    upper: Option<Tree<'a>>,
    alias: Option<Tree<'a>>,
}

impl<'a> Reader<'a> {
    pub fn term_member(&mut self, outer: Place, term: &Definition<'a>) -> Result<()> {
        let mut header = self.header(term.tree.name(), self.modifiers(&term.marks))?;
        let constructs = self.class_at(outer).filter(|_| header.name.name == "<init>");
        let is_right_associative = header.name.name.ends_with(':');
        let form = match term.tree.tag {
            VAL_DEF if term.marks.has(MUTABLE) => TermForm::Var,
            VAL_DEF => TermForm::Val,
            _ if term.marks.has(STABLE) && term.clauses.is_empty() => TermForm::Val,
            _ => TermForm::Def,
        };
        if self.is_desugared(outer, &header) {
            header.modifiers.flags |= Flags::SYNTHETIC;
        }
        let mut clauses = &term.clauses[..];
        if let Some(class) = constructs {
            header.name.name = "this".into();
            clauses = self.constructor_clauses(class, clauses);
        }
        let def = self.builder.add_term(outer.scope, header, form);
        self.annotate(outer, def, &term.marks)?;
        self.complete_term(outer, def, clauses, constructs.is_none().then_some(term.info))?;
        self.builder.term(def).initializer = sugar::initializer(term.has_body);
        if term.marks.has(EXTENSION) {
            let mut clauses = std::mem::take(&mut self.builder.term(def).clauses);
            let leading = restore_extension(&self.builder.table, &mut clauses, is_right_associative);
            let term = self.builder.term(def);
            (term.form, term.clauses) = (TermForm::Extension { leading }, clauses);
        }
        Ok(())
    }

    /// The instance for a `derives` clause and the conversion that follows an implicit class have no mark of it.
    fn is_desugared(&self, place: Place, Header { name, modifiers, .. }: &Header) -> bool {
        let table = &self.builder.table;
        let previous = table[place.scope].defs.last().map(|&previous| &table[previous]);
        let is_its_class =
            |def: &Def| def.as_class().is_some() && def.name == *name && def.modifiers.has(Flags::IMPLICIT);
        match modifiers.has(Flags::GIVEN) {
            true => name.name.starts_with("derived$"),
            false => modifiers.has(Flags::IMPLICIT) && previous.is_some_and(is_its_class),
        }
    }

    pub fn complete_term(
        &mut self,
        outer: Place,
        def: DefId,
        clauses: &[Params<'a>],
        result: Option<Tree<'a>>,
    ) -> Result<()> {
        let place = if clauses.is_empty() { outer } else { self.open(outer, ScopeKind::Signature(def)) };
        for params in clauses {
            let clause = match params.are_types {
                true => self.type_clause(place, params, &[])?,
                false => self.value_clause(place, params, Flags::empty())?,
            };
            self.builder.term(def).clauses.push(clause);
        }
        self.builder.term(def).result = result.map(|result| self.ty(place, result)).transpose()?;
        Ok(())
    }

    pub fn value_clause(&mut self, place: Place, params: &Params<'a>, flags: Flags) -> Result<ClauseId> {
        let clause = self.builder.add_clause(clause_kind(params), Span::default());
        for param in &params.list {
            let mut header = self.header(param.name, param.marks.modifiers().with(flags))?;
            if self.names.is_fresh(param.name) {
                header.modifiers.flags |= Flags::SYNTHETIC;
            }
            let def = self.builder.add_value_param(place.scope, clause, header, TermForm::Param);
            self.bind(param.key, Binding::Local(def));
        }
        for (index, param) in params.list.iter().enumerate() {
            let def = self.builder.table[clause].params[index];
            self.annotate(place, def, &param.marks)?;
            self.complete_value(place, def, param)?;
        }
        Ok(clause)
    }

    pub fn complete_value(&mut self, place: Place, def: DefId, param: &Param<'a>) -> Result<()> {
        let ty = self.ty(place, param.info)?;
        let term = self.builder.term(def);
        (term.result, term.initializer) = (Some(ty), sugar::initializer(param.marks.has(HAS_DEFAULT)));
        Ok(())
    }

    /// All are declared before any bound is read, since a bound may mention a later parameter.
    /// `variances` are for parameters that are counted, and so have no modifiers of their own.
    pub fn type_clause(&mut self, place: Place, params: &Params<'a>, variances: &[Variance]) -> Result<ClauseId> {
        let clause = self.builder.add_clause(ClauseKind::Types, Span::default());
        for (index, param) in params.list.iter().enumerate() {
            let mut header = self.header(param.name, Modifiers::default())?;
            if sugar::is_nameless(&header.name.name) {
                header.name.name = "_".into();
            }
            let variance = variances.get(index).copied().unwrap_or_else(|| param.marks.variance());
            let def = self.builder.add_type_param(place.scope, clause, header, variance);
            self.bind(param.key, Binding::Local(def));
        }
        for (index, param) in params.list.iter().enumerate() {
            let def = self.builder.table[clause].params[index];
            self.annotate(place, def, &param.marks)?;
            self.complete_type(place, def, param.info)?;
        }
        Ok(clause)
    }

    pub fn type_member(&mut self, place: Place, member: &Definition<'a>) -> Result<()> {
        let (form, flags) = match member.marks.has(OPAQUE) {
            true => (TypeForm::Opaque, Flags::OPAQUE),
            false => (TypeForm::Member, Flags::empty()),
        };
        let header = self.header(member.tree.name(), self.modifiers(&member.marks).with(flags))?;
        let def = self.builder.add_type(place.scope, header, form);
        self.annotate(place, def, &member.marks)?;
        self.complete_type(place, def, member.info)
    }

    /// A type tree has its parameters around its bounds, as source does. A type has a lambda in each bound.
    pub fn complete_type(&mut self, outer: Place, def: DefId, info: Tree<'a>) -> Result<()> {
        let mut place = outer.deeper()?;
        let (mut sides, variances) = Sides::read(info)?;
        let main = if sides.alias.is_some() { &mut sides.alias } else { &mut sides.upper };
        let lambda = main.filter(|side| info.tag != TYPE_BOUNDS_TPT && is_lambda(side.tag));
        let mut clause = None;
        if let Some(lambda) = lambda {
            let (params, body) = Params::bound_by(lambda)?;
            place = self.open(place, ScopeKind::Signature(def));
            clause = Some(self.type_clause(place, &params, &variances)?);
            *main = Some(body);
            if info.tag == LAMBDA_TPT {
                (sides, _) = Sides::read(body)?;
            }
        }
        self.builder.type_def(def).params = clause;
        self.complete_sides(place, def, sides, clause.filter(|_| info.tag == TYPE_BOUNDS))
    }

    /// A lower bound that is still an operator is applied to the parameters of `lifted`.
    fn complete_sides(&mut self, place: Place, def: DefId, sides: Sides<'a>, lifted: Option<ClauseId>) -> Result<()> {
        let lower = match (sides.lower, lifted) {
            (Some(lower), Some(clause)) => Some(self.instantiate(place, lower, clause)?),
            (lower, _) => lower.map(|lower| self.ty(place, lower)).transpose()?,
        };
        self.builder.type_def(def).lower = lower.and_then(sugar::lower_bound);
        let match_bound = sides.alias.map(match_bound).transpose()?.flatten();
        if let Some(upper) = sides.upper.or(match_bound) {
            self.builder.type_def(def).upper = sugar::upper_bound(self.ty(place, upper)?);
        }
        if let Some(alias) = sides.alias {
            self.builder.type_def(def).alias = Some(Box::new(self.ty(place, alias)?));
        }
        Ok(())
    }

    fn instantiate(&mut self, place: Place, operator: Tree<'a>, clause: ClauseId) -> Result<Type> {
        let own = self.builder.table[clause].params.clone();
        if !is_lambda(operator.tag) {
            let operator = self.ty(place, operator)?;
            let args = own.into_iter().map(|param| self.bound(Binding::Local(param)));
            return Ok(if sugar::is_nothing(&operator) { operator } else { sugar::apply(operator, args.collect()) });
        }
        let (params, body) = Params::bound_by(operator)?;
        if params.list.len() != own.len() {
            return Err(Error::Corrupt("the bounds of a type differ in their parameters"));
        }
        params.list.iter().zip(own).for_each(|(param, own)| self.bind(param.key, Binding::Local(own)));
        self.ty(place, body)
    }

    /// Those of a member, without two marks that the compiler adds: `[this]` wherever it would be true of a private
    /// member, and `static` on enum cases.
    pub fn modifiers(&self, marks: &Marks) -> Modifiers {
        let Modifiers { access, mut flags } = marks.modifiers();
        flags.set(Flags::STATIC, self.builder.table.is_java && marks.has(STATIC));
        Modifiers { access: if access == Access::ObjectPrivate { Access::Private } else { access }, flags }
    }

    pub fn annotate(&mut self, place: Place, def: DefId, marks: &Marks<'a>) -> Result<()> {
        for &annotation in &marks.annotations {
            let class = self.class_of(place, annotation)?.filter(sugar::is_unchecked_variance);
            self.builder.def(def).annotations.extend(class);
        }
        Ok(())
    }
}

impl<'a> Sides<'a> {
    /// With the variances that follow the bounds of an operator.
    fn read(info: Tree<'a>) -> Result<(Self, Vec<Variance>)> {
        let alias = |alias| Self { lower: None, upper: None, alias: Some(alias) };
        if !matches!(info.tag, TYPE_BOUNDS | TYPE_BOUNDS_TPT) {
            return Ok((alias(info), vec![]));
        }
        let mut rest = info.children();
        let first = rest.tree()?;
        let sides = match rest.operand()? {
            None if info.tag == TYPE_BOUNDS => alias(first),
            upper => Self { lower: Some(first), upper: upper.or(Some(first)), alias: rest.operand()? },
        };
        Ok((sides, rest.take_while(|_| true)?.into_iter().map(|mark| variance(mark.tag)).collect()))
    }
}

pub fn clause_kind(params: &Params) -> ClauseKind {
    if params.are_implicit { ClauseKind::Implicits } else { ClauseKind::Values }
}

fn match_bound(alias: Tree) -> Result<Option<Tree>> {
    if matches!(alias.tag, MATCH_TYPE | MATCH_TPT) { Ok(Match::read(alias)?.bound) } else { Ok(None) }
}

/// Puts an extension method's clauses in the order of its source, and counts those of the `extension`.
///
/// The file does not say whose a `using` clause is that directly follows the receiver. It is taken for the
/// extension's, as the compiler's printer does, and a call means the same either way.
fn restore_extension(table: &Table, clauses: &mut [ClauseId], is_right_associative: bool) -> u8 {
    use ClauseKind::{Implicits, Types, Values};
    let kinds: Vec<_> = clauses.iter().map(|&clause| table[clause].kind).collect();
    let past = |from: usize, kind| from + kinds.iter().skip(from).take_while(|&&next| next == kind).count();
    let start = past(usize::from(kinds.first() == Some(&Types)), Implicits);
    // `extension (receiver)(using u) def +:[E](operand)` is compiled as `[E](operand)(receiver)(using u)`.
    let operand = past(start, Types);
    let is_swapped = is_right_associative && kinds[operand..].starts_with(&[Values, Values]);
    let receiver = operand + usize::from(is_swapped);
    let mut end = past(receiver + 1, Implicits).min(kinds.len());
    if is_swapped {
        clauses[start..end].rotate_left(receiver - start);
        end -= receiver - start;
    }
    u8::try_from(end).unwrap_or(u8::MAX)
}
