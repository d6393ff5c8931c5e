//! What the Scala 3 compiler changes in the standard library's classes as it reads them.

use super::sugar;
use crate::symbols::{ClassForm, DefId, DefKind, Root, ScopeKind, Table, Type, TypeKind};

/// The objects whose members the compiler adds to their namesakes in the package `scala`
const PATCHES: &str = "scala.runtime.stdLibPatches";

/// `exists` tells whether the library has a top-level class or object, by its package and name.
pub fn adjust(table: &mut Table, exists: &dyn Fn(&str, &str) -> bool) {
    for id in (0..table.defs.len() as u32).map(DefId) {
        if let Some(parent) = added_parent(table, id, exists)
            && let DefKind::Class(class) = &mut table.defs[id.0 as usize].kind
        {
            class.parents.insert(0, parent);
        }
    }
}

fn added_parent(table: &Table, id: DefId, exists: &dyn Fn(&str, &str) -> bool) -> Option<Type> {
    let (ScopeKind::Package(package), class) = (&table[table[id].owner].kind, table[id].as_class()?) else {
        return None;
    };
    match (package.as_str(), table[id].name.name.as_str(), class.form) {
        // These are universal traits, which a value class may extend.
        ("java.lang", "Comparable", ClassForm::Trait) | ("java.io", "Serializable", ClassForm::Trait) => {
            Some(Type::qualified("scala.Any", 0))
        }
        ("scala", name @ ("Predef" | "language"), ClassForm::Object) if exists(PATCHES, name) => {
            let segments = PATCHES.split('.').chain([name]).map(sugar::ident).collect();
            Some(sugar::unwritten(TypeKind::Singleton(sugar::path(Root::Top, segments))))
        }
        ("scala", name, ClassForm::Class)
            if name.strip_prefix("Tuple").is_some_and(|arity| arity.parse::<u8>().is_ok()) =>
        {
            let is_a_list = class
                .parents
                .iter()
                .flat_map(Type::parts)
                .any(|head| sugar::last_name(head).is_some_and(|it| it == "*:"));
            let cons = |tail, &param: &DefId| {
                let head = sugar::path(Root::Def(param), vec![table[param].name.clone()]);
                sugar::apply(Type::qualified("scala.*:", 0), vec![sugar::unwritten(TypeKind::Name(head)), tail])
            };
            let params = &table[class.type_params?].params;
            (!is_a_list && exists("scala", "*:"))
                .then(|| params.iter().rev().fold(Type::qualified("scala.EmptyTuple", 0), cons))
        }
        _ => None,
    }
}
