//! What lies above a type: its bounds, its classes, their parents, and its instances of an ancestor.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Encoder, Env, Gap, Origin, Reason, RuleOrigin, Value};
use crate::calculus::{Ty, TyForm};
use crate::symbols::{ClassForm, Classes, Symbol, Type};

/// How many types may be passed on the way up to a type's classes.
const MAX_BASES: usize = 1000;

/// How many different instances of one ancestor are told apart.
const MAX_INSTANCES: usize = 128;

#[derive(Default)]
pub(super) struct Memo<'a> {
    /// `None` while they are being encoded
    parents: FxHashMap<Ty<'a>, Option<Rc<[Parent<'a>]>>>,
    instances: FxHashMap<(Ty<'a>, Symbol<'a>), Rc<[Ty<'a>]>>,
}

#[derive(Clone, Copy)]
pub struct Parent<'a> {
    pub ty: Ty<'a>,
    pub written: Option<&'a Type>,
}

/// What a type is bounded by, up to its classes.
#[derive(Default)]
pub struct Bases<'a> {
    /// Applied classes, and functions
    pub instances: Vec<Ty<'a>>,
    pub refinements: Vec<Ty<'a>>,
    /// The abstract types, aliases, singletons and unions on the way
    pub others: Vec<Ty<'a>>,
    /// Why there may be more
    pub gap: Option<Rc<Gap>>,
    /// Why these may be the wrong ones
    pub doubt: Option<Rc<Gap>>,
}

impl<'a> Encoder<'_, 'a> {
    pub fn bases(&mut self, ty: Ty<'a>) -> Bases<'a> {
        let (mut bases, mut seen, mut pending) = (Bases::default(), FxHashSet::default(), vec![ty]);
        while let Some(ty) = pending.pop() {
            if seen.len() == MAX_BASES {
                bases.gap = Some(Gap::of(Reason::TooDeep, ty.head().map_or("", |head| head.name())));
                break;
            }
            if !seen.insert(ty) {
                continue;
            }
            let Some((head, spine)) = ty.as_neutral() else {
                bases.instances.extend(matches!(ty.form(), TyForm::Arrow(..)).then_some(ty));
                continue;
            };
            match self.origin(head) {
                Some(Origin::Class(_) | Origin::Wildcard { .. }) => bases.instances.push(ty),
                Some(Origin::Has { .. }) => bases.refinements.push(ty),
                Some(Origin::And | Origin::ByName) => pending.extend(spine.iter().rev()),
                Some(Origin::Or) => {
                    bases.gap = Some(Gap::of(Reason::Path, "|"));
                    bases.others.push(ty);
                }
                Some(Origin::Gap(gap)) => bases.gap = Some(Rc::clone(gap)),
                _ if self.reduct(ty).is_some() => pending.extend(self.reduct(ty)),
                Some(Origin::Match(written)) => {
                    bases.gap = Some(written.gap());
                    pending.extend(spine.last());
                }
                Some(Origin::Guess(gap)) => {
                    bases.doubt = Some(Rc::clone(gap));
                    pending.extend(spine);
                }
                _ => {
                    bases.others.push(ty);
                    pending.extend(self.upper_bounds(ty).into_iter().rev());
                }
            }
        }
        bases
    }

    /// To be called when a type turns out to be below more than it was.
    pub(super) fn forget_instances(&mut self) {
        self.bases.instances.clear();
    }

    pub fn classes(&mut self, bases: &Bases<'a>) -> Classes<'a> {
        let known = bases.instances.iter().filter_map(|&instance| self.class_of(instance)).collect();
        Classes { known, open: bases.gap.is_some() }
    }

    pub fn class_of(&mut self, instance: Ty<'a>) -> Option<Symbol<'a>> {
        match instance.form() {
            TyForm::Arrow(..) => self.resolver.numbered("Function", 1),
            _ => self.symbol_of(instance.head()?),
        }
    }

    /// The upper bounds of an abstract type, an alias or a singleton: in its kind, and stated apart.
    pub fn upper_bounds(&mut self, ty: Ty<'a>) -> Vec<Ty<'a>> {
        self.all_bounds(ty, |(own, upper)| (own, upper))
    }

    pub fn lower_bounds(&mut self, ty: Ty<'a>) -> Vec<Ty<'a>> {
        self.all_bounds(ty, |(lower, own)| (own, lower))
    }

    /// `orient` puts the wanted end of an interval second.
    fn all_bounds(&mut self, ty: Ty<'a>, orient: fn((Ty<'a>, Ty<'a>)) -> (Ty<'a>, Ty<'a>)) -> Vec<Ty<'a>> {
        let Some((head, spine)) = ty.as_neutral() else { return Vec::new() };
        self.state_supertypes(head);
        let is_bound =
            |rule: &_| matches!(self.origin(*rule), Some(Origin::Rule(RuleOrigin::Bound(_) | RuleOrigin::Parent(..))));
        let stated =
            head.rules().into_iter().filter(is_bound).map(|rule| self.store.kind_after(rule.kind(), spine).result());
        let stated = stated.map(orient).filter(|(own, _)| own.head() == Some(head));
        self.store.bounds(ty).map(orient).into_iter().chain(stated).map(|(_, bound)| bound).collect()
    }

    /// Binds a class's parameters to the arguments of an instance.
    pub fn instance_env(&mut self, instance: Ty<'a>, class: Symbol<'a>) -> Env<'a> {
        let (env, args) = match (instance.form(), self.origin_of_head(instance)) {
            (TyForm::Arrow(domain, codomain), _) => {
                (Env::of(class.unit), vec![Value::proper(domain), Value::proper(codomain)])
            }
            (TyForm::Neutral(_, spine), Some(Origin::Class(declaration))) => (
                declaration.env.clone(),
                declaration.shape.layout().map(|layout| layout.arguments(spine)).unwrap_or_default(),
            ),
            _ => match self.unpacked(instance) {
                Some((_, unpacked)) => return self.instance_env(unpacked, class),
                None => return Env::of(class.unit).with_unknown_parameters(class, Reason::Wildcard),
            },
        };
        let any_kinded = |arg: Value<'a>| match arg {
            Value::Known { ty, .. } => self.as_any_kinded(ty).unwrap_or(arg),
            _ => arg,
        };
        class.type_params().zip(args.into_iter().map(any_kinded)).fold(env, |env, (param, arg)| env.with(param, arg))
    }

    /// The different applications of a class that a type has among its ancestors. If there are too many to list,
    /// the last has gaps for its arguments, and stands for the rest.
    pub fn instances_of(&mut self, ty: Ty<'a>, ancestor: Symbol<'a>) -> Rc<[Ty<'a>]> {
        let mut dead_ends = MAX_BASES;
        let found = self.search_instances(ty, ancestor, &mut dead_ends);
        if dead_ends > 0 && found.len() < MAX_INSTANCES {
            return found;
        }
        let rest = self.own_type(&Env::of(ancestor.unit).with_unknown_parameters(ancestor, Reason::TooDeep), ancestor);
        found.iter().copied().chain([rest]).collect()
    }

    /// A ladder of diamonds has exponentially many paths. So the search ends once it has enough
    /// instances, or has met too many dead ends.
    fn search_instances(&mut self, ty: Ty<'a>, ancestor: Symbol<'a>, dead_ends: &mut usize) -> Rc<[Ty<'a>]> {
        if let Some(known) = self.bases.instances.get(&(ty, ancestor)) {
            return Rc::clone(known);
        }
        self.bases.instances.insert((ty, ancestor), Rc::new([]));
        let mut found = Vec::new();
        let add = |found: &mut Vec<_>, instance| found.extend((!found.contains(&instance)).then_some(instance));
        for instance in self.bases(ty).instances {
            match self.class_of(instance) {
                Some(class) if class == ancestor => add(&mut found, instance),
                Some(class) if self.resolver.derives_from(class, ancestor) && !self.resolver.is_cyclic(class) => {
                    for parent in self.parents(instance).iter().rev() {
                        if found.len() < MAX_INSTANCES && *dead_ends > 0 {
                            let above = self.search_instances(parent.ty, ancestor, dead_ends);
                            above.iter().for_each(|&instance| add(&mut found, instance));
                        }
                    }
                    *dead_ends = dead_ends.saturating_sub(usize::from(found.is_empty()));
                }
                _ => {}
            }
        }
        found.truncate(MAX_INSTANCES);
        let found: Rc<[_]> = found.into();
        if found.is_empty() || *dead_ends == 0 {
            self.bases.instances.remove(&(ty, ancestor));
        } else {
            self.bases.instances.insert((ty, ancestor), Rc::clone(&found));
        }
        found
    }

    /// The written parents of an applied class.
    pub fn parents(&mut self, instance: Ty<'a>) -> Rc<[Parent<'a>]> {
        let (Some(class), None) = (self.class_of(instance), self.bases.parents.get(&instance)) else {
            return self.bases.parents.get(&instance).cloned().flatten().unwrap_or_default();
        };
        self.bases.parents.insert(instance, None);
        let env = self.instance_env(instance, class).at(class);
        let env = if class.has_form(ClassForm::Class) { env.with_this(class, instance) } else { env };
        let written = class.as_class().map_or(&[][..], |template| &template.parents);
        let parents: Rc<[_]> = self.apart(class, |this| {
            let parent = |written: &'a Type| Parent {
                ty: this.instantiated(&env, written),
                written: written.is_written().then_some(written),
            };
            written.iter().map(parent).collect()
        });
        self.bases.parents.insert(instance, Some(Rc::clone(&parents)));
        parents
    }

    /// The class in `extends Box(1)` or `new Box(1)`, with gaps for the arguments that the compiler infers.
    pub fn instantiated(&mut self, env: &Env<'a>, written: &'a Type) -> Ty<'a> {
        let class = self.encode(env, written);
        let Some((_, layout)) = class.as_operator() else { return self.as_proper(&class) };
        let gap = Gap::at_type(Reason::Inferred, env.unit, written);
        let applied = self.apply(&class, &vec![Value::unknown(gap); layout.params.len()]);
        self.as_proper(&applied)
    }
}
