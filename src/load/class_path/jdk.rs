//! Finds a JDK without running it, and the files in which it keeps its own classes.
//!
//! `lib/ct.sym` is of no use here: it is for compiling against earlier releases, and a JRE has none.

use std::env;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};

/// Where Java 9 and later keep all their modules.
pub const IMAGE: &str = "lib/modules";

/// The jars of Java 8 that have public classes, but for its extensions.
const BOOT_JARS: [&str; 5] = ["rt.jar", "jsse.jar", "jce.jar", "charsets.jar", "jfr.jar"];

/// The home of the JDK that `JAVA_HOME` names, or else of the `java` on the `PATH`.
pub fn find_jdk() -> Option<PathBuf> {
    find(env::var_os("JAVA_HOME"), env::var_os("PATH"))
}

/// A `JAVA_HOME` that holds no JDK is the last choice, so that opening it says what is wrong.
pub fn find(java_home: Option<OsString>, search_path: Option<OsString>) -> Option<PathBuf> {
    let named = java_home.filter(|home| !home.is_empty()).map(PathBuf::from);
    let is_usable = |home: &PathBuf| home.join(IMAGE).is_file() || boot_folder(home).is_some();
    let on_path = || {
        let java = which::which_in_global("java", search_path).ok()?.next()?.canonicalize().ok()?;
        Some(java.parent()?.parent()?.to_owned()).filter(is_usable)
    };
    named.clone().filter(is_usable).or_else(on_path).or(named)
}

/// The image, or else the jars of Java 8.
pub fn libraries(home: &Path) -> io::Result<Vec<PathBuf>> {
    if home.join(IMAGE).is_file() {
        return Ok(vec![home.join(IMAGE)]);
    }
    let absent =
        || io::Error::new(io::ErrorKind::NotFound, "it has neither `lib/modules` nor `rt.jar`, as a Java home has");
    let folder = boot_folder(home).ok_or_else(absent)?;
    let extensions = super::expand(&folder.join("ext/*")).unwrap_or_default();
    Ok(BOOT_JARS.iter().map(|jar| folder.join(jar)).chain(extensions).filter(|jar| jar.is_file()).collect())
}

/// Java 8 keeps them at the top of the JDK, which is above the home of its JRE.
pub fn sources(home: &Path) -> Option<PathBuf> {
    let above = home.ends_with("jre").then(|| home.with_file_name("src.zip"));
    [home.join("lib/src.zip"), home.join("src.zip")].into_iter().chain(above).find(|path| path.is_file())
}

fn boot_folder(home: &Path) -> Option<PathBuf> {
    ["jre/lib", "lib"].into_iter().map(|folder| home.join(folder)).find(|folder| folder.join(BOOT_JARS[0]).is_file())
}
