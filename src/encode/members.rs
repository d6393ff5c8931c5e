//! Selects a member of a type, and finds the point of view from which its declaration is read.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Bounds, Denotation, Detail, Encoder, Env, Gap, Origin, Reason, Value};
use crate::calculus::Ty;
use crate::symbols::{Classes, Meaning, Namespace, Prefix, Symbol};

pub(super) type Memo<'a> = FxHashMap<(Ty<'a>, &'a str, Namespace), Denotation<'a>>;

impl<'a> Encoder<'_, 'a> {
    pub fn type_member(&mut self, prefix: Ty<'a>, name: &'a str) -> Value<'a> {
        match self.select(prefix, name, Namespace::Types) {
            Denotation::Members(found) => match found.symbols.first() {
                Some(first) => self.as_type(&Env::of(first.unit), Denotation::Members(found)),
                None => {
                    let refined = self.member(found.prefix, name, &[]);
                    self.guessed(refined, found.doubt.as_ref())
                }
            },
            Denotation::Gap(gap) => Value::Unknown { gap, parts: Vec::new(), is_proper: false },
            Denotation::Package(_) | Denotation::This(_) => Value::erroneous(),
        }
    }

    pub fn select(&mut self, prefix: Ty<'a>, name: &'a str, namespace: Namespace) -> Denotation<'a> {
        let (prefix, doubt) = self.type_behind_guess(prefix);
        if let Some(known) = self.selections.get(&(prefix, name, namespace)) {
            return known.clone().doubted(doubt);
        }
        let bases = self.bases(prefix);
        let classes = self.classes(&bases);
        let members = self.resolver.members(&classes, name, namespace);
        let found = match (members.meaning, classes.known.first()) {
            (Some(Meaning::Definitions(Prefix::None, symbols)), _) if symbols[0].owner().is_some() => {
                let doubt = self.exported_overloads(&classes, &symbols, 0);
                Denotation::members(Some(prefix), name, self.without_private_namesakes(prefix, symbols)).doubted(doubt)
            }
            (Some(exported), Some(first)) => {
                let env = classes.known.iter().fold(Env::of(first.unit), |env, &class| env.with_this(class, prefix));
                let doubt = match &exported {
                    Meaning::Definitions(_, symbols) => self.exported_overloads(&classes, symbols, 1),
                    _ => None,
                };
                self.reach(&env, exported, namespace).doubted(doubt)
            }
            _ if self.refinements_of(&bases, name, namespace).next().is_some() => {
                Denotation::members(Some(prefix), name, Rc::new([]))
            }
            (_, first) => {
                let gap = bases.gap.or(bases.doubt).unwrap_or_else(|| match (namespace, first) {
                    (_, Some(class)) if members.open => Gap::of(Reason::UnresolvedParent, class.name()),
                    (Namespace::Terms, _) => Gap::of(Reason::UnresolvedCall, name),
                    (Namespace::Types, _) => Gap::of(Reason::Path, name),
                });
                return Denotation::Gap(gap_in(&gap, name, prefix));
            }
        };
        let found = found.doubted(bases.doubt);
        self.selections.insert((prefix, name, namespace), found.clone());
        found.doubted(doubt)
    }

    /// Only `this` has a private value or type in place of an inherited one, as it has a constructor's parameter.
    fn without_private_namesakes(&self, prefix: Ty<'a>, symbols: Rc<[Symbol<'a>]>) -> Rc<[Symbol<'a>]> {
        let is_hidden = |it: &Symbol<'a>| !it.is_inherited() && it.as_term().is_none_or(|term| term.clauses.is_empty());
        let is_outside = !matches!(self.origin_of_head(prefix), Some(Origin::This(_)));
        if is_outside && symbols.iter().any(is_hidden) && symbols.iter().any(|it| it.is_inherited()) {
            return symbols.iter().copied().filter(|it| !is_hidden(it)).collect();
        }
        symbols
    }

    /// A lookup yields the declared methods, or those of one export. Any further export brings overloads.
    fn exported_overloads(&mut self, classes: &Classes<'a>, found: &[Symbol<'a>], seen: usize) -> Option<Rc<Gap>> {
        let method = found.iter().find(|it| it.as_term().is_some_and(|term| !term.clauses.is_empty()))?;
        (self.resolver.count_exports(classes, method.name()) > seen).then(|| Gap::of(Reason::Overloaded, method.name()))
    }

    /// The point of view of a class's members, for a value of some type.
    pub fn seen_from(&mut self, prefix: Option<Ty<'a>>, member: Symbol<'a>) -> Env<'a> {
        let mut views = self.views(prefix, member);
        let likeliest = views.swap_remove(0);
        // Scala would intersect the instances. The last parent's is the most specific, as a rule.
        let disputed = member.owner().filter(|_| !views.is_empty()).into_iter().flat_map(Symbol::type_params);
        let is_agreed = |param, ty| {
            views.iter().all(|view| matches!(view.get(param), Some(&Value::Known { ty: it, .. }) if it == ty))
        };
        disputed.fold(likeliest, |env, param| match env.get(param).cloned() {
            Some(Value::Known { ty, .. }) if is_agreed(param, ty) => env,
            Some(value) => env.with(param, self.guessed(value, Some(&Gap::of(Reason::Path, member.name())))),
            None => env,
        })
    }

    /// The kind of a type member. An abstract one has its bounds from every instance of its class.
    pub fn bounds_from(&mut self, prefix: Option<Ty<'a>>, member: Symbol<'a>, detail: Detail) -> Bounds<'a> {
        let is_abstract = member.as_type().is_some_and(|def| def.alias.is_none());
        let views = if is_abstract { self.views(prefix, member) } else { vec![self.seen_from(prefix, member)] };
        let all = views.iter().map(|view| self.bounds(view, member, detail)).collect();
        self.meet_bounds(all).expect("there is a view")
    }

    /// One point of view for each instance of the member's class that the prefix has, and at least one.
    pub fn views(&mut self, prefix: Option<Ty<'a>>, member: Symbol<'a>) -> Vec<Env<'a>> {
        let own = Env::of(member.unit);
        let (Some(prefix), Some(owner)) = (prefix, member.owner()) else { return vec![own] };
        if matches!(self.origin_of_head(prefix), Some(&Origin::This(class)) if class == owner) {
            return vec![own];
        }
        let is_static = std::iter::successors(owner.owner(), |outer| outer.owner()).all(Symbol::is_object);
        // In Java an inner class belongs to no particular instance.
        let this = if member.is_java() { prefix } else { self.as_this(prefix) };
        if owner.clause().is_none() && is_static {
            return vec![own.with_this(owner, this)];
        }
        let views = match &*self.instances_of(prefix, owner) {
            [] => vec![own.with_unknown_parameters(owner, Reason::Path)],
            instances => instances.iter().map(|&instance| self.instance_env(instance, owner)).collect(),
        };
        views.into_iter().map(|view| view.at(member).with_this(owner, this)).collect()
    }
}

/// The gap for a member of something that is not known well enough.
fn gap_in(cause: &Rc<Gap>, name: &str, prefix: Ty<'_>) -> Rc<Gap> {
    match cause.reason {
        Reason::UnresolvedCall | Reason::UnresolvedParent => Rc::clone(cause),
        Reason::UnresolvedName => {
            Gap::missing(Reason::UnresolvedName, format!("{}#{name}", cause.subject), cause.package.clone())
        }
        _ => Gap::of(Reason::Path, &format!("{}#{name}", prefix.head().map_or("", |head| head.name()))),
    }
}
