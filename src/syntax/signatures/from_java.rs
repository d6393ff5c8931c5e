//! Prints Java declarations as the Scala that they amount to.
//!
//! The two languages scope names differently: Java inherits static classes, for one. So every name
//! is resolved here by Java's rules, and printed in full unless it is of the same package.

use rustc_hash::FxHashMap;

use super::LibraryFile;
use crate::source::Problem;
use crate::syntax::parse_java;
use crate::syntax::tree::*;

/// Names in Java that are keywords in Scala, or that the grammar may take for one.
const KEYWORDS: [&str; 22] = [
    "def",
    "end",
    "export",
    "extension",
    "forSome",
    "given",
    "implicit",
    "inline",
    "lazy",
    "macro",
    "match",
    "object",
    "override",
    "sealed",
    "then",
    "trait",
    "type",
    "using",
    "val",
    "var",
    "with",
    "yield",
];

/// All the Java classes that signatures may mention.
pub struct Classes {
    trees: FxHashMap<String, Tree>,
    /// For each qualified name, the path of the file and the class in it
    classes: FxHashMap<String, (String, DefId)>,
}

impl Classes {
    pub fn of<'f>(files: impl Iterator<Item = &'f LibraryFile>) -> Result<Self, Problem> {
        let mut all = Self { trees: FxHashMap::default(), classes: FxHashMap::default() };
        for file in files {
            let tree = parse_java(&file.text).map_err(|refusal| Problem::new(&file.path, refusal.message))?;
            if tree.scopes.iter().any(|scope| scope.damaged) {
                return Err(Problem::new(&file.path, "it does not parse"));
            }
            for def in (0..tree.defs.len() as u32).map(DefId) {
                if tree[def].as_class().is_some_and(|class| class.form != ClassForm::Object) {
                    all.classes.insert(qualified(&tree, def), (file.path.clone(), def));
                }
            }
            all.trees.insert(file.path.clone(), tree);
        }
        Ok(all)
    }

    pub fn in_scala(&self, file: &LibraryFile) -> LibraryFile {
        let tree = &self.trees[&file.path];
        let mut text = String::new();
        for scope in &tree.scopes {
            if let ScopeKind::Package(package) = &scope.kind
                && !package.is_empty()
            {
                text = format!("package {package}\n{}", Printer { all: self, tree, package }.members(scope));
            }
        }
        LibraryFile { path: file.path.clone(), text }
    }

    fn class(&self, name: &str) -> Option<(&Tree, &Class)> {
        let (path, def) = self.classes.get(name)?;
        let tree = &self.trees[path];
        Some((tree, tree[*def].as_class()?))
    }

    fn existing(&self, name: String) -> Option<String> {
        self.classes.contains_key(&name).then_some(name)
    }

    /// The qualified name of the class that a path refers to.
    fn resolve(&self, tree: &Tree, path: &Path) -> Option<String> {
        let (first, rest) = path.segments.split_first()?;
        let Some(outer) = self.lookup(tree, path.scope, &first.name).filter(|_| path.root == Root::Scope) else {
            return self.existing(dotted(path));
        };
        rest.iter().try_fold(outer, |outer, segment| self.member(&outer, &segment.name))
    }

    fn lookup(&self, tree: &Tree, scope: ScopeId, name: &str) -> Option<String> {
        tree.enclosing(scope).find_map(|scope| match &tree[scope].kind {
            ScopeKind::Template(owner) => self.member(&qualified(tree, *owner), name),
            ScopeKind::Package(package) => {
                let imports = tree[scope].imports.iter();
                let mut imports = imports.filter(|it| it.wildcard || it.selectors.iter().any(|it| it.name == name));
                let imported = imports.find_map(|import| self.member(&dotted(&import.from), name));
                imported.or_else(|| self.existing(format!("{package}.{name}")))
            }
            _ => None,
        })
    }

    /// A class in a package, or one that a class declares or inherits.
    fn member(&self, owner: &str, name: &str) -> Option<String> {
        self.existing(format!("{owner}.{name}")).or_else(|| {
            let (tree, class) = self.class(owner)?;
            let mut parents = class.parents.iter().filter_map(head);
            // A parent's own name is never looked for among what it brings.
            parents.find_map(|parent| {
                let is_asked = parent.segments.first()?.name == name;
                self.member(&if is_asked { None } else { self.resolve(tree, parent) }?, name)
            })
        })
    }
}

struct Printer<'a> {
    all: &'a Classes,
    tree: &'a Tree,
    package: &'a str,
}

impl Printer<'_> {
    fn members(&self, scope: &Scope) -> String {
        let is_top_level = matches!(scope.kind, ScopeKind::Package(_));
        scope.defs.iter().filter_map(|&def| self.member(&self.tree[def], is_top_level)).collect()
    }

    fn member(&self, def: &Def, is_top_level: bool) -> Option<String> {
        let name = quoted(&def.name.name);
        let access = match def.modifiers.access {
            Access::Public => String::new(),
            _ if is_top_level => format!("private[{}] ", self.package.rsplit('.').next()?),
            _ => "private ".into(),
        };
        match &def.kind {
            DefKind::Class(class) => {
                let keyword = match class.form {
                    ClassForm::Trait => "trait",
                    ClassForm::Object => "object",
                    _ if def.modifiers.is_abstract => "abstract class",
                    _ => "class",
                };
                // A parent that is internal to the platform would leave every member of its heirs in doubt.
                let is_known = |parent: &&Type| head(parent).and_then(|it| self.all.resolve(self.tree, it)).is_some();
                let parents = self.types(class.parents.iter().filter(is_known), " with ");
                let extends = if parents.is_empty() { "" } else { " extends " };
                let (clause, members) = (self.clause(class.type_params), self.members(&self.tree[class.body]));
                Some(format!("{access}{keyword} {name}{clause}{extends}{parents} {{\n{members}}}\n"))
            }
            DefKind::Term(term) if term.form == TermForm::Def => {
                let param = |&param: &DefId| {
                    let param = &self.tree[param];
                    Some(format!("{}: {}", quoted(&param.name.name), self.ty(param.as_term()?.result.as_ref()?)))
                };
                let params = term.params.iter().flatten().filter_map(param).collect::<Vec<_>>().join(", ");
                let (clause, result) = (self.clause(term.type_params.first().copied()), term.result.as_ref()?);
                Some(format!("{access}def {name}{clause}({params}): {}\n", self.ty(result)))
            }
            // Of fields, only an enum's constants stand in types.
            DefKind::Term(term) if def.modifiers.is_case => {
                Some(format!("val {name}: {}\n", self.ty(term.result.as_ref()?)))
            }
            _ => None,
        }
    }

    fn clause(&self, clause: Option<ClauseId>) -> String {
        let param = |&param: &DefId| {
            let upper = self.tree[param].as_type().and_then(|param| param.upper.as_deref());
            format!("{}{}", self.tree[param].name.name, self.bound(" <: ", upper))
        };
        clause.map_or(String::new(), |clause| {
            format!("[{}]", self.tree[clause].params.iter().map(param).collect::<Vec<_>>().join(", "))
        })
    }

    fn bound(&self, sign: &str, bound: Option<&Type>) -> String {
        bound.map_or(String::new(), |bound| format!("{sign}{}", self.ty(bound)))
    }

    fn types<'t>(&self, types: impl IntoIterator<Item = &'t Type>, separator: &str) -> String {
        types.into_iter().map(|ty| self.ty(ty)).collect::<Vec<_>>().join(separator)
    }

    fn ty(&self, ty: &Type) -> String {
        match &ty.kind {
            TypeKind::Name(path) => match self.name(path) {
                (name, 0) => name,
                (raw, arity) => format!("{raw}[{}]", vec!["?"; arity].join(", ")),
            },
            TypeKind::Apply(head, args) => match &head.kind {
                TypeKind::Name(path) => format!("{}[{}]", self.name(path).0, self.types(args, ", ")),
                _ => format!("{}[{}]", self.ty(head), self.types(args, ", ")),
            },
            TypeKind::Wildcard { lower, upper } => {
                format!("?{}{}", self.bound(" >: ", lower.as_deref()), self.bound(" <: ", upper.as_deref()))
            }
            TypeKind::Project(prefix, member) => format!("{}#{}", self.ty(prefix), member.name),
            TypeKind::And(left, right) => self.types([&**left, right], " & "),
            TypeKind::Repeated(element) => format!("{}*", self.ty(element)),
            _ => unreachable!("a Java file that parses has no other types"),
        }
    }

    /// How a type's name is printed, and the number of its parameters.
    fn name(&self, path: &Path) -> (String, usize) {
        let written = dotted(path);
        let mut signatures = self.tree.enclosing(path.scope);
        let is_param =
            signatures.any(|it| self.tree.declared(it, &written).any(|it| self.tree[it].as_type().is_some()));
        let Some(name) = self.all.resolve(self.tree, path).filter(|_| !is_param) else { return (written, 0) };
        let (file, def) = &self.all.classes[&name];
        let tree = &self.all.trees[file];
        let arity = tree[*def].as_class().and_then(|it| it.type_params).map_or(0, |clause| tree[clause].params.len());
        match &tree[tree[*def].owner].kind {
            ScopeKind::Package(package) if package == self.package => (tree[*def].name.name.to_string(), arity),
            ScopeKind::Template(outer) if !tree[*outer].modifiers.synthetic => (written, arity),
            _ => (name, arity),
        }
    }
}

fn qualified(tree: &Tree, def: DefId) -> String {
    let owner = match &tree[tree[def].owner].kind {
        ScopeKind::Template(outer) => qualified(tree, *outer),
        ScopeKind::Package(package) => package.to_string(),
        _ => String::new(),
    };
    format!("{owner}.{}", tree[def].name.name)
}

fn head(ty: &Type) -> Option<&Path> {
    match &ty.kind {
        TypeKind::Name(path) => Some(path),
        TypeKind::Apply(constructor, _) => head(constructor),
        _ => None,
    }
}

fn dotted(path: &Path) -> String {
    path.segments.iter().map(|segment| segment.name.as_str()).collect::<Vec<_>>().join(".")
}

fn quoted(name: &str) -> String {
    if KEYWORDS.contains(&name) || name.ends_with('_') { format!("`{name}`") } else { name.into() }
}
