//! The classes behind a type, their parents, and their members.

use std::rc::Rc;

use super::resolver::{Meaning, Prefix, Qualifier};
use super::{Namespace, Resolver, Symbol, Unit};
use crate::syntax::{ClassForm, DefKind, Name, Path, Root, ScopeId, Type, TypeKind, Value, name_hash};

/// The classes whose members a value has.
#[derive(Clone, Default)]
pub struct Classes<'w> {
    pub known: Vec<Symbol<'w>>,
    /// There may be others, which were not resolved.
    pub open: bool,
}

#[derive(Clone)]
pub struct Members<'w> {
    pub meaning: Option<Meaning<'w>>,
    /// A class that was not resolved may declare the name too.
    pub open: bool,
}

impl<'w> Classes<'w> {
    pub fn of(class: Symbol<'w>) -> Self {
        Self { known: vec![class], open: false }
    }

    fn unresolved() -> Self {
        Self { known: Vec::new(), open: true }
    }

    fn and(mut self, other: Self) -> Self {
        for class in other.known {
            if !self.known.contains(&class) {
                self.known.push(class);
            }
        }
        self.open |= other.open;
        self
    }
}

impl<'w> From<Option<Symbol<'w>>> for Classes<'w> {
    fn from(class: Option<Symbol<'w>>) -> Self {
        class.map_or_else(Self::unresolved, Self::of)
    }
}

impl<'w> Resolver<'w> {
    /// The members of a name. A private one belongs only to the class that declares it.
    pub fn members(&mut self, classes: &Classes<'w>, name: &'w str, namespace: Namespace) -> Members<'w> {
        let (mut symbols, mut open, mut exporters) = (Vec::new(), classes.open, Vec::new());
        let hash = name_hash(name);
        for &start in &classes.known {
            let lineage = self.lineage(start);
            open |= lineage.open;
            for class in lineage.classes() {
                let Some(template) = class.as_class() else { continue };
                let tree = &class.unit.tree;
                let fields = template.params.iter().copied().filter(|&field| tree[field].name.name == name);
                for member in
                    fields.chain(tree.declared_with_hash(template.body, name, hash)).map(|id| class.sibling(id))
                {
                    if member.is_in(namespace)
                        && (member.is_inherited() || class == start)
                        && !symbols.contains(&member)
                    {
                        symbols.push(member);
                    }
                }
                open |= tree[template.body].damaged;
                if !tree[template.body].exports.is_empty() {
                    exporters.push((class.unit, template.body));
                }
            }
        }
        if !symbols.is_empty() {
            return Members { meaning: Some(Meaning::Definitions(Prefix::None, symbols.into())), open };
        }
        for (unit, scope) in exporters {
            let exported = self.exported(unit, scope, name, namespace);
            open |= exported.open;
            if exported.meaning.is_some() {
                return Members { open, ..exported };
            }
        }
        Members { meaning: None, open }
    }

    pub(super) fn exported(
        &mut self,
        unit: &'w Unit,
        scope: ScopeId,
        name: &'w str,
        namespace: Namespace,
    ) -> Members<'w> {
        let (exports, mut doubt) = (&unit.tree[scope].exports, None);
        let search = |names: &mut Self| match names.through_imports(unit, exports, name, namespace, &mut doubt) {
            Some(found) => Members { open: found.is_err(), meaning: found.ok() },
            None => Members { meaning: None, open: doubt.is_some() },
        };
        self.follow_exports(exports, (name, namespace), search).unwrap_or_else(|| {
            self.stopgaps += 1;
            Members { meaning: None, open: false }
        })
    }

    pub fn parents(&mut self, class: Symbol<'w>) -> Rc<Classes<'w>> {
        match self.parents.get(&class) {
            Some(Some(known)) => return Rc::clone(known),
            // As in `import A.*; object A extends B`: the parents cannot be among what they bring.
            Some(None) => {
                self.stopgaps += 1;
                return Rc::default();
            }
            None => self.parents.insert(class, None),
        };
        let stopgaps = self.stopgaps;
        let written = class.as_class().map_or(&[][..], |template| &template.parents);
        if let Some(template) = class.as_class() {
            self.world.read_ahead_of_class(class.unit, template);
        }
        let parents = written.iter().fold(Classes::default(), |all, parent| all.and(self.classes(class.unit, parent)));
        let parents = Rc::new(parents);
        self.parents.insert(class, Some(Rc::clone(&parents)));
        self.following.forget();
        // The parents are now settled, so what uses them from here on is no stopgap.
        self.stopgaps = stopgaps;
        parents
    }

    /// A class together with its self type.
    pub(super) fn classes_of_this(&mut self, class: Symbol<'w>) -> Classes<'w> {
        match class.as_class().and_then(|template| template.self_type.as_deref()) {
            Some(self_type) => match self.follow(self_type, |names| names.classes(class.unit, self_type)) {
                Some(required) => Classes::of(class).and(required),
                None => {
                    self.stopgaps += 1;
                    Classes::of(class)
                }
            },
            None => Classes::of(class),
        }
    }

    /// The classes that a written type erases to.
    pub fn classes(&mut self, unit: &'w Unit, ty: &'w Type) -> Classes<'w> {
        match &ty.kind {
            TypeKind::Name(path) => self.classes_named(unit, path),
            TypeKind::Singleton(path) => self.classes_at(unit, path),
            TypeKind::Project(prefix, member) => {
                let prefix = self.classes(unit, prefix);
                let meaning = self.members(&prefix, &member.name, Namespace::Types).meaning;
                self.classes_meant(meaning)
            }
            TypeKind::Apply(inner, _)
            | TypeKind::Lambda(_, inner)
            | TypeKind::ByName(inner)
            | TypeKind::UncheckedVariance(inner) => self.classes(unit, inner),
            TypeKind::Function { params, contextual: false, .. } => self.numbered("Function", params.len()).into(),
            TypeKind::Tuple(parts) => self.numbered("Tuple", parts.len()).into(),
            TypeKind::And(left, right) => self.classes(unit, left).and(self.classes(unit, right)),
            TypeKind::Refined(id) => Classes::of(Symbol { unit, id: *id }),
            _ => Classes::unresolved(),
        }
    }

    /// `FunctionN` or `TupleN`
    pub fn numbered(&mut self, family: &'static str, arity: usize) -> Option<Symbol<'w>> {
        *self.numbered.entry((family, arity)).or_insert_with(|| {
            let found = self.world.declared("scala", &format!("{family}{arity}")).into_iter();
            found.map(|(unit, id)| Symbol { unit, id }).find(|symbol| symbol.is_in(Namespace::Types))
        })
    }

    fn classes_at(&mut self, unit: &'w Unit, path: &'w Path) -> Classes<'w> {
        match self.qualifier(unit, path, path.segments.len()) {
            Some(Qualifier::Value(classes)) => classes,
            Some(Qualifier::Package(_)) | None => Classes::unresolved(),
        }
    }

    fn classes_named(&mut self, unit: &'w Unit, path: &'w Path) -> Classes<'w> {
        let meaning = self.resolve(unit, path, path.segments.len(), Namespace::Types);
        self.classes_meant(meaning)
    }

    fn classes_meant(&mut self, meaning: Option<Meaning<'w>>) -> Classes<'w> {
        let Some(Meaning::Definitions(_, symbols)) = meaning else { return Classes::unresolved() };
        let is_concrete = |symbol: &&Symbol<'w>| symbol.as_type().is_none_or(|def| def.alias.is_some());
        let decisive = symbols.iter().find(is_concrete).map_or(&symbols[..], std::slice::from_ref);
        decisive.iter().fold(Classes::default(), |all, &symbol| all.and(self.classes_behind(symbol)))
    }

    /// The classes of a class, of what a type is an alias of or bounded by, or of a value's type.
    fn classes_behind(&mut self, symbol: Symbol<'w>) -> Classes<'w> {
        let written = match &symbol.def().kind {
            DefKind::Class(_) => return Classes::of(symbol),
            DefKind::Type(def) => def.alias.as_deref().or(def.upper.as_deref()),
            DefKind::Term(term) => match (&term.result, &term.value) {
                (Some(written), _) => Some(written),
                (None, Some(Value::New(written))) => Some(&**written),
                (None, Some(Value::Name(path))) => {
                    return self
                        .follow(&**path, |names| names.classes_at(symbol.unit, path))
                        .unwrap_or_else(Classes::unresolved);
                }
                (None, _) => None,
            },
        };
        // An alias of a parameter, as in `type Id[A] = A`, is whatever it is applied to.
        let followed = written.and_then(|written| self.follow(written, |names| names.classes(symbol.unit, written)));
        match (followed, symbol.as_type()) {
            (Some(classes), Some(def)) if def.alias.is_some() && classes.known.is_empty() => Classes::unresolved(),
            (Some(classes), _) => classes,
            (None, Some(_)) if written.is_none() => Classes::default(),
            (None, _) => Classes::unresolved(),
        }
    }

    /// The first segments of a path, as a term.
    pub(super) fn qualifier(&mut self, unit: &'w Unit, path: &'w Path, length: usize) -> Option<Qualifier<'w>> {
        if length == 0 {
            return match path.root {
                Root::Scope | Root::Top => Some(Qualifier::Package(Name::default())),
                Root::This(_) => Some(Qualifier::Value(self.classes_of_this(Self::enclosing_class(unit, path)?))),
                Root::Super => Some(Qualifier::Value((*self.parents(Self::enclosing_class(unit, path)?)).clone())),
            };
        }
        Some(match self.resolve(unit, path, length, Namespace::Terms)? {
            Meaning::Package(package) => Qualifier::Package(package),
            Meaning::SelfAlias(class) => Qualifier::Value(self.classes_of_this(class)),
            Meaning::Definitions(_, symbols) => match symbols.iter().find(|it| !it.has_form(ClassForm::Class)) {
                Some(&value) => Qualifier::Value(self.classes_behind(value)),
                None => Qualifier::Value(Classes::default()),
            },
        })
    }

    /// The meaning of the first segments of a path.
    fn resolve(&mut self, unit: &'w Unit, path: &'w Path, length: usize, namespace: Namespace) -> Option<Meaning<'w>> {
        let name = &path.segments.get(length.checked_sub(1)?)?.name;
        if length == 1 && path.root == Root::Scope {
            return self.lookup(unit, path.scope, path.span.start, name, namespace).meaning.ok();
        }
        match self.qualifier(unit, path, length - 1)? {
            Qualifier::Package(package) => self.in_package(&package, name, namespace),
            Qualifier::Value(classes) => self.members(&classes, name, namespace).meaning,
        }
    }
}
