//! Lowers tree-sitter-scala's tree to the surface tree, and puts right what that grammar misreads.

mod kinds;

mod damage;

mod statements;

mod paths;

mod definitions;

mod parameters;

mod templates;

mod givens;

mod types;

mod operators;

mod precedence;

mod projector;

mod literals;

mod expressions;

mod control;

mod patterns;

mod regrouping;

use damage::Damage;
use kinds::{GRAMMAR, Kind};

use super::recovery::Borders;
use super::{Depth, Directive, File, Ident, Refusal, flat};
use crate::source::Span;

type Node<'a> = flat::Node<'a, Kind>;

/// Reads a Scala 2 or Scala 3 file or script. Text that does not parse is among the file's faults.
///
/// Lowering recurses as deep as the syntax nests, so deep input needs a thread with a large stack.
pub fn parse(text: &str) -> Result<File, Refusal> {
    parse_to(text, Depth::Full)
}

/// At [`Depth::Declarations`], only so much of an expression is read as can give a definition its type.
pub fn parse_to(text: &str, depth: Depth) -> Result<File, Refusal> {
    let (flat, borders) = super::recovery::parse(&GRAMMAR, text, depth)?;
    let mut lowering = Lowering {
        text,
        depth,
        damage: Damage::new(text, &flat.faults),
        borders,
        misread: vec![],
        indented: vec![],
        braced: 0,
    };
    let statements = lowering.file(flat.root());
    let directives = flat.line_comments.iter().filter_map(|&span| Directive::of(&text[span.range()], span)).collect();
    let Lowering { damage, misread, indented, braced, .. } = lowering;
    let prefers_braces = braced > indented.len();
    Ok(File { statements, faults: damage.into_faults(), misread, indented, prefers_braces, directives })
}

struct Lowering<'a> {
    text: &'a str,
    depth: Depth,
    damage: Damage<'a>,
    borders: Borders,
    misread: Vec<Span>,
    indented: Vec<Span>,
    /// How many blocks of several statements have braces
    braced: usize,
}

impl<'a> Lowering<'a> {
    fn text(&self, node: Node) -> &'a str {
        &self.text[node.span().range()]
    }

    fn ident(&self, node: Node) -> Ident {
        Ident { name: self.text(node).trim_matches('`').into(), span: node.span() }
    }

    fn name(&self, node: Node) -> Option<Ident> {
        node.get(flat::Field::Name).map(|name| self.ident(name))
    }

    /// Lowers each node. Most lists have one or two, and room for four would double the size of the tree.
    fn each<T>(
        &mut self,
        nodes: impl Iterator<Item = Node<'a>> + Clone,
        mut lower: impl FnMut(&mut Self, Node<'a>) -> T,
    ) -> Vec<T> {
        let mut list = Vec::with_capacity(nodes.clone().count());
        list.extend(nodes.map(|node| lower(self, node)));
        list
    }
}

/// The children that are neither tokens nor errors.
fn sound_parts<'a>(node: Node<'a>) -> impl Iterator<Item = Node<'a>> + Clone {
    node.parts().filter(|part| part.kind() != Kind::Error)
}

fn children_of_kind<'a>(node: Node<'a>, kind: Kind) -> impl Iterator<Item = Node<'a>> + Clone {
    node.children().filter(move |child| child.kind() == kind)
}
