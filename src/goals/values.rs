//! `val s: Sink[Dog] = drain`: a right side whose type is written too, so that nothing need be inferred.
//! Any other right side is skipped, and counted.

use super::callee::is_generated;
use super::{Claim, Collector, Question, Site};
use crate::calculus::{Judgment, Ty};
use crate::encode::{Denotation, Gap, Reason, Selection, Shape, Value};
use crate::symbols::{
    Access, ClassForm, Classes, ClauseKind, Flags, Initializer, Namespace, Path, ScopeId, ScopeKind, Symbol, Type,
    TypeKind,
};

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn raise_value(
        &mut self,
        site: Site<'a>,
        definition: Symbol<'a>,
        initializer: &'a Initializer,
        required: Option<Value<'a>>,
    ) {
        let required = required.and_then(|required| self.expected(definition, &required));
        match required.and_then(|required| Some((self.type_of(initializer)?, required))) {
            Some((Value::Known { ty: found, shape: Shape::Proper }, required)) => {
                let question = Question::Ask(Judgment::Subtype(found, required));
                self.raise(initializer.span(), site, Claim::Conforms { definition, found, required }, question, None);
            }
            _ => self.goals.skipped.push(initializer.span()),
        }
    }

    /// The type that a right side must have, unless the compiler would adapt any right side to the written one.
    fn expected(&mut self, definition: Symbol<'a>, required: &Value<'a>) -> Option<Ty<'a>> {
        let written = definition.as_term()?.result.as_ref()?;
        // A default argument is checked against the type parameters of its method only where it is used.
        let binder = definition.binder();
        let is_open = |name: &str| {
            binder.is_some_and(|binder| {
                let clauses = binder.clause().into_iter().chain(binder.clauses().map(|(clause, _)| clause));
                clauses
                    .flat_map(|clause| &self.unit.table[clause].params)
                    .any(|&param| self.unit.table[param].name.name == name)
            })
        };
        (!self.unit.table.mentions(written, &mut { is_open })).then_some(())?;
        let required = match &written.kind {
            TypeKind::ByName(inner) => self.encoder.proper(&self.env, inner),
            _ => self.encoder.as_proper(required),
        };
        // Any value is discarded where `Unit` is wanted, and a context function is built around any.
        let class =
            self.encoder.dealias(required).head().and_then(|head| self.encoder.symbol_of(head)?.standard_name());
        (!class.is_some_and(|name| name == "Unit" || name.starts_with("ContextFunction"))).then_some(required)
    }

    fn type_of(&mut self, initializer: &'a Initializer) -> Option<Value<'a>> {
        match initializer {
            Initializer::Name(path) => self.type_of_name(path).map(Value::proper),
            Initializer::New(class) => Some(self.encoder.encode(&self.env, class)),
            Initializer::Call { target, args, .. } => self.constructed(target, args),
            Initializer::Other(_) => None,
        }
    }

    /// The type of a name that takes no arguments and has a written type.
    fn type_of_name(&mut self, path: &'a Path) -> Option<Ty<'a>> {
        // In the call that begins an auxiliary constructor, `this` is the outer one.
        let table = &self.unit.table;
        let is_constructor =
            |scope: ScopeId| matches!(table[scope].kind, ScopeKind::Signature(def) if table[def].name.name == "this");
        if path.first_name().is_none() && table.enclosing(path.scope).any(is_constructor) {
            return None;
        }
        let found = self.encoder.follow(&self.env, path, &path.segments, Namespace::Terms);
        let mut doubt = None;
        if let Denotation::Members(Selection { symbols, .. }) = &found {
            let is_plain = |symbol: Symbol<'a>| match symbol.as_term() {
                Some(term) => term.clauses.is_empty() && term.result.is_some() && !symbol.is(Flags::INLINE),
                // A case class's companion may be a function.
                None => symbol.is_object() && !symbol.companion().is_some_and(|it| it.is(Flags::CASE)),
            };
            // A term of a class's name leaves no way to call the constructor by it.
            let mut terms =
                symbols.iter().copied().filter(|it| !it.has_form(ClassForm::Class) || it.is(Flags::IMPLICIT));
            let first = terms.next()?;
            if !is_plain(first) || !terms.all(|other| self.encoder.resolver.overrides(first, other)) {
                return None;
            }
            // An extension stands in for a member that is out of reach.
            let is_in_reach = match first.def().modifiers.access {
                Access::Public => true,
                Access::Private => first.is_accessible_in(self.unit, path.scope),
                _ => false,
            };
            doubt = (path.segments.len() > 1 && !is_in_reach).then(|| Gap::of(Reason::Overloaded, first.name()));
        }
        self.encoder.as_prefix(&self.env, found.doubted(doubt)).ok()
    }

    /// The type of `C[A](…)`, if that can only be a call of the constructor.
    fn constructed(&mut self, target: &'a Path, args: &'a [Type]) -> Option<Value<'a>> {
        let Denotation::Members(Selection { prefix, symbols, doubt, .. }) =
            self.encoder.follow(&self.env, target, &target.segments, Namespace::Terms)
        else {
            return None;
        };
        let (classes, others): (Vec<Symbol<'a>>, Vec<_>) = symbols.iter().partition(|it| it.has_form(ClassForm::Class));
        let [class] = classes[..] else { return None };
        let is_curried = class.clauses().filter(|(_, clause)| clause.kind == ClauseKind::Values).count() > 1;
        let may_apply = |other: Symbol<'a>| {
            let applies = self.encoder.resolver.members(&Classes::of(other), "apply", Namespace::Terms);
            !other.is_object() || !applies.symbols().iter().copied().all(is_generated) || applies.open
        };
        if is_curried || others.into_iter().any(may_apply) {
            return None;
        }
        let operator = self.encoder.class(prefix, class);
        let args: Vec<_> = args.iter().map(|arg| self.encoder.encode(&self.env, arg)).collect();
        let instance = if args.is_empty() { operator } else { self.encoder.apply(&operator, &args) };
        Some(self.encoder.guessed(instance, doubt.as_ref()))
    }
}
