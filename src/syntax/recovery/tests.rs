//! Each repair is tested against a twin of its input, which the grammar reads rightly with no help.

use std::sync::LazyLock;

use crate::syntax::flat::{Flat, Grammar, Kinds, Node};

/// A named node, by the name of its rule.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Rule(&'static str);

impl Kinds for Rule {
    const ERROR: Self = Self("ERROR");
    const LINE_COMMENT: Self = Self("comment");

    fn of(name: &str, named: bool) -> Option<Self> {
        let name = if name == "operator_identifier" { "identifier" } else { name };
        (named && !matches!(name, "block_comment" | "end_marker")).then(|| Self(name.to_owned().leak()))
    }

    fn is_token(self) -> bool {
        false
    }

    fn is_leaf(self) -> bool {
        false
    }

    fn is_definition(self) -> bool {
        false
    }

    fn announces_type(self) -> bool {
        false
    }
}

static GRAMMAR: LazyLock<Grammar<Rule>> = LazyLock::new(|| Grammar::new(tree_sitter_scala::LANGUAGE.into()));

fn parse(text: &str) -> Flat<Rule> {
    super::parse(&GRAMMAR, text, crate::syntax::Depth::Full).unwrap().0
}

/// The rules of a tree, with each name as it stands at the node's offsets.
fn shape(node: Node<Rule>, text: &str) -> String {
    match node.kind() {
        Rule("identifier" | "type_identifier") => text[node.span().range()].replace('`', ""),
        Rule(rule) => format!("{rule}({})", node.children().map(|it| shape(it, text)).collect::<Vec<_>>().join(" ")),
    }
}

#[track_caller]
fn reads_as(text: &str, twin: &str) {
    let (recovered, plain) = (parse(text), GRAMMAR.parse(twin).unwrap());
    assert_eq!((&recovered.faults[..], &plain.faults[..]), (&[][..], &[][..]), "{text}");
    assert_eq!(shape(recovered.root(), text), shape(plain.root(), twin), "{text}");
}

/// No repair changes it, even where another statement calls for all of them.
#[track_caller]
fn is_left_alone(text: &str) {
    reads_as(&format!("{text}\nval z = [Z] => _.z"), &format!("{text}\nval z = [Z] => (_.z)"));
}

#[test]
fn a_type_lambda_has_the_shape_of_a_polymorphic_function() {
    reads_as("type F = [+X] =>> (X => X)", "type F = [+X] => (X => X)");
    reads_as("val a = s\"${f[[X] =>> (X => X)]}\"", "val a = s\"${f[[X] => (X => X)]}\"");
    is_left_alone("type F = G[? <: [X] =>> X]");
}

#[test]
fn a_polymorphic_function_may_have_any_body() {
    reads_as("val f = g([A, B] => _.h[A], 1)", "val f = g([A, B] => (_.h[A]), 1)");
    reads_as("val f = [A] => (_: L[A])\n  .h\nval g = 1", "val f = [A] => ((_: L[A]).h)\nval g = 1");
    reads_as("val f = g(\n  [A] =>\n    _ match { case a => a }\n)", "val f = g([A] => { _ match { case a => a } })");
    is_left_alone("def f(g: [A] => L[A] => A): [B] => L[B] => B = [B] => (b: L[B]) => g(b)");
    is_left_alone("type F = [A] => L[A] => A\nval f = (g: [A] => L[A] => A) => 1");
}

#[test]
fn any_function_may_follow_a_colon() {
    reads_as("val a = f(1): [T] =>\n  (b: T) => b\nval c = 1", "val a = f(1) { [T] =>\n  (b: T) => b }\nval c = 1");
    reads_as("val a = b\n  .map: c => c + 1\n  .sum", "val a = b.map { c => c + 1 }.sum");
    reads_as("val a = b.collect: case C(d) => d", "val a = b.collect { case C(d) => d }");
    is_left_alone("val a = b: C => D\nval e = f { g: h => g }\nval i = (j: k => l)");
    is_left_alone("trait A:\n  self: b =>\n  def c(d: E)\n  (f: G): h => i");
}

#[test]
fn a_function_takes_the_rest_of_its_case() {
    reads_as(
        "def f = a match\n  case B =>\n    c =>\n    val d = c\n    d\n",
        "def f = a match\n  case B =>\n    { c =>\n    val d = c\n    d }\n",
    );
}

#[test]
fn an_indented_bracket_goes_on_with_the_line_before() {
    reads_as("type A = B\n  [ C\n  ]\ntype D", "type A = B[C]\ntype D");
    reads_as("val a = f\n  (b)\n  (c)\n(d)", "val a = f(b)(c)\n(d)");
    reads_as("enum A:\n  case B\n    (c: C)", "enum A:\n  case B(c: C)");
    reads_as("val a = (if b\n  then c\n  else d\n    (e))", "val a = (if b then c else d(e))");
    is_left_alone("def f =\n  if (a)\n    (b, c)\n  else d");
    is_left_alone("def f = a match {\n  case B => val c = d\n            (c, c)\n}");
    is_left_alone("def f =\n  for a <- b\n      (c, d) <- a\n  do c");
}

#[test]
fn lists_and_clauses_may_break() {
    reads_as("object O:\n  class A derives B,\n    C\n  class D", "object O:\n  class A derives B, C\n  class D");
    reads_as("export\n  a\n  . { B, c }", "export a.{B, c}");
    reads_as("val a = for (\n  b <- c\n    filter d\n) yield b", "val a = for (b <- c filter d) yield b");
    reads_as("val a = f(\n  b =>\n    g:\n      c\n  , d)", "val a = f(\n  b =>\n    g:\n      c,\n  d)");
    reads_as("import a.b;;\nclass C", "import a.b\nclass C");
}

#[test]
fn a_joined_line_keeps_its_comments() {
    let text = "type A = B // first\n  // second\n  [C] // third";
    let comments: Vec<_> = parse(text).line_comments.iter().map(|span| &text[span.range()]).collect();
    assert_eq!(comments, ["// first", "// second", "// third"]);
}

#[test]
fn a_blank_line_ends_the_head_of_a_class() {
    reads_as("def f = {\n  class A extends B\n\n  { type C }\n}", "def f = { class A extends B; { type C } }");
    is_left_alone("class A extends B\n// no blank line\n{ type C }");
}

#[test]
fn an_end_marker_is_no_statement() {
    reads_as(
        "object O:\n  def -(a: A) =\n    a\n  end -\n  def b = 1",
        "object O:\n  def -(a: A) =\n    a\n  def b = 1",
    );
    reads_as("def update =\n  a\nend update\n", "def update =\n  a\n");
    reads_as("def f =\n  if (a)\n    b\n  end if\n", "def f =\n  if (a)\n    b\n");
    is_left_alone("def f = {\n  end -\n    start\n}");
}

#[test]
fn a_body_may_be_empty_before_its_marker() {
    reads_as("val a =\n  new B:\n    // none\n  end new\ntype C", "val a =\n  new B {}\ntype C");
    reads_as("trait A:\nend A\ntrait B", "trait A {}\ntrait B");
    reads_as("given a: A with\nend a\ntrait B", "given a: A with {}\ntrait B");
}

#[test]
fn soft_modifiers_come_in_any_order_and_on_any_line() {
    reads_as(
        "object O:\n  opaque private[p] type A = B\n  type C",
        "object O:\n  private[p] opaque type A = B\n  type C",
    );
    reads_as("transparent\ninline def f = 1", "transparent inline def f = 1");
    is_left_alone("def f = {\n  update\n  val a = 1\n}");
}

#[test]
fn a_name_may_look_like_something_else() {
    reads_as("def f = {\n  open max 0\n}", "def f = {\n  `open` max 0\n}");
    reads_as(
        "def f = a match {\n  case B =>\n    c\n    ??? // d\n  case E =>\n}",
        "def f = a match { case B => c; ???; case E => }",
    );
    reads_as("def f = {\n  if (a) ??? // b\n  val (c, d) = e\n}", "def f = { if (a) `???`; val (c, d) = e }");
    reads_as("val A(b * c) = d", "val A(b `*` c) = d");
    reads_as("def f = inline !![A] match { case B => 1 }", "def f = inline `!!`[A] match { case B => 1 }");
    is_left_alone("inline def f(inline a: A) = inline a match { case B(c*) => (erased d, e) => 1 }");
}

#[test]
fn the_case_of_an_enum_has_the_head_of_a_class() {
    reads_as("enum A:\n  case B private[A](c: C)", "enum A:\n  case B(c: C)");
    reads_as("enum A:\n  case B[T] extends A", "enum A:\n  case B[T]() extends A");
    reads_as("enum A:\n  case B extends A, C\n  case D, E", "enum A:\n  case B extends A with C\n  case D, E");
}

#[test]
fn a_region_stands_wherever_braces_can() {
    reads_as("val a = f(\n  b =\n    case C => 1,\n  d = 2)", "val a = f(b = { case C => 1 }, d = 2)");
    reads_as("type A = (\n  B match\n    case C => D,\n  E)", "type A = (B match { case C => D }, E)");
    reads_as("def f =\n  val a =\n    b\n  .c\n  a", "def f =\n  val a = { b }.c\n  a");
    reads_as("val a = b match case C => 1", "val a = b match { case C => 1 }");
}

#[test]
fn a_chain_of_conditions_may_be_long() {
    let chain = "  else if (a + 1) % b > c then\n    d\n".repeat(30);
    let flat = parse(&format!("def f =\n  if (a & b) != c then\n    d\n{chain}  else\n    e\n"));
    assert_eq!(flat.faults, []);
    assert_eq!(flat.root().descendants().filter(|node| node.kind() == Rule("if_expression")).count(), 31);
}

#[test]
fn braces_in_a_type_are_a_refinement() {
    reads_as(
        "def f: A & B { type C } = d\ndef g: A & B { type C }",
        "def f: (A & B { type C }) = d\ndef g: (A & B { type C })",
    );
    reads_as("type A <: B with { type C }", "type A <: B { type C }");
    reads_as("val a: { def b: C } @d = e", "val a: ({ def b: C }) @d = e");
    is_left_alone("given A with { type B }\ndef f(a: A) { a }");
}

#[test]
fn comments_and_literals_hold_anything() {
    reads_as("val a = '\0' // \0\nval b = \"\0\"", "val a = 'a'\nval b = \"b\"");
    reads_as("val a = <p>it's http://b/* {c([D] => _.e)}</p>", "val a = <p>text {c([D] => (_.e))}</p>");
    is_left_alone("val a = \"\"\"\n  end -\n  [A] => b\n\"\"\"");
}

#[test]
fn a_mistake_is_still_a_fault() {
    let mistakes = [
        "val a = [A] =>",
        "val a = f([A] => _.b",
        "type A = B\n\n  [C]",
        "type A = B\n[C]",
        "def f:\nend f\nval",
        "class A derives B,\nclass C",
        "opaque override def f = 1 )",
        "enum A:\n  case B private",
        "val a = \0",
        "type A = B with",
        "class A\n/* /* */",
    ];
    for text in mistakes {
        assert_ne!(parse(text).faults, [], "{text}");
    }
}

#[test]
fn an_operator_may_have_any_symbols() {
    reads_as("def a_\\/[X](r: X) = f(a ~/)", "def `a_\\/`[X](r: X) = f(a `~/`)");
    reads_as("def ⇏(q: Int) = q / 2", "def `⇏`(q: Int) = q / 2");
}

#[test]
fn a_typed_implicit_parameter_and_a_try_before_else_need_no_braces() {
    reads_as("def c =\n  implicit a: A => f", "def c =\n  { implicit a: A => f }");
    reads_as(
        "def f = if (c) try x catch { case _ => 2 } else 3",
        "def f = if (c) { try x catch { case _ => 2 } } else 3",
    );
}

#[test]
fn a_comment_at_the_start_of_a_line_does_not_indent_it() {
    reads_as("object O:\n  /*opaque*/ type A = B\n  def f = 1", "object O:\n  type A = B\n  def f = 1");
}

#[test]
fn a_fault_after_a_repair_is_where_it_was_written() {
    let text = "val a = [A] => _.b\nobject O { opaque override type C = D }\nval e = f(1,, 2)";
    let faults: Vec<_> = parse(text).faults.iter().map(|span| &text[span.range()]).collect();
    assert_eq!(faults, [","]);
}

#[test]
fn any_soup_of_tokens_gives_spans_that_are_in_the_text() {
    let words = "def val type class enum case given export extension extends with match if then else for new end \
                 opaque open inline private a B é ∘ * ??? [ ] [A] ( ) { } : , ; . = => =>> @ <a> </a> s\"${ \" ' \
                 // /* \0 \n \n\t \n\n";
    let words: Vec<_> = words.split(' ').collect();
    let mut random = fastrand::Rng::with_seed(13);
    for _ in 0..3_000 {
        let text: String = (0..random.usize(..16))
            .flat_map(|_| [words[random.usize(..words.len())], [" ", " ", ""][random.usize(..3)]])
            .collect();
        let flat = parse(&text);
        let mut spans =
            flat.root().descendants().map(Node::span).chain(flat.faults.iter().chain(&flat.line_comments).copied());
        assert!(spans.all(|span| text.get(span.range()).is_some()), "{text:?}");
    }
}
