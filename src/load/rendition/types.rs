//! Types, with their sugar, and with parentheses only where they are needed or help.

use super::Printer;
use super::names::is_operator;
use crate::symbols::{Construct, DefId, DefKind, Flags, MatchCase, Root, ScopeId, ScopeKind, Type, TypeForm, TypeKind};

/// What may stand somewhere without parentheses, from the most to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    Anywhere,
    /// No arrow, `match` or `forSome`
    Infix,
    /// No infix operator either
    Operand,
    /// No refinement or annotation either
    Simple,
}

impl<'a> Printer<'a> {
    /// As in source, the span leaves out the parentheses around a type.
    pub(super) fn ty(&mut self, ty: &mut Type, place: Place) {
        let is_enclosed = self.tightest_place(ty) < place;
        let (scope, open_binders) = (self.scope, self.open_binders.len());
        self.write(if is_enclosed { "(" } else { "" });
        ty.span = self.spanned(|this| this.bare(ty));
        self.write(if is_enclosed { ")" } else { "" });
        self.scope = scope;
        self.open_binders.truncate(open_binders);
    }

    fn tightest_place(&self, ty: &Type) -> Place {
        match &ty.kind {
            TypeKind::Lambda(..)
            | TypeKind::Projector(_)
            | TypeKind::Function { .. }
            | TypeKind::Polymorphic(..)
            | TypeKind::Match(..)
            | TypeKind::ByName(_)
            | TypeKind::Repeated(_)
            | TypeKind::Wildcard { .. }
            | TypeKind::Unsupported(Construct::Existential, _) => Place::Anywhere,
            _ if self.operator(ty).is_some() => Place::Infix,
            TypeKind::Refined(_) | TypeKind::Annotated(..) => Place::Operand,
            _ => Place::Simple,
        }
    }

    /// The operator of a type that is printed infix.
    fn operator<'t>(&self, ty: &'t Type) -> Option<&'t str> {
        match &ty.kind {
            TypeKind::And(..) => Some("&"),
            TypeKind::Or(..) => Some("|"),
            TypeKind::Apply(head, args) => {
                let (TypeKind::Name(path), [_, _]) = (&head.kind, &args[..]) else { return None };
                let name = path.segments.last().map(|last| last.name.as_str()).filter(|name| is_operator(name));
                let has_wildcard = args.iter().any(|arg| matches!(arg.kind, TypeKind::Wildcard { .. }));
                name.filter(|_| !has_wildcard && self.is_one_word(path))
            }
            _ => None,
        }
    }

    fn bare(&mut self, ty: &mut Type) {
        let operator = self.operator(ty).map(String::from);
        let binder = self.binder(ty);
        self.open_binders.extend(binder);
        match &mut ty.kind {
            TypeKind::Name(path) => self.path(path),
            TypeKind::Singleton(path) => {
                self.path(path);
                self.write(".type");
            }
            TypeKind::Literal(literal) => self.write(&literal.to_string()),
            TypeKind::Project(prefix, member) => {
                self.ty(prefix, Place::Simple);
                self.write(if is_operator(&member.name) { "# " } else { "#" });
                self.ident(member);
            }
            TypeKind::Apply(head, args) => match (operator, &mut args[..]) {
                (Some(name), [left, right]) => self.infix(left, &name, right, |this| this.ty(head, Place::Simple)),
                _ => {
                    self.ty(head, Place::Simple);
                    self.enclosed("[", args, "]");
                }
            },
            TypeKind::And(left, right) => self.infix(left, "&", right, |this| this.write("&")),
            TypeKind::Or(left, right) => self.infix(left, "|", right, |this| this.write("|")),
            TypeKind::Wildcard { lower, upper, .. } => {
                self.write("?");
                self.bounds(lower, upper);
            }
            TypeKind::Lambda(clause, body) => {
                self.type_clause(*clause);
                self.after(" =>> ", body);
            }
            TypeKind::Polymorphic(clause, body) => {
                self.type_clause(*clause);
                self.after(" => ", body);
            }
            TypeKind::Projector(projector) => self.ty(&mut projector.lambda, Place::Anywhere),
            TypeKind::Function { params, result, contextual } => {
                self.domain(params, binder);
                self.after(if *contextual { " ?=> " } else { " => " }, result);
            }
            TypeKind::Tuple(elements) => self.enclosed("(", elements, ")"),
            TypeKind::NamedTuple(fields) => {
                self.write("(");
                self.list(fields, ", ", |this, (name, ty)| {
                    this.ident(name);
                    this.colon();
                    this.ty(ty, Place::Anywhere);
                });
                self.write(")");
            }
            TypeKind::Refined(refinement) => self.refinement(*refinement),
            TypeKind::Match(scrutinee, cases) => self.match_type(scrutinee, cases),
            TypeKind::ByName(inner) => self.after("=> ", inner),
            TypeKind::Repeated(inner) => {
                self.ty(inner, Place::Simple);
                self.write("*");
            }
            TypeKind::Annotated(inner, annotation) => {
                self.ty(inner, Place::Simple);
                self.write(" @");
                self.ty(annotation, Place::Simple);
            }
            TypeKind::Unsupported(Construct::Existential, parts) => {
                self.list(parts, ", ", |this, body| this.ty(body, Place::Infix));
                if let Some(binder) = binder {
                    self.write(" forSome ");
                    self.braces(binder);
                }
            }
            TypeKind::Unsupported(..) => self.write("…"),
        }
    }

    fn after(&mut self, sign: &str, ty: &mut Type) {
        self.write(sign);
        self.ty(ty, Place::Anywhere);
    }

    fn enclosed(&mut self, opening: &str, types: &mut [Type], closing: &str) {
        self.write(opening);
        self.list(types, ", ", |this, ty| this.ty(ty, Place::Anywhere));
        self.write(closing);
    }

    /// Only a chain of one operator goes without parentheses, so that nobody has to recall a precedence.
    fn infix(&mut self, left: &mut Type, name: &str, right: &mut Type, operator: impl FnOnce(&mut Self)) {
        let place = |this: &Self, operand: &Type, may_chain: bool| {
            if may_chain && this.operator(operand) == Some(name) { Place::Infix } else { Place::Operand }
        };
        self.ty(left, place(self, left, !name.ends_with(':')));
        self.write(" ");
        operator(self);
        self.write(" ");
        self.ty(right, place(self, right, name.ends_with(':')));
    }

    fn domain(&mut self, params: &mut [Type], dependent: Option<ScopeId>) {
        match (params, dependent) {
            (params, Some(scope)) => {
                self.write("(");
                self.list(self.listed(scope).zip(params), ", ", |this, (def, param)| {
                    this.parameter(def);
                    if let Some(printed) = this.copy[def].as_term().and_then(|term| term.result.as_ref()) {
                        param.clone_from(printed);
                    }
                });
                self.write(")");
            }
            ([only], None) if !matches!(only.kind, TypeKind::Tuple(_) | TypeKind::NamedTuple(_)) => {
                self.ty(only, Place::Infix);
            }
            (params, None) => self.enclosed("(", params, ")"),
        }
    }

    /// An existential or a dependent function does not name the scope of its variables, so the paths inside it
    /// must tell. Of the scopes that they lead to, the outermost was opened first.
    fn binder(&self, ty: &Type) -> Option<ScopeId> {
        let table = self.table;
        let binds = |variable: DefId| match (&ty.kind, &table[variable].kind) {
            (TypeKind::Unsupported(..), DefKind::Type(def)) => def.form == TypeForm::PatternVariable,
            (TypeKind::Function { params, .. }, DefKind::Term(_)) => {
                let scope = table[variable].owner;
                let declared = self.listed(scope).filter_map(|param| table[param].as_term()?.result.as_ref());
                table[scope].kind == ScopeKind::Binder
                    && table[variable].modifiers.has(Flags::SYNTHETIC)
                    && declared.eq(params)
            }
            _ => false,
        };
        let mut outermost: Option<ScopeId> = None;
        if matches!(ty.kind, TypeKind::Function { .. } | TypeKind::Unsupported(Construct::Existential, _)) {
            table.any_path(ty, &mut |path| {
                if let Root::Def(variable) = path.root
                    && let scope = table[variable].owner
                    && outermost.is_none_or(|other| scope.0 < other.0)
                    && !self.open_binders.contains(&scope)
                    && binds(variable)
                {
                    outermost = Some(scope);
                }
                false
            });
        }
        outermost
    }

    fn refinement(&mut self, id: DefId) {
        let mut def = self.table[id].clone();
        let DefKind::Class(class) = &mut def.kind else { return };
        def.span = self.spanned(|this| {
            this.list(&mut class.parents, " with ", |this, parent| this.ty(parent, Place::Operand));
            this.write(if class.parents.is_empty() { "" } else { " " });
            this.braces(class.body);
        });
        self.copy.defs[id.0 as usize] = def;
    }

    /// The definitions of a scope, on one line.
    fn braces(&mut self, scope: ScopeId) {
        self.write("{ ");
        self.list(self.listed(scope), "; ", Self::declaration);
        self.write(" }");
    }

    fn match_type(&mut self, scrutinee: &mut Type, cases: &mut [MatchCase]) {
        self.ty(scrutinee, Place::Operand);
        self.write(" match { ");
        self.list(cases, "; ", |this, case| {
            this.open_binders.push(case.scope);
            this.write("case ");
            this.ty(&mut case.pattern, Place::Infix);
            this.after(" => ", &mut case.body);
        });
        self.write(" }");
    }
}
