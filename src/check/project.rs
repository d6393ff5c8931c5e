//! Gathers what a check needs: reads and parses the files to check, and finds those that they may use.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::dependencies::{Search, Taken};
use super::modules::Modules;
use super::{Progress, notes};
use crate::load::{Dependency, World};
use crate::report::{Diagnostic, Remedy};
use crate::source::walk::{Excludes, Found, Reach, identity};
use crate::source::{Language, Problem, Source, file};
use crate::symbols::{Home, Placement, Provenance, Unit};
use crate::syntax::Depth;
use crate::workspace::{self, Workspace};
use crate::{load, workers};

/// What to check, and where else to look for declarations.
#[derive(Clone, Default)]
pub struct Request {
    /// Files and folders
    pub paths: Vec<PathBuf>,
    /// Texts that are already read. One that comes from a file stands in for that file.
    pub sources: Vec<Arc<Source>>,
    /// Texts that are read for their declarations only
    pub dependencies: Vec<Arc<Source>>,
    /// Folders and jars
    pub source_path: Vec<PathBuf>,
    /// Jars, folders of classes and `lib/*`
    pub class_path: Vec<PathBuf>,
    /// The home of the JDK whose classes are read in place of the embedded ones
    pub jdk: Option<PathBuf>,
    /// The folders that an editor has open, which are searched last, and only if they are of a project's size
    pub workspace: Vec<PathBuf>,
    pub excludes: Excludes,
    /// Keeps from looking for a build, for siblings and for the libraries that directives name.
    pub isolated: bool,
}

pub struct Project {
    pub world: World,
    pub fomega: Vec<Arc<Source>>,
    /// Notes that arose while loading
    pub notes: Vec<Diagnostic>,
    /// What could not be read. The rest is still checked.
    pub problems: Vec<Problem>,
    /// How many files in the requested folders no module compiles
    pub left_out: usize,
    /// What could supply what the files of a home lack
    pub(super) remedies: FxHashMap<Home, Remedy>,
    /// The files and folders, besides the requested ones, whose change may change a verdict
    pub watched: Vec<(PathBuf, Reach)>,
}

enum Input {
    File(Found),
    Text(Arc<Source>),
}

enum Loaded {
    Scala(Box<Unit>),
    Fomega(Arc<Source>),
}

impl Project {
    pub fn load(request: &Request, progress: &dyn Progress) -> Self {
        let is_in = |language, text: &Arc<Source>| Language::of(&text.name) == Some(language);
        let (fomega, texts): (Vec<_>, Vec<_>) =
            request.sources.iter().cloned().partition(|it| is_in(Language::Fomega, it));
        let asked = workspace::Request { paths: &request.paths, texts: &texts, excludes: &request.excludes };
        let workspace = if request.isolated { Workspace::isolated(asked) } else { Workspace::find(asked) };
        let mut modules = Modules::list(&workspace, &request.excludes);

        let (mut inputs, mut java, mut taken) = (Vec::new(), Vec::new(), Taken::default());
        for (text, &module) in texts.into_iter().zip(&workspace.texts) {
            let file = text.path().map(identity);
            let placement = modules.place(file.as_deref().unwrap_or(text.name.as_ref()), module);
            taken.extend(file);
            match is_in(Language::Java, &text) {
                true => java.push(Dependency::Text(text, placement)),
                false => inputs.push((Input::Text(text), placement)),
            }
        }
        for (found, module) in &workspace.files {
            taken.insert(found.identity.clone());
            inputs.push((Input::File(found.clone()), modules.place(&found.identity, *module)));
        }
        let fomega = fomega.into_iter().map(Input::Text).chain(workspace.fomega.iter().cloned().map(Input::File));
        inputs.extend(fomega.map(|input| (input, Placement::default())));

        let mut problems = workspace.problems.clone();
        if inputs.is_empty() && problems.is_empty() {
            problems.extend(why_nothing_is_checked(request, &workspace, !java.is_empty()));
        }
        let (units, fomega) = parse(&inputs, &mut problems, progress);
        let mut homes: Vec<_> = units.iter().map(|unit| unit.placement.home).collect();
        homes.sort_unstable_by_key(|home| home.0);
        homes.dedup();
        let (dependencies, unreadable) = Search { request, modules: &mut modules, taken, java, homes: &homes }.run();
        problems.extend(unreadable);

        let module_of = |home| modules.reader(home).1;
        let libraries = units.iter().flat_map(|unit| notes::of_libraries(unit, module_of(unit.placement.home)));
        Self {
            notes: libraries.chain(workspace.notes.iter().map(notes::of_import)).collect(),
            world: World::new(units, dependencies),
            fomega,
            problems,
            left_out: workspace.left_out.len(),
            remedies: homes.iter().filter_map(|&home| Some((home, notes::remedy(module_of(home))?))).collect(),
            watched: watched(&workspace, &modules),
        }
    }

    /// Texts that see each other and the prelude, and nothing on disk.
    pub fn of(sources: impl IntoIterator<Item = Source>) -> Self {
        let sources = sources.into_iter().map(Arc::new).collect();
        Self::load(&Request { sources, isolated: true, ..Request::default() }, &())
    }
}

/// A check of nothing must not look like one that passed, unless the user excluded everything.
fn why_nothing_is_checked(request: &Request, workspace: &Workspace, has_java_text: bool) -> Option<Problem> {
    let first = request.paths.first().map_or(Path::new("-"), PathBuf::as_path);
    if !workspace.left_out.is_empty() {
        return Some(Problem::new(
            first,
            "the build compiles none of the Scala files here; name the files to check them",
        ));
    }
    let has_java = has_java_text || request.paths.iter().any(|path| Language::of(path) == Some(Language::Java));
    has_java.then(|| Problem::new(first, "Java is read for its declarations only; name a Scala file to check"))
}

fn parse(
    inputs: &[(Input, Placement)],
    problems: &mut Vec<Problem>,
    progress: &dyn Progress,
) -> (Vec<Unit>, Vec<Arc<Source>>) {
    progress.begin("reading", inputs.len());
    let load = |(input, placement): &(Input, Placement)| {
        let loaded = input.load(placement);
        progress.advance();
        loaded
    };
    let (mut units, mut fomega) = (Vec::new(), Vec::new());
    for loaded in workers::map(inputs, |(input, _)| input.size(), load) {
        match loaded {
            Ok(Loaded::Scala(unit)) => units.push(*unit),
            Ok(Loaded::Fomega(source)) => fomega.push(source),
            Err(problem) => problems.push(problem),
        }
    }
    (units, fomega)
}

fn watched(workspace: &Workspace, modules: &Modules) -> Vec<(PathBuf, Reach)> {
    let trees = modules.relevant().flat_map(|module| module.sources.iter().chain(&module.generated));
    let trees = trees.chain(&workspace.watched).map(|path| (path.clone(), Reach::Tree));
    let folders = modules.relevant().flat_map(|module| &module.neighbours).map(|path| (path.clone(), Reach::Folder));
    trees.chain(folders).collect::<BTreeSet<_>>().into_iter().collect()
}

impl Input {
    fn size(&self) -> u64 {
        match self {
            Self::File(found) => found.size,
            Self::Text(source) => source.text.len() as u64,
        }
    }

    fn load(&self, placement: &Placement) -> Result<Loaded, Problem> {
        let source = match self {
            Self::File(found) => Arc::new(file::read(&found.path)?),
            Self::Text(source) => Arc::clone(source),
        };
        if Language::of(&source.name) == Some(Language::Fomega) {
            return Ok(Loaded::Fomega(source));
        }
        let read =
            || load::source::read_placed(Arc::clone(&source), Depth::Full, Provenance::Checked, placement.clone());
        let parsed = workers::contain(read);
        let unit = parsed.map_err(|panic| Problem::bug(&source.name, &panic))?.map_err(|refusal| Problem {
            position: Some(source.position(refusal.span.start)),
            ..Problem::new(&source.name, format!("not checked: {}", refusal.message))
        })?;
        Ok(Loaded::Scala(Box::new(unit)))
    }
}
