//! The types that bind symbols: lambdas, refinements and existentials. Scala 2 also spells the first with a
//! refinement, and wildcards with an existential, and these are taken back to what they stand for.

use rustc_hash::FxHashSet;

use super::Result;
use super::entries::{Bits, Ref, Refs, Shape, Sort};
use super::reader::{Binding, Reader};
use crate::load::sugar::{self, ident, unwritten};
use crate::source::Span;
use crate::symbols::{
    ClassForm, Construct, DefKind, Flags, Header, Modifiers, ScopeId, ScopeKind, Type, TypeForm, TypeKind,
};

type Symbols = FxHashSet<Ref>;

impl Reader<'_> {
    pub fn lambda(&mut self, params: Refs, body: Ref, scope: ScopeId) -> Result<Type> {
        if params.is_empty() {
            return self.ty(body, scope);
        }
        let scope = self.out.open(scope, ScopeKind::Binder);
        let clause = self.type_clause(params, scope)?;
        Ok(unwritten(TypeKind::Lambda(clause, Box::new(self.ty(body, scope)?))))
    }

    pub fn refinement(&mut self, class: Ref, parents: Refs, scope: ScopeId) -> Result<Type> {
        let refined = self.intersection(parents, scope)?;
        if self.pickle.members(class).next().is_none() {
            return Ok(refined.unwrap_or_else(|| Type::qualified("scala.AnyRef", 0)));
        }
        let header = Header { name: ident(""), span: Span::default(), modifiers: Modifiers::default() };
        let open = self.out.add_class(scope, header, ClassForm::Refinement);
        self.out.class(open.def).parents.extend(refined);
        self.bind(class, Binding::This(open.def));
        self.members(class, open.body)?;
        // An inferred refinement has copies of the members of an anonymous class, with their flags.
        for member in self.out.table[open.body].defs.clone() {
            let member = self.out.def(member);
            member.modifiers.flags &= Flags::IMPLICIT;
            if let DefKind::Term(term) = &mut member.kind {
                term.initializer = None;
            }
        }
        Ok(unwritten(TypeKind::Refined(open.def)))
    }

    /// The right side of an alias that no path leads to: the `L` of `({ type L[X] = R })#L`, or one that is local
    /// to a body and came out in an inferred type.
    pub fn inlined_alias(&mut self, prefix: Ref, entry: Ref) -> Result<Option<Ref>> {
        let symbol = self.pickle.symbol(entry)?;
        let (alias, refinement) = match self.pickle.shape(prefix)? {
            // A substitution copies a refinement, and may leave the symbol pointing into the original.
            Shape::Refined { class, .. } => (self.pickle.type_member(class, symbol.name), Some(class)),
            Shape::This(class) if self.binding(class).is_none() && self.is_refinement(class)? => {
                (Some(entry), Some(class))
            }
            Shape::Absent if !symbol.has(Bits::PARAM | Bits::EXISTENTIAL) => (Some(entry), None),
            _ => return Ok(None),
        };
        let alias = alias.map(|alias| self.pickle.symbol(alias)).transpose()?.filter(|it| it.sort == Sort::Type);
        let Some(info) = alias.filter(|it| !it.has(Bits::DEFERRED)).and_then(|it| it.info) else { return Ok(None) };
        let is_free_standing = match refinement {
            Some(class) => {
                matches!(self.pickle.shape(info)?, Shape::Poly { .. })
                    && !self.mentions(info, &Symbols::from_iter([class]))?
            }
            None => true,
        };
        Ok(is_free_standing.then_some(info))
    }

    fn is_refinement(&self, class: Ref) -> Result<bool> {
        let info = self.pickle.symbol(class)?.info.map(|info| self.pickle.shape(info)).transpose()?;
        Ok(matches!(info, Some(Shape::Refined { .. })))
    }

    pub fn existential(&mut self, variables: Refs, body: Ref, scope: ScopeId) -> Result<Type> {
        self.spend(variables.clone().count())?;
        let set = variables.clone().collect();
        match self.pickle.shape(body)? {
            Shape::Reference { prefix, symbol, args } if self.are_wildcards(&set, prefix, symbol, args.clone())? => {
                let args = args.map(|arg| self.argument(arg, &set, scope)).collect::<Result<_>>()?;
                Ok(sugar::apply(self.reference(prefix, symbol, scope)?, args))
            }
            _ => self.quantified(variables, body, scope),
        }
    }

    fn quantified(&mut self, variables: Refs, body: Ref, scope: ScopeId) -> Result<Type> {
        let scope = self.out.open(scope, ScopeKind::Binder);
        let mut defs = vec![];
        for variable in variables {
            let header = self.plain_header(variable)?;
            let def = self.out.add_type(scope, header, TypeForm::PatternVariable);
            self.bind(variable, Binding::Variable(def));
            defs.push((variable, def));
        }
        for (variable, def) in defs {
            self.define_type(variable, def)?;
        }
        Ok(unwritten(TypeKind::Unsupported(Construct::Existential, vec![self.ty(body, scope)?])))
    }

    /// Whether the variables occur only as whole arguments of an application, and at most once each.
    fn are_wildcards(&mut self, variables: &Symbols, prefix: Ref, head: Ref, args: Refs) -> Result<bool> {
        let mut seen = Symbols::default();
        for arg in args {
            let is_fit = match self.as_variable(arg, variables)? {
                Some(variable) => {
                    seen.insert(variable)
                        && self.bounds(variable)?.is_some()
                        && !self.info_mentions(variable, variables)?
                }
                None => !self.mentions(arg, variables)?,
            };
            if !is_fit {
                return Ok(false);
            }
        }
        Ok(!variables.contains(&head) && !self.mentions(prefix, variables)?)
    }

    fn as_variable(&self, arg: Ref, variables: &Symbols) -> Result<Option<Ref>> {
        let Shape::Reference { symbol, args, .. } = self.pickle.shape(arg)? else { return Ok(None) };
        Ok((args.is_empty() && variables.contains(&symbol)).then_some(symbol))
    }

    fn argument(&mut self, arg: Ref, variables: &Symbols, scope: ScopeId) -> Result<Type> {
        let bounds = self.as_variable(arg, variables)?.map(|variable| self.bounds(variable)).transpose()?;
        let Some((lower, upper)) = bounds.flatten() else { return self.ty(arg, scope) };
        let [lower, upper] = self.interval(lower, upper, scope)?;
        Ok(unwritten(TypeKind::Wildcard { lower, upper, is_variable: false }))
    }

    fn mentions(&mut self, ty: Ref, symbols: &Symbols) -> Result<bool> {
        self.nested(|this| {
            let in_type = |this: &mut Self, ty| this.mentions(ty, symbols);
            let in_info = |this: &mut Self, symbol| this.info_mentions(symbol, symbols);
            Ok(match this.pickle.shape(ty)? {
                Shape::Absent | Shape::Constant(_) | Shape::ClassInfo { .. } => false,
                Shape::This(class) => symbols.contains(&class),
                Shape::Single { prefix, symbol } => symbols.contains(&symbol) || in_type(this, prefix)?,
                Shape::Super { this: inner } | Shape::Annotated { inner, .. } => in_type(this, inner)?,
                Shape::Reference { prefix, symbol, args } => {
                    symbols.contains(&symbol) || in_type(this, prefix)? || this.any(args, in_type)?
                }
                Shape::Bounds { lower, upper } => in_type(this, lower)? || in_type(this, upper)?,
                Shape::Refined { class, parents } => {
                    this.any(parents, in_type)? || this.any(this.pickle.members(class), in_info)?
                }
                Shape::Method { result, params }
                | Shape::Poly { result, params }
                | Shape::Existential { body: result, variables: params } => {
                    in_type(this, result)? || this.any(params, in_info)?
                }
            })
        })
    }

    fn info_mentions(&mut self, symbol: Ref, symbols: &Symbols) -> Result<bool> {
        self.mentions(self.pickle.symbol(symbol)?.own_info()?, symbols)
    }
}
