//! Walks over the types of signatures.

use super::{ClauseId, DefId, DefKind, Path, ScopeId, Table, Type, TypeKind};

impl Type {
    /// The types directly inside this one, from left to right. Those of a refinement or of a binder's
    /// parameters belong to definitions, and kind-projector's syntax is taken as a lambda.
    pub fn parts(&self) -> impl Iterator<Item = &Type> {
        let (first, middle, last): (Option<&Type>, &[Type], Option<&Type>) = match &self.kind {
            TypeKind::Name(_)
            | TypeKind::Singleton(_)
            | TypeKind::Literal(_)
            | TypeKind::Refined(_)
            | TypeKind::NamedTuple(_) => (None, &[], None),
            TypeKind::Project(inner, _)
            | TypeKind::Lambda(_, inner)
            | TypeKind::Polymorphic(_, inner)
            | TypeKind::Match(inner, _)
            | TypeKind::ByName(inner)
            | TypeKind::Repeated(inner)
            | TypeKind::Annotated(inner, _) => (Some(inner), &[], None),
            TypeKind::Projector(projector) => (Some(&projector.lambda), &[], None),
            TypeKind::Apply(head, args) => (Some(head), args, None),
            TypeKind::Function { params, result, .. } => (None, params, Some(result)),
            TypeKind::Wildcard { lower, upper, .. } => (lower.as_deref(), &[], upper.as_deref()),
            TypeKind::And(left, right) | TypeKind::Or(left, right) => (Some(left), &[], Some(right)),
            TypeKind::Tuple(parts) | TypeKind::Unsupported(_, parts) => (None, parts, None),
        };
        let fields = if let TypeKind::NamedTuple(fields) = &self.kind { &fields[..] } else { &[] };
        let cases = if let TypeKind::Match(_, cases) = &self.kind { &cases[..] } else { &[] };
        let others = fields.iter().map(|(_, ty)| ty).chain(cases.iter().flat_map(|case| [&case.pattern, &case.body]));
        first.into_iter().chain(middle).chain(last).chain(others)
    }

    /// Visits the same types as [`Self::parts`], and both readings of kind-projector's syntax.
    pub fn for_each_part_mut(&mut self, mut visit: impl FnMut(&mut Type)) {
        match &mut self.kind {
            TypeKind::Name(_) | TypeKind::Singleton(_) | TypeKind::Literal(_) | TypeKind::Refined(_) => {}
            TypeKind::Project(inner, _)
            | TypeKind::Lambda(_, inner)
            | TypeKind::Polymorphic(_, inner)
            | TypeKind::ByName(inner)
            | TypeKind::Repeated(inner)
            | TypeKind::Annotated(inner, _) => visit(inner),
            TypeKind::Projector(both) => [&mut both.lambda, &mut both.plain].into_iter().for_each(visit),
            TypeKind::Apply(head, args) => std::iter::once(&mut **head).chain(args).for_each(visit),
            TypeKind::Function { params, result, .. } => params.iter_mut().chain([&mut **result]).for_each(visit),
            TypeKind::Wildcard { lower, upper, .. } => lower.iter_mut().chain(upper).for_each(|bound| visit(bound)),
            TypeKind::And(left, right) | TypeKind::Or(left, right) => [&mut **left, right].into_iter().for_each(visit),
            TypeKind::Tuple(parts) | TypeKind::Unsupported(_, parts) => parts.iter_mut().for_each(visit),
            TypeKind::NamedTuple(fields) => fields.iter_mut().for_each(|(_, ty)| visit(ty)),
            TypeKind::Match(scrutinee, cases) => {
                visit(scrutinee);
                cases.iter_mut().flat_map(|case| [&mut case.pattern, &mut case.body]).for_each(visit);
            }
        }
    }

    /// The type without its annotations.
    pub fn unannotated(&self) -> &Self {
        if let TypeKind::Annotated(inner, _) = &self.kind { inner.unannotated() } else { self }
    }

    /// Whether it is written as a type lambda, in any of the notations.
    pub fn is_lambda(&self) -> bool {
        matches!(self.kind, TypeKind::Lambda(..) | TypeKind::Projector(_))
    }
}

impl Table {
    /// Whether a path in the type begins with a name that passes the test. Shadowing is not considered, so
    /// only `false` is certain.
    pub fn mentions(&self, ty: &Type, test: &mut impl FnMut(&str) -> bool) -> bool {
        self.any_path(ty, &mut |path| path.first_name().is_some_and(&mut *test))
    }

    /// [`Self::mentions`], for all the types in a definition's signature.
    pub fn signature_mentions(&self, def: DefId, test: &mut impl FnMut(&str) -> bool) -> bool {
        self.any_path_in_def(def, &mut |path| path.first_name().is_some_and(&mut *test))
    }

    pub fn any_path<'t>(&'t self, ty: &'t Type, test: &mut dyn FnMut(&'t Path) -> bool) -> bool {
        let in_own = match &ty.kind {
            TypeKind::Name(path) | TypeKind::Singleton(path) => return test(path),
            TypeKind::Lambda(clause, _) | TypeKind::Polymorphic(clause, _) => self.any_path_in_clause(*clause, test),
            TypeKind::Refined(refinement) => {
                let members = self[*refinement].as_class().map_or(&[][..], |class| &self[class.body].defs);
                std::iter::once(refinement).chain(members).any(|&def| self.any_path_in_def(def, test))
            }
            _ => false,
        };
        in_own || ty.parts().any(|part| self.any_path(part, test))
    }

    /// Among the types of all definitions and expressions
    pub fn any_path_in_file<'t>(&'t self, test: &mut dyn FnMut(&'t Path) -> bool) -> bool {
        (0..self.defs.len() as u32).any(|def| self.any_path_in_def(DefId(def), test))
            || self.types_in_bodies().any(|ty| self.any_path(ty, test))
    }

    /// The definitions that a type binds itself, at any depth.
    pub fn bound_in(&self, ty: &Type) -> Vec<DefId> {
        let (mut bound, mut types, mut defs) = (Vec::new(), vec![ty], Vec::<DefId>::new());
        loop {
            if let Some(ty) = types.pop() {
                types.extend(ty.parts());
                match ty.kind {
                    TypeKind::Lambda(clause, _) | TypeKind::Polymorphic(clause, _) => defs.extend(&self[clause].params),
                    TypeKind::Refined(refinement) => defs.push(refinement),
                    _ => {}
                }
                continue;
            }
            let Some(def) = defs.pop() else { return bound };
            bound.push(def);
            match &self[def].kind {
                DefKind::Class(class) => {
                    types.extend(&class.parents);
                    defs.extend(&self[class.body].defs);
                }
                DefKind::Type(def) => {
                    types.extend(def.sides());
                    defs.extend(def.params.iter().flat_map(|&clause| &self[clause].params));
                }
                DefKind::Term(term) => {
                    types.extend(&term.result);
                    defs.extend(term.clauses.iter().flat_map(|&clause| &self[clause].params));
                }
            }
        }
    }

    /// The scope of the first name in a type.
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
                term.clauses.iter().any(|&clause| self.any_path_in_clause(clause, test))
                    || term.result.as_ref().is_some_and(|result| self.any_path(result, test))
            }
        }
    }
}
