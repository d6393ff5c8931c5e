//! Whether an implicit conversion might mend an expression. Nothing is searched for: it goes by classes alone.

use std::rc::Rc;

use super::Judge;
use crate::calculus::Ty;
use crate::encode::{Env, Gap, MemberShape, Origin, Reason};
use crate::infer::NUMBERS;
use crate::symbols::{Flags, Namespace, ScopeId, Symbol};

/// Bounds may lead to ever new types.
const MAX_ERASED: usize = 100;

/// What a type erases to, or any alternative of it does.
struct Erasure<'a> {
    classes: Vec<Symbol<'a>>,
    /// Those of the classes too
    ancestors: Vec<Symbol<'a>>,
    is_unknown: bool,
    is_abstract: bool,
}

impl<'a> Judge<'_, 'a> {
    /// Why the compiler might turn a `found` into a `required`, though it is not one.
    pub(super) fn conversion_between(&mut self, scope: ScopeId, found: Ty<'a>, required: Ty<'a>) -> Option<Rc<Gap>> {
        let [mut source, target] = [self.erasure(found, false), self.erasure(required, true)];
        // A constant is narrowed. A number is widened before it is converted, and where a union or a bound has a wider one.
        let rank = |erasure: &Erasure<'a>| {
            erasure
                .classes
                .iter()
                .filter_map(|class| NUMBERS.iter().position(|&it| class.standard_name() == Some(it)))
                .max()
        };
        let is_widened = rank(&source).zip(rank(&target)).is_some_and(|(from, to)| {
            from < to || from != to && NUMBERS[from..].contains(&"Int") || NUMBERS[to..=from] == ["Float", "Double"]
        });
        let wider = rank(&source).map_or(&[][..], |from| &NUMBERS[from..]);
        source
            .ancestors
            .extend(wider.iter().filter_map(|name| self.encoder.resolver.standard("scala", name, Namespace::Types)));
        if source.is_unknown
            || is_widened
            || has_unwritten_parent(&source, &target)
            || self.has_conversion_as_bound(scope)
        {
            return Some(Gap::of(Reason::Conversion, ""));
        }
        let mut sets = self.encoder.resolver.implicits_around(self.unit, scope);
        for part in self.encoder.mentioned_definitions(&[found, required]) {
            sets.push(self.encoder.resolver.implicits_of(part));
        }
        let mut implicits = sets.iter().flat_map(|set| &set.symbols);
        let converter = implicits.find(|&&implicit| self.may_convert(implicit, &source, &target)).map(|it| it.name());
        converter.or(sets.iter().any(|set| set.open).then_some("")).map(|name| Gap::of(Reason::Conversion, name))
    }

    /// A target is reached through its lower bounds too.
    fn erasure(&mut self, ty: Ty<'a>, is_target: bool) -> Erasure<'a> {
        let (mut classes, mut is_unknown) = (Vec::new(), false);
        let (mut pending, mut seen) = (vec![ty], Vec::new());
        while let Some(ty) = pending.pop() {
            if seen.contains(&ty) || seen.len() == MAX_ERASED {
                continue;
            }
            seen.push(ty);
            let bases = self.encoder.bases(ty);
            classes.extend(self.encoder.classes(&bases).known);
            is_unknown |= bases.gap.is_some_and(|gap| gap.subject != "|");
            // A conversion to any class may bring the members that a refinement asks for.
            let is_a_term = |&it: &Ty<'a>| matches!(self.encoder.origin_of_head(it), Some(Origin::Has { member, .. }) if *member != MemberShape::Type);
            is_unknown |= is_target && bases.refinements.iter().any(is_a_term);
            for &other in bases.others.iter().filter(|_| is_target) {
                pending.extend(self.encoder.lower_bounds(other).into_iter().filter(|it| !it.is_bottom()));
            }
            for other in bases.others {
                match (self.encoder.origin_of_head(other), other.as_neutral()) {
                    (Some(Origin::Or), Some((_, alternatives))) => pending.extend(alternatives),
                    (Some(Origin::Member(member)), _) if member.symbol.is(Flags::OPAQUE) => {
                        let symbol = member.symbol;
                        let hidden = symbol.as_type().and_then(|def| def.alias.as_ref());
                        classes.extend(
                            hidden.into_iter().flat_map(|it| self.encoder.resolver.classes(symbol.unit, it).known),
                        );
                    }
                    _ => {}
                }
            }
        }
        let ancestors = self.with_ancestors(&classes);
        let is_abstract = seen.len() == 1
            && matches!(self.encoder.origin_of_head(self.encoder.dealias(ty)), Some(Origin::Param { .. }));
        Erasure { classes, ancestors, is_unknown, is_abstract }
    }

    fn with_ancestors(&mut self, classes: &[Symbol<'a>]) -> Vec<Symbol<'a>> {
        let all = classes.iter().map(|&class| self.encoder.resolver.linearization(class));
        all.flat_map(|linearization| linearization.classes().collect::<Vec<_>>()).collect()
    }

    /// `[A: Into]` brings a conversion if `Into[A]` is one.
    fn has_conversion_as_bound(&mut self, scope: ScopeId) -> bool {
        let (unit, resolver) = (self.unit, &mut self.encoder.resolver);
        let declared: Vec<_> = unit.table.enclosing(scope).map(|scope| resolver.contextual(unit, scope)).collect();
        let params = declared.iter().flat_map(|symbols| symbols.iter()).filter_map(|symbol| symbol.as_type());
        params.flat_map(|param| &param.context_bounds).any(|bound| {
            let classes = resolver.classes(unit, bound);
            resolver.may_be_a_function(&classes)
        })
    }

    /// Whether an implicit is a conversion from an ancestor of the one to a subclass of the other.
    fn may_convert(&mut self, implicit: Symbol<'a>, source: &Erasure<'a>, target: &Erasure<'a>) -> bool {
        let resolver = &mut self.encoder.resolver;
        let to = if implicit.converts() {
            if !takes(&resolver.classes_of_source(implicit), source, target) {
                return false;
            }
            resolver.classes_of_result(implicit)
        } else {
            // An implicit function converts. The standard library's are all the identity.
            let classes = resolver.classes_of_result(implicit);
            if implicit.package() == "scala" || !resolver.may_be_a_function(&classes) {
                return false;
            }
            let env = Env::of(implicit.unit);
            let ty = match implicit.as_class() {
                Some(_) => self.encoder.own_type(&env, implicit),
                None => self.encoder.written_type(&env, implicit),
            };
            let Some((domain, codomain)) = self.encoder.as_conversion(ty) else {
                return self.erasure(ty, false).is_unknown;
            };
            let [from, to] = [domain, codomain].map(|ty| {
                let bases = self.encoder.bases(ty);
                self.encoder.classes(&bases)
            });
            if !takes(&self.encoder.resolver.listed_classes(&from), source, target) {
                return false;
            }
            Rc::new(to)
        };
        let ancestors = self.with_ancestors(&to.known);
        // Boxing makes an `AnyRef`, but no abstract type that is bounded by one.
        let gives = |class| ancestors.contains(class) || is_root(class) && !target.is_abstract;
        to.open || to.known.is_empty() || target.is_unknown || target.classes.iter().any(gives)
    }
}

/// A conversion that takes any value is not tried for a type that is yet to be inferred.
fn takes<'a>(from: &[Symbol<'a>], source: &Erasure<'a>, target: &Erasure<'a>) -> bool {
    !(from.is_empty() && target.is_unknown) && from.iter().all(|class| source.ancestors.contains(class))
}

/// No linearization lists these.
fn is_root(class: &Symbol<'_>) -> bool {
    class.is_named("java.lang", "Object") || matches!(class.standard_name(), Some("Any" | "AnyRef" | "Matchable"))
}

/// The compiler makes a companion or a case object a function, a mirror or serializable, as it sees fit.
fn has_unwritten_parent(source: &Erasure<'_>, target: &Erasure<'_>) -> bool {
    let is_sugared =
        |it: &Symbol<'_>| it.is_object() && (it.companion().is_some() || it.is(Flags::CASE) || it.is(Flags::ENUM));
    let is_added = |class: &Symbol<'_>| {
        class.standard_name().is_some_and(|name| name.starts_with("Function"))
            || matches!(class.package(), "scala.deriving" | "scala.runtime")
            || class.name() == "Serializable"
    };
    source.classes.iter().any(is_sugared) && target.classes.iter().any(is_added)
}
