//! Blanks out what no goal can depend on, so that a file parses sooner.
//!
//! Every file loses its comments and the [plain](super::plain) parts of its right sides. A dependency loses a whole
//! right side if its definition has a written type, and a whole method that is outside the checked files' vocabulary.
//! The compiler may call an implicit one unasked, so that keeps at least the class of its result. Every offset stays.

use std::ops::Range;

use super::tokens::{Lexeme, Token, Tokens};
use super::{Vocabulary, plain};
use crate::syntax::{self, Depth, Refusal, Tree};

/// What is left of a method that nothing asks about. Its modifiers and annotations need something to stand on.
const STUB: &[u8] = b" $:Int";

#[derive(Clone, Copy, PartialEq)]
struct Stub<'t> {
    indent: u32,
    /// That of its result, if it is implicit
    class: Option<&'t str>,
}

/// What a file is read for.
#[derive(Clone, Copy)]
pub enum Reading<'v> {
    Checked,
    Dependency(&'v Vocabulary),
}

/// Where the abridged text does not parse, the abridging may be to blame, so the whole text decides.
pub fn parse(text: &str, reading: Reading) -> Result<Tree, Refusal> {
    let depth = match reading {
        Reading::Checked => Depth::Full,
        Reading::Dependency(_) => Depth::Declarations,
    };
    let abridged = abridge(text, reading);
    match syntax::parse(&abridged, depth) {
        whole if abridged == text => whole,
        Ok(tree) if tree.faults.is_empty() => Ok(tree),
        _ => syntax::parse(text, depth),
    }
}

fn abridge(text: &str, reading: Reading) -> String {
    let (mut abridged, lexemes) = (text.as_bytes().to_vec(), Tokens::new(text, false).list());
    blank_comments(&mut abridged, text, &lexemes);
    // A right side that must stay is read again for the definitions in it, but not without end.
    let mut patience = 8 * lexemes.len();
    let (mut rest, mut line_indent, mut is_implicit) = (&lexemes[..], 0, false);
    // The last stub and its end, while only modifiers have followed it
    let mut stub: Option<(usize, Stub)> = None;
    while let Some(keyword) = rest.split_off_first().filter(|_| patience > 0) {
        line_indent = keyword.indent.unwrap_or(line_indent);
        is_implicit = match keyword.token {
            Token::Word("implicit") => true,
            // It was said of something else.
            Token::Word("class" | "object" | "=>") | Token::Mark(b')') => false,
            _ => is_implicit,
        };
        if !matches!(keyword.token, Token::Word("def" | "val" | "var")) || abridged[keyword.start as usize] == b' ' {
            stub = stub.filter(|_| matches!(keyword.token, Token::Word("final" | "implicit" | "override" | "inline")));
            continue;
        }
        let (is_implicit, stub_before, mut ahead) = (std::mem::take(&mut is_implicit), stub.take(), rest);
        let found = head(&mut ahead).and_then(|head| Some((head, right_side(&mut ahead, line_indent)?)));
        patience = patience.saturating_sub(rest.len() - ahead.len());
        let Some((Head { lexemes: head, is_typed }, side)) = found else { continue };
        let (start, end) = (head[head.len() - 1].end as usize, side[side.len() - 1].end as usize);
        let is_unnamed = keyword.token == Token::Word("def") && reading.lacks(head[0].token);
        let class = (is_unnamed && is_implicit).then(|| class_of_instance(head)).flatten();
        let is_idle =
            is_unnamed && if is_implicit { class.is_some() } else { end - keyword.end as usize >= STUB.len() };
        match reading {
            _ if is_idle => {
                let own = Stub { indent: line_indent, class: class.clone().map(|class| &text[class]) };
                // One stub does for a run of methods.
                match (stub_before.filter(|&(_, before)| before == own), class) {
                    (Some((after_stub, _)), _) => blank(&mut abridged[after_stub..end], b""),
                    (None, Some(class)) => {
                        blank(&mut abridged[keyword.end as usize..class.start], b" $:");
                        blank(&mut abridged[class.end..end], b"");
                    }
                    (None, None) => blank(&mut abridged[keyword.end as usize..end], STUB),
                }
                stub = Some((end, own));
            }
            Reading::Dependency(_) if is_typed => blank_side(&mut abridged[start..end]),
            _ => match &plain::parts(text, side)[..] {
                [whole] if whole.end == end && !text[start..whole.start].contains("scalacore:") => {
                    blank_side(&mut abridged[start..end])
                }
                parts => {
                    parts.iter().for_each(|part| blank(&mut abridged[part.clone()], b"0"));
                    continue;
                }
            },
        }
        rest = ahead;
    }
    String::from_utf8(abridged).expect("whole tokens were replaced")
}

/// Those that reach the end of a line go, unless they address a tool. Up to two line ends can have a meaning.
fn blank_comments(abridged: &mut [u8], text: &str, lexemes: &[Lexeme]) {
    let ends = std::iter::once(0).chain(lexemes.iter().map(|lexeme| lexeme.end as usize));
    for (start, next) in ends.zip(lexemes) {
        let Some(indent) = next.indent else { continue };
        let Some(gap) = text.get(start..(next.start - indent) as usize).filter(|gap| gap.len() > 2) else { continue };
        if gap.ends_with('\n') && gap.contains('/') && !gap.contains("//>") && !gap.contains("scalacore:") {
            let has_empty_line = gap.starts_with("\n\n") || gap.ends_with("\n\n");
            blank(&mut abridged[start..][..gap.len() - 1], b"");
            abridged[start + gap.len() - 2] = if has_empty_line { b'\n' } else { b' ' };
        }
    }
}

fn blank(text: &mut [u8], left: &[u8]) {
    text.fill(b' ');
    text.iter_mut().zip(left).for_each(|(byte, left)| *byte = *left);
}

/// The definition still ends where it did.
fn blank_side(side: &mut [u8]) {
    blank(side, b"");
    side[side.len() - 1] = b'0';
}

impl Reading<'_> {
    /// Whether no checked file can ask for a method of this name.
    fn lacks(self, name: Token) -> bool {
        matches!((self, name), (Self::Dependency(vocabulary), Token::Word(name)) if name != "this" && !vocabulary.has(name))
    }
}

/// The `C` of `name[…](implicit …): C[…] =`. It alone tells whether such a method is a conversion or evidence.
fn class_of_instance(head: &[Lexeme]) -> Option<Range<usize>> {
    let (mut outside, mut binders, mut depth) = (Vec::new(), Vec::new(), 0_usize);
    for (last, lexeme) in head.iter().zip(&head[1..]) {
        let is_contextual = |token| matches!(token, Token::Word("implicit" | "using"));
        match lexeme.token {
            token if depth == 1 && last.token == Token::Mark(b'(') && !is_contextual(token) => return None,
            Token::Mark(b'{') if depth == 0 => return None,
            Token::Mark(b'(' | b'[' | b'{') => depth += 1,
            Token::Mark(b')' | b']' | b'}') => depth = depth.saturating_sub(1),
            _ if depth == 0 => outside.push(lexeme),
            token if depth == 1 && outside.is_empty() && last.token != Token::Word(":") => binders.push(token),
            _ => {}
        }
    }
    let [colon, path @ .., _] = &outside[..] else { return None };
    let is_path = path.len() % 2 == 1
        && path.windows(2).all(|pair| pair[0].end == pair[1].start)
        && path.iter().skip(1).step_by(2).all(|dot| dot.token == Token::Mark(b'.'));
    (colon.token == Token::Word(":") && is_path && !binders.contains(&path[0].token))
        .then(|| path[0].start as usize..path[path.len() - 1].end as usize)
}

/// `name(params): Type =`
struct Head<'l> {
    lexemes: &'l [Lexeme<'l>],
    is_typed: bool,
}

fn head<'l>(rest: &mut &'l [Lexeme<'l>]) -> Option<Head<'l>> {
    let (all, mut depth, mut is_typed) = (*rest, 0_usize, false);
    loop {
        match rest.split_off_first()?.token {
            Token::Mark(b'(' | b'[' | b'{') => depth += 1,
            Token::Mark(b')' | b']' | b'}') => depth = depth.checked_sub(1)?,
            _ if depth > 0 => {}
            Token::Word(":") => is_typed = true,
            Token::Word("=") => return Some(Head { lexemes: &all[..all.len() - rest.len()], is_typed }),
            Token::Mark(b',' | b';') => return None,
            token if begins_member(token) => return None,
            _ => {}
        }
    }
}

/// It is not empty, and its end is certain.
fn right_side<'l>(rest: &mut &'l [Lexeme<'l>], definition_indent: u32) -> Option<&'l [Lexeme<'l>]> {
    let (all, mut depth) = (*rest, 0_usize);
    let block_indent = all.first()?.indent.filter(|&indent| indent > definition_indent);
    while let [Lexeme { token, indent, .. }, after @ ..] = *rest {
        let is_outdented = indent.is_some_and(|indent| indent <= definition_indent);
        let is_in_block = block_indent.is_some_and(|block| indent.is_none_or(|indent| indent >= block));
        let read = &all[..all.len() - rest.len()];
        match *token {
            Token::Mark(b'}') if depth == 0 => break,
            token if depth == 0 && is_outdented && (begins_member(token) || token == Token::Word("@")) => break,
            token if depth == 0 && (is_outdented || (!is_in_block && begins_member(token))) => return None,
            // A line that is only indented further may be a statement of its own.
            token if depth == 0 && block_indent.is_none() && indent.is_some() && !continues(read, token) => {
                return None;
            }
            // It is a parameter's default, or another statement may follow on the line.
            Token::Mark(b',' | b';') if depth == 0 => return None,
            Token::Mark(b'(' | b'[' | b'{') => depth += 1,
            Token::Mark(b')' | b']' | b'}') => depth = depth.checked_sub(1)?,
            // Brackets in an XML literal need not balance.
            Token::Word("</" | "/>" | "></") => return None,
            _ => {}
        }
        *rest = after;
    }
    Some(&all[..all.len() - rest.len()]).filter(|side| depth == 0 && !side.is_empty())
}

fn continues(read: &[Lexeme], token: Token) -> bool {
    matches!(token, Token::Mark(b'.') | Token::Word("else" | "catch" | "finally" | "yield"))
        || read.last().is_some_and(|last| matches!(last.token, Token::Word("=>" | "else" | "&&" | "||" | "+" | "::")))
}

#[rustfmt::skip]
fn begins_member(token: Token) -> bool {
    matches!(
        token,
        Token::Word(
            "def" | "val" | "var" | "type" | "class" | "trait" | "object" | "enum" | "given" | "extension" | "import"
                | "export" | "package" | "override" | "private" | "protected" | "final" | "implicit" | "abstract"
                | "sealed" | "lazy" | "inline" | "transparent"
        )
    )
}

#[cfg(test)]
mod tests {
    use super::{Reading, Vocabulary};

    fn abridge(text: &str) -> String {
        super::abridge(text, Reading::Dependency(&Vocabulary::default()))
    }

    #[test]
    fn methods_that_nothing_names_go_unless_they_convert() {
        let abridge =
            |text: &str| super::abridge(text, Reading::Dependency(&Vocabulary::of(&[]))).trim_end().to_owned();
        assert_eq!(abridge("final def map[B](f: A => B): F[B] = g"), "final def $:Int");
        let instance = abridge("implicit def show[A](implicit a: Show[A]): x.Show[F[A]] = g");
        assert_eq!(instance, format!("implicit def $:{:28}x.Show", ""));
        assert_eq!(abridge("def a: A = b\n// c\nfinal def d: D = e"), "def $:Int");
        let run = abridge("implicit def a: Eq = g\nimplicit def b: Eq = g\nimplicit def c: Show = g\ndef d: Eq = g");
        assert_eq!(run.split_whitespace().collect::<String>(), "implicitdef$:Eqimplicitdef$:Showdef$:Int");
        let after_a_list = abridge("class C(implicit x: X):\n  def a: Eq = g\n  implicit def b: Eq = g");
        assert!(after_a_list.ends_with("implicit def $: Eq"), "{after_a_list}");
        assert_eq!(abridge("def inferred(a: A) = a.b"), "def $:Int");
        for kept in ["def a=b", "def this() = this", "implicit def inferred[A] = widen"] {
            assert_eq!(abridge(kept), kept);
        }
        for kept in [
            "def apply[B]: B",
            "implicit def widen(a: A): B",
            "implicit def same[A]: A <:< B",
            "implicit def pure[F[_]]: F[A]",
        ] {
            assert_eq!(abridge(&format!("{kept} = g")), format!("{kept} = 0"));
        }
    }

    #[test]
    fn typed_right_sides_go() {
        assert_eq!(
            abridge("def f(a: A = b): B = g {\n é }\ndef h: C =\n  val x = 1\n  x\n"),
            format!("def f(a: A = b): B ={:>10}\ndef h: C ={:>16}\n", 0, 0)
        );
        assert_eq!(abridge("class C { val a: A = b.c }"), "class C { val a: A =   0 }");
    }

    #[test]
    fn a_checked_file_keeps_its_goals_and_its_slips() {
        let abridge = |side: &str| super::abridge(&format!("def f: A = {side}"), Reading::Checked);
        assert_eq!(abridge("g(1)(x => x)"), "def f: A =            0");
        assert_eq!(abridge("g[B](x => x)"), "def f: A = g[B](0     )");
        for kept in ["g(new C)", "g(x => )"] {
            assert_eq!(abridge(kept), format!("def f: A = {kept}"));
        }
    }

    #[test]
    fn comments_go_and_directives_stay() {
        assert_eq!(abridge("a\n/* b\n */\n  c /* d */ e"), "a         \n  c /* d */ e");
        let kept = "/* a */\n//> using scala 3\nb\n/* c */ d";
        assert_eq!(abridge(kept), kept);
    }

    #[test]
    fn whatever_is_in_doubt_stays() {
        let doubtful = [
            "val a = b.c",
            // It is a path, which a dependency's own types may go through.
            "def quotes(using q: Quotes): q.type = q",
            "def a: A\ntype B = C",
            "class C(val a: A = b, c: D)",
            "def a: A = b\n  def indented: C",
            "def a: A =\n    b\n  type Indented",
            "def a: A = b; type C",
            "def a: A = if (b) c\nelse d",
            "def a: A = { never closed",
            "{ val a: A = b\n  c }",
        ];
        for text in doubtful {
            assert_eq!(abridge(text), text);
        }
    }
}
