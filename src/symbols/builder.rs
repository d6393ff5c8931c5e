//! Fills a [`Table`], and keeps its cross-references right. Knows no format.

use super::{
    Class, ClassForm, Clause, ClauseId, ClauseKind, Construct, Def, DefId, DefKind, Flags, Ident, Modifiers, Name,
    Path, Root, Scope, ScopeId, ScopeKind, Table, Term, TermForm, Type, TypeDef, TypeForm, TypeKind, Variance,
    name_hash,
};
use crate::source::Span;

pub struct Builder {
    pub table: Table,
}

/// A class whose header and members are still being read.
#[derive(Clone, Copy)]
pub struct OpenClass {
    pub def: DefId,
    pub signature: ScopeId,
    pub body: ScopeId,
}

/// What every definition begins with.
pub struct Header {
    pub name: Ident,
    pub span: Span,
    pub modifiers: Modifiers,
}

impl Default for Builder {
    fn default() -> Self {
        let root = Scope::new(None, ScopeKind::Package(Name::default()));
        Self { table: Table { scopes: vec![root], ..Table::default() } }
    }
}

impl Builder {
    pub fn finish(mut self) -> Table {
        let Table { scopes, defs, .. } = &mut self.table;
        for scope in scopes {
            let named = scope.defs.iter().map(|&def| (&defs[def.0 as usize].name.name, def));
            scope.by_name =
                named.filter(|(name, _)| !name.is_empty()).map(|(name, def)| (name_hash(name), def)).collect();
            scope.by_name.sort_by_key(|&(hash, _)| hash);
        }
        self.table.defs.shrink_to_fit();
        self.table.scopes.shrink_to_fit();
        self.table
    }

    pub fn open(&mut self, parent: ScopeId, kind: ScopeKind) -> ScopeId {
        self.table.scopes.push(Scope::new(Some(parent), kind));
        ScopeId(self.table.scopes.len() as u32 - 1)
    }

    pub fn open_package(&mut self, parent: ScopeId, dotted: &str) -> ScopeId {
        let name = match &self.table[parent].kind {
            ScopeKind::Package(outer) if !outer.is_empty() => format!("{outer}.{dotted}").into(),
            _ => dotted.into(),
        };
        self.open(parent, ScopeKind::Package(name))
    }

    pub fn scope(&mut self, scope: ScopeId) -> &mut Scope {
        &mut self.table.scopes[scope.0 as usize]
    }

    pub fn def(&mut self, def: DefId) -> &mut Def {
        &mut self.table.defs[def.0 as usize]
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

    pub fn add_class(&mut self, owner: ScopeId, header: Header, form: ClassForm) -> OpenClass {
        let def = DefId(self.table.defs.len() as u32);
        let signature = self.open(owner, ScopeKind::Signature(def));
        let body = self.open(signature, ScopeKind::Template(def));
        let (constructor, parents, derives) = Default::default();
        let class =
            Class { form, type_params: None, constructor, parents, derives, self_name: None, self_type: None, body };
        self.add(owner, header, DefKind::Class(Box::new(class)));
        OpenClass { def, signature, body }
    }

    pub fn add_type(&mut self, owner: ScopeId, header: Header, form: TypeForm) -> DefId {
        let def = TypeDef { form, params: None, lower: None, upper: None, alias: None, context_bounds: vec![] };
        self.add(owner, header, DefKind::Type(Box::new(def)))
    }

    pub fn add_term(&mut self, owner: ScopeId, header: Header, form: TermForm) -> DefId {
        let term = Term { form, clauses: vec![], result: None, initializer: None, body: None };
        self.add(owner, header, DefKind::Term(Box::new(term)))
    }

    pub fn add_clause(&mut self, kind: ClauseKind, span: Span) -> ClauseId {
        self.table.clauses.push(Clause { kind, params: vec![], span });
        ClauseId(self.table.clauses.len() as u32 - 1)
    }

    pub fn add_type_param(&mut self, owner: ScopeId, clause: ClauseId, header: Header, variance: Variance) -> DefId {
        let def = self.add_type(owner, header, TypeForm::Param { clause, variance });
        self.table.clauses[clause.0 as usize].params.push(def);
        def
    }

    /// A parameter of an implicit clause is implicit.
    pub fn add_value_param(&mut self, owner: ScopeId, clause: ClauseId, mut header: Header, form: TermForm) -> DefId {
        if self.table[clause].kind == ClauseKind::Implicits {
            header.modifiers.flags |= Flags::IMPLICIT;
        }
        let def = self.add_term(owner, header, form);
        self.table.clauses[clause.0 as usize].params.push(def);
        def
    }

    fn add(&mut self, owner: ScopeId, Header { name, span, modifiers }: Header, kind: DefKind) -> DefId {
        let def = DefId(self.table.defs.len() as u32);
        self.table.defs.push(Def { name, span, owner, modifiers, annotations: vec![], kind });
        self.scope(owner).defs.push(def);
        def
    }
}

impl Scope {
    fn new(parent: Option<ScopeId>, kind: ScopeKind) -> Self {
        Self { parent, kind, defs: vec![], by_name: vec![], imports: vec![], exports: vec![], damaged: false }
    }
}

impl Type {
    /// A reference, which nobody wrote, to a type by its full name.
    pub fn qualified(dotted: &str, offset: u32) -> Self {
        let span = Span::at(offset);
        let segments = dotted.split('.').map(|name| Ident { name: name.into(), span }).collect();
        Self { span, kind: TypeKind::Name(Path { scope: ScopeId::ROOT, root: Root::Top, segments, span }) }
    }

    pub fn applied(self, args: Vec<Type>, span: Span) -> Self {
        Self { span, kind: TypeKind::Apply(Box::new(self), args) }
    }

    pub fn and(self, right: Type) -> Self {
        Self { span: self.span.to(right.span), kind: TypeKind::And(Box::new(self), Box::new(right)) }
    }

    pub fn damaged(span: Span) -> Self {
        Self { span, kind: TypeKind::Unsupported(Construct::Damaged, vec![]) }
    }
}
