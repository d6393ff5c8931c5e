//! What must hold of every table that is read from a compiled file, and of its rendition. For tests.

use super::rendition;
use crate::source::Span;
use crate::symbols::{
    ClassForm, Construct, Def, DefId, DefKind, Ident, Path, Root, ScopeId, ScopeKind, Table, Type, TypeForm, TypeKind,
};

/// Nothing is damaged, and each path starts from the top or from a definition that is in scope where it stands.
pub fn assert_closed(table: &Table) {
    for (id, def) in (0..).map(DefId).zip(&table.defs) {
        assert!(table[def.owner].defs.contains(&id), "`{}` is not listed by its owner", def.name.name);
        let own = table.scopes.iter().position(|scope| scope.kind == ScopeKind::Signature(id));
        let scope = own.map_or(def.owner, |own| ScopeId(own as u32));
        types_of(def).for_each(|ty| assert_closed_type(table, scope, ty));
    }
}

fn assert_closed_type(table: &Table, scope: ScopeId, ty: &Type) {
    let is_around = |outer| table.enclosing(scope).any(|it| it == outer);
    match &ty.kind {
        TypeKind::Unsupported(construct, _) => assert_ne!(*construct, Construct::Damaged),
        TypeKind::Name(path) | TypeKind::Singleton(path) => {
            let is_in_scope = match path.root {
                Root::Top => true,
                Root::Def(def) => {
                    // The binders inside a type open scopes of their own.
                    let is_binder =
                        |it: &ScopeId| matches!(table[*it].kind, ScopeKind::Binder | ScopeKind::Case { .. });
                    table.enclosing(table[def].owner).find(|it| !is_binder(it)).is_some_and(is_around)
                        && path.first_name() == Some(&table[def].name.name)
                }
                Root::This(class) | Root::Super(class, _) => {
                    table.enclosing(scope).any(|it| table[it].kind == ScopeKind::Signature(class))
                }
                Root::Scope | Root::Lost => false,
            };
            assert!(is_in_scope, "`{path}` is not in scope");
        }
        _ => {}
    }
    ty.parts().for_each(|part| assert_closed_type(table, scope, part));
}

/// Each span of a rendition covers the text of what it belongs to, and lies within the span of its whole.
pub fn assert_spans(table: &Table) {
    let (text, table) = rendition::with_spans(table);
    let spans = Spans { text: &text, table: &table };
    table.defs.iter().filter(|def| def.span != Span::default()).for_each(|def| spans.def(def));
    let packages = table.scopes.iter().filter(|scope| matches!(scope.kind, ScopeKind::Package(_)));
    packages.for_each(|package| spans.members(&package.defs, Span::new(0, text.len())));
}

struct Spans<'a> {
    text: &'a str,
    table: &'a Table,
}

impl Spans<'_> {
    fn within(&self, part: Span, whole: Span) -> &str {
        let text = &self.text[part.range()];
        assert!(!text.is_empty() && whole.contains(part), "`{text}` is not in `{}`", &self.text[whole.range()]);
        assert_eq!(text, text.trim());
        text
    }

    fn members(&self, members: &[DefId], whole: Span) {
        for member in members.iter().map(|&member| &self.table[member]) {
            if member.as_class().is_none_or(|class| class.form != ClassForm::Refinement) {
                self.within(member.span, whole);
            }
        }
    }

    fn def(&self, def: &Def) {
        if !def.name.name.is_empty() {
            self.ident(&def.name, def.span);
        }
        let clauses = match &def.kind {
            DefKind::Class(class) => {
                self.members(&self.table[class.body].defs, def.span);
                class.type_params.iter().chain(&class.constructor).collect()
            }
            DefKind::Type(ty) => ty.params.iter().collect(),
            DefKind::Term(term) => Vec::from_iter(&term.clauses),
        };
        for clause in clauses.into_iter().map(|&id| &self.table[id]).filter(|clause| !clause.params.is_empty()) {
            let text = &self.text[clause.span.range()];
            assert!(text.starts_with(['(', '[']) && text.ends_with([')', ']']), "`{text}` is no clause");
            self.members(&clause.params, clause.span);
        }
        let is_implied = |ty: &Type| def.as_class().is_some() && !ty.is_written() && super::sugar::is_any_ref(ty);
        types_of(def).filter(|ty| !is_implied(ty)).for_each(|ty| self.ty(ty, def.span));
    }

    fn ty(&self, ty: &Type, whole: Span) {
        let text = self.within(ty.span, whole);
        match &ty.kind {
            TypeKind::Name(path) | TypeKind::Singleton(path) => self.path(path, ty.span),
            TypeKind::Literal(literal) => assert_eq!(text, literal.to_string()),
            TypeKind::Project(_, member) => self.ident(member, ty.span),
            TypeKind::Refined(class) => assert_eq!(self.table[*class].span, ty.span),
            TypeKind::Lambda(clause, _) | TypeKind::Polymorphic(clause, _) => {
                self.members(&self.table[*clause].params, ty.span);
            }
            // What source cannot write is not printed, and nor are its parts.
            TypeKind::Unsupported(construct, _) if *construct != Construct::Existential => return,
            _ => {}
        }
        ty.parts().for_each(|part| self.ty(part, ty.span));
    }

    fn path(&self, path: &Path, whole: Span) {
        self.within(path.span, whole);
        if let Some(last) = path.segments.last() {
            self.ident(last, path.span);
        }
        if let Root::Def(def) = path.root
            && self.table[def].as_type().is_some_and(|it| it.form == TypeForm::PatternVariable)
        {
            assert_ne!(self.table[def].span, Span::default(), "`{path}` is declared nowhere");
        }
    }

    /// A name is printed as it is, unless it is a placeholder or has to be escaped.
    fn ident(&self, ident: &Ident, whole: Span) {
        let text = self.within(ident.span, whole);
        if ident.name != "_" && !ident.name.contains(|letter: char| letter.is_control() || letter == '`') {
            assert_eq!(text.trim_matches('`'), ident.name);
        }
    }
}

fn types_of(def: &Def) -> impl Iterator<Item = &Type> {
    let own: Vec<_> = match &def.kind {
        DefKind::Class(class) => class.parents.iter().chain(class.self_type.as_deref()).collect(),
        DefKind::Type(ty) => ty.sides().collect(),
        DefKind::Term(term) => term.result.iter().collect(),
    };
    own.into_iter().chain(&def.annotations)
}
