//! Why a class might meet a duty that it seems not to: it has more ancestors or members than are seen, or the
//! compiler compares two members more loosely than the calculus does.

use std::rc::Rc;

use super::excuses::erases_to_a_bound;
use super::leeway::{Leeway, is_redesigned};
use super::{Erased, Judge};
use crate::calculus::Judgment;
use crate::encode::{Env, Gap, Reason, may_be_generated};
use crate::goals::{Duty, Namesake};
use crate::solver::Failure;
use crate::source::Origin;
use crate::symbols::{Access, ClassForm, Flags, Provenance, Scope, ScopeKind, Symbol, TermForm, TypeKind};

impl<'a> Judge<'_, 'a> {
    pub(super) fn of_duty(&mut self, class: Symbol<'a>, duty: &Duty<'a>, steps: &[&Failure<'a>]) -> Option<Rc<Gap>> {
        let resolver = &mut self.encoder.resolver;
        let own = if let Duty::Overrides { .. } = duty { resolver.classes_of_this(class).known } else { vec![class] };
        let ancestors: Vec<_> =
            own.into_iter().flat_map(|it| resolver.linearization(it).classes().collect::<Vec<_>>()).collect();
        let specific = match *duty {
            Duty::Conforms { member, overridden, .. } => {
                self.of_pair([member, overridden], steps).or_else(|| may_be_apart(member, overridden))
            }
            Duty::Overrides { member, ref namesakes } => {
                let has_inferred_parent = class.has_form(ClassForm::Anonymous) && ancestors.len() == 1;
                let inferred = has_inferred_parent.then(|| Gap::of(Reason::Inferred, "new"));
                let excuse = inferred.or_else(|| self.of_namesakes(&ancestors, member, namesakes, steps));
                excuse.or_else(|| {
                    let may_pass = namesakes.iter().any(|namesake| self.may_pass_by_erasure(class, namesake));
                    may_pass.then(|| Gap::of(Reason::Overlooked, "override"))
                })
            }
            // Once it is compiled, a deferred given looks like an abstract one.
            Duty::Implements { member, .. }
                if member.is(Flags::GIVEN) && member.unit.source.origin == Origin::Compiled =>
            {
                Some(Gap::of(Reason::ImplicitEvidence, member.name()))
            }
            Duty::Implements { member, ref namesakes } => self.of_namesakes(&ancestors, member, namesakes, steps),
            Duty::SelfType { .. } => ancestors.iter().find_map(|&it| self.macro_annotation(it)),
            Duty::OneInstance { .. } => None,
            Duty::Stable { member, overridden } => may_be_apart(member, overridden),
            Duty::Unshadowed { member, inherited } => {
                let older = self.leeway().may_be_scala_2.then(|| Gap::of(Reason::Dialect, "Scala 2"));
                older.or_else(|| may_be_apart(member, inherited))
            }
            Duty::Sets { variable, .. } => {
                let setter = format!("{}_=", variable.name());
                let is_open = self.encoder.resolver.linearization(class).open;
                let unresolved = is_open.then(|| Gap::of(Reason::UnresolvedParent, class.name()));
                unresolved.or_else(|| ancestors.iter().find_map(|&it| self.unseen_member(it, &setter)))
            }
            Duty::Parentheses { member, overridden } if may_be_apart(member, overridden).is_some() => {
                may_be_apart(member, overridden)
            }
            Duty::Parentheses { .. } | Duty::Unrefined { .. } => {
                let mut units = ancestors.iter().map(|it| it.unit).filter(|it| it.provenance == Provenance::Checked);
                units.any(|unit| Leeway::of(unit).may_be_scala_2).then(|| Gap::of(Reason::Dialect, "Scala 2"))
            }
        };
        let specific = specific.or_else(|| ancestors.iter().find_map(|&ancestor| self.doubt_about_parents(ancestor)));

        specific.or_else(|| {
            (self.leeway().may_be_scala_2_12 && ancestors.iter().any(|&it| is_redesigned(it)))
                .then(|| Gap::of(Reason::Dialect, "Scala 2.12"))
        })
    }

    fn of_namesakes(
        &mut self,
        ancestors: &[Symbol<'a>],
        member: Symbol<'a>,
        namesakes: &[Namesake<'a>],
        steps: &[&Failure<'a>],
    ) -> Option<Rc<Gap>> {
        let unseen = ancestors.iter().find_map(|&class| self.unseen_member(class, member.name()));
        unseen.or_else(|| namesakes.iter().find_map(|namesake| self.of_pair([member, namesake.symbol], steps)))
    }

    /// scalac lets `override` stand if a namesake, as seen from the class, erases to the same signature. It finds the
    /// mistake later only if that is also the signature with which the namesake is declared, since the two then clash.
    fn may_pass_by_erasure(&mut self, class: Symbol<'a>, Namesake { symbol, pairing }: &Namesake<'a>) -> bool {
        let (Some(pairing), Some(owner)) = (pairing, symbol.owner()) else { return false };
        let encoder = &mut self.encoder;
        let mut pairs = pairing.params.iter().chain(&pairing.results);
        if pairs.any(|&[own, other]| Erased::of(encoder, own).differs_from(&Erased::of(encoder, other))) {
            return false;
        }
        let [seen, declared] = [class, owner].map(|viewer| {
            let this = encoder.this(&Env::of(viewer.unit), viewer);
            let alone = encoder.pair(this, [*symbol; 2]).expect("a member has its own lists of parameters");
            alone.params.iter().chain(&alone.results).map(|&[ty, _]| ty).collect::<Vec<_>>()
        });
        let mut pairs = seen.into_iter().zip(declared);
        !pairs.all(|(seen, declared)| {
            seen == declared || Erased::of(encoder, seen).is_surely(&Erased::of(encoder, declared))
        })
    }

    /// Why two members may agree though their types do not.
    fn of_pair(&self, members: [Symbol<'a>; 2], steps: &[&Failure<'a>]) -> Option<Rc<Gap>> {
        let is_swapped = |it: Symbol<'a>| {
            it.name().ends_with(':') && it.as_term().is_some_and(|term| matches!(term.form, TermForm::Extension { .. }))
        };
        // The compiler swaps the clauses of a right-associative extension method.
        if members.into_iter().any(is_swapped) && !std::ptr::eq(members[0].unit, members[1].unit) {
            return Some(Gap::of(Reason::Overloaded, members[0].name()));
        }
        // Java overrides by erasure, its `T` may be taken for `T <: AnyRef`, and its `T...` is an array too.
        let [own, other] = members.map(|it| it.value_params().count());
        let wants_object =
            |step: &&Failure<'a>| matches!(step.judgment, Judgment::Subtype(_, sup) if self.encoder.is_object(sup));
        let is_variadic = |it: Symbol<'a>| {
            let last = it.value_params().last().and_then(|param| param.as_term()?.result.as_ref());
            it.is_java() && last.is_some_and(|ty| matches!(ty.kind, TypeKind::Repeated(_)))
        };
        let is_loose = members.iter().all(|it| it.is_java())
            || members.into_iter().any(is_variadic)
            || members.iter().any(|it| it.is_java()) && steps.iter().any(wants_object);
        (is_loose && own == other).then(|| Gap::of(Reason::Dialect, "Java"))
    }

    /// Why a class may have a member that it does not declare.
    fn unseen_member(&mut self, class: Symbol<'a>, name: &str) -> Option<Rc<Gap>> {
        let body = &class.unit.table[class.as_class()?.body];
        if body.damaged {
            return Some(Gap::of(Reason::Damaged, name));
        }
        let table = &class.unit.table;
        let is_its_extension = |scope: &&Scope| {
            let mut around = scope.parent.into_iter().flat_map(|parent| table.enclosing(parent));
            scope.kind == ScopeKind::Extension
                && around.find(|&it| table[it].kind != ScopeKind::Extension) == class.as_class().map(|it| it.body)
        };
        let extensions = table.scopes.iter().filter(|scope| !scope.exports.is_empty()).filter(is_its_extension);
        let mut exports = extensions.chain([body]).flat_map(|scope| &scope.exports);
        if exports
            .any(|it| it.wildcard || it.givens || it.selectors.iter().any(|it| it.visible_as.as_deref() == Some(name)))
        {
            return Some(Gap::of(Reason::Exported, name));
        }
        if may_be_generated(class, name) {
            return Some(Gap::of(Reason::Overloaded, name));
        }
        // Where indentation does not count, a method that looks local to the one before it is a member.
        let is_misindented = |it: Symbol<'a>| {
            let table = &it.unit.table;
            let mut around =
                table.enclosing(it.def().owner).filter(|&scope| matches!(table[scope].kind, ScopeKind::Template(_)));
            it.name() == name
                && table[it.def().owner].kind == ScopeKind::Block
                && around.next() == class.as_class().map(|it| it.body)
        };
        if self.leeway().may_be_older && class.unit.symbols().any(is_misindented) {
            return Some(Gap::of(Reason::Dialect, "Scala 2"));
        }
        // An annotation on a field may generate its accessors.
        let is_accessor_of = |field: &Symbol<'a>| {
            let rest = ["get", "set", "is"].iter().find_map(|prefix| name.strip_prefix(prefix));
            !field.def().annotations.is_empty() && rest.is_some_and(|rest| rest.eq_ignore_ascii_case(field.name()))
        };
        let field = class.declarations().find(is_accessor_of).map(|field| Gap::of(Reason::Annotated, field.name()));
        field.or_else(|| self.macro_annotation(class))
    }

    /// In Scala 2 an annotation may be a macro, which rewrites a class and its companion at will.
    fn macro_annotation(&mut self, class: Symbol<'a>) -> Option<Rc<Gap>> {
        let mut annotations = class.companion().into_iter().chain([class]).flat_map(|it| &it.def().annotations);
        let may_be_a_macro = |written| match self.encoder.resolver.classes(class.unit, written).known.first() {
            Some(it) => {
                it.unit.provenance != Provenance::Standard
                    && !it.is_java()
                    && (it.unit.source.origin == Origin::Compiled || it.declarations().any(|it| it.is(Flags::MACRO)))
            }
            None => true,
        };
        (!class.is_java() && annotations.any(may_be_a_macro)).then(|| Gap::of(Reason::Annotated, class.name()))
    }

    fn doubt_about_parents(&mut self, class: Symbol<'a>) -> Option<Rc<Gap>> {
        let own = self.encoder.own_type(&Env::of(class.unit), class);
        self.encoder.parents(own).iter().map(|parent| self.encoder.bases(parent.ty)).find_map(|it| it.doubt.or(it.gap))
    }
}

/// Why a member with the parameters of an inherited one may not override it: that one is out of its reach, an
/// annotation gives it another name, or it erases otherwise.
fn may_be_apart(member: Symbol<'_>, overridden: Symbol<'_>) -> Option<Rc<Gap>> {
    let is_renamed = |it: Symbol<'_>| {
        let names = it
            .def()
            .annotations
            .iter()
            .filter_map(|it| if let TypeKind::Name(path) = &it.kind { path.segments.last() } else { None });
        names.into_iter().any(|last| last.name == "targetName")
    };
    let is_restricted =
        overridden.def().modifiers.access == Access::Qualified && member.package() != overridden.package();
    // `f[T <: Number](x: T)` and `f[T <: String](x: T)` erase to overloads.
    let is_bounded = |it: Symbol<'_>| it.as_type().is_some_and(|def| def.upper.is_some());
    let is_rebounded =
        erases_to_a_bound(member) && member.type_params().chain(overridden.type_params()).any(is_bounded);
    ((is_restricted || is_rebounded || is_renamed(member) || is_renamed(overridden)) && !member.is(Flags::OVERRIDE))
        .then(|| Gap::of(Reason::Overloaded, member.name()))
}
