//! Desugars an enum's cases into members of its companion, as Scala does.

use super::{Kind, Lowering, Node};
use crate::source::Span;
use crate::syntax::builder::{OpenClass, applied, damaged, named, standard, unwritten};
use crate::syntax::tree::*;

impl<'a> Lowering<'a> {
    /// Makes an enum of a class that has been read, once its siblings have been read too.
    pub(super) fn complete_enum(&mut self, node: Node<'a>, class: OpenClass) {
        let Def { name, owner, .. } = self.out.def(class.def).clone();
        let name = Ident { span: Span::at(name.span.start), ..name };
        self.out.def(class.def).modifiers.is_abstract = true;
        self.out.class(class.def).parents.push(standard("scala.reflect.Enum", name.span.start));

        let companion = self.companion(class.def);
        let mut selectors = vec![];
        let groups = node.child(Kind::Body).into_iter().flat_map(Node::children);
        for group in groups.filter(|group| group.kind() == Kind::EnumCases) {
            if self.damage.touches(group.span()) {
                self.out.scope(class.body).damaged = true;
                continue;
            }
            for case in group.children().filter(|case| case.kind() == Kind::EnumCase) {
                let name = self.enum_case(case, self.modifiers(group), companion, node, class.def);
                selectors.push(Selector { visible_as: Some(name.clone()), name });
            }
        }
        self.out.scope(companion).damaged |= self.out.tree[class.body].damaged;
        let Tree { scopes, defs, .. } = &mut self.out.tree;
        scopes[companion.0 as usize].defs.sort_by_key(|def| defs[def.0 as usize].span.start);

        let span = name.span;
        let from = Path { scope: owner, root: Root::Scope, segments: vec![name], span };
        self.out.scope(class.body).imports.insert(0, Import { span, from, selectors, wildcard: false, givens: false });
    }

    /// The scope of the members of a class's companion, which is made if it is not written.
    fn companion(&mut self, class: DefId) -> ScopeId {
        let tree = &self.out.tree;
        let Def { name, span, owner, modifiers, .. } = &tree[class];
        let namesakes = tree[*owner].defs.iter().map(|&def| &tree[def]).filter(|def| def.name.name == name.name);
        if let Some(object) = namesakes.filter_map(Def::as_class).find(|class| class.form == ClassForm::Object) {
            return object.body;
        }
        let modifiers = Modifiers { access: modifiers.access, synthetic: true, ..Modifiers::default() };
        self.out.add_class(*owner, name.clone(), *span, modifiers, ClassForm::Object).body
    }

    fn enum_case(
        &mut self,
        node: Node<'a>,
        modifiers: Modifiers,
        companion: ScopeId,
        enum_node: Node<'a>,
        enum_def: DefId,
    ) -> Name {
        let form = if node.has(Kind::Parameters) { ClassForm::Class } else { ClassForm::Object };
        let name = self.name(node);
        let case = self.out.add_class(companion, name.clone(), node.span(), modifiers, form);
        let inherits_clause = |clause: &Node<'a>| {
            let may_inherit = form == ClassForm::Class && !node.has(Kind::TypeParameters);
            may_inherit && (!node.has(Kind::Extends) || self.mentions_param(node, enum_def)) && !clause.has_error()
        };
        let copy = enum_node.child(Kind::TypeParameters).filter(inherits_clause).map(|clause| {
            let was_copying = std::mem::replace(&mut self.out.copying, true);
            let copy = self.clause(clause, case.signature);
            self.out.copying = was_copying;
            copy
        });
        self.out.class(case.def).type_params = copy;
        self.class_definition(node, case);
        if !node.has(Kind::Extends) {
            let parent = self.implied_parent(case, copy, enum_def);
            self.out.class(case.def).parents.push(parent.unwrap_or_else(|| damaged(Span::at(name.span.start))));
        }
        name.name
    }

    fn enum_params(&self, enum_def: DefId) -> &[DefId] {
        let clause = self.out.tree[enum_def].as_class().and_then(|class| class.type_params);
        clause.map_or(&[], |clause| &self.out.tree[clause].params)
    }

    fn mentions_param(&self, case: Node<'a>, enum_def: DefId) -> bool {
        let mut names = case.descendants().filter(|node| node.kind() == Kind::TypeIdentifier);
        let params = self.enum_params(enum_def);
        names.any(|name| params.iter().any(|&param| self.out.tree[param].name.name == self.ident(name).name))
    }

    /// What a case with no `extends` extends. There is nothing where Scala demands the clause.
    fn implied_parent(&self, case: OpenClass, copy: Option<ClauseId>, enum_def: DefId) -> Option<Type> {
        let tree = &self.out.tree;
        let span = Span::at(tree[case.def].span.start);
        let reference = |def: DefId| named(tree[def].owner, Ident { name: tree[def].name.name.clone(), span });
        let extreme = |&param: &DefId| {
            let param = tree[param].as_type()?;
            let (bound, default) = match param.form {
                TypeForm::Param { variance: Variance::Covariant, .. } => (&param.lower, "scala.Nothing"),
                TypeForm::Param { variance: Variance::Contravariant, .. } => (&param.upper, "scala.Any"),
                _ => return None,
            };
            let bound = bound.as_deref().cloned().map_or_else(|| standard(default, span.start), unwritten);
            Some(match param.params {
                Some(clause) => Type { span, kind: TypeKind::Lambda(clause, Box::new(bound)) },
                None => bound,
            })
        };
        let args = match (self.enum_params(enum_def), copy) {
            ([], _) => return Some(reference(enum_def)),
            (_, Some(copy)) => tree[copy].params.iter().map(|&param| reference(param)).collect(),
            _ if tree[case.def].as_class()?.type_params.is_some() => return None,
            (params, None) => params.iter().map(extreme).collect::<Option<_>>()?,
        };
        Some(applied(reference(enum_def), args, span))
    }
}
