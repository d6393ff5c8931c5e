//! Reads what an artifact needs for compiling, from its POM and those that it inherits from.

use roxmltree::{Document, Node};
use rustc_hash::FxHashMap;

use super::caches::{Caches, Kind};
use super::coordinates::Artifact;
use crate::workspace::disk;

/// How many parents and imported POMs are read for one artifact. They may form a cycle.
const INHERITANCE_LIMIT: usize = 64;

/// No value needs more substitutions. They too may form a cycle.
const SUBSTITUTION_LIMIT: usize = 16;

#[derive(Clone, Default)]
pub struct Pom {
    pub has_jar: bool,
    dependencies: Vec<Dependency>,
    managed: Vec<Dependency>,
    properties: FxHashMap<String, String>,
}

#[derive(Clone)]
pub struct Dependency {
    pub artifact: Artifact,
    /// Groups and names, either of which may be `*`
    pub exclusions: Vec<(String, String)>,
    scope: String,
    /// It is optional, or is not the artifact's main jar.
    is_aside: bool,
}

impl Pom {
    pub fn of(artifact: &Artifact, caches: &Caches) -> Option<Self> {
        Self::effective(artifact, caches, &mut { INHERITANCE_LIMIT })
            .or_else(|| Self::of_ivy(&caches.ivy_descriptor(artifact)?))
    }

    /// A version that no POM in the caches gives is empty.
    pub fn requirements(&self) -> impl Iterator<Item = Dependency> {
        let completed = self.dependencies.iter().cloned().map(|mut own| {
            let is_same =
                |it: &&Dependency| (&it.artifact.group, &it.artifact.name) == (&own.artifact.group, &own.artifact.name);
            if let Some(managed) = self.managed.iter().find(is_same) {
                for (own, managed) in
                    [(&mut own.artifact.version, &managed.artifact.version), (&mut own.scope, &managed.scope)]
                {
                    own.push_str(if own.is_empty() { managed } else { "" });
                }
                own.exclusions.extend_from_slice(&managed.exclusions);
            }
            own
        });
        completed.filter(|it| !it.is_aside && matches!(&*it.scope, "" | "compile"))
    }

    fn effective(artifact: &Artifact, caches: &Caches, budget: &mut usize) -> Option<Self> {
        let mut pom = Self::inherited(artifact, caches, budget)?;
        for (key, value) in
            [("groupId", &artifact.group), ("artifactId", &artifact.name), ("version", &artifact.version)]
        {
            pom.properties.extend([(format!("project.{key}"), value.clone()), (format!("pom.{key}"), value.clone())]);
        }
        for Dependency { artifact: Artifact { group, name, version }, .. } in
            pom.dependencies.iter_mut().chain(&mut pom.managed)
        {
            [group, name, version].into_iter().for_each(|text| substitute(text, &pom.properties));
        }
        let imports: Vec<_> = pom.managed.extract_if(.., |managed| managed.scope == "import").collect();
        let imported = imports.iter().filter_map(|import| Self::effective(&import.artifact, caches, budget));
        pom.managed.extend(imported.flat_map(|other| other.managed));
        Some(pom)
    }

    fn inherited(artifact: &Artifact, caches: &Caches, budget: &mut usize) -> Option<Self> {
        *budget = budget.checked_sub(1)?;
        let text = disk::text(&caches.find(artifact, Kind::Pom)?)?;
        let document = Document::parse(&text).ok()?;
        let project = document.root_element();
        let parent = child(project, "parent").map(coordinates);
        let mut pom = parent.as_ref().and_then(|parent| Self::inherited(parent, caches, budget)).unwrap_or_default();
        pom.properties.extend(parent.map(|parent| ("project.parent.version".into(), parent.version)));
        let property = |node: Node| (node.tag_name().name().into(), node.text().unwrap_or_default().trim().into());
        pom.properties.extend(children(project, "properties").map(property));
        pom.dependencies.splice(..0, children(project, "dependencies").map(Dependency::read));
        let management = child(project, "dependencyManagement").into_iter();
        pom.managed.splice(..0, management.flat_map(|node| children(node, "dependencies")).map(Dependency::read));
        Some(Self { has_jar: field(project, "packaging") != "pom", ..pom })
    }

    fn of_ivy(descriptor: &str) -> Option<Self> {
        let document = Document::parse(descriptor).ok()?;
        let read = |node: Node| {
            let attribute = |name| node.attribute(name).unwrap_or_default().to_string();
            let artifact = Artifact { group: attribute("org"), name: attribute("name"), version: attribute("rev") };
            let scope = attribute("conf").split("->").next().unwrap_or_default().into();
            Dependency { artifact, exclusions: Vec::new(), scope, is_aside: !node.has_tag_name("dependency") }
        };
        let dependencies = children(document.root_element(), "dependencies").map(read).collect();
        Some(Self { has_jar: true, dependencies, ..Self::default() })
    }
}

impl Dependency {
    fn read(node: Node) -> Self {
        let exclusion = |node| (field(node, "groupId").into(), field(node, "artifactId").into());
        Self {
            artifact: coordinates(node),
            exclusions: children(node, "exclusions").map(exclusion).collect(),
            scope: field(node, "scope").into(),
            is_aside: field(node, "optional") == "true" || !field(node, "classifier").is_empty(),
        }
    }
}

fn substitute(text: &mut String, properties: &FxHashMap<String, String>) {
    for _ in 0..SUBSTITUTION_LIMIT {
        let Some((before, (key, after))) =
            text.split_once("${").and_then(|(before, rest)| Some((before, rest.split_once('}')?)))
        else {
            return;
        };
        let Some(value) = properties.get(key) else { return };
        *text = format!("{before}{value}{after}");
    }
}

pub fn coordinates(node: Node) -> Artifact {
    let text = |name| field(node, name).to_string();
    Artifact { group: text("groupId"), name: text("artifactId"), version: text("version") }
}

pub fn child<'a, 'input>(node: Node<'a, 'input>, name: &str) -> Option<Node<'a, 'input>> {
    node.children().find(|child| child.has_tag_name(name))
}

/// The elements of a list such as `<dependencies>`.
pub fn children<'a, 'input>(
    node: Node<'a, 'input>,
    list: &str,
) -> impl Iterator<Item = Node<'a, 'input>> + use<'a, 'input> {
    child(node, list).into_iter().flat_map(|list| list.children()).filter(Node::is_element)
}

/// The text of a child, which is empty if there is none.
pub fn field<'a>(node: Node<'a, '_>, name: &str) -> &'a str {
    child(node, name).and_then(|child| child.text()).unwrap_or_default().trim()
}
