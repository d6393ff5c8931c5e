//! Guesses, from a file's package and folder, where the rest of its project lies. Reads no file.

use std::path::{Path, PathBuf};

/// The source folders that a file in `folder`, an absolute path, is compiled with. There are none
/// where the layout says nothing, and then only the files beside it can be related.
pub fn source_folders(folder: &Path, package: &str) -> Vec<PathBuf> {
    let root = package_root(folder, package);
    // Under `src/main/scala`, a file belongs to the project whatever its package.
    let conventional = root.unwrap_or(folder).ancestors().find(|folder| is_language_folder(folder));
    let mut folders = match (conventional, root) {
        (Some(conventional), _) => with_neighbours(conventional),
        (None, Some(root)) if root.ends_with("src") => vec![root.into()],
        // The root may be any folder at all, so only the outermost package is taken from it.
        (None, Some(root)) => package.split('.').take(1).map(|outermost| root.join(outermost)).collect(),
        (None, None) => Vec::new(),
    };
    folders.retain(|folder| !is_shared(folder));
    folders
}

/// Whether a folder is, or holds, one where unrelated files gather: the home or the temporary folder.
pub fn is_shared(folder: &Path) -> bool {
    let shared = [std::env::home_dir(), Some(std::env::temp_dir()), Some("/tmp".into()), Some("/usr/src".into())];
    shared.into_iter().flatten().any(|shared| crate::source::walk::identity(&shared).starts_with(folder))
}

/// The folder above `a/b`, if `folder` ends so and the package is `a.b`.
fn package_root<'a>(folder: &'a Path, package: &str) -> Option<&'a Path> {
    let strip = |folder: &'a Path, segment| folder.parent().filter(|_| folder.file_name() == Some(segment));
    package.rsplit('.').map(std::ffi::OsStr::new).try_fold(folder, strip)
}

/// `src/main/scala`, `src/test/scala-3`, `src/it/java` and the like.
fn is_language_folder(folder: &Path) -> bool {
    let name = name_of(folder);
    let is_language = matches!(name, "scala" | "java") || name.starts_with("scala-") || name.starts_with("scala_");
    is_language && folder.ancestors().nth(2).is_some_and(|above| above.ends_with("src"))
}

/// A language folder, those for other versions beside it, and the same under `main`. A cross-built
/// module has them once more, under `shared` or around its `.jvm`.
fn with_neighbours(own: &Path) -> Vec<PathBuf> {
    let mut above = own.ancestors().skip(1);
    let (Some(configuration), Some(module)) = (above.next(), above.nth(1)) else { return vec![own.into()] };
    let mut modules = vec![module.to_path_buf()];
    match name_of(module) {
        "jvm" | "js" | "native" => modules.push(module.with_file_name("shared")),
        ".jvm" | ".js" | ".native" => modules.extend(module.parent().map(Path::to_path_buf)),
        "shared" => modules.push(module.with_file_name("jvm")),
        _ => {}
    }
    let configurations = [name_of(configuration), "main"];
    let parents = modules.iter().flat_map(|module| configurations.map(|name| module.join("src").join(name)));
    let children = parents.filter_map(|parent| parent.read_dir().ok()).flatten().flatten().map(|entry| entry.path());
    let is_compatible =
        |other: &Path| major_version(own).zip(major_version(other)).is_none_or(|(own, other)| own == other);
    let mut folders: Vec<_> = children.filter(|other| is_language_folder(other) && is_compatible(other)).collect();
    folders.sort();
    folders.dedup();
    folders
}

/// The only major version that a folder is compiled for. `scala-2.13+` is for Scala 3 as well.
fn major_version(folder: &Path) -> Option<char> {
    let version = name_of(folder).strip_prefix("scala-")?;
    version.chars().next().filter(|_| version.chars().all(|c| c.is_ascii_digit() || c == '.'))
}

fn name_of(folder: &Path) -> &str {
    folder.file_name().and_then(|name| name.to_str()).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_outermost_package_is_taken_from_an_unknown_root() {
        assert_eq!(source_folders(Path::new("/code/zoo/pets"), "zoo.pets"), [Path::new("/code/zoo")]);
        assert_eq!(source_folders(Path::new("/code/src/zoo"), "zoo"), [Path::new("/code/src")]);
        assert!(source_folders(Path::new("/code/zoo/pets"), "farm").is_empty());
        assert!(source_folders(Path::new("/code/zoo"), "").is_empty());
    }

    #[test]
    fn the_temporary_folder_is_never_a_source_folder() {
        let temporary = crate::source::walk::identity(&std::env::temp_dir());
        assert!(source_folders(&temporary, name_of(&temporary)).is_empty());
    }

    #[test]
    fn tests_see_main_and_versions_do_not_mix() {
        let project = tempfile::tempdir().unwrap();
        let at = |folder: &str| project.path().join("src").join(folder);
        let seen = ["main/java", "main/scala", "main/scala-2.13+", "main/scala-3", "test/scala-3"];
        for folder in seen.iter().chain(&["main/scala-2", "main/resources"]) {
            std::fs::create_dir_all(at(folder)).unwrap();
        }
        assert_eq!(source_folders(&at("test/scala-3/zoo"), "zoo"), seen.map(at));
        assert!(!source_folders(&at("main/scala/zoo"), "zoo").contains(&at("test/scala-3")));
    }
}
