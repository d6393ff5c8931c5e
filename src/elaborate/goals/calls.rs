//! Explicit type arguments of calls, and the subtypings that `summon` asks for.

use std::rc::Rc;

use super::{Argument, Claim, Purpose, Question};
use crate::calculus::{Judgment, Ty};
use crate::elaborate::env::Env;
use crate::elaborate::paths::Resolved;
use crate::elaborate::telescope::Detail;
use crate::elaborate::{Elaborator, Gap, Reason, Value};
use crate::names::{Classes, Meaning, Namespace, Symbol};
use crate::source::Span;
use crate::syntax::{self, ClassForm, Target, Term, TermForm, Type, UseKind};

/// A method or a constructor, and the prefix through which it is called.
type Candidate<'a> = (Option<Ty<'a>>, Symbol<'a>);

impl<'a> Elaborator<'_, 'a> {
    pub(super) fn raise_call(&mut self, env: &Env<'a>, target: &'a Target, written: &'a [Type], span: Span) {
        let site = self.site;
        let args = self.arguments(env, written);
        self.site = site;
        let callee = self.callee(env, target, span, &args);
        match callee {
            Ok((_, target)) if self.raise_summoned(target, &args) => {}
            Ok((operator, target)) => {
                self.raise_fit(span, operator, args, Purpose::Call { target }, self.excuse.clone())
            }
            Err(gap) => _ = self.raise(span, Claim::Skipped, Question::Open(gap)),
        }
    }

    /// The type parameters that a call gives arguments to, as an operator.
    fn callee(
        &mut self,
        env: &Env<'a>,
        target: &'a Target,
        span: Span,
        args: &[Argument<'a>],
    ) -> Result<(Value<'a>, Symbol<'a>), Rc<Gap>> {
        // `f[A](x)[B]` needs the arguments of the clauses before.
        let (mut target, mut earlier) = (target, Vec::new());
        while let Target::Continued(first) = target {
            let UseKind::Call { target: before, args, .. } = &env.unit.tree.uses[*first as usize].kind else { break };
            let between = env.unit.tree.uses.iter().filter_map(|other| match &other.kind {
                UseKind::Call { target: Target::Continued(index), args, span: own }
                    if index == first && own.end < span.end =>
                {
                    Some(args)
                }
                _ => None,
            });
            earlier.splice(0..0, std::iter::once(args).chain(between));
            target = before;
        }
        // In `f[A]()[B]`, the compiler may have inferred a clause in between.
        let opening = args.first().map(|first| env.unit.source.text[..first.span.start as usize].trim_end());
        if !earlier.is_empty() && !opening.is_some_and(|before| before.ends_with("][")) {
            let gap = self.gap_at(Reason::Inferred, env.unit, span);
            self.add_excuse(Some(gap));
        }
        let (prefix, symbol) = self.choose(env, target, span, args, earlier.len())?;
        if symbol.as_class().is_some() {
            return Ok((self.class(prefix, symbol), symbol));
        }
        let clauses = symbol.as_term().map_or(&[][..], |term| &term.type_params);
        let mut seen = self.seen_from(prefix, symbol);
        for (&clause, written) in clauses.iter().zip(&earlier) {
            for (&param, arg) in symbol.unit.tree[clause].params.iter().zip(*written) {
                seen = seen.with(symbol.sibling(param), self.translate(&env.quiet(), arg));
            }
        }
        let telescope = self.open_clause(&seen, clauses[earlier.len()], Detail::FULL);
        Ok((self.abstracted(&telescope.vars, &telescope.layout, &Value::proper(self.store.top())), symbol))
    }

    /// The one definition that a call can mean, or the likeliest, with an excuse.
    fn choose(
        &mut self,
        env: &Env<'a>,
        target: &'a Target,
        span: Span,
        args: &[Argument<'a>],
        clause: usize,
    ) -> Result<Candidate<'a>, Rc<Gap>> {
        let all = self.candidates(env, target, span)?;
        let params = |symbol: Symbol<'a>| match symbol.as_term() {
            Some(term) => term.type_params.get(clause).copied(),
            None => symbol.clause().filter(|_| clause == 0),
        };
        let arity = |&(_, symbol): &Candidate<'a>| params(symbol).map(|clause| symbol.unit.tree[clause].params.len());
        let is_extension = |(_, symbol): &Candidate<'a>| {
            symbol.as_term().is_some_and(|term| matches!(term.form, TermForm::Extension(_)))
        };
        let fitting: Vec<_> = all.iter().copied().filter(|candidate| arity(candidate) == Some(args.len())).collect();
        let chosen =
            fitting.first().or_else(|| all.first().filter(|_| all.iter().all(|it| arity(it).is_some()))).copied();
        let Some(chosen) = chosen.filter(|_| !all.iter().any(is_extension)) else {
            return Err(self.gap_at(Reason::UnresolvedCall, env.unit, span));
        };
        let is_overridden =
            |other: Symbol<'a>| other.owner() != chosen.1.owner() && super::overrides::same_arities(chosen.1, other);
        // An extension may stand in for a member that is out of reach.
        let is_hidden = !chosen.1.is_accessible_at(env.unit, span);
        if is_hidden || fitting.iter().skip(1).any(|&(_, other)| !is_overridden(other)) {
            let gap = self.gap(Reason::Overloaded, chosen.1.name());
            self.add_excuse(Some(gap));
        }
        Ok(chosen)
    }

    fn candidates(&mut self, env: &Env<'a>, target: &'a Target, span: Span) -> Result<Vec<Candidate<'a>>, Rc<Gap>> {
        let last = match target {
            Target::Path(path) => path.segments.last(),
            Target::Member(name) => Some(name),
            Target::Continued(_) | Target::Other => None,
        };
        // Every value has the methods of `Any`, whatever its type is.
        let any = self.names.standard("scala", "Any", Namespace::Types).map(Classes::of).unwrap_or_default();
        if let Some(Meaning::Definitions(_, symbols)) =
            last.and_then(|last| self.names.members(&any, &last.name, Namespace::Terms).meaning)
        {
            return Ok(symbols.iter().map(|&symbol| (None, symbol)).collect());
        }
        let Target::Path(path) = target else { return Err(self.gap_at(Reason::UnresolvedCall, env.unit, span)) };
        // `f.apply[A]` is `f[A]`, also where `apply` is a case class's and is not written.
        let is_apply = path.segments.len() > 1 && last.is_some_and(|last| last.name == "apply");
        let resolved = self.resolve(&env.quiet(), path, path.segments.len() - usize::from(is_apply), Namespace::Terms);
        let resolved = self.behind_renaming(resolved);
        let (prefix, symbols) = match &resolved {
            Resolved::Members { prefix, symbols, .. } => (*prefix, Rc::clone(symbols)),
            Resolved::Gap(gap) if gap.reason == Reason::UnresolvedName => return Err(Rc::clone(gap)),
            _ => return Err(self.gap_at(Reason::UnresolvedCall, env.unit, span)),
        };
        self.suspect_overloads(prefix);
        let is_method = |symbol: &Symbol<'a>| {
            symbol.as_term().is_some_and(|term| !term.type_params.is_empty() || !term.params.is_empty())
        };
        let mut found: Vec<_> = symbols.iter().copied().filter(is_method).map(|method| (prefix, method)).collect();

        // A value is called through its `apply`, and a class through its constructor.
        let values: Rc<[_]> =
            symbols.iter().copied().filter(|it| !is_method(it) && !it.has_form(ClassForm::Class)).collect();
        let mut classes: Vec<_> =
            symbols.iter().filter(|it| it.has_form(ClassForm::Class)).map(|&class| (prefix, class)).collect();
        if let Some(value) = values.first() {
            let receiver = self.as_prefix(
                &env.quiet(),
                Resolved::Members { prefix, name: value.name(), symbols: Rc::clone(&values) },
            )?;
            self.suspect_overloads(Some(receiver));
            if let Resolved::Members { prefix, symbols, .. } = self.select(receiver, "apply", Namespace::Terms) {
                found.extend(symbols.iter().map(|&apply| (prefix, apply)));
            }
            // The value may be another name for a companion.
            if let Some(crate::elaborate::Origin::Class(object)) = self.origin_of_head(receiver) {
                classes = object
                    .symbol
                    .companion()
                    .filter(|it| it.has_form(ClassForm::Class))
                    .map(|class| (object.prefix, class))
                    .into_iter()
                    .collect();
            }
            classes.retain(|(_, class)| class.def().modifiers.is_case || found.is_empty());
        }
        found.extend(classes);
        Ok(found)
    }

    /// `val Right = util.Right` names a companion that need not be written.
    fn behind_renaming(&mut self, resolved: Resolved<'a>) -> Resolved<'a> {
        if let Resolved::Members { symbols, .. } = &resolved
            && let [value] = symbols[..]
            && let Some(Term { form: TermForm::Val, result: None, value: Some(syntax::Value::Name(path)), .. }) =
                value.as_term()
            && let named @ Resolved::Members { .. } =
                self.resolve(&Env::of(value.unit), path, path.segments.len(), Namespace::Terms)
            && matches!(&named, Resolved::Members { symbols, .. } if symbols.iter().all(|it| it.has_form(ClassForm::Class)))
        {
            return named;
        }
        resolved
    }

    /// A parent that is not resolved may bring more overloads.
    fn suspect_overloads(&mut self, receiver: Option<Ty<'a>>) {
        let Some(receiver) = receiver else { return };
        let bases = self.bases(receiver);
        for class in self.classes(&bases).known {
            if self.names.lineage(class).open {
                let gap = self.gap(Reason::UnresolvedParent, class.name());
                self.add_excuse(Some(gap));
            }
        }
        self.add_excuse(bases.gap);
    }

    /// Raises the goal of `summon[A <:< B]` or `implicitly[A =:= B]`, if the call is one of those.
    fn raise_summoned(&mut self, target: Symbol<'a>, args: &[Argument<'a>]) -> bool {
        let is_summon = matches!(target.name(), "summon" | "implicitly")
            && target.owner().and_then(Symbol::standard_name) == Some("Predef");
        let [Argument { value: Value::Known { ty, .. }, span, .. }] = *args else { return false };
        let Some((sub, sup, is_equality)) = self.as_evidence(ty).filter(|_| is_summon) else { return false };
        let judgment =
            if is_equality { Judgment::Equal(sub, sup, self.store.star()) } else { Judgment::Subtype(sub, sup) };
        self.raise(span, Claim::Summoned { sub, sup, is_equality }, Question::Ask(judgment));
        true
    }

    /// The two sides of `A <:< B` or `A =:= B`, and whether it is the latter.
    pub(super) fn as_evidence(&self, ty: Ty<'a>) -> Option<(Ty<'a>, Ty<'a>, bool)> {
        let (head, &[sub, sup]) = self.dealias(ty).as_neutral()? else { return None };
        let name = self.symbol_of(head)?.standard_name().filter(|&name| matches!(name, "<:<" | "=:="))?;
        Some((sub, sup, name == "=:="))
    }
}
