//! A callee's signature, as its call sees it.

use std::rc::Rc;

use super::Typer;
use super::callee::{Callee, Form};
use crate::calculus::Ty;
use crate::encode::{Denotation, Env, Value, depends_on};
use crate::symbols::{Flags, Initializer, ScopeId, Symbol, TermForm, Type, TypeKind};

impl<'a> Typer<'_, '_, 'a> {
    /// The point of view from which a callee's signature is read, before it has any argument.
    pub(super) fn view_of(&mut self, callee: &Callee<'a>) -> Env<'a> {
        let (symbol, prefix) = (callee.symbol, callee.prefix);
        let mut env = match callee.form {
            Form::Constructor { class, instance } => {
                let env = match instance {
                    Some(instance) => self.encoder().instance_env(instance, class).at(class),
                    None => self.encoder().seen_from(prefix, class),
                };
                env.with_this(class, self.gap())
            }
            Form::Member | Form::Extension(_) => self.seen_from(prefix, symbol),
        };
        for param in symbol.value_params().filter(|&param| self.is_depended_on(symbol, param)).collect::<Vec<_>>() {
            env = env.with(param, Value::proper(self.gap()));
        }
        env
    }

    /// A member as a prefix has it. Of several instances of its class, one may be below the others, as
    /// `IterableOps[A, Seq, Seq[A]]` is for a `Seq[A]`.
    fn seen_from(&mut self, prefix: Option<Ty<'a>>, member: Symbol<'a>) -> Env<'a> {
        let generic = prefix.zip(member.owner().filter(|owner| owner.clause().is_some()));
        let instances = generic.map(|(prefix, owner)| self.encoder().instances_of(prefix, owner)).unwrap_or_default();
        if let [first, others @ ..] = &instances[..]
            && !others.is_empty()
            && others.iter().all(|&other| self.oracle.is_below(ScopeId::ROOT, *first, other).holds())
        {
            return self.encoder().views(prefix, member).swap_remove(0);
        }
        self.encoder().seen_from(prefix, member)
    }

    /// Whether a type of the signature, written or inferred, may mention a parameter.
    pub(super) fn is_depended_on(&self, callee: Symbol<'a>, param: Symbol<'a>) -> bool {
        depends_on(callee, param)
            || callee.unit.table.signature_mentions(callee.id, &mut |name| name == param.name())
            || callee.as_term().is_some_and(|term| term.result.is_none() && callee.name() != "this")
    }

    /// The type of a call, or of a value. It is a gap if it is neither written nor inferred in this file.
    pub(super) fn result_of(&mut self, callee: &Callee<'a>, env: &Env<'a>) -> Ty<'a> {
        let symbol = callee.symbol;
        let ty = match (callee.form, symbol.as_term()) {
            (Form::Constructor { instance: Some(instance), .. }, _) => instance,
            (Form::Constructor { class, .. }, _) => self.encoder().own_type(env, class),
            (_, None) => self.value_of(callee),
            (_, Some(term)) => {
                let is_typed = term.result.is_some() || self.encoder().has_inferred_type(symbol);
                let is_value = term.clauses.is_empty() && term.form != TermForm::Def;
                match (&term.result, &term.initializer) {
                    _ if is_typed && is_value => self.value_of(callee),
                    (Some(Type { kind: TypeKind::ByName(inner), .. }), _) => self.encoder().proper(env, inner),
                    _ if is_typed => self.encoder().written_type(env, symbol),
                    // It may have its type from a member that it overrides.
                    (None, Some(Initializer::New(_) | Initializer::Name(_))) if is_value && term.body.is_none() => {
                        let ty = self.value_of(callee);
                        self.guess(ty)
                    }
                    _ => return self.gap(),
                }
            }
        };
        // These may have a type that is narrower than their declaration says.
        let is_computed = symbol.is(Flags::MACRO)
            || symbol.is(Flags::TRANSPARENT) && symbol.as_term().is_some()
            || symbol.name() == "getClass"
            || is_signature_polymorphic(symbol)
            || symbol.binder().is_some() && self.mentions_into(ty)
            || symbol.value_params().any(|param| param.is(Flags::TRACKED));
        let ty = self.guess_unless(!is_computed, ty);
        self.doubted(ty, callee.doubt.as_ref())
    }

    /// Inside its method, a parameter has its type without `into`.
    fn mentions_into(&mut self, ty: Ty<'a>) -> bool {
        let declared = self.underlying(ty);
        let is_into = |it: Symbol<'a>| it.name() == "into" && it.package() == "scala";
        declared.free_vars().into_iter().any(|var| self.encoder().symbol_of(var).is_some_and(is_into))
    }

    fn value_of(&mut self, &Callee { symbol, prefix, .. }: &Callee<'a>) -> Ty<'a> {
        let found = Denotation::members(prefix, symbol.name(), Rc::new([symbol]));
        self.oracle.encoder().as_prefix(&self.env, found).unwrap_or_else(|_| self.gap())
    }
}

/// Java gives these methods the types that their call has.
fn is_signature_polymorphic(method: Symbol<'_>) -> bool {
    method
        .owner()
        .is_some_and(|it| ["MethodHandle", "VarHandle"].iter().any(|name| it.is_named("java.lang.invoke", name)))
}
