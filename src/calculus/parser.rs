//! Parses a `.fomega` file. Always yields statements: one that is malformed costs only itself.
//!
//! ```text
//! expr     = interval [ "->" expr ] | "(" params ")" "->" expr
//! interval = call [ ".." [ "[" expr "]" ] call ]
//! call     = atom { atom | "[" expr "]" }
//! atom     = name | "Top" | "Bot" | "*" | "∅" | "(" expr ")" | ( "\" | "/\" | "forall" ) params "." expr
//! params   = name { [ "," ] name } [ ">:" expr ] [ "<:" expr ] [ ":" expr ]
//! ```

use std::rc::Rc;

use super::Namespace;
use super::lexer::{Token, tokens, unquoted};
use super::written::{Annotation, Binder, Expr, Form, Given, Name, Param, Statement, StatementForm, SyntaxError};
use crate::source::Span;

/// How deep an expression may be. Everything that reads one recurs on it.
const MAX_NESTING: u32 = 2_000;

const STATEMENT: &str =
    "a statement (`type`, `val`, `subtype`, `equal`, `kind`, `subkind`, `typeof`, `normalize` or `eval`)";
const KIND: &str = "a kind";
const TYPE: &str = "a type";
const TERM: &str = "a term";

pub fn parse(text: &str) -> Vec<Statement<'_>> {
    let mut parser = Parser { text, tokens: tokens(text), at: 0, nesting: 0, binds: None };
    let mut statements = Vec::new();
    loop {
        while parser.eat(Token::Newline) || parser.eat(Token::Semicolon) {}
        if parser.peek() == Token::End {
            return statements;
        }
        let start = parser.span();
        (parser.nesting, parser.binds) = (0, None);
        let form = parser.statement().unwrap_or_else(|error| {
            while !parser.is_at_end_of_statement() {
                parser.at += 1;
            }
            StatementForm::Malformed(error)
        });
        statements.push(Statement { span: parser.since(start), form });
    }
}

struct Parser<'t> {
    text: &'t str,
    tokens: Vec<(Token, Span)>,
    at: usize,
    nesting: u32,
    /// The name that the current statement binds
    binds: Option<(Namespace, Span)>,
}

type Parsed<T> = Result<T, SyntaxError>;

impl<'t> Parser<'t> {
    fn statement(&mut self) -> Parsed<StatementForm<'t>> {
        if self.eat(Token::LeftBrace) {
            return Ok(StatementForm::Open);
        }
        if self.eat(Token::RightBrace) {
            return Ok(StatementForm::Close);
        }
        let (keyword, not_a_statement) = (self.slice(self.span()), self.expected(STATEMENT));
        self.at += 1;
        let form = match keyword {
            "type" => {
                let name = self.bound_name(Namespace::Types)?;
                StatementForm::Type(self.annotated(name)?, self.optional(Token::Equals, TYPE)?)
            }
            "assume" | "declare" | "opaque" | "computed" | "rule" => {
                let name = self.bound_name(Namespace::Types)?;
                StatementForm::Given(self.given(keyword)?, self.annotated(name)?)
            }
            "val" => {
                let name = self.bound_name(Namespace::Terms)?;
                match (self.optional(Token::Colon, TYPE)?, self.optional(Token::Equals, TERM)?) {
                    (ty, Some(term)) => StatementForm::Define(name, ty, term),
                    (Some(ty), None) => StatementForm::Postulate(name, ty),
                    (None, None) => return Err(self.expected("`:` or `=`")),
                }
            }
            "subtype" => {
                let (sub, sup) = self.pair(TYPE, Token::Below, "`<=`")?;
                StatementForm::Subtype(sub, sup, self.optional(Token::Colon, KIND)?)
            }
            "equal" => {
                let (left, right) = self.pair(TYPE, Token::Equals, "`=`")?;
                let kind = if left.is_kind() { None } else { self.optional(Token::Colon, KIND)? };
                StatementForm::Equal(left, right, kind)
            }
            "subkind" => {
                let (sub, sup) = self.pair(KIND, Token::Below, "`<=`")?;
                StatementForm::Subkind(sub, sup)
            }
            "kind" => StatementForm::Kind(self.expr(TYPE)?, self.optional(Token::Colon, KIND)?),
            "typeof" => StatementForm::Typeof(self.expr(TERM)?, self.optional(Token::Colon, TYPE)?),
            "normalize" => StatementForm::Normalize(self.expr(TYPE)?),
            "eval" => StatementForm::Eval(self.expr(TERM)?),
            "refuted" => StatementForm::Refuted(self.reason()?),
            "unknown" => StatementForm::Unknown(self.reason()?),
            _ => return Err(not_a_statement),
        };
        if self.is_at_end_of_statement() { Ok(form) } else { Err(self.expected("the end of the line")) }
    }

    fn given(&mut self, keyword: &str) -> Parsed<Given<'t>> {
        Ok(match keyword {
            "assume" => Given::Assume,
            "declare" => Given::Declare,
            "opaque" => Given::Opaque,
            "computed" => Given::Computed,
            _ if self.slice(self.span()) == "of" => {
                self.at += 1;
                Given::Rule { of: self.name()? }
            }
            _ => return Err(self.expected("`of`")),
        })
    }

    fn pair(&mut self, what: &str, between: Token, spelled: &str) -> Parsed<(Expr<'t>, Expr<'t>)> {
        let left = self.expr(what)?;
        self.expect(between, spelled)?;
        Ok((left, self.expr(what)?))
    }

    fn optional(&mut self, before: Token, what: &str) -> Parsed<Option<Expr<'t>>> {
        self.eat(before).then(|| self.expr(what)).transpose()
    }

    fn reason(&mut self) -> Parsed<String> {
        let literal = self.slice(self.span());
        self.expect(Token::Text, "a reason in double quotes")?;
        Ok(unquoted(literal))
    }

    /// `what` names the sort that is wanted, for the sake of errors.
    fn expr(&mut self, what: &str) -> Parsed<Expr<'t>> {
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            return Err(self.too_deep());
        }
        let start = self.span();
        let expr = if self.is_at_params() {
            let params = self.parenthesized_params()?;
            self.expect(Token::Arrow, "`->`")?;
            self.body(start, Binder::Arrow, params, KIND)?
        } else {
            let domain = self.interval(what)?;
            match self.optional(Token::Arrow, what)? {
                Some(codomain) => self.node(start, Form::Arrow(domain, codomain))?,
                None => domain,
            }
        };
        self.nesting -= 1;
        Ok(expr)
    }

    fn interval(&mut self, what: &str) -> Parsed<Expr<'t>> {
        let start = self.span();
        let lower = self.call(what)?;
        if !self.eat(Token::Dots) {
            return Ok(lower);
        }
        let (kind, upper) = (self.bracketed(KIND)?, self.call(TYPE)?);
        self.node(start, Form::Interval(lower, kind, upper))
    }

    fn call(&mut self, what: &str) -> Parsed<Expr<'t>> {
        let start = self.span();
        let mut call = self.atom(what)?.ok_or_else(|| self.expected(what))?;
        loop {
            let form = if let Some(arg) = self.bracketed(TYPE)? {
                Form::Bracket(call, arg)
            } else if let Some(arg) = self.atom(what)? {
                Form::Apply(call, arg)
            } else {
                return Ok(call);
            };
            call = self.node(start, form)?;
        }
    }

    fn bracketed(&mut self, what: &str) -> Parsed<Option<Expr<'t>>> {
        let inside = self.optional(Token::LeftBracket, what)?;
        if inside.is_some() {
            self.expect(Token::RightBracket, "`]`")?;
        }
        Ok(inside)
    }

    fn atom(&mut self, what: &str) -> Parsed<Option<Expr<'t>>> {
        let start = self.span();
        let form = match self.peek() {
            Token::Name | Token::Quoted => Form::Name(self.name_here().text),
            Token::Top => Form::Top,
            Token::Bottom => Form::Bottom,
            Token::Star => Form::Star,
            Token::Empty => Form::Empty,
            Token::Forall => return self.binder(Binder::Forall, TYPE).map(Some),
            Token::Lambda => return self.binder(Binder::Lambda, what).map(Some),
            Token::TypeLambda => return self.binder(Binder::TypeLambda, TERM).map(Some),
            Token::LeftParen => {
                self.at += 1;
                let inside = self.expr(what)?;
                self.expect(Token::RightParen, "`)`")?;
                return Ok(Some(inside));
            }
            _ => return Ok(None),
        };
        self.at += 1;
        self.node(start, form).map(Some)
    }

    fn binder(&mut self, binder: Binder, what: &str) -> Parsed<Expr<'t>> {
        let start = self.span();
        self.at += 1;
        let params = if self.is_at_params() { self.parenthesized_params()? } else { self.params()? };
        self.expect(Token::Dot, "`.`")?;
        self.body(start, binder, params, what)
    }

    fn body(&mut self, start: Span, binder: Binder, params: Vec<Param<'t>>, what: &str) -> Parsed<Expr<'t>> {
        let body = self.expr(what)?;
        params.into_iter().rev().try_fold(body, |body, param| self.node(start, Form::Bind(binder, param, body)))
    }

    /// Whether a `(` is next, and opens a binder.
    fn is_at_params(&self) -> bool {
        let mut ahead = self.tokens[self.at..].iter().map(|&(token, _)| token);
        ahead.next() == Some(Token::LeftParen)
            && matches!(ahead.next(), Some(Token::Name | Token::Quoted))
            && matches!(
                ahead.find(|token| !matches!(token, Token::Name | Token::Quoted | Token::Comma)),
                Some(Token::Colon | Token::Below | Token::Above)
            )
    }

    fn parenthesized_params(&mut self) -> Parsed<Vec<Param<'t>>> {
        let mut params = Vec::new();
        while self.is_at_params() {
            self.at += 1;
            params.extend(self.params()?);
            self.expect(Token::RightParen, "`)`")?;
        }
        Ok(params)
    }

    /// `X, Y : J, Z : K`
    fn params(&mut self) -> Parsed<Vec<Param<'t>>> {
        let mut params = Vec::new();
        loop {
            let mut names = vec![self.name()?];
            while self.eat(Token::Comma) || matches!(self.peek(), Token::Name | Token::Quoted) {
                names.push(self.name()?);
            }
            let annotation = self.annotated(names[0])?.annotation;
            params.extend(names.into_iter().map(|name| Param { name, annotation: Rc::clone(&annotation) }));
            if !self.eat(Token::Comma) {
                return Ok(params);
            }
        }
    }

    fn annotated(&mut self, name: Name<'t>) -> Parsed<Param<'t>> {
        let (lower, upper) = (self.optional(Token::Above, TYPE)?, self.optional(Token::Below, TYPE)?);
        let classifier = self.optional(Token::Colon, "a kind or type")?;
        Ok(Param { name, annotation: Rc::new(Annotation { lower, upper, classifier }) })
    }

    fn bound_name(&mut self, namespace: Namespace) -> Parsed<Name<'t>> {
        let name = self.name()?;
        let quote = u32::from(name.text.len() < name.span.range().len());
        self.binds = Some((namespace, Span { start: name.span.start + quote, end: name.span.end - quote }));
        Ok(name)
    }

    fn name(&mut self) -> Parsed<Name<'t>> {
        if !matches!(self.peek(), Token::Name | Token::Quoted) {
            return Err(self.expected("a name"));
        }
        let name = self.name_here();
        self.at += 1;
        Ok(name)
    }

    fn name_here(&self) -> Name<'t> {
        Name { text: self.slice(self.span()).trim_matches('`'), span: self.span() }
    }

    fn node(&self, start: Span, form: Form<'t>) -> Parsed<Expr<'t>> {
        let height = 1 + match &form {
            Form::Name(_) | Form::Top | Form::Bottom | Form::Star | Form::Empty => 0,
            Form::Interval(lower, kind, upper) => kind.iter().fold(lower.height.max(upper.height), taller),
            Form::Arrow(left, right) | Form::Apply(left, right) | Form::Bracket(left, right) => {
                left.height.max(right.height)
            }
            Form::Bind(_, param, body) => param.annotation.parts().fold(body.height, taller),
        };
        if height > MAX_NESTING {
            return Err(self.too_deep());
        }
        Ok(Expr { span: self.since(start), form: Box::new(form), height })
    }

    fn is_at_end_of_statement(&self) -> bool {
        matches!(self.peek(), Token::Newline | Token::Semicolon | Token::LeftBrace | Token::RightBrace | Token::End)
    }

    fn peek(&self) -> Token {
        self.tokens[self.at].0
    }

    fn span(&self) -> Span {
        self.tokens[self.at].1
    }

    /// From a token to the last one that has been read.
    fn since(&self, start: Span) -> Span {
        start.to(self.tokens[self.at - 1].1)
    }

    fn slice(&self, span: Span) -> &'t str {
        &self.text[span.range()]
    }

    fn eat(&mut self, token: Token) -> bool {
        let is_next = self.peek() == token;
        // Adding `usize::from(is_next)` is miscompiled by optimizing builds (rust-lang/rust#158206).
        if is_next {
            self.at += 1;
        }
        is_next
    }

    fn expect(&mut self, token: Token, spelled: &str) -> Parsed<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(spelled)) }
    }

    fn expected(&self, wanted: &str) -> SyntaxError {
        let (span, found) = match self.peek() {
            Token::Newline | Token::End => {
                (Span::at(self.since(Span::default()).end), "the end of the line".to_owned())
            }
            Token::Unclosed => (self.span(), "a quotation that is never closed".to_owned()),
            Token::Text => (self.span(), "a string".to_owned()),
            Token::Stray => (self.span(), format!("`{}`", self.slice(self.span()).escape_debug())),
            _ => (self.span(), format!("`{}`", self.name_here().text)),
        };
        SyntaxError { span, message: format!("expected {wanted}, found {found}"), binds: self.binds }
    }

    fn too_deep(&self) -> SyntaxError {
        let message = format!("expected at most {MAX_NESTING} levels of nesting; give a part of this a name");
        SyntaxError { span: self.tokens[self.at - 1].1, message, binds: self.binds }
    }
}

fn taller(height: u32, part: &Expr<'_>) -> u32 {
    height.max(part.height)
}
