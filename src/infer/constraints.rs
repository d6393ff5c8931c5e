//! Gathers bounds for the type arguments that a call leaves out. A bound is *sure* if every solution must meet it.

use super::widening::MAX_JOINED;
use super::{Source, Typer};
use crate::calculus::{Role, Ty, TyForm, Var};
use crate::encode::{Detail, Env, Gap, Origin, Reason, Shape, Value};
use crate::symbols::{ClauseId, ScopeId, Symbol, Variance};

/// How many pairs of types one argument may be taken apart into.
const MAX_STEPS: usize = 300;

pub struct Constraints<'a> {
    pub scope: ScopeId,
    pub unknowns: Vec<Unknown<'a>>,
    /// Where the parameters are bound to their holes
    pub env: Option<Env<'a>>,
    /// The parameters of the operators that are being compared
    arbitrary: Vec<Var<'a>>,
    steps: usize,
}

/// A type argument that is to be inferred.
pub struct Unknown<'a> {
    pub param: Symbol<'a>,
    pub hole: Var<'a>,
    pub shape: Shape<'a>,
    pub bounds: Vec<Bound<'a>>,
    /// The compiler may have bounds for it that are not listed.
    pub is_tainted: bool,
    /// An implicit argument may fix it.
    pub is_implicit: bool,
    /// What it would have to be, though that does not fit its parameter
    pub misfit: Option<Bound<'a>>,
    /// A gap that it was compared with
    pub last_resort: Option<Value<'a>>,
}

#[derive(Clone)]
pub struct Bound<'a> {
    pub value: Value<'a>,
    pub side: Side,
    pub source: Source,
    pub is_sure: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Lower,
    Upper,
    Both,
}

/// How two types are to be related.
#[derive(Clone, Copy)]
pub struct Link {
    pub source: Source,
    pub is_equality: bool,
    pub is_sure: bool,
}

impl Link {
    pub fn below(source: Source) -> Self {
        Self { source, is_equality: false, is_sure: true }
    }

    pub fn unsure(self) -> Self {
        self.sure_if(false)
    }

    pub fn sure_if(self, condition: bool) -> Self {
        Self { is_sure: self.is_sure && condition, ..self }
    }

    fn side(self, otherwise: Side) -> Side {
        if self.is_equality { Side::Both } else { otherwise }
    }
}

impl<'a> Unknown<'a> {
    pub fn new(param: Symbol<'a>, hole: Var<'a>, shape: Shape<'a>) -> Self {
        let is_implicit = param.as_type().is_some_and(|def| !def.context_bounds.is_empty());
        Self { param, hole, shape, bounds: Vec::new(), is_tainted: false, is_implicit, misfit: None, last_resort: None }
    }

    pub fn on(&self, side: Side) -> impl Iterator<Item = &Bound<'a>> + Clone {
        self.bounds.iter().filter(move |bound| bound.side == side)
    }
}

impl<'a> Bound<'a> {
    pub fn ty(&self) -> Ty<'a> {
        let Value::Known { ty, .. } = self.value else { unreachable!("a gap is no bound") };
        ty
    }
}

impl<'a> Constraints<'a> {
    pub fn new(scope: ScopeId) -> Self {
        Self { scope, unknowns: Vec::new(), env: None, arbitrary: Vec::new(), steps: 0 }
    }

    pub fn occur_in(&self, ty: Ty<'a>) -> bool {
        self.unknowns.iter().any(|unknown| ty.mentions(unknown.hole))
    }

    pub fn mentioned_in(&mut self, ty: Ty<'a>) -> impl Iterator<Item = &mut Unknown<'a>> {
        self.unknowns.iter_mut().filter(move |unknown| ty.mentions(unknown.hole))
    }

    pub fn taint(&mut self, ty: Ty<'a>) {
        self.mentioned_in(ty).for_each(|unknown| unknown.is_tainted = true);
    }

    fn at_head_of(&self, ty: Ty<'a>) -> Option<usize> {
        self.unknowns.iter().position(|unknown| ty.head() == Some(unknown.hole))
    }
}

impl<'a> Typer<'_, '_, 'a> {
    /// Binds the parameters of a clause to new holes, which have the bounds that are declared.
    pub(super) fn open_unknowns(
        &mut self,
        constraints: &mut Constraints<'a>,
        outer: &Env<'a>,
        clause: ClauseId,
    ) -> Env<'a> {
        let (unit, first, mut env) = (outer.unit, constraints.unknowns.len(), outer.clone());
        for param in unit.table[clause].params.iter().map(|&id| unit.symbol(id)) {
            let outline = self.encoder().bounds(&env, param, Detail::Shape);
            let origin = Origin::Gap(Gap::at_symbol(Reason::Inferred, param));
            let hole = self.encoder().declare(param.name(), outline.kind, Role::Opaque, origin);
            self.holes.insert(hole, (param, outline.shape.clone()));
            env = env.with(param, Value::Known { ty: self.store.expand(hole), shape: outline.shape.clone() });
            constraints.unknowns.push(Unknown::new(param, hole, outline.shape));
        }
        for place in first..constraints.unknowns.len() {
            let Unknown { param, ref shape, .. } = constraints.unknowns[place];
            if param.as_type().is_none_or(|def| def.sides().next().is_none()) {
                continue;
            }
            let declared = self.encoder().bounds(&env, param, Detail::FULL);
            let is_understood = declared.unknown.is_none() && declared.shape.agrees_with(shape);
            match declared.kind.as_interval().filter(|_| is_understood) {
                Some((lower, upper)) => {
                    let sides = [(Side::Lower, lower), (Side::Upper, upper)];
                    for (side, ty) in sides.into_iter().filter(|(_, ty)| !ty.is_top() && !ty.is_bottom()) {
                        self.bound(constraints, place, Value::proper(ty), side, Link::below(Source::Declaration));
                    }
                }
                None => {
                    let mentioned = declared.kind.free_vars();
                    let others =
                        constraints.unknowns.iter_mut().filter(|it| it.param == param || mentioned.contains(&it.hole));
                    others.for_each(|unknown| unknown.is_tainted = true);
                }
            }
            if !is_understood {
                env = env.with(param, Value::unknown(Gap::at_symbol(Reason::Inferred, param)));
            }
        }
        constraints.env = Some(env.clone());
        env
    }

    /// Adds the bounds that follow from `sub ≤ sup`, or from their equality.
    pub(super) fn relate(&mut self, constraints: &mut Constraints<'a>, sub: Ty<'a>, sup: Ty<'a>, link: Link) {
        constraints.steps = 0;
        self.relate_parts(constraints, sub, sup, link);
    }

    pub(super) fn relate_parts(&mut self, constraints: &mut Constraints<'a>, sub: Ty<'a>, sup: Ty<'a>, link: Link) {
        if sub == sup && link.is_sure || !constraints.occur_in(sub) && !constraints.occur_in(sup) {
            return;
        }
        let ((low, low_doubt), (high, high_doubt)) = (self.peel(sub), self.peel(sup));
        let link = link.sure_if(low_doubt.is_none() && high_doubt.is_none());
        constraints.steps += 1;
        let is_related = match (constraints.at_head_of(high), constraints.at_head_of(low)) {
            _ if constraints.steps > MAX_STEPS || low == high => false,
            (Some(place), _) => self.bound_head(constraints, place, high, sub, link.side(Side::Lower), link),
            (_, Some(place)) => self.bound_head(constraints, place, low, sup, link.side(Side::Upper), link),
            _ if !link.is_equality && (low.is_bottom() || high.is_top()) => link.is_sure,
            _ => self.relate_structures(constraints, low, high, link),
        };
        if !is_related {
            constraints.taint(sub);
            constraints.taint(sup);
        }
    }

    fn bound_head(
        &mut self,
        constraints: &mut Constraints<'a>,
        place: usize,
        pattern: Ty<'a>,
        given: Ty<'a>,
        side: Side,
        link: Link,
    ) -> bool {
        if constraints.unknowns[place].shape.layout().is_some() {
            return self.unify_operator(constraints, place, pattern, given, side, link);
        }
        self.bound(constraints, place, Value::proper(given), side, link);
        true
    }

    pub(super) fn bound(
        &mut self,
        constraints: &mut Constraints<'a>,
        place: usize,
        value: Value<'a>,
        side: Side,
        link: Link,
    ) {
        let Value::Known { ty, .. } = value else { return constraints.unknowns[place].is_tainted = true };
        let is_open = constraints.occur_in(ty) || constraints.arbitrary.iter().any(|&var| ty.mentions(var));
        constraints.taint(ty);
        let is_free = side == Side::Upper
            && link.is_sure
            && ty.as_neutral().is_some_and(|(head, spine)| spine.is_empty() && self.free_holes.contains(&head));
        let is_gap = value.as_operator().is_none() && self.is_unknown(ty);
        let (unknown, is_sure) = (&mut constraints.unknowns[place], link.is_sure && !is_open);
        unknown.is_tainted |= is_open || is_gap && !is_free;
        if is_gap || constraints.arbitrary.iter().any(|&var| ty.mentions(var)) {
            unknown.last_resort = is_gap.then_some(value);
            return;
        }
        // Only the first of many literals is kept as it is.
        let wide = if side == Side::Lower { self.underlying(ty) } else { ty };
        let mut known =
            unknown.on(side).filter(|it| it.is_sure == is_sure).map(Bound::ty).collect::<Vec<_>>().into_iter();
        if known.any(|other| other == ty || side == Side::Lower && self.underlying(other) == wide) {
            return;
        }
        if unknown.bounds.len() > MAX_JOINED {
            return unknown.is_tainted = true;
        }
        unknown.bounds.push(Bound { value, side, source: link.source, is_sure });
    }

    fn relate_structures(&mut self, constraints: &mut Constraints<'a>, low: Ty<'a>, high: Ty<'a>, link: Link) -> bool {
        let origins = [low, high].map(|ty| self.encoder().origin_of_head(ty).cloned());
        match (origins, low.as_neutral(), high.as_neutral()) {
            ([Some(Origin::Or), _], Some((_, operands)), _) if !link.is_equality => {
                operands.iter().for_each(|&operand| self.relate_parts(constraints, operand, high, link));
                return true;
            }
            ([_, Some(Origin::And)], _, Some((_, operands))) if !link.is_equality => {
                operands.iter().for_each(|&operand| self.relate_parts(constraints, low, operand, link));
                return true;
            }
            _ => {}
        }
        let class = self.class_at_head(high);
        let (instances, is_sure) = if link.is_equality {
            let is_alike = low.head() == high.head() && self.class_at_head(low) == class;
            (if is_alike { vec![low] } else { Vec::new() }, true)
        } else {
            let bases = self.encoder().bases(low);
            let is_sure = bases.gap.is_none() && bases.doubt.is_none();
            let others = bases.others.iter().chain(&bases.refinements).chain([&low]).copied();
            match class {
                Some(class) => (self.encoder().instances_of(low, class).to_vec(), is_sure),
                None => (others.filter(|it| it.head() == high.head()).take(1).collect(), is_sure),
            }
        };
        let Some(&instance) = instances.first() else { return self.relate_functions(constraints, low, high, link) };
        // Only a class, or a type that is abstract everywhere, tells what its arguments are.
        let is_injective = class.is_some()
            || matches!(self.encoder().origin_of_head(high), Some(Origin::Param { .. } | Origin::Member(_)))
                && !self.may_be_transparent(high);
        let link = link.sure_if(is_sure && is_injective && instances.len() == 1);
        if !link.is_sure {
            constraints.taint(low);
        }
        self.relate_arguments(constraints, instance, high, link)
    }

    /// A function literal may be an instance of another class.
    fn relate_functions(&mut self, constraints: &mut Constraints<'a>, low: Ty<'a>, high: Ty<'a>, link: Link) -> bool {
        let is_function = self.standard_name(low).is_some_and(|name| name.starts_with("Function")) && !link.is_equality;
        let Some((own, wanted)) = is_function.then(|| self.as_function(low).zip(self.as_function(high))).flatten()
        else {
            return false;
        };
        // A method that is made a function is no literal.
        let link = link.sure_if(link.source != Source::ExpectedType);
        for (&own, &wanted) in own.params.iter().zip(&wanted.params) {
            self.relate_parts(constraints, wanted, own, link);
        }
        self.relate_parts(constraints, own.result, wanted.result, link);
        own.params.len() == wanted.params.len()
    }

    fn relate_arguments(&mut self, constraints: &mut Constraints<'a>, low: Ty<'a>, high: Ty<'a>, link: Link) -> bool {
        let Some((own, wanted)) = self.arguments_of(low).zip(self.arguments_of(high)) else { return false };
        for (own, wanted) in own.iter().zip(&wanted) {
            let equal = Link { is_equality: true, ..link };
            match (wanted.variance, &own.lower, &wanted.lower) {
                // The compiler gives the type behind a wildcard a name.
                (_, Some(_), None) => self.relate_values(constraints, &own.upper, &wanted.upper, equal.unsure()),
                (_, lower, Some(least)) => {
                    self.relate_values(constraints, least, lower.as_ref().unwrap_or(&own.upper), link.unsure());
                    self.relate_values(constraints, &own.upper, &wanted.upper, link.unsure());
                }
                (Variance::Invariant, ..) => self.relate_values(constraints, &own.upper, &wanted.upper, equal),
                (Variance::Covariant, ..) => self.relate_values(constraints, &own.upper, &wanted.upper, link),
                (Variance::Contravariant, ..) => self.relate_values(constraints, &wanted.upper, &own.upper, link),
            }
        }
        own.len() == wanted.len()
    }

    /// Operators are compared as they are if one is a hole, and else on arbitrary arguments.
    fn relate_values(&mut self, constraints: &mut Constraints<'a>, sub: &Value<'a>, sup: &Value<'a>, link: Link) {
        let (&Value::Known { ty: low, ref shape }, &Value::Known { ty: high, .. }) = (sub, sup) else { return };
        let Some(layout) = shape.layout() else { return self.relate_parts(constraints, low, high, link) };
        if !constraints.occur_in(low) && !constraints.occur_in(high) {
            return;
        }
        let kind = self.encoder().widest_for(low);
        let (vars, args, _) = self.encoder().open_layout(kind, layout);
        let bodies = [sub, sup].map(|operator| self.encoder().apply(operator, &args));
        let [Value::Known { ty: low_body, .. }, Value::Known { ty: high_body, .. }] = bodies else {
            constraints.taint(low);
            return constraints.taint(high);
        };
        for (body, other, other_body, side) in
            [(high_body, sub, low_body, Side::Lower), (low_body, sup, high_body, Side::Upper)]
        {
            let (body, doubt) = self.peel(body);
            let Some(place) = constraints.at_head_of(body) else { continue };
            let Unknown { hole, ref shape, .. } = constraints.unknowns[place];
            let own = Value::Known { ty: self.store.expand(hole), shape: shape.clone() };
            if matches!(self.encoder().apply(&own, &args), Value::Known { ty, .. } if ty == body) {
                let is_plain = doubt.is_none() && self.peel(other_body).1.is_none();
                if self.is_unknown(other_body) {
                    let unknown = &mut constraints.unknowns[place];
                    return (unknown.is_tainted, unknown.last_resort) = (true, Some(other.clone()));
                }
                return self.bound(constraints, place, other.clone(), link.side(side), link.sure_if(is_plain));
            }
        }
        constraints.arbitrary.extend(vars);
        self.relate_values(constraints, &bodies[0], &bodies[1], link);
    }

    /// Scala's arguments of an applied type.
    pub(super) fn arguments_of(&mut self, ty: Ty<'a>) -> Option<Vec<TypeArgument<'a>>> {
        let plain = |variance, upper| TypeArgument { variance, lower: None, upper };
        let (head, spine) = match ty.form() {
            TyForm::Arrow(domain, codomain) => {
                let sides = [(Variance::Contravariant, domain), (Variance::Covariant, codomain)];
                return Some(sides.map(|(variance, ty)| plain(variance, Value::proper(ty))).into());
            }
            _ => ty.as_neutral()?,
        };
        let shape = self.holes.get(&head).map(|(_, shape)| shape.clone()).or_else(|| self.encoder().shape_of(head))?;
        let Some(layout) = shape.layout() else { return spine.is_empty().then(Vec::new) };
        let args = (layout.slots.len() == spine.len()).then(|| layout.arguments(spine))?;
        let mut args = layout.params.iter().zip(args).map(|(param, arg)| plain(param.variance, arg));
        let Some(&Origin::Wildcard { class, .. }) = self.encoder().origin(head) else { return Some(args.collect()) };
        let params = self.encoder().shape_of(class)?.layout()?.params.clone();
        let joined = params.iter().map(|param| {
            let first = args.next()?;
            if param.variance != Variance::Invariant || param.shape.layout().is_some() {
                return Some(first);
            }
            Some(TypeArgument { variance: Variance::Invariant, lower: Some(first.upper), upper: args.next()?.upper })
        });
        joined.collect()
    }
}

pub struct TypeArgument<'a> {
    pub variance: Variance,
    /// Only a wildcard has one.
    pub lower: Option<Value<'a>>,
    pub upper: Value<'a>,
}
