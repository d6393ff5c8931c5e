//! The classes that a type erases to. They are enough to say *which* member a name refers to; what that
//! member means from there is for the encoding to say.

use super::{
    DefKind, Ident, Initializer, Meaning, Name, Namespace, Path, Projector, Reference, Resolver, Symbol, Type,
    TypeKind, Unit,
};

/// The classes whose members a value has.
#[derive(Clone, Default)]
pub struct Classes<'w> {
    pub known: Vec<Symbol<'w>>,
    /// There may be others, which were not resolved.
    pub open: bool,
}

/// What stands before a dot.
#[derive(Clone)]
pub(super) enum Qualifier<'w> {
    Package(Name),
    Value(Classes<'w>),
}

impl<'w> Classes<'w> {
    pub fn of(class: Symbol<'w>) -> Self {
        Self { known: vec![class], open: false }
    }

    pub(super) fn unresolved() -> Self {
        Self { known: Vec::new(), open: true }
    }

    pub(super) fn and(mut self, other: Self) -> Self {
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
    pub fn classes(&mut self, unit: &'w Unit, ty: &'w Type) -> Classes<'w> {
        match &ty.kind {
            TypeKind::Name(path) => {
                let meaning = self.meaning(unit, path, &path.segments, Namespace::Types);
                self.classes_of_type(meaning)
            }
            TypeKind::Singleton(path) => self.classes_at(unit, path),
            TypeKind::Literal(literal) => {
                let (package, class) = literal.class();
                self.standard(package, class, Namespace::Types).into()
            }
            TypeKind::Project(prefix, member) => {
                let prefix = self.classes(unit, prefix);
                let meaning = self.members(&prefix, &member.name, Namespace::Types).meaning;
                self.classes_of_type(meaning)
            }
            TypeKind::Projector(projector) => {
                let reading = self.reading(unit, projector);
                self.classes(unit, reading)
            }
            TypeKind::Apply(inner, _)
            | TypeKind::Lambda(_, inner)
            | TypeKind::ByName(inner)
            | TypeKind::Annotated(inner, _) => self.classes(unit, inner),
            TypeKind::Function { params, contextual: false, .. } => self.numbered("Function", params.len()).into(),
            TypeKind::Tuple(parts) => self.numbered("Tuple", parts.len()).into(),
            TypeKind::And(left, right) => self.classes(unit, left).and(self.classes(unit, right)),
            TypeKind::Refined(id) => Classes::of(unit.symbol(*id)),
            _ => Classes::unresolved(),
        }
    }

    /// The classes of the value that a path names.
    pub fn classes_at(&mut self, unit: &'w Unit, path: &'w Path) -> Classes<'w> {
        match self.qualifier(unit, path, &path.segments) {
            Some(Qualifier::Value(classes)) => classes,
            Some(Qualifier::Package(_)) | None => Classes::unresolved(),
        }
    }

    /// What kind-projector's syntax means here. A `*` that takes arguments is an operator, such as the
    /// product of numbers, and cannot be what a placeholder stands for.
    pub fn reading(&mut self, unit: &'w Unit, projector: &'w Projector) -> &'w Type {
        let own = self.named_by(unit, &projector.marker, Namespace::Types);
        if own.is_some_and(|own| own.clause().is_none() || own.name() != "*") {
            &projector.plain
        } else {
            &projector.lambda
        }
    }

    /// Whether a program has its own `&` or `|` where one is written, and means something else by it than Scala does.
    /// An alias such as `type &[A, B] = A with B`, which libraries define for Scala 2, means the same.
    pub fn has_own_connective(&mut self, unit: &'w Unit, ty: &'w Type) -> bool {
        let Some(scope) = unit.table.scope_of(ty).filter(|_| !unit.table.is_java) else { return false };
        let name = if let TypeKind::And(..) = ty.kind { "&" } else { "|" };
        let Ok(Meaning::Definitions(_, symbols)) =
            self.lookup(unit, scope, ty.span.start, name, Namespace::Types).meaning
        else {
            return false;
        };
        let is_the_same = |own: Symbol<'w>| {
            let alias = own.as_type().and_then(|def| def.alias.as_deref());
            alias.is_some_and(|alias| std::mem::discriminant(&alias.kind) == std::mem::discriminant(&ty.kind))
        };
        // In the file that defines one, it has been read as an application, and this is a `with`.
        !std::ptr::eq(symbols[0].unit, unit) && symbols[0].standard_name().is_none() && !is_the_same(symbols[0])
    }

    /// Whether an annotation is `uncheckedVariance`, by whatever name. `None` if it is not resolved.
    pub fn is_unchecked_variance(&mut self, unit: &'w Unit, annotation: &'w Type) -> Option<bool> {
        let class = self.classes(unit, annotation).known.first().copied()?;
        Some(class.is_named("scala.annotation.unchecked", "uncheckedVariance"))
    }

    /// A class together with its self type.
    pub fn classes_of_this(&mut self, class: Symbol<'w>) -> Classes<'w> {
        let self_type = class.as_class().and_then(|template| template.self_type.as_deref());
        let required =
            self_type.map(|ty| self.guard_classes(ty, Classes::default(), |this| this.classes(class.unit, ty)));
        Classes::of(class).and(required.unwrap_or_default())
    }

    /// The classes in which `super`, or `super[parent]`, looks for a member.
    pub fn classes_of_super(&mut self, class: Symbol<'w>, parent: Option<&str>) -> Classes<'w> {
        let parents = self.parents(class);
        let known = parents.known.iter().rev().copied().filter(|it| parent.is_none_or(|name| it.name() == name));
        Classes { known: known.collect(), open: parents.open }
    }

    /// The first segments of a path, as a term.
    pub(super) fn qualifier(&mut self, unit: &'w Unit, path: &'w Path, segments: &'w [Ident]) -> Option<Qualifier<'w>> {
        Some(match self.meaning(unit, path, segments, Namespace::Terms)? {
            Meaning::Package(package) => Qualifier::Package(package),
            value => {
                let classes = self.classes_of_value(&value);
                let open =
                    classes.open || (1..=segments.len()).any(|end| self.is_narrowable(unit, path, &segments[..end]));
                Qualifier::Value(Classes { open, ..classes })
            }
        })
    }

    /// Whether a path ends in a member whose type is abstract in the class that declares it. Seen from the
    /// path's prefix, that type may have more members than its bound, and narrower ones.
    fn is_narrowable(&mut self, unit: &'w Unit, path: &'w Path, segments: &'w [Ident]) -> bool {
        let Some(Meaning::Definitions(_, symbols)) = self.meaning(unit, path, segments, Namespace::Terms) else {
            return false;
        };
        let member = symbols[0];
        let Some(written) = member.as_term().and_then(|term| term.result.as_ref()) else { return false };
        let head = if let TypeKind::Apply(head, _) = &written.kind { head } else { written };
        let TypeKind::Name(name) = &head.kind else { return false };
        let Some(Meaning::Definitions(_, types)) = self.meaning(member.unit, name, &name.segments, Namespace::Types)
        else {
            return false;
        };
        member.owner().is_some() && types.iter().all(|ty| ty.as_type().is_some_and(|def| def.alias.is_none()))
    }

    /// What the first segments of a path mean, with each selection made on classes alone.
    fn meaning(
        &mut self,
        unit: &'w Unit,
        path: &'w Path,
        segments: &'w [Ident],
        namespace: Namespace,
    ) -> Option<Meaning<'w>> {
        let Reference { head, selections, .. } = self.resolve_segments(unit, path, segments, namespace);
        selections.iter().enumerate().try_fold(head.ok()?, |value, (place, member)| {
            let classes = self.classes_of_value(&value);
            self.members(
                &classes,
                &member.name,
                if place + 1 == selections.len() { namespace } else { Namespace::Terms },
            )
            .meaning
        })
    }

    fn classes_of_value(&mut self, meaning: &Meaning<'w>) -> Classes<'w> {
        match *meaning {
            Meaning::Package(_) => Classes::unresolved(),
            Meaning::This(class) => self.classes_of_this(class),
            Meaning::Super(class, parent) => self.classes_of_super(class, parent),
            Meaning::Definitions(_, ref symbols) => {
                let value = symbols.iter().find(|it| it.namespace() == Some(Namespace::Terms));
                value.map(|&value| self.classes_behind(value)).unwrap_or_default()
            }
        }
    }

    fn classes_of_type(&mut self, meaning: Option<Meaning<'w>>) -> Classes<'w> {
        let Some(Meaning::Definitions(_, symbols)) = meaning else { return Classes::unresolved() };
        let is_concrete = |symbol: &&Symbol<'w>| symbol.as_type().is_none_or(|def| def.alias.is_some());
        let decisive = symbols.iter().find(is_concrete).map_or(&symbols[..], std::slice::from_ref);
        decisive.iter().fold(Classes::default(), |all, &symbol| all.and(self.classes_behind(symbol)))
    }

    /// The classes of a class, of what a type is an alias of or bounded by, or of a value's type.
    pub(super) fn classes_behind(&mut self, symbol: Symbol<'w>) -> Classes<'w> {
        let unit = symbol.unit;
        let written = match &symbol.def().kind {
            DefKind::Class(_) => return Classes::of(symbol),
            DefKind::Type(def) => match def.alias.as_deref().or(def.upper.as_deref()) {
                Some(written) => written,
                None => return Classes::default(),
            },
            DefKind::Term(term) => match (&term.result, &term.initializer) {
                (Some(written), _) => written,
                (None, Some(Initializer::New(written))) => written,
                (None, Some(Initializer::Name(path))) => {
                    return self.guard_classes(&**path, Classes::unresolved(), |this| this.classes_at(unit, path));
                }
                (None, _) => return Classes::unresolved(),
            },
        };
        let classes = self.guard_classes(written, Classes::unresolved(), |this| this.classes(unit, written));
        // An alias of a parameter, as in `type Id[A] = A`, is whatever it is applied to.
        let is_alias = symbol.as_type().is_some_and(|def| def.alias.is_some());
        if is_alias && classes.known.is_empty() { Classes::unresolved() } else { classes }
    }
}
