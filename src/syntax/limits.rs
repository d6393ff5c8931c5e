//! Runs tree-sitter within limits that do not depend on the machine. Knows no grammar's rules.

use std::cell::{Cell, RefCell};
use std::ops::ControlFlow;

use tree_sitter::{Language, ParseOptions, ParseState, Parser};

use super::lexer::{Token, Tokens};
use crate::source::Span;

/// Why a text was not read: it is past one of the limits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    pub span: Span,
    pub message: String,
}

const MAX_BYTES: usize = 256 << 20;
const MAX_BRACKETS: usize = 2_000;
/// Of the concrete tree, where a chain such as `a + b + …` nests without any bracket.
pub(super) const MAX_DEPTH: usize = 50_000;

/// The lexer is fed in pieces, so that reading the same text again and again can be counted.
const PIECE: usize = 4096;

thread_local! {
    static PARSER: RefCell<Parser> = RefCell::new(Parser::new());
}

pub(super) fn parse(text: &str, language: &Language) -> Result<tree_sitter::Tree, Refusal> {
    let bytes = text.as_bytes();
    check_size(text)?;
    if let Some(offset) = too_many_brackets(text, *language == tree_sitter_java::LANGUAGE.into()) {
        return Err(Refusal::at(text, offset, format!("brackets are nested more than {MAX_BRACKETS} deep")));
    }

    // tree-sitter reports progress once in a hundred steps, and real code takes about a step a byte.
    let mut reports_left = 5_000 + bytes.len() / 4;
    let pieces_left = Cell::new(5_000 + bytes.len() / 16);
    let mut reached = 0;
    let mut progress = |state: &ParseState| {
        reached = state.current_byte_offset();
        reports_left = reports_left.saturating_sub(1);
        if reports_left == 0 || pieces_left.get() == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let mut read = |offset: usize, _| {
        pieces_left.set(pieces_left.get().saturating_sub(1));
        // One step may read much, so the text ends as soon as the pieces do.
        let end = if pieces_left.get() == 0 { offset } else { offset + PIECE };
        &bytes[offset.min(bytes.len())..end.min(bytes.len())]
    };
    let tree = PARSER.with_borrow_mut(|parser| {
        // This also forgets a parse that was cancelled.
        parser.set_language(language).expect("the grammar suits this tree-sitter");
        parser.parse_with_options(&mut read, None, Some(ParseOptions::new().progress_callback(&mut progress)))
    });
    tree.filter(|_| pieces_left.get() > 0)
        .ok_or_else(|| Refusal::at(text, reached, "parsing takes too many steps for a file of this size".into()))
}

pub(super) fn check_size(text: &str) -> Result<(), Refusal> {
    if text.len() > MAX_BYTES {
        return Err(Refusal::at(text, 0, format!("the file is larger than {} MiB", MAX_BYTES >> 20)));
    }
    Ok(())
}

impl Refusal {
    pub(super) fn at(text: &str, offset: usize, message: String) -> Self {
        let start = (0..=offset.min(text.len())).rfind(|&index| text.is_char_boundary(index)).unwrap_or(0);
        let width = text[start..].chars().next().map_or(0, char::len_utf8);
        Self { span: Span::new(start, start + width), message }
    }
}

/// The offset of the first bracket that is too deep.
fn too_many_brackets(text: &str, is_java: bool) -> Option<usize> {
    if memchr::memchr3_iter(b'(', b'[', b'{', text.as_bytes()).count() <= MAX_BRACKETS {
        return None;
    }
    let (mut tokens, mut depth) = (Tokens::new(text, is_java), 0_usize);
    while let Some(token) = tokens.next() {
        match token {
            Token::Mark(b'(' | b'[' | b'{') if depth == MAX_BRACKETS => return Some(tokens.span().start as usize),
            Token::Mark(b'(' | b'[' | b'{') => depth += 1,
            Token::Mark(b')' | b']' | b'}') => depth = depth.saturating_sub(1),
            _ => {}
        }
        tokens.skip_words();
    }
    None
}
