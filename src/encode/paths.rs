//! Paths. A stable path is its singleton type, and a projection is a path with any type as its prefix.

use std::rc::Rc;

use super::origin::Postulate;
use super::{Encoder, Env, Gap, Origin, Reason, Value};
use crate::calculus::{Role, Ty};
use crate::symbols::{ClassForm, Ident, Meaning, Name, Namespace, Path, Prefix, Reference, Symbol, TypeForm, Unit};

/// What a path refers to, from some point of view.
#[derive(Clone)]
pub enum Denotation<'a> {
    Package(Name),
    /// `this`, by that or another name
    This(Ty<'a>),
    Members(Selection<'a>),
    Gap(Rc<Gap>),
}

/// The definitions of one name, and the prefix that they are seen from.
#[derive(Clone)]
pub struct Selection<'a> {
    pub prefix: Option<Ty<'a>>,
    pub name: &'a str,
    /// There are none if only a refinement of the prefix declares the name.
    pub symbols: Rc<[Symbol<'a>]>,
    /// Why the name might mean something else
    pub doubt: Option<Rc<Gap>>,
}

impl<'a> Denotation<'a> {
    pub fn members(prefix: Option<Ty<'a>>, name: &'a str, symbols: Rc<[Symbol<'a>]>) -> Self {
        Self::Members(Selection { prefix, name, symbols, doubt: None })
    }

    pub fn doubted(mut self, doubt: Option<Rc<Gap>>) -> Self {
        if let Self::Members(selection) = &mut self {
            selection.doubt = doubt.or(selection.doubt.take());
        }
        self
    }
}

impl<'a> Encoder<'_, 'a> {
    pub fn type_path(&mut self, env: &Env<'a>, path: &'a Path) -> Value<'a> {
        let found = self.follow(env, path, &path.segments, Namespace::Types);
        self.as_type(env, found)
    }

    /// The singleton type of a stable path, or else the type of its value.
    pub fn term_path(&mut self, env: &Env<'a>, path: &'a Path) -> Result<Ty<'a>, Rc<Gap>> {
        let found = self.follow(env, path, &path.segments, Namespace::Terms);
        self.as_prefix(env, found)
    }

    /// Takes the first segments of a path from where the resolver leaves them, and makes the selections on values.
    pub fn follow(
        &mut self,
        env: &Env<'a>,
        path: &'a Path,
        segments: &'a [Ident],
        namespace: Namespace,
    ) -> Denotation<'a> {
        let Reference { head, mut selections, doubt } =
            self.resolver.resolve_segments(env.unit, path, segments, namespace);
        let before = |rest: &[Ident]| if rest.is_empty() { namespace } else { Namespace::Terms };
        let name = segments.len().checked_sub(selections.len() + 1).map_or("", |last| &segments[last].name);
        let mut found = match (head, selections) {
            (Ok(Meaning::Super(class, parent)), [member, rest @ ..]) => {
                selections = rest;
                self.select_inherited(env, class, parent, &member.name, before(rest))
            }
            (Ok(Meaning::This(class)), [member, rest @ ..]) => {
                let fixed = self.resolver.fixed_member(class, &member.name, before(rest));
                selections = if fixed.is_some() { rest } else { selections };
                self.reach(env, fixed.unwrap_or(Meaning::This(class)), before(selections))
            }
            (Ok(meaning), _) => self.reach(env, meaning, before(selections)),
            (Err(missing), _) => return Denotation::Gap(self.missing(env.unit, path, missing.package)),
        };
        found = found.doubted(doubt.map(|ambiguity| self.doubt_of(name, ambiguity)));
        while let [member, rest @ ..] = selections {
            found = match self.as_prefix(env, found) {
                Ok(prefix) => self.select(prefix, &member.name, before(rest)),
                Err(gap) if gap.reason == Reason::UnresolvedName => Denotation::Gap(gap),
                Err(gap) => Denotation::Gap(Gap::at_path(gap.reason, path)),
            };
            selections = rest;
        }
        found
    }

    fn missing(&mut self, unit: &'a Unit, path: &'a Path, package: Option<Name>) -> Rc<Gap> {
        let package =
            package.or_else(|| (path.segments.len() > 1).then(|| self.resolver.missing_package(unit, path)).flatten());
        Gap::missing(Reason::UnresolvedName, path.to_string(), package)
    }

    /// `super.name`, which is a member of `this` as its parents declare it.
    fn select_inherited(
        &mut self,
        env: &Env<'a>,
        class: Symbol<'a>,
        parent: Option<&str>,
        name: &'a str,
        namespace: Namespace,
    ) -> Denotation<'a> {
        let parents = self.resolver.classes_of_super(class, parent);
        let members = self.resolver.members(&parents, name, namespace);
        let doubt = members.open.then(|| Gap::of(Reason::UnresolvedParent, class.name()));
        match members.meaning {
            Some(Meaning::Definitions(Prefix::None, symbols)) if symbols[0].owner().is_some() => {
                // Scala 3 takes `super.T` for `this.T`, even if the class overrides it.
                let is_overridden = namespace == Namespace::Types
                    && class.declarations().any(|own| own.name() == name && own.is_in(namespace));
                let doubt = doubt.or_else(|| is_overridden.then(|| Gap::of(Reason::Path, &format!("super.{name}"))));
                let this = self.this(env, class);
                // So it has the bounds that all the parents give it, and not just the one that is named.
                if parent.is_some() && !is_overridden && symbols[0].as_type().is_some() {
                    return self.select(this, name, namespace).doubted(doubt);
                }
                Denotation::members(Some(this), name, symbols).doubted(doubt)
            }
            _ => Denotation::Gap(doubt.unwrap_or_else(|| Gap::of(Reason::Path, &format!("super.{name}")))),
        }
    }

    /// Follows the prefix through which a name was found.
    pub fn reach(&mut self, env: &Env<'a>, meaning: Meaning<'a>, namespace: Namespace) -> Denotation<'a> {
        let (prefix, symbols) = match meaning {
            Meaning::Package(package) => return Denotation::Package(package),
            Meaning::This(class) if !class.has_form(ClassForm::Refinement) => {
                return Denotation::This(self.this(env, class));
            }
            Meaning::This(class) | Meaning::Super(class, _) => {
                return Denotation::Gap(Gap::at_this(class));
            }
            Meaning::Definitions(prefix, symbols) => (prefix, symbols),
        };
        let (first, name) = (symbols[0], symbols[0].name());
        let (prefix, doubt) = match prefix {
            Prefix::None => return Denotation::members(None, name, symbols),
            // A refinement has no `this` in the calculus, but its aliases need none.
            Prefix::This(class) if class.has_form(ClassForm::Refinement) => {
                return if first.is_alias() && first.owner() == Some(class) {
                    Denotation::members(None, name, Rc::new([first]))
                } else {
                    Denotation::Gap(Gap::at_symbol(Reason::Path, first))
                };
            }
            Prefix::This(class) => (self.this(env, class), None),
            Prefix::Path(unit, path) => match self.term_path(&env.within(unit), path) {
                Ok(prefix) => self.type_behind_guess(prefix),
                Err(gap) => return Denotation::Gap(gap),
            },
        };
        // The prefix may be of a subclass, which overrides the member.
        let is_final = first.as_class().is_some() || !first.is_inherited();
        match (!is_final).then(|| self.select(prefix, name, namespace)) {
            Some(found @ Denotation::Members(_)) => found.doubted(doubt),
            _ => Denotation::members(Some(prefix), name, symbols).doubted(doubt),
        }
    }

    pub fn as_type(&mut self, env: &Env<'a>, found: Denotation<'a>) -> Value<'a> {
        let Selection { prefix, name, symbols, doubt } = match found {
            Denotation::Members(selection) => selection,
            Denotation::Gap(gap) => return Value::Unknown { gap, parts: Vec::new(), is_proper: false },
            Denotation::Package(_) | Denotation::This(_) => return Value::erroneous(),
        };
        let value = match symbols.first().map(|&first| (first, first.as_type().map(|def| def.form))) {
            Some((first, Some(TypeForm::Param { clause, .. }))) => self.parameter(env, first, clause),
            Some((first, Some(TypeForm::PatternVariable))) => {
                env.get(first).cloned().unwrap_or_else(|| self.pattern_variable(first))
            }
            Some((first, Some(_))) if prefix.is_none() && first.owner().is_some() => self.inlined(env, first),
            Some((_, Some(TypeForm::Member | TypeForm::Opaque))) | None => self.member(prefix, name, &symbols),
            Some((first, None)) => self.class(prefix, first),
        };
        self.guessed(value, doubt.as_ref())
    }

    pub fn as_prefix(&mut self, env: &Env<'a>, found: Denotation<'a>) -> Result<Ty<'a>, Rc<Gap>> {
        let Selection { prefix, name, symbols, doubt } = match found {
            Denotation::Members(selection) => selection,
            Denotation::This(this) => return Ok(this),
            Denotation::Gap(gap) => return Err(gap),
            Denotation::Package(package) => return Err(Gap::of(Reason::Path, &package)),
        };
        // Of an object and the methods of its name, only the object can be a prefix.
        let terms = symbols.iter().filter(|symbol| symbol.namespace() == Some(Namespace::Terms));
        let value = match terms.min_by_key(|symbol| symbol.converts()) {
            Some(&object) if object.is_object() => self.class(prefix, object),
            Some(&term) => self.term(env, prefix, term),
            None => {
                let refined = prefix.and_then(|prefix| self.refined_term(prefix, name));
                Value::proper(refined.ok_or_else(|| Gap::of(Reason::UnresolvedCall, name))?)
            }
        };
        match self.guessed(value, doubt.as_ref()) {
            Value::Unknown { gap, .. } => Err(gap),
            value => Ok(self.as_proper(&value)),
        }
    }

    /// The `this` of a class, from some point of view.
    pub fn this(&mut self, env: &Env<'a>, class: Symbol<'a>) -> Ty<'a> {
        if let Some(&Value::Known { ty, .. }) = env.get(class) {
            return ty;
        }
        if class.is_object() {
            return self.own_type(env, class);
        }
        let var = self.postulate(Postulate::This(class), |this| {
            let name = this.store.name(&format!("{}.this", class.name()));
            this.declare(name.trim_start_matches('.'), this.store.star(), Role::Plain, Origin::This(class))
        });
        self.store.expand(var)
    }

    /// A class applied to its own parameters.
    pub fn own_type(&mut self, env: &Env<'a>, class: Symbol<'a>) -> Ty<'a> {
        let is_member = !class.has_form(ClassForm::Anonymous);
        let prefix = class.owner().filter(|_| is_member).map(|owner| self.this(env, owner));
        let operator = self.class(prefix, class);
        let value = match class.clause() {
            Some(clause) => {
                let args: Vec<_> = class.type_params().map(|param| self.parameter(env, param, clause)).collect();
                self.apply(&operator, &args)
            }
            None => operator,
        };
        self.as_proper(&value)
    }

    /// The type parameter that a path is the name of.
    pub fn as_parameter(&mut self, unit: &'a Unit, path: &'a Path) -> Option<Symbol<'a>> {
        path.first_name().filter(|_| path.segments.len() == 1)?;
        self.resolver.named_by(unit, path, Namespace::Types).filter(|symbol| symbol.is_type_param())
    }
}
