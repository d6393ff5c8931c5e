//! The tokens of a text, grouped into regions and statements as scalac's scanner groups them. Accepts any text.

mod division;

use std::ops::Range;

use crate::source::Span;
use crate::syntax::lexer::Tokens;

/// Tokens are named by their index.
pub struct Layout<'a> {
    pub text: &'a str,
    /// The part of the text that is laid out
    pub extent: Span,
    pub tokens: Vec<Lexeme<'a>>,
    /// The first is the whole text.
    pub regions: Vec<Region>,
    /// The tokens of each statement, and of each item of a list in brackets
    statements: Vec<Range<usize>>,
    pub comments: Vec<Span>,
    pub unclosed_comment: Option<usize>,
}

pub struct Lexeme<'a> {
    pub word: &'a str,
    pub span: Span,
    /// The indentation of its line, if it is the first token there
    pub indent: Option<u32>,
    /// That of the tokens before it
    pub phrase: Phrase,
    /// For a bracket, the other one of its pair
    partner: Option<u32>,
    region: u32,
    statement: u32,
}

pub struct Region {
    pub fence: Fence,
    /// Without its brackets, or the token that opens it
    pub tokens: Range<usize>,
    /// The indentation of its statements, once a line has shown it
    pub width: Option<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fence {
    Indentation,
    Braces,
    /// Round or square. A comma ends an item here, and a line break does not.
    Parentheses,
}

/// The part of a statement that a token lies in.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Phrase {
    #[default]
    Expression,
    /// From `case` to its arrow, or all of an enum's case
    Pattern,
    /// From `def`, `val`, `var` or a parameter's colon to the `=`
    Signature,
    /// From `given` to its body
    Given,
    /// From `extension` to its first method
    Extension,
    /// From `class` and its like to `extends`
    Class,
    /// From `extends` to the body
    Parents,
    /// A type definition, or what stands in square brackets
    Type,
    Import,
}

/// Code in a literal in code in a literal, and so on, is left as it is below this depth. Each level is lexed anew.
const SPLICE_DEPTH: usize = 4;

impl<'a> Layout<'a> {
    /// That of the whole text, and then one for each block of code in a literal.
    pub fn all(text: &'a str) -> Vec<Self> {
        let (mut layouts, mut spans) = (vec![], vec![Span::new(0, text.len())]);
        for _ in 0..=SPLICE_DEPTH {
            for span in std::mem::take(&mut spans) {
                layouts.push(Self::of(text, span, &mut spans));
            }
        }
        layouts
    }

    fn of(text: &'a str, span: Span, splices: &mut Vec<Span>) -> Self {
        let (mut lexer, mut tokens, mut comments) = (Tokens::within(text, span), vec![], vec![]);
        while lexer.next().is_some() {
            comments.append(&mut lexer.comments);
            splices.append(&mut lexer.splices);
            let (span, indent) = (lexer.span(), lexer.indent.map(|width| width as u32));
            let (word, phrase) = (&text[span.range()], Phrase::Expression);
            tokens.push(Lexeme { word, span, indent, phrase, partner: None, region: 0, statement: 0 });
        }
        comments.append(&mut lexer.comments);
        let unclosed_comment = lexer.unclosed_comment;
        let mut layout =
            Self { text, extent: span, tokens, regions: vec![], statements: vec![], comments, unclosed_comment };
        division::divide(&mut layout);
        layout
    }

    /// The tokens whose word is wanted.
    pub fn find(&self, is_wanted: impl Fn(&str) -> bool) -> impl Iterator<Item = usize> {
        (0..self.tokens.len()).filter(move |&at| is_wanted(self.tokens[at].word))
    }

    /// The tokens that have a line break before them.
    pub fn line_starts(&self) -> impl Iterator<Item = usize> {
        (1..self.tokens.len()).filter(|&at| self.tokens[at].indent.is_some())
    }

    /// Empty past the end.
    pub fn word(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", |token| token.word)
    }

    pub fn word_before(&self, at: usize) -> &'a str {
        at.checked_sub(1).map_or("", |before| self.word(before))
    }

    pub fn partner(&self, at: usize) -> Option<usize> {
        self.tokens.get(at)?.partner.map(|partner| partner as usize)
    }

    /// The token after this one, or after all that it brackets.
    pub fn past(&self, at: usize) -> usize {
        self.partner(at).unwrap_or(at).max(at) + 1
    }

    pub fn ends_line(&self, at: usize) -> bool {
        self.tokens.get(at + 1).is_none_or(|next| next.indent.is_some())
    }

    /// The innermost one. A bracket lies outside of the region that it fences.
    pub fn region(&self, at: usize) -> &Region {
        &self.regions[self.tokens[at].region as usize]
    }

    /// The indented region that begins right after a token.
    pub fn region_after(&self, at: usize) -> Option<&Region> {
        let region = (at + 1 < self.tokens.len()).then(|| self.region(at + 1))?;
        (region.fence == Fence::Indentation && region.tokens.start == at + 1).then_some(region)
    }

    pub fn statement(&self, at: usize) -> Range<usize> {
        self.statements[self.tokens[at].statement as usize].clone()
    }

    pub fn starts_statement(&self, at: usize) -> bool {
        self.statement(at).start == at
    }

    /// That of some tokens, which are not none.
    pub fn span(&self, tokens: Range<usize>) -> Span {
        Span { start: self.tokens[tokens.start].span.start, end: self.tokens[tokens.end - 1].span.end }
    }

    /// The space before a token that is not the first.
    pub fn gap(&self, at: usize) -> Span {
        Span { start: self.tokens[at - 1].span.end, end: self.tokens[at].span.start }
    }

    pub fn comments_in(&self, span: Span) -> &[Span] {
        let before = |offset| self.comments.partition_point(|comment| comment.start < offset);
        &self.comments[before(span.start)..before(span.end)]
    }

    pub fn spans_lines(&self, span: Span) -> bool {
        self.text[span.range()].contains('\n')
    }

    pub fn follows_blank_line(&self, at: usize) -> bool {
        let mut lines = self.text[self.gap(at).range()].split_inclusive('\n').skip(1);
        lines.any(|line| line.ends_with('\n') && line.trim().is_empty())
    }

    /// Whether a line that holds only `end` and one more token begins here.
    pub fn is_end_marker(&self, at: usize) -> bool {
        let closes = |tag| {
            matches!(tag, "if" | "while" | "for" | "match" | "try" | "new" | "given" | "val")
                || super::vocabulary::is_name(tag)
        };
        self.word(at) == "end"
            && self.tokens[at].indent.is_some()
            && !self.ends_line(at)
            && self.ends_line(at + 1)
            && closes(self.word(at + 1))
            // Otherwise `end` is a value, and the next line goes on with it.
            && self.tokens.get(at + 2).is_none_or(|next| next.indent <= self.tokens[at].indent)
    }
}
