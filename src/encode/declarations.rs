//! Classes and type members, as variables: one for each prefix from which they are seen.
//!
//! Contexts are ordered and Scala's scopes are not. Declaring on demand finds an order wherever there
//! is one. A class or abstract type that is wanted by its own bounds gets an *outline* for its kind,
//! and its bounds are stated or asked afterwards. A cycle of aliases alone is an error.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::named_tuples::is_of_named_tuples;
use super::origin::Declaration;
use super::{Bounds, Denotation, Detail, Encoder, Env, Gap, Origin, Reason, Shape, Value};
use crate::calculus::{Role, Ty, Var};
use crate::symbols::{Flags, Namespace, Symbol, TypeForm};

/// How many declarations may wait for each other.
const MAX_UNDERWAY: usize = 3000;

/// How often one goal's projections may re-enter a declaration with a new prefix, which need never end.
const MAX_REENTRIES: u32 = 500;

#[derive(Default)]
pub(super) struct Memo<'a> {
    done: FxHashMap<Key<'a>, Value<'a>>,
    underway: Vec<(Key<'a>, Stage)>,
    reentries: u32,
    /// The cycles of aliases that have been met
    cycles: Vec<Vec<Symbol<'a>>>,
    /// The declarations that were given up, since too many waited for each other
    abandoned: Vec<Rc<Gap>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key<'a> {
    prefix: Option<Ty<'a>>,
    symbol: Option<Symbol<'a>>,
    name: &'a str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    /// A class or abstract type, which can make do with an outline
    Bounded,
    Outline,
    Alias,
    /// A value, or a class's parents
    Other,
}

impl<'a> Encoder<'_, 'a> {
    /// A class, a type member, a local type or a type parameter, as its own scope sees it.
    pub fn declared(&mut self, symbol: Symbol<'a>) -> Value<'a> {
        let env = Env::of(symbol.unit);
        if let Some(TypeForm::Param { clause, .. }) = symbol.as_type().map(|def| def.form) {
            return self.parameter(&env, symbol, clause);
        }
        if symbol.is_in_refinement() {
            return if symbol.is_alias() { self.inlined(&env, symbol) } else { Value::erroneous() };
        }
        let prefix = symbol.owner().map(|owner| self.this(&env, owner));
        if symbol.as_class().is_some() {
            return self.class(prefix, symbol);
        }
        // A self type may have more to say of an abstract type.
        let has_self_type = symbol.owner().and_then(Symbol::as_class).is_some_and(|owner| owner.self_type.is_some());
        let this = prefix.filter(|_| has_self_type && symbol.as_type().is_some_and(|def| def.alias.is_none()));
        match this.map(|this| self.select(this, symbol.name(), Namespace::Types)) {
            Some(Denotation::Members(found)) if found.symbols.first() == Some(&symbol) => {
                self.member(prefix, symbol.name(), &found.symbols)
            }
            _ => self.member(prefix, symbol.name(), &[symbol]),
        }
    }

    /// The cycles of aliases that have been met so far, each alias before the one that it refers to.
    pub fn alias_cycles(&self) -> &[Vec<Symbol<'a>>] {
        &self.declarations.cycles
    }

    /// The gaps that stand for the declarations that have been given up so far.
    pub fn abandoned(&self) -> &[Rc<Gap>] {
        &self.declarations.abandoned
    }

    /// A class, or the type of an object.
    pub fn class(&mut self, prefix: Option<Ty<'a>>, symbol: Symbol<'a>) -> Value<'a> {
        let key = Key { prefix, symbol: Some(symbol), name: "" };
        self.once(key, Stage::Bounded, &|this, is_outline| {
            if let Some(primitive) = this.primitive(symbol) {
                return primitive;
            }
            if prefix.is_some_and(|prefix| this.is_transient(&prefix.free_vars())) {
                return this.projection_gap(prefix, symbol.name());
            }
            let (env, star) = (this.seen_from(prefix, symbol), this.store.star());
            let is_outline = is_outline || this.is_bounded_by_ancestor(symbol);
            let (kind, shape) = symbol.clause().map_or((star, Shape::Proper), |clause| {
                let telescope = this.open_clause(&env, clause, if is_outline { Detail::Shape } else { Detail::FULL });
                (this.store.kind_over(&telescope.vars, star), Shape::Operator(Rc::new(telescope.layout)))
            });
            let name = this.name_from(prefix, symbol.name(), symbol.is_object());
            let var = this.declare(
                name,
                kind,
                Role::Plain,
                Origin::Class(Declaration { symbol, prefix, shape, env, is_outline }),
            );
            this.value_of(var)
        })
    }

    /// The types that the calculus has already.
    fn primitive(&mut self, class: Symbol<'a>) -> Option<Value<'a>> {
        Some(match class.standard_name().filter(|_| !class.is_object())? {
            "Any" => Value::proper(self.store.top()),
            "Nothing" => Value::proper(self.store.bottom()),
            "AnyRef" => self.standard_type("java.lang", "Object"),
            "AnyKind" => self.any_kind(),
            name @ ("&" | "|") => {
                let operator = self.lattice_operator(name == "&");
                self.value_of(operator)
            }
            "Function1" => {
                let telescope = self.open_clause(&Env::of(class.unit), class.clause()?, Detail::Shape);
                let [domain, codomain] = telescope.vars[..] else { return None };
                let arrow = self.store.arrow(self.store.expand(domain), self.store.expand(codomain));
                self.abstracted(&telescope.vars, &telescope.layout, &Value::proper(arrow))
            }
            _ => return None,
        })
    }

    /// With `Node[N <: Table] extends Table` and `Leaf extends Node[Leaf]`, that `Node[Leaf]` is
    /// well-kinded would be a premise of its own proof, if the bound were in the kind.
    fn is_bounded_by_ancestor(&mut self, class: Symbol<'a>) -> bool {
        class.type_params().filter_map(|param| param.as_type()?.upper.as_ref()).any(|bound| {
            let bounds = self.resolver.classes(class.unit, bound).known;
            bounds
                .into_iter()
                .any(|bound| self.resolver.derives_from(class, bound) || self.is_implied_parent(class, bound))
        })
    }

    /// An operator with the bounds that it is declared with, even where its kind is an outline.
    pub fn with_declared_bounds(&mut self, value: &Value<'a>) -> Value<'a> {
        let origin = value.as_operator().and_then(|(ty, _)| self.origin(self.as_variable(ty)?));
        let Some(Origin::Class(Declaration { symbol, env, is_outline: true, .. })) = origin.cloned() else {
            return value.clone();
        };
        let Some(clause) = symbol.clause() else { return value.clone() };
        let key = Key { prefix: value.as_operator().map(|(ty, _)| ty), symbol: None, name: "" };
        self.once(key, Stage::Other, &|this, _| {
            let telescope = this.open_clause(&env, clause, Detail::FULL);
            let body = this.apply(value, &telescope.values);
            this.abstracted(&telescope.vars, &telescope.layout, &body)
        })
    }

    /// A type member with these declarations, the most derived first.
    pub fn member(&mut self, prefix: Option<Ty<'a>>, name: &'a str, symbols: &[Symbol<'a>]) -> Value<'a> {
        let key = Key { prefix, symbol: symbols.first().copied(), name };
        if let Some(known) = self.declarations.done.get(&key) {
            return known.clone();
        }
        let decisive = self.resolver.decisive(symbols);
        if let [class] = decisive[..]
            && class.as_class().is_some()
        {
            return self.class(prefix, class);
        }
        let is_alias = decisive.iter().any(|&symbol| symbol.is_alias());
        self.once(key, if is_alias { Stage::Alias } else { Stage::Bounded }, &|this, is_outline| {
            this.declare_member(prefix, name, &decisive, is_outline)
        })
    }

    fn declare_member(
        &mut self,
        prefix: Option<Ty<'a>>,
        name: &'a str,
        symbols: &[Symbol<'a>],
        is_outline: bool,
    ) -> Value<'a> {
        let detail = if is_outline { Detail::DOMAINS } else { Detail::FULL };
        let mut all: Vec<_> = symbols.iter().map(|&symbol| self.bounds_from(prefix, symbol, detail)).collect();
        all.extend(prefix.map(|prefix| self.refined_bounds(prefix, name)).unwrap_or_default());
        let Some(Bounds { kind, shape, unknown }) = self.meet_bounds(all) else { return Value::erroneous() };
        if let Some(unknown) = unknown {
            return unknown;
        }
        if prefix.is_some_and(|prefix| self.is_transient(&prefix.free_vars())) {
            let (lower, upper) = kind.result();
            return if lower == upper {
                Value::Known { ty: self.store.least(kind), shape }
            } else {
                self.projection_gap(prefix, name)
            };
        }
        let origin = match (symbols.first(), prefix) {
            (Some(&symbol), _) => Origin::Member(Declaration {
                symbol,
                prefix,
                shape,
                env: self.views(prefix, symbol).swap_remove(0),
                is_outline,
            }),
            (None, prefix) => Origin::Refined { name, prefix: prefix.unwrap_or(self.store.top()), shape },
        };
        // The compiler evaluates these, so more is true of them than their bounds say.
        let role = match symbols.first() {
            Some(symbol) if symbol.package() == "scala.compiletime.ops" && !symbol.is_alias() => Role::Computed,
            Some(&symbol) if is_of_named_tuples(symbol, "From") => Role::Opaque,
            _ => Role::Plain,
        };
        let name = self.name_from(prefix, name, false);
        let var = match prefix.filter(|&prefix| !self.is_singleton(prefix)) {
            Some(_) => self.declare_projection(name, kind, role, origin),
            None => self.declare(name, kind, role, origin),
        };
        if prefix.is_some_and(|prefix| self.has_another_name(prefix)) {
            self.state_doubt_below(var, Reason::Path);
        }
        self.value_of(var)
    }

    /// An alias in a refinement, which is replaced with its right side.
    pub fn inlined(&mut self, env: &Env<'a>, symbol: Symbol<'a>) -> Value<'a> {
        let key = Key { prefix: None, symbol: Some(symbol), name: "" };
        let declare = if env.is_own() { Self::once } else { Self::guarded };
        declare(self, key, Stage::Alias, &|this, _| {
            let Bounds { kind, shape, unknown } = this.bounds(&env.at(symbol), symbol, Detail::FULL);
            unknown.unwrap_or(Value::Known { ty: this.store.least(kind), shape })
        })
    }

    fn projection_gap(&mut self, prefix: Option<Ty<'a>>, name: &str) -> Value<'a> {
        Value::Unknown {
            gap: Gap::of(Reason::Path, &format!("#{name}")),
            parts: prefix.into_iter().collect(),
            is_proper: false,
        }
    }

    /// `T` for a member of `this` or of an object, and otherwise `x.T` or `C#T`.
    pub fn name_from(&self, prefix: Option<Ty<'a>>, name: &'a str, is_value: bool) -> &'a str {
        let suffix = if is_value { ".type" } else { "" };
        let head: Option<Var<'a>> = prefix.and_then(Ty::head);
        let qualifier = match head.map(|head| (head.name(), self.origin(head))) {
            Some((path, Some(Origin::Singleton { .. } | Origin::Skolem))) => {
                path.strip_suffix("type").unwrap_or(path).to_owned()
            }
            Some((class, _)) if !prefix.is_some_and(|prefix| self.is_singleton(prefix)) => format!("{class}#"),
            _ if is_value => String::new(),
            _ => return name,
        };
        self.store.name(&format!("{qualifier}{name}{suffix}"))
    }

    /// Does work that is not part of any alias's expansion, though an alias may have caused it.
    pub fn apart<T>(&mut self, symbol: Symbol<'a>, work: impl FnOnce(&mut Self) -> T) -> T {
        self.declarations.underway.push((Key { prefix: None, symbol: Some(symbol), name: "extends" }, Stage::Other));
        let result = work(self);
        self.declarations.underway.pop();
        result
    }

    /// Declares the variable of a value or of a pattern, the first time that it is wanted.
    pub fn once_for_term(
        &mut self,
        prefix: Option<Ty<'a>>,
        symbol: Symbol<'a>,
        declare: &dyn Fn(&mut Self) -> Value<'a>,
    ) -> Value<'a> {
        self.once(Key { prefix, symbol: Some(symbol), name: "" }, Stage::Other, &|this, _| declare(this))
    }

    /// Declares something the first time that it is wanted. `declare` is told if an outline must do.
    fn once(&mut self, key: Key<'a>, stage: Stage, declare: &dyn Fn(&mut Self, bool) -> Value<'a>) -> Value<'a> {
        if let Some(known) = self.declarations.done.get(&key) {
            return known.clone();
        }
        let declared = self.guarded(key, stage, declare);
        // It may have been declared on the way, to break a cycle.
        self.declarations.done.entry(key).or_insert(declared).clone()
    }

    fn guarded(&mut self, key: Key<'a>, mut stage: Stage, declare: &dyn Fn(&mut Self, bool) -> Value<'a>) -> Value<'a> {
        let Memo { underway, done, reentries, cycles, .. } = &mut self.declarations;
        if underway.is_empty() {
            *reentries = 0;
        }
        if let Some(start) = underway.iter().rposition(|&(other, _)| other == key) {
            let cycle = &underway[start..];
            if cycle[0].1 == Stage::Bounded {
                stage = Stage::Outline;
            // Going round once more reaches that member a second time, and so gives it its outline.
            } else if !cycle[1..].iter().any(|(other, stage)| *stage == Stage::Bounded && !done.contains_key(other)) {
                if !cycle.iter().all(|&(_, stage)| stage == Stage::Alias) {
                    return self.give_up(key);
                }
                cycles.push(cycle.iter().filter_map(|(other, _)| other.symbol).collect());
                return Value::erroneous();
            }
        } else if underway.iter().any(|(other, _)| other.symbol == key.symbol && other.name == key.name) {
            *reentries += 1;
        }
        if underway.len() > MAX_UNDERWAY || *reentries > MAX_REENTRIES {
            return self.give_up(key);
        }
        underway.push((key, stage));
        let value = declare(self, stage == Stage::Outline);
        self.declarations.underway.pop();
        value
    }

    fn give_up(&mut self, key: Key<'a>) -> Value<'a> {
        let gap = Gap::of(Reason::TooDeep, key.symbol.map_or(key.name, Symbol::name));
        self.declarations.abandoned.push(Rc::clone(&gap));
        Value::unknown(gap)
    }

    /// Whether a class has this parent without saying so.
    fn is_implied_parent(&mut self, class: Symbol<'a>, parent: Symbol<'a>) -> bool {
        let is =
            |this: &mut Self, package, name| this.resolver.standard(package, name, Namespace::Types) == Some(parent);
        let is_root = is(self, "java.lang", "Object") || is(self, "scala", "AnyRef") || is(self, "scala", "Matchable");
        let of_cases = [("scala", "Product"), ("scala", "Serializable"), ("java.io", "Serializable")];
        let is_case = class.is(Flags::CASE) && of_cases.into_iter().any(|(package, name)| is(self, package, name));
        is_root || is_case
    }
}
