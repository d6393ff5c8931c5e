//! The types of a pattern's variables. A pattern raises no goal.

use super::constraints::{Constraints, Link, Side};
use super::{Source, Typer};
use crate::calculus::Ty;
use crate::encode::{Denotation, Origin, Value};
use crate::symbols::{Classes, ClauseKind, Flags, Namespace, Path, Pattern, ScopeId, Symbol, TypeKind, Variance};

impl<'a> Typer<'_, '_, 'a> {
    /// Types the variables of a pattern, and returns the type of what it matches.
    pub(super) fn pattern(&mut self, scope: ScopeId, pattern: &'a Pattern, scrutinee: Ty<'a>) -> Ty<'a> {
        let scrutinee = self.widen(scrutinee);
        let (class, parts) = match pattern {
            Pattern::Wildcard => return scrutinee,
            Pattern::Other => return self.guess(scrutinee),
            Pattern::Bind(variable, inner) => {
                let matched = self.pattern(scope, inner, scrutinee);
                let matched = self.without_holes(matched);
                self.assign(self.unit.symbol(*variable), matched);
                return matched;
            }
            Pattern::Typed(inner, written) => {
                let tested = self.oracle.encoder().proper(&self.env, written);
                let matched = self.narrowed(scope, scrutinee, tested);
                return self.pattern(scope, inner, matched);
            }
            Pattern::Tuple(parts) => {
                (self.encoder().resolver.numbered("Tuple", parts.len()).map(|it| (None, it)), parts)
            }
            Pattern::Extractor(path, parts) => (self.case_class(path), parts),
        };
        let deconstructed = class.and_then(|(prefix, class)| self.deconstruct(scope, prefix, class, scrutinee));
        let (matched, fields) = deconstructed.filter(|(_, fields)| fields.len() == parts.len()).unzip();
        for (place, part) in parts.iter().enumerate() {
            let field = fields.as_ref().map(|all| all[place]).unwrap_or_else(|| self.gap());
            self.pattern(scope, part, field);
        }
        matched.unwrap_or_else(|| self.guess(scrutinee))
    }

    /// A value that has passed a test has both types. Versions differ in how they put that.
    fn narrowed(&mut self, scope: ScopeId, scrutinee: Ty<'a>, tested: Ty<'a>) -> Ty<'a> {
        let is_known = self.encoder().without_guesses(scrutinee) == scrutinee;
        let is_exact = is_known && self.oracle.is_below(scope, tested, scrutinee).holds();
        self.guess_unless(is_exact, tested)
    }

    /// The case class that an extractor takes apart with the `unapply` that the compiler made for it.
    fn case_class(&mut self, path: &'a Path) -> Option<(Option<Ty<'a>>, Symbol<'a>)> {
        let encoder = self.oracle.encoder();
        let found = encoder.follow(&self.env, path, &path.segments, Namespace::Terms);
        let Denotation::Members(selection) = &found else { return None };
        let is_foreign = |it: &Symbol<'a>| it.as_term().is_some_and(|term| !term.clauses.is_empty());
        if selection.doubt.is_some() || selection.symbols.iter().any(is_foreign) {
            return None;
        }
        if let [class] = selection.symbols[..]
            && class.namespace() == Some(Namespace::Types)
        {
            return class.is(Flags::CASE).then_some((selection.prefix, class));
        }
        let value = encoder.as_prefix(&self.env, found).ok()?;
        let value = self.underlying(value);
        let (value, None) = self.peel(value) else { return None };
        let encoder = self.encoder();
        let Some(Origin::Class(object)) = encoder.origin_of_head(value) else { return None };
        let (prefix, object) = (object.prefix, object.symbol);
        let unapplies = encoder.resolver.members(&Classes::of(object), "unapply", Namespace::Terms);
        let is_generated = !unapplies.open && unapplies.symbols().iter().all(|it| it.is(Flags::SYNTHETIC));
        let class = object.companion().filter(|class| object.is_object() && class.is(Flags::CASE) && is_generated)?;
        Some((prefix, class))
    }

    /// The instance of a case class that a scrutinee is if it matches, and the types of its fields.
    fn deconstruct(
        &mut self,
        scope: ScopeId,
        prefix: Option<Ty<'a>>,
        class: Symbol<'a>,
        scrutinee: Ty<'a>,
    ) -> Option<(Ty<'a>, Vec<Ty<'a>>)> {
        let (_, clause) = class.clauses().find(|(_, clause)| clause.kind == ClauseKind::Values)?;
        let fields = || clause.params.iter().map(|&field| class.sibling(field));
        let written = fields().filter_map(|field| field.as_term()?.result.as_ref());
        written.clone().all(|ty| !matches!(ty.kind, TypeKind::Repeated(_))).then_some(())?;

        let (this, seen) = (self.gap(), self.encoder().seen_from(prefix, class));
        let (mut constraints, mut env) = (Constraints::new(scope), seen.with_this(class, this));
        if let Some(clause) = class.clause() {
            env = self.open_unknowns(&mut constraints, &env, clause);
            let generic = self.encoder().own_type(&env, class);
            self.relate(&mut constraints, generic, scrutinee, Link::below(Source::ExpectedType));
        }
        for unknown in &constraints.unknowns {
            // A covariant field is at most what the scrutinee says. Of an invariant one, that would say too little.
            let is_covariant = unknown.param.variance() == Variance::Covariant && unknown.shape.layout().is_none();
            let mut bounds = unknown.bounds.iter().filter(|it| it.source != Source::Declaration);
            let value = match (bounds.next(), bounds.next()) {
                (Some(only), None)
                    if only.is_sure && (only.side == Side::Both || only.side == Side::Upper && is_covariant) =>
                {
                    only.value.clone()
                }
                (Some(first), _) => self.guess_value(first.value.clone()),
                (None, _) => self.unknown_value(unknown),
            };
            env = env.with(
                unknown.param,
                if matches!(value, Value::Known { .. }) { value } else { self.unknown_value(unknown) },
            );
        }
        let instance = self.encoder().own_type(&env, class);
        let fields = fields().map(|field| self.encoder().written_type(&env, field)).collect();
        Some((self.narrowed(scope, scrutinee, instance), fields))
    }
}
