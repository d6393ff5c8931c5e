//! Finds a compiler, and runs it once on copies of some texts. Never touches the user's files.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs, io};

use rustc_hash::FxHashSet;

use super::output::{self, Error};
use super::{Observer, Obstacle, Version, fetch, process};

pub struct Compiler {
    /// Such as `3.9.0`, if it is known
    pub version: Option<String>,
    program: PathBuf,
    leading: Vec<OsString>,
}

#[derive(Clone, Debug)]
pub struct Settings {
    /// The user's options for scalac
    pub options: Vec<OsString>,
    /// For one run
    pub timeout: Duration,
}

/// A text to compile, under the name that the user knows.
pub struct Text<'a> {
    pub name: &'a str,
    pub text: String,
}

/// What one run came to. With no errors and no failure, every phase accepted every line.
#[derive(Debug)]
pub struct Run {
    pub errors: Vec<Error>,
    pub failure: Option<Failure>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// With the index of the text that scalac was working on, if it says
    Crash {
        file: Option<usize>,
        output: String,
    },
    Timeout,
    /// scalac refused, and pointed at none of the texts.
    Refusal {
        output: String,
    },
}

/// Command lines are short on Windows.
const MOST_FILES_ON_COMMAND_LINE: usize = 40;

impl Settings {
    /// Gives scalac these lists of entries, unless the user's options name a class path of their own.
    pub fn with_class_path(mut self, lists: &[OsString]) -> Self {
        let names_one = |option: &OsString| {
            matches!(option.to_string_lossy().split(':').next(), Some("-classpath" | "-cp" | "--class-path"))
        };
        if !lists.is_empty() && !self.options.iter().any(names_one) {
            let separator = OsString::from(if cfg!(windows) { ";" } else { ":" });
            self.options.splice(..0, ["-classpath".into(), lists.join(&separator)]);
        }
        self
    }
}

impl Compiler {
    /// A release, which is fetched on first use.
    pub fn release(version: &Version, observer: &dyn Observer) -> Result<Self, Obstacle> {
        let in_home = env::var_os("JAVA_HOME").and_then(|home| which::which(Path::new(&home).join("bin/java")).ok());
        let program = in_home.or_else(|| which::which("java").ok()).ok_or_else(|| {
            Obstacle("scalac needs Java, and `java` is not on the PATH\ninstall a JDK, 17 or later".into())
        })?;
        let class_path = fetch::class_path(version, observer)?;
        // A run is too short for the optimizing JIT to pay.
        let jvm = ["-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-Dstderr.encoding=UTF-8"];
        let main = ["-cp", &class_path, "dotty.tools.dotc.Main", "-usejavacp"];
        let leading = jvm.into_iter().chain(main).map(OsString::from).collect();
        Ok(Self { version: Some(version.to_string()), program, leading })
    }

    /// `command` is the path of a program, or else words that are split as a shell would, with nothing expanded.
    pub fn installed(command: &str, settings: &Settings) -> Result<Self, Obstacle> {
        let words = if Path::new(command).is_file() { Some(vec![command.into()]) } else { shlex::split(command) };
        let Some((program, leading)) = words.as_deref().and_then(<[String]>::split_first) else {
            return Err(Obstacle(format!("`{command}` is not a command: it is empty, or a quote is left open")));
        };
        let program = which::which(program).map_err(|_| {
            Obstacle(format!(
                "`{program}` is not on the PATH, or is not a program\n\
                 install Scala 3, name a compiler with `--scalac COMMAND`, or have one fetched with \
                 `--scala-version 3.9.0`, which needs Java, and Coursier or Maven"
            ))
        })?;
        let compiler = Self { version: None, program, leading: leading.iter().map(OsString::from).collect() };
        let banner = process::run(compiler.command().arg("-version"), settings.timeout);
        let banner = banner.map_err(|error| Obstacle::io(&format!("run `{command}`"), &error))?.output;
        let version = banner.split("Scala compiler version ").nth(1).and_then(|rest| rest.split_whitespace().next());
        match version {
            Some(version) if version.starts_with("2.") => Err(Obstacle(format!(
                "`{command}` is Scala {version}, and only Scala 3's errors can be read\n\
                 name a Scala 3 compiler with `--scalac COMMAND`, or have one fetched with `--scala-version 3.9.0`"
            ))),
            _ => Ok(Self { version: version.map(String::from), ..compiler }),
        }
    }

    /// Such as `scalac 3.9.0`
    pub fn name(&self) -> String {
        self.version.as_ref().map_or("scalac".into(), |version| format!("scalac {version}"))
    }

    pub fn run(&self, texts: &[Text], settings: &Settings) -> Result<Run, Obstacle> {
        let unwritten = |error| Obstacle::io("write the copies that scalac reads", &error);
        let folder = tempfile::Builder::new().prefix("scalacore-").tempdir().map_err(unwritten)?;
        let copies = write_copies(folder.path(), texts).map_err(unwritten)?;

        let mut command = self.command();
        command.args(["-color:never", "-pagewidth", "400", "-encoding", "UTF-8", "-d"]).arg(folder.path());
        // The last phase to judge signatures finds those that clash once erased. But a macro must become a class
        // before it can be expanded.
        if !texts.iter().any(|text| text.text.contains("quoted")) {
            command.arg("-Ystop-after:elimErasedValueType");
        }
        add_files(&mut command, folder.path(), &copies).map_err(unwritten)?;
        // Last, so that an option which lacks its value cannot swallow a file.
        let finished = process::run(command.args(&settings.options), settings.timeout);
        let finished = finished.map_err(|error| Obstacle::io(&format!("run {}", self.name()), &error))?;

        let names: Vec<_> = copies.iter().map(|copy| output::file_key(&copy.to_string_lossy())).collect();
        let errors = output::errors(&finished.output, &names);
        let failure = match finished.status {
            None => Some(Failure::Timeout),
            Some(status) if status.success() => None,
            Some(status) => output::failure(&finished.output, status.code(), !errors.is_empty(), &names),
        };
        Ok(Run { errors, failure })
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.leading);
        command
    }
}

/// Launcher scripts pass their arguments through a shell, so a copy's name has plain characters only.
/// The names are distinct, since scalac names a file's top-level definitions after the file.
fn write_copies(folder: &Path, texts: &[Text]) -> io::Result<Vec<PathBuf>> {
    let mut taken = FxHashSet::default();
    let write = |(index, text): (usize, &Text)| {
        let stem = Path::new(text.name).file_stem().unwrap_or_default().to_string_lossy();
        let mut stem: String = stem.chars().take(60).map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }).collect();
        while stem.is_empty() || !taken.insert(stem.to_lowercase()) {
            stem = format!("{stem}_{index}");
        }
        let copy = folder.join(stem + ".scala");
        fs::write(&copy, &text.text).map(|()| copy)
    };
    texts.iter().enumerate().map(write).collect()
}

fn add_files(command: &mut Command, folder: &Path, copies: &[PathBuf]) -> io::Result<()> {
    if copies.len() <= MOST_FILES_ON_COMMAND_LINE {
        command.args(copies);
        return Ok(());
    }
    let list = folder.join("files");
    let quoted = copies.iter().map(|copy| format!("\"{}\"\n", copy.to_string_lossy().replace('\\', "/")));
    fs::write(&list, quoted.collect::<String>())?;
    let mut argument = OsString::from("@");
    argument.push(list);
    command.arg(argument);
    Ok(())
}
