//! Why one proper type is not a subtype of another: the short chain from the question to the step that fails.
//!
//! The search tries every route. A reader wants the one that came closest, so the chain is found again
//! by the forms of the two types, with the solver as the judge of each step.

use super::inquiry::{Inquiry, known};
use crate::calculus::{Judgment, Ty, TyForm};
use crate::encode::{MemberShape, Origin, Param, RuleOrigin, Shape, Value};
use crate::explain::wording::prose::{adjective, named, nth};
use crate::solver::{Failure, Verdict, Via};
use crate::symbols::{Symbol, Variance};

/// A tower of aliases may be as long as a file.
const MAX_STEPS: usize = 200;
/// A longer chain is shown by its two ends.
const MAX_REASONS: usize = 8;

#[derive(Default)]
pub struct Chain<'a> {
    pub reasons: Vec<String>,
    /// The failing subtypings on the way, from the outermost
    pub subtypings: Vec<(Ty<'a>, Ty<'a>)>,
    /// The invariant parameters on the way, each with the variance that would have let it pass
    pub invariant: Vec<(Symbol<'a>, Variance)>,
}

/// A reason, and the subtyping that it leads to.
type Step<'a> = (String, Option<(Ty<'a>, Ty<'a>)>);

impl<'a> Inquiry<'_, '_, 'a> {
    pub fn chain(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> Chain<'a> {
        let (mut chain, mut next) =
            (Chain::default(), Some((sub, sup)).filter(|_| self.effort != crate::explain::Effort::Least));
        while let Some((sub, sup)) = next.filter(|pair| !chain.subtypings.contains(pair)) {
            chain.subtypings.push((sub, sup));
            let reason;
            (reason, next) = self.step(sub, sup, &mut chain);
            if !reason.is_empty() && !chain.reasons.contains(&reason) {
                chain.reasons.push(reason);
            }
            next = next.filter(|_| chain.subtypings.len() < MAX_STEPS);
        }
        shorten(&mut chain.reasons);
        chain
    }

    fn step(&mut self, sub: Ty<'a>, sup: Ty<'a>, chain: &mut Chain<'a>) -> Step<'a> {
        if let Some(definition) = self.unfolded(sub) {
            return (self.unfolding(sub, definition), Some((definition, sup)));
        }
        if let Some(definition) = self.unfolded(sup) {
            return (self.unfolding(sup, definition), Some((sub, definition)));
        }
        let step = self.through_each_operand(sub, sup);
        let step = step.or_else(|| self.through_function(sub, sup));
        let step = step.or_else(|| self.through_arguments(sub, sup, chain));
        let step = step.or_else(|| self.through_some_operand(sub, sup));
        let step = step.or_else(|| self.through_bound(sub, sup));
        step.or_else(|| self.through_parent(sub, sup)).unwrap_or_else(|| (self.dead_end(sub, sup), None))
    }

    /// Says what an alias stands for, unless both read the same, as `List` does in two packages.
    pub fn unfolding(&self, alias: Ty<'a>, definition: Ty<'a>) -> String {
        let (alias, definition) = (self.show(alias), self.show(definition));
        if alias == definition { String::new() } else { format!("{alias} is {definition}") }
    }

    pub fn subtyping(&self, sub: Ty<'a>, sup: Ty<'a>) -> String {
        format!("{} must be a subtype of {}", self.show(sub), self.show(sup))
    }

    fn operands(&self, ty: Ty<'a>, is_and: bool) -> Option<[Ty<'a>; 2]> {
        let is_wanted = matches!((self.origin(ty), is_and), (Some(Origin::And), true) | (Some(Origin::Or), false));
        ty.as_neutral().filter(|_| is_wanted)?.1.try_into().ok()
    }

    /// A union below, or an intersection above: both operands must pass.
    fn through_each_operand(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> Option<Step<'a>> {
        if let Some(part) = self.operands(sub, false).into_iter().flatten().find(|&part| self.fails(part, sup)) {
            let reason =
                format!("a value of {} may be of either type, so {}", self.show(sub), self.subtyping(part, sup));
            return Some((reason, Some((part, sup))));
        }
        let part = self.operands(sup, true)?.into_iter().find(|&part| self.fails(sub, part))?;
        let reason = match self.origin(part) {
            Some(Origin::Has { .. }) => String::new(),
            _ => format!("{} asks for all of its parts, so {}", self.show(sup), self.subtyping(sub, part)),
        };
        Some((reason, Some((sub, part))))
    }

    /// An intersection below, or a union above: one operand would do, and the likeliest is followed.
    fn through_some_operand(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> Option<Step<'a>> {
        let (reason, pairs) = if let Some([left, right]) = self.operands(sub, true) {
            let reason = match self.origin(right) {
                Some(Origin::Has { .. }) => String::new(),
                _ => format!("neither {} nor {} is a subtype of {}", self.show(left), self.show(right), self.show(sup)),
            };
            (reason, [(right, sup), (left, sup)])
        } else {
            let [left, right] = self.operands(sup, false)?;
            let reason =
                format!("{} is a subtype of neither {} nor {}", self.show(sub), self.show(left), self.show(right));
            (reason, [(sub, left), (sub, right)])
        };
        let encoder = &self.judge.encoder;
        let is_close = |&(sub, sup): &(Ty<'a>, Ty<'a>)| encoder.dealias(sub).head() == encoder.dealias(sup).head();
        let closest = pairs.into_iter().find(is_close).or(reason.is_empty().then_some(pairs[1]));
        Some((reason, closest))
    }

    fn through_function(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> Option<Step<'a>> {
        let (TyForm::Arrow(takes, gives), TyForm::Arrow(must_take, must_give)) = (sub.form(), sup.form()) else {
            return None;
        };
        if self.fails(must_take, takes) {
            let needed = self.subtyping(must_take, takes);
            let reason = format!("a function must accept all that it may be given, so the direction flips: {needed}");
            return Some((reason, Some((must_take, takes))));
        }
        let reason = format!("functions are compared by their results, so {}", self.subtyping(gives, must_give));
        Some((reason, Some((gives, must_give))))
    }

    /// Two applications of one type constructor.
    fn through_arguments(&mut self, sub: Ty<'a>, sup: Ty<'a>, chain: &mut Chain<'a>) -> Option<Step<'a>> {
        if let Some(&Origin::Wildcard { class, .. }) = self.origin(sup) {
            return self.through_wildcard(sub, sup, class);
        }
        if sub.head() != sup.head() || matches!(self.origin(sub), Some(Origin::And | Origin::Or)) {
            return None;
        }
        let ((layout, own), (_, wanted)) = (self.arguments(sub)?, self.arguments(sup)?);
        for (place, (param, (own, wanted))) in layout.params.iter().zip(own.iter().zip(&wanted)).enumerate() {
            let forward = (param.variance != Variance::Contravariant).then(|| self.failing_pair(own, wanted)).flatten();
            let backward = (param.variance != Variance::Covariant).then(|| self.failing_pair(wanted, own)).flatten();
            let would_pass = match (&forward, &backward) {
                (None, None) => continue,
                (None, Some(_)) => Some(Variance::Covariant),
                (Some(_), None) => Some(Variance::Contravariant),
                (Some(_), Some(_)) => None,
            };
            let (arbitrary, lower, upper) = forward.or(backward)?;
            let fact = self.variance_fact(sub, param, place, layout.params.len());
            let needed = self.subtyping(lower, upper) + &arbitrary;
            let reason = match param.variance {
                _ if matches!(self.origin(sub), Some(Origin::Has { .. })) => {
                    format!("{} must match {}, so {needed}", self.show(sub), self.show(sup))
                }
                Variance::Covariant => format!("{fact}, so {needed}"),
                Variance::Contravariant => format!("{fact}, so the direction flips: {needed}"),
                Variance::Invariant => {
                    chain.invariant.extend(param.symbol.zip(would_pass));
                    let (own, wanted) = (self.show_value(own), self.show_value(wanted));
                    let same = format!("{fact}, so {own} and {wanted} must be the same type");
                    if arbitrary.is_empty() { same } else { format!("{same}, and {needed}") }
                }
            };
            return Some((reason, Some((lower, upper))));
        }
        None
    }

    /// "`Map` is invariant in its first parameter `K`"
    pub fn variance_fact(&self, ty: Ty<'a>, param: &Param<'a>, place: usize, among: usize) -> String {
        let constructor = match (self.origin(ty), ty.head()) {
            (Some(Origin::ByName), _) => "a by-name type".into(),
            (Some(Origin::Box(_)), _) => return "type constructors are compared by their instances".into(),
            (Some(Origin::Has { name, .. }), _) => format!("the refinement of `{name}`"),
            (Some(&Origin::Wildcard { class, .. }), _) | (_, Some(class)) => {
                self.show_value(&self.judge.encoder.value_of(class))
            }
            _ => self.show(ty),
        };
        let which = match param.symbol.map(Symbol::name).filter(|name| crate::explain::wording::scala::is_name(name)) {
            Some(name) => format!("parameter `{name}`"),
            None => nth(place, among, "parameter"),
        };
        format!("{constructor} is {} in its {which}", adjective(param.variance))
    }

    /// The proper types at which `sub ≤ sup` fails, after the words that introduce their arbitrary arguments.
    pub fn failing_pair(&mut self, sub: &Value<'a>, sup: &Value<'a>) -> Option<(String, Ty<'a>, Ty<'a>)> {
        let (lower, upper) = (known(sub)?, known(sup)?);
        let Some((_, layout)) = sup.as_operator().filter(|_| lower != upper) else {
            return self.fails(lower, upper).then(|| (String::new(), lower, upper));
        };
        self.attempt(|this| {
            let (args, _) = this.suppose(this.judge.encoder.store.singleton(upper), layout, lower);
            let (sub, sup) = (this.apply(sub, &args), this.apply(sup, &args));
            let (inner, lower, upper) = this.failing_pair(&sub, &sup)?;
            Some((this.for_any(&args) + &inner, lower, upper))
        })
    }

    fn through_wildcard(&mut self, sub: Ty<'a>, sup: Ty<'a>, class: crate::calculus::Var<'a>) -> Option<Step<'a>> {
        let written = |this: &Self, ty: Ty<'a>| {
            let (_, args) = this.arguments(ty)?;
            let is_wild = ty.head() == sup.head();
            let unpacked =
                is_wild.then(|| crate::explain::wording::scala::wildcard_arguments(&this.judge.encoder, class, &args));
            unpacked.or((ty.head() == Some(class)).then_some(args))
        };
        let interval = |value: &Value<'a>| match *value {
            Value::Wildcard { lower, upper } => Some((lower, upper)),
            Value::Known { ty, shape: Shape::Proper } => Some((ty, ty)),
            _ => None,
        };
        let shape = self.judge.encoder.shape_of(class)?;
        let pairs = written(self, sub)?.into_iter().zip(written(self, sup)?);
        pairs.zip(&shape.layout()?.params).find_map(|((own, wanted), param)| {
            let ((own_lower, own_upper), (lower, upper)) = (interval(&own)?, interval(&wanted)?);
            let sides = [((own_upper, upper), Variance::Contravariant), ((lower, own_lower), Variance::Covariant)];
            let ((lower, upper), _) = sides
                .into_iter()
                .find(|&((lower, upper), exempt)| param.variance != exempt && self.fails(lower, upper))?;
            let (own, wanted) = (self.show_value(&own), self.show_value(&wanted));
            Some((
                format!("the argument {own} must match {wanted}, so {}", self.subtyping(lower, upper)),
                Some((lower, upper)),
            ))
        })
    }

    pub fn is_abstract(&self, ty: Ty<'a>) -> bool {
        matches!(self.origin(ty), Some(Origin::Param { .. } | Origin::Member(_) | Origin::Refined { .. }))
            && self.unfolded(ty).is_none()
    }

    fn through_bound(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> Option<Step<'a>> {
        let is_value = matches!(self.origin(sub), Some(Origin::Singleton { .. } | Origin::Skolem | Origin::Literal));
        let upper = (is_value || self.is_abstract(sub)).then(|| self.bound_of(sub, true)).flatten();
        if let Some(upper) = upper {
            let reason = match is_value {
                true => format!(
                    "`{}` has the type {}",
                    self.show(sub).trim_matches('`').trim_end_matches(".type"),
                    self.show(upper)
                ),
                false => format!("{} is only known to be a subtype of {}", self.show(sub), self.show(upper)),
            };
            return Some((reason, Some((upper, sup))));
        }
        let lower = self.is_abstract(sup).then(|| self.bound_of(sup, false)).flatten()?;
        Some((
            format!("{} is only known to be a supertype of {}", self.show(sup), self.show(lower)),
            Some((sub, lower)),
        ))
    }

    /// The declared bound of an abstract type, unless it is `Any` or `Nothing`.
    pub fn bound_of(&mut self, ty: Ty<'a>, is_upper: bool) -> Option<Ty<'a>> {
        let encoder = &mut self.judge.encoder;
        let bounds = if is_upper { encoder.upper_bounds(ty) } else { encoder.lower_bounds(ty) };
        bounds.into_iter().find(|bound| if is_upper { !bound.is_top() } else { !bound.is_bottom() })
    }

    /// The class extends the right one, with other arguments.
    fn through_parent(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> Option<Step<'a>> {
        let Verdict::Fails(failure) = self.ask(Judgment::Subtype(sub, sup)) else { return None };
        let is_like = |base: Ty<'a>| match (base.form(), sup.form()) {
            (TyForm::Arrow(..), TyForm::Arrow(..)) => true,
            _ if matches!(self.origin(sup), Some(Origin::Has { .. })) => base.head() == sup.head(),
            _ => self.symbol(sup).is_some_and(|class| self.symbol(base) == Some(class)),
        };
        let base = self.supertypes(&failure).into_iter().find(|&base| base != sub && is_like(base))?;
        let verb = if matches!(self.origin(sup), Some(Origin::Has { .. })) { "has" } else { "extends" };
        Some((format!("{} {verb} {}", self.show(sub), self.show(base)), Some((base, sup))))
    }

    /// The types above the left side of a failed subtyping that the search went through, nearest first.
    pub fn supertypes(&self, failure: &Failure<'a>) -> Vec<Ty<'a>> {
        let Judgment::Subtype(_, goal) = failure.judgment else { return Vec::new() };
        let (mut found, mut pending) = (Vec::new(), std::collections::VecDeque::from([failure]));
        while let Some(step) = pending.pop_front() {
            for attempt in &step.attempts {
                let goes_up = match attempt.via {
                    Via::Assumption(rule) => matches!(
                        self.judge.encoder.origin(rule),
                        Some(Origin::Rule(RuleOrigin::Parent(..) | RuleOrigin::Language))
                    ),
                    via => via == Via::UpperBound,
                };
                if let Judgment::Subtype(base, sup) = attempt.premise.judgment
                    && goes_up
                    && sup == goal
                    && !found.contains(&base)
                {
                    found.push(base);
                    pending.push_back(&attempt.premise);
                }
            }
        }
        found
    }

    fn dead_end(&self, sub: Ty<'a>, sup: Ty<'a>) -> String {
        let (own, wanted) = (self.show(sub), self.show(sup));
        let is_class =
            |ty| matches!(self.origin(ty), Some(Origin::Class(_) | Origin::Wildcard { .. } | Origin::This(_)));
        let is_function = |ty: Ty<'a>| matches!(ty.form(), TyForm::Arrow(..));
        let is_opaque = |ty| self.symbol(ty).and_then(Symbol::as_type).is_some_and(|def| def.alias.is_some());
        let home = |ty| self.symbol(ty).and_then(|symbol| symbol.owner().or(symbol.binder())).map(named);
        match (self.origin(sup), self.symbol(sup)) {
            _ if own == wanted => match (home(sub), home(sup)) {
                (Some(left), Some(right)) if left != right => {
                    format!("the {own} of {left} and the {wanted} of {right} are different types")
                }
                _ => format!("these are two different types, though both are written {own}"),
            },
            (Some(Origin::Has { name, member, .. }), _) => {
                let sort = match member {
                    MemberShape::Type => "type",
                    MemberShape::Val => "`val`",
                    MemberShape::Def(_) => "member",
                };
                format!("{own} has no {sort} `{name}` that matches {wanted}")
            }
            _ if self.judge.encoder.depends_on_a_skolem(sup) => format!(
                "a projection does not say of which instance it is, so {wanted} need not be a supertype of {own}"
            ),
            _ if is_opaque(sub) => format!("{own} is opaque, so its definition does not count here"),
            _ if is_opaque(sup) => format!("{wanted} is opaque, so its definition does not count here"),
            _ if self.is_abstract(sub) && self.is_abstract(sup) => {
                format!("no bound makes {own} a subtype of {wanted}")
            }
            _ if self.is_abstract(sub) => format!("{own} has no upper bound, so it need not be a subtype of {wanted}"),
            _ if self.is_abstract(sup) => {
                format!("{wanted} has no lower bound, so it need not be a supertype of {own}")
            }
            _ if sup.is_bottom() => format!("{own} is not a subtype of `Nothing`, which is below every other type"),

            _ if self.judge.encoder.is_singleton(sup) => {
                format!("{wanted} has one value only, and {own} is not known to be it")
            }
            _ if is_class(sub) && is_function(sup) => format!("{own} is not a function of one parameter"),
            _ if is_function(sub) && is_class(sup) => format!("{own} is a function, and not a subtype of {wanted}"),
            (_, Some(class)) if is_class(sub) && is_class(sup) && self.symbol(sub) != Some(class) => {
                let class = if class.clause().is_some() { named(class) } else { wanted };
                format!("{own} does not extend {class}")
            }
            _ => format!("{own} is not a subtype of {wanted}"),
        }
    }
}

/// Keeps the two ends of a long list of reasons.
pub fn shorten(reasons: &mut Vec<String>) {
    if reasons.len() > MAX_REASONS {
        let middle = MAX_REASONS / 2..reasons.len() + 1 - MAX_REASONS / 2;
        let note = format!("{} more steps lead on from there; `--explain` shows them", middle.len());
        reasons.splice(middle, [note]);
    }
}
