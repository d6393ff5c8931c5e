//! Asks Gradle, by a script that adds two tasks to each project for one run.

use super::Failure;
use super::process::Session;
use super::records;
use crate::workspace::description::Description;

const SCRIPT: &str = include_str!("init.gradle");

pub fn ask(session: &Session) -> Result<Vec<Description>, Failure> {
    let properties = ["configuration-cache", "parallel", "configureondemand", "unsafe.isolated-projects"];
    let mut command = session.command(properties.map(|property| format!("-Dorg.gradle.{property}=false")));
    command
        .args(["--no-daemon", "--continue", "--console=plain", "--init-script"])
        .arg(session.write("init.gradle", SCRIPT)?);
    command.arg("--project-cache-dir").arg(session.scratch().join("cache"));
    records::ask(session, command.args(["scalacoreGenerate", "scalacoreDescribe", ":scalacoreFinish"]))
}
