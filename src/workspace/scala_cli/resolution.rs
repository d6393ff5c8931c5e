//! Resolves libraries against the caches as Coursier would: of two versions, the highest wins. Never downloads.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::caches::{Caches, Kind};
use super::coordinates::{self, Artifact, Crossing, Library, compare};
use super::pom::{Dependency, Pom};
use crate::workspace::Version;

#[derive(Default)]
pub struct Resolution {
    pub jars: Vec<PathBuf>,
    /// Of the artifacts that have no compiled jar in a cache
    pub source_jars: Vec<PathBuf>,
    /// The coordinates of what is in no cache, each with the index of the library that led to it
    pub missing: Vec<(String, usize)>,
}

struct Resolver<'a> {
    caches: &'a Caches,
    /// By group and name
    highest: FxHashMap<(String, String), String>,
    poms: FxHashMap<Artifact, Option<Rc<Pom>>>,
}

/// An artifact that is needed, through a library, whatever is not excluded on the way.
struct Need {
    artifact: Artifact,
    library: usize,
    exclusions: Rc<[(String, String)]>,
}

pub fn resolve(libraries: &[&Library], crossing: Crossing, caches: &Caches) -> Resolution {
    let mut resolver = Resolver { caches, highest: FxHashMap::default(), poms: FxHashMap::default() };
    let mut resolution = Resolution { jars: standard_library(crossing.scala, caches), ..Resolution::default() };
    let mut roots = Vec::new();
    for (index, library) in libraries.iter().enumerate() {
        match resolver.spelling(library, crossing) {
            Some(artifact) => roots.push((artifact, index)),
            None => resolution.missing.push((library.written.clone(), index)),
        }
    }
    // A higher version may need other things than the one that it evicts. Versions only rise, so this ends.
    let needs = std::iter::repeat_with(|| resolver.traverse(&roots)).flatten().next().unwrap_or_default();
    for Need { artifact, library, .. } in needs {
        let has_jar = resolver.pom(&artifact).is_none_or(|pom| pom.has_jar);
        match (caches.find(&artifact, Kind::Jar), caches.find(&artifact, Kind::Sources)) {
            (Some(jar), _) => resolution.jars.push(jar),
            (None, Some(sources)) => resolution.source_jars.push(sources),
            (None, None) if has_jar => {
                resolution
                    .missing
                    .push((format!("{}:{}:{}", artifact.group, artifact.name, artifact.version), library));
            }
            (None, None) => {}
        }
    }
    resolution
}

/// The library of the stated version, if all of it is in a cache. That which another library names may be older.
fn standard_library(scala: Option<Version>, caches: &Caches) -> Vec<PathBuf> {
    let Some(scala) = scala.filter(|scala| scala.patch.is_some()) else { return Vec::new() };
    let name = if scala.major == 2 { "scala-library" } else { "scala3-library_3" };
    let own = Artifact { group: "org.scala-lang".into(), name: name.into(), version: scala.to_string() };
    let Some(pom) = Pom::of(&own, caches) else { return Vec::new() };
    let parts = [own].into_iter().chain(pom.requirements().map(|it| it.artifact).filter(is_standard_library));
    parts.map(|part| caches.find(&part, Kind::Jar)).collect::<Option<_>>().unwrap_or_default()
}

fn is_standard_library(Artifact { group, name, .. }: &Artifact) -> bool {
    group == "org.scala-lang" && (name == "scala-library" || name.starts_with("scala3-library"))
}

impl Resolver<'_> {
    /// The artifact that a directive means. If it states no version of Scala, that is the newest in a cache.
    fn spelling(&self, library: &Library, crossing: Crossing) -> Option<Artifact> {
        let artifact = |name: String| {
            let scala = library.crossed_as(&name, crossing)?;
            let artifact =
                self.pinned(Artifact { group: library.group.clone(), name, version: library.version.clone() });
            let is_cached =
                [Kind::Jar, Kind::Sources, Kind::Pom].iter().any(|&kind| self.caches.find(&artifact, kind).is_some());
            is_cached.then_some((scala, artifact))
        };
        let spellings = self.caches.names(&library.group).into_iter().filter_map(artifact);
        spellings.max_by_key(|(scala, _)| *scala).map(|(_, artifact)| artifact)
    }

    /// Puts the highest version that is in a cache for a dynamic one.
    fn pinned(&self, artifact: Artifact) -> Artifact {
        if !coordinates::is_dynamic(&artifact.version) {
            return artifact;
        }
        let cached = self.caches.versions(&artifact.group, &artifact.name).into_iter();
        let highest = cached.filter(|it| coordinates::satisfies(it, &artifact.version)).max_by(|a, b| compare(a, b));
        Artifact { version: highest.unwrap_or(artifact.version), ..artifact }
    }

    /// All that the roots need, the nearest first, or `None` if a version that was used has been evicted meanwhile.
    fn traverse(&mut self, roots: &[(Artifact, usize)]) -> Option<Vec<Need>> {
        let root = |(artifact, library): &(Artifact, usize)| Need {
            artifact: artifact.clone(),
            library: *library,
            exclusions: Rc::new([]),
        };
        let mut pending: VecDeque<_> = roots.iter().map(root).collect();
        let (mut needs, mut seen, mut is_settled) = (Vec::new(), FxHashSet::default(), true);
        while let Some(mut need) = pending.pop_front() {
            let key = (need.artifact.group.clone(), need.artifact.name.clone());
            let is_new = seen.insert(key.clone());
            let highest = self.highest.entry(key).or_insert_with(|| need.artifact.version.clone());
            if compare(&need.artifact.version, highest).is_gt() {
                highest.clone_from(&need.artifact.version);
                is_settled &= is_new;
            }
            if is_new && !is_standard_library(&need.artifact) {
                need.artifact.version.clone_from(highest);
                let pom = self.pom(&need.artifact);
                for Dependency { artifact, exclusions, .. } in pom.iter().flat_map(|pom| pom.requirements()) {
                    let matches = |pattern: &str, text: &str| pattern == "*" || pattern == text;
                    if !need
                        .exclusions
                        .iter()
                        .any(|(group, name)| matches(group, &artifact.group) && matches(name, &artifact.name))
                    {
                        let exclusions = need.exclusions.iter().cloned().chain(exclusions).collect();
                        pending.push_back(Need { artifact: self.pinned(artifact), library: need.library, exclusions });
                    }
                }
                needs.push(need);
            }
        }
        is_settled.then_some(needs)
    }

    fn pom(&mut self, artifact: &Artifact) -> Option<Rc<Pom>> {
        self.poms.entry(artifact.clone()).or_insert_with(|| Pom::of(artifact, self.caches).map(Rc::new)).clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::workspace::disk::name_of;
    use crate::workspace::tests::Checkout;

    const CENTRAL: &str = "coursier/https/repository.example/maven2/org/zoo";

    fn needs(name: &str, rest: &str) -> String {
        format!("<dependency><groupId>${{project.groupId}}</groupId><artifactId>{name}</artifactId>{rest}</dependency>")
    }

    fn publish(home: &Checkout, name: &str, version: &str, head: &str, dependencies: &[String]) {
        let stem = format!("{CENTRAL}/{name}/{version}/{name}-{version}");
        home.write(&format!("{stem}.jar"), "");
        home.write(
            &format!("{stem}.pom"),
            format!("<project>{head}<dependencies>{}</dependencies></project>", dependencies.concat()),
        );
    }

    /// The names of the jars, and what is missing.
    fn resolved(home: &Checkout, libraries: &[&str]) -> (Vec<String>, Vec<String>) {
        let libraries: Vec<_> = libraries.iter().map(|text| Library::parse(text).unwrap()).collect();
        let caches = Caches::at(&home.root, [home.path("coursier")].into_iter());
        let crossing = Crossing { scala: Version::parse("3.3.7"), platform_suffix: "" };
        let Resolution { jars, source_jars, missing } =
            resolve(&libraries.iter().collect::<Vec<_>>(), crossing, &caches);
        let names = jars.iter().chain(&source_jars).map(|jar| name_of(jar).into());
        (names.collect(), missing.into_iter().map(|(coordinates, _)| coordinates).collect())
    }

    #[test]
    fn the_highest_version_wins_and_brings_what_it_needs() {
        let home = Checkout::of("");
        publish(&home, "pets_3", "1.9", "", &[needs("old", "<version>1</version>")]);
        publish(&home, "pets_3", "1.10", "", &[needs("new", "<version>[1,2)</version>")]);
        publish(
            &home,
            "farm_3",
            "1",
            "",
            &[needs("pets_3", "<version>1.10</version>"), needs("lab", "<scope>test</scope>")],
        );
        ["1", "1.5", "2"].iter().for_each(|version| publish(&home, "new", version, "", &[]));
        let (jars, missing) = resolved(&home, &["org.zoo::pets:1.9", "org.zoo::farm:1"]);
        assert_eq!(jars, ["pets_3-1.10.jar", "farm_3-1.jar", "new-1.5.jar"]);
        assert!(missing.is_empty(), "{missing:?}");
    }

    #[test]
    fn parents_properties_imports_and_exclusions_count() {
        let home = Checkout::of("");
        let managed =
            |list: String| format!("<dependencyManagement><dependencies>{list}</dependencies></dependencyManagement>");
        let parent = "<parent><groupId>org.zoo</groupId><artifactId>parent</artifactId><version>1</version></parent>";
        let without_straw =
            "<exclusions><exclusion><groupId>*</groupId><artifactId>straw</artifactId></exclusion></exclusions>";
        publish(&home, "bom", "7", &managed(needs("hay", "<version>${project.version}</version>")), &[]);
        let import = managed(needs("bom", "<version>${bom}</version><scope>import</scope>"));
        publish(&home, "parent", "1", &format!("{import}<properties><loop>${{loop}}</loop></properties>"), &[]);
        publish(&home, "cycle", "1", &parent.replace(">parent<", ">cycle<"), &[]);
        publish(
            &home,
            "hay",
            "7",
            "",
            &[needs("straw", "<version>1</version>"), needs("oats", "<version>${loop}</version>")],
        );
        publish(
            &home,
            "farm",
            "1",
            &format!("{parent}<properties><bom>7</bom></properties>"),
            &[needs("hay", without_straw)],
        );
        let (jars, missing) = resolved(&home, &["org.zoo:farm:1", "org.zoo:cycle:1"]);
        assert_eq!(jars, ["farm-1.jar", "cycle-1.jar", "hay-7.jar"]);
        assert_eq!(missing, ["org.zoo:oats:${loop}"]);
    }

    #[test]
    fn a_plus_is_escaped_and_local_ivy_counts() {
        let home = Checkout::of("");
        publish(&home, "pets_3.3.7", "1.0%2B3-abc", "", &[]);
        home.write(&format!("{CENTRAL}/hay/1/hay-1-sources.jar"), "");
        home.write(".ivy2/local/org.zoo/farm_3/0.1+2/jars/farm_3.jar", "");
        let descriptor = r#"<ivy-module><dependencies>
            <dependency org="org.zoo" name="hay" rev="1" conf="compile->default(compile)"/>
            <dependency org="org.zoo" name="lab" rev="1" conf="test->default"/></dependencies></ivy-module>"#;
        home.write(".ivy2/local/org.zoo/farm_3/0.1+2/ivys/ivy.xml", descriptor);
        let (jars, missing) = resolved(&home, &["org.zoo:::pets:1.0+3-abc", "org.zoo::farm:0.1+2", "org.zoo:hay:../1"]);
        assert_eq!(jars, ["pets_3.3.7-1.0%2B3-abc.jar", "farm_3.jar", "hay-1-sources.jar"]);
        assert_eq!(missing, ["org.zoo:hay:../1"]);
    }
}
