//! Refinements. `A { type T >: L <: U; def f: R }` is `A & Has_T L U & Has_f R`, where each `Has` is a
//! postulated variant operator. That a class has a member is a rule, stated when it is asked for.

use super::bases::Bases;
use super::origin::Postulate;
use super::signatures::may_be_generated;
use super::{
    Bounds, Denotation, Detail, Encoder, Env, Gap, MemberShape, Origin, Param, Reason, Selection, Shape, Value,
};
use crate::calculus::{Hint, Kind, Role, Ty, Var};
use crate::symbols::Variance::{Contravariant, Covariant};
use crate::symbols::{Access, ClassForm, Namespace, Symbol, TermForm};

impl<'a> Encoder<'_, 'a> {
    pub fn refinement(&mut self, env: &Env<'a>, refinement: Symbol<'a>) -> Ty<'a> {
        let mut ty = match refinement.as_class().and_then(|template| template.parents.first()) {
            Some(parent) => self.proper(env, parent),
            None => self.standard_proper("java.lang", "Object"),
        };
        // A refinement that is written in the type of a member is listed too, and is no member.
        for member in refinement.declarations().filter(|it| !it.has_form(ClassForm::Refinement)) {
            let has = match member.as_type() {
                Some(_) => self.has_type(env, member),
                None => {
                    let signature = self.signature(env, member);
                    self.has_term(member.name(), MemberShape::of_term(member), signature)
                }
            };
            ty = self.and(ty, has);
            if member.as_term().is_some_and(|term| term.form == TermForm::Var) {
                let (name, signature) = (self.store.name(&format!("{}_=", member.name())), self.setter(env, member));
                let has = self.has_term(name, MemberShape::setter(), signature);
                ty = self.and(ty, has);
            }
        }
        ty
    }

    fn has_term(&mut self, name: &'a str, member: MemberShape, signature: Ty<'a>) -> Ty<'a> {
        self.store.applied(self.has_operator(name, member, self.store.star(), Shape::Proper), &[signature])
    }

    /// `Has_name`, whose arguments are of some kind and shape.
    fn has_operator(&mut self, name: &'a str, member: MemberShape, domain: Kind<'a>, shape: Shape<'a>) -> Var<'a> {
        self.postulate(Postulate::Has(name, member.clone(), domain), |this| {
            let store = this.store;
            let variances = if member == MemberShape::Type { &[Contravariant, Covariant][..] } else { &[Covariant] };
            let kind = variances.iter().fold(store.star(), |codomain, _| store.arrow_kind(Hint("X"), domain, codomain));
            let shape =
                Shape::of_params(variances.iter().map(|&variance| Param::anonymous(variance, shape.clone())).collect());
            this.declare(store.name(&format!("Has_{name}")), kind, Role::Plain, Origin::Has { name, member, shape })
        })
    }

    fn has_type(&mut self, env: &Env<'a>, member: Symbol<'a>) -> Ty<'a> {
        let store = self.store;
        let bounds = match member.is_alias().then(|| self.inlined(env, member)) {
            Some(Value::Known { ty, shape }) => Bounds { kind: store.singleton(ty), shape, unknown: None },
            unknown @ Some(_) => Bounds { kind: store.star(), shape: Shape::Proper, unknown },
            None => self.apart(member, |this| this.bounds(env, member, Detail::FULL)),
        };
        let bounds = match &bounds.unknown {
            Some(unknown) => {
                Bounds { kind: store.singleton(self.as_proper(unknown)), shape: Shape::Proper, unknown: None }
            }
            None => bounds,
        };
        let spine = [store.least(bounds.kind), store.greatest(bounds.kind)];
        let kind = store.widest(bounds.kind);
        if self.is_transient(&kind.free_vars()) {
            let gap = Gap::at_symbol(Reason::Refinement, member);
            return self.opaque(&gap, &spine, store.star());
        }
        store.applied(self.has_operator(member.name(), MemberShape::Type, kind, bounds.shape), &spine)
    }

    /// The refinements among some bases that declare a name.
    pub fn refinements_of(
        &self,
        bases: &Bases<'a>,
        wanted: &str,
        namespace: Namespace,
    ) -> impl Iterator<Item = Ty<'a>> {
        bases.refinements.iter().copied().filter(move |&has| {
            matches!(self.origin_of_head(has), Some(Origin::Has { name, member, .. }) if *name == wanted && member.namespace() == namespace)
        })
    }

    /// What the refinements of a prefix say of a type member.
    pub fn refined_bounds(&mut self, prefix: Ty<'a>, name: &str) -> Vec<Bounds<'a>> {
        let bases = self.bases(prefix);
        let bounds = |has: Ty<'a>| {
            let (head, &[lower, upper]) = has.as_neutral()? else { return None };
            let shape = self.shape_of(head)?.layout()?.params[0].shape.clone();
            Some(Bounds {
                kind: self.store.interval_at(lower, upper, self.widest_for(upper)),
                shape,
                unknown: self.as_any_kinded(upper),
            })
        };
        self.refinements_of(&bases, name, Namespace::Types).filter_map(bounds).collect()
    }

    /// What the refinements of a prefix say of a value.
    pub fn refined_term(&mut self, prefix: Ty<'a>, name: &str) -> Option<Ty<'a>> {
        let bases = self.bases(prefix);
        let is_value = |&has: &Ty<'a>| matches!(self.origin_of_head(has), Some(Origin::Has { member, .. }) if member.is_parameterless());
        let types: Vec<_> = self
            .refinements_of(&bases, name, Namespace::Terms)
            .filter(is_value)
            .filter_map(|has| Some(has.as_neutral()?.1[0]))
            .collect();
        types.into_iter().reduce(|all, one| if self.is_singleton(one) { one } else { self.meet(all, one) })
    }

    /// States that a class or a path has the member that a refinement asks for, if it does.
    pub fn state_has(&mut self, sub: Ty<'a>, has: Var<'a>) {
        let Some(Origin::Has { name, member: wanted, shape }) = self.origin(has).cloned() else { return };
        let owner = match self.origin_of_head(sub) {
            Some(
                Origin::Class(_)
                | Origin::Wildcard { .. }
                | Origin::Singleton { .. }
                | Origin::This(_)
                | Origin::Skolem,
            ) => sub.head(),
            Some(Origin::Has { name: other, member, .. })
                if *other == name && member.namespace() == wanted.namespace() =>
            {
                return self.state_subsumption(sub, &member.clone(), has, &wanted);
            }
            None if sub.head().is_none() && wanted != MemberShape::Type => None,
            _ => return,
        };
        let Some(owner) = owner.filter(|_| sub.level() == 0 && !self.is_transient(&sub.free_vars())) else {
            return self.state_doubt_between(sub, has, Reason::Refinement);
        };
        if !self.is_new_instance(sub, has) {
            return;
        }
        let (spines, is_complete) = match wanted {
            MemberShape::Type => self.offered_types(sub, name, has, &shape),
            _ => self.offered_terms(sub, name, has, &wanted),
        };
        for spine in spines {
            self.state_law(owner, "has", &[], sub, self.store.applied(has, &spine));
        }
        if !is_complete {
            self.state_doubt_between(sub, has, Reason::Refinement);
        }
    }

    /// What an intersection has for the type member that `like` asks for. Each operand may give it one of its bounds.
    pub(super) fn joint_member(&mut self, sub: Ty<'a>, like: Ty<'a>) -> Option<Ty<'a>> {
        let has = like.head().filter(|_| sub.level() == 0 && !self.is_transient(&sub.free_vars()))?;
        let Origin::Has { name, member: MemberShape::Type, shape } = self.origin(has)?.clone() else { return None };
        // A lone refinement has said it all, and a skolem for each level of a nested one would double the search.
        let bases = self.bases(sub);
        let is_declared =
            matches!(self.select(sub, name, Namespace::Types), Denotation::Members(it) if !it.symbols.is_empty());
        if !is_declared && self.refinements_of(&bases, name, Namespace::Types).count() < 2 {
            return None;
        }
        let (spines, _) = self.offered_types(sub, name, has, &shape);
        Some(self.store.applied(has, spines.first()?))
    }

    /// Relates two refinements of one name: a `val` is a `def` too. A type may be refined at another kind.
    fn state_subsumption(&mut self, sub: Ty<'a>, own: &MemberShape, has: Var<'a>, wanted: &MemberShape) {
        let Some(head) = sub.head() else { return };
        // To scalac, `Nothing` is below the type of any method.
        if *own == MemberShape::Val && !own.serves_as(wanted) && self.is_new_instance(self.store.expand(head), has) {
            let [lower, upper] = [head, has].map(|it| self.store.applied(it, &[self.store.bottom()]));
            self.state_law(head, "is_method", &[], lower, upper);
        }
        if *wanted == MemberShape::Type || !own.serves_as(wanted) && own.nearly_serves_as(wanted) {
            self.state_doubt_between(sub, has, Reason::Refinement);
        } else if own.serves_as(wanted) && self.is_new_instance(self.store.expand(head), has) {
            let (params, instance) = self.generic_instance(head);
            self.state_law(head, "is_def", &params, instance, self.applied_to(has, &params));
        } else if *wanted == MemberShape::Val && !self.is_transient(&sub.free_vars()) && self.is_new_instance(sub, has)
        {
            let result = sub.as_neutral().filter(|_| own.is_parameterless()).map(|(_, spine)| spine[0]);
            self.state_mistaken_val(sub, has, result);
        }
    }

    /// scalac takes a `def` or a `var` for a `val` of type `Any`, and for one of its own type if that has arguments.
    fn state_mistaken_val(&mut self, sub: Ty<'a>, has: Var<'a>, result: Option<Ty<'a>>) {
        let (Some(owner), Some(&Origin::Has { name, .. })) = (sub.head(), self.origin(has)) else { return };
        let is_applied = |&ty: &Ty<'a>| self.dealias(ty).as_neutral().is_none_or(|(_, spine)| !spine.is_empty());
        let offered = self.store.applied(has, &[result.filter(is_applied).unwrap_or(self.store.top())]);
        let unknown = self.opaque_proper(&Gap::of(Reason::Overlooked, name));
        self.state_law(owner, "perhaps", &[self.evidence(self.store.top(), unknown)], sub, offered);
    }

    /// The signatures of a prefix's members that have some shape, and whether no other could count.
    fn offered_terms(
        &mut self,
        prefix: Ty<'a>,
        name: &'a str,
        has: Var<'a>,
        wanted: &MemberShape,
    ) -> (Vec<Vec<Ty<'a>>>, bool) {
        let (mut spines, mut is_complete) =
            (Vec::new(), !self.class_of(prefix).is_some_and(|class| may_be_generated(class, name)));
        let variable = name.strip_suffix("_=").filter(|_| *wanted == MemberShape::setter());
        for found in [Some(name), variable]
            .into_iter()
            .flatten()
            .map(|name| self.select(prefix, name, Namespace::Terms))
            .collect::<Vec<_>>()
        {
            // An unresolved parent is a gap above the class already.
            let Denotation::Members(selection) = found else { continue };
            is_complete &= selection.doubt.is_none();
            for &symbol in selection.symbols.iter().filter(|it| it.namespace() == Some(Namespace::Terms)) {
                // A method that takes the `T` of its own instance does not take the `T` of all.
                let this = selection.prefix.map(|prefix| self.as_this(prefix));
                let (env, own) = (self.seen_from(this, symbol), MemberShape::of_term(symbol));
                let signature = match symbol.as_term() {
                    _ if symbol.def().modifiers.access != Access::Public => {
                        is_complete = false;
                        None
                    }
                    Some(term) if selection.name != name => {
                        (term.form == TermForm::Var).then(|| self.setter(&env, symbol))
                    }
                    _ if selection.name != name => None,
                    // The compiler swaps the clauses of a right-associative extension.
                    Some(term) if matches!(term.form, TermForm::Extension { .. }) && name.ends_with(':') => {
                        is_complete = false;
                        None
                    }
                    Some(_) if own == MemberShape::Val && !own.serves_as(wanted) => {
                        is_complete &= !own.nearly_serves_as(wanted);
                        Some(self.written_type(&env, symbol)).filter(|&ty| self.is_nothing(ty))
                    }
                    _ if !own.serves_as(wanted) => {
                        is_complete &= !own.nearly_serves_as(wanted);
                        if *wanted == MemberShape::Val {
                            let result = own.is_parameterless().then(|| self.written_type(&env, symbol));
                            self.state_mistaken_val(prefix, has, result);
                        }
                        None
                    }
                    Some(term) if !term.clauses.is_empty() => Some(self.signature(&env, symbol)),
                    _ => self
                        .as_prefix(
                            &env,
                            Denotation::Members(Selection { symbols: [symbol].into(), ..selection.clone() }),
                        )
                        .ok(),
                };
                spines.extend(signature.map(|signature| vec![signature]));
            }
        }
        (spines, is_complete)
    }

    /// The arguments of `Has_T` for a prefix's member. Only a path's is exactly known, so any other is a skolem's.
    fn offered_types(
        &mut self,
        prefix: Ty<'a>,
        name: &'a str,
        has: Var<'a>,
        shape: &Shape<'a>,
    ) -> (Vec<Vec<Ty<'a>>>, bool) {
        let Denotation::Members(selection) = self.select(prefix, name, Namespace::Types) else {
            return (Vec::new(), true);
        };
        // A subclass may give the name of a private type to another, and is below whatever this class is.
        if selection.symbols.first().is_some_and(|it| it.as_type().is_some() && !it.is_inherited()) {
            return (Vec::new(), false);
        }
        let this = self.as_this(prefix);
        let member = self.type_member(this, name);
        let kind = has.kind().domains().next().expect("it takes two bounds");
        let expected = shape.layout().map(|layout| layout.params[0].shape.clone()).unwrap_or_default();
        (vec![vec![self.coerce(&member, kind, &expected); 2]], true)
    }
}
