//! What each construct, and each quirk of the grammars, is lowered to. See [`Sketch`] for the notation.

use super::sketch::Sketch;
use super::*;
use crate::workers::on_deep_stack;

fn tree(text: &str) -> Tree {
    parse(text, Depth::Full).unwrap()
}

#[track_caller]
fn sound(text: &str) -> Tree {
    let tree = tree(text);
    assert_eq!(tree.faults, [], "{text}");
    tree
}

#[track_caller]
fn types(cases: &[(&str, &str)]) {
    for (written, expected) in cases {
        assert_eq!(Sketch(&sound(&format!("type T = {written}"))).file(), format!("type T = {expected}"));
    }
}

#[track_caller]
fn defs(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(Sketch(&sound(text)).file(), *expected);
    }
}

#[track_caller]
fn uses(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(Sketch(&sound(&format!("def f = {text}"))).uses(), *expected);
    }
}

#[test]
fn infix_types_are_grouped_by_precedence() {
    types(&[
        ("A | B & C", "(A | (B & C))"),
        ("A & B | C with D", "((A & B) | (C & D))"),
        ("A *: B *: C", "*:[A, *:[B, C]]"),
        ("A + B + C * D", "+[+[A, B], *[C, D]]"),
        ("A Or B <:< C", "Or[A, <:<[B, C]]"),
        ("(A | B) & C", "((A | B) & C)"),
        ("A -> B => C", "(->[A, B] => C)"),
    ]);
}

#[test]
fn wildcards_take_their_bounds() {
    types(&[
        ("F[?, _, ? <: A, _ >: L <: U]", "F[?, ?, ? <: A, ? >: L <: U]"),
        ("F[? <: A => B]", "F[? <: (A => B)]"),
        ("F[? >: A => B <: C | D]", "F[? >: (A => B) <: (C | D)]"),
        ("F[? <: [X] =>> (X => X)]", "F[? <: λ[X]((X => X))]"),
    ]);
}

#[test]
fn arrows() {
    types(&[
        ("(A, B) => C => D", "(A, B => (C => D))"),
        ("((A, B)) ?=> C", "((A, B) ?=> C)"),
        ("() => (A)", "( => A)"),
        ("(=> A) => B", "(=> A => B)"),
        ("(a: A, b: a.T) => b.T", "(A, a.T => b.T)"),
        ("[X <: B] => X => R", "∀[X <: B]((X => R))"),
        ("[X] =>> (X => X)", "λ[X]((X => X))"),
        ("[+X, F[_]] =>> [Y] =>> F[X]", "λ[+X, F[_]](λ[Y](F[X]))"),
    ]);
}

#[test]
fn scala_2_type_lambdas() {
    types(&[
        ("({ type L[+X] = F[X] })#L", "λ[+X](F[X])"),
        ("({ type L[X] = ({ type L[Y] = F[X, Y] })#L[X] })#L", "λ[X](λ[Y](F[X, Y])[X])"),
        ("({ type L[X] = F[L[X]] })#L", "Refinement  {type L[X] = F[L[X]]}#L"),
        ("F[E, +*, *[_]]", "λ[+*1, *2[_]](F[E, *1, *2])"),
        ("F[G[*], * => A, (A, -*), A Or *]", "F[λ[*1](G[*1]), λ[*1]((*1 => A)), λ[-*1]((A, *1)), λ[*1](Or[A, *1])]"),
        ("F[+_, _]", "λ[+*1, *2](F[*1, *2])"),
        ("F[*[2, N]]", "F[*[Int(2), N]]"),
        ("λ[(`+A`, B <: X, -[C], F[_]) => R]", "λ[+A, B <: X, -C, F[_]](R)"),
        ("Lambda[`A <: b.B` => A => R]", "λ[A <: b.B]((A => R))"),
        ("λ[`A <: F[B]` => R]", "‹Experimental›"),
    ]);
    defs(&[("class Lambda[A]\ntype T = Lambda[A => B]", "Class Lambda[A] {}; type T = Lambda[(A => B)]")]);
    uses(&[("λ[F ~> G](x => x)", "new ~>[F, G]")]);
}

#[test]
fn paths_literals_and_the_rest() {
    types(&[
        (
            "(this.type, C.this.T, super.T, _root_.a.B, `a b`.type)",
            "(this().type, this(C).T, super().T, /.a.B, a b.type)",
        ),
        (
            "(1, 0xF, -1L, 1e3, 2f, 'c', true)",
            "(Int(1), Int(15), Long(-1L), Double(1000.0), Float(2.0f), Char('c'), Boolean(true))",
        ),
        ("A with B { type U }", "Refinement  <: (A & B) {type U}"),
        ("F[A @uncheckedVariance, B @other(1)]", "F[A@, B]"),
        ("X match { case List[t] => t; case _ => B }", "‹MatchType X t B›"),
        ("F[X] forSome { type X }", "‹Existential F[X]›"),
        ("(a: A, b: B)", "‹NamedTuple A B›"),
        ("A^{c}", "‹Experimental A›"),
    ]);
}

#[test]
fn classes() {
    defs(&[
        (
            "class C[+A, F[_] >: L <: U: X: Y] extends B[A](1) with D",
            "Class C[+A, F[_] >: L <: U: X: Y] <: B[A] <: D {}",
        ),
        ("class C[A: {X, Y}, B <% V]", "Class C[A: X: Y, B] {}"),
        ("case class C private (a: A)(b: B)", "case Class C(Val a: A, ObjectPrivate Val b: B) {}"),
        ("class C(using X)(private var a: A)", "Class C(ObjectPrivate implicit Val : X, Private Var a: A) {}"),
        ("trait T:\n  self: A & B =>\n  protected[this] def f: A", "Trait T {(A & B) => ObjectProtected Def f: A}"),
        ("val a = new C(1)(2) { type T }", "Val a = …; Anonymous  <: C {type T}"),
        ("val a = new C[A](1) with D", "Val a = …; Anonymous  <: C[A] <: D {}"),
    ]);
}

#[test]
fn packages_imports_and_members() {
    defs(&[
        ("package a.b\npackage c\npackage object d", "package a.b {}; package a.b.c {PackageObject d {}}"),
        ("import a.b as c, a.*, a.{given X, d => _, _}", "import a{b as c}; import a{*}; import a{d as _, *, given}"),
        ("import a.{uncheckedVariance => uV}\ntype T = A @uV", "import a{uncheckedVariance as uV}; type T = A@"),
        ("val a, b: T = c.d", "Val a: T = c.d; ~Val b: T = c.d"),
        ("def f[A](a: A*)[B](using B) = C[A](a)", "Def f[A][B](a: A*)(implicit : B) = C[A]()"),
        ("extension [A](a: A)\n  def f: A =\n    new B", "Extension f: A = new B"),
        ("#!/usr/bin/env scala\nopaque type T <: U = R", "opaque T <: U = R"),
    ]);
}

#[test]
fn givens() {
    defs(&[
        ("given Ord[A] = a", "implicit Val : Ord[A] = a"),
        ("given g: Ord[A] with Eq with\n  type T", "implicit Object g <: Ord[A] <: Eq {type T}"),
        ("given [A] => (x: X) => Eq[A] => Ord[A] = a", "implicit Def [A](implicit x: X)(implicit : Eq[A]): Ord[A] = a"),
        ("given g[A: Eq]: Ord[A] with {}", "~implicit Def g[A: Eq]: Ord[A] = …"),
    ]);
}

#[test]
fn enums() {
    let companion = |cases: &str| {
        let sketch = Sketch(&sound(&format!("enum E[+A, -B <: U]:\n  {cases}\nobject E"))).file();
        sketch.split_once("; Object E ").unwrap().1.to_owned()
    };
    assert_eq!(companion("case P"), "{case Object P <: E[/.scala.Nothing, U] {}}");
    assert_eq!(companion("case P(a: A)"), "{case Class P[~+A, ~-B <: U](Val a: A) <: E[A, B] {}}");
    assert_eq!(companion("case P(i: I) extends E[I, U]"), "{case Class P(Val i: I) <: E[I, U] {}}");
    defs(&[("enum E { case P }", "Class E <: /.scala.reflect.Enum {import E{P}}; ~Object E {case Object P <: E {}}")]);
}

#[test]
fn binders_shadow_in_expressions() {
    uses(&[
        ("{ implicit x: A => g[x.T] }", "{implicit x: A} g[x.T]"),
        ("xs.map: x =>\n  (y: x.T)", "{x} : x.T"),
        ("[X] => (x: X) => g[X]", "{X; x: X} g[X]"),
        ("for { a <- g[A]; (b, _) = h[a.T] } yield 1", "g[A]; {Val a} h[a.T]"),
        ("x match { case y: F[t, `u`] => 1 }", "{refines Val y; variable t} case F[?, u]"),
        ("x match { case C(a) => g[A]; case b => g[B] }", "{refines Val a} g[A]; {Val b} g[B]"),
        ("x match { case '{ $y: t } => 1 }", "{refines Val y; variable t} : t"),
        ("a.b[A](x)[B].c[C]", "a.b[A]; #0[B]; ….c[C]"),
        ("super[P].g(s\"${h[A]}\", xs: _*, (y: @unchecked))", "h[A]"),
    ]);
}

#[test]
fn declarations_keep_values_and_nothing_local() {
    let tree = parse("val a = new C[A]\ndef f = { class Local; g[A] }", Depth::Declarations).unwrap();
    assert_eq!(Sketch(&tree).file(), "Val a = new C[A]; Def f = …");
    assert_eq!((tree.defs.len(), tree.uses.len()), (2, 0));
}

#[test]
fn only_comments_that_address_a_tool_are_directives() {
    let text = "//> using scala 3\n// plain\nval a = \"// scalacore:no\" // scalacore:ok";
    let directives: Vec<_> = sound(text).directives.iter().map(|span| &text[span.range()]).collect();
    assert_eq!(directives, ["//> using scala 3", "// scalacore:ok"]);
}

#[test]
fn an_error_in_a_body_spares_the_declarations() {
    let tree = tree("class A[T] {\n  def f: T = {\n    g(1,, 2)\n  }\n  type U = T\n}\nclass B");
    assert_eq!(Sketch(&tree).file(), "Class A[T] {Def f: T = …; type U = T}; Class B {}");
    assert_eq!(tree.faults.len(), 1);
}

/// A definition in a damaged file is as it was in the whole file, or is marked as damaged, or is gone.
#[test]
fn damage_makes_no_wrong_definition() {
    let whole = "package p\n\ntrait Box[+A, F[_]] extends Base[A] {\n  type T[X] <: F[X]\n  def f[B >: A](b: B): Box[B, F] = {\n    \
                 g(b)\n  }\n  class Inner[C] {\n    val c: List[C] = Nil\n  }\n}\n\nobject Box {\n  type U = Box[Int, List]\n}\n";
    let facts = |tree: &Tree| -> Vec<(u32, String)> {
        let arity = |clause: Option<ClauseId>| clause.map_or(0, |clause| tree[clause].params.len());
        let fact = |def: &Def| {
            let (arity, types) = match &def.kind {
                DefKind::Class(class) => (arity(class.type_params), class.parents.iter().collect::<Vec<_>>()),
                DefKind::Type(ty) => (arity(ty.params), ty.upper.iter().chain(&ty.alias).map(Box::as_ref).collect()),
                DefKind::Term(term) => (arity(term.type_params.first().copied()), term.result.iter().collect()),
            };
            let depth = tree.enclosing(def.owner).filter(|&it| matches!(tree[it].kind, ScopeKind::Template(_))).count();
            let types: Vec<_> = types.into_iter().map(|ty| Sketch(tree).ty(ty)).collect();
            (def.name.span.start, format!("{} {depth} {arity} {types:?}", def.name.name))
        };
        tree.defs.iter().map(fact).filter(|(_, fact)| !fact.contains("Damaged")).collect()
    };
    let expected = facts(&sound(whole));
    let brackets = whole.match_indices(['(', ')', '[', ']', '{', '}']);
    let blanked = brackets.map(|(at, _)| format!("{} {}", &whole[..at], &whole[at + 1..]));
    for text in (0..whole.len()).map(|end| whole[..end].to_owned()).chain(blanked) {
        let tree = tree(&text);
        for fact in facts(&tree).iter().filter(|_| !tree.faults.is_empty()) {
            assert!(expected.contains(fact), "{fact:?} in\n{text}");
        }
    }
}

#[test]
fn any_soup_of_tokens_gives_a_tree_whose_spans_are_in_the_text() {
    let tokens = "class enum given case type def val new import extension A x λ * _ ? [ ] ( ) { } : , . = => =>> <: @ ' \" é \n \n\t";
    let tokens: Vec<_> = tokens.split(' ').collect();
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..1_000 {
        let text: String = (0..random.usize(..20)).flat_map(|_| [tokens[random.usize(..tokens.len())], " "]).collect();
        for tree in [tree(&text), parse_java(&text).unwrap()] {
            let mut spans = tree.defs.iter().flat_map(|def| [def.span, def.name.span]).chain(tree.faults);
            assert!(spans.all(|span| text.get(span.range()).is_some()), "{text}");
        }
    }
}

#[test]
fn deep_brackets_are_refused_and_long_chains_are_read() {
    let refusal = parse(&format!("type T = {}", "F[".repeat(100_000)), Depth::Full).unwrap_err();
    assert_eq!(refusal.message, "brackets are nested more than 2000 deep");
    sound(&format!("val a = \"{}\"", "(".repeat(3_000)));
    on_deep_stack(|| {
        for link in ["g[A] + ", "if (a) g[A] else "] {
            assert_eq!(sound(&format!("val a = {}b", link.repeat(10_000))).uses.len(), 10_000);
        }
    });
}

#[test]
fn java_is_read_as_scala_sees_it() {
    let text = "package a.b; import c.D; import e.*;
        public class C<T extends Object & D<T>> extends B<T> implements I, J {
            public static <U> U[] of(List<? super U> list, int... rest) { return null; }
            private final T[] items[] = null;
            public enum E { X }
        }";
    let expected = "import /.java.lang{*}; import /.e{*}; package a.b {import /.c{D}; \
        Class C[T <: D[T]] <: B[T] <: I <: J {import C{*}; Private Val items: /.scala.Array[/.scala.Array[T]] = …}; \
        ~Object C {Def of[U](list: List[? >: U], rest: /.scala.Int*): /.scala.Array[U] = …; \
        Class E <: /.java.lang.Enum[E] {import E{*}}; ~Object E {case Val X: E = …}}}";
    assert_eq!(Sketch(&parse_java(text).unwrap()).file(), expected);
}

#[test]
fn an_outline_nests() {
    fn show(items: &[OutlineItem]) -> String {
        items.iter().map(|item| format!("{:?} {}({})", item.kind, item.name, show(&item.children))).collect()
    }
    let text =
        "package p\nenum E:\n  case A, B\nobject `O`:\n  val a, b = 1\n  def f(x: { type T }) = 1\n  given X = y";
    assert_eq!(
        show(&outline(text)),
        "Enum E(EnumCase A()EnumCase B())Object O(Value a()Value b()Method f()Given given())"
    );
}

#[test]
fn signatures_are_all_that_is_extracted() {
    let file = |path: &str, text: &str| LibraryFile { path: path.into(), text: text.into() };
    let first = "package p\nimport q.{Used, Other}\nimport q.Unused\n/** Doc. */\n@ann class C[A](a: Int = 1) extends Base(a):\n  \
                 def f[B](b: B): Used^{a} = ???\n  def f(i: Int) = 1\n  def g = 2\n  private def h[B] = 3\n\
                 private class Base(a: Int)\nprivate class Idle\n";
    let java = "package j; public interface M<K> { interface E<V> {} }";
    let heir = "package j; public class H implements M<H> { public <T> E raw(T type) { return null; } }";
    let libraries = [
        vec![file("p/C.scala", first), file("j/M.java", java), file("j/H.java", heir)],
        vec![file("p/Later.scala", "package p\nclass C\nclass Written\nclass Added")],
    ];
    let files = extract_signatures(&[file("p/W.scala", "package p\nclass Written")], &libraries).unwrap();
    let expected = [
        "package p\nimport q.{Used, Other}\nclass C[A](a: Int) extends Base {\n  def f[B](b: B): Used\n  def f(i: Int)\n}\n\
         private class Base(a: Int)\n",
        "package j\ntrait M[K]\nobject M {\n  trait E[V]\n}\n",
        "package j\nclass H extends M[H] {\n  def raw[T](`type`: T): j.M.E[?]\n}\n",
        "package p\nclass Added\n",
    ];
    assert_eq!(files.iter().map(|file| &file.text).collect::<Vec<_>>(), expected);
}
