//! Source text, places in it, its dialect, and the files and jars that it comes from. Knows no grammar.

pub mod dialect;
mod encoding;
pub mod file;
pub mod jar;

pub mod uri;
pub mod walk;

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

/// The decoded text of one file. Its lines end in `\n`, whatever they end in on disk.
#[derive(Debug)]
pub struct Source {
    /// What messages call the file.
    pub name: String,
    pub text: String,
    pub origin: Origin,
    line_starts: OnceLock<Vec<u32>>,
    /// The characters before each block, so that many columns of one huge line cost no more than that line
    block_starts: OnceLock<Vec<usize>>,
}

const BLOCK: usize = 1024;

/// Where a text came from, which decides whether a fix may be written back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    File(PathBuf),
    /// Standard input, or a caller's string.
    Memory,
    Jar,
    /// Printed from a compiled file
    Compiled,
    Prelude,
}

/// A range of bytes in a [`Source`]'s text, with an exclusive end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

/// A span, with the text that it lies in.
#[derive(Clone, Debug)]
pub struct Location {
    pub source: Arc<Source>,
    pub span: Span,
}

/// A line and a column. Both count from 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Scala,
    /// A `.sc` file, whose statements are the body of an object
    Script,
    Java,
    Fomega,
}

/// Why a file was not read, checked or written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub file: String,
    pub position: Option<Position>,
    pub message: String,
    /// The fault is ours, and not the input's.
    pub is_bug: bool,
}

impl Language {
    pub fn of(path: impl AsRef<Path>) -> Option<Self> {
        let known = [("scala", Self::Scala), ("sc", Self::Script), ("java", Self::Java), ("fomega", Self::Fomega)];
        let extension = path.as_ref().extension()?;
        known.into_iter().find(|(name, _)| extension.eq_ignore_ascii_case(name)).map(|(_, language)| language)
    }

    /// Whether a file can declare names for other files.
    pub fn is_importable(self) -> bool {
        self != Self::Fomega
    }
}

impl Problem {
    pub fn new(file: impl AsRef<Path>, message: impl Into<String>) -> Self {
        Self { file: file.as_ref().display().to_string(), position: None, message: message.into(), is_bug: false }
    }

    pub fn io(file: impl AsRef<Path>, error: &std::io::Error) -> Self {
        let message = error.to_string();
        Self::new(file, message.split(" (os error").next().unwrap_or_default().to_lowercase())
    }

    pub fn bug(file: &str, panic: &str) -> Self {
        Self { is_bug: true, ..Self::new(file, format!("a bug in scalacore stopped the check of this file: {panic}")) }
    }
}

impl std::fmt::Display for Problem {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.position {
            Some(Position { line, column }) => write!(f, "{}:{line}:{column}: {}", self.file, self.message),
            None => write!(f, "{}: {}", self.file, self.message),
        }
    }
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>, origin: Origin) -> Self {
        Self {
            name: name.into(),
            text: text.into(),
            origin,
            line_starts: OnceLock::new(),
            block_starts: OnceLock::new(),
        }
    }

    /// A source from text as an editor holds it, with any line ends and perhaps a byte-order mark.
    pub fn normalized(name: impl Into<String>, text: String, origin: Origin) -> Self {
        Self::new(name, encoding::normalize(text), origin)
    }

    pub fn path(&self) -> Option<&Path> {
        if let Origin::File(path) = &self.origin { Some(path) } else { None }
    }

    /// The span of a line, counted from 1, without its line end.
    pub fn line_span(&self, line: usize) -> Option<Span> {
        let starts = self.line_starts();
        let start = *starts.get(line.checked_sub(1)?)?;
        Some(Span { start, end: starts.get(line).map_or(self.text.len() as u32, |next| next - 1) })
    }

    /// The line, counted from 1, that an offset lies on.
    pub fn line_of(&self, offset: u32) -> usize {
        self.line_starts().partition_point(|&start| start <= offset)
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    pub fn position(&self, offset: u32) -> Position {
        let line = self.line_of(offset);
        let before = Span { start: self.line_starts()[line - 1], end: offset }.range();
        let characters = match before.len() {
            ..BLOCK => count_characters(&self.text.as_bytes()[before]),
            _ => self.characters_before(before.end) - self.characters_before(before.start),
        };
        Position { line, column: characters + 1 }
    }

    fn characters_before(&self, offset: usize) -> usize {
        let bytes = self.text.as_bytes();
        let starts = self.block_starts.get_or_init(|| {
            let ends = bytes.chunks(BLOCK).scan(0, |count, block| {
                *count += count_characters(block);
                Some(*count)
            });
            std::iter::once(0).chain(ends).collect()
        });
        starts[offset / BLOCK] + count_characters(&bytes[offset - offset % BLOCK..offset])
    }

    /// The offset at which each line begins.
    pub fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let ends = memchr::memchr_iter(b'\n', self.text.as_bytes());
            std::iter::once(0).chain(ends.map(|end| end as u32 + 1)).collect()
        })
    }
}

/// Counts the bytes that begin a character in UTF-8.
fn count_characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte & 0xc0 != 0x80).count()
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    /// The empty span at an offset, where an edit inserts text.
    pub fn at(offset: u32) -> Self {
        Self { start: offset, end: offset }
    }

    pub fn to(self, last: Span) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub fn contains(self, inner: Span) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl Location {
    pub fn new(source: &Arc<Source>, span: Span) -> Self {
        Self { source: Arc::clone(source), span }
    }

    pub fn start(&self) -> Position {
        self.source.position(self.span.start)
    }

    pub fn end(&self) -> Position {
        self.source.position(self.span.end)
    }

    pub fn text(&self) -> &str {
        self.source.slice(self.span)
    }
}
