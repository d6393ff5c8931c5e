//! The goals inside a written type: each application is well-kinded, and a value's type takes no parameters.

use smallvec::SmallVec;

use super::{Argument, Claim, Collector, Flaw, Purpose, Question, Setting, Site};
use crate::calculus::Judgment;
use crate::encode::{Gap, Origin, Reason, Shape, Value};
use crate::symbols::{Construct, MatchCase, Type, TypeKind};

impl<'a> Collector<'_, '_, 'a> {
    /// Raises the goals of a type, and returns its value. The goals under a binder speak of its own variables.
    pub(super) fn walk(&mut self, site: Site<'a>, ty: &'a Type) -> Value<'a> {
        let (unit, table) = (self.unit, &self.unit.table);
        let parts: SmallVec<[_; 3]> = match &ty.kind {
            TypeKind::Lambda(clause, body) | TypeKind::Polymorphic(clause, body) => {
                let Some(telescope) = self.encoder.own_telescope(unit, *clause) else {
                    return self.encoder.encode(&self.env, ty);
                };
                let site = Site {
                    scope: table[*clause].params.first().map_or(site.scope, |&first| table[first].owner),
                    ..site
                };
                let body = if ty.is_lambda() { self.walk(site, body) } else { self.walk_proper(site, body) };
                return self.encoder.bind(ty, &telescope, &body);
            }
            TypeKind::Projector(projector) => {
                let reading = self.encoder.resolver.reading(unit, projector);
                return self.walk(site, reading);
            }
            TypeKind::Match(scrutinee, cases) => {
                let inside = Site { setting: Setting::Untranslated(Reason::MatchType, ty), ..site };
                // The compiler checks no bound in the scrutinee.
                let value = self.walk(inside, scrutinee);
                self.require_proper(site, scrutinee, &value);
                cases.iter().for_each(|case| self.walk_pattern(case));
                cases.iter().for_each(|case| drop(self.walk(Site { scope: case.scope, ..inside }, &case.body)));
                SmallVec::new()
            }
            TypeKind::Unsupported(..) => return self.walk_untranslated(site, ty),
            TypeKind::Apply(head, args) if ty.is_written() => {
                let site =
                    if let TypeKind::Name(path) = &head.kind { Site { scope: path.scope, ..site } } else { site };
                let (operator, args) = (self.walk(site, head), self.arguments(site, args));
                let parts = std::iter::once(operator.clone()).chain(Argument::values(&args)).collect();
                self.raise_wildcards(site, ty, &operator, &args);
                // The bounds of a lambda are written out, whatever its body may be.
                let guess = self.encoder.doubt_about(&operator).filter(|_| !head.is_lambda());
                self.raise_fit(ty.span, site, &operator, args, Purpose::Application { head: head.span }, guess);
                parts
            }
            TypeKind::And(left, right) | TypeKind::Or(left, right) => {
                let operands = [self.walk(site, left), self.walk(site, right)];
                self.require_operands(site, [left, right], &operands);
                operands.into_iter().collect()
            }
            TypeKind::Refined(id) => {
                let parents = table[*id].as_class().into_iter().flat_map(|refinement| &refinement.parents);
                parents.map(|parent| self.walk_proper(site, parent)).collect()
            }
            TypeKind::Apply(..) | TypeKind::Wildcard { .. } | TypeKind::Annotated(..) => {
                ty.parts().map(|part| self.walk(site, part)).collect()
            }
            TypeKind::Name(path) | TypeKind::Singleton(path) => {
                let types = usize::from(matches!(ty.kind, TypeKind::Name(_)));
                self.raise_path(site, path, path.segments.len().saturating_sub(types));
                SmallVec::new()
            }
            TypeKind::Project(written, _) => {
                let prefix = self.walk_proper(site, written);
                self.raise_projection(site, written, &prefix);
                std::iter::once(prefix).collect()
            }
            TypeKind::Literal(_)
            | TypeKind::Function { .. }
            | TypeKind::Tuple(_)
            | TypeKind::NamedTuple(_)
            | TypeKind::ByName(_)
            | TypeKind::Repeated(_) => ty.parts().map(|part| self.walk_proper(site, part)).collect(),
        };
        self.encoder.compose(&self.env, ty, &parts)
    }

    /// The same, in a place where only a proper type or a wildcard can stand.
    pub(super) fn walk_proper(&mut self, site: Site<'a>, ty: &'a Type) -> Value<'a> {
        let value = self.walk(site, ty);
        self.require_proper(site, ty, &value);
        value
    }

    pub(super) fn arguments(&mut self, site: Site<'a>, args: &'a [Type]) -> Vec<Argument<'a>> {
        args.iter()
            .map(|written| Argument { value: self.walk(site, written), span: written.span, written: Some(written) })
            .collect()
    }

    pub(super) fn require_proper(&mut self, site: Site<'a>, written: &Type, value: &Value<'a>) {
        match *value {
            Value::Known { ty, .. } if self.encoder.is_any_kinded(ty) && written.is_written() => {
                // A refinement's `<: Any` fixes the kind, and leaves no trace among the bounds.
                let member = if let Some(Origin::Member(it)) = self.encoder.origin_of_head(ty) {
                    it.prefix.zip(Some(it.symbol))
                } else {
                    None
                };
                let is_refined =
                    member.is_some_and(|(prefix, it)| !self.encoder.refined_bounds(prefix, it.name()).is_empty());
                let doubt =
                    self.encoder.doubt_about(value).or_else(|| is_refined.then(|| Gap::of(Reason::AnyKind, "AnyKind")));
                self.raise_flaw(written.span, site, Flaw::AnyKinded(ty), doubt);
            }
            _ => self.require_applied(site, written, value),
        }
    }

    pub(super) fn require_applied(&mut self, site: Site<'a>, written: &Type, value: &Value<'a>) {
        if value.as_operator().is_none() || !written.is_written() {
            return;
        }
        let (guess, (value, _)) = (self.encoder.doubt_about(value), self.encoder.behind_guess(value));
        if let Some((operator, _)) = value.as_operator() {
            let question = Question::Ask(Judgment::Checks(operator, self.encoder.store.star()));
            self.raise(written.span, site, Claim::Proper(value), question, guess);
        }
    }

    fn require_operands(&mut self, site: Site<'a>, written: [&Type; 2], operands: &[Value<'a>; 2]) {
        let is_pointwise = match operands {
            [Value::Known { shape: left @ Shape::Operator(_), .. }, Value::Known { shape: right, .. }] => {
                left.agrees_with(right) || operands.iter().any(|it| self.encoder.doubt_about(it).is_some())
            }
            operands => operands.iter().any(|operand| matches!(operand, Value::Unknown { .. })),
        };
        let site = if is_pointwise { Site { setting: Setting::Pointwise, ..site } } else { site };
        written.into_iter().zip(operands).for_each(|(written, operand)| self.require_proper(site, written, operand));
    }

    /// The compiler holds the pattern of a match type to the kinds of its parameters, and not to their bounds.
    fn walk_pattern(&mut self, case: &'a MatchCase) {
        let before = self.goals.obligations.len();
        self.walk_proper(Site { setting: Setting::Pattern, ..Site::of(case.scope) }, &case.pattern);
        let mut raised = self.goals.obligations.split_off(before);
        raised.retain(|it| matches!(it.question, Question::Refuted) || matches!(it.claim, Claim::Proper(_)));
        self.goals.obligations.extend(raised);
    }

    /// Each case of a match lies within its bound. The compiler knows more there than is encoded, since the
    /// pattern narrows the scrutinee, so a case that is not seen to is unknown.
    pub(super) fn raise_match_bound(&mut self, site: Site<'a>, ty: &'a Type, bound: &'a Type) {
        let TypeKind::Match(_, cases) = &ty.kind else { return };
        let upper = self.encoder.proper(&self.env, bound);
        for case in cases {
            let site = Site { scope: case.scope, setting: Setting::Untranslated(Reason::MatchType, ty), ..site };
            let question = Question::Ask(Judgment::Subtype(self.encoder.case_body(&self.env, case, upper), upper));
            self.raise(case.body.span, site, Claim::Untranslated, question, None);
            self.raise_match_bound(site, &case.body, bound);
        }
    }

    /// A type with no encoding is itself unknown, but the types in it have goals all the same.
    fn walk_untranslated(&mut self, site: Site<'a>, ty: &'a Type) -> Value<'a> {
        let value = self.encoder.compose(&self.env, ty, &[]);
        let Value::Unknown { gap, .. } = &value else { return value };
        let inside = Site { setting: Setting::Untranslated(gap.reason, ty), ..site };
        match &ty.kind {
            // Nobody wrote it.
            TypeKind::Unsupported(Construct::Inferred, _) => return value,
            _ => ty.parts().for_each(|part| drop(self.walk(inside, part))),
        }
        self.raise_open(ty.span, site, gap.clone());
        value
    }
}
