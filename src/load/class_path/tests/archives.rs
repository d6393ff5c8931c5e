use ::zip::CompressionMethod;

use super::*;

/// Changes one field of a file's record in the central directory.
fn with_field(name: &str, offset: usize, value: &[u8]) -> Vec<u8> {
    let mut jar = JAVA.to_vec();
    let field = memchr::memmem::rfind(&jar, name.as_bytes()).unwrap() - 46 + offset;
    jar[field..field + value.len()].copy_from_slice(value);
    jar
}

/// The same jar, with the two records that end a ZIP64 archive.
fn widened(jar: &[u8]) -> Vec<u8> {
    let (body, end) = jar.split_at(jar.len() - 22);
    let (size, offset) = (&end[12..16], &end[16..20]);
    let wide = [b"PK\x06\x06", &[0; 36][..], size, &[0; 4], offset, &[0; 4], b"PK\x06\x07", &[0; 16]].concat();
    [body, &wide, &end[..8], &[0xff; 12], &[0; 2]].concat()
}

#[test]
fn every_layout_of_a_jar_reads_alike() {
    let (files, options) = (files_of(JAVA), SimpleFileOptions::default());
    let layouts = [
        jar_with(&files, options.compression_method(CompressionMethod::Stored)),
        jar_with(&files, options.large_file(true)),
        widened(JAVA),
        [b"#!/bin/sh\nexec java -jar \"$0\"\n", JAVA].concat(),
        [&JAVA[..JAVA.len() - 2], &[0, 1], b"PK\x05\x06", &[0; 252]].concat(),
    ];
    let expected = java_contents();
    for (place, jar) in layouts.iter().enumerate() {
        assert_eq!(contents(&Disk::new().open(jar)), expected, "layout {place}");
    }
}

#[test]
fn a_long_directory_in_no_order_reads_alike() {
    let mut files = files_of(JAVA);
    files.extend((0..1000).map(|number| (format!("depot/{}/{number}.class", "x".repeat(number % 300 + 1)), vec![])));
    files.insert("y".repeat(65_000), vec![]);
    let mut shuffled: Vec<_> = files.iter().collect();
    fastrand::Rng::with_seed(14).shuffle(&mut shuffled);
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    assert_eq!(contents(&Disk::new().open(&jar_with(shuffled, options))), java_contents());
}

#[test]
fn folders_are_limited() {
    let (disk, parents) = (Disk::new(), "a/".repeat(500));
    let files = (0..250).map(|number| (format!("{number}/{parents}A.class"), vec![])).collect();
    assert_eq!(disk.problems(&disk.open(&jar_of(&files))), ["a.jar: it has more folders than the limit of 100000"]);
}

#[test]
fn an_empty_jar_is_no_problem() {
    let disk = Disk::new();
    let class_path = disk.open(&jar_of(&Files::new()));
    assert_eq!((class_path.entries().len(), disk.problems(&class_path)), (1, vec![]));
}

#[test]
fn a_truncated_jar_is_not_taken_for_one_that_it_stores() {
    let (disk, files) = (Disk::new(), Files::from([("lib/inner.jar".into(), JAVA.into())]));
    let jar = jar_with(&files, SimpleFileOptions::default().compression_method(CompressionMethod::Stored));
    assert_eq!(disk.problems(&disk.open(&jar[..jar.len() - 30])), ["a.jar: it is a truncated or corrupt jar"]);
}

#[test]
fn a_file_that_cannot_be_unpacked_says_why() {
    for (offset, value, message) in [
        (8, &[1][..], "it is encrypted"),
        (10, &[12], "it is packed by method 12, which jars do not use"),
        (16, &[0; 4], "it is corrupt: its checksum is wrong"),
        (24, &[9, 0, 0, 0], "it is corrupt: it does not unpack to its stated size"),
        (24, &[0, 0, 0, 0x40], "it is larger than the limit of 64 MiB"),
        (42, &[1, 0, 0, 0], "it is corrupt: it is not where the directory of its jar says"),
    ] {
        let disk = Disk::new();
        let class_path = disk.open(&with_field("depot/Stand.class", offset, value));
        assert!(is_unreadable(&class_path, "depot", "Stand") && found(&class_path, "depot", "Shelf").table.is_java);
        assert_eq!(disk.problems(&class_path), [format!("a.jar!/depot/Stand.class: {message}")]);
    }
}

#[test]
fn a_jar_that_changes_once_it_is_open_is_unreadable() {
    let disk = Disk::new();
    let class_path = disk.open(JAVA);
    disk.write("a.jar", SCALA_2);
    assert!(is_unreadable(&class_path, "depot", "Stand"));
    assert_eq!(disk.problems(&class_path), ["a.jar: it is corrupt: its directory is malformed"]);
}

#[test]
fn a_mutated_jar_gives_no_wrong_table() {
    let (disk, expected, mut random) = (Disk::new(), java_contents(), fastrand::Rng::with_seed(14));
    for _ in 0..300 {
        let mut jar = JAVA.to_vec();
        mutate(&mut random, &mut jar);
        let class_path = disk.open(&jar);
        let is_sound = contents(&class_path).iter().all(|sketch| expected.contains(sketch) || sketch.contains("{!"));
        assert!(is_sound, "{:?}", disk.problems(&class_path));
    }
}
