//! Patterns: the variables that they bind, and the types that they test.

use super::{Namer, simple_path};
use crate::symbols::{
    DefId, Flags, Ident, Modifiers, Path, Pattern, Root, ScopeId, ScopeKind, TermForm, Type, TypeForm, TypeKind,
    UseKind,
};
use crate::syntax::{self, PatternKind};

impl Namer<'_> {
    pub(super) fn open_case(&mut self, written: &syntax::Pattern, outer: ScopeId) -> (ScopeId, Pattern) {
        let scope = self.out.open(outer, ScopeKind::Case { refines: false });
        let pattern = self.pattern(written, scope, Modifiers::default());
        self.out.scope(scope).kind = ScopeKind::Case { refines: refines(&pattern) };
        self.out.scope(scope).damaged = matches!(written.kind, PatternKind::Damaged(_));
        (scope, pattern)
    }

    /// Declares a pattern's variables.
    pub(super) fn pattern(&mut self, pattern: &syntax::Pattern, scope: ScopeId, modifiers: Modifiers) -> Pattern {
        match &pattern.kind {
            PatternKind::Wildcard => return Pattern::Wildcard,
            PatternKind::Variable(name) => {
                return Pattern::Bind(self.variable(name, scope, modifiers), Box::new(Pattern::Wildcard));
            }
            PatternKind::Bind(name, inner) => {
                let variable = self.variable(name, scope, modifiers);
                return Pattern::Bind(variable, Box::new(self.pattern(inner, scope, modifiers)));
            }
            PatternKind::Typed(inner, ty) => {
                return Pattern::Typed(Box::new(self.pattern(inner, scope, modifiers)), self.type_test(ty, scope));
            }
            PatternKind::Tuple(parts) => return Pattern::Tuple(self.patterns(parts, scope, modifiers)),
            PatternKind::Extractor(extractor) => {
                for arg in &extractor.type_args {
                    let mut ty = self.pattern_type(arg, scope);
                    self.blank_variables(&mut ty, true, scope);
                    if !matches!(ty.kind, TypeKind::Wildcard { .. }) {
                        self.record(scope, UseKind::Constructor(ty));
                    }
                }
                let parts = self.patterns(&extractor.args, scope, modifiers);
                if extractor.type_args.is_empty() {
                    return Pattern::Extractor(Box::new(self.path(&extractor.path, scope)), parts);
                }
            }
            PatternKind::Infix(left, operator, right) => {
                let parts = self.patterns([&**left, right], scope, modifiers);
                // `a op (b, c)` has three parts.
                if !matches!(right.kind, PatternKind::Tuple(_)) {
                    return Pattern::Extractor(Box::new(simple_path(scope, operator.clone())), parts);
                }
            }
            PatternKind::Value(_) => {}
            PatternKind::Named(_, inner) | PatternKind::Repeated(inner) => _ = self.pattern(inner, scope, modifiers),
            PatternKind::Alternative(left, right) => _ = self.patterns([&**left, right], scope, modifiers),
            PatternKind::Xml(parts) | PatternKind::Damaged(parts) => _ = self.patterns(parts, scope, modifiers),
            PatternKind::Given(ty) => {
                let header =
                    self.header(&Ident::anonymous(pattern.span), pattern.span, modifiers.with(Flags::IMPLICIT));
                self.out.add_term(scope, header, TermForm::Val);
                self.type_test(ty, scope);
            }
            PatternKind::Quoted(quoted) => {
                quoted.variables.iter().for_each(|name| _ = self.variable(name, scope, modifiers));
                quoted.type_variables.iter().for_each(|name| self.type_variable(name, scope));
                self.statement(|this| this.expr(&quoted.expr, scope));
            }
        }
        Pattern::Other
    }

    fn patterns<'p>(
        &mut self,
        parts: impl IntoIterator<Item = &'p syntax::Pattern>,
        scope: ScopeId,
        modifiers: Modifiers,
    ) -> Vec<Pattern> {
        parts.into_iter().map(|part| self.pattern(part, scope, modifiers)).collect()
    }

    fn variable(&mut self, name: &Ident, scope: ScopeId, modifiers: Modifiers) -> DefId {
        self.out.add_term(scope, self.header(name, name.span, modifiers), TermForm::Val)
    }

    pub(super) fn type_variable(&mut self, name: &Ident, scope: ScopeId) {
        let table = &self.out.table;
        if !table[scope].defs.iter().any(|&def| table[def].name.name == name.name && table[def].as_type().is_some()) {
            self.out.add_type(scope, self.header(name, name.span, Modifiers::default()), TypeForm::PatternVariable);
        }
    }

    fn type_test(&mut self, ty: &syntax::Type, scope: ScopeId) -> Box<Type> {
        let mut ty = self.pattern_type(ty, scope);
        self.blank_variables(&mut ty, false, scope);
        self.record(scope, UseKind::Pattern(ty.clone()));
        Box::new(ty)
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

/// Whether matching it may refine a type parameter.
fn refines(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Wildcard => false,
        Pattern::Bind(_, inner) => refines(inner),
        Pattern::Tuple(parts) => parts.iter().any(refines),
        Pattern::Typed(..) | Pattern::Extractor(..) | Pattern::Other => true,
    }
}
