//! Just enough of a lexer to skip the comments and literals of Scala and Java. Accepts any text.

use memchr::{memchr, memchr3};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    /// A keyword, an identifier or an operator
    Word(&'a str),
    /// What stands between backquotes
    Quoted(&'a str),
    /// A bracket, a dot, a comma or a semicolon
    Mark(u8),
    Literal,
}

#[derive(Clone)]
pub struct Tokens<'a> {
    text: &'a str,
    at: usize,
    is_java: bool,
    /// The indentation of the last token's line, if it is the first token there
    pub indent: Option<usize>,
}

/// Interpolations that nest deeper are read as plain text, which bounds the stack.
const INTERPOLATION_LIMIT: usize = 64;

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        self.token(0)
    }
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, is_java: bool) -> Self {
        Self { text, at: 0, is_java, indent: None }
    }

    /// Passes over the tokens of this line that come before a bracket, a literal or a comment.
    pub fn skip_words(&mut self) {
        self.skip_while(|byte| CLASSES[usize::from(byte)] != Class::Structure);
    }

    fn token(&mut self, nesting: usize) -> Option<Token<'a>> {
        match *self.rest() {
            // Most tokens touch the one before, or are one space from it.
            [byte, ..] if self.at > 0 && is_visible(byte) => self.indent = None,
            [b' ', byte, ..] if self.at > 0 && is_visible(byte) => (self.indent, self.at) = (None, self.at + 1),
            _ => self.skip_blanks(),
        }
        let start = self.at;
        Some(match *self.rest() {
            [] => return None,
            [mark @ (b'(' | b')' | b'[' | b']' | b',' | b'.'), ..] => {
                self.at += 1;
                Token::Mark(mark)
            }
            [b'"', ..] => self.string(nesting),
            [b'\'', ..] => self.character(),
            [b'`', ..] => {
                self.at += 1;
                self.skip_while(|byte| byte != b'`' && byte != b'\n');
                let name = &self.text[start + 1..self.at];
                self.advance(usize::from(self.rest().starts_with(b"`")));
                Token::Quoted(name)
            }
            [byte, ..] if is_letter(byte) && (byte.is_ascii() || !self.is_at_symbol()) => {
                self.skip_while(is_letter);
                if self.at > start + 1 && self.text.as_bytes()[self.at - 1] == b'_' {
                    self.skip_operator();
                }
                Token::Word(&self.text[start..self.at])
            }
            [byte, ..] if is_operator(byte) || !byte.is_ascii() => {
                self.skip_operator();
                Token::Word(&self.text[start..self.at])
            }
            [byte, ..] => {
                self.at += 1;
                Token::Mark(byte)
            }
        })
    }

    #[inline(never)]
    fn skip_blanks(&mut self) {
        let mut line_start = (self.at == 0).then_some(0);
        self.indent = None;
        loop {
            self.skip_while(|byte| byte <= b' ' && byte != b'\n');
            if let Some(start) = line_start.take() {
                self.indent = Some(self.at - start);
            }
            match self.rest() {
                [b'\n', ..] => {
                    self.at += 1;
                    line_start = Some(self.at);
                }
                rest @ [b'/', b'/', ..] => self.advance(memchr(b'\n', rest).unwrap_or(rest.len())),
                [b'/', b'*', ..] => self.skip_comment(),
                _ => return,
            }
        }
    }

    /// Scala's comments nest, and Java's do not.
    fn skip_comment(&mut self) {
        self.at += 2;
        let mut depth = 1;
        while depth > 0 {
            // Stars are many, and only one beside a slash counts.
            let Some(slash) = memchr(b'/', self.rest()) else { return self.advance(usize::MAX) };
            self.at += slash - usize::from(self.rest()[..slash].ends_with(b"*"));
            let change = match self.rest() {
                [b'*', b'/', ..] => -1,
                [b'/', b'*', ..] if !self.is_java => 1,
                _ => 0,
            };
            depth += change;
            self.at += if change == 0 { 1 } else { 2 };
        }
    }

    #[inline(never)]
    fn string(&mut self, nesting: usize) -> Token<'a> {
        let follows_name = self.text.as_bytes()[..self.at].last().is_some_and(|&byte| is_letter(byte));
        let interpolates = follows_name && !self.is_java && nesting < INTERPOLATION_LIMIT;
        let is_triple = self.rest().starts_with(b"\"\"\"");
        self.at += if is_triple { 3 } else { 1 };
        loop {
            if is_triple {
                self.advance(memchr3(b'"', b'$', b'\\', self.rest()).unwrap_or(usize::MAX));
            }
            match self.rest() {
                [] => break,
                [b'"', b'"', b'"', ..] if is_triple => break self.skip_while(|byte| byte == b'"'),
                [b'"' | b'\n', ..] if !is_triple => break self.advance(usize::from(self.rest()[0] == b'"')),
                [b'\\', b'"' | b'\\', ..] if !is_triple || self.is_java => self.at += 2,
                [b'$', b'$' | b'"', ..] if interpolates => self.at += 2,
                [b'$', b'{', ..] if interpolates => self.skip_interpolation(nesting + 1),
                _ => self.at += 1,
            }
        }
        Token::Literal
    }

    fn skip_interpolation(&mut self, nesting: usize) {
        let (indent, mut depth) = (self.indent, 1);
        self.at += 2;
        while depth > 0 {
            match self.token(nesting) {
                Some(Token::Mark(b'{')) => depth += 1,
                Some(Token::Mark(b'}')) => depth -= 1,
                Some(_) => {}
                None => break,
            }
        }
        self.indent = indent;
    }

    /// An apostrophe may also begin a quotation, `'{ x }`, or a symbol.
    fn character(&mut self) -> Token<'a> {
        self.at += match self.rest() {
            [_, b'\\', escaped, b'\'', ..] if escaped.is_ascii() => 4,
            [_, b'\\', b'u', _, _, _, b'0'..=b'f', b'\'', ..] => 8,
            [_, _, b'\'', ..] => 3,
            _ => 1,
        };
        Token::Literal
    }

    /// Whether the next character is one like `∘`, which begins an operator.
    fn is_at_symbol(&self) -> bool {
        self.text[self.at..].starts_with(|c: char| !c.is_ascii() && !c.is_alphanumeric())
    }

    fn skip_operator(&mut self) {
        while let rest @ [byte, ..] = self.rest()
            && (is_operator(*byte) || !byte.is_ascii())
            && !matches!(rest, [b'/', b'/' | b'*', ..])
        {
            self.at += 1;
        }
    }

    fn skip_while(&mut self, skips: impl Fn(u8) -> bool) {
        self.advance(self.rest().iter().position(|&byte| !skips(byte)).unwrap_or(usize::MAX));
    }

    fn advance(&mut self, count: usize) {
        self.at += count.min(self.rest().len());
    }

    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Letter,
    Operator,
    /// It may open or close a bracket, a literal, a comment or a line.
    Structure,
    Other,
}

static CLASSES: [Class; 256] = {
    let (mut classes, mut at) = ([Class::Other; 256], 0);
    while at < classes.len() {
        classes[at] = match at as u8 {
            b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | b'$' | 0x80.. => Class::Letter,
            b'!' | b'#' | b'%' | b'&' | b'*' | b'+' | b'-' | b':' | b'<'..=b'@' | b'\\' | b'^' | b'|' | b'~' => {
                Class::Operator
            }
            b'(' | b')' | b'[' | b']' | b'{' | b'}' | b'"' | b'\'' | b'`' | b'/' | b'\n' => Class::Structure,
            _ => Class::Other,
        };
        at += 1;
    }
    classes
};

/// Whether it is certain to begin a token.
fn is_visible(byte: u8) -> bool {
    byte > b' ' && byte != b'/'
}

fn is_letter(byte: u8) -> bool {
    CLASSES[usize::from(byte)] == Class::Letter
}

fn is_operator(byte: u8) -> bool {
    CLASSES[usize::from(byte)] == Class::Operator || byte == b'/'
}
