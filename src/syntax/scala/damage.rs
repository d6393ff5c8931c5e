//! Decides what can still be trusted in a file that did not parse. Builds no tree.
//!
//! tree-sitter recovers by skipping and inventing tokens, so what stands next to an error may have
//! lost its end, and what follows it may have lost the class around it. Leaving a definition out
//! makes goals unknown; keeping a wrong one makes false errors.

use std::cell::OnceCell;

use super::{Kind, Node};
use crate::source::Span;
use crate::syntax::flat::{Field, Kinds, merge};

/// Beyond this many, a file's faults are reported as one that reaches to the last of them.
const MAX_FAULTS: usize = 10;

/// A line that starts so begins a new statement, and is no part of the one before it.
const OPENING_WORDS: [&str; 21] = [
    "abstract",
    "case",
    "class",
    "def",
    "enum",
    "export",
    "extension",
    "final",
    "given",
    "implicit",
    "import",
    "lazy",
    "object",
    "override",
    "private",
    "protected",
    "sealed",
    "trait",
    "type",
    "val",
    "var",
];

pub struct Damage<'a> {
    text: &'a str,
    faults: &'a [Span],
    /// Then a brace may close another block than the one that it was written for.
    is_unbalanced: bool,
    /// What parsed, but is not trusted.
    given_up: Vec<Span>,
    /// For each line that starts with a letter, the offset of that letter and its column.
    margins: OnceCell<Vec<(u32, usize)>>,
}

impl<'a> Damage<'a> {
    pub fn new(text: &'a str, faults: &'a [Span]) -> Self {
        let count = |bracket| memchr::memchr_iter(bracket, text.as_bytes()).count();
        let is_unbalanced =
            !faults.is_empty() && [b"{}", b"()", b"[]"].iter().any(|pair| count(pair[0]) != count(pair[1]));
        Self { text, faults, is_unbalanced, given_up: vec![], margins: OnceCell::new() }
    }

    pub fn is_none(&self) -> bool {
        self.faults.is_empty()
    }

    pub fn give_up(&mut self, span: Span) {
        self.given_up.push(span);
    }

    /// A point that [`Self::forgive`] can go back to.
    pub fn mark(&self) -> usize {
        self.given_up.len()
    }

    pub fn forgive(&mut self, mark: usize) {
        self.given_up.truncate(mark);
    }

    pub fn into_faults(mut self) -> Vec<Span> {
        self.given_up.extend(self.faults);
        let text = self.text;
        let mut faults = merge(self.given_up, |gap| {
            let gap = &text[gap.range()];
            !gap.contains('\n') || gap.trim().is_empty()
        });
        if let Some(&last) = faults.get(MAX_FAULTS..).and_then(<[Span]>::last) {
            faults.truncate(MAX_FAULTS);
            faults[MAX_FAULTS - 1].end = last.end;
        }
        faults
    }

    /// Whether a fault lies in a span, or so close to it that it may be a part of the same phrase.
    pub fn touches(&self, span: Span) -> bool {
        let next = self.faults.partition_point(|fault| fault.end < span.start);
        let is_preceded = next.checked_sub(1).is_some_and(|last| {
            self.text[self.faults[last].end as usize..span.start as usize].bytes().all(|byte| byte == b' ')
        });
        is_preceded || self.faults.get(next).is_some_and(|&fault| fault.start < span.end || self.continues(span, fault))
    }

    /// Whether the text right after a span did not parse.
    pub fn follows(&self, span: Span) -> bool {
        let next = self.faults.partition_point(|fault| fault.end < span.end);
        self.faults.get(next).is_some_and(|&fault| self.continues(span, fault))
    }

    /// Whether a word follows on the line of something that should have ended it, in a file that has faults.
    pub fn trails(&self, span: Span) -> bool {
        let rest = || &self.text[self.text[..span.end as usize].trim_end().len()..];
        !self.is_none() && rest().trim_start_matches([' ', '\t']).starts_with(char::is_alphabetic)
    }

    /// The parser may notice a missing bracket only some tokens later, so the whole line counts.
    fn continues(&self, span: Span, fault: Span) -> bool {
        let end = self.text[..span.end as usize].trim_end().len();
        let before_fault = self.text.get(end..fault.start as usize).unwrap_or_default();
        !before_fault.contains('\n') || before_fault.trim().is_empty() && !self.opens_statement(fault.start)
    }

    fn opens_statement(&self, offset: u32) -> bool {
        let mut words = self.text[offset as usize..].trim_start().split(|letter: char| !letter.is_alphanumeric());
        words.next().is_some_and(|word| OPENING_WORDS.contains(&word))
    }

    /// Whether enough of a definition parsed to say what it declares, and with which parameters.
    pub fn spares(&self, node: Node) -> bool {
        if self.is_none() {
            return true;
        }
        let ends_head = |child: &Node| match node.kind() {
            Kind::Class | Kind::Trait | Kind::Object | Kind::PackageObject | Kind::Enum => {
                matches!(child.kind(), Kind::Parameters | Kind::Extends | Kind::Body)
            }
            Kind::TypeDefinition => matches!(child.kind(), Kind::LowerBound | Kind::UpperBound | Kind::Equals),
            _ => child.kind() == Kind::Equals || child.field() == Field::Body || child.kind() == Kind::Function,
        };
        let span = node.span();
        match node.children().find(ends_head).map(|rest| rest.span().start) {
            Some(end) => {
                let next = self.faults.partition_point(|fault| fault.end <= span.start);
                !self.touches(Span::at(span.start)) && self.faults.get(next).is_none_or(|fault| fault.start >= end)
            }
            None => !self.touches(span),
        }
    }

    /// The statements that surely belong to a sequence, and whether they are surely all of it.
    ///
    /// Where brackets cannot be trusted, indentation is the evidence that is left.
    pub fn certain_statements<'n>(&mut self, nodes: impl Iterator<Item = Node<'n>>) -> (Vec<Node<'n>>, bool) {
        let mut sequence = Sequence { certain: vec![], margin: None, opener: None, is_whole: true, is_lost: false };
        for node in nodes {
            if node.kind() == Kind::LeftBrace && self.is_unbalanced {
                let line = self.line_of(node.span().start).filter(|&(start, _)| self.opens_statement(start));
                sequence.opener = line.map(|(_, column)| column);
            } else if !node.kind().is_token() {
                self.sift(node, &mut sequence);
            }
        }
        (sequence.certain, sequence.is_whole)
    }

    fn sift<'n>(&mut self, node: Node<'n>, sequence: &mut Sequence<'n>) {
        let column = self.column(node.span().start);
        if node.kind() != Kind::SelfType {
            sequence.margin = sequence.margin.or(column);
        }
        if node.kind() == Kind::Error {
            sequence.is_whole = false;
            let mut is_opened = false;
            for child in node.children() {
                // Members that are not indented look just like the statements after their class.
                let column = self.column(child.span().start);
                sequence.margin = sequence.margin.or(column);
                sequence.is_lost |= is_opened && column.is_some() && column == sequence.margin;
                is_opened = child.kind() == Kind::LeftBrace;
                if child.kind().is_definition() {
                    self.sift(child, sequence);
                }
            }
            return;
        }
        let is_aligned = column.is_some() && column == sequence.margin;
        let is_outdented = column.is_some() && (column < sequence.margin || column <= sequence.opener);
        let is_indented = self.is_unbalanced && column > sequence.margin;
        let is_misplaced = (is_outdented || is_indented) && node.kind() != Kind::SelfType;
        // This may be the rest of the statement before it, which then is not what it seems either.
        let is_rest_of = |last: &mut Node| {
            let end = self.text[..last.span().end as usize].trim_end().len();
            let gap = self.text.get(end..node.span().start as usize).unwrap_or_default();
            let is_apart = gap.contains(['\n', ';']) || self.text[..end].ends_with(';');
            last.kind().is_definition() && (!is_apart || is_indented && gap.trim().is_empty())
        };
        if let Some(last) = sequence.certain.pop_if(is_rest_of) {
            self.give_up(last.span());
            sequence.is_whole = false;
        }
        let is_certain = !is_misplaced && (sequence.is_whole || is_aligned && !sequence.is_lost);
        if is_certain {
            sequence.certain.push(node);
            sequence.is_whole &= !(node.has_error() && self.has_swallowed(node.span()));
        } else {
            self.give_up(node.span());
            sequence.is_whole = false;
        }
    }

    /// Whether a statement holds a line that is indented like one of its siblings.
    fn has_swallowed(&self, span: Span) -> bool {
        let margins = self.margins();
        let next = margins.partition_point(|&(offset, _)| offset <= span.start);
        let own = self.line_of(span.start).map_or(0, |(_, column)| column);
        margins[next..].iter().take_while(|&&(offset, _)| offset < span.end).any(|&(_, column)| column <= own)
    }

    /// The column of a word or an annotation that starts its line.
    fn column(&self, offset: u32) -> Option<usize> {
        self.line_of(offset).filter(|&(start, _)| start == offset).map(|(_, column)| column)
    }

    /// The last of the margins that is not past an offset.
    fn line_of(&self, offset: u32) -> Option<(u32, usize)> {
        let margins = self.margins();
        margins[..margins.partition_point(|&(start, _)| start <= offset)].last().copied()
    }

    fn margins(&self) -> &[(u32, usize)] {
        self.margins.get_or_init(|| {
            let (mut margins, mut start) = (vec![], 0);
            for line in self.text.split_inclusive('\n') {
                let words = line.trim_start();
                let column = line.len() - words.len();
                if words.starts_with(|first: char| first.is_alphabetic() || first == '@') {
                    margins.push(((start + column) as u32, column));
                }
                start += line.len();
            }
            margins
        })
    }
}

struct Sequence<'n> {
    certain: Vec<Node<'n>>,
    /// The column of the first statement that starts a line
    margin: Option<usize>,
    /// The column of the definition that the braces belong to, if they cannot be trusted
    opener: Option<usize>,
    is_whole: bool,
    /// Even indentation does not tell where the statements from here on belong.
    is_lost: bool,
}
