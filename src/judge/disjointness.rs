//! Provable disjointness, `S ⋔ T`, as Scala's specification defines it. It is trusted: a case that it passes over
//! is passed over with no derivation.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::Judge;
use super::reduction::{Answer, Unsure};
use crate::calculus::{Ty, TyForm};
use crate::encode::{Env, Origin, Value};
use crate::source;
use crate::symbols::{ClassForm, Flags, Namespace, ScopeKind, Symbol, TypeKind, Variance};

/// How many pairs of types one question may compare.
const FUEL: u32 = 2000;

/// The pairs that are being compared. A derivation is finite, so none of them is its own premise.
struct Trail<'a> {
    pending: Vec<(Ty<'a>, Ty<'a>)>,
    fuel: u32,
}

impl<'a> Judge<'_, 'a> {
    pub(super) fn are_disjoint(&mut self, left: Ty<'a>, right: Ty<'a>) -> Answer<bool> {
        self.disjoint(&mut Trail { pending: Vec::new(), fuel: FUEL }, left, right)
    }

    /// `⌈T⌉`, as the operands of an intersection: classes, literals, unions and `Nothing`. `Any` has none.
    pub(super) fn boundary(&mut self, ty: Ty<'a>) -> Answer<Vec<Ty<'a>>> {
        let (mut parts, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![ty]);
        while let Some(ty) = pending.pop() {
            let ty = self.head_form(ty)?;
            if seen.len() > FUEL as usize {
                return Err(Unsure::Endless);
            }
            if ty.is_top() || !seen.insert(ty) {
                continue;
            }
            match (ty.form(), self.encoder.origin_of_head(ty)) {
                (TyForm::Forall(..) | TyForm::Lambda(..), _) | (_, Some(Origin::ByName | Origin::Box(_))) => {
                    return Err(Unsure::Unsupported);
                }
                (_, Some(Origin::Singleton { symbol, .. })) if symbol.is(Flags::ENUM) => {
                    return Err(Unsure::Unsupported);
                }
                (_, Some(Origin::Class(class))) => match class.symbol.standard_name() {
                    Some("Null") => return Err(Unsure::Unsupported),
                    Some("Singleton") => {}
                    _ => parts.push(ty),
                },
                (TyForm::Bottom | TyForm::Arrow(..), _)
                | (_, Some(Origin::Wildcard { .. } | Origin::Literal | Origin::Or)) => parts.push(ty),
                (TyForm::Neutral(_, operands), Some(Origin::And)) => pending.extend(operands),
                (_, Some(Origin::Has { .. })) => {}
                (TyForm::Neutral(_, [.., bound]), Some(Origin::Match(_))) if bound.is_top() => {
                    pending.push(self.encoder.inferred_bound(ty));
                }
                _ => pending.extend(self.encoder.upper_bounds(ty)),
            }
        }
        Ok(parts)
    }

    fn disjoint(&mut self, trail: &mut Trail<'a>, left: Ty<'a>, right: Ty<'a>) -> Answer<bool> {
        trail.fuel = trail.fuel.checked_sub(1).ok_or(Unsure::Endless)?;
        if trail.pending.contains(&(left, right)) {
            return Ok(false);
        }
        let (lefts, rights) = (self.boundary(left)?, self.boundary(right)?);
        if lefts.iter().chain(&rights).any(|part| part.is_bottom()) {
            return Ok(true);
        }
        trail.pending.push((left, right));
        let pairs = lefts.iter().flat_map(|&left| rights.iter().map(move |&right| (left, right)));
        let answer = any(pairs, |(left, right)| self.disjoint_parts(trail, left, right));
        trail.pending.pop();
        answer
    }

    fn disjoint_parts(&mut self, trail: &mut Trail<'a>, left: Ty<'a>, right: Ty<'a>) -> Answer<bool> {
        for (union, other) in [(right, left), (left, right)] {
            if let (Some(Origin::Or), Some((_, operands))) = (self.encoder.origin_of_head(union), union.as_neutral()) {
                return all(operands, |&operand| self.disjoint(trail, operand, other));
            }
        }
        let constants = [left, right].map(|ty| self.encoder.constant(ty).cloned());
        if let [Some(left), Some(right)] = &constants {
            return Ok(left != right);
        }
        let [Some(first), Some(second)] = [(left, &constants[0]), (right, &constants[1])].map(|it| match it {
            (_, Some(constant)) => {
                self.encoder.resolver.standard(constant.class().0, constant.class().1, Namespace::Types)
            }
            (ty, None) => self.encoder.class_of(ty),
        }) else {
            return Err(Unsure::Unsupported);
        };
        let by_classes = self.disjoint_classes(trail, first, second);
        let is_value = |class: Symbol<'a>| class.is_object() && class.is(Flags::ENUM);
        if matches!(by_classes, Ok(true))
            || constants.iter().any(Option::is_some)
            || is_value(first)
            || is_value(second)
        {
            return by_classes;
        }
        Ok(self.disjoint_instances(trail, [left, right], [first, second])? || by_classes?)
    }

    fn disjoint_classes(&mut self, trail: &mut Trail<'a>, left: Symbol<'a>, right: Symbol<'a>) -> Answer<bool> {
        trail.fuel = trail.fuel.checked_sub(1).ok_or(Unsure::Endless)?;
        let (lefts, rights) = (self.ancestors(left)?, self.ancestors(right)?);
        if lefts.contains(&right) || rights.contains(&left) {
            return Ok(false);
        }
        // The superclasses of a class form a chain.
        let has_own_superclass = |own: &[Symbol<'a>], other: &[Symbol<'a>]| {
            own.iter().any(|class| !class.has_form(ClassForm::Trait) && !other.contains(class))
        };
        if is_final(&lefts)
            || is_final(&rights)
            || has_own_superclass(&lefts, &rights) && has_own_superclass(&rights, &lefts)
        {
            return Ok(true);
        }
        any([(left, right), (right, left)], |(sealed, other)| match self.children(sealed)? {
            Some(children) => all(children, |child| self.disjoint_classes(trail, child, other)),
            None => Ok(false),
        })
    }

    /// Whether two types are instances of a nearest common ancestor with arguments that no value can have both of.
    fn disjoint_instances(
        &mut self,
        trail: &mut Trail<'a>,
        types: [Ty<'a>; 2],
        classes: [Symbol<'a>; 2],
    ) -> Answer<bool> {
        let (mut common, others) = (self.ancestors(classes[0])?.to_vec(), self.ancestors(classes[1])?);
        common.retain(|class| others.contains(class));
        let mut nearest = common.clone();
        for &class in &common {
            let above = self.ancestors(class)?;
            nearest.retain(|it| it.clause().is_some() && !above[1..].contains(it));
        }
        any(nearest, |class| {
            let [Some(left), Some(right)] = [self.base_type(types[0], class)?, self.base_type(types[1], class)?] else {
                return Err(Unsure::Unsupported);
            };
            let envs = [left, right].map(|instance| self.encoder.instance_env(instance, class));
            any(class.type_params(), |param| match envs.each_ref().map(|env| env.get(param)) {
                [Some(&Value::Known { ty: left, .. }), Some(&Value::Known { ty: right, .. })] => {
                    self.disjoint_arguments(trail, (class, param), left, right)
                }
                _ => Err(Unsure::Unsupported),
            })
        })
    }

    fn disjoint_arguments(
        &mut self,
        trail: &mut Trail<'a>,
        (class, param): (Symbol<'a>, Symbol<'a>),
        left: Ty<'a>,
        right: Ty<'a>,
    ) -> Answer<bool> {
        let is_inhabited = match param.variance() {
            Variance::Contravariant => Ok(false),
            Variance::Invariant if param.clause().is_some() && left == right => Ok(false),
            Variance::Invariant if self.excludes_nothing(left)? || self.excludes_nothing(right)? => Ok(true),
            Variance::Invariant | Variance::Covariant => self.has_field(class, param),
        };
        Ok(!matches!(is_inhabited, Ok(false)) && self.disjoint(trail, left, right)? && is_inhabited?)
    }

    /// Whether no instantiation of a type is `Nothing`.
    fn excludes_nothing(&mut self, ty: Ty<'a>) -> Answer<bool> {
        let ty = self.head_form(ty)?;
        match (self.encoder.origin_of_head(ty), self.encoder.store.bounds(ty)) {
            (Some(Origin::Param { .. }) | None, Some((lower, _))) => Ok(!self.encoder.is_nothing(lower)),
            _ => Ok(!ty.is_bottom()),
        }
    }

    /// Whether a parameter is the type of one of the selectors `_1`, `_2`, … of its class.
    fn has_field(&mut self, class: Symbol<'a>, param: Symbol<'a>) -> Answer<bool> {
        let ancestors = self.ancestors(class)?;
        if ancestors.iter().any(|it| it.standard_name() == Some("*:")) {
            return Ok(true);
        }
        // Scala 2 gives a case class no selectors.
        if class.is(Flags::CASE) && !is_from_source(class) {
            return Err(Unsure::Unsupported);
        }
        if !class.is(Flags::CASE) {
            let mut members = ancestors.iter().copied().flat_map(Symbol::declarations);
            return if members.any(|it| it.name() == "_1") { Err(Unsure::Unsupported) } else { Ok(false) };
        }
        let fields = class.clauses().take(1).flat_map(|(_, clause)| &clause.params);
        let mut types = fields.filter_map(|&field| class.sibling(field).as_term()?.result.as_ref());
        Ok(types.any(
            |ty| matches!(&ty.kind, TypeKind::Name(path) if self.encoder.as_parameter(class.unit, path) == Some(param)),
        ))
    }

    /// A class, and then all that it derives from but `Any`.
    pub(super) fn ancestors(&mut self, class: Symbol<'a>) -> Answer<Rc<[Symbol<'a>]>> {
        if let Some(known) = self.ancestries.get(&class) {
            return Ok(Rc::clone(known));
        }
        let (mut found, mut next) = (vec![class], 0);
        while let Some(&class) = found.get(next) {
            next += 1;
            let own = self.encoder.own_type(&Env::of(class.unit), class);
            for parent in self.encoder.all_parents(own, class) {
                let parent = self.head_form(parent.ty)?;
                if !parent.is_top() {
                    let parent = self.encoder.class_of(parent).filter(|it| it.as_class().is_some());
                    let parent = parent.ok_or(Unsure::Unsupported)?;
                    found.extend((!found.contains(&parent)).then_some(parent));
                }
            }
        }
        Ok(Rc::clone(self.ancestries.entry(class).or_insert(found.into())))
    }

    /// The direct children of a sealed class that has no anonymous one. They are in its source file, but a compiled
    /// file has only an enum's.
    fn children(&mut self, class: Symbol<'a>) -> Answer<Option<Vec<Symbol<'a>>>> {
        let (unit, is_enum) = (class.unit, class.is(Flags::ENUM) && !class.is_java());
        if !class.is(Flags::SEALED) && !is_enum {
            return Ok(None);
        }
        // Only a class that cannot be instantiated is the union of its children.
        let is_abstract = is_enum || class.is(Flags::ABSTRACT) || class.has_form(ClassForm::Trait);
        let is_whole = is_enum || is_from_source(class);
        if !is_abstract || !is_whole || unit.table.scopes.iter().any(|scope| scope.damaged) {
            return Err(Unsure::Unsupported);
        }
        let mut children = Vec::new();
        for child in unit.symbols().filter(|it| it.as_class().is_some() && !it.has_form(ClassForm::Refinement)) {
            if self.encoder.resolver.parents(child).known.contains(&class) {
                let mut scopes = unit.table.enclosing(child.def().owner).map(|scope| &unit.table[scope].kind);
                if child.has_form(ClassForm::Anonymous) || scopes.any(|kind| *kind == ScopeKind::Block) {
                    return Err(Unsure::Unsupported);
                }
                children.push(child);
            }
        }
        Ok(Some(children))
    }
}

fn is_from_source(class: Symbol<'_>) -> bool {
    !class.is_java() && !matches!(class.unit.source.origin, source::Origin::Compiled | source::Origin::Prelude)
}

/// Of the first of some [ancestors](Judge::ancestors).
fn is_final(ancestors: &[Symbol<'_>]) -> bool {
    let is_value_class = ancestors[1..].iter().any(|it| it.standard_name() == Some("AnyVal"));
    let class = ancestors[0];
    class.is(Flags::FINAL) || class.is_object() || class.is(Flags::ENUM) && class.is(Flags::CASE) || is_value_class
}

/// Kleene's disjunction: one that is true outweighs those that are in doubt.
fn any<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Answer<bool>) -> Answer<bool> {
    let mut answer = Ok(false);
    for item in items {
        match test(item) {
            Ok(true) => return Ok(true),
            other => answer = answer.and(other),
        }
    }
    answer
}

fn all<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Answer<bool>) -> Answer<bool> {
    any(items, |item| test(item).map(|holds| !holds)).map(|fails| !fails)
}
