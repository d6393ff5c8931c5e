//! Enters a source file's definitions into a table: makes its scopes, desugars it, and lists its uses.
//! Resolves no name, and reads no Scala text.

mod statements;

mod members;

mod classes;

mod enums;

mod types;

mod projector;

mod expressions;

mod calls;

mod selections;

mod patterns;

mod java;

#[cfg(test)]
mod tests;

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::source::dialect::Placeholder;
use crate::source::{Language, Source, Span};
use crate::symbols::{
    Builder, DefId, ExprId, Flags, Header, Ident, Modifiers, Name, Path, Placement, Provenance, Root, ScopeId,
    ScopeKind, Statement, Table, Type, TypeKind, Unit, Use, UseKind, overlaps,
};
use crate::syntax::{self, Depth, Refusal};

/// Parses and enters a Scala or Java file that is in no project. Deep input needs a thread with a large stack.
pub fn read(source: Arc<Source>, depth: Depth, provenance: Provenance) -> Result<Unit, Refusal> {
    read_placed(source, depth, provenance, Placement::default())
}

pub fn read_placed(
    source: Arc<Source>,
    depth: Depth,
    provenance: Provenance,
    placement: Placement,
) -> Result<Unit, Refusal> {
    if Language::of(&source.name) == Some(Language::Java) {
        let (table, faults) = java::read(&source.text)?;
        return Ok(Unit { faults, placement, ..Unit::new(source, table, provenance) });
    }
    let file = syntax::parse_to(&source.text, depth)?;
    let table = enter(&file, depth, &placement);
    Ok(Unit { source, table, provenance, placement, faults: file.faults, directives: file.directives })
}

pub fn enter(file: &syntax::File, depth: Depth, placement: &Placement) -> Table {
    let may_be_scala_2 = placement.dialect.scala.map_or(file.prefers_braces, |version| version.major == 2);
    let mut namer = Namer {
        out: Builder::default(),
        depth,
        faults: &file.faults,
        reading: Reading::Written,
        misread: file.misread.iter().chain(file.indented.iter().filter(|_| may_be_scala_2)).copied().collect(),
        entered: vec![],
        placeholders: vec![],
        private_names: FxHashSet::default(),
        defines_marker: false,
        defines_connective: false,
        underscores_are_holes: placement.dialect.placeholder() == Some(Placeholder::Underscore),
    };
    namer.file(&file.statements, &placement.wrapper);
    let (bodies, doubtful) =
        (&namer.out.table.bodies, syntax::merge([&file.faults[..], &namer.misread].concat(), |_| false));
    let spans = namer.entered.iter().map(|statement| match *statement {
        Statement::Expr(expr) | Statement::Destructuring { right: expr, .. } => bodies[expr].span,
        Statement::Definition(def) => namer.out.table[def].span,
    });
    let suspect = syntax::merge(spans.filter(|&span| overlaps(&doubtful, span)).collect(), |_| false);
    (namer.out.table.bodies.outermost, namer.out.table.bodies.suspect) = (namer.entered, suspect);
    namer.out.finish()
}

struct Namer<'f> {
    out: Builder,
    depth: Depth,
    faults: &'f [Span],
    /// The expressions that may mean something else than they are entered as
    misread: Vec<Span>,
    reading: Reading,
    /// The statements that no expression has taken for its own yet
    entered: Vec<Statement>,
    /// The parameters for each `_` whose function has not ended yet
    placeholders: Vec<DefId>,
    /// Those of the private members of the classes that have come into scope so far
    private_names: FxHashSet<Name>,
    /// Something named `λ` or `Lambda` has come into scope.
    defines_marker: bool,
    /// A type named `&` or `|` has come into scope.
    defines_connective: bool,
    /// `Either[E, _]` is a type lambda here.
    underscores_are_holes: bool,
}

/// A piece of the tree may be entered a second time. Its definitions are then synthetic, and it has no uses.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Reading {
    Written,
    Copy,
    /// A copy in which kind-projector's markers are names
    Plain,
}

impl Namer<'_> {
    fn reread<T>(&mut self, reading: Reading, enter: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.reading;
        self.reading = outer.max(reading);
        let entered = enter(self);
        self.reading = outer;
        entered
    }

    fn wants_uses(&self) -> bool {
        self.depth == Depth::Full && self.reading == Reading::Written
    }

    fn record(&mut self, scope: ScopeId, kind: UseKind) {
        if self.wants_uses() {
            self.out.table.uses.push(Use { scope, kind });
        }
    }

    /// Enters an expression whose value is not used.
    fn statement(&mut self, enter: impl FnOnce(&mut Self) -> ExprId) {
        if self.wants_uses() {
            let expr = enter(self);
            self.entered.push(Statement::Expr(expr));
        }
    }

    fn header(&self, name: &Ident, span: Span, modifiers: Modifiers) -> Header {
        let is_copy = self.reading != Reading::Written;
        Header {
            name: name.clone(),
            span,
            modifiers: if is_copy { modifiers.with(Flags::SYNTHETIC) } else { modifiers },
        }
    }

    fn path(&self, path: &syntax::Path, scope: ScopeId) -> Path {
        let root = match &path.root {
            syntax::Root::None => Root::Scope,
            syntax::Root::Top => Root::Top,
            syntax::Root::This(class) => self.enclosing_class(class.as_deref(), scope).map_or(Root::Lost, Root::This),
            syntax::Root::Super(root) => match self.enclosing_class(root.class.as_ref(), scope) {
                Some(class) => Root::Super(class, root.parent.as_ref().map(|parent| parent.name.clone())),
                None => Root::Lost,
            },
        };
        Path { scope, root, segments: path.segments.to_vec(), span: path.span }
    }

    fn enclosing_class(&self, name: Option<&Ident>, scope: ScopeId) -> Option<DefId> {
        let table = &self.out.table;
        table.enclosing(scope).find_map(|scope| match table[scope].kind {
            ScopeKind::Template(class) if name.is_none_or(|it| table[class].name.name == it.name) => Some(class),
            _ => None,
        })
    }
}

/// A name as a scope sees it.
fn simple_path(scope: ScopeId, name: Ident) -> Path {
    Path { scope, root: Root::Scope, span: name.span, segments: vec![name] }
}

fn named(scope: ScopeId, name: Ident) -> Type {
    Type { span: name.span, kind: TypeKind::Name(simple_path(scope, name)) }
}

/// A copy of a type with its spans emptied, so that it raises no goal a second time.
fn unwritten(ty: &Type) -> Type {
    fn erase(ty: &mut Type) {
        ty.span = Span::at(ty.span.start);
        ty.for_each_part_mut(erase);
    }
    let mut copy = ty.clone();
    erase(&mut copy);
    copy
}
