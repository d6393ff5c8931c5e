//! The methods, constructors and values that a name stands for, each as it is seen from the call.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::extensions::is_extension;
use super::references::Target;
use super::{Answer, Typer};
use crate::calculus::{Judgment, Ty};
use crate::encode::{Denotation, Env, Gap, Origin, Reason, Selection, Value};
use crate::symbols::{
    Access, ClassForm, Classes, ClauseId, Flags, Namespace, ScopeId, ScopeKind, Symbol, TermForm, Type,
};

#[derive(Default)]
pub(super) struct Memo<'a> {
    /// Whether a member has the signature of one of an ancestor's
    overrides: FxHashMap<(Symbol<'a>, Symbol<'a>), Option<bool>>,
    universal: FxHashMap<(&'a str, bool), Vec<Symbol<'a>>>,
}

#[derive(Clone)]
pub struct Callee<'a> {
    /// A method, a value or an object; or a class, for its primary constructor
    pub symbol: Symbol<'a>,
    pub prefix: Option<Ty<'a>>,
    pub form: Form<'a>,
    /// A parameter with no default of its own may have one.
    pub inherits_defaults: bool,
    /// Why something else may be called
    pub doubt: Option<Rc<Gap>>,
}

#[derive(Clone, Copy)]
pub enum Form<'a> {
    Member,
    /// An extension method, with the receiver that is its first argument
    Extension(Ty<'a>),
    /// It makes an instance of a class, which is known if its type arguments are written.
    Constructor {
        class: Symbol<'a>,
        instance: Option<Ty<'a>>,
    },
}

impl<'a> Callee<'a> {
    pub fn new(symbol: Symbol<'a>, prefix: Option<Ty<'a>>, form: Form<'a>) -> Self {
        Self { symbol, prefix, form, inherits_defaults: false, doubt: None }
    }

    /// In order. A constructor begins with the type parameters of its class.
    pub fn clauses(&self) -> impl Iterator<Item = ClauseId> + use<'a> {
        let of_class = if let Form::Constructor { class, instance: None } = self.form { class.clause() } else { None };
        of_class.into_iter().chain(self.symbol.clauses().map(|(id, _)| id))
    }

    /// What a message calls it.
    pub fn title(&self) -> Symbol<'a> {
        if let Form::Constructor { class, .. } = self.form { class } else { self.symbol }
    }

    /// Whether its signature may mention a type parameter of its class.
    pub fn depends_on_its_class(&self) -> bool {
        let is_param =
            &mut |name: &str| self.symbol.owner().is_some_and(|it| it.type_params().any(|it| it.name() == name));
        self.symbol.as_term().is_none_or(|term| term.result.is_none())
            || self.symbol.unit.table.signature_mentions(self.symbol.id, is_param)
    }
}

impl<'a> Typer<'_, '_, 'a> {
    /// The overloads of a name that a scope can reach, without what they override.
    pub(super) fn callees(&mut self, scope: ScopeId, found: &Selection<'a>) -> Vec<Callee<'a>> {
        let &Selection { prefix, name, ref symbols, ref doubt } = found;
        let (classes, mut terms): (Vec<_>, Vec<_>) =
            symbols.iter().partition(|it| it.namespace() == Some(Namespace::Types));
        let mut callees = match classes.first() {
            Some(&class) if terms.is_empty() => self.constructors(scope, prefix, class, None, class.is(Flags::CASE)),
            // An implicit class has a method of its name, which its source does not list.
            Some(&class)
                if class.is(Flags::IMPLICIT) && terms.iter().all(|it: &Symbol<'a>| !it.is(Flags::SYNTHETIC)) =>
            {
                self.constructors(scope, prefix, class, None, true)
            }
            _ => Vec::new(),
        };
        if let Some(prefix) = prefix {
            let is_reference = !self.encoder().bases(prefix).instances.is_empty();
            let universal = self.universal_members(name, is_reference);
            terms.extend(universal.into_iter().filter(|it| !symbols.contains(it)));
        }
        for symbol in terms {
            let mut callee = Callee::new(symbol, prefix, Form::Member);
            if self.is_within_reach(scope, &mut callee) {
                self.add_overload(&mut callees, callee);
            }
        }
        if let Some(prefix) = prefix.filter(|_| matches!(name, "apply" | "copy")) {
            let generated = self.generated(scope, prefix, name, &callees);
            callees.extend(generated);
        }
        Target::of(callees).doubted(doubt.as_ref()).callees
    }

    /// The members of `Any` that have a name, and those of `Object`.
    pub(super) fn universal_members(&mut self, name: &'a str, is_reference: bool) -> Vec<Symbol<'a>> {
        let resolver = &mut self.oracle.encoder().resolver;
        let members = self.callees.universal.entry((name, is_reference)).or_insert_with(|| {
            let object = resolver.standard("java.lang", "Object", Namespace::Types).filter(|_| is_reference);
            let known = object.into_iter().chain(resolver.standard("scala", "Any", Namespace::Types)).collect();
            resolver.members(&Classes { known, open: false }, name, Namespace::Terms).symbols().to_vec()
        });
        members.clone()
    }

    /// An extension stands in for a member that is out of reach, so one that may be is in doubt.
    fn is_within_reach(&mut self, scope: ScopeId, callee: &mut Callee<'a>) -> bool {
        let origin = callee.prefix.and_then(|prefix| self.encoder().origin_of_head(prefix).cloned());
        let (symbol, unit) = (callee.symbol, self.unit);
        let is_inside = |class: Symbol<'a>| {
            let is_its_body = |it: ScopeId| unit.table[it].kind == ScopeKind::Signature(class.id);
            std::ptr::eq(class.unit, unit) && unit.table.enclosing(scope).any(is_its_body)
        };
        let is_own = match origin {
            None => callee.prefix.is_none(),
            Some(Origin::This(_)) => true,
            Some(Origin::Class(object)) => object.symbol.is_object() && is_inside(object.symbol),
            Some(_) => false,
        };
        let is_sure = match symbol.def().modifiers.access {
            Access::Public => true,
            Access::Private | Access::Qualified if !symbol.is_accessible_in(unit, scope) => return false,
            Access::Private => true,
            Access::Qualified => is_own || symbol.is_java() || symbol.package() == unit.package_at(scope),
            Access::ObjectPrivate if !is_own => return false,
            Access::Protected | Access::ObjectPrivate | Access::ObjectProtected => is_own,
        };
        // The first two clauses of a right-associative extension change places.
        let is_swapped = symbol.name().ends_with(':') && is_extension(symbol);
        let doubt = if is_sure { is_swapped.then_some(Reason::Arguments) } else { Some(Reason::OutOfReach) };
        callee.doubt = doubt.map(|reason| Gap::of(reason, symbol.name()));
        true
    }

    fn add_overload(&mut self, callees: &mut Vec<Callee<'a>>, mut new: Callee<'a>) {
        let (Some(prefix), Some(owner)) = (new.prefix, new.symbol.owner()) else { return callees.push(new) };
        for known in callees.iter_mut().filter(|it| it.symbol.owner() != Some(owner)) {
            if self.have_one_signature(prefix, known.symbol, new.symbol) != Some(true) {
                continue;
            }
            if self.encoder().resolver.overrides(new.symbol, known.symbol) {
                std::mem::swap(known, &mut new);
            } else if !self.encoder().resolver.overrides(known.symbol, new.symbol)
                && !self.universal_members(new.symbol.name(), true).contains(&new.symbol)
            {
                // The member has the types of both.
                let results = self.encoder().pair(prefix, [known.symbol, new.symbol]).and_then(|it| it.results);
                if results.is_none_or(|[own, other]| !self.oracle.is_below(ScopeId::ROOT, own, other).holds()) {
                    known.doubt = Some(Gap::of(Reason::Overloaded, new.symbol.name()));
                }
            }
            known.inherits_defaults |= new.symbol.value_params().any(has_default);
            return;
        }
        callees.push(new);
    }

    /// Whether two members of a prefix have the same parameters, unless that is not decided.
    pub(super) fn have_one_signature(&mut self, prefix: Ty<'a>, member: Symbol<'a>, other: Symbol<'a>) -> Option<bool> {
        if member.clauses().chain(other.clauses()).all(|(_, clause)| clause.params.is_empty()) {
            return Some(true);
        }
        if let Some(&known) = self.callees.overrides.get(&(member, other)) {
            return known;
        }
        // What holds in the class of one of them holds for every prefix.
        let owner = member.owner().filter(|_| self.encoder().resolver.overrides(member, other));
        let encoder = self.encoder();
        let this = owner.map_or(prefix, |owner| encoder.this(&Env::of(owner.unit), owner));
        let answer = match encoder.pair(this, [member, other]).map(|pairing| encoder.sameness(&pairing)) {
            Some(Some(Judgment::Subtype(sub, sup))) => match self.oracle.is_below(ScopeId::ROOT, sub, sup) {
                Answer::Unsure(_) => None,
                answer => Some(answer.holds()),
            },
            pairing => Some(pairing.is_some()),
        };
        if owner.is_some() {
            self.callees.overrides.insert((member, other), answer);
        }
        answer
    }

    /// The `apply` or `copy` that the compiler adds, where the declarations at hand do not list it.
    fn generated(&mut self, scope: ScopeId, prefix: Ty<'a>, name: &str, listed: &[Callee<'a>]) -> Vec<Callee<'a>> {
        let bases = self.encoder().bases(prefix);
        let (&[instance], false) = (&bases.instances[..], listed.iter().any(|it| it.symbol.is(Flags::SYNTHETIC)))
        else {
            return Vec::new();
        };
        let Some(Origin::Class(declared)) = self.encoder().origin_of_head(instance).cloned() else { return Vec::new() };
        let (is_object, is_copy) = (declared.symbol.is_object(), name == "copy");
        let class = if is_copy {
            Some(declared.symbol).filter(|_| !is_object)
        } else {
            declared.symbol.companion().filter(|_| is_object)
        };
        let Some(class) = class.filter(|class| class.has_form(ClassForm::Class) && !class.is(Flags::ABSTRACT)) else {
            return Vec::new();
        };
        let is_case = class.is(Flags::CASE);
        if if is_copy { !is_case || !listed.is_empty() } else { !is_case && !listed.is_empty() } {
            return Vec::new();
        }
        let mut callees = self.constructors(scope, declared.prefix, class, None, is_case);
        callees.iter_mut().for_each(|callee| callee.inherits_defaults = is_copy);
        callees
    }

    /// Those that `new class` may call.
    pub(super) fn constructors_of(&mut self, scope: ScopeId, written: &'a Type) -> Target<'a> {
        let value = self.oracle.encoder().encode(&self.env, written);
        let (value, mut doubt) = self.encoder().behind_guess(&value);
        let Value::Known { ty, shape } = &value else {
            return Target::missing(Gap::at_type(Reason::UnresolvedName, self.unit, written));
        };
        let variable = self.encoder().as_variable(*ty);
        let (head, instance) = match (shape.layout(), variable) {
            (Some(_), Some(head)) if !head.is_alias() => (Some(head), None),
            _ => {
                // The arguments of an alias are not inferred.
                let args: Vec<_> = shape
                    .layout()
                    .iter()
                    .flat_map(|it| &it.params)
                    .map(|_| Value::unknown(Gap::at_type(Reason::Inferred, self.unit, written)))
                    .collect();
                let applied = if args.is_empty() { value.clone() } else { self.encoder().apply(&value, &args) };
                let applied = self.encoder().as_proper(&applied);
                let (instance, hidden) = self.peel(applied);
                doubt = doubt.or(hidden);
                (instance.head(), Some(instance))
            }
        };
        match head.and_then(|head| self.encoder().origin(head).cloned()) {
            Some(Origin::Class(class)) => {
                Target::of(self.constructors(scope, class.prefix, class.symbol, instance, false))
                    .doubted(doubt.as_ref())
            }
            _ => Target::missing(Gap::at_type(Reason::UnresolvedCall, self.unit, written)),
        }
    }

    fn constructors(
        &mut self,
        scope: ScopeId,
        prefix: Option<Ty<'a>>,
        class: Symbol<'a>,
        instance: Option<Ty<'a>>,
        only_primary: bool,
    ) -> Vec<Callee<'a>> {
        let Some(template) = class.as_class() else { return Vec::new() };
        let others = class.unit.table.declared(template.body, "this").map(|id| class.sibling(id));
        let others: Vec<_> = others.filter(|it| !only_primary && it.is_accessible_in(self.unit, scope)).collect();
        let primary = Some(class).filter(|_| !class.is_java() || others.is_empty());
        let is_damaged = class.unit.table[template.body].damaged;
        let callee = |symbol| Callee {
            doubt: is_damaged.then(|| Gap::of(Reason::Damaged, class.name())),
            ..Callee::new(symbol, prefix, Form::Constructor { class, instance })
        };
        primary.into_iter().chain(others).map(callee).collect()
    }

    /// The variable that a name stands for, unless it has a setter of its own.
    pub(super) fn as_variable<'t>(&mut self, target: &'t Target<'a>) -> Option<&'t Callee<'a>> {
        let [variable] = &target.callees[..] else { return None };
        variable.symbol.as_term().filter(|term| term.form == TermForm::Var)?;
        let setter = self.store.name(&format!("{}_=", variable.symbol.name()));
        let found = variable.prefix.map(|prefix| self.encoder().select(prefix, setter, Namespace::Terms));
        (!matches!(found, Some(Denotation::Members(_)))).then_some(variable)
    }
}

pub fn has_default(param: Symbol<'_>) -> bool {
    param.as_term().is_some_and(|term| term.initializer.is_some())
}
