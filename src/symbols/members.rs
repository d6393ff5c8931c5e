//! Member lookup: the declarations of a name in some classes and their ancestors.

use super::{Classes, DefKind, Meaning, Namespace, Prefix, Resolver, ScopeId, Symbol, Unit, name_hash};

#[derive(Clone)]
pub struct Members<'w> {
    pub meaning: Option<Meaning<'w>>,
    /// A class that was not resolved may declare the name too.
    pub open: bool,
}

impl<'w> Resolver<'w> {
    /// The members of a name, in the order of linearization. A private one belongs only to the class that
    /// declares it.
    pub fn members(&mut self, classes: &Classes<'w>, name: &'w str, namespace: Namespace) -> Members<'w> {
        let (mut symbols, mut open, mut exporters) = (Vec::new(), classes.open, Vec::new());
        let hash = name_hash(name);
        for &start in &classes.known {
            let linearization = self.linearization(start);
            open |= linearization.open;
            for class in linearization.classes() {
                let Some(template) = class.as_class() else { continue };
                let table = &class.unit.table;
                let fields = class.value_params().filter(|field| field.name() == name);
                let in_body = table.declared_with_hash(template.body, name, hash).map(|id| class.sibling(id));
                for member in fields.chain(in_body) {
                    if member.is_in(namespace)
                        && (member.is_inherited() || class == start)
                        && !symbols.contains(&member)
                    {
                        symbols.push(member);
                    }
                }
                open |= table[template.body].damaged;
                if !table[template.body].exports.is_empty() && symbols.is_empty() {
                    exporters.push((class.unit, template.body));
                }
            }
        }
        // An export implements what its class inherits, unless that is defined, or might be an overload.
        let yields = |symbol: &Symbol<'w>| match &symbol.def().kind {
            DefKind::Type(def) => def.alias.is_none(),
            DefKind::Term(term) => term.clauses.is_empty() && term.initializer.is_none() && symbol.binder().is_none(),
            DefKind::Class(_) => false,
        };
        for (unit, scope) in exporters.into_iter().filter(|_| symbols.iter().all(yields)) {
            let exported = self.exported(unit, scope, name, namespace);
            open |= exported.open;
            if exported.meaning.is_some() {
                return Members { open, ..exported };
            }
        }
        Members { meaning: (!symbols.is_empty()).then(|| Meaning::Definitions(Prefix::None, symbols.into())), open }
    }

    /// How many of the exports of some classes and their ancestors bring a term.
    pub fn count_exports(&mut self, classes: &Classes<'w>, name: &'w str) -> usize {
        let mut count = 0;
        for &start in &classes.known {
            for class in self.linearization(start).classes() {
                let exports = class.as_class().map_or(&[][..], |it| &class.unit.table[it.body].exports).chunks(1);
                let found = exports.map(|one| self.through_imports(class.unit, one, name, Namespace::Terms));
                count += found.flatten().filter(|lookup| lookup.meaning.is_ok()).count();
            }
        }
        count
    }

    /// What `this.name` means in a class, if nothing can override that. A subclass can only shadow it.
    pub fn fixed_member(&mut self, class: Symbol<'w>, name: &'w str, namespace: Namespace) -> Option<Meaning<'w>> {
        let classes = self.classes_of_this(class);
        match self.members(&classes, name, namespace).meaning? {
            Meaning::Definitions(Prefix::None, symbols)
                if symbols[0].owner().is_some() && (symbols[0].as_class().is_some() || !symbols[0].is_inherited()) =>
            {
                Some(Meaning::Definitions(Prefix::This(class), symbols))
            }
            _ => None,
        }
    }

    /// The terms of a name that a class's own exports bring.
    pub fn exported_by(&mut self, class: Symbol<'w>, name: &'w str) -> Option<Meaning<'w>> {
        let body = class.as_class().map(|it| it.body).filter(|&body| !class.unit.table[body].exports.is_empty())?;
        self.exported(class.unit, body, name, Namespace::Terms).meaning
    }

    pub(super) fn exported(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        name: &'w str,
        namespace: Namespace,
    ) -> Members<'w> {
        let exports = &unit.table[scope].exports;
        self.guard_exports(exports, (name, namespace), |this| {
            match this.through_imports(unit, exports, name, namespace) {
                Ok(found) => Members { open: found.meaning.is_err(), meaning: found.meaning.ok() },
                Err(doubt) => Members { meaning: None, open: doubt.is_some() },
            }
        })
    }

    /// Whether the class of one member is a proper descendant of the other's.
    pub fn overrides(&mut self, member: Symbol<'w>, other: Symbol<'w>) -> bool {
        matches!((member.owner(), other.owner()), (Some(class), Some(base)) if class != base && self.derives_from(class, base))
    }

    /// Those of some namesakes that none of the others overrides.
    pub fn standing(&mut self, namesakes: &[Symbol<'w>]) -> Vec<Symbol<'w>> {
        namesakes.iter().copied().filter(|&it| !namesakes.iter().any(|&other| self.overrides(other, it))).collect()
    }

    /// The declarations of a type that count: a definition that nothing overrides, or else all such abstract ones.
    pub fn decisive(&mut self, namesakes: &[Symbol<'w>]) -> Vec<Symbol<'w>> {
        let standing = self.standing(namesakes);
        match standing.iter().find(|symbol| symbol.as_type().is_none_or(|def| def.alias.is_some())) {
            Some(&definition) => vec![definition],
            None if standing.is_empty() => namesakes.iter().take(1).copied().collect(),
            None => standing,
        }
    }
}

impl<'w> Members<'w> {
    pub fn symbols(&self) -> &[Symbol<'w>] {
        if let Some(Meaning::Definitions(_, symbols)) = &self.meaning { symbols } else { &[] }
    }

    /// Without the private members of other classes, which a self type does not bring into scope.
    pub(super) fn seen_in(self, class: Symbol<'w>) -> Self {
        let is_seen = |member: &Symbol<'w>| member.is_inherited() || member.owner().is_none_or(|owner| owner == class);
        match &self.meaning {
            Some(Meaning::Definitions(Prefix::None, symbols)) if !symbols.iter().all(is_seen) => {
                let seen: Vec<_> = symbols.iter().copied().filter(is_seen).collect();
                Self { meaning: (!seen.is_empty()).then(|| Meaning::Definitions(Prefix::None, seen.into())), ..self }
            }
            _ => self,
        }
    }
}
