//! Values, methods, givens, type members and their parameters.

use super::Namer;
use super::expressions::Expected;
use crate::source::Span;
use crate::symbols::{
    ClassForm, ClauseId, ClauseKind, DefId, Flags, Header, Ident, Initializer, Modifiers, ScopeId, ScopeKind, Term,
    TermForm, Type, TypeForm, TypeKind, UseKind,
};
use crate::syntax::{
    self, Binding, Clause, Definition, DefinitionKind, Expr, GivenBody, Passing, Statement, ValueKeyword,
};

impl Namer<'_> {
    pub(super) fn annotate(&mut self, def: DefId, annotations: &[syntax::Constructor], scope: ScopeId) {
        self.out.def(def).annotations = annotations.iter().map(|it| self.annotation(it, scope)).collect();
    }

    /// The class of an annotation. If it has type arguments, they are checked as those of `new` are.
    pub(super) fn annotation(&mut self, annotation: &syntax::Constructor, scope: ScopeId) -> Type {
        let class = self.ty(&annotation.class, scope);
        if matches!(class.kind, TypeKind::Apply(..)) {
            self.record(scope, UseKind::Constructor(class.clone()));
        }
        class
    }

    /// A `val` or a `var`.
    pub(super) fn value(&mut self, definition: &Definition, value: &syntax::ValueDef, scope: ScopeId) {
        let Definition { span, mods, .. } = definition;
        let names = match &value.left {
            Binding::Names(names) => names,
            Binding::Pattern(pattern) => {
                let (pattern, ty) = (self.pattern(pattern, scope, mods.modifiers), value.ty.as_ref());
                let ty = ty.map(|ty| self.part(ty, scope));
                ty.iter().for_each(|ty| self.record(scope, UseKind::Ascription(Type::clone(ty))));
                if let Some(right) = value.right.as_ref().filter(|_| self.wants_uses()) {
                    let right = self.expr(right, scope);
                    self.entered.push(crate::symbols::Statement::Destructuring { pattern, ty, right });
                }
                return;
            }
        };
        let Some((first, others)) = names.split_first() else { return };
        let form = if value.keyword == ValueKeyword::Var { TermForm::Var } else { TermForm::Val };
        let first = self.out.add_term(scope, self.header(first, *span, mods.modifiers), form);
        self.annotate(first, &mods.annotations, scope);
        self.result_and_initializer(first, value.ty.as_ref(), value.right.as_ref(), scope, scope);
        for name in others {
            let def = self.out.add_term(scope, self.header(name, *span, mods.modifiers.with(Flags::SYNTHETIC)), form);
            *self.out.term(def) = Term { body: None, ..self.out.term(first).clone() };
            self.out.def(def).annotations = self.out.def(first).annotations.clone();
        }
    }

    /// A method that is listed in `owner`, and whose signature is read inside `outer`, after the `leading` clauses.
    pub(super) fn method(
        &mut self,
        Definition { span, mods, .. }: &Definition,
        method: &syntax::MethodDef,
        owner: ScopeId,
        outer: ScopeId,
        form: TermForm,
        leading: &[ClauseId],
    ) {
        let def = self.out.add_term(owner, self.header(&method.name, *span, mods.modifiers), form);
        self.annotate(def, &mods.annotations, outer);
        // The defaults of a constructor lie in a scope of its own too, since they do not see the class's members.
        let outer = if method.name.name == "this" { self.out.open(outer, ScopeKind::Signature(def)) } else { outer };
        let (own, scope) = self.clauses(&method.clauses, &ScopeKind::Signature(def), outer);
        self.out.term(def).clauses = if leading.is_empty() { own } else { [leading, &own].concat() };
        self.result_and_initializer(def, method.result.as_ref(), method.right.as_ref(), scope, scope);
        if method.is_procedure && method.name.name != "this" {
            self.out.term(def).result = Some(Type::qualified("scala.Unit", method.name.span.end));
        }
    }

    pub(super) fn extension(&mut self, extension: &syntax::Extension, owner: ScopeId) {
        let (leading, scope) = self.clauses(&extension.clauses, &ScopeKind::Extension, owner);
        let form = TermForm::Extension { leading: u8::try_from(leading.len()).unwrap_or(u8::MAX) };
        for statement in &extension.members.statements {
            if let Statement::Import(import) = statement {
                self.import(import, scope);
            } else if let Statement::Export(export) = statement {
                let export = self.import_or_export(export, scope);
                self.out.scope(scope).exports.push(export);
            } else if let Statement::Definition(definition) = statement
                && let DefinitionKind::Method(method) = &definition.kind
            {
                self.method(definition, method, owner, scope, form, &leading);
            }
        }
        self.out.scope(owner).damaged |= extension.members.is_damaged;
    }

    /// A given is an object, a value or a method. One with parameters and a body returns an anonymous class.
    pub(super) fn given(&mut self, definition: &Definition, given: &syntax::GivenDef, owner: ScopeId) {
        let &Definition { span, ref mods, .. } = definition;
        let mut header = self.header(given.name.as_ref().unwrap_or(&Ident::anonymous(span)), span, mods.modifiers);
        if let GivenBody::Instance(template) = &given.body {
            if given.clauses.is_empty() {
                let class = self.out.add_class(owner, header, ClassForm::Object);
                self.annotate(class.def, &mods.annotations, owner);
                return self.template(template, class);
            }
            header.modifiers.flags |= Flags::SYNTHETIC;
        }
        let def =
            self.out.add_term(owner, header, if given.clauses.is_empty() { TermForm::Val } else { TermForm::Def });
        self.annotate(def, &mods.annotations, owner);
        let scope;
        (self.out.term(def).clauses, scope) = self.clauses(&given.clauses, &ScopeKind::Signature(def), owner);
        match &given.body {
            GivenBody::Alias(ty, right) => self.result_and_initializer(def, Some(ty), right.as_ref(), scope, scope),
            GivenBody::Instance(template) => {
                let class = self.anonymous_class(template, span, scope);
                self.out.term(def).result = self.out.class(class).parents.first().cloned();
                self.out.term(def).initializer = Some(Initializer::Other(span));
            }
        }
    }

    /// Enters clauses in order, and returns the scope that sees them all. They share a scope as far as they
    /// can: a clause does not see the type parameters after it, and a default does not see its own clause.
    fn clauses(&mut self, clauses: &[Clause], kind: &ScopeKind, outer: ScopeId) -> (Vec<ClauseId>, ScopeId) {
        let (mut entered, mut scope) = (Vec::with_capacity(clauses.len()), outer);
        for clause in clauses {
            let earlier = scope;
            let is_apart = match clause {
                Clause::Types(_) => true,
                Clause::Values(values) => values.params.iter().any(|param| param.default.is_some()),
            };
            if is_apart || scope == outer {
                scope = self.out.open(scope, kind.clone());
            }
            entered.push(match clause {
                Clause::Types(types) => self.type_clause(types, scope),
                Clause::Values(values) => {
                    let clause = self.value_clause(values);
                    for param in &values.params {
                        let header = self.clause_param_header(values, param);
                        let def = self.out.add_value_param(scope, clause, header, TermForm::Param);
                        self.complete_param(def, param, scope, earlier);
                    }
                    clause
                }
            });
        }
        (entered, scope)
    }

    pub(super) fn value_clause(&mut self, clause: &syntax::ValueClause) -> ClauseId {
        let kind = if clause.passing == Passing::Explicit { ClauseKind::Values } else { ClauseKind::Implicits };
        self.out.add_clause(kind, clause.span)
    }

    pub(super) fn param_header(&self, param: &syntax::Param) -> Header {
        self.header(param.name.as_ref().unwrap_or(&Ident::anonymous(param.span)), param.span, param.mods.modifiers)
    }

    pub(super) fn clause_param_header(&self, clause: &syntax::ValueClause, param: &syntax::Param) -> Header {
        let mut header = self.param_header(param);
        header.modifiers.flags.set(Flags::GIVEN, clause.passing == Passing::Using);
        header
    }

    pub(super) fn complete_param(&mut self, def: DefId, param: &syntax::Param, scope: ScopeId, of_default: ScopeId) {
        self.annotate(def, &param.mods.annotations, scope);
        self.result_and_initializer(def, param.ty.as_ref(), param.default.as_deref(), scope, of_default);
    }

    fn result_and_initializer(
        &mut self,
        def: DefId,
        result: Option<&syntax::Type>,
        right: Option<&Expr>,
        of_result: ScopeId,
        of_right: ScopeId,
    ) {
        let result = result.map(|ty| self.ty(ty, of_result));
        let owner = self.out.table[def].owner;
        let expected = match (&result, &self.out.table[owner].kind) {
            (Some(ty), _) => Expected::Written(ty),
            // A member may take its type from one that it overrides.
            (None, ScopeKind::Template(_)) => Expected::Unknown,
            (None, _) => Expected::Nothing,
        };
        right.iter().for_each(|right| self.right_side(def, right, expected, of_right));
        self.out.term(def).result = result;
    }

    pub(super) fn type_member(&mut self, definition: &Definition, written: &syntax::TypeDef, owner: ScopeId) {
        let Definition { span, mods, .. } = definition;
        let form = if mods.modifiers.has(Flags::OPAQUE) { TypeForm::Opaque } else { TypeForm::Member };
        let def = self.out.add_type(owner, self.header(&written.name, *span, mods.modifiers), form);
        self.annotate(def, &mods.annotations, owner);
        self.complete_type(def, written, owner);
    }

    pub(super) fn type_clause(&mut self, written: &syntax::TypeClause, scope: ScopeId) -> ClauseId {
        let clause = self.out.add_clause(ClauseKind::Types, written.span);
        for param in &written.params {
            let header = self.header(&param.def.name, param.span, Modifiers::default());
            let def = self.out.add_type_param(scope, clause, header, param.variance);
            self.annotate(def, &param.annotations, scope);
            self.complete_type(def, &param.def, scope);
        }
        clause
    }

    /// Enters a type's own parameters, its bounds and its right side.
    fn complete_type(&mut self, def: DefId, written: &syntax::TypeDef, owner: ScopeId) {
        let mut scope = owner;
        if let Some(params) = &written.params {
            scope = self.out.open(owner, ScopeKind::Signature(def));
            self.out.type_def(def).params = Some(self.type_clause(params, scope));
        }
        self.out.type_def(def).lower = self.optional_type(&written.lower, scope);
        self.out.type_def(def).upper = self.optional_type(&written.upper, scope);
        for bound in &written.context_bounds {
            let ty = self.ty(&bound.ty, owner);
            self.out.type_def(def).context_bounds.push(ty);
            // The `ord` of `T: Ord as ord` is a term that may shadow another.
            if let Some(name) = &bound.name {
                self.synthetic_param(name, name.span, Flags::empty(), owner);
            }
        }
        // `A <% B` brings a conversion.
        for bound in &written.view_bounds {
            self.synthetic_param(&Ident::anonymous(bound.span), bound.span, Flags::IMPLICIT, owner);
        }
        self.out.type_def(def).alias = self.optional_type(&written.alias, scope);
    }

    pub(super) fn synthetic_param(&mut self, name: &Ident, span: Span, flags: Flags, scope: ScopeId) -> DefId {
        let header = self.header(name, span, Modifiers::default().with(flags | Flags::SYNTHETIC));
        self.out.add_term(scope, header, TermForm::Param)
    }
}
