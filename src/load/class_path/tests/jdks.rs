use std::collections::BTreeMap;

use flate2::Compression;
use flate2::write::ZlibEncoder;

use super::super::image::{HASH_MULTIPLIER, MAGIC, PACKED_MAGIC, hash};
use super::super::{find_jdk, jdk};
use super::*;

/// The sections of an image. It has so many slots that no two of its names share one.
#[derive(Default)]
struct Image {
    slots: BTreeMap<u32, u32>,
    locations: Vec<u8>,
    strings: Vec<u8>,
    contents: Vec<u8>,
}

const SLOTS: u32 = 1009;

fn bytes_of(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_ne_bytes()).collect()
}

impl Image {
    /// With the Java fixtures as its module `shop`.
    fn of_fixtures(packing: Option<&str>) -> Vec<u8> {
        let mut image = Self { strings: vec![0], ..Self::default() };
        let mut children = Vec::new();
        for (name, bytes) in files_of(JAVA) {
            children.push(image.add(&format!("/shop/{name}"), &bytes, packing));
        }
        image.add("/modules/shop/depot", &bytes_of(&children), None);
        let module = image.string("shop");
        let package = image.add("/packages/depot", &bytes_of(&[0, module]), None);
        image.add("/packages", &bytes_of(&[package]), None);

        let Self { slots, locations, strings, contents } = image;
        let header = [MAGIC, 1 << 16, 0, SLOTS, SLOTS, locations.len() as u32, strings.len() as u32];
        let redirects = (0..SLOTS).map(|slot| if slots.contains_key(&slot) { !slot } else { 0 });
        let offsets = (0..SLOTS).map(|slot| slots.get(&slot).copied().unwrap_or_default());
        let index: Vec<_> = header.into_iter().chain(redirects).chain(offsets).collect();
        [bytes_of(&index), locations, strings, contents].concat()
    }

    fn add(&mut self, name: &str, bytes: &[u8], packing: Option<&str>) -> u32 {
        let (location, offset) = (self.locations.len() as u32, self.contents.len() as u32);
        assert_eq!(self.slots.insert(hash(name, HASH_MULTIPLIER) % SLOTS, location), None);
        let packed = packing.map(|method| {
            let header = [bytes_of(&[PACKED_MAGIC, 0, 0, 0, 0, self.string(method), 0]), vec![1]].concat();
            let mut encoder = ZlibEncoder::new(header, Compression::fast());
            encoder.write_all(bytes).unwrap();
            encoder.finish().unwrap()
        });
        self.contents.extend(packed.as_deref().unwrap_or(bytes));
        let sizes = [(6, packed.map_or(0, |packed| packed.len() as u32)), (7, bytes.len() as u32)];
        for (kind, value) in [(3, self.string(name)), (5, offset)].into_iter().chain(sizes) {
            self.locations.extend([kind << 3 | 3].into_iter().chain(value.to_be_bytes()));
        }
        self.locations.push(0);
        location
    }

    fn string(&mut self, text: &str) -> u32 {
        let offset = self.strings.len() as u32;
        self.strings.extend(text.bytes().chain([0]));
        offset
    }
}

fn open_image(disk: &Disk, image: &[u8]) -> ClassPath {
    disk.write("jdk/lib/modules", image);
    ClassPath::open(&[], Some(&disk.path("jdk")))
}

#[test]
fn an_image_holds_what_a_jar_does() {
    for packing in [None, Some("zip")] {
        let disk = Disk::new();
        let class_path = open_image(&disk, &Image::of_fixtures(packing));
        assert_eq!(contents(&class_path), java_contents());
        assert!(!class_path.has_package("shop") && is_absent(&class_path, "depot", "Gone"));
        let (sources, origin) = (disk.write("jdk/lib/src.zip", b""), found(&class_path, "depot", "Crate").origin);
        assert_eq!((&*origin.file, origin.sources()), ("shop/depot/Crate.class", Some(sources)));
    }
}

#[test]
fn java_8_keeps_its_classes_in_jars_which_come_first() {
    let disk = Disk::new();
    let (boot, sources) = (disk.write("jdk/jre/lib/rt.jar", JAVA), disk.write("jdk/src.zip", b""));
    for home in ["jdk", "jdk/jre"] {
        let class_path = ClassPath::open(&[disk.write("a.jar", JAVA)], Some(&disk.path(home)));
        let origin = found(&class_path, "depot", "Crate").origin;
        assert_eq!((&*origin.entry, origin.sources()), (&*boot, Some(sources.clone())));
    }
}

#[test]
fn an_unusable_jdk_says_why() {
    let disk = Disk::new();
    let problems = disk.problems(&ClassPath::open(&[], Some(&disk.path("jdk"))));
    assert_eq!(problems, ["jdk: it has neither `lib/modules` nor `rt.jar`, as a Java home has"]);
    let problems = disk.problems(&open_image(&disk, &Image::of_fixtures(None)[..100]));
    assert_eq!(problems, ["jdk/lib/modules: it is truncated"]);
    let class_path = open_image(&disk, &Image::of_fixtures(Some("compact-cp")));
    assert!(is_unreadable(&class_path, "depot", "Stand"));
    assert!(disk.problems(&class_path)[0].ends_with("it is packed by `compact-cp`, and only `zip` can be unpacked"));
}

#[cfg(unix)]
#[test]
fn java_home_wins_over_the_path_if_it_holds_a_jdk() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let disk = Disk::new();
    let java = disk.write("linked/bin/java", b"");
    std::fs::set_permissions(&java, std::fs::Permissions::from_mode(0o755)).unwrap();
    symlink(java, disk.write("bin/other", b"").with_file_name("java")).unwrap();
    disk.write("linked/lib/modules", b"");
    disk.write("named/lib/modules", b"");

    let find = |home: Option<&str>, path| jdk::find(home.map(|it| disk.path(it).into()), Some(disk.path(path).into()));
    let linked = disk.path("linked").canonicalize().ok();
    assert_eq!(find(Some("named"), "bin"), Some(disk.path("named")));
    assert_eq!(find(None, "bin"), linked);
    assert_eq!(find(Some("gone"), "bin"), linked);
    assert_eq!(find(Some("gone"), "named"), Some(disk.path("gone")));
    assert_eq!(find(None, "named"), None);
}

#[test]
fn a_mutated_image_is_read_or_refused() {
    let (disk, sound, mut random) = (Disk::new(), Image::of_fixtures(Some("zip")), fastrand::Rng::with_seed(14));
    let expected = java_contents();
    let unharmed = (0..200).filter(|_| {
        let mut image = sound.clone();
        mutate(&mut random, &mut image);
        contents(&open_image(&disk, &image)) == expected
    });
    assert!((1..200).contains(&unharmed.count()));
}

#[test]
#[ignore = "needs a JDK"]
fn the_installed_jdk_is_read_whole() {
    let class_path = ClassPath::open(&[], Some(&find_jdk().unwrap()));
    let classes = class_path.entries()[0].all_classes(|package| package.starts_with("java."));
    assert!(classes.len() > 1000 && class_path.problems().is_empty(), "{:?}", class_path.problems());
    assert!(class_path.has_package("java") && is_absent(&class_path, "java.util", "Map$Entry"));
    assert!(Sketch(&found(&class_path, "java.util", "Map").table).file().contains("static Trait Entry[K, V]"));
}
