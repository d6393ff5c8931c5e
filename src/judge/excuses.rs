//! Why a goal that fails in the calculus might still be good Scala. Each excuse names the goals that it could change.

use std::rc::Rc;

use super::Judge;
use super::leeway::{Leeway, is_redesigned};
use crate::calculus::{Context, Goal, Judgment, Role, Ty, TyForm};
use crate::encode::{Entanglement, Gap, Origin, Param, Reason, Shape, Value};
use crate::goals::{Argument, Claim, Exposure, Flaw, Obligation, Purpose, Setting, same_arities};
use crate::solver::{Failure, Verdict};
use crate::symbols::{Access, Flags, Namespace, ScopeId, Symbol, TermForm, Type, TypeForm, TypeKind, Variance};

impl<'a> Judge<'_, 'a> {
    /// The steps are those of the search that failed. There are none if the goal was refuted with no search.
    pub(super) fn excuse(&mut self, obligation: &Obligation<'a>, steps: &[&Failure<'a>]) -> Option<Rc<Gap>> {
        let excuse = obligation.guess.clone().or_else(|| self.by_setting(obligation, steps));
        let excuse = excuse.or_else(|| self.by_steps(obligation, steps));
        let excuse = excuse.or_else(|| self.by_reductions(obligation, steps)).or_else(|| self.by_companions(steps));
        excuse.or_else(|| self.by_claim(obligation, steps)).or_else(|| self.by_aliased_paths(steps))
    }

    /// Scala 2 makes the companion of a serializable class serializable too.
    fn by_companions(&mut self, steps: &[&Failure<'a>]) -> Option<Rc<Gap>> {
        steps.iter().find_map(|step| {
            let Judgment::Subtype(sub, sup) = step.judgment else { return None };
            let wanted = self.encoder.symbol_of(sup.head()?).filter(|it| it.is_named("java.io", "Serializable"))?;
            let class = self.encoder.symbol_of(sub.head()?).filter(|it| it.is_object())?.companion()?;
            let ancestors = self.ancestors(class);
            let may_be_serializable = ancestors.map_or(true, |ancestors| ancestors.contains(&wanted));
            (may_be_serializable && Leeway::of(class.unit).may_be_scala_2).then(scala_2)
        })
    }

    /// If one path has the type of another they are one value, but only that direction is a bound.
    fn by_aliased_paths(&mut self, steps: &[&Failure<'a>]) -> Option<Rc<Gap>> {
        steps.iter().find_map(|step| {
            let Judgment::Subtype(sub, sup) = step.judgment else { return None };
            let is_path = |ty| matches!(self.encoder.origin_of_head(ty), Some(Origin::Singleton { .. }));
            let is_alias =
                is_path(sup) && self.encoder.is_singleton(sub) && self.encoder.bases(sup).others.contains(&sub);
            is_alias.then(|| Gap::of(Reason::Path, sup.head().map_or("", |head| head.name())))
        })
    }

    fn by_setting(&self, Obligation { site, claim, .. }: &Obligation<'a>, steps: &[&Failure<'a>]) -> Option<Rc<Gap>> {
        // To the compiler, `AnyKind` is a bound like any other.
        let is_any_kinded =
            |arg: &Argument<'a>| matches!(arg.value, Value::Known { ty, .. } if self.encoder.is_any_kinded(ty));
        let is_about_bounds = match claim {
            Claim::Fits { args, .. } => !steps.is_empty() || args.iter().any(is_any_kinded),
            claim => matches!(claim, Claim::Legal(Flaw::AnyKinded(_))),
        };
        match site.setting {
            Setting::Plain => None,
            Setting::Pointwise => self.leeway().may_be_older.then(|| Gap::of(Reason::Dialect, "Scala 3.3")),
            Setting::Pattern => is_about_bounds.then(|| Gap::of(Reason::PatternBounds, "")),
            // Scala 2 checks the result type of a macro only where it is expanded.
            Setting::MacroResult => Some(scala_2()),
            // A match tells more about the bounds of the types in its cases, and nothing about their arity.
            Setting::Untranslated(Reason::MatchType | Reason::Existential, _)
                if !is_about_bounds && !matches!(claim, Claim::Untranslated) =>
            {
                None
            }
            Setting::Untranslated(reason, whole) => Some(Gap::at_type(reason, self.unit, whole)),
        }
    }

    fn by_steps(&self, Obligation { site, claim, .. }: &Obligation<'a>, steps: &[&Failure<'a>]) -> Option<Rc<Gap>> {
        if self.confuses_java_object(steps) {
            return Some(Gap::of(Reason::JavaObject, ""));
        }
        // Up to 2.12, `Seq` and `IndexedSeq` need not be immutable.
        let collection = |ty: Ty<'a>| self.encoder.symbol_of(ty.head()?).filter(|&class| is_redesigned(class));
        let wants_a_sequence = |step: &&Failure<'a>| {
            let Judgment::Subtype(sub, sup) = step.judgment else { return false };
            let is_mutable =
                collection(sub).is_some_and(|it| !it.package().ends_with("immutable") && it.name().ends_with("Seq"));
            is_mutable && collection(sup).is_some_and(|it| matches!(it.name(), "Seq" | "IndexedSeq"))
        };
        if self.leeway().may_be_scala_2_12 && steps.iter().any(wants_a_sequence) {
            return Some(Gap::of(Reason::Dialect, "Scala 2.12"));
        }
        let table = &self.unit.table;
        let in_pattern = table.may_be_refined_in(site.scope);
        if in_pattern
            && !matches!(claim, Claim::Variance { .. })
            && steps.iter().any(|step| self.is_refinable(step.judgment))
        {
            return Some(Gap::of(Reason::PatternRefinement, ""));
        }
        // Scala 2 puts the class for `this` in a projection, and so does Scala 3 once it has typed the expressions.
        let is_while_typing =
            matches!(claim, Claim::Summoned { .. } | Claim::Conforms { .. }) && !self.leeway().may_be_scala_2;
        let is_about_a_skolem = |step: &&Failure<'a>| matches!(step.judgment, Judgment::Subtype(_, sup) if sup.head().is_some_and(|head| self.encoder.depends_on_a_skolem(self.encoder.store.expand(head))));
        let mut heads = steps.iter().flat_map(|step| step.judgment.types()).filter_map(Ty::head);
        (!is_while_typing && steps.iter().any(is_about_a_skolem) && heads.any(|head| self.encoder.is_projection(head)))
            .then(|| Gap::of(Reason::Projection, ""))
    }

    fn by_reductions(
        &self,
        Obligation { site, claim, .. }: &Obligation<'a>,
        steps: &[&Failure<'a>],
    ) -> Option<Rc<Gap>> {
        let (encoder, table) = (&self.encoder, &self.unit.table);
        if let Claim::Conforms { required, .. } = *claim
            && !encoder.is_named_tuple(encoder.dealias(required))
            && steps
                .iter()
                .any(|step| matches!(step.judgment, Judgment::Subtype(sub, _) if encoder.is_named_tuple(sub)))
        {
            return Some(Gap::of(Reason::NamedTuple, ""));
        }
        // A pattern may narrow a scrutinee, and compilers before 3.4 reduce by other rules.
        let may_reduce = || self.leeway().may_be_older || table.may_be_refined_in(site.scope);
        // The variance of an applied match type is that of its alias's parameters, which unfolding forgets.
        let is_excused =
            |&ty: &Ty<'a>| matches!(claim, Claim::Variance { .. }) || self.stuck(ty).is_some() && may_reduce();
        self.computed_in(steps).into_iter().find(is_excused).map(|ty| self.gap_of_computed(ty))
    }

    fn by_claim(
        &mut self,
        Obligation { span, site, claim, .. }: &Obligation<'a>,
        steps: &[&Failure<'a>],
    ) -> Option<Rc<Gap>> {
        let leeway = self.leeway();
        match *claim {
            Claim::Fits { purpose: Purpose::MethodOverride { method, overridden }, .. } => {
                self.of_method_override(method, overridden, steps)
            }
            Claim::Fits { purpose: Purpose::Override { class, member, overridden }, ref operator, ref args } => {
                // Of two parents' members, scalac asks only that their bounds meet where both accept the arguments.
                let is_mixed_in = member.owner() != Some(class) && !self.encoder.resolver.overrides(member, overridden);
                let is_abstract = overridden.as_type().is_some_and(|def| def.alias.is_none());
                (is_mixed_in
                    && is_abstract
                    && !steps.is_empty()
                    && self.meets_on_common_domain(operator, &args[0].value))
                .then(|| Gap::of(Reason::Overlooked, member.name()))
            }
            // With `language.experimental.modularity`, a type class has a member in place of a parameter.
            Claim::Fits {
                operator: Value::Known { shape: Shape::Proper, .. },
                purpose: Purpose::ContextBound { .. },
                ..
            } => leeway.may_have_modularity.then(|| Gap::quoting(Reason::Experimental, self.unit, *span)),
            Claim::Fits {
                operator: Value::Known { ty, shape: Shape::Proper },
                purpose: Purpose::Application { .. },
                ..
            } => {
                // Whoever writes `Runtime[R]` means another `Runtime` than Java's.
                let standard =
                    self.encoder.symbol_of(ty.head()?).filter(|it| matches!(it.package(), "scala" | "java.lang"))?;
                self.encoder
                    .resolver
                    .is_in_an_open_package(self.unit, site.scope)
                    .then(|| Gap::of(Reason::OpenPackage, standard.name()))
            }
            Claim::Fits { ref operator, ref args, .. } if leeway.may_be_scala_2 && self.passes_any(operator, args) => {
                Some(scala_2())
            }
            Claim::Fits { ref operator, ref args, .. } => {
                let (ty, layout) = operator.as_operator()?;
                // The compiler takes `A throws E` for the syntax of checked exceptions, and not for the annotation.
                let class = self.encoder.as_variable(ty).and_then(|var| self.encoder.symbol_of(var));
                if args.len() == 2 && class.is_some_and(|class| class.is_named("scala", "throws")) {
                    return Some(Gap::quoting(Reason::Experimental, self.unit, *span));
                }
                // Without kind-projector, a `*` is the file's own operator.
                let is_hole = |arg: &Argument<'a>| matches!(arg.written, Some(Type { kind: TypeKind::Name(path), .. }) if path.first_name() == Some("*1"));
                if steps.is_empty()
                    && args.iter().any(is_hole)
                    && self.unit.symbols().any(|it| it.name() == "*" && it.is_in(Namespace::Types))
                {
                    return Some(Gap::of(Reason::Experimental, "*"));
                }
                // In `[Up <: AnyKind, One[_ <: Up]]`, the kind of `One` does not say that it takes operators if `Up` is one.
                let is_boxed = |(param, arg): (&Param<'a>, &Argument<'a>)| {
                    param.any_kind && !matches!(arg.value, Value::Known { shape: Shape::Proper, .. })
                };
                let follows_any_kind = layout.params.iter().zip(args).any(is_boxed)
                    && layout.params.iter().any(|param| param.shape.has_any_kind());
                if follows_any_kind && !steps.is_empty() {
                    return Some(Gap::of(Reason::AnyKind, "AnyKind"));
                }
                let is_entangled = Entanglement::of(layout, args.iter().map(|arg| &arg.value)) != Entanglement::None;
                (is_entangled && !steps.is_empty()).then(|| Gap::of(Reason::Wildcard, "?"))
            }
            Claim::Reducible { .. } => (leeway.may_be_scala_2 || leeway.may_have_placeholders).then(scala_2),
            Claim::Legal(flaw) => self.of_flaw(flaw, site.scope),
            // Scala 2 exempts a default argument.
            Claim::Variance { holder, position: Variance::Covariant, .. }
                if holder.as_term().is_some_and(|term| term.form == TermForm::Param) && leeway.may_be_scala_2 =>
            {
                Some(scala_2())
            }
            Claim::Variance { holder, exposure, .. } => self.of_variance(holder, exposure?),
            // There, `new C(x)` has a refined type.
            Claim::Conforms { .. } if leeway.has_modularity => Some(Gap::of(Reason::Experimental, "modularity")),
            Claim::Conforms { .. } => self.of_value(steps),
            Claim::InferredVariance { .. } => None,
            Claim::Summoned { sub, sup, .. } => self.evidence(site.scope, sub, sup),
            Claim::Inherits { class, ref duty } => self.of_duty(class, duty, steps),
            // scalac misses a cycle through an opaque type if it comes to an alias of the same scope first.
            Claim::Acyclic(ref cycle) => {
                let is_opaque = |it: &&Symbol<'a>| it.as_type().is_some_and(|def| def.form == TypeForm::Opaque);
                let has_alias_beside =
                    |opaque: &&Symbol<'a>| cycle.iter().any(|it| it.is_alias() && it.def().owner == opaque.def().owner);
                cycle.iter().filter(is_opaque).find(has_alias_beside).map(|it| Gap::of(Reason::Overlooked, it.name()))
            }
            Claim::Proper(_) | Claim::Inhabited { .. } | Claim::Untranslated => None,
        }
    }

    fn of_flaw(&self, flaw: Flaw<'a>, scope: ScopeId) -> Option<Rc<Gap>> {
        let (leeway, table) = (self.leeway(), &self.unit.table);
        match flaw {
            Flaw::AnyKinded(_) => {
                let in_pattern = table.may_be_refined_in(scope);
                in_pattern.then(|| Gap::of(Reason::PatternRefinement, ""))
            }
            Flaw::WildAlias { .. } => (leeway.may_be_scala_2 || leeway.may_have_placeholders).then(scala_2),
            Flaw::AbstractPrefix(_) => leeway.may_be_scala_2.then(scala_2),
            Flaw::Unstable(_) => None,
            // There, a type class may have a member in place of a parameter.
            Flaw::Underivable { type_class, .. } => (leeway.may_have_modularity && type_class.clause().is_none())
                .then(|| Gap::of(Reason::Experimental, "modularity")),
        }
    }

    /// With a compiler flag, `Either[E, _]` is a type lambda. The gap is there if no other argument has a wrong shape.
    pub(super) fn placeholders(&self, operator: &Value<'a>, args: &[Argument<'a>]) -> Option<Rc<Gap>> {
        let (_, layout) = operator
            .as_operator()
            .filter(|(_, it)| it.params.len() == args.len() && self.leeway().may_have_placeholders)?;
        let wrong =
            layout.params.iter().zip(args).filter(|(param, arg)| self.encoder.has_wrong_shape(param, &arg.value));
        let written: Option<Vec<_>> =
            wrong.map(|(param, arg)| arg.written.filter(|written| has_holes_for(written, param))).collect();
        Some(Gap::at_type(Reason::Placeholder, self.unit, written?.first()?))
    }

    /// Whether an alias with parameters lies within the bounds that `accepting` has for it, on arguments that suit both.
    fn meets_on_common_domain(&mut self, accepting: &Value<'a>, alias: &Value<'a>) -> bool {
        let (Some((accepting, wanted)), Some((ty, layout))) = (accepting.as_operator(), alias.as_operator()) else {
            return false;
        };
        let (TyForm::Lambda(_, kind, _), Some(expected)) = (accepting.form(), wanted.params[0].shape.layout()) else {
            return false;
        };
        let (store, mut own, mut other) = (self.encoder.store, self.encoder.store.singleton(ty), kind);
        // The common domain of parameters that are operators is not worked out. It matters only if the alias's is narrower.
        if layout.params.iter().any(|param| param.shape.layout().is_some()) {
            let judgment = Judgment::Subkind(store.widest(own), store.widest(other));
            return !self.solve(Goal { context: Context::default(), judgment }).holds();
        }
        // The parameters come first, in one order, and the evidence for them is left unexamined.
        for place in 0..layout.slots.len().max(expected.slots.len()) {
            let domains = [own, other].map(|kind| kind.domains().next());
            let shared = match domains {
                [Some(left), Some(right)] if place < layout.params.len() => {
                    Some(store.expand(store.declare("X", self.encoder.meet_results(left, right), Role::Plain)))
                }
                _ => None,
            };
            for (kind, domain) in [&mut own, &mut other].into_iter().zip(domains) {
                if let Some(domain) = domain {
                    *kind = store.kind_after(*kind, &[shared.unwrap_or_else(|| store.least(domain))]);
                }
            }
        }
        let judgment = Judgment::Subkind(own, other);
        !matches!(self.solve(Goal { context: Context::default(), judgment }), Verdict::Fails(_))
    }

    /// Whether some arguments have a wrong shape, and all of those are `Any`, which has every kind in Scala 2.
    fn passes_any(&self, operator: &Value<'a>, args: &[Argument<'a>]) -> bool {
        let Some((_, layout)) = operator.as_operator().filter(|(_, it)| it.params.len() == args.len()) else {
            return false;
        };
        let pairs = layout.params.iter().zip(args);
        let mut wrong = pairs.filter(|(param, arg)| self.encoder.has_wrong_shape(param, &arg.value)).peekable();
        wrong.peek().is_some()
            && wrong.all(|(_, arg)| matches!(arg.value, Value::Known { ty, .. } if self.encoder.dealias(ty).is_top()))
    }

    fn of_method_override(
        &self,
        method: Symbol<'a>,
        overridden: Symbol<'a>,
        steps: &[&Failure<'a>],
    ) -> Option<Rc<Gap>> {
        // A bound changes the erasure of `x: A`, which makes the method an overload.
        let mut siblings = overridden.owner().into_iter().flat_map(Symbol::declarations);
        let is_overloaded =
            siblings.any(|it| it != overridden && it.name() == method.name() && same_arities(method, it));
        if (is_overloaded || !method.is(Flags::OVERRIDE)) && erases_to_a_bound(method) {
            return Some(Gap::of(Reason::Overloaded, method.name()));
        }
        // Java's `T` may be overridden as `T <: AnyRef`.
        let wants_object =
            |step: &&Failure<'a>| matches!(step.judgment, Judgment::Subtype(_, sup) if self.encoder.is_object(sup));
        (overridden.is_java() && steps.iter().any(wants_object)).then(|| Gap::of(Reason::JavaObject, ""))
    }

    /// The compiler knows more of an expression than its type says: it folds constants, and may follow tests for `null`.
    fn of_value(&self, steps: &[&Failure<'a>]) -> Option<Rc<Gap>> {
        let encoder = &self.encoder;
        let is_null = |ty: Ty<'a>| ty.head().and_then(|it| encoder.symbol_of(it)?.standard_name()) == Some("Null");
        let pairs = || {
            steps
                .iter()
                .filter_map(|it| if let Judgment::Subtype(sub, sup) = it.judgment { Some((sub, sup)) } else { None })
        };
        let (first, _) = pairs().next()?;
        let is_literal = |ty| matches!(encoder.origin_of_head(ty), Some(Origin::Literal));
        let may_be_constant = !is_literal(first) && pairs().any(|(_, sup)| is_literal(sup));
        let is_class = |ty| matches!(encoder.origin_of_head(ty), Some(Origin::Class(_)));
        let may_be_tested = pairs().any(|(sub, sup)| is_null(sub) && (!is_class(sup) || !is_null(first)));
        (may_be_constant || may_be_tested).then(|| Gap::of(Reason::Approximate, ""))
    }

    /// Older compilers exempt more members.
    fn of_variance(&self, holder: Symbol<'a>, Exposure { member, class }: Exposure<'a>) -> Option<Rc<Gap>> {
        if member.def().modifiers.access == Access::Private && member.binder().is_some() && self.leeway().may_be_older {
            return Some(Gap::of(Reason::Dialect, "Scala 3.3"));
        }
        let mut enclosing =
            std::iter::successors(Some(member), |inner| inner.owner()).take_while(|&inner| inner != class);
        let is_object_protected = enclosing.any(|it| it.def().modifiers.access == Access::ObjectProtected);
        let is_in_a_constructor = member.as_class().is_some() && holder != member;
        ((is_object_protected || is_in_a_constructor) && self.leeway().may_be_scala_2).then(scala_2)
    }

    /// An `Object` that Java writes is `Any` too, and so is one that it implies as a bound.
    pub(super) fn confuses_java_object(&self, steps: &[&Failure<'a>]) -> bool {
        if steps
            .iter()
            .any(|step| matches!(step.judgment, Judgment::Subtype(_, sup) if self.encoder.is_java_object(sup)))
        {
            return true;
        }
        let wants_object = |step: &&Failure<'a>| matches!(step.judgment, Judgment::Subtype(sub, sup) if sub.is_top() && self.encoder.is_object(sup));
        let mut classes =
            steps.iter().flat_map(|step| step.judgment.types()).filter_map(|ty| self.encoder.symbol_of(ty.head()?));
        steps.iter().any(wants_object) && classes.any(|class| class.is_java() && class.clause().is_some())
    }

    /// Whether a pattern could have told more about a side of this subtyping.
    fn is_refinable(&self, judgment: Judgment<'a>) -> bool {
        let Judgment::Subtype(sub, sup) = judgment else { return false };
        let origin = |ty: Ty<'a>| ty.head().filter(|head| !head.is_alias()).and_then(|head| self.encoder.origin(head));
        matches!(origin(sub), Some(Origin::Param { .. } | Origin::Member(_)))
            || matches!(
                origin(sup),
                Some(Origin::Param { .. } | Origin::Member(_) | Origin::Singleton { .. } | Origin::This(_))
            )
    }
}

fn scala_2() -> Rc<Gap> {
    Gap::of(Reason::Dialect, "Scala 2")
}

/// Whether a type has a `_` among its parts for each parameter of a parameter. Any others may be wildcards.
fn has_holes_for(written: &Type, param: &Param<'_>) -> bool {
    let is_hole = |part: &&Type| match &part.kind {
        TypeKind::Apply(head, _) => matches!(head.kind, TypeKind::Wildcard { .. }),
        kind => matches!(kind, TypeKind::Wildcard { lower: None, upper: None, .. }),
    };
    matches!(written.kind, TypeKind::Apply(..) | TypeKind::Tuple(_) | TypeKind::Function { .. })
        && param.shape.layout().is_some_and(|layout| written.parts().filter(is_hole).count() >= layout.params.len())
}

/// Whether the type of some parameter is one of the method's type parameters, or an array of one.
pub(super) fn erases_to_a_bound(method: Symbol<'_>) -> bool {
    method.value_params().filter_map(|param| param.as_term()?.result.as_ref()).any(|ty| {
        let head = if let TypeKind::Apply(head, _) = &ty.kind { head } else { ty };
        let TypeKind::Name(path) = &head.kind else { return matches!(head.kind, TypeKind::And(..) | TypeKind::Or(..)) };
        path.first_name().is_some_and(|name| name == "Array" || method.type_params().any(|param| param.name() == name))
    })
}
