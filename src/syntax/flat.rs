//! A concrete syntax tree, copied into one table by one pass of a cursor. Knows no grammar's rules.
//!
//! Asking tree-sitter for a child costs a walk over the hidden nodes before it. Here a subtree is a
//! slice, so that lowering may look at a node as often as it likes.

use tree_sitter::Language;

use super::limits::{self, MAX_DEPTH, Refusal};
use crate::source::Span;

/// The node kinds that a lowering tells apart.
pub trait Kinds: Copy + Eq {
    const ERROR: Self;
    const LINE_COMMENT: Self;

    /// `None` leaves the node out, with all that it holds.
    fn of(name: &str, named: bool) -> Option<Self>;

    /// A keyword or a punctuation mark.
    fn is_token(self) -> bool;

    /// Its children are of no interest.
    fn is_leaf(self) -> bool;

    fn is_definition(self) -> bool;

    /// Its children are told apart by their order. Asking for a field is slow.
    fn is_positional(self) -> bool {
        false
    }

    /// No type is written, and no class is defined, without such a token.
    fn announces_type(self) -> bool;
}

/// The role of a node in its parent, where a lowering asks for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    None,
    Name,
    Type,
    ReturnType,
    Pattern,
    Operator,
    Body,
}

/// A language, with its numeric ids translated.
pub struct Grammar<K> {
    pub language: Language,
    kinds: Vec<Option<K>>,
    fields: Vec<Field>,
}

pub struct Flat<K> {
    cells: Vec<Cell<K>>,
    /// What did not parse, in order and apart. Whole definitions inside an error are not among it.
    pub faults: Vec<Span>,
    pub line_comments: Vec<Span>,
}

#[derive(Clone, Copy)]
struct Cell<K> {
    kind: K,
    field: Field,
    has_error: bool,
    has_type: bool,
    span: Span,
    /// The number of cells in the subtree, this one included.
    size: u32,
}

/// A node whose children are being copied.
struct Ancestor {
    cell: usize,
    faults_before: usize,
    /// Counting them is far cheaper than asking the cursor for one more.
    children_left: u32,
}

#[derive(Clone, Copy)]
pub struct Node<'a, K>(&'a [Cell<K>]);

/// A run of siblings.
#[derive(Clone)]
pub struct Nodes<'a, K>(&'a [Cell<K>]);

impl<K: Kinds> Grammar<K> {
    pub fn new(language: Language) -> Self {
        let kind = |id| K::of(language.node_kind_for_id(id)?, language.node_kind_is_named(id));
        let field = |id| match language.field_name_for_id(id) {
            Some("name") => Field::Name,
            Some("type") => Field::Type,
            Some("return_type") => Field::ReturnType,
            Some("pattern") => Field::Pattern,
            Some("operator") => Field::Operator,
            Some("body" | "value" | "default_value") => Field::Body,
            _ => Field::None,
        };
        let kinds = (0..language.node_kind_count() as u16).map(kind).collect();
        let fields = (0..=language.field_count() as u16).map(field).collect();
        Self { language, kinds, fields }
    }

    pub fn parse(&self, text: &str) -> Result<Flat<K>, Refusal> {
        self.flatten(text, &limits::parse(text, &self.language)?)
    }

    fn flatten(&self, text: &str, tree: &tree_sitter::Tree) -> Result<Flat<K>, Refusal> {
        let mut flat = Flat::<K> { cells: Vec::with_capacity(text.len() / 8), faults: vec![], line_comments: vec![] };
        let is_damaged = tree.root_node().has_error();
        let mut cursor = tree.walk();
        let mut open: Vec<Ancestor> = vec![];
        loop {
            let node = cursor.node();
            // The id of an error is past the end of the table.
            let kind = self.kinds.get(usize::from(node.kind_id())).copied().unwrap_or(Some(K::ERROR));
            let span = || Span::new(node.start_byte(), node.end_byte());
            let has_error = is_damaged && (node.has_error() || node.is_error());
            if kind == Some(K::LINE_COMMENT) {
                flat.line_comments.push(span());
            } else if is_damaged && (kind.is_some() || has_error || !node.is_extra()) {
                let is_skipped = open.last().is_some_and(|parent| flat.cells[parent.cell].kind == K::ERROR);
                if is_skipped && !kind.is_some_and(K::is_definition) || has_error && node.child_count() == 0 {
                    flat.faults.push(span());
                }
            }
            if let Some(kind) = kind.filter(|&kind| kind != K::LINE_COMMENT) {
                let is_placed = open.last().is_some_and(|parent| flat.cells[parent.cell].kind.is_positional());
                let field = if kind.is_token() || is_placed { None } else { cursor.field_id() };
                let field = field.map_or(Field::None, |id| self.fields[usize::from(id.get())]);
                let (index, has_type) = (flat.cells.len(), has_error || kind.announces_type());
                flat.cells.push(Cell { kind, field, has_error, has_type, span: span(), size: 1 });
                if (has_error || !kind.is_leaf()) && cursor.goto_first_child() {
                    if open.len() == MAX_DEPTH {
                        let message = format!("the syntax is nested more than {MAX_DEPTH} deep");
                        return Err(Refusal::at(text, span().start as usize, message));
                    }
                    let children_left = node.child_count();
                    open.push(Ancestor { cell: index, faults_before: flat.faults.len(), children_left });
                    continue;
                }
                if has_type && let Some(parent) = open.last() {
                    flat.cells[parent.cell].has_type = true;
                }
            }
            while !(open.last_mut().is_some_and(Ancestor::goes_on) && cursor.goto_next_sibling()) {
                let Some(Ancestor { cell: index, faults_before, .. }) = open.pop() else {
                    flat.faults = merge(flat.faults, |gap| text[gap.range()].trim().is_empty());
                    return Ok(flat);
                };
                cursor.goto_parent();
                flat.cells[index].size = (flat.cells.len() - index) as u32;
                let cell = flat.cells[index];
                if cell.has_error && flat.faults.len() == faults_before {
                    flat.faults.push(Node(&flat.cells[index..]).hidden_fault(text));
                }
                if let Some(parent) = open.last() {
                    flat.cells[parent.cell].has_type |= cell.has_type;
                }
            }
        }
    }
}

impl Ancestor {
    /// Counts a child as done, and tells whether there is another.
    fn goes_on(&mut self) -> bool {
        self.children_left = self.children_left.saturating_sub(1);
        self.children_left > 0
    }
}

/// Sorts spans, and joins those that overlap or whose gap does not matter.
pub fn merge(mut spans: Vec<Span>, is_bridged: impl Fn(Span) -> bool) -> Vec<Span> {
    spans.sort_unstable();
    spans.dedup_by(|next, last| {
        let joins = next.start <= last.end || is_bridged(Span { start: last.end, end: next.start });
        if joins {
            last.end = last.end.max(next.end);
        }
        joins
    });
    spans
}

impl<K> Flat<K> {
    pub fn root(&self) -> Node<'_, K> {
        Node(&self.cells)
    }

    /// Moves every offset, from the text that was parsed to the text that it stands for.
    pub fn relocate(&mut self, original: impl Fn(u32) -> u32) {
        let cells = self.cells.iter_mut().map(|cell| &mut cell.span);
        for span in cells.chain(&mut self.faults).chain(&mut self.line_comments) {
            *span = Span { start: original(span.start), end: original(span.end) };
        }
    }
}

impl<'a, K: Kinds> Node<'a, K> {
    pub fn kind(self) -> K {
        self.0[0].kind
    }

    pub fn field(self) -> Field {
        self.0[0].field
    }

    pub fn span(self) -> Span {
        self.0[0].span
    }

    pub fn has_error(self) -> bool {
        self.0[0].has_error
    }

    /// If not, then nothing in this subtree needs checking.
    pub fn may_write_type(self) -> bool {
        self.0[0].has_type
    }

    pub fn children(self) -> Nodes<'a, K> {
        Nodes(&self.0[1..])
    }

    /// The children that are no tokens.
    pub fn parts(self) -> impl Iterator<Item = Self> + Clone {
        self.children().filter(|child| !child.kind().is_token())
    }

    pub fn only_part(self) -> Option<Self> {
        let mut parts = self.parts();
        parts.next().filter(|_| parts.next().is_none())
    }

    pub fn child(self, kind: K) -> Option<Self> {
        self.children().find(|child| child.kind() == kind)
    }

    pub fn has(self, kind: K) -> bool {
        self.child(kind).is_some()
    }

    pub fn get(self, field: Field) -> Option<Self> {
        self.children().find(|child| child.field() == field)
    }

    /// The children after the first one of a kind.
    pub fn after(self, kind: K) -> Nodes<'a, K> {
        let mut children = self.children();
        children.find(|child| child.kind() == kind);
        children
    }

    /// This node and all below it, in source order.
    pub fn descendants(self) -> impl Iterator<Item = Self> {
        (0..self.0.len()).map(move |index| Node(&self.0[index..][..self.0[index].size as usize]))
    }

    /// Where a token is missing that no cursor shows. Mostly it is the line break between two children.
    fn hidden_fault(self, text: &str) -> Span {
        let pairs = self.children().zip(self.children().skip(1));
        let mut gaps = pairs
            .filter(|(left, right)| !left.kind().is_token() && !right.kind().is_token())
            .map(|(left, right)| Span { start: left.span().end, end: right.span().start });
        gaps.find(|gap| text.get(gap.range()).is_some_and(|gap| !gap.contains(['\n', ';'])))
            .unwrap_or(Span::at(self.span().end))
    }
}

impl<'a, K> Iterator for Nodes<'a, K> {
    type Item = Node<'a, K>;

    fn next(&mut self) -> Option<Self::Item> {
        let (first, rest) = self.0.split_at(self.0.first()?.size as usize);
        self.0 = rest;
        Some(Node(first))
    }
}
