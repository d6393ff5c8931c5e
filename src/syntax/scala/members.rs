//! Values, methods, type members and their parameters.

use super::{Kind, Lowering, Node};
use crate::source::Span;
use crate::syntax::builder::{anonymous, damaged};
use crate::syntax::flat::{Field, Kinds};
use crate::syntax::tree::*;

impl<'a> Lowering<'a> {
    pub(super) fn modifiers(&self, node: Node<'a>) -> Modifiers {
        let mut modifiers = Modifiers::default();
        self.add_modifiers(node, &mut modifiers);
        modifiers
    }

    fn add_modifiers(&self, node: Node<'a>, modifiers: &mut Modifiers) {
        // An access modifier after a class's name is its constructor's.
        for child in node.children().take_while(|child| child.field() == Field::None) {
            match child.kind() {
                Kind::Modifiers => self.add_modifiers(child, modifiers),
                Kind::Annotation => modifiers.unchecked_variance |= self.is_unchecked_variance(child),
                Kind::Implicit => modifiers.implicit = true,
                Kind::GivenKeyword => (modifiers.implicit, modifiers.is_given) = (true, true),
                Kind::Abstract => modifiers.is_abstract = true,
                Kind::CaseKeyword => modifiers.is_case = true,
                Kind::Override => modifiers.is_override = true,
                Kind::Inline => modifiers.inline = true,
                Kind::AccessModifier => {
                    let qualifier = child.child(Kind::AccessQualifier).and_then(Node::only_part);
                    let (is_private, qualifier) = (child.has(Kind::Private), qualifier.map(|name| self.text(name)));
                    modifiers.access = match qualifier {
                        None if is_private => Access::Private,
                        Some("this") if is_private => Access::ObjectPrivate,
                        Some("this") => Access::ObjectProtected,
                        _ => Access::Qualified,
                    };
                }
                _ => {}
            }
        }
    }

    /// Records the type applications among the annotations of a definition or a type.
    pub(super) fn annotations(&mut self, node: Node<'a>, scope: ScopeId) {
        let classes =
            node.children().filter(|child| child.kind() == Kind::Annotation).filter_map(|it| it.get(Field::Name));
        for class in classes.filter(|class| class.kind() == Kind::GenericType) {
            let ty = self.ty(class, scope);
            self.record(scope, UseKind::Constructor(ty));
        }
    }

    pub(super) fn is_unchecked_variance(&self, annotation: Node<'a>) -> bool {
        annotation.get(Field::Name).is_some_and(|name| self.names_unchecked_variance(name))
    }

    /// An alias in another file cannot be followed from here, but tends to keep the name as its stem.
    fn names_unchecked_variance(&self, ty: Node<'a>) -> bool {
        let name = ty.descendants().find(|node| node.kind() == Kind::TypeIdentifier).map_or("", |name| self.text(name));
        name.starts_with("uncheckedVariance") || self.unchecked_variance_aliases.iter().any(|alias| alias == name)
    }

    pub(super) fn name(&self, node: Node<'a>) -> Ident {
        node.get(Field::Name).map_or_else(|| anonymous(node.span()), |name| self.ident(name))
    }

    /// A `val` or a `var`.
    pub(super) fn field(&mut self, node: Node<'a>, scope: ScopeId, form: TermForm) {
        let modifiers = self.modifiers(node);
        let names = match node.get(Field::Pattern) {
            None => node.children().filter(|child| child.field() == Field::Name).collect(),
            Some(pattern) if pattern.kind() == Kind::Identifier => vec![pattern],
            Some(pattern) if pattern.kind() == Kind::Identifiers => pattern.parts().collect(),
            Some(pattern) => return self.destructuring(node, pattern, scope, modifiers),
        };
        let mut first = None;
        for name in names {
            let modifiers = Modifiers { synthetic: first.is_some(), ..modifiers };
            let def = self.out.add_term(scope, self.ident(name), node.span(), modifiers, form);
            if let Some(first) = first {
                *self.out.term(def) = self.out.term(first).clone();
            } else {
                self.result_and_value(def, node, Field::Type, scope);
                first = Some(def);
            }
        }
    }

    fn destructuring(&mut self, node: Node<'a>, pattern: Node<'a>, scope: ScopeId, modifiers: Modifiers) {
        self.pattern(pattern, scope, modifiers);
        if let Some(ty) = node.get(Field::Type) {
            let ty = self.ty(ty, scope);
            self.record(scope, UseKind::Ascription(ty));
        }
        if let Some(value) = node.get(Field::Body) {
            self.expression(value, scope);
        }
    }

    /// A method that is listed in `owner`, and whose signature is read inside `outer`.
    pub(super) fn method(&mut self, node: Node<'a>, owner: ScopeId, outer: ScopeId, form: TermForm) {
        let def = self.out.add_term(owner, self.name(node), node.span(), self.modifiers(node), form);
        let has_params = node.children().any(|child| matches!(child.kind(), Kind::TypeParameters | Kind::Parameters));
        let scope = if has_params { self.out.open(outer, ScopeKind::Signature(def)) } else { outer };
        self.signature(def, node, scope);
        self.result_and_value(def, node, Field::ReturnType, scope);
    }

    /// Gives a term the parameter lists among a node's children.
    pub(super) fn signature(&mut self, def: DefId, node: Node<'a>, scope: ScopeId) {
        for child in node.children() {
            if child.kind() == Kind::TypeParameters {
                let clause = self.clause(child, scope);
                self.out.term(def).type_params.push(clause);
            } else if child.kind() == Kind::Parameters {
                let params = self.parameters(child, scope, node.kind() == Kind::Given);
                self.out.term(def).params.push(params);
            }
        }
    }

    fn result_and_value(&mut self, def: DefId, node: Node<'a>, result: Field, scope: ScopeId) {
        self.out.term(def).result = node.get(result).map(|ty| self.ty(ty, scope));
        self.out.term(def).value = self.right_side(node, scope);
    }

    pub(super) fn right_side(&mut self, node: Node<'a>, scope: ScopeId) -> Option<Value> {
        let body = node.get(Field::Body)?;
        if node.has(Kind::Error) || self.damage.follows(body.span()) {
            let scope = self.open_damaged(scope);
            self.expression(body, scope);
            return Some(Value::Other);
        }
        Some(self.value(body, scope))
    }

    pub(super) fn extension(&mut self, node: Node<'a>, owner: ScopeId) {
        let scope = self.out.open(owner, ScopeKind::Block);
        for child in node.parts() {
            match child.kind() {
                Kind::TypeParameters => _ = self.clause(child, scope),
                Kind::Parameters => _ = self.parameters(child, scope, false),
                Kind::Function if self.damage.spares(child) => {
                    self.method(child, owner, scope, TermForm::Extension(scope))
                }
                Kind::Import => self.imports(child, scope),
                _ if self.damage.touches(child.span()) => self.out.scope(owner).damaged = true,
                _ => {}
            }
        }
    }

    pub(super) fn parameters(&mut self, list: Node<'a>, scope: ScopeId, implicit: bool) -> Vec<DefId> {
        let implicit = implicit || list.has(Kind::Implicit);
        let params = list.parts().filter(|param| param.kind() != Kind::Error);
        params.map(|param| self.parameter(param, scope, implicit)).collect()
    }

    /// A parameter, or the type alone of one that has no name.
    pub(super) fn parameter(&mut self, node: Node<'a>, scope: ScopeId, implicit: bool) -> DefId {
        if node.kind() != Kind::Parameter {
            let ty = self.ty(node, scope);
            return self.unnamed_parameter(ty, scope, implicit);
        }
        self.annotations(node, scope);
        let mut modifiers = self.modifiers(node);
        modifiers.implicit |= implicit;
        let def = self.out.add_term(scope, self.name(node), node.span(), modifiers, TermForm::Param);
        self.result_and_value(def, node, Field::Type, scope);
        def
    }

    pub(super) fn unnamed_parameter(&mut self, ty: Type, scope: ScopeId, implicit: bool) -> DefId {
        let modifiers = Modifiers { implicit, ..Modifiers::default() };
        let def = self.out.add_term(scope, anonymous(ty.span), ty.span, modifiers, TermForm::Param);
        self.out.term(def).result = Some(ty);
        def
    }

    pub(super) fn type_member(&mut self, node: Node<'a>, owner: ScopeId) -> DefId {
        let form = if node.has(Kind::Opaque) { TypeForm::Opaque } else { TypeForm::Member };
        let def = self.out.add_type(owner, self.name(node), node.span(), self.modifiers(node), form);
        let scope = self.bounds(def, node.children(), owner);
        let alias = node.get(Field::Type);
        if self.damage.touches(node.span()) {
            // Even whether it is an alias is in doubt.
            let def = self.out.type_def(def);
            (def.lower, def.upper, def.alias) = (None, None, Some(damaged(node.span()).into()));
        } else if let Some(alias) = alias {
            if matches!(alias.kind(), Kind::TypeIdentifier | Kind::StableType) && self.names_unchecked_variance(alias) {
                self.unchecked_variance_aliases.push(self.name(node).name);
            }
            self.out.type_def(def).alias = Some(self.ty(alias, scope).into());
        }
        def
    }

    /// The type parameters of a definition, or of a type lambda.
    pub(super) fn clause(&mut self, node: Node<'a>, scope: ScopeId) -> ClauseId {
        let end = node
            .child(Kind::Arrow)
            .map_or(node.span().end, |arrow| self.text[..arrow.span().start as usize].trim_end().len() as u32);
        let clause = self.out.add_clause(Span { start: node.span().start, end });
        let mut rest = node.children();
        // The grammar has no node for an invariant parameter: it reaches from its name to the next comma.
        while let Some(first) = rest.next().filter(|first| first.kind() != Kind::Arrow) {
            if first.kind() == Kind::VariantParameter {
                let variance = if first.has(Kind::Minus) { Variance::Contravariant } else { Variance::Covariant };
                let def = self.out.add_type_param(scope, clause, self.name(first), first.span(), variance);
                self.bounds(def, first.children(), scope);
            } else if first.field() == Field::Name {
                let own = rest.clone().take_while(|next| !matches!(next.kind(), Kind::Comma | Kind::Arrow));
                let last = own.clone().filter(|part| !part.kind().is_token()).last().unwrap_or(first);
                let span = first.span().to(last.span());
                let def = self.out.add_type_param(scope, clause, self.ident(first), span, Variance::Invariant);
                self.bounds(def, own, scope);
            } else if first.kind() == Kind::ContextBound {
                // Commas part the bounds of `T: {A, B}` too, so those are given to their parameter here.
                let bound = first.get(Field::Type).map(|bound| self.ty(bound, scope));
                if let Some(&param) = self.out.tree[clause].params.last() {
                    self.out.type_def(param).context_bounds.extend(bound);
                    self.out.def(param).span.end = first.span().end;
                }
                self.name_evidence(first, scope);
            } else if first.kind() == Kind::TypeLambda {
                self.damage.give_up(first.span());
                let name = anonymous(first.span());
                let def = self.out.add_type_param(scope, clause, name, first.span(), Variance::Invariant);
                self.out.type_def(def).upper = Some(damaged(first.span()).into());
            }
        }
        clause
    }

    /// Reads a type's own parameters and its bounds, and returns the scope in which they were read.
    fn bounds(&mut self, def: DefId, nodes: impl Iterator<Item = Node<'a>>, owner: ScopeId) -> ScopeId {
        let mut scope = owner;
        let is_invariant_param =
            matches!(self.out.type_def(def).form, TypeForm::Param { variance: Variance::Invariant, .. });
        for node in nodes {
            match (node.kind(), node.get(Field::Type)) {
                (Kind::TypeParameters, _) => {
                    scope = self.out.open(owner, ScopeKind::Signature(def));
                    self.out.type_def(def).params = Some(self.clause(node, scope));
                }
                (Kind::LowerBound, Some(bound)) => self.out.type_def(def).lower = Some(self.ty(bound, scope).into()),
                (Kind::UpperBound, Some(bound)) => self.out.type_def(def).upper = Some(self.ty(bound, scope).into()),
                (Kind::ContextBound, Some(bound)) if !is_invariant_param => {
                    let bound = self.ty(bound, owner);
                    self.out.type_def(def).context_bounds.push(bound);
                    self.name_evidence(node, owner);
                }
                _ => {}
            }
        }
        scope
    }

    /// The `ord` of `T: Ord as ord` is a term that may shadow another.
    fn name_evidence(&mut self, bound: Node<'a>, scope: ScopeId) {
        if let Some(name) = bound.get(Field::Name) {
            let modifiers = Modifiers { synthetic: true, ..Modifiers::default() };
            self.out.add_term(scope, self.ident(name), name.span(), modifiers, TermForm::Param);
        }
    }
}
