//! Refinements. `A { type T >: L <: U; def f: R }` is `A & Has_T L U & Has_f R`, where each `Has` is a
//! postulated variant operator. That a class has a member is a rule, stated when it is asked for.

use super::declarations::is_alias;
use super::env::Env;
use super::members::Bases;
use super::origin::Postulate;
use super::paths::Resolved;
use super::telescope::{Bounds, Detail};
use super::value::Param;
use super::{Elaborator, Origin, Reason, Shape, Value};
use crate::calculus::{Hint, Kind, Role, Ty, Var};
use crate::names::{self, Namespace, Symbol};
use crate::syntax::TermForm;
use crate::syntax::Variance::{Contravariant, Covariant};

const OBJECT_METHODS: [&str; 14] = [
    "==",
    "!=",
    "##",
    "eq",
    "ne",
    "equals",
    "hashCode",
    "toString",
    "getClass",
    "clone",
    "finalize",
    "wait",
    "notify",
    "notifyAll",
];

impl<'a> Elaborator<'_, 'a> {
    pub(super) fn refinement(&mut self, env: &Env<'a>, refinement: Symbol<'a>) -> Ty<'a> {
        let mut ty = match refinement.as_class().and_then(|template| template.parents.first()) {
            Some(parent) => self.proper(env, parent),
            None => self.standard_proper("java.lang", "Object"),
        };
        for member in refinement.declarations() {
            let has = match member.as_type() {
                Some(_) => self.has_type(&env.quiet(), member),
                None => {
                    let (operator, signature) =
                        (self.has_operator(member.name(), None), self.signature(&env.quiet(), member));
                    self.store.applied(operator, &[signature])
                }
            };
            ty = self.and(ty, has);
            if member.as_term().is_some_and(|term| term.form == TermForm::Var) {
                let setter = self.has_operator(self.store.name(&format!("{}_=", member.name())), None);
                let signature =
                    self.store.arrow(self.written_type(&env.quiet(), member), self.standard_proper("scala", "Unit"));
                ty = self.and(ty, self.store.applied(setter, &[signature]));
            }
        }
        ty
    }

    fn has_type(&mut self, env: &Env<'a>, member: Symbol<'a>) -> Ty<'a> {
        let store = self.store;
        let bounds = match is_alias(member).then(|| self.inlined(env, member)) {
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
            let gap = self.gap_at(Reason::Refinement, member.unit, member.def().span);
            return self.opaque(&gap, &spine, store.star());
        }
        store.applied(self.has_operator(member.name(), Some((kind, bounds.shape))), &spine)
    }

    /// The type of a value or method, with `∀` for its type parameters and `→` for the others.
    pub(super) fn signature(&mut self, env: &Env<'a>, symbol: Symbol<'a>) -> Ty<'a> {
        let (store, mut env, mut vars) = (self.store, env.clone(), Vec::new());
        for &clause in symbol.as_term().map_or(&[][..], |term| &term.type_params) {
            let telescope = self.open_clause(&env, clause, Detail::FULL);
            vars.extend(telescope.vars);
            env = telescope.env;
        }
        let params = symbol.as_term().into_iter().flat_map(|term| term.params.iter().flatten());
        let types: Vec<_> =
            params.map(|&param| symbol.sibling(param)).chain([symbol]).map(|it| self.written_type(&env, it)).collect();
        let arrows = types.into_iter().rev().reduce(|result, param| store.arrow(param, result));
        store.forall_over(&vars, arrows.expect("there is a result"))
    }

    pub(super) fn written_type(&mut self, env: &Env<'a>, term: Symbol<'a>) -> Ty<'a> {
        if let Some(written) = term.as_term().and_then(|term| term.result.as_ref()) {
            return self.proper(env, written);
        }
        let gap = self.gap_at(Reason::Inferred, term.unit, term.def().name.span);
        self.opaque(&gap, &[], self.store.star())
    }

    /// `Has_name`, for a type of some kind or for a term.
    fn has_operator(&mut self, name: &'a str, of_type: Option<(Kind<'a>, Shape<'a>)>) -> Var<'a> {
        self.postulate(Postulate::Has(name, of_type.as_ref().map(|&(kind, _)| kind)), |this| {
            let (store, is_type) = (this.store, of_type.is_some());
            let (domain, shape) = of_type.unwrap_or((store.star(), Shape::Proper));
            let variances = if is_type { &[Contravariant, Covariant][..] } else { &[Covariant] };
            let kind = variances.iter().fold(store.star(), |codomain, _| store.arrow_kind(Hint("X"), domain, codomain));
            let shape =
                Shape::of_params(variances.iter().map(|&variance| Param::anonymous(variance, shape.clone())).collect());
            this.declare(store.name(&format!("Has_{name}")), kind, Role::Plain, Origin::Has { name, is_type, shape })
        })
    }

    /// The refinements among some bases that declare a name.
    pub(super) fn refinements_of(
        &self,
        bases: &Bases<'a>,
        wanted: &str,
        namespace: Namespace,
    ) -> impl Iterator<Item = Ty<'a>> {
        bases.refinements.iter().copied().filter(move |&has| {
            matches!(self.origin_of_head(has), Some(&Origin::Has { name, is_type, .. }) if name == wanted && is_type == (namespace == Namespace::Types))
        })
    }

    /// What the refinements of a prefix say of a type member.
    pub(super) fn refined_bounds(&mut self, prefix: Ty<'a>, name: &str) -> Vec<Bounds<'a>> {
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

    /// What the last refinement of a prefix says of a term.
    pub(super) fn refined_term(&mut self, prefix: Ty<'a>, name: &str) -> Option<Ty<'a>> {
        let bases = self.bases(prefix);
        self.refinements_of(&bases, name, Namespace::Terms).last()?.as_neutral().map(|(_, spine)| spine[0])
    }

    /// States that a class or a path has the member that a refinement asks for, if it does.
    pub(super) fn state_has(&mut self, sub: Ty<'a>, has: Var<'a>) {
        let Some(Origin::Has { name, is_type, shape }) = self.origin(has).cloned() else { return };
        let owner = match self.origin_of_head(sub) {
            // A class's `var` has a setter that is not written.
            Some(Origin::Class(_)) if name.ends_with("_=") => None,
            Some(Origin::Class(_) | Origin::Wildcard { .. } | Origin::Singleton { .. } | Origin::This(_)) => sub.head(),
            // The same name at another kind
            Some(&Origin::Has { name: other, .. }) if other == name => None,
            None if sub.head().is_none() && !is_type && name == "apply" => None,
            _ => return,
        };
        let Some(owner) = owner.filter(|_| sub.level() == 0 && !self.is_transient(&sub.free_vars())) else {
            return self.state_doubt_below(has, Reason::Refinement);
        };
        if !self.is_new_instance(sub, has) {
            return;
        }
        let resolved = self.select(sub, name, if is_type { Namespace::Types } else { Namespace::Terms });
        if !is_type && self.may_override_unread(sub) {
            self.state_doubt_below(has, Reason::Refinement);
        }
        let members = match &resolved {
            Resolved::Members { symbols, .. } if !is_type => {
                symbols.iter().filter_map(|&symbol| Some(vec![self.term_signature(sub, symbol)?])).collect()
            }
            Resolved::Members { .. } => vec![self.member_bounds(sub, resolved, has, &shape)],
            _ if !is_type && self.may_have_unread_method(sub, name) => {
                return self.state_doubt_below(has, Reason::Refinement);
            }
            // An unresolved parent is a gap above the class already.
            _ => Vec::new(),
        };
        for spine in members {
            self.state_law(owner, "has", &[], sub, self.store.applied(has, &spine));
        }
    }

    /// Of a class that is not in a checked file, only the methods that types depend on are read.
    fn may_have_unread_method(&mut self, instance: Ty<'a>, name: &str) -> bool {
        self.class_of(instance).is_some_and(|class| match (class.package(), class.name()) {
            ("java.lang", "Object") | ("scala", "Matchable") => OBJECT_METHODS.contains(&name),
            _ => class.unit.role != names::Role::Checked,
        })
    }

    /// The method that is found may be overridden by one of a dependency's that is not read.
    fn may_override_unread(&mut self, ty: Ty<'a>) -> bool {
        let bases = self.bases(ty);
        let mut lineages = self.classes(&bases).known.into_iter().map(|class| self.names.lineage(class));
        lineages.any(|lineage| lineage.classes().any(|class| class.unit.role == names::Role::Dependency))
    }

    fn term_signature(&mut self, prefix: Ty<'a>, symbol: Symbol<'a>) -> Option<Ty<'a>> {
        let env = self.seen_from(Some(prefix), symbol);
        match symbol.as_term() {
            Some(term) if !term.params.is_empty() || !term.type_params.is_empty() => Some(self.signature(&env, symbol)),
            _ => self
                .as_prefix(
                    &env,
                    Resolved::Members { prefix: Some(prefix), name: symbol.name(), symbols: [symbol].into() },
                )
                .ok(),
        }
    }

    /// The arguments of `Has_T` for a member: itself in a path, and otherwise its bounds.
    fn member_bounds(&mut self, prefix: Ty<'a>, member: Resolved<'a>, has: Var<'a>, shape: &Shape<'a>) -> Vec<Ty<'a>> {
        let member = self.as_type(&Env::of(self.unit), member);
        let bounds = match &member {
            Value::Known { ty, shape } if !self.is_singleton(prefix) => self.as_variable(*ty).and_then(|var| {
                let is_exact =
                    !matches!(self.origin(var), Some(Origin::Member(declaration)) if !declaration.is_outline);
                let bound = |ty| Value::Known { ty, shape: shape.clone() };
                (!is_exact).then(|| [self.store.least(var.kind()), self.store.greatest(var.kind())].map(bound))
            }),
            _ => None,
        };
        let kind = has.kind().domains().next().expect("it takes two bounds");
        let expected = shape.layout().map(|layout| layout.params[0].shape.clone()).unwrap_or_default();
        bounds.unwrap_or([member.clone(), member]).iter().map(|bound| self.coerce(bound, kind, &expected)).collect()
    }
}
