//! Symbols to definitions. What the compiler made of one declaration, such as a field with its getter and
//! setter, becomes one definition again.

use rustc_hash::FxHashMap;

use super::entries::{Bits, Ref, Refs, Shape, Sort, Symbol};
use super::reader::{Binding, Reader};
use super::{Error, Result};
use crate::load::sugar::{self, ident};
use crate::source::Span;
use crate::symbols::{
    Access, ClassForm, ClauseId, ClauseKind, DefId, Flags, Header, Modifiers, OpenClass, ScopeId, ScopeKind, Table,
    TermForm, Type, TypeForm, Variance,
};

const CONSTRUCTOR: &[u8] = b"<init>";

impl Reader<'_> {
    pub fn table(mut self) -> Result<Table> {
        let pickle = self.pickle;
        let is_own = |entry| pickle.symbol(entry).is_ok_and(|symbol| symbol.info.is_some());
        let is_top_level = |symbol: &&Symbol| symbol.info.is_some() && !symbol.owner.is_some_and(is_own);
        let first = pickle.refs().filter_map(|entry| pickle.symbol(entry).ok()).find(is_top_level);
        let package = first.and_then(|symbol| symbol.owner).ok_or(Error::Malformed)?;
        let scope = match self.package_name(package)?.as_str() {
            "" => ScopeId::ROOT,
            name => self.out.open_package(ScopeId::ROOT, name),
        };
        self.members(package, scope)?;
        Ok(self.out.finish())
    }

    pub fn members(&mut self, owner: Ref, scope: ScopeId) -> Result<()> {
        self.pickle.members(owner).try_for_each(|member| self.member(member, scope))
    }

    fn member(&mut self, entry: Ref, scope: ScopeId) -> Result<()> {
        self.nested(|this| {
            let symbol = this.pickle.symbol(entry)?;
            let def = match symbol.sort {
                Sort::Module if this.is_empty_companion(symbol)? => return Ok(()),
                Sort::Class | Sort::Module => this.class(entry, scope)?,
                Sort::Type => this.type_member(entry, scope)?,
                Sort::Term if this.is_declared(entry)? => this.term(entry, scope)?,
                Sort::Term | Sort::ModuleClass => return Ok(()),
            };
            this.annotate(entry, def, scope)
        })
    }

    /// Whether a term is a member in its own right, and one that other code or a signature can name.
    fn is_declared(&mut self, entry: Ref) -> Result<bool> {
        let symbol = self.pickle.symbol(entry)?;
        let name = self.name(entry)?;
        let is_machinery = symbol.has(Bits::BRIDGE | Bits::VARARGS_BRIDGE | Bits::SUPER_ACCESSOR | Bits::ARTIFACT)
            || symbol.has(Bits::DEFAULT) && name.contains("$default$")
            || symbol.flags.contains(Bits::CASE_ACCESSOR | Bits::SYNTHETIC)
            || name == "$init$"
            || name.trim_end_matches(|it: char| it.is_ascii_digit()).ends_with("$extension");
        let is_part_of_another = symbol.has(Bits::PARAM_ACCESSOR) || self.is_field_or_setter(symbol)?;
        let can_be_in_path = term_form(symbol) == TermForm::Val && !symbol.has(Bits::SYNTHETIC);
        let is_visible = !symbol.has(Bits::PRIVATE) || can_be_in_path;
        let is_primary = name.as_bytes() == CONSTRUCTOR
            && symbol.owner.map(|class| self.primary_constructor(class)).transpose()? == Some(Some(entry));
        Ok(is_visible && !is_machinery && !is_part_of_another && !is_primary)
    }

    /// The compiler makes one to hold default arguments, or the methods of a value class.
    fn is_empty_companion(&mut self, module: &Symbol) -> Result<bool> {
        let pickle = self.pickle;
        let Shape::Reference { symbol: class, .. } = pickle.shape(module.own_info()?)? else { return Ok(false) };
        let is_seen = |this: &mut Self, member| {
            this.spend(1)?;
            Ok(pickle.symbol(member)?.sort != Sort::Term || this.is_declared(member)?)
        };
        Ok(module.has(Bits::SYNTHETIC) && !self.any(pickle.members(class), is_seen)?)
    }

    fn is_field_or_setter(&self, symbol: &Symbol) -> Result<bool> {
        let stored = self.pickle.text(symbol.name)?;
        let is_setter = symbol.has(Bits::ACCESSOR) && !symbol.has(Bits::STABLE) && stored.ends_with(b"_$eq");
        Ok(is_setter || stored.ends_with(b" "))
    }

    fn primary_constructor(&mut self, class: Ref) -> Result<Option<Ref>> {
        for member in self.pickle.members(class) {
            self.spend(1)?;
            if self.pickle.text(self.pickle.symbol(member)?.name)? == CONSTRUCTOR {
                return Ok(Some(member));
            }
        }
        Ok(None)
    }

    fn class(&mut self, entry: Ref, scope: ScopeId) -> Result<DefId> {
        let pickle = self.pickle;
        let symbol = pickle.symbol(entry)?;
        let (form, class) = match (symbol.sort, pickle.shape(symbol.own_info()?)?) {
            (Sort::Module, Shape::Reference { symbol: class, .. }) => (ClassForm::Object, class),
            (Sort::Module, _) => return Err(Error::Malformed),
            _ if symbol.has(Bits::TRAIT) => (ClassForm::Trait, entry),
            _ => (ClassForm::Class, entry),
        };
        let header = self.header(entry)?;
        let open = self.out.add_class(scope, header, form);
        self.bind(class, Binding::This(open.def));
        let mut info = pickle.shape(pickle.symbol(class)?.own_info()?)?;
        if let Shape::Poly { result, params } = info {
            self.out.class(open.def).type_params = Some(self.type_clause(params, open.signature)?);
            info = pickle.shape(result)?;
        }
        let Shape::ClassInfo { parents } = info else { return Err(Error::Malformed) };
        if form == ClassForm::Class {
            self.constructor(class, open)?;
        }
        self.out.class(open.def).parents = sugar::parents(self.types(parents, open.signature)?);
        if let Some(self_type) = symbol.self_type {
            self.out.class(open.def).self_type = self.self_type(class, self_type, open.signature)?.map(Box::new);
        }
        self.members(class, open.body)?;
        Ok(open.def)
    }

    /// The compiler stores `self: S =>` in a class `C` as `C with S`.
    fn self_type(&mut self, class: Ref, stored: Ref, scope: ScopeId) -> Result<Option<Type>> {
        if let Shape::Refined { class: refinement, mut parents } = self.pickle.shape(stored)?
            && self.pickle.members(refinement).next().is_none()
            && let Some(first) = parents.next()
            && matches!(self.pickle.shape(first)?, Shape::Reference { symbol, .. } if symbol == class)
        {
            return self.intersection(parents, scope);
        }
        self.ty(stored, scope).map(Some)
    }

    /// A parameter takes its form and its modifiers from the accessor of the same name.
    fn constructor(&mut self, class: Ref, open: OpenClass) -> Result<()> {
        let Some(constructor) = self.primary_constructor(class)? else { return Ok(()) };
        let pickle = self.pickle;
        let mut accessors = FxHashMap::default();
        for member in pickle.members(class) {
            let symbol = pickle.symbol(member)?;
            if symbol.has(Bits::PARAM_ACCESSOR) && !self.is_field_or_setter(symbol)? {
                accessors.insert(self.name(member)?, member);
            }
        }
        let mut info = pickle.symbol(constructor)?.own_info()?;
        while let Shape::Method { result, params } = pickle.shape(info)? {
            let clause = self.value_clause(params, open.signature, Some(open.def))?;
            for param in self.out.table[clause].params.clone() {
                let accessor = accessors.get(&self.out.table[param].name.name).copied();
                self.make_field(param, accessor, open.signature)?;
            }
            self.out.class(open.def).constructor.push(clause);
            info = result;
        }
        Ok(())
    }

    fn make_field(&mut self, param: DefId, accessor: Option<Ref>, scope: ScopeId) -> Result<()> {
        let (mut form, mut own) = (TermForm::Val, Modifiers { access: Access::ObjectPrivate, flags: Flags::empty() });
        if let Some(accessor) = accessor {
            let symbol = self.pickle.symbol(accessor)?;
            (form, own) = (term_form(symbol), modifiers(symbol));
            self.annotate(accessor, param, scope)?;
        }
        self.out.term(param).form = form;
        let modifiers = &mut self.out.def(param).modifiers;
        *modifiers = own.with(modifiers.flags);
        Ok(())
    }

    fn term(&mut self, entry: Ref, owner: ScopeId) -> Result<DefId> {
        let symbol = self.pickle.symbol(entry)?;
        let mut header = self.header(entry)?;
        let is_constructor = header.name.name.as_bytes() == CONSTRUCTOR;
        if is_constructor {
            header.name = ident("this");
        }
        let def = self.out.add_term(owner, header, term_form(symbol));
        let (mut info, mut scope) = (symbol.own_info()?, owner);
        loop {
            let (result, params, is_of_types) = match self.pickle.shape(info)? {
                Shape::Poly { result, params } => (result, params, true),
                Shape::Method { result, params } => (result, params, false),
                _ => break,
            };
            info = result;
            self.deepen()?;
            if is_of_types && params.is_empty() {
                continue;
            }
            if scope == owner {
                scope = self.out.open(owner, ScopeKind::Signature(def));
            }
            let clause =
                if is_of_types { self.type_clause(params, scope) } else { self.value_clause(params, scope, None) };
            self.out.term(def).clauses.push(clause?);
        }
        if !is_constructor {
            self.out.term(def).result = Some(self.ty(info, scope)?);
        }
        self.out.term(def).initializer = sugar::initializer(!symbol.has(Bits::DEFERRED));
        Ok(def)
    }

    /// The parameters are in scope for the rest of the step in progress, as fields if a class is given.
    fn value_clause(&mut self, params: Refs, scope: ScopeId, class: Option<DefId>) -> Result<ClauseId> {
        self.deepen()?;
        let first = params.clone().next().map(|first| self.pickle.symbol(first)).transpose()?;
        let is_implicit = first.is_some_and(|first| first.has(Bits::IMPLICIT));
        let kind = if is_implicit { ClauseKind::Implicits } else { ClauseKind::Values };
        let clause = self.out.add_clause(kind, Span::default());
        for param in params.clone() {
            let header = self.header(param)?;
            let def = self.out.add_value_param(scope, clause, header, TermForm::Param);
            self.bind(param, class.map_or(Binding::Variable(def), Binding::Field));
        }
        for (index, param) in params.enumerate() {
            let (symbol, def) = (self.pickle.symbol(param)?, self.out.table[clause].params[index]);
            self.out.term(def).result = Some(self.ty(symbol.own_info()?, scope)?);
            self.out.term(def).initializer = sugar::initializer(symbol.has(Bits::DEFAULT));
            self.annotate(param, def, scope)?;
        }
        Ok(clause)
    }

    /// The parameters are in scope in each other's bounds, and for the rest of the step in progress.
    pub fn type_clause(&mut self, params: Refs, scope: ScopeId) -> Result<ClauseId> {
        let clause = self.out.add_clause(ClauseKind::Types, Span::default());
        for param in params.clone() {
            let mut header = self.plain_header(param)?;
            if sugar::is_nameless(&header.name.name) {
                header.name = ident("_");
            }
            let def = self.out.add_type_param(scope, clause, header, variance(self.pickle.symbol(param)?));
            self.bind(param, Binding::Variable(def));
        }
        for (index, param) in params.enumerate() {
            let def = self.out.table[clause].params[index];
            self.define_type(param, def)?;
            self.annotate(param, def, scope)?;
        }
        Ok(clause)
    }

    fn type_member(&mut self, entry: Ref, scope: ScopeId) -> Result<DefId> {
        let header = self.header(entry)?;
        let def = self.out.add_type(scope, header, TypeForm::Member);
        self.define_type(entry, def)?;
        Ok(def)
    }

    /// Gives a type its parameters, and its bounds or its right side.
    pub fn define_type(&mut self, entry: Ref, def: DefId) -> Result<()> {
        self.nested(|this| {
            let (mut info, mut scope) = (this.pickle.symbol(entry)?.own_info()?, this.out.table[def].owner);
            if let Shape::Poly { result, params } = this.pickle.shape(info)? {
                scope = this.out.open(scope, ScopeKind::Signature(def));
                this.out.type_def(def).params = Some(this.type_clause(params, scope)?);
                info = result;
            }
            if let Shape::Bounds { lower, upper } = this.pickle.shape(info)? {
                let [lower, upper] = this.interval(lower, upper, scope)?;
                let def = this.out.type_def(def);
                (def.lower, def.upper) = (lower, upper);
            } else {
                this.out.type_def(def).alias = Some(Box::new(this.ty(info, scope)?));
            }
            Ok(())
        })
    }

    fn annotate(&mut self, entry: Ref, def: DefId, scope: ScopeId) -> Result<()> {
        for annotation in self.pickle.annotations_of(entry) {
            let kept = self.kept_annotation(annotation, scope)?;
            self.out.def(def).annotations.extend(kept);
        }
        Ok(())
    }

    fn header(&mut self, entry: Ref) -> Result<Header> {
        Ok(Header { modifiers: modifiers(self.pickle.symbol(entry)?), ..self.plain_header(entry)? })
    }

    pub fn plain_header(&mut self, entry: Ref) -> Result<Header> {
        self.spend(1)?;
        Ok(Header { name: ident(self.name(entry)?), span: Span::default(), modifiers: Modifiers::default() })
    }
}

fn modifiers(symbol: &Symbol) -> Modifiers {
    let access = match (symbol.has(Bits::PRIVATE), symbol.has(Bits::PROTECTED), symbol.has(Bits::LOCAL)) {
        (true, _, true) => Access::ObjectPrivate,
        (true, _, false) => Access::Private,
        (_, true, true) => Access::ObjectProtected,
        (_, true, false) => Access::Protected,
        _ if symbol.is_qualified => Access::Qualified,
        _ => Access::Public,
    };
    let is_class = matches!(symbol.sort, Sort::Class | Sort::Module);
    let flags = [
        (is_class && symbol.has(Bits::ABSTRACT) && !symbol.has(Bits::TRAIT), Flags::ABSTRACT),
        // The `apply` and `unapply` of a case class have this bit too.
        (is_class && symbol.has(Bits::CASE), Flags::CASE),
        (symbol.has(Bits::ABSTRACT_OVERRIDE), Flags::ABSTRACT | Flags::OVERRIDE),
        (symbol.has(Bits::FINAL), Flags::FINAL),
        (symbol.has(Bits::SEALED), Flags::SEALED),
        (symbol.has(Bits::OVERRIDE), Flags::OVERRIDE),
        (symbol.has(Bits::LAZY), Flags::LAZY),
        (symbol.has(Bits::IMPLICIT), Flags::IMPLICIT),
        (symbol.has(Bits::MACRO), Flags::MACRO),
        (symbol.has(Bits::SYNTHETIC), Flags::SYNTHETIC),
    ];
    Modifiers { access, flags: flags.into_iter().filter_map(|(is_set, flag)| is_set.then_some(flag)).collect() }
}

/// A `private[this]` value has no getter, so its field stands for it.
fn term_form(symbol: &Symbol) -> TermForm {
    match (symbol.has(Bits::METHOD), symbol.has(Bits::ACCESSOR)) {
        (true, _) if symbol.flags.contains(Bits::ACCESSOR | Bits::STABLE) => TermForm::Val,
        (true, true) => TermForm::Var,
        (true, false) => TermForm::Def,
        (false, _) if symbol.has(Bits::MUTABLE) => TermForm::Var,
        (false, _) => TermForm::Val,
    }
}

fn variance(param: &Symbol) -> Variance {
    match (param.has(Bits::COVARIANT), param.has(Bits::CONTRAVARIANT)) {
        (true, false) => Variance::Covariant,
        (false, true) => Variance::Contravariant,
        _ => Variance::Invariant,
    }
}
