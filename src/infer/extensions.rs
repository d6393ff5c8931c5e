//! Extension methods, and the members that an implicit class or conversion adds. One is taken only if it alone
//! could apply, so none is ranked and no implicit argument is searched for.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::adaptation::Fit;
use super::alignment::{Alignment, Argument};
use super::callee::{Callee, Form};
use super::references::Target;
use super::{At, Expected, Typer};
use crate::calculus::Ty;
use crate::encode::{Denotation, Env, Gap, Reason};
use crate::symbols::{Classes, ClauseKind, Implicits, Namespace, ScopeId, ScopeKind, Symbol, TermForm};

#[derive(Default)]
pub(super) struct Memo<'a> {
    /// Those of a set of implicits that may bring a name. The resolver keeps the sets alive.
    offers: FxHashMap<(*const Implicits<'a>, &'a str), Rc<[Symbol<'a>]>>,
    /// The prefix of the implicits that are imported from some value
    somewhere: Option<Ty<'a>>,
}

#[derive(Default)]
pub struct Extensions<'a> {
    pub all: Vec<Extension<'a>>,
    /// There may be others.
    pub is_open: bool,
}

/// One way in which a receiver gets members of some name.
pub struct Extension<'a> {
    pub callees: Vec<Callee<'a>>,
    /// How well the receiver suits it
    fit: Fit,
    /// The conversion that it goes through
    conversion: Option<Symbol<'a>>,
}

impl<'a> Typer<'_, '_, 'a> {
    /// What `receiver.name` means, where that is no member.
    pub(super) fn extension(&mut self, at: At, receiver: Ty<'a>, name: &'a str) -> Target<'a> {
        let Extensions { mut all, is_open } = self.extensions(at, receiver, name, &[]);
        let is_absent = all.is_empty() && !is_open;
        all.retain(|it| it.fit > Fit::Widened);
        // A conversion that needs nothing more wins over those that its class inherits.
        let is_certain = |it: &Extension<'a>| {
            it.fit == Fit::Yes
                && it.conversion.is_some_and(|by| by.clauses().all(|(_, it)| it.kind != ClauseKind::Implicits))
        };
        let winners: Vec<_> = all.iter().filter(|it| is_certain(it)).filter_map(|it| it.conversion).collect();
        let resolver = &mut self.encoder().resolver;
        all.retain(|it| it.conversion.is_none_or(|by| !winners.iter().any(|&winner| resolver.overrides(winner, by))));
        match all.pop().filter(|_| all.is_empty()) {
            Some(only) => Target::of(only.callees).doubted(is_open.then(|| Gap::of(Reason::Extension, name)).as_ref()),
            None => Target { is_absent, ..Target::missing(Gap::of(Reason::UnresolvedCall, name)) },
        }
    }

    /// All that could apply to a receiver. The companions of its arguments have a say too.
    pub(super) fn extensions(&mut self, at: At, receiver: Ty<'a>, name: &'a str, args: &[Ty<'a>]) -> Extensions<'a> {
        let wide = self.underlying(receiver);
        let (bare, doubt) = self.encoder().type_behind_guess(wide);
        let (receiver, mut found) = (if doubt.is_some() { bare } else { receiver }, Extensions::default());
        let (unit, parts) = (self.unit, self.encoder().mentioned_definitions(&[&[receiver], args].concat()));
        let resolver = &mut self.encoder().resolver;
        let mut sets = resolver.implicits_around(unit, at.scope);
        sets.extend(parts.iter().map(|&part| resolver.implicits_of(part)));
        let mut offers = Vec::new();
        for set in &sets {
            found.is_open |= set.open;
            offers.extend(self.offers(set, name).iter().copied().filter(|it| !offers.contains(it)).collect::<Vec<_>>());
        }
        let ancestors = self.all_ancestors(receiver);
        for implicit in offers {
            let from = self.encoder().resolver.classes_of_source(implicit);
            if ancestors.as_ref().is_none_or(|all| from.iter().all(|class| all.contains(class))) {
                self.add_offer(&mut found, at, implicit, receiver, name);
            }
        }
        let mut methods = self.extensions_in_scope(&mut found, at, name);
        for holder in self.holders(at.scope, &parts, name) {
            methods.extend(self.own_member(at.scope, holder, name).callees);
        }
        for method in methods {
            self.add_method(&mut found, at, method, receiver);
        }
        for extension in &mut found.all {
            extension.callees = Target::of(std::mem::take(&mut extension.callees)).doubted(doubt.as_ref()).callees;
        }
        found
    }

    /// The classes of a receiver and their ancestors, if it is below no others. A number may be widened.
    fn all_ancestors(&mut self, receiver: Ty<'a>) -> Option<Vec<Symbol<'a>>> {
        let encoder = self.encoder();
        let bases = encoder.bases(receiver);
        let is_plain = |&ty: &Ty<'a>| encoder.is_singleton(ty) || ty.head().is_some_and(|head| head.is_alias());
        (bases.gap.is_none() && bases.others.iter().all(is_plain)).then_some(())?;
        let mut ancestors = Vec::new();
        for class in encoder.classes(&bases).known {
            let linearization = encoder.resolver.linearization(class);
            (!linearization.open).then_some(())?;
            ancestors.extend(linearization.classes());
        }
        let is_a_number =
            ancestors.iter().any(|it| it.standard_name() == Some("AnyVal")) && ancestors[0].package() == "scala";
        (!is_a_number).then_some(ancestors)
    }

    /// The implicits that may convert to something with a member, or that have an extension method of its name.
    fn offers(&mut self, set: &Rc<Implicits<'a>>, name: &'a str) -> Rc<[Symbol<'a>]> {
        let resolver = &mut self.oracle.encoder().resolver;
        let mut may_offer = |implicit: Symbol<'a>| {
            let classes = resolver.classes_of_result(implicit);
            let members = resolver.members(&classes, name, Namespace::Terms);
            if implicit.converts() {
                return classes.known.is_empty() || members.open || members.meaning.is_some();
            }
            // The standard library's implicit functions are all the identity.
            let is_function = implicit.package() != "scala" && resolver.may_be_a_function(&classes);
            is_function || members.symbols().iter().any(|&member| is_extension(member))
        };
        let entry = self.extensions.offers.entry((Rc::as_ptr(set), name));
        Rc::clone(
            entry.or_insert_with(|| {
                set.symbols.iter().copied().filter(|&it| !is_extension(it) && may_offer(it)).collect()
            }),
        )
    }

    fn add_offer(&mut self, found: &mut Extensions<'a>, at: At, implicit: Symbol<'a>, receiver: Ty<'a>, name: &'a str) {
        let prefix = self.prefix_of(at.scope, implicit);
        let is_class = implicit.namespace() == Some(Namespace::Types);
        let form = if is_class { Form::Constructor { class: implicit, instance: None } } else { Form::Member };
        let callee = Callee::new(implicit, prefix, form);
        self.definition(implicit);
        let Ok(mut alignment) = Alignment::of(&callee, &[]) else { return found.is_open = true };
        let param = alignment.lacking.first().and_then(|clause| clause.params.first()).map(|&it| implicit.sibling(it));
        alignment.passed.extend(param.map(|param| (param, Argument::Typed(receiver))));
        alignment.lacking.clear();
        let (mut fit, mut result) = self.trial(at, &callee, &alignment, Expected::Anything);
        if param.is_none() {
            found.is_open |= self.is_unknown(result);
            for method in self.own_member(at.scope, result, name).callees {
                self.add_method(found, at, method, receiver);
            }
            // Only Scala 2 converts with any implicit function.
            let Some((domain, codomain)) = self.encoder().as_conversion(result) else { return };
            let expected = self.expecting(domain, Default::default(), Default::default());
            fit = self.tentatively(|this| this.demand(at, receiver, expected)).min(Fit::Unsure);
            result = self.guess(codomain);
        }
        if fit < Fit::Widened {
            return;
        }
        match self.own_member(at.scope, result, name) {
            Target { is_absent: true, .. } => {}
            Target { callees, .. } if callees.is_empty() => found.is_open = true,
            Target { callees, .. } => found.add(Extension { callees, fit, conversion: Some(implicit) }),
        }
    }

    fn add_method(&mut self, found: &mut Extensions<'a>, at: At, method: Callee<'a>, receiver: Ty<'a>) {
        if !is_extension(method.symbol) {
            return;
        }
        let callee = Callee { form: Form::Extension(receiver), ..method };
        self.definition(callee.symbol);
        // The operands of one that ends in `:` change places.
        let Some(alignment) = Alignment::of(&callee, &[]).ok().filter(|_| !callee.symbol.name().ends_with(':')) else {
            return found.is_open = true;
        };
        match self.trial(at, &callee, &alignment, Expected::Unseen).0 {
            Fit::No => {}
            fit => found.add(Extension { callees: vec![callee], fit: fit.max(Fit::Unsure), conversion: None }),
        }
    }

    /// A definition that is no extension method does not hide one.
    fn extensions_in_scope(&mut self, found: &mut Extensions<'a>, at: At, name: &'a str) -> Vec<Callee<'a>> {
        let (unit, mut methods) = (self.unit, Vec::new());
        for scope in unit.table.enclosing(at.scope) {
            let (meaning, is_sure) = self.encoder().resolver.term_named(unit, scope, at.span.start, name);
            found.is_open |= !is_sure;
            let Some(meaning) = meaning else { break };
            if let Denotation::Members(selection) = self.oracle.encoder().reach(&self.env, meaning, Namespace::Terms)
                && selection.symbols.iter().any(|&it| is_extension(it))
            {
                methods.extend(self.callees(at.scope, &selection));
            }
        }
        methods
    }

    /// The values besides implicits that lend a method: the companions of the receiver's parts, and the evidence for
    /// context bounds.
    fn holders(&mut self, scope: ScopeId, parts: &[Symbol<'a>], name: &'a str) -> Vec<Ty<'a>> {
        let (unit, mut holders) = (self.unit, Vec::new());
        let lends = |this: &mut Self, classes: &Classes<'a>| {
            this.encoder()
                .resolver
                .members(classes, name, Namespace::Terms)
                .symbols()
                .iter()
                .any(|&it| is_extension(it))
        };
        for &part in parts {
            for object in self.encoder().resolver.companions_of(part) {
                if object.is_object() && lends(self, &Classes::of(object)) {
                    let ty = self.encoder().own_type(&Env::of(object.unit), object);
                    holders.push(self.guess_unless(is_static(object), ty));
                }
            }
        }
        for scope in unit.table.enclosing(scope) {
            for &param in self.encoder().resolver.contextual(unit, scope).iter() {
                for bound in param.as_type().into_iter().flat_map(|def| &def.context_bounds) {
                    let classes = self.encoder().resolver.classes(unit, bound);
                    if lends(self, &classes) {
                        let encoder = self.oracle.encoder();
                        let (operator, argument) = (encoder.encode(&self.env, bound), encoder.declared(param));
                        let evidence = encoder.apply(&operator, &[argument]);
                        holders.push(encoder.as_proper(&evidence));
                    }
                }
            }
        }
        holders
    }

    /// Through what an implicit is reached. The path of its import is not kept.
    fn prefix_of(&mut self, scope: ScopeId, implicit: Symbol<'a>) -> Option<Ty<'a>> {
        let (owner, table) = (implicit.owner()?, &self.unit.table);
        let classes = table.enclosing(scope).filter_map(|it| match table[it].kind {
            ScopeKind::Signature(id) => Some(self.unit.symbol(id)).filter(|it| it.as_class().is_some()),
            _ => None,
        });
        let classes: Vec<_> = classes.collect();
        let inheritor =
            classes.into_iter().find(|&class| class == owner || self.encoder().resolver.derives_from(class, owner));
        Some(match inheritor.or(Some(owner).filter(|&it| is_static(it))) {
            Some(class) => self.encoder().this(&Env::of(class.unit), class),
            None => {
                let somewhere = self.extensions.somewhere.unwrap_or_else(|| self.gap());
                *self.extensions.somewhere.insert(somewhere)
            }
        })
    }
}

impl<'a> Extensions<'a> {
    /// Several implicits may lead to the same members of the same type.
    fn add(&mut self, new: Extension<'a>) {
        let key = |it: &Extension<'a>| it.callees.iter().map(|it| (it.symbol, it.prefix)).collect::<Vec<_>>();
        match self.all.iter_mut().find(|known| key(known) == key(&new)) {
            Some(known) if known.fit < new.fit => *known = new,
            Some(_) => {}
            None => self.all.push(new),
        }
    }
}

pub fn is_extension(symbol: Symbol<'_>) -> bool {
    symbol.as_term().is_some_and(|term| matches!(term.form, TermForm::Extension { .. }))
}

/// Whether it is an object that lies in no class.
fn is_static(object: Symbol<'_>) -> bool {
    std::iter::successors(Some(object), |it| it.owner()).all(Symbol::is_object)
}
