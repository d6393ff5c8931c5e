//! Classes, traits and objects, named or anonymous.

use super::Namer;
use crate::source::Span;
use crate::symbols::{Access, ClassForm, DefId, Flags, Ident, Modifiers, OpenClass, ScopeId, TermForm, Type};
use crate::syntax::{self, ClassDef, ClassKeyword, Definition, Passing, Template, ValueClause, ValueKeyword};

impl Namer<'_> {
    pub(super) fn class(&mut self, definition: &Definition, written: &ClassDef, owner: ScopeId) -> OpenClass {
        let (form, implied) = match written.keyword {
            ClassKeyword::Class => (ClassForm::Class, Flags::empty()),
            ClassKeyword::Trait => (ClassForm::Trait, Flags::empty()),
            ClassKeyword::Object => (ClassForm::Object, Flags::empty()),
            ClassKeyword::PackageObject => (ClassForm::PackageObject, Flags::empty()),
            ClassKeyword::Enum => (ClassForm::Class, Flags::ENUM | Flags::ABSTRACT | Flags::SEALED),
            ClassKeyword::EnumCase if written.clauses.is_empty() => (ClassForm::Object, Flags::ENUM),
            ClassKeyword::EnumCase => (ClassForm::Class, Flags::ENUM | Flags::FINAL),
        };
        let modifiers = definition.mods.modifiers.with(implied);
        let class = self.out.add_class(owner, self.header(&written.name, definition.span, modifiers), form);
        self.annotate(class.def, &definition.mods.annotations, owner);
        if let Some(clause) = &written.type_params {
            self.out.class(class.def).type_params = Some(self.type_clause(clause, class.signature));
        }
        self.constructor(&written.clauses, class, modifiers.has(Flags::CASE));
        self.template(&written.template, class);
        class
    }

    fn constructor(&mut self, clauses: &[ValueClause], class: OpenClass, mut is_case: bool) {
        for written in clauses {
            let clause = self.value_clause(written);
            self.out.class(class.def).constructor.push(clause);
            // Those of a case class's first explicit clause are fields, with or without `val`.
            let are_fields = written.passing == Passing::Explicit && std::mem::take(&mut is_case);
            for param in &written.params {
                let mut header = self.clause_param_header(written, param);
                if !are_fields && param.keyword.is_none() {
                    header.modifiers.access = Access::ObjectPrivate;
                }
                let form = if param.keyword == Some(ValueKeyword::Var) { TermForm::Var } else { TermForm::Val };
                let def = self.out.add_value_param(class.signature, clause, header, form);
                self.complete_param(def, param, class.signature, class.signature);
            }
        }
    }

    pub(super) fn anonymous_class(&mut self, template: &Template, span: Span, owner: ScopeId) -> DefId {
        let class = self.nameless_class(ClassForm::Anonymous, span, owner);
        self.template(template, class);
        class.def
    }

    pub(super) fn nameless_class(&mut self, form: ClassForm, span: Span, owner: ScopeId) -> OpenClass {
        self.out.add_class(owner, self.header(&Ident::anonymous(span), span, Modifiers::default()), form)
    }

    pub(super) fn template(&mut self, template: &Template, class: OpenClass) {
        self.out.class(class.def).parents =
            template.parents.iter().map(|parent| self.ty(&parent.class, class.signature)).collect();
        for (place, parent) in template.parents.iter().enumerate().filter(|(_, it)| !it.arguments.is_empty()) {
            let ty = self.out.class(class.def).parents[place].clone();
            self.statement(|this| this.construction(parent.class.span, ty, &parent.arguments, class.signature));
        }
        self.out.class(class.def).derives = self.types(&template.derives, class.signature);
        if let Some(end) = template.damaged_header {
            self.out.class(class.def).parents.push(Type::damaged(Span::at(end)));
            self.out.scope(class.signature).damaged = true;
        }
        self.out.scope(class.body).damaged |= template.is_cut;
        template.bodies.iter().for_each(|body| self.body(body, class));
    }

    pub(super) fn body(&mut self, body: &syntax::Body, class: OpenClass) {
        if body.self_name.is_some() || body.self_type.is_some() {
            self.out.class(class.def).self_name = body.self_name.as_ref().map(|name| name.name.clone());
            self.out.class(class.def).self_type = self.optional_type(&body.self_type, class.signature);
        }
        self.statements(&body.members, class.body);
    }
}
