//! Asks sbt, by a command that is defined for one run. Its build server would outlive us, and write into the build.

use super::Failure;
use super::process::Session;
use super::records;
use crate::workspace::description::Description;

const COMMAND: &str = include_str!("sbt.scala");

pub fn ask(session: &Session) -> Result<Vec<Description>, Failure> {
    // sbt takes a command as one line.
    let code: Vec<_> = COMMAND.lines().map(str::trim).filter(|line| !line.starts_with("//")).collect();
    let commands =
        session.write("commands", &format!("set Global / commands += {}\nscalacoreImport\n", code.join(" ")))?;
    let properties = ["server.autostart=false", "skip.version.write=true", "supershell=false", "color=false"];
    let mut command = session.command(properties.map(|property| format!("-Dsbt.{property}")));
    command.arg(format!("< {}", commands.display())).env("SBT_NATIVE_CLIENT", "false");
    records::ask(session, &mut command)
}
