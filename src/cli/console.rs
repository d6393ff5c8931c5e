//! Standard output and standard error: colour, closed pipes, and the form of a complaint.

use std::env;
use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use clap::ColorChoice;

use super::Status;
use crate::report::{Diagnostic, printable, terminal};
use crate::source::Problem;

pub struct Console {
    /// Whether standard output takes colour
    pub color: bool,
    pub error_color: bool,
    is_closed: AtomicBool,
}

impl Console {
    pub fn new(choice: ColorChoice) -> Self {
        let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
        let is_wanted = !is_set("NO_COLOR") && env::var_os("TERM").is_none_or(|terminal| terminal != "dumb");
        let decide =
            |is_terminal| choice == ColorChoice::Always || (choice == ColorChoice::Auto && is_wanted && is_terminal);
        Self {
            color: decide(io::stdout().is_terminal()),
            error_color: decide(io::stderr().is_terminal()),
            is_closed: false.into(),
        }
    }

    /// Writes to standard output. A reader that has seen enough and closed the pipe is no failure.
    pub fn print(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Status {
        let written = buffered(io::stdout().lock(), write);
        self.is_closed.fetch_or(written.is_err(), Ordering::Relaxed);
        match written {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                self.refuse(Problem::io("standard output", &error))
            }
            _ => Status::Passed,
        }
    }

    /// Whether a write to standard output has failed.
    pub fn is_closed(&self) -> bool {
        self.is_closed.load(Ordering::Relaxed)
    }

    /// Writes to standard error, where a failure has nowhere to be told.
    pub fn print_aside(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
        buffered(io::stderr().lock(), write).ok();
    }

    /// Says why a call cannot be carried out.
    pub fn refuse(&self, message: impl Display) -> Status {
        let label = if self.error_color { "\x1b[1;31merror\x1b[0m" } else { "error" };
        self.print_aside(|out| writeln!(out, "{label}: {}", printable(&message.to_string())));
        Status::Refused
    }

    /// Gives notes that are no part of a command's output, and that change no status.
    pub fn note(&self, mut notes: impl Iterator<Item = Diagnostic>) {
        self.print_aside(|out| notes.try_for_each(|note| terminal::write(out, &note, self.error_color)));
    }

    /// Tells of each problem, and returns the status that they call for.
    pub fn complain(&self, problems: &[Problem]) -> Status {
        problems.iter().map(|problem| self.refuse(problem).max(Status::of(problem))).max().unwrap_or(Status::Passed)
    }
}

fn buffered(stream: impl Write, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(64 << 10, stream);
    write(&mut out).and_then(|()| out.flush())
}
