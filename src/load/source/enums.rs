//! Desugars an enum's cases into members of its companion, as Scala does.

use super::{Namer, Reading, named, simple_path, unwritten};
use crate::source::Span;
use crate::symbols::{
    ClassForm, ClauseId, Def, DefId, Flags, Header, Ident, Import, Modifiers, OpenClass, ScopeId, Selector, Table,
    Type, TypeForm, TypeKind, Variance,
};
use crate::syntax::{ClassDef, ClassKeyword, Definition, DefinitionKind};

impl Namer<'_> {
    /// Makes an enum of a class that has been entered, once its siblings have been entered too.
    pub(super) fn complete_enum(&mut self, written: &ClassDef, class: OpenClass) {
        let (owner, span) = (self.out.table[class.def].owner, Span::at(written.name.span.start));
        self.out.class(class.def).parents.push(Type::qualified("scala.reflect.Enum", span.start));

        let companion = self.companion(class.def);
        let mut selectors = vec![];
        for definition in written.template.bodies.iter().flat_map(|body| body.members.definitions()) {
            if let DefinitionKind::Class(case @ ClassDef { keyword: ClassKeyword::EnumCase, name, .. }) =
                &definition.kind
            {
                self.enum_case(definition, case, companion, written, class.def);
                selectors.push(Selector { name: name.name.clone(), visible_as: Some(name.name.clone()) });
            }
        }
        self.out.scope(companion).damaged |= self.out.table[class.body].damaged;
        let Table { scopes, defs, .. } = &mut self.out.table;
        scopes[companion.0 as usize].defs.sort_by_key(|def| defs[def.0 as usize].span.start);

        let from = simple_path(owner, Ident { name: written.name.name.clone(), span });
        self.out.scope(class.body).imports.insert(0, Import { span, from, selectors, wildcard: false, givens: false });
    }

    /// The scope of the members of a class's companion, which is made if it is not written.
    fn companion(&mut self, class: DefId) -> ScopeId {
        let table = &self.out.table;
        let &Def { ref name, span, owner, modifiers, .. } = &table[class];
        let namesakes = table[owner].defs.iter().map(|&def| &table[def]).filter(|def| def.name.name == name.name);
        if let Some(object) = namesakes.filter_map(Def::as_class).find(|class| class.form == ClassForm::Object) {
            return object.body;
        }
        let header = Header { name: name.clone(), span, modifiers: Modifiers { flags: Flags::SYNTHETIC, ..modifiers } };
        self.out.add_class(owner, header, ClassForm::Object).body
    }

    fn enum_case(
        &mut self,
        definition: &Definition,
        written: &ClassDef,
        companion: ScopeId,
        written_enum: &ClassDef,
        enum_def: DefId,
    ) {
        let case = self.class(definition, written, companion);
        let has_parent = !written.template.parents.is_empty();
        let may_inherit = !written.clauses.is_empty() && written.type_params.is_none();
        let inherits = may_inherit && (!has_parent || self.mentions_param(case, enum_def));
        let copy = written_enum.type_params.as_ref().filter(|_| inherits).map(|clause| {
            let own_params = self.out.table[case.signature].defs.len();
            let copy = self.reread(Reading::Copy, |this| this.type_clause(clause, case.signature));
            self.out.scope(case.signature).defs.rotate_left(own_params);
            self.out.class(case.def).type_params = Some(copy);
            copy
        });
        if !has_parent {
            let parent = self.implied_parent(case, copy, enum_def);
            let parent = parent.unwrap_or_else(|| Type::damaged(Span::at(written.name.span.start)));
            self.out.class(case.def).parents.push(parent);
        }
    }

    fn enum_params(&self, enum_def: DefId) -> &[DefId] {
        let clause = self.out.table[enum_def].as_class().and_then(|class| class.type_params);
        clause.map_or(&[], |clause| &self.out.table[clause].params)
    }

    fn mentions_param(&self, case: OpenClass, enum_def: DefId) -> bool {
        let (table, params) = (&self.out.table, self.enum_params(enum_def));
        let is_param = &mut |name: &str| params.iter().any(|&param| table[param].name.name == name);
        table[case.signature].defs.iter().chain([&case.def]).any(|&def| table.signature_mentions(def, is_param))
            || table.types_in_bodies().any(|ty| table[case.def].span.contains(ty.span) && table.mentions(ty, is_param))
    }

    /// What a case with no `extends` extends. There is nothing where Scala demands the clause.
    fn implied_parent(&self, case: OpenClass, copy: Option<ClauseId>, enum_def: DefId) -> Option<Type> {
        let table = &self.out.table;
        let span = Span::at(table[case.def].span.start);
        let reference = |def: DefId| named(table[def].owner, Ident { name: table[def].name.name.clone(), span });
        let extreme = |&param: &DefId| {
            let param = table[param].as_type()?;
            let (bound, default) = match param.form {
                TypeForm::Param { variance: Variance::Covariant, .. } => (&param.lower, "scala.Nothing"),
                TypeForm::Param { variance: Variance::Contravariant, .. } => (&param.upper, "scala.Any"),
                _ => return None,
            };
            let bound = bound.as_deref().map_or_else(|| Type::qualified(default, span.start), unwritten);
            Some(match param.params {
                Some(clause) => Type { span, kind: TypeKind::Lambda(clause, Box::new(bound)) },
                None => bound,
            })
        };
        let args = match (self.enum_params(enum_def), copy) {
            ([], _) => return Some(reference(enum_def)),
            (_, Some(copy)) => table[copy].params.iter().map(|&param| reference(param)).collect(),
            _ if table[case.def].as_class()?.type_params.is_some() => return None,
            (params, None) => params.iter().map(extreme).collect::<Option<_>>()?,
        };
        Some(reference(enum_def).applied(args, span))
    }
}
