//! Definitions, with their modifiers and clauses.

use super::Printer;
use super::types::Place;
use crate::load::sugar::is_any_ref;
use crate::symbols::{
    Access, Class, ClassForm, ClauseId, ClauseKind, Def, DefId, DefKind, Flags, Ident, Initializer, ScopeId, ScopeKind,
    Term, TermForm, Type, TypeDef, TypeForm, Variance,
};

/// In the order that is usual in source
const MODIFIERS: [(Flags, &str); 13] = [
    (Flags::IMPLICIT, "implicit "),
    (Flags::FINAL, "final "),
    (Flags::SEALED, "sealed "),
    (Flags::ABSTRACT, "abstract "),
    (Flags::OVERRIDE, "override "),
    (Flags::OPEN, "open "),
    (Flags::LAZY, "lazy "),
    (Flags::TRANSPARENT, "transparent "),
    (Flags::INLINE, "inline "),
    (Flags::INFIX, "infix "),
    (Flags::ERASED, "erased "),
    (Flags::TRACKED, "tracked "),
    (Flags::INTO, "into "),
];

/// Where a definition stands, which decides what goes without saying.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Member,
    Parameter,
    /// A parameter of the first clause of a case class
    CaseField,
}

impl<'a> Printer<'a> {
    /// A refinement is listed in the scope where it stands too, but is printed as a type.
    pub(super) fn listed(&self, scope: ScopeId) -> impl Iterator<Item = DefId> + use<'a> {
        let table = self.table;
        let is_refinement = |def: DefId| table[def].as_class().is_some_and(|it| it.form == ClassForm::Refinement);
        table[scope].defs.iter().copied().filter(move |&def| !is_refinement(def))
    }

    pub(super) fn declaration(&mut self, id: DefId) {
        self.definition(id, Role::Member);
    }

    pub(super) fn parameter(&mut self, id: DefId) {
        self.definition(id, Role::Parameter);
    }

    fn definition(&mut self, id: DefId, role: Role) {
        let mut def = self.table[id].clone();
        let outer = std::mem::replace(&mut self.scope, def.owner);
        if let Some(Term { form: TermForm::Extension { leading }, clauses, .. }) = def.as_term() {
            self.write("extension ");
            self.clauses(clauses, ..clauses.len().min(usize::from(*leading)), Role::Parameter);
            self.write(" ");
        }
        def.span = self.spanned(|this| {
            for annotation in &mut def.annotations {
                this.write("@");
                this.ty(annotation, Place::Simple);
                this.write(" ");
            }
            this.modifiers(&def, role);
            let flags = def.modifiers.flags;
            match &mut def.kind {
                DefKind::Class(class) => this.class(id, &mut def.name, class, flags),
                DefKind::Type(ty) => this.type_def(id, &mut def.name, ty),
                DefKind::Term(term) => this.term(&mut def.name, term, flags),
            }
        });
        self.scope = outer;
        self.copy.defs[id.0 as usize] = def;
    }

    /// All the words before the name.
    fn modifiers(&mut self, def: &Def, role: Role) {
        let (access, flags) = (def.modifiers.access, def.modifiers.flags);
        let is_plain_field = role != Role::Member
            && def.as_term().is_some_and(|term| term.form == TermForm::Val)
            && (access == Access::ObjectPrivate
                || role == Role::CaseField && access == Access::Public && (flags - Flags::SYNTHETIC).is_empty());
        if is_plain_field {
            return;
        }
        self.access(access);
        let keyword = keyword(def, role);
        let implied = match keyword {
            _ if role != Role::Member => Flags::IMPLICIT,
            "given " => Flags::IMPLICIT | Flags::FINAL | Flags::LAZY,
            "enum " | "case " => Flags::SEALED | Flags::ABSTRACT | Flags::FINAL,
            "trait " => Flags::ABSTRACT,
            "object " | "case object " | "package object " => Flags::FINAL,
            _ => Flags::empty(),
        };
        for (_, word) in MODIFIERS.iter().filter(|(flag, _)| (flags - implied).contains(*flag)) {
            self.write(word);
        }
        self.write(keyword);
    }

    fn access(&mut self, access: Access) {
        match access {
            Access::Public => {}
            Access::Protected => self.write("protected "),
            Access::Private => self.write("private "),
            Access::ObjectPrivate => self.write("private[this] "),
            Access::ObjectProtected => self.write("protected[this] "),
            // Only in Java is the qualifier known, since it is always the package.
            Access::Qualified => {
                let table = self.table;
                let package = table.enclosing(self.scope).find_map(|scope| match &table[scope].kind {
                    ScopeKind::Package(name) if table.is_java => name.rsplit_terminator('.').next(),
                    _ => None,
                });
                self.write("private[");
                self.name(package.unwrap_or("…"));
                self.write("] ");
            }
        }
    }

    fn class(&mut self, id: DefId, name: &mut Ident, class: &mut Class, flags: Flags) {
        self.ident(name);
        self.scope = self.table[class.body].parent.unwrap_or(self.scope);
        self.clauses(class.type_params.as_slice(), .., Role::Parameter);
        // A compiler adds an empty clause where a class has none, or only an implicit one.
        let (clauses, is_case) = (&class.constructor[..], flags.contains(Flags::CASE));
        let is_added = !is_case
            && clauses.first().is_some_and(|&first| self.table[first].params.is_empty())
            && clauses.get(1).is_none_or(|&second| self.table[second].kind == ClauseKind::Implicits);
        self.clauses(clauses, usize::from(is_added).., if is_case { Role::CaseField } else { Role::Parameter });

        let is_given = class.form == ClassForm::Object && flags.contains(Flags::GIVEN);
        let implied =
            usize::from(class.parents.first().is_some_and(is_any_ref) && !(is_given && class.parents.len() == 1));
        if class.parents.len() > implied {
            if is_given {
                self.colon()
            } else {
                self.write(" extends ")
            }
            self.list(&mut class.parents[implied..], " with ", |this, parent| this.ty(parent, Place::Simple));
        }

        let site = self.site.len();
        let is_in_site = self.table.enclosing(self.table[id].owner).all(|scope| match self.table[scope].kind {
            ScopeKind::Template(outer) => self.table[outer].as_class().is_some_and(|it| it.form == ClassForm::Object),
            _ => true,
        });
        if is_in_site && class.form != ClassForm::Class && class.form != ClassForm::Trait && name.name != "package" {
            self.site.push(name.name.clone());
        }
        self.body(class, if is_given { " with {" } else { " {" });
        self.site.truncate(site);
    }

    fn body(&mut self, class: &mut Class, opening: &str) {
        if class.self_type.is_none() && self.listed(class.body).next().is_none() {
            return;
        }
        self.write(opening);
        if let Some(self_type) = &mut class.self_type {
            self.write(" ");
            self.name(class.self_name.as_deref().unwrap_or("self"));
            self.colon();
            self.ty(self_type, Place::Infix);
            self.write(" =>");
        }
        self.indent += 1;
        for member in self.listed(class.body) {
            self.new_line();
            self.declaration(member);
        }
        self.indent -= 1;
        self.new_line();
        self.write("}");
    }

    fn type_def(&mut self, id: DefId, name: &mut Ident, def: &mut TypeDef) {
        self.type_name(id, name);
        self.clauses(def.params.as_slice(), .., Role::Parameter);
        self.bounds(&mut def.lower, &mut def.upper);
        if let Some(alias) = &mut def.alias {
            self.write(" = ");
            self.ty(alias, Place::Anywhere);
        }
    }

    pub(super) fn bounds(&mut self, lower: &mut Option<Box<Type>>, upper: &mut Option<Box<Type>>) {
        for (sign, bound) in [(" >: ", lower), (" <: ", upper)] {
            if let Some(bound) = bound {
                self.write(sign);
                self.ty(bound, Place::Anywhere);
            }
        }
    }

    fn term(&mut self, name: &mut Ident, term: &mut Term, flags: Flags) {
        if term.result.is_none() && name.name == "this" {
            name.span = self.spanned(|this| this.write("this"));
        } else {
            self.ident(name);
        }
        let leading = if let TermForm::Extension { leading } = term.form { leading.into() } else { 0 };
        self.clauses(&term.clauses, term.clauses.len().min(leading).., Role::Parameter);
        if let Some(result) = &mut term.result {
            self.colon();
            self.ty(result, Place::Anywhere);
        }
        let is_parameter = matches!(self.table[self.scope].kind, ScopeKind::Signature(_) | ScopeKind::Extension)
            && matches!(term.form, TermForm::Param | TermForm::Val | TermForm::Var)
            && term.clauses.is_empty();
        if let Some(Initializer::Other(span)) = &mut term.initializer
            && (is_parameter || flags.contains(Flags::MACRO))
        {
            self.write(if is_parameter { " = " } else { " = macro " });
            *span = self.spanned(|this| this.write("…"));
        }
    }

    /// Prints some of the clauses of one signature. The first of them may have a role of its own.
    fn clauses(&mut self, all: &[ClauseId], part: impl std::ops::RangeBounds<usize>, first: Role) {
        for (index, &clause) in all.iter().enumerate().filter(|(index, _)| part.contains(index)) {
            self.clause(clause, if index == 0 { first } else { Role::Parameter }, index + 1 == all.len());
        }
    }

    pub(super) fn type_clause(&mut self, clause: ClauseId) {
        self.clause(clause, Role::Parameter, true);
    }

    /// What follows is printed in the scope of the parameters.
    fn clause(&mut self, id: ClauseId, role: Role, is_last: bool) {
        let table = self.table;
        let params = &table[id].params;
        let is_using = !is_last || params.iter().any(|&param| table[param].modifiers.has(Flags::GIVEN));
        let (opening, closing) = match table[id].kind {
            ClauseKind::Types => ("[", "]"),
            ClauseKind::Values => ("(", ")"),
            ClauseKind::Implicits if is_using => ("(using ", ")"),
            ClauseKind::Implicits => ("(implicit ", ")"),
        };
        self.copy.clauses[id.0 as usize].span = self.spanned(|this| {
            this.write(opening);
            this.list(params, ", ", |this, &param| this.definition(param, role));
            this.write(closing);
        });
        self.scope = params.first().map_or(self.scope, |&first| table[first].owner);
    }
}

/// The word that says what a definition is, or the mark of its variance.
fn keyword(def: &Def, role: Role) -> &'static str {
    let has = |flags| def.modifiers.has(flags);
    match &def.kind {
        DefKind::Class(class) => match class.form {
            _ if has(Flags::ENUM | Flags::CASE) => "case ",
            ClassForm::Class if has(Flags::ENUM) => "enum ",
            ClassForm::Class if has(Flags::CASE) => "case class ",
            ClassForm::Class | ClassForm::Anonymous | ClassForm::Refinement => "class ",
            ClassForm::Trait => "trait ",
            ClassForm::Object if has(Flags::GIVEN) => "given ",
            ClassForm::Object if has(Flags::CASE) => "case object ",
            ClassForm::Object => "object ",
            ClassForm::PackageObject => "package object ",
        },
        DefKind::Type(def) => match def.form {
            TypeForm::Param { variance: Variance::Covariant, .. } => "+",
            TypeForm::Param { variance: Variance::Contravariant, .. } => "-",
            TypeForm::Param { variance: Variance::Invariant, .. } => "",
            TypeForm::Member | TypeForm::PatternVariable => "type ",
            TypeForm::Opaque => "opaque type ",
        },
        DefKind::Term(term) => match term.form {
            TermForm::Param => "",
            _ if role == Role::Member && has(Flags::GIVEN) => "given ",
            TermForm::Val => "val ",
            TermForm::Var => "var ",
            TermForm::Def | TermForm::Extension { .. } => "def ",
        },
    }
}
