//! Finds a file's packages and top-level names without parsing it.
//!
//! The scan may list a name too many, which costs a needless parse. It must not miss one.

use super::Name;
use super::lexer::{Token, Tokens};

/// The name under which a scanned file is listed if it has top-level implicits, whose own names nobody writes
pub const IMPLICIT: &str = "<implicit>";

/// What one package clause of a file covers.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Section {
    pub package: Name,
    pub names: Vec<Name>,
    pub package_objects: Vec<Name>,
    pub has_exports: bool,
}

/// Package clauses that nest deeper are ignored: each repeats the names of those around it.
const PACKAGE_LENGTH_LIMIT: usize = 1024;

pub fn sections(text: &str, is_java: bool) -> Vec<Section> {
    let mut scan = Scan {
        tokens: Tokens::new(text, is_java),
        is_java,
        sections: vec![Section::default()],
        regions: Vec::new(),
        depth: 0,
        line_indent: 0,
        at_margin: true,
        definition_indent: 0,
        body_indent: None,
        in_extension_head: false,
        in_pattern: false,
    };
    let mut previous = Token::Literal;
    while let Some(token) = scan.tokens.next() {
        if let Some(indent) = scan.tokens.indent {
            scan.begin_line(indent, previous);
        }
        scan.step(token, previous);
        previous = token;
        if scan.depth > 0 && !scan.at_margin && !scan.in_pattern {
            scan.tokens.skip_words();
        }
    }
    scan.sections
}

pub fn qualified(package: &str, name: &str) -> Name {
    if package.is_empty() { name.into() } else { smol_str::format_smolstr!("{package}.{name}") }
}

struct Scan<'a> {
    tokens: Tokens<'a>,
    is_java: bool,
    sections: Vec<Section>,
    /// The open packages and extensions, whose definitions are top-level, each with its section
    regions: Vec<(End, usize)>,
    /// How many other brackets are open
    depth: usize,
    line_indent: usize,
    /// The line is not indented, and no bracket has opened on it.
    at_margin: bool,
    /// That of the line on which the last top-level definition began
    definition_indent: usize,
    /// Lines that are indented this far lie in the body of a definition.
    body_indent: Option<usize>,
    in_extension_head: bool,
    /// After `val`, where any name may be a new one
    in_pattern: bool,
}

/// What ends a region.
#[derive(Clone, Copy, PartialEq)]
enum End {
    /// Whatever ends the region around it
    Outer,
    Brace,
    /// A line that is indented no further than this
    Outdent(usize),
}

impl<'a> Scan<'a> {
    fn begin_line(&mut self, indent: usize, previous: Token) {
        (self.line_indent, self.at_margin) = (indent, indent == 0);
        if self.depth > 0 {
            return;
        }
        self.body_indent.take_if(|body| indent < *body);
        let opens_body = matches!(previous, Token::Word(":" | "=" | "with")) && !self.in_extension_head;
        if opens_body && self.body_indent.is_none() && indent > self.definition_indent {
            self.body_indent = Some(indent);
        }
        self.regions.truncate(self.regions_open_at(indent));
    }

    fn regions_open_at(&self, indent: usize) -> usize {
        let has_ended = |(end, _): &&(End, usize)| matches!(end, End::Outdent(outer) if indent <= *outer);
        self.regions.len() - self.regions.iter().rev().take_while(has_ended).count()
    }

    fn step(&mut self, token: Token<'a>, previous: Token) {
        let is_top_level = self.depth == 0 && self.body_indent.is_none();
        match token {
            Token::Mark(b'{') if is_top_level && self.in_extension_head => {
                self.in_extension_head = false;
                self.regions.push((End::Brace, self.current()));
            }
            Token::Mark(b'{' | b'(' | b'[') => (self.depth, self.at_margin) = (self.depth + 1, false),
            Token::Mark(b'}') if self.depth == 0 => {
                while self.regions.pop().is_some_and(|(end, _)| end != End::Brace) {}
                self.body_indent = None;
            }
            Token::Mark(b'}' | b')' | b']') => self.depth = self.depth.saturating_sub(1),
            Token::Word("=" | ":") if self.depth == 0 => self.in_pattern = false,
            _ if matches!(previous, Token::Mark(b'.') | Token::Word("end")) && self.tokens.indent.is_none() => {}
            Token::Word("package") if is_top_level => self.package(),
            // A half-written file can leave a bracket open, so a line at the margin counts in any case.
            Token::Word(word) if is_top_level || self.at_margin => self.word(word),
            Token::Word(name) | Token::Quoted(name) if self.in_pattern => self.declare(name),
            _ => {}
        }
    }

    fn word(&mut self, word: &str) {
        if matches!(word, "implicit" | "given") {
            self.declare(IMPLICIT);
        }
        match (word, self.is_java) {
            ("class" | "enum", _) | ("interface" | "record", true) => self.declare_next(),
            ("trait" | "object" | "type" | "def" | "given", false) => self.declare_next(),
            ("val" | "var", false) => self.in_pattern = self.depth == 0,
            ("export", false) => self.section().has_exports = true,
            ("extension", false) => {}
            _ if self.in_pattern => return self.declare(word),
            _ => return,
        }
        if self.depth == 0 {
            self.definition_indent = self.line_indent;
            self.in_extension_head = word == "extension";
        }
    }

    fn package(&mut self) {
        self.definition_indent = self.line_indent;
        if self.eat(Token::Word("object")) {
            let name = self.eat_name();
            return self.section().package_objects.extend(name.map(Into::into));
        }
        let mut package = self.section().package.clone();
        while let Some(segment) = self.eat_name().filter(|segment| package.len() + segment.len() < PACKAGE_LENGTH_LIMIT)
        {
            package = qualified(&package, segment);
            if !self.eat(Token::Mark(b'.')) {
                break;
            }
        }
        let end = if self.eat(Token::Mark(b'{')) {
            End::Brace
        } else if self.eat(Token::Word(":")) {
            End::Outdent(self.line_indent)
        } else {
            // It ends with an indented package around it.
            self.regions.last().map(|&(end, _)| end).filter(|&end| end != End::Brace).unwrap_or(End::Outer)
        };
        self.regions.push((end, self.sections.len()));
        self.sections.push(Section { package, ..Section::default() });
    }

    fn declare_next(&mut self) {
        if let Some(Token::Word(name) | Token::Quoted(name)) = self.tokens.clone().next() {
            self.declare(name);
        }
    }

    fn declare(&mut self, name: &str) {
        self.section().names.push(name.into());
    }

    fn eat(&mut self, wanted: Token) -> bool {
        self.eat_with(|token| (token == wanted).then_some(())).is_some()
    }

    fn eat_name(&mut self) -> Option<&'a str> {
        self.eat_with(|token| if let Token::Word(name) | Token::Quoted(name) = token { Some(name) } else { None })
    }

    fn eat_with<T>(&mut self, accept: impl Fn(Token<'a>) -> Option<T>) -> Option<T> {
        let mut ahead = self.tokens.clone();
        ahead.next().and_then(accept).inspect(|_| self.tokens = ahead)
    }

    fn current(&self) -> usize {
        self.regions.last().map_or(0, |&(_, section)| section)
    }

    fn section(&mut self) -> &mut Section {
        let current = self.current();
        &mut self.sections[current]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(text: &str, is_java: bool) -> String {
        let qualify = |section: &Section| -> Vec<_> {
            let names = section.names.iter().chain(&section.package_objects);
            names.map(|name| qualified(&section.package, name)).collect()
        };
        sections(text, is_java).iter().flat_map(qualify).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn packages_chain_and_nest() {
        assert_eq!(names("package a.b\npackage c\nclass C { class Inner }", false), "a.b.c.C");
        assert_eq!(names("package a { package b { trait B }; trait A }\nobject O", false), "O a.A a.b.B");
        assert_eq!(names("package a:\n  package b:\n    trait B\n  trait A\ntrait T", false), "T a.A a.b.B");
        assert_eq!(names("package a\npackage object `b`:\n  type T\nclass C", false), "a.C a.b");
    }

    #[test]
    fn indented_bodies_are_skipped_but_extensions_are_not() {
        assert_eq!(names("object O:\n  type T\n  def f =\n    1\nend O\ntype ~>[F]", false), "O ~>");
        assert_eq!(names("extension (x: X)\n  def f =\n    val y = 1\n  def g = 2", false), "f g");
        assert_eq!(names("package p\nextension (x: X) {\n  def f = 1\n}\nclass C", false), "p.f p.C");
        assert_eq!(names("val a, b: T = c\nval (d, `e`) = f\nclass G", false), "a b d e G");
    }

    #[test]
    fn comments_and_literals_hide_nothing_and_declare_nothing() {
        let text = r#" /* /* class A */ { */ def b = s"${ "}" + '{' } $$ \" {" // {
 def c = """ { \""""; def d = '{ '"' }
 class E"#;
        assert_eq!(names(text, false), "b c d E");
    }

    #[test]
    fn unicode_operators_are_whole() {
        assert!(names("type ∘>[A]", false).split(' ').any(|name| name == "∘>"));
    }

    #[test]
    fn java_is_scanned_too() {
        assert_eq!(
            names("/* /* */ package a.b; @X(Y.class) interface I<T> { enum E {} } record R() {}", true),
            "a.b.I a.b.R"
        );
    }

    #[test]
    fn any_text_is_accepted() {
        let pieces = [
            "package ", "a", "é", "\"", "\"\"\"", "s\"", "${", "}", "{", "'", "\\", "u", "`", "/*", "*/", "/", "\n",
            " ", ":", "_", "val ", "class ",
        ];
        let mut random = fastrand::Rng::with_seed(8);
        for _ in 0..5_000 {
            let text: String = (0..random.usize(..20)).filter_map(|_| random.choice(pieces)).collect();
            assert!(!sections(&text, random.bool()).is_empty());
        }
    }
}
