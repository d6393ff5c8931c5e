//! Given definitions, in the syntax of Scala 3.0 and in that of 3.6.

use super::operators::Item;
use super::templates::TemplateParts;
use super::{Kind, Lowering, Node, operators, sound_parts};
use crate::syntax::flat::Field;
use crate::syntax::tree::*;

impl<'a> Lowering<'a> {
    pub(super) fn given(&mut self, node: Node<'a>) -> Option<GivenDef> {
        let (keyword, head) = (node.child(Kind::GivenKeyword)?.span(), node.get(Field::ReturnType)?);

        // The grammar reads `A => B => C` here as one infix type, whose last operand is the given's.
        let items = self.items(head);
        let mut conditions = items.split(|item| matches!(item, Item::Arrow(_)));
        let result = conditions.next_back()?;
        let mut clauses = self.clauses(node);
        clauses.extend(conditions.map(|condition| Clause::Values(self.condition(condition))));
        for clause in &mut clauses {
            if let Clause::Values(values) = clause {
                values.passing = Passing::Using;
            }
        }
        Some(GivenDef { keyword, name: self.name(node), clauses, body: self.given_body(node, head, result) })
    }

    fn condition(&mut self, items: &[Item<'a>]) -> ValueClause {
        let span = operators::span_of(items);
        let params = match *items {
            [Item::Operand(list)] if matches!(list.kind(), Kind::TupleType | Kind::NamedTupleType) => {
                self.each(sound_parts(list), Self::param)
            }
            _ => vec![Param::new(span, None, Some(self.sequence(items)))],
        };
        ValueClause { span, passing: Passing::Using, params }
    }

    fn given_body(&mut self, node: Node<'a>, head: Node<'a>, result: &[Item<'a>]) -> GivenBody {
        let first = if let [Item::Operand(first)] = *result { Some(first) } else { None };
        let rest = node.parts().filter(|part| part.span().start >= head.span().end);
        let parts = (!node.has(Kind::Equals)).then(|| TemplateParts::of(first.into_iter().chain(rest)));
        let Some(parts) = parts.filter(|parts| parts.header.len() > 1 || !parts.bodies.is_empty()) else {
            let ty = if self.damage.touches(head.span()) { Type::damaged(head.span()) } else { self.sequence(result) };
            return GivenBody::Alias(ty, self.right_side(node));
        };
        let mut template = self.template(&parts, node.span());
        // The parent of `given A Op B: …` is no single node.
        if result.len() > 1 {
            template.parents.insert(0, Constructor { class: self.sequence(result), arguments: vec![] });
        }
        GivenBody::Instance(template)
    }
}
