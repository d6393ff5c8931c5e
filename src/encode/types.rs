//! Written types, one form at a time.

use smallvec::SmallVec;

use super::origin::Postulate;
use super::telescope::Telescope;
use super::{Detail, Encoder, Env, Gap, Origin, Reason, Shape, Value};
use crate::calculus::{Hint, Role, Ty, TyForm, Var};
use crate::symbols::{Construct, Literal, Meaning, Name, Namespace, Symbol, Type, TypeKind, Unit};

/// Past this, Scala has no `TupleN` and no `FunctionN` class.
const MAX_NUMBERED: usize = 22;

impl<'a> Encoder<'_, 'a> {
    pub fn encode(&mut self, env: &Env<'a>, ty: &'a Type) -> Value<'a> {
        let value = self.encode_as_written(env, ty);
        if env.unit.table.is_java { self.as_in_java(env, ty, value) } else { value }
    }

    /// A raw type that bounds a parameter demands no less than some instance of its class.
    pub(super) fn encode_bound(&mut self, env: &Env<'a>, ty: &'a Type) -> Value<'a> {
        let value = self.encode_as_written(env, ty);
        if env.unit.table.is_java { self.cooked(value) } else { value }
    }

    /// A type in a place where only a proper type can stand.
    pub fn proper(&mut self, env: &Env<'a>, ty: &'a Type) -> Ty<'a> {
        let value = self.encode(env, ty);
        self.as_proper(&value)
    }

    fn encode_as_written(&mut self, env: &Env<'a>, ty: &'a Type) -> Value<'a> {
        let parts: SmallVec<[_; 3]> = match &ty.kind {
            TypeKind::Lambda(clause, body) | TypeKind::Polymorphic(clause, body) => {
                let telescope = self.open_clause(env, *clause, Detail::FULL);
                let body = self.encode(&telescope.env, body);
                return self.bind(ty, &telescope, &body);
            }
            TypeKind::Projector(projector) => {
                let reading = self.resolver.reading(env.unit, projector);
                return self.encode(env, reading);
            }
            TypeKind::Annotated(inner, annotation) if env.is_moving() => {
                let is_unchecked = self.resolver.is_unchecked_variance(env.unit, annotation);
                let value = self.encode(&if is_unchecked == Some(true) { env.unchecked() } else { env.clone() }, inner);
                let doubt = is_unchecked.is_none().then(|| Gap::at_type(Reason::UnresolvedName, env.unit, annotation));
                return self.guessed(value, doubt.as_ref());
            }
            TypeKind::Apply(head, args) => {
                let operator = self.encode_as_written(env, head);
                if let Some(array) = self.generic_array(env, &operator, args) {
                    return array;
                }
                std::iter::once(operator).chain(args.iter().map(|arg| self.encode(env, arg))).collect()
            }
            TypeKind::Match(..) | TypeKind::Unsupported(..) => SmallVec::new(),
            _ => ty.parts().map(|part| self.encode(env, part)).collect(),
        };
        self.compose(env, ty, &parts)
    }

    /// A type that binds nothing, from the values of its [parts](Type::parts). Whoever has looked at those, as
    /// the goals do, need not have them encoded twice.
    pub fn compose(&mut self, env: &Env<'a>, ty: &'a Type, parts: &[Value<'a>]) -> Value<'a> {
        let store = self.store;
        let value = match &ty.kind {
            TypeKind::Name(path) => self.type_path(env, path),
            TypeKind::Singleton(path) => self.term_path(env, path).map_or_else(Value::unknown, Value::proper),
            TypeKind::Literal(literal) => Value::proper(self.literal(literal)),
            TypeKind::Project(_, member) => {
                let prefix = self.as_proper(&parts[0]);
                self.type_member(prefix, &member.name)
            }
            TypeKind::Apply(..) => self.apply_wildly(&parts[0], &parts[1..]),
            TypeKind::Wildcard { lower, upper, .. } => Value::Wildcard {
                lower: lower.as_ref().map_or(store.bottom(), |_| self.as_proper(&parts[0])),
                upper: upper.as_ref().map_or(store.top(), |_| self.as_proper(&parts[parts.len() - 1])),
            },
            TypeKind::Function { params, contextual, .. } => {
                self.numbered(if *contextual { "ContextFunction" } else { "Function" }, params.len(), parts)
            }
            TypeKind::Tuple(_) => self.tuple(parts),
            TypeKind::And(..) | TypeKind::Or(..)
                if is_source(env.unit) && self.resolver.has_own_connective(env.unit, ty) =>
            {
                self.untranslated(env, ty, Reason::Experimental)
            }
            TypeKind::And(..) => self.pointwise([&parts[0], &parts[1]], true),
            TypeKind::Or(..) => self.pointwise([&parts[0], &parts[1]], false),
            TypeKind::Refined(id) => Value::proper(self.refinement(env, env.unit.symbol(*id))),
            TypeKind::ByName(_) => {
                let inner = self.as_proper(&parts[0]);
                Value::proper(store.applied(self.by_name(), &[inner]))
            }
            TypeKind::Repeated(_) => {
                let seq = self.standard_type("scala", "Seq");
                self.apply_wildly(&seq, parts)
            }
            TypeKind::Annotated(..) => parts[0].clone(),
            TypeKind::Lambda(..) | TypeKind::Polymorphic(..) | TypeKind::Projector(_) => self.encode(env, ty),
            TypeKind::Match(..) => match self.match_type(env, ty, store.top()) {
                Some(applied) => Value::proper(applied),
                None => self.untranslated(env, ty, Reason::MatchType),
            },
            TypeKind::NamedTuple(fields) => self.named_tuple(fields, parts),
            TypeKind::Unsupported(Construct::Existential, _) => self.untranslated(env, ty, Reason::Existential),
            TypeKind::Unsupported(Construct::Experimental, _) => self.untranslated(env, ty, Reason::Experimental),
            TypeKind::Unsupported(Construct::Inferred, _) => self.untranslated(env, ty, Reason::Inferred),
            TypeKind::Unsupported(Construct::Damaged, _) => self.untranslated(env, ty, Reason::Damaged),
        };
        self.unboxed(value)
    }

    /// A type lambda or a polymorphic function type, from its parameters and the value of its body.
    pub fn bind(&mut self, binder: &Type, telescope: &Telescope<'a>, body: &Value<'a>) -> Value<'a> {
        if let TypeKind::Polymorphic(..) = binder.kind {
            return Value::proper(self.store.forall_over(&telescope.vars, self.as_proper(body)));
        }
        self.abstracted(&telescope.vars, &telescope.layout, body)
    }

    pub fn standard_type(&mut self, package: &'static str, name: &'a str) -> Value<'a> {
        match self.resolver.in_package(&Name::new_static(package), name, Namespace::Types) {
            Some(Meaning::Definitions(prefix, symbols)) => {
                let env = Env::of(symbols[0].unit);
                let found = self.reach(&env, Meaning::Definitions(prefix, symbols), Namespace::Types);
                self.as_type(&env, found)
            }
            _ => Value::unknown(Gap::missing(Reason::UnresolvedName, name.into(), Some(package.into()))),
        }
    }

    pub fn literal(&mut self, literal: &Literal) -> Ty<'a> {
        let var = self.postulate(Postulate::Literal(literal.clone()), |this| {
            let (store, (package, class)) = (this.store, literal.class());
            let kind = store.interval(store.bottom(), this.standard_proper(package, class));
            let var = this.declare(store.name(&literal.to_string()), kind, Role::Plain, Origin::Literal);
            this.matches.constants.insert(var, literal.clone());
            var
        });
        self.store.expand(var)
    }

    /// A gap that depends on the type parameters that are written in it.
    fn untranslated(&mut self, env: &Env<'a>, ty: &'a Type, reason: Reason) -> Value<'a> {
        Value::Unknown {
            gap: Gap::at_type(reason, env.unit, ty),
            parts: self.parameters_in(env, ty),
            is_proper: reason.is_proper(),
        }
    }

    fn numbered(&mut self, family: &'static str, arity: usize, args: &[Value<'a>]) -> Value<'a> {
        if let (
            "Function",
            [Value::Known { ty: domain, shape: Shape::Proper }, Value::Known { ty: codomain, shape: Shape::Proper }],
        ) = (family, args)
        {
            return Value::proper(self.store.arrow(*domain, *codomain));
        }
        let operator = match self.resolver.numbered(family, arity) {
            Some(class) => self.class(None, class),
            None => Value::unknown(Gap::of(Reason::Experimental, &format!("{family}{arity}"))),
        };
        self.apply_wildly(&operator, args)
    }

    pub fn function(&mut self, params: &[Ty<'a>], result: Ty<'a>) -> Ty<'a> {
        let args: Vec<_> = params.iter().copied().chain([result]).map(Value::proper).collect();
        let function = self.numbered("Function", params.len(), &args);
        self.as_proper(&function)
    }

    pub fn tuple_of(&mut self, parts: &[Ty<'a>]) -> Ty<'a> {
        let tuple = self.tuple(&parts.iter().copied().map(Value::proper).collect::<Vec<_>>());
        self.as_proper(&tuple)
    }

    /// What a value converts from and to, if it is a function.
    pub fn as_conversion(&mut self, ty: Ty<'a>) -> Option<(Ty<'a>, Ty<'a>)> {
        let function = self.resolver.numbered("Function", 1)?;
        let TyForm::Arrow(domain, codomain) = self.instances_of(ty, function).first()?.form() else { return None };
        Some((domain, codomain))
    }

    pub(super) fn tuple(&mut self, parts: &[Value<'a>]) -> Value<'a> {
        if parts.len() <= MAX_NUMBERED { self.numbered("Tuple", parts.len(), parts) } else { self.cons_list(parts) }
    }

    /// `(A, B)` as a list of pairs, and any other type as it is.
    pub fn as_pairs(&mut self, ty: Ty<'a>) -> Ty<'a> {
        let Some((head, parts)) = ty.as_neutral() else { return ty };
        if !self.symbol_of(head).and_then(Symbol::standard_name).is_some_and(super::rules::is_tuple_class) {
            return ty;
        }
        let list = self.cons_list(&parts.iter().copied().map(Value::proper).collect::<Vec<_>>());
        self.as_proper(&list)
    }

    /// `A *: B *: EmptyTuple`
    pub fn cons_list(&mut self, parts: &[Value<'a>]) -> Value<'a> {
        let (cons, empty) = (self.standard_type("scala", "*:"), self.standard_type("scala", "EmptyTuple"));
        parts.iter().rev().fold(empty, |tail, head| self.apply_wildly(&cons, &[head.clone(), tail]))
    }

    pub fn standard_proper(&mut self, package: &'static str, name: &'a str) -> Ty<'a> {
        let value = self.standard_type(package, name);
        self.as_proper(&value)
    }

    fn by_name(&mut self) -> Var<'a> {
        self.postulate(Postulate::ByName, |this| {
            let kind = this.store.arrow_kind(Hint("A"), this.store.star(), this.store.star());
            this.declare("ByName", kind, Role::Plain, Origin::ByName)
        })
    }

    /// The values of the type parameters that a type mentions and does not bind.
    fn parameters_in(&mut self, env: &Env<'a>, ty: &'a Type) -> Vec<Ty<'a>> {
        let (mut parts, bound) = (Vec::new(), env.unit.table.bound_in(ty));
        env.unit.table.any_path(ty, &mut |path| {
            let is_outside = |param: &Symbol<'a>| !bound.contains(&param.id);
            if self.as_parameter(env.unit, path).filter(is_outside).is_some() {
                let value = self.type_path(env, path);
                parts
                    .extend(self.parts_of(&value).into_iter().filter(|part| !parts.contains(part)).collect::<Vec<_>>());
            }
            false
        });
        parts
    }
}

/// A compiled file has its names resolved already.
fn is_source(unit: &Unit) -> bool {
    !matches!(unit.source.origin, crate::source::Origin::Compiled | crate::source::Origin::Prelude)
}
