//! The surface tree: a Scala file as it is written. It has no scopes, and nothing in it is desugared.
//!
//! Where a file did not parse, the tree holds only what can be trusted, and says where something is missing.

mod definitions;

mod types;

mod expressions;

mod patterns;

pub use definitions::*;
pub use expressions::*;
pub use patterns::*;
use smallvec::SmallVec;
pub use types::*;

use super::{Directive, Ident};
use crate::source::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct File {
    pub statements: Block,
    /// The text that did not parse, in order and apart
    pub faults: Vec<Span>,
    /// The expressions that did parse, but perhaps not as they do for the compiler
    pub misread: Vec<Span>,
    /// The blocks and the arguments that only their indentation makes so, and whether most blocks have braces
    pub indented: Vec<Span>,
    pub prefers_braces: bool,
    pub directives: Vec<Directive>,
}

/// The statements of a file, a package, a template or a block.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Block {
    pub statements: Vec<Statement>,
    /// Some statement may be missing.
    pub is_damaged: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Statement {
    Package(Box<Package>),
    Import(Import),
    Export(Import),
    Definition(Box<Definition>),
    Extension(Box<Extension>),
    Expr(Expr),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Package {
    pub span: Span,
    pub name: Vec<Ident>,
    /// With none, the clause covers the statements after it.
    pub body: Option<Block>,
}

/// One expression of an `import` or `export` clause.
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    pub span: Span,
    /// Has no segments in `import a as b`.
    pub from: Box<Path>,
    pub selectors: Vec<Selector>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Selector {
    Name(Ident),
    /// `a as b`, or `a => b`
    Renamed(Ident, Ident),
    /// `a as _`
    Hidden(Ident),
    /// `*` or `_`
    Wildcard,
    Given(Option<Box<Type>>),
}

/// `a.b.C`, `this.T` or `super.f`. With no segments, it is its root alone.
#[derive(Clone, Debug, PartialEq)]
pub struct Path {
    pub span: Span,
    pub root: Root,
    pub segments: SmallVec<[Ident; 1]>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Root {
    /// The path begins with its first segment.
    None,
    /// `_root_`
    Top,
    /// `this`, or `C.this`
    This(Option<Box<Ident>>),
    Super(Box<Super>),
}

/// `class.super[parent]`
#[derive(Clone, Debug, PartialEq)]
pub struct Super {
    pub class: Option<Ident>,
    pub parent: Option<Ident>,
}

impl Block {
    pub fn definitions(&self) -> impl Iterator<Item = &Definition> {
        self.statements.iter().filter_map(|it| if let Statement::Definition(def) = it { Some(&**def) } else { None })
    }
}

impl Path {
    /// The one name that the path consists of.
    pub fn as_name(&self) -> Option<&Ident> {
        if let (Root::None, [name]) = (&self.root, &self.segments[..]) { Some(name) } else { None }
    }
}

impl Ident {
    /// The name of a definition that has none, at its start.
    pub fn anonymous(definition: Span) -> Self {
        Self { name: Default::default(), span: Span::at(definition.start) }
    }

    pub fn is_backquoted(&self) -> bool {
        self.span.range().len() > self.name.len()
    }

    /// Whether a pattern binds this name, rather than refers to it.
    pub fn is_variable(&self) -> bool {
        let is_lower_case = self.name.starts_with(|first: char| first.is_lowercase() || first == '_');
        is_lower_case && !self.is_backquoted() && !matches!(self.name.as_str(), "_" | "this")
    }
}
