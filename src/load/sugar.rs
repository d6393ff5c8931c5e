//! Builds types as source spells them, from the classes and names that Scala's compilers encode them with.
//! Knows no format: TASTy and pickles both come through here, and so agree.

use crate::source::Span;
use crate::symbols::{Construct, Ident, Initializer, Name, Path, Root, ScopeId, Type, TypeKind};

pub fn unwritten(kind: TypeKind) -> Type {
    Type { span: Span::default(), kind }
}

pub fn ident(name: impl Into<Name>) -> Ident {
    Ident { name: name.into(), span: Span::default() }
}

pub fn path(root: Root, segments: Vec<Ident>) -> Path {
    Path { scope: ScopeId::ROOT, root, segments, span: Span::default() }
}

/// What source has no way to write.
pub fn unsupported() -> Type {
    unwritten(TypeKind::Unsupported(Construct::Experimental, vec![]))
}

pub fn singleton(root: Root) -> Type {
    unwritten(TypeKind::Singleton(path(root, vec![])))
}

pub fn initializer(is_present: bool) -> Option<Initializer> {
    is_present.then(|| Initializer::Other(Span::default()))
}

/// `prefix.name.type`. Source has no way to select a term from a type that is no path.
pub fn select_term(prefix: Type, name: &Name) -> Type {
    match prefix.kind {
        TypeKind::Singleton(path) => unwritten(TypeKind::Singleton(extend(path, name))),
        _ => unsupported(),
    }
}

/// `prefix.name`, or `Prefix#name`.
pub fn select_type(prefix: Type, name: &Name) -> Type {
    match prefix.kind {
        // Java's `Object` has a name of its own where the compiler inferred it from a Java signature.
        TypeKind::Singleton(_) if name == "<FromJavaObject>" => Type::qualified("java.lang.Object", 0),
        TypeKind::Singleton(path) => unwritten(TypeKind::Name(extend(path, name))),
        TypeKind::Unsupported(..) => prefix,
        _ => unwritten(TypeKind::Project(Box::new(prefix), ident(name.clone()))),
    }
}

/// The members of a package object are named as those of its package.
fn extend(mut path: Path, name: &Name) -> Path {
    if path.root == Root::Top {
        path.segments.pop_if(|last| last.name == "package" || holds_top_level(&last.name));
    }
    path.segments.push(ident(name.clone()));
    path
}

/// With no arguments it is the head alone.
pub fn apply(head: Type, mut args: Vec<Type>) -> Type {
    // The sugar for functions and tuples has no place for a wildcard.
    let has_wildcard = args.iter().any(|arg| matches!(arg.kind, TypeKind::Wildcard { .. }));
    let class = scala_name(&head).filter(|_| !has_wildcard).unwrap_or_default();
    let count = args.len();
    let mut last = || Box::new(args.pop().unwrap_or_else(unsupported));
    unwritten(match (class, count, function_class(class)) {
        (_, 0, _) => return head,
        ("&" | "|", 2, _) => {
            let (right, left) = (last(), last());
            if class == "&" { TypeKind::And(left, right) } else { TypeKind::Or(left, right) }
        }
        ("<byname>", 1, _) => TypeKind::ByName(last()),
        // The second is Scala 2's, for a method that overrides Java's varargs.
        ("<repeated>" | "<repeated...>", 1, _) => TypeKind::Repeated(last()),
        (_, _, Some((arity, contextual))) if arity == count - 1 => {
            let result = last();
            TypeKind::Function { params: args, result, contextual }
        }
        (_, 2.., _) if arity(class, "Tuple") == Some(count) => TypeKind::Tuple(args),
        _ => TypeKind::Apply(Box::new(head), args),
    })
}

/// A compiler puts `Object` before the parents of a class that names no other class. Alone, it goes without saying.
/// Before traits it stays, as `AnyRef`, since those may be universal.
pub fn parents(mut parents: Vec<Type>) -> Vec<Type> {
    match &mut parents[..] {
        [only] if is_any_ref(only) => parents.clear(),
        [first, ..] if is_any_ref(first) => *first = Type::qualified("scala.AnyRef", 0),
        _ => {}
    }
    parents
}

/// A repeated parameter is a sequence, or in Java an array, with an annotation.
pub fn annotate(underlying: Type, class: Type) -> Type {
    match underlying.kind {
        _ if is_unchecked_variance(&class) => unwritten(TypeKind::Annotated(Box::new(underlying), Box::new(class))),
        TypeKind::Apply(_, mut args) if args.len() == 1 && is_named(&class, "scala.annotation.internal.Repeated") => {
            unwritten(TypeKind::Repeated(Box::new(args.remove(0))))
        }
        _ => underlying,
    }
}

pub fn lower_bound(bound: Type) -> Option<Box<Type>> {
    (!is_nothing(&bound)).then(|| Box::new(bound))
}

pub fn upper_bound(bound: Type) -> Option<Box<Type>> {
    (scala_name(&bound) != Some("Any")).then(|| Box::new(bound))
}

/// The parts of an intersection, from left to right.
pub fn conjuncts(whole: Type) -> Vec<Type> {
    let (mut pending, mut parts) = (vec![whole], Vec::new());
    while let Some(next) = pending.pop() {
        match next.kind {
            TypeKind::And(left, right) => pending.extend([*right, *left]),
            _ => parts.push(next),
        }
    }
    parts
}

pub fn last_name(reference: &Type) -> Option<&Name> {
    match &reference.kind {
        TypeKind::Name(path) => path.segments.last().map(|last| &last.name),
        TypeKind::Project(_, member) => Some(&member.name),
        _ => None,
    }
}

pub fn is_static(reference: &Type) -> bool {
    matches!(&reference.kind, TypeKind::Name(path) | TypeKind::Singleton(path) if path.root == Root::Top)
}

pub fn is_any_ref(class: &Type) -> bool {
    is_named(class, "scala.AnyRef") || is_named(class, "java.lang.Object")
}

/// Whether it is the greatest type of one kind, or of all.
pub fn is_top(bound: &Type) -> bool {
    matches!(scala_name(bound), Some("Any" | "AnyKind"))
}

pub fn is_nothing(bound: &Type) -> bool {
    scala_name(bound) == Some("Nothing")
}

pub fn is_unchecked_variance(class: &Type) -> bool {
    is_named(class, "scala.annotation.unchecked.uncheckedVariance")
}

pub fn is_function_class(class: &Type) -> bool {
    scala_name(class).is_some_and(|name| name == "PolyFunction" || function_class(name).is_some())
}

/// The root and the empty package, whose members have no prefix.
pub fn is_unnamed_package(name: &str) -> bool {
    matches!(name, "<root>" | "_root_" | "<empty>")
}

/// Whether an object is the one that the compiler makes for the top-level definitions of a source.
pub fn holds_top_level(object: &str) -> bool {
    object.ends_with("$package")
}

/// A type that is written `_` is given a number, as in `_$1` or `_$$1`.
pub fn is_nameless(name: &str) -> bool {
    let number = name.strip_prefix("_$").map(|rest| rest.trim_start_matches('$'));
    name == "_" || number.is_some_and(|number| number.bytes().all(|digit| digit.is_ascii_digit()))
}

/// The arity of a function's class, and whether it is contextual. Capture checking calls `A => B` impure.
fn function_class(name: &str) -> Option<(usize, bool)> {
    let name = name.strip_prefix("Impure").unwrap_or(name);
    let plain = name.strip_prefix("Context");
    Some((arity(plain.unwrap_or(name), "Function")?, plain.is_some()))
}

fn arity(name: &str, family: &str) -> Option<usize> {
    name.strip_prefix(family)?.parse().ok()
}

/// The name of a type that is directly in the package `scala`.
fn scala_name(reference: &Type) -> Option<&str> {
    match static_segments(reference)? {
        [package, member] if package.name == "scala" => Some(&member.name),
        _ => None,
    }
}

fn is_named(reference: &Type, dotted: &str) -> bool {
    static_segments(reference).is_some_and(|segments| segments.iter().map(|it| it.name.as_str()).eq(dotted.split('.')))
}

fn static_segments(reference: &Type) -> Option<&[Ident]> {
    match &reference.kind {
        TypeKind::Name(path) if path.root == Root::Top => Some(&path.segments),
        _ => None,
    }
}
