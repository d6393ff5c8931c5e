//! Statements, and the types of the definitions that have none written.

use super::{At, Expected, Part, Place, Typer};
use crate::calculus::Ty;
use crate::encode::{Denotation, Origin};
use crate::symbols::{Flags, Namespace, Statement, Symbol, TermForm, Type};

impl<'a> Typer<'_, '_, 'a> {
    pub(super) fn statements(&mut self, statements: &'a [Statement]) {
        for statement in statements {
            self.apart(|this| match *statement {
                Statement::Expr(expr) => _ = this.check(expr, Expected::Anything),
                Statement::Definition(def) => this.definition(this.unit.symbol(def)),
                Statement::Destructuring { ref pattern, ref ty, right } => {
                    let scrutinee = match ty {
                        Some(ty) => this.ascription(right, ty),
                        None => this.check(right, Expected::Settled),
                    };
                    this.pattern(this.expr(right).scope, pattern, scrutinee);
                }
            });
        }
    }

    /// Checks the right side of a definition of this file, the first time that it is reached or used.
    pub(super) fn definition(&mut self, symbol: Symbol<'a>) {
        let Some(term) = symbol.as_term().filter(|_| std::ptr::eq(symbol.unit, self.unit)) else { return };
        let Some(body) = term.body.filter(|_| self.begun.insert(symbol)) else { return };
        let inherited = if term.result.is_none() { self.inherited_type(symbol) } else { None };
        let expected = match (&term.result, inherited) {
            _ if symbol.is(Flags::MACRO) || symbol.name() == "this" => Expected::Unseen,
            (Some(written), _) if self.depends_on_its_call(symbol, written) => Expected::Unseen,
            (Some(written), _) => {
                let required = self.oracle.encoder().proper(&self.env, written);
                self.expecting(required, Place::Definition(symbol), Part::Whole)
            }
            (None, Some((overridden, required))) => self.expecting(required, Place::Inherited(overridden), Part::Whole),
            (None, None) => Expected::Settled,
        };
        let (is_method, outer) = (matches!(term.form, TermForm::Def | TermForm::Extension { .. }), self.returns.len());
        self.returns.extend(is_method.then_some(expected));
        let found = self.apart(|this| this.check(body, expected));
        self.returns.truncate(outer);
        if term.result.is_some() || symbol.name() == "this" {
            return;
        }
        let is_constant = (symbol.is(Flags::FINAL) || symbol.is(Flags::INLINE)) && term.form == TermForm::Val;
        let ty = match inherited {
            // Scala 3 gives it the inherited type, and Scala 2 that of its right side.
            Some((_, required)) => self.guess(required),
            None if is_constant && matches!(self.encoder().origin_of_head(found), Some(Origin::Literal)) => found,
            None => self.widen(found),
        };
        self.assign(symbol, ty);
    }

    /// Gives a definition with no written type its type. The holes in it are open no more.
    pub(super) fn assign(&mut self, symbol: Symbol<'a>, ty: Ty<'a>) {
        if !self.is_unknown(ty) {
            ty.free_vars().iter().for_each(|var| _ = self.holes.remove(var));
            let suspicion = self.suspicion(At { span: symbol.def().name.span, scope: symbol.def().owner });
            let ty = self.doubted(ty, suspicion.as_ref());
            self.encoder().assign_type(symbol, ty);
        }
    }

    /// A default argument is checked against the type parameters of its method only where it is used.
    fn depends_on_its_call(&self, param: Symbol<'a>, written: &'a Type) -> bool {
        let (table, Some(binder)) = (&self.unit.table, param.binder()) else { return false };
        let clauses = || binder.clause().into_iter().chain(binder.clauses().map(|(clause, _)| clause));
        let is_open = |name: &str| clauses().flat_map(|it| &table[it].params).any(|&it| table[it].name.name == name);
        table.mentions(written, &mut { is_open })
    }

    /// The member that one overrides or may override, and the type that it has from there.
    fn inherited_type(&mut self, member: Symbol<'a>) -> Option<(Symbol<'a>, Ty<'a>)> {
        let class = member.owner().filter(|_| member.is_inherited() && member.name() != "this")?;
        let this = self.oracle.encoder().this(&self.env, class);
        let mut namesakes = match self.encoder().select(this, member.name(), Namespace::Terms) {
            Denotation::Members(found) => found.symbols.to_vec(),
            _ => Vec::new(),
        };
        namesakes.extend(self.universal_members(member.name(), true));
        namesakes.retain(|&it| it.owner() != Some(class) && it.as_term().is_some());
        namesakes.retain(|&it| self.have_one_signature(this, member, it) != Some(false));
        let overridden = self.encoder().resolver.standing(&namesakes);
        let &[only] = &overridden[..] else {
            let may_override = !overridden.is_empty() || member.is(Flags::OVERRIDE);
            let is_open = self.encoder().resolver.linearization(class).open;
            return (may_override || is_open).then(|| (member, self.gap()));
        };
        let is_direct = only.owner().is_some_and(|base| self.encoder().resolver.derives_from(class, base));
        let is_sure = is_direct && self.have_one_signature(this, member, only) == Some(true);
        let required = self.encoder().result_as_overridden(this, member, only).unwrap_or_else(|| self.gap());
        Some((only, self.guess_unless(is_sure, required)))
    }
}
