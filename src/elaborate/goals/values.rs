//! `val s: Sink[Dog] = drain`: a right side whose type is written too, so that nothing need be inferred.

use std::rc::Rc;

use super::{Claim, Question};
use crate::calculus::{Judgment, Ty};
use crate::elaborate::env::Env;
use crate::elaborate::origin::Declaration;
use crate::elaborate::paths::Resolved;
use crate::elaborate::{Elaborator, Gap, Origin, Reason, Shape, Value};
use crate::names::{Namespace, Symbol};
use crate::syntax::{self, ClassForm, Path, ScopeId, TermForm, Type};

const NUMBERS: [&str; 7] = ["Byte", "Short", "Char", "Int", "Long", "Float", "Double"];

impl<'a> Elaborator<'_, 'a> {
    pub(super) fn raise_value(&mut self, definition: Symbol<'a>, required: Ty<'a>) {
        let is_parameter = matches!(definition.unit.tree[definition.def().owner].kind, syntax::ScopeKind::Signature(_));
        let Some(value) = definition.as_term().and_then(|term| term.value.as_ref()).filter(|_| !is_parameter) else {
            return;
        };
        let env = Env::of(definition.unit);
        let (found, span) = match value {
            syntax::Value::Name(path) => (self.type_of_name(&env, path), path.span),
            syntax::Value::New(class) => (Some(self.translate(&env, class)), class.span),
            syntax::Value::Call { target, args, span } => (self.constructed(&env, target, args), *span),
            syntax::Value::Macro | syntax::Value::Other => return,
        };
        // Any value is discarded where `Unit` is wanted, and a context function is built around any.
        let class = self.dealias(required).head().and_then(|head| self.symbol_of(head)?.standard_name());
        let adapts = class.is_some_and(|name| name == "Unit" || name.starts_with("ContextFunction"));
        if let Some(Value::Known { ty: found, shape: Shape::Proper }) = found.filter(|_| !adapts) {
            self.raise(
                span,
                Claim::Conforms { definition, found, required },
                Question::Ask(Judgment::Subtype(found, required)),
            );
        }
    }

    /// The type of a name that takes no arguments and has a written type.
    fn type_of_name(&mut self, env: &Env<'a>, path: &'a Path) -> Option<Value<'a>> {
        // In the call that begins an auxiliary constructor, `this` is the outer one.
        let tree = &env.unit.tree;
        let is_constructor = |scope: ScopeId| matches!(tree[scope].kind, syntax::ScopeKind::Signature(def) if tree[def].name.name == "this");
        let constructor = tree.enclosing(path.scope).any(is_constructor);
        if constructor && path.first_name().is_none() {
            return None;
        }
        let resolved = self.resolve(env, path, path.segments.len(), Namespace::Terms);
        if let Resolved::Members { symbols, .. } = &resolved {
            let is_plain = |symbol: &Symbol<'a>| match symbol.as_term() {
                Some(term) => {
                    let is_monomorphic = term.params.is_empty()
                        && term.type_params.is_empty()
                        && !matches!(term.form, TermForm::Extension(_));
                    is_monomorphic && term.result.is_some() && !symbol.def().modifiers.inline
                }
                // An enum's case has the type of the enum, and a companion may be a function.
                None => symbol.is_object() && symbol.companion().is_none(),
            };
            let (&first, others) = symbols.split_first()?;
            if !is_plain(&first) || !others.iter().all(|&other| self.overrides(first, other)) {
                return None;
            }
        }
        self.as_prefix(env, resolved).ok().map(Value::proper)
    }

    /// The type of `C[A](…)`, if that can only be a call of the constructor.
    fn constructed(&mut self, env: &Env<'a>, target: &'a Path, args: &'a [Type]) -> Option<Value<'a>> {
        let Resolved::Members { prefix, symbols, .. } =
            self.resolve(env, target, target.segments.len(), Namespace::Terms)
        else {
            return None;
        };
        let (classes, others): (Vec<Symbol<'a>>, Vec<_>) =
            symbols.iter().partition(|symbol| symbol.has_form(ClassForm::Class));
        let [class] = classes[..] else { return None };
        (!class.as_class()?.is_curried).then_some(())?;
        for other in others {
            let applies = self.names.members(&crate::names::Classes::of(other), "apply", Namespace::Terms);
            if !other.is_object() || applies.meaning.is_some() || applies.open {
                return None;
            }
        }
        let (operator, args): (_, Vec<_>) =
            (self.class(prefix, class), args.iter().map(|arg| self.translate(env, arg)).collect());
        Some(if args.is_empty() { operator } else { self.apply(&operator, &args) })
    }

    /// Why the compiler might turn a `found` into a `required`, though it is not one.
    pub(super) fn conversion(&mut self, scope: ScopeId, found: Ty<'a>, required: Ty<'a>) -> Option<Rc<Gap>> {
        let [sources, targets] = [found, required].map(|ty| self.erasure(ty));
        let rank = |classes: &[Symbol<'a>]| {
            classes.iter().filter_map(|class| NUMBERS.iter().position(|&it| class.standard_name() == Some(it))).max()
        };
        let is_widening = matches!((rank(&sources), rank(&targets)), (Some(from), Some(to)) if from < to);
        let is_applied =
            sources.iter().any(|class| class.standard_name().is_some_and(|name| name.starts_with("ContextFunction")));
        if is_widening || is_applied || self.has_conversion_as_bound(scope) {
            return Some(self.gap(Reason::Conversion, ""));
        }

        let mut implicits = self.names.implicits_in_scope(self.unit, scope);
        for part in self.parts_of_types(&[found, required]) {
            self.names.add_implicits_of(part, &mut implicits);
        }
        let sources: Vec<_> =
            sources.iter().flat_map(|&class| self.names.lineage(class).classes().collect::<Vec<_>>()).collect();
        let converter =
            implicits.symbols.iter().find(|&&symbol| self.may_convert(symbol, &sources, &targets)).map(|it| it.name());
        converter.or(implicits.open.then_some("")).map(|name| self.gap(Reason::Conversion, name))
    }

    /// The classes that a type erases to, or that an alternative of it does.
    fn erasure(&mut self, ty: Ty<'a>) -> Vec<Symbol<'a>> {
        let (mut classes, mut pending, mut seen) = (Vec::new(), vec![ty], Vec::new());
        while let Some(ty) = pending.pop().map(|ty| self.dealias(ty)) {
            let Some((head, spine)) = ty.as_neutral().filter(|_| !seen.contains(&ty)) else { continue };
            seen.push(ty);
            match self.origin(head) {
                Some(Origin::Or) => pending.extend(spine),
                Some(Origin::Singleton { .. }) => pending.extend(self.upper_bounds(ty)),
                Some(&Origin::Member(Declaration { symbol, .. })) => {
                    let hidden = symbol.as_type().and_then(|def| def.alias.as_ref());
                    classes.extend(hidden.into_iter().flat_map(|alias| self.names.classes(symbol.unit, alias).known));
                }
                _ => {}
            }
        }
        for ty in std::iter::once(ty).chain(seen) {
            let bases = self.bases(ty);
            classes.extend(self.classes(&bases).known);
        }
        classes
    }

    /// `[A: Into]` brings a conversion if `Into[A]` is one.
    fn has_conversion_as_bound(&mut self, scope: ScopeId) -> bool {
        let (unit, tree) = (self.unit, &self.unit.tree);
        let declared: Vec<_> = tree.enclosing(scope).map(|scope| self.names.contextual(unit, scope)).collect();
        let params = declared.iter().flat_map(|symbols| symbols.iter()).filter_map(|symbol| symbol.as_type());
        params.flat_map(|param| &param.context_bounds).any(|bound| {
            let classes = self.names.classes(unit, bound).known;
            classes.into_iter().any(|class| self.names.lineage(class).classes().any(is_function))
        })
    }

    /// The definitions that some types mention, also through aliases and bounds.
    pub(super) fn parts_of_types(&self, types: &[Ty<'a>]) -> Vec<Symbol<'a>> {
        let (mut seen, mut pending) = (Vec::new(), types.iter().flat_map(|ty| ty.free_vars()).collect::<Vec<_>>());
        while let Some(var) = pending.pop() {
            if !seen.contains(&var) {
                seen.push(var);
                pending.extend(var.kind().free_vars());
            }
        }
        seen.into_iter().filter_map(|var| self.symbol_of(var)).collect()
    }

    /// Whether an implicit is a conversion from one of these classes to a subclass of those, going by erasure.
    fn may_convert(&mut self, implicit: Symbol<'a>, sources: &[Symbol<'a>], targets: &[Symbol<'a>]) -> bool {
        let unit = implicit.unit;
        let (params, result) = match &implicit.def().kind {
            syntax::DefKind::Class(class) if !implicit.is_object() => {
                (class.params.first(), crate::names::Classes::of(implicit))
            }
            syntax::DefKind::Class(_) => (None, crate::names::Classes::of(implicit)),
            syntax::DefKind::Term(term) => {
                let explicit = term.params.iter().flatten().find(|&&param| !unit.tree[param].modifiers.implicit);
                let Some(result) = &term.result else { return true };
                (explicit, self.names.classes(unit, result))
            }
            syntax::DefKind::Type(_) => return false,
        };
        let lineages: Vec<_> = result.known.iter().map(|&class| self.names.lineage(class)).collect();
        let ancestors = || lineages.iter().flat_map(|lineage| lineage.classes());
        let Some(&param) = params else {
            // An implicit function converts. The standard library's are all the identity.
            return (ancestors().any(is_function) || result.open) && implicit.package() != "scala";
        };
        let from = unit.tree[param]
            .as_term()
            .and_then(|term| term.result.as_ref())
            .map(|ty| self.names.classes(unit, ty))
            .unwrap_or_default();
        let is_root = |class: &Symbol<'a>| matches!(class.name(), "Any" | "Object" | "AnyRef");
        let takes = from.known.iter().all(|class| sources.contains(class) || is_root(class));
        let gives = result.open
            || result.known.is_empty()
            || targets.iter().any(|&target| ancestors().any(|class| class == target));
        takes && gives
    }
}

fn is_function(class: Symbol<'_>) -> bool {
    matches!(class.standard_name(), Some("Function1" | "Conversion"))
}
