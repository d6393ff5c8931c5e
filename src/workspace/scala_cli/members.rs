//! Says which files make up a Scala CLI project, or else go with some files that are in no module.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ignore::gitignore::GitignoreBuilder;
use rustc_hash::FxHashSet;

use super::header::Header;
use super::settings;
use crate::source::Language;
use crate::source::walk::{Excludes, Reach, walk};
use crate::workers;
use crate::workspace::Roots;
use crate::workspace::description::Description;
use crate::workspace::disk::{self, name_of};
use crate::workspace::inputs::Input;
use crate::workspace::siblings;
use crate::workspace::traces::bloop;

/// A folder with more Scala files is a collection, in which one file's directives say nothing of another.
const PROGRAM_SIZE_LIMIT: usize = 64;

/// The inputs that it was made for are its first members, in their order.
#[derive(Default)]
pub struct Project {
    pub(super) members: Vec<Member>,
    /// There is one if the project is a whole folder, which `project.scala` or an import marks.
    pub(super) root: Option<PathBuf>,
    /// The builds that Scala CLI has made of it, the newest first
    pub(super) traces: Vec<Description>,
    /// What `using file` names, and does not exist
    pub(super) absent: Vec<PathBuf>,
    pub(super) inputs: usize,
    taken: FxHashSet<PathBuf>,
}

pub(super) struct Member {
    pub file: Option<PathBuf>,
    pub header: Header,
    /// The folder that it was found in, from which its path is counted
    pub base: Option<Arc<Path>>,
    pub is_excluded: bool,
}

impl Project {
    /// All the files in a folder, but for those of the builds in it.
    pub fn rooted(root: &Path, inputs: &[&Input], roots: &mut Roots) -> Self {
        let (build, base) = (roots.build_of(root), Arc::from(root));
        let mut project = Self { root: Some(root.into()), traces: traces_in(root), ..Self::of_inputs(inputs) };
        project.members.iter_mut().for_each(|member| member.base = Some(Arc::clone(&base)));
        let files = walk(root, Reach::Tree, &Excludes::default()).files.into_iter().map(|found| found.identity);
        let is_own = |file: &PathBuf| file.parent().is_some_and(|it| roots.build_of(it) == build);
        project.add(files.filter(is_own), Some(&base));
        project.exclude(root, inputs);
        project.add_named_files();
        project
    }

    pub fn of(inputs: &[&Input]) -> Self {
        let mut project = Self::of_inputs(inputs);
        project.add_built_with(inputs);
        project.add_settings_nearby(inputs);
        project.add_named_files();
        project
    }

    fn of_inputs(inputs: &[&Input]) -> Self {
        let member = |input: &&Input| Member {
            file: input.identity.clone(),
            header: header_of(input),
            base: input.walked.clone(),
            is_excluded: false,
        };
        let taken = inputs.iter().filter_map(|input| input.identity.clone()).collect();
        Self { members: workers::map(inputs, |_| 1, member), inputs: inputs.len(), taken, ..Self::default() }
    }

    fn add(&mut self, files: impl Iterator<Item = PathBuf>, base: Option<&Arc<Path>>) {
        let files = files.filter(|file| Language::of(file).is_some_and(|language| language != Language::Fomega));
        for file in files.filter(|file| self.taken.insert(file.clone())) {
            let member = |header| Member { file: Some(file.clone()), header, base: base.cloned(), is_excluded: false };
            self.members.extend(Header::of_file(&file).map(member));
        }
    }

    /// Follows `using exclude`, whose patterns are counted from the root. It does not apply to a file that is named.
    fn exclude(&mut self, root: &Path, inputs: &[&Input]) {
        let mut patterns = GitignoreBuilder::new(root);
        let directives = self.members.iter().flat_map(|member| &member.header.directives);
        for pattern in directives.filter(|it| it.is(&["exclude"])).flat_map(|it| &it.values) {
            let pattern = pattern.trim_start_matches("./");
            let anchored =
                pattern.strip_prefix("*/").map_or_else(|| format!("/{pattern}"), |rest| format!("**/{rest}"));
            patterns.add_line(None, &anchored).ok();
        }
        let Ok(patterns) = patterns.build() else { return };
        for (index, member) in self.members.iter_mut().enumerate() {
            let below = member.file.as_ref().and_then(|file| file.strip_prefix(root).ok());
            member.is_excluded = inputs.get(index).is_none_or(|input| input.walked.is_some())
                && below.is_some_and(|file| patterns.matched_path_or_any_parents(file, false).is_ignore());
        }
    }

    /// Follows `using file`, also in the files that it names.
    fn add_named_files(&mut self) {
        let mut next = 0;
        while let Some(Member { file, header, is_excluded, .. }) = self.members.get(next) {
            let directives = header.directives.iter().filter(|it| it.is(&["file"]) && !is_excluded);
            for path in directives.flat_map(|it| settings::paths(file.as_deref(), it)).collect::<Vec<_>>() {
                let base = path.is_dir().then(|| Arc::from(&*path));
                self.add(disk::sources_under(&path).into_iter().map(|found| found.identity), base.as_ref());
                self.absent.extend((!path.exists()).then_some(path));
            }
            next += 1;
        }
    }

    /// Adds the files that Scala CLI last compiled an input with.
    fn add_built_with(&mut self, inputs: &[&Input]) {
        let folders: BTreeSet<_> = inputs.iter().filter_map(|input| input.folder()).flat_map(Path::ancestors).collect();
        for folder in folders.into_iter().rev() {
            let traces = traces_in(folder);
            let has_input = |it: &&Description| it.sources.iter().any(|source| self.taken.contains(source));
            let Some(name) = traces.iter().find(has_input).map(|it| it.name.trim_end_matches("-test").to_owned())
            else {
                continue;
            };
            let traces: Vec<_> = traces.into_iter().filter(|it| it.name.trim_end_matches("-test") == name).collect();
            let sources = traces.iter().flat_map(|it| &it.sources).flat_map(|source| disk::sources_under(source));
            self.add(sources.map(|found| found.identity), Some(&folder.into()));
            self.traces = traces;
            return;
        }
    }

    /// A small program keeps its directives in one file. If the named files have none, that may be one beside them.
    fn add_settings_nearby(&mut self, inputs: &[&Input]) {
        let folders: BTreeSet<_> =
            inputs.iter().map(|input| input.folder().filter(|_| input.walked.is_none())).collect();
        let has_own = self.members.iter().any(|member| !member.header.directives.is_empty());
        let (1, Some(Some(folder)), false) = (folders.len(), folders.first(), has_own) else { return };
        if siblings::is_shared(folder) {
            return;
        }
        let mut files = disk::files_ending(folder, &[".scala"]);
        if files.len() <= PROGRAM_SIZE_LIMIT {
            files.retain(|file| Header::of_file(file).is_some_and(|header| !header.directives.is_empty()));
            if files.len() == 1 {
                self.add(files.into_iter(), None);
            }
        }
    }
}

impl Member {
    pub fn is_test(&self) -> bool {
        let below = self.file.as_ref().zip(self.base.as_ref()).and_then(|(file, base)| file.strip_prefix(base).ok());
        below.is_some_and(|path| path.iter().any(|name| name == "test"))
            || self.file.as_ref().is_some_and(|file| name_of(file).ends_with(".test.scala"))
            || self.header.directives.iter().any(|it| it.is(&["target.scope"]) && it.values == ["test"])
    }

    /// The source folders that its package suggests. If there are none, only the files beside it can be related.
    pub fn source_folders(&self) -> Option<(&Path, Vec<PathBuf>)> {
        let (folder, Header { package, package_object, .. }) = (self.file.as_ref()?.parent()?, &self.header);
        let package = match package_object.as_ref().filter(|object| folder.ends_with(object)) {
            Some(object) => format!("{package}.{object}"),
            None => package.clone(),
        };
        Some((folder, siblings::source_folders(folder, package.trim_start_matches('.'))))
    }
}

pub fn header_of(input: &Input) -> Header {
    match (&input.text, &input.identity) {
        (Some(source), _) => Header::of(&source.text),
        (None, file) => file.as_deref().and_then(Header::of_file).unwrap_or_default(),
    }
}

/// Scala CLI compiles a wrapper in place of a script, at the script's own path below `src_generated/<scope>`.
fn traces_in(root: &Path) -> Vec<Description> {
    let mut traces = bloop::read(&root.join(".scala-build/.bloop"), root).descriptions;
    for description in &mut traces {
        let script = |wrapper: PathBuf| {
            let below: PathBuf = wrapper.iter().skip_while(|name| *name != "src_generated").skip(2).collect();
            Some(root.join(below).with_extension("sc")).filter(|script| script.is_file())
        };
        description.sources.extend(description.generated.drain(..).filter_map(script));
    }
    traces
}
