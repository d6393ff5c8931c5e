//! Fills the tables of a [`Tree`], and keeps their cross-references right. Knows no grammar.

use super::tree::*;
use crate::source::Span;

pub struct Builder {
    pub tree: Tree,
    /// While this is set, each new definition is a copy of one that is written elsewhere.
    pub copying: bool,
}

/// A class whose header and members are still being read.
#[derive(Clone, Copy)]
pub struct OpenClass {
    pub def: DefId,
    pub signature: ScopeId,
    pub body: ScopeId,
}

impl Builder {
    pub fn new() -> Self {
        let root = Scope::new(None, ScopeKind::Package(Name::default()));
        Self { tree: Tree { scopes: vec![root], ..Tree::default() }, copying: false }
    }

    pub fn finish(mut self) -> Tree {
        let Tree { scopes, defs, .. } = &mut self.tree;
        for scope in scopes {
            let named = scope.defs.iter().map(|&def| (&defs[def.0 as usize].name.name, def));
            scope.by_name =
                named.filter(|(name, _)| !name.is_empty()).map(|(name, def)| (name_hash(name), def)).collect();
            scope.by_name.sort_by_key(|&(hash, _)| hash);
        }
        self.tree.defs.shrink_to_fit();
        self.tree.scopes.shrink_to_fit();
        self.tree
    }

    pub fn open(&mut self, parent: ScopeId, kind: ScopeKind) -> ScopeId {
        self.tree.scopes.push(Scope::new(Some(parent), kind));
        ScopeId(self.tree.scopes.len() as u32 - 1)
    }

    pub fn open_package(&mut self, parent: ScopeId, dotted: &str) -> ScopeId {
        let name = match &self.tree[parent].kind {
            ScopeKind::Package(outer) if !outer.is_empty() => format!("{outer}.{dotted}").into(),
            _ => dotted.into(),
        };
        self.open(parent, ScopeKind::Package(name))
    }

    pub fn scope(&mut self, scope: ScopeId) -> &mut Scope {
        &mut self.tree.scopes[scope.0 as usize]
    }

    pub fn def(&mut self, def: DefId) -> &mut Def {
        &mut self.tree.defs[def.0 as usize]
    }

    pub fn class(&mut self, def: DefId) -> &mut Class {
        let DefKind::Class(class) = &mut self.def(def).kind else { unreachable!("it was declared as a class") };
        class
    }

    pub fn type_def(&mut self, def: DefId) -> &mut TypeDef {
        let DefKind::Type(type_def) = &mut self.def(def).kind else { unreachable!("it was declared as a type") };
        type_def
    }

    pub fn term(&mut self, def: DefId) -> &mut Term {
        let DefKind::Term(term) = &mut self.def(def).kind else { unreachable!("it was declared as a term") };
        term
    }

    pub fn add_class(
        &mut self,
        owner: ScopeId,
        name: Ident,
        span: Span,
        modifiers: Modifiers,
        form: ClassForm,
    ) -> OpenClass {
        let def = DefId(self.tree.defs.len() as u32);
        let signature = self.open(owner, ScopeKind::Signature(def));
        let body = self.open(signature, ScopeKind::Template(def));
        let class = Class {
            form,
            type_params: None,
            params: vec![],
            is_curried: false,
            parents: vec![],
            self_name: None,
            self_type: None,
            body,
        };
        self.add(owner, name, span, modifiers, DefKind::Class(Box::new(class)));
        OpenClass { def, signature, body }
    }

    pub fn add_type(&mut self, owner: ScopeId, name: Ident, span: Span, modifiers: Modifiers, form: TypeForm) -> DefId {
        let def = TypeDef { form, params: None, lower: None, upper: None, alias: None, context_bounds: vec![] };
        self.add(owner, name, span, modifiers, DefKind::Type(Box::new(def)))
    }

    pub fn add_term(&mut self, owner: ScopeId, name: Ident, span: Span, modifiers: Modifiers, form: TermForm) -> DefId {
        let term = Term { form, type_params: vec![], params: vec![], result: None, value: None };
        self.add(owner, name, span, modifiers, DefKind::Term(Box::new(term)))
    }

    pub fn add_clause(&mut self, span: Span) -> ClauseId {
        self.tree.clauses.push(Clause { params: vec![], span });
        ClauseId(self.tree.clauses.len() as u32 - 1)
    }

    pub fn add_type_param(
        &mut self,
        owner: ScopeId,
        clause: ClauseId,
        name: Ident,
        span: Span,
        variance: Variance,
    ) -> DefId {
        let def = self.add_type(owner, name, span, Modifiers::default(), TypeForm::Param { clause, variance });
        self.tree.clauses[clause.0 as usize].params.push(def);
        def
    }

    fn add(&mut self, owner: ScopeId, name: Ident, span: Span, mut modifiers: Modifiers, kind: DefKind) -> DefId {
        let def = DefId(self.tree.defs.len() as u32);
        modifiers.synthetic |= self.copying;
        self.tree.defs.push(Def { name, span, owner, modifiers, kind });
        self.scope(owner).defs.push(def);
        def
    }
}

impl Scope {
    fn new(parent: Option<ScopeId>, kind: ScopeKind) -> Self {
        Self { parent, kind, defs: vec![], by_name: vec![], imports: vec![], exports: vec![], damaged: false }
    }
}

/// The name of a definition that has none, at its start.
pub fn anonymous(span: Span) -> Ident {
    Ident { name: Name::default(), span: Span::at(span.start) }
}

/// A reference to a name as a scope sees it.
pub fn named(scope: ScopeId, name: Ident) -> Type {
    let span = name.span;
    Type { span, kind: TypeKind::Name(Path { scope, root: Root::Scope, segments: vec![name], span }) }
}

/// A reference, which nobody wrote, to a type of the standard library.
pub fn standard(dotted: &str, offset: u32) -> Type {
    let span = Span::at(offset);
    let segments = dotted.split('.').map(|name| Ident { name: name.into(), span }).collect();
    Type { span, kind: TypeKind::Name(Path { scope: ScopeId::ROOT, root: Root::Top, segments, span }) }
}

pub fn applied(head: Type, args: Vec<Type>, span: Span) -> Type {
    Type { span, kind: TypeKind::Apply(Box::new(head), args) }
}

pub fn both(left: Type, right: Type) -> Type {
    Type { span: left.span.to(right.span), kind: TypeKind::And(Box::new(left), Box::new(right)) }
}

pub fn damaged(span: Span) -> Type {
    Type { span, kind: TypeKind::Unsupported(Construct::Damaged, vec![]) }
}

/// Empties the spans of a type that was copied, so that it raises no goal a second time.
pub fn unwritten(mut ty: Type) -> Type {
    fn erase(ty: &mut Type) {
        ty.span = Span::at(ty.span.start);
        for_each_part(ty, &mut erase);
    }
    erase(&mut ty);
    ty
}

/// Visits the types directly inside a type.
pub fn for_each_part(ty: &mut Type, visit: &mut impl FnMut(&mut Type)) {
    match &mut ty.kind {
        TypeKind::Name(_) | TypeKind::Singleton(_) | TypeKind::Literal { .. } | TypeKind::Refined(_) => {}
        TypeKind::Project(part, _)
        | TypeKind::Lambda(_, part)
        | TypeKind::Polymorphic(_, part)
        | TypeKind::ByName(part)
        | TypeKind::Repeated(part)
        | TypeKind::UncheckedVariance(part) => visit(part),
        TypeKind::Apply(part, parts) | TypeKind::Function { params: parts, result: part, .. } => {
            visit(part);
            parts.iter_mut().for_each(visit);
        }
        TypeKind::Wildcard { lower, upper } => lower.iter_mut().chain(upper).for_each(|bound| visit(bound)),
        TypeKind::And(left, right) | TypeKind::Or(left, right) => {
            visit(left);
            visit(right);
        }
        TypeKind::Tuple(parts) | TypeKind::Unsupported(_, parts) => parts.iter_mut().for_each(visit),
    }
}
