//! The top of a Scala file, read without parsing the rest: its directives, and its package.

use super::Directive;
use super::lexer::{Token, Tokens};

#[derive(Clone, Debug, Default)]
pub struct Preamble {
    /// Those before any code. Scala CLI takes a later one for a comment.
    pub directives: Vec<Directive>,
    pub package: String,
    /// The name of a package object that follows the package clauses
    pub package_object: Option<String>,
    pub has_code: bool,
}

impl Preamble {
    pub fn of(text: &str) -> Self {
        let mut tokens = Tokens::new(text, false);
        let mut next = tokens.next();
        let directives = tokens.comments.iter().filter_map(|&span| Directive::of(text[span.range()].trim_end(), span));
        let mut preamble = Self { directives: directives.collect(), has_code: next.is_some(), ..Self::default() };
        let (mut tokens, mut segments) = (tokens.filter(|token| *token != Token::Mark(b';')), Vec::new());
        while matches!(next, Some(Token::Word("package") | Token::Mark(b'.'))) {
            match tokens.next() {
                Some(Token::Word("object")) => {
                    preamble.package_object = name(tokens.next()).map(String::from);
                    break;
                }
                segment => segments.extend(name(segment)),
            }
            next = tokens.next();
        }
        Self { package: segments.join("."), ..preamble }
    }
}

fn name(token: Option<Token<'_>>) -> Option<&str> {
    match token? {
        Token::Word(name) | Token::Quoted(name) => Some(name),
        Token::Mark(_) | Token::Literal => None,
    }
}
