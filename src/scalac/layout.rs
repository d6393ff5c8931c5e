//! Divides a file into nested statements, by lines, brackets and indentation alone.
//!
//! The surface tree would not do: these files need not parse. A wrong
//! division costs a further run or a verdict, since scalac judges whatever text results.

use std::ops::Range;

use crate::syntax::{Token, Tokens};

/// Lines count from 0 here.
pub struct Layout {
    /// The lines, with spaces for comments
    pub code: Vec<String>,
    /// The lines, with spaces for comments and for the contents of literals
    bare: Vec<String>,
    /// In source order, so that a statement is followed by those inside it
    pub statements: Vec<Statement>,
    /// The innermost statement of each line that has code
    pub owners: Vec<Option<usize>>,
}

pub struct Statement {
    pub parent: Option<usize>,
    pub lines: Range<usize>,
    /// Its own lines, without those of the statements inside it, and without comments and literals
    pub header: String,
    pub indent: usize,
}

const DEFINERS: [&str; 10] = ["def", "val", "var", "type", "class", "trait", "object", "enum", "given", "package"];
const CONTINUERS: [&str; 10] = ["extends", "with", "derives", "else", "catch", "finally", "then", "do", "yield", "end"];
const OPERATOR_CHARACTERS: &str = "!#%&*+-/:<=>?@\\^|~";

impl Layout {
    pub fn of(text: &str) -> Self {
        let (code, bare) = mask(text);
        let split = |text: String| text.split('\n').map(String::from).collect::<Vec<_>>();
        let mut layout = Self { code: split(code), bare: split(bare), statements: Vec::new(), owners: Vec::new() };
        // The statements that may still grow, and the brackets that are open, each with its statement.
        let (mut open, mut brackets) = (Vec::new(), Vec::new());
        for number in 0..layout.bare.len() {
            let owner = layout.place(number, &mut open, &brackets);
            layout.owners.push(owner);
            let Some(owner) = owner else { continue };
            layout.statements[owner].header += &format!("{}\n", layout.bare[number]);
            open.iter().for_each(|&statement| layout.statements[statement].lines.end = number + 1);
            for c in layout.bare[number].chars() {
                match c {
                    '(' | '[' | '{' => brackets.push((c, owner)),
                    ')' | ']' | '}' => drop(brackets.pop()),
                    _ => {}
                }
            }
        }
        layout
    }

    /// Finds or begins the statement of a line, and leaves it last in `open`.
    fn place(&mut self, number: usize, open: &mut Vec<usize>, brackets: &[(char, usize)]) -> Option<usize> {
        let line = self.bare[number].trim_start();
        let first = line.chars().next()?;
        let indent = self.bare[number].chars().take_while(|c| c.is_whitespace()).count();
        let enclosing = brackets.last().map(|&(_, statement)| statement);
        if brackets.last().is_some_and(|&(bracket, _)| bracket != '{' || first == '}') {
            open.truncate(open.partition_point(|&statement| Some(statement) <= enclosing));
            return enclosing;
        }
        let continues = ".=|&[:{".contains(first) || words(line).next().is_some_and(|word| CONTINUERS.contains(&word));
        while let Some(&last) = open.last().filter(|&&last| Some(last) != enclosing) {
            let statement = &self.statements[last];
            let is_inside = statement.indent < indent;
            let goes_on = statement.indent <= indent && (continues || statement.is_unfinished());
            // What follows a type's first line is part of the type.
            if goes_on || (is_inside && (first == '(' || statement.keyword() == Some("type"))) {
                return Some(last);
            }
            if is_inside {
                break;
            }
            open.pop();
        }
        let parent = open.last().copied();
        self.statements.push(Statement { parent, lines: number..number + 1, header: String::new(), indent });
        open.push(self.statements.len() - 1);
        open.last().copied()
    }

    /// A statement and those around it, from the inside out.
    pub fn enclosing(&self, statement: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(statement), |&inner| self.statements[inner].parent)
    }

    /// The statement of a line, or of the last line before it that has code.
    pub fn statement_at(&self, line: usize) -> Option<usize> {
        self.owners.iter().take(line + 1).rev().find_map(|&owner| owner)
    }

    /// The line and column just past the `=` of a `def`, `val` or `var` whose type is written.
    pub fn body_start(&self, statement: usize) -> Option<(usize, usize)> {
        let statement = &self.statements[statement];
        statement.keyword().filter(|keyword| ["def", "val", "var"].contains(keyword))?;
        let (mut depth, mut is_typed) = (0_usize, false);
        for number in statement.lines.clone() {
            let line: Vec<_> = self.bare[number].chars().collect();
            let is_operator = |column: usize| line.get(column).is_some_and(|&c| OPERATOR_CHARACTERS.contains(c));
            for (column, c) in line.iter().enumerate() {
                let stands_alone = depth == 0 && !is_operator(column.wrapping_sub(1)) && !is_operator(column + 1);
                match c {
                    '(' | '[' | '{' => depth += 1,
                    ')' | ']' | '}' => depth = depth.saturating_sub(1),
                    ':' if stands_alone => is_typed = true,
                    '=' if stands_alone => return is_typed.then_some((number, column + 1)),
                    _ => {}
                }
            }
        }
        None
    }
}

impl Statement {
    /// The word that says what it defines, such as `def`.
    pub fn keyword(&self) -> Option<&str> {
        words(&self.header).find(|word| DEFINERS.contains(word))
    }

    pub fn begins_with(&self, word: &str) -> bool {
        words(&self.header).next() == Some(word)
    }

    /// The names by which other statements can depend on this one.
    pub fn names(&self) -> Vec<&str> {
        let mut names = Vec::new();
        let mut depth = 0_usize;
        for piece in self.header.split_inclusive(['(', '[', '{', ')', ']', '}']) {
            let words: Vec<_> = if depth == 0 { words(piece).collect() } else { Vec::new() };
            let is_definer = |word| DEFINERS.contains(&word) || word == "case";
            let defined = words.windows(2).filter(|pair| is_definer(pair[0]) && !is_definer(pair[1]));
            names.extend(defined.map(|pair| pair[1]).filter(|&name| !["=", ":", "<:", "<:<", "=>"].contains(&name)));
            // Evidence is used without its name.
            if words.iter().any(|&word| word == "given" || word == "implicit") {
                names.extend(["summon", "implicitly"]);
            }
            depth = if piece.ends_with(['(', '[', '{']) { depth + 1 } else { depth.saturating_sub(1) };
        }
        names
    }

    fn is_unfinished(&self) -> bool {
        let text = self.header.trim();
        let is_annotation = text.starts_with('@') && self.keyword().is_none();
        let awaits_parent = text.ends_with(" extends") || (text.ends_with(" with") && self.keyword() != Some("given"));
        is_annotation || awaits_parent || text.ends_with([',', '.'])
    }
}

/// The identifiers, keywords and operators of a text.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let class = |c: char| (c.is_alphanumeric() || c == '_' || c == '$', OPERATOR_CHARACTERS.contains(c));
    let mut rest = text;
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(|c| class(c) == (false, false));
        let first = class(rest.chars().next()?);
        let (word, after) = rest.split_at(rest.find(|c| class(c) != first).unwrap_or(rest.len()));
        rest = after;
        Some(word)
    })
}

/// The text without comments, and without literals too. Each character keeps its line and column.
fn mask(text: &str) -> (String, String) {
    let blank = |text: &str| text.chars().map(|c| if c == '\n' { c } else { ' ' }).collect::<String>();
    let (mut code, mut bare, mut end) = (String::new(), String::new(), 0);
    let mut tokens = Tokens::new(text, false);
    while let Some(token) = tokens.next() {
        let range = tokens.span().range();
        let (gap, written) = (&text[end..range.start], &text[range.clone()]);
        let gap = if gap.trim().is_empty() { gap.into() } else { blank(gap) };
        code.extend([&gap, written]);
        bare += &gap;
        match written.get(1..written.len() - 1).filter(|_| token == Token::Literal && !written.ends_with('\n')) {
            // As brackets, the quotes keep a literal of several lines in one statement.
            Some(inside) => bare += &format!("({})", blank(inside)),
            None => bare += written,
        }
        end = range.end;
    }
    let rest = blank(&text[end..]);
    (code + &rest, bare + &rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each statement's lines, from 1, and its names.
    fn outline(text: &str) -> Vec<String> {
        let describe = |s: &Statement| format!("{}-{} {}", s.lines.start + 1, s.lines.end, s.names().join(","));
        Layout::of(text).statements.iter().map(describe).collect()
    }

    #[test]
    fn indentation_and_braces_both_nest() {
        let text = "trait A:\n  type T =\n    Int\n\n  def f(\n  x: Int\n  ): Int =\n    x\nend A\n\
                    class B\n  extends A {\nval s = \"\"\"}\n(\"\"\" /* {\n*/\n}\n@main\ndef g = '{'";
        assert_eq!(outline(text), ["1-9 A", "2-3 T", "5-8 f", "8-8 ", "10-15 B", "12-13 s", "16-17 g"]);
    }

    #[test]
    fn only_a_typed_definition_has_a_body_to_replace() {
        let layout = Layout::of("def f[A <: B](x: A = y): A => A = g\nval v = (1: Int)\ntype T = Int");
        assert_eq!([0, 1, 2].map(|statement| layout.body_start(statement)), [Some((0, 33)), None, None]);
    }

    #[test]
    fn any_text_keeps_its_lines_and_columns() {
        let pieces =
            ["\"", "\"\"\"", "'", "\\", "/*", "*/", "//", "\n", " ", "{", "}", "(", ")", "é", "def x: A =", ","];
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..2000 {
            let text: String = (0..random.usize(..30)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            let layout = Layout::of(&text);
            let widths: Vec<_> = text.split('\n').map(|line| line.chars().count()).collect();
            for lines in [&layout.code, &layout.bare] {
                assert!(lines.iter().map(|line| line.chars().count()).eq(widths.iter().copied()), "{text:?}");
            }
        }
    }
}
