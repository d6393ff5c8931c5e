//! The edits that might mend each fault, the likeliest first. Whether one does is for a new check to say.

use super::edits::{self, Change};
use crate::calculus::{Judgment, Ty};
use crate::encode::{Origin, Param, Shape, Value};
use crate::explain::cause::blame::{Breach, Fault, Misfit};
use crate::explain::cause::chain::Chain;
use crate::explain::cause::inquiry::{Inquiry, known};
use crate::explain::wording::arity::arity;
use crate::explain::wording::misfit::{Application, own_name};
use crate::explain::wording::prose::{clipped, quoted};
use crate::explain::wording::scala;
use crate::goals::{Argument, Purpose};
use crate::report::Fix;
use crate::solver::Verdict;
use crate::source::Span;
use crate::symbols::{ClassForm, Provenance, Symbol, TypeForm, TypeKind, UseKind, Variance};

/// How far apart two arguments may be, and still be tried in each other's place.
const MAX_SWAP_DISTANCE: usize = 8;
/// A type lambda with more parameters is no help.
const MAX_LAMBDA_PARAMS: usize = 22;

impl<'a> Inquiry<'_, '_, 'a> {
    /// Changes to the two declarations that clash. The one that makes the demand goes first if `relaxes_first`.
    pub fn remedies(&mut self, misfit: &Misfit<'a>, relaxes_first: bool) -> Vec<Fix> {
        let (inner, mut promises, mut demands) = (misfit.innermost(), Vec::new(), Vec::new());
        match inner.fault {
            Fault::Bound { breach, .. } => {
                let (sub, sup) = breach.sides();
                let chain = self.chain(sub, sup);
                promises = self.chain_remedies(&chain);
                demands.extend(inner.param.symbol.map(|param| self.relaxations(param, breach)).unwrap_or_default());
            }
            Fault::Variance { place, required, .. } => {
                let own = inner.given.as_operator().and_then(|(_, layout)| layout.params.get(place)?.symbol);
                let cause = self.variance_trail(inner).and_then(|trail| trail.cause);
                promises.extend(cause.or(own).and_then(|param| edits::set_variance(param, required)));
                let marked = inner.param.symbol.and_then(|param| param.type_params().nth(place));
                demands.extend(marked.and_then(|param| edits::set_variance(param, Variance::Invariant)));
            }
            Fault::Narrow { .. } => {}
        }
        if relaxes_first { [demands, promises] } else { [promises, demands] }.concat()
    }

    /// Bounds an abstract type, or marks an invariant parameter, that lies on a failed chain.
    pub fn chain_remedies(&mut self, chain: &Chain<'a>) -> Vec<Fix> {
        let mut fixes = Vec::new();
        for &(sub, sup) in chain.subtypings.iter().take(4) {
            for (own, bound, is_upper) in [(sub, sup, true), (sup, sub, false)] {
                let Some(symbol) = self.symbol(own).filter(|_| self.is_abstract(own)) else { continue };
                // A lower bound would let anyone make values of an opaque type.
                if !is_upper && symbol.as_type().is_some_and(|def| def.form == TypeForm::Opaque) {
                    continue;
                }
                let args = self.arguments(own).map(|(_, args)| args).unwrap_or_default();
                // The type keeps the bound that it has, unless the new one implies it.
                let (old, encoder) = (self.bound_of(own, is_upper), &mut self.judge.encoder);
                let both = old.map(|old| if is_upper { encoder.meet(old, bound) } else { encoder.join(old, bound) });
                let is_implied =
                    old.is_none_or(|old| if is_upper { self.holds(bound, old) } else { self.holds(old, bound) });
                let both = both.filter(|_| !is_upper || !old.is_some_and(|old| self.exclude_each_other(old, bound)));
                let bounds = [is_implied.then_some(bound).or(both), (!is_implied).then_some(bound)];
                // Bounds that cross would leave no type for it.
                let opposite = self.bound_of(own, !is_upper);
                if opposite.is_some_and(|it| if is_upper { !self.holds(it, bound) } else { !self.holds(bound, it) }) {
                    continue;
                }
                for bound in bounds.into_iter().flatten() {
                    fixes.extend(self.rebound(
                        symbol,
                        own,
                        &args,
                        Breach { found: own, bound, is_upper },
                        edits::Rebound::Narrow,
                    ));
                }
            }
        }
        fixes.extend(chain.invariant.iter().filter_map(|&(param, variance)| edits::set_variance(param, variance)));
        fixes
    }

    /// Whether no value has both types, since each is of a class, and neither class extends the other.
    fn exclude_each_other(&mut self, left: Ty<'a>, right: Ty<'a>) -> bool {
        let classes = [left, right].map(|ty| self.symbol(self.judge.encoder.dealias(ty)));
        classes.iter().all(|class| class.is_some_and(|class| class.has_form(ClassForm::Class)))
            && !self.holds(left, right)
            && !self.holds(right, left)
    }

    /// Widens a parameter's bound as little as will admit the type that was found, or else drops it.
    fn relaxations(&mut self, param: Symbol<'a>, breach: Breach<'a>) -> Vec<Fix> {
        let mut wider = Vec::new();
        if self.is_abstract(breach.found) {
            wider.extend(self.bound_of(breach.found, breach.is_upper));
        }
        let (Breach { found, bound, is_upper }, bottom) = (breach, self.judge.encoder.store.bottom());
        if let Verdict::Fails(failure) = self.ask(Judgment::Subtype(if is_upper { bound } else { bottom }, found)) {
            let is_telling =
                |ty: &Ty<'a>| self.symbol(*ty).is_some_and(|it| it.unit.provenance != Provenance::Standard);
            wider.extend(self.supertypes(&failure).into_iter().filter(is_telling));
        }
        wider.push(found);
        let mut admits = |ty: &Ty<'a>| {
            [found, bound].into_iter().all(|it| if is_upper { self.holds(it, *ty) } else { self.holds(*ty, it) })
        };
        let wider = wider.into_iter().find(&mut admits).and_then(|ty| self.source_of(ty));
        let relaxed =
            wider.and_then(|text| edits::set_bound(param, is_upper, &text, edits::Rebound::Relax, Vec::new()));
        relaxed.into_iter().chain(edits::drop_bound(param, is_upper)).collect()
    }

    /// For a type member whose own bound or definition, `own.found`, is outside the inherited one.
    pub fn member_remedies(
        &mut self,
        member: Symbol<'a>,
        overridden: Symbol<'a>,
        args: &[Value<'a>],
        own: Breach<'a>,
    ) -> Vec<Fix> {
        let (sub, sup) = own.sides();
        let chain = self.chain(sub, sup);
        let mut fixes = Vec::new();
        fixes.extend(
            self.rebound(member, own.found, args, own, edits::Rebound::Repeat).filter(|_| member != overridden),
        );
        fixes.extend(self.chain_remedies(&chain));
        fixes.extend(self.relaxations(overridden, own));
        fixes.extend(self.redefinition(member, args, own.bound));
        fixes
    }

    /// Defines a member to be a type that mentions these arguments of it.
    pub fn redefinition(&mut self, member: Symbol<'a>, args: &[Value<'a>], ty: Ty<'a>) -> Option<Fix> {
        let (text, _) = self.in_terms_of(member, args, ty).filter(|(_, renamed)| renamed.is_empty())?;
        edits::set_definition(member, &text)
    }

    /// Gives `symbol`, which is `own` at these arguments, the bound of a breach.
    fn rebound(
        &mut self,
        symbol: Symbol<'a>,
        own: Ty<'a>,
        args: &[Value<'a>],
        breach: Breach<'a>,
        how: edits::Rebound,
    ) -> Option<Fix> {
        let (text, mut renamed) = self.in_terms_of(symbol, args, breach.bound)?;
        if let Some(var) = own.head().filter(|var| symbol.name() == "_" && breach.bound.free_vars().contains(var)) {
            renamed.push((symbol.def().name.span, var.name().into()));
        }
        edits::set_bound(symbol, breach.is_upper, &text, how, renamed)
    }

    /// A type that mentions some arguments of `symbol`, written with that one's own parameters for them.
    fn in_terms_of(&mut self, symbol: Symbol<'a>, args: &[Value<'a>], mut ty: Ty<'a>) -> Option<(String, Vec<Change>)> {
        let (store, mut renamed) = (self.judge.encoder.store, Vec::new());
        for (param, arg) in symbol.type_params().zip(args) {
            let Some(var) = self.variable(arg).filter(|var| ty.free_vars().contains(var)) else { continue };
            if !matches!(self.judge.encoder.origin(var), Some(Origin::Param { .. })) {
                continue;
            }
            let name = if param.name() == "_" { "X" } else { param.name() };
            let name = if param.name() == "_" && args.len() > 1 {
                store.name(&format!("X{}", renamed.len() + 1))
            } else {
                name
            };
            renamed.extend((param.name() == "_").then(|| (param.def().name.span, name.to_owned())));
            ty = store.replace(ty, var, store.expand(store.declare(name, var.kind(), crate::calculus::Role::Plain)));
        }
        Some((self.source_of(ty)?, renamed))
    }

    /// The text of a type for an edit. `Any` and `Nothing` would mend an error by giving up the type.
    pub fn source_of(&self, ty: Ty<'a>) -> Option<String> {
        let plain = self.judge.encoder.dealias(ty);
        (!plain.is_top() && !plain.is_bottom()).then(|| scala::ty(&self.judge.encoder, ty))
    }

    /// Swaps the argument with another, or the two parameters of an operator with each other.
    pub fn reorderings(&mut self, application: &Application<'_, 'a>, place: usize) -> Vec<Fix> {
        let (args, unit, mut fixes) = (application.args, self.judge.unit, Vec::new());
        let Some((_, layout)) = application.operator.as_operator().filter(|_| args[place].written.is_some()) else {
            return fixes;
        };
        let values = Argument::values(args);
        for other in (0..args.len()).filter(|other| (1..=MAX_SWAP_DISTANCE).contains(&other.abs_diff(place))) {
            let mut swapped = values.clone();
            swapped.swap(place, other);
            let agree = layout.params[place].shape.agrees_with(&layout.params[other].shape);
            if agree && self.kinding(application.operator, &swapped).holds() {
                fixes.extend(edits::swap(unit, args[place.min(other)].span, args[place.max(other)].span));
            }
        }
        fixes
    }

    /// Drops arguments, or adds some.
    pub fn recounts(&mut self, application: &Application<'_, 'a>) -> Vec<Fix> {
        let (args, unit) = (application.args, self.judge.unit);
        let (Some(first), Some(last)) = (args.first(), args.last().filter(|last| last.written.is_some())) else {
            return Vec::new();
        };
        let head = unit.source.slice(Span { start: self.span.start, end: first.span.start.max(self.span.start) });
        let Some(head) = head.trim_end().strip_suffix('[') else { return Vec::new() };
        let params = application.operator.as_operator().map_or(&[][..], |(_, layout)| &layout.params);
        let (list, texts) =
            (first.span.to(last.span), args.iter().map(|arg| unit.source.slice(arg.span)).collect::<Vec<_>>());
        if params.is_empty() {
            let brackets = Span { start: self.span.start + head.len() as u32, end: self.span.end };
            return edits::replace(unit, brackets, "", &format!("drop the arguments: {}", quoted(head)))
                .into_iter()
                .collect();
        }
        let with = |what: &str, args: &[&str]| {
            let args = args.join(", ");
            edits::replace(unit, list, &args, &format!("{what}: {}", quoted(&format!("{head}[{args}]"))))
        };
        if let Some(extra) = args.len().checked_sub(params.len()) {
            let what = if extra == 1 { "drop an argument" } else { "drop the extra arguments" };
            let without = |from: usize| with(what, &[&texts[..from], &texts[from + extra..]].concat());
            return (0..=params.len()).rev().take(3).filter_map(without).collect();
        }
        let (missing, is_type) = (&params[args.len()..], matches!(application.purpose, Purpose::Application { .. }));
        let add = |fillers: Vec<String>| {
            with(
                "add what is missing",
                &texts.iter().copied().chain(fillers.iter().map(String::as_str)).collect::<Vec<_>>(),
            )
        };
        let is_class = known(application.operator).is_some_and(|ty| self.is_class(ty));
        let mut fixes: Vec<_> =
            self.fillers(missing, self.span, is_type && is_class).into_iter().filter_map(add).collect();
        if is_type && missing.len() <= MAX_LAMBDA_PARAMS {
            let names = self.lambda_names(missing.len(), self.text(self.span));
            fixes.extend(self.lambda(
                self.span,
                &names,
                &format!("{head}[{}, {}]", texts.join(", "), names.join(", ")),
            ));
        }
        fixes
    }

    /// Applies an operator that stands for a proper type.
    pub fn completions(&mut self, operator: &Value<'a>, span: Span) -> Vec<Fix> {
        let Some((ty, layout)) = operator.as_operator().filter(|_| self.variable(operator).is_some()) else {
            return Vec::new();
        };
        let add = |fillers: Vec<String>| {
            let args = format!("[{}]", fillers.join(", "));
            let title = format!("add what is missing: {}", quoted(&format!("{}{args}", self.text(span))));
            edits::replace(self.judge.unit, Span::at(span.end), &args, &title)
        };
        self.fillers(&layout.params, span, self.is_class(ty)).into_iter().filter_map(add).collect()
    }

    /// Makes an argument take as many parameters as it should.
    pub fn reshapings(&mut self, arg: &Argument<'a>, param: &Param<'a>) -> Vec<Fix> {
        let (unit, wanted) = (self.judge.unit, arity(&param.shape));
        let Some(written) = arg.written else { return Vec::new() };
        if wanted == 0 {
            return self.completions(&arg.value, arg.span);
        }
        let text = unit.source.slice(written.span);
        let names = self.lambda_names(wanted, text);
        let is_first_order =
            param.shape.layout().is_some_and(|it| it.params.iter().all(|it| it.shape.layout().is_none()));
        let lambda = |head: &str, fixed: &[String], from: usize| {
            let body = format!("{head}[{}]", [fixed, &names[from..]].concat().join(", "));
            self.lambda(written.span, &names, &body).filter(|_| is_first_order)
        };
        match (&written.kind, arg.value.as_operator()) {
            (TypeKind::Apply(head, args), None) if head.span.start == written.span.start => {
                let head = unit.source.slice(head.span);
                let kept =
                    args[..args.len().saturating_sub(wanted)].iter().map(|arg| unit.source.slice(arg.span).to_owned());
                match args.len().cmp(&wanted) {
                    std::cmp::Ordering::Equal => {
                        edits::replace(unit, written.span, head, &format!("drop the arguments: {}", quoted(head)))
                    }
                    std::cmp::Ordering::Greater => lambda(head, &kept.collect::<Vec<_>>(), 0),
                    std::cmp::Ordering::Less => lambda(head, &[], wanted - args.len()),
                }
                .into_iter()
                .collect()
            }
            (TypeKind::Name(_), Some((_, own))) if own.params.len() > wanted => {
                let fixed = &own.params[..own.params.len() - wanted];
                let mut choices = self.fillers(fixed, arg.span, false);
                choices.extend(fixed.iter().map(|param| self.stand_in(param)).collect::<Option<Vec<_>>>());
                choices.iter().take(1).filter_map(|fixed| lambda(text, fixed, 0)).collect()
            }
            (TypeKind::Name(_), Some((_, own))) => lambda(text, &[], wanted - own.params.len()).into_iter().collect(),
            (_, None) if known(&arg.value).is_some_and(|ty| !self.is_abstract(ty) && self.source_of(ty).is_some()) => {
                self.lambda(written.span, &names, text).into_iter().collect()
            }
            _ => Vec::new(),
        }
    }

    fn lambda(&self, span: Span, names: &[String], body: &str) -> Option<Fix> {
        let text = format!("[{}] =>> {}", names.join(", "), clipped(body));
        edits::replace(self.judge.unit, span, &text, &format!("write a type lambda, such as `{text}`"))
    }

    /// Names that hide nothing in a piece of text, nor any type parameter around the goal.
    fn lambda_names(&self, count: usize, text: &str) -> Vec<String> {
        let (around, mut names) = (self.parameters_around(self.span), Vec::<String>::new());
        let words: Vec<_> =
            text.split(|it: char| !it.is_alphanumeric()).chain(around.iter().map(|it| it.name())).collect();
        for _ in 0..count {
            names.push(scala::fresh_name(&Shape::Proper, |name| {
                words.contains(&name) || names.iter().any(|it| it == name)
            }));
        }
        names
    }

    /// Lists of arguments for some parameters: the type parameters in scope that suit them, then wildcards.
    fn fillers(&self, params: &[Param<'a>], span: Span, may_be_wild: bool) -> Vec<Vec<String>> {
        let around = self.parameters_around(span);
        let suited = |param: &Param<'a>| {
            let alike: Vec<_> = around.iter().filter(|it| it.type_params().count() == arity(&param.shape)).collect();
            let namesake = alike.iter().find(|it| Some(it.name()) == own_name(param));
            namesake.or(alike.first().filter(|_| alike.len() == 1 && params.len() == 1)).map(|it| it.name().to_owned())
        };
        let table = &self.judge.unit.table;
        let mut parents = table.defs.iter().filter_map(|def| def.as_class()).flat_map(|class| &class.parents);
        let is_instantiated = parents.any(|parent| parent.span == span)
            || table.uses.iter().any(|it| matches!(&it.kind, UseKind::Constructor(ty) if ty.span == span));
        let wildcards = (may_be_wild && !is_instantiated).then(|| vec!["?".to_owned(); params.len()]);
        params.iter().map(suited).collect::<Option<Vec<_>>>().into_iter().chain(wildcards).collect()
    }

    /// Some type for a parameter, which the user is to replace with the one that they mean.
    fn stand_in(&self, param: &Param<'a>) -> Option<String> {
        let symbol = param.symbol.filter(|_| param.shape.layout().is_none());
        match symbol.and_then(|symbol| Some(symbol.unit.source.slice(symbol.as_type()?.upper.as_ref()?.span))) {
            Some(bound) => Some(clipped(bound)),
            None => ["String", "List"].get(arity(&param.shape)).map(|&name| name.into()),
        }
    }

    /// The named type parameters of the definitions around a place, the innermost first.
    fn parameters_around(&self, span: Span) -> Vec<Symbol<'a>> {
        let unit = self.judge.unit;
        let symbols = unit.symbols();

        let is_visible = |it: &Symbol<'a>| it.binder().is_some_and(|owner| owner.def().span.contains(span));
        symbols.rev().filter(|it| it.is_type_param() && scala::is_name(it.name()) && is_visible(it)).collect()
    }

    /// Whether an operator is a class, or another name for one. Only those take wildcards.
    fn is_class(&self, operator: Ty<'a>) -> bool {
        let store = self.judge.encoder.store;
        let (_, (_, result)) = store.parameters(store.singleton(operator));
        matches!(self.origin(self.judge.encoder.dealias(result)), Some(Origin::Class(_)))
    }
}
