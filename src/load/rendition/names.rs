//! Identifiers, and paths that are as short as they can be without misleading.

use super::Printer;
use crate::source::Span;
use crate::symbols::{DefId, Ident, Name, Path, Root, ScopeId, ScopeKind, TypeForm};

const RESERVED: &str = "abstract case catch class def do else enum export extends false final finally for given if \
    implicit import lazy match new null object override package private protected return sealed super then this \
    throw trait true try type val var while with yield : = <- => <: >: # @ =>> ?=>";

impl Printer<'_> {
    pub(super) fn name(&mut self, name: &str) {
        if is_plain(name) {
            return self.write(name);
        }
        self.write("`");
        for letter in name.chars() {
            if letter.is_control() || letter == '`' {
                self.write(&format!("\\u{:04x}", u32::from(letter)));
            } else {
                self.text.push(letter);
            }
        }
        self.write("`");
    }

    pub(super) fn ident(&mut self, ident: &mut Ident) {
        ident.span = self.spanned(|this| this.name(&ident.name));
    }

    /// The body of a lambda could not refer to a parameter that is printed as `_`.
    pub(super) fn type_name(&mut self, def: DefId, ident: &mut Ident) {
        let table = self.table;
        if ident.name == "_"
            && table[table[def].owner].kind == ScopeKind::Binder
            && let Some(TypeForm::Param { clause, .. }) = table[def].as_type().map(|it| it.form)
            && let Some(index) = table[clause].params.iter().position(|&param| param == def)
        {
            ident.span = self.spanned(|this| this.write(&format!("X{}", index + 1)));
        } else {
            self.ident(ident);
        }
    }

    /// It would become part of a name that ends in an operator or an underscore.
    pub(super) fn colon(&mut self) {
        self.write(if self.text.ends_with(|last| last == '_' || is_symbol(last)) { " : " } else { ": " });
    }

    pub(super) fn path(&mut self, path: &mut Path) {
        let start = Span::at(self.text.len() as u32);
        let (omitted, shows_root) = (self.omitted(path), self.shows_root(path));
        path.span = self.spanned(|this| {
            if shows_root {
                this.root(&path.root);
            }
            for (index, segment) in path.segments.iter_mut().enumerate() {
                this.write(if shows_root || index > omitted { "." } else { "" });
                match path.root {
                    _ if index < omitted => segment.span = start,
                    Root::Def(def) if index == 0 => this.type_name(def, segment),
                    _ => this.ident(segment),
                }
            }
        });
        // A variable of a match type is declared where it is first written.
        if let (Root::Def(def), Some(first)) = (&path.root, path.segments.first())
            && let variable = &mut self.copy.defs[def.0 as usize]
            && variable.as_type().is_some_and(|it| it.form == TypeForm::PatternVariable)
            && variable.span == Span::default()
        {
            (variable.span, variable.name.span) = (first.span, first.span);
        }
    }

    pub(super) fn is_one_word(&self, path: &Path) -> bool {
        !self.shows_root(path) && self.omitted(path) + 1 == path.segments.len()
    }

    /// How many segments a static path loses. A table does not tell packages from objects, but capitals mostly do.
    fn omitted(&self, path: &Path) -> usize {
        let (Root::Top, Some(last)) = (&path.root, path.segments.len().checked_sub(1)) else { return 0 };
        let mut names = path.segments[..last].iter().map(|segment| &segment.name);
        let around = names.clone().zip(&self.site).take_while(|(name, site)| name == site).count();
        let is_object = |name: &Name| name.starts_with(char::is_uppercase) && name != "Predef";
        let first = names.position(is_object).map_or(last, |object| object.max(around));
        // A name from elsewhere must not look like one that is declared here, as in `type Map = Map`.
        let (prefix, name) = (&path.segments[..first], &path.segments[first].name);
        let declarer = self.table.enclosing(self.scope).find(|&scope| self.declares(scope, name));
        let is_taken = declarer.is_some_and(|declarer| !self.leads_to(prefix, declarer));
        if is_taken || name == "package" { first.saturating_sub(1) } else { first }
    }

    /// Whether a static path names the package or the object that has a scope.
    fn leads_to(&self, path: &[Ident], scope: ScopeId) -> bool {
        match &self.table[scope].kind {
            ScopeKind::Package(package) => package.split_terminator('.').eq(path.iter().map(|it| it.name.as_str())),
            &ScopeKind::Template(class) => match (&self.table[class], path.split_last()) {
                (object, _) if object.name.name == "package" => self.leads_to(path, object.owner),
                (object, Some((last, rest))) => object.name.name == last.name && self.leads_to(rest, object.owner),
                (_, None) => false,
            },
            _ => false,
        }
    }

    fn shows_root(&self, path: &Path) -> bool {
        match (&path.root, path.segments.first()) {
            (Root::This(class), Some(member)) => {
                let class = *class;
                let is_own = |scope: ScopeId| matches!(self.table[scope].kind, ScopeKind::Template(it) | ScopeKind::Signature(it) if it == class);
                let mut nearer = self.table.enclosing(self.scope).take_while(|&scope| !is_own(scope));
                nearer.any(|scope| self.declares(scope, &member.name))
            }
            (Root::Super(..) | Root::Lost, _) | (_, None) => true,
            (Root::Scope | Root::Top | Root::Def(_), Some(_)) => false,
        }
    }

    fn root(&mut self, root: &Root) {
        let table = self.table;
        let innermost = table.enclosing(self.scope).find_map(|scope| match table[scope].kind {
            ScopeKind::Template(class) => Some(class),
            _ => None,
        });
        if let Root::This(class) | Root::Super(class, _) = *root
            && innermost != Some(class)
            && !table[class].name.name.is_empty()
        {
            self.name(&table[class].name.name);
            self.write(".");
        }
        match root {
            Root::This(_) | Root::Lost => self.write("this"),
            Root::Super(_, None) => self.write("super"),
            Root::Super(_, Some(parent)) => {
                self.write("super[");
                self.name(parent);
                self.write("]");
            }
            Root::Scope | Root::Top | Root::Def(_) => self.write("_root_"),
        }
    }

    fn declares(&self, scope: ScopeId, name: &str) -> bool {
        self.table.declared(scope, name).next().is_some()
    }
}

pub fn is_operator(name: &str) -> bool {
    !name.is_empty() && name.chars().all(is_symbol)
}

fn is_symbol(letter: char) -> bool {
    "!#%&*+-/:<=>?@\\^|~".contains(letter)
        || !(letter.is_ascii() || letter.is_alphanumeric() || letter.is_whitespace() || letter.is_control())
}

/// Whether a name needs no backquotes.
fn is_plain(name: &str) -> bool {
    let word = name.trim_end_matches(is_symbol);
    let is_word = word.chars().all(|letter| letter.is_alphanumeric() || letter == '_' || letter == '$')
        && word.starts_with(|first: char| !first.is_numeric())
        && (word.len() == name.len() || word.len() > 1 && word.ends_with('_'));
    let opens_comment = name.contains("//") || name.contains("/*");
    (is_word || is_operator(name)) && !opens_comment && !RESERVED.split(' ').any(|reserved| reserved == name)
}
