//! Divides tokens into regions, statements and phrases, in one pass. Follows the reference's "Optional Braces".

use super::{Fence, Layout, Phrase, Region};
use crate::syntax::recovery::vocabulary::*;

pub fn divide(layout: &mut Layout) {
    let mut division = Division { layout, outer: vec![], current: Open::default() };
    division.current = division.new_region(0, Fence::Indentation, Phrase::Expression);
    for at in 0..division.layout.tokens.len() {
        division.step(at);
    }
}

struct Division<'l, 'a> {
    layout: &'l mut Layout<'a>,
    outer: Vec<Open>,
    current: Open,
}

/// A region that has not ended yet.
#[derive(Clone, Copy, Default)]
struct Open {
    region: usize,
    /// `None` between two statements
    statement: Option<usize>,
    /// That with which each statement begins
    first_phrase: Phrase,
    phrase: Phrase,
    /// That of the nearest brackets, which may be this region's own
    brackets: Option<Fence>,
    /// The width of the nearest region around it that has one
    outer_width: u32,
}

impl Division<'_, '_> {
    fn step(&mut self, at: usize) {
        let word = self.layout.word(at);
        if let Some(indent) = self.layout.tokens[at].indent {
            self.begin_line(at, indent);
        }
        let ends_item = word == "," && self.current.brackets == Some(Fence::Parentheses);
        if ends_item || is_closing(word) && self.current.brackets.is_some() {
            while self.region().fence == Fence::Indentation {
                self.close(at);
            }
            if !ends_item {
                self.close_bracket(at);
            }
        }
        if ends_item || word == ";" {
            self.end_statement(at);
        }
        self.place(at);
        match word {
            _ if ends_item || word == ";" => self.end_statement(at + 1),
            "(" | "[" | "{" => self.open_bracket(at),
            _ if self.layout.word_before(at) == "." => {}
            _ => self.current.phrase = self.phrase_after(at),
        }
    }

    fn begin_line(&mut self, at: usize, indent: u32) {
        let (before, word) = (self.layout.word_before(at), self.layout.word(at));
        if self.region().width.is_none() {
            let hangs = self.region().fence == Fence::Parentheses && !is_opening(before);
            self.layout.regions[self.current.region].width =
                Some(if hangs { self.current.outer_width } else { indent });
        }
        let follows_marker = at >= 2 && self.layout.is_end_marker(at - 2);
        let has_cases = matches!(before, "match" | "catch") && word == "case";
        if at > 0
            && !follows_marker
            && (indent > self.width() || indent == self.width() && has_cases)
            && self.opens_region(at - 1)
        {
            return self.open_indented(at, indent);
        }
        if at == 0 || !follows_marker && (awaits_rest(before) || self.is_leading_operator(at)) {
            return;
        }
        let mut has_ended = follows_marker || can_end_statement(before);
        while self.is_outdented(word, indent) {
            self.close(at);
            has_ended = true;
        }
        let is_separating = self.region().fence != Fence::Parentheses;
        if is_separating && has_ended && can_start_statement(word) && !self.continues(at, indent) {
            self.end_statement(at);
        }
    }

    fn opens_region(&self, at: usize) -> bool {
        let before_brackets = || self.layout.partner(at).map_or("", |open| self.layout.word_before(open));
        match (self.layout.word(at), self.current.phrase) {
            (":", Phrase::Signature | Phrase::Pattern) => false,
            (":", _) => true,
            (")", Phrase::Extension) => self.layout.word(at + 1) != "(",
            // In `if (a)` + `&& b then`, the condition goes on.
            (")" | "}", _) => {
                matches!(before_brackets(), "if" | "while" | "for")
                    && can_start_statement(self.layout.word(at + 1))
                    && !self.is_leading_operator(at + 1)
            }
            ("with", Phrase::Parents | Phrase::Signature | Phrase::Type) => false,
            (word, _) => may_open_region(word),
        }
    }

    fn is_outdented(&self, word: &str, indent: u32) -> bool {
        let region = self.region();
        let is_past_cases = || {
            let opener = self.layout.word_before(region.tokens.start);
            matches!(opener, "match" | "catch") && self.layout.word(region.tokens.start) == "case" && word != "case"
        };
        let is_nested = region.fence == Fence::Indentation && !self.outer.is_empty();
        is_nested && (indent < self.width() || indent == self.width() && is_past_cases())
    }

    fn is_leading_operator(&self, at: usize) -> bool {
        let (token, Some(next)) = (&self.layout.tokens[at], self.layout.tokens.get(at + 1)) else { return false };
        let is_operand =
            !is_operator(next.word) || matches!(next.word, "+" | "-" | "!" | "~") || next.word.starts_with('`');
        is_operator(token.word)
            && token.span.end < next.span.start
            && can_start_expression(next.word)
            && is_operand
            && (next.indent.is_none() || next.indent >= token.indent && !self.layout.follows_blank_line(at + 1))
            && !self.layout.follows_blank_line(at)
    }

    /// Whether a line that could begin a statement is a part of the one before it.
    fn continues(&self, at: usize, indent: u32) -> bool {
        let is_head =
            matches!(self.current.phrase, Phrase::Signature | Phrase::Given | Phrase::Extension | Phrase::Class);
        match self.layout.word(at) {
            "derives" => matches!(self.current.phrase, Phrase::Class | Phrase::Parents),
            "(" | "[" | "{" => (indent > self.width() || is_head) && !self.layout.follows_blank_line(at),
            _ => false,
        }
    }

    fn phrase_after(&self, at: usize) -> Phrase {
        use Phrase::*;
        let is_item = self.region().fence == Fence::Parentheses;
        match (self.layout.word(at), self.current.phrase) {
            (_, phrase @ (Type | Import)) => phrase,
            ("def" | "val" | "var", _) => Signature,
            ("class" | "trait" | "object" | "enum" | "package", _) => Class,
            ("type", _) => Type,
            ("import" | "export", _) => Import,
            ("case", _) => Pattern,
            ("given", Expression) => Given,
            ("extension", Expression) if self.layout.starts_statement(at) => {
                if matches!(self.layout.word(at + 1), "(" | "[") { Extension } else { Expression }
            }
            ("extends", _) => Parents,
            (":", Expression) if is_item && !self.layout.ends_line(at) => Signature,
            ("=" | "<-" | "←", _) => Expression,
            (word, Pattern) if is_arrow(word) && !is_item => Expression,
            (_, phrase) => phrase,
        }
    }

    fn open_indented(&mut self, at: usize, indent: u32) {
        let is_argument = self.region().fence == Fence::Parentheses && self.current.first_phrase == Phrase::Expression;
        let phrase = match (self.layout.word(at - 1), self.current.phrase) {
            (":" | "with" | ")", _) => Phrase::Expression,
            (_, Phrase::Signature) if is_argument => Phrase::Expression,
            (_, phrase) => phrase,
        };
        self.open(at, Fence::Indentation, phrase);
        self.layout.regions[self.current.region].width = Some(indent);
    }

    fn open_bracket(&mut self, at: usize) {
        use Phrase::*;
        let (fence, phrase) = match (self.layout.word(at), self.current.phrase) {
            ("{", Import) => (Fence::Braces, Import),
            ("{", Type | Signature) if self.layout.word_before(at) == "match" => (Fence::Braces, Type),
            ("{", _) => (Fence::Braces, Expression),
            ("[", _) => (Fence::Parentheses, Type),
            (_, Given | Extension | Class) => (Fence::Parentheses, Signature),
            (_, Parents) => (Fence::Parentheses, Expression),
            (_, phrase) => (Fence::Parentheses, phrase),
        };
        self.open(at + 1, fence, phrase);
    }

    fn close_bracket(&mut self, at: usize) {
        let open = self.region().tokens.start - 1;
        self.close(at);
        if matches!((self.layout.word(open), self.layout.word(at)), ("(", ")") | ("[", "]") | ("{", "}")) {
            self.layout.tokens[open].partner = Some(at as u32);
            self.layout.tokens[at].partner = Some(open as u32);
        }
    }

    fn open(&mut self, start: usize, fence: Fence, phrase: Phrase) {
        let brackets = if fence == Fence::Indentation { self.current.brackets } else { Some(fence) };
        let inner = Open { brackets, outer_width: self.width(), ..self.new_region(start, fence, phrase) };
        self.outer.push(std::mem::replace(&mut self.current, inner));
    }

    fn new_region(&mut self, start: usize, fence: Fence, phrase: Phrase) -> Open {
        self.layout.regions.push(Region { fence, tokens: start..self.layout.tokens.len(), width: None });
        Open { region: self.layout.regions.len() - 1, first_phrase: phrase, phrase, ..Open::default() }
    }

    fn close(&mut self, end: usize) {
        self.end_statement(end);
        self.layout.regions[self.current.region].tokens.end = end;
        self.current = self.outer.pop().expect("the outermost region is never closed");
    }

    fn end_statement(&mut self, end: usize) {
        if let Some(statement) = self.current.statement.take() {
            self.layout.statements[statement].end = end;
        }
        self.current.phrase = self.current.first_phrase;
    }

    fn place(&mut self, at: usize) {
        let statement = *self.current.statement.get_or_insert_with(|| {
            self.layout.statements.push(at..self.layout.tokens.len());
            self.layout.statements.len() - 1
        });
        let token = &mut self.layout.tokens[at];
        (token.region, token.statement, token.phrase) =
            (self.current.region as u32, statement as u32, self.current.phrase);
    }

    fn region(&self) -> &Region {
        &self.layout.regions[self.current.region]
    }

    fn width(&self) -> u32 {
        self.region().width.unwrap_or(self.current.outer_width)
    }
}
