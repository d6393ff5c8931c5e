//! The lexer of Scala and Java: it tells code from comments and literals. Accepts any text.

use memchr::{memchr, memchr3, memmem};

use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    /// A keyword, an identifier or an operator
    Word(&'a str),
    /// What stands between backquotes
    Quoted(&'a str),
    /// A bracket, a dot, a comma or a semicolon
    Mark(u8),
    /// A string, a character, an XML element, or the apostrophe of a quotation
    Literal,
}

#[derive(Clone)]
pub struct Tokens<'a> {
    text: &'a str,
    at: usize,
    start: usize,
    is_java: bool,
    /// False once an element was never closed, so that the search for an end is not made again and again
    expects_xml: bool,
    /// The indentation of the last token's line, if it is the first token there
    pub indent: Option<usize>,
    /// The comments between the last token and the one before it
    pub comments: Vec<Span>,
    /// The blocks of code in the last token, with their braces
    pub splices: Vec<Span>,
    /// Where a comment begins that the end of the text has cut off
    pub unclosed_comment: Option<usize>,
}

/// Interpolations that nest deeper are read as plain text, which bounds the stack.
const INTERPOLATION_LIMIT: usize = 64;

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        self.comments.clear();
        self.splices.clear();
        self.token(0)
    }
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, is_java: bool) -> Self {
        Self {
            text,
            at: 0,
            start: 0,
            is_java,
            expects_xml: !is_java,
            indent: None,
            comments: Vec::new(),
            splices: Vec::new(),
            unclosed_comment: None,
        }
    }

    /// The tokens of a part of a Scala text.
    pub fn within(text: &'a str, span: Span) -> Self {
        Self { at: span.start as usize, ..Self::new(&text[..span.end as usize], false) }
    }

    /// That of the last token.
    pub fn span(&self) -> Span {
        Span::new(self.start, self.at)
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
            _ => self.skip_blanks(nesting),
        }
        let start = self.at;
        let token = match *self.rest() {
            [] => return None,
            [mark @ (b'(' | b')' | b'[' | b']' | b',' | b'.'), ..] => {
                self.at += 1;
                Token::Mark(mark)
            }
            [b'"', ..] => self.string(nesting),
            [b'\'', ..] => self.character(),
            [b'<', ..] if self.is_at_xml() && nesting < INTERPOLATION_LIMIT => self.xml_or_operator(nesting),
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
        };
        self.start = start;
        Some(token)
    }

    #[inline(never)]
    fn skip_blanks(&mut self, nesting: usize) {
        let mut line_start = (self.at == 0).then_some(0);
        self.indent = None;
        loop {
            self.skip_while(|byte| byte <= b' ' && byte != b'\n');
            if let Some(start) = line_start.take() {
                self.indent = Some(self.at - start);
            }
            let start = self.at;
            match self.rest() {
                [b'\n', ..] => {
                    self.at += 1;
                    line_start = Some(self.at);
                    continue;
                }
                rest @ [b'/', b'/', ..] => self.advance(memchr(b'\n', rest).unwrap_or(rest.len())),
                rest @ [b'#', b'!', ..] if start == 0 => self.advance(memchr(b'\n', rest).unwrap_or(rest.len())),
                [b'/', b'*', ..] => self.skip_comment(),
                _ => return,
            }
            if nesting == 0 {
                self.comments.push(Span::new(start, self.at));
            }
        }
    }

    /// Scala's comments nest, and Java's do not.
    fn skip_comment(&mut self) {
        let (start, mut depth) = (self.at, 1);
        self.at += 2;
        while depth > 0 {
            // Stars are many, and only one beside a slash counts.
            let Some(slash) = memchr(b'/', self.rest()) else {
                self.unclosed_comment = Some(start);
                return self.advance(usize::MAX);
            };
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
                [b'$', b'{', ..] if interpolates => {
                    self.at += 1;
                    self.skip_splice(nesting)
                }
                _ => self.at += 1,
            }
        }
        Token::Literal
    }

    fn skip_splice(&mut self, nesting: usize) {
        let (start, indent, mut depth) = (self.at, self.indent, 1);
        self.at += 1;
        while depth > 0 {
            match self.token(nesting + 1) {
                Some(Token::Mark(b'{')) => depth += 1,
                Some(Token::Mark(b'}')) => depth -= 1,
                Some(_) => {}
                None => break,
            }
        }
        self.indent = indent;
        if nesting == 0 {
            self.splices.push(Span::new(start, self.at));
        }
    }

    /// Markup begins at a `<` that touches what follows it, and comes after a blank or an opening bracket.
    fn is_at_xml(&self) -> bool {
        let opens = match &self.rest()[1..] {
            [b'?', first, ..] | [first, ..] if first.is_ascii_alphabetic() || *first == b'_' => true,
            rest => rest.starts_with(b"!--") || rest.starts_with(b"![CDATA["),
        };
        let before = self.text.as_bytes()[..self.at].last();
        opens && self.expects_xml && matches!(before, None | Some(b' ' | b'\t' | b'\n' | b'(' | b'{'))
    }

    #[inline(never)]
    fn xml_or_operator(&mut self, nesting: usize) -> Token<'a> {
        let (start, unclosed_comment) = (self.at, self.unclosed_comment);
        if self.skip_element(nesting).is_some() {
            return Token::Literal;
        }
        (self.at, self.unclosed_comment, self.expects_xml) = (start, unclosed_comment, false);
        self.splices.retain(|splice| (splice.start as usize) < start);
        self.skip_operator();
        Token::Word(&self.text[start..self.at])
    }

    /// `None` if it is never closed.
    fn skip_element(&mut self, nesting: usize) -> Option<()> {
        let mut depth = 0;
        loop {
            match self.rest() {
                [] => return None,
                [b'<', b'!', b'-', ..] => self.skip_past(b"-->")?,
                [b'<', b'!', ..] => self.skip_past(b"]]>")?,
                [b'<', b'?', ..] => self.skip_past(b"?>")?,
                [b'<', b'/', ..] => {
                    self.skip_past(b">")?;
                    depth -= 1;
                }
                [b'<', ..] => depth += i32::from(self.skip_tag(nesting)?),
                [b'{', b'{', ..] => self.at += 2,
                [b'{', ..] => self.skip_splice(nesting),
                _ => self.at += 1,
            }
            if depth == 0 {
                return Some(());
            }
        }
    }

    /// Tells whether content follows the tag.
    fn skip_tag(&mut self, nesting: usize) -> Option<bool> {
        loop {
            match *self.rest() {
                [] => return None,
                [b'/', b'>', ..] => return self.skip_past(b">").map(|()| false),
                [b'>', ..] => return self.skip_past(b">").map(|()| true),
                [quote @ (b'"' | b'\''), ..] => {
                    self.at += 1;
                    self.skip_past(&[quote])?;
                }
                [b'{', ..] => self.skip_splice(nesting),
                _ => self.at += 1,
            }
        }
    }

    fn skip_past(&mut self, end: &[u8]) -> Option<()> {
        self.at += memmem::find(self.rest(), end)? + end.len();
        Some(())
    }

    /// An apostrophe may also begin a quotation, `'{ x }`, or a symbol.
    fn character(&mut self) -> Token<'a> {
        self.at += match self.rest() {
            [_, b'\\', escaped, b'\'', ..] if escaped.is_ascii() => 4,
            [_, b'\\', b'u', _, _, _, b'0'..=b'f', b'\'', ..] => 8,
            [_, _, b'\'', ..] => 3,
            [_, 0xC0..0xE0, _, b'\'', ..] => 4,
            [_, 0xE0..0xF0, _, _, b'\'', ..] => 5,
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
            b'!' | b'#' | b'%' | b'&' | b'*' | b'+' | b'-' | b':' | b'='..=b'@' | b'\\' | b'^' | b'|' | b'~' => {
                Class::Operator
            }
            b'(' | b')' | b'[' | b']' | b'{' | b'}' | b'"' | b'\'' | b'`' | b'/' | b'<' | b'\n' => Class::Structure,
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
    CLASSES[usize::from(byte)] == Class::Operator || byte == b'/' || byte == b'<'
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(text: &str) -> Vec<&str> {
        let mut tokens = Tokens::new(text, false);
        std::iter::from_fn(|| tokens.next().map(|_| &text[tokens.span().range()])).collect()
    }

    #[test]
    fn an_element_is_one_literal() {
        let element = "<a b='>' c={\"}\"}>it's // {{ <d/><!-- < --></a>";
        assert_eq!(words(&format!("f({element}) g")), ["f", "(", element, ")", "g"]);
        assert_eq!(words("a <b && c<d"), ["a", "<", "b", "&&", "c", "<", "d"]);
    }

    #[test]
    fn a_character_may_take_several_bytes() {
        assert_eq!(words("'é','∘','a"), ["'é'", ",", "'∘'", ",", "'", "a"]);
    }

    #[test]
    fn comments_and_splices_come_with_their_token() {
        let text = "/* a */ s\"${ b /* c */ + s\"${d}\" }\" /* e";
        let slices = |spans: &[Span]| spans.iter().map(|span| &text[span.range()]).collect::<Vec<_>>();
        let mut tokens = Tokens::new(text, false);
        assert_eq!(tokens.nth(1), Some(Token::Literal));
        assert_eq!(slices(&tokens.splices), ["{ b /* c */ + s\"${d}\" }"]);
        assert_eq!((tokens.next(), slices(&tokens.comments)), (None, vec!["/* e"]));
        assert_eq!(tokens.unclosed_comment, text.rfind('/'));
    }
}
