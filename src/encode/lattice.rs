//! `&` and `|`: two operators, with their lattice rules as assumptions, as in the paper's appendix.

use super::origin::Postulate;
use super::{Bounds, Encoder, Origin, Value};
use crate::calculus::{Hint, Kind, KindForm, Role, Ty, Var};

impl<'a> Encoder<'_, 'a> {
    pub fn and(&mut self, left: Ty<'a>, right: Ty<'a>) -> Ty<'a> {
        self.store.applied(self.lattice_operator(true), &[left, right])
    }

    pub fn or(&mut self, left: Ty<'a>, right: Ty<'a>) -> Ty<'a> {
        self.store.applied(self.lattice_operator(false), &[left, right])
    }

    /// `left & right`, without what is evidently redundant
    pub fn meet(&mut self, left: Ty<'a>, right: Ty<'a>) -> Ty<'a> {
        match () {
            () if left == right || right.is_top() || left.is_bottom() => left,
            () if left.is_top() || right.is_bottom() => right,
            () => self.and(left, right),
        }
    }

    /// `left | right`, without what is evidently redundant
    pub fn join(&mut self, left: Ty<'a>, right: Ty<'a>) -> Ty<'a> {
        match () {
            () if left == right || right.is_bottom() || left.is_top() => left,
            () if left.is_bottom() || right.is_top() => right,
            () => self.or(left, right),
        }
    }

    /// `A & B` or `A | B`. Of two operators, Scala takes it pointwise.
    pub fn pointwise(&mut self, operands: [&Value<'a>; 2], is_and: bool) -> Value<'a> {
        if let [Some((ty, layout)), Some(_)] = operands.map(Value::as_operator) {
            let (vars, args, _) = self.open_layout(self.widest_for(ty), layout);
            let applied = operands.map(|operand| self.apply(operand, &args));
            let body = self.pointwise(applied.each_ref(), is_and);
            return self.abstracted(&vars, layout, &body);
        }
        let spine = operands.map(|operand| self.as_proper(operand));
        Value::proper(self.store.applied(self.lattice_operator(is_and), &spine))
    }

    /// The kind of a member that has several declarations: it has all of their bounds.
    pub fn meet_bounds(&mut self, all: Vec<Bounds<'a>>) -> Option<Bounds<'a>> {
        let is_definition = |bounds: &Bounds<'a>| bounds.kind.result().0 == bounds.kind.result().1;
        let is_proper = |bounds: &Bounds<'a>| bounds.unknown.is_none() && bounds.kind.as_interval().is_some();
        let is_any = |bounds: &Bounds<'a>| is_proper(bounds) && bounds.kind.result().0.is_top();
        all.into_iter().reduce(|first, second| match (is_definition(&first), is_definition(&second)) {
            (_, false) if self.has_any_kind(second.kind) && first.shape.layout().is_some() => first,
            // `type T >: Any` looks like a definition, and leaves the upper bound of the other in force.
            (false, true) if is_any(&second) && is_proper(&first) => {
                Bounds { kind: self.meet_results(first.kind, second.kind), ..first }
            }
            // A refinement may bound an alias further, though the type then has no values.
            (true, false) if is_proper(&first) && is_proper(&second) => {
                Bounds { kind: self.meet_results(first.kind, second.kind), ..first }
            }
            // A refinement may give a member parameters that its declaration lacks.
            (false, is_defined)
                if is_defined || second.unknown.is_some() || !first.shape.agrees_with(&second.shape) =>
            {
                second
            }
            // Of two definitions that agree, the one that is a path says more.
            (true, true) if self.is_singleton(second.kind.result().0) && !self.is_singleton(first.kind.result().0) => {
                second
            }
            (false, false) if first.shape.is_plainly(&second.shape) => {
                Bounds { kind: self.meet_results(first.kind, second.kind), ..first }
            }
            _ => first,
        })
    }

    /// The kind with the common domain of two kinds of one shape, and the bounds of both.
    pub fn meet_results(&mut self, first: Kind<'a>, second: Kind<'a>) -> Kind<'a> {
        let store = self.store;
        match (first.form(), second.form()) {
            (KindForm::Interval(lower, upper), KindForm::Interval(other_lower, other_upper)) => {
                store.interval(self.join(lower, other_lower), self.meet(upper, other_upper))
            }
            (KindForm::Arrow(hint, domain, codomain), KindForm::Arrow(_, other_domain, other_codomain)) => {
                let domain =
                    if domain.as_interval().is_some() { self.meet_results(domain, other_domain) } else { other_domain };
                let var = store.declare(hint.0, domain, Role::Plain);
                let result = self.meet_results(store.open_kind(codomain, var), store.open_kind(other_codomain, var));
                store.kind_over(&[var], result)
            }
            _ => first,
        }
    }

    /// The widest kind on whose domain two operators are both defined.
    pub fn common_kind(&mut self, first: Kind<'a>, second: Kind<'a>) -> Kind<'a> {
        let (first, second) = (self.store.widest(first), self.store.widest(second));
        if first == second { first } else { self.meet_results(first, second) }
    }

    pub fn lattice_operator(&mut self, is_and: bool) -> Var<'a> {
        self.postulate(if is_and { Postulate::And } else { Postulate::Or }, |this| {
            let (store, star) = (this.store, this.store.star());
            let kind = store.arrow_kind(Hint("A"), star, store.arrow_kind(Hint("B"), star, star));
            let (name, origin) = if is_and { ("And", Origin::And) } else { ("Or", Origin::Or) };
            let operator = this.declare(name, kind, Role::Plain, origin);

            // `|` has the rules of `&`, read from right to left.
            let oriented = |lower, upper| if is_and { (lower, upper) } else { (upper, lower) };
            let (vars, [a, b, z]) = this.proper_parameters(["A", "B", "Z"]);
            let both = store.applied(operator, &[a, b]);
            for (name, operand) in [("left", a), ("right", b)] {
                let (lower, upper) = oriented(both, operand);
                this.state_law(operator, name, &vars[..2], lower, upper);
            }
            let evidence = [a, b].map(|operand| oriented(z, operand)).map(|(lower, upper)| this.evidence(lower, upper));
            let (lower, upper) = oriented(z, both);
            this.state_law(operator, "both", &[&vars[..], &evidence].concat(), lower, upper);
            operator
        })
    }

    /// Parameters of kind `*` for a rule, and the types that they are.
    pub fn proper_parameters<const N: usize>(&self, names: [&'a str; N]) -> ([Var<'a>; N], [Ty<'a>; N]) {
        let vars = names.map(|name| self.store.declare(name, self.store.star(), Role::Plain));
        (vars, vars.map(|var| self.store.expand(var)))
    }

    /// A parameter by which a rule demands `lower ≤ upper`.
    pub fn evidence(&self, lower: Ty<'a>, upper: Ty<'a>) -> Var<'a> {
        self.store.declare("_", self.store.interval(lower, upper), Role::Plain)
    }
}
