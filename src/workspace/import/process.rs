//! Runs a build tool, shows what it is doing, and leaves none of its processes behind.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::{Failure, Progress, Request};
use crate::workspace::{Tool, disk};

const INTERVAL: Duration = Duration::from_millis(50);

/// How long a tool has to tidy up before it is killed.
const GRACE: Duration = Duration::from_secs(5);

/// How often a log, which has no spinner, is told that the tool is still at work.
const REMINDER: Duration = Duration::from_secs(30);

/// One import's dealings with a tool.
pub struct Session<'a> {
    pub root: &'a Path,
    tool: Tool,
    program: PathBuf,
    arguments: Vec<String>,
    scratch: TempDir,
    is_interrupted: &'a AtomicBool,
    tell: &'a dyn Fn(Progress),
}

pub struct Finished {
    pub has_succeeded: bool,
    /// Standard output and standard error together, without colour
    pub output: String,
}

/// A tool and all that it starts. They end when this is dropped.
struct Family(Child);

impl<'a> Session<'a> {
    pub fn new(root: &'a Path, tool: Tool, request: &Request<'a>, tell: &'a dyn Fn(Progress)) -> Result<Self, Failure> {
        let (program, arguments) = match request.command.as_deref() {
            Some([program, arguments @ ..]) => {
                let found =
                    which::which(program).map_err(|_| Failure(format!("could not find the program `{program}`")));
                (found?, arguments.to_vec())
            }
            _ => (usual_program(root, tool)?, Vec::new()),
        };
        let scratch =
            tempfile::tempdir().map_err(|error| Failure(format!("could not make a temporary folder: {error}")))?;
        Ok(Self { root, tool, program, arguments, scratch, is_interrupted: request.is_interrupted, tell })
    }

    /// A folder outside the build for whatever the tool is given, and for its answer.
    pub fn scratch(&self) -> &Path {
        self.scratch.path()
    }

    pub fn write(&self, name: impl AsRef<Path>, text: &str) -> Result<PathBuf, Failure> {
        let path = self.scratch().join(name);
        let written = fs::create_dir_all(path.parent().unwrap_or(&path)).and_then(|()| fs::write(&path, text));
        written.map_err(|error| Failure(format!("could not write {}: {error}", path.display())))?;
        Ok(path)
    }

    pub fn command(&self, arguments: impl IntoIterator<Item: AsRef<OsStr>>) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).args(arguments).current_dir(self.root).env("NO_COLOR", "1");
        command
    }

    pub fn run(&self, command: &mut Command) -> Result<Finished, Failure> {
        match self.follow(command) {
            _ if self.is_interrupted.load(Ordering::Relaxed) => Err(Failure("interrupted; nothing was stored".into())),
            Ok(finished) => Ok(finished),
            Err(error) => Err(Failure(format!("could not run {}: {error}", self.program.display()))),
        }
    }

    /// The complaint about a run that gave no answer, with the tool's own words.
    pub fn failure(&self, finished: &Finished) -> Failure {
        Failure(format!("{} could not load the build\n{}", self.tool, finished.complaint()))
    }

    fn follow(&self, command: &mut Command) -> io::Result<Finished> {
        // A file, unlike a pipe, neither fills up nor keeps us waiting for a grandchild that holds it open.
        let path = self.scratch().join("log");
        let log = File::create(&path)?;
        let mut family = Family::start(command.stdin(Stdio::null()).stdout(log.try_clone()?).stderr(log))?;
        let (mut reader, mut bytes, mut reminded) =
            (File::open(&path)?.take(disk::SIZE_LIMIT), Vec::new(), Instant::now());
        let status = loop {
            let status = family.0.try_wait()?;
            reader.read_to_end(&mut bytes)?;
            if status.is_some() || self.is_interrupted.load(Ordering::Relaxed) {
                break status;
            }
            let tail = plain(&bytes[bytes.len().saturating_sub(1_000)..]);
            let latest = tail.lines().map(str::trim).rfind(|line| !line.is_empty()).unwrap_or("starting");
            let progress = format!("{}: {}", self.tool, console::truncate_str(latest, 64, "…"));
            (self.tell)(Progress::Waiting(&progress));
            if reminded.elapsed() > REMINDER && !console::user_attended_stderr() {
                (self.tell)(Progress::Event(&progress));
                reminded = Instant::now();
            }
            std::thread::sleep(INTERVAL);
        };
        Ok(Finished { has_succeeded: status.is_some_and(|status| status.success()), output: plain(&bytes) })
    }
}

impl Finished {
    /// The lines that are marked as errors, or else the last ones.
    pub fn complaint(&self) -> String {
        let lines: Vec<_> =
            self.output.lines().filter(|line| !line.trim().is_empty() && !is_stack_frame(line)).collect();
        let first_error = lines.iter().position(|line| line.to_lowercase().starts_with("[error]"));
        excerpt(&lines[first_error.unwrap_or(lines.len().saturating_sub(20))..].join("\n"))
    }
}

/// The start of a message, without its blank lines and its stack trace.
pub fn excerpt(message: &str) -> String {
    let lines = message.lines().filter(|line| !line.trim().is_empty() && !is_stack_frame(line));
    lines.take(20).map(|line| console::truncate_str(line.trim_end(), 600, "…")).collect::<Vec<_>>().join("\n")
}

fn is_stack_frame(line: &str) -> bool {
    let frame = line.trim_start_matches("[error]").trim().trim_start_matches("at ");
    frame.ends_with(')') && [".scala:", ".java:"].iter().any(|it| frame.contains(it)) && !frame.contains(' ')
}

fn plain(bytes: &[u8]) -> String {
    console::strip_ansi_codes(&String::from_utf8_lossy(bytes)).replace('\t', "  ")
}

/// The build's own wrapper script, which has the right version, or else the tool on the `PATH`.
fn usual_program(root: &Path, tool: Tool) -> Result<PathBuf, Failure> {
    let (wrappers, installed): (&[_], &[_]) = match tool {
        Tool::Sbt => (&["sbt", "sbtx"], &["sbt"]),
        Tool::Mill => (&["mill", "millw"], &["mill"]),
        Tool::Gradle => (&["gradlew"], &["gradle"]),
        Tool::Maven => (&["mvnw"], &["mvn"]),
        // From Scala 3.5 on, `scala` is Scala CLI.
        Tool::ScalaCli => (&["scala-cli"], &["scala-cli", "scala"]),
    };
    let candidates = wrappers.iter().map(|name| root.join(name)).chain(installed.iter().map(PathBuf::from));
    candidates.into_iter().find_map(|program| which::which(program).ok()).ok_or_else(|| {
        Failure(format!("`{}` is not on the PATH\ninstall {tool}, or name the program with `--command`", installed[0]))
    })
}

impl Family {
    /// In a session of its own it can be stopped as one, and it has no terminal at which to wait for an answer.
    #[cfg(unix)]
    fn start(command: &mut Command) -> io::Result<Self> {
        use std::os::unix::process::CommandExt;

        // SAFETY: `setsid` is one call to the system, which is safe between `fork` and `exec`.
        unsafe { command.pre_exec(|| Ok(rustix::process::setsid().map(drop)?)) };
        command.spawn().map(Self)
    }

    #[cfg(not(unix))]
    fn start(command: &mut Command) -> io::Result<Self> {
        command.spawn().map(Self)
    }

    #[cfg(unix)]
    fn stop(&mut self) {
        use rustix::process::{Pid, Signal, kill_process_group, test_kill_process_group};

        let (group, started) = (Pid::from_child(&self.0), Instant::now());
        kill_process_group(group, Signal::TERM).ok();
        while self.0.try_wait().is_ok() && test_kill_process_group(group).is_ok() {
            if started.elapsed() > GRACE {
                kill_process_group(group, Signal::KILL).ok();
                break;
            }
            std::thread::sleep(INTERVAL);
        }
    }

    #[cfg(not(unix))]
    fn stop(&mut self) {
        let started = Instant::now();
        while matches!(self.0.try_wait(), Ok(None)) && started.elapsed() < GRACE {
            Command::new("taskkill").args(["/T", "/F", "/PID", &self.0.id().to_string()]).output().ok();
        }
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        self.stop();
        self.0.wait().ok();
    }
}
