//! Declares a Java class and its members as Scala sees them.
//!
//! The statics of a class go to an object beside it. No constructor is primary: each is a method named `this`.

use noak::AccessFlags;

use super::file::{ClassFile, Compiler, Member, Nested};
use super::limits::{Budget, deeper};
use super::signatures::{self, ClassSignature, JavaType, MethodSignature, TypeParam};
use super::types::{Context, Variables};
use super::{Error, Fetch, Result};
use crate::load::sugar::{initializer, unwritten};
use crate::source::Span;
use crate::symbols::{
    Access, Builder, ClassForm, ClauseId, ClauseKind, Flags, Header, Ident, Modifiers, ScopeId, ScopeKind, Table,
    TermForm, TypeKind, Variance,
};

struct Reader<'a> {
    out: Builder,
    fetch: Fetch<'a>,
}

/// What a class's own file does not know of it, if it is a member.
struct Placement {
    owner: ScopeId,
    name: Ident,
    flags: AccessFlags,
    depth: usize,
}

pub fn table(file: &ClassFile, fetch: Fetch, budget: &Budget) -> Result<Table> {
    let mut reader = Reader { out: Builder::default(), fetch };
    let context = Context { file, variables: None, budget };
    let (owner, name) = match file.name.rsplit_once('/') {
        Some((package, name)) => {
            let dotted = context.decoded(&package.replace('/', "."))?.name;
            (reader.out.open_package(ScopeId::ROOT, &dotted), name)
        }
        None => (ScopeId::ROOT, &*file.name),
    };
    reader.class(context, Placement { owner, name: context.decoded(name)?, flags: file.flags(), depth: 0 })?;
    Ok(Table { is_java: true, ..reader.out.finish() })
}

impl Reader<'_> {
    fn class(&mut self, outer: Context, Placement { owner, name, flags, depth }: Placement) -> Result<()> {
        let file = outer.file;
        let form = if flags.contains(AccessFlags::INTERFACE) { ClassForm::Trait } else { ClassForm::Class };
        let modifiers = class_modifiers(flags, file.is_sealed);
        let class = self.out.add_class(owner, header(name.clone(), modifiers), form);

        let ClassSignature { type_params, parents } = match &file.signature {
            Some(signature) => signatures::class(signature)?,
            None => {
                let parents = file.parents.iter().map(|name| JavaType::named(name)).collect();
                ClassSignature { type_params: vec![], parents }
            }
        };
        let (clause, variables) = self.type_params(outer, class.signature, &type_params)?;
        let inside = Context { variables: Some(&variables), ..outer };
        let parents = parents.iter().filter(|parent| !parent.is_object()).map(|parent| inside.ty(parent));
        self.out.class(class.def).parents = parents.collect::<Result<_>>()?;
        self.out.class(class.def).type_params = clause;

        let mut statics = None;
        let mut home = |out: &mut Builder, flags: AccessFlags| {
            if !flags.contains(AccessFlags::STATIC) {
                return (inside, class.body);
            }
            let modifiers = Modifiers { flags: Flags::SYNTHETIC, ..modifiers };
            let object = || out.add_class(owner, header(name.clone(), modifiers), ClassForm::Object).body;
            (Context { variables: None, ..outer }, *statics.get_or_insert_with(object))
        };
        for field in &file.fields {
            let (context, scope) = home(&mut self.out, field.flags);
            self.field(context, scope, field)?;
        }
        let is_inner = depth > 0 && !flags.contains(AccessFlags::STATIC);
        for method in file.methods.iter().filter(|method| is_callable(method, flags)) {
            let (context, scope) = home(&mut self.out, method.flags);
            self.method(context, scope, method, is_inner)?;
        }
        for (binary_name, &Nested { ref simple_name, flags, .. }) in file.member_classes() {
            let (context, owner) = home(&mut self.out, flags);
            let placement = Placement { owner, name: context.decoded(simple_name)?, flags, depth: deeper(depth)? };
            self.member_class(context, binary_name, placement).map_err(|error| match error {
                Error::InMember(..) | Error::TooLarge => error,
                _ => Error::InMember(binary_name.into(), Box::new(error)),
            })?;
        }
        Ok(())
    }

    fn member_class(&mut self, outer: Context, binary_name: &str, placement: Placement) -> Result<()> {
        let Some(bytes) = (self.fetch)(binary_name) else {
            self.out.scope(placement.owner).damaged = true;
            return Ok(());
        };
        let file = ClassFile::parse(&bytes, outer.budget)?;
        if file.name != binary_name || file.compiler != Compiler::Java {
            return Err(Error::Corrupt("it holds another class"));
        }
        self.class(Context { file: &file, ..outer }, placement)
    }

    fn field(&mut self, context: Context, owner: ScopeId, field: &Member) -> Result<()> {
        let is_final = field.flags.contains(AccessFlags::FINAL);
        let ty = match &field.constant {
            Some(constant) if is_final => unwritten(TypeKind::Literal(constant.clone())),
            _ => context.ty(&signatures::field(field.signature.as_ref().unwrap_or(&field.descriptor))?)?,
        };
        let case = if field.flags.contains(AccessFlags::ENUM) { Flags::CASE | Flags::ENUM } else { Flags::empty() };
        let header = header(context.ident(&field.name)?, modifiers(field.flags).with(case));
        let def = self.out.add_term(owner, header, if is_final { TermForm::Val } else { TermForm::Var });
        let term = self.out.term(def);
        (term.result, term.initializer) = (Some(ty), initializer(true));
        Ok(())
    }

    fn method(&mut self, outer: Context, owner: ScopeId, method: &Member, is_inner: bool) -> Result<()> {
        let is_constructor = method.name == CONSTRUCTOR;
        let MethodSignature { type_params, mut params, result } =
            signatures::method(method.signature.as_ref().unwrap_or(&method.descriptor))?;
        // The descriptor has the outer instance as a first parameter. Most compilers leave it out of the signature.
        if is_constructor && is_inner && params.len() == signatures::method(&method.descriptor)?.params.len() {
            params.drain(..params.len().min(1));
        }
        let name = outer.ident(if is_constructor { "this" } else { &method.name })?;
        let def = self.out.add_term(owner, header(name, modifiers(method.flags)), TermForm::Def);
        let scope = self.out.open(owner, ScopeKind::Signature(def));
        let (types, variables) = self.type_params(outer, scope, &type_params)?;
        let inside = Context { variables: Some(&variables), ..outer };
        let values = self.value_params(inside, scope, method, &params)?;

        let term = self.out.term(def);
        term.clauses = types.into_iter().chain([values]).collect();
        term.result = if is_constructor { None } else { Some(inside.ty(&result)?) };
        term.initializer = initializer(!method.flags.contains(AccessFlags::ABSTRACT));
        Ok(())
    }

    /// All are declared before any bound is read, since a bound may mention a later one.
    fn type_params<'c>(
        &mut self,
        outer: Context<'c>,
        scope: ScopeId,
        params: &[TypeParam],
    ) -> Result<(Option<ClauseId>, Variables<'c>)> {
        let mut variables = Variables { own: Default::default(), outer: outer.variables };
        if params.is_empty() {
            return Ok((None, variables));
        }
        let clause = self.out.add_clause(ClauseKind::Types, Span::default());
        for param in params {
            let header = header(outer.ident(param.name)?, Modifiers::default());
            variables
                .own
                .insert(param.name.into(), self.out.add_type_param(scope, clause, header, Variance::Invariant));
        }
        let inside = Context { variables: Some(&variables), ..outer };
        for (param, def) in params.iter().zip(self.out.table[clause].params.clone()) {
            self.out.type_def(def).upper = inside.upper_bound(&param.bounds, 0)?;
        }
        Ok((Some(clause), variables))
    }

    fn value_params(
        &mut self,
        context: Context,
        scope: ScopeId,
        method: &Member,
        params: &[JavaType],
    ) -> Result<ClauseId> {
        let clause = self.out.add_clause(ClauseKind::Values, Span::default());
        // The names include those of the parameters that the compiler put first.
        let names = method.param_names.len().checked_sub(params.len()).map_or(&[][..], |it| &method.param_names[it..]);
        for (place, param) in params.iter().enumerate() {
            let ty = match param {
                JavaType::Array(element)
                    if place + 1 == params.len() && method.flags.contains(AccessFlags::VARARGS) =>
                {
                    unwritten(TypeKind::Repeated(Box::new(context.ty(element)?)))
                }
                _ => context.ty(param)?,
            };
            let name = match names.get(place) {
                Some(Some(name)) => context.ident(name)?,
                _ => context.ident(&smol_str::format_smolstr!("x${place}"))?,
            };
            let def = self.out.add_value_param(scope, clause, header(name, Modifiers::default()), TermForm::Param);
            self.out.term(def).result = Some(ty);
        }
        Ok(clause)
    }
}

const CONSTRUCTOR: &str = "<init>";

/// Whether source can call a method of a class with these flags.
fn is_callable(method: &Member, class: AccessFlags) -> bool {
    match &*method.name {
        "<clinit>" => false,
        CONSTRUCTOR => !class.contains(AccessFlags::ENUM),
        _ => !method.flags.contains(AccessFlags::BRIDGE),
    }
}

fn class_modifiers(flags: AccessFlags, is_sealed: bool) -> Modifiers {
    let mut modifiers = modifiers(flags);
    let is_enum = flags.contains(AccessFlags::ENUM);
    let is_abstract = flags.contains(AccessFlags::ABSTRACT) && !flags.contains(AccessFlags::INTERFACE);
    modifiers.flags.set(Flags::ABSTRACT, is_abstract);
    modifiers.flags.set(Flags::ENUM, is_enum);
    // Before Java 17, an enum whose constants have bodies is marked neither final nor sealed.
    modifiers.flags.set(Flags::SEALED, is_sealed || (is_enum && !flags.contains(AccessFlags::FINAL)));
    modifiers
}

fn modifiers(java: AccessFlags) -> Modifiers {
    let access = if java.contains(AccessFlags::PUBLIC) {
        Access::Public
    } else if java.contains(AccessFlags::PROTECTED) {
        Access::Protected
    } else if java.contains(AccessFlags::PRIVATE) {
        Access::Private
    } else {
        Access::Qualified
    };
    let mut flags = Flags::empty();
    flags.set(Flags::FINAL, java.contains(AccessFlags::FINAL));
    flags.set(Flags::STATIC, java.contains(AccessFlags::STATIC));
    Modifiers { access, flags }
}

fn header(name: Ident, modifiers: Modifiers) -> Header {
    Header { name, span: Span::default(), modifiers }
}
