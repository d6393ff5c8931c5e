//! What a simple name means where it is written, by Scala's order of scopes and precedence of bindings.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::resolver::Missing;
use super::{
    Ambiguity, Flags, Import, Meaning, Namespace, Prefix, Provenance, Resolver, ScopeId, ScopeKind, Symbol, TermForm,
    Unit,
};

/// The lookups in packages and templates, each with the number of imports that lie before it
pub(super) type Memo<'w> = FxHashMap<(*const Unit, ScopeId, usize, &'w str, Namespace), Lookup<'w>>;

#[derive(Clone)]
pub(super) struct Lookup<'w> {
    pub meaning: Result<Meaning<'w>, Missing>,
    /// Why the name might mean something else
    pub doubt: Option<Ambiguity<'w>>,
    /// It is defined in this file, inherited or imported by name. A wildcard import further in cannot hide
    /// such a binding: Scala would call the name ambiguous.
    pub is_firm: bool,
}

impl<'w> Lookup<'w> {
    pub fn weak(meaning: Meaning<'w>) -> Self {
        let is_recent = matches!(&meaning, Meaning::Definitions(_, symbols) if symbols[0].is(Flags::RECENT));
        Self {
            doubt: meaning.duplication().or(is_recent.then_some(Ambiguity::Recent)),
            meaning: Ok(meaning),
            is_firm: false,
        }
    }

    fn firm(meaning: Meaning<'w>) -> Self {
        Self { meaning: Ok(meaning), doubt: None, is_firm: true }
    }
}

impl<'w> Resolver<'w> {
    /// The meaning of a name at an offset of a scope.
    pub(super) fn lookup(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        at: u32,
        name: &'w str,
        namespace: Namespace,
    ) -> Lookup<'w> {
        let here = &unit.table[scope];
        if !matches!(here.kind, ScopeKind::Package(_) | ScopeKind::Template(_)) {
            return self.lookup_afresh(unit, scope, at, name, namespace);
        }
        let key = (std::ptr::from_ref(unit), scope, before(&here.imports, at).len(), name, namespace);
        if let Some(known) = self.scopes.get(&key) {
            return known.clone();
        }
        let (lookup, is_final) = self.settled(|this| this.lookup_afresh(unit, scope, at, name, namespace));
        if is_final {
            self.scopes.insert(key, lookup.clone());
        }
        lookup
    }

    fn lookup_afresh(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        at: u32,
        name: &'w str,
        namespace: Namespace,
    ) -> Lookup<'w> {
        let here = &unit.table[scope];
        let unseen_member = match self.defined_in(unit, scope, at, name, namespace) {
            Ok(meaning) => return Lookup::firm(meaning),
            Err(doubt) => doubt,
        };
        let (mut found, unseen_import) = match self.through_imports(unit, before(&here.imports, at), name, namespace) {
            Ok(imported) => {
                let is_unsure = self.hides_with_restriction(unit, scope, &imported, at, name, namespace);
                (Lookup { doubt: imported.doubt.or(is_unsure.then_some(Ambiguity::OutOfReach)), ..imported }, None)
            }
            Err(doubt) => (self.beyond(unit, scope, at, name, namespace), doubt),
        };
        let unseen_import = unseen_import.or_else(|| self.open_import(unit, before(&here.imports, at), &found));
        let unseen_import = unseen_import.filter(|_| !found.is_firm);
        found.doubt = found.doubt.or(unseen_member).or(unseen_import).or(here.damaged.then_some(Ambiguity::Damage));
        if let (Err(Missing { package: package @ None }), Some(Ambiguity::Import(_, from))) =
            (&mut found.meaning, unseen_import)
        {
            *package = self.missing_package(unit, from);
        }
        found
    }

    /// What this file declares in a scope, or what the scope's class inherits. Else, why it still might.
    fn defined_in(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        at: u32,
        name: &'w str,
        namespace: Namespace,
    ) -> Result<Meaning<'w>, Option<Ambiguity<'w>>> {
        let ScopeKind::Template(id) = unit.table[scope].kind else {
            // A value parameter is not in scope before it is declared.
            let is_later = |it: &Symbol<'w>| {
                it.as_term().is_some_and(|term| term.form == TermForm::Param) && it.def().span.start > at
            };
            let own = unit.table.declared(scope, name).map(|id| unit.symbol(id));
            let own: SmallVec<[_; 2]> =
                own.filter(|it| it.is_in(namespace) && !is_later(it) && !is_hidden_from_default(*it, at)).collect();
            let prefix = own.first().ok_or(None)?.owner().map_or(Prefix::None, Prefix::This);
            return Ok(Meaning::Definitions(prefix, own[..].into()));
        };
        let class = unit.symbol(id);
        if namespace == Namespace::Terms && class.as_class().and_then(|it| it.self_name.as_deref()) == Some(name) {
            return Ok(Meaning::This(class));
        }
        // A class's type parameters are its own definitions, though they are listed around its body.
        if namespace == Namespace::Types
            && let Some(param) = class.type_params().find(|param| param.name() == name)
        {
            return Ok(Meaning::Definitions(Prefix::None, Rc::new([param])));
        }
        let this = self.classes_of_this(class);
        let members = self.members(&this, name, namespace).seen_in(class);
        let meaning = members.meaning.map(|meaning| meaning.through(Prefix::This(class)));
        meaning.ok_or(members.open.then_some(Ambiguity::Parent(class)))
    }

    /// What comes after a scope's own definitions and imports: the rest of its package, then the scope around it.
    fn beyond(&mut self, unit: &'w Unit, scope: ScopeId, at: u32, name: &'w str, namespace: Namespace) -> Lookup<'w> {
        let here = &unit.table[scope];
        if let Some(meaning) = unit.package_of(scope).and_then(|package| self.in_package(&package, name, namespace)) {
            let absence = self.may_be_absent(unit, &meaning, name, namespace);
            let found = Lookup::weak(meaning);
            return Lookup { doubt: found.doubt.or(absence), ..found };
        }
        match here.parent {
            // The empty package is hidden from the named ones.
            Some(ScopeId::ROOT) if matches!(here.kind, ScopeKind::Package(_)) => {
                let imports = before(&unit.table[ScopeId::ROOT].imports, at);
                self.through_imports(unit, imports, name, namespace).unwrap_or_else(|doubt| {
                    let found = self.predefined(unit, name, namespace);
                    Lookup { doubt: doubt.or(found.doubt), ..found }
                })
            }
            Some(parent) => {
                let found = self.lookup(unit, parent, at, name, namespace);
                let is_unsure = self.hides_from_constructor(unit, scope, &found, at, name, namespace);
                Lookup { doubt: found.doubt.or(is_unsure.then_some(Ambiguity::OutOfReach)), ..found }
            }
            None => self.predefined(unit, name, namespace),
        }
    }

    /// Whether a wildcard has brought what it may not bring here, and the name has another meaning further out.
    fn hides_with_restriction(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        imported: &Lookup<'w>,
        at: u32,
        name: &'w str,
        namespace: Namespace,
    ) -> bool {
        let Ok(meaning @ Meaning::Definitions(_, symbols)) = &imported.meaning else { return false };
        !imported.is_firm
            && (!meaning.is_public() || symbols[0].is(Flags::GIVEN))
            && matches!(self.beyond(unit, scope, at, name, namespace).meaning, Ok(Meaning::Definitions(_, hidden)) if hidden[0] != symbols[0])
    }

    /// Whether a scope is a constructor's, and what was found is a member with a namesake outside of the class.
    fn hides_from_constructor(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        found: &Lookup<'w>,
        at: u32,
        name: &'w str,
        namespace: Namespace,
    ) -> bool {
        let (ScopeKind::Signature(id), Ok(Meaning::Definitions(Prefix::This(class), _))) =
            (&unit.table[scope].kind, &found.meaning)
        else {
            return false;
        };
        unit.symbol(*id).name() == "this"
            && unit.symbol(*id).owner() == Some(*class)
            && self.lookup(unit, class.def().owner, at, name, namespace).meaning.is_ok()
    }

    /// Why a member of the file's package that hides a predefined name may not be there when the file is compiled.
    fn may_be_absent(
        &mut self,
        unit: &'w Unit,
        meaning: &Meaning<'w>,
        name: &'w str,
        namespace: Namespace,
    ) -> Option<Ambiguity<'w>> {
        let Meaning::Definitions(_, found) = meaning else { return None };
        let doubt = match (found[0].unit.provenance, unit.provenance) {
            // The prelude joins several versions of the library, and a checked file in its packages is of one.
            (Provenance::Standard, Provenance::Checked) => Ambiguity::Duplicate,
            _ if self.world.is_surmised(found[0].unit) && !self.world.is_surmised(unit) => Ambiguity::Surmised,
            _ => return None,
        };
        let hidden = self.predefined(unit, name, namespace).meaning;
        matches!(hidden, Ok(Meaning::Definitions(_, hidden)) if hidden[0] != found[0]).then_some(doubt)
    }
}

/// The imports that apply at an offset.
fn before(imports: &[Import], at: u32) -> &[Import] {
    &imports[..imports.partition_point(|import| import.span.end <= at)]
}

/// A default sees neither its own clause nor those after it, though all of a class's clauses share one scope.
fn is_hidden_from_default(param: Symbol<'_>, at: u32) -> bool {
    let Some(class) = param.binder().filter(|binder| binder.as_class().is_some()) else { return false };
    let has_it_in_default = |other: Symbol<'_>| {
        let written = other.as_term().filter(|term| term.initializer.is_some()).and_then(|term| term.result.as_ref());
        written.is_some_and(|written| (written.span.end..other.def().span.end).contains(&at))
    };
    let mut unseen = class
        .clauses()
        .map(|(_, clause)| &clause.params)
        .skip_while(|params| !params.iter().any(|&other| has_it_in_default(class.sibling(other))));
    unseen.any(|params| params.contains(&param.id))
}
