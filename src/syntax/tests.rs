//! The tree of expressions and patterns, the directives and the outline. Declarations and types are tested
//! by what they are entered as, in `load::source`.

use super::*;

#[track_caller]
fn sound(text: &str) -> File {
    let file = parse(text).unwrap();
    assert_eq!(file.faults, [], "{text}");
    file
}

/// Shows each node as `Kind(parts)`, and names, literals and types as they are written.
struct Shape<'a>(&'a str);

impl Shape<'_> {
    fn node(&self, kind: &impl std::fmt::Debug, parts: &[String]) -> String {
        let name: String = format!("{kind:?}").chars().take_while(char::is_ascii_alphabetic).collect();
        format!("{name}({})", parts.join(", "))
    }

    fn written(&self, span: crate::source::Span) -> String {
        self.0[span.range()].into()
    }

    fn expr(&self, expr: &Expr) -> String {
        let mut parts = vec![];
        expr.for_each_operand(|operand| parts.push(self.expr(operand)));
        match &expr.kind {
            ExprKind::Literal(literal) => return literal.to_string(),
            ExprKind::Path(_) | ExprKind::Placeholder => return self.written(expr.span),
            ExprKind::Infix(_, operator, _) => return format!("({} {} {})", parts[0], operator.name, parts[1]),
            ExprKind::Select(_, name) | ExprKind::Postfix(_, name) => parts.push(name.name.to_string()),
            ExprKind::Prefix(name, _) | ExprKind::Named(name, _) | ExprKind::Interpolated(name, _) => {
                parts.insert(0, name.name.to_string());
            }
            ExprKind::Apply(_, arguments) if arguments.is_using => parts.insert(1, "using".into()),
            ExprKind::TypeApply(_, args) => parts.extend(args.iter().map(|arg| self.written(arg.span))),
            ExprKind::Ascribed(_, ty) | ExprKind::TypeQuote(_, ty) => parts.push(self.written(ty.span)),
            ExprKind::Block(block) => parts.extend(block.statements.iter().map(|statement| match statement {
                Statement::Expr(expr) => self.expr(expr),
                other => self.node(other, &[]),
            })),
            ExprKind::New(template) => {
                for parent in &template.parents {
                    parts.push(self.written(parent.class.span));
                    parts.extend(parent.arguments.iter().flat_map(|list| &list.args).map(|arg| self.expr(arg)));
                }
            }
            ExprKind::Lambda(lambda) => {
                _ = parts.splice(..0, lambda.params.iter().flatten().map(|param| self.written(param.span)));
            }
            ExprKind::For { yields: true, .. } => parts.push("yield".into()),
            _ => {}
        }
        self.node(&expr.kind, &parts)
    }

    fn pattern(&self, pattern: &Pattern) -> String {
        let name = |name: &Ident| name.name.to_string();
        let parts = match &pattern.kind {
            PatternKind::Wildcard | PatternKind::Variable(_) => return self.written(pattern.span),
            PatternKind::Value(value) => vec![self.expr(value)],
            PatternKind::Typed(inner, ty) => vec![self.pattern(inner), self.written(ty.span)],
            PatternKind::Given(ty) => vec![self.written(ty.span)],
            PatternKind::Bind(bound, inner) | PatternKind::Named(bound, inner) => {
                vec![name(bound), self.pattern(inner)]
            }
            PatternKind::Extractor(extractor) => {
                let args = extractor.args.iter().map(|arg| self.pattern(arg));
                std::iter::once(self.written(extractor.path.span)).chain(args).collect()
            }
            PatternKind::Infix(left, operator, right) => vec![self.pattern(left), name(operator), self.pattern(right)],
            PatternKind::Alternative(left, right) => vec![self.pattern(left), self.pattern(right)],
            PatternKind::Repeated(inner) => vec![self.pattern(inner)],
            PatternKind::Quoted(quoted) => quoted.variables.iter().chain(&quoted.type_variables).map(name).collect(),
            PatternKind::Tuple(parts) | PatternKind::Xml(parts) | PatternKind::Damaged(parts) => {
                parts.iter().map(|part| self.pattern(part)).collect()
            }
        };
        self.node(&pattern.kind, &parts)
    }
}

#[track_caller]
fn expression(text: &str) -> Expr {
    match <[_; 1]>::try_from(sound(text).statements.statements) {
        Ok([Statement::Expr(expr)]) => expr,
        other => panic!("{text} is {other:?}"),
    }
}

#[track_caller]
fn shapes(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(Shape(text).expr(&expression(text)), *expected);
    }
}

#[test]
fn operators_are_grouped_by_precedence() {
    shapes(&[
        ("a + b * c - d", "((a + (b * c)) - d)"),
        ("a :: b :: c", "(a :: (b :: c))"),
        ("a || b && c == d max e", "((a || (b && (c == d))) max e)"),
        ("a += b min c", "(a += (b min c))"),
        ("!a.b & -c", "(Prefix(!, a.b) & Prefix(-, c))"),
        ("(a + b) * c", "(Parenthesized((a + b)) * c)"),
        ("a.b = c", "Assign(a.b, c)"),
    ]);
}

#[test]
fn applications_keep_their_arguments() {
    shapes(&[
        ("a.f[A](1, n = 2)(using c)", "Apply(Apply(TypeApply(a.f, A), 1, Named(n, 2)), using, c)"),
        ("f(xs*).g(ys: _*)", "Apply(Select(Apply(f, Splat(xs)), g), Splat(ys))"),
        ("f { a; val b = 1; b }", "Apply(f, Block(a, Definition(), b))"),
        ("f: x =>\n  x", "Apply(f, Lambda(x, Block(x)))"),
        ("f(_: A, g _)", "Apply(f, Ascribed(_, A), MethodValue(g))"),
        ("new C[A](1)(2)", "New(C[A], 1, 2)"),
        ("(a, b = null, ())", "Tuple(a, Named(b, Null()), Unit())"),
    ]);
}

#[test]
fn control() {
    shapes(&[
        ("if a then b else throw c", "If(a, b, Throw(c))"),
        ("while (a) return", "While(Parenthesized(a), Return())"),
        ("a match { case B if c => d; e }", "Match(a, c, Block(d, e))"),
        ("try a catch { case _ => b } finally c", "Try(a, Cases(b), c)"),
        ("try a catch case _ => b", "Try(a, Cases(b))"),
        ("for { a <- b if c; d = e } yield f", "For(b, c, e, f, yield)"),
        ("(a: A, _) => a", "Lambda(a: A, _, a)"),
    ]);
}

#[test]
fn quotes_and_splices() {
    shapes(&[
        ("s\"a $b ${c + d}\"", "Interpolated(s, b, Block((c + d)))"),
        ("'{ f(${ g('x) }) }", "Quote(Apply(f, Splice(Apply(g, Quote(x)))))"),
        ("f('[List[A]])", "Apply(f, TypeQuote(List[A]))"),
        ("f(<a b={c}><d>{e}</d></a>)", "Apply(f, Xml(Block(c), Block(e)))"),
    ]);
}

#[test]
fn literals_have_their_values() {
    shapes(&[
        ("(0xFFFFFFFF, 0b11, 1_000L, 0x1f, 1.5f, 2d)", "Tuple(-1, 3, 1000L, 31, 1.5f, 2.0)"),
        (r#"('\u0041', '\n', "a\t\"\s\u0062", """a\n""")"#, r#"Tuple('A', '\n', "a\t\" b", "a\\n")"#),
    ]);
}

#[test]
fn patterns() {
    for (written, expected) in [
        ("a :: B :: `c`", "Infix(a, ::, Infix(Value(B), ::, Value(`c`)))"),
        ("a @ p.C(1 | 2, (b), _*)", "Bind(a, Extractor(p.C, Alternative(Value(1), Value(2)), b, Repeated(_)))"),
        ("(A: T, given U)", "Tuple(Typed(A, T), Given(U))"),
        ("C(n = a)", "Extractor(C, Named(n, a))"),
        ("'{ f[t]($a, ${ b }) }", "Quoted(a, b, t)"),
        ("s\"$a-${b}\"", "Quoted(a, b)"),
    ] {
        let text = format!("x match {{ case {written} => 1 }}");
        let ExprKind::Match { cases, .. } = expression(&text).kind else { panic!("{text}") };
        assert_eq!(Shape(&text).pattern(&cases[0].pattern), expected);
    }
}

#[test]
fn only_comments_that_address_a_tool_are_directives() {
    let text = "//> using dep \"a b\", c:d,e=f, g // h\n// plain\nval a = \"// scalacore:no\" // scalacore:ok";
    let [using, ours] = &sound(text).directives[..] else { panic!("two directives") };
    assert_eq!(using.using, Some(("dep".into(), vec!["a b".into(), "c:d,e=f".into(), "g".into()])));
    assert_eq!((&text[ours.span.range()], &ours.using), ("// scalacore:ok", &None));
}

#[test]
fn an_outline_nests() {
    fn show(items: &[OutlineItem]) -> String {
        items.iter().map(|item| format!("{:?} {}({})", item.kind, item.name, show(&item.children))).collect()
    }
    let text = "package p\nenum E:\n  case A, B\nobject `O`:\n  val a, b = 1\n  def f(x: { type T }) = g { var c = 1 }\n  given X = y";
    assert_eq!(
        show(&outline(text)),
        "Enum E(EnumCase A()EnumCase B())Object O(Value a()Value b()Method f(Variable c())Given given())"
    );
}
