//! The edits that make a sketch smaller. Knows no Scala but a few names.

use super::sketch::{Role, Sketch};

/// Replaces groups by their text, since a type that is written twice must often change twice.
#[derive(Clone, Debug)]
pub struct Edit {
    old: String,
    new: Sketch,
    /// All of them, if none is given
    occurrence: Option<usize>,
}

const PLAIN_TYPES: [&str; 3] = ["Dog", "Any", "Nothing"];

impl Sketch {
    /// Each makes the text shorter.
    pub fn edits(&self) -> Vec<Edit> {
        let groups = self.groups();
        let texts: Vec<_> = groups.iter().map(ToString::to_string).collect();
        let mut edits = Vec::new();
        for (index, (group, old)) in groups.iter().zip(&texts).enumerate() {
            let occurrence = texts[..index].iter().filter(|&text| text == old).count();
            let is_first_of_several = occurrence == 0 && texts[index + 1..].contains(old);
            for new in group.replacements().into_iter().filter(|new| new.to_string().len() < old.len()) {
                edits.extend(is_first_of_several.then(|| Edit {
                    old: old.clone(),
                    new: new.clone(),
                    occurrence: None,
                }));
                edits.push(Edit { old: old.clone(), new, occurrence: Some(occurrence) });
            }
        }
        edits
    }

    pub fn with(&self, edit: &Edit) -> Self {
        self.edited(edit, &mut 0)
    }

    fn edited(&self, edit: &Edit, seen: &mut usize) -> Self {
        let Self::Group(role, parts) = self else { return self.clone() };
        if *role != Role::Fixed && self.to_string() == edit.old {
            *seen += 1;
            if edit.occurrence.is_none_or(|occurrence| occurrence + 1 == *seen) {
                return edit.new.clone();
            }
        }
        Self::Group(*role, parts.iter().map(|part| part.edited(edit, seen)).collect())
    }

    /// The groups that can be replaced, outer ones first.
    fn groups(&self) -> Vec<&Self> {
        let Self::Group(role, parts) = self else { return Vec::new() };
        (*role != Role::Fixed).then_some(self).into_iter().chain(parts.iter().flat_map(Self::groups)).collect()
    }

    fn replacements(&self) -> Vec<Self> {
        match self {
            Self::Group(Role::Optional, _) => vec!["".into()],
            Self::Group(Role::Type, _) => {
                let inner = self.groups().into_iter().filter(|group| matches!(group, Self::Group(Role::Type, _)));
                let plain = PLAIN_TYPES.map(|name| Self::Group(Role::Type, vec![name.into()]));
                plain.into_iter().chain(inner.cloned()).collect()
            }
            Self::Group(Role::Fixed, _) | Self::Text(_) => Vec::new(),
        }
    }
}

impl Edit {
    /// Tells this edit from others, also after the program has changed elsewhere.
    pub fn key(&self) -> (String, String, Option<usize>) {
        (self.old.clone(), self.new.to_string(), self.occurrence)
    }
}

#[cfg(test)]
mod tests {
    use super::super::sketch::sketch;
    use super::*;

    #[test]
    fn a_repeated_type_changes_together_or_alone() {
        let boxed = || sketch!(Type: "Box[", sketch!(Type: "Cat"), "]");
        let whole = sketch!(Fixed: boxed(), " <:< ", boxed(), sketch!(Optional: "!"));
        let results: Vec<_> = whole.edits().iter().map(|edit| whole.with(edit).to_string()).collect();
        for expected in ["Cat <:< Cat!", "Box[Cat] <:< Any!", "Box[Cat] <:< Box[Cat]"] {
            assert!(results.contains(&expected.into()), "{expected} is not in {results:?}");
        }
        assert!(results.iter().all(|result| result.len() < whole.to_string().len()));
    }
}
