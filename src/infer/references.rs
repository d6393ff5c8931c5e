//! What a name or a selection refers to.

use std::rc::Rc;

use super::callee::Callee;
use super::{At, Expected, Typer};
use crate::calculus::Ty;
use crate::encode::{Denotation, Gap, Origin, Reason, Selection, may_be_generated};
use crate::source::Span;
use crate::symbols::{
    ExprId, ExprKind, Flags, Ident, Meaning, Namespace, Path, Root, ScopeId, ScopeKind, Symbol, TermForm,
};

/// What may be called, or used as a value.
#[derive(Default)]
pub struct Target<'a> {
    /// The overloads of a name
    pub callees: Vec<Callee<'a>>,
    /// The value, if it is one that has no name
    pub value: Option<Ty<'a>>,
    /// The receiver and the name of a selection. An extension may stand in for members that do not apply.
    pub selection: Option<(Ty<'a>, &'a str)>,
    /// Why nothing was found. There is no reason where the receiver has been counted as skipped.
    pub gap: Option<Rc<Gap>>,
    /// It is certain that there is no such member or extension.
    pub is_absent: bool,
}

impl<'a> Target<'a> {
    pub fn of(callees: Vec<Callee<'a>>) -> Self {
        Self { callees, ..Self::default() }
    }

    pub fn missing(gap: Rc<Gap>) -> Self {
        Self { gap: Some(gap), ..Self::default() }
    }

    fn value(ty: Ty<'a>) -> Self {
        Self { value: Some(ty), ..Self::default() }
    }

    pub fn doubted(mut self, doubt: Option<&Rc<Gap>>) -> Self {
        self.callees.iter_mut().for_each(|callee| callee.doubt = callee.doubt.take().or(doubt.cloned()));
        self
    }
}

impl<'a> Typer<'_, '_, 'a> {
    pub(super) fn target(&mut self, id: ExprId) -> Target<'a> {
        let at = self.at(id);
        match &self.expr(id).kind {
            ExprKind::Path(path) => self.path(at, path),
            ExprKind::New(class) => self.constructors_of(at.scope, class),
            ExprKind::Select(receiver, name) => {
                let receiver = self.apart(|this| this.check(*receiver, Expected::Anything));
                self.member(at, receiver, &name.name)
            }
            _ => Target::value(self.apart(|this| this.check(id, Expected::Anything))),
        }
    }

    fn path(&mut self, at: At, path: &'a Path) -> Target<'a> {
        let (unit, table) = (self.unit, &self.unit.table);
        // In the call that begins an auxiliary constructor, `this` is the constructor or the outer instance.
        let is_constructor =
            |scope: ScopeId| matches!(table[scope].kind, ScopeKind::Signature(def) if table[def].name.name == "this");
        if matches!(path.root, Root::This(_))
            && path.segments.is_empty()
            && table.enclosing(at.scope).any(is_constructor)
        {
            return Target::missing(Gap::of(Reason::Untyped, "this"));
        }
        let reference = self.encoder().resolver.resolve(unit, path, Namespace::Terms);
        let is_super = matches!(reference.head, Ok(Meaning::Super(..)));
        let resolved =
            (path.segments.len() - reference.selections.len() + usize::from(is_super)).min(path.segments.len());
        let (head, mut rest) = path.segments.split_at(resolved);
        let mut target = match self.oracle.encoder().follow(&self.env, path, head, Namespace::Terms) {
            Denotation::Members(mut found) => {
                // The companion of a case class need not be written.
                if let ([class], [apply]) = (&found.symbols[..], rest)
                    && class.namespace() == Some(Namespace::Types)
                    && apply.name == "apply"
                {
                    rest = &[];
                }
                if let (Root::Scope, [name]) = (&path.root, head) {
                    found.doubt = found.doubt.or_else(|| self.may_mean_another(at.scope, name, &found.symbols));
                }
                Target::of(self.callees(at.scope, &found))
            }
            Denotation::This(this) => Target::value(this),
            Denotation::Package(package) => Target::missing(Gap::of(Reason::Path, &package)),
            Denotation::Gap(gap) => match (&path.root, head, self.enclosing_classes(at.scope).next()) {
                (Root::Scope, [name], Some(class)) if self.is_unlisted(class, &name.name) => {
                    let this = self.oracle.encoder().this(&self.env, class);
                    self.member(at, this, &name.name)
                }
                _ => Target::missing(gap),
            },
        };
        let mut end = head.last().map_or(at.span.end, |last| last.span.end);
        for name in rest {
            let so_far = At { span: Span { end, ..at.span }, ..at };
            let receiver = self.apart(|this| this.apply_target(so_far, target, &[], Expected::Anything));
            (target, end) = (self.member(at, receiver, &name.name), name.span.end);
        }
        target
    }

    pub(super) fn enclosing_classes(&self, scope: ScopeId) -> impl Iterator<Item = Symbol<'a>> + use<'a> {
        let unit = self.unit;
        let class = move |scope: ScopeId| {
            if let ScopeKind::Template(id) = unit.table[scope].kind { Some(unit.symbol(id)) } else { None }
        };
        unit.table.enclosing(scope).filter_map(class)
    }

    /// Whether a class may have a member that no lookup finds: one of `Any`, or one that the compiler adds.
    fn is_unlisted(&mut self, class: Symbol<'a>, name: &'a str) -> bool {
        !self.universal_members(name, true).is_empty() || name == "copy" && class.is(Flags::CASE)
    }

    /// Why a simple name may not be called as what it was found to be.
    fn may_mean_another(&mut self, scope: ScopeId, name: &'a Ident, found: &[Symbol<'a>]) -> Option<Rc<Gap>> {
        let first = *found.first()?;
        let is_extension = first.as_term().is_some_and(|term| matches!(term.form, TermForm::Extension { .. }));
        // Among the methods of one `extension`, the receiver may be left out.
        let table = &self.unit.table;
        let has_receiver = is_extension && table.enclosing(scope).any(|it| table[it].kind == ScopeKind::Extension);
        let is_inside =
            |class: Symbol<'a>| std::ptr::eq(class.unit, first.unit) && class.def().span.contains(first.def().span);
        let is_hidden = self.enclosing_classes(scope).take_while(|&class| !is_inside(class)).any(|class| {
            let is_inherited = first.owner().is_some_and(|owner| self.encoder().resolver.derives_from(class, owner));
            !is_inherited && (self.is_unlisted(class, &name.name) || may_be_generated(class, &name.name))
        });
        (has_receiver || is_hidden).then(|| Gap::of(Reason::OutOfReach, &name.name))
    }

    /// `receiver.name`: a member, or else an extension.
    pub(super) fn member(&mut self, at: At, receiver: Ty<'a>, name: &'a str) -> Target<'a> {
        let target = match self.own_member(at.scope, receiver, name) {
            Target { is_absent: true, .. } => self.extension(at, receiver, name),
            target => target,
        };
        Target { selection: Some((receiver, name)), ..target }
    }

    pub(super) fn own_member(&mut self, scope: ScopeId, receiver: Ty<'a>, name: &'a str) -> Target<'a> {
        let bases = self.encoder().bases(receiver);
        let classes = self.encoder().classes(&bases);
        let is_transparent = bases.others.iter().any(|&ty| self.may_be_transparent(ty));
        let mut doubt = bases.gap.clone().or(bases.doubt.clone());
        doubt = doubt.or_else(|| is_transparent.then(|| Gap::of(Reason::Path, name)));
        // The compiler gives strings their `+`.
        if name == "+" && classes.known.iter().any(|class| class.is_named("java.lang", "String")) {
            let (top, string) = (self.store.top(), self.encoder().standard_proper("java.lang", "String"));
            return Target::value(self.doubted(self.store.arrow(top, string), doubt.as_ref()));
        }
        let members = self.encoder().resolver.members(&classes, name, Namespace::Terms);
        doubt = doubt.or_else(|| members.open.then(|| Gap::of(Reason::UnresolvedParent, classes.known[0].name())));
        if self.encoder().refinements_of(&bases, name, Namespace::Terms).next().is_some() {
            doubt = doubt.or_else(|| Some(Gap::of(Reason::Refinement, name)));
        }
        let found = match self.encoder().select(receiver, name, Namespace::Terms) {
            Denotation::Members(found) => found,
            _ => Selection { prefix: Some(receiver), name, symbols: Rc::new([]), doubt: None },
        };
        let mut callees = self.callees(scope, &found);
        // Each use of a wildcard's class would capture it anew.
        let is_captured = bases
            .instances
            .iter()
            .any(|&it| matches!(self.encoder().origin_of_head(it), Some(Origin::Wildcard { .. })));
        for callee in &mut callees {
            let is_final = callee.symbol.is(Flags::FINAL)
                && callee.symbol.owner().is_some_and(|it| it.standard_name() == Some("Any"));
            if !(is_final && callee.symbol.clause().is_some()) {
                let capture = (is_captured && callee.depends_on_its_class()).then(|| Gap::of(Reason::Wildcard, "?"));
                callee.doubt = callee.doubt.take().or(doubt.clone()).or(capture);
            }
        }
        if !callees.is_empty() || self.is_unknown(receiver) {
            return Target::of(callees);
        }
        let is_abstract = |ty: &Ty<'a>| ty.head().is_some_and(|head| !head.is_alias());
        let may_be_refined = self.unit.table.may_be_refined_in(scope)
            && bases.others.iter().filter(|ty| is_abstract(ty)).any(|&ty| !self.encoder().is_singleton(ty));
        let may_have_it = bases.gap.is_some()
            || members.open
            || is_transparent
            || may_be_refined
            || !bases.refinements.is_empty()
                && self.encoder().refinements_of(&bases, name, Namespace::Terms).next().is_some()
            || bases.instances.is_empty() && bases.others.iter().all(|&ty| self.encoder().is_singleton(ty))
            || classes
                .known
                .iter()
                .any(|&class| may_be_generated(class, name) || class.standard_name() == Some("Null"));
        Target { is_absent: !may_have_it, ..Target::missing(Gap::of(Reason::UnresolvedCall, name)) }
    }

    /// Whether a type is an opaque one whose definition this file may see.
    pub(super) fn may_be_transparent(&mut self, ty: Ty<'a>) -> bool {
        let symbol = ty.head().and_then(|head| self.encoder().symbol_of(head));
        symbol.is_some_and(|it| it.is(Flags::OPAQUE) && std::ptr::eq(it.unit, self.unit))
    }
}
