//! Which argument of a call goes to which parameter. Looks at no type.

use super::callee::{Callee, Form, has_default};
use crate::calculus::Ty;
use crate::source::Span;
use crate::symbols::{Clause, ClauseId, ClauseKind, ExprId, Flags, List, Operand, Symbol, Type, TypeKind};

/// Type arguments, and the span of the call up to them
pub type Written<'a> = (&'a [Type], Span);

#[derive(Default)]
pub struct Alignment<'a> {
    /// Each clause of types, with its arguments if they are written
    pub types: Vec<(ClauseId, Option<Written<'a>>)>,
    /// In the order of the call
    pub passed: Vec<(Symbol<'a>, Argument<'a>)>,
    /// The parameters that get a default
    pub defaults: Vec<Symbol<'a>>,
    /// Those that get an implicit
    pub implicits: Vec<Symbol<'a>>,
    /// The clauses of values for which there is no list. A method that lacks some is made a function.
    pub lacking: Vec<&'a Clause>,
    /// The compiler has supplied a `()`.
    pub is_auto_applied: bool,
    /// The lists that are given to the result
    pub leftover: &'a [List],
}

#[derive(Clone, Copy)]
pub enum Argument<'a> {
    Expr(ExprId),
    /// `xs*`
    Splat(ExprId),
    /// A receiver, or a parameter of the function that a method is made
    Typed(Ty<'a>),
}

/// Why the lists do not suit the clauses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Misalignment {
    Certain,
    /// Several arguments, or none, may be made the one that this parameter takes.
    Tupled,
    /// The compiler has a rule that is not followed here.
    Possible,
}

impl<'a> Alignment<'a> {
    pub fn of(callee: &Callee<'a>, mut lists: &'a [List]) -> Result<Self, Misalignment> {
        let (symbol, mut aligned) = (callee.symbol, Self::default());
        let clauses: Vec<_> = callee.clauses().map(|id| (id, &symbol.unit.table[id])).collect();
        let mut receiver = if let Form::Extension(receiver) = callee.form { Some(receiver) } else { None };
        let is_constructor = matches!(callee.form, Form::Constructor { .. });
        let has_values = |from: usize| clauses[from..].iter().any(|(_, it)| it.kind == ClauseKind::Values);
        // Every constructor takes a list of values, if only an empty one.
        let mut lacks_a_clause = is_constructor && !has_values(0);
        for (place, &(id, clause)) in clauses.iter().enumerate() {
            if clause.kind == ClauseKind::Implicits
                && std::mem::take(&mut lacks_a_clause)
                && lists.first().is_some_and(is_empty)
            {
                lists = &lists[1..];
            }
            let params = || clause.params.iter().map(|&param| symbol.sibling(param));
            let next = lists.first().filter(|_| receiver.is_none());
            match (clause.kind, next) {
                (ClauseKind::Types, Some(List::Types { args, span })) => aligned.types.push((id, Some((args, *span)))),
                (ClauseKind::Types, _) => {
                    aligned.types.push((id, None));
                    continue;
                }
                (ClauseKind::Values, None) => {
                    match (receiver.take(), params().next()) {
                        (Some(receiver), Some(param)) => aligned.passed.push((param, Argument::Typed(receiver))),
                        (_, None) if aligned.lacking.is_empty() => aligned.is_auto_applied = true,
                        _ => aligned.lacking.push(clause),
                    }
                    continue;
                }
                (ClauseKind::Values, Some(List::Values { args, is_using: false, as_tuple })) => {
                    aligned.pass(callee, &params().collect::<Vec<_>>(), args, *as_tuple)?;
                }
                (ClauseKind::Values, Some(List::Types { .. })) => return Err(Misalignment::Certain),
                (ClauseKind::Values, Some(List::Values { .. })) => return Err(Misalignment::Possible),
                (ClauseKind::Implicits, Some(List::Values { args, is_using, .. }))
                    if *is_using
                        || !args.is_empty() && !has_values(place) && !params().any(|it| it.is(Flags::GIVEN)) =>
                {
                    // The evidence for context bounds would come first.
                    if has_context_bounds(callee) || args.len() != clause.params.len() {
                        return Err(Misalignment::Possible);
                    }
                    aligned.pass(callee, &params().collect::<Vec<_>>(), args, None)?;
                }
                (ClauseKind::Implicits, _) => {
                    aligned.implicits.extend(params());
                    continue;
                }
            }
            lists = &lists[1..];
        }
        if lacks_a_clause {
            match lists.split_first() {
                Some((first, rest)) if is_empty(first) => lists = rest,
                Some(_) if has_context_bounds(callee) || symbol.is_java() => return Err(Misalignment::Possible),
                Some(_) => return Err(Misalignment::Certain),
                None => {}
            }
        }
        let may_be_evidence = |list: &List| match list {
            List::Values { is_using, .. } => *is_using || has_context_bounds(callee),
            List::Types { .. } => false,
        };
        if receiver.is_some() || lists.first().is_some_and(may_be_evidence) {
            return Err(Misalignment::Possible);
        }
        Ok(Self { leftover: lists, ..aligned })
    }

    fn pass(
        &mut self,
        callee: &Callee<'a>,
        params: &[Symbol<'a>],
        args: &[Operand],
        as_tuple: Option<ExprId>,
    ) -> Result<(), Misalignment> {
        let repeated = params.last().copied().filter(|&last| is_repeated(last));
        if let (&[only], None, true) = (params, repeated, args.len() != 1)
            && !(args.is_empty() && (has_default(only) || callee.inherits_defaults))
        {
            self.passed.push((only, Argument::Expr(as_tuple.ok_or(Misalignment::Tupled)?)));
            return Ok(());
        }
        let mut is_given = vec![false; params.len()];
        for (position, arg) in args.iter().enumerate() {
            let place = match &arg.name {
                // It may be a name that is deprecated, or in Scala 2 an assignment.
                Some(name) => params.iter().position(|it| it.name() == name).ok_or(Misalignment::Possible)?,
                None if repeated.is_some() => position.min(params.len() - 1),
                None => position,
            };
            let param = *params.get(place).ok_or(Misalignment::Certain)?;
            if std::mem::replace(&mut is_given[place], true) && Some(param) != repeated {
                return Err(Misalignment::Possible);
            }
            self.passed.push(match arg.is_splat {
                true if Some(param) != repeated => return Err(Misalignment::Certain),
                true => (param, Argument::Splat(arg.value)),
                false => (param, Argument::Expr(arg.value)),
            });
        }
        for (&param, _) in params.iter().zip(is_given).filter(|&(&it, is_given)| !is_given && Some(it) != repeated) {
            if !has_default(param) && !callee.inherits_defaults {
                return Err(Misalignment::Certain);
            }
            self.defaults.push(param);
        }
        Ok(())
    }
}

pub fn is_empty(list: &List) -> bool {
    matches!(list, List::Values { args, is_using: false, .. } if args.is_empty())
}

pub fn is_repeated(param: Symbol<'_>) -> bool {
    let written = param.as_term().and_then(|term| term.result.as_ref());
    written.is_some_and(|ty| matches!(by_value(ty).kind, TypeKind::Repeated(_)))
}

/// The type of one argument, where a parameter is declared with this one.
pub fn of_one_argument(written: &Type) -> &Type {
    if let TypeKind::Repeated(element) = &by_value(written).kind { element } else { by_value(written) }
}

fn by_value(written: &Type) -> &Type {
    if let TypeKind::ByName(inner) = &written.kind { inner } else { written }
}

fn has_context_bounds(callee: &Callee<'_>) -> bool {
    let table = &callee.symbol.unit.table;
    let of_class = if let Form::Constructor { class, .. } = callee.form { class.clause() } else { None };
    let mut params = callee.clauses().chain(of_class).flat_map(|clause| &table[clause].params);
    params.any(|&param| table[param].as_type().is_some_and(|def| !def.context_bounds.is_empty()))
}

impl Argument<'_> {
    pub fn expr(self) -> Option<ExprId> {
        if let Self::Expr(expr) | Self::Splat(expr) = self { Some(expr) } else { None }
    }
}
