//! The paper's `nf`, from kinds, types and terms as they are written. Decides no subtyping.
//!
//! Reduction can discard the very part that makes a type ill-kinded, as in `(λX : ⊥..Dog. ⊤) Animal`.
//! So shapes are checked here, before anything is substituted, and each written application leaves
//! the premise of K-App behind as an [`Obligation`]. A written type has a kind just if its obligations
//! hold and its normal form has that kind.

use super::written::{Binder, Expr, Form, Param};
use super::{
    Context, Goal, Hint, Index, Judgment, Kind, KindForm, Meaning, Namespace, Role, Scope, Store, Term, TermForm, Ty,
    TyForm, Var,
};
use crate::source::Span;

/// How many nodes one statement may have, with each of `X, Y : K` counting `K` for itself.
const MAX_NODES: u32 = 1_000_000;

/// Reads the parts of one statement.
pub struct Normalizer<'n, 't, 'a> {
    store: &'n Store<'a>,
    scope: &'n mut Scope<'t, 'a>,
    context: Context<'a>,
    /// The type variables that the term in hand binds
    type_params: Vec<Var<'a>>,
    term_params: u32,
    nodes: u32,
    /// Those of the parts before those of the whole
    pub obligations: Vec<Obligation<'a>>,
    /// Whether the obligations may say more than that the normal forms are well-kinded
    pub has_reduced: bool,
    /// Each redex, as its operator and its argument, and what it became
    pub contractions: Vec<[Ty<'a>; 3]>,
}

/// An argument must fit its parameter.
pub struct Obligation<'a> {
    pub goal: Goal<'a>,
    pub arg: Span,
    /// The operator, or the kind that an interval is taken at
    pub wanted_by: Span,
    pub head: Option<Var<'a>>,
}

pub struct Unreadable<'a> {
    pub span: Span,
    pub fault: Fault<'a>,
}

pub enum Fault<'a> {
    Unbound(Namespace),
    /// The name's binding, which stands here, is in error.
    Broken(Span),
    Expected(Sort),
    /// A term's parameter has bounds, or lacks a type.
    Unannotated,
    /// It is applied, and is no operator.
    NotOperator,
    /// A type of the first kind stands where one of the second, of another shape, is needed.
    Shape(Kind<'a>, Kind<'a>),
    TooLarge,
}

#[derive(Clone, Copy)]
pub enum Sort {
    Kind,
    Type,
    Term,
}

type Read<'a, T> = Result<T, Unreadable<'a>>;

impl<'n, 't, 'a> Normalizer<'n, 't, 'a> {
    /// After an error, the scope may hold parameters, and must be cut back.
    pub fn new(store: &'n Store<'a>, scope: &'n mut Scope<'t, 'a>, context: Context<'a>) -> Self {
        let (type_params, obligations, contractions) = Default::default();
        Self {
            store,
            scope,
            context,
            type_params,
            term_params: 0,
            nodes: 0,
            obligations,
            has_reduced: false,
            contractions,
        }
    }

    pub fn kind(&mut self, expr: &Expr<'t>) -> Read<'a, Kind<'a>> {
        let store = self.visit(expr)?;
        Ok(match &*expr.form {
            Form::Star => store.star(),
            Form::Empty => store.interval(store.top(), store.bottom()),
            Form::Interval(lower, None, upper) => store.interval(self.proper(lower)?, self.proper(upper)?),
            Form::Interval(lower, Some(at), upper) => {
                let kind = self.index(at)?;
                let (lower, upper) = (self.bound(lower, kind, at.span)?, self.bound(upper, kind, at.span)?);
                store.interval_at(lower, upper, kind)
            }
            Form::Bracket(head, at) if matches!(*head.form, Form::Star) => self.index(at)?,
            Form::Arrow(domain, codomain) => store.arrow_kind(Hint("X"), self.kind(domain)?, self.kind(codomain)?),
            Form::Bind(Binder::Arrow, param, codomain) => {
                let (var, codomain) = self.under(param, |this, _| this.kind(codomain))?;
                store.kind_over(&[var], codomain)
            }
            _ => return fault(expr, Fault::Expected(Sort::Kind)),
        })
    }

    pub fn ty(&mut self, expr: &Expr<'t>) -> Read<'a, Ty<'a>> {
        let store = self.visit(expr)?;
        Ok(match &*expr.form {
            Form::Name(name) => store.expand(self.type_var(name, expr.span)?),
            Form::Top => store.top(),
            Form::Bottom => store.bottom(),
            Form::Bracket(head, at) if matches!(*head.form, Form::Top) && at.is_kind() => store.top_at(self.index(at)?),
            Form::Bracket(head, at) if matches!(*head.form, Form::Bottom) && at.is_kind() => {
                store.bottom_at(self.index(at)?)
            }
            Form::Arrow(domain, codomain) => store.arrow(self.proper(domain)?, self.proper(codomain)?),
            Form::Bind(Binder::Forall, param, body) => {
                let (var, body) = self.under(param, |this, _| this.proper(body))?;
                store.forall_over(&[var], body)
            }
            Form::Bind(Binder::Lambda, param, body) => {
                let (var, body) = self.under(param, |this, _| this.ty(body))?;
                store.lambda_over(&[var], body)
            }
            Form::Apply(..) | Form::Bracket(..) if !expr.is_kind() => self.application(expr)?,
            _ => return fault(expr, Fault::Expected(Sort::Type)),
        })
    }

    pub fn proper(&mut self, expr: &Expr<'t>) -> Read<'a, Ty<'a>> {
        self.shaped(expr, self.store.star())
    }

    /// A type that has the shape of a kind.
    pub fn shaped(&mut self, expr: &Expr<'t>, kind: Kind<'a>) -> Read<'a, Ty<'a>> {
        let ty = self.ty(expr)?;
        let found = self.store.widest(self.store.singleton(ty));
        match () {
            () if self.store.has_overflowed() => fault(expr, Fault::TooLarge),
            () if found.has_shape_of(kind) => Ok(ty),
            () => fault(expr, Fault::Shape(found, kind)),
        }
    }

    /// Two types, and the kind at which they are compared. If none is written, it is `*`, or for two
    /// operators the widest kind with the domains of the second.
    pub fn pair(
        &mut self,
        left: &Expr<'t>,
        right: &Expr<'t>,
        kind: Option<&Expr<'t>>,
    ) -> Read<'a, (Ty<'a>, Ty<'a>, Kind<'a>)> {
        let (kind, right) = match kind {
            Some(kind) => self.kind(kind).and_then(|kind| Ok((kind, self.shaped(right, kind)?)))?,
            None => self.ty(right).map(|right| (self.store.widest(self.store.singleton(right)), right))?,
        };
        Ok((self.shaped(left, kind)?, right, kind))
    }

    pub fn term(&mut self, expr: &Expr<'t>) -> Read<'a, Term<'a>> {
        let store = self.visit(expr)?;
        Ok(store.term(match &*expr.form {
            Form::Name(name) => match self.meaning(Namespace::Terms, name, expr.span)? {
                Meaning::Parameter(within) => TermForm::Bound(Index(self.term_params - 1 - within)),
                Meaning::Term(var) => TermForm::Free(var),
                Meaning::Type(_) | Meaning::Broken => return fault(expr, Fault::Expected(Sort::Term)),
            },
            Form::Bind(Binder::Lambda, Param { name, annotation }, body) => {
                let Some(domain) = annotation.classifier.as_ref().filter(|_| annotation.parts().count() == 1) else {
                    return Err(Unreadable { span: name.span, fault: Fault::Unannotated });
                };
                let (domain, mark) = (self.proper(domain)?, self.scope.mark());
                self.scope.bind(Namespace::Terms, name.text, Meaning::Parameter(self.term_params), name.span);
                self.term_params += 1;
                let body = self.term(body)?;
                self.term_params -= 1;
                self.scope.cut_back(mark);
                TermForm::Lambda(Hint(store.name(name.text)), store.close(domain, &self.type_params), body)
            }
            Form::Bind(Binder::TypeLambda, param, body) => {
                let (var, body) = self.under(param, |this, var| {
                    this.type_params.push(var);
                    this.term(body)
                })?;
                self.type_params.pop();
                TermForm::TypeLambda(Hint(var.name()), store.close_kind(var.kind(), &self.type_params), body)
            }
            Form::Apply(function, arg) if !self.is_type(arg) => TermForm::Apply(self.term(function)?, self.term(arg)?),
            Form::Apply(function, arg) | Form::Bracket(function, arg) => {
                TermForm::TypeApply(self.term(function)?, store.close(self.ty(arg)?, &self.type_params))
            }
            _ => return fault(expr, Fault::Expected(Sort::Term)),
        }))
    }

    /// The kind of `X >: L <: U : K`, which is `L .._K U`. Without `K`, the bounds give the domains.
    pub fn param_kind(&mut self, Param { name, annotation }: &Param<'t>) -> Read<'a, Kind<'a>> {
        let store = self.store;
        let Some(some_bound) = annotation.upper.as_ref().or(annotation.lower.as_ref()) else {
            return annotation.classifier.as_ref().map_or(Ok(store.star()), |kind| self.kind(kind));
        };
        let (kind, mut known) = match &annotation.classifier {
            Some(kind) => (self.index(kind)?, None),
            None => self.ty(some_bound).map(|bound| (store.widest(store.singleton(bound)), Some(bound)))?,
        };
        // A bound is applied to η-expanded parameters, which rewrites the domains of the operators inside it.
        self.has_reduced |= !kind.is_star();
        let mut read = |bound: &Option<Expr<'t>>, extremum| match bound {
            Some(bound) => known.take().map_or_else(|| self.bound(bound, kind, name.span), Ok),
            None => Ok(extremum),
        };
        let upper = read(&annotation.upper, store.top_at(kind))?;
        Ok(store.interval_at(read(&annotation.lower, store.bottom_at(kind))?, upper, kind))
    }

    pub fn type_var(&self, name: &'t str, span: Span) -> Read<'a, Var<'a>> {
        match self.meaning(Namespace::Types, name, span)? {
            Meaning::Type(var) => Ok(var),
            _ => Err(Unreadable { span, fault: Fault::Expected(Sort::Type) }),
        }
    }

    /// The arguments of a variable keep the domains that they were written with. The paper's `nf`
    /// gives them those of the parameter, which makes a type that is equal, and harder to read.
    fn application(&mut self, expr: &Expr<'t>) -> Read<'a, Ty<'a>> {
        let (store, mut head, mut args) = (self.store, expr, Vec::new());
        while let Form::Apply(operator, arg) | Form::Bracket(operator, arg) = &*head.form {
            if matches!((&*head.form, &*operator.form), (Form::Bracket(..), Form::Top | Form::Bottom)) && arg.is_kind()
            {
                break;
            }
            args.push((operator, arg));
            head = operator;
        }
        args.reverse();

        if let Form::Name(name) = *head.form {
            let var = self.type_var(name, head.span)?;
            let (mut kind, mut spine) = (var.kind(), Vec::new());
            for (operator, arg) in args {
                let KindForm::Arrow(_, domain, codomain) = kind.form() else {
                    return fault(operator, Fault::NotOperator);
                };
                let arg = self.argument(arg, domain, operator.span, Some(var))?;
                kind = store.instantiate_kind(codomain, domain, arg);
                spine.push(arg);
            }
            return Ok(store.expand_applied(var, &spine));
        }
        self.has_reduced = true;
        args.into_iter().try_fold(self.ty(head)?, |ty, (operator, arg)| {
            let TyForm::Lambda(_, domain, _) = ty.form() else { return fault(operator, Fault::NotOperator) };
            let arg = self.argument(arg, domain, operator.span, None)?;
            let contractum = store.apply(ty, arg);
            self.contractions.push([ty, arg, contractum]);
            Ok(contractum)
        })
    }

    fn argument(&mut self, arg: &Expr<'t>, kind: Kind<'a>, wanted_by: Span, head: Option<Var<'a>>) -> Read<'a, Ty<'a>> {
        let ty = self.shaped(arg, kind)?;
        let goal = Goal { context: self.context, judgment: Judgment::Checks(ty, kind) };
        self.obligations.push(Obligation { goal, arg: arg.span, wanted_by, head });
        Ok(ty)
    }

    /// A bound of a higher-order interval, which is applied to all that the kind's domains allow.
    fn bound(&mut self, bound: &Expr<'t>, kind: Kind<'a>, wanted_by: Span) -> Read<'a, Ty<'a>> {
        self.has_reduced |= !kind.is_star();
        self.argument(bound, kind, wanted_by, None)
    }

    /// `*_K`, for the `K` of an encoding. Only its domains matter.
    fn index(&mut self, kind: &Expr<'t>) -> Read<'a, Kind<'a>> {
        self.has_reduced = true;
        Ok(self.store.widest(self.kind(kind)?))
    }

    fn under<T>(
        &mut self,
        param: &Param<'t>,
        inside: impl FnOnce(&mut Self, Var<'a>) -> Read<'a, T>,
    ) -> Read<'a, (Var<'a>, T)> {
        let (store, name, outer, mark) = (self.store, param.name, self.context, self.scope.mark());
        let var = store.declare(store.name(name.text), self.param_kind(param)?, Role::Plain);
        self.scope.bind(Namespace::Types, name.text, Meaning::Type(var), name.span);
        self.context = store.extend(outer, var);
        let result = inside(self, var)?;
        self.context = outer;
        self.scope.cut_back(mark);
        Ok((var, result))
    }

    fn meaning(&self, namespace: Namespace, name: &'t str, span: Span) -> Read<'a, Meaning<'a>> {
        let other = if namespace == Namespace::Types { Namespace::Terms } else { Namespace::Types };
        match self.scope.find(namespace, name).or_else(|| self.scope.find(other, name)) {
            None => Err(Unreadable { span, fault: Fault::Unbound(namespace) }),
            Some((Meaning::Broken, binding)) => Err(Unreadable { span, fault: Fault::Broken(binding) }),
            Some((meaning, _)) => Ok(meaning),
        }
    }

    /// Whether a term's argument is a type, written without brackets as in the paper.
    fn is_type(&self, arg: &Expr<'t>) -> bool {
        match &*arg.form {
            Form::Name(name) => {
                self.scope.find(Namespace::Terms, name).is_none() && self.scope.find(Namespace::Types, name).is_some()
            }
            Form::Top | Form::Bottom | Form::Arrow(..) | Form::Bind(Binder::Forall, ..) => true,
            Form::Bind(Binder::Lambda, param, _) => param.annotation.classifier.as_ref().is_some_and(Expr::is_kind),
            Form::Apply(head, _) | Form::Bracket(head, _) => self.is_type(head),
            _ => false,
        }
    }

    fn visit(&mut self, expr: &Expr<'t>) -> Read<'a, &'n Store<'a>> {
        self.nodes += 1;
        if self.nodes > MAX_NODES || self.store.has_overflowed() {
            fault(expr, Fault::TooLarge)
        } else {
            Ok(self.store)
        }
    }
}

fn fault<'a, T>(expr: &Expr<'_>, fault: Fault<'a>) -> Read<'a, T> {
    Err(Unreadable { span: expr.span, fault })
}
