//! Waits for source files and compiled files to change.
//!
//! It polls: that sees the very files that a check would read, through any editor's way of saving,
//! and on network and container mounts, which send no events.

use std::path::PathBuf;
use std::time::{Duration, Instant, SystemTime};

use crate::check::Request;
use crate::load::ClassPath;
use crate::source::walk::{Reach, walk};

const INTERVAL: Duration = Duration::from_millis(200);

/// The size and the time of each file that a request may read.
#[derive(PartialEq)]
pub struct Snapshot(Vec<(PathBuf, u64, Option<SystemTime>)>);

impl Snapshot {
    pub fn take(request: &Request, watched: &[(PathBuf, Reach)]) -> Self {
        let named = request.paths.iter().chain(&request.source_path).map(|path| (path, Reach::Everything));
        let roots = named.chain(watched.iter().map(|(folder, reach)| (folder, *reach)));
        let files = roots.flat_map(|(root, reach)| match root.is_dir() {
            true => walk(root, reach, &request.excludes).files.into_iter().map(|found| found.path).collect(),
            false => vec![root.clone()],
        });
        let files = files.chain(ClassPath::files(&request.class_path));
        let stamp =
            |path: PathBuf| path.metadata().ok().map(|metadata| (path, metadata.len(), metadata.modified().ok()));
        Self(files.filter_map(stamp).collect())
    }

    /// Returns once the files differ from this snapshot.
    pub fn wait(&self, request: &Request, watched: &[(PathBuf, Reach)]) {
        loop {
            let started = Instant::now();
            if Self::take(request, watched) != *self {
                // A save may take several writes.
                return std::thread::sleep(INTERVAL / 4);
            }
            // However large the project, looking takes a tenth of one core at most.
            std::thread::sleep(INTERVAL.max(started.elapsed() * 10));
        }
    }
}
