//! What each construct, and each quirk of the grammars, is entered as. See [`Sketch`] for the notation.

use super::*;
use crate::source::Origin;
use crate::symbols::sketch::Sketch;
use crate::symbols::{ClauseId, Def, DefKind};
use crate::workers::on_deep_stack;

fn read_as(name: &str, text: &str, depth: Depth) -> Result<Unit, Refusal> {
    read(Arc::new(Source::new(name, text, Origin::Memory)), depth, Provenance::Checked)
}

fn unit(text: &str) -> Unit {
    read_as("A.scala", text, Depth::Full).unwrap()
}

#[track_caller]
fn sound(text: &str) -> Table {
    let unit = unit(text);
    assert_eq!(unit.faults, [], "{text}");
    unit.table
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
        ("F[E, +*, *[_]]", "⟨λ[+*1, *2[_]](F[E, *1, *2]) or F[E, +*, *[?]]⟩"),
        ("F[G[*], * => A]", "F[⟨λ[*1](G[*1]) or G[*]⟩, ⟨λ[*1]((*1 => A)) or (* => A)⟩]"),
        ("F[(A, -*), A Or *]", "F[⟨λ[-*1]((A, *1)) or (A, -*)⟩, ⟨λ[*1](Or[A, *1]) or Or[A, *]⟩]"),
        ("F[*, G[*]]", "⟨λ[*1](F[*1, ⟨λ[*1](G[*1]) or G[*]⟩]) or F[*, G[*]]⟩"),
        ("F[* -> *]", "F[⟨λ[*1, *2](->[*1, *2]) or ->[*, *]⟩]"),
        ("F[+_, _]", "λ[+*1, *2](F[*1, *2])"),
        ("F[*[2, N]]", "F[*[2, N]]"),
        ("λ[(`+A`, B <: X, -[C], F[_]) => R]", "⟨λ[+A, B <: X, -C, F[_]](R) or λ[(+A, ‹Damaged›, -[C], F[?] => R)]⟩"),
        ("Lambda[`A <: b.B` => A => R]", "⟨λ[A <: b.B]((A => R)) or Lambda[(A <: b.B => (A => R))]⟩"),
        ("λ[`A <: F[B]` => R]", "⟨‹Experimental› or λ[(A <: F[B] => R)]⟩"),
    ]);
    uses(&[
        ("λ[F ~> G](x => x)", "new ~>[F, G]"),
        ("{ class Lambda[A]; Lambda[F[A]](x) }", "{Class Lambda[A] {}} Lambda[F[A]]"),
    ]);
}

#[test]
fn paths_literals_and_the_rest() {
    types(&[
        (
            "(this.type, C.this.T, super.T, _root_.a.B, `a b`.type)",
            "(‹lost›.type, ‹lost›.T, ‹lost›.T, /.a.B, a b.type)",
        ),
        ("(1, 0xF, -1L, 1e3, 2f, 'c', true)", "(1, 15, -1L, 1000.0, 2.0f, 'c', true)"),
        ("A with B { type U }", "Refinement  <: (A & B) {type U}"),
        ("F[A @uncheckedVariance, B @other(1)]", "F[A@uncheckedVariance, B@other]"),
        ("X match { case List[t] => t; case _ => B }", "X match {List[t] => t; ? => B}"),
        ("F[X] forSome { type X }", "‹Existential F[X]›"),
        ("(a: A, b: B)", "(a: A, b: B)"),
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
        ("case class C private (a: A)(b: B)", "case Class C(Val a: A)(ObjectPrivate Val b: B) {}"),
        ("class C(using X)(private var a: A)", "Class C(ObjectPrivate implicit given Val : X)(Private Var a: A) {}"),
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
        ("import a.{uncheckedVariance => uV}\ntype T = A @uV", "import a{uncheckedVariance as uV}; type T = A@uV"),
        ("val a, b: T = c.d", "Val a: T = c.d; ~Val b: T = c.d"),
        ("def f[A](a: A*)[B](using B) = C[A](a)", "Def f[A](a: A*)[B](implicit given : B) = …"),
        ("extension [A](a: A)\n  def f: A =\n    new B", "Extension/2 f[A](a: A): A = new B"),
        ("#!/usr/bin/env scala\nopaque type T <: U = R", "opaque type T <: U = R"),
    ]);
}

#[test]
fn givens() {
    defs(&[
        ("given Ord[A] = a", "implicit given Val : Ord[A] = a"),
        ("given g: Ord[A] with Eq with\n  type T", "implicit given Object g <: Ord[A] <: Eq {type T}"),
        (
            "given [A] => (x: X) => Eq[A] => Ord[A] = a",
            "implicit given Def [A](implicit given x: X)(implicit given : Eq[A]): Ord[A] = a",
        ),
        ("given g[A: Eq]: Ord[A] with {}", "~implicit given Def g[A: Eq]: Ord[A] = …"),
    ]);
}

#[test]
fn enums() {
    let companion = |cases: &str| {
        let sketch = Sketch(&sound(&format!("enum E[+A, -B <: U]:\n  {cases}\nobject E"))).file();
        sketch.split_once("; Object E ").unwrap().1.to_owned()
    };
    assert_eq!(companion("case P"), "{case enum Object P <: E[/.scala.Nothing, U] {}}");
    assert_eq!(companion("case P(a: A)"), "{final case enum Class P[~+A, ~-B <: U](Val a: A) <: E[A, B] {}}");
    assert_eq!(companion("case P(i: I) extends E[I, U]"), "{final case enum Class P(Val i: I) <: E[I, U] {}}");
    defs(&[(
        "enum E { case P }",
        "abstract sealed enum Class E <: /.scala.reflect.Enum {import E{P}}; ~Object E {case enum Object P <: E {}}",
    )]);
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
        ("a.b[A](x)[B].c[C]", "a.b[A]()[B]; ….c[C]"),
        ("super[P].g(s\"${h[A]}\", xs: _*, (y: @unchecked))", "h[A]"),
    ]);
}

#[test]
fn declarations_keep_values_and_nothing_local() {
    let table =
        read_as("A.scala", "val a = new C[A]\ndef f = { class Local; g[A] }", Depth::Declarations).unwrap().table;
    assert_eq!(Sketch(&table).file(), "Val a = new C[A]; Def f = …");
    assert_eq!((table.defs.len(), table.uses.len()), (2, 0));
}

#[test]
fn an_error_in_a_body_spares_the_declarations() {
    let unit = unit("class A[T] {\n  def f: T = {\n    g(1,, 2)\n  }\n  type U = T\n}\nclass B");
    assert_eq!(Sketch(&unit.table).file(), "Class A[T] {Def f: T = …; type U = T}; Class B {}");
    assert_eq!(unit.faults.len(), 1);
}

/// A definition in a damaged file is as it was in the whole file, or is marked as damaged, or is gone.
#[test]
fn damage_makes_no_wrong_definition() {
    let whole = "package p\n\ntrait Box[+A, F[_]] extends Base[A] {\n  type T[X] <: F[X]\n  def f[B >: A](b: B): Box[B, F] = {\n    \
                 g(b)\n  }\n  class Inner[C] {\n    val c: List[C] = Nil\n  }\n}\n\nobject Box {\n  type U = Box[Int, List]\n}\n";
    let facts = |table: &Table| -> Vec<(u32, String)> {
        let arity = |clause: Option<ClauseId>| clause.map_or(0, |clause| table[clause].params.len());
        let fact = |def: &Def| {
            let (arity, types) = match &def.kind {
                DefKind::Class(class) => (arity(class.type_params), class.parents.iter().collect::<Vec<_>>()),
                DefKind::Type(ty) => (arity(ty.params), ty.upper.iter().chain(&ty.alias).map(Box::as_ref).collect()),
                DefKind::Term(term) => (arity(term.clauses.first().copied()), term.result.iter().collect()),
            };
            let depth =
                table.enclosing(def.owner).filter(|&it| matches!(table[it].kind, ScopeKind::Template(_))).count();
            let types: Vec<_> = types.into_iter().map(|ty| Sketch(table).ty(ty)).collect();
            (def.name.span.start, format!("{} {depth} {arity} {types:?}", def.name.name))
        };
        table.defs.iter().map(fact).filter(|(_, fact)| !fact.contains("Damaged")).collect()
    };
    let expected = facts(&sound(whole));
    let brackets = whole.match_indices(['(', ')', '[', ']', '{', '}']);
    let blanked = brackets.map(|(at, _)| format!("{} {}", &whole[..at], &whole[at + 1..]));
    for text in (0..whole.len()).map(|end| whole[..end].to_owned()).chain(blanked) {
        let unit = unit(&text);
        for fact in facts(&unit.table).iter().filter(|_| !unit.faults.is_empty()) {
            assert!(expected.contains(fact), "{fact:?} in\n{text}");
        }
    }
}

#[test]
fn any_soup_of_tokens_gives_a_table_whose_spans_are_in_the_text() {
    let tokens = "class enum given case type def val new import extension A x λ * _ ? [ ] ( ) { } : , . = => =>> <: @ ' \" é \n \n\t";
    let tokens: Vec<_> = tokens.split(' ').collect();
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..1_000 {
        let text: String = (0..random.usize(..20)).flat_map(|_| [tokens[random.usize(..tokens.len())], " "]).collect();
        for unit in [unit(&text), read_as("A.java", &text, Depth::Full).unwrap()] {
            let mut spans = unit.table.defs.iter().flat_map(|def| [def.span, def.name.span]).chain(unit.faults);
            assert!(spans.all(|span| text.get(span.range()).is_some()), "{text}");
        }
    }
}

#[test]
fn deep_brackets_are_refused_and_long_chains_are_read() {
    let refusal = syntax::parse(&format!("type T = {}", "F[".repeat(100_000))).unwrap_err();
    assert_eq!(refusal.message, "brackets are nested more than 2000 deep");
    sound(&format!("val a = \"{}\"", "(".repeat(3_000)));
    on_deep_stack(|| {
        for link in ["g[A] + ", "if (a) g[A] else "] {
            assert_eq!(sound(&format!("val a = {}b", link.repeat(10_000))).bodies.type_arguments().count(), 10_000);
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
        Class C[T <: D[T]] <: B[T] <: I <: J {import C{*}; Private final Val items: /.scala.Array[/.scala.Array[T]] = …}; \
        ~Object C {static Def of[U](list: List[? >: U], rest: /.scala.Int*): /.scala.Array[U] = …; \
        enum Class E <: /.java.lang.Enum[E] {import E{*}}; ~Object E {case enum static Val X: E = …}}}";
    assert_eq!(Sketch(&read_as("C.java", text, Depth::Full).unwrap().table).file(), expected);
}

#[test]
fn this_and_super_name_their_class() {
    defs(&[
        (
            "class C { class D(a: this.A) { type T = (this.T, C.this.T, C.super.T, E.this.T) } }",
            "Class C {Class D(ObjectPrivate Val a: this(C).A) {type T = (this(D).T, this(C).T, super(C).T, ‹lost›.T)}}",
        ),
        ("class C { val a = super[P].b }", "Class C {Val a = super(C).b}"),
    ]);
}

#[test]
fn a_type_may_be_named_as_a_placeholder_is() {
    defs(&[(
        "sealed trait *\nsealed trait ->[A, B]\ndef of: F[K -> *]",
        "sealed Trait * {}; sealed Trait ->[A, B] {}; Def of: F[⟨λ[*1](->[K, *1]) or ->[K, *]⟩]",
    )]);
}

#[test]
fn modifiers_annotations_and_derived_classes_are_kept() {
    defs(&[
        (
            "@a @b[A](1) sealed abstract class C[@c A] derives X, y.Y",
            "abstract sealed Class C@a@b[A][A@c] derives X derives y.Y {}",
        ),
        ("protected[p] final lazy val a = 1", "Protected final lazy Val a = …"),
        (
            "private[p] transparent inline def f(inline a: A) = macro g",
            "Qualified inline transparent macro Def f(inline a: A) = …",
        ),
    ]);
}

#[test]
fn an_anonymous_class_with_no_parent_extends_what_is_expected() {
    defs(&[
        ("val a: C[A] = new:\n  type T", "Val a: C[A] = …; Anonymous  <: C[A] {type T}"),
        ("(new { type T }): C", "Anonymous  <: C {type T}"),
        ("val a: C[?] = new { type T }", "Val a: C[?] = …; Anonymous  <: ‹Inferred› {type T}"),
        ("f(new { type T })", "Anonymous  <: ‹Inferred› {type T}"),
        ("val a = new { type T }", "Val a = …; Anonymous  {type T}"),
    ]);
}

#[test]
fn braces_after_a_blank_line_are_no_body() {
    defs(&[
        ("class C extends B\n{ type T }", "Class C <: B {type T}"),
        ("class C extends B\n// A comment\n{ type T }", "Class C <: B {type T}"),
        ("class C extends B\n\n{ type T }", "Class C <: B {}"),
        ("class C(a: A) // A comment\n\n// Another\n{ type T }", "Class C(ObjectPrivate Val a: A) {}"),
        ("object C\n\n{ type T }", "Object C {}"),
    ]);
}

/// The names that are declared around a scope, from the inside out.
fn visible(table: &Table, scope: ScopeId) -> String {
    let defs = table.enclosing(scope).flat_map(|scope| &table[scope].defs);
    defs.map(|&def| table[def].name.name.as_str()).collect::<Vec<_>>().join(" ")
}

fn def<'t>(table: &'t Table, name: &str) -> &'t Def {
    table.defs.iter().find(|def| def.name.name == name).unwrap()
}

#[test]
fn a_clause_does_not_see_later_type_parameters() {
    let table = sound("def f[T <: U](x: T)[U](y: U): U");
    assert_eq!(visible(&table, def(&table, "T").owner), "T x f");
    assert_eq!(visible(&table, def(&table, "y").owner), "U y T x f");
}

#[test]
fn a_default_does_not_see_its_own_clause() {
    let seen_by_default = |text: &str| {
        let table = sound(text);
        let Some(crate::symbols::Initializer::Name(path)) = &def(&table, "c").as_term().unwrap().initializer else {
            panic!("{text}")
        };
        visible(&table, path.scope)
    };
    assert_eq!(seen_by_default("def f(a: A)(b: B, c: C = b)"), "a f");
}

#[test]
fn selections_of_private_members_are_uses() {
    let selections = |code: &str| {
        Sketch(&sound(&format!(
            "object C {{ {code} }}\nclass C(private val p: A) {{ private var x: A = a; val y = 1 }}"
        )))
        .uses()
    };
    assert_eq!(selections("a . x = b.c.x; g().p; a.x.y = 1"), "a.x =; b.c.x; ….p; a.x");
    assert_eq!(selections("a.x += 1"), "a.x =; a.x");
    assert_eq!(selections("val v = a.x"), "a.x");
    assert_eq!(selections("this.x; x; a.y; \"a.x\" /* a.x */"), "");
}

#[test]
fn a_dependency_declares_what_it_declares_when_checked() {
    let text = "class C[A](a: A = b.c) extends B(x => y) {\n  val d = D[A](1, e => f)\n  val g = { (new G(_)) }\n  \
                val h = H(i = _: A)\n  def j: A = { k }\n  val l = L { 1 }\n  val (m, n) = o\n}";
    let declarations = read_as("A.scala", text, Depth::Declarations).unwrap().table;
    assert_eq!(Sketch(&declarations).file(), Sketch(&sound(text)).file());
}
