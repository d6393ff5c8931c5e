//! Patterns: the variables that they bind, and the types that they test.

use super::Namer;
use crate::symbols::{
    Flags, Ident, Modifiers, Path, Root, ScopeId, ScopeKind, TermForm, Type, TypeForm, TypeKind, UseKind,
};
use crate::syntax::{self, Pattern, PatternKind};

impl Namer<'_> {
    pub(super) fn open_case(&mut self, pattern: &Pattern, outer: ScopeId) -> ScopeId {
        let scope = self.out.open(outer, ScopeKind::Case { refines: false });
        let refines = self.pattern(pattern, scope, Modifiers::default());
        self.out.scope(scope).kind = ScopeKind::Case { refines };
        self.out.scope(scope).damaged = matches!(pattern.kind, PatternKind::Damaged(_));
        scope
    }

    /// Declares a pattern's variables, and returns whether matching it may refine a type parameter.
    pub(super) fn pattern(&mut self, pattern: &Pattern, scope: ScopeId, modifiers: Modifiers) -> bool {
        match &pattern.kind {
            PatternKind::Wildcard => return false,
            PatternKind::Variable(name) => {
                self.variable(name, scope, modifiers);
                return false;
            }
            PatternKind::Bind(name, inner) => {
                self.variable(name, scope, modifiers);
                return self.pattern(inner, scope, modifiers);
            }
            PatternKind::Named(_, inner) | PatternKind::Repeated(inner) => {
                return self.pattern(inner, scope, modifiers);
            }
            PatternKind::Tuple(parts) => return self.patterns(parts, scope, modifiers),
            PatternKind::Alternative(left, right) => return self.patterns([&**left, right], scope, modifiers),
            PatternKind::Value(_) => {}
            PatternKind::Typed(inner, ty) => {
                self.pattern(inner, scope, modifiers);
                self.type_test(ty, scope);
            }
            PatternKind::Given(ty) => {
                let header =
                    self.header(&Ident::anonymous(pattern.span), pattern.span, modifiers.with(Flags::IMPLICIT));
                self.out.add_term(scope, header, TermForm::Val);
                self.type_test(ty, scope);
            }
            PatternKind::Extractor(extractor) => {
                for arg in &extractor.type_args {
                    let mut ty = self.pattern_type(arg, scope);
                    self.blank_variables(&mut ty, true, scope);
                    if !matches!(ty.kind, TypeKind::Wildcard { .. }) {
                        self.record(scope, UseKind::Constructor(ty));
                    }
                }
                self.patterns(&extractor.args, scope, modifiers);
            }
            PatternKind::Infix(left, _, right) => _ = self.patterns([&**left, right], scope, modifiers),
            PatternKind::Xml(parts) | PatternKind::Damaged(parts) => _ = self.patterns(parts, scope, modifiers),
            PatternKind::Quoted(quoted) => {
                quoted.variables.iter().for_each(|name| self.variable(name, scope, modifiers));
                quoted.type_variables.iter().for_each(|name| self.type_variable(name, scope));
                self.expr(&quoted.expr, scope);
            }
        }
        true
    }

    fn patterns<'p>(
        &mut self,
        parts: impl IntoIterator<Item = &'p Pattern>,
        scope: ScopeId,
        modifiers: Modifiers,
    ) -> bool {
        parts.into_iter().fold(false, |refines, part| self.pattern(part, scope, modifiers) | refines)
    }

    fn variable(&mut self, name: &Ident, scope: ScopeId, modifiers: Modifiers) {
        self.out.add_term(scope, self.header(name, name.span, modifiers), TermForm::Val);
    }

    pub(super) fn type_variable(&mut self, name: &Ident, scope: ScopeId) {
        let table = &self.out.table;
        if !table[scope].defs.iter().any(|&def| table[def].name.name == name.name && table[def].as_type().is_some()) {
            self.out.add_type(scope, self.header(name, name.span, Modifiers::default()), TypeForm::PatternVariable);
        }
    }

    fn type_test(&mut self, ty: &syntax::Type, scope: ScopeId) {
        let mut ty = self.pattern_type(ty, scope);
        self.blank_variables(&mut ty, false, scope);
        self.record(scope, UseKind::Pattern(ty));
    }

    /// Declares the type variables among the arguments in a typed pattern, and leaves wildcards for them.
    fn blank_variables(&mut self, ty: &mut Type, is_argument: bool, scope: ScopeId) {
        match &mut ty.kind {
            TypeKind::Name(Path { root: Root::Scope, segments, .. }) => {
                if let [name] = &segments[..]
                    && is_argument
                    && name.is_variable()
                {
                    self.type_variable(name, scope);
                    ty.kind = TypeKind::Wildcard { lower: None, upper: None, is_variable: true };
                }
            }
            TypeKind::Apply(_, args) => args.iter_mut().for_each(|arg| self.blank_variables(arg, true, scope)),
            TypeKind::Annotated(inner, _) => self.blank_variables(inner, is_argument, scope),
            TypeKind::Lambda(..) | TypeKind::Polymorphic(..) | TypeKind::Match(..) => {}
            kind => {
                let are_arguments = matches!(kind, TypeKind::Tuple(_) | TypeKind::Function { .. });
                ty.for_each_part_mut(|part| self.blank_variables(part, are_arguments, scope));
            }
        }
    }
}
