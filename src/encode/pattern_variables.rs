//! The type variables of patterns. The `t` of `case h *: t` is within the bound of the parameter that it stands for.
//! The compiler may infer more, so its variable is opaque: the bound can prove a goal, and nothing can refute one.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Encoder, Env, Gap, Origin, Reason, Value};
use crate::calculus::{Role, Ty};
use crate::symbols::{DefKind, ScopeId, Symbol, Type, TypeKind, Unit, UseKind};

/// The patterns of each `case` of a file
pub(super) type Memo<'a> = FxHashMap<*const Unit, Rc<FxHashMap<ScopeId, Vec<&'a Type>>>>;

impl<'a> Encoder<'_, 'a> {
    pub(super) fn pattern_variable(&mut self, symbol: Symbol<'a>) -> Value<'a> {
        self.once_for_term(None, symbol, &|this| {
            let gap = Gap::at_symbol(Reason::PatternVariable, symbol);
            let Some(bound) = this.bound_of_variable(symbol) else { return Value::unknown(gap) };
            let kind = this.store.interval(this.store.bottom(), bound);
            let var = this.declare(symbol.name(), kind, Role::Opaque, Origin::Gap(gap));
            Value::proper(this.store.expand(var))
        })
    }

    fn bound_of_variable(&mut self, symbol: Symbol<'a>) -> Option<Ty<'a>> {
        let (unit, env) = (symbol.unit, Env::of(symbol.unit));
        let patterns = Rc::clone(self.patterns.entry(std::ptr::from_ref(unit)).or_insert_with(|| patterns_of(unit)));
        let (head, args, place) =
            patterns.get(&symbol.def().owner)?.iter().find_map(|it| application_of(symbol, it))?;
        let operator = self.encode(&env, head);
        let operator = self.with_declared_bounds(&self.behind_guess(&operator).0);
        let (ty, layout) = operator.as_operator().filter(|(_, layout)| layout.params.len() == args.len())?;
        let param = &layout.params[place];
        param.symbol?.as_type()?.upper.as_ref().filter(|_| param.shape.layout().is_none() && !param.any_kind)?;
        // A kind mentions only earlier parameters, so the later arguments make no difference.
        let mut bound = None;
        self.apply_with(ty, layout, |this, at, domain| {
            bound = bound.or(domain.as_interval().filter(|_| at == place).map(|(_, upper)| upper));
            let value = match &args[at].kind {
                _ if at >= place => Value::erroneous(),
                TypeKind::Wildcard { .. } => Value::unknown(Gap::at_type(Reason::PatternVariable, unit, &args[at])),
                _ => this.encode(&env, &args[at]),
            };
            this.argument(&value, &layout.params[at], domain)
        });
        bound.filter(|bound| !bound.is_top() && !self.is_transient(&bound.free_vars()))
    }
}

fn patterns_of(unit: &Unit) -> Rc<FxHashMap<ScopeId, Vec<&Type>>> {
    let (mut patterns, mut pending) = (FxHashMap::<_, Vec<_>>::default(), Vec::new());
    for used in &unit.table.uses {
        if let UseKind::Pattern(ty) = &used.kind {
            patterns.entry(used.scope).or_default().push(ty);
        }
    }
    for def in &unit.table.defs {
        match &def.kind {
            DefKind::Type(def) => pending.extend(def.sides()),
            DefKind::Term(term) => pending.extend(&term.result),
            DefKind::Class(_) => {}
        }
    }
    while let Some(ty) = pending.pop() {
        if let TypeKind::Match(_, cases) = &ty.kind {
            cases.iter().for_each(|case| patterns.entry(case.scope).or_default().push(&case.pattern));
        }
        pending.extend(ty.parts());
    }
    Rc::new(patterns)
}

/// The first application in a pattern that has a variable among its arguments, and its place there.
fn application_of<'a>(variable: Symbol<'a>, pattern: &'a Type) -> Option<(&'a Type, &'a [Type], usize)> {
    let is_it = |arg: &Type| match &arg.kind {
        TypeKind::Name(path) => path.segments.len() == 1 && path.first_name() == Some(variable.name()),
        // The pattern of an expression has a wildcard where the variable is written.
        TypeKind::Wildcard { is_variable: true, .. } => arg.span == variable.def().name.span,
        _ => false,
    };
    if let TypeKind::Apply(head, args) = &pattern.kind
        && let Some(place) = args.iter().position(is_it)
    {
        return Some((head, args, place));
    }
    pattern.parts().find_map(|part| application_of(variable, part))
}
