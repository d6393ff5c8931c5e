//! Values, methods and type members, and the modifiers of any definition.

use super::{Kind, Lowering, Node};
use crate::syntax::flat::Field;
use crate::syntax::tree::*;
use crate::syntax::{Access, Flags, Ident};

impl<'a> Lowering<'a> {
    pub(super) fn definition(&mut self, node: Node<'a>) -> Option<Definition> {
        let mut mods = self.mods(node);
        let kind = match node.kind() {
            Kind::PackageObject => DefinitionKind::Class(self.class(node, ClassKeyword::PackageObject)),
            Kind::Enum => DefinitionKind::Class(self.class(node, ClassKeyword::Enum)),
            Kind::Given => DefinitionKind::Given(self.given(node)?),
            Kind::Val => DefinitionKind::Value(self.value(node, ValueKeyword::Val)),
            Kind::Var => DefinitionKind::Value(self.value(node, ValueKeyword::Var)),
            Kind::Function => DefinitionKind::Method(self.method(node)),
            Kind::TypeDefinition => DefinitionKind::Type(self.type_member(node)),
            _ => return None,
        };
        let is_macro = |right: Node| {
            right.only_part().filter(|_| right.kind() == Kind::Block).unwrap_or(right).kind() == Kind::Macro
        };
        mods.modifiers.flags.set(Flags::MACRO, node.get(Field::Body).is_some_and(is_macro));
        Some(Definition { span: node.span(), mods, kind })
    }

    /// Those before the name. What stands after a class's name is its constructor's.
    pub(super) fn mods(&mut self, node: Node<'a>) -> Mods {
        let mut mods = Mods::default();
        node.children().take_while(|child| child.field() == Field::None).for_each(|it| self.add_mod(it, &mut mods));
        mods
    }

    pub(super) fn add_mod(&mut self, node: Node<'a>, mods: &mut Mods) {
        match node.kind() {
            Kind::Modifiers => node.children().for_each(|child| self.add_mod(child, mods)),
            Kind::Annotation => mods.annotations.push(self.annotation(node)),
            Kind::AccessModifier => {
                let qualifier = node.child(Kind::AccessQualifier).and_then(Node::only_part);
                let within = qualifier.filter(|&name| self.text(name) != "this");
                mods.within = within.map(|name| Box::new(self.ident(name)));
                mods.modifiers.access = match (node.has(Kind::Private), qualifier, within) {
                    (true, None, _) => Access::Private,
                    (true, Some(_), None) => Access::ObjectPrivate,
                    (true, Some(_), Some(_)) => Access::Qualified,
                    (false, Some(_), None) => Access::ObjectProtected,
                    (false, ..) => Access::Protected,
                };
            }
            kind => mods.modifiers.flags |= kind.flags(),
        }
    }

    pub(super) fn annotation(&mut self, node: Node<'a>) -> Constructor {
        let mark = self.damage.mark();
        let annotation = self.parents(node.children()).into_iter().next();
        // An annotation that is misread changes the meaning of nothing around it.
        self.damage.forgive(mark);
        annotation.unwrap_or_else(|| Constructor { class: Type::damaged(node.span()), arguments: vec![] })
    }

    pub(super) fn name_or_none(&self, node: Node<'a>) -> Ident {
        self.name(node).unwrap_or_else(|| Ident::anonymous(node.span()))
    }

    fn value(&mut self, node: Node<'a>, keyword: ValueKeyword) -> ValueDef {
        let left = match node.get(Field::Pattern) {
            None => {
                let names = node.children().filter(|child| child.field() == Field::Name);
                Binding::Names(self.each(names, |this, name| this.ident(name)))
            }
            Some(name) if name.kind() == Kind::Identifier => Binding::Names(vec![self.ident(name)]),
            Some(names) if names.kind() == Kind::Identifiers => {
                Binding::Names(self.each(names.parts(), |this, name| this.ident(name)))
            }
            Some(pattern) => Binding::Pattern(Box::new(self.pattern(pattern))),
        };
        ValueDef { keyword, left, ty: node.get(Field::Type).map(|ty| self.ty(ty)), right: self.right_side(node) }
    }

    fn method(&mut self, node: Node<'a>) -> MethodDef {
        MethodDef {
            name: self.name_or_none(node),
            clauses: self.clauses(node),
            result: node.get(Field::ReturnType).map(|ty| self.ty(ty)),
            is_procedure: node.get(Field::ReturnType).is_none() && !node.has(Kind::Equals) && !node.has_error(),
            right: self.right_side(node),
        }
    }

    pub(super) fn right_side(&mut self, node: Node<'a>) -> Option<Expr> {
        let right = self.expr(node.get(Field::Body)?);
        let whole = node.child(Kind::Equals).map(|equals| equals.span().to(right.span));
        self.misread.extend(whole.filter(|&whole| self.borders.is_crossed_by(whole)));
        let is_damaged = node.has_error() && node.has(Kind::Error) || self.damage.follows(right.span);
        Some(if is_damaged { Expr { span: right.span, kind: ExprKind::Damaged(vec![right]) } } else { right })
    }

    fn type_member(&mut self, node: Node<'a>) -> TypeDef {
        let mut def = TypeDef::unbounded(self.name_or_none(node));
        node.children().for_each(|child| self.add_bound(child, &mut def));
        if self.damage.touches(node.span()) {
            // Even whether it is an alias is in doubt.
            return TypeDef { lower: None, upper: None, alias: Some(Box::new(Type::damaged(node.span()))), ..def };
        }
        TypeDef { alias: node.get(Field::Type).map(|alias| Box::new(self.ty(alias))), ..def }
    }

    /// Gives a type its own parameters, or a bound.
    pub(super) fn add_bound(&mut self, node: Node<'a>, def: &mut TypeDef) {
        match (node.kind(), node.get(Field::Type)) {
            (Kind::TypeParameters, _) => def.params = Some(self.type_clause(node)),
            (Kind::LowerBound, Some(bound)) => def.lower = Some(Box::new(self.ty(bound))),
            (Kind::UpperBound, Some(bound)) => def.upper = Some(Box::new(self.ty(bound))),
            (Kind::ViewBound, Some(bound)) => def.view_bounds.push(self.ty(bound)),
            (Kind::ContextBound, Some(bound)) => {
                def.context_bounds.push(ContextBound { ty: self.ty(bound), name: self.name(node) });
            }
            _ => {}
        }
    }
}
