//! Parses, on the idle cores, the dependencies that the check of a lone file is about to want.
//!
//! It guesses by spelling and resolves no name. A wrong guess costs time, and changes no answer.

use rustc_hash::FxHashSet;

use super::{Dependencies, Layer, World};

use crate::symbols::{Class, Path, ScopeId, ScopeKind, Type, TypeKind, Unit};
use crate::workers;

impl World {
    /// For all the types that a file writes.
    pub fn read_ahead_of_file(&self, unit: &Unit) {
        if self.may_read_ahead() {
            let mut words = Words::default();
            unit.table.any_path_in_file(&mut |path| {
                words.add(unit, path);
                false
            });
            self.read(&words);
        }
    }

    /// For the ancestors of a class, a generation at a time.
    pub fn read_ahead_of_class(&self, unit: &Unit, class: &Class) {
        if class.parents.len() < 2 || !self.may_read_ahead() {
            return;
        }
        let mut generation = vec![(unit, class)];
        while !generation.is_empty() {
            let (mut words, mut names) = (Words::default(), FxHashSet::default());
            for (unit, class) in generation {
                for path in class.parents.iter().filter_map(head) {
                    words.add(unit, path);
                    names.extend(path.segments.last().map(|last| &last.name));
                }
            }
            let defs =
                self.read(&words).into_iter().flat_map(|unit| unit.table.defs.iter().map(move |def| (unit, def)));
            let named = defs.filter(|(_, def)| names.contains(&def.name.name));
            generation = named.filter_map(|(unit, def)| Some((unit, def.as_class()?))).collect();
        }
    }

    fn may_read_ahead(&self) -> bool {
        workers::are_idle() && self.near_layers().any(|layer| !layer.is_empty())
    }

    /// Returns the files that had not been parsed before.
    fn read(&self, words: &Words) -> Vec<&Unit> {
        let unparsed = |layer| words.unparsed_in(layer).into_iter().map(move |file| (layer, file));
        let files: Vec<(&Layer, u32)> = self.near_layers().flat_map(unparsed).collect();
        let parsed = workers::map(&files, |&(layer, file)| layer.size_of(file), |&(layer, file)| layer.parsed(file));
        parsed.into_iter().flatten().map(|file| &*file.unit).collect()
    }

    fn near_layers(&self) -> impl Iterator<Item = &Layer> {
        let Dependencies { siblings, source_path, .. } = &self.shared.dependencies;
        std::iter::once(siblings).chain(source_path.scanned())
    }
}

#[derive(Default)]
struct Words<'u> {
    /// The segments of the paths
    names: FxHashSet<&'u str>,
    /// The last segments of the packages and of the imports around the paths
    packages: FxHashSet<&'u str>,
    scopes: FxHashSet<(*const Unit, ScopeId)>,
}

impl<'u> Words<'u> {
    fn add(&mut self, unit: &'u Unit, path: &'u Path) {
        self.names.extend(path.segments.iter().map(|segment| segment.name.as_str()));
        for scope in unit.table.enclosing(path.scope).take_while(|&scope| self.scopes.insert((unit, scope))) {
            let scope = &unit.table[scope];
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

/// The `a.C` of `a.C[T]`
fn head(ty: &Type) -> Option<&Path> {
    match &ty.kind {
        TypeKind::Name(path) => Some(path),
        TypeKind::Apply(operator, _) => head(operator),
        _ => None,
    }
}

fn last_segment(package: &str) -> &str {
    package.rsplit_once('.').map_or(package, |(_, last)| last)
}
