//! The methods and constructors that a call may mean, as far as written types tell.

use std::rc::Rc;

use super::Collector;
use crate::calculus::Ty;
use crate::encode::{Denotation, Env, Gap, Origin, Reason, Selection};
use crate::source::Span;
use crate::symbols::{ClassForm, Classes, Flags, Initializer, Namespace, Symbol, Target, Term, TermForm};

/// A method or a constructor, and the prefix through which it is called.
pub type Candidate<'a> = (Option<Ty<'a>>, Symbol<'a>);

#[derive(Default)]
pub struct Candidates<'a> {
    pub known: Vec<Candidate<'a>>,
    /// Why there may be others
    pub doubt: Option<Rc<Gap>>,
}

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn candidates(&mut self, target: &'a Target, span: Span) -> Result<Candidates<'a>, Rc<Gap>> {
        let unit = self.unit;
        let unresolved = || Gap::quoting(Reason::UnresolvedCall, unit, span);
        let last = match target {
            Target::Path(path) => path.segments.last(),
            Target::Member(name) => Some(name),
            Target::Other => None,
        };
        // Every value has the methods of `Any`, whatever its type is.
        let resolver = &mut self.encoder.resolver;
        let any = resolver.standard("scala", "Any", Namespace::Types).map(Classes::of).unwrap_or_default();
        let universal = last.map(|last| resolver.members(&any, &last.name, Namespace::Terms));
        let known: Vec<_> = universal
            .iter()
            .flat_map(|it| it.symbols())
            .filter(|it| it.is(Flags::FINAL))
            .map(|&it| (None, it))
            .collect();
        if !known.is_empty() {
            return Ok(Candidates { known, doubt: None });
        }

        let Target::Path(path) = target else { return Err(unresolved()) };
        // `f.apply[A]` is `f[A]`, also where `apply` is a case class's and is not written.
        let is_apply = path.segments.len() > 1 && last.is_some_and(|last| last.name == "apply");
        let segments = &path.segments[..path.segments.len() - usize::from(is_apply)];
        match self.encoder.follow(&self.env, path, segments, Namespace::Terms) {
            Denotation::Members(selection) => {
                let selection = self.behind_renaming(selection);
                self.callable(selection)
            }
            Denotation::Gap(gap) if gap.reason == Reason::UnresolvedName => Err(gap),
            _ => Err(unresolved()),
        }
    }

    /// A method is called itself, a value through its `apply`, and a class through its constructor.
    fn callable(&mut self, selection: Selection<'a>) -> Result<Candidates<'a>, Rc<Gap>> {
        let (prefix, symbols) = (selection.prefix, &selection.symbols);
        let mut doubt = selection.doubt.clone().or_else(|| self.unseen_overloads(prefix?));
        let is_method = |symbol: &Symbol<'a>| symbol.as_term().is_some_and(|term| !term.clauses.is_empty());
        let is_class = |symbol: &Symbol<'a>| symbol.has_form(ClassForm::Class);
        let mut known: Vec<_> = symbols.iter().copied().filter(is_method).map(|method| (prefix, method)).collect();
        let mut classes: Vec<_> = symbols.iter().copied().filter(is_class).map(|class| (prefix, class)).collect();
        let values: Rc<[_]> = symbols.iter().copied().filter(|it| !is_method(it) && !is_class(it)).collect();
        if !values.is_empty() {
            let receiver = self.encoder.as_prefix(&self.env, Denotation::members(prefix, selection.name, values))?;
            doubt = doubt.or_else(|| self.unseen_overloads(receiver));
            if let Denotation::Members(applies) = self.encoder.select(receiver, "apply", Namespace::Terms) {
                // The `apply` that a compiler made for a case class is its constructor.
                known.extend(
                    applies.symbols.iter().filter(|apply| !is_generated(**apply)).map(|&apply| (applies.prefix, apply)),
                );
            }
            // The value may be another name for a companion.
            if let Some(Origin::Class(object)) = self.encoder.origin_of_head(self.encoder.type_behind_guess(receiver).0)
            {
                classes = object
                    .symbol
                    .companion()
                    .filter(is_class)
                    .map(|class| (object.prefix, class))
                    .into_iter()
                    .collect();
            }
            classes.retain(|(_, class)| class.is(Flags::CASE) || known.is_empty());
        }
        known.extend(classes);
        Ok(Candidates { known, doubt })
    }

    /// `val Right = util.Right` names a companion that need not be written.
    fn behind_renaming(&mut self, selection: Selection<'a>) -> Selection<'a> {
        if let [value] = selection.symbols[..]
            && let Some(Term { form: TermForm::Val, result: None, initializer: Some(Initializer::Name(path)), .. }) =
                value.as_term()
            && let Denotation::Members(named) =
                self.encoder.follow(&Env::of(value.unit), path, &path.segments, Namespace::Terms)
            && named.symbols.iter().all(|it| it.has_form(ClassForm::Class))
        {
            return Selection { doubt: selection.doubt.or(named.doubt), ..named };
        }
        selection
    }

    /// A parent that is not resolved may bring more overloads.
    fn unseen_overloads(&mut self, receiver: Ty<'a>) -> Option<Rc<Gap>> {
        let bases = self.encoder.bases(receiver);
        let open = self
            .encoder
            .classes(&bases)
            .known
            .into_iter()
            .find(|&class| self.encoder.resolver.linearization(class).open);
        open.map(|class| Gap::of(Reason::UnresolvedParent, class.name())).or(bases.gap).or(bases.doubt)
    }
}

/// Whether an `apply` is the one that a compiler adds to the companion of a case class. Its source has none.
pub fn is_generated(apply: Symbol<'_>) -> bool {
    apply.is(Flags::SYNTHETIC) && apply.owner().and_then(Symbol::companion).is_some_and(|class| class.is(Flags::CASE))
}
