use super::*;

#[test]
fn each_file_goes_to_its_reader() {
    let disk = Disk::new();
    let jars = [("java.jar", JAVA), ("three.jar", SCALA_3), ("two.jar", SCALA_2)];
    let class_path = ClassPath::open(&jars.map(|(name, jar)| disk.write(name, jar)), None);
    for (package, name, jar, file, source) in [
        ("depot", "Stand", "java.jar", "depot/Stand.class", "Shelf.java"),
        ("zoo", "Cage", "three.jar", "zoo/Cage.tasty", "Zoo.scala"),
        ("zoo", "package", "three.jar", "zoo/package.tasty", "Zoo.scala"),
    ] {
        let Compiled { table, origin } = found(&class_path, package, name);
        assert_eq!((&*origin.entry, &*origin.file), (&*disk.path(jar), file));
        assert_eq!((origin.source_file.as_deref(), table.is_java), (Some(source), package == "depot"));
    }
    let Compiled { table, .. } = found(&class_path, "legacy.syntax", "package");
    assert!(!table.is_java && Sketch(&table).file().contains("package legacy.syntax {Object package"));
    assert_eq!(disk.problems(&class_path), [""; 0]);
}

#[test]
fn a_jar_and_a_folder_hold_the_same() {
    for jar in [JAVA, SCALA_2, SCALA_3] {
        let disk = Disk::new();
        let folder = ClassPath::open(&[disk.unpack("classes", &files_of(jar))], None);
        assert!(contents(&folder).len() > 5);
        assert_eq!(contents(&folder), contents(&disk.open(jar)));
        assert_eq!(disk.problems(&folder), [""; 0]);
    }
}

#[test]
fn only_what_a_package_declares_is_found() {
    let disk = Disk::new();
    let files = [files_of(JAVA), files_of(SCALA_2)].into_iter().flatten().collect();
    for path in [disk.write("a.jar", &jar_of(&files)), disk.unpack("classes", &files)] {
        let class_path = ClassPath::open(&[path], None);
        assert!(["", "legacy", "legacy.syntax"].iter().all(|package| class_path.has_package(package)));
        assert!(
            !["leg", "Legacy", "syntax", "depot.Crate", ".."].iter().any(|package| class_path.has_package(package))
        );
        for (package, name) in [("depot", "Crate$Label"), ("depot", "crate"), ("zoo", "Cat$"), ("", "depot/Crate")] {
            assert!(is_absent(&class_path, package, name), "{name}");
        }
    }
}

#[test]
fn names_are_as_scala_writes_them() {
    let disk = Disk::new();
    let files = Files::from([("a/b$minusc/$colon$u2218.tasty".into(), files_of(SCALA_3)["zoo/Cage.tasty"].clone())]);
    for path in [disk.write("a.jar", &jar_of(&files)), disk.unpack("classes", &files)] {
        let class_path = ClassPath::open(&[path], None);
        assert!(class_path.has_package("a"));
        assert_eq!(found(&class_path, "a.b-c", ":∘").origin.file, "a/b$minusc/$colon$u2218.tasty");
    }
}

#[test]
fn tasty_wins_within_an_entry_and_the_first_entry_over_the_rest() {
    let disk = Disk::new();
    let both = [files_of(SCALA_3), files_of(SCALA_2)].into_iter().flatten().collect();
    let (both, two) = (disk.write("both.jar", &jar_of(&both)), disk.write("two.jar", SCALA_2));
    let file =
        |paths: [&PathBuf; 2]| found(&ClassPath::open(&paths.map(Clone::clone), None), "zoo", "Cage").origin.file;
    assert_eq!(file([&both, &two]), "zoo/Cage.tasty");
    assert_eq!(file([&two, &both]), "zoo/Cage.class");
}

#[test]
fn top_level_definitions_come_once_from_the_first_entry() {
    let disk = Disk::new();
    let class_path = ClassPath::open(&[disk.write("a.jar", SCALA_3), disk.write("b.jar", SCALA_3)], None);
    let origins: Vec<_> = class_path.top_level_definitions("modern").into_iter().map(|it| it.unwrap().origin).collect();
    assert!(origins.iter().all(|origin| origin.entry.ends_with("a.jar")));
    assert!(origins.iter().any(|origin| origin.file == "modern/Modern$package.tasty"));
    assert!(class_path.top_level_definitions("zoo").is_empty());
}

#[test]
fn a_star_is_the_jars_and_folders_beside_it() {
    let disk = Disk::new();
    let (second, first) = (disk.write("lib/b.JAR", SCALA_2), disk.write("lib/a.jar", SCALA_3));
    let classes = disk.unpack("lib/classes", &files_of(JAVA));
    disk.write("lib/notes.txt", b"");
    let class_path = ClassPath::open(&[PathBuf::new(), disk.path("lib/*"), first.clone()], None);
    let paths: Vec<&Path> = class_path.entries().iter().map(|entry| entry.path()).collect();
    assert_eq!(paths, [first, second, classes]);
    assert_eq!(disk.problems(&class_path), [""; 0]);
}

#[test]
fn a_sources_jar_is_found_beside_its_jar() {
    let disk = Disk::new();
    let sources = |jar| found(&ClassPath::open(&[disk.write(jar, JAVA)], None), "depot", "Stand").origin.sources();
    let (beside, in_ivy) = (disk.write("depot-1.0-sources.jar", b""), disk.write("srcs/depot-sources.jar", b""));
    assert_eq!(sources("depot-1.0.jar"), Some(beside));
    assert_eq!(sources("jars/depot.jar"), Some(in_ivy));
    assert_eq!(sources("depot-2.0.jar"), None);
}

#[test]
fn an_unusable_entry_is_named_and_the_others_serve() {
    let disk = Disk::new();
    let missing = ClassPath::open(&[disk.path("gone.jar"), disk.path("gone/*")], None);
    let problems = disk.problems(&missing);
    assert!(problems[0].starts_with("gone/*: ") && problems[1].starts_with("gone.jar: "), "{problems:?}");
    assert!(!missing.has_unreadable_entry());

    let jars =
        [("empty.jar", &b""[..]), ("page.jar", b"<html>"), ("half.jar", &JAVA[..JAVA.len() / 2]), ("a.jar", JAVA)];
    let class_path = ClassPath::open(&jars.map(|(name, bytes)| disk.write(name, bytes)), None);
    let expected = [
        "empty.jar: it is not a folder or a jar",
        "page.jar: it is not a folder or a jar",
        "half.jar: it is a truncated or corrupt jar",
    ];
    assert_eq!(disk.problems(&class_path), expected);
    assert!(class_path.has_unreadable_entry() && found(&class_path, "depot", "Shelf").table.is_java);
}

#[test]
fn an_unreadable_file_hides_its_namesakes_and_is_noted_once() {
    let (disk, mut files) = (Disk::new(), files_of(JAVA));
    files.insert("depot/Moved.class".into(), files["depot/Stand.class"].clone());
    files.insert("depot/Limits.tasty".into(), b"plain text".into());
    files.get_mut("depot/Shelf.class").unwrap().truncate(100);
    files.remove("depot/Crate$Hidden.class");
    let class_path = ClassPath::open(&[disk.write("a.jar", &jar_of(&files)), disk.write("b.jar", JAVA)], None);
    assert_eq!(disk.problems(&class_path), [""; 0]);
    assert!(["Shelf", "Shelf", "Moved", "Limits"].iter().all(|name| is_unreadable(&class_path, "depot", name)));
    assert!(found(&class_path, "depot", "Crate").table.scopes.iter().any(|scope| scope.damaged));
    let expected = [
        "a.jar!/depot/Crate.class: its member class `depot/Crate$Hidden` is missing",
        "a.jar!/depot/Limits.tasty: it is not a TASTy file",
        "a.jar!/depot/Moved.class: it holds the class `depot/Stand`, which belongs elsewhere",
        "a.jar!/depot/Shelf.class: it is truncated",
    ];
    assert_eq!(disk.problems(&class_path), expected);
}

#[cfg(unix)]
#[test]
fn a_link_back_up_is_listed_once() {
    let disk = Disk::new();
    let classes = disk.unpack("classes", &files_of(JAVA));
    std::os::unix::fs::symlink(&classes, classes.join("depot/again")).unwrap();
    assert_eq!(contents(&ClassPath::open(&[classes], None)), java_contents());
}
