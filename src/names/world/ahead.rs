//! Parses, on the idle cores, the dependencies that the check of a lone file is about to want.
//!
//! It guesses by spelling and resolves no name. A wrong guess costs time, and changes no answer.

use rustc_hash::FxHashSet;

use super::{Dependencies, Layer, Unit, World};
use crate::syntax::{Path, ScopeId, ScopeKind, Type};
use crate::workers;

impl World {
    /// For all the types that a file writes.
    pub fn read_ahead_of_file(&self, unit: &Unit) {
        self.read_ahead(unit, |visit| _ = unit.tree.any_path_in_file(visit));
    }

    pub fn read_ahead_of_types<'u>(&self, unit: &'u Unit, types: &'u [Type]) {
        if types.len() > 1 {
            self.read_ahead(unit, |visit| types.iter().for_each(|ty| _ = unit.tree.any_path(ty, visit)));
        }
    }

    fn read_ahead<'u>(&self, unit: &'u Unit, walk: impl FnOnce(&mut dyn FnMut(&'u Path) -> bool)) {
        let Dependencies { siblings, source_path, .. } = &self.shared.dependencies;
        let layers = || std::iter::once(siblings).chain(source_path.scanned()).filter(|layer| !layer.is_empty());
        if !workers::are_idle() || layers().next().is_none() {
            return;
        }
        let mut words = Words::default();
        walk(&mut |path| {
            words.add(unit, path);
            false
        });
        let files: Vec<(&Layer, u32)> =
            layers().flat_map(|layer| words.unparsed_in(layer).into_iter().map(move |file| (layer, file))).collect();
        workers::map(&files, |&(layer, file)| layer.size_of(file), |&(layer, file)| _ = layer.parsed(file));
    }
}

#[derive(Default)]
struct Words<'u> {
    /// The segments of the paths
    names: FxHashSet<&'u str>,
    /// The last segments of the packages and of the imports around the paths
    packages: FxHashSet<&'u str>,
    scopes: FxHashSet<ScopeId>,
}

impl<'u> Words<'u> {
    fn add(&mut self, unit: &'u Unit, path: &'u Path) {
        self.names.extend(path.segments.iter().map(|segment| segment.name.as_str()));
        for scope in unit.tree.enclosing(path.scope).take_while(|&scope| self.scopes.insert(scope)) {
            let scope = &unit.tree[scope];
            let imported = scope.imports.iter().filter_map(|import| import.from.segments.last());
            self.packages.extend(imported.map(|segment| segment.name.as_str()));
            if let ScopeKind::Package(package) = &scope.kind {
                self.packages.insert(last_segment(package));
            }
        }
    }

    fn unparsed_in(&self, layer: &Layer) -> FxHashSet<u32> {
        let is_near =
            |package: &&str| [&self.packages, &self.names].iter().any(|it| it.contains(last_segment(package)));
        let pairs =
            layer.packages().filter(is_near).flat_map(|package| self.names.iter().map(move |name| (package, name)));
        pairs.flat_map(|(package, name)| layer.unparsed(package, name)).collect()
    }
}

fn last_segment(package: &str) -> &str {
    package.rsplit_once('.').map_or(package, |(_, last)| last)
}
