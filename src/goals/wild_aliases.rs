//! A wildcard for an alias. Scala 3 has no existential types, so the wildcard must be able to take the place of the
//! parameter: that stands at most once, as an argument of the outermost class or as the definition of a refined member.

use std::rc::Rc;

use super::{Argument, Collector, Flaw, Site};
use crate::encode::{Env, Gap, Origin, Value};
use crate::source::Span;
use crate::symbols::{Symbol, Type, TypeKind};

/// Where a definition mentions a parameter.
#[derive(Default)]
struct Mentions {
    /// A wildcard could stand there.
    direct: Vec<Span>,
    others: Vec<Span>,
}

impl<'a> Collector<'_, '_, 'a> {
    pub(super) fn raise_wild_alias(
        &mut self,
        site: Site<'a>,
        whole: &'a Type,
        operator: &Value<'a>,
        args: &[Argument<'a>],
        guess: Option<Rc<Gap>>,
    ) {
        let Some((params, body)) = self.definition_of(whole, operator, args) else { return };
        for (param, arg) in params.into_iter().zip(args) {
            if !matches!(arg.written, Some(Type { kind: TypeKind::Wildcard { is_variable: false, .. }, .. })) {
                continue;
            }
            let mut mentions = Mentions::default();
            self.find_mentions(param, body, &mut mentions);
            if let Some(&place) = mentions.others.first().or(mentions.direct.get(1)) {
                let flaw = Flaw::WildAlias { param, place, is_repeated: mentions.others.is_empty() };
                return self.raise_flaw(whole.span, site, flaw, guess);
            }
        }
    }

    /// The parameters and the body of an alias or a lambda, unless it is a match type, which waits for its argument.
    fn definition_of(
        &mut self,
        whole: &'a Type,
        operator: &Value<'a>,
        args: &[Argument<'a>],
    ) -> Option<(Vec<Symbol<'a>>, &'a Type)> {
        let (ty, layout) = operator.as_operator()?;
        let params: Vec<_> = layout.params.iter().map(|param| param.symbol).collect::<Option<_>>()?;
        let applied = self.encoder.apply(operator, &Argument::values(args));
        matches!(applied, Value::Known { ty, .. } if !self.encoder.is_computed(self.encoder.dealias(ty)))
            .then_some(())?;
        let (clause, written) = match (&whole.kind, self.encoder.as_variable(ty).and_then(|it| self.encoder.origin(it)))
        {
            (TypeKind::Apply(head, _), _) if matches!(head.kind, TypeKind::Lambda(..)) => (None, &**head),
            (_, Some(Origin::Member(alias))) if alias.symbol.is_alias() => {
                (alias.symbol.clause(), alias.symbol.as_type()?.alias.as_deref()?)
            }
            _ => return None,
        };
        match (clause, &written.kind) {
            (Some(_), _) => Some((params, written)),
            (None, TypeKind::Lambda(_, body)) => Some((params, body)),
            (None, _) => None,
        }
    }

    fn find_mentions(&mut self, param: Symbol<'a>, ty: &'a Type, mentions: &mut Mentions) {
        match &ty.kind {
            TypeKind::And(..) | TypeKind::Or(..) | TypeKind::Annotated(..) => {
                ty.parts().for_each(|part| self.find_mentions(param, part, mentions));
            }
            // The compiler expands an alias at the top before it looks.
            TypeKind::Apply(head, _) if self.may_be_an_alias(param, head) => {}
            TypeKind::Apply(_, args) => args.iter().for_each(|arg| self.find_in_argument(param, arg, mentions)),
            TypeKind::Function { .. } | TypeKind::Tuple(_) => {
                ty.parts().for_each(|arg| self.find_in_argument(param, arg, mentions));
            }
            TypeKind::Refined(id) => {
                let refinement = param.sibling(*id);
                for parent in refinement.as_class().into_iter().flat_map(|it| &it.parents) {
                    self.find_mentions(param, parent, mentions);
                }
                for member in refinement.declarations() {
                    match member.as_type().and_then(|def| def.alias.as_deref()) {
                        Some(alias) => self.find_in_argument(param, alias, mentions),
                        None => {
                            let bounds = member.as_type().into_iter().flat_map(|def| def.sides());
                            let result = member.as_term().and_then(|term| term.result.as_ref());
                            bounds.chain(result).for_each(|side| self.find_anywhere(param, side, mentions));
                        }
                    }
                }
            }
            TypeKind::Name(_) => self.find_anywhere(param, ty, mentions),
            // The compiler may simplify any other form before it looks.
            _ => {}
        }
    }

    fn may_be_an_alias(&mut self, near: Symbol<'a>, head: &'a Type) -> bool {
        let Value::Known { ty, .. } = self.encoder.encode(&Env::of(near.unit), head) else { return true };
        // Most names of the standard library only forward to a class.
        let forwards = |alias: Symbol<'a>| alias.package() == "scala" && alias.owner().is_some();
        self.encoder
            .as_variable(ty)
            .is_none_or(|var| var.is_alias() && !self.encoder.symbol_of(var).is_some_and(forwards))
    }

    fn find_in_argument(&mut self, param: Symbol<'a>, arg: &'a Type, mentions: &mut Mentions) {
        match &arg.unannotated().kind {
            TypeKind::Name(path) if self.encoder.as_parameter(param.unit, path) == Some(param) => {
                mentions.direct.push(arg.span);
            }
            _ => self.find_anywhere(param, arg, mentions),
        }
    }

    fn find_anywhere(&mut self, param: Symbol<'a>, ty: &'a Type, mentions: &mut Mentions) {
        param.unit.table.any_path(ty, &mut |path| {
            mentions.others.extend((self.encoder.as_parameter(param.unit, path) == Some(param)).then_some(path.span));
            false
        });
    }
}
