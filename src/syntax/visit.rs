//! Walks over written types.

use super::{ClauseId, DefId, DefKind, Path, Root, ScopeId, Tree, Type, TypeKind, UseKind};

impl Tree {
    /// Whether a path in the type begins with a name that passes the test. Shadowing is not considered.
    pub fn mentions(&self, ty: &Type, test: &mut impl FnMut(&str) -> bool) -> bool {
        self.any_path(ty, &mut |path| path.first_name().is_some_and(&mut *test))
    }

    /// [`Self::mentions`], for all the types in a definition's signature.
    pub fn signature_mentions(&self, def: DefId, test: &mut impl FnMut(&str) -> bool) -> bool {
        self.any_path_in_def(def, &mut |path| path.first_name().is_some_and(&mut *test))
    }

    pub fn any_path<'t>(&'t self, ty: &'t Type, test: &mut dyn FnMut(&'t Path) -> bool) -> bool {
        match &ty.kind {
            TypeKind::Name(path) | TypeKind::Singleton(path) => test(path),
            TypeKind::Literal { .. } => false,
            TypeKind::Project(inner, _)
            | TypeKind::ByName(inner)
            | TypeKind::Repeated(inner)
            | TypeKind::UncheckedVariance(inner) => self.any_path(inner, test),
            TypeKind::Apply(first, others) | TypeKind::Function { params: others, result: first, .. } => {
                self.any_path(first, test) || others.iter().any(|other| self.any_path(other, test))
            }
            TypeKind::Wildcard { lower, upper } => lower.iter().chain(upper).any(|bound| self.any_path(bound, test)),
            TypeKind::Lambda(clause, body) | TypeKind::Polymorphic(clause, body) => {
                self.any_path_in_clause(*clause, test) || self.any_path(body, test)
            }
            TypeKind::Tuple(parts) | TypeKind::Unsupported(_, parts) => {
                parts.iter().any(|part| self.any_path(part, test))
            }
            TypeKind::And(left, right) | TypeKind::Or(left, right) => {
                self.any_path(left, test) || self.any_path(right, test)
            }
            TypeKind::Refined(refinement) => {
                let members = self[*refinement].as_class().map_or(&[][..], |class| &self[class.body].defs);
                std::iter::once(refinement).chain(members).any(|&def| self.any_path_in_def(def, test))
            }
        }
    }

    /// Among the types of all definitions and expressions
    pub fn any_path_in_file<'t>(&'t self, test: &mut dyn FnMut(&'t Path) -> bool) -> bool {
        let mut used = self.uses.iter().flat_map(|written| match &written.kind {
            UseKind::Ascription(ty) | UseKind::Pattern(ty) | UseKind::Constructor(ty) => std::slice::from_ref(ty),
            UseKind::Call { args, .. } => args,
        });
        (0..self.defs.len() as u32).any(|def| self.any_path_in_def(DefId(def), test))
            || used.any(|ty| self.any_path(ty, test))
    }

    /// The innermost scope in which all of a type is written, if it has a name in it.
    pub fn scope_of(&self, ty: &Type) -> Option<ScopeId> {
        let mut scope = None;
        self.any_path(ty, &mut |path| scope.replace(path.scope).is_none());
        scope
    }

    fn any_path_in_clause<'t>(&'t self, clause: ClauseId, test: &mut dyn FnMut(&'t Path) -> bool) -> bool {
        self[clause].params.iter().any(|&param| self.any_path_in_def(param, test))
    }

    fn any_path_in_def<'t>(&'t self, def: DefId, test: &mut dyn FnMut(&'t Path) -> bool) -> bool {
        match &self[def].kind {
            DefKind::Class(class) => class.parents.iter().any(|parent| self.any_path(parent, test)),
            DefKind::Type(def) => {
                def.params.is_some_and(|clause| self.any_path_in_clause(clause, test))
                    || def.sides().any(|ty| self.any_path(ty, test))
            }
            DefKind::Term(term) => {
                term.type_params.iter().any(|&clause| self.any_path_in_clause(clause, test))
                    || term.params.iter().flatten().any(|&param| self.any_path_in_def(param, test))
                    || term.result.as_ref().is_some_and(|result| self.any_path(result, test))
            }
        }
    }
}

impl Path {
    /// The name that is looked up in the path's scope.
    pub fn first_name(&self) -> Option<&str> {
        self.segments.first().filter(|_| self.root == Root::Scope).map(|first| first.name.as_str())
    }
}

impl Type {
    /// Whether the type stands in the source, and was not made by desugaring.
    pub fn is_written(&self) -> bool {
        self.span.start != self.span.end
    }
}
