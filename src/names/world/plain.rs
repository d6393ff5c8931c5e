//! Finds the parts of a right side that are *plain*: certain to be well-formed, and to raise no goal.
//!
//! ```text
//! block      = { [ ( "val" | "var" ) pattern "=" | binders "=>" ] expression [ ";" ] }
//! expression = "if" "(" expression ")" expression [ "else" expression ]
//!            | ( "while" "(" expression ")" | "throw" | path "=" | binders "=>" ) expression
//!            | operand { operator operand } [ "match" "{" cases "}" ]
//! operand    = [ "!" | "-" ] ( name | literal | group ) { "." name | group }
//! group      = "(" [ expression { "," expression } ] ")" | "{" ( cases | block ) "}"
//! cases      = { "case" pattern "=>" block }
//! ```
//!
//! Anything else, a slip included, is left to the parser, and reading goes on after the bracket around
//! it. A part always ends at a bracket, a comma or a `case`, so no binder in it reaches beyond it.

use std::ops::Range;

use super::tokens::{Lexeme, Token};

const MAX_NESTING: usize = 64;

/// Ranges of the text, in order and apart. Each may be replaced with a literal.
pub fn parts(text: &str, side: &[Lexeme]) -> Vec<Range<usize>> {
    let mut reader = Reader { text, place: Place { rest: side, depth: 0 }, parts: Vec::new(), doubts: 0, nesting: 0 };
    reader.part(|this| this.block().filter(|()| this.place.rest.is_empty()));
    reader.parts.retain(|part| !text[part.clone()].contains("scalacore:"));
    reader.parts
}

struct Reader<'t> {
    text: &'t str,
    place: Place<'t>,
    parts: Vec<Range<usize>>,
    /// How many things have been met that are not plain
    doubts: usize,
    nesting: usize,
}

#[derive(Clone, Copy)]
struct Place<'t> {
    rest: &'t [Lexeme<'t>],
    /// How many brackets are open
    depth: isize,
}

/// `None` is the end of certainty.
type Read = Option<()>;

impl<'t> Reader<'t> {
    /// Reads something that is an expression, up to a certain end.
    fn part(&mut self, read: impl FnOnce(&mut Self) -> Read) -> Read {
        let is_inspected = self.place.is_inspected();
        self.replace(|this| read(this).map(|()| !is_inspected))
    }

    fn replace(&mut self, read: impl FnOnce(&mut Self) -> Option<bool>) -> Read {
        let (start, parts, doubts) = (self.place, self.parts.len(), self.doubts);
        let is_plain = read(self)? && self.doubts == doubts;
        if let (true, read @ [first, ..]) = (is_plain, self.place.since(start)) {
            self.parts.truncate(parts);
            self.parts.push(first.start as usize..read[read.len() - 1].end as usize);
        }
        Some(())
    }

    fn block(&mut self) -> Read {
        loop {
            while self.attempt(Place::binders) {}
            let is_definition = self.eat("val") || self.eat("var");
            if is_definition {
                self.pattern("=")?;
            }
            self.expression()?;
            match self.place.next() {
                None | Some(Token::Mark(b'}') | Token::Word("case")) => return (!is_definition).then_some(()),
                _ if self.place.is_on_the_line() => self.place.mark(b';')?,
                _ => {}
            };
        }
    }

    fn expression(&mut self) -> Read {
        self.nesting += 1;
        let read = if self.nesting > MAX_NESTING { None } else { self.shallow_expression() };
        self.nesting -= 1;
        read
    }

    fn shallow_expression(&mut self) -> Read {
        if self.eat("if") {
            self.condition()?;
            self.expression()?;
            return if self.eat("else") { self.expression() } else { Some(()) };
        }
        if self.eat("while") {
            return self.condition().and_then(|()| self.expression());
        }
        if self.eat("throw") || self.attempt(Place::binders) || self.attempt(Place::assignee) {
            return self.expression();
        }
        self.operand()?;
        while self.place.operator().is_some() {
            self.operand()?;
        }
        if self.place.is_on_the_line() && self.eat("match") {
            return self.bracketed(b'{', Self::cases);
        }
        // The binders have types.
        if self.eat("=>") {
            self.doubts += 1;
            return self.expression();
        }
        Some(())
    }

    fn condition(&mut self) -> Read {
        self.place.is_on_the_line().then(|| self.bracketed(b'(', Self::expression))?
    }

    fn operand(&mut self) -> Read {
        let is_instance = self.eat("new");
        if is_instance {
            self.doubts += 1;
            self.place.name()?;
        } else {
            _ = self.eat("!") || self.eat("-");
            let atom = self.place.literal(self.text).or_else(|| self.place.binder());
            atom.or_else(|| self.bracketed(b'(', Self::items)).or_else(|| self.braces())?;
        }
        loop {
            match self.place.next() {
                Some(Token::Mark(b'.')) => self.place.mark(b'.').and_then(|()| self.place.name())?,
                _ if !self.place.is_on_the_line() => return Some(()),
                Some(Token::Mark(b'(')) => self.bracketed(b'(', Self::arguments)?,
                Some(Token::Mark(b'{')) if !is_instance => self.braces()?,
                Some(Token::Mark(open @ (b'{' | b'['))) => self.bracketed(open, |_| None)?,
                _ => return Some(()),
            }
        }
    }

    /// One that is only `_` makes a function of the call.
    fn arguments(&mut self) -> Read {
        self.replace(|this| {
            let mut has_placeholder = false;
            this.list(|this| {
                let start = this.place.past_assignee();
                this.item()?;
                let mut item = this.place.since(start).iter();
                has_placeholder |= item.all(|it| matches!(it.token, Token::Word("_") | Token::Mark(b'(' | b')')));
                Some(())
            })?;
            Some(!has_placeholder)
        })
    }

    fn items(&mut self) -> Read {
        self.list(Self::item)
    }

    fn item(&mut self) -> Read {
        self.part(|this| this.expression().filter(|()| matches!(this.place.next(), Some(Token::Mark(b',' | b')')))))
    }

    fn list(&mut self, mut item: impl FnMut(&mut Self) -> Read) -> Read {
        if self.place.next() != Some(Token::Mark(b')')) {
            item(self)?;
            while self.place.mark(b',').is_some() {
                item(self)?;
            }
        }
        Some(())
    }

    fn braces(&mut self) -> Read {
        self.bracketed(b'{', |this| {
            this.part(|this| {
                if this.place.next() == Some(Token::Word("case")) { this.cases() } else { this.block() }?;
                (this.place.next() == Some(Token::Mark(b'}'))).then_some(())
            })
        })
    }

    fn cases(&mut self) -> Read {
        (self.place.next() == Some(Token::Word("case"))).then_some(())?;
        while self.eat("case") && !matches!(self.place.next(), Some(Token::Word("class" | "object"))) {
            self.pattern("=>")?;
            self.part(Self::block)?;
        }
        Some(())
    }

    /// Up to a word, and past it.
    fn pattern(&mut self, end: &str) -> Read {
        if self.attempt(|place| place.pattern(MAX_NESTING).and_then(|()| place.word(end))) {
            return Some(());
        }
        self.doubts += 1;
        let depth = self.place.depth;
        self.place.skip_to(depth, |token| token == Token::Word(end))
    }

    /// Whatever is inside, this ends after the closing bracket, if there is one.
    fn bracketed(&mut self, open: u8, inside: impl FnOnce(&mut Self) -> Read) -> Read {
        self.place.mark(open)?;
        let (depth, close) = (self.place.depth, if open == b'(' { b')' } else { open + 2 });
        inside(self).and_then(|()| self.place.mark(close)).or_else(|| {
            self.doubts += 1;
            self.place.skip_to(depth, |token| token == Token::Mark(close))
        })
    }

    fn eat(&mut self, word: &str) -> bool {
        self.place.word(word).is_some()
    }

    /// Stays where it is unless the reading succeeds.
    fn attempt(&mut self, read: impl FnOnce(&mut Place<'t>) -> Read) -> bool {
        let mut ahead = self.place;
        read(&mut ahead).map(|()| self.place = ahead).is_some()
    }
}

impl<'t> Place<'t> {
    /// Whether the next expression may be a name, a call of a constructor or `_`, which the checker looks at.
    fn is_inspected(mut self) -> bool {
        self = self.past_assignee();
        while self.mark(b'(').or_else(|| self.mark(b'{')).is_some() {}
        let is_path = self.word("_").or_else(|| self.path()).is_some();
        if is_path && self.mark(b'(').is_some() {
            self.skip_to(self.depth, |token| token == Token::Mark(b')'));
        }
        is_path && matches!(self.next(), None | Some(Token::Mark(b')' | b'}' | b',')))
    }

    /// With their arrow
    fn binders(&mut self) -> Read {
        if self.next() == Some(Token::Mark(b'(')) { self.tuple(Self::binder) } else { self.binder() }?;
        self.word("=>")
    }

    /// Where the value of an argument begins, which may be named.
    fn past_assignee(self) -> Self {
        let mut ahead = self;
        ahead.assignee().map_or(self, |()| ahead)
    }

    /// With its `=`
    fn assignee(&mut self) -> Read {
        self.path()?;
        self.is_on_the_line().then(|| self.word("="))?
    }

    fn binder(&mut self) -> Read {
        self.word("_").or_else(|| self.name())
    }

    fn pattern(&mut self, nesting: usize) -> Read {
        let inner = nesting.checked_sub(1)?;
        let is_tuple = self.next() == Some(Token::Mark(b'('));
        if is_tuple || self.word("_").is_none() && self.path().map(|()| self.next())? == Some(Token::Mark(b'(')) {
            self.tuple(|this| this.pattern(inner))?;
        }
        if self.word("::").is_some() { self.pattern(inner) } else { Some(()) }
    }

    fn tuple(&mut self, item: impl Fn(&mut Self) -> Read) -> Read {
        self.mark(b'(')?;
        self.mark(b')').or_else(|| {
            item(self)?;
            while self.mark(b',').is_some() {
                item(self)?;
            }
            self.mark(b')')
        })
    }

    fn path(&mut self) -> Read {
        self.name()?;
        while self.mark(b'.').is_some() {
            self.name()?;
        }
        Some(())
    }

    fn name(&mut self) -> Read {
        let is_letter = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
        self.unreserved(|word| !word.as_bytes()[0].is_ascii_digit() && word.bytes().all(is_letter))
    }

    fn operator(&mut self) -> Read {
        let is_on_the_line = self.is_on_the_line();
        self.unreserved(|word| is_on_the_line && word.bytes().all(|byte| b"!%&*+-:<=>^|".contains(&byte)))
    }

    fn literal(&mut self, text: &str) -> Read {
        let is_literal = match self.next()? {
            Token::Word(word) => matches!(word, "true" | "false" | "null") || word.parse::<u8>().is_ok(),
            Token::Literal => {
                let inside = text[self.rest[0].start as usize..self.rest[0].end as usize]
                    .strip_prefix('"')
                    .and_then(|rest| rest.strip_suffix('"'));
                inside.is_some_and(|inside| !inside.contains(['"', '\\', '\n']))
            }
            Token::Quoted(_) | Token::Mark(_) => false,
        };
        is_literal.then(|| self.advance())
    }

    fn unreserved(&mut self, is_wanted: impl Fn(&str) -> bool) -> Read {
        matches!(self.next(), Some(Token::Word(word)) if is_wanted(word) && !is_reserved(word)).then(|| self.advance())
    }

    fn word(&mut self, word: &str) -> Read {
        (self.next() == Some(Token::Word(word))).then(|| self.advance())
    }

    fn mark(&mut self, mark: u8) -> Read {
        (self.next() == Some(Token::Mark(mark))).then(|| self.advance())
    }

    /// Past the first wanted token that lies within just so many brackets.
    fn skip_to(&mut self, depth: isize, is_wanted: impl Fn(Token) -> bool) -> Read {
        while self.depth != depth || !is_wanted(self.next()?) {
            let is_closing = matches!(self.next()?, Token::Mark(b')' | b']' | b'}'));
            (self.depth > depth || self.depth == depth && !is_closing).then(|| self.advance())?;
        }
        self.advance();
        Some(())
    }

    fn advance(&mut self) {
        self.depth += match self.next() {
            Some(Token::Mark(b'(' | b'[' | b'{')) => 1,
            Some(Token::Mark(b')' | b']' | b'}')) => -1,
            _ => 0,
        };
        self.rest = &self.rest[1..];
    }

    fn next(self) -> Option<Token<'t>> {
        self.rest.first().map(|next| next.token)
    }

    fn is_on_the_line(self) -> bool {
        self.rest.first().is_some_and(|next| next.indent.is_none())
    }

    fn since(self, earlier: Self) -> &'t [Lexeme<'t>] {
        &earlier.rest[..earlier.rest.len() - self.rest.len()]
    }
}

/// The keywords, and the soft ones that can begin a statement. `this` may stand wherever a name does.
#[rustfmt::skip]
fn is_reserved(word: &str) -> bool {
    matches!(
        word,
        "abstract" | "case" | "catch" | "class" | "def" | "do" | "else" | "end" | "enum" | "export" | "extends"
            | "extension" | "false" | "final" | "finally" | "for" | "forSome" | "given" | "if" | "implicit" | "import"
            | "inline" | "lazy" | "macro" | "match" | "new" | "null" | "object" | "override" | "package" | "private"
            | "protected" | "return" | "sealed" | "super" | "then" | "throw" | "trait" | "true" | "try" | "type"
            | "using" | "val" | "var" | "while" | "with" | "yield"
            | "_" | ":" | "=" | "=>" | "=>>" | "<-" | "<:" | ">:" | "<%"
    )
}

#[cfg(test)]
mod tests {
    use super::super::tokens::Tokens;
    use crate::syntax::{self, Depth};

    fn shortened(side: &str) -> String {
        let (parts, mut side) = (super::parts(side, &Tokens::new(side, false).list()), side.to_owned());
        parts.into_iter().rev().for_each(|part| side.replace_range(part, "0"));
        side
    }

    #[test]
    fn what_can_raise_a_goal_or_bind_a_name_stays() {
        for (side, left) in [
            ("F.map(fa)(a => f(a, 1) :: Nil)", "0"),
            ("{ val (a, b) = split(\"c\")\n if (!a.isEmpty) b else null }", "0"),
            ("a.C(b, c + 1)", "a.C(0)"),
            ("C(_, c + 1)", "C(_, 0)"),
            ("C(b = _, c = d + 1)", "C(b = _, 0)"),
            ("{ var n = 1; while (n < 9) n = n + 1\n throw e }", "0"),
            ("f[A](a)(b => b)", "f[A](0)(0)"),
            ("new C(a + 1) { val b = c + 1 }", "new C(0) { val b = c + 1 }"),
            (
                "a match { case b: B => b + 1\n case C(d) => e[d.T] }",
                "a match { case b: B => 0\n case C(d) => e[d.T] }",
            ),
            ("f { a =>\n a + 1\n g[a.T] }", "f { a =>\n a + 1\n g[a.T] }"),
            ("f(a + )(b + 1)", "f(a + )(0)"),
        ] {
            assert_eq!(shortened(side), left);
        }
        for side in ["a.b", "{ a }", "(this)", "1 + s\"${h: B}\"", "g { object O }", "1 + // scalacore:ok cycle\n 1"] {
            assert_eq!(shortened(side), side);
        }
    }

    #[test]
    fn no_slip_and_no_written_type_is_lost() {
        let sides = [
            "F . map [ A ] ( fa ) ( a => f ( a , 1 ) :: Nil )",
            "xs match { case Some ( ( a , _ ) ) :: rest => a + 1 \n case b : B => - n }",
            "{ val ( a , b ) = split ( \"c\" ) \n if ( ! a . isEmpty ) b else new C ( null ) }",
            "{ var n = 0 ; while ( n < 9 ) { a . b = n ; n += 1 } \n if ( done ) throw e else f ( by = n ) }",
            "fold { ( a , _ ) => a . b } ( _ . size , ( ) => true )",
        ];
        let read = |side: &str| {
            let tree = syntax::parse(&format!("def f: A = {{\n {side}\n}}"), Depth::Full).unwrap();
            tree.faults.is_empty().then_some(tree.uses.len())
        };
        let (mut random, mut compared) = (fastrand::Rng::with_seed(1), 0);
        let all: Vec<_> = sides.iter().flat_map(|side| side.split(' ')).collect();
        for round in 0..4000 {
            let mut words: Vec<_> = sides[round % sides.len()].split(' ').collect();
            let at = random.usize(..words.len());
            words.splice(at..at + random.usize(..2), random.choice(all.iter().copied()).filter(|_| random.bool()));
            let side = words.join(" ");
            // A text that no longer parses is read again whole.
            if let Some(uses) = read(&shortened(&side)) {
                assert_eq!(read(&side), Some(uses), "{side}");
                compared += 1;
            }
        }
        assert!((1000..3500).contains(&compared), "{compared}");
    }
}
