//! The one way back from the calculus to the user's Scala. Evidence is left out, operators are
//! η-contracted, and aliases stay folded. Never solves a goal.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::calculus::{Kind, KindForm, Role, Ty, TyForm, Var};
use crate::encode::{ClauseShape, Encoder, Layout, MemberShape, Origin, Param, RuleOrigin, Shape, Slot, Value};
use crate::symbols::{ClassForm, ClauseKind, Variance};

/// How many nodes of one type are written. A type is a graph, and may be exponential as a table.
const MAX_NODES: usize = 64;
/// Of a type with more nodes, only the outer levels are written.
const HUGE: u32 = 400;

/// A proper type. For an operator, [`value`] does better, since it knows the parameter lists.
pub fn ty<'a>(encoder: &Encoder<'_, 'a>, ty: Ty<'a>) -> String {
    value(encoder, &Value::proper(ty))
}

pub fn value<'a>(encoder: &Encoder<'_, 'a>, value: &Value<'a>) -> String {
    Writer::new(encoder).value(value, Place::Anywhere)
}

/// A type of this kind as it would be declared: `F[+_] <: Iterable[?]`, or `T = Int`.
pub fn declaration<'a>(encoder: &Encoder<'_, 'a>, name: &str, kind: Kind<'a>, shape: &Shape<'a>) -> String {
    Writer::new(encoder).declaration(name, kind, shape, true)
}

/// The declaration of a variable, with the recursive bounds that are stated apart from its kind.
pub fn binding<'a>(encoder: &Encoder<'_, 'a>, var: Var<'a>) -> String {
    let mut writer = Writer::new(encoder);
    let head = writer.declaration(var.name(), var.kind(), &encoder.shape_of(var).unwrap_or_default(), true);
    let is_bound = |rule: &Var<'a>| matches!(encoder.origin(*rule), Some(Origin::Rule(RuleOrigin::Bound(_))));
    var.rules().into_iter().filter(is_bound).fold(head, |text, rule| text + &writer.stated_bound(var, rule.kind()))
}

/// Whether the user could refer to a parameter by this name. `_` and kind-projector's `*` have none.
pub fn is_name(name: &str) -> bool {
    name != "_" && name.starts_with(|first: char| first.is_alphabetic() || first == '_')
}

/// A name for a parameter that has none, or whose own is taken.
pub fn fresh_name(shape: &Shape<'_>, is_taken: impl Fn(&str) -> bool) -> String {
    let letters = if shape.layout().is_some() { ["G", "H", "K", "M"] } else { ["X", "Y", "Z", "W"] };
    let numbered = (1..).map(|number| format!("{}{number}", letters[0]));
    letters.map(String::from).into_iter().chain(numbered).find(|name| !is_taken(name)).expect("numbers do not end")
}

pub fn mark(variance: Variance) -> &'static str {
    match variance {
        Variance::Covariant => "+",
        Variance::Contravariant => "-",
        Variance::Invariant => "",
    }
}

/// Where a type stands, from the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Anywhere,
    InUnion,
    InIntersection,
    Operand,
}

struct Writer<'e, 's, 'a> {
    encoder: &'e Encoder<'s, 'a>,
    /// The variables of the binders that have been opened
    bound: FxHashMap<Var<'a>, (String, Shape<'a>)>,
    /// The names that a further binder must not have
    in_scope: Vec<String>,
    nodes: usize,
    depth: usize,
}

impl<'e, 's, 'a> Writer<'e, 's, 'a> {
    fn new(encoder: &'e Encoder<'s, 'a>) -> Self {
        Self { encoder, bound: FxHashMap::default(), in_scope: Vec::new(), nodes: 0, depth: 0 }
    }

    fn value(&mut self, value: &Value<'a>, place: Place) -> String {
        match value {
            Value::Known { ty, shape: Shape::Operator(layout) } => self.operator(*ty, layout, place),
            Value::Known { ty, shape: Shape::Proper } => self.proper(*ty, place),
            Value::Unknown { gap, .. } if gap.subject.is_empty() => "…".into(),
            Value::Unknown { gap, .. } => super::prose::clipped(&gap.subject),
            Value::Wildcard { lower, upper } => format!("?{}", self.bounds(*lower, *upper)),
        }
    }

    fn proper(&mut self, ty: Ty<'a>, place: Place) -> String {
        self.nodes += 1;
        if self.nodes > MAX_NODES || self.depth >= 3 && ty.size() > HUGE {
            return "…".into();
        }
        self.depth += 1;
        let text = self.form(ty, place);
        self.depth -= 1;
        text
    }

    fn form(&mut self, ty: Ty<'a>, place: Place) -> String {
        match ty.form() {
            TyForm::Top => "Any".into(),
            TyForm::Bottom => "Nothing".into(),
            TyForm::Arrow(domain, codomain) => {
                self.function(&[Value::proper(domain), Value::proper(codomain)], "=>", place)
            }
            TyForm::Forall(..) => self.polymorphic(ty, place),
            TyForm::Lambda(..) => match self.guess_shape(self.encoder.store.singleton(ty)) {
                Shape::Operator(layout) => self.operator(ty, &layout, place),
                Shape::Proper => "…".into(),
            },
            TyForm::Neutral(..) => {
                ty.as_neutral().map_or("…".into(), |(head, spine)| self.neutral(ty, head, spine, place))
            }
        }
    }

    fn neutral(&mut self, ty: Ty<'a>, head: Var<'a>, spine: &[Ty<'a>], place: Place) -> String {
        let (lists, origin) = (self.argument_lists(head, spine), self.encoder.origin(head));
        let args = lists.first().map_or(&[][..], Vec::as_slice);
        let standard = self.encoder.symbol_of(head).and_then(|symbol| symbol.standard_name());
        let is_numbered = |family| standard.and_then(|name| name.strip_prefix(family)?.parse::<u8>().ok()).is_some();
        match (origin, args) {
            (Some(Origin::Named(_) | Origin::Guess(_)), _) => self.proper(self.unnamed(ty), place),
            (Some(Origin::Box(_)), [operator]) => self.value(operator, place),
            (Some(Origin::Match(_)), _) => {
                let scrutinee = self.encoder.as_redex(ty).map(|redex| self.proper(redex.scrutinee, Place::Operand));
                enclosed(format!("{} match {{ … }}", scrutinee.unwrap_or_default()), Place::Anywhere, place)
            }
            (Some(Origin::Class(class)), []) if class.symbol.has_form(ClassForm::Anonymous) => {
                let parents =
                    class.symbol.as_class().into_iter().flat_map(|it| &it.parents).filter(|it| it.is_written());
                let parents: Vec<_> = parents.map(|parent| class.symbol.unit.source.slice(parent.span)).collect();
                format!("{} {{ … }}", parents.join(" & ")).trim_start().into()
            }
            (Some(Origin::Gap(gap)), _) => self.value(&Value::unknown(Rc::clone(gap)), place),
            (Some(Origin::And), [left, Value::Known { ty: right, .. }])
                if matches!(self.encoder.origin_of_head(*right), Some(Origin::Has { .. })) =>
            {
                let (parent, member) = (self.value(left, Place::Operand), self.proper(*right, Place::Operand));
                match parent.strip_suffix(" }") {
                    Some(earlier) => format!("{earlier};{}", member.trim_start_matches('{')),
                    None => format!("{parent} {member}"),
                }
            }
            (Some(Origin::And), [left, right]) => self.infix([left, right], "&", Place::InIntersection, place),
            (Some(Origin::Or), [left, right]) => self.infix([left, right], "|", Place::InUnion, place),
            (Some(Origin::ByName), [result]) => {
                enclosed(format!("=> {}", self.value(result, Place::Anywhere)), Place::Anywhere, place)
            }
            (Some(Origin::Has { name, member, .. }), &[Value::Known { ty, .. }]) => {
                format!("{{ {} }}", self.term_member(name, member, ty))
            }
            (Some(Origin::Has { name, .. }), [Value::Known { ty: lower, shape }, Value::Known { ty: upper, .. }]) => {
                let store = self.encoder.store;
                let kind = store.interval_at(*lower, *upper, store.widest(store.singleton(*upper)));
                format!("{{ type {} }}", self.declaration(name, kind, shape, true))
            }
            (Some(Origin::Wildcard { class, .. }), _) => {
                let args = wildcard_arguments(self.encoder, *class, args);
                format!("{}[{}]", self.name(*class), self.list(&args))
            }
            (_, [_, _, ..]) if is_numbered("Tuple") => format!("({})", self.list(args)),
            (_, [_, ..]) if is_numbered("Function") => self.function(args, "=>", place),
            (_, [_, ..]) if is_numbered("ContextFunction") => self.function(args, "?=>", place),
            (Some(Origin::Class(_) | Origin::Member(_)), [left, right])
                if lists.len() == 1 && !head.name().contains(char::is_alphanumeric) =>
            {
                let [left, right] = [left, right].map(|operand| self.value(operand, Place::Operand));
                enclosed(format!("{left} {} {right}", head.name()), Place::Anywhere, place)
            }
            (Some(Origin::Class(member) | Origin::Member(member)), _)
                if self.encoder.is_projection(head)
                    && matches!(member.prefix.and_then(Ty::as_neutral), Some((_, [_, ..])))
                    && !member.symbol.is_object() =>
            {
                let prefix = member.prefix.map(|prefix| self.proper(prefix, Place::Operand)).unwrap_or_default();
                let name = format!("{prefix}#{}", member.symbol.name());
                lists.iter().fold(name, |text, args| format!("{text}[{}]", self.list(args)))
            }
            _ => lists.iter().fold(self.name(head), |text, args| format!("{text}[{}]", self.list(args))),
        }
    }

    /// A refinement's `val` or `def`. Its parameters have lost their names.
    fn term_member(&mut self, name: &str, member: &MemberShape, mut signature: Ty<'a>) -> String {
        let MemberShape::Def(clauses) = member else {
            return format!("val {name}: {}", self.proper(signature, Place::Anywhere));
        };
        let mut text = format!("def {name}");
        for &ClauseShape { kind, length, is_variadic } in clauses.iter().take_while(|it| it.kind != ClauseKind::Types) {
            let mut params = Vec::new();
            while let (TyForm::Arrow(param, rest), true) = (signature.form(), params.len() < length) {
                params.push(match param.as_neutral() {
                    Some((_, &[element])) if is_variadic && params.len() + 1 == length => {
                        format!("_: {}*", self.proper(element, Place::Operand))
                    }
                    _ => format!("_: {}", self.proper(param, Place::Anywhere)),
                });
                signature = rest;
            }
            text += &format!("({}{})", if kind == ClauseKind::Implicits { "using " } else { "" }, params.join(", "));
        }
        format!("{text}: {}", self.proper(signature, Place::Anywhere))
    }

    fn name(&self, var: Var<'a>) -> String {
        if let Some((name, _)) = self.bound.get(&var) {
            return name.clone();
        }
        match self.encoder.origin(var) {
            Some(Origin::And) => "&".into(),
            Some(Origin::Or) => "|".into(),
            Some(Origin::Moved { symbol, .. }) => symbol.name().into(),
            Some(Origin::This(class)) if class.is_object() => format!("{}.type", class.name()),
            Some(Origin::This(class)) if class.name().is_empty() => "this.type".into(),
            Some(Origin::This(class)) => format!("{}.this.type", class.name()),
            Some(Origin::Class(class)) if (class.symbol.package(), var.name()) == ("java.lang", "Object") => {
                "AnyRef".into()
            }
            Some(Origin::Param { .. }) if var.name().starts_with('*') => "*".into(),
            _ => var.name().into(),
        }
    }

    /// What is behind the variable by which a goal refers to a type, or behind a guess.
    fn unnamed(&self, ty: Ty<'a>) -> Ty<'a> {
        let is_named = matches!(self.encoder.origin_of_head(ty), Some(Origin::Named(_) | Origin::Guess(_)));
        self.encoder.store.bounds(ty).filter(|_| is_named).map_or(ty, |(_, definition)| self.unnamed(definition))
    }

    fn argument_lists(&self, head: Var<'a>, mut spine: &[Ty<'a>]) -> Vec<Vec<Value<'a>>> {
        let known = self.bound.get(&head).map(|(_, shape)| shape.clone()).or_else(|| self.encoder.shape_of(head));
        let (mut shape, mut lists) = (known.unwrap_or_else(|| self.guess_shape(head.kind())), Vec::new());
        while let Some(layout) = shape.layout().filter(|layout| layout.slots.len() <= spine.len()).cloned() {
            lists.push(layout.arguments(spine));
            (shape, spine) = (layout.result.clone(), &spine[layout.slots.len()..]);
        }
        lists
    }

    fn list(&mut self, values: &[Value<'a>]) -> String {
        let mut parts = Vec::new();
        for value in values {
            if self.nodes > MAX_NODES {
                parts.extend((parts.last().is_none_or(|last| last != "…")).then(|| "…".to_owned()));
                break;
            }
            parts.push(self.value(value, Place::Anywhere));
        }
        parts.join(", ")
    }

    fn infix(&mut self, operands: [&Value<'a>; 2], operator: &str, own: Place, place: Place) -> String {
        let [left, right] = operands.map(|operand| self.value(operand, own));
        enclosed(format!("{left} {operator} {right}"), own, place)
    }

    /// The last of `parts` is the result.
    fn function(&mut self, parts: &[Value<'a>], arrow: &str, place: Place) -> String {
        let (result, params) = parts.split_last().expect("a function has a result");
        let params = match params {
            [only] => {
                let (text, head) =
                    (self.value(only, Place::Operand), crate::explain::cause::inquiry::known(only).and_then(Ty::head));
                let class = head.and_then(|head| self.encoder.symbol_of(head)?.standard_name());
                let is_tuple = text.starts_with('(') && class.is_some_and(|name| name.starts_with("Tuple"));
                if is_tuple { format!("({text})") } else { text }
            }
            _ => format!("({})", self.list(params)),
        };
        enclosed(format!("{params} {arrow} {}", self.value(result, Place::Anywhere)), Place::Anywhere, place)
    }

    fn operator(&mut self, ty: Ty<'a>, layout: &Layout<'a>, place: Place) -> String {
        let (store, outer) = (self.encoder.store, self.in_scope.len());
        self.in_scope.extend(ty.free_vars().into_iter().map(|var| var.name().to_owned()));
        let (vars, args, _) = self.open(store.singleton(ty), layout, true);
        let body = self.unnamed(vars.iter().fold(ty, |operator, &var| store.apply(operator, store.expand(var))));
        let text = self.contracted(body, &args).unwrap_or_else(|| {
            let clause = self.clause(&vars, layout, false);
            let body = self.value(&Value::Known { ty: body, shape: layout.result.clone() }, Place::Anywhere);
            enclosed(format!("{clause} =>> {body}"), Place::Anywhere, place)
        });
        self.in_scope.truncate(outer);
        text
    }

    /// The operator that a body only passes the parameters on to.
    fn contracted(&mut self, body: Ty<'a>, params: &[Value<'a>]) -> Option<String> {
        let (mut inner, store) = (body, self.encoder.store);
        while let TyForm::Lambda(hint, domain, _) = inner.form() {
            inner = store.apply(inner, store.expand(store.declare(hint.0, domain, Role::Plain)));
        }
        let (name, args) = match (inner.form(), inner.as_neutral()) {
            (TyForm::Arrow(from, to), _) => ("Function1".into(), vec![Value::proper(from), Value::proper(to)]),
            (_, Some((head, spine))) => match self.encoder.origin(head) {
                Some(Origin::Gap(_)) => return Some(self.proper(inner, Place::Anywhere)),
                Some(Origin::Named(_) | Origin::Wildcard { .. } | Origin::Has { .. } | Origin::ByName) => return None,
                _ => {
                    let lists = self.argument_lists(head, spine);
                    let is_whole = lists.len() == 1 || inner != body;
                    (self.name(head), lists.into_iter().next().filter(|_| is_whole)?)
                }
            },
            _ => return None,
        };
        let is_same = |(arg, param): (&Value<'a>, &Value<'a>)| match (arg, param) {
            (Value::Known { ty: arg, shape }, Value::Known { ty: param, .. }) => {
                arg == param || shape.layout().is_some() && innermost_head(*arg) == innermost_head(*param)
            }
            _ => false,
        };
        (args.len() == params.len() && args.iter().zip(params).all(is_same)).then_some(name)
    }

    /// Opens one parameter list. Where a body follows, each parameter needs a name.
    fn open(
        &mut self,
        kind: Kind<'a>,
        layout: &Layout<'a>,
        has_body: bool,
    ) -> (Vec<Var<'a>>, Vec<Value<'a>>, Kind<'a>) {
        let (vars, args, rest) = self.encoder.open_layout(kind, layout);
        for (&var, &slot) in vars.iter().zip(&layout.slots) {
            let Slot::Param(place) = slot else { continue };
            let (shape, is_taken) =
                (&layout.params[place].shape, |name: &str| self.in_scope.iter().any(|it| it == name));
            let name = match var.name() {
                name if is_name(name) && !is_taken(name) => name.into(),
                "_" if !has_body && layout.params[place].symbol.is_some() => "_".into(),
                _ => fresh_name(shape, is_taken),
            };
            self.in_scope.push(name.clone());
            self.bound.insert(var, (name, shape.clone()));
        }
        (vars, args, rest)
    }

    fn clause(&mut self, vars: &[Var<'a>], layout: &Layout<'a>, has_marks: bool) -> String {
        let (mut params, mut own) = (vec![String::new(); layout.params.len()], vec![None; layout.params.len()]);
        for (&var, &slot) in vars.iter().zip(&layout.slots).filter(|(_, slot)| slot.param() < MAX_NODES) {
            let (place, param) = (slot.param(), &layout.params[slot.param()]);
            params[place] += &match (slot, own[place]) {
                (Slot::Param(_), _) => {
                    own[place] = Some(var);
                    let name = format!("{}{}", if has_marks { mark(param.variance) } else { "" }, self.name(var));
                    self.declaration(&name, var.kind(), &param.shape, false)
                }
                (Slot::Lower(_) | Slot::Upper(_), Some(of)) => self.stated_bound(of, var.kind()),
                _ => String::new(),
            };
        }
        if params.len() > MAX_NODES {
            params.splice(MAX_NODES.., ["…".to_owned()]);
        }
        format!("[{}]", params.join(", "))
    }

    /// ` <: U` or ` >: L`, from the evidence for a recursive bound of a proper type.
    fn stated_bound(&mut self, of: Var<'a>, evidence: Kind<'a>) -> String {
        match evidence.as_interval() {
            Some((lower, upper)) if lower.head() == Some(of) => format!(" <: {}", self.proper(upper, Place::Anywhere)),
            Some((lower, _)) => format!(" >: {}", self.proper(lower, Place::Anywhere)),
            None => String::new(),
        }
    }

    fn declaration(&mut self, name: &str, mut kind: Kind<'a>, shape: &Shape<'a>, may_define: bool) -> String {
        let (mut text, mut shape, outer) = (name.to_owned(), shape.clone(), self.in_scope.len());
        self.nodes += 1;
        while let Some(layout) = shape.layout().filter(|_| self.nodes <= MAX_NODES).cloned() {
            let (lower, upper) = kind.result();
            let is_used = [lower, upper].iter().any(|bound| !bound.is_locally_closed());
            let (vars, _, rest) = self.open(kind, &layout, is_used);
            text += &self.clause(&vars, &layout, true);
            (kind, shape) = (rest, layout.result.clone());
        }
        text += &match kind.as_interval() {
            Some((lower, upper)) if lower == upper && may_define => {
                format!(" = {}", self.proper(upper, Place::Anywhere))
            }
            Some((lower, upper)) => self.bounds(lower, upper),
            None => String::new(),
        };
        self.in_scope.truncate(outer);
        text
    }

    fn bounds(&mut self, lower: Ty<'a>, upper: Ty<'a>) -> String {
        let sides = [(" >: ", lower, lower.is_bottom()), (" <: ", upper, upper.is_top())];
        let written = sides.into_iter().filter(|&(.., is_trivial)| !is_trivial);
        written.map(|(sign, bound, _)| format!("{sign}{}", self.proper(bound, Place::Anywhere))).collect()
    }

    fn polymorphic(&mut self, ty: Ty<'a>, place: Place) -> String {
        let (store, outer) = (self.encoder.store, self.in_scope.len());
        let (mut binders, mut body) = (Vec::new(), ty);
        while let TyForm::Forall(hint, domain, inner) = body.form() {
            binders.push(store.declare(hint.0, domain, Role::Plain));
            body = store.open(inner, binders[binders.len() - 1]);
        }
        let operator = store.lambda_over(&binders, body);
        let kind = store.singleton(operator);
        let Shape::Operator(layout) = self.guess_shape(kind) else { return "…".into() };
        self.in_scope.extend(ty.free_vars().into_iter().map(|var| var.name().to_owned()));
        let (vars, _, rest) = self.open(kind, &layout, true);
        let text =
            format!("{} => {}", self.clause(&vars, &layout, false), self.proper(rest.result().1, Place::Anywhere));
        self.in_scope.truncate(outer);
        enclosed(text, Place::Anywhere, place)
    }

    /// The shape of a kind that has lost its own, as the binders of `∀` have. Evidence is a parameter
    /// that nothing mentions, and that states an inequation about an earlier one.
    fn guess_shape(&self, kind: Kind<'a>) -> Shape<'a> {
        let (store, mut rest, mut vars, mut layout) = (self.encoder.store, kind, Vec::new(), Layout::default());
        while let KindForm::Arrow(hint, domain, codomain) = rest.form() {
            let (var, (lower, upper)) = (store.declare(hint.0, domain, Role::Plain), domain.result());
            rest = store.open_kind(codomain, var);
            let about = |side: Ty<'a>| vars.iter().position(|&earlier| side.head() == Some(earlier));
            let is_evidence = domain.states_inequation() && !rest.free_vars().contains(&var);
            layout.slots.push(match about(lower).map(Slot::Upper).or(about(upper).map(Slot::Lower)) {
                Some(slot) if is_evidence => slot,
                _ => {
                    vars.push(var);
                    layout.params.push(Param::anonymous(Variance::Invariant, self.guess_shape(domain)));
                    Slot::Param(vars.len() - 1)
                }
            });
        }
        if vars.is_empty() { Shape::Proper } else { Shape::Operator(Rc::new(layout)) }
    }
}

/// The arguments of a class as they are written, from those of its wildcard form, which has two bounds
/// for each invariant proper parameter.
pub fn wildcard_arguments<'a>(encoder: &Encoder<'_, 'a>, class: Var<'a>, args: &[Value<'a>]) -> Vec<Value<'a>> {
    let (shape, mut args) = (encoder.shape_of(class).unwrap_or_default(), args.iter());
    let argument = |param: &Param<'a>| match args.next()? {
        &Value::Known { ty: lower, shape: Shape::Proper } if param.variance == Variance::Invariant => {
            match args.next()? {
                &Value::Known { ty: upper, .. } if upper != lower => Some(Value::Wildcard { lower, upper }),
                exact => Some(exact.clone()),
            }
        }
        other => Some(other.clone()),
    };
    shape.layout().iter().flat_map(|layout| &layout.params).filter_map(argument).collect()
}

fn innermost_head(mut ty: Ty<'_>) -> Option<Var<'_>> {
    while let TyForm::Lambda(_, _, body) = ty.form() {
        ty = body;
    }
    ty.head()
}

fn enclosed(text: String, own: Place, place: Place) -> String {
    if own < place { format!("({text})") } else { text }
}
