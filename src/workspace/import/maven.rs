//! Asks Maven for the effective POMs, and then resolves a copy of them that has no sources and no plugins.
//!
//! Maven puts a module on another's class path only after its `compile` phase. In the copy, that phase
//! has nothing to do, so it cannot fail, and no formatter that is bound to it rewrites the user's files.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use roxmltree::{Document, Node};

use super::Failure;
use super::process::{Session, excerpt};
use crate::source::walk::identity;
use crate::workspace::description::Description;
use crate::workspace::disk;
use crate::workspace::scala_cli::pom::{child, children, field};

/// One of a project's two modules, and what Maven calls its parts.
struct Scope {
    /// As in `src/main`
    folder: &'static str,
    suffix: &'static str,
    dependencies: &'static str,
    sources: &'static str,
    generated: &'static str,
    classes: &'static str,
    /// The goal that adds source folders
    adding: &'static str,
}

const SCOPES: [Scope; 2] = [
    Scope {
        folder: "main",
        suffix: "",
        dependencies: "compile",
        sources: "sourceDirectory",
        generated: "generated-sources",
        classes: "classes",
        adding: "add-source",
    },
    Scope {
        folder: "test",
        suffix: "/test",
        dependencies: "test",
        sources: "testSourceDirectory",
        generated: "generated-test-sources",
        classes: "test-classes",
        adding: "add-test-source",
    },
];

pub fn ask(session: &Session) -> Result<Vec<Description>, Failure> {
    let effective = session.scratch().join("effective.xml");
    let finished =
        session.run(session.command(["-B", "help:effective-pom"]).arg(format!("-Doutput={}", effective.display())))?;
    let text = disk::text(&effective).unwrap_or_default();
    let document = Document::parse(&text).map_err(|_| session.failure(&finished))?;
    let top = document.root_element();
    let projects: Vec<_> =
        [top].into_iter().chain(top.children()).filter(|node| node.has_tag_name("project")).collect();

    let mut list = String::new();
    for (index, project) in projects.iter().enumerate() {
        session.write(format!("copy/{index}/pom.xml"), &copy_of(*project, &text))?;
        write!(list, "<module>{index}</module>").ok();
    }
    let head = "<modelVersion>4.0.0</modelVersion><groupId>scalacore</groupId><artifactId>import</artifactId>";
    let aggregator =
        format!("<project>{head}<version>1</version><packaging>pom</packaging><modules>{list}</modules></project>");
    let mut command = session.command(["-B", "--fail-never", "test-compile", "-f"]);
    // The settings in the build's `.mvn` hold for the copy too.
    let finished =
        session.run(command.arg(session.write("copy/pom.xml", &aggregator)?).env("MAVEN_BASEDIR", session.root))?;

    let copy = identity(&session.scratch().join("copy"));
    let outputs = projects.iter().enumerate().flat_map(|(index, project)| {
        let target = copy.join(format!("{index}/target"));
        SCOPES.iter().map(move |scope| (target.join(scope.classes), name(*project, scope)))
    });
    let outputs: Vec<_> = outputs.collect();
    let mut modules = Vec::new();
    for (index, project) in projects.into_iter().enumerate().filter(|(_, it)| field(*it, "packaging") != "pom") {
        for scope in &SCOPES {
            let mut module = describe(project, scope, session.root);
            let listed = disk::text(&copy.join(format!("{index}/{}.txt", scope.folder)));
            module.unresolved =
                listed.is_none().then(|| failure(&finished.output, project).unwrap_or_else(|| finished.complaint()));
            for entry in std::env::split_paths(listed.unwrap_or_default().trim()).filter(|entry| entry.is_absolute()) {
                match outputs
                    .iter()
                    .find(|(classes, _)| entry.ends_with(classes.strip_prefix(&copy).unwrap_or(classes)))
                {
                    Some((_, name)) => module.depends_on.push(name.clone()),
                    None => module.class_path.push(entry),
                }
            }
            modules.push(module);
        }
    }
    Ok(modules)
}

fn name(project: Node, scope: &Scope) -> String {
    format!("{}{}", field(project, "artifactId"), scope.suffix)
}

/// A POM with the same dependencies, which writes each scope's class path to a file.
fn copy_of(project: Node, text: &str) -> String {
    let kept = [
        "modelVersion",
        "groupId",
        "artifactId",
        "version",
        "dependencyManagement",
        "dependencies",
        "repositories",
        "pluginRepositories",
    ];
    let kept: String = kept.iter().filter_map(|name| child(project, name)).map(|node| &text[node.range()]).collect();
    let packaging = if field(project, "packaging") == "pom" { "pom" } else { "jar" };
    let executions = SCOPES.map(|Scope { folder, dependencies, .. }| {
        format!(
            "<execution><id>{folder}</id><phase>test-compile</phase><goals><goal>build-classpath</goal></goals>\
             <configuration><includeScope>{dependencies}</includeScope><outputFile>{folder}.txt</outputFile>\
             </configuration></execution>"
        )
    });
    let plugin =
        format!("<artifactId>maven-dependency-plugin</artifactId><executions>{}</executions>", executions.concat());
    format!(
        "<project>{kept}<packaging>{packaging}</packaging>\
         <build><plugins><plugin>{plugin}</plugin></plugins></build></project>"
    )
}

/// All but the class path.
fn describe(project: Node, scope: &Scope, root: &Path) -> Description {
    let build = child(project, "build").unwrap_or(project);
    let target = root.join(field(build, "directory"));
    // An effective POM does not say where it lies, but its paths are absolute.
    let base = target.ancestors().find(|folder| folder.join("pom.xml").is_file()).unwrap_or(root);
    let plugins = || children(build, "plugins");
    let compiler = plugins().find(|it| matches!(field(*it, "artifactId"), "scala-maven-plugin" | "maven-scala-plugin"));
    let settings = || {
        compiler
            .into_iter()
            .flat_map(|it| [it].into_iter().chain(children(it, "executions")))
            .filter_map(|it| child(it, "configuration"))
    };
    let setting = |name| settings().map(|it| field(it, name)).find(|value| !value.is_empty());
    let executions = || plugins().flat_map(|plugin| children(plugin, "executions"));
    let goals = |execution| children(execution, "goals").filter_map(|goal| goal.text()).map(str::trim);

    let added = executions()
        .filter(|it| goals(*it).any(|goal| goal == scope.adding))
        .filter_map(|it| child(it, "configuration"));
    let added = added.flat_map(|it| children(it, "sources")).filter_map(|source| source.text()).map(str::trim);
    let conventional = format!("src/{}/scala", scope.folder);
    let scala = setting(if scope.folder == "main" { "sourceDir" } else { "testSourceDir" }).unwrap_or(&conventional);
    let folders = [field(build, scope.sources), scala].into_iter().chain(added).filter(|folder| !folder.is_empty());
    let (mut generated, sources): (Vec<PathBuf>, _) =
        folders.map(|it| identity(&base.join(it))).partition(|it| it.starts_with(&target));
    generated.push(target.join(scope.generated));

    let generates = |execution| {
        goals(execution).any(|goal| goal != scope.adding && goal.contains("generate"))
            || (field(execution, "phase") == scope.generated.replace("generated", "generate")
                && !goals(execution).any(|goal| goal.starts_with("add-")))
    };
    let is_lacking = executions().any(generates)
        && !target.join(SCOPES[0].generated).exists()
        && !generated.iter().any(|it| it.exists());
    let arguments = settings().flat_map(|it| children(it, "args")).filter_map(|it| Some(it.text()?.trim().to_string()));
    let compiler_plugins = settings().flat_map(|it| children(it, "compilerPlugins"));
    Description {
        name: name(project, scope),
        sources,
        generated,
        depends_on: vec![name(project, &SCOPES[0])],
        scala: setting("scalaVersion").map(Into::into),
        options: compiler.map(|_| {
            arguments.chain(compiler_plugins.map(|it| format!("-Xplugin:{}", field(it, "artifactId")))).collect()
        }),
        ungenerated: is_lacking
            .then(|| "no plugin of the build is run; `mvn generate-test-sources` writes them".into()),
        ..Description::default()
    }
}

fn failure(output: &str, project: Node) -> Option<String> {
    let heading = format!("on project {}: ", field(project, "artifactId"));
    let (_, message) =
        output.lines().filter(|line| line.starts_with("[ERROR]")).find_map(|line| line.split_once(&heading))?;
    Some(excerpt(message.split(" -> [Help").next().unwrap_or(message)))
}
