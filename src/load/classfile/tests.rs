//! Reads the classes of `tests/compiled/java.jar`, whole and damaged.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use super::*;
use crate::symbols::sketch::Sketch;

pub const JAVA: &[u8] = include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/compiled/java.jar"));
pub const SCALA_2: &[u8] = include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/compiled/scala-2.13.jar"));
pub const SCALA_3: &[u8] = include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/compiled/scala-3.9.jar"));

pub type Files = BTreeMap<String, Vec<u8>>;

pub fn files_of(jar: &[u8]) -> Files {
    let mut archive = zip::ZipArchive::new(Cursor::new(jar)).unwrap();
    let files = (0..archive.len()).map(|index| {
        let (mut file, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        (String::from_utf8_lossy(file.name_raw()).into_owned(), bytes)
    });
    files.filter(|(name, _)| !name.ends_with('/')).collect()
}

/// Changes a few bytes, or cuts the file short.
pub fn mutate(random: &mut fastrand::Rng, bytes: &mut Vec<u8>) {
    for _ in 0..random.usize(1..4) {
        let place = random.usize(..bytes.len());
        match random.u8(..10) {
            0 => bytes.truncate(place + 1),
            1..4 => bytes[place] = *random.choice(b"<>;[LT.:/$*+-()\x00\xff").unwrap(),
            _ => bytes[place] = random.u8(..),
        }
    }
}

fn read_in(files: &Files, binary_name: &str) -> Result<Class> {
    let fetch = |name: &str| files.get(&format!("{name}.class")).cloned();
    read(&fetch(binary_name).unwrap(), &fetch)
}

fn sketch_in(files: &Files, binary_name: &str) -> String {
    let Contents::Java(table) = read_in(files, binary_name).unwrap().contents else { panic!("it is not Java") };
    assert!(table.is_java);
    Sketch(&table).file().replace("/.java.lang.", "").replace("/.scala.", "").replace(" = …", " =")
}

fn assert_sketch(binary_name: &str, parts: &[&str]) {
    assert_eq!(sketch_in(&files_of(JAVA), binary_name), format!("package depot {{{}}}", parts.join("; ")));
}

/// The fixtures, with another text in one constant of one class.
fn with_constant(class: &str, old: &str, new: &str) -> Files {
    let constant = |text: &str| [&[1], &(text.len() as u16).to_be_bytes()[..], text.as_bytes()].concat();
    let (mut files, old) = (files_of(JAVA), constant(old));
    let bytes = files.get_mut(&format!("{class}.class")).unwrap();
    let start = memchr::memmem::find(bytes, &old).unwrap();
    bytes.splice(start..start + old.len(), constant(new));
    files
}

fn with_type_of_grid(signature: &str) -> Files {
    with_constant("depot/Shelf", "[[I", signature)
}

#[test]
fn generic_signatures_read_as_scala_sees_them() {
    let parts = [
        "abstract Class Shelf[A <: Comparable[A], B] <: /.depot.Stand <: Iterable[A] <: Cloneable {Var first: A =",
        "Protected final Val rest: /.java.util.List[? <: B] =",
        "Qualified Var grid: Array[Array[Int]] =",
        "Def this() =",
        "Protected Def this[C <: A](x$0: C, x$1: Int*) =",
        "Def pair[K <: V, V <: (Number & Comparable[V])](x$0: K, x$1: Array[V]): /.java.util.Map.Entry[K, ? >: V]",
        "Def raw(x$0: /.java.util.Map[?, ?], x$1: Object): /.java.util.List",
        "final Def shadow[A](x$0: A*): Unit =",
        "Def copy(): /.depot.Shelf[A, B] =}",
    ];
    assert_sketch("depot/Shelf", &parts);
    assert_sketch(
        "depot/Stand",
        &["Qualified Class Stand {Qualified Def this() =", "Qualified Def copy(): /.depot.Stand =}"],
    );
}

#[test]
fn a_variable_refers_to_its_nearest_binder() {
    use crate::symbols::{Root, ScopeKind, TypeKind};
    let Contents::Java(table) = read_in(&files_of(JAVA), "depot/Shelf").unwrap().contents else { panic!() };
    let mut types = table.defs.iter().filter_map(|def| Some(&def.as_term()?.result.as_ref()?.kind));
    let element = types.find_map(|ty| match ty {
        TypeKind::Repeated(element) => match &element.kind {
            TypeKind::Name(path) if path.root != Root::Top => Some(path.root.clone()),
            _ => None,
        },
        _ => None,
    });
    let Some(Root::Def(param)) = element else { panic!() };
    assert!(matches!(table[table[param].owner].kind, ScopeKind::Signature(it) if table[it].name.name == "shadow"));
}

#[test]
fn member_classes_are_in_the_table_of_the_outermost() {
    let parts = [
        "Class Crate[A] {Var tag: /.depot.Crate[A]#Slot[String]#Tag =",
        "Var other: /.depot.Crate[String]#Slot[A] =",
        "Var ink: /.depot.Crate.Label.Ink =",
        "Var hinge: ‹Existential› =",
        "Var odd: /.depot.Odd$Name =",
        "Def this() =",
        "Class Lid {Def this() =}",
        "~Object Lid {static Class Hinge {Def this() =}}",
        "Class Slot[B] {Def this(x$0: A, x$1: B) =; Class Tag {Var item: A =; Def this(x$0: Int) =}}}",
        "~Object Crate {static Def locals(): Object =",
        "Private static Class Hidden {}",
        "static Class Label[A] {Var text: A =; Def this() =}",
        "~Object Label {Protected static Trait Ink {}}}",
    ];
    assert_sketch("depot/Crate", &parts);
}

#[test]
fn a_constant_has_its_literal_type() {
    let parts = [
        "Trait Limits {Def size(): Int; Def isEmpty(): Boolean =}",
        "~Object Limits {final static Val OPEN: true =",
        "final static Val LOW: (-1: Byte) =",
        "final static Val SHELVES: (300: Short) =",
        "final static Val MARK: 'é' =",
        "final static Val COUNT: 42 =",
        "final static Val WEIGHT: 1099511627776L =",
        "final static Val SHARE: 0.5f =",
        "final static Val RATE: 1.25 =",
        r#"final static Val NAME: "a\0📦" ="#,
        "final static Val COMPUTED: String =",
        "static Def none(): /.depot.Limits =}",
    ];
    assert_sketch("depot/Limits", &parts);
}

#[test]
fn records_enums_and_annotations_are_classes() {
    let sketch = sketch_in(&files_of(JAVA), "depot/Parcel");
    for part in [
        "sealed Trait Parcel {}",
        "final static Class Box[A] <: Record <: /.depot.Parcel {Def this(content: A, weight: Int) =",
        "Def content(): A =",
        "static Trait Fragile <: annotation.Annotation {Def level(): Int}",
        "sealed enum static Class Letter <: Enum[/.depot.Parcel.Letter] <: /.depot.Parcel {}",
        "~Object Letter {final case enum static Val PLAIN: /.depot.Parcel.Letter =",
        "static Def values(): Array[/.depot.Parcel.Letter] =",
    ] {
        assert!(sketch.contains(part), "{part} is not in {sketch}");
    }
}

#[test]
fn only_a_top_level_class_has_a_table() {
    let files = files_of(JAVA);
    for class in ["depot/Crate$Label", "depot/Crate$1", "depot/Crate$1Local"] {
        assert!(matches!(read_in(&files, class).unwrap().contents, Contents::Auxiliary), "{class}");
    }
    assert!(sketch_in(&files, "depot/Odd$Name").contains("Class Odd$Name"));
    assert_eq!(read_in(&files, "depot/Stand").unwrap().source_file.unwrap(), "Shelf.java");
}

#[test]
fn a_scala_class_is_never_read_as_java() {
    let files = files_of(SCALA_2);
    for name in files.keys().filter_map(|name| name.strip_suffix(".class")) {
        match read_in(&files, name).unwrap().contents {
            Contents::Pickle(_) => assert!(!name.contains('$'), "{name}"),
            Contents::Auxiliary => assert!(name.contains('$'), "{name}"),
            other => panic!("{name} is {other:?}"),
        }
    }
    let marked = |attribute| read_in(&with_constant("depot/Stand", "SourceFile", attribute), "depot/Stand");
    assert!(matches!(marked("TASTY").unwrap().contents, Contents::Tasty));
    assert!(matches!(marked("Scala").unwrap().contents, Contents::Auxiliary));
    assert_eq!(marked("ScalaSig").unwrap_err(), Error::NoPickle);
}

#[test]
fn a_reference_to_scala_has_the_name_that_scala_gives_it() {
    assert!(sketch_in(&with_type_of_grid("La/$colon$colon;"), "depot/Shelf").contains("grid: /.a.:: ="));
    assert!(sketch_in(&with_type_of_grid("La/Empty$;"), "depot/Shelf").contains("grid: /.a.Empty.type ="));
    assert!(sketch_in(&with_type_of_grid("Lscala/Function1<TA;TB;>;"), "depot/Shelf").contains("grid: (A => B) ="));
}

#[test]
fn a_fault_is_named() {
    let error = |bytes: &[u8]| read(bytes, &|_| None).unwrap_err().to_string();
    let class = &files_of(JAVA)["depot/Stand.class"];
    assert_eq!(error(b"plain text"), "it is not a class file");
    assert!((0..class.len()).all(|length| error(&class[..length]) == "it is truncated"));
    let newer = error(b"\xca\xfe\xba\xbe\0\0\0\x4a\0\x02\x63");
    assert_eq!(newer, "it was compiled for Java 30, and the newest that can be read is 25");
    for signature in ["", "[", "La", "La<I;", "L;", "II", "é"] {
        let fault = read_in(&with_type_of_grid(signature), "depot/Shelf").unwrap_err();
        assert_eq!(fault, Error::Corrupt("a signature is malformed"), "{signature}");
    }
}

#[test]
fn what_is_missing_is_damage_where_it_belongs() {
    let mut files = files_of(JAVA);
    files.remove("depot/Crate$Hidden.class");
    let sketch = sketch_in(&files, "depot/Crate");
    assert!(sketch.contains("Class Crate[A] {Var") && sketch.contains("~Object Crate {!static"), "{sketch}");
    assert!(sketch_in(&with_type_of_grid("TUnbound;"), "depot/Shelf").contains("grid: ‹Damaged› ="));

    files.insert("depot/Crate$Slot$Tag.class".into(), vec![]);
    let message = read_in(&files, "depot/Crate").unwrap_err().to_string();
    assert_eq!(message, "its member class `depot/Crate$Slot$Tag` cannot be read: it is truncated");
}

#[test]
fn depth_and_cycles_are_limited() {
    let (arrays, arguments) = ("[".repeat(60_000) + "I", "La<".repeat(20_000));
    for signature in [arrays, arguments, format!("La{};", ".b".repeat(30_000))] {
        assert_eq!(read_in(&with_type_of_grid(&signature), "depot/Shelf").unwrap_err(), Error::TooDeep);
    }
    let within_itself = with_constant("depot/Shelf", "java/util/Map", "java/util/Map$Entry");
    assert_eq!(read_in(&within_itself, "depot/Shelf").unwrap_err(), Error::TooDeep);
}

#[test]
fn a_small_file_cannot_stand_for_a_huge_table() {
    // A class `A`, with 65,535 fields that share one long name.
    let (name, fields) = ([b'x'; 0xffff], b"\0\x01\0\x04\0\x03\0\0".repeat(0xffff));
    let pool = b"\xca\xfe\xba\xbe\0\0\0\x34\0\x05\x01\0\x01A\x07\0\x01\x01\0\x01I\x01\xff\xff";
    let bytes = [pool, &name[..], b"\0\x01\0\x02\0\0\0\0\xff\xff", &fields, b"\0\0\0\0"].concat();
    assert_eq!(read(&bytes, &|_| None).unwrap_err(), Error::TooLarge);
}

#[test]
fn a_mutated_class_is_read_or_refused() {
    let (mut files, mut random) = (files_of(JAVA), fastrand::Rng::with_seed(14));
    let (mut tables, mut errors) = (0, 0);
    for (name, sound) in files.clone() {
        let outermost = if name.contains("Odd") { name.split('.').next() } else { name.split(['$', '.']).next() };
        for _ in 0..100 {
            mutate(&mut random, files.get_mut(&name).unwrap());
            match read_in(&files, outermost.unwrap()) {
                Ok(_) => tables += 1,
                Err(_) => errors += 1,
            }
            files.insert(name.clone(), sound.clone());
        }
    }
    assert!(tables > 100 && errors > 100, "{tables} tables and {errors} errors");
}
