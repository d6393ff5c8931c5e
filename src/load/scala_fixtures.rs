//! The compiled Scala in `tests/compiled/`, and the tests that concern both of its readers.

use std::io::{Cursor, Read};

use super::classfile::{self, Contents};
use super::{invariants, pickle, rendition, tasty};
use crate::symbols::sketch::Sketch;
use crate::symbols::{DefKind, Flags, Table};

pub const SCALA_2: [&str; 2] = ["2.12", "2.13"];
pub const SCALA_3: [&str; 3] = ["3.0", "3.3", "3.9"];

/// What the reader for a version of Scala is given, each with the path of its class, as in `zoo/Cat`. In order.
pub fn files(version: &str) -> Vec<(String, Vec<u8>)> {
    let jar = std::fs::read(format!("{}/tests/compiled/scala-{version}.jar", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let mut jar = zip::ZipArchive::new(Cursor::new(jar)).unwrap();
    let mut files = Vec::new();
    for index in 0..jar.len() {
        let (mut entry, mut bytes) = (jar.by_index(index).unwrap(), Vec::new());
        entry.read_to_end(&mut bytes).unwrap();
        match entry.name().unwrap().rsplit_once('.') {
            Some((class, "tasty")) => files.push((class.to_owned(), bytes)),
            Some((class, "class")) if SCALA_2.contains(&version) => {
                if let Contents::Pickle(pickle) = classfile::read(&bytes, &|_| None).unwrap().contents {
                    files.push((class.to_owned(), pickle));
                }
            }
            _ => {}
        }
    }
    files.sort();
    files
}

pub fn file(version: &str, class: &str) -> Vec<u8> {
    files(version).into_iter().find(|(name, _)| name == class).unwrap().1
}

pub fn tables(version: &str) -> Vec<(String, Table)> {
    files(version).into_iter().map(|(class, bytes)| (class, read(version, &bytes))).collect()
}

pub fn table(version: &str, class: &str) -> Table {
    read(version, &file(version, class))
}

fn read(version: &str, bytes: &[u8]) -> Table {
    if SCALA_2.contains(&version) { pickle::read(bytes).unwrap() } else { tasty::read(bytes).unwrap() }
}

/// Checks the sketch of some definition of each name. Paths from the top have no `/.` here, and none has `scala.`.
#[track_caller]
pub fn assert_declares(table: &Table, expected: &[(&str, &str)]) {
    for &(name, expected) in expected {
        let namesakes = table.defs.iter().filter(|def| def.name.name == name);
        let sketches = namesakes.map(|def| Sketch(table).def(def).replace("/.scala.", "").replace("/.", ""));
        let sketches: Vec<_> = sketches.collect();
        assert!(sketches.iter().any(|sketch| sketch == expected), "`{expected}` is not among {sketches:#?}");
    }
}

#[track_caller]
pub fn assert_lacks(table: &Table, names: &[&str]) {
    let found: Vec<_> = table.defs.iter().map(|def| def.name.name.as_str()).filter(|it| names.contains(it)).collect();
    assert!(found.is_empty(), "{found:?} are declared");
}

/// Changes a few bytes of each file, many times over. What is still read must be sound, and some must not be.
pub fn assert_survives_mutation(files: &[Vec<u8>], read: impl Fn(&[u8]) -> Option<Table>) {
    let mut random = fastrand::Rng::with_seed(14);
    let (mut accepted, mut rejected) = (0, 0);
    for file in files.iter().cycle().take(3000) {
        let mut bytes = file.clone();
        for _ in 0..random.usize(1..4) {
            let byte = &mut bytes[random.usize(..file.len())];
            *byte = if random.bool() { random.u8(..) } else { *byte ^ 1 << random.u8(..7) };
        }
        if let Some(table) = read(&bytes) {
            invariants::assert_closed(&table);
            rendition::with_spans(&table);
            accepted += 1;
        } else {
            rejected += 1;
        }
    }
    assert!(accepted > 100 && rejected > 100, "{accepted} were read, and {rejected} were not");
}

/// The sketch of what the source says, without what is up to the compiler.
fn written(mut table: Table) -> String {
    let synthetic: Vec<_> = table.defs.iter().map(|def| def.modifiers.has(Flags::SYNTHETIC)).collect();
    table.scopes.iter_mut().for_each(|scope| scope.defs.retain(|def| !synthetic[def.0 as usize]));
    for def in &mut table.defs {
        // The evidence for a context bound has become a `using` parameter.
        def.modifiers.flags -= Flags::GIVEN;
        // Scala 3.0 keeps this flag only on the conversion.
        if matches!(def.kind, DefKind::Class(_)) {
            def.modifiers.flags -= Flags::IMPLICIT;
        }
    }
    let aliases =
        [("util.Either", "Either"), ("collection.Iterable", "Iterable"), ("collection.immutable.List", "List")];
    let sketch = Sketch(&table).file().replace(" <: /.scala.deriving.Mirror.Singleton", "");
    aliases.iter().fold(sketch, |sketch, (class, alias)| sketch.replace(class, alias))
}

#[test]
fn one_source_gives_one_table_whatever_compiled_it() {
    let shared = |version| {
        let tables = tables(version).into_iter().filter(|(class, _)| class.starts_with("zoo/"));
        tables.map(|(_, table)| written(table)).collect::<Vec<_>>()
    };
    let pickled = shared("2.13");
    assert!(pickled.len() > 15);
    for version in SCALA_3 {
        let from_tasty = shared(version);
        assert_eq!(from_tasty.len(), pickled.len());
        from_tasty.iter().zip(&pickled).for_each(|(tasty, pickle)| assert_eq!(tasty, pickle, "under {version}"));
    }
}

#[test]
fn every_path_is_in_scope() {
    for version in SCALA_2.into_iter().chain(SCALA_3) {
        tables(version).iter().for_each(|(_, table)| invariants::assert_closed(table));
    }
}

/// What the next tests show of one compiler holds of all, since their tables are the same.
fn shared(class: &str) -> Table {
    table("2.13", &format!("zoo/{class}"))
}

#[test]
fn a_class_has_its_parameters_as_fields() {
    assert_declares(
        &shared("Cat"),
        &[
            ("name", "ObjectPrivate Val name: Predef.String"),
            ("lives", "Var lives: Int"),
            ("secret", "Private Val secret: Long"),
            ("toy", "Protected Val toy: Predef.String = …"),
            ("this", "Def this() = …"),
        ],
    );
    assert_declares(
        &shared("Cage"),
        &[
            ("A", "+A <: zoo.Animal"),
            ("B", "-B >: zoo.Cat"),
            ("order", "implicit Val order: Ordering[C]"),
            ("swap", "Def swap[D >: A <: zoo.Animal](other: D): zoo.Cage[D, B, C] = …"),
            ("other", "other: A@annotation.unchecked.uncheckedVariance"),
        ],
    );
}

#[test]
fn a_class_has_its_parents_and_its_self_type() {
    assert_declares(&shared("Pet"), &[("Pet", "Trait Pet {}")]);
    assert_declares(&shared("Kennel"), &[("Kennel", "Class Kennel() <: zoo.Cage[zoo.Cat, zoo.Animal, Int] {}")]);
    assert_declares(&shared("Aliased"), &[("Aliased", "Trait Aliased[A] {}")]);
    assert_declares(&shared("Keeper"), &[("Keeper", "Trait Keeper {zoo.Animal => Def kept: Predef.String = …}")]);
}

#[test]
fn a_member_is_one_definition_as_in_source() {
    let members = shared("Members");
    assert_declares(
        &members,
        &[
            ("mutable", "Var mutable: Predef.String"),
            ("late", "lazy Val late: Long = …"),
            ("Constant", "final Val Constant: 42 = …"),
            ("nullary", "Def nullary: Int"),
            ("defaults", "Def defaults(a: Int, b: Predef.String = …)(c: Long = …): Unit = …"),
            ("byName", "Def byName(a: => Int): Int"),
            ("repeated", "Def repeated(names: Predef.String*): Int"),
            ("bounded", "Def bounded[A](a: A)(~implicit evidence$1: Ordering[A]): A"),
            ("::", "Def ::(head: Int): zoo.Members"),
            ("internal", "Qualified Def internal: Int"),
            ("family", "Protected Def family: Int"),
        ],
    );
    assert_lacks(&members, &["mutable_=", "defaults$default$2", "$init$", "unseen"]);
}

#[test]
fn a_companion_that_only_the_compiler_needs_is_left_out() {
    for version in ["2.13"].into_iter().chain(SCALA_3) {
        for (class, count) in [("Cat", 1), ("Meters", 1), ("Branch", 2)] {
            let table = table(version, &format!("zoo/{class}"));
            assert_eq!(table.defs.iter().filter(|def| def.name.name == class).count(), count, "{class} of {version}");
        }
    }
}

#[test]
fn types_have_their_sugar() {
    assert_declares(
        &shared("Shapes"),
        &[
            ("tuples", "Def tuples(a: (Int, Predef.String), b: Tuple1[Int]): (Int, Int, Int)"),
            ("c", "c: Predef.Map[? >: zoo.Cat, Int]"),
            ("compound", "Def compound: (zoo.Animal & zoo.Pet)"),
            ("literals", r#"Def literals(a: 1, b: 2L, c: 'c', d: true, e: "e", f: 1.5f, g: -2.5): Unit"#),
            ("annotated", "Def annotated: Int"),
            ("recursive", "Def recursive: Refinement  <: zoo.Outer {type U <: zoo.Animal; Def first: this().U}"),
        ],
    );
    assert_declares(
        &shared("Kinds"),
        &[("G", "G[_[_]]"), ("H", "H[X <: zoo.Animal] >: List[X]"), ("Operator", "type Operator[-X, +Y] <: (X => Y)")],
    );
}

#[test]
fn a_path_starts_from_a_parameter_a_class_or_the_top() {
    assert_declares(
        &shared("Paths"),
        &[
            ("nested", "Def nested: this(Paths).outer.Nested.N = …"),
            ("projected", "Def projected: zoo.Outer#Inner = …"),
            ("dependent", "Def dependent(other: zoo.Outer)(t: other.T): other.Inner = …"),
            ("static", "Def static: zoo.Registry.Keys.Key = …"),
            ("packaged", "Def packaged: zoo.Label = …"),
        ],
    );
    assert_declares(&shared("Outer"), &[("n", "Def n: this(Nested).N = …")]);
    assert_declares(&shared("Registry"), &[("t", "Def t: zoo.Registry.outer.T = …")]);
}
