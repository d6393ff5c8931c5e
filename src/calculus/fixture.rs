//! Lets a test write its kinds, types and terms as text. Checks shapes, and nothing else.

use super::written::{Expr, StatementForm};
use super::{Context, Kind, Meaning, Namespace, Normalizer, Role, Scope, Store, Term, Ty, Unreadable, Var, parse};
use crate::source::Span;

pub struct Fixture<'s, 'a> {
    pub store: &'s Store<'a>,
    pub context: Context<'a>,
    scope: Scope<'a, 'a>,
}

impl<'s, 'a> Fixture<'s, 'a> {
    /// With a binding for each `(name, kind)`.
    pub fn new(store: &'s Store<'a>, bindings: &[(&str, &str)]) -> Self {
        let mut fixture = Self { store, context: Context::default(), scope: Scope::default() };
        for (name, kind) in bindings {
            fixture.assume(name, kind);
        }
        fixture
    }

    pub fn assume(&mut self, name: &str, kind: &str) -> Var<'a> {
        let var = self.declare(name, kind, Role::Plain);
        self.context = self.store.extend(self.context, var);
        var
    }

    pub fn declare(&mut self, name: &str, kind: &str, role: Role) -> Var<'a> {
        let var = self.store.declare(self.store.name(name), self.kind(kind), role);
        self.scope.bind(Namespace::Types, var.name(), Meaning::Type(var), Span::default());
        var
    }

    pub fn kind(&mut self, text: &str) -> Kind<'a> {
        self.read(text, |it, expr| it.kind(expr))
    }

    pub fn ty(&mut self, text: &str) -> Ty<'a> {
        self.read(text, |it, expr| it.ty(expr))
    }

    pub fn term(&mut self, text: &str) -> Term<'a> {
        self.read(text, |it, expr| it.term(expr))
    }

    fn read<T>(
        &mut self,
        text: &str,
        read: impl FnOnce(&mut Normalizer<'_, 'a, 'a>, &Expr<'a>) -> Result<T, Unreadable<'a>>,
    ) -> T {
        let statements = parse(self.store.name(&format!("eval {text}")));
        let [StatementForm::Eval(expr)] = statements.iter().map(|it| &it.form).collect::<Vec<_>>()[..] else {
            panic!("does not parse: {text}");
        };
        let mut normalizer = Normalizer::new(self.store, &mut self.scope, self.context);
        read(&mut normalizer, expr).unwrap_or_else(|_| panic!("has no normal form: {text}"))
    }
}
