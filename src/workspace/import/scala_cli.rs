//! Asks Scala CLI for the class path of a project that has the user's directives and none of their code.
//!
//! So nothing needs to compile, no Bloop server starts, and nothing is written into the project.

use super::Failure;
use super::process::Session;
use crate::workspace::Roots;
use crate::workspace::description::Description;
use crate::workspace::disk::name_of;
use crate::workspace::scala_cli::{PROJECT_FILE, Project};

pub fn ask(session: &Session) -> Result<Vec<Description>, Failure> {
    let project = Project::rooted(session.root, &[], &mut Roots::default());
    let scopes = [("main", false), ("test", true)].into_iter();
    scopes.map(|(name, is_test)| resolve(session, name, is_test, &project.dependency_directives(is_test))).collect()
}

fn resolve(session: &Session, name: &str, is_test: bool, directives: &str) -> Result<Description, Failure> {
    let file = session.write(format!("{name}/{PROJECT_FILE}"), directives)?;
    let mut command = session.command(["compile", "--server=false", "--print-class-path"]);
    let finished = session.run(command.args(is_test.then_some("--test")).arg(&file))?;
    let jars = |line: &str| -> Vec<_> {
        std::env::split_paths(line).filter(|it| name_of(it).ends_with(".jar") && it.is_file()).collect()
    };
    let class_path = finished.output.lines().rev().map(jars).find(|jars| finished.has_succeeded && !jars.is_empty());
    let scratch = format!("{}{}", file.parent().unwrap_or(&file).display(), std::path::MAIN_SEPARATOR);
    Ok(Description {
        name: name.into(),
        unresolved: class_path.is_none().then(|| finished.complaint().replace(&scratch, "")),
        class_path: class_path.unwrap_or_default(),
        ..Description::default()
    })
}
