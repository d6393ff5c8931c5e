//! Paths. The grammar takes `this`, `super` and `_root_` for names like any other.

use super::{Kind, Lowering, Node};
use crate::source::Span;
use crate::syntax::Ident;
use crate::syntax::lexer::Tokens;
use crate::syntax::tree::*;

impl<'a> Lowering<'a> {
    /// Reads `a.b.c` in a type or a pattern.
    pub(super) fn path(&self, node: Node<'a>) -> Option<Path> {
        match node.kind() {
            _ if node.has_error() => None,
            Kind::Identifier | Kind::TypeIdentifier => Some(Path::starting_with(self.ident(node))),
            Kind::StableType | Kind::StableIdentifier => {
                let mut parts = node.parts();
                let mut path = self.path(parts.next()?)?;
                path.push(self.ident(parts.next()?));
                Some(path)
            }
            _ => None,
        }
    }
}

impl Path {
    pub(super) fn starting_with(word: Ident) -> Self {
        let mut path = Self { span: word.span, root: Root::None, segments: Default::default() };
        path.push(word);
        path
    }

    pub(super) fn push(&mut self, word: Ident) {
        self.span.end = word.span.end;
        let may_be_root = self.root == Root::None && self.segments.len() <= 1 && !word.is_backquoted();
        match word.name.as_str() {
            "_root_" if may_be_root && self.segments.is_empty() => self.root = Root::Top,
            "this" if may_be_root => self.root = Root::This(self.segments.pop().map(Box::new)),
            "super" if may_be_root => {
                self.root = Root::Super(Box::new(Super { class: self.segments.pop(), parent: None }));
            }
            _ => match qualifier_of_super(&word).filter(|_| may_be_root) {
                None => self.segments.push(word),
                parent => self.root = Root::Super(Box::new(Super { class: self.segments.pop(), parent })),
            },
        }
    }
}

/// The `Parent` of a `super[Parent]` that recovery has made into one word.
fn qualifier_of_super(word: &Ident) -> Option<Ident> {
    word.name.strip_prefix("super")?.strip_suffix(']')?;
    let mut tokens = Tokens::new(&word.name, false);
    tokens.nth(2)?;
    let (within, start) = (tokens.span(), word.span.start);
    let span = Span { start: start + within.start, end: start + within.end };
    Some(Ident { name: word.name[within.range()].trim_matches('`').into(), span })
}
