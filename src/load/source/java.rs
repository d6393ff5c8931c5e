//! Enters the declarations of a Java file, as Scala sees them.
//!
//! Static members go to a synthetic companion. A raw type stays an unapplied name, since only name
//! resolution can tell it from a class with no parameters.

use super::named;
use crate::source::Span;
use crate::symbols::{
    Access, Builder, ClassForm, ClauseId, ClauseKind, Def, Flags, Header, Ident, Import, Initializer, Modifiers,
    OpenClass, Path, Root, ScopeId, ScopeKind, Selector, Table, Term, TermForm, Type, TypeKind, Variance,
};
use crate::syntax::Refusal;
use crate::syntax::java::{self, Field, Kind, Node};

/// The declarations, and the text that did not parse.
pub fn read(text: &str) -> Result<(Table, Vec<Span>), Refusal> {
    let tree = java::parse(text)?;
    let mut reader = Reader { text, out: Builder::default() };
    reader.file(tree.root());
    Ok((Table { is_java: true, ..reader.out.finish() }, tree.faults))
}

struct Reader<'a> {
    text: &'a str,
    out: Builder,
}

impl Reader<'_> {
    fn file(&mut self, root: Node) {
        // In Java, `Long` and `Iterable` are those of `java.lang`, and not those of `scala`.
        let implied = ["java", "lang"].map(|name| Ident { name: name.into(), span: Span::default() });
        self.import(ScopeId::ROOT, implied.into(), true, Span::default());
        let mut scope = ScopeId::ROOT;
        // A stray brace makes top-level classes of nested ones, so nothing after an error is read.
        for node in root.parts().take_while(|node| node.kind() != Kind::Error && root.kind() != Kind::Error) {
            match (node.kind(), node.parts().next().and_then(|name| self.segments(name))) {
                (Kind::Package, Some(segments)) => {
                    let names: Vec<_> = segments.iter().map(|segment| segment.name.as_str()).collect();
                    scope = self.out.open_package(ScopeId::ROOT, &names.join("."));
                }
                // The package's own classes shadow an import on demand, and a single import shadows them.
                (Kind::Import, Some(segments)) if node.has(Kind::Asterisk) => {
                    self.import(ScopeId::ROOT, segments, true, node.span());
                }
                (Kind::Import, Some(segments)) => self.import(scope, segments, false, node.span()),
                _ => self.class(node, scope, self.modifiers(node, false)),
            }
        }
        self.out.scope(scope).damaged = root.kind() == Kind::Error || root.has(Kind::Error);
    }

    fn import(&mut self, scope: ScopeId, mut segments: Vec<Ident>, wildcard: bool, span: Span) {
        let selected = segments.pop_if(|_| !wildcard).map(|last| last.name);
        let selectors = selected.map(|name| Selector { visible_as: Some(name.clone()), name }).into_iter().collect();
        let from = Path { scope, root: Root::Top, segments, span };
        self.out.scope(scope).imports.push(Import { span, from, selectors, wildcard, givens: false });
    }

    fn class(&mut self, node: Node, owner: ScopeId, modifiers: Modifiers) {
        let (form, implied) = match node.kind() {
            Kind::Class => (ClassForm::Class, None),
            Kind::Interface => (ClassForm::Trait, None),
            Kind::AnnotationInterface => (ClassForm::Trait, Some("java.lang.annotation.Annotation")),
            Kind::Enum => (ClassForm::Class, Some("java.lang.Enum")),
            Kind::Record => (ClassForm::Class, Some("java.lang.Record")),
            _ => return,
        };
        let Some((name, body)) = self.name(node).zip(node.child(Kind::Body)).filter(|_| is_sound(node)) else {
            self.out.scope(owner).damaged = true;
            return;
        };
        let class = self.out.add_class(owner, Header { name: name.clone(), span: node.span(), modifiers }, form);
        self.out.class(class.def).type_params = self.clause(node, class.signature);

        let unwritten = Ident { span: Span::at(name.span.start), ..name.clone() };
        let implied = implied.map(|parent| Type::qualified(parent, name.span.start)).map(|parent| match node.kind() {
            Kind::Enum => parent.applied(vec![named(owner, unwritten.clone())], unwritten.span),
            _ => parent,
        });
        let written = leaves(node, Kind::Parents).filter(|(depth, _)| *depth > 0);
        let parents = implied.into_iter().chain(written.map(|(_, parent)| self.ty(parent, class.signature))).collect();
        self.out.class(class.def).parents = parents;

        let members: Vec<_> = leaves(body, Kind::Body).map(|(_, member)| member).collect();
        let is_interface = form == ClassForm::Trait;
        let mut statics = class.body;
        if members.iter().any(|&member| is_static(member, is_interface)) {
            let modifiers = Modifiers { flags: Flags::SYNTHETIC, ..modifiers };
            statics = self.out.add_class(owner, Header { name, span: node.span(), modifiers }, ClassForm::Object).body;
            let span = unwritten.span;
            let from = Path { scope: owner, root: Root::Scope, segments: vec![unwritten], span };
            let import = Import { span, from, selectors: vec![], wildcard: true, givens: false };
            self.out.scope(class.body).imports.push(import);
        }
        for member in members {
            let scope = if is_static(member, is_interface) { statics } else { class.body };
            if member.kind() == Kind::Error {
                (self.out.scope(class.body).damaged, self.out.scope(statics).damaged) = (true, true);
            }
            self.member(member, scope, class, self.modifiers(member, is_interface));
        }
    }

    fn member(&mut self, node: Node, scope: ScopeId, class: OpenClass, modifiers: Modifiers) {
        match (node.kind(), self.name(node)) {
            (Kind::Method | Kind::Field, _) if !is_sound(node) => self.out.scope(scope).damaged = true,
            (Kind::Method, Some(name)) => self.method(node, name, scope, modifiers),
            (Kind::Field, _) => {
                let is_final = has_modifier(node, Kind::Final) || self.out.class(class.def).form == ClassForm::Trait;
                let form = if is_final { TermForm::Val } else { TermForm::Var };
                for declarator in node.children().filter(|child| child.kind() == Kind::Declarator) {
                    let (Some(name), Some(ty)) = (self.name(declarator), node.get(Field::Type)) else { continue };
                    let has_value = declarator.span().end > name.span.end;
                    let def = self.out.add_term(scope, Header { name, span: node.span(), modifiers }, form);
                    let ty = with_dimensions(self.ty(ty, scope), declarator);
                    // The type of a constant is its value, which only the compiler works out.
                    let may_be_constant = is_final && has_value && is_constant_type(&ty);
                    self.out.term(def).result = (!may_be_constant).then_some(ty);
                    self.out.term(def).initializer = Some(Initializer::Other(declarator.span()));
                }
            }
            (Kind::EnumConstant, Some(name)) => {
                let Def { owner, name: class_name, .. } = self.out.def(class.def);
                let ty = named(*owner, Ident { name: class_name.name.clone(), span: Span::at(name.span.start) });
                let modifiers = Modifiers::default().with(Flags::CASE | Flags::ENUM | Flags::STATIC);
                let def = self.out.add_term(scope, Header { name, span: node.span(), modifiers }, TermForm::Val);
                self.out.term(def).result = Some(ty);
                self.out.term(def).initializer = Some(Initializer::Other(node.span()));
            }
            _ => self.class(node, scope, modifiers),
        }
    }

    fn method(&mut self, node: Node, name: Ident, owner: ScopeId, modifiers: Modifiers) {
        let def = self.out.add_term(owner, Header { name, span: node.span(), modifiers }, TermForm::Def);
        let scope = self.out.open(owner, ScopeKind::Signature(def));
        let mut clauses: Vec<_> = self.clause(node, scope).into_iter().collect();
        if let Some(list) = node.child(Kind::Parameters) {
            let clause = self.out.add_clause(ClauseKind::Values, list.span());
            list.parts().for_each(|param| _ = self.parameter(param, clause, scope));
            clauses.push(clause);
        }
        let result = node.get(Field::Type).map(|ty| with_dimensions(self.ty(ty, scope), node));
        // A method of a class that has no body and is not abstract is native.
        let is_in_class = matches!(self.out.table[owner].kind, ScopeKind::Template(it) if self.out.table[it].as_class().is_some_and(|it| it.form != ClassForm::Trait));
        let is_concrete = node.child(Kind::Block).is_some() || is_in_class && !modifiers.has(Flags::ABSTRACT);
        let initializer = is_concrete.then(|| Initializer::Other(node.span()));
        *self.out.term(def) = Term { form: TermForm::Def, clauses, result, initializer, body: None };
    }

    fn parameter(&mut self, node: Node, clause: ClauseId, scope: ScopeId) -> Option<()> {
        let ty = self.ty(node.parts().find(|part| part.kind() != Kind::Modifiers)?, scope);
        let (name, ty) = match node.child(Kind::Declarator) {
            Some(rest) => (self.name(rest)?, Type { span: ty.span, kind: TypeKind::Repeated(Box::new(ty)) }),
            None => (self.name(node)?, with_dimensions(ty, node)),
        };
        let header = Header { name, span: node.span(), modifiers: Modifiers::default() };
        let def = self.out.add_value_param(scope, clause, header, TermForm::Param);
        self.out.term(def).result = Some(ty);
        Some(())
    }

    fn clause(&mut self, declaration: Node, scope: ScopeId) -> Option<ClauseId> {
        let list = declaration.child(Kind::TypeParameters)?;
        let clause = self.out.add_clause(ClauseKind::Types, list.span());
        for param in list.parts() {
            let name = self.ident(param.child(Kind::Identifier)?);
            let header = Header { name, span: param.span(), modifiers: Modifiers::default() };
            let def = self.out.add_type_param(scope, clause, header, Variance::Invariant);
            let bounds = param.child(Kind::Bound).into_iter().flat_map(Node::parts);
            self.out.type_def(def).upper =
                bounds.filter_map(|bound| self.upper_bound(bound, scope)).reduce(Type::and).map(Box::new);
        }
        Some(clause)
    }

    /// Java's `Object` admits every type, so as a bound it is Scala's `Any`.
    fn upper_bound(&self, node: Node, scope: ScopeId) -> Option<Type> {
        (!matches!(&self.text[node.span().range()], "Object" | "java.lang.Object")).then(|| self.ty(node, scope))
    }

    fn ty(&self, node: Node, scope: ScopeId) -> Type {
        self.sound_type(node, scope).unwrap_or_else(|| Type::damaged(node.span()))
    }

    fn sound_type(&self, node: Node, scope: ScopeId) -> Option<Type> {
        let (span, mut parts) = (node.span(), node.parts());
        let kind = match node.kind() {
            Kind::Primitive => {
                let class = match &self.text[span.range()] {
                    "void" => "scala.Unit".into(),
                    name => format!("scala.{}{}", name.get(..1)?.to_uppercase(), name.get(1..)?),
                };
                Type::qualified(&class, span.start).kind
            }
            Kind::Identifier | Kind::Qualified => match self.segments(node) {
                Some(segments) => TypeKind::Name(Path { scope, root: Root::Scope, segments, span }),
                None => TypeKind::Project(Box::new(self.ty(parts.next()?, scope)), self.ident(parts.next()?)),
            },
            Kind::GenericType => {
                let head = Box::new(self.ty(parts.next()?, scope));
                TypeKind::Apply(head, parts.next()?.parts().map(|arg| self.ty(arg, scope)).collect())
            }
            Kind::Wildcard if node.has(Kind::Super) => TypeKind::Wildcard {
                lower: Some(Box::new(self.ty(parts.next()?, scope))),
                upper: None,
                is_variable: false,
            },
            Kind::Wildcard => {
                let upper = parts.next().and_then(|bound| self.upper_bound(bound, scope));
                TypeKind::Wildcard { lower: None, upper: upper.map(Box::new), is_variable: false }
            }
            Kind::ArrayType => with_dimensions(self.ty(parts.next()?, scope), node).kind,
            Kind::AnnotatedType => return self.sound_type(parts.next()?, scope),
            _ => return None,
        };
        Some(Type { span, kind })
    }

    /// The parts of a dotted name. `Outer<T>.Inner` is none.
    fn segments(&self, node: Node) -> Option<Vec<Ident>> {
        let names = node.descendants().filter(|part| part.kind() != Kind::Qualified);
        names.map(|name| (name.kind() == Kind::Identifier).then(|| self.ident(name))).collect()
    }

    fn ident(&self, node: Node) -> Ident {
        Ident { name: self.text[node.span().range()].into(), span: node.span() }
    }

    fn name(&self, node: Node) -> Option<Ident> {
        node.get(Field::Name).map(|name| self.ident(name))
    }

    fn modifiers(&self, node: Node, is_in_interface: bool) -> Modifiers {
        let access = if has_modifier(node, Kind::Private) {
            Access::Private
        } else if is_in_interface || has_modifier(node, Kind::Public) {
            Access::Public
        } else if has_modifier(node, Kind::Protected) {
            Access::Protected
        } else {
            Access::Qualified
        };
        let mut flags = Flags::empty();
        flags.set(Flags::ABSTRACT, has_modifier(node, Kind::Abstract));
        flags.set(Flags::FINAL, has_modifier(node, Kind::Final));
        flags.set(Flags::STATIC, has_modifier(node, Kind::Static));
        flags.set(Flags::ENUM, node.kind() == Kind::Enum);
        Modifiers { access, flags }
    }
}

/// The parts of a node, with those of a wrapping kind unwrapped, each beside the number of its wrappers.
fn leaves(node: Node, wrapper: Kind) -> impl Iterator<Item = (usize, Node)> {
    let mut open = vec![node.parts()];
    std::iter::from_fn(move || {
        loop {
            match open.last_mut()?.next() {
                Some(part) if part.kind() == wrapper => open.push(part.parts()),
                Some(part) => return Some((open.len() - 1, part)),
                None => _ = open.pop(),
            }
        }
    })
}

/// Whether all of a declaration parsed, apart from its body.
fn is_sound(node: Node) -> bool {
    node.parts().all(|part| matches!(part.kind(), Kind::Body | Kind::Block) || !part.has_error())
}

fn has_modifier(node: Node, modifier: Kind) -> bool {
    node.child(Kind::Modifiers).is_some_and(|modifiers| modifiers.has(modifier))
}

fn is_static(member: Node, is_in_interface: bool) -> bool {
    match member.kind() {
        Kind::Interface | Kind::AnnotationInterface | Kind::Enum | Kind::Record | Kind::EnumConstant => true,
        Kind::Class | Kind::Field if is_in_interface => true,
        _ => has_modifier(member, Kind::Static),
    }
}

/// Wraps a type in an array for each `[]` among a node's children.
fn with_dimensions(element: Type, node: Node) -> Type {
    let brackets = node.child(Kind::Dimensions).into_iter().flat_map(Node::children);
    brackets.fold(element, |element, _| {
        let span = element.span;
        Type::qualified("scala.Array", span.start).applied(vec![element], span)
    })
}

fn is_constant_type(ty: &Type) -> bool {
    let TypeKind::Name(path) = &ty.kind else { return false };
    path.root == Root::Top && path.segments.len() == 2 || path.segments.last().is_some_and(|last| last.name == "String")
}
