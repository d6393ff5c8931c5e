//! The open documents, and the project that is kept for them between edits.

use std::collections::VecDeque;
use std::sync::Arc;

use lsp_types::{self as lsp, Uri};

use super::{Settings, convert};
use crate::check::{Options, Project, Request, Subject};
use crate::report::{Diagnostic, Outcome, Severity};
use crate::source::{Language, Location, Origin, Problem, Source, Span, uri};

pub struct Workspace {
    settings: Settings,
    documents: Vec<Document>,
    /// Absent when it must be loaded afresh
    project: Option<Project>,
    /// The documents whose diagnostics may be out of date, the one last edited first
    unchecked: VecDeque<Uri>,
    /// What could not be read beside the open documents, and how many of those the user has been told of
    problems: (Vec<Problem>, usize),
}

struct Document {
    uri: Uri,
    version: i32,
    source: Arc<Source>,
    /// What the last check found, and whether it looked for fixes
    found: Option<(Outcome, bool)>,
}

impl Workspace {
    pub fn new(settings: Settings) -> Self {
        Self { settings, documents: Vec::new(), project: None, unchecked: VecDeque::new(), problems: (Vec::new(), 0) }
    }

    pub fn open(&mut self, lsp::TextDocumentItem { uri, language_id, version, text }: lsp::TextDocumentItem) {
        let (name, origin) = match uri::to_path(uri.as_str()) {
            Some(path) => (path.display().to_string(), Origin::File(path)),
            None => (uri.to_string(), Origin::Memory),
        };
        let name = if Language::of(&name).is_none() && language_id == "fomega" { name + ".fomega" } else { name };
        let source = Arc::new(Source::normalized(name, text, origin));
        self.close(&uri);
        self.documents.push(Document { uri: uri.clone(), version, source, found: None });
        self.recheck(Some(uri));
    }

    pub fn change(&mut self, change: lsp::DidChangeTextDocumentParams) {
        let lsp::VersionedTextDocumentIdentifier { uri, version } = change.text_document;
        let Some(document) = self.documents.iter_mut().find(|document| document.uri == uri) else { return };
        for lsp::TextDocumentContentChangeEvent { range, text, .. } in change.content_changes {
            let old = &document.source;
            // Whole texts were asked for, but a client that sends a part is understood.
            let text = match range.map(|range| convert::span(old, range).range()) {
                Some(range) => [&old.text[..range.start], &text, &old.text[range.end..]].concat(),
                None => text,
            };
            document.source = Arc::new(Source::normalized(&old.name, text, old.origin.clone()));
        }
        document.version = version;
        self.recheck(Some(uri));
    }

    pub fn close(&mut self, uri: &Uri) {
        self.documents.retain(|document| document.uri != *uri);
        self.forget();
    }

    /// Drops all that was read from disk.
    pub fn forget(&mut self) {
        self.project = None;
        self.recheck(None);
    }

    pub fn has_unchecked(&self) -> bool {
        !self.unchecked.is_empty()
    }

    pub fn check_next(&mut self) -> Option<lsp::PublishDiagnosticsParams> {
        let uri = self.unchecked.pop_front()?;
        let diagnostics = self.diagnostics(&uri, false)?;
        let diagnostics = diagnostics.iter().map(|diagnostic| convert::diagnostic(self, diagnostic)).collect();
        let version = self.document(&uri)?.version;
        Some(lsp::PublishDiagnosticsParams::new(uri, diagnostics, Some(version)))
    }

    /// Fixes cost further checks, so they are looked for only when they are asked for.
    pub fn diagnostics(&mut self, uri: &Uri, fixes: bool) -> Option<Vec<Diagnostic>> {
        let index = self.documents.iter().position(|document| document.uri == *uri)?;
        if self.documents[index].found.as_ref().is_none_or(|&(_, has_fixes)| fixes && !has_fixes) {
            let options = Options { fixes, ..self.settings.options.clone() };
            let name = self.documents[index].source.name.clone();
            let project = self.project();
            let outcome = match project.subjects().find(|subject| subject.source().name == name) {
                Some(subject) => project.check_one(subject, &options),
                None => Outcome { problems: project.problems.clone(), ..Outcome::default() },
            };
            self.documents[index].found = Some((outcome, fixes));
        }
        let Document { source, found, .. } = &self.documents[index];
        let (outcome, _) = found.as_ref()?;
        let refusals = outcome.problems.iter().filter(|problem| problem.file == source.name).map(|problem| {
            let line = problem.position.and_then(|position| source.line_span(position.line)).unwrap_or_default();
            let location = Location::new(source, Span::at(line.start));
            Diagnostic::new(Severity::Warning, "not-checked", location, &problem.message)
        });
        Some(outcome.shown(self.settings.show_unknown).cloned().chain(refusals).collect())
    }

    /// The project as the user now sees it, with a document's place in it.
    pub fn subject(&mut self, uri: &Uri) -> Option<(&Project, Subject<'_>)> {
        let source = Arc::clone(self.source(uri)?);
        let project = self.project();
        Some((project, project.subjects().find(|subject| subject.source().name == source.name)?))
    }

    pub fn source(&self, uri: &Uri) -> Option<&Arc<Source>> {
        self.document(uri).map(|document| &document.source)
    }

    /// An open document goes by the client's spelling. What lies in a jar or the prelude has no URI.
    pub fn uri(&self, source: &Source) -> Option<Uri> {
        match self.documents.iter().find(|document| document.source.name == source.name) {
            Some(document) => Some(document.uri.clone()),
            None => uri::from_path(&std::path::absolute(source.path()?).ok()?).parse().ok(),
        }
    }

    /// Each is given once, however often the project is loaded.
    pub fn take_new_problems(&mut self) -> Vec<Problem> {
        let (problems, told) = &mut self.problems;
        for problem in self.project.iter().flat_map(|project| project.world.unreadable_binaries()) {
            if !problems.contains(&problem) {
                problems.push(problem);
            }
        }
        problems[std::mem::replace(told, problems.len())..].to_vec()
    }

    fn document(&self, uri: &Uri) -> Option<&Document> {
        self.documents.iter().find(|document| document.uri == *uri)
    }

    fn recheck(&mut self, first: Option<Uri>) {
        self.documents.iter_mut().for_each(|document| document.found = None);
        let others =
            self.documents.iter().rev().map(|document| &document.uri).filter(|&uri| Some(uri) != first.as_ref());
        self.unchecked = first.iter().chain(others).cloned().collect();
    }

    fn project(&mut self) -> &Project {
        let project = self.project.take().and_then(|project| self.updated(project)).unwrap_or_else(|| self.load());
        self.project.insert(project)
    }

    /// Brings the edits in, unless one is to a document that the project does not check: Java, or a refused one.
    fn updated(&self, mut project: Project) -> Option<Project> {
        let mut edited = Vec::new();
        for Document { source, .. } in &self.documents {
            let is_it = |old: &Arc<Source>| old.name == source.name;
            if let Some(old) = project.fomega.iter_mut().find(|old| is_it(old)) {
                *old = Arc::clone(source);
                continue;
            }
            let old = &project.world.checked().iter().find(|unit| is_it(&unit.source))?.source;
            if old.text != source.text {
                edited.push((Arc::clone(old), source.text.clone()));
            }
        }
        if !edited.is_empty() {
            project.world = project.world.with_text(&edited);
        }
        Some(project)
    }

    fn load(&mut self) -> Project {
        let sources: Vec<_> = self.documents.iter().map(|document| Arc::clone(&document.source)).collect();
        let project = Project::load(&Request { sources: sources.clone(), ..self.settings.request.clone() }, &());
        for problem in &project.problems {
            if sources.iter().all(|source| source.name != problem.file) && !self.problems.0.contains(problem) {
                self.problems.0.push(problem.clone());
            }
        }
        project
    }
}
