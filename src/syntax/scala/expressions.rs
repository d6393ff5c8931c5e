//! Finds the types that expressions write, and the binders around them.

use super::classes::Template;
use super::{Kind, Lowering, Node, Nodes};
use crate::syntax::Depth;
use crate::syntax::builder::anonymous;
use crate::syntax::flat::{Field, Kinds};
use crate::syntax::tree::*;

impl<'a> Lowering<'a> {
    /// Reads the right side of a definition.
    pub(super) fn value(&mut self, node: Node<'a>, scope: ScopeId) -> Value {
        let value = if node.has_error() { None } else { self.simple_value(node, scope) };
        value.unwrap_or_else(|| {
            self.expression(node, scope);
            if node.kind() == Kind::Macro { Value::Macro } else { Value::Other }
        })
    }

    /// Reads nothing unless it returns something.
    fn simple_value(&mut self, node: Node<'a>, scope: ScopeId) -> Option<Value> {
        match node.kind() {
            Kind::Block | Kind::Parenthesized => self.simple_value(node.only_part()?, scope),
            Kind::Identifier | Kind::Selection => self.path(node, scope).map(Box::new).map(Value::Name),
            Kind::New | Kind::Call if is_section(node) => None,
            Kind::New => Some(self.instance(node, scope).map(Box::new).map_or(Value::Other, Value::New)),
            Kind::Call => {
                let mut parts = node.parts();
                let (callee, arguments) = (parts.next()?, parts.next().filter(|it| it.kind() == Kind::Arguments)?);
                let is_generic = callee.kind() == Kind::TypeApplication;
                let function = if is_generic { callee.parts().next()? } else { callee };
                let target = self.path(function, scope).filter(|_| self.natural_transformation(callee).is_none())?;
                let args = callee.child(Kind::TypeArguments).map_or(vec![], |args| self.type_arguments(args, scope));
                if is_generic {
                    let (target, args) = (Target::Path(target.clone()), args.clone());
                    self.record(scope, UseKind::Call { target, args, span: callee.span() });
                }
                self.expression(arguments, scope);
                Some(Value::Call { target: target.into(), args, span: node.span() })
            }
            _ => None,
        }
    }

    pub(super) fn expression(&mut self, node: Node<'a>, mut scope: ScopeId) {
        if !node.may_write_type() || self.depth == Depth::Declarations || self.out.copying {
            return;
        }
        if node.has_error() && node.has(Kind::Error) {
            scope = self.open_damaged(scope);
        }
        match node.kind() {
            Kind::Error | Kind::Annotation => {}
            Kind::Block => self.block(node.children(), scope),
            Kind::Lambda => self.lambda(node, scope),
            Kind::TypeApplication | Kind::Call => _ = self.call(node, scope),
            Kind::New => _ = self.instance(node, scope),
            Kind::Ascription => self.ascription(node, scope),
            Kind::Case => self.case(node, scope),
            Kind::For => self.comprehension(node, scope),
            Kind::Quote | Kind::Splice => self.quote(node, scope),
            _ => node.parts().for_each(|part| self.expression(part, scope)),
        }
    }

    /// The scope of an expression that may have lost a binder, or a pattern that refines.
    pub(super) fn open_damaged(&mut self, scope: ScopeId) -> ScopeId {
        let scope = self.out.open(scope, ScopeKind::Case { refines: true });
        self.out.scope(scope).damaged = true;
        scope
    }

    fn type_arguments(&mut self, args: Node<'a>, scope: ScopeId) -> Vec<Type> {
        args.parts().map(|arg| self.ty(arg, scope)).collect()
    }

    /// Returns the index among the uses of the call's first clause of type arguments.
    fn call(&mut self, node: Node<'a>, scope: ScopeId) -> Option<u32> {
        let mut parts = node.parts();
        let function = parts.next()?;
        if let Some(template) = misread_instance(node) {
            self.anonymous_class(&template, scope, node.span());
            return None;
        }
        if let Some(ty) = self.natural_transformation(node) {
            let ty = self.ty(ty, scope);
            self.record(scope, UseKind::Constructor(ty));
            return None;
        }
        let first = if matches!(function.kind(), Kind::Call | Kind::TypeApplication) && !function.has_error() {
            self.call(function, scope)
        } else {
            self.expression(function, scope);
            None
        };
        if node.kind() == Kind::Call {
            parts.for_each(|arguments| self.expression(arguments, scope));
            return first;
        }
        // The brackets of `super[Parent]` hold no type argument.
        let args = node.child(Kind::TypeArguments).filter(|_| !self.is_super(function))?;
        let is_damaged = node.has_error() || self.damage.touches(function.span());
        let target = match (self.path(function, scope), function.kind(), first) {
            _ if is_damaged || args.has(Kind::NamedTypeArgument) => Target::Other,
            (Some(path), ..) => Target::Path(path),
            (_, Kind::Selection, _) => Target::Member(self.ident(function.parts().last()?)),
            (_, Kind::Call, Some(first)) => Target::Continued(first),
            _ => Target::Other,
        };
        let args = self.type_arguments(args, scope);
        let index = self.record(scope, UseKind::Call { target, args, span: node.span() });
        first.or(index)
    }

    fn is_super(&self, node: Node<'a>) -> bool {
        let last = if node.kind() == Kind::Selection { node.parts().last() } else { Some(node) };
        last.is_some_and(|last| self.text(last) == "super")
    }

    /// The type that kind-projector's `λ[F ~> G](…)` instantiates.
    fn natural_transformation(&self, node: Node<'a>) -> Option<Node<'a>> {
        let ty = node.child(Kind::TypeArguments)?.only_part()?;
        let is_applied = matches!(ty.kind(), Kind::InfixType | Kind::GenericType);
        (is_applied && self.is_projector_lambda(node.parts().next()?)).then_some(ty)
    }

    /// Reads `new …`, and returns its type unless it defines a class.
    fn instance(&mut self, node: Node<'a>, scope: ScopeId) -> Option<Type> {
        let template = Template::of(node.children());
        let (&[parent], []) = (&template.parents[..], &template.bodies[..]) else {
            if self.depth == Depth::Full {
                self.anonymous_class(&template, scope, node.span());
            }
            return None;
        };
        let ty = self.ty(parent, scope);
        self.record(scope, UseKind::Constructor(ty.clone()));
        template.arguments.iter().for_each(|&arguments| self.expression(arguments, scope));
        Some(ty)
    }

    fn ascription(&mut self, node: Node<'a>, scope: ScopeId) {
        let Some(operand) = node.parts().next() else { return };
        self.expression(operand, scope);
        // `e: @unchecked` and `e: _*` ascribe no type.
        let is_type = |node: Node| !matches!(node.kind(), Kind::Annotation | Kind::RepeatedType | Kind::Wildcard);
        if node.after(Kind::Colon).next().is_some_and(is_type) {
            let mut items = vec![];
            node.after(Kind::Colon).for_each(|part| self.lay_out(part, &mut items));
            let ty = self.sequence(&items, scope);
            self.record(scope, UseKind::Ascription(ty));
        }
    }

    fn lambda(&mut self, node: Node<'a>, outer: ScopeId) {
        let arrows = node.children().filter(|child| child.kind() == Kind::Arrow);
        let Some(arrow) = arrows.last() else { return self.block(node.children(), outer) };
        let scope = self.out.open(outer, ScopeKind::Block);
        let mut implicit = self.text(arrow) == "?=>";
        let mut rest = node.children();
        while let Some(child) = rest.next().filter(|child| child.span().start < arrow.span().start) {
            match child.kind() {
                Kind::Implicit => implicit = true,
                Kind::TypeParameters => _ = self.clause(child, scope),
                Kind::Bindings => _ = self.parameters(child, scope, implicit),
                Kind::Identifier | Kind::Wildcard => self.bare_parameter(child, &mut rest, scope, implicit),
                _ => {}
            }
        }
        self.block(rest, scope);
    }

    /// A lambda's parameter with no parentheses, and the type after it if there is one.
    fn bare_parameter(&mut self, node: Node<'a>, rest: &mut Nodes<'a>, scope: ScopeId, implicit: bool) {
        let name = if node.kind() == Kind::Wildcard { anonymous(node.span()) } else { self.ident(node) };
        let modifiers = Modifiers { implicit, ..Modifiers::default() };
        let def = self.out.add_term(scope, name, node.span(), modifiers, TermForm::Param);
        if rest.clone().next().is_some_and(|next| next.kind() == Kind::Colon) {
            self.out.term(def).result = rest.nth(1).map(|ty| self.ty(ty, scope));
        }
    }

    fn case(&mut self, node: Node<'a>, outer: ScopeId) {
        // A `catch` has a pattern of its own only where it is followed by a single case.
        let Some(pattern) = node.get(Field::Pattern) else { return self.block(node.children(), outer) };
        let scope = self.open_case(pattern, outer);
        self.block(node.parts().filter(|part| part.span().start >= pattern.span().end), scope);
    }

    fn comprehension(&mut self, node: Node<'a>, mut scope: ScopeId) {
        for part in node.parts() {
            if part.kind() != Kind::Enumerators {
                self.expression(part, scope);
                continue;
            }
            if part.has_error() {
                scope = self.open_damaged(scope);
            }
            for enumerator in part.parts().filter(|enumerator| enumerator.kind() == Kind::Enumerator) {
                let mut parts = enumerator.parts();
                if (enumerator.has(Kind::LeftArrow) || enumerator.has(Kind::Equals))
                    && let (Some(pattern), Some(source)) = (parts.next(), parts.next())
                {
                    self.expression(source, scope);
                    scope = self.open_case(pattern, scope);
                }
                parts.for_each(|guard| self.expression(guard, scope));
            }
        }
    }

    /// `'{ … }`, `'[T]`, `${ … }` or `$[T]`.
    pub(super) fn quote(&mut self, node: Node<'a>, outer: ScopeId) {
        if !matches!(self.text(node)[1..].trim_start().as_bytes(), [b'[', ..]) {
            return self.block(node.children(), outer);
        }
        let scope = self.out.open(outer, ScopeKind::Block);
        self.statements(node.parts().filter(|part| part.kind().is_definition()), scope);
        if let Some(ty) = node.parts().last() {
            let ty = self.ty(ty, scope);
            self.record(scope, UseKind::Constructor(ty));
        }
    }
}

/// The grammar takes the body of `new A(x)(y) { … }` for one more argument.
fn misread_instance(call: Node) -> Option<Template> {
    let body = call.parts().nth(1).filter(|last| last.kind() == Kind::Block)?;
    let (mut callee, mut arguments) = (call.parts().next()?, vec![]);
    while callee.kind() == Kind::Call {
        arguments.push(callee.child(Kind::Arguments)?);
        callee = callee.parts().next()?;
    }
    let parts = (callee.kind() == Kind::New && !callee.has(Kind::Body)).then(|| callee.children())?;
    let mut template = Template::of(parts.chain(arguments.into_iter().rev()));
    template.bodies.push(body);
    Some(template)
}

/// Whether a call has `_` for an argument, as `C(_)` and `new C(a = _: A)` do. That makes it a function.
fn is_section(call: Node) -> bool {
    fn is_placeholder(argument: Node) -> bool {
        let mut parts = argument.parts();
        match argument.kind() {
            Kind::Wildcard => true,
            Kind::Ascription | Kind::Parenthesized => parts.next().is_some_and(is_placeholder),
            // A named argument
            _ => parts.clone().count() == 2 && parts.last().is_some_and(is_placeholder),
        }
    }
    let lists = call.parts().flat_map(|part| std::iter::once(part).chain(part.parts()));
    lists.filter(|list| list.kind() == Kind::Arguments).any(|list| list.parts().any(is_placeholder))
}
